//! The table of results.

use std::rc::Rc;

use yew::prelude::*;

use super::heat::{Heat, Row};
use super::summary::{hedge, time_taken};
use crate::jobs::measure::Measurement;
use crate::jobs::profile::Profile;
use crate::jobs::timing::Finding;
use crate::math::{Test, Verdict};
use crate::ui::catalogue::{how_far, qualified_verdict, test_term, test_title};
use crate::ui::components::{Anchor, Scroller, rich};
use crate::ui::link::states::{LiarsState, Pace, StepState};
use crate::ui::link::{Link, PageState, Spelling};
use crate::ui::pages::race::digits::{self, how_often};
use crate::ui::pages::race::timed::Timed;
use crate::ui::text::{chance, duration, verdict_words};

#[derive(PartialEq, Properties)]
pub struct TableProps {
    pub heat: Rc<Heat>,
}

#[component]
pub fn ResultTable(TableProps { heat }: &TableProps) -> Html {
    let tests = &heat.entries.tests;
    html! {
        <Scroller name="Results">
            <table class="results">
                <thead>
                    <tr>
                        <th>{"Number n"}</th>
                        for &test in tests {
                            <th>{rich(&column_title(test, heat.entries.rounds))}</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for row in &heat.rows {
                        <ResultRow row={row.clone()} columns={tests.len()} />
                    }
                </tbody>
            </table>
        </Scroller>
    }
}

fn column_title(test: Test, rounds: usize) -> String {
    let title = test_term(test);
    if test.uses_bases() {
        format!("{title} (k\u{a0}=\u{a0}{rounds})")
    } else {
        title.into()
    }
}

#[derive(Properties)]
struct RowProps {
    row: Rc<Row>,
    columns: usize,
}

/// By identity, so that a long list redraws only the row that changed.
impl PartialEq for RowProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
    }
}

#[component]
fn ResultRow(RowProps { row, columns }: &RowProps) -> Html {
    html! {
        <tr>
            <th scope="row">
                <Anchor to={story(row)} label={row.n.value.to_string()} />
                <small>{verdict_words(row.truth())}</small>
            </th>
            for timed in &row.cells {
                {cell(row, timed)}
            }
            for _ in row.cells.len()..*columns {
                <td class="note">{"…"}</td>
            }
        </tr>
    }
}

/// The page that says most about the row's number.
fn story(row: &Row) -> Link {
    if matches!(row.profile, Profile::Composite { .. }) {
        return LiarsState::of(&row.n.expression).link();
    }
    let run = StepState {
        n: Spelling::of(&row.n.expression),
        pace: Pace::Value,
        ..StepState::default()
    };
    run.link()
}

fn cell(row: &Row, timed: &Timed) -> Html {
    let Timed { job, measurement, .. } = timed;
    let verdict = measurement.verdict();
    let is_wrong = verdict.says_prime() && row.truth() == Verdict::Composite;
    let blame = if is_wrong { "wrong: " } else { "" };
    let answer = qualified_verdict(job.test, &job.n, verdict);
    let remark = match measurement {
        Measurement::Finished { .. } => row.log_chance_fooled(job).map(fooled).unwrap_or_default(),
        Measurement::RanOut { progress, .. } => format!(": {}", how_far(job.test, *progress)),
    };
    // Scripts take these attributes to mean that the cell will not change.
    let settled = |value: String| row.is_finished.then_some(value);
    html! {
        <td
            class={classes!(is_wrong.then_some("wrong"))}
            data-test={settled(job.test.name().into())}
            data-n={settled(job.n.to_string())}
            data-verdict={settled(verdict.name().into())}
            data-ms={timed.time.and_then(|time| settled(format!("{:.9}", time.median)))}
        >
            <strong>{time_taken(timed)}</strong>
            <span class="spread">{spread(row, timed)}</span>
            <small>{rich(&format!("{blame}{answer}{remark}"))}</small>
            if let Some(comparison) = comparison(row, timed) {
                <small>{comparison}</small>
            }
        </td>
    }
}

fn spread(row: &Row, timed: &Timed) -> String {
    match (timed.time, timed.measurement.estimate_ms()) {
        (Some(time), _) if time.has_interval() => digits::interval(time, duration),
        (Some(time), _) => format!("measured {}", how_often(time.samples)),
        (None, Some(ms)) => format!("would need {} {}", hedge(row), digits::time(digits::rough(ms))),
        (None, None) => String::new(),
    }
}

/// With the first test in the row that has an answer.
fn comparison(row: &Row, timed: &Timed) -> Option<String> {
    let first = row.cells.iter().find(|other| other.applies() && !other.has_run_out())?;
    if !timed.applies() || first.job.test == timed.job.test {
        return None;
    }
    let ratio = timed.ratio_to(first)?;
    let rival = test_title(first.job.test);
    match ratio.finding() {
        Finding::Different if ratio.median < 1.0 => {
            let inverse = first.ratio_to(timed)?;
            Some(format!("{} times as fast as {rival}", digits::factor(inverse)))
        }
        Finding::Different => Some(format!("{} times as long as {rival}", digits::factor(ratio))),
        Finding::AboutTheSame => Some(format!("about the same time as {rival}")),
        Finding::TooBusy if row.is_finished => Some(format!("device too busy to compare with {rival}")),
        Finding::TooBusy | Finding::TooFewSamples => None,
    }
}

fn fooled(log_chance: f64) -> String {
    if log_chance.is_finite() {
        format!(" · fooled\u{a0}{}", chance(log_chance))
    } else {
        " · never fooled".into()
    }
}
