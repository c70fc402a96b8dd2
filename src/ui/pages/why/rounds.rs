//! How many rounds bring a composite's chance of passing down to given odds.

use yew::prelude::*;

use super::odds::one_in;
use crate::math::BigUint;
use crate::math::why::bayes::{odds_after, rounds_for};
use crate::ui::components::{Button, Field, FieldBox, Lead, Prose, Spec, bind, rich, use_field};
use crate::ui::link::states::WhyState;
use crate::ui::link::{LinkState, Spelling};
use crate::ui::text::{count, plural, superscript};

/// A thousand rounds reach any odds of this length.
const MOST_BITS_OF_ODDS: u64 = 2000;
/// A longer product leaves out its middle.
const MOST_QUARTERS_WRITTEN: u64 = 20;
pub const ROWS_AT_THE_START: u64 = 3;

/// The field for the N of "1 in N".
#[hook]
pub fn use_odds() -> Field {
    let spec = Spec::number("odds", "10^9").labelled("N");
    use_field(
        spec.of_length(2, MOST_BITS_OF_ODDS),
        bind(|state: &mut WhyState| &mut state.odds),
    )
}

#[component]
pub fn RoundsSection() -> Html {
    let odds = use_odds();
    let preset = |label: &'static str, odds: &'static str| {
        let on_press = WhyState::setter(move |state, ()| state.odds = Spelling::of(odds));
        html!(<Button class="chip" {label} {on_press} />)
    };
    html! {
        <>
            <RoundsClaim odds={odds.number().clone()} />
            <RoundsFigure odds={odds.number().clone()} />
            <div class="row">
                <span>{"For another chance of 1 in N, choose"}</span>
                <FieldBox field={odds.clone()} />
                {preset("a thousand", "1000")}
                {preset("a million", "10^6")}
                {preset("a billion", "10^9")}
                {preset("2¹²⁸", "2^128")}
            </div>
            <Prose text="At most ¼ of the ?{base|bases} of an odd composite are ?{liar|liars}. \
                Each round chooses a new base at random, so the chances multiply. \
                This is true for every odd composite, of any length. For most, the real chance is much smaller." />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct OddsProps {
    /// At least 2.
    pub odds: BigUint,
}

#[component]
pub fn RoundsClaim(OddsProps { odds }: &OddsProps) -> Html {
    let rounds = rounds_for(odds);
    let text = format!(
        "For {}, use *{{{}}}. The chance that a ?{{composite}} ?{{pass|passes}} every ?{{round}} \
         is then at most {}.",
        one_in(odds),
        plural(rounds, "round"),
        one_in(&odds_after(rounds))
    );
    html!(<Lead {text} />)
}

#[component]
pub fn RoundsFigure(OddsProps { odds }: &OddsProps) -> Html {
    let needed = rounds_for(odds);
    let is_shown = |&rounds: &u64| rounds <= ROWS_AT_THE_START || rounds + 1 >= needed;
    let row = |rounds: u64| {
        let follows_gap = rounds > 1 && !is_shown(&(rounds - 1));
        html! {
            <>
                if follows_gap {
                    <tr><td colspan="3">{"⋮"}</td></tr>
                }
                <tr class={classes!((rounds == needed).then_some("enough"))}>
                    <th scope="row">{count(rounds)}</th>
                    <td class="quarters" translate="no">{quarters(rounds)}</td>
                    <td>{rich(&one_in(&odds_after(rounds)))}</td>
                </tr>
            </>
        }
    };
    html! {
        <table class="rounds-needed">
            <thead>
                <tr>
                    <th>{"Rounds"}</th>
                    <th>{"One ¼ for each round"}</th>
                    <th>{"A composite passes at most"}</th>
                </tr>
            </thead>
            <tbody>{for (1..=needed).filter(is_shown).map(row)}</tbody>
        </table>
    }
}

pub fn quarters(rounds: u64) -> String {
    if rounds > MOST_QUARTERS_WRITTEN {
        return format!("¼ × ¼ × … × ¼ = (¼){}", superscript(rounds as i64));
    }
    vec!["¼"; rounds as usize].join(" × ")
}
