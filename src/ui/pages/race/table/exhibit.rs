//! One claim with its chart, and the layout that the charts of time and of being fooled share.

use super::heat::{Heat, Row};
use crate::math::BigUint;
use crate::ui::chart::{Mark, Plot};
use crate::ui::text::{length, shorten_with_length, verdict_words};

/// More labelled bars than this do not fit a slide.
pub const MOST_BARS: usize = 10;
/// The share of a row's height that its bars fill.
pub const BARS_SPREAD: f64 = 0.8;

/// More digits than this cannot be counted at a glance.
const MOST_DIGITS_SEEN: usize = 6;

pub struct Exhibit {
    /// Markup, like `remark`.
    pub claim: String,
    /// How far the claim can be trusted. A slide leaves it out.
    pub remark: Option<String>,
    pub plot: Plot,
}

/// How much a chart can hold.
#[derive(Clone, Copy)]
pub struct Room {
    pub most_numbers: usize,
    /// A longer number is shortened. A phone has little room.
    most_digits: usize,
    /// Room for the label of the longest bar, as a share of that bar.
    pub for_label: f64,
    /// In pixels.
    pub dot_radius: i32,
    least_height: u32,
}

impl Room {
    pub const PAGE: Self = Self {
        most_numbers: 24,
        most_digits: 10,
        for_label: 0.45,
        dot_radius: 4,
        least_height: 200,
    };
    pub const SLIDE: Self = Self {
        most_numbers: 8,
        least_height: 340,
        ..Self::PAGE
    };
    pub const PRESENTED: Self = Self {
        most_digits: 20,
        for_label: 0.3,
        dot_radius: 6,
        ..Self::SLIDE
    };

    /// The name of n's row. It says whether n is prime, once that is known, and how long a long n is.
    pub fn name(self, n: &BigUint, row: Option<&Row>) -> String {
        let mut name = n.to_string();
        let digits = name.len();
        let truth = row.map(Row::truth).filter(|truth| truth.says_prime());
        let mut notes = Vec::from_iter(truth.map(|truth| verdict_words(truth).to_string()));
        if digits > self.most_digits {
            name = shorten_with_length(&name, 3);
        } else if digits > MOST_DIGITS_SEEN {
            notes.push(length(&name));
        }
        if notes.is_empty() {
            name
        } else {
            format!("{name}\n({})", notes.join(", "))
        }
    }

    /// In pixels. It is the same for both charts, so that they line up.
    pub fn height(self, heat: &Heat) -> u32 {
        let numbers = heat.entries.numbers.len().min(self.most_numbers);
        let bars = (numbers * heat.entries.tests.len()).min(MOST_BARS);
        let rows_height = (34 * numbers).max(24 * bars);
        (50 + rows_height as u32).max(self.least_height)
    }
}

pub fn bar(tests: usize) -> Mark {
    Mark::Rows(0.85 * BARS_SPREAD / tests as f64)
}

/// How far from the middle of its row a test's mark is, when the marks share `spread` of the row's height.
pub fn offset(column: usize, columns: usize, spread: f64) -> f64 {
    let place = (column as f64 + 0.5) / columns as f64;
    (place - 0.5) * spread
}

pub fn titled(title: &str, shown: usize, numbers: usize) -> String {
    if shown < numbers {
        format!("{title} (the first {shown} of {numbers})")
    } else {
        title.into()
    }
}
