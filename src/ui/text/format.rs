//! Numbers as plain text.

use std::fmt::Display;

use crate::math::factor::Factors;

/// Numbers with more digits than this are shortened in the middle.
pub const LONGEST_IN_FULL: usize = 20;

/// A quantity with thousands separators. Long ones stay plain digits, for markup to shorten.
pub fn count(quantity: impl Display) -> String {
    group(quantity.to_string())
}

fn group(mut digits: String) -> String {
    if digits.len() <= LONGEST_IN_FULL {
        for position in (1..digits.len()).rev().skip(2).step_by(3) {
            digits.insert(position, ',');
        }
    }
    digits
}

/// "1 round", "2 rounds".
pub fn plural(quantity: impl Display, noun: &str) -> String {
    let quantity = count(quantity);
    format!("{quantity} {noun}{}", if quantity == "1" { "" } else { "s" })
}

/// "a, b and c".
pub fn listed(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} and {last}", others.join(", ")),
    }
}

/// Like [`listed`], ending in "and 7 others" if there are more than `most` + 1.
pub fn listed_briefly(mut items: Vec<String>, most: usize) -> String {
    if items.len() > most + 1 {
        let left_out = items.drain(most..).count();
        items.push(format!("{} others", count(left_out)));
    }
    listed(&items)
}

/// Decimal digits, cut to `ends` at each end if there are many.
pub fn shorten(digits: &str, ends: usize) -> String {
    if digits.len() <= 2 * ends + 2 {
        digits.into()
    } else {
        format!("{}…{}", &digits[..ends], &digits[digits.len() - ends..])
    }
}

/// "83 digits".
pub fn length(number: impl Display) -> String {
    plural(number.to_string().len(), "digit")
}

/// Like [`shorten`], for a place where nothing else tells the size: "288…867 (397 digits)".
pub fn shorten_with_length(digits: &str, ends: usize) -> String {
    let shortened = shorten(digits, ends);
    if shortened == digits {
        shortened
    } else {
        format!("{shortened} ({})", length(digits))
    }
}

/// The start of any text, for quoting in a message.
pub fn excerpt(text: &str) -> String {
    text.char_indices()
        .nth(32)
        .map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

/// A whole exponent in superscript characters, for places that take no markup.
pub fn superscript(exponent: i64) -> String {
    let raise = |character: char| {
        character
            .to_digit(10)
            .and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize))
    };
    exponent
        .to_string()
        .chars()
        .map(|character| raise(character).unwrap_or('⁻'))
        .collect()
}

/// A positive value to three significant figures.
pub fn significant(value: f64) -> String {
    if value == 0.0 {
        return "0".into();
    }
    if !(1e-4..1e9).contains(&value) {
        return power_of_ten(value.log10());
    }
    let decimals = 2 - (value * 1.0005).log10().floor() as i32;
    if decimals <= 0 {
        let unit = 10f64.powi(-decimals);
        return count(((value / unit).round() * unit) as u64);
    }
    format!("{value:.*}", decimals as usize)
}

/// 10^`exponent` in scientific notation, for values that a float cannot hold.
pub fn power_of_ten(exponent: f64) -> String {
    let whole = (exponent + 0.0022).floor();
    format!(
        "{:.1}\u{a0}×\u{a0}10{}",
        10f64.powf(exponent - whole),
        superscript(whole as i64)
    )
}

/// A value for an axis tick, with no trailing zeros.
pub fn brief(value: f64) -> String {
    let written = significant(value);
    let is_decimal = written.contains('.') && !written.contains('×');
    if is_decimal {
        written.trim_end_matches('0').trim_end_matches('.').into()
    } else {
        written
    }
}

/// The unit in which [`duration`] writes this time: its milliseconds, and its name.
pub fn time_unit(ms: f64) -> (f64, &'static str) {
    const UNITS: [(f64, &str); 8] = [
        (31_557_600e3, "years"),
        (86_400e3, "days"),
        (3_600e3, "h"),
        (60e3, "min"),
        (1e3, "s"),
        (1.0, "ms"),
        (1e-3, "µs"),
        (1e-6, "ns"),
    ];
    UNITS
        .into_iter()
        .find(|&(size, unit)| ms >= size * if unit == "min" { 2.0 } else { 0.9995 })
        .unwrap_or(UNITS[7])
}

pub fn duration(ms: f64) -> String {
    let (size, unit) = time_unit(ms);
    let amount = brief(ms / size);
    format!(
        "{amount}\u{a0}{}",
        if amount == "1" && unit.len() > 3 {
            unit.trim_end_matches('s')
        } else {
            unit
        }
    )
}

/// "3^{2} · 11", in markup.
pub fn product(factors: &Factors) -> String {
    let term = |(prime, exponent): &(_, u32)| {
        if *exponent == 1 {
            format!("{prime}")
        } else {
            format!("{prime}^{{{exponent}}}")
        }
    };
    factors.0.iter().map(term).collect::<Vec<_>>().join(" · ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_can_carry_into_a_new_figure() {
        assert_eq!(
            [9.996, 1234.0, 9.99e-7].map(significant),
            ["10.0", "1,230", "1.0\u{a0}×\u{a0}10⁻⁶"]
        );
    }

    #[test]
    fn durations_pick_their_unit() {
        let written = [0.00025, 0.9999, 1500.0, 86_400e3].map(|ms| duration(ms).replace('\u{a0}', " "));
        assert_eq!(written, ["250 ns", "1 ms", "1.5 s", "1 day"]);
    }

    #[test]
    fn only_a_shortened_number_is_given_its_length() {
        let written = ["12345678", "123456789"].map(|digits| shorten_with_length(digits, 3));
        assert_eq!(written, ["12345678", "123…789 (9 digits)"]);
    }

    #[test]
    fn counts_are_grouped_in_threes() {
        assert_eq!([7, 999, 1000, 27393408].map(count), ["7", "999", "1,000", "27,393,408"]);
    }
}
