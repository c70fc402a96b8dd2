//! Fermat's test: a prime has aⁿ⁻¹ ≡ 1 for every base it does not divide.

use std::cell::LazyCell;

use num_bigint::BigUint;

use super::description::{Description, Run};
use super::rounds;
use crate::math::arithmetic::{LookAhead, Residue};
use crate::math::candidate::Candidate;
use crate::math::observer::Silent;
use crate::math::{Stopped, Verdict, Watch};

pub(super) const DESCRIPTION: Description = Description {
    name: "fermat",
    is_for_any_n: false,
    is_open_ended: false,
    run: Run::WithBases(test),
};

/// `Composite` is always right. `ProbablePrime` has no error bound: a Carmichael number passes every base
/// coprime to it.
pub(crate) fn test(n: &BigUint, bases: &[BigUint], watch: &mut dyn Watch) -> Result<Verdict, Stopped> {
    let mut powers = LookAhead::after_the_first();
    // 0 has no n − 1, but is decided before any base is tried.
    let exponent = LazyCell::new(|| n - 1u8);
    rounds::run(n, bases, watch, &mut Silent, |turn, _| {
        let power = turn.power(&exponent, &mut powers);
        power != *turn.candidate.modulus.one()
    })
}

pub(crate) fn passes(candidate: &Candidate, base: &Residue) -> bool {
    power(candidate, base) == *candidate.modulus.one()
}

/// aⁿ⁻¹.
pub(crate) fn power(candidate: &Candidate, base: &Residue) -> Residue {
    candidate.modulus.pow(base, &(candidate.n() - 1u8))
}
