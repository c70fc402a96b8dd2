//! Time against length, on logarithmic axes.

use std::ops::Range;

use super::climb::Climb;
use crate::math::Test;
use crate::ui::catalogue::{test_ink, test_title};
use crate::ui::chart::{Axis, Ink, Mark, Plot, Point, Series};
use crate::ui::pages::race::digits;
use crate::ui::pages::race::record::timings;
use crate::ui::pages::race::timed::Timed;
use crate::ui::text::duration;

/// The time axis always reaches these powers of ten, in milliseconds, so that it keeps still while points arrive.
const ALWAYS_SHOWN: [f64; 2] = [-4.0, 3.0];

/// The length axis, as powers of 2.
const LENGTHS: Range<f64> = 2.8..12.2;
/// In the same units: the space before a curve's name, and the room for it at the right.
const NAME_GAP: f64 = 0.1;
const NAME_ROOM: f64 = 2.2;

/// With `has_names`, each curve is named at its end.
pub fn plot(climb: &Climb, has_names: bool) -> Plot {
    let mut series = Vec::new();
    let mut stops = Vec::new();
    let mut names = Vec::new();
    for curve in &climb.curves {
        let test = curve.contestant.test;
        let mut measured = Vec::new();
        for finished in curve.points() {
            // Other work only ever adds time, so the fastest run is the one least changed by it.
            let ms = finished.samples.fastest_ms();
            measured.push(point(test, finished.bits, ms, digits::time(digits::rough(ms))));
        }
        let stop = curve.unfinished().map(stopped);
        if let Some(end) = stop.as_ref().or(measured.last()) {
            names.push(Point::at(end.x + NAME_GAP, end.y).labelled(test_title(test).into()));
        }
        let onward = measured.last().into_iter().chain(&stop).cloned();
        series.push(Series::new("", test_ink(test), Mark::Dashes, onward));
        series.push(Series::new(
            test_title(test),
            test_ink(test),
            Mark::DottedLine,
            measured,
        ));
        stops.extend(stop);
    }
    series.push(Series::new(
        "stopped: at least this long",
        Ink::Text,
        Mark::Rings,
        stops,
    ));
    // Until the curves have their shape, their ends are too close together.
    if has_names && climb.has_shape {
        series.push(Series::new("", Ink::Text, Mark::Labels, names));
    }

    let range = LENGTHS.start..LENGTHS.end + if has_names { NAME_ROOM } else { 0.0 };
    let times = series.iter().flat_map(|series| &series.points).map(|point| point.y);
    let lengths = (3..=12).map(|exponent| (f64::from(exponent), (1 << exponent).to_string()));
    Plot {
        title: "Time to test a prime".into(),
        x: Axis::new("length of the prime in bits (logarithmic scale)", range, lengths),
        y: Axis::times("time (logarithmic scale)", times.chain(ALWAYS_SHOWN)),
        series,
        height: 420,
        table: timings(climb.timings(), climb.seed, climb.was_hidden).into(),
    }
}

fn stopped(timed: &Timed) -> Point {
    let ms = timed.least_ms();
    let mut words = format!("at least {}", duration(ms));
    if let Some(whole_ms) = timed.measurement.estimate_ms() {
        words += &format!(", and would need about {}", digits::time(digits::rough(whole_ms)));
    }
    point(timed.job.test, timed.job.n.bits() as f64, ms, words)
}

fn point(test: Test, bits: f64, ms: f64, time: String) -> Point {
    Point::at(bits.log2(), ms.log10()).labelled(format!("{}, {bits} bits: {time}", test_title(test)))
}
