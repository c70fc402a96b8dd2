//! A proof as a slide: its figure, and beside it one sentence for each press of the clicker.

use std::rc::Rc;

use yew::prelude::*;

use super::descent::descent;
use super::view::small_example_link;
use super::words::{long_wait, summary};
use super::{MOST_QUICK_BITS, small, step};
use crate::jobs::working::ecpp::{Record, Standing};
use crate::math::Verdict;
use crate::math::ecpp::small_step::SmallStep;
use crate::ui::clicker::use_reveal;
use crate::ui::components::{Button, Slide, rich};
use crate::ui::link::states::StepOnShow;
use crate::ui::link::{use_frame, use_link_state};

const ONLY_FOR_PRIMES: &str = "The ?{ecpp|Atkin–Morain test} looks for curves only when n is ?{probably-prime|probably \
                               prime}.";

const NO_STEPS: &str = "Only a prime of more than 64 ?{bit|bits} needs steps.";
const SAME_AGAIN: &str = "This n is the q of the step before. It has its own curve, and the reasons are the same.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub record: Rc<Record>,
    pub is_running: bool,
    pub on_go_on: Callback<()>,
}

/// What one press shows.
struct Part {
    figure: Html,
    sentence: String,
}

#[component]
pub fn ProofSlide(props: &Props) -> Html {
    let is_presented = use_frame().present;
    let state = use_link_state::<StepOnShow>();
    let record = &props.record;
    let small_step = match &record.standing {
        Standing::Proved(evidence) => evidence.small_step.as_ref(),
        _ => None,
    };
    let parts = match small_step {
        Some(step) => small_parts(step, &state),
        None => descent_parts(record, &state, is_presented),
    };
    // Presses wait for a quick proof. They do not wait for one that may take minutes.
    let is_coming = props.is_running && record.is_unfinished() && record.chain.n.bits() <= MOST_QUICK_BITS;
    let shown = use_reveal((!is_coming).then_some(parts.len().max(1))).max(1);
    // Without a clicker, every sentence shows at once.
    let first_told = if is_presented { shown - 1 } else { 0 };
    let told = parts.iter().take(shown).skip(first_told);
    let claim = match small_step {
        Some(step) => format!("Atkin–Morain: one point on a curve proves that {} is prime.", step.n),
        None => format!("Atkin–Morain. {}", summary(record)),
    };
    html! {
        <Slide {claim}>
            <div class="proof-parts" data-test="ecpp" data-verdict={record.verdict().name()}>
                if let Some(part) = parts.get(shown - 1) {
                    {part.figure.clone()}
                }
                <div class="stack">
                    for part in told {
                        <p>{rich(&part.sentence)}</p>
                    }
                    if matches!(record.standing, Standing::Composite(_)) {
                        <p>{rich(ONLY_FOR_PRIMES)}</p>
                    }
                    if record.verdict() == Verdict::Prime && small_step.is_none() && !is_presented {
                        {small_example_link()}
                    }
                    if record.is_unfinished() && !props.is_running {
                        <div><Button class="main" label="Go on" on_press={&props.on_go_on} /></div>
                    }
                </div>
            </div>
        </Slide>
    }
}

fn small_parts(step: &SmallStep, state: &StepOnShow) -> Vec<Part> {
    let walked = small::stepper(step).chosen(state);
    let sentences = small::reasons(step).into_iter().chain([small::origin(step)]);
    let part = |(index, sentence)| Part {
        figure: small::picture(step, if index == 0 { 0 } else { walked }),
        sentence,
    };
    sentences.enumerate().map(part).collect()
}

/// The whole descent. Once it is proved, each reason for the chosen step, and with a clicker, the way down from there.
fn descent_parts(record: &Record, state: &StepOnShow, has_clicker: bool) -> Vec<Part> {
    let chain = &record.chain;
    let part = |open: Option<usize>, sentence: String| Part {
        figure: descent(record, open),
        sentence,
    };
    let stepper = match (&record.standing, step::stepper(chain)) {
        (Standing::Proved(_), Some(stepper)) => stepper,
        (Standing::Proved(_), None) => return vec![part(None, NO_STEPS.into())],
        (Standing::Unfinished, _) => return vec![part(None, long_wait(chain).unwrap_or(step::HOW_TO_READ.into()))],
        _ => return Vec::new(),
    };
    let number = stepper.chosen(state);
    let mut parts = vec![
        part(None, step::HOW_TO_READ.into()),
        part(Some(number), step::claim(chain, number)),
    ];
    for reason in step::reasons(chain, number) {
        parts.push(part(Some(number), reason));
    }
    if has_clicker {
        for stop in step::stops_after(number, stepper.last) {
            parts.push(part(Some(stop), format!("{} {SAME_AGAIN}", step::claim(chain, stop))));
        }
        parts.push(part(None, step::conclusion(chain)));
    }
    parts
}
