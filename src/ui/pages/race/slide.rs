//! A slide of any of the race's views.

use std::rc::Rc;

use yew::prelude::*;

use super::conditions::HiddenTabWarning;
use crate::ui::chart::{Figure, Plot};
use crate::ui::clicker::use_neighbours;
use crate::ui::components::Slide;
use crate::ui::link::{Link, use_frame};

pub fn chart_slide(claim: String, plot: Plot, was_hidden: bool) -> Html {
    html! {
        <Slide {claim}>
            if was_hidden {
                <HiddenTabWarning />
            }
            <Figure plot={Rc::new(plot)} />
        </Slide>
    }
}

/// Tells the clicker where to go. Returns the mark that a presenter sees when a press would lead nowhere.
#[hook]
pub fn use_slides(previous: Option<Link>, next: Option<Link>) -> Html {
    let frame = use_frame();
    let is_last = next.is_none() && frame.present && frame.lesson.is_none();
    use_neighbours(previous, next);
    html! {
        if is_last {
            <p class="last-slide">{"Last slide"}</p>
        }
    }
}
