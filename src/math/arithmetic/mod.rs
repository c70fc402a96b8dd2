//! The arithmetic that every test shares.

mod modulus;

pub(crate) use modulus::{Modulus, Residue};
