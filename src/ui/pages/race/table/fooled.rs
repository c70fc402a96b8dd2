//! Each test's exact chance of being fooled by each composite.

use super::exhibit::{BARS_SPREAD, Exhibit, MOST_BARS, Room, bar, offset, titled};
use super::heat::{Entries, Heat, Row};
use crate::math::Test;
use crate::ui::catalogue::{test_ink, test_term, test_title};
use crate::ui::chart::{Axis, Plot, Point, Series};
use crate::ui::components::Table;
use crate::ui::pages::race::timed::Timed;
use crate::ui::text::{brief, chance, plain_chance, plural, power_of_ten};

const NO_RISKS: &str = "This chart needs Fermat, Solovay–Strassen or Miller–Rabin, and an odd ?{composite} that can \
                        be factored.";
const EXACT: &str = "This is exact: it comes from counting the ?{base|bases} from 2 to n − 2 that fool the test.";
const STARTING: &str = "A test with random ?{base|bases} can be fooled: it may call a ?{composite} number prime.";

/// The axis reaches at least this chance, so that a tiny one does not get a long bar.
const LEAST_AXIS_END: f64 = 0.05;

struct Risk {
    test: Test,
    log_chance: f64,
}

/// One for each test with random bases, if the row's number is an odd composite that has been factored.
fn risks(row: &Row) -> Vec<Risk> {
    let risk = |Timed { job, .. }: &Timed| {
        let log_chance = row.log_chance_fooled(job)?;
        let test = job.test;
        Some(Risk { test, log_chance })
    };
    row.cells.iter().filter_map(risk).collect()
}

/// Beside percentages, a bare power of ten could be taken for one.
fn bar_label(log_chance: f64) -> String {
    let written = chance(log_chance);
    if log_chance == f64::NEG_INFINITY {
        "never".into()
    } else if written.ends_with('%') {
        written
    } else {
        format!("1 in {}", power_of_ten(-log_chance))
    }
}

pub fn has_risks(heat: &Heat) -> bool {
    heat.rows.iter().any(|row| !risks(row).is_empty())
}

pub fn exhibit(heat: &Heat, room: Room) -> Exhibit {
    let mut rows: Vec<_> = heat.rows.iter().filter(|row| !risks(row).is_empty()).collect();
    let composites = rows.len();
    let first_risks = rows.first().map(|row| risks(row)).unwrap_or_default();
    let tests = first_risks.len().max(1);
    rows.truncate((MOST_BARS / tests).min(room.most_numbers));

    let no_bars = |risk: &Risk| Series::new(test_title(risk.test), test_ink(risk.test), bar(tests), []);
    let mut series: Vec<Series> = first_risks.iter().map(no_bars).collect();
    let mut table = Table::new(&["n", "test", "chance of being fooled"]);
    for (index, row) in rows.iter().enumerate() {
        for (column, Risk { test, log_chance }) in risks(row).into_iter().enumerate() {
            table.push([
                row.n.value.to_string(),
                test_title(test).into(),
                plain_chance(log_chance),
            ]);
            let y = index as f64 + offset(column, tests, BARS_SPREAD);
            let point = Point::at(10f64.powf(log_chance), y).labelled(bar_label(log_chance));
            series[column].points.push(point);
        }
    }
    let mut names: Vec<_> = rows.iter().map(|row| room.name(&row.n.value, Some(row))).collect();
    // An axis needs at least one row.
    names.resize(names.len().max(1), String::new());
    let chances = series.iter().flat_map(|series| &series.points).map(|point| point.x);
    let greatest = chances.fold(LEAST_AXIS_END, f64::max);
    let mut x = Axis::from_zero("exact chance", greatest, |at| format!("{}%", brief(100.0 * at)));
    x.range.end = x.range.end.max(greatest * (1.0 + room.for_label));
    let bases = bases_drawn(&heat.entries);
    let plot = Plot {
        title: titled(&format!("Chance of being fooled, with {bases}"), rows.len(), composites),
        x,
        y: Axis::rows("composite", names),
        series,
        height: room.height(heat),
        table: table.into(),
    };
    let waiting = if heat.is_finished() { NO_RISKS } else { STARTING };
    Exhibit {
        claim: worst_risk(heat).unwrap_or(waiting.into()),
        remark: (composites > 0).then(|| EXACT.into()),
        plot,
    }
}

fn bases_drawn(entries: &Entries) -> String {
    let rule = if entries.coprime_only {
        " sharing no factor with n"
    } else {
        ""
    };
    format!("{}{rule}", plural(entries.rounds, "random base"))
}

fn worst_risk(heat: &Heat) -> Option<String> {
    let mut worst: Option<(&Row, Risk)> = None;
    for row in &heat.rows {
        for risk in risks(row) {
            if worst
                .as_ref()
                .is_none_or(|(_, worst)| risk.log_chance > worst.log_chance)
            {
                worst = Some((row, risk));
            }
        }
    }
    let (row, Risk { test, log_chance }) = worst?;
    let test = test_term(test);
    let n = &row.n.value;
    if !log_chance.is_finite() {
        return Some(format!("{test} is never fooled by {n}."));
    }
    let rule = if heat.entries.coprime_only {
        ", if its bases share no factor with n"
    } else {
        ""
    };
    let how_often = match chance(log_chance) {
        percentage if percentage.ends_with('%') => format!("{percentage} of runs"),
        _ => format!("1 run in {}", power_of_ten(-log_chance)),
    };
    Some(format!(
        "{test} wrongly calls {n} ?{{probably-prime|probably prime}} in {how_often}{rule}."
    ))
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use num_integer::Integer;

    use super::*;
    use crate::input::parse_number;
    use crate::jobs::measure::Measurement;
    use crate::jobs::profile::Profile;
    use crate::jobs::timing::Samples;
    use crate::math::factor::Factors;
    use crate::math::{LiarCounts, Unwatched, Verdict};

    fn fermat_on(n: u32, rounds: usize, coprime_only: bool) -> Exhibit {
        let reading = parse_number(&n.to_string()).unwrap();
        let entries = Entries {
            numbers: Rc::new(vec![reading.clone()]),
            tests: vec![Test::Fermat],
            rounds,
            seed: 1,
            coprime_only,
            budget_ms: 1000.0,
        };
        let factors = Factors::of_product(&[(n.into(), 1)], &mut Unwatched).unwrap();
        let liars = LiarCounts::from_factors(&n.into(), &factors);
        let mut row = Row::new(reading.clone(), Profile::Composite { factors, liars });
        let measurement = Measurement::Finished {
            verdict: Verdict::Composite,
            samples: Samples::once(1.0),
        };
        row.add(Timed::new(entries.job(Test::Fermat, &reading), measurement));
        let mut heat = Heat::new(entries);
        heat.rows.push(Rc::new(row));
        exhibit(&heat, Room::PAGE)
    }

    #[test]
    fn the_claim_the_axis_and_the_data_agree_with_trying_every_base() {
        let odd_composites = (9..600u32).step_by(2).filter(|n| (3..*n).any(|d| n % d == 0));
        for n in odd_composites {
            let is_liar = |a: &u32| (1..n).fold(1, |power, _| power * a % n) == 1;
            let liars = (2..n - 1).filter(is_liar).count();
            for (rounds, coprime_only) in [(1, false), (5, false), (5, true)] {
                let drawn_from = (2..n - 1).filter(|a| !coprime_only || a.gcd(&n) == 1).count();
                let expected = (liars as f64 / drawn_from as f64).powi(rounds as i32);
                let Exhibit { claim, plot, .. } = fermat_on(n, rounds, coprime_only);
                assert_eq!(claim.contains("never fooled"), liars == 0, "{claim}");
                assert_eq!(claim.contains("100%"), liars == drawn_from, "{claim}");
                assert_eq!(claim.contains("1 run in"), liars > 0 && expected < 1e-4, "{claim}");
                assert_eq!(claim.contains("share no factor"), liars > 0 && coprime_only, "{claim}");
                let in_table: f64 = plot.table.rows[0][2].text.parse().unwrap();
                assert!((in_table - expected).abs() <= expected / 1000.0, "{n}: {in_table}");
                assert!(plot.x.range.end > expected, "{n}");
                assert!(plot.x.ticks.iter().all(|tick| tick.at < 1.001), "{n}");
            }
        }
    }
}
