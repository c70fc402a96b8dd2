//! Liars: the bases that let a composite pass.

mod counts;

pub use counts::LiarCounts;
