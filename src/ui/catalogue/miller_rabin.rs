//! The Miller–Rabin test.

use super::entry::{Entry, Extras, Group};
use super::phrases::residue;
use super::progress::counted;
use super::rounds;
use super::sheet::{Block, Sheet, Written};
use crate::jobs::Bases;
use crate::jobs::measure::Measure;
use crate::jobs::working::miller_rabin::{Record, ShortChain};
use crate::math::{BigUint, Verdict};
use crate::ui::chart::Ink;
use crate::ui::link::states::{Pace, StepState};
use crate::ui::link::{PageState, Spelling};
use crate::ui::text::plural;

pub(super) const ENTRY: Entry = Entry {
    title: "Miller–Rabin",
    term: "?{miller-rabin|Miller–Rabin}",
    idea: "This test makes a ?{chain} of squares from each random ?{base}, and looks for a chain that a prime could \
           not give.",
    group: Group::Probabilistic,
    guarantee: "a composite passes at most 1 time in 4^{k}",
    cost: "k powers",
    domain: None,
    conditional_verdict: None,
    ink: Ink::STRONG,
    how_far: |progress| counted(progress, "base"),
    extras: link_to_steps,
};

fn link_to_steps(run: &Measure) -> Extras {
    let Bases::Random { rounds, seed } = run.bases else {
        return Extras::none(run);
    };
    if Verdict::at_sight(&run.n).is_some() {
        return Extras::none(run);
    }
    let steps = StepState {
        n: Spelling::of(&run.n),
        k: Spelling::of(rounds),
        seed: Some(seed),
        pace: Pace::Value,
        ..StepState::default()
    };
    Extras {
        before: Vec::new(),
        after: vec![Block::Link {
            label: "See these rounds step by step ›",
            to: steps.link(),
        }],
    }
}

pub(super) fn write(sheet: &mut Sheet, n: &BigUint, record: &Record) -> Written {
    write_chains(sheet, n, record);
    sheet.conclude(rounds::conclusion(n, record.rounds.verdict?))
}

pub(super) fn write_chains(sheet: &mut Sheet, n: &BigUint, record: &Record) {
    let Record { m, r, rounds } = record;
    let how_often = if *r == 1 { "once".into() } else { plural(r, "time") };
    sheet.say(format!(
        "Divide {} by 2 until it is odd: that gives {m}. The chain of a base a starts at a^{{{m}}} ?{{mod}} {n}, and \
         is squared {how_often}. The base ?{{pass|passes}} if its chain starts at 1 or contains ?{{minus-one|−1}}. \
         If not, it is a ?{{witness}}.",
        n - 1u8
    ));
    rounds::tabulate(sheet, rounds, &["Chain"], |round| vec![chain_line(&round.found, n)]);
}

pub(super) fn chain_line(chain: &ShortChain, n: &BigUint) -> String {
    let written = |value| residue(value, n);
    let mut parts: Vec<_> = chain.start.iter().map(written).collect();
    if !chain.after_gap.is_empty() {
        parts.push("…".into());
        parts.extend(chain.after_gap.iter().map(written));
    }
    if chain.goes_on {
        parts.push("…".into());
    }
    parts.join(" → ")
}
