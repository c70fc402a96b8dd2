//! The answers to a sheet.

use num_traits::Zero;
use yew::prelude::*;

use super::sheet::{SheetProps, title};
use crate::math::pow::{PowStep, pow};
use crate::math::practice::worksheet::{Problem, trial_divisors};
use crate::ui::components::{Prose, Scroller, inert, inline_chain, rich};
use crate::ui::link::use_frame;
use crate::ui::text::{Notation, shape_name, superscript};

/// A page with every calculation.
pub fn worked_key(problems: &[Problem], seed: u64, notation: Notation) -> Html {
    html! {
        <section class="sheet answer-key">
            <h2>{format!("Answer key (seed {seed})")}</h2>
            <Prose text="The sign ?{congruent|≡} means “has the same remainder, mod n”." />
            <ol class="worked">
                for problem in problems {
                    <li>
                        <p>{rich(&title(problem))}</p>
                        <p>{rich(&first_value(problem, notation))}</p>
                        <p>
                            {"Chain: "}
                            <span translate="no">{inline_chain(&problem.candidate, &problem.chain)}</span>
                            {format!(" ({}).", shape_name(problem.chain.shape))}
                        </p>
                        <p>{rich(&verdict(problem))}{factor(problem).as_deref().map(rich)}</p>
                    </li>
                }
            </ol>
        </section>
    }
}

/// A line for each problem, for marking a whole class.
#[component]
pub fn ShortKey(SheetProps { sheet }: &SheetProps) -> Html {
    let notation = use_frame().notation;
    let name = format!("Key to sheet {}", sheet.number);
    html! {
        <div class="short-key" data-key={sheet.number.to_string()}>
            <h3>{&name}</h3>
            <Scroller {name}>{answer_table(&sheet.problems, Answers::Worked, notation)}</Scroller>
        </div>
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Answers {
    /// All of them, with the powers that lead to each chain.
    Worked,
    /// The first few. The rest keep their room, so that nothing moves.
    First(usize),
}

pub fn answer_table(problems: &[Problem], answers: Answers, notation: Notation) -> Html {
    let is_worked = answers == Answers::Worked;
    let is_hidden = |index: usize| matches!(answers, Answers::First(shown) if index >= shown);
    let steps = format!("Steps to {}", notation.numbered(0));
    let split = format!("{} · 2^{{{}}}", notation.m(), notation.r());
    let header = |title: &str| html!(<th>{inert(title)}</th>);
    let row = |(index, problem): (usize, &Problem)| {
        let Problem { candidate, base, chain } = problem;
        html! {
            <tr class={classes!(is_hidden(index).then_some("unanswered"))}>
                <td>{format!("{}.", index + 1)}</td>
                <td>{candidate.n().to_string()}</td>
                <td>{base.to_string()}</td>
                <td>{inert(&format!("{} · 2^{{{}}}", candidate.m, candidate.r))}</td>
                if is_worked {
                    <td class="powers" translate="no">{powers(problem)}</td>
                }
                <td translate="no">{inline_chain(candidate, chain)}</td>
                <td>{inert(&short_verdict(problem))}</td>
            </tr>
        }
    };
    html! {
        <table class="answer-table">
            <thead>
                <tr>
                    {for ["No.", "n", "a", split.as_str()].map(header)}
                    if is_worked {
                        {header(&steps)}
                    }
                    {for ["Chain", "Result"].map(header)}
                </tr>
            </thead>
            <tbody>{for problems.iter().enumerate().map(row)}</tbody>
        </table>
    }
}

fn short_verdict(problem: &Problem) -> String {
    match &problem.chain.leak {
        _ if problem.has_liar() => format!("*{{liar}}: {}", as_product(problem)),
        _ if problem.chain.shape.passes() => "passes; prime".into(),
        Some(leak) => format!("witness; factor {}", leak.factor),
        None => "witness".into(),
    }
}

/// "9³ ≡ 3, 9⁷ ≡ 81, 9¹⁵ ≡ 1". It is plain text, because a class set has thousands of these.
fn powers(Problem { candidate, base, .. }: &Problem) -> String {
    let mut powers = Vec::new();
    let mut write = |step: PowStep| {
        let exponent = i64::try_from(&step.exponent).expect("a sheet's numbers are small");
        if exponent > 1 {
            powers.push(format!("{base}{}\u{a0}≡\u{a0}{}", superscript(exponent), step.power));
        }
    };
    pow(&(*base).into(), &candidate.m, &candidate.modulus, &mut write);
    powers.join(", ")
}

/// The calculation up to the first value of the chain.
fn first_value(problem: &Problem, notation: Notation) -> String {
    let candidate = &problem.candidate;
    format!(
        "{even} = {m} · 2^{{{r}}}, so {} = {m} and {} = {r}. Steps to {}: {}.",
        notation.m(),
        notation.r(),
        notation.numbered(0),
        powers(problem),
        even = candidate.n() - 1u8,
        m = candidate.m,
        r = candidate.r
    )
}

fn verdict(problem: &Problem) -> String {
    let n = problem.candidate.n();
    let base = problem.base;
    if problem.has_liar() {
        format!("{base} passes, but it is a ?{{liar}}: {n} = {}.", as_product(problem))
    } else if problem.chain.shape.passes() {
        format!("{base} passes. That is no proof, but division shows that {n} is prime.")
    } else {
        format!("{base} is a witness, so {n} is composite.")
    }
}

/// A composite n as a student finds it by division: "5 · 17".
fn as_product(problem: &Problem) -> String {
    let n = problem.candidate.n();
    let divisor = trial_divisors().into_iter().find(|&prime| (n % prime).is_zero());
    divisor.map_or_else(|| n.to_string(), |prime| format!("{prime} · {}", n / prime))
}

/// The factor that the chain reveals, if any.
fn factor(Problem { candidate, base, chain }: &Problem) -> Option<String> {
    let leak = chain.leak.as_ref()?;
    let source = match leak.index {
        Some(index) => format!("{} − 1", chain.values(candidate, index..index + 1)[0]),
        None => base.to_string(),
    };
    Some(format!(
        " A factor is gcd({source}, {}) = {}.",
        candidate.n(),
        leak.factor
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::practice::class_set::Stock;

    #[test]
    fn every_answer_in_a_class_set_is_true() {
        let stock = Stock::new();
        for problem in (1..=100).flat_map(|number| stock.sheet(1, number)) {
            let n = u64::try_from(problem.candidate.n()).unwrap();
            let base = problem.base;
            let power = |exponent: u64| (0..exponent).fold(1, |product, _| product * base % n);
            let r = (n - 1).trailing_zeros();
            let m = (n - 1) >> r;
            let step = |exponent: u64| format!("{base}{} ≡ {}", superscript(exponent as i64), power(exponent));
            let steps: Vec<_> = (0..m.ilog2()).rev().map(|halvings| step(m >> halvings)).collect();
            assert_eq!(powers(&problem).replace('\u{a0}', " "), steps.join(", "));

            let passes = power(m) == 1 || (0..r).any(|squarings| power(m << squarings) == n - 1);
            let expected = match (2..n).find(|&divisor| n.is_multiple_of(divisor)) {
                _ if !passes => "witness".into(),
                Some(divisor) => format!("{divisor} · {}", n / divisor),
                None => "prime".into(),
            };
            for said in [verdict(&problem), short_verdict(&problem)] {
                assert!(said.contains(&expected), "{n}, {base}: {said}");
            }
        }
    }
}
