//! The box in which numbers are typed, with what was read or why it was refused.

use gloo_events::EventListener;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::Field;
use super::state::Input;
use super::text_area::{scroll_to_start, use_overflow_mark, use_paste_guard};
use crate::input::{MAX_FILE_BYTES, Reading};
use crate::ui::browser;
use crate::ui::components::{FileButton, rich};
use crate::ui::text::{LONGEST_IN_FULL, plural};

const MOST_ROWS: usize = 3;
const LONGEST_NUMBER_IN_ROWS: usize = 40;
/// Writing out more than this many bits in decimal would stall the page.
const MOST_BITS_WRITTEN: u64 = 1 << 18;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub field: Field,
}

#[component]
pub fn FieldBox(Props { field }: &Props) -> Html {
    let spec = &field.spec;
    let decimals = use_memo(field.readings.clone(), |readings| decimals(readings));
    use_revert_on_navigation(field);
    let area = use_node_ref();
    use_paste_guard(&area, field);
    use_overflow_mark(&area, &field.text);

    let oninput = field
        .on_input
        .reform(|event: InputEvent| Input::Typed(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
    let id = format!("field-{}", spec.name);
    let message_id = format!("about-{}", spec.name);
    let message = match &field.refusal {
        _ if field.is_busy => html! {
            <span id={message_id.clone()} class="read" aria-busy="true">{"Reading…"}</span>
        },
        None => {
            let is_n = spec.name == "n";
            let values = decimals.join(",");
            html! {
                <span
                    id={message_id.clone()}
                    class="read"
                    data-read={is_n.then(|| values.clone())}
                    data-value={(!is_n).then_some(values)}
                >
                    {rich(&echo(&field.text, &decimals, field.readings.len()))}
                    if let Some(how) = &field.how {
                        <span class="how">{how}</span>
                    }
                </span>
            }
        }
        Some(refusal) => refusal.view(&message_id, &field.on_input.reform(Input::Chosen)),
    };
    let is_refused = field.refusal.as_ref().is_some_and(|refusal| refusal.message.is_some());
    // More rows would show only more scraps of a pasted block or key.
    let is_block = !spec.is_list && field.text.len() > LONGEST_NUMBER_IN_ROWS;
    let most_rows = if is_block { 1 } else { MOST_ROWS };
    let rows = field.text.trim_end().lines().take(most_rows).count().max(1);
    html! {
        <div class={classes!("field", format!("for-{}", spec.name), spec.is_list.then_some("list"))}>
            <label for={id.clone()}>{spec.label}</label>
            // A text area, because an <input> would fuse pasted lines into one number.
            <textarea
                ref={area}
                translate="no"
                {id}
                rows={rows.to_string()}
                wrap="off"
                spellcheck="false"
                autocomplete="off"
                autocapitalize="off"
                enterkeyhint="done"
                aria-describedby={message_id}
                aria-invalid={is_refused.to_string()}
                value={&field.text}
                {oninput}
                onkeydown={finish_on_enter}
                onblur={scroll_to_start}
            />
            <span class="more" aria-hidden="true"></span>
            {message}
            if spec.is_list {
                <FileButton
                    label="File"
                    name={format!("File to read {} from", spec.label)}
                    most_bytes={MAX_FILE_BYTES}
                    on_open={field.on_input.reform(Input::Opened)}
                />
            }
        </div>
    }
}

/// Enter finishes the edit and hands the arrow keys back to the page.
fn finish_on_enter(event: KeyboardEvent) {
    if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
        event.prevent_default();
        event.target_unchecked_into::<HtmlTextAreaElement>().blur().ok();
    }
}

/// A link may name the very value that the refused text replaced, in which case nothing else would clear the refusal.
#[hook]
fn use_revert_on_navigation(field: &Field) {
    let revert = field.on_input.reform(|()| Input::Revert);
    use_effect_with(field.refusal.is_some(), move |&is_refused| {
        let listen = |kind: &'static str| {
            let revert = revert.clone();
            EventListener::new(&browser::window(), kind, move |event| {
                if kind == "hashchange" || browser::is_within(event, "a") {
                    revert.emit(());
                }
            })
        };
        let listeners = is_refused.then(|| ["hashchange", "click"].map(listen));
        || drop(listeners)
    });
}

/// The values in decimal. A list of huge numbers stops early.
fn decimals(readings: &[Reading]) -> Vec<String> {
    let mut bits = 0;
    let within_reach = |reading: &&Reading| {
        bits += reading.value.bits();
        bits <= MOST_BITS_WRITTEN
    };
    readings
        .iter()
        .take_while(within_reach)
        .map(|reading| reading.value.to_string())
        .collect()
}

/// What was read, in markup, unless the text already says exactly that.
fn echo(text: &str, decimals: &[String], count: usize) -> String {
    let is_long = decimals[0].len() > LONGEST_IN_FULL;
    let digits: usize = decimals.iter().map(String::len).sum();
    match decimals {
        [only] if text.split('=').any(|side| side.trim() == only) && !is_long => String::new(),
        [only] => format!("= {only}"),
        _ if text.trim() == decimals.join(", ") && text.len() < 16 => String::new(),
        _ if count <= 4 && digits <= 20 => format!("= {}", decimals.join(", ")),
        _ => plural(count, "number"),
    }
}
