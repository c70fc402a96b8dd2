//! What the page says of each form of WITNESS. They all give the same answer.

use crate::math::primality::witness::Form;

pub fn title(form: Form) -> &'static str {
    match form {
        Form::FullLoop => "Full loop",
        Form::EarlyExit => "Early exit",
        Form::WholeChain => "Whole chain",
        Form::Rabin => "Rabin’s 1980 form",
    }
}

/// The title, and how the form differs from the others.
pub fn described(form: Form) -> String {
    let difference = match form {
        Form::FullLoop => "keep squaring, and check where each 1 came from.",
        Form::EarlyExit => "stop at the first 1 or −1, as most programs do.",
        Form::WholeChain => "compute every value first, then look at the whole chain.",
        Form::Rabin => "before each squaring, use a gcd to look for a factor.",
    };
    format!("{}: {difference}", title(form))
}
