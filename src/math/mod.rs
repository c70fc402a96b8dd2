//! The number theory. It knows no browser, clock or global randomness: callers pass in
//! a [`RandomSource`] and a [`Watch`].

pub(crate) mod arithmetic;
pub(crate) mod parse;
pub(crate) mod primality;
pub(crate) mod random;
pub(crate) mod verdict;
pub(crate) mod watch;

pub use num_bigint::BigUint;
pub use random::{RandomSource, SeededRandom};
pub use verdict::Verdict;
pub use watch::{Progress, Stopped, Unwatched, Watch};
