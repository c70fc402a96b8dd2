//! The sentences that the screen and the slides share, in markup.

use super::Exhibit;
use crate::jobs::forge::{Forged, Outlook, TooLong};
use crate::math::MAX_BITS;
use crate::ui::text::{count, duration, length, share};

pub const REMEDY: &str = "*{The remedy is to draw new random bases for every test.}";

pub fn claim(exhibit: &Exhibit) -> String {
    let bases = match (exhibit.bases, exhibit.generator) {
        (bases, Some(seed)) => format!(
            "all {} ?{{base|bases}} that a generator with the ?{{seed}} {seed} draws below a million",
            bases.len()
        ),
        ([only], None) => format!("?{{base}} {only}"),
        ([one, other], None) => format!("both ?{{base}} {one} and base {other}"),
        (bases, None) => format!("all {} of these ?{{base|bases}}", bases.len()),
    };
    format!(
        "This number of {} is ?{{composite}}, but it ?{{pass|passes}} ?{{miller-rabin|Miller–Rabin}} with {bases}.",
        length(&exhibit.forged.n)
    )
}

/// "15 of 20 random bases catch it".
pub fn caught(forged: &Forged) -> String {
    let witnesses = forged.random_passes.iter().filter(|&&has_passed| !has_passed).count();
    let verb = if witnesses == 1 { "catches" } else { "catch" };
    format!("{witnesses} of {} random bases {verb} it", forged.random_passes.len())
}

pub fn share_of_liars(forged: &Forged) -> String {
    format!(
        "Each box is one random base. A ?{{witness}} catches n, and a ?{{liar}} passes. For this n, {} of all bases \
         pass.",
        share(&forged.strong_liars, &(&forged.n - 1u8))
    )
}

pub fn outlook(outlook: &Outlook) -> String {
    let speed = outlook.expected_ms.map(|expected_ms| {
        format!(
            " So far {} sets of three have been tried. At this speed, a search takes {} on average.",
            count(outlook.tested),
            duration(expected_ms)
        )
    });
    format!(
        "The ?{{prime}} ?{{factor|factors}} of these bases make n about {} digits long, and long primes are slow to \
         find.{} Fewer or smaller bases make it quicker.",
        count(outlook.digits),
        speed.unwrap_or_default()
    )
}

pub fn refusal(too_long: &TooLong) -> String {
    format!(
        "These bases have too many large ?{{prime}} ?{{factor|factors}}. To allow for all {} of them, this method \
         needs an n of {} ?{{bit|bits}}, and the site’s limit is {}. Use fewer or smaller bases.",
        count(too_long.base_primes),
        count(too_long.bits),
        count(MAX_BITS)
    )
}
