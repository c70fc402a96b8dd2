//! Timing each test on longer and longer primes: once to find the shape of the curves, then in turn to sharpen them.

use std::rc::Rc;

use super::contestants::Contestant;
use super::fit::{Fit, Point, fit};
use crate::jobs::Bases;
use crate::jobs::measure::Measure;
use crate::jobs::timing::{FEWEST_SAMPLES, Plan, Samples};
use crate::math::sample_primes::sample_primes;
use crate::math::{BigUint, Progress, Test};
use crate::ui::pages::race::conditions::Stewards;
use crate::ui::pages::race::timed::Timed;
use crate::ui::work::{Failure, Publisher};

/// It is short, so that the whole chart is there within a few seconds.
pub const BUDGET_MS: f64 = 300.0;
/// Once it is, a test that the reader has added may go on for this long.
pub const ADDED_BUDGET_MS: f64 = 1500.0;

/// A first timing this many times the one before is taken again, if it is under [`QUICK_MS`].
const DOUBTFUL_JUMP: f64 = 2.0;
const QUICK_MS: f64 = 10.0;

/// Every run that fitted its budget gets enough turns for an interval, and the quick ones get a few more.
const PLAN: Plan = Plan {
    warm_up_ms: 0.0,
    usual_ms: 15.0,
    patient_ms: 15.0,
    budget_ms: f64::INFINITY,
};

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub contestants: Vec<Contestant>,
    pub rounds: usize,
    pub seed: u64,
}

#[derive(Clone, PartialEq)]
pub struct Curve {
    pub contestant: Contestant,
    /// In order of length. Only the last can have run out of time.
    pub timings: Vec<Rc<Timed>>,
}

impl Curve {
    pub fn points(&self) -> Vec<Point<'_>> {
        let points = self.timings.iter().filter_map(|timed| {
            Some(Point {
                bits: timed.job.n.bits() as f64,
                samples: timed.measurement.samples()?,
            })
        });
        points.collect()
    }

    pub fn unfinished(&self) -> Option<&Timed> {
        self.timings
            .last()
            .map(AsRef::as_ref)
            .filter(|timed| timed.has_run_out())
    }

    /// Whether the next timing may have been interrupted, and is worth taking again.
    fn is_doubtful(&self, next: &Timed) -> bool {
        let last_ms = self.timings.last().map_or(0.0, |last| last.least_ms());
        if next.has_run_out() {
            // One interruption must not end a quick curve.
            last_ms < QUICK_MS
        } else {
            next.least_ms() < QUICK_MS && next.least_ms() > DOUBTFUL_JUMP * last_ms
        }
    }

    pub fn fit(&self) -> Option<Fit> {
        fit(&self.points(), self.contestant.law)
    }
}

#[derive(Clone, PartialEq)]
pub struct Climb {
    pub curves: Vec<Curve>,
    /// Whether every curve has reached its end. The times go on sharpening after that.
    pub has_shape: bool,
    pub seed: u64,
    pub was_hidden: bool,
}

impl Climb {
    pub fn curve(&self, test: Test) -> Option<&Curve> {
        self.curves.iter().find(|curve| curve.contestant.test == test)
    }

    /// Test by test, so that the lengths that make up a slope are neighbours.
    pub fn timings(&self) -> impl Iterator<Item = &Timed> {
        self.curves.iter().flat_map(|curve| &curve.timings).map(AsRef::as_ref)
    }

    /// Takes one [`Samples`] for each of [`Self::timings`] that has not run out of time.
    fn replace_samples(&mut self, all: Vec<Samples>) {
        let timings = self.curves.iter_mut().flat_map(|curve| &mut curve.timings);
        for (timed, samples) in timings.filter(|timed| !timed.has_run_out()).zip(all) {
            Rc::make_mut(timed).replace_samples(samples);
        }
    }
}

pub async fn run(entry: Entry, publisher: Publisher<Climb>) -> Result<(), Failure> {
    let no_timings = |&contestant: &Contestant| Curve {
        contestant,
        timings: Vec::new(),
    };
    let mut climb = Climb {
        curves: entry.contestants.iter().map(no_timings).collect(),
        has_shape: false,
        seed: entry.seed,
        was_hidden: false,
    };
    publisher.publish(climb.clone());
    let stewards = Stewards::ready().await;
    let show = |climb: &mut Climb| {
        climb.was_hidden = stewards.was_hidden();
        publisher.publish(climb.clone());
    };
    let Entry { rounds, seed, .. } = entry;
    let primes: Vec<BigUint> = sample_primes().collect();
    let extend = async |curve: &mut Curve, budget_ms: f64| -> Result<(), Failure> {
        let job = Measure {
            test: curve.contestant.test,
            n: primes[curve.timings.len()].clone(),
            bases: Bases::Random { rounds, seed },
            budget_ms,
        };
        let mut timed = stewards.time_once(job.clone()).await?;
        if curve.is_doubtful(&timed) {
            let again = stewards.time_once(job).await?;
            if again.least_ms() < timed.least_ms() {
                timed = again;
            }
        }
        curve.timings.push(Rc::new(timed));
        Ok(())
    };
    let can_extend = |curve: &Curve| curve.unfinished().is_none() && curve.timings.len() < primes.len();

    let steps = (primes.len() + FEWEST_SAMPLES) as u64;
    for length in 0..primes.len() {
        for curve in &mut climb.curves {
            if can_extend(curve) {
                extend(curve, BUDGET_MS).await?;
            }
        }
        climb.has_shape = length + 1 == primes.len();
        publisher.progress(Progress::of(length as u64, steps));
        show(&mut climb);
    }

    for index in 0..climb.curves.len() {
        let curve = &mut climb.curves[index];
        if curve.contestant.is_added() && curve.unfinished().is_some() {
            curve.timings.pop();
            while can_extend(curve) {
                extend(curve, ADDED_BUDGET_MS).await?;
            }
            show(&mut climb);
        }
    }

    let entrants = climb.timings().filter_map(Timed::entrant).collect();
    let mut sharpen = |all: Vec<Samples>| {
        let turns = all.iter().map(|samples| samples.times_ms.len()).min().unwrap_or(0);
        publisher.progress(Progress::of((primes.len() + turns) as u64, steps));
        climb.replace_samples(all);
        show(&mut climb);
    };
    stewards.alternate(entrants, PLAN, &mut sharpen).await
}
