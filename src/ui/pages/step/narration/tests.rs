//! Checks what the page says against plain `u64` arithmetic.

use super::*;
use crate::math::primality::witness::Form;
use crate::ui::link::Choice;
use crate::ui::pages::step::figures::brackets::argument;
use crate::ui::pages::step::run::Run;
use crate::ui::text::{Notation, markup};

fn said_at(run: &Run, step: usize) -> String {
    let Narration { sentence, aside } = narrate(&Scene::new(run, step, Notation::Bmr));
    markup::plain(&format!("{sentence} {aside}"))
}

fn chain(n: u64, base: u64) -> Vec<u64> {
    let r = (n - 1).trailing_zeros();
    let first = (0..(n - 1) >> r).fold(1, |power, _| power * base % n);
    let squares = std::iter::successors(Some(first), |value| Some(value * value % n));
    squares.take(r as usize + 1).collect()
}

fn gcd(a: u64, n: u64) -> u64 {
    (1..=n).rfind(|&d| a.is_multiple_of(d) && n.is_multiple_of(d)).unwrap()
}

/// The number that follows `words`, if they are said.
fn number_after(said: &str, words: &str) -> Option<u64> {
    let (_, rest) = said.split_once(words)?;
    rest.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
}

fn small_rounds() -> impl Iterator<Item = (u64, u64)> {
    let every_third = |n: u64| (2..n - 1).step_by(3).map(move |base| (n, base));
    let notable = [(561, 2), (561, 3), (561, 50), (1729, 2), (2047, 2), (257, 3)];
    (5..130).step_by(2).flat_map(every_third).chain(notable)
}

#[test]
fn conditional_sentences_are_true_for_every_small_n_and_base() {
    for (n, base) in small_rounds() {
        let chain = chain(n, base);
        let passes = chain[0] == 1 || chain.contains(&(n - 1));
        let ends_at_one = chain.last() == Some(&1);
        let is_new_root = |x: u64| chain.contains(&x) && x * x % n == 1 && x != 1 && x != n - 1;
        for &form in Form::ALL {
            let run = Run::of(n, &[base], form);
            let computed_in_all = run.trace.at(usize::MAX).computed;
            for step in 0..=run.trace.last_step() {
                let said = said_at(&run, step);
                let computed = run.trace.at(step).computed;
                let value = chain[computed.saturating_sub(1)];
                let claims = [
                    (&*format!("Base {base} pass"), passes),
                    ("is a witness:", !passes),
                    ("did not pass", !passes),
                    ("is composite", !passes),
                    ("probably prime", passes),
                    ("its chain starts at 1", chain[0] == 1),
                    ("It starts at 1", chain[0] == 1),
                    ("its chain contains", chain.contains(&(n - 1))),
                    ("never reaches 1", !chain.contains(&1)),
                    ("has not reached −1", !chain.contains(&(n - 1))),
                    ("Fermat’s test is fooled", ends_at_one && !passes),
                    ("Fermat’s test would give the same", !ends_at_one),
                    ("Is the last value 1? Yes", ends_at_one),
                    ("Is the last value 1? No", !ends_at_one),
                    ("Is the new value 1? No", value != 1),
                    ("The new value is 1", value == 1),
                    ("Its square will be 1", value == n - 1),
                    ("Every later value will be 1", value * value % n == 1),
                    ("so square again", computed < computed_in_all),
                    ("shares a factor", gcd(base, n) > 1),
                    ("nothing to multiply", (n - 1).is_power_of_two()),
                ];
                let context = format!("{n}, {base}, {form:?}: {said}");
                for (claim, is_true) in claims {
                    assert!(is_true || !said.contains(claim), "{context}");
                }
                for words in ["reaches 1 from ", "This 1 came from ", "Yes, and it came from "] {
                    assert!(number_after(&said, words).is_none_or(is_new_root), "{context}");
                }
                let remainder = number_after(&said, &format!("b_{} = ", computed.saturating_sub(1)));
                assert!(!said.starts_with("Square") || remainder == Some(value), "{context}");
                if let Some(first) = number_after(&said, "gcd(") {
                    let first = if said.contains(" − 1, ") {
                        first + n - 1
                    } else {
                        first
                    };
                    let stated = number_after(&said, &format!(", {n}) = ")).unwrap_or(n);
                    assert_eq!(stated, gcd(first, n), "{context}");
                }
            }
        }
    }
}

/// The value of "67 × 67 − 1", "(67 − 1) × (67 + 1)" or "4,488".
fn evaluate(side: &str) -> u64 {
    if let Some(product) = side.strip_suffix(" − 1") {
        return evaluate(product) - 1;
    }
    let factor = |factor: &str| match factor.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')) {
        Some(inner) => inner
            .strip_suffix(" + 1")
            .map_or_else(|| evaluate(inner), |x| evaluate(x) + 1),
        None => factor.replace(',', "").parse().unwrap(),
    };
    side.split(" × ").map(factor).product()
}

#[test]
fn every_equation_under_a_finished_chain_holds() {
    for (n, base) in small_rounds() {
        let chain = chain(n, base);
        let root = chain.iter().find(|&&x| x != 1 && x * x % n == 1);
        for form in [Form::FullLoop, Form::Rabin] {
            let run = Run::of(n, &[base], form);
            let steps = [run.trace.rounds[0].last_step(), run.trace.last_step()];
            for line in steps
                .iter()
                .flat_map(|&step| argument(&Scene::new(&run, step, Notation::Bmr)))
            {
                let words = markup::plain(&line.words);
                let divides_a_bracket = root.is_some_and(|x| (x - 1) % n == 0 || (x + 1) % n == 0);
                assert!(!words.contains("divides one") || divides_a_bracket, "{words}");
                assert!(!words.contains("divides neither") || !divides_a_bracket, "{words}");
                for equation in line.equations.iter().map(|equation| markup::plain(equation)) {
                    if equation.contains("mod") {
                        assert_eq!(
                            equation,
                            format!("{base}^{} mod {n} = {}", n - 1, chain.last().unwrap())
                        );
                        continue;
                    }
                    let sides: Vec<u64> = equation.split(" = ").map(evaluate).collect();
                    assert!(sides.iter().all(|&side| side == sides[0]), "{equation}");
                    if words.ends_with("is not prime.") || words.ends_with("factors:") {
                        let factor = number_after(&equation, " = ").unwrap();
                        assert!(sides[0] == n && 1 < factor && factor < n, "{equation}");
                    }
                }
            }
        }
    }
}

#[test]
fn bases_are_counted_once_and_only_if_they_were_used() {
    let verdict = |n: u64, bases: &[u64]| said_at(&Run::of(n, bases, Form::FullLoop), usize::MAX);
    // 2 and 11 are strong liars for 2047 = 23 · 89, and 3 is a witness.
    let repeated = verdict(2047, &[2, 2, 2049]);
    assert!(repeated.contains("with 1 chosen base.") && repeated.contains("counts once"));
    let with_skipped = verdict(2047, &[2, 0, 1, 2046, 11]);
    assert!(with_skipped.contains("with 2 chosen bases.") && !with_skipped.contains("counts once"));
    assert!(verdict(2047, &[2, 2049, 1, 3]).ends_with("Base 2 passed, so it is a liar."));
    assert!(verdict(2047, &[2, 11, 3]).ends_with("Bases 2 and 11 passed, so they are liars."));
    assert!(verdict(2047, &[0, 1, 2046]).starts_with("Undecided"));
}
