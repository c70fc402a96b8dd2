//! Arithmetic modulo an odd number.

use num_bigint::BigUint;

/// An odd modulus n ≥ 3.
#[derive(Clone, Debug)]
pub(crate) struct Modulus {
    n: BigUint,
    one: Residue,
    minus_one: Residue,
}

/// A number modulo n, in a form that only its [`Modulus`] can read. Equal residues compare equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Residue(BigUint);

impl Residue {
    pub fn is_zero(&self) -> bool {
        self.0.bits() == 0
    }
}

impl Modulus {
    /// `None` unless n is odd and at least 3.
    pub fn new(n: &BigUint) -> Option<Self> {
        (n.bit(0) && n.bits() > 1).then(|| Self { n: n.clone(), one: Residue(1u8.into()), minus_one: Residue(n - 1u8) })
    }

    pub fn n(&self) -> &BigUint {
        &self.n
    }

    pub fn one(&self) -> &Residue {
        &self.one
    }

    pub fn minus_one(&self) -> &Residue {
        &self.minus_one
    }

    /// `value` mod n, for a value of any size.
    pub fn residue(&self, value: &BigUint) -> Residue {
        Residue(value % &self.n)
    }

    /// The number in 0…n − 1 that `residue` stands for.
    pub fn value(&self, residue: &Residue) -> BigUint {
        residue.0.clone()
    }

    pub fn add(&self, target: &mut Residue, term: &Residue) {
        target.0 = (&target.0 + &term.0) % &self.n;
    }

    pub fn subtract(&self, target: &mut Residue, term: &Residue) {
        target.0 = (&target.0 + &self.n - &term.0) % &self.n;
    }

    pub fn multiply(&self, target: &mut Residue, factor: &Residue) {
        target.0 = &target.0 * &factor.0 % &self.n;
    }

    pub fn square(&self, target: &mut Residue) {
        target.0 = &target.0 * &target.0 % &self.n;
    }

    pub fn pow(&self, base: &Residue, exponent: &BigUint) -> Residue {
        Residue(base.0.modpow(exponent, &self.n))
    }
}
