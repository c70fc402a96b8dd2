//! What a race is run on, and what has been measured so far.

use std::rc::Rc;

use super::gap::Gap;
use crate::input::Reading;
use crate::jobs::Bases;
use crate::jobs::measure::Measure;
use crate::jobs::profile::Profile;
use crate::jobs::timing::{Samples, comparable_times};
use crate::math::liars::LiarKind;
use crate::math::{Test, Verdict};
use crate::ui::pages::race::timed::Timed;

#[derive(Clone, PartialEq)]
pub struct Entries {
    pub numbers: Rc<Vec<Reading>>,
    pub tests: Vec<Test>,
    pub rounds: usize,
    pub seed: u64,
    pub coprime_only: bool,
    pub budget_ms: f64,
}

impl Entries {
    pub fn job(&self, test: Test, n: &Reading) -> Measure {
        let Self { rounds, seed, .. } = *self;
        let bases = if self.coprime_only {
            Bases::Coprime { rounds, seed }
        } else {
            Bases::Random { rounds, seed }
        };
        Measure {
            test,
            n: n.value.clone(),
            bases,
            budget_ms: self.budget_ms,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Row {
    pub n: Reading,
    pub profile: Profile,
    /// One for each test that has run, in order.
    pub cells: Vec<Timed>,
    pub gap: Option<Gap>,
    /// Until then, the times are first impressions that will still change.
    pub is_finished: bool,
}

impl Row {
    pub fn new(n: Reading, profile: Profile) -> Self {
        Self {
            n,
            profile,
            cells: Vec::new(),
            gap: None,
            is_finished: false,
        }
    }

    pub fn add(&mut self, timed: Timed) {
        self.cells.push(timed);
        self.gap = Gap::among(&self.cells);
    }

    /// Takes one [`Samples`] for each cell that has not run out of time.
    pub fn replace_samples(&mut self, all: Vec<Samples>) {
        let times = comparable_times(&all.iter().collect::<Vec<_>>());
        let finishers = self.cells.iter_mut().filter(|timed| !timed.has_run_out());
        for ((timed, samples), time) in finishers.zip(all).zip(times) {
            timed.replace_samples(samples);
            timed.time = Some(time);
        }
        self.gap = Gap::among(&self.cells);
    }

    /// What is known of n. A test can find it composite after the time for factoring it has run out.
    pub fn truth(&self) -> Verdict {
        let refutes = |timed: &Timed| timed.measurement.verdict() == Verdict::Composite;
        if self.cells.iter().any(refutes) {
            Verdict::Composite
        } else {
            self.profile.truth()
        }
    }

    /// log₁₀ of the exact chance that this test, run afresh, calls the row's composite prime.
    pub fn log_chance_fooled(&self, job: &Measure) -> Option<f64> {
        let Profile::Composite { liars, .. } = &self.profile else {
            return None;
        };
        let kind = match job.test {
            Test::MillerRabinParallel => LiarKind::Strong,
            test => LiarKind::fooling(test)?,
        };
        let coprime_only = matches!(job.bases, Bases::Coprime { .. });
        let one_round = liars.log_chances(&job.n, coprime_only)[kind];
        Some(one_round * job.bases.count() as f64)
    }
}

#[derive(Clone, PartialEq)]
pub struct Heat {
    pub entries: Entries,
    pub rows: Vec<Rc<Row>>,
    pub was_hidden: bool,
}

impl Heat {
    pub fn new(entries: Entries) -> Self {
        Self {
            entries,
            rows: Vec::new(),
            was_hidden: false,
        }
    }

    /// Row by row.
    pub fn cells(&self) -> impl Iterator<Item = &Timed> {
        self.rows.iter().flat_map(|row| &row.cells)
    }

    pub fn is_finished(&self) -> bool {
        self.rows.len() == self.entries.numbers.len() && self.rows.iter().all(|row| row.is_finished)
    }

    /// The same race with only its first numbers.
    pub fn first(&self, count: usize) -> Self {
        let mut heat = self.clone();
        heat.entries.numbers = Rc::new(self.entries.numbers.iter().take(count).cloned().collect());
        heat.rows.truncate(count);
        heat
    }
}
