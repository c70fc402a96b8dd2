//! Why a field's text or file cannot be used, and what to offer instead.

use yew::prelude::*;

use crate::input::{Offer, ParseError};
use crate::ui::text::{count, plural, shorten};

/// How much of a list a button shows, in characters.
const LONGEST_PREVIEW: usize = 18;
/// How many digits a button shows at each end of a long number.
const DIGITS_AT_EACH_END: usize = 7;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Refusal {
    /// `None` for a blank field, which is a prompt rather than a mistake.
    pub message: Option<String>,
    pub(super) offers: Vec<Offer>,
    /// Stands below the offers.
    pub(super) remark: Option<String>,
    /// The refused text must not be kept.
    pub(super) is_secret: bool,
}

impl Refusal {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: Some(message.into()),
            ..Self::default()
        }
    }

    pub(super) fn view(&self, id: &str, on_choose: &Callback<Offer>) -> Html {
        let id = id.to_string();
        let Some(message) = &self.message else {
            return html!(<span {id} class="read">{"Type a number."}</span>);
        };
        let buttons = self.offers.iter().enumerate();
        let buttons: Html = buttons
            .map(|(place, offer)| offer_button(offer, format!("{id}-{place}"), on_choose))
            .collect();
        html! {
            <div {id} class="refusal" role="alert">
                <p>{message}</p>
                if !self.offers.is_empty() {
                    <div class="readings">{buttons}</div>
                }
                if let Some(remark) = &self.remark {
                    <p>{remark}</p>
                }
            </div>
        }
    }
}

impl From<ParseError> for Refusal {
    fn from(error: ParseError) -> Self {
        Self {
            message: (!error.is_empty()).then(|| error.to_string()),
            offers: error.offers().to_vec(),
            remark: error.remark().map(String::from),
            is_secret: error.is_private_key(),
        }
    }
}

/// A button that names a reading, if it has a name, and shows the numbers that it gives.
fn offer_button(offer: &Offer, preview_id: String, on_choose: &Callback<Offer>) -> Html {
    let name = match &offer.name {
        Some(name) if offer.is_cut => Some(format!("{name}: the first {}", count(offer.count))),
        None if offer.is_cut => Some(format!("The first {}", count(offer.count))),
        name => name.clone(),
    };
    let chosen = offer.clone();
    html! {
        <button
            type="button"
            aria-label={name.clone()}
            aria-describedby={name.is_some().then(|| preview_id.clone())}
            onclick={on_choose.reform(move |_| chosen.clone())}
        >
            if let Some(name) = &name {
                <strong>{name}</strong>
            }
            <span id={preview_id.clone()} translate="no">{preview(offer)}</span>
        </button>
    }
}

/// The first few numbers, and the size of whatever is shortened.
fn preview(offer: &Offer) -> String {
    let text = &offer.text;
    let mut shown = String::new();
    for item in text.split(", ") {
        if shown.len() >= LONGEST_PREVIEW {
            shown += ", …";
            break;
        }
        if !shown.is_empty() {
            shown += ", ";
        }
        shown += &shorten(item, DIGITS_AT_EACH_END);
    }
    if shown == *text || offer.is_cut {
        shown
    } else if text.bytes().all(|byte| byte.is_ascii_digit()) {
        format!("{shown} ({})", plural(text.len(), "digit"))
    } else {
        format!("{shown} ({})", plural(offer.count, "number"))
    }
}
