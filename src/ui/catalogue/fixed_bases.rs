//! Miller–Rabin with the first 13 primes as bases.

use super::entry::{Entry, Extras, Group};
use super::miller_rabin::write_chains;
use super::progress::counted;
use super::rounds;
use super::sheet::{Sheet, Written};
use crate::jobs::working::fixed_bases::Record;
use crate::math::primality::fixed_bases::BOUND;
use crate::math::{BigUint, Verdict};
use crate::ui::chart::{Colour, Ink, Symbol};

pub(super) const ENTRY: Entry = Entry {
    title: "Fixed bases",
    term: "?{fixed-bases|Fixed bases}",
    idea: "This is the ?{miller-rabin|Miller–Rabin test} with the same 13 ?{base|bases} every time: the primes from \
           2 to 41.",
    group: Group::Deterministic,
    guarantee: "a proof, but only below 3.3 × 10^{24}",
    cost: "13 powers",
    domain: None,
    conditional_verdict: None,
    ink: Ink::Data {
        colour: Colour::CHOSEN_BASES,
        symbol: Symbol::Wedge,
    },
    how_far: |progress| counted(progress, "base"),
    extras: Extras::none,
};

pub(super) fn write(sheet: &mut Sheet, n: &BigUint, record: &Record) -> Written {
    let side = if record.is_below_bound {
        "is smaller, so these bases give a certain answer"
    } else {
        "is not smaller, so it could pass them all and still be composite"
    };
    sheet.say(format!(
        "A computer search showed that the smallest ?{{composite}} that passes all 13 is {BOUND}. This n {side}."
    ));
    // Only then can 41, or a smaller base, be n − 1 or more.
    if *n <= BigUint::from(42u8) {
        sheet.say(format!(
            "Each base is first taken mod {n}. It is skipped if that gives 0, 1 or {}, which show nothing.",
            n - 1u8
        ));
    }
    write_chains(sheet, n, &record.chains);
    sheet.conclude(match record.chains.rounds.verdict? {
        Verdict::ProbablePrime if record.is_below_bound => format!("No base is a witness, so {n} is prime."),
        verdict => rounds::conclusion(n, verdict),
    })
}
