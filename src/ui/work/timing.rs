//! Timing a test, wherever it has to run.

use std::cell::Cell;
use std::pin::pin;

use futures::future::{Either, select};
use gloo_timers::future::TimeoutFuture;

use super::parallel::{self, ParallelRun};
use super::{Failure, pool};
use crate::jobs::measure::{Measure, Measurement};
use crate::jobs::timing::Samples;
use crate::math::{BigUint, Progress, Test, Verdict};
use crate::ui::browser::now_ms;

/// Long enough for the coarsest browser clock.
const BATCH_MS: f64 = 20.0;
/// What a run is taken to have lasted if the clock did not move: half of the finest tick.
const UNSEEN_MS: f64 = 0.05;
/// Starting the workers takes a moment that is not the test's, so the first run gets at least this long.
const LEAST_FIRST_RUN_MS: f64 = 1000.0;
/// Starting the workers would be much of a run this short.
const SHORT_RUN_MS: f64 = 200.0;

/// The verdict and a single sample.
pub async fn time_once(job: &Measure) -> Result<Measurement, Failure> {
    if job.test == Test::MillerRabinParallel {
        time_across_workers(job).await
    } else {
        pool::run(job, |_| {}).await
    }
}

/// Runs of the parallel test, one straight after another.
#[derive(Clone, PartialEq)]
pub struct Batch {
    pub last: ParallelRun,
    pub runs: u32,
    /// The mean.
    pub run_ms: f64,
}

/// No one worker sees the whole of the parallel test, so the page's clock times it, messages included.
pub async fn time_batch(n: &BigUint, bases: &[BigUint], lanes: usize, on_pass: &dyn Fn(u64)) -> Result<Batch, Failure> {
    let started_ms = now_ms();
    let mut runs = 0;
    loop {
        let last = parallel::run(n, bases, lanes, on_pass).await?;
        runs += 1;
        let elapsed_ms = now_ms() - started_ms;
        // A witness leaves the other workers busy for a moment, which would slow the next run.
        if elapsed_ms >= BATCH_MS || last.verdict == Verdict::Composite {
            let run_ms = elapsed_ms.max(UNSEEN_MS) / f64::from(runs);
            return Ok(Batch { last, runs, run_ms });
        }
    }
}

async fn time_across_workers(job: &Measure) -> Result<Measurement, Failure> {
    let bases = job.bases.for_n(&job.n);
    let passed = Cell::new(0);
    let on_pass = |count| passed.set(count);
    let time = || time_batch(&job.n, &bases, pool::lanes(), &on_pass);
    let ran_out = || {
        Ok(Measurement::RanOut {
            progress: Progress::of(passed.get(), bases.len() as u64),
            elapsed_ms: job.budget_ms,
        })
    };
    if job.budget_ms <= 0.0 {
        return ran_out();
    }
    let deadline = TimeoutFuture::new(job.budget_ms.max(LEAST_FIRST_RUN_MS) as u32);
    let mut batch = match select(pin!(time()), deadline).await {
        Either::Left((first, _)) => first?,
        Either::Right(_) => return ran_out(),
    };
    // The first batch may have had to start the workers.
    if batch.run_ms < SHORT_RUN_MS {
        batch = time().await?;
    }
    Ok(Measurement::Finished {
        verdict: batch.last.verdict,
        samples: Samples {
            times_ms: vec![batch.run_ms],
            runs_per_batch: batch.runs,
        },
    })
}
