//! What n really is, when the test has only said "probably prime".

use yew::prelude::*;

use super::narration::outcome::{bases_passed, listed_bases};
use super::run::Run;
use crate::input::Reading;
use crate::jobs::profile::Profile;
use crate::jobs::truth::{FindTruth, Truth};
use crate::math::{BigUint, Verdict};
use crate::ui::components::Labelled;
use crate::ui::link::states::{Position, StepState};
use crate::ui::link::{Link, LinkState, Spelling};
use crate::ui::text::product;
use crate::ui::work::{Status, profile_job, use_work};

const BUDGET_MS: f64 = 1000.0;

#[derive(Clone, PartialEq)]
pub struct WholeTruth {
    /// Markup.
    pub sentence: String,
    /// A base that was not tried, and would have caught n.
    pub witness: Option<BigUint>,
}

/// It is looked for only once the verdict is on show.
#[hook]
pub fn use_truth(run: Option<&Run>, n: &Reading, step: usize) -> (Option<WholeTruth>, Status) {
    let passed = run.filter(|run| {
        run.trace.verdict == Some(Verdict::ProbablePrime) && step == run.trace.last_step() && run.trace.n == n.value
    });
    let job = passed.map(|_| FindTruth(profile_job(n, BUDGET_MS)));
    let work = use_work(job, async |job: Option<FindTruth>, publisher| {
        if let Some(job) = job {
            publisher.publish(publisher.run(&job, |()| {}).await?);
        }
        Ok(())
    });
    let found = passed.zip(work.value.filter(|_| !work.status.is_stale));
    let truth = found.and_then(|(run, truth)| {
        Some(WholeTruth {
            sentence: sentence(run, &truth)?,
            witness: truth.witness.clone(),
        })
    });
    (truth, work.status)
}

fn sentence(run: &Run, truth: &Truth) -> Option<String> {
    let n = &run.n;
    let fact = match &truth.profile {
        Profile::Prime { proved: true } => return Some(format!("In fact {n} is prime, so every base passes.")),
        Profile::Composite { factors, .. } => format!("{n} = {}", product(factors)),
        _ if truth.witness.is_some() => format!("{n} is composite"),
        _ => return None,
    };
    let liars = bases_passed(run);
    let noun = if liars.len() == 1 { "base" } else { "bases" };
    Some(format!(
        "*{{In fact {fact}:}} {noun} {} ?{{liar|lied}}.",
        listed_bases(&liars)
    ))
}

/// A link that goes on with a base that catches n.
pub fn another_base(here: &Link, run: &Run, witness: &BigUint) -> Labelled<Link> {
    let link = StepState::amend(here, |state| {
        match state.bases.take().filter(|_| run.bases.count() < 1000) {
            Some(bases) => {
                state.bases = Spelling::of(format!("{bases},{witness}"));
                // The new base is picked at the step where the verdict stood.
                state.go_to(Some(Position::Step(run.trace.last_step())));
            }
            None => {
                state.bases = Spelling::of(witness);
                state.go_to(Some(Position::Step(0)));
            }
        }
        state.k = None;
        state.seed = None;
    });
    Labelled::new(link, format!("Try base {witness} ›"))
}
