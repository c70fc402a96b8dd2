//! Measured figures, written with only the digits that hold.

use crate::jobs::timing::{Estimate, Finding};
use crate::ui::text::{brief, duration, plural, time_unit};

/// An interval is never taken to be narrower than this share of its median: the next run would not repeat it.
const LEAST_WIDTH: f64 = 0.02;
/// What is assumed of a figure with too few samples for an interval.
const UNKNOWN_WIDTH: f64 = 0.5;
/// An interval whose ends differ by more than this factor needs an explanation.
const BUSY: f64 = 1.5;

/// "1.9 ms".
pub fn time(estimate: Estimate) -> String {
    let (unit_ms, _) = time_unit(estimate.median);
    let in_units = Estimate {
        median: estimate.median / unit_ms,
        low: estimate.low / unit_ms,
        high: estimate.high / unit_ms,
        ..estimate
    };
    duration(rounded(in_units) * unit_ms)
}

/// "1.9", "21", "700,000".
pub fn factor(estimate: Estimate) -> String {
    let rounded = rounded(estimate);
    // "1 times as long" would hide a small difference that is real.
    if rounded == 1.0 && estimate.finding() == Finding::Different {
        format!("{:.2}", estimate.median)
    } else {
        brief(rounded)
    }
}

/// [`factor`], after "roughly" if its range is wide or unknown. A slide has no room for the range itself.
pub fn hedged_factor(ratio: Estimate) -> String {
    let is_rough = !ratio.has_interval() || ratio.high > BUSY * ratio.low;
    let hedge = if is_rough { "roughly " } else { "" };
    format!("{hedge}{}", factor(ratio))
}

/// "1.8 to 2.1", with each end written by `write`: [`brief`] for a ratio, or [`duration`] for a time.
pub fn interval(estimate: Estimate, write: fn(f64) -> String) -> String {
    let Estimate { low, high, .. } = estimate;
    // Outwards, so that the written interval still holds. Each end keeps its first digit.
    let unit = |end: f64| last_place(estimate).min(first_place(end));
    let low = (low / unit(low) + 1e-9).floor() * unit(low);
    let high = (high / unit(high) - 1e-9).ceil() * unit(high);
    if high > low {
        format!("{} to {}", write(low), write(high))
    } else {
        write(low)
    }
}

/// "once", "3 times".
pub fn how_often(times: usize) -> String {
    if times == 1 {
        "once".into()
    } else {
        plural(times, "time")
    }
}

/// A sentence on how far a ratio can be trusted, in markup.
pub fn certainty(ratio: Estimate) -> String {
    let measured = how_often(ratio.samples);
    if !ratio.has_interval() {
        return format!("This was measured only {measured}, so it is rough.");
    }
    let range = interval(ratio, brief);
    // A ratio that shows nothing has a headline that already says why.
    let remark = if ratio.high > BUSY * ratio.low && ratio.finding() != Finding::TooBusy {
        " This device was too busy to say more exactly."
    } else {
        ""
    };
    format!("This was measured {measured}. The ratio’s ?{{likely-range|likely range}} is {range}.{remark}")
}

/// A figure that rests on one run, as an estimate.
pub fn rough(value: f64) -> Estimate {
    Estimate::of(vec![value])
}

/// A lower bound, rounded down so that it stays one.
pub fn at_least(value: f64) -> f64 {
    let unit = last_place(rough(value));
    (value / unit + 1e-9).floor() * unit
}

/// A time that was allowed, rounded down so that "at least" holds.
pub fn time_at_least(ms: f64) -> String {
    let (unit_ms, _) = time_unit(ms);
    let place_ms = unit_ms * first_place(ms / unit_ms) / 100.0;
    duration((ms / place_ms + 1e-9).floor() * place_ms)
}

fn rounded(estimate: Estimate) -> f64 {
    let unit = last_place(estimate);
    (estimate.median / unit).round() * unit
}

fn first_place(value: f64) -> f64 {
    10f64.powf(value.log10().floor())
}

/// The power of ten that is nearest to the width of the interval.
fn last_place(estimate: Estimate) -> f64 {
    let Estimate { median, low, high, .. } = estimate;
    let least_width = if estimate.has_interval() {
        LEAST_WIDTH
    } else {
        UNKNOWN_WIDTH
    };
    let width = (high - low).max(least_width * median);
    let first = first_place(median);
    // Rounding 1.4 to 1 would change it too much, so a figure that starts with 1 or 2 keeps a second digit.
    let coarsest = if median < 3.0 * first { first / 10.0 } else { first };
    10f64.powf(width.log10().round()).min(coarsest)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn between(low: f64, median: f64, high: f64) -> Estimate {
        Estimate {
            median,
            low,
            high,
            samples: 20,
        }
    }

    #[test]
    fn a_wider_interval_leaves_fewer_digits() {
        assert_eq!(factor(between(1.231, 1.234, 1.24)), "1.23");
        assert_eq!(factor(between(1.2, 1.234, 1.3)), "1.2");
        assert_eq!(factor(between(1.035, 1.041, 1.1)), "1.04");
        assert_eq!(factor(between(0.9, 1.44, 2.9)), "1.4");
        assert_eq!(factor(between(6.1e5, 7.23e5, 8.8e5)), "700,000");
        assert_eq!(time(between(0.0431, 0.04372, 0.0442)), "44\u{a0}µs");
        assert_eq!(time(rough(512.3)), "500\u{a0}ms");
        assert_eq!(time(rough(7.2 * 3_600e3)), "7\u{a0}h");
    }

    #[test]
    fn only_an_unsure_ratio_is_called_rough() {
        assert_eq!(hedged_factor(between(1.2, 1.234, 1.3)), "1.2");
        assert_eq!(hedged_factor(between(1.2, 1.44, 2.9)), "roughly 1.4");
        assert_eq!(hedged_factor(rough(512.3)), "roughly 500");
    }

    #[test]
    fn bounds_are_rounded_outwards() {
        assert_eq!(interval(between(1.87, 1.94, 2.01), brief), "1.8 to 2.1");
        assert_eq!(interval(between(0.43, 4.0, 9.2), brief), "0.4 to 10");
        assert_eq!(at_least(478_000.0), 400_000.0);
        // 130 s is 2.166… min.
        assert_eq!(
            [1e3, 80e3, 130e3].map(time_at_least),
            ["1\u{a0}s", "80\u{a0}s", "2.16\u{a0}min"]
        );
    }
}
