//! Fool the test: find a liar, or a composite that passes.

use std::collections::HashSet;

use num_traits::{One, Zero};
use yew::prelude::*;

use super::controls::Controls;
use crate::jobs::judge::{Judge, Ruling};
use crate::math::candidate::Candidate;
use crate::math::trace::Chain;
use crate::math::{BigUint, Test, Verdict};
use crate::ui::catalogue::test_title;
use crate::ui::clicker::use_neighbours;
use crate::ui::components::{
    Anchor, Chapter, Field, FieldBox, Labelled, Note, Prose, Select, Slide, Spec, bind, inline_chain, rich, use_field,
};
use crate::ui::link::states::{LessonsState, LiarsState, LiarsView, StepState, TestToFool};
use crate::ui::link::{Count, LinkState, PageState, Spelling, use_frame, use_link, use_link_state};
use crate::ui::text::{Notation, listed_briefly};
use crate::ui::work::{Results, use_job};

/// A slide shows a chain only if it fits on two lines.
const MOST_CHAIN_BITS: u64 = 32;
const MOST_SQUARINGS: usize = 8;
/// The bases with which the second puzzle opens.
const FIRST_BASES: &str = "2";

#[component]
pub fn Fool() -> Html {
    let state = use_link_state::<LessonsState>();
    let is_slide = use_frame().is_slide();
    let is_first = state.section.get() == 1;
    let link = use_link();
    let other_number = Count::new(if is_first { 2 } else { 1 });
    let other = LessonsState::amend(&link, |state| state.section = other_number);
    let previous = (is_slide && !is_first).then(|| other.clone());
    let next = (is_slide && is_first).then_some(other);
    use_neighbours(previous, next);
    html! {
        <>
            <Controls>
                <Select<TestToFool>
                    label="Test to fool"
                    options={Labelled::all(|choice: TestToFool| test_title(choice.test()))}
                    chosen={state.test}
                    on_choose={LessonsState::setter(|state, test| state.test = test)}
                />
            </Controls>
            if !is_slide {
                <div class="chapters">
                    <FindLiar />
                    <FindComposite />
                </div>
            } else if is_first {
                <FindLiar />
            } else {
                <FindComposite />
            }
        </>
    }
}

#[component]
fn FindLiar() -> Html {
    let chosen = use_link_state::<LessonsState>().test;
    let test = chosen.test();
    let frame = use_frame();
    let n = use_field(Spec::number("n", "65"), bind(|state: &mut LessonsState| &mut state.n));
    let base = use_field(
        Spec::number("a", "2").labelled("your base"),
        bind(|state: &mut LessonsState| &mut state.a),
    );
    let attempt = Judge {
        test,
        n: n.number().clone(),
        bases: base.numbers(),
    };
    if frame.is_slide() {
        let task = format!(
            "Find a ?{{liar}}: a ?{{base}} with which {} ?{{pass|passes}} {}.",
            attempt.n,
            test_name(test)
        );
        return slide(task, [n, base], attempt);
    }
    let map = LiarsState {
        euler: chosen == TestToFool::SolovayStrassen,
        ..LiarsState::of(&n.reading().expression)
    };
    html! {
        <Chapter number={1} title="Find a liar">
            <Prose text={liar_task(&attempt.n)} />
            <div class="inputs">
                <FieldBox field={n} />
                <FieldBox field={base} />
            </div>
            <Marking {attempt} />
            <Hint text={liar_hint(chosen, frame.notation)}>
                <Anchor to={map.link()} label="See the answers on the map ›" />
            </Hint>
        </Chapter>
    }
}

#[component]
fn FindComposite() -> Html {
    let state = use_link_state::<LessonsState>();
    let test = state.test.test();
    let frame = use_frame();
    let bases = use_field(
        Spec::list("bases", FIRST_BASES),
        bind(|state: &mut LessonsState| &mut state.bases),
    );
    let composite = use_field(
        Spec::number("composite", "91").labelled("your composite"),
        bind(|state: &mut LessonsState| &mut state.composite),
    );
    let attempt = Judge {
        test,
        n: composite.number().clone(),
        bases: bases.numbers(),
    };
    if frame.is_slide() {
        let task = format!(
            "Find an odd ?{{composite}} that ?{{pass|passes}} {} with {}.",
            test_name(test),
            named(&attempt.bases.iter().collect::<Vec<_>>())
        );
        return slide(task, [composite, bases], attempt);
    }
    let builder = LiarsState {
        view: LiarsView::Forge,
        bases: state.bases.or_else(|| Spelling::of(FIRST_BASES)),
        ..LiarsState::default()
    };
    html! {
        <Chapter number={2} title="Find a composite that passes">
            <Prose text="Find an odd ?{composite} that ?{pass|passes} the test \
                with every one of these ?{base|bases}." />
            <div class="inputs">
                <FieldBox field={bases} />
                <FieldBox field={composite} />
            </div>
            <Marking {attempt} />
            <Hint text={COMPOSITE_HINT}>
                <Anchor to={builder.link()} label="Build a composite that fools these bases ›" />
            </Hint>
        </Chapter>
    }
}

fn slide(task: String, fields: [Field; 2], attempt: Judge) -> Html {
    html! {
        <>
            <Controls>
                for field in fields {
                    <FieldBox {field} />
                }
            </Controls>
            <Slide class="fool" claim={task}>
                <Marking {attempt} />
            </Slide>
        </>
    }
}

fn liar_task(n: &BigUint) -> String {
    let meaning = "A ?{liar} is a ?{base} that makes a ?{composite} look prime.";
    if *n < 5u8.into() {
        return meaning.into();
    }
    format!("{meaning} Is there one for {n}, from 2 to {}?", n - 2u8)
}

const COMPOSITE_HINT: &str = "For base 2, try 2^{p} − 1, where p is ?{prime}. \
                              For other bases, try p × (2p − 1), where p and 2p − 1 are both prime.";

fn liar_hint(test: TestToFool, notation: Notation) -> String {
    let m = notation.m();
    let strong = format!(
        "Look for a base a with a^{{2}} ?{{mod}} n = n − 1. Or divide n − 1 by 2 until it is odd, call the result {m}, \
         and look for a base with a^{{{m}}} mod n = 1."
    );
    let advice = match test {
        TestToFool::Fermat => "Look for a base a with a^{2} ?{mod} n = 1. \
                               There is one whenever an odd n has two different prime ?{factor|factors}."
            .into(),
        TestToFool::SolovayStrassen => format!(
            "Every base that fools Miller–Rabin also fools this test. {strong} If there is none, this test may still \
             have liars: try a base with a^{{2}} mod n = 1."
        ),
        TestToFool::MillerRabin => strong,
    };
    format!("{advice} Some composites, such as 9, have no liar from 2 to n − 2.")
}

#[derive(PartialEq, Properties)]
struct HintProps {
    text: AttrValue,
    children: Html,
}

#[component]
fn Hint(HintProps { text, children }: &HintProps) -> Html {
    html! {
        <details class="hint">
            <summary>{"Hint"}</summary>
            <Note {text} />
            {children.clone()}
        </details>
    }
}

#[derive(PartialEq, Properties)]
struct MarkingProps {
    attempt: Judge,
}

#[component]
fn Marking(MarkingProps { attempt }: &MarkingProps) -> Html {
    let work = use_job(attempt.clone());
    let is_slide = use_frame().is_slide();
    html! {
        <Results status={work.status.clone()} doing="Checking">
            if let Some((judged, ruling)) = work.value.as_deref() {
                if is_slide {
                    {attempt_figure(judged, ruling)}
                }
                <p class="lead" role="status" data-fooled={(*ruling == Ruling::Fooled).to_string()}>
                    {rich(&sentence(judged, ruling))}
                </p>
                if let Some(base) = telling_base(judged, ruling).filter(|_| !is_slide) {
                    <div>
                        <Anchor
                            to={StepState::of(&judged.n, base).at_end().link()}
                            label={format!("See what Miller–Rabin does with base {base} ›")}
                        />
                    </div>
                }
            }
        </Results>
    }
}

/// The numbers tried and, for Miller–Rabin, their chain.
fn attempt_figure(judged: &Judge, ruling: &Ruling) -> Html {
    let n = &judged.n;
    let Some(base) = telling_base(judged, ruling) else {
        return html!(<p class="attempt" translate="no">{rich(&format!("n = {n}"))}</p>);
    };
    let has_chain = judged.test == Test::MillerRabin && n.bits() <= MOST_CHAIN_BITS;
    let candidate = has_chain.then(|| Candidate::new(n)).flatten();
    html! {
        <>
            <p class="attempt" translate="no">{rich(&format!("n = {n}, a = {base}"))}</p>
            if let Some(candidate) = candidate.filter(|candidate| candidate.r <= MOST_SQUARINGS) {
                <p class="attempt-chain" translate="no">{inline_chain(&candidate, &Chain::of(&candidate, base))}</p>
            }
        </>
    }
}

fn sentence(judged: &Judge, ruling: &Ruling) -> String {
    let n = &judged.n;
    match ruling {
        Ruling::Ineligible(Verdict::Composite) => {
            format!("{n} is even, so the test calls it composite before it tries any base.")
        }
        Ruling::Ineligible(Verdict::Prime) => format!("{n} is ?{{prime}}, so it has no liars. Try a composite."),
        Ruling::Ineligible(Verdict::ProbablePrime) => {
            format!("{n} is ?{{probably-prime|probably prime}}, and a prime has no liars. Try a composite.")
        }
        Ruling::Ineligible(_) => format!("{n} is not a composite."),
        Ruling::NoUsableBase => format!("A base {} does not count: it says nothing about {n}.", uninformative(n)),
        Ruling::CaughtBy(base) => {
            format!("Base {base} is a ?{{witness}}: it shows that {n} is composite. The test is not fooled.")
        }
        Ruling::Fooled => success(judged),
    }
}

/// "base 2", "bases 2 and 3".
fn named(bases: &[&BigUint]) -> String {
    let noun = if bases.len() == 1 { "base" } else { "bases" };
    let list = listed_briefly(bases.iter().map(ToString::to_string).collect(), 5);
    format!("{noun} {list}")
}

fn test_name(test: Test) -> &'static str {
    match test {
        Test::Fermat => "Fermat’s test",
        other => test_title(other),
    }
}

fn success(Judge { test, n, bases }: &Judge) -> String {
    let (tried, skipped): (Vec<_>, Vec<_>) = bases.iter().partition(|base| is_tried(base, n));
    let mut seen = HashSet::new();
    let different: Vec<_> = tried.iter().copied().filter(|&base| seen.insert(base % n)).collect();
    let test = test_name(*test);
    let mut fooled = format!(
        "*{{You fooled the test!}} {n} is composite, but it passes {test} with {}.",
        named(&different)
    );
    if different.len() < tried.len() {
        fooled += " A base that repeats ?{mod} n counts once.";
    }
    if skipped.is_empty() {
        return fooled;
    }
    format!(
        "{fooled} The test skipped {}, as it skips any base {}.",
        named(&skipped),
        uninformative(n)
    )
}

/// The bases that [`is_tried`] turns away, in words.
fn uninformative(n: &BigUint) -> String {
    format!("that is 0, 1 or {} ?{{mod}} {n}", n - 1u8)
}

fn is_tried(base: &BigUint, n: &BigUint) -> bool {
    let remainder = base % n;
    !remainder.is_zero() && !remainder.is_one() && remainder != n - 1u8
}

/// The base whose chain explains the ruling.
fn telling_base<'a>(judged: &'a Judge, ruling: &'a Ruling) -> Option<&'a BigUint> {
    match ruling {
        Ruling::CaughtBy(base) => Some(base),
        Ruling::Fooled => judged.bases.iter().find(|base| is_tried(base, &judged.n)),
        Ruling::Ineligible(_) | Ruling::NoUsableBase => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::TickingHost;

    /// For an odd n.
    fn passes(test: Test, n: u64, base: u64) -> bool {
        let power = |exponent: u64| (0..exponent).fold(1, |product, _| product * base % n);
        let twos = (n - 1).trailing_zeros();
        match test {
            Test::Fermat => power(n - 1) == 1,
            _ => power((n - 1) >> twos) == 1 || (1..=twos).any(|halvings| power((n - 1) >> halvings) == n - 1),
        }
    }

    #[test]
    fn a_repeated_base_counts_once() {
        let said = success(&Judge {
            test: Test::MillerRabin,
            n: 2047u32.into(),
            bases: [2u32, 2049, 2].map(BigUint::from).into(),
        });
        assert!(said.contains("with base 2. A base that repeats"), "{said}");
    }

    #[test]
    fn every_ruling_is_true() {
        for test in [Test::Fermat, Test::MillerRabin] {
            for (n, base) in (0..100u64).flat_map(|n| (0..=n + 2).map(move |base| (n, base))) {
                let judged = Judge {
                    test,
                    n: n.into(),
                    bases: vec![base.into(), n.into()],
                };
                let said = sentence(&judged, &TickingHost::run(0.0, judged.clone()));
                let expected = if n < 2 {
                    "not a composite".into()
                } else if (2..n).all(|divisor| !n.is_multiple_of(divisor)) {
                    "is ?{prime}".into()
                } else if n.is_multiple_of(2) {
                    "is even".into()
                } else if [0, 1, n - 1].contains(&(base % n)) {
                    "does not count".into()
                } else if passes(test, n, base) {
                    format!("with base {base}. The test skipped base {n},")
                } else {
                    format!("Base {base} is a ?{{witness}}")
                };
                assert!(said.contains(&expected), "{n}, {base}: {said}");
            }
        }
    }
}
