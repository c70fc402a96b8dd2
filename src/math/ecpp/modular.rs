//! Numbers mod n that know their modulus, so that formulas can be written with operators.

use std::ops::{Add, AddAssign, Mul, Neg, Sub, SubAssign};

use num_bigint::{BigInt, BigUint, Sign};

use super::snag::Snag;
use crate::math::arithmetic::{Modulus, Residue, euclid};
use crate::math::jacobi::jacobi;
use crate::math::observer::Silent;

/// An operator reuses the memory of a left operand that it owns.
#[derive(Clone)]
pub(super) struct Mod<'a> {
    pub modulus: &'a Modulus,
    pub residue: Residue,
}

impl<'a> Mod<'a> {
    pub fn new(modulus: &'a Modulus, value: &BigInt) -> Self {
        let residue = modulus.residue(value.magnitude());
        let size = Self { modulus, residue };
        if value.sign() == Sign::Minus { -&size } else { size }
    }

    pub fn small(modulus: &'a Modulus, value: i64) -> Self {
        let residue = modulus.small(value);
        Self { modulus, residue }
    }

    pub fn one(modulus: &'a Modulus) -> Self {
        let residue = modulus.one().clone();
        Self { modulus, residue }
    }

    pub fn value(&self) -> BigUint {
        self.modulus.value(&self.residue)
    }

    pub fn is_zero(&self) -> bool {
        self.residue.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.residue == *self.modulus.one()
    }

    /// The Jacobi symbol. Modulo a prime it is 1 for a square, and −1 for a number that is not one.
    pub fn symbol(&self) -> i8 {
        jacobi(&self.value(), self.modulus.n(), &mut Silent)
    }

    pub fn times(self, factor: i64) -> Self {
        let factor = Self::small(self.modulus, factor);
        self * &factor
    }

    pub fn doubled(&self) -> Self {
        self + self
    }

    pub fn square(&mut self) {
        self.modulus.square(&mut self.residue);
    }

    pub fn squared(&self) -> Self {
        let mut square = self.clone();
        square.square();
        square
    }

    pub fn pow(&self, exponent: &BigUint) -> Self {
        Self {
            modulus: self.modulus,
            residue: self.modulus.pow(&self.residue, exponent),
        }
    }

    pub fn inverse(&self) -> Result<Self, Snag> {
        let inverse = euclid::inverse(&self.value(), self.modulus.n()).ok_or(Snag::Unlucky)?;
        Ok(Self::new(self.modulus, &inverse))
    }

    /// `self` / 2^`twos`.
    pub fn over_power_of_two(self, twos: u32) -> Self {
        let half = BigInt::from((self.modulus.n() + 1u8) >> 1u8);
        let factor = Self::new(self.modulus, &half).pow(&twos.into());
        self * &factor
    }
}

impl PartialEq for Mod<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.residue == other.residue
    }
}

/// Defines an operator for an owned left operand, and for a borrowed one.
macro_rules! operator {
    ($operator:ident, $method:ident, $in_place:ident) => {
        impl<'a> $operator<&Mod<'a>> for Mod<'a> {
            type Output = Mod<'a>;

            #[inline(always)]
            fn $method(mut self, other: &Mod<'a>) -> Mod<'a> {
                self.modulus.$in_place(&mut self.residue, &other.residue);
                self
            }
        }

        impl<'a> $operator<&Mod<'a>> for &Mod<'a> {
            type Output = Mod<'a>;

            fn $method(self, other: &Mod<'a>) -> Mod<'a> {
                self.clone().$method(other)
            }
        }
    };
}

operator!(Add, add, add);
operator!(Sub, sub, subtract);
operator!(Mul, mul, multiply);

impl AddAssign<&Self> for Mod<'_> {
    fn add_assign(&mut self, term: &Self) {
        self.modulus.add(&mut self.residue, &term.residue);
    }
}

impl SubAssign<&Self> for Mod<'_> {
    fn sub_assign(&mut self, term: &Self) {
        self.modulus.subtract(&mut self.residue, &term.residue);
    }
}

impl<'a> Neg for &Mod<'a> {
    type Output = Mod<'a>;

    fn neg(self) -> Mod<'a> {
        Mod::small(self.modulus, 0) - self
    }
}
