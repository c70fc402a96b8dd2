//! What a field's box does beyond holding text.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::Field;
use super::state::Input;
use crate::input::{MAX_TEXT, private_key_warning};

/// Longer pastes would take the browser too long to lay out. A list is slower, because it has many lines.
const LONGEST_LIST_PASTED: usize = 20_000;
const LONGEST_NUMBER_PASTED: usize = 2 * MAX_TEXT;

/// Keeps a private key or a very long paste out of the box, and hands it to the field as a file would be.
#[hook]
pub(super) fn use_paste_guard(area: &NodeRef, field: &Field) {
    // The listener lasts as long as the box, but the field is new at each drawing.
    let latest = use_mut_ref(|| field.clone());
    *latest.borrow_mut() = field.clone();
    use_effect_with(area.clone(), move |area| {
        let on_insert = move |event: &Event| {
            let event: &InputEvent = event.unchecked_ref();
            let Some(text) = event.data() else { return };
            let field = latest.borrow().clone();
            let longest = if field.spec.is_list {
                LONGEST_LIST_PASTED
            } else {
                LONGEST_NUMBER_PASTED
            };
            if text.len() > longest || private_key_warning(&text).is_some() {
                event.prevent_default();
                field.on_input.emit(Input::Opened(Ok(text)));
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener = area
            .get()
            .map(|area| EventListener::new_with_options(&area, "beforeinput", options, on_insert));
        || drop(listener)
    });
}

/// Gives the box `data-more` while some of its text is out of sight, for the style sheet to show dots.
#[hook]
pub(super) fn use_overflow_mark(area: &NodeRef, text: &AttrValue) {
    use_effect_with((area.clone(), text.clone()), |(area, _)| {
        let area: Element = area.cast().expect("the box has been drawn");
        let measured = area.clone();
        let on_resize = Closure::<dyn Fn()>::new(move || {
            // Browsers round the two sizes apart by a pixel or two.
            let is_wider = measured.scroll_width() > measured.client_width() + 2;
            let is_taller = measured.scroll_height() > measured.client_height() + 8;
            measured
                .toggle_attribute_with_force("data-more", is_wider || is_taller)
                .ok();
        });
        // An observer reports once at its start, after the page has been laid out.
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).expect("the callback is a function");
        observer.observe(&area);
        move || {
            observer.disconnect();
            drop(on_resize);
        }
    });
}

/// The dots stand for the end of the text, so a box at rest shows its start.
pub(super) fn scroll_to_start(event: FocusEvent) {
    let area: Element = event.target_unchecked_into();
    area.set_scroll_left(0);
    area.set_scroll_top(0);
}
