//! The charts of bases drawn at random. `log_chances` is log₁₀ of the exact chance that one round is fooled.

use super::euler::Tests;
use crate::jobs::liars::Sample;
use crate::math::liars::sample::Tally;
use crate::math::liars::{LiarKind, PerKind};
use crate::ui::catalogue::{test_ink, test_title};
use crate::ui::chart::{Axis, Ink, Mark, Plot, Point, Series};
use crate::ui::components::Table;
use crate::ui::text::{brief, chance, count, liars_name, plain_chance, plural};

const ROUNDS_CHARTED: u32 = 10;

/// The observed rates as more bases are drawn.
pub fn convergence(sample: &Sample, log_chances: Option<PerKind<f64>>, tests: Tests) -> Plot {
    let mut history = sample.history.clone();
    history.retain(|tally| tally.draws < sample.tally.draws);
    history.push(sample.tally);

    let x = Axis::powers_of_ten(
        "bases drawn so far",
        [0.0, 2.0, log_draws(&sample.tally)].into_iter(),
        |exponent| count(10u32.pow(exponent as u32)),
    );
    let mut series: Vec<_> = tests.kinds().iter().map(|&kind| observed(&history, kind)).collect();
    let fermat_rates = history.iter().map(|tally| tally.rate(LiarKind::Fermat));
    let mut highest = fermat_rates.fold(0.001, f64::max);
    if let Some(log_chances) = log_chances {
        for &kind in tests.kinds() {
            let rate = 10f64.powf(log_chances[kind]);
            // The guides look alike, so the legend names only one.
            let name = if kind == LiarKind::Fermat { "exact chance" } else { "" };
            series.push(Series::guide(name, Ink::Text, (0.0, rate), (x.range.end, rate)));
            highest = highest.max(rate);
        }
    }

    let mut table = Table::new(&["Draws", "Fermat liars", "Euler liars", "Strong liars"]);
    for Tally { draws, liars } in history {
        table.push([draws, liars.fermat, liars.euler, liars.strong].map(|value| value.to_string()));
    }
    let as_percent = |share: f64| format!("{}%", brief(100.0 * share));
    Plot {
        title: "Liars among the bases drawn".into(),
        series,
        x,
        y: Axis::from_zero("share that were liars", highest, as_percent),
        height: 280,
        table: table.into(),
    }
}

fn log_draws(tally: &Tally) -> f64 {
    f64::from(tally.draws).log10()
}

fn observed(history: &[Tally], kind: LiarKind) -> Series {
    let points = history.iter().map(|tally| {
        let liars = plural(tally.liars[kind], "liar");
        let draws = plural(tally.draws, "draw");
        Point::at(log_draws(tally), tally.rate(kind)).labelled(format!("{liars} in {draws}"))
    });
    Series::new(liars_name(kind), test_ink(kind.test()), Mark::Line, points)
}

/// The chance of passing k rounds of each test, beside the proved bounds.
pub fn survival(log_chances: PerKind<f64>, tests: Tests) -> Plot {
    let mut series = Vec::new();
    for &kind in tests.kinds() {
        let points = survival_points(log_chances[kind]);
        let remark = if points.is_empty() { " (never fooled)" } else { "" };
        let name = format!("{}{remark}", test_title(kind.test()));
        series.push(Series::new(name, test_ink(kind.test()), Mark::DottedLine, points));
    }
    if tests == Tests::Three {
        series.push(bound("Solovay–Strassen’s limit, (½)ᵏ", LiarKind::Euler, 2));
    }
    series.push(bound("Miller–Rabin’s limit, (¼)ᵏ", LiarKind::Strong, 4));

    let mut table = Table::new(&["k", "Fermat", "Solovay–Strassen", "Miller–Rabin", "2^{−k}", "4^{−k}"]);
    for k in 1..=ROUNDS_CHARTED {
        let after_k_rounds = |log_chance: f64| plain_chance(log_chance * f64::from(k));
        table.push([
            k.to_string(),
            after_k_rounds(log_chances.fermat),
            after_k_rounds(log_chances.euler),
            after_k_rounds(log_chances.strong),
            (1.0 / f64::from(2u32.pow(k))).to_string(),
            (1.0 / f64::from(4u32.pow(k))).to_string(),
        ]);
    }
    let heights = series.iter().flat_map(|series| &series.points).map(|point| point.y);
    Plot {
        title: "Chance that k random bases are all liars".into(),
        x: Axis::from_zero("number of bases, k", ROUNDS_CHARTED.into(), brief),
        y: Axis::chances("chance", heights),
        series,
        height: 280,
        table: table.into(),
    }
}

/// For a test that one round fools at most once in `odds`.
fn bound(name: &str, kind: LiarKind, odds: u32) -> Series {
    let point = |k: u32| {
        let odds = odds.pow(k);
        Point::at(k.into(), -f64::from(odds).log10()).labelled(format!("k = {k}: at most 1 in {}", count(odds)))
    };
    Series::new(
        name,
        test_ink(kind.test()),
        Mark::Dashes,
        (1..=ROUNDS_CHARTED).map(point),
    )
}

/// A test that is never fooled has none.
fn survival_points(log_chance: f64) -> Vec<Point> {
    if !log_chance.is_finite() {
        return Vec::new();
    }
    let point = |k: f64| Point::at(k, log_chance * k).labelled(format!("k = {k}: {}", chance(log_chance * k)));
    (1..=ROUNDS_CHARTED).map(f64::from).map(point).collect()
}
