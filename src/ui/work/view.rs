//! What the reader sees of running work.

use yew::prelude::*;

use super::hook::Phase;
use super::{Failure, Status};
use crate::ui::browser;
use crate::ui::components::Button;
use crate::ui::link::router;

#[derive(PartialEq, Properties)]
pub struct ResultsProps {
    pub status: Status,
    /// Names the work, such as "Factoring".
    pub doing: &'static str,
    pub children: Html,
}

/// The status of some work, then its results, faded while they belong to an earlier input.
#[component]
pub fn Results(
    ResultsProps {
        status,
        doing,
        children,
    }: &ResultsProps,
) -> Html {
    html! {
        <>
            <StatusBar status={status.clone()} doing={*doing} />
            <div class={classes!("stack", status.class())}>{children.clone()}</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct StatusProps {
    pub status: Status,
    /// Names the work, such as "Factoring".
    pub doing: &'static str,
}

/// A progress bar with Cancel; or why the work ended early, with a way to run it again.
#[component]
pub fn StatusBar(&StatusProps { ref status, doing }: &StatusProps) -> Html {
    // Yew may pause halfway through a redraw, and effects run after it. `aria-busy` must last until the result shows.
    let was_running = use_state_eq(|| status.is_running());
    let setter = was_running.setter();
    use_effect_with(status.is_running(), move |&is_running| setter.set(is_running));
    let is_drawing = status.phase == Phase::Done && *was_running;
    let phase = if is_drawing {
        &Phase::Running(None)
    } else {
        &status.phase
    };

    match phase {
        Phase::Done => Html::default(),
        Phase::Running(progress) => {
            let share = progress.and_then(|progress| Some(progress.done as f64 / progress.total?.max(1) as f64));
            // Without a key, a bar that loses its value would stay where it was.
            let bar = html! {
                <progress
                    key={share.is_some().to_string()}
                    aria-label={doing}
                    value={share.map(|share| format!("{share:.4}"))}
                />
            };
            html! {
                <div class="work running" aria-busy="true">
                    <span>{format!("{doing}…")}</span>
                    {bar}
                    <Button label="Cancel" on_press={&status.cancel} />
                </div>
            }
        }
        Phase::Cancelled => html! {
            <div class="work" role="status">
                <span>{"Cancelled."}</span>
                <Button label="Run again" on_press={&status.restart} />
            </div>
        },
        Phase::Failed(failure) => html! {
            <div class="work failed" role="alert">
                <span>{explain(failure)}</span>
                <Button label="Run again" on_press={&status.restart} />
            </div>
        },
    }
}

fn explain(failure: &Failure) -> String {
    match failure {
        Failure::DidNotLoad if browser::setting("workers-forbidden").is_some() => {
            "This server’s Content-Security-Policy forbids web workers, which do the calculations. The owner of the \
             server must allow them."
                .into()
        }
        Failure::DidNotLoad => {
            "The part of this page that calculates could not be loaded. Check your internet connection, or reload \
             the page."
                .into()
        }
        Failure::Died => "The calculation stopped unexpectedly. The device may have run out of memory.".into(),
        Failure::Panicked(panic) => {
            let address = router::address(&router::current());
            format!(
                "The calculation hit a bug (a mistake in this program): {panic}. To report it, send this link: \
                 {address}"
            )
        }
    }
}
