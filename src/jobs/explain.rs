//! The figures of the proof, for one n and one base.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive};
use serde::{Deserialize, Serialize};

use super::profile::{Profile, ProfileNumber};
use super::{Context, Job};
use crate::math::arithmetic::gcd;
use crate::math::candidate::Candidate;
use crate::math::factor::Factors;
use crate::math::why::brackets::{Bracket, brackets};
use crate::math::why::lanes::Lanes;
use crate::math::why::shapes::{Census, Sample, census};
use crate::math::why::squaring::{Graph, MAX_GRAPH, roots_of_one};
use crate::math::why::subgroup::Subgroup;

/// A composite cannot show why a prime passes, so this prime and base stand beside it.
pub(crate) const EXAMPLE_PRIME: u32 = 37;
pub(crate) const EXAMPLE_BASE: u32 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Explain {
    pub number: ProfileNumber,
    pub base: BigUint,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FermatPower {
    pub base: u32,
    pub power: BigUint,
    pub shares_factor: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Explanation {
    pub factors: Factors,
    /// The base mod n.
    pub base: BigUint,
    /// Whether it is 0 or ±1.
    pub is_useless_base: bool,
    /// The chain of `base`.
    pub chain: Sample,
    pub shapes: Vec<Census>,
    pub brackets: Vec<Bracket>,
    /// Those of [`EXAMPLE_PRIME`].
    pub example_brackets: Vec<Bracket>,
    pub fermat_powers: Vec<FermatPower>,
    pub roots: Vec<BigUint>,
    pub graph: Option<Graph>,
    pub lanes: Lanes,
    /// `None` for a prime.
    pub subgroup: Option<Subgroup>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Explained {
    pub profile: Profile,
    /// There is one for every odd n ≥ 3 that could be factored.
    pub explanation: Option<Explanation>,
}

impl Job for Explain {
    const NAME: &'static str = "explain";
    type Update = ();
    type Output = Explained;

    fn run(self, context: &mut Context<'_, ()>) -> Explained {
        let n = self.number.n.clone();
        let profile = self.number.run(context);
        let factors = match &profile {
            Profile::Prime { .. } => Some(Factors(vec![(n.clone(), 1)])),
            Profile::Composite { factors, .. } => Some(factors.clone()),
            Profile::Neither | Profile::Even | Profile::Unfactored { .. } => None,
        };
        let explanation = Candidate::new(&n)
            .zip(factors)
            .map(|(candidate, factors)| explain(&candidate, factors, self.base % &n));
        Explained { profile, explanation }
    }
}

/// For the first few bases. They need no factors.
pub(crate) fn fermat_powers(candidate: &Candidate) -> Vec<FermatPower> {
    let n = candidate.n();
    let modulus = &candidate.modulus;
    let fermat_power = |base: u32| FermatPower {
        base,
        power: modulus.power(&base.into(), &(n - 1u8)),
        shares_factor: !gcd(n, &base.into()).is_one(),
    };
    let shown = match n.bits() {
        ..=20 => 12,
        21..=2048 => 8,
        _ => 2,
    };
    (2..2 + shown)
        .take_while(|&base| *n > base.into())
        .map(fermat_power)
        .collect()
}

fn example_brackets() -> Vec<Bracket> {
    let prime = BigUint::from(EXAMPLE_PRIME);
    let candidate = Candidate::new(&prime).expect("the prime is odd");
    brackets(&candidate, &Factors(vec![(prime, 1)]), &EXAMPLE_BASE.into())
}

pub(crate) fn explain(candidate: &Candidate, factors: Factors, base: BigUint) -> Explanation {
    let n = candidate.n();
    let modulus = &candidate.modulus;
    let chain = Sample::of(candidate, &base);
    Explanation {
        shapes: census(candidate, &factors, &chain),
        brackets: brackets(candidate, &factors, &base),
        example_brackets: example_brackets(),
        chain,
        fermat_powers: fermat_powers(candidate),
        roots: roots_of_one(&factors),
        graph: n.to_usize().filter(|&n| n <= MAX_GRAPH).map(Graph::of),
        lanes: Lanes::of(candidate, &factors, &base),
        subgroup: (!factors.is_prime()).then(|| Subgroup::of(candidate, &factors)),
        is_useless_base: candidate.is_useless_base(&modulus.residue(&base)),
        factors,
        base,
    }
}
