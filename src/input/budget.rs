//! Arithmetic that checks the size limit first and keeps the total work bounded.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::MAX_BITS;
use super::error::Cause;

/// Counted in products of 64-bit words. It is enough to read 100,000 digits of the largest numbers.
const TOTAL_WORK: u64 = 4_000_000;
/// What any operation costs, however small its operands.
const OVERHEAD: u64 = 64;

pub(super) struct Budget {
    left: u64,
}

impl Budget {
    pub fn new() -> Self {
        Self { left: TOTAL_WORK }
    }

    fn spend(&mut self, work: u64) -> Result<(), Cause> {
        self.left = self.left.checked_sub(OVERHEAD + work).ok_or(Cause::TooMuchWork)?;
        Ok(())
    }

    /// Pays for converting a number from and to digits. The price depends only on the value,
    /// so that a respelled expression costs no more than the original.
    pub fn admit(&mut self, value: BigUint) -> Result<BigUint, Cause> {
        check_bits(value.bits())?;
        self.spend(2 * words(value.bits()).pow(2))?;
        Ok(value)
    }

    pub fn add(&mut self, a: &BigInt, b: &BigInt) -> Result<BigInt, Cause> {
        self.spend(words(a.bits().max(b.bits())))?;
        within_limit(a + b)
    }

    pub fn multiply(&mut self, a: &BigInt, b: &BigInt) -> Result<BigInt, Cause> {
        // A product has this many bits or one more.
        check_bits((a.bits() + b.bits()).saturating_sub(1))?;
        self.spend(words(a.bits()) * words(b.bits()))?;
        within_limit(a * b)
    }

    /// The quotient, if it is whole.
    pub fn divide(&mut self, a: &BigInt, b: &BigInt) -> Result<Option<BigInt>, Cause> {
        if b.is_zero() {
            return Err(Cause::DivisionByZero);
        }
        self.spend(2 * words(a.bits()) * words(b.bits()))?;
        let (quotient, remainder) = a.div_rem(b);
        Ok(remainder.is_zero().then_some(quotient))
    }

    /// The power, if it is whole.
    pub fn power(&mut self, base: &BigInt, exponent: &BigInt) -> Result<Option<BigInt>, Cause> {
        if base.is_zero() && !exponent.is_positive() {
            return Err(if exponent.is_zero() {
                Cause::ZeroToTheZero
            } else {
                Cause::DivisionByZero
            });
        }
        if base.is_zero() || base.magnitude().is_one() {
            return Ok(Some(if exponent.is_even() { base.abs() } else { base.clone() }));
        }
        if exponent.is_negative() {
            return Ok(None);
        }
        let count = small_count(exponent)?;
        check_bits((base.bits() - 1) * count + 1)?;
        // Left to right, so no partial result is larger than the answer.
        let mut power = BigInt::one();
        for bit in (0..exponent.bits()).rev() {
            power = self.multiply(&power, &power)?;
            if count >> bit & 1 == 1 {
                power = self.multiply(&power, base)?;
            }
        }
        Ok(Some(power))
    }

    pub fn shift(&mut self, value: &BigInt, places: &BigInt) -> Result<BigInt, Cause> {
        if value.is_zero() && !places.is_negative() {
            return Ok(BigInt::zero());
        }
        let places = small_count(places)?;
        check_bits(value.bits() + places)?;
        self.spend(words(value.bits() + places))?;
        Ok(value << places)
    }

    /// n(n − step)(n − 2·step)…, which is n! for step 1 and n!! for step 2.
    pub fn factorial(&mut self, n: &BigInt, step: usize) -> Result<BigInt, Cause> {
        self.product(&mut (1..=small_count(n)?).rev().step_by(step))
    }

    /// The product of the primes up to n.
    pub fn primorial(&mut self, n: &BigInt) -> Result<BigInt, Cause> {
        let n = small_count(n)?;
        self.spend(16 * n)?;
        let is_prime = |&p: &u64| (2..).take_while(|d| d * d <= p).all(|d| !p.is_multiple_of(d));
        self.product(&mut (2..=n).filter(is_prime))
    }

    fn product(&mut self, factors: &mut dyn Iterator<Item = u64>) -> Result<BigInt, Cause> {
        let mut product = BigInt::one();
        let mut batch = 1u64;
        for factor in factors {
            if batch.checked_mul(factor).is_none() {
                product = self.multiply(&product, &batch.into())?;
                batch = 1;
            }
            batch *= factor;
        }
        self.multiply(&product, &batch.into())
    }
}

/// An exponent, shift or argument of ! or #. Past `MAX_BITS`, each of these is sure to be too big.
fn small_count(n: &BigInt) -> Result<u64, Cause> {
    if n.is_negative() {
        return Err(Cause::NegativeCount);
    }
    n.to_u64().filter(|&n| n <= MAX_BITS).ok_or(Cause::TooBig)
}

fn words(bits: u64) -> u64 {
    bits / 64 + 1
}

pub(super) fn check_bits(bits: u64) -> Result<(), Cause> {
    if bits > MAX_BITS { Err(Cause::TooBig) } else { Ok(()) }
}

fn within_limit(value: BigInt) -> Result<BigInt, Cause> {
    check_bits(value.bits()).map(|()| value)
}
