//! Upper bounds on chances, all written "1 in N". N is exact, or rounded down so that the bound stays true.

use crate::math::BigUint;
use crate::ui::text::{LONGEST_IN_FULL, count, superscript};

/// From here on, a number known to three figures is written with a power of ten. A CSV file would make it text.
const LEAST_SCIENTIFIC_EXPONENT: i32 = 11;

pub fn one_in(odds: &BigUint) -> String {
    let digits = odds.to_string();
    if digits.len() <= LONGEST_IN_FULL {
        return format!("1 in {}", count(digits));
    }
    let power = superscript(digits.len() as i64 - 1);
    format!("1 in {}.{}\u{a0}×\u{a0}10{power}", &digits[..1], &digits[1..3])
}

/// The N of "1 in N", as a number that a spreadsheet can plot.
pub fn for_spreadsheet(odds: &BigUint) -> String {
    let digits = odds.to_string();
    if digits.len() <= LEAST_SCIENTIFIC_EXPONENT as usize {
        return digits;
    }
    format!("{}.{}e{}", &digits[..1], &digits[1..3], digits.len() - 1)
}

/// The first three figures of a number from 1 upwards.
pub struct RoundedOdds {
    /// From 100 to 999.
    figures: u64,
    /// The power of ten of the first figure.
    exponent: i32,
}

impl RoundedOdds {
    /// For a chance given as its log₁₀.
    pub fn of(log_chance: f64) -> Self {
        let log_odds = (-log_chance).max(0.0);
        // The logarithm of exact odds such as 4 can come back a hair too small.
        let figures = 10f64.powf(log_odds.fract() + 2.0) + 1e-9;
        Self {
            figures: (figures as u64).min(999),
            exponent: log_odds as i32,
        }
    }

    pub fn one_in(&self) -> String {
        let number = match self.exponent {
            ..2 => self.for_spreadsheet(),
            2..LEAST_SCIENTIFIC_EXPONENT => count(self.for_spreadsheet()),
            _ => format!(
                "{:.2}\u{a0}×\u{a0}10{}",
                self.mantissa(),
                superscript(self.exponent.into())
            ),
        };
        format!("1 in {number}")
    }

    pub fn for_spreadsheet(&self) -> String {
        match self.exponent {
            ..=0 => self.mantissa().to_string(),
            1 => (self.figures as f64 / 10.0).to_string(),
            2..LEAST_SCIENTIFIC_EXPONENT => (self.figures * 10u64.pow(self.exponent as u32 - 2)).to_string(),
            _ => format!("{}e{}", self.mantissa(), self.exponent),
        }
    }

    fn mantissa(&self) -> f64 {
        self.figures as f64 / 100.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::why::bayes::{log_composite_if_passes, odds_after};

    #[test]
    fn odds_are_exact_or_rounded_down() {
        assert_eq!(one_in(&odds_after(15)), "1 in 1,073,741,824");
        assert_eq!(one_in(&odds_after(35)), "1 in 1.18\u{a0}×\u{a0}10²¹");
        assert_eq!(for_spreadsheet(&odds_after(18)), "68719476736");
        assert_eq!(for_spreadsheet(&odds_after(19)), "2.74e11");
        let rounded = [1.0, 4.0, 1.999, 64.0, 2969.9, 5.678e40].map(|odds: f64| RoundedOdds::of(-odds.log10()));
        let written = rounded.map(|odds| odds.for_spreadsheet());
        assert_eq!(written, ["1", "4", "1.99", "64", "2960", "5.67e40"]);
    }

    /// 41 of the 64 odd numbers of 8 bits are composite, which is 1 in 1.5609….
    #[test]
    fn the_bound_before_any_round_covers_the_true_share() {
        assert_eq!(RoundedOdds::of(log_composite_if_passes(8, 0)).one_in(), "1 in 1.56");
    }

    /// By Bayes' theorem the odds are (composites + 4ᵏ · primes) / composites. The primes are PARI/GP's `primepi`.
    #[test]
    fn the_odds_of_a_composite_are_never_overstated() {
        for (bits, primes) in [
            (8, 23),
            (9, 43),
            (10, 75),
            (12, 255),
            (13, 464),
            (20, 38635),
            (32, 98182656),
        ] {
            let composites = (1u128 << (bits - 2)) - primes;
            for k in 0..=40 {
                let RoundedOdds { figures, exponent } = RoundedOdds::of(log_composite_if_passes(bits, k));
                let said = u128::from(figures) * 10u128.pow(exponent as u32) * composites;
                let truth = 100 * (composites + (primes << (2 * k)));
                assert!((truth / 10 * 9..=truth).contains(&said), "{bits} bits, k = {k}");
            }
        }
    }
}
