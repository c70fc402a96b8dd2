//! Scrolling to the part of a page that a link names.

use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::browser::{document, window};

const READER_TAKES_OVER: [&str; 4] = ["wheel", "pointerdown", "keydown", "focusin"];

/// Keeps the element with this id at the top while content arrives around it, until the reader does anything.
/// Following another link starts it again.
#[hook]
pub fn use_scroll_to(id: Option<String>) {
    use_effect_with(id, |id| {
        let following = id.clone().map(follow);
        || following.into_iter().for_each(|stop| stop())
    });
}

/// Returns the way to stop.
fn follow(id: String) -> impl FnOnce() {
    let on_resize =
        Closure::<dyn Fn()>::new(move || document().get_element_by_id(&id).iter().for_each(Element::scroll_into_view));
    let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).expect("the callback is a function");
    // An observer reports once at its start, after the page has been laid out.
    let start = |observer: &ResizeObserver| {
        observer.disconnect();
        observer.observe(&document().body().expect("the page has a body"));
    };
    let listen = |kind: &'static str, act: fn(&ResizeObserver)| {
        let observer = observer.clone();
        EventListener::new(&window(), kind, move |_| act(&observer))
    };
    let listeners =
        (listen("hashchange", start), READER_TAKES_OVER.map(|kind| listen(kind, ResizeObserver::disconnect)));
    start(&observer);
    move || {
        observer.disconnect();
        drop((listeners, on_resize));
    }
}
