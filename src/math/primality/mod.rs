//! One file per primality test, and the list of them all.

pub(crate) mod aks;
pub(crate) mod baillie_psw;
pub(crate) mod fermat;
pub(crate) mod fixed_bases;
pub(crate) mod frobenius;
pub(crate) mod llr;
pub(crate) mod lucas;
pub(crate) mod lucas_lehmer;
pub(crate) mod miller_grh;
pub(crate) mod miller_rabin;
pub(crate) mod miller_rabin_parallel;
pub(crate) mod perfect_power;
pub(crate) mod pocklington;
pub(crate) mod proth;
pub(crate) mod recursive;
pub(crate) mod rounds;
pub(crate) mod sieve;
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
    /// The same rounds in shares. The app gives each share to a worker; [`Test::run`] has one thread, and takes them in turn.
    MillerRabinParallel,
    /// Miller–Rabin with a factorial-like sequence after each pass, which also supplies the next base.
    Recursive,
    /// The strong test to base 2, then the strong Lucas test.
    BailliePsw,
    /// The quadratic Frobenius test for x² − x − 1.
    Frobenius,
    /// Odd divisors up to √n.
    TrialDivision,
    /// The sieve of Eratosthenes, for n up to 20,000,000.
    Sieve,
    /// The strong test for the first 13 primes: a proof below 3,317,044,064,679,887,385,961,981.
    FixedBases,
    /// The strong test for every prime up to 2 ln² n. Its `Prime` assumes the generalised Riemann hypothesis.
    MillerGrh,
    /// A checked certificate from some of the factors of n − 1.
    Pocklington,
    /// A checked certificate from all the factors of n − 1.
    Lucas,
    /// Agrawal, Kayal and Saxena's proof in polynomial time.
    Aks,
    /// Is n = cᵉ with e > 1?
    PerfectPower,
    /// For n = h · 2ᵉ + 1 with h odd and h < 2ᵉ.
    Proth,
    /// For n = 2ᵖ − 1.
    LucasLehmer,
    /// Lucas–Lehmer–Riesel, for n = h · 2ᵉ − 1 with h odd and h < 2ᵉ.
    Llr,
}

impl Test {
    /// Every test. Later releases may add more.
    pub const ALL: &[Self] = &[
        Self::Fermat,
        Self::SolovayStrassen,
        Self::MillerRabin,
        Self::MillerRabinParallel,
        Self::Recursive,
        Self::BailliePsw,
        Self::Frobenius,
        Self::TrialDivision,
        Self::Sieve,
        Self::FixedBases,
        Self::MillerGrh,
        Self::Pocklington,
        Self::Lucas,
        Self::Aks,
        Self::PerfectPower,
        Self::Proth,
        Self::LucasLehmer,
        Self::Llr,
    ];

    /// The name used in links, such as `miller-rabin`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fermat => "fermat",
            Self::SolovayStrassen => "solovay-strassen",
            Self::MillerRabin => "miller-rabin",
            Self::MillerRabinParallel => "miller-rabin-parallel",
            Self::Recursive => "recursive",
            Self::BailliePsw => "baillie-psw",
            Self::Frobenius => "frobenius",
            Self::TrialDivision => "trial-division",
            Self::Sieve => "sieve",
            Self::FixedBases => "fixed-bases",
            Self::MillerGrh => "miller-grh",
            Self::Pocklington => "pocklington",
            Self::Lucas => "lucas",
            Self::Aks => "aks",
            Self::PerfectPower => "perfect-power",
            Self::Proth => "proth",
            Self::LucasLehmer => "lucas-lehmer",
            Self::Llr => "llr",
        }
    }

    /// The test with this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|test| test.name() == name)
    }

    /// Whether the verdict depends on the bases given to [`run`](Self::run).
    pub fn uses_bases(self) -> bool {
        matches!(
            self,
            Self::Fermat | Self::SolovayStrassen | Self::MillerRabin | Self::MillerRabinParallel | Self::Recursive
        )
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
        if n.bits() <= 1 {
            return Ok(Verdict::Neither);
        }
        match self {
            Self::Fermat => fermat::test(n, bases, watch),
            Self::SolovayStrassen => solovay_strassen::test(n, bases, watch),
            Self::MillerRabin => miller_rabin::test(n, bases, watch),
            Self::MillerRabinParallel => miller_rabin_parallel::test_in_turn(n, bases, watch),
            Self::Recursive => recursive::test(n, bases, watch, &mut Silent),
            Self::BailliePsw => baillie_psw::test(n, watch, &mut Silent),
            Self::Frobenius => frobenius::test(n, watch, &mut Silent),
            Self::TrialDivision => trial_division::test(n, watch),
            Self::Sieve => Ok(sieve::test(n)),
            Self::FixedBases => fixed_bases::test(n, watch),
            Self::MillerGrh => miller_grh::test(n, watch),
            Self::Pocklington => pocklington::prove(n, watch).map(|outcome| outcome.verdict()),
            Self::Lucas => lucas::prove(n, watch).map(|outcome| outcome.verdict()),
            Self::Aks => aks::test(n, watch, &mut Silent),
            Self::PerfectPower => perfect_power::test(n, watch),
            Self::Proth => proth::test(n, watch, &mut Silent),
            Self::LucasLehmer => lucas_lehmer::test(n, watch, &mut Silent),
            Self::Llr => llr::test(n, watch, &mut Silent, &mut Silent),
        }
    }
}
