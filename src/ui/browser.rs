//! Small wrappers around the browser's interfaces.

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, Document, Element, HtmlAnchorElement, ResizeObserver, Url, Window};
use yew::prelude::*;

pub fn window() -> Window {
    web_sys::window().expect("the app runs in a window")
}

pub fn document() -> Document {
    window().document().expect("a window has a document")
}

pub fn now_ms() -> f64 {
    window().performance().expect("a window has a clock").now()
}

pub fn create<T: JsCast>(tag: &str) -> T {
    document().create_element(tag).expect("the tag name is valid").unchecked_into()
}

/// A new seed, short enough to read aloud.
pub fn fresh_seed() -> u64 {
    u64::from(getrandom::u32().expect("browsers with WebAssembly have a random source"))
}

/// Whether the text reached the clipboard. Browsers refuse on plain HTTP and in some frames.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

pub fn download_text(file_name: &str, media_type: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options);
    let url = Url::create_object_url_with_blob(&blob.expect("text makes a blob")).expect("a blob has a URL");
    download_url(file_name, &url);
    Timeout::new(60_000, move || Url::revoke_object_url(&url).unwrap_or_default()).forget();
}

pub fn download_url(file_name: &str, url: &str) {
    let anchor: HtmlAnchorElement = create("a");
    anchor.set_href(url);
    anchor.set_download(file_name);
    anchor.click();
}

/// The width in CSS pixels of the element that gets the returned reference; `None` before it is laid out.
#[hook]
pub fn use_width() -> (NodeRef, Option<u32>) {
    let node = use_node_ref();
    let width = use_state_eq(|| None);
    let (measured, setter) = (node.clone(), width.setter());
    use_effect_with((), move |()| {
        let element: Element = measured.cast().expect("the reference is attached");
        let observed = element.clone();
        let measure = move || setter.set(Some(element.client_width() as u32).filter(|&width| width > 0));
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).expect("the callback is a function");
        observer.observe(&observed);
        move || {
            observer.disconnect();
            drop(on_resize);
        }
    });
    (node, *width)
}
