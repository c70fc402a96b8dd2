//! What the curves show, in words and as a table.

use super::climb::{BUDGET_MS, Climb};
use super::fit::{Fit, Law, Lengths, overtaking};
use crate::math::Test;
use crate::ui::catalogue::{test_term, test_title};
use crate::ui::components::Table;
use crate::ui::pages::race::digits;
use crate::ui::text::{brief, count, duration};

/// The three tests with random bases take nearly the same time, so Miller–Rabin stands for them.
const REPRESENTED: [Test; 2] = [Test::Fermat, Test::SolovayStrassen];

/// How far three tests get in the same time. `None` until the curves have their shape.
pub fn conclusion(climb: &Climb) -> Option<String> {
    if !climb.has_shape {
        return None;
    }
    let reach = |test| Some(count(climb.curve(test)?.points().last()?.bits));
    let has_no_stop = climb.curve(Test::MillerRabin)?.unfinished().is_none();
    let remark = if has_no_stop { " (the longest tried)" } else { "" };
    Some(format!(
        "Given {} for each prime, ?{{miller-rabin|Miller–Rabin}} reached {} ?{{bit|bits}}{remark}, \
         ?{{trial-division|trial division}} {} bits, and ?{{aks|AKS}} {} bits.",
        duration(BUDGET_MS),
        reach(Test::MillerRabin)?,
        reach(Test::TrialDivision)?,
        reach(Test::Aks)?
    ))
}

pub fn slopes(climb: &Climb) -> Table {
    let mut table = Table::new(&[
        "Time for b bits",
        "Measured",
        "?{likely-range|Likely range}",
        "Theory",
        "Lengths used",
    ]);
    for curve in &climb.curves {
        let contestant = curve.contestant;
        let mut formula = String::from("…");
        let mut range = String::new();
        let mut lengths = String::new();
        if let Some(Fit { slope, over }) = curve.fit() {
            lengths = format!("{}–{} bits", over.from_bits, over.to_bits);
            if slope.low > 0.0 {
                let exponent = digits::factor(slope);
                formula = match contestant.law {
                    Law::Polynomial => format!("b^{{{exponent}}}"),
                    Law::Exponential => format!("2^{{{exponent}b}}"),
                };
                range = digits::interval(slope, brief);
            } else {
                formula = "device too busy to tell".into();
            }
        }
        let name = test_term(contestant.test).into();
        table.push([name, formula, range, contestant.theory.into(), lengths]);
    }
    table
}

pub fn overtakings(climb: &Climb) -> Vec<String> {
    let rivals = || {
        climb
            .curves
            .iter()
            .filter(|curve| !REPRESENTED.contains(&curve.contestant.test))
    };
    let mut sentences = Vec::new();
    for winner in rivals().rev() {
        for loser in rivals().rev() {
            if let Some(Lengths { from_bits, to_bits }) = overtaking(&winner.points(), &loser.points()) {
                sentences.push(format!(
                    "*{{{}}} becomes faster than *{{{}}} between {from_bits} and {to_bits} bits.",
                    test_title(winner.contestant.test),
                    test_title(loser.contestant.test)
                ));
            }
        }
    }
    sentences
}
