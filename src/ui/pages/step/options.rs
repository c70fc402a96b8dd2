//! The buttons at the right of the step page's bar: the quiz, and the menu of options.

use yew::prelude::*;

use super::{forms, quiz};
use crate::math::primality::witness::Form;
use crate::ui::components::{Button, Labelled, Menu, Note, Select};
use crate::ui::link::states::{FrameState, Pace, Position, Speed, StepState};
use crate::ui::link::{LinkState, use_frame, use_link_state};
use crate::ui::text::Notation;

#[component]
pub fn QuizButton() -> Html {
    let is_on = use_link_state::<StepState>().predict;
    let toggle = StepState::setter(|state, ()| {
        if state.is_opening() && !state.predict {
            *state = StepState {
                form: state.form,
                show: state.show,
                ..quiz::small_example()
            };
            return;
        }
        state.predict = !state.predict;
        state.answered = false;
        if state.predict {
            state.go_to(Some(Position::Step(0)));
        }
    });
    html!(<Button label={if is_on { "End quiz" } else { "Quiz me" }} on_press={toggle} />)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_export: Callback<()>,
}

#[component]
pub fn Options(Props { on_export }: &Props) -> Html {
    let state = use_link_state::<StepState>();
    let notation = use_frame().notation;
    let set_form = StepState::setter(|state, form| {
        if !state.is_opening() {
            state.restart();
        }
        state.form = form;
    });
    let form_line = format!("{} Every form gives the same answer.", forms::described(state.form));
    html! {
        <Menu label="Options" class="upward">
            <Select<Pace>
                label="Next goes to"
                options={Labelled::all(pace_label)}
                chosen={state.pace_in_force()}
                on_choose={StepState::setter(StepState::set_pace)}
            />
            <Select<Form>
                label="Form of the test"
                options={Labelled::all(forms::title)}
                chosen={state.form}
                on_choose={set_form}
            />
            <Note text={form_line} />
            <Select<Notation>
                label="Notation"
                options={Labelled::all(notation_label)}
                chosen={notation}
                on_choose={FrameState::setter(|frame, notation| frame.notation = notation)}
            />
            <Select<Speed>
                label="Speed of Play"
                options={Labelled::all(speed_label)}
                chosen={state.speed}
                on_choose={StepState::setter(|state, speed| state.speed = speed)}
            />
            <Button label="Copy the calculation, or save pictures" on_press={on_export} />
            <Note text="The keys ← and → step. Press ? to see every key." />
        </Menu>
    }
}

fn pace_label(pace: Pace) -> &'static str {
    match pace {
        Pace::Box => "the next box or line",
        Pace::Value => "the next value",
    }
}

fn notation_label(notation: Notation) -> &'static str {
    match notation {
        Notation::Bmr => "n − 1 = m · 2ʳ",
        Notation::Xyds => "n − 1 = 2ˢ · d",
    }
}

fn speed_label(speed: Speed) -> &'static str {
    match speed {
        Speed::Half => "Slow",
        Speed::Normal => "Normal",
        Speed::Double => "2×",
        Speed::Fourfold => "4×",
        Speed::Sixteenfold => "16×",
    }
}
