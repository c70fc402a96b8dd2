//! Turning numbers and formulas into words and markup.

mod format;
pub mod markup;
mod names;

pub use format::*;
pub use markup::rich;
pub use names::*;
