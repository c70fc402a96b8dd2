//! The times as a chart: a row for each number, and a bar or a dot for each test.

use super::exhibit::{BARS_SPREAD, Exhibit, MOST_BARS, Room, bar, offset, titled};
use super::heat::Heat;
use super::summary::{Summary, summarise, time_taken};
use crate::math::Test;
use crate::ui::catalogue::{test_ink, test_title};
use crate::ui::chart::{Axis, Ink, Mark, Plot, Point, Series};
use crate::ui::pages::race::record::timings;

/// The axis starts this many powers of ten short of the quickest run, so that its bar can be seen.
const SHORTEST_BAR: f64 = 0.3;

pub fn exhibit(whole: &Heat, room: Room) -> Exhibit {
    let heat = whole.first(room.most_numbers);
    let tests = &heat.entries.tests;
    let numbers = &heat.entries.numbers;
    let has_bars = tests.len() * numbers.len() <= MOST_BARS && have_own_colours(tests);
    let mut series = Vec::new();
    let mut unfinished = Vec::new();
    for (column, &test) in tests.iter().enumerate() {
        let mut points = Vec::new();
        for (index, row) in heat.rows.iter().enumerate() {
            let Some(timed) = row.cells.get(column).filter(|timed| timed.applies()) else {
                continue;
            };
            let label = if has_bars {
                time_taken(timed)
            } else {
                format!("{}: {}", test_title(test), time_taken(timed))
            };
            let y = index as f64 + offset(column, tests.len(), BARS_SPREAD);
            let point = Point::at(timed.least_ms().log10(), y).labelled(label);
            if timed.has_run_out() {
                unfinished.push(point.clone());
            }
            points.push(point);
        }
        let mark = if has_bars {
            bar(tests.len())
        } else {
            Mark::Dots(room.dot_radius)
        };
        series.push(Series::new(test_title(test), test_ink(test), mark, points));
    }
    let exponents = series.iter().flat_map(|series| &series.points).map(|point| point.x);
    let mut x = Axis::times(
        "time (logarithmic scale)",
        exponents.flat_map(|exponent| [exponent - SHORTEST_BAR, exponent]),
    );
    if has_bars {
        x.range.end += room.for_label * (x.range.end - x.range.start);
    } else if !unfinished.is_empty() {
        series.push(Series::new("at least this long", Ink::Text, Mark::Rings, unfinished));
    }
    let row = |index: usize| heat.rows.get(index).map(AsRef::as_ref);
    let names = numbers
        .iter()
        .enumerate()
        .map(|(index, n)| room.name(&n.value, row(index)));
    let plot = Plot {
        title: titled("Time for one run", numbers.len(), whole.entries.numbers.len()),
        x,
        y: Axis {
            has_grid: !has_bars,
            ..Axis::rows("number tested", names.collect())
        },
        series,
        height: room.height(&heat),
        table: timings(heat.cells(), heat.entries.seed, heat.was_hidden).into(),
    };
    let Summary { claim, remark } = summarise(whole);
    Exhibit { claim, remark, plot }
}

/// Related tests differ only in their symbols, which dots have and bars do not.
fn have_own_colours(tests: &[Test]) -> bool {
    let colour = |test: &Test| match test_ink(*test) {
        Ink::Data { colour, .. } => Some(colour),
        _ => None,
    };
    let is_own = |test: &Test| tests.iter().all(|other| other == test || colour(other) != colour(test));
    tests.iter().all(is_own)
}
