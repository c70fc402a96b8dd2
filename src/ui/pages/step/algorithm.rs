//! The algorithm beside the chain, as flowcharts or code, under a bar that chooses how it is shown.

use web_sys::Element;
use yew::prelude::*;

use super::code::{self, Language, python};
use super::flowchart;
use super::forms;
use super::pace::previous_stop;
use super::readings::readings;
use super::rounds::Rounds;
use super::run::Run;
use super::scene::Scene;
use crate::math::primality::witness::Form;
use crate::ui::components::{Button, Checkbox, Copyable, Modal};
use crate::ui::link::states::{Pace, Show, StepState};
use crate::ui::link::{Choice, LinkState, use_frame, use_link_state};
use crate::ui::scroll::centre_within;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub step: usize,
}

#[component]
pub fn Algorithm(&Props { ref run, step }: &Props) -> Html {
    let state = use_link_state::<StepState>();
    let notation = use_frame().notation;
    let show = state.show.unwrap_or_default();
    let panel = use_node_ref();
    use_effect_with((panel.clone(), run.clone(), step, show), |(panel, ..)| {
        if let Some(panel) = panel.cast::<Element>() {
            centre_within(&panel, "li.active");
        }
    });

    let scene = Scene::new(run, step, notation);
    let pace = if state.predict {
        Pace::Value
    } else {
        state.pace_in_force()
    };
    let previous_step = previous_stop(&run.trace, pace, step);
    let recent = readings(&scene, (previous_step + 1).min(step));
    let has_rounds = run.bases.count() > 1 && run.trace.candidate.is_some() && !state.predict;
    html! {
        <>
            <div class="algorithm-bar">
                <Choices />
                if has_rounds {
                    <Rounds run={run.clone()} {step} />
                } else if state.form != Form::default() {
                    <p class="note form">{forms::described(state.form)}</p>
                }
            </div>
            <div ref={panel} class="algorithm" tabindex="0" role="group" aria-label="The algorithm">
                {match show {
                    Show::Flowcharts => flowchart::view(&scene, previous_step, &recent),
                    Show::Pseudocode => code::view(&scene, Language::Pseudocode, &recent),
                    Show::Python => code::view(&scene, Language::Python, &recent),
                }}
            </div>
        </>
    }
}

#[component]
fn Choices() -> Html {
    let state = use_link_state::<StepState>();
    let notation = use_frame().notation;
    let shown = state.show.unwrap_or_default();
    let is_copying = use_state(|| false);
    let open_copy = is_copying.setter();
    let close_copy = is_copying.setter();
    let set_pace = StepState::setter(|state, by_line| state.set_pace(if by_line { Pace::Box } else { Pace::Value }));
    let is_by_line = state.pace_in_force() == Pace::Box;
    html! {
        <>
            <div class="switch" role="group" aria-label="Show the algorithm as">
                for &show in Show::ALL {
                    <button
                        type="button"
                        class="chip"
                        aria-pressed={(show == shown).to_string()}
                        onclick={StepState::setter(move |state, _| state.show = Some(show))}
                    >
                        {show_label(show)}
                    </button>
                }
            </div>
            if shown != Show::Flowcharts && !state.predict {
                <Checkbox label="Stop at every line" checked={is_by_line} on_toggle={set_pace} />
            }
            if shown == Show::Python {
                <Button label="Copy program" on_press={move |()| open_copy.set(true)} />
            }
            if *is_copying {
                <Modal title="Miller–Rabin in Python" on_close={move |()| close_copy.set(false)}>
                    <Copyable
                        label="Program"
                        action="Copy program"
                        text={python::source(state.form, notation)}
                        rows=18
                        copies_at_once=true
                    />
                </Modal>
            }
        </>
    }
}

fn show_label(show: Show) -> &'static str {
    match show {
        Show::Flowcharts => "Flowcharts",
        Show::Pseudocode => "Pseudocode",
        Show::Python => "Python",
    }
}
