//! Everything that the app says of each test: one file for each, and one list of them.

// What the tests' files are built from.
mod entry;
mod phrases;
mod progress;
mod proof;
mod rounds;
mod sheet;

mod aks;
mod baillie_psw;
mod ecpp;
mod fermat;
mod fixed_bases;
mod frobenius;
mod llr;
mod lucas;
mod lucas_lehmer;
mod miller_grh;
mod miller_rabin;
mod miller_rabin_parallel;
mod perfect_power;
mod pocklington;
mod proth;
mod recursive;
mod sieve;
mod solovay_strassen;
mod trial_division;

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub use self::entry::{Entry, Group};
pub use self::sheet::Block;
use self::sheet::{Sheet, Written};
use super::chart::Ink;
use super::text::verdict_words;
use crate::jobs::working::Working;
use crate::math::{BigUint, Progress, Test, Verdict};

/// Leads from a test to its entry, and from its working to its words. The compiler demands every test.
macro_rules! list_entries {
    ($($test:ident => $module:ident,)+) => {
        pub fn entry(test: Test) -> &'static Entry {
            match test {
                $(Test::$test => &$module::ENTRY,)+
            }
        }

        fn write(sheet: &mut Sheet, n: &BigUint, working: &Working) -> Written {
            match working {
                Working::AtSight(verdict) => sheet.conclude(settled_at_sight(n, *verdict)),
                $(Working::$test(record) => $module::write(sheet, n, record),)+
            }
        }
    };
}

// Each entry is a test, and the module that has its `ENTRY` and its `write` function.
list_entries! {
    Fermat => fermat,
    SolovayStrassen => solovay_strassen,
    MillerRabin => miller_rabin,
    MillerRabinParallel => miller_rabin_parallel,
    Recursive => recursive,
    BailliePsw => baillie_psw,
    Frobenius => frobenius,
    TrialDivision => trial_division,
    Sieve => sieve,
    FixedBases => fixed_bases,
    MillerGrh => miller_grh,
    Pocklington => pocklington,
    Lucas => lucas,
    Aks => aks,
    PerfectPower => perfect_power,
    Proth => proth,
    LucasLehmer => lucas_lehmer,
    Llr => llr,
    Ecpp => ecpp,
}

/// Every test, by group, and within a group in the order of [`Test::ALL`].
pub fn groups() -> BTreeMap<Group, Vec<Test>> {
    let mut groups = BTreeMap::<Group, Vec<Test>>::new();
    for &test in Test::ALL {
        groups.entry(entry(test).group).or_default().push(test);
    }
    groups
}

pub fn test_title(test: Test) -> &'static str {
    entry(test).title
}

/// The title in markup, as a term of the glossary.
pub fn test_term(test: Test) -> &'static str {
    entry(test).term
}

/// How charts draw a test, or the liars that fool it.
pub fn test_ink(test: Test) -> Ink {
    entry(test).ink
}

/// How far a test had got when it was stopped.
pub fn how_far(test: Test, progress: Progress) -> String {
    (entry(test).how_far)(progress)
}

/// A test's verdict, with any assumption that it rests on.
pub fn qualified_verdict(test: Test, n: &BigUint, verdict: Verdict) -> &'static str {
    match entry(test).conditional_verdict {
        Some(words) if verdict == Verdict::Prime && Verdict::at_sight(n).is_none() => words,
        _ => verdict_words(verdict),
    }
}

/// A test's working on n, in words.
pub fn worded(n: &BigUint, working: &Working) -> Vec<Block> {
    let mut sheet = Sheet::default();
    if write(&mut sheet, n, working).is_err() {
        sheet.say("The time ran out here.");
    }
    sheet.blocks
}

fn settled_at_sight(n: &BigUint, verdict: Verdict) -> String {
    match verdict {
        Verdict::Neither => format!("{n} is neither prime nor composite, so there is nothing to test."),
        Verdict::Prime => format!("{n} is too small to need the test, and is known to be prime."),
        _ => format!("{n} = 2 × {}, so it is composite before the test begins.", n >> 1),
    }
}
