//! A copy of the single file with a lesson inside.
//!
//! The lesson is packed into an attribute of `<html>`. No script changes, so the hashes in the page's
//! Content-Security-Policy still hold, and no caption can be read as HTML.

use std::cell::OnceCell;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

use crate::ui::browser;

const SETTING: &str = "own-lesson";

thread_local! {
    /// The single file as it was before the app drew in it. A page opened from disk may not read its own file.
    static THIS_FILE: OnceCell<String> = const { OnceCell::new() };
}

/// The packed lesson, if this page is such a copy.
pub(super) fn lesson_inside() -> Option<String> {
    browser::setting(SETTING)
}

pub(super) fn keep_page() {
    let document = browser::document();
    let is_single_file = document.get_element_by_id("app-wasm").is_some();
    if let Some(root) = document.document_element().filter(|_| is_single_file) {
        THIS_FILE.with(|file| file.set(root.outer_html()).ok());
    }
}

/// The copy's HTML, or `None` if the single file cannot be fetched. `packed` takes the place of any lesson inside.
pub async fn with_lesson(packed: &str) -> Option<String> {
    let page = match THIS_FILE.with(|file| file.get().cloned()) {
        Some(page) => page,
        None => fetch(&browser::setting("single-file")?).await?,
    };
    // A host may answer a missing file with some other page.
    let from_head = &page[page.find("<head")?..];
    let is_the_app = from_head.contains(r#"id="app-wasm""#);
    is_the_app.then(|| format!("<!doctype html>\n<html lang=\"en\" data-{SETTING}=\"{packed}\">{from_head}"))
}

async fn fetch(address: &str) -> Option<String> {
    let answer = JsFuture::from(browser::window().fetch_with_str(address)).await.ok()?;
    let text = answer.unchecked_into::<Response>().text().ok()?;
    JsFuture::from(text).await.ok()?.as_string()
}
