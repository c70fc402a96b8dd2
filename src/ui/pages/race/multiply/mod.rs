//! Why the cost is what it is: a round as a count of multiplications, and three ways to do one.

mod bill;
mod chart;
mod contest;
mod ideas;
mod methods;
mod round;

use yew::prelude::*;

use super::slide::use_slides;
use crate::ui::components::Anchor;
use crate::ui::link::states::{MultiplyPart, RaceState};
use crate::ui::link::{Link, LinkState, use_link};

#[component]
pub fn Multiply() -> Html {
    let link = use_link();
    let part = RaceState::read(&link).part;
    let other = |other| (other != part).then(|| with_part(other, &link));
    let end_mark = use_slides(other(MultiplyPart::Round), other(MultiplyPart::Methods));
    let screen = match part {
        MultiplyPart::Round => html!(<round::Round />),
        MultiplyPart::Methods => html!(<methods::Methods />),
    };
    html!(<>{screen}{end_mark}</>)
}

fn with_part(part: MultiplyPart, here: &Link) -> Link {
    RaceState::amend(here, |state| state.part = part)
}

fn link_to(part: MultiplyPart, here: &Link) -> Html {
    let label = match part {
        MultiplyPart::Round => "‹ The cost of one round",
        MultiplyPart::Methods => "Is there a faster way to multiply? ›",
    };
    html!(<Anchor class="chip" to={with_part(part, here)} {label} />)
}
