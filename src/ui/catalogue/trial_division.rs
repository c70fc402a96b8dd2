//! Trial division.

use super::entry::{Entry, Extras, Group};
use super::progress::once_started;
use super::sheet::{Sheet, Written};
use crate::jobs::working::trial_division::Record;
use crate::math::BigUint;
use crate::ui::chart::{Colour, Ink, Symbol};
use crate::ui::text::count;

pub(super) const ENTRY: Entry = Entry {
    title: "Trial division",
    term: "?{trial-division|Trial division}",
    idea: "This test looks for a ?{factor} of n by dividing n by one number after another.",
    group: Group::Deterministic,
    guarantee: "a proof",
    cost: "up to √n ÷ 2 divisions",
    domain: None,
    conditional_verdict: None,
    ink: Ink::Data {
        colour: Colour::DIVISION,
        symbol: Symbol::Cross,
    },
    how_far: |progress| once_started(progress, format!("no factor up to {}", count(progress.done))),
    extras: Extras::none,
};

pub(super) fn write(sheet: &mut Sheet, n: &BigUint, record: &Record) -> Written {
    let root = &record.root;
    sheet.say(format!(
        "If {n} is ?{{composite}}, it has a factor from 2 up to √{n}, which rounds down to {root}. {n} is odd, so \
         only odd numbers need to be tried."
    ));
    sheet.table(&["Divide by", "Remainder"], &record.divisions, |division| {
        vec![division.divisor.to_string(), division.remainder.to_string()]
    });
    sheet.conclude(match record.least_divisor? {
        Some(divisor) => format!("{n} = {divisor} × {}, so {n} is composite.", n / divisor),
        None => format!("No number above 1 and up to {root} divides it, so {n} is prime."),
    })
}
