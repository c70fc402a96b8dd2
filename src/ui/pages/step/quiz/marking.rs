//! Wording each question, and judging an answer. All the words are markup, so they never quote what was typed.

use super::questions::{Question, Topic};
use crate::input::parse_number;
use crate::math::BigUint;
use crate::math::practice::slips::{Slip, diagnose};
use crate::math::trace::Shape;
use crate::ui::pages::step::scene::Scene;
use crate::ui::text::count;

pub enum Mark {
    Right,
    /// With a hint.
    Wrong(String),
    /// Not a number, which does not count as a try.
    Unreadable,
}

/// `answer` is the scene that shows the answer.
pub fn wording(question: Question, answer: &Scene<'_>) -> String {
    let (n, m) = (&answer.run.n, &answer.run.m);
    let base = answer.base();
    match question.topic {
        Topic::OddPart => {
            format!(
                "Let us test {n}. Divide {} by 2 until it is odd. Which odd number do you reach?",
                answer.run.minus_one
            )
        }
        Topic::Value(0) => format!(
            "The ?{{base}} is {base}. What is {} = {base}^{{{m}}} ?{{mod}} {n}?",
            answer.names().in_hand(0)
        ),
        // The first value may have been given and not asked for.
        Topic::Value(1) => format!(
            "The chain starts at {base}^{{{m}}} ?{{mod}} {n} = {0}. What is {1} = {0}^{{2}} mod {n}?",
            answer.value(0),
            answer.names().squared(1)
        ),
        Topic::Value(index) => format!(
            "Square {0}. What is {1} = {0}^{{2}} ?{{mod}} {n}?",
            answer.value(index - 1),
            answer.names().squared(index)
        ),
        Topic::Factor => format!(
            "What is ?{{gcd}}({} − 1, {n})?",
            answer.value(answer.moment.computed - 1)
        ),
        Topic::Outcome => format!("Look at the ?{{chain}}. Does base {base} ?{{pass}}, or is it a ?{{witness}}?"),
    }
}

/// The number that a question asks for, unless it asks for the outcome.
pub fn right_number(question: Question, answer: &Scene<'_>) -> Option<BigUint> {
    match question.topic {
        Topic::OddPart => Some(answer.run.m.number.clone()),
        Topic::Value(index) => Some(answer.value(index).number.clone()),
        Topic::Factor => answer.chain().leak.as_ref().map(|leak| leak.factor.clone()),
        Topic::Outcome => None,
    }
}

pub fn mark_number(question: Question, answer: &Scene<'_>, typed: &str) -> Mark {
    let n = &answer.run.n.number;
    let given = match question.topic {
        Topic::Value(_) => read_residue(typed, n),
        _ => parse_number(typed).ok().map(|reading| reading.value),
    };
    let (Some(given), Some(right)) = (given, right_number(question, answer)) else {
        return Mark::Unreadable;
    };
    if given == right {
        return Mark::Right;
    }
    Mark::Wrong(match question.topic {
        Topic::Value(index) => value_hint(answer, index, &right, &given),
        Topic::OddPart if !given.bit(0) => "That is even, so it can be divided by 2 again.".into(),
        Topic::OddPart => format!("Start with {} ÷ 2 = {}.", answer.run.minus_one, n >> 1),
        Topic::Factor | Topic::Outcome => "Find the largest number that divides both.".into(),
    })
}

pub fn mark_outcome(answer: &Scene<'_>, says_passes: bool) -> Mark {
    let shape = answer.chain().shape;
    let minus_one = &answer.run.minus_one;
    match shape {
        _ if shape.passes() == says_passes => Mark::Right,
        Shape::NewRoot(_) => Mark::Wrong(format!(
            "Reaching 1 is not enough. The chain must start at 1, or contain ?{{minus-one|−1}}, which is {minus_one}."
        )),
        _ => Mark::Wrong(format!(
            "A base passes if its chain starts at 1, or contains ?{{minus-one|−1}}, which is {minus_one}."
        )),
    }
}

/// A residue may be given as a negative number, as −1 usually is.
fn read_residue(typed: &str, n: &BigUint) -> Option<BigUint> {
    match typed.trim_start().strip_prefix(['-', '−', '–']) {
        Some(size) => Some((n - parse_number(size).ok()?.value % n) % n),
        None => Some(parse_number(typed).ok()?.value),
    }
}

fn value_hint(answer: &Scene<'_>, index: usize, right: &BigUint, given: &BigUint) -> String {
    let n = &answer.run.n;
    let base = answer.base();
    let previous = index
        .checked_sub(1)
        .map(|previous| answer.value(previous).number.clone());
    let slip = diagnose(answer.candidate(), base, previous.as_ref(), right, given);
    match (slip, previous) {
        (Slip::NotReduced, _) => format!("One more step: divide by {n} and keep the remainder."),
        (Slip::WrongSign, _) => format!("Check the sign: your value and the right one add up to a multiple of {n}."),
        (Slip::Multiplied, Some(_)) => "That is double the value. Multiply the value by itself.".into(),
        (Slip::Multiplied, None) => "That is the base times the exponent. A power is wanted.".into(),
        (Slip::TimesBase, _) => "That is the value times the base. Multiply the value by itself.".into(),
        (Slip::NotSquared, _) => "That is the value before squaring. Multiply it by itself.".into(),
        (Slip::SquaredTooOften, _) => "That is one squaring too many.".into(),
        (Slip::WholeExponent, _) => "That is where the chain ends. It starts with the odd exponent.".into(),
        (Slip::Unknown, Some(previous)) => {
            format!(
                "The square is {}. Divide it by {n} and keep the remainder.",
                count(previous.pow(2))
            )
        }
        (Slip::Unknown, None) => {
            format!(
                "Multiply {} copies of {base} together. Then divide by {n} and keep the remainder.",
                answer.run.m
            )
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::primality::witness::Form;
    use crate::ui::pages::step::quiz::questions::after;
    use crate::ui::pages::step::run::Run;
    use crate::ui::text::Notation;

    /// For 25 and base 7, the odd part is 3 ≡ −22 and the first value is 18 ≡ −7.
    #[test]
    fn only_a_chain_value_may_be_given_as_a_negative_number() {
        let run = Run::of(25, &[7], Form::FullLoop);
        let is_right = |question: Question, typed: &str| {
            let answer = Scene::new(&run, question.step, Notation::Bmr);
            matches!(mark_number(question, &answer, typed), Mark::Right)
        };
        let odd_part = after(&run, 0).unwrap();
        let first_value = after(&run, odd_part.step).unwrap();
        assert!(is_right(odd_part, "3"));
        assert!(!is_right(odd_part, "-22"));
        assert!(is_right(first_value, "-7"));
    }
}
