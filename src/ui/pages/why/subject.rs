//! The number and base that the proof is shown for.

use std::rc::Rc;

use num_traits::Zero;
use yew::prelude::*;

use crate::jobs::explain::Explanation;
use crate::jobs::profile::Profile;
use crate::math::{BigUint, LiarCounts};

/// With more digits than this, n is written as its letter: a reader cannot check the sums anyway.
pub const MOST_DIGITS: usize = 8;

pub fn is_long(number: &BigUint) -> bool {
    number.to_string().len() > MOST_DIGITS
}

/// "561", or "n".
pub fn name(n: &BigUint) -> String {
    if is_long(n) { "n".into() } else { n.to_string() }
}

/// "560", or "n − 1".
pub fn name_of_minus_one(n: &BigUint) -> String {
    if is_long(n) {
        "n − 1".into()
    } else {
        (n - 1u8).to_string()
    }
}

/// An odd n ≥ 3 whose factors are known, with one base.
#[derive(PartialEq)]
pub struct Subject {
    pub n: BigUint,
    pub profile: Profile,
    pub explanation: Explanation,
}

impl Subject {
    pub fn name(&self) -> String {
        name(&self.n)
    }

    pub fn name_of_minus_one(&self) -> String {
        name_of_minus_one(&self.n)
    }

    /// How to say that n is prime, given what is known.
    pub fn primality(&self) -> &'static str {
        match self.profile {
            Profile::Prime { proved: false } => "probably prime",
            _ => "prime",
        }
    }

    /// `None` for a prime.
    pub fn liars(&self) -> Option<&LiarCounts> {
        match &self.profile {
            Profile::Composite { liars, .. } => Some(liars),
            _ => None,
        }
    }

    /// Why the base proves nothing, if it is 0 or ±1.
    pub fn useless_base(&self) -> Option<String> {
        let n = self.name();
        if self.explanation.base.is_zero() {
            Some(format!(
                "This base is 0 modulo {n}, so it proves nothing. Its powers are all 0, whether n is prime or not."
            ))
        } else if self.explanation.is_useless_base {
            Some("The bases 1 and n − 1 pass for every odd n, so this base proves nothing.".into())
        } else {
            None
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct SectionProps {
    pub subject: Rc<Subject>,
}

#[cfg(test)]
impl Subject {
    pub fn of(n: u64, base: u64) -> Self {
        use crate::jobs::explain::explain;
        use crate::math::Unwatched;
        use crate::math::candidate::Candidate;
        use crate::math::factor::Factors;

        let n = BigUint::from(n);
        let factors = Factors::of(&n, &mut Unwatched).unwrap();
        let explanation = explain(&Candidate::new(&n).unwrap(), factors.clone(), base.into());
        let profile = if factors.is_prime() {
            Profile::Prime { proved: true }
        } else {
            let liars = LiarCounts::from_factors(&n, &factors);
            Profile::Composite { factors, liars }
        };
        Self {
            n,
            profile,
            explanation,
        }
    }
}
