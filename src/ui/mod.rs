//! The page: one folder for each route, and what they share. It does no number theory.

mod browser;
mod catalogue;
mod chart;
mod clicker;
mod components;
mod export;
mod frame;
mod glossary;
mod lesson;
mod link;
mod pages;
mod proof;
mod scroll;
mod text;
mod work;

/// Draws the app in place of the loading message.
pub fn start() {
    let root = browser::document()
        .get_element_by_id("app")
        .expect("index.html has an element for the app");
    yew::set_custom_panic_hook(Box::new(frame::crash::show));
    lesson::prepare();
    components::refuse_private_keys();
    yew::Renderer::<frame::App>::with_root(root).render();
}
