//! One test's line, which opens to show its working.

use std::rc::Rc;

use yew::prelude::*;

use super::board::Turn;
use super::schedule::Extension;
use super::working::{WorkingPanel, proof_panel};
use crate::jobs::measure::Measurement;
use crate::jobs::working::ecpp;
use crate::math::primality::aks;
use crate::math::{Progress, Test, Verdict};
use crate::ui::catalogue::{entry, how_far, qualified_verdict, test_title};
use crate::ui::components::{Button, rich};
use crate::ui::text::duration;

pub fn id(test: Test) -> String {
    format!("test-{}", test.name())
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    /// `None` while the test waits for its turn.
    pub turn: Option<Turn>,
    /// For a test that keeps its work, and can go on from it.
    pub proof: Option<Rc<ecpp::Record>>,
    pub is_proving: bool,
    /// Whether some test has proved n composite.
    pub is_known_composite: bool,
    pub is_open: bool,
    pub on_toggle: Callback<Test>,
    pub on_extend: Callback<Extension>,
}

#[component]
pub fn TestRow(props: &Props) -> Html {
    let test = props.test;
    let verdict = props.turn.as_ref().map(|turn| turn.verdict().name());
    let onclick = props.on_toggle.reform(move |_| test);
    html! {
        <div class="test" id={id(test)} data-test={test.name()} data-verdict={verdict}>
            <div class="test-line">
                <button type="button" class="opener" aria-expanded={props.is_open.to_string()} {onclick}>
                    {test_title(test)}
                </button>
                {cells(props)}
            </div>
            if let Some(turn) = props.turn.clone().filter(|_| props.is_open) {
                if let Some(record) = &props.proof {
                    {proof_panel(record)}
                } else {
                    <WorkingPanel {turn} />
                }
            }
        </div>
    }
}

/// AKS knows its total once it has reached its polynomials. Before that, more time could still find a factor.
fn lacks_memory(turn: &Turn, progress: Progress) -> bool {
    turn.job.test == Test::Aks && progress.total.is_some() && aks::is_too_long(&turn.job.n)
}

/// What follows the test's title on its line.
fn cells(props: &Props) -> Html {
    let entry = entry(props.test);
    let guarantee = html!(<span>{rich(entry.guarantee)}</span>);
    let cost = html!(<span class="note cost">{rich(entry.cost)}</span>);
    let Some(turn) = &props.turn else {
        return html! {
            <>
                <span class="note">{"…"}</span>
                {guarantee}
                {cost}
            </>
        };
    };
    match turn.measurement {
        Measurement::Finished {
            verdict: Verdict::NotApplicable,
            ..
        } => html! {
            <>
                <span class="note">{"does not apply"}</span>
                <span class="note reason">{entry.domain.map(rich)}</span>
            </>
        },
        Measurement::Finished { verdict, .. } => {
            let is_wrong = verdict.says_prime() && props.is_known_composite;
            let words = qualified_verdict(props.test, &turn.job.n, verdict);
            let remark = if is_wrong { " (wrong)" } else { "" };
            html! {
                <>
                    <strong class={classes!(is_wrong.then_some("wrong"))}>{format!("{words}{remark}")}</strong>
                    {guarantee}
                    {cost}
                </>
            }
        }
        Measurement::RanOut { progress, .. } if props.is_proving => html! {
            <>
                <strong>{"proving…"}</strong>
                <span>{rich(&how_far(props.test, progress))}</span>
                {cost}
            </>
        },
        Measurement::RanOut { progress, .. } if props.proof.is_some() => html! {
            <>
                <strong>{"undecided"}</strong>
                <span>{rich(&format!("paused: {}", how_far(props.test, progress)))}</span>
                <Button label="Go on" on_press={props.on_extend.reform(|()| Extension::WHOLE_PROOF)} />
            </>
        },
        Measurement::RanOut { progress, .. } if lacks_memory(turn, progress) => html! {
            <>
                <strong>{"undecided"}</strong>
                <span>{"n is too long: this test would need more memory than a browser has"}</span>
                {cost}
            </>
        },
        Measurement::RanOut { progress, .. } => {
            let extension = Extension::after(turn);
            html! {
                <>
                    <strong>{"undecided"}</strong>
                    <span>{rich(&format!("ran out of time: {}", how_far(props.test, progress)))}</span>
                    <Button
                        label={format!("Allow {}", duration(extension.budget_ms))}
                        on_press={props.on_extend.reform(move |()| extension)}
                    />
                </>
            }
        }
    }
}
