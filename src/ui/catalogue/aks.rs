//! The AKS test.

use num_traits::One;

use super::entry::{Entry, Extras, Group};
use super::progress::counted;
use super::sheet::{Sheet, Written};
use crate::jobs::working::aks::{Record, Term};
use crate::math::primality::aks::{Step, is_too_long};
use crate::math::{BigUint, Progress, Verdict};
use crate::ui::chart::{Colour, Ink, Symbol};

pub(super) const ENTRY: Entry = Entry {
    title: "AKS",
    term: "?{aks|AKS}",
    idea: "This test compares the ?{polynomial|polynomials} (x + a)^{n} and x^{n} + a, because for a prime n they \
           are the same ?{mod} n.",
    group: Group::Deterministic,
    guarantee: "a proof",
    cost: "about log^{2} n ?{polynomial} powers",
    domain: None,
    conditional_verdict: None,
    ink: Ink::Data {
        colour: Colour::AKS,
        symbol: Symbol::Diamond,
    },
    how_far,
    extras: Extras::none,
};

fn how_far(progress: Progress) -> String {
    if progress.done == 0 {
        "stopped before the end of its first comparison".into()
    } else {
        counted(progress, "comparison")
    }
}

pub(super) fn write(sheet: &mut Sheet, n: &BigUint, record: &Record) -> Written {
    let mut ring_size = 0;
    for step in &record.steps {
        if let Step::ChoseR { r, .. } = step {
            ring_size = *r;
        }
        sheet.say(sentence(step, n, ring_size));
        if let (Step::Congruences { .. }, Some(congruence)) = (step, &record.first_congruence) {
            let left = polynomial(&congruence.left);
            let right = polynomial(&congruence.right);
            sheet.say(format!(
                "For a = 1, the first polynomial becomes {left}, and the second becomes {right}."
            ));
        }
    }
    if is_too_long(n) && matches!(record.steps.last(), Some(Step::Congruences { .. })) {
        sheet.say("These polynomials are too large for a browser’s memory, so the test stops here.");
        return Ok(());
    }
    if record.verdict? == Verdict::Prime && !record.steps.contains(&Step::NoLargerThanR) {
        sheet.say(format!("The two are equal for every one of these a, so {n} is prime."));
    }
    Ok(())
}

fn sentence(step: &Step, n: &BigUint, ring_size: u32) -> String {
    match step {
        Step::PerfectPower { root, exponent } => {
            format!(
                "First check whether n is a ?{{perfect-power|perfect power}}. {n} = {root}^{{{exponent}}}, so {n} is \
                 composite."
            )
        }
        Step::ChoseR { r, order_bound } => format!(
            "{n} is not a ?{{perfect-power|perfect power}}. Next choose a number r, which will keep the polynomials \
             short. (?{{log}}_{{2}} n)^{{2}} rounds down to {order_bound}. *{{r = {r}}} is the smallest number \
             ?{{coprime}} to n for which none of n^{{1}}, n^{{2}}, …, n^{{{order_bound}}} is 1 mod r."
        ),
        Step::SmallFactor(factor) => {
            format!(
                "Next look for a ?{{factor}} of n from 2 to r. {factor} is one, so {n} is composite. No polynomials \
                 are needed."
            )
        }
        Step::NoLargerThanR => format!(
            "Next look for a ?{{factor}} of n from 2 to r, other than n itself. There is none, and n is no larger \
             than r, so {n} is prime. No polynomials are needed."
        ),
        Step::Congruences { count, totient } => format!(
            "No number from 2 to r divides n. Of the numbers below r, {totient} are coprime to r, and √{totient} × \
             log_{{2}} n rounds down to *{{{count}}}. So compare (x + a)^{{n}} with x^{{n}} + a for each a from 1 to \
             {count}. Keep every number mod n, and replace x^{{{ring_size}}} by 1 each time that it appears."
        ),
        Step::CongruenceFails { a } => format!("The two polynomials differ for a = {a}, so {n} is composite."),
    }
}

/// Cut in the middle if it has many terms.
fn polynomial(terms: &[Term]) -> String {
    const AT_EACH_END: usize = 3;
    let mut written: Vec<_> = terms.iter().map(monomial).collect();
    if written.len() > 2 * AT_EACH_END + 1 {
        written.splice(AT_EACH_END..written.len() - AT_EACH_END, ["…".into()]);
    }
    written.join(" + ")
}

fn monomial(Term { coefficient, power }: &Term) -> String {
    let variable = match power {
        0 => return coefficient.to_string(),
        1 => "x".into(),
        _ => format!("x^{{{power}}}"),
    };
    if coefficient.is_one() {
        variable
    } else {
        format!("{coefficient}{variable}")
    }
}
