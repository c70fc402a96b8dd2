//! How â, the base outside the subgroup, is found.

use num_traits::ToPrimitive;
use yew::prelude::*;

use super::subject::{name, name_of_minus_one};
use crate::math::BigUint;
use crate::math::why::subgroup::{Construction, Subgroup};
use crate::ui::components::{Prose, rich};
use crate::ui::link::use_frame;

/// A longer search shows this many tries, and then its result.
const MOST_TRIES_SHOWN: u32 = 6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub n: BigUint,
    pub subgroup: Subgroup,
}

#[component]
pub fn OutsiderSearch(Props { n, subgroup }: &Props) -> Html {
    let notation = use_frame().notation;
    let outsider = &subgroup.outsider;
    match &subgroup.construction {
        Construction::PrimePower { prime } => html!(<Prose text={by_binomial_theorem(n, prime)} />),
        Construction::Split {
            index,
            base,
            left,
            right,
        } => html! {
            <>
                <Prose text={format!(
                    "Split {1} into two coprime parts, {left} × {right}. We want â ?{{congruent|≡}} 1 (mod {right}), \
                     and â ≡ {base} ≡ {0} (mod {left}). So start at 1, and add {right} until the remainder \
                     modulo {left} is {0}.",
                    base % left,
                    name(n)
                )} />
                {tries(outsider, left, right)}
                <Prose text={format!(
                    "Modulo {left}, â has the same chain as base {base}, so its {0} is −1. Modulo {right}, it has \
                     the same chain as base 1, so its {0} is 1. The two differ, so modulo {1} it is neither 1 nor −1.",
                    notation.numbered(index),
                    name(n)
                )} />
            </>
        },
    }
}

/// 1, 1 + `right`, 1 + 2 · `right`, …, â, each with its remainder modulo `left`.
fn tries(outsider: &BigUint, left: &BigUint, right: &BigUint) -> Html {
    let failures = (outsider / right).to_u32().unwrap_or(u32::MAX);
    let tile = |value: &BigUint| {
        html! {
            <li class={classes!("tile", "plain", (value == outsider).then_some("holds"))}>
                <strong>{rich(&value.to_string())}</strong>
                <small>{rich(&format!("mod {left} = {}", value % left))}</small>
            </li>
        }
    };
    html! {
        <ol class="tiles tries" translate="no">
            for additions in 0..failures.min(MOST_TRIES_SHOWN) {
                {tile(&(right * additions + 1u8))}
            }
            if failures > MOST_TRIES_SHOWN {
                <li>{"…"}</li>
            }
            {tile(outsider)}
        </ol>
    }
}

fn by_binomial_theorem(n: &BigUint, prime: &BigUint) -> String {
    let step = n / prime;
    let exponent = name_of_minus_one(n);
    let n = name(n);
    format!(
        "{n} cannot be split into coprime parts. But {n} divides {step}^{{2}}. So when you expand \
         (1 + {step})^{{{exponent}}}, only the first two terms remain modulo {n}: 1 + {step} × (n − 1). \
         That is not 1 modulo {n}, because {prime} does not divide {exponent}."
    )
}
