//! The number theory. It knows no browser, clock or global randomness: callers pass in
//! a [`RandomSource`] and a [`Watch`].
//!
//! Start with [`is_prime`], [`miller_rabin`], [`SquaringChain`] or [`make_certificate`]. [`Test`] lists every test.

pub(crate) mod arithmetic;
pub(crate) mod candidate;
pub(crate) mod certificate;
pub(crate) mod ecpp;
pub(crate) mod factor;
pub(crate) mod forge;
pub(crate) mod generate;
pub(crate) mod jacobi;
pub(crate) mod liars;
pub(crate) mod multiplication;
pub(crate) mod observer;
pub(crate) mod pow;
pub(crate) mod practice;
mod presets;
pub(crate) mod primality;
pub(crate) mod random;
pub(crate) mod rsa;
pub(crate) mod sample_primes;
pub(crate) mod small_curve;
pub(crate) mod small_primes;
mod squaring_chain;
pub(crate) mod trace;
pub(crate) mod uses;
pub(crate) mod verdict;
pub(crate) mod watch;
pub(crate) mod why;

pub use certificate::{
    CertificateError, CertificateFormat, NoCertificate, make_certificate, make_curve_certificate, verify_certificate,
};
pub use liars::LiarCounts;
pub use num_bigint::BigUint;
pub use presets::{is_prime, miller_rabin};
pub use primality::Test;
pub use random::{RandomSource, SeededRandom, random_bases};
pub use squaring_chain::SquaringChain;
pub use verdict::Verdict;
pub use watch::{Progress, Stopped, Unwatched, Watch};

// The number parser is a layer of its own. These names were released here.
pub use crate::input::{MAX_BITS, ParseError, Reading, parse_list, parse_number, parse_table};
