//! Axes with chosen ticks. Logarithmic ones plot exponents, since plotters mislabels its own.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use crate::ui::text::{duration, superscript};

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub title: String,
    /// From the left or bottom to the right or top.
    pub range: Range<f64>,
    pub ticks: Vec<Tick>,
    pub has_grid: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    pub at: f64,
    /// On an upright axis, it may have two lines.
    pub label: String,
}

impl Tick {
    pub(super) fn two_lines(&self) -> Option<(&str, &str)> {
        self.label.split_once('\n')
    }
}

impl Axis {
    /// Each tick is given as its place and its label.
    pub fn new(title: &str, range: Range<f64>, ticks: impl IntoIterator<Item = (f64, String)>) -> Self {
        Self {
            title: title.into(),
            range,
            ticks: ticks.into_iter().map(|(at, label)| Tick { at, label }).collect(),
            has_grid: true,
        }
    }

    /// One row for each name, from the top down, centred on 0, 1, 2, …
    pub fn rows(title: &str, names: Vec<String>) -> Self {
        let range = names.len() as f64 - 0.5..-0.5;
        Self {
            has_grid: false,
            ..Self::new(title, range, (0..).map(f64::from).zip(names))
        }
    }

    /// Shares from 0 to `end`, ticked in quarters.
    pub fn quarters(title: &str, end: f64) -> Self {
        let ticks = (0..=4).map(|quarter| (f64::from(quarter) / 4.0, format!("{}%", 25 * quarter)));
        Self::new(title, 0.0..end, ticks)
    }

    /// From 0 to at least `most`, with round ticks.
    pub fn from_zero(title: &str, most: f64, label: impl Fn(f64) -> String) -> Self {
        let unit = 10f64.powf((most / 5.0).log10().floor());
        let step = [1.0, 2.0, 5.0, 10.0]
            .map(|times| times * unit)
            .into_iter()
            .find(|step| most / step <= 6.0)
            .unwrap_or(most);
        let steps = (most / step - 1e-9).ceil() as u32;
        let places = (0..=steps).map(|index| step * f64::from(index));
        Self::new(title, 0.0..step * f64::from(steps), places.map(|at| (at, label(at))))
    }

    /// For log₁₀ of a chance, from the least of `exponents` up to certainty.
    pub fn chances(title: &str, exponents: impl Iterator<Item = f64>) -> Self {
        let label = |exponent: i32| {
            if exponent == 0 {
                "1".into()
            } else {
                format!("10{}", superscript(exponent.into()))
            }
        };
        Self::powers_of_ten(title, exponents.chain([0.0]), label)
    }

    /// For log₁₀ of milliseconds, covering all of `exponents`.
    pub fn times(title: &str, exponents: impl Iterator<Item = f64>) -> Self {
        Self::powers_of_ten(title, exponents, |exponent| duration(10f64.powi(exponent)))
    }

    /// For log₁₀ of some quantity, covering all of `exponents`.
    pub fn powers_of_ten(title: &str, exponents: impl Iterator<Item = f64>, label: impl Fn(i32) -> String) -> Self {
        let exponents: Vec<f64> = exponents.filter(|exponent| !exponent.is_nan()).collect();
        let least = exponents.iter().copied().reduce(f64::min).unwrap_or(0.0).floor() as i32;
        let greatest = exponents.iter().copied().reduce(f64::max).unwrap_or(0.0).ceil() as i32;
        let most = greatest.max(least + 1);
        let ticks = (least..=most)
            .rev()
            .step_by((most - least) as usize / 12 + 1)
            .map(|exponent| (f64::from(exponent), label(exponent)));
        Self::new(title, f64::from(least)..f64::from(most), ticks)
    }

    /// Drops ticks evenly until at most `most` are left.
    pub(super) fn thinned(&self, most: usize) -> Self {
        let stride = self.ticks.len().div_ceil(most.max(1)).max(1);
        let ticks = self.ticks.iter().step_by(stride).cloned().collect();
        Self { ticks, ..self.clone() }
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        let share = (value - self.range.start) / (self.range.end - self.range.start);
        start + (share.clamp(0.0, 1.0) * f64::from(end - start)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() {
            Vec::new()
        } else {
            self.ticks.iter().map(|tick| tick.at).collect()
        }
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    /// Plotters cannot write two lines, so those labels are left for [`super::draw`].
    fn format_ext(&self, value: &f64) -> String {
        self.ticks
            .iter()
            .find(|tick| tick.at == *value && tick.two_lines().is_none())
            .map(|tick| tick.label.clone())
            .unwrap_or_default()
    }
}
