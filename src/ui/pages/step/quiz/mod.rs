//! The quiz: the reader gives each value before it appears.
//!
//! The link says which question or answer is on show. Only the score is kept in memory.

mod marking;
pub mod questions;
mod score;

use web_sys::{HtmlElement, HtmlTextAreaElement};
use yew::prelude::*;

use self::marking::{Mark, mark_number, mark_outcome, right_number, wording};
use self::questions::{Question, Topic};
use self::score::Attempt;
pub use self::score::{Score, use_score};
use super::run::Run;
use super::scene::Scene;
use crate::ui::browser;
use crate::ui::components::{Anchor, Button, Lead, rich};
use crate::ui::link::states::StepState;
use crate::ui::link::{PageState, use_frame};

/// Beyond this n, the squares want a calculator.
const LARGEST_N_ON_PAPER: u32 = 100;

/// Small enough for paper: a liar, and then a witness.
pub fn small_example() -> StepState {
    StepState {
        predict: true,
        ..StepState::of(25, "7,2")
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Phase {
    Asking(Question),
    Answered(Question),
    Over,
}

impl Phase {
    pub fn of(run: &Run, step: usize, is_answered: bool) -> Self {
        let answered = questions::before(run, step + 1).filter(|question| is_answered && question.step == step);
        match (answered, questions::after(run, step)) {
            (Some(question), _) => Self::Answered(question),
            (None, Some(question)) => Self::Asking(question),
            (None, None) => Self::Over,
        }
    }

    /// Steps with nothing to ask are passed over.
    pub fn shown_step(self, run: &Run, step: usize) -> usize {
        match self {
            Self::Asking(question) => step.max(question.asked_at),
            Self::Answered(question) => question.step,
            Self::Over => run.trace.last_step(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub question: Question,
    pub score: Score,
    /// Moves from a question to its answer, and from an answer to the next question.
    pub on_next: Callback<()>,
}

#[component]
pub fn Ask(
    &Props {
        ref run,
        question,
        ref score,
        ref on_next,
    }: &Props,
) -> Html {
    let frame = use_frame();
    let notation = frame.notation;
    let remark = use_state(String::new);
    let input = use_node_ref();
    // On a touch screen the first question leaves the focus alone, so that the keyboard does not cover it.
    let takes_focus = score.has_begun() || (browser::has_mouse() && !frame.present);
    use_effect_with((input.clone(), takes_focus), |(input, takes_focus)| {
        if let Some(input) = input.cast::<HtmlElement>().filter(|_| *takes_focus) {
            input.focus().ok();
        }
    });

    let judge = {
        let remark = remark.setter();
        let score = score.clone();
        let on_next = on_next.clone();
        Callback::from(move |mark: Mark| match mark {
            Mark::Right => {
                score.record(question, Attempt::Right);
                on_next.emit(());
            }
            Mark::Wrong(hint) => {
                score.record(question, Attempt::Wrong);
                remark.set(format!("*{{That is wrong.}} {hint}"));
            }
            Mark::Unreadable => remark.set("Type one whole number.".into()),
        })
    };
    let check = {
        let run = run.clone();
        let input = input.clone();
        judge.reform(move |()| {
            let typed = input
                .cast::<HtmlTextAreaElement>()
                .map(|input| input.value())
                .unwrap_or_default();
            mark_number(question, &Scene::new(&run, question.step, notation), &typed)
        })
    };
    let choose = |says_passes: bool| {
        let run = run.clone();
        judge.reform(move |()| mark_outcome(&Scene::new(&run, question.step, notation), says_passes))
    };
    // Not a form, which a sandboxed frame would refuse to submit. Not an <input>, which would fuse pasted lines.
    let on_enter = check.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            on_enter.emit(());
        }
    };

    let answer = Scene::new(run, question.step, notation);
    let wants_calculator = question.topic != Topic::Outcome && run.n.number > LARGEST_N_ON_PAPER.into();
    html! {
        <div class="predict">
            if let Some(words) = questions::numbered(run, question).filter(|_| !frame.is_slide()) {
                <p class="note">{words}</p>
            }
            <div aria-live="polite"><Lead text={wording(question, &answer)} /></div>
            <div class="row answer">
                if question.topic == Topic::Outcome {
                    <Button class="main" label="It passes" on_press={choose(true)} />
                    <Button class="main" label="It is a witness" on_press={choose(false)} />
                } else {
                    <div class="field">
                        <textarea
                            ref={input}
                            rows="1"
                            wrap="off"
                            aria-label="Your answer"
                            inputmode="numeric"
                            enterkeyhint="go"
                            {onkeydown}
                        />
                    </div>
                    <Button class="main" label="Check" on_press={check} />
                }
                <Button label="Show me" on_press={on_next} />
            </div>
            <p class="remark" role="status">{rich(&remark)}</p>
            if remark.is_empty() && wants_calculator {
                <p class="note smaller-numbers">
                    {"No calculator? "}
                    <Anchor to={small_example().link()} label="Use small numbers" />
                </p>
            }
        </div>
    }
}

#[component]
pub fn Answer(
    &Props {
        ref run,
        question,
        ref score,
        ref on_next,
    }: &Props,
) -> Html {
    let row = use_node_ref();
    let was_right = score.was_right(question);
    {
        let score = score.clone();
        use_effect_with(row.clone(), move |row| {
            score.record(question, Attempt::Shown);
            // Enter then goes on, as it did to check.
            let button = row.cast::<HtmlElement>().and_then(|row| row.last_element_child());
            if let Some(button) = button.filter(|_| was_right) {
                wasm_bindgen::JsCast::unchecked_into::<HtmlElement>(button).focus().ok();
            }
        });
    }
    let answer = Scene::new(run, question.step, use_frame().notation);
    let remark = match right_number(question, &answer) {
        _ if was_right => "*{Right.}".into(),
        Some(number) => format!("The answer is *{{{number}}}."),
        None => String::new(),
    };
    let label = if questions::after(run, question.step).is_some() {
        "Next question ›"
    } else {
        "See the result ›"
    };
    html! {
        <div ref={row} class="row predict answered">
            <p class={classes!("remark", was_right.then_some("right"))} role="status">{rich(&remark)}</p>
            <Button class="main" {label} on_press={on_next} />
        </div>
    }
}
