//! Products and powers of remainders that fit a machine word.

use crate::math::arithmetic::Modulus;

pub(super) fn multiply(left: u64, right: u64, modulus: u64) -> u64 {
    (u128::from(left) * u128::from(right) % u128::from(modulus)) as u64
}

/// For a `modulus` of at least 2.
pub(super) fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    let Some(odd) = Modulus::new(&modulus.into()) else {
        // Only ElGamal can have an even modulus, and its exponents are small enough to count through.
        return (0..exponent).fold(1, |product, _| multiply(product, base, modulus));
    };
    let power = odd.power(&base.into(), &exponent.into());
    power.try_into().expect("a remainder is below its modulus")
}
