//! Turning numbers and formulas into words and markup.

mod chances;
mod format;
pub mod formulas;
pub mod latex;
mod liars;
pub mod markup;
mod names;
mod notation;

pub use chances::*;
pub use format::*;
pub use liars::*;
pub use names::*;
pub use notation::Notation;
