//! Opening a text file.

use std::pin::Pin;

use gloo_timers::future::TimeoutFuture;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::input::encoding::decode;
use crate::input::pieces::next_piece;
use crate::ui::browser::now_ms;

const MEGABYTE: usize = 1_000_000;
/// How long reading may go on before the page gets a turn.
const TURN_MS: f64 = 25.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    /// What a screen reader calls it.
    pub name: AttrValue,
    /// Offers every file, not only .txt and .csv. Primo's certificates end in .out.
    #[prop_or_default]
    pub takes_any_name: bool,
    #[prop_or(MEGABYTE)]
    pub most_bytes: usize,
    /// Gets the file's text, or a sentence on why there is none.
    pub on_open: Callback<Result<String, String>>,
}

#[component]
pub fn FileButton(props: &Props) -> Html {
    let Props {
        label,
        name,
        takes_any_name,
        most_bytes,
        on_open,
    } = props;
    let on_open = on_open.clone();
    let most_bytes = *most_bytes;
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            let on_open = on_open.clone();
            wasm_bindgen_futures::spawn_local(async move { on_open.emit(read(file, most_bytes).await) });
        }
        // Or choosing the same file again would not count as a change.
        input.set_value("");
    };
    html! {
        <label class="file">
            {label}
            <input
                type="file"
                accept={(!takes_any_name).then_some(".txt,.csv,.tsv,.pem,.pub,.crt,text/*")}
                aria-label={name}
                title={if *takes_any_name { "Open a text file" } else { "Open a .txt or .csv file" }}
                {onchange}
            />
        </label>
    }
}

async fn read(file: File, most_bytes: usize) -> Result<String, String> {
    if file.size() > most_bytes as f64 {
        return Err(format!("That file is over the limit of {} MB.", most_bytes / MEGABYTE));
    }
    let buffer = wasm_bindgen_futures::JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| "The browser could not read that file.")?;
    let bytes = js_sys::Uint8Array::new(&buffer).to_vec();
    let text = in_turns(Box::pin(decode(&bytes)), &|| true).await.flatten();
    text.ok_or_else(|| "That file is not text. Save it as .csv or .txt first.".into())
}

/// Runs one of `input`'s readers without freezing the page. `None` if it stops being wanted.
pub(super) async fn in_turns<T>(
    mut reader: Pin<Box<dyn Future<Output = T> + '_>>,
    is_wanted: &dyn Fn() -> bool,
) -> Option<T> {
    while is_wanted() {
        let end = now_ms() + TURN_MS;
        while now_ms() < end {
            if let Some(result) = next_piece(reader.as_mut()) {
                return Some(result);
            }
        }
        TimeoutFuture::new(0).await;
    }
    None
}
