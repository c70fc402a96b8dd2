//! The slides about single powers: Fermat's test, and the square roots of 1.

use num_traits::One;
use yew::prelude::*;

use super::board::{Board, aside, large_number, line, panel};
use super::strip::{Item, Joint, room_for, strip};
use crate::jobs::explain::{FermatPower, fermat_powers};
use crate::math::BigUint;
use crate::math::candidate::Candidate;
use crate::math::trace::Kind;
use crate::ui::components::{kind_class, rich};
use crate::ui::pages::why::roots::{SMALL_PRIME, rows_for_prime};
use crate::ui::pages::why::subject::{Subject, is_long, name, name_of_minus_one};
use crate::ui::text::count;

const MOST_POWERS: usize = 6;
/// Up to here, a few powers take too little time to need a worker.
const MOST_BITS_UNFACTORED: u64 = 512;

fn kind_of(power: &BigUint) -> Kind {
    if power.is_one() { Kind::One } else { Kind::Plain }
}

/// The test needs no factors, so it can be shown where they were not found.
pub fn fermat_unfactored(n: &BigUint) -> Option<Board> {
    if n.bits() > MOST_BITS_UNFACTORED {
        return None;
    }
    Some(fermat(n, &fermat_powers(&Candidate::new(n)?)).about(n))
}

/// It shows only what the test itself learns, and so nothing of n's factors.
pub fn fermat(n: &BigUint, powers: &[FermatPower]) -> Board {
    let exponent = name_of_minus_one(n);
    let coprime = powers.iter().filter(|tried| !tried.shares_factor);
    let tried: Vec<_> = coprime.take(room_for(n).min(MOST_POWERS)).collect();
    let n = name(n);
    let skips_a_base = tried.last().is_some_and(|last| last.base as usize > tried.len() + 1);
    let conclusion = match tried.iter().find(|tried| !tried.power.is_one()) {
        Some(witness) => format!(
            "A ?{{prime}} always gives 1. Base {} gives {}, so *{{{n} is ?{{composite}}}}.",
            witness.base, witness.power
        ),
        None => format!("Every result here is 1, so *{{{n} passes}} ?{{fermat-test|Fermat’s test}} with these bases."),
    };
    let figure = html! {
        <>
            <div class="board-powers" translate="no">
                for tried in &tried {
                    <p class={classes!("board-panel", kind_class(kind_of(&tried.power)))}>
                        <span>{rich(&format!("{}^{{{exponent}}} mod {n}", tried.base))}</span>
                        {large_number(&tried.power.to_string())}
                    </p>
                }
            </div>
            if skips_a_base {
                {aside(&format!("Only bases that are ?{{coprime}} to {n} are shown."))}
            }
        </>
    };
    Board::new(
        format!("If {n} is ?{{prime}}, then a^{{{exponent}}} ?{{mod}} {n} = 1 for every ?{{base}} a"),
        vec![figure, line(&conclusion)],
    )
}

/// The argument is made with n if it is prime, and otherwise with a small prime.
pub fn roots(subject: &Subject) -> Board {
    let n = subject.name();
    let factors = &subject.explanation.factors;
    let modulus = if factors.is_prime() {
        &subject.n
    } else {
        &SMALL_PRIME.into()
    };
    let prime = name(modulus);
    let cases = html! {
        <div class="board-cases">
            {panel("one", &format!("{prime} divides x − 1"), "x ?{congruent|≡} 1")}
            <span>{"or"}</span>
            {panel("minus-one", &format!("{prime} divides x + 1"), "x ≡ ?{minus-one|−1}")}
        </div>
    };
    let mut parts = vec![
        html! {
            <>
                {aside(&format!("The squares ?{{mod|modulo}} {prime}"))}
                {strip(&squares(modulus), Joint::Nothing, modulus)}
            </>
        },
        line(&format!(
            "If x^{{2}} mod {prime} = 1, then {prime} ?{{factor|divides}} x^{{2}} − 1 = *{{(x − 1)(x\u{a0}+\u{a0}1)}}."
        )),
        line("A ?{prime} must divide one of the two brackets."),
        cases,
    ];
    if factors.0.len() > 1 {
        let roots = count(BigUint::one() << factors.0.len());
        parts.push(line(&format!(
            "{n} is not prime, and it has *{{{roots}}} square roots of 1."
        )));
    }
    Board::new("Modulo a ?{prime}, only 1 and −1 square to 1", parts)
}

/// The first few and the last few.
fn squares(prime: &BigUint) -> Vec<Item> {
    let item = |(place, x): (usize, Option<BigUint>)| {
        let x = x?;
        let square = &x * &x % prime;
        let above = if is_long(&x) {
            format!("(n − {})^{{2}}", prime - &x)
        } else {
            format!("{x}^{{2}}")
        };
        Some(Item {
            above,
            ..Item::of(place, &square, kind_of(&square))
        })
    };
    let mut items: Vec<_> = rows_for_prime(prime).into_iter().enumerate().filter_map(item).collect();
    let at_each_end = room_for(prime) / 2;
    if items.len() > 2 * at_each_end {
        items.drain(at_each_end..items.len() - at_each_end);
    }
    items
}
