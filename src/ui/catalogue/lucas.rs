//! Lucas's test.

use super::entry::{Entry, Extras, Group};
use super::proof::{how_far_factored, write_proof};
use super::sheet::{Sheet, Written};
use crate::jobs::working::lucas::Record;
use crate::math::BigUint;
use crate::ui::chart::{Colour, Ink, Symbol};

pub(super) const ENTRY: Entry = Entry {
    title: "Lucas",
    term: "?{lucas-test|Lucas}",
    idea: "This test looks for a ?{base} whose powers give every remainder from 1 to n − 1, because only a prime n \
           has one.",
    group: Group::Deterministic,
    guarantee: "a proof, with a certificate",
    cost: "finding all factors of n − 1",
    domain: None,
    conditional_verdict: None,
    ink: Ink::Data {
        colour: Colour::CERTIFIED,
        symbol: Symbol::Square,
    },
    how_far: how_far_factored,
    extras: Extras::none,
};

pub(super) fn write(sheet: &mut Sheet, n: &BigUint, record: &Record) -> Written {
    let rule = "Look for a base a with a^{n−1} ?{mod} n = 1. For every prime ?{factor} q of n − 1, a^{(n−1)/q} mod n \
                must not be 1. Such a base shows that n is prime.";
    write_proof(sheet, n, rule, record)
}
