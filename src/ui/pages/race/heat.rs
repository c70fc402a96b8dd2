//! Running the contestants one at a time, and what has been measured so far.

use std::rc::Rc;

use crate::jobs::measure::{Measure, Measurement};
use crate::jobs::profile::{Profile, ProfileNumber};
use crate::jobs::trace::Bases;
use crate::math::parse::Reading;
use crate::math::{Progress, Test, Verdict};
use crate::ui::work::{Failure, Publisher, pool};

const TRUTH_BUDGET_MS: f64 = 1000.0;

#[derive(Clone, PartialEq)]
pub struct Entries {
    pub numbers: Rc<Vec<Reading>>,
    pub tests: Vec<Test>,
    pub rounds: usize,
    pub seed: u64,
    pub budget_ms: f64,
}

#[derive(Clone, PartialEq)]
pub struct Row {
    pub n: Reading,
    pub profile: Profile,
    /// One for each test that has finished, in order.
    pub measurements: Vec<Measurement>,
}

impl Row {
    /// Whether `verdict` contradicts the truth.
    pub fn is_wrong(&self, verdict: Verdict) -> bool {
        verdict.says_prime() && self.profile.truth() == Verdict::Composite
    }
}

#[derive(Clone, PartialEq)]
pub struct Heat {
    pub entries: Entries,
    pub rows: Vec<Rc<Row>>,
}

pub async fn run(entries: Entries, publisher: Publisher<Heat>) -> Result<(), Failure> {
    let mut heat = Heat { entries: entries.clone(), rows: Vec::new() };
    publisher.publish(heat.clone());
    let cells = (entries.numbers.len() * entries.tests.len()) as u64;
    for (index, n) in entries.numbers.iter().enumerate() {
        let profile = pool::run(&ProfileNumber::new(n, TRUTH_BUDGET_MS), |_| {}).await?;
        heat.rows.push(Rc::new(Row { n: n.clone(), profile, measurements: Vec::new() }));
        for (column, &test) in entries.tests.iter().enumerate() {
            publisher.progress(Progress::of((index * entries.tests.len() + column) as u64, cells));
            let bases = Bases::Random { rounds: entries.rounds, seed: entries.seed };
            pool::quiet().await;
            let measurement =
                pool::run(&Measure { test, n: n.value.clone(), bases, budget_ms: entries.budget_ms }, |_| {}).await?;
            Rc::make_mut(&mut heat.rows[index]).measurements.push(measurement);
            publisher.publish(heat.clone());
        }
    }
    Ok(())
}
