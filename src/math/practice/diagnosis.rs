//! Guessing a program's bugs from its answers. The program's bases are unknown and may be random, so each guess rests
//! on which kinds of number it gets wrong, and which it gets right.

use num_traits::ToPrimitive;

use super::cases::{Case, Kind};

/// Primes up to this divide a base that programs often use.
const LARGEST_BASE_FACTOR: u32 = 200;
/// A number with no more bits than this can be squared in a signed 32-bit word.
const SAFE_BITS: u64 = 15;
/// Fewer answers than this could all be wrong for other reasons.
const FEWEST_TO_REVERSE: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Answer {
    Prime,
    ProbablyPrime,
    NotPrime,
    /// The name of an error.
    Failed(String),
}

impl Answer {
    fn says_prime(&self) -> Option<bool> {
        match self {
            Self::Prime | Self::ProbablyPrime => Some(true),
            Self::NotPrime => Some(false),
            Self::Failed(_) => None,
        }
    }
}

/// In order of which to mend first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Cause {
    Reversed,
    Crashes,
    RejectsPrimes,
    SquaresPass,
    AcceptsComposites,
    LoopOneShort,
    FermatOnly,
    AnyOnePasses,
    BaseNotReduced,
    Overflow32,
    FloatProduct,
    Overflow64,
    FloatDivision,
    WordSized,
    BelowTwo,
    Even,
    NoBaseToDraw,
    TooSlow,
    /// It calls a composite prime, where it can know only that it is probably prime.
    PastTheBound,
    FewBases,
}

#[derive(Clone, Copy)]
pub(crate) struct Trial<'a> {
    pub case: &'a Case,
    pub answer: &'a Answer,
}

impl Trial<'_> {
    pub fn is_wrong(&self) -> bool {
        self.answer.says_prime() != Some(self.case.is_prime)
    }

    /// Wrong, and not by an error.
    fn is_opposite(&self) -> bool {
        self.answer.says_prime() == Some(!self.case.is_prime)
    }

    fn is_small(&self) -> bool {
        self.case.n.to_u32().is_some_and(|n| n <= LARGEST_BASE_FACTOR)
    }

    /// A prime that neither a fixed base nor a short word can trouble.
    fn is_plain_prime(&self) -> bool {
        self.case.kind == Kind::OddPrime && !self.is_small() && self.case.n.bits() <= SAFE_BITS
    }

    /// For an odd n: whether 4 divides n − 1, so that the test needs a squaring.
    fn needs_squaring(&self) -> bool {
        !self.case.n.bit(1)
    }

    fn was_stopped(&self) -> bool {
        let Answer::Failed(name) = self.answer else {
            return false;
        };
        let name = name.to_ascii_lowercase();
        name.contains("interrupt") || name.contains("timeout")
    }
}

pub(crate) struct Finding<'a> {
    pub cause: Cause,
    /// The wrong answers that it explains, in the order of the list. Never empty.
    pub evidence: Vec<Trial<'a>>,
}

/// Every wrong answer, under its likely cause.
pub(crate) fn diagnose<'a>(trials: &[Trial<'a>]) -> Vec<Finding<'a>> {
    let pattern = Pattern::of(trials);
    let mut findings: Vec<Finding> = Vec::new();
    for &trial in trials.iter().filter(|trial| trial.is_wrong()) {
        let cause = pattern.explain(&trial);
        match findings.binary_search_by_key(&cause, |finding| finding.cause) {
            Ok(place) => findings[place].evidence.push(trial),
            Err(place) => {
                let evidence = vec![trial];
                findings.insert(place, Finding { cause, evidence });
            }
        }
    }
    findings
}

/// What the answers show when they are taken together.
struct Pattern {
    is_reversed: bool,
    crashes_on_plain_primes: bool,
    /// Why it calls plain primes composite, if it does.
    rejection: Option<Cause>,
    /// Why it calls many composites prime, if it does.
    acceptance: Option<Cause>,
    /// The length of the first large prime that goes wrong for no other reason.
    failing_bits: Option<u64>,
}

impl Pattern {
    fn of(trials: &[Trial]) -> Self {
        let opposite = |is_meant: &dyn Fn(&Trial) -> bool| {
            trials
                .iter()
                .filter(|trial| trial.is_opposite() && is_meant(trial))
                .count()
        };
        let fails_before_loop = |trial: &Trial| trial.is_plain_prime() && !trial.needs_squaring() && trial.is_wrong();
        let rejection = if trials.iter().any(fails_before_loop) {
            Some(Cause::RejectsPrimes)
        } else if opposite(&|trial| trial.is_plain_prime()) > 0 {
            Some(Cause::LoopOneShort)
        } else {
            None
        };
        // One composite can pass a right program by bad luck, so a pattern needs two.
        let is_carmichael = |trial: &Trial| trial.case.kind == Kind::Carmichael;
        let acceptance = if opposite(&|trial| trial.case.kind == Kind::OtherComposite) >= 2 {
            Some(Cause::AcceptsComposites)
        } else if opposite(&|trial| is_carmichael(trial) && trial.case.reaches_one_last) >= 2 {
            Some(Cause::FermatOnly)
        } else if opposite(&is_carmichael) >= 2 {
            Some(Cause::AnyOnePasses)
        } else if opposite(&|trial| trial.case.kind == Kind::Square) >= 2 {
            Some(Cause::SquaresPass)
        } else {
            None
        };
        let is_unexplained = |trial: &&Trial| {
            let is_large_prime = trial.case.is_prime && trial.case.n.bits() > SAFE_BITS;
            is_large_prime && trial.is_wrong() && !trial.was_stopped() && !explains(rejection, trial)
        };
        Self {
            is_reversed: trials.len() >= FEWEST_TO_REVERSE && opposite(&|_| true) * 4 >= trials.len() * 3,
            crashes_on_plain_primes: trials
                .iter()
                .any(|trial| trial.is_plain_prime() && trial.answer.says_prime().is_none()),
            rejection,
            acceptance,
            failing_bits: trials
                .iter()
                .filter(is_unexplained)
                .map(|trial| trial.case.n.bits())
                .min(),
        }
    }

    fn explain(&self, trial: &Trial) -> Cause {
        let has_crashed = !trial.is_opposite();
        match trial.case.kind {
            _ if trial.was_stopped() => Cause::TooSlow,
            _ if has_crashed && self.crashes_on_plain_primes => Cause::Crashes,
            _ if !has_crashed && self.is_reversed => Cause::Reversed,
            Kind::BelowTwo => Cause::BelowTwo,
            Kind::Even => Cause::Even,
            _ if has_crashed && trial.case.n == 3u8.into() => Cause::NoBaseToDraw,
            _ if has_crashed => self.size_cause(trial).unwrap_or(Cause::Crashes),
            Kind::OddPrime => match self.rejection {
                Some(cause) if explains(self.rejection, trial) => cause,
                _ => self.size_cause(trial).unwrap_or(Cause::BaseNotReduced),
            },
            _ => self.explain_pass(trial),
        }
    }

    /// Why an odd composite was called prime.
    fn explain_pass(&self, trial: &Trial) -> Cause {
        let kind = trial.case.kind;
        let is_square = trial.case.factors.0.iter().all(|(_, exponent)| exponent % 2 == 0);
        match self.acceptance {
            Some(Cause::AcceptsComposites) => Cause::AcceptsComposites,
            Some(Cause::FermatOnly) if !matches!(kind, Kind::Square | Kind::OtherComposite) => Cause::FermatOnly,
            Some(Cause::AnyOnePasses) if matches!(kind, Kind::Carmichael | Kind::FermatPseudoprime) => {
                Cause::AnyOnePasses
            }
            Some(Cause::SquaresPass) if is_square => Cause::SquaresPass,
            _ if kind == Kind::StrongPseudoprime && *trial.answer == Answer::Prime => Cause::PastTheBound,
            _ => Cause::FewBases,
        }
    }

    /// The arithmetic that fails where this program starts to, if this number is that large.
    fn size_cause(&self, trial: &Trial) -> Option<Cause> {
        let bits = self.failing_bits.filter(|&bits| trial.case.n.bits() >= bits)?;
        Some(match bits {
            ..=26 => Cause::Overflow32,
            27..=31 => Cause::FloatProduct,
            32..=53 => Cause::Overflow64,
            54..=64 => Cause::FloatDivision,
            _ => Cause::WordSized,
        })
    }
}

/// Whether the reason for rejecting plain primes accounts for this prime too.
fn explains(rejection: Option<Cause>, trial: &Trial) -> bool {
    match rejection {
        Some(Cause::LoopOneShort) => trial.is_opposite() && trial.needs_squaring(),
        Some(_) => trial.is_opposite(),
        None => false,
    }
}
