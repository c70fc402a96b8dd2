//! What primes are used for, with numbers that fit a machine word. It is for teaching only.
//!
//! No system here checks that its modulus is prime, so that a page can show what happens when it is not.

pub(crate) mod ecdsa;
pub(crate) mod elgamal;
pub(crate) mod factoring;
pub(crate) mod linear_map;
mod modular;
pub(crate) mod paillier;
#[cfg(test)]
mod tests;
