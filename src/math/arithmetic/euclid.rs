//! Euclid's algorithm in Lehmer's way: many quotients come from the leading word, and are applied together.
//!
//! T. Jebelean, "Improving the multiprecision Euclidean algorithm" (1993), gives the test that a quotient is right.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

const LEADING_BITS: u64 = 63;
/// While the leading parts keep this many bits, the multipliers stay below 2³⁰, and the parts err by less than that.
const RELIABLE_BITS: u64 = 33;

pub(crate) fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
    match (a.to_u64(), b.to_u64()) {
        (Some(a), Some(b)) => a.gcd(&b).into(),
        _ if a.is_zero() => b.clone(),
        _ => Remainders::new(a, b, None).down_to(&BigUint::ZERO).large,
    }
}

/// The first remainder that is at most `limit`, in Euclid's algorithm on `a` and `b`.
pub(crate) fn first_remainder_within(a: &BigUint, b: &BigUint, limit: &BigUint) -> BigUint {
    Remainders::new(a, b, None).down_to(limit).small
}

/// A number of either sign that is 1 / `value` mod n, if there is one.
pub(crate) fn inverse(value: &BigUint, n: &BigUint) -> Option<BigInt> {
    let last = Remainders::new(n, value, Some([BigInt::ZERO, BigInt::one()])).down_to(&BigUint::ZERO);
    let [multiple, _] = last.multiples?;
    last.large.is_one().then_some(multiple)
}

/// Two remainders in a row.
struct Remainders {
    large: BigUint,
    small: BigUint,
    /// If wanted: the multiple of b that each one is, mod a.
    multiples: Option<[BigInt; 2]>,
}

/// Several steps in one. Each row makes a new remainder from the old two.
type Leap = [[i64; 2]; 2];

impl Remainders {
    fn new(a: &BigUint, b: &BigUint, multiples: Option<[BigInt; 2]>) -> Self {
        Self {
            large: a.clone(),
            small: b % a,
            multiples,
        }
    }

    fn down_to(mut self, limit: &BigUint) -> Self {
        while self.small > *limit {
            self.divide();
            if self.small.bits() > limit.bits().max(RELIABLE_BITS) {
                self.leap_towards(limit.bits());
            }
        }
        self
    }

    /// One ordinary step.
    fn divide(&mut self) {
        let (quotient, remainder) = self.large.div_rem(&self.small);
        self.large = std::mem::replace(&mut self.small, remainder);
        if let Some(multiples) = &mut self.multiples {
            multiples[0] = &multiples[0] - BigInt::from(quotient) * &multiples[1];
            multiples.swap(0, 1);
        }
    }

    /// Leaps for as long as it can, leaving both remainders more than `limit_bits` long.
    fn leap_towards(&mut self, limit_bits: u64) {
        let mut large = self.large.to_u32_digits();
        let mut small = self.small.to_u32_digits();
        small.resize(large.len(), 0);
        while let Some(leap) = next_leap(&large, &small, limit_bits) {
            apply(leap, &mut large, &mut small);
            while large.last().is_some_and(Zero::is_zero) {
                large.pop();
                small.pop();
            }
            if let Some(old) = &mut self.multiples {
                *old = leap.map(|row| &old[0] * BigInt::from(row[0]) + &old[1] * BigInt::from(row[1]));
            }
        }
        self.large = BigUint::new(large);
        self.small = BigUint::new(small);
    }
}

/// The steps that the leading words settle, if there are any.
fn next_leap(large: &[u32], small: &[u32], limit_bits: u64) -> Option<Leap> {
    let bits = 32 * large.len() as u64 - u64::from(large.last()?.leading_zeros());
    let shift = bits.saturating_sub(LEADING_BITS);
    let floor = (1 << RELIABLE_BITS) + (1u64 << limit_bits.saturating_sub(shift).min(LEADING_BITS));
    let mut high = bits_from(large, shift);
    let mut low = bits_from(small, shift);
    let mut upper = [1i64, 0];
    let mut lower = [0i64, 1];
    while low >= floor {
        let quotient = (high / low) as i64;
        let remainder = high - quotient as u64 * low;
        let next = [upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]];
        if remainder < floor || low - remainder < next[1].abs_diff(lower[1]) {
            break;
        }
        high = low;
        low = remainder;
        upper = lower;
        lower = next;
    }
    (upper[1] != 0).then_some([upper, lower])
}

/// The number over 2^`shift`, which must fit a word.
fn bits_from(digits: &[u32], shift: u64) -> u64 {
    let digit = |offset: usize| u64::from(digits.get(shift as usize / 32 + offset).copied().unwrap_or(0));
    let within = shift % 32;
    (digit(2) << 32 | digit(1)) << (32 - within) | digit(0) >> within
}

fn apply([upper, lower]: Leap, large: &mut [u32], small: &mut [u32]) {
    let mut upper_sum = 0;
    let mut lower_sum = 0;
    let mut at = 0;
    while at < large.len() {
        let old_large = i64::from(large[at]);
        let old_small = i64::from(small[at]);
        upper_sum = (upper_sum >> 32) + upper[0] * old_large + upper[1] * old_small;
        lower_sum = (lower_sum >> 32) + lower[0] * old_large + lower[1] * old_small;
        large[at] = upper_sum as u32;
        small[at] = lower_sum as u32;
        at += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Pairs of like and unlike lengths, with and without a common factor, and with huge quotients on the way.
    fn pairs() -> impl Iterator<Item = (BigUint, BigUint)> {
        (1..400u32).flat_map(|index| {
            let a = BigUint::from(3u8).pow(index) + index;
            let b = BigUint::from(5u8).pow(index * 2 / 3) + 1u8;
            let common = BigUint::from(7u8).pow(index % 50);
            let all_ones = (BigUint::one() << index) - 1u8;
            [
                (&a * &common, &b * &common),
                (&a * &all_ones + &b, a.clone()),
                (all_ones.pow(2) + 2u8, all_ones),
                (a, b),
            ]
        })
    }

    #[test]
    fn gcds_and_inverses_agree_with_num_bigint() {
        for (a, b) in pairs() {
            assert_eq!(gcd(&a, &b), a.gcd(&b));
            let reduced = inverse(&b, &a).map(|inverse| inverse.mod_floor(&a.clone().into()));
            assert_eq!(reduced, b.modinv(&a).map(BigInt::from));
        }
    }

    #[test]
    fn a_gcd_may_have_zero_or_a_small_number_on_either_side() {
        let large = BigUint::from(6u8).pow(100);
        for (other, expected) in [(0u8, large.clone()), (1, 1u8.into()), (60, 12u8.into())] {
            assert_eq!(gcd(&large, &other.into()), expected);
            assert_eq!(gcd(&other.into(), &large), expected);
        }
    }

    #[test]
    fn leaps_never_pass_the_remainder_that_is_wanted() {
        for (a, b) in pairs() {
            let limit = a.sqrt();
            let mut large = a.clone();
            let mut small = &b % &a;
            while small > limit {
                large %= &small;
                std::mem::swap(&mut large, &mut small);
            }
            assert_eq!(first_remainder_within(&a, &b, &limit), small);
        }
    }
}
