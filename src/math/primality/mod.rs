//! One file per primality test, and the list of them all.

pub(crate) mod aks;
pub(crate) mod fermat;
pub(crate) mod fixed_bases;
pub(crate) mod miller_grh;
pub(crate) mod miller_rabin;
pub(crate) mod miller_rabin_parallel;
pub(crate) mod perfect_power;
pub(crate) mod rounds;
pub(crate) mod solovay_strassen;
pub(crate) mod trial_division;
pub(crate) mod witness;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::observer::Silent;
use super::{Stopped, Verdict, Watch};

/// A primality test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Test {
    /// aⁿ⁻¹ ≡ 1 for each base.
    Fermat,
    /// a^((n−1)/2) ≡ the Jacobi symbol (a/n) for each base.
    SolovayStrassen,
    /// The strong test for each base, with no trial division first.
    MillerRabin,
    /// Odd divisors up to √n.
    TrialDivision,
    /// Agrawal, Kayal and Saxena's proof in polynomial time.
    Aks,
    /// The strong test for the first 13 primes: a proof below 3,317,044,064,679,887,385,961,981.
    FixedBases,
    /// The strong test for every prime up to 2 ln² n. Its `Prime` assumes the generalised Riemann hypothesis.
    MillerGrh,
}

impl Test {
    /// Every test. Later releases may add more.
    pub const ALL: &[Self] = &[
        Self::Fermat,
        Self::SolovayStrassen,
        Self::MillerRabin,
        Self::TrialDivision,
        Self::FixedBases,
        Self::MillerGrh,
        Self::Aks,
    ];

    /// The name used in links, such as `miller-rabin`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fermat => "fermat",
            Self::SolovayStrassen => "solovay-strassen",
            Self::MillerRabin => "miller-rabin",
            Self::TrialDivision => "trial-division",
            Self::Aks => "aks",
            Self::FixedBases => "fixed-bases",
            Self::MillerGrh => "miller-grh",
        }
    }

    /// The test with this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|test| test.name() == name)
    }

    /// Whether the verdict depends on the bases given to [`run`](Self::run).
    pub fn uses_bases(self) -> bool {
        matches!(self, Self::Fermat | Self::SolovayStrassen | Self::MillerRabin)
    }

    /// Tests n. A test that [uses bases](Self::uses_bases) reduces each mod n and skips 0 and ±1;
    /// with none left it answers [`Verdict::Undecided`].
    ///
    /// ```
    /// use prime_witness::math::{BigUint, Test, Unwatched, Verdict};
    ///
    /// let (n, bases) = (BigUint::from(561u32), [BigUint::from(2u32)]);
    /// assert_eq!(Test::Fermat.run(&n, &bases, &mut Unwatched), Ok(Verdict::ProbablePrime));
    /// assert_eq!(Test::MillerRabin.run(&n, &bases, &mut Unwatched), Ok(Verdict::Composite));
    /// ```
    ///
    /// # Errors
    /// [`Stopped`] if `watch` ends the work, or if the test would not fit in memory.
    pub fn run(self, n: &BigUint, bases: &[BigUint], watch: &mut dyn Watch) -> Result<Verdict, Stopped> {
        match self {
            Self::Fermat => fermat::test(n, bases, watch),
            Self::SolovayStrassen => solovay_strassen::test(n, bases, watch),
            Self::MillerRabin => miller_rabin::test(n, bases, watch),
            Self::TrialDivision => trial_division::test(n, watch),
            Self::FixedBases => fixed_bases::test(n, watch),
            Self::MillerGrh => miller_grh::test(n, watch),
            Self::Aks => aks::test(n, watch, &mut Silent),
        }
    }
}
