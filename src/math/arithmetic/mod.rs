//! The arithmetic that every test shares.

pub(super) mod convolution;
pub(super) mod euclid;
pub(crate) mod fused;
mod integer;
mod look_ahead;
mod modulus;
mod montgomery;
mod operations;
mod pair;
mod polynomial;
mod product;
mod quadratic;
pub(super) mod rows;
mod sliding_window;
#[cfg(test)]
mod tests;
mod wide;
mod word;

pub(crate) use euclid::gcd;
pub(crate) use integer::{log2, ratio, remainder};
pub(crate) use look_ahead::LookAhead;
pub(crate) use modulus::{Modulus, Residue};
pub(crate) use operations::Operations;
pub(crate) use pair::Power;
pub(crate) use polynomial::CyclicRing;
pub(crate) use product::{LongFactor, scaled_remainder};
pub(crate) use quadratic::{Element, QuadraticRing};
pub(super) use wide::repack;
