//! A proof on a page: its figure, one step beside it, and the certificate to save.

use std::rc::Rc;

use yew::prelude::*;

use super::descent::descent;
use super::words::long_wait;
use super::{small, step};
use crate::jobs::working::ecpp::{Evidence, Record, Standing};
use crate::math::ecpp::Chain;
use crate::math::ecpp::small_step::SmallStep;
use crate::math::{BigUint, Test};
use crate::ui::components::{Anchor, Button, DataTable, Fold, Note, Prose, Warning, rich};
use crate::ui::export::download;
use crate::ui::link::states::{StepOnShow, TestsState};
use crate::ui::link::{PageState, use_link_state};
use crate::ui::text::shorten;

const ABOUT_TIME: &str = "The search for steps works well in practice, but nobody has proved that it is always \
                          quick. A checked certificate does not depend on that: it is a proof.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub record: Rc<Record>,
}

#[component]
pub fn ProofView(Props { record }: &Props) -> Html {
    let state = use_link_state::<StepOnShow>();
    let chain = &record.chain;
    let content = match &record.standing {
        Standing::AtSight(_) | Standing::Composite(_) | Standing::GaveUp => return Html::default(),
        Standing::Unfinished => html! {
            <>
                if let Some(text) = long_wait(chain) {
                    <Warning {text} />
                }
                if !chain.links.is_empty() || !chain.reaches_floor() {
                    {steps(record, &state, Html::default())}
                }
            </>
        },
        Standing::Proved(evidence) => {
            let ending = ending(chain, evidence);
            match &evidence.small_step {
                Some(step) => small_example(step, &state, ending),
                None if chain.links.is_empty() => ending,
                None => steps(record, &state, ending),
            }
        }
    };
    html!(<div class="stack">{content}</div>)
}

/// What a finished proof offers.
fn ending(chain: &Chain, evidence: &Evidence) -> Html {
    html! {
        <>
            if evidence.small_step.is_none() {
                <div>{small_example_link()}</div>
            }
            <div class="row">{downloads(&chain.n, evidence)}</div>
            if !chain.links.is_empty() {
                <Note text={ABOUT_TIME} />
            }
            if chain.links.is_empty() {
                <div>{example("2^255-19", "See many steps, for 2^{255} − 19 ›")}</div>
            }
        </>
    }
}

fn steps(record: &Record, state: &StepOnShow, ending: Html) -> Html {
    let chain = &record.chain;
    let stepper = step::stepper(chain);
    let open = stepper.map(|stepper| stepper.chosen(state));
    html! {
        <div class="proof-parts">
            <div class="stack">
                {descent(record, open)}
                <Note text={step::HOW_TO_READ} />
            </div>
            if let Some((stepper, number)) = stepper.zip(open) {
                <div class="stack" data-step={number.to_string()}>
                    {stepper.draw("step", state)}
                    <Prose text={step::claim(chain, number)} />
                    {numbered(&step::reasons(chain, number))}
                    {ending}
                </div>
            }
        </div>
    }
}

fn small_example(step: &SmallStep, state: &StepOnShow, ending: Html) -> Html {
    let stepper = small::stepper(step);
    let copies = stepper.chosen(state);
    html! {
        <>
            <Prose text={format!("A prime above 2^{{64}} needs steps. {} is small enough to draw one.", step.n)} />
            <div class="proof-parts small">
                <div class="stack">
                    {small::picture(step, copies)}
                    <p class="walk-position" translate="no">{small::position(step, copies)}</p>
                    {stepper.draw("copies of P", state)}
                </div>
                <div class="stack">
                    {numbered(&small::reasons(step))}
                    <Fold title="Why use a curve?">
                        <DataTable table={Rc::new(small::comparison(step))} name="Pocklington and Atkin–Morain" />
                    </Fold>
                    {ending}
                </div>
            </div>
        </>
    }
}

fn numbered(sentences: &[String]) -> Html {
    html! {
        <ol class="proof-reasons">
            for sentence in sentences {
                <li>{rich(sentence)}</li>
            }
        </ol>
    }
}

fn downloads(n: &BigUint, evidence: &Evidence) -> Html {
    let save = |extension: &str, text: &str| {
        let file_name = format!("{}.{extension}", certificate_stem(n));
        let text = text.to_string();
        Callback::from(move |()| download(&file_name, "text/plain", &text))
    };
    html! {
        <>
            <Button label="Download for PARI/GP" on_press={save("gp", &evidence.pari)} />
            <Button label="Download in Primo’s format 4" on_press={save("out", &evidence.primo)} />
        </>
    }
}

/// The name of a file that holds a certificate for n, without its extension.
pub fn certificate_stem(n: &BigUint) -> String {
    format!("certificate-{}", shorten(&n.to_string(), 10).replace('…', "-"))
}

pub(super) fn small_example_link() -> Html {
    example("101", "See one step drawn, with the small numbers of 101 ›")
}

fn example(n: &str, label: &'static str) -> Html {
    html!(<Anchor to={TestsState::opened(n, Test::Ecpp).link()} {label} />)
}
