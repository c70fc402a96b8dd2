//! The Solovay–Strassen test: a prime has a^((n−1)/2) ≡ (a/n), the Jacobi symbol.
//!
//! R. Solovay and V. Strassen, "A fast Monte-Carlo test for primality", SIAM J. Comput. 6 (1977).

use num_bigint::BigUint;

use super::rounds;
use crate::math::arithmetic::Residue;
use crate::math::candidate::Candidate;
use crate::math::jacobi::jacobi;
use crate::math::observer::Silent;
use crate::math::{Stopped, Verdict, Watch};

/// `Composite` is always right. A composite passes k uniformly random bases with chance at most 2⁻ᵏ.
pub(crate) fn test(n: &BigUint, bases: &[BigUint], watch: &mut dyn Watch) -> Result<Verdict, Stopped> {
    rounds::run(n, bases, watch, &mut Silent, |candidate, base, _| !passes(candidate, base))
}

pub(crate) fn passes(candidate: &Candidate, base: &Residue) -> bool {
    let modulus = &candidate.modulus;
    let expected = match jacobi(&modulus.value(base), modulus.n(), &mut Silent) {
        0 => return false,
        1 => modulus.one(),
        _ => modulus.minus_one(),
    };
    modulus.pow(base, &(modulus.n() >> 1)) == *expected
}
