//! The sentence that sums up what the tests found.

use super::board::Board;
use crate::math::{Test, Verdict};
use crate::ui::catalogue::{entry, test_term};
use crate::ui::text::{listed_briefly, plural};

pub fn answer(board: &Board) -> String {
    let n = &board.inputs.n;
    match Verdict::at_sight(n) {
        Some(Verdict::Neither) => return format!("*{{{n} is neither prime nor ?{{composite}}.}}"),
        Some(Verdict::Prime) => return format!("*{{{n} is prime.}} It is too small to need a test."),
        Some(_) => return format!("*{{{n} is ?{{composite}}.}} It is even, so it needs no test."),
        None => {}
    }
    let refuting = titles(board, |_, verdict| verdict == Verdict::Composite);
    let proving = titles(board, is_unconditional_proof);
    let passing = titles(board, |_, verdict| verdict.says_prime());
    if !refuting.is_empty() {
        let tests = plural(refuting.len(), "test");
        let fooled = if passing.is_empty() {
            String::new()
        } else {
            format!(" But it fooled {}.", listed_briefly(passing, 4))
        };
        format!("*{{{n} is ?{{composite}},}} as proved by {tests}.{fooled}")
    } else if !proving.is_empty() {
        format!("*{{{n} is prime,}} as proved by {}.", listed_briefly(proving, 3))
    } else if !passing.is_empty() {
        let tests = plural(passing.len(), "test");
        format!(
            "*{{{n} is ?{{probably-prime|probably prime}}.}} It passed {tests}, but no test has proved it for \
             certain."
        )
    } else {
        format!("No test has decided {n} yet.")
    }
}

/// The first test that has proved n prime, unless n needs no test.
pub fn first_proof(board: &Board) -> Option<Test> {
    let first = tests_where(board, is_unconditional_proof).next();
    first.filter(|_| Verdict::at_sight(&board.inputs.n).is_none())
}

fn is_unconditional_proof(test: Test, verdict: Verdict) -> bool {
    verdict == Verdict::Prime && entry(test).conditional_verdict.is_none()
}

fn tests_where(board: &Board, is_wanted: fn(Test, Verdict) -> bool) -> impl Iterator<Item = Test> {
    let has_wanted_verdict = move |&test: &Test| board.turn(test).is_some_and(|turn| is_wanted(test, turn.verdict()));
    Test::ALL.iter().copied().filter(has_wanted_verdict)
}

fn titles(board: &Board, is_wanted: fn(Test, Verdict) -> bool) -> Vec<String> {
    tests_where(board, is_wanted)
        .map(|test| test_term(test).into())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::super::board::{Inputs, Turn};
    use super::*;
    use crate::jobs::Bases;
    use crate::jobs::measure::Measurement;
    use crate::jobs::timing::Samples;
    use crate::math::Unwatched;
    use crate::ui::text::markup::plain;

    fn board(n: u32, tests: &[Test]) -> Board {
        let mut board = Board::new(Inputs {
            n: n.into(),
            bases: Bases::Chosen(vec![2u8.into()]),
        });
        for &test in tests {
            let job = board.job(test, f64::INFINITY);
            let measurement = Measurement::Finished {
                verdict: test.run(&job.n, &job.bases.for_n(&job.n), &mut Unwatched).unwrap(),
                samples: Samples::once(1.0),
            };
            board.record(Turn { job, measurement });
        }
        board
    }

    #[test]
    fn the_answer_agrees_with_division_and_names_a_fooled_test() {
        for n in 0..1200 {
            let is_prime = (2..n).all(|d| n % d != 0);
            let passes_base_two = || (1..n).fold(1, |power, _| 2 * power % n) == 1;
            let expected = match n {
                0 | 1 => "neither prime nor composite.",
                2 | 3 => "prime. It is too small to need a test.",
                _ if n % 2 == 0 => "composite. It is even, so it needs no test.",
                _ if is_prime => "prime, as proved by Trial division.",
                _ if passes_base_two() => "composite, as proved by 2 tests. But it fooled Fermat.",
                _ => "composite, as proved by 3 tests.",
            };
            let board = board(n, &[Test::Fermat, Test::MillerGrh, Test::TrialDivision]);
            assert_eq!(plain(&answer(&board)), format!("{n} is {expected}"));
            assert_eq!(first_proof(&board), (is_prime && n > 3).then_some(Test::TrialDivision));
        }
    }

    #[test]
    fn a_proof_that_needs_grh_leaves_n_probably_prime() {
        let board = board(2027, &[Test::MillerGrh]);
        assert!(plain(&answer(&board)).starts_with("2027 is probably prime. It passed 1 test,"));
        assert_eq!(first_proof(&board), None);
    }
}
