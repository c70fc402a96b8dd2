//! Timing tests on numbers.

use std::hint::black_box;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::timing::{Contestant, Plan, Samples, alternate};
use super::{Bases, Context, Job};
use crate::math::{Progress, Test, Unwatched, Verdict};

const ONE_SAMPLE: Plan = Plan {
    warm_up_ms: 0.0,
    usual_ms: 0.0,
    patient_ms: 0.0,
    budget_ms: 0.0,
};
/// Each update makes the page draw, which takes a core.
const UPDATE_INTERVAL_MS: f64 = 400.0;

/// One test on one number. As a job, it gives the verdict and a single sample. That shows whether the test
/// fits its budget, and so can go on to [`Alternate`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Measure {
    pub test: Test,
    pub n: BigUint,
    pub bases: Bases,
    pub budget_ms: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Measurement {
    Finished { verdict: Verdict, samples: Samples },
    RanOut { progress: Progress, elapsed_ms: f64 },
}

impl Measurement {
    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Finished { verdict, .. } => *verdict,
            Self::RanOut { .. } => Verdict::Undecided,
        }
    }

    pub fn samples(&self) -> Option<&Samples> {
        match self {
            Self::Finished { samples, .. } => Some(samples),
            Self::RanOut { .. } => None,
        }
    }

    /// For a run that was cut short: how long all its steps would take at the same pace.
    pub fn estimate_ms(&self) -> Option<f64> {
        let Self::RanOut { progress, elapsed_ms } = *self else {
            return None;
        };
        let total = progress.total?;
        (progress.done > 0).then(|| elapsed_ms * total as f64 / progress.done as f64)
    }
}

impl Measure {
    fn contestant(&self, bases: Vec<BigUint>, first_ms: f64) -> Contestant<'_> {
        let run = move || {
            black_box(black_box(self.test).run(black_box(&self.n), black_box(&bases), &mut Unwatched)).ok();
        };
        Contestant::new(run).after_run_of(first_ms)
    }
}

impl Job for Measure {
    const NAME: &'static str = "measure";
    type Update = ();
    type Output = Measurement;

    fn run(self, context: &mut Context<'_, ()>) -> Measurement {
        let bases = self.bases.for_n(&self.n);
        context.allow(self.budget_ms);
        let started_ms = context.now_ms();
        let outcome = self.test.run(&self.n, &bases, context);
        let elapsed_ms = context.now_ms() - started_ms;
        let verdict = match outcome {
            Ok(verdict) => verdict,
            Err(stopped) => {
                let progress = stopped.progress;
                return Measurement::RanOut { progress, elapsed_ms };
            }
        };
        let alone = vec![self.contestant(bases, elapsed_ms)];
        let samples = alternate(&|| context.now_ms(), alone, ONE_SAMPLE, &mut |_| {}).remove(0);
        Measurement::Finished { verdict, samples }
    }
}

/// A test that is known to finish.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entrant {
    pub job: Measure,
    pub first_ms: f64,
}

/// Times its entrants in turn, all in one worker: two workers on two cores would disturb one another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Alternate {
    pub entrants: Vec<Entrant>,
    pub plan: Plan,
}

impl Job for Alternate {
    const NAME: &'static str = "alternate";
    /// The samples so far.
    type Update = Vec<Samples>;
    /// In the order of the entrants.
    type Output = Vec<Samples>;

    fn run(self, context: &mut Context<'_, Vec<Samples>>) -> Vec<Samples> {
        let mut contestants = Vec::new();
        for Entrant { job, first_ms } in &self.entrants {
            contestants.push(job.contestant(job.bases.for_n(&job.n), *first_ms));
        }
        let mut updated_ms = context.now_ms();
        let mut update = |samples: &[Samples]| {
            if context.now_ms() >= updated_ms + UPDATE_INTERVAL_MS {
                context.send(&samples.to_vec());
                updated_ms = context.now_ms();
            }
        };
        alternate(&|| context.now_ms(), contestants, self.plan, &mut update)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::context::TickingHost;

    fn measure(test: Test) -> Measure {
        Measure {
            test,
            n: 15485863u32.into(),
            bases: Bases::Random { rounds: 5, seed: 1 },
            budget_ms: 250.0,
        }
    }

    #[test]
    fn a_test_that_outlasts_its_budget_says_how_far_it_got() {
        let Measurement::RanOut { progress, .. } = TickingHost::run(100.0, measure(Test::Aks)) else {
            panic!("it finished")
        };
        assert_eq!(progress.total, Some(573));
        assert!((1..573).contains(&progress.done));
    }

    #[test]
    fn measuring_once_gives_the_verdict_and_one_sample() {
        let job = Measure {
            budget_ms: f64::INFINITY,
            ..measure(Test::Fermat)
        };
        let measurement = TickingHost::run(100.0, job);
        assert_eq!(measurement.verdict(), Verdict::ProbablePrime);
        assert_eq!(measurement.samples().unwrap().times_ms.len(), 1);
    }
}
