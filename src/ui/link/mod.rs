//! The link is the state: inputs, seed, options and step live in the URL fragment.

mod fragment;
mod param;
pub mod router;

pub use fragment::Link;
pub use param::{MAX_WORDS, Param, Rule};
pub use router::{use_link, use_seed};
