//! One number's kind and liar counts, in a sentence and as figures.

use yew::prelude::*;

use super::kinds::KINDS;
use crate::jobs::profile::Profile;
use crate::math::factor::Factors;
use crate::math::{BigUint, LiarCounts};
use crate::ui::components::{lead, note};
use crate::ui::text::{count, product, rich, test_title};

/// The factors and kind of an odd composite, in markup.
pub fn identity(n: &BigUint, factors: &Factors, liars: &LiarCounts) -> String {
    let kind = match factors.0.len() {
        1 => ", a prime power",
        _ if liars.fermat == liars.units => ", a Carmichael number",
        _ => "",
    };
    let caveat = if factors.are_proved() { "" } else { " (its large factors are probable primes)" };
    format!("{n} = {}{kind}{caveat}", product(factors))
}

/// Why a number has no liars to count, if it has none.
pub fn no_liars(n: &BigUint, profile: &Profile) -> Option<Html> {
    let (sentence, aside) = match profile {
        Profile::Neither => {
            (format!("{n} is neither prime nor composite, so there is nothing to lie about."), "Try an odd composite.")
        }
        Profile::Prime { proved: true } => (
            format!("{n} is prime, so it has no liars."),
            "Every base passes all three tests, and tells the truth. A liar is a base that lets a composite pass.",
        ),
        Profile::Prime { proved: false } => (
            format!("{n} is probably prime, so there are no liars to count."),
            "For a prime, every base passes all three tests, and tells the truth. A liar is a base that lets a composite pass.",
        ),
        Profile::Even => {
            (format!("{n} is even, so the tests call it composite before they try any base."), "Try an odd composite.")
        }
        Profile::Composite { .. } | Profile::Unfactored { .. } => return None,
    };
    Some(html!(<>{lead(&sentence)}{note(aside)}</>))
}

pub fn counts(n: &BigUint, factors: &Factors, liars: &LiarCounts) -> Html {
    let (bases, strong) = (n - 1u8, count(&liars.strong));
    let sentence = if liars.fermat == liars.units {
        format!(
            "Every base coprime to {n} fools Fermat’s test. Only {strong} of the {} bases fool Miller–Rabin.",
            count(&bases)
        )
    } else if liars.fermat == liars.strong {
        format!("The same {strong} of the {} bases fool all three tests.", count(&bases))
    } else {
        format!(
            "Of the {} bases, {} fool Fermat’s test, and {strong} of those fool Miller–Rabin.",
            count(&bases),
            count(&liars.fermat)
        )
    };
    let cards = KINDS.iter().map(|kind| {
        let liars = (kind.count)(liars);
        html! {
            <div class={classes!("card", kind.key)} data-liars={kind.key} data-count={liars.to_string()}>
                <strong>{rich(&count(liars))}</strong><span>{format!("{} liars", kind.name)}<small>{format!("fool {}", test_title(kind.test))}</small></span>
            </div>
        }
    });
    html! {
        <>
            {lead(&sentence)}
            {note(&format!("{}. The counts include 1 and n − 1, which always pass.", identity(n, factors, liars)))}
            <div class="cards">
                {for cards}
                <div class="card shared"><strong>{rich(&count(&bases - &liars.units))}</strong><span>{"share a factor"}<small>{"fool no test"}</small></span></div>
            </div>
        </>
    }
}
