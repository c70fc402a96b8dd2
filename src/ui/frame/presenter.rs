//! Presenter view: entering and leaving it, its buttons, and its keys.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::share::QrDialog;
use super::theme::switch_theme;
use crate::ui::browser::{self, document};
use crate::ui::clicker::{self, Press};
use crate::ui::components::Button;
use crate::ui::link::states::{FrameState, Theme};
use crate::ui::link::{LinkState, use_frame};

fn set_presenting(is_on: bool) {
    FrameState::update(|frame| {
        frame.present = is_on;
        frame.reveal = Default::default();
    });
    if is_on {
        enter_full_screen();
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

/// Browsers allow this only in answer to a click, and some not at all. The view works without it.
fn enter_full_screen() {
    if let Some(root) = document()
        .document_element()
        .filter(|_| document().fullscreen_enabled())
    {
        root.request_fullscreen().ok();
    }
}

fn keys_dialog() -> Option<HtmlDialogElement> {
    document().get_element_by_id("keys").map(JsCast::unchecked_into)
}

fn show_keys() {
    if let Some(dialog) = keys_dialog() {
        dialog.show_modal().ok();
    }
}

/// A form could close the dialog with no code, but a sandboxed frame may forbid forms.
fn listen_to_close_keys() -> Option<EventListener> {
    let dialog = keys_dialog()?;
    let button = document().get_element_by_id("close-keys")?;
    Some(EventListener::new(&button, "click", move |_| dialog.close()))
}

/// Present, or while presenting, the few controls that are still needed.
#[component]
pub fn PresentButtons() -> Html {
    let is_presenting = use_frame().present;
    // Different components, so that the focus of Present cannot pass to Exit, where Enter would press it.
    html! {
        if is_presenting {
            <PresenterTools />
        } else {
            <Button label="Present" on_press={|()| set_presenting(true)} />
        }
    }
}

#[component]
fn PresenterTools() -> Html {
    let theme = use_context::<Theme>().expect("the app provides the theme");
    let shows_code = use_state_eq(|| false);
    use_memo((), |()| {
        let shows_code = shows_code.setter();
        browser::on_key(move |event| match event.key().as_str() {
            _ if browser::is_within(event, browser::TYPING) => {}
            "q" | "Q" => shows_code.set(true),
            "d" | "D" => switch_theme(),
            _ => {}
        })
    });
    let open_code = shows_code.setter();
    let close_code = shows_code.setter();
    html! {
        <>
            <Button label="QR code" on_press={move |()| open_code.set(true)} />
            <Button label={if theme == Theme::Dark { "Light" } else { "Dark" }} on_press={|()| switch_theme()} />
            <Button class="full-screen" label="Full screen" on_press={|()| enter_full_screen()} />
            <Button label="Keys" on_press={|()| show_keys()} />
            <Button label="Exit" on_press={|()| set_presenting(false)} />
            if *shows_code {
                <QrDialog on_close={move |()| close_code.set(false)} />
            }
        </>
    }
}

/// The clicker works while presenting, and in a tour.
fn on_clicker_key(event: &KeyboardEvent) {
    let frame = FrameState::current();
    // Some clickers send arrows, so those count too while presenting.
    let takes_arrows = frame.present
        && !event.shift_key()
        && !browser::is_within(event, browser::TYPING)
        && !browser::is_within(event, "input, [role=application]");
    let press = match event.key().as_str() {
        _ if !frame.present && frame.lesson.is_none() => return,
        "PageDown" => Press::Forward,
        "PageUp" => Press::Back,
        "ArrowRight" if takes_arrows => Press::Forward,
        "ArrowLeft" if takes_arrows => Press::Back,
        _ => return,
    };
    event.prevent_default();
    clicker::press(press);
}

#[hook]
pub fn use_presenter(is_on: bool) {
    // Before anything is measured, since the class sets the size of everything.
    use_memo(is_on, |&is_on| browser::set_root_class("present", is_on));
    use_memo((), |()| browser::on_key_first(on_clicker_key));
    use_memo((), |()| listen_to_close_keys());
    use_effect_with(is_on, |&is_on| {
        let on_key = browser::on_key(move |event| match event.key().as_str() {
            _ if browser::is_within(event, browser::TYPING) => browser::leave_field_on_escape(event),
            "?" => show_keys(),
            "Escape" if is_on => set_presenting(false),
            _ => {}
        });
        // In full screen, the browser keeps Escape for itself.
        let on_full_screen = EventListener::new(&document(), "fullscreenchange", move |_| {
            if is_on && document().fullscreen_element().is_none() {
                set_presenting(false);
            }
        });
        || drop((on_key, on_full_screen))
    });
}
