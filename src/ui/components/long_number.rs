//! Numbers too long to show whole, and text to copy.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{Button, Modal};
use crate::ui::browser;
use crate::ui::text::{length, shorten};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub digits: AttrValue,
    /// How many digits show at each end.
    #[prop_or(5)]
    pub ends: usize,
}

/// A number shortened in the middle. Pressing it shows every digit.
#[component]
pub fn LongNumber(Props { digits, ends }: &Props) -> Html {
    let is_open = use_state(|| false);
    let open = is_open.setter();
    let close = is_open.setter();
    let rows = (digits.len() / 60 + 2).min(14);
    let length = length(digits);
    html! {
        <>
            <button
                type="button"
                class="long"
                title={format!("Show all {length}")}
                data-length={length.clone()}
                onclick={move |_| open.set(true)}
            >
                <span class="math" translate="no">{shorten(digits, *ends)}</span>
            </button>
            if *is_open {
                <Modal title={format!("All {length}")} on_close={move |()| close.set(false)}>
                    <Copyable label="Number" action="Copy number" text={digits} {rows} />
                </Modal>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct CopyableProps {
    pub label: AttrValue,
    /// The words on the button.
    pub action: AttrValue,
    pub text: AttrValue,
    pub rows: usize,
    #[prop_or_default]
    pub copies_at_once: bool,
}

/// Text with a Copy button. If the clipboard is blocked, the text is selected for copying by hand.
#[component]
pub fn Copyable(props: &CopyableProps) -> Html {
    let node = use_node_ref();
    let outcome = use_state(|| "");
    let area = node.clone();
    let text = props.text.clone();
    let report = outcome.setter();
    let copy = Callback::from(move |()| {
        let area = area.clone();
        let text = text.clone();
        let report = report.clone();
        wasm_bindgen_futures::spawn_local(async move {
            if browser::copy(&text).await {
                return report.set("Copied.");
            }
            if let Some(area) = area.cast::<HtmlTextAreaElement>() {
                area.focus().ok();
                area.select();
            }
            report.set("The browser blocked the clipboard. The text is selected: copy it with Ctrl+C or ⌘C.");
        });
    });
    let at_once = props.copies_at_once.then(|| copy.clone());
    use_effect_with((), move |()| at_once.iter().for_each(|copy| copy.emit(())));
    html! {
        <div class="copyable">
            <textarea
                ref={node}
                readonly=true
                translate="no"
                aria-label={&props.label}
                rows={props.rows.to_string()}
                value={&props.text}
            />
            <div class="row">
                <Button label={&props.action} on_press={copy} />
                <span class="note" role="status">{*outcome}</span>
            </div>
        </div>
    }
}
