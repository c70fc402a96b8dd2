//! One prime of each of many lengths, to time the tests on.

use num_bigint::BigUint;

/// (bits, distance from ⌊2^bits / √2⌋ to the next prime), by PARI/GP's `nextprime`. Searching for the longest would
/// take seconds. The digits of √2 make the exponents typical, where a prime such as 2ᵇ + c would be unusually quick.
const OFFSETS: [(u64, u32); 18] = [
    (8, 0),
    (12, 1),
    (16, 9),
    (20, 2),
    (24, 6),
    (28, 2),
    (32, 8),
    (40, 56),
    (48, 17),
    (56, 97),
    (64, 19),
    (96, 14),
    (128, 24),
    (256, 46),
    (512, 257),
    (1024, 37),
    (2048, 3428),
    (4096, 8080),
];

/// In increasing order, from 8 to 4,096 bits.
pub(crate) fn sample_primes() -> impl Iterator<Item = BigUint> {
    OFFSETS
        .into_iter()
        .map(|(bits, offset)| (BigUint::from(1u8) << (2 * bits - 1)).sqrt() + offset)
}

/// The one that is as long as a usual RSA key.
pub(crate) fn key_sized_prime() -> BigUint {
    let prime = sample_primes().find(|prime| prime.bits() == 2048);
    prime.expect("a sample prime has 2048 bits")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_has_its_length_and_passes_fermat() {
        for (prime, (bits, _)) in sample_primes().zip(OFFSETS) {
            assert_eq!(
                (prime.bits(), BigUint::from(3u8).modpow(&(&prime - 1u8), &prime)),
                (bits, 1u8.into())
            );
        }
    }
}
