//! The pages, in the order of the navigation. The first is home.

mod liars;
mod race;
mod step;
mod why;

use yew::prelude::*;

use super::link::Param;

pub struct Page {
    pub route: &'static str,
    pub title: &'static str,
    pub params: &'static [Param],
    pub view: fn() -> Html,
}

pub const PAGES: &[Page] = &[step::PAGE, liars::PAGE, race::PAGE, why::PAGE];
