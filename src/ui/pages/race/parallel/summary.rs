//! The speed-up in a sentence.

use super::compare::Comparison;
use crate::jobs::timing::Finding;
use crate::math::Verdict;
use crate::ui::pages::race::digits;
use crate::ui::text::{plural, verdict_words};

const WITNESS: &str = "The first ?{witness} proves that n is ?{composite}, and stops all the work. ";
const TOO_SHORT: &str = "This test takes less than a thousandth of a second, which is too little work to share. Try a \
                         longer number.";

/// In markup.
pub struct Summary {
    pub claim: String,
    /// How far the claim can be trusted.
    pub remark: Option<String>,
}

pub fn summarise(comparison: &Comparison) -> Summary {
    if let Some(claim) = nothing_to_share(comparison) {
        return Summary { claim, remark: None };
    }
    let speed_up = comparison.speed_up();
    let workers = comparison.workers_used();
    let several = format!("{workers} ?{{worker|workers}}");
    let has_witness = comparison.verdict() == Verdict::Composite;
    let opening = if has_witness { WITNESS } else { "" };
    let task = if has_witness {
        "find it".into()
    } else {
        let rounds = plural(comparison.entry.rounds, "round");
        format!("do {rounds} of ?{{miller-rabin|Miller–Rabin}}")
    };
    let factor = digits::hedged_factor(speed_up);
    let claim = match speed_up.finding() {
        _ if comparison.is_impossible() => format!(
            "{several} seemed to {task} more than {workers} times as fast as one, but anything above {workers} is \
             noise in the measurement."
        ),
        Finding::Different if speed_up.median < 1.0 => {
            format!("{several} {task} more slowly than one: at {factor} times its speed.")
        }
        Finding::Different => format!("{several} {task} {factor} times as fast as one."),
        Finding::AboutTheSame => format!("{several} {task} in about the same time as one."),
        Finding::TooBusy => format!("This device was too busy to tell whether {several} {task} faster than one."),
        Finding::TooFewSamples => format!("{several} seem to {task} {factor} times as fast as one."),
    };
    Summary {
        claim: format!("{opening}{claim}"),
        remark: Some(digits::certainty(speed_up)),
    }
}

fn nothing_to_share(comparison: &Comparison) -> Option<String> {
    let n = &comparison.entry.n;
    if Verdict::at_sight(n).is_some() {
        let verdict = verdict_words(comparison.verdict());
        Some(format!(
            "{n} needs no rounds, so there is nothing to share. The answer is “{verdict}”."
        ))
    } else if comparison.workers_used() == 1 {
        Some("One round cannot be shared. Try more rounds.".into())
    } else {
        (comparison.typical().alone.run_ms < 1.0).then(|| TOO_SHORT.into())
    }
}
