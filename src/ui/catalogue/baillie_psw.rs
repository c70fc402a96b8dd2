//! The Baillie–PSW test.

use super::entry::{Entry, Extras, Group};
use super::miller_rabin::chain_line;
use super::phrases::{signed, so};
use super::progress::counted;
use super::sheet::{Block, Sheet, Written};
use crate::jobs::working::baillie_psw::{COMPARED_BELOW, Conclusion, Discriminant, EarlyEnd, Parameters, Record};
use crate::math::{BigUint, Verdict};
use crate::ui::chart::{Colour, Ink, Symbol};
use crate::ui::text::plural;

pub(super) const ENTRY: Entry = Entry {
    title: "Baillie–PSW",
    term: "?{baillie-psw|Baillie–PSW}",
    idea: "This test makes two very different checks, and no ?{composite} is known that passes both.",
    group: Group::Probabilistic,
    guarantee: "no composite is known to pass",
    cost: "a few powers",
    domain: None,
    conditional_verdict: None,
    ink: Ink::Data {
        colour: Colour::QUADRATIC,
        symbol: Symbol::Circle,
    },
    how_far: |progress| counted(progress, "step"),
    extras: Extras::none,
};

pub(super) fn write(sheet: &mut Sheet, n: &BigUint, record: &Record) -> Written {
    if let Some(chain) = &record.base_two {
        sheet.say(format!(
            "The first check is ?{{miller-rabin|Miller–Rabin}} with base 2. Its ?{{chain}} is {}.",
            chain_line(chain, n)
        ));
    }
    if let Some(parameters) = &record.parameters {
        write_parameters(sheet, &record.tried, parameters);
    }
    sheet.table(&["j", "U_{j}", "V_{j}"], &record.terms, |term| {
        vec![term.index.to_string(), term.u.to_string(), term.v.to_string()]
    });
    let conclusion = record.conclusion.clone()?;
    sheet.say(so(&reason(record, conclusion.verdict), n, conclusion.verdict));
    sheet.show(Block::Aside(comparison(&conclusion)));
    Ok(())
}

fn write_parameters(sheet: &mut Sheet, tried: &[Discriminant], Parameters { q, odd, twos }: &Parameters) {
    let symbols: Vec<_> = tried
        .iter()
        .map(|tried| format!("({}/n) = {}", signed(tried.d), signed(tried.symbol)))
        .collect();
    sheet.say(format!(
        "Base 2 passes, and n is not a square. The second check needs a number D: the first of 5, −7, 9, −11, … \
         whose ?{{jacobi|Jacobi symbol}} (D/n) is −1. Here {}. It then uses the ?{{lucas-sequence|Lucas sequences}} \
         U and V with P = 1 and Q = (1 − D) ÷ 4 = {}.",
        symbols.join(", "),
        signed(*q)
    ));
    sheet.say(format!(
        "n + 1 = {odd} × 2^{{{twos}}}. Start at position j = {odd}, and double j while it stays below n + 1. If n is \
         prime, then U_{{j}} ?{{mod}} n is 0 at the first of these positions, or V_{{j}} mod n is 0 at one of them."
    ));
}

fn reason(record: &Record, verdict: Verdict) -> String {
    match &record.early_end {
        Some(EarlyEnd::BaseTwoIsWitness) => "Base 2 is a ?{witness}".into(),
        Some(EarlyEnd::Square { root }) => format!("Base 2 passes, but n = {root}^{{2}}"),
        Some(EarlyEnd::SharesFactor { d, factor }) => {
            let d = signed(*d);
            format!(
                "Base 2 passes. But while the second check was choosing its numbers, it found that {d} and n share \
                 the ?{{factor}} {factor}"
            )
        }
        None if verdict == Verdict::Composite => "None of those values is 0".into(),
        None => "The last row has such a 0".into(),
    }
}

fn comparison(conclusion: &Conclusion) -> String {
    let Conclusion {
        fool_base_two,
        fool_lucas,
        ..
    } = conclusion;
    let listed = |numbers: &[u32]| numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    let shared = fool_base_two.iter().filter(|n| fool_lucas.contains(n)).count();
    format!(
        "Different composites fool the two checks. Below {COMPARED_BELOW}, these pass the first check: {}. These \
         pass the second: {}. The two lists have {} in common.",
        listed(fool_base_two),
        listed(fool_lucas),
        plural(shared, "number")
    )
}
