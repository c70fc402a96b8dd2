//! The parts of the picture: n with its factors, what each base says, and why.

use yew::prelude::*;

use super::Exhibit;
use super::bases::spelled;
use crate::math::BigUint;
use crate::ui::components::{Moduli, lanes_table, rich};
use crate::ui::text::{count, length};

/// n = p₁ × p₂ × p₃, each with its size.
pub fn product(exhibit: &Exhibit) -> Html {
    let n = &exhibit.forged.n;
    let factors = &exhibit.forged.forgery.factors;
    let [first, second, third] = factors;
    html! {
        <div
            class="forged"
            data-forged={exhibit.is_current.then(|| n.to_string())}
            data-factors={exhibit.is_current.then(|| spelled(factors))}
        >
            {sized_number("n", n)}
            <span class="sign" translate="no">{"="}</span>
            {sized_number("p_{1}", first)}
            <span class="sign" translate="no">{"×"}</span>
            {sized_number("p_{2}", second)}
            <span class="sign" translate="no">{"×"}</span>
            {sized_number("p_{3}", third)}
        </div>
    }
}

fn sized_number(letter: &str, number: &BigUint) -> Html {
    html! {
        <div class="sized-number">
            <span translate="no">{rich(letter)}</span>
            <strong>{length(number)}</strong>
            <span class="digits" translate="no">{rich(&number.to_string())}</span>
        </div>
    }
}

/// The first `most` of the given bases, all of which pass.
pub fn given_bases(bases: &[u64], most: usize) -> Html {
    html! {
        <ul class="tiles outcomes" aria-label="Given bases that pass">
            for base in bases.iter().take(most) {
                <li class="tile liar" translate="no">{base}</li>
            }
            if bases.len() > most {
                <li>{format!("and {} more", count(bases.len() - most))}</li>
            }
        </ul>
    }
}

/// The bases are as long as n, so only their outcomes show.
pub fn random_bases(passes: &[bool]) -> Html {
    html! {
        <ol class="tiles outcomes drawn" aria-label="Random bases">
            for &has_passed in passes {
                if has_passed {
                    <li class="tile liar">{"liar"}</li>
                } else {
                    <li class="tile catches">{"witness"}</li>
                }
            }
        </ol>
    }
}

/// The chains of a given base and of a random one, modulo each factor.
pub fn both_lanes(exhibit: &Exhibit) -> Html {
    html! {
        <div class="both-lanes">
            {liar_lanes(exhibit)}
            {witness_lanes(exhibit)}
        </div>
    }
}

fn liar_lanes(exhibit: &Exhibit) -> Html {
    let liar = &exhibit.forged.liar;
    let caption = format!("*{{Given base {}:}} the rows agree, so it passes.", liar.base);
    html! {
        <div class="followed">
            <p>{rich(&caption)}</p>
            {lanes_table("The chain of a given base", &liar.lanes, Moduli::ByLetter, exhibit.notation)}
        </div>
    }
}

fn witness_lanes(exhibit: &Exhibit) -> Html {
    let witness = &exhibit.forged.witness;
    let caption = format!(
        "*{{Random base {}:}} the rows differ, so it is a ?{{witness}}.",
        witness.base
    );
    html! {
        <div class="followed">
            <p>{rich(&caption)}</p>
            {lanes_table("The chain of a random base", &witness.lanes, Moduli::ByLetter, exhibit.notation)}
        </div>
    }
}
