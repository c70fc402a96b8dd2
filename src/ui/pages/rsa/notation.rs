//! Numbers short enough for the picture. The folded calculations give them in full.

use crate::math::BigUint;
use crate::ui::text::shorten;

/// Short enough for four numbers to share a line.
pub fn short(number: &BigUint) -> String {
    shorten(&number.to_string(), 4)
}

/// "3825…3051 (19 digits)", or a short number in full.
pub fn short_with_size(number: &BigUint) -> String {
    if is_shortened(number) {
        format!("{} ({}\u{a0}digits)", short(number), number.to_string().len())
    } else {
        number.to_string()
    }
}

pub fn is_shortened(number: &BigUint) -> bool {
    short(number) != number.to_string()
}

/// "65¹⁷ mod 3233 = 2790", in markup.
pub fn power(base: &BigUint, exponent: &BigUint, modulus: &BigUint, result: &BigUint) -> String {
    let [base, exponent, modulus, result] = [base, exponent, modulus, result].map(short);
    format!("{base}^{{{exponent}}} ?{{mod}} {modulus} = *{{{result}}}")
}
