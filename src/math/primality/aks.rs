//! The AKS test: n is prime exactly when (x + a)ⁿ ≡ xⁿ + a, and a few cases modulo xʳ − 1 are enough to tell.
//!
//! M. Agrawal, N. Kayal and N. Saxena, "PRIMES is in P", Annals of Mathematics 160 (2004).

use num_bigint::BigUint;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

use super::description::{Description, Run};
use super::perfect_power;
use crate::math::arithmetic::{CyclicRing, log2, remainder};
use crate::math::observer::{Observer, Silent};
use crate::math::{Progress, Stopped, Verdict, Watch};

pub(super) const DESCRIPTION: Description = Description {
    name: "aks",
    is_for_any_n: false,
    is_open_ended: true,
    run: Run::WithoutBases(|n, watch| test(n, watch, &mut Silent)),
};

/// For a longer n a polynomial has over 2²⁷ bits, and one congruence would take days and exhaust a browser's memory.
const LONGEST_COMPARED_BITS: u64 = 511;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Step {
    PerfectPower { root: BigUint, exponent: u32 },
    ChoseR { r: u32, order_bound: u32 },
    SmallFactor(u32),
    NoLargerThanR,
    Congruences { count: u32, totient: u32 },
    CongruenceFails { a: u32 },
}

/// Always right. Progress counts congruences, and stays at 0 during the steps before them.
pub(crate) fn test(n: &BigUint, watch: &mut dyn Watch, observer: &mut impl Observer<Step>) -> Result<Verdict, Stopped> {
    if let Some(verdict) = Verdict::at_sight(n) {
        return Ok(verdict);
    }
    let preparing = Progress::open_ended(0);
    let power = perfect_power::find(n, &mut |_| watch.keep_going(preparing), &mut Silent);
    if let Some((root, exponent)) = power.map_err(|_| Stopped { progress: preparing })? {
        observer.note(|| Step::PerfectPower { root, exponent });
        return Ok(Verdict::Composite);
    }

    let log_n = log2(n);
    // Just below a power of two, the float logarithm rounds up to the length in bits.
    let order_bound = ((log_n * log_n) as u32).min((n.bits() * n.bits() - 1) as u32);
    // The order of n mod r is below r, so no smaller r can do.
    let mut r = order_bound + 2;
    while !order_exceeds(remainder(n, r), r, order_bound, watch)? {
        r += 1;
    }
    observer.note(|| Step::ChoseR { r, order_bound });

    // The least a with 1 < gcd(a, n) < n is the least divisor of n.
    for a in 2..=r {
        if *n == a.into() {
            observer.note(|| Step::NoLargerThanR);
            return Ok(Verdict::Prime);
        }
        if remainder(n, a) == 0 {
            observer.note(|| Step::SmallFactor(a));
            return Ok(Verdict::Composite);
        }
        if a % 4096 == 0 {
            watch.check(preparing)?;
        }
    }

    let totient = totient(r);
    let count = (f64::from(totient).sqrt() * log_n) as u32;
    observer.note(|| Step::Congruences { count, totient });
    if is_too_long(n) {
        return Err(Stopped {
            progress: Progress::of(0, count.into()),
        });
    }
    let ring = CyclicRing::new(n, r as usize);
    for a in 1..=count {
        let mut pause = || watch.check(Progress::of(u64::from(a - 1), count.into()));
        pause()?;
        if ring.power_of_linear(a, pause)? != right_side(n, r, a) {
            observer.note(|| Step::CongruenceFails { a });
            return Ok(Verdict::Composite);
        }
    }
    Ok(Verdict::Prime)
}

/// Whether the test stops before its congruences, however much time it has.
pub(crate) fn is_too_long(n: &BigUint) -> bool {
    n.bits() > LONGEST_COMPARED_BITS
}

/// xⁿ + a modulo (xʳ − 1, n), for n coprime to r.
pub(crate) fn right_side(n: &BigUint, r: u32, a: u32) -> Vec<BigUint> {
    let mut coefficients = vec![BigUint::ZERO; r as usize];
    coefficients[0] = BigUint::from(a) % n;
    coefficients[remainder(n, r) as usize] = 1u8.into();
    coefficients
}

/// Whether `unit` is coprime to r, with none of its first `bound` powers equal to 1 mod r.
fn order_exceeds(unit: u32, r: u32, bound: u32, watch: &mut dyn Watch) -> Result<bool, Stopped> {
    // The order divides φ(r), which rules out most r without a search.
    if unit.gcd(&r) != 1 || totient(r) <= bound {
        return Ok(false);
    }
    let mut power = 1;
    for exponent in 1..=bound {
        power = power * u64::from(unit) % u64::from(r);
        if power == 1 {
            return Ok(false);
        }
        if exponent % (1 << 16) == 0 {
            watch.check(Progress::open_ended(0))?;
        }
    }
    Ok(true)
}

fn totient(r: u32) -> u32 {
    let mut totient = r;
    let mut rest = r;
    for prime in 2..=r.isqrt() {
        if rest.is_multiple_of(prime) {
            totient -= totient / prime;
            while rest.is_multiple_of(prime) {
                rest /= prime;
            }
        }
    }
    if rest > 1 { totient - totient / rest } else { totient }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Unwatched;

    fn steps_before_any_congruence(n: u32) -> Vec<Step> {
        let mut steps = Vec::new();
        let mut watch = |progress: Progress| progress.total.is_none();
        // A small n may be decided before the watch stops it, so the answer is of no interest.
        let _ = test(&n.into(), &mut watch, &mut |step| steps.push(step));
        steps
    }

    /// The expected figures are PARI/GP's, from `znorder` and `eulerphi`.
    #[test]
    fn chooses_the_published_parameters() {
        for (n, order_bound, r, totient, count) in [
            (31, 24, 29, 28, 26),
            (127, 48, 53, 52, 50),
            (2027, 120, 149, 148, 133),
            (15485863, 570, 577, 576, 573),
        ] {
            let expected = [Step::ChoseR { r, order_bound }, Step::Congruences { count, totient }];
            assert_eq!(steps_before_any_congruence(n), expected);
        }
    }

    /// PARI/GP's sum of the least r with `znorder(Mod(n, r))` above log₂² n, over the odd n that are not powers.
    #[test]
    fn r_is_the_least_that_will_do() {
        let chosen_r = |n| match steps_before_any_congruence(n)[0] {
            Step::ChoseR { r, .. } => r,
            _ => 0,
        };
        assert_eq!((5..1000).step_by(2).map(chosen_r).sum::<u32>(), 41_211);
    }

    #[test]
    fn the_totient_counts_the_units() {
        for r in 2..500u32 {
            let units = (1..r).filter(|unit| unit.gcd(&r) == 1).count();
            assert_eq!(totient(r) as usize, units, "{r}");
        }
    }

    #[test]
    fn a_prime_must_pass_every_congruence() {
        let mut heard = Vec::new();
        let mut listen = |progress| {
            heard.push(progress);
            true
        };
        assert_eq!(test(&31u8.into(), &mut listen, &mut Silent), Ok(Verdict::Prime));
        heard.dedup();
        assert_eq!(heard, (0..26).map(|done| Progress::of(done, 26)).collect::<Vec<_>>());
    }

    #[test]
    fn the_order_bound_is_not_rounded_up() {
        let mut first = None;
        test(
            &(u128::MAX >> 1).into(),
            &mut |progress: Progress| progress.total.is_none(),
            &mut |step| first = first.take().or(Some(step)),
        )
        .unwrap_err();
        assert!(
            matches!(first, Some(Step::ChoseR { order_bound: 16128, .. })),
            "{first:?}"
        );
    }

    #[test]
    fn a_congruence_catches_a_composite_with_no_small_factor() {
        let mut last = None;
        let verdict = test(&(1009u32 * 1013).into(), &mut Unwatched, &mut |step| last = Some(step));
        assert_eq!(
            (verdict, last),
            (Ok(Verdict::Composite), Some(Step::CongruenceFails { a: 1 }))
        );
        assert_eq!(test(&2027u32.into(), &mut Unwatched, &mut Silent), Ok(Verdict::Prime));
    }
}
