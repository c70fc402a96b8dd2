//! Numbers that show one test at its most interesting.

use crate::math::Test;
use crate::ui::components::Labelled;
use crate::ui::link::states::TestsState;
use crate::ui::link::{Link, PageState, Spelling};
use crate::ui::text::arnault;

pub fn examples() -> Vec<Labelled<Link>> {
    let example = |label: &'static str, state: TestsState| Labelled::new(state.link(), label);
    // This seed draws a strong liar first.
    let caught_liar = TestsState {
        k: Spelling::of(1),
        seed: Some(297),
        ..TestsState::opened("41041", Test::Recursive)
    };
    vec![
        example(
            "*{2^{255} − 19} is a large prime",
            TestsState::opened("2^255-19", Test::Ecpp),
        ),
        example("*{4181} fools Frobenius", TestsState::opened("4181", Test::Frobenius)),
        example("*{2027} has a short proof", TestsState::opened("2027", Test::Lucas)),
        example("*{127} needs every step of AKS", TestsState::opened("127", Test::Aks)),
        example(
            "*{101} has a curve small enough to draw",
            TestsState::opened("101", Test::Ecpp),
        ),
        example(
            "*{2047} passes only half of Baillie–PSW",
            TestsState::opened("2047", Test::BailliePsw),
        ),
        example("*{41041} has a liar that the recursive variant finds", caught_liar),
        example(
            "*{2^{127} − 1} is a prime for the Lucas–Lehmer test",
            TestsState::opened("2^127-1", Test::LucasLehmer),
        ),
        example(
            "*{3 · 2^{189} + 1} is a prime for Proth’s test",
            TestsState::opened("3*2^189+1", Test::Proth),
        ),
        example(
            "*{Arnault’s number} is composite, but passes every prime base below 307",
            TestsState::opened(arnault(), Test::MillerGrh),
        ),
    ]
}
