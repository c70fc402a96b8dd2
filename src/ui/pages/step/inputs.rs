//! The step page's inputs: n, the bases, and the examples.

use yew::prelude::*;

use super::opening;
use crate::jobs::Bases;
use crate::ui::browser::fresh_seed;
use crate::ui::components::{Button, Examples, Field, FieldBox, Labelled, Spec, bind, rich, use_field};
use crate::ui::link::states::{Pace, StepState};
use crate::ui::link::{Link, LinkState, PageState, Spelling, use_link_state, use_seed};

pub struct Inputs {
    pub n: Field,
    chosen: Field,
    rounds: Field,
    /// `None` while the bases are typed.
    seed: Option<u64>,
    examples: Vec<Labelled<Link>>,
}

impl Inputs {
    pub fn bases(&self) -> Bases {
        match self.seed {
            Some(seed) => Bases::Random {
                rounds: self.rounds.count() as usize,
                seed,
            },
            None => Bases::Chosen(self.chosen.numbers()),
        }
    }
}

#[hook]
pub fn use_inputs() -> Inputs {
    let state = use_link_state::<StepState>();
    let is_random = state.has_random_bases();
    let n = use_field(
        Spec::number("n", opening::N),
        bind(|state: &mut StepState| &mut state.n).resetting(StepState::restart),
    );
    let chosen = use_field(
        Spec::list("bases", opening::BASE),
        bind(|state: &mut StepState| &mut state.bases).resetting(StepState::restart),
    );
    let rounds = use_field(
        Spec::rounds("5"),
        bind(|state: &mut StepState| &mut state.k).resetting(StepState::restart),
    );
    let seed = use_seed(is_random);
    Inputs {
        n,
        chosen,
        rounds,
        seed: is_random.then_some(seed),
        examples: examples(&state),
    }
}

pub fn row(inputs: &Inputs) -> Html {
    let rounds = inputs.rounds.count();
    let draw_bases = StepState::setter(move |state, ()| {
        state.restart();
        state.bases = None;
        state.k = Spelling::of(rounds);
        state.seed = Some(fresh_seed());
    });
    let typed: Vec<_> = inputs
        .chosen
        .readings
        .iter()
        .map(|reading| reading.expression.clone())
        .collect();
    let type_bases = StepState::setter(move |state, ()| {
        state.restart();
        state.bases = Spelling::of(typed.join(","));
        state.k = None;
        state.seed = None;
    });
    html! {
        <div class="inputs">
            <div class="question">
                <span>{"Is"}</span>
                <FieldBox field={inputs.n.clone()} />
                <span>{"prime?"}</span>
            </div>
            <div class="question bases">
                if inputs.seed.is_some() {
                    <span>{"Try"}</span>
                    <FieldBox field={inputs.rounds.clone()} />
                    <span>{rich("random ?{base|bases}")}</span>
                    <Button label="Draw again" on_press={draw_bases} />
                    <Button label="Type bases" on_press={type_bases} />
                } else {
                    <span>{rich("Try the ?{base|bases}")}</span>
                    <FieldBox field={inputs.chosen.clone()} />
                    <Button label="Random bases" on_press={draw_bases} />
                }
            </div>
            <Examples examples={inputs.examples.clone()} shown=0 />
        </div>
    }
}

/// Each keeps the reader's options.
fn examples(
    &StepState {
        form,
        show,
        speed,
        predict,
        ..
    }: &StepState,
) -> Vec<Labelled<Link>> {
    let example = |label: &'static str, run: StepState| {
        Labelled::new(
            StepState {
                form,
                show,
                speed,
                predict,
                pace: Pace::Value,
                ..run
            }
            .link(),
            label,
        )
    };
    let long_prime = StepState {
        n: Spelling::of("2^2047+42353"),
        k: Spelling::of(5),
        seed: Some(1),
        ..StepState::default()
    };
    vec![
        example("*{37} a prime", StepState::of(37, "2,3")),
        example("*{561} fools Fermat’s test, but not this one", StepState::of(561, 2)),
        example("*{2047} not prime, but passes with base 2", StepState::of(2047, "2,3")),
        example(
            "*{221} one base passes, and one does not",
            StepState::of(221, "174,137"),
        ),
        example("*{41041} the chain shows a factor", StepState::of(41041, 2)),
        example("*{2^{32} + 1} a long chain", StepState::of("2^32+1", "2,3")),
        example("*{2^{2047} + 42353} a prime of 617 digits", long_prime),
    ]
}
