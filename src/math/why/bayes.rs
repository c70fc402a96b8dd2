//! How sure a pass makes you. Chances are kept as log₁₀, since 4⁻ᵏ soon leaves a float's range and 1 − 4⁻ᵏ rounds to 1.

use std::f64::consts::{LN_2, LOG10_2};

/// Roughly the chance that a random odd number of this length is prime, by the prime number theorem.
pub(crate) fn prior(bits: u64) -> f64 {
    2.0 / (bits as f64 * LN_2)
}

/// The bound on P(passes k rounds | composite).
pub(crate) fn log_passes_if_composite(rounds: u64) -> f64 {
    -2.0 * LOG10_2 * rounds as f64
}

/// The bound on P(composite | passes k rounds), for a random odd number of this length.
pub(crate) fn log_composite_if_passes(bits: u64, rounds: u64) -> f64 {
    let prime = prior(bits);
    let log_impostor = (1.0 - prime).log10() + log_passes_if_composite(rounds);
    log_impostor - (prime + 10f64.powf(log_impostor)).log10()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// By hand: the prior at 1024 bits is 1/354.9, so the odds of composite to prime are 353.9 · 4⁻ᵏ.
    #[test]
    fn the_two_conditional_chances_differ() {
        assert!((10f64.powf(log_composite_if_passes(1024, 1)) - 88.47 / 89.47).abs() < 1e-4);
        assert!((log_composite_if_passes(1024, 1000) - log_passes_if_composite(1000) - 353.9f64.log10()).abs() < 1e-3);
    }
}
