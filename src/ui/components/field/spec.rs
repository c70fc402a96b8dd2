//! What a field accepts.

use std::ops::RangeInclusive;

use num_traits::ToPrimitive;

use super::refusal::Refusal;
use crate::input::pieces::at_once;
use crate::input::{Items, Offer, ParseError, Reading, parse_link_list, read_link_number, read_list, read_number};
use crate::ui::text::count;

#[derive(Clone, PartialEq)]
pub struct Spec {
    /// Tells the page's fields apart, in ids and classes.
    pub name: &'static str,
    /// The visible label and accessible name.
    pub label: &'static str,
    /// As it would stand in a link.
    pub default: &'static str,
    /// A default that depends on other inputs, and takes the place of `default`.
    pub computed_default: Option<String>,
    pub is_list: bool,
    /// The values allowed, if fewer than the parser allows.
    range: Option<RangeInclusive<u64>>,
    /// The lengths allowed in bits, likewise.
    bits: Option<RangeInclusive<u64>>,
    /// How many numbers a list may have, likewise.
    most_numbers: Option<usize>,
    /// A sentence that says why values outside `range` are refused.
    reason: Option<&'static str>,
}

impl Spec {
    pub fn number(name: &'static str, default: &'static str) -> Self {
        Self {
            name,
            label: name,
            default,
            computed_default: None,
            is_list: false,
            range: None,
            bits: None,
            most_numbers: None,
            reason: None,
        }
    }

    pub fn list(name: &'static str, default: &'static str) -> Self {
        Self {
            is_list: true,
            ..Self::number(name, default)
        }
    }

    /// The number of rounds.
    pub fn rounds(default: &'static str) -> Self {
        Self::number("k", default).within(1, 1000)
    }

    pub fn within(self, least: u64, most: u64) -> Self {
        Self {
            range: Some(least..=most),
            ..self
        }
    }

    pub fn because(self, reason: &'static str) -> Self {
        Self {
            reason: Some(reason),
            ..self
        }
    }

    pub fn at_most(self, numbers: usize) -> Self {
        Self {
            most_numbers: Some(numbers),
            ..self
        }
    }

    pub fn of_length(self, fewest_bits: u64, most_bits: u64) -> Self {
        Self {
            bits: Some(fewest_bits..=most_bits),
            ..self
        }
    }

    pub fn or_default(self, computed_default: Option<String>) -> Self {
        Self {
            computed_default,
            ..self
        }
    }

    pub fn labelled(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    pub(super) fn read_typed(&self, text: &str) -> Result<Items, ParseError> {
        if self.is_list {
            at_once(read_list(text))
        } else {
            read_number(text)
        }
    }

    pub(super) fn read_linked(&self, text: &str) -> Result<Vec<Reading>, Refusal> {
        if !self.is_list && !text.contains(',') {
            return self.check(read_link_number(text)?.readings);
        }
        let readings = parse_link_list(text)?;
        if !self.is_list && readings.len() > 1 {
            return Err(Refusal::new(
                "In a link a comma separates numbers, and only one is wanted here.",
            ));
        }
        self.check(readings)
    }

    pub(super) fn check(&self, readings: Vec<Reading>) -> Result<Vec<Reading>, Refusal> {
        let label = self.label;
        if let Some(most) = self.most_numbers
            && readings.len() > most
        {
            let first: Vec<_> = readings[..most].iter().map(|reading| &*reading.expression).collect();
            let offer = Offer {
                text: first.join(", "),
                name: None,
                count: most,
                is_cut: true,
            };
            return Err(Refusal {
                offers: vec![offer],
                ..Refusal::new(format!(
                    "That is {} numbers, and the limit here is {}.",
                    count(readings.len()),
                    count(most)
                ))
            });
        }
        for Reading { value, .. } in &readings {
            if let Some(bits) = &self.bits
                && !bits.contains(&value.bits())
            {
                return Err(Refusal::new(format!(
                    "{label} must have from {} to {} bits.",
                    bits.start(),
                    count(bits.end())
                )));
            }
            if let Some(range) = &self.range
                && !value.to_u64().is_some_and(|value| range.contains(&value))
            {
                let reason = self.reason.map(|reason| format!(" {reason}")).unwrap_or_default();
                return Err(Refusal::new(format!(
                    "{label} must be from {} to {}.{reason}",
                    count(range.start()),
                    count(range.end())
                )));
            }
        }
        Ok(readings)
    }

    /// The shorter of two spellings for the link: the numbers one by one, or the typed text if a link reads it alike.
    pub(super) fn spell(&self, typed: &str, readings: &[Reading]) -> String {
        let each = readings
            .iter()
            .map(|reading| reading.expression.as_str())
            .collect::<Vec<_>>()
            .join(",");
        let typed = typed.replace(' ', "");
        let is_shorter = self.is_list && typed.len() < each.len();
        if is_shorter && parse_link_list(&typed).is_ok_and(|again| again == readings) {
            typed
        } else {
            each
        }
    }
}
