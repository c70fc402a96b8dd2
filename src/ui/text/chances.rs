//! Shares and chances as plain text. "0%" and "100%" mean exactly that, and a bound is rounded outward.

use num_integer::Integer;

use super::{LONGEST_IN_FULL, count, power_of_ten, significant};
use crate::math::BigUint;
use crate::math::liars::log_share;

/// A share below 10 to this power is written as a power of ten.
const LEAST_LOG_IN_PERCENT: f64 = -4.0;

/// For a ratio of 32-bit counts. A float cannot keep longer ones apart from 0 and 1, so they need [`share`].
pub fn percent(share: f64) -> String {
    chance(share.log10())
}

/// A chance given as its log₁₀: a percentage if that is readable, and otherwise a power of ten.
pub fn chance(log_chance: f64) -> String {
    if log_chance.is_finite() && log_chance < LEAST_LOG_IN_PERCENT {
        return power_of_ten(log_chance);
    }
    match from_log(log_chance) {
        1.0 => "100%".into(),
        // Rounding up would claim a certainty.
        0.9994..1.0 => "over 99.9%".into(),
        share => format!("{}%", significant(share * 100.0)),
    }
}

/// `part` / `whole`, written as a [`chance`], however long the numbers are.
pub fn share(part: &BigUint, whole: &BigUint) -> String {
    chance(log_share(part, whole))
}

/// "320 of the 560", or "25.0% of the" if the numbers are too long to compare. A noun follows.
pub fn portion(part: &BigUint, whole: &BigUint) -> String {
    if whole.to_string().len() <= LONGEST_IN_FULL {
        format!("{} of the {}", count(part), count(whole))
    } else {
        format!("{} of the", share(part, whole))
    }
}

/// `part` / `whole` as a percentage that can follow "at most".
pub fn percent_rounded_up(part: u32, whole: u32) -> String {
    rounded_percent(part.into(), whole.into(), Integer::div_ceil)
}

/// `part` / `whole` as a percentage that can follow "at least".
pub fn percent_rounded_down(part: u32, whole: u32) -> String {
    rounded_percent(part.into(), whole.into(), Integer::div_floor)
}

/// It has three figures, or as many more as keep it below 100%.
fn rounded_percent(part: u128, whole: u128, divide: fn(&u128, &u128) -> u128) -> String {
    if part == 0 || part == whole {
        return format!("{}%", 100 * part / whole);
    }
    let mut decimals = 1;
    loop {
        let one_percent = 10u128.pow(decimals as u32);
        let figures = divide(&(100 * one_percent * part), &whole);
        if (100..100 * one_percent).contains(&figures) {
            return format!("{}.{:0decimals$}%", figures / one_percent, figures % one_percent);
        }
        decimals += 1;
    }
}

/// A chance given as its log₁₀, as a number that a spreadsheet reads. "0" and "1" are exact.
pub fn plain_chance(log_chance: f64) -> String {
    if log_chance == 0.0 {
        "1".into()
    } else if log_chance == f64::NEG_INFINITY {
        "0".into()
    } else if log_chance < -3.0 {
        let exponent = (log_chance + 1e-9).floor();
        format!("{:.3}e{exponent}", 10f64.powf(log_chance - exponent))
    } else {
        format!("{:.6}", from_log(log_chance).min(0.999_999))
    }
}

/// 10^`log`, which stays below 1 if `log` is below 0.
fn from_log(log: f64) -> f64 {
    if log < 0.0 {
        10f64.powf(log).min(1f64.next_down())
    } else {
        1.0
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use num_traits::Zero;
    use proptest::prelude::*;

    use super::*;

    /// What a text says, exactly: `figures` / `scale`.
    struct Written {
        figures: BigUint,
        scale: BigUint,
    }

    impl Written {
        /// Reads "6.00%", "1.3 × 10⁻³⁹⁹", "1.300e-399" or "0.25".
        fn read(text: &str) -> Self {
            let lower = |raised| match "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == raised) {
                Some(digit) => char::from(b'0' + digit as u8),
                None => raised,
            };
            let text: String = text.chars().map(lower).collect();
            let text = text.replace('%', "e-2").replace("\u{a0}×\u{a0}10⁻", "e-");
            let (mantissa, exponent) = text.split_once("e-").unwrap_or((&text, "0"));
            let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            Self {
                figures: mantissa.replace('.', "").parse().unwrap(),
                scale: BigUint::from(10u8).pow(decimals as u32 + exponent.parse::<u32>().unwrap()),
            }
        }

        /// Whether it is 0 or 1 only when the ratio is, and otherwise within `hundredths` of its last figure.
        fn is_near(&self, part: &BigUint, whole: &BigUint, hundredths: u8) -> bool {
            let said = &self.figures * whole;
            let truth = part * &self.scale;
            let error = (&said).max(&truth) - (&said).min(&truth);
            self.figures.is_zero() == part.is_zero()
                && (self.figures == self.scale) == (part == whole)
                && error * 100u8 <= whole * hundredths
        }
    }

    /// A part and its whole, of up to 4,000 bits. The part is as often close to the whole as to 0.
    fn ratios() -> impl Strategy<Value = (BigUint, BigUint)> {
        let shift = || prop_oneof![0..20u32, 0..4000u32];
        (1..u64::MAX, shift(), any::<u64>(), shift(), any::<bool>()).prop_map(|(top, up, fraction, down, is_large)| {
            let whole = BigUint::from(top) << up;
            let small = (&whole * fraction) >> (64 + down);
            (if is_large { &whole - small } else { small }, whole)
        })
    }

    fn small_ratios() -> impl Strategy<Value = (u32, u32)> {
        prop_oneof![1..2000u32, 1..u32::MAX].prop_flat_map(|whole| {
            let few = whole.min(9);
            (prop_oneof![0..=few, 0..=whole, whole - few..=whole], Just(whole))
        })
    }

    fn is_true_share(text: &str, part: &BigUint, whole: &BigUint) -> bool {
        if text == "over 99.9%" {
            part < whole && part * 1000u16 > whole * 999u16
        } else {
            Written::read(text).is_near(part, whole, 51)
        }
    }

    proptest! {
        #![proptest_config(crate::reference::seeded(3000))]

        #[test]
        fn a_share_is_the_exact_ratio_rounded((part, whole) in ratios()) {
            prop_assert!(is_true_share(&share(&part, &whole), &part, &whole));
            let plain = plain_chance(log_share(&part, &whole));
            prop_assert!(Written::read(&plain).is_near(&part, &whole, 100), "{plain}");
        }

        #[test]
        fn so_is_the_chance_of_several_rounds((part, whole) in ratios(), k in 1..5u32) {
            let text = chance(log_share(&part, &whole) * f64::from(k));
            prop_assert!(is_true_share(&text, &part.pow(k), &whole.pow(k)), "{text}");
        }

        #[test]
        fn bounds_enclose_the_exact_ratio((part, whole) in small_ratios()) {
            let nearest = percent(f64::from(part) / f64::from(whole));
            let low = Written::read(&percent_rounded_down(part, whole));
            let high = Written::read(&percent_rounded_up(part, whole));
            let part = BigUint::from(part);
            let whole = BigUint::from(whole);
            prop_assert!(is_true_share(&nearest, &part, &whole), "{nearest}");
            prop_assert!(&low.figures * &whole <= &part * &low.scale);
            prop_assert!(&high.figures * &whole >= &part * &high.scale);
            prop_assert!(low.is_near(&part, &whole, 100) && high.is_near(&part, &whole, 100));
        }
    }

    #[test]
    fn each_form_has_its_spelling() {
        let whole = BigUint::from(10u8).pow(400);
        let parts = [BigUint::ZERO, 13u8.into(), &whole / 4u8, &whole - 1u8, whole.clone()];
        assert_eq!(
            parts.each_ref().map(|part| share(part, &whole)),
            ["0%", "1.3\u{a0}×\u{a0}10⁻³⁹⁹", "25.0%", "over 99.9%", "100%"]
        );
        assert_eq!(
            parts.each_ref().map(|part| plain_chance(log_share(part, &whole))),
            ["0", "1.300e-399", "0.250000", "0.999999", "1"]
        );
        assert_eq!(portion(&parts[2], &whole), "25.0% of the");
        assert_eq!(portion(&320u16.into(), &5600u16.into()), "320 of the 5,600");
        assert_eq!(percent_rounded_up(41, 64), "64.1%");
        assert_eq!(percent_rounded_down(41, 64), "64.0%");
        assert_eq!(percent_rounded_up(1, 4), "25.0%");
        assert_eq!(percent_rounded_up(99_999, 100_000), "99.999%");
    }
}
