//! The slides about chances: the rounds needed for given odds, and how sure a pass is.

use yew::prelude::*;

use super::board::{Board, aside, line, panel};
use crate::math::BigUint;
use crate::math::why::bayes::{log_composite_if_passes, odds_after, rounds_for};
use crate::ui::components::rich;
use crate::ui::pages::why::bayes::{Trial, rarity_of_primes};
use crate::ui::pages::why::odds::{RoundedOdds, one_in};
use crate::ui::pages::why::rounds::{ROWS_AT_THE_START, quarters};
use crate::ui::text::{count, plural};

/// With more rounds, the odds are too long for the largest type.
const MOST_ROUNDS_WRITTEN_LARGE: u64 = 19;

pub fn rounds(odds: &BigUint) -> Board {
    let needed = rounds_for(odds);
    let size = (needed > MOST_ROUNDS_WRITTEN_LARGE).then_some("lengthy");
    let row = |rounds: u64| {
        let product = if rounds <= ROWS_AT_THE_START {
            quarters(rounds)
        } else {
            format!("(¼)^{{{rounds}}}")
        };
        html! {
            <>
                if rounds == 1 {
                    {aside("The chance that a ?{composite} passes every ?{round} is at most:")}
                }
                if rounds > ROWS_AT_THE_START + 1 && rounds + 1 == needed {
                    {aside("⋮")}
                }
                <p class={classes!("board-rounds", size, (rounds == needed).then_some("enough"))}>
                    <span>{plural(rounds, "round")}</span>
                    <span translate="no">{rich(&product)}</span>
                    <span>{one_in(&odds_after(rounds))}</span>
                </p>
            </>
        }
    };
    let shown = (1..=needed).filter(|&rounds| rounds <= ROWS_AT_THE_START || rounds + 1 >= needed);
    Board::new(
        format!("For {}, use {}", one_in(odds), plural(needed, "round")),
        shown.map(row).collect(),
    )
}

pub fn bayes(Trial { bits, k }: Trial) -> Board {
    let rounds = plural(k, "round");
    let composite = RoundedOdds::of(log_composite_if_passes(bits, k));
    let parts = vec![
        panel(
            "plain",
            &format!("A number is ?{{composite}}. Will it ?{{pass}} {rounds}?"),
            &format!("at most {}", one_in(&odds_after(k))),
        ),
        panel(
            "plain",
            &format!(
                "A random odd number of {} ?{{bit-length|bits}} has passed {rounds}. Is it composite?",
                count(bits)
            ),
            &format!("at most {}", composite.one_in()),
        ),
        line(&format!(
            "The second answer also depends on how rare primes are: {}.",
            rarity_of_primes(bits)
        )),
    ];
    Board::new("“Will it pass?” and “Is it composite?” are different questions", parts)
}
