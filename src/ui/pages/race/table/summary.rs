//! The times in a sentence.

use super::gap::{Gap, Ratio, slowest};
use super::heat::{Heat, Row};
use crate::jobs::timing::{Estimate, Finding};
use crate::math::Test;
use crate::ui::catalogue::{entry, test_term};
use crate::ui::pages::race::digits;
use crate::ui::pages::race::timed::Timed;
use crate::ui::text::brief;

const STARTING: &str = "How long does each test take to decide whether a number is ?{prime}?";
/// "At least 1.1 times as long" would say nothing.
const LEAST_BOUND: f64 = 2.0;

/// In markup.
pub struct Summary {
    pub claim: String,
    /// How far the claim can be trusted.
    pub remark: Option<String>,
}

/// A run that was cut short matters most. After that comes the widest gap between two tests on one number.
pub fn summarise(heat: &Heat) -> Summary {
    let Some(slowest) = slowest(heat.cells()) else {
        let claim = if heat.is_finished() {
            none_applies(&heat.entries.tests)
        } else {
            STARTING.into()
        };
        return Summary { claim, remark: None };
    };
    let against_rival = if slowest.has_run_out() {
        widest_bound(heat)
    } else {
        most_telling(heat).map(|contest| comparison(&contest, heat))
    };
    against_rival.unwrap_or_else(|| {
        let row = heat.rows.iter().find(|row| row.n.value == slowest.job.n);
        one_run(row.expect("every cell is in a row"), slowest)
    })
}

fn none_applies(tests: &[Test]) -> String {
    let reasons: Vec<_> = tests.iter().filter_map(|&test| entry(test).domain).collect();
    format!("No chosen test applies here: {}.", reasons.join("; "))
}

/// "1.9 ms", or "at least 5 s".
pub fn time_taken(timed: &Timed) -> String {
    match timed.time {
        Some(time) => digits::time(time),
        None => format!("at least {}", digits::time_at_least(timed.least_ms())),
    }
}

/// What comes before the estimate for a stopped run. It counts every step, and only a prime is sure to need them all.
pub fn hedge(row: &Row) -> &'static str {
    if row.truth().says_prime() {
        "about"
    } else {
        "up to about"
    }
}

fn one_run(row: &Row, timed: &Timed) -> Summary {
    let test = test_term(timed.job.test);
    Summary {
        claim: format!("{test} needs {} to test {}.", time_taken(timed), timed.job.n),
        remark: timed
            .measurement
            .estimate_ms()
            .map(|ms| format!("{}.", if_continued(row, ms))),
    }
}

fn if_continued(row: &Row, whole_ms: f64) -> String {
    let time = digits::time(digits::rough(whole_ms));
    format!(
        "It was stopped. At the same speed, it would need {} {time} to finish",
        hedge(row)
    )
}

/// A run that was cut short, against the quickest test on the same number.
struct Bound<'a> {
    row: &'a Row,
    stopped: &'a Timed,
    quickest: &'a Timed,
    factor: f64,
}

fn bound(row: &Row) -> Option<Bound<'_>> {
    let gap = row.gap?;
    let Ratio::AtLeast(factor) = gap.ratio else {
        return None;
    };
    let cell = |test| row.cells.iter().find(|timed| timed.job.test == test);
    (factor >= LEAST_BOUND).then_some(Bound {
        row,
        stopped: cell(gap.slowest)?,
        quickest: cell(gap.quickest)?,
        factor,
    })
}

fn widest_bound(heat: &Heat) -> Option<Summary> {
    let bounds = heat.rows.iter().filter_map(|row| bound(row));
    let Bound {
        row,
        stopped,
        quickest,
        factor,
    } = bounds.max_by(|a, b| a.factor.total_cmp(&b.factor))?;
    let claim = format!(
        "{} That is at least {} times as long as {}.",
        one_run(row, stopped).claim,
        brief(digits::at_least(factor)),
        test_term(quickest.job.test)
    );
    let remark = stopped.measurement.estimate_ms().map(|whole_ms| {
        let factor = digits::factor(digits::rough(whole_ms / quickest.least_ms()));
        format!(
            "{}, or {} {factor} times as long.",
            if_continued(row, whole_ms),
            hedge(row)
        )
    });
    Some(Summary { claim, remark })
}

/// A gap between two tests that both finished.
struct Contest<'a> {
    row: &'a Row,
    gap: Gap,
    ratio: Estimate,
}

/// A real difference if there is one. Sameness is claimed only if every number shows it.
fn most_telling(heat: &Heat) -> Option<Contest<'_>> {
    let contests = heat.rows.iter().filter_map(|row| {
        let gap = row.gap?;
        let Ratio::Measured(ratio) = gap.ratio else {
            return None;
        };
        // A close result is not worth reporting while it is still changing.
        let is_worth_telling = row.is_finished || ratio.finding() == Finding::Different;
        is_worth_telling.then_some(Contest { row, gap, ratio })
    });
    let rank = |contest: &Contest<'_>| match contest.ratio.finding() {
        Finding::Different => 2,
        Finding::TooBusy | Finding::TooFewSamples => 1,
        Finding::AboutTheSame => 0,
    };
    contests.max_by(|a, b| rank(a).cmp(&rank(b)).then(a.ratio.median.total_cmp(&b.ratio.median)))
}

fn comparison(&Contest { row, gap, ratio }: &Contest<'_>, heat: &Heat) -> Summary {
    let n = &row.n.value;
    let slowest = test_term(gap.slowest);
    let quickest = test_term(gap.quickest);
    // In the reader's order, so that the sentence does not hint at a winner.
    let in_gap = heat
        .entries
        .tests
        .iter()
        .filter(|test| [gap.slowest, gap.quickest].contains(test));
    let both = in_gap.map(|&test| test_term(test)).collect::<Vec<_>>().join(" and ");
    let claim = match ratio.finding() {
        Finding::Different => {
            let factor = digits::hedged_factor(ratio);
            format!("To test {n}, {slowest} takes {factor} times as long as {quickest}.")
        }
        Finding::AboutTheSame => format!("To test {n}, {both} take about the same time."),
        Finding::TooBusy => format!("This device was too busy to tell which of {both} is faster on {n}."),
        Finding::TooFewSamples => {
            format!("The time limit is too short to tell which of {both} is faster on {n}.")
        }
    };
    Summary {
        claim,
        remark: Some(digits::certainty(ratio)),
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::super::heat::Entries;
    use super::*;
    use crate::input::parse_number;
    use crate::jobs::measure::Measurement;
    use crate::jobs::profile::Profile;
    use crate::jobs::timing::Samples;
    use crate::math::{Progress, Verdict};

    const TESTS: [Test; 2] = [Test::TrialDivision, Test::Fermat];

    fn finished(times_ms: &[f64]) -> Measurement {
        Measurement::Finished {
            verdict: Verdict::Prime,
            samples: Samples {
                times_ms: times_ms.to_vec(),
                runs_per_batch: 1,
            },
        }
    }

    fn claim(rows: Vec<(&str, [Measurement; 2])>) -> String {
        summary(rows).claim
    }

    /// For a race of [`TESTS`] with a budget of one second.
    fn summary(rows: Vec<(&str, [Measurement; 2])>) -> Summary {
        let entries = Entries {
            numbers: Rc::new(rows.iter().map(|(n, _)| parse_number(n).unwrap()).collect()),
            tests: TESTS.to_vec(),
            rounds: 5,
            seed: 1,
            coprime_only: false,
            budget_ms: 1000.0,
        };
        let mut heat = Heat::new(entries.clone());
        for (n, (_, measurements)) in entries.numbers.iter().zip(rows) {
            let mut row = Row::new(n.clone(), Profile::Prime { proved: true });
            for (test, measurement) in TESTS.into_iter().zip(measurements) {
                row.add(Timed::new(entries.job(test, n), measurement));
            }
            row.is_finished = true;
            heat.rows.push(Rc::new(row));
        }
        summarise(&heat)
    }

    #[test]
    fn a_run_that_timed_out_makes_the_headline() {
        let ran_out = Measurement::RanOut {
            progress: Progress::of(1, 5),
            elapsed_ms: 1003.0,
        };
        let claim = claim(vec![
            ("2147483647", [finished(&[0.043; 6]), finished(&[0.002; 6])]),
            ("9223372036854775783", [ran_out, finished(&[0.004; 6])]),
        ]);
        assert!(
            claim.contains("at least 1\u{a0}s to test 9223372036854775783"),
            "{claim}"
        );
        assert!(claim.contains("at least 250,000 times"), "{claim}");
    }

    #[test]
    fn only_a_prime_is_said_to_need_every_step() {
        let remark = |verdict| {
            let ran_out = Measurement::RanOut {
                progress: Progress::of(1, 5),
                elapsed_ms: 1000.0,
            };
            let samples = Samples::once(0.004);
            let cells = [ran_out, Measurement::Finished { verdict, samples }];
            summary(vec![("9223372036854775783", cells)]).remark.unwrap()
        };
        assert!(remark(Verdict::ProbablePrime).contains("would need about 5\u{a0}s"));
        assert!(remark(Verdict::Composite).contains("would need up to about 5\u{a0}s"));
    }

    #[test]
    fn a_test_that_does_not_apply_gives_its_own_reason() {
        assert!(none_applies(&[Test::Sieve]).contains("n is too large"));
    }

    #[test]
    fn drift_is_not_reported_as_a_difference() {
        let drifting = finished(&[1.0, 1.0, 2.0, 2.0, 2.0, 1.0]);
        let erratic = finished(&[2.0, 1.0, 1.0, 2.0, 1.0, 2.0]);
        assert!(claim(vec![("13", [drifting.clone(), drifting.clone()])]).contains("about the same"));
        assert!(claim(vec![("13", [drifting, erratic])]).contains("too busy to tell"));
        assert!(claim(vec![("13", [finished(&[900.0]), finished(&[600.0])])]).contains("too short to tell"));
    }
}
