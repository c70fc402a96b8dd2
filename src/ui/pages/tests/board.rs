//! What the tests have found so far about one number.

use crate::jobs::Bases;
use crate::jobs::measure::{Measure, Measurement};
use crate::jobs::timing::Samples;
use crate::math::{BigUint, Test, Verdict};
use crate::ui::proof::Attempt;

#[derive(Clone, PartialEq)]
pub struct Inputs {
    pub n: BigUint,
    pub bases: Bases,
}

/// One test's job, and what came of it.
#[derive(Clone, PartialEq)]
pub struct Turn {
    pub job: Measure,
    pub measurement: Measurement,
}

impl Turn {
    pub fn verdict(&self) -> Verdict {
        self.measurement.verdict()
    }

    pub fn did_finish(&self) -> bool {
        matches!(self.measurement, Measurement::Finished { .. })
    }
}

#[derive(Clone, PartialEq)]
pub struct Board {
    pub inputs: Inputs,
    turns: Vec<Turn>,
    /// Atkin–Morain's work. It is kept because it is too slow to do again, for more time or for its calculation.
    pub proof: Attempt,
    /// Whether the latest task is working on `proof`, or was when it was cancelled.
    pub is_proving: bool,
}

impl Board {
    pub fn new(inputs: Inputs) -> Self {
        Self {
            proof: Attempt::new(&inputs.n),
            is_proving: false,
            inputs,
            turns: Vec::new(),
        }
    }

    pub fn turn(&self, test: Test) -> Option<&Turn> {
        self.turns.iter().find(|turn| turn.job.test == test)
    }

    pub fn turns_taken(&self) -> usize {
        self.turns.len()
    }

    pub fn is_known_composite(&self) -> bool {
        self.turns.iter().any(|turn| turn.verdict() == Verdict::Composite)
    }

    /// It takes the place of any earlier turn of the same test.
    pub fn record(&mut self, turn: Turn) {
        self.turns.retain(|earlier| earlier.job.test != turn.job.test);
        self.turns.push(turn);
    }

    /// Keeps Atkin–Morain's latest work. That is also its turn, unless a quick run has already finished.
    pub fn record_proof(&mut self, proof: Attempt) {
        let elapsed_ms = proof.elapsed_ms;
        let measurement = if proof.record.is_unfinished() {
            let progress = proof.progress;
            Measurement::RanOut { progress, elapsed_ms }
        } else {
            Measurement::Finished {
                verdict: proof.record.verdict(),
                samples: Samples::once(elapsed_ms),
            }
        };
        self.proof = proof;
        if !self.turn(Test::Ecpp).is_some_and(Turn::did_finish) {
            let job = self.job(Test::Ecpp, elapsed_ms);
            self.record(Turn { job, measurement });
        }
    }

    pub fn job(&self, test: Test, budget_ms: f64) -> Measure {
        let Inputs { n, bases } = self.inputs.clone();
        Measure {
            test,
            n,
            bases,
            budget_ms,
        }
    }
}
