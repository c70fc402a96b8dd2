//! Atkin and Morain's elliptic-curve primality proving.
//!
//! If a curve mod n has a point of prime order q > (n^¼ + 1)², then n is prime. So n rests on a smaller q, that q on a
//! smaller one, and so on down to 2⁶⁴. The prover first finds the whole chain, from the numbers of points alone. Then
//! it builds a curve for each link, and hands the result to the verifier.
//!
//! A. O. L. Atkin and F. Morain, "Elliptic curves and primality proving", Mathematics of Computation 61 (1993).

mod chain;
mod class_group;
mod class_polynomial;
mod complex;
mod cornacchia;
mod cost;
mod curve;
mod descent;
mod discriminants;
mod genus;
mod invariants;
mod modular;
mod orders;
mod points;
mod polynomial;
mod prime_roots;
mod root_finding;
mod search;
pub(crate) mod small_step;
mod smooth;
mod snag;
mod square_roots;
#[cfg(test)]
mod tests;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use self::chain::FLOOR_BITS;
pub(crate) use self::chain::{Chain, Link};
use self::descent::Descent;
use super::candidate::Candidate;
use super::observer::{Observer, Silent};
use super::primality::{baillie_psw, miller_rabin};
use super::small_primes::primes_up_to;
use super::{Progress, Stopped, Verdict, Watch};

/// How an attempt at a proof ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Outcome {
    /// n is below 4, or even.
    AtSight(Verdict),
    /// The verifier accepted [`Chain::proof`]. A prime below 2⁶⁴ has a chain with no links.
    Proved(Chain),
    Composite(Reason),
    /// n passed Baillie–PSW, but no proof was found. No such n is known.
    GaveUp,
}

/// How n was shown to be composite, before any curve was looked for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reason {
    /// This base is a Miller–Rabin witness.
    Witness(u32),
    /// n passed base 2 but failed the strong Lucas test.
    StrongLucas,
}

impl Outcome {
    pub fn verdict(&self) -> Verdict {
        match self {
            Self::AtSight(verdict) => *verdict,
            Self::Proved(_) => Verdict::Prime,
            Self::Composite(_) => Verdict::Composite,
            Self::GaveUp => Verdict::Undecided,
        }
    }
}

/// What has just happened, and all the work so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Report {
    pub event: Event,
    /// [`resume`] goes on from here.
    pub chain: Chain,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Event {
    /// The chain gained its last link.
    Descended,
    /// The chain lost a link whose q led nowhere.
    BackedUp,
    /// No curve suited the lowest number, so more discriminants will be tried for it.
    Widened,
    /// One more link has its curve. They are built from the top down.
    BuiltCurve,
    /// Every link has its curve, and the verifier is starting.
    Verifying,
}

/// `Proved` and `Composite` are always right. The same n always gets the same proof.
///
/// Progress is [`Chain::progress`].
pub(crate) fn prove(
    n: &BigUint,
    watch: &mut dyn Watch,
    observer: &mut impl Observer<Report>,
) -> Result<Outcome, Stopped> {
    resume(Chain::new(n), watch, observer)
}

/// Goes on from the chain of any [`Report`]. The links and curves in it are not looked for again.
pub(crate) fn resume(
    chain: Chain,
    watch: &mut dyn Watch,
    observer: &mut impl Observer<Report>,
) -> Result<Outcome, Stopped> {
    run(chain, watch, &mut |event, chain| {
        observer.note(|| Report {
            event,
            chain: chain.clone(),
        });
    })
}

/// [`resume`] without a type parameter, so that it is compiled once.
fn run(chain: Chain, watch: &mut dyn Watch, report: &mut dyn FnMut(Event, &Chain)) -> Result<Outcome, Stopped> {
    if let Some(verdict) = Verdict::at_sight(&chain.n) {
        return Ok(Outcome::AtSight(verdict));
    }
    if chain.links.is_empty()
        && let Some(reason) = with_progress(watch, &|_| chain.progress(), &|watch| why_composite(&chain.n, watch))?
    {
        return Ok(Outcome::Composite(reason));
    }

    let mut descent = Descent::new(chain);
    while let Some(event) = descent.advance(watch)? {
        report(event, &descent.chain);
    }
    let chain = descent.chain;
    let Some(proof) = chain.proof() else {
        return Ok(Outcome::GaveUp);
    };

    report(Event::Verifying, &chain);
    let progress = |steps: Progress| chain.progress_with_verified(steps.done as usize);
    Ok(match with_progress(watch, &progress, &|watch| proof.verify(watch))? {
        Ok(()) => Outcome::Proved(chain),
        Err(_) => Outcome::GaveUp,
    })
}

/// Fixed bases settle an odd n below the floor. Above it, this is Baillie–PSW.
fn why_composite(n: &BigUint, watch: &mut dyn Watch) -> Result<Option<Reason>, Stopped> {
    watch.check(Progress::open_ended(0))?;
    let candidate = Candidate::new(n).expect("n is odd");
    let is_witness = |&base: &u32| {
        let base = candidate.modulus.small(base.into());
        !candidate.is_useless_base(&base) && !miller_rabin::passes(&candidate, &base)
    };
    let is_small = n.bits() <= FLOOR_BITS;
    let bases = primes_up_to(if is_small { 37 } else { 2 });
    if let Some(base) = bases.into_iter().find(is_witness) {
        return Ok(Some(Reason::Witness(base)));
    }
    let passes = is_small || baillie_psw::passes_strong_lucas(&candidate, watch, &mut Silent)?;
    Ok((!passes).then_some(Reason::StrongLucas))
}

/// Runs work that counts its progress in other units, and tells the watch of it in the prover's.
fn with_progress<T>(
    watch: &mut dyn Watch,
    convert: &dyn Fn(Progress) -> Progress,
    work: &dyn Fn(&mut dyn Watch) -> Result<T, Stopped>,
) -> Result<T, Stopped> {
    work(&mut |progress| watch.keep_going(convert(progress))).map_err(|stopped| Stopped {
        progress: convert(stopped.progress),
    })
}
