//! The race's table, chart and one-line summary.

use yew::prelude::*;

use super::heat::{Heat, Row};
use crate::jobs::measure::Measurement;
use crate::math::{Test, Verdict};
use crate::ui::chart::{Axis, Ink, Mark, Plot, Point, Series};
use crate::ui::components::{Table, anchor};
use crate::ui::link::Link;
use crate::ui::text::{duration, shorten, significant, test_title, verdict_words};

fn median_ms(measurement: &Measurement) -> Option<f64> {
    match measurement {
        Measurement::Finished { timing, .. } => Some(timing.median_ms),
        Measurement::RanOut { .. } => None,
    }
}

/// The widest gap between two tests on one number, in markup.
pub fn summary(heat: &Heat) -> String {
    let gap = |row: &Row| {
        let times =
            heat.entries.tests.iter().zip(&row.measurements).filter_map(|(test, cell)| Some((*test, median_ms(cell)?)));
        let (quick, slow) =
            (times.clone().min_by(|a, b| a.1.total_cmp(&b.1))?, times.max_by(|a, b| a.1.total_cmp(&b.1))?);
        let sentence = format!(
            "On {}, {} took {} and {} took {}: {} times as long.",
            row.n.value,
            test_title(quick.0),
            duration(quick.1),
            test_title(slow.0),
            duration(slow.1),
            significant(slow.1 / quick.1)
        );
        (quick.0 != slow.0).then_some((slow.1 / quick.1, sentence))
    };
    let widest = heat.rows.iter().filter_map(|row| gap(row)).max_by(|a, b| a.0.total_cmp(&b.0));
    widest.map_or("Each test is timed on its own, in this browser.".into(), |widest| widest.1)
}

pub fn table(heat: &Heat) -> Html {
    let tests = &heat.entries.tests;
    let header = |test: &Test| {
        let rounds = test.uses_bases().then(|| format!(" (k = {})", heat.entries.rounds));
        html!(<th scope="col">{test_title(*test)}{rounds}</th>)
    };
    let row = |row: &std::rc::Rc<Row>| {
        html! {
            <tr>
                <th scope="row">{anchor("", &row.n.value.to_string(), Link::to("step").with("n", &row.n.expression).with("k", heat.entries.rounds).with("seed", heat.entries.seed).with("step", "end"))}</th>
                <td>{verdict_words(row.profile.truth())}</td>
                {for tests.iter().enumerate().map(|(column, &test)| cell(row, test, row.measurements.get(column)))}
            </tr>
        }
    };
    html! {
        <div class="scroll" tabindex="0" role="group" aria-label="Results">
            <table class="results">
                <thead><tr><th scope="col">{"n"}</th><th scope="col">{"Truth"}</th>{for tests.iter().map(header)}</tr></thead>
                <tbody>{for heat.rows.iter().map(row)}</tbody>
            </table>
        </div>
    }
}

fn cell(row: &Row, test: Test, measurement: Option<&Measurement>) -> Html {
    let (verdict, time) = match measurement {
        None => return html!(<td />),
        Some(Measurement::Finished { verdict, timing }) => (*verdict, duration(timing.median_ms)),
        Some(Measurement::RanOut { progress, elapsed_ms }) => {
            (Verdict::Undecided, format!("{} steps in {}", progress.done, duration(*elapsed_ms)))
        }
    };
    let is_wrong = row.is_wrong(verdict);
    html! {
        <td class={is_wrong.then_some("wrong")} data-test={test.name()} data-n={row.n.value.to_string()} data-verdict={verdict.name()}
            data-ms={measurement.and_then(median_ms).map(|ms| ms.to_string())}>
            <strong>{time}</strong><small>{is_wrong.then_some("wrong: ")}{verdict_words(verdict)}</small>
        </td>
    }
}

pub fn plot(heat: &Heat) -> Plot {
    let mut table = Table::new(&["n", "Test", "Median ms"]);
    let tests = heat.entries.tests.iter().enumerate();
    let series = tests.map(|(column, &test)| {
        let points = heat.rows.iter().zip(0..).filter_map(|(row, at)| {
            let ms = median_ms(row.measurements.get(column)?)?;
            table.push([row.n.value.to_string(), test_title(test).into(), ms.to_string()]);
            let offset = (column as f64 + 0.5) / heat.entries.tests.len() as f64 * 0.6 - 0.3;
            Some(Point::at(ms.log10(), f64::from(at) + offset).labelled(format!(
                "{}: {}",
                test_title(test),
                duration(ms)
            )))
        });
        Series::new(test_title(test), Ink::of(test), Mark::Dots(5), points)
    });
    let series: Vec<Series> = series.collect();
    let names = heat.entries.numbers.iter().map(|n| shorten(&n.value.to_string(), 4)).collect();
    Plot {
        title: "Time for one run".into(),
        x: Axis::times(
            "median time (logarithmic)",
            series.iter().flat_map(|series| &series.points).map(|point| point.x),
        ),
        y: Axis { has_grid: true, ..Axis::rows("n", names) },
        height: 390,
        series,
        table: table.into(),
    }
}
