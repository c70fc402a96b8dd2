//! RSA with a composite in place of a prime.
//!
//! The attack on each key has a limit in steps, not in time, so the outcome is the same on every machine.

use std::iter::repeat_with;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use serde::{Deserialize, Serialize};

use super::rsa::{USUAL_EXPONENT, is_composite, primes_from};
use super::{Context, Job};
use crate::math::factor::Factors;
use crate::math::random::coprime_bases;
use crate::math::rsa::Key;
use crate::math::{Progress, RandomSource, SeededRandom, Test, Unwatched, Verdict};

/// Builds a key with `impostor` as p, and another with a real prime of the same length, and attacks both.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TryImpostor {
    /// From 8 to 1,024 bits.
    pub impostor: BigUint,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Comparison {
    pub is_composite: bool,
    /// Whether 64 bases coprime to it all pass Fermat's test. Any other composite does that with chance under 2⁻⁶⁴.
    pub is_carmichael: bool,
    /// Whether its key decrypts with every odd prime q that does not divide it. Judged from 64 units, likewise.
    pub works_with_any_q: bool,
    pub base_two_passes_fermat: bool,
    pub base_two_passes_miller_rabin: bool,
    /// The steps of Pollard's method that each attack may take.
    pub step_limit: u64,
    pub honest_key: Trial,
    pub false_key: Trial,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub p: BigUint,
    pub modulus: BigUint,
    /// Of [`TryImpostor::MESSAGES`].
    pub decrypted: u32,
    /// What [`TryImpostor::EXAMPLE`] becomes when it is encrypted and decrypted.
    pub example: BigUint,
    /// `None` if the attack reached its limit.
    pub factoring: Option<Factoring>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Factoring {
    pub factors: Factors,
    /// Steps of Pollard's method, without the last short batch before each factor.
    pub steps: u64,
}

impl TryImpostor {
    pub const MESSAGES: u32 = 40;
    /// A message that is below every modulus.
    pub const EXAMPLE: u32 = 65;

    /// A step costs more on a longer modulus, so fewer are allowed.
    fn step_limit(&self) -> u64 {
        match self.impostor.bits() {
            ..=64 => 1_000_000,
            65..=256 => 250_000,
            _ => 50_000,
        }
    }

    /// q − 1 is even, so ed − 1 is a multiple of 2(p − 1). If that power of every unit is 1, then no odd square
    /// divides p, and every message comes back unless 4 divides p.
    fn works_with_any_q(&self) -> bool {
        let p = &self.impostor;
        let exponent = (p - 1u8) * 2u8;
        // `coprime_bases` gives none for an even number.
        let random: &mut dyn RandomSource = &mut SeededRandom::new(1);
        let units = repeat_with(|| random.below(p)).filter(|value| value.gcd(p).is_one());
        !p.is_multiple_of(&4u8.into()) && units.take(64).all(|unit| unit.modpow(&exponent, p).is_one())
    }

    fn passes(&self, test: Test, bases: &[BigUint]) -> bool {
        test.run(&self.impostor, bases, &mut Unwatched) == Ok(Verdict::ProbablePrime)
    }
}

impl Job for TryImpostor {
    const NAME: &'static str = "impostor";
    type Update = ();
    type Output = Comparison;

    fn run(self, context: &mut Context<'_, ()>) -> Comparison {
        let impostor = &self.impostor;
        let mut primes = primes_from(impostor.bits(), 1).filter(|prime| prime != impostor);
        let q = primes.next().expect("the primes never run out");
        let honest = primes.find(|prime| *prime != q).expect("the primes never run out");
        let step_limit = self.step_limit();
        let is_composite = is_composite(impostor);
        let units = coprime_bases(impostor, 64, &mut SeededRandom::new(1));
        let base_two = [BigUint::from(2u8)];
        Comparison {
            is_composite,
            is_carmichael: is_composite && self.passes(Test::Fermat, &units),
            works_with_any_q: self.works_with_any_q(),
            base_two_passes_fermat: self.passes(Test::Fermat, &base_two),
            base_two_passes_miller_rabin: self.passes(Test::MillerRabin, &base_two),
            step_limit,
            honest_key: try_key(&honest, &q, step_limit, context),
            false_key: try_key(impostor, &q, step_limit, context),
        }
    }
}

fn try_key(p: &BigUint, q: &BigUint, step_limit: u64, context: &mut Context<'_, ()>) -> Trial {
    let key = Key::with_exponent_from(p, q, &USUAL_EXPONENT.into()).expect("p and q differ, and are not too long");
    let random: &mut dyn RandomSource = &mut SeededRandom::new(1);
    let messages = (0..TryImpostor::MESSAGES).map(|_| random.below(&key.modulus));
    let decrypted = messages.filter(|message| key.private(&key.public(message)) == *message);
    Trial {
        p: p.clone(),
        decrypted: decrypted.count() as u32,
        example: key.private(&key.public(&TryImpostor::EXAMPLE.into())),
        factoring: attack(&key.modulus, step_limit, context),
        modulus: key.modulus,
    }
}

fn attack(modulus: &BigUint, step_limit: u64, context: &mut Context<'_, ()>) -> Option<Factoring> {
    let mut steps = 0;
    let mut steps_on_this_part = 0;
    let mut within_limit = |progress: Progress| {
        // Only Pollard's method has no known total. It counts from 0 again for each part that it splits.
        if progress.total.is_none() {
            steps += progress.done.saturating_sub(steps_on_this_part);
            steps_on_this_part = progress.done;
        }
        context.report(Progress::open_ended(steps));
        steps < step_limit
    };
    let factors = Factors::of(modulus, &mut within_limit).ok()?;
    Some(Factoring { factors, steps })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::context::TickingHost;

    const CARMICHAEL: u64 = 3_825_123_056_546_413_051;

    fn compare(impostor: u64, tick_ms: f64) -> Comparison {
        let impostor = impostor.into();
        TickingHost::run(tick_ms, TryImpostor { impostor })
    }

    /// 341 = 11 · 31 is not a Carmichael number, but with q = 487 its key happens to work.
    #[test]
    fn a_key_that_still_decrypts_need_not_be_carmichael() {
        for (impostor, is_carmichael, decrypted) in [(561, true, 40), (341, false, 40), ((1 << 32) + 1, false, 0)] {
            let comparison = compare(impostor, 1.0);
            assert_eq!(comparison.is_carmichael, is_carmichael, "{impostor}");
            assert_eq!(comparison.honest_key.decrypted, 40, "{impostor}");
            assert_eq!(comparison.false_key.decrypted, decrypted, "{impostor}");
        }
    }

    /// PARI/GP lists the composites p for which `issquarefree(p) && 2 * (p - 1) % lcm(znstar(p)[2]) == 0`.
    #[test]
    fn some_composites_work_with_any_q() {
        let works = |p: &u32| {
            let impostor = BigUint::from(*p);
            is_composite(&impostor) && TryImpostor { impostor }.works_with_any_q()
        };
        let found: Vec<u32> = (128..2000).filter(works).collect();
        assert_eq!(found, [435, 561, 703, 946, 1105, 1729, 1891]);
    }

    /// The factors are PARI/GP's.
    #[test]
    fn only_the_false_key_is_factored_however_slow_the_machine() {
        let an_hour_ms = 3_600_000.0;
        let slow = compare(CARMICHAEL, an_hour_ms);
        assert_eq!(slow, compare(CARMICHAEL, 0.0));
        assert_eq!(slow.honest_key.factoring, None);
        let factors = slow.false_key.factoring.unwrap().factors;
        assert_eq!(factors.small_primes(), [149_491, 747_451, 34_233_211]);
    }
}
