//! Small helpers on whole numbers.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// n mod `divisor`, without allocating.
pub(crate) fn remainder(n: &BigUint, divisor: u32) -> u32 {
    let divisor = u64::from(divisor);
    n.iter_u32_digits()
        .rev()
        .fold(0, |rest, digit| (rest << 32 | u64::from(digit)) % divisor) as u32
}

/// log₂ n, also for numbers beyond the range of `f64`.
pub(crate) fn log2(n: &BigUint) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    let top = (n >> dropped).to_u64().expect("64 bits are left");
    (top as f64).log2() + dropped as f64
}

/// `part` / `whole` as a float, whatever their size.
pub(crate) fn ratio(part: &BigUint, whole: &BigUint) -> f64 {
    match (part.to_u64(), whole.to_u64()) {
        (Some(part), Some(whole)) => part as f64 / whole as f64,
        _ => (log2(part) - log2(whole)).exp2(),
    }
}
