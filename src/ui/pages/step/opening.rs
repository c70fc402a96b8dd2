//! What a first visitor reads: what the test is for, and where to press.

use yew::prelude::*;

use crate::math::primality::witness::Form;
use crate::ui::components::{Anchor, rich};
use crate::ui::lesson;
use crate::ui::link::PageState;
use crate::ui::link::states::{FrameState, StepState};

pub const N: &str = "561";
pub const BASE: &str = "2";

const PURPOSE: &str = "*{The Miller–Rabin test checks whether a number is ?{prime},} even one with hundreds of digits.";
const IDEA: &str = "It squares a number again and again, ?{mod} n. If n is prime, this ?{chain} always starts at 1 \
                    or contains n − 1.";

/// Whether the page shows only the purpose, the chain and its result. The rest then lies below the first screen.
pub fn is_welcome(state: &StepState, frame: &FrameState) -> bool {
    let asks_for_more = state.show.is_some() || state.predict || state.has_random_bases();
    let is_introduced_elsewhere = frame.is_slide() || frame.embed || frame.lesson.is_some();
    state.is_opening() && !asks_for_more && !is_introduced_elsewhere
}

pub fn introduction() -> Html {
    html! {
        <section class="opening" aria-label="What this is">
            <p class="purpose">{rich(PURPOSE)}</p>
            <p>{rich(IDEA)}</p>
        </section>
    }
}

pub fn way_in(form: Form) -> Html {
    let walk = StepState {
        form,
        ..StepState::of(N, BASE)
    };
    html! {
        <>
            <Anchor class="button main way-in" to={walk.link()} label="Show me, step by step ›" />
            // For a phone, whose header has no room to offer it.
            if let Some(first_stop) = lesson::first_stop() {
                <Anchor class="first-lesson" to={first_stop} label="Or begin with lesson 1" />
            }
        </>
    }
}
