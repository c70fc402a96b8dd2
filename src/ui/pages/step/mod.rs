//! Step through: the chain, its arithmetic and the algorithm, one step at a time.

mod algorithm;
mod chain;
mod clicks;
mod code;
mod export;
mod figures;
mod flowchart;
mod forms;
mod inputs;
mod moves;
mod names;
mod narration;
mod opening;
mod options;
mod pace;
mod quiz;
mod readings;
mod rounds;
mod run;
mod scene;
mod stage;
mod transport;
mod truth;

use std::rc::Rc;

use yew::prelude::*;

use self::export::ExportDialog;
use self::inputs::use_inputs;
use self::options::{Options, QuizButton};
use self::quiz::Phase;
use self::stage::Stage;
use self::transport::Transport;
use self::truth::use_truth;
use super::Page;
use crate::input::Reading;
use crate::jobs::Bases;
use crate::jobs::trace::RecordTrace;
use crate::ui::clicker::{Handler, Turn, use_clicker};
use crate::ui::link::states::{Pace, Position, StepState};
use crate::ui::link::{Link, LinkState, use_frame, use_link};
use crate::ui::work::StatusBar;

pub const PAGE: Page = Page::of::<StepState>("Step through", || html!(<StepPage />));

/// A step must paint within a frame, so fields and menus get a link that stays the same from step to step.
/// Only [`Stepper`] reads the true position, and hands it down as props.
#[component]
fn StepPage() -> Html {
    let link = use_link();
    let at_rest = StepState::amend(&link, |state| {
        state.step = state.step.and(Some(Position::Step(0)));
        state.answered = false;
    });
    html! {
        <ContextProvider<StepState> context={StepState::read(&link)}>
            <ContextProvider<Rc<Link>> context={Rc::new(at_rest)}>
                <FieldsAndStepper />
            </ContextProvider<Rc<Link>>>
        </ContextProvider<StepState>>
    }
}

#[component]
fn FieldsAndStepper() -> Html {
    let inputs = use_inputs();
    html! {
        <>
            {inputs::row(&inputs)}
            <Stepper n={inputs.n.reading().clone()} bases={inputs.bases()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct StepperProps {
    n: Reading,
    bases: Bases,
}

#[component]
fn Stepper(StepperProps { n, bases }: &StepperProps) -> Html {
    let state = use_context::<StepState>().expect("the page provides its state");
    let job = RecordTrace {
        n: n.value.clone(),
        bases: bases.clone(),
        form: state.form,
    };
    let (run, status) = run::use_run(job);

    // While a new run is on its way, the old one stays where it was.
    let linked_step = use_mut_ref(|| 0);
    if let Some(run) = run.as_ref().filter(|_| !status.is_stale) {
        *linked_step.borrow_mut() = state.position().within(run.trace.last_step());
    }
    let linked_step = *linked_step.borrow();
    let phase = run
        .as_ref()
        .filter(|_| state.predict)
        .map(|run| Phase::of(run, linked_step, state.answered));
    let step = phase
        .zip(run.as_ref())
        .map_or(linked_step, |(phase, run)| phase.shown_step(run, linked_step));
    let (truth, checking) = use_truth(run.as_ref(), n, step);

    let handler = match run.clone().filter(|_| !status.is_stale) {
        Some(run) => Some(clicks::handler(run)),
        None if status.is_running() => None,
        None => Some(Rc::new(|_| false) as Handler),
    };
    use_clicker(Turn::Reveal, handler);

    let frame = use_frame();
    // A slide has room for the algorithm or for the calculation. Box by box, the algorithm is what changes.
    let is_by_box = state.pace == Pace::Box && !state.predict && frame.lesson.is_none();
    let is_within_run = run
        .as_ref()
        .is_some_and(|run| (1..run.trace.last_step()).contains(&step));
    let leads_with_algorithm = state.show.is_some() || (is_by_box && is_within_run);

    let is_exporting = use_state(|| false);
    let on_export = use_callback(is_exporting.setter(), |(), is_exporting| is_exporting.set(true));
    let close_export = is_exporting.setter();
    let n = n.expression.clone();
    let is_welcome = opening::is_welcome(&state, &frame);
    html! {
        <>
            // Under the fields, so that they stay where they are when typing makes it go.
            if is_welcome {
                {opening::introduction()}
            }
            <StatusBar status={status.clone()} doing="Running the test" />
            if let Some(run) = run {
                <div class={classes!("stage", status.class(), leads_with_algorithm.then_some("with-algorithm"))}>
                    <Stage
                        run={run.clone()}
                        {step}
                        {phase}
                        truth={truth.clone()}
                        {n}
                        {is_welcome}
                        on_export={&on_export}
                    />
                </div>
                if run.trace.verdict.is_some() && step == run.trace.last_step() {
                    <StatusBar status={checking} doing="Checking the verdict" />
                }
                if *is_exporting {
                    <ExportDialog run={run.clone()} {step} {truth} on_close={move |()| close_export.set(false)} />
                }
                <Transport {run} {step}>
                    <QuizButton />
                    <Options {on_export} />
                </Transport>
            }
        </>
    }
}
