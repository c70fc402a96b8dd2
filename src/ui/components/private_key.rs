//! Keeps private keys out of the boxes for free text, whose words go into the link or into storage.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::input::private_key_warning;
use crate::ui::browser;

/// Lasts as long as the page. A number field stops the paste first, and shows its own refusal.
pub fn refuse_private_keys() {
    let on_insert = |event: &Event| {
        let text = event
            .unchecked_ref::<InputEvent>()
            .data()
            .filter(|_| !event.default_prevented());
        let warning = text.as_deref().and_then(private_key_warning);
        if warning.is_some() {
            event.prevent_default();
        }
        // The next edit clears the message.
        let message = warning.as_deref().unwrap_or_default();
        if let Some(line) = event.target_dyn_into::<HtmlInputElement>() {
            line.set_custom_validity(message);
            line.report_validity();
        } else if let Some(area) = event.target_dyn_into::<HtmlTextAreaElement>() {
            area.set_custom_validity(message);
            area.report_validity();
        }
    };
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&browser::window(), "beforeinput", options, on_insert).forget();
}
