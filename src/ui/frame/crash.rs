//! What the reader sees if the app panics.

use crate::ui::browser::document;
use crate::ui::link::router;

/// Fills in and reveals the message that index.html holds ready, since nothing can be drawn after a panic.
pub fn show(panic: &std::panic::PanicHookInfo<'_>) {
    let part = |id: &str| document().get_element_by_id(id);
    part("crash-cause").inspect(|cause| cause.set_text_content(Some(&panic.to_string())));
    part("crash-link").inspect(|link| link.set_text_content(Some(&router::address(&router::current()))));
    if let Some(message) = part("crash") {
        message.set_attribute("role", "alert").ok();
        message.remove_attribute("hidden").ok();
    }
}
