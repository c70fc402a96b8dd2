//! The test as a whole Python program.

use super::line::{Line, Listing, line};
use crate::math::primality::witness::Form;
use crate::math::primality::{rounds, witness};
use crate::ui::pages::step::names::Names;
use crate::ui::text::Notation;

pub fn listing(form: Form, notation: Notation) -> Listing {
    Listing {
        miller_rabin: miller_rabin(),
        witness: witness(form, notation),
    }
}

/// The listing with the imports that it needs.
pub fn source(form: Form, notation: Notation) -> String {
    let write = |lines: Vec<Line>| -> String {
        lines
            .iter()
            .map(|line| format!("{}{}\n", "    ".repeat(line.depth), line.text))
            .collect()
    };
    let gcd = if form == Form::Rabin {
        "from math import gcd\n"
    } else {
        ""
    };
    let Listing { miller_rabin, witness } = listing(form, notation);
    format!(
        "{gcd}from random import randint\n\n\n{}\n\n{}",
        write(miller_rabin),
        write(witness)
    )
}

fn miller_rabin() -> Vec<Line> {
    use rounds::Node::*;
    vec![
        line(0, "def is_probable_prime(n, k):").outer(&[Start]),
        line(1, "if n < 4:").outer(&[IsSmall]),
        line(2, "return n in (2, 3)").outer(&[Small]),
        line(1, "if n % 2 == 0:").outer(&[IsEven]),
        line(2, "return False").outer(&[Even]),
        line(1, "for _ in range(k):").outer(&[AnyBaseLeft]),
        line(2, "a = randint(2, n - 2)").outer(&[PickBase]),
        line(2, "if is_witness(a, n):").outer(&[CallWitness, DidPass]),
        line(3, "return False").outer(&[FoundWitness]),
        line(1, "return True").outer(&[FoundNoWitness]),
    ]
}

fn witness(form: Form, notation: Notation) -> Vec<Line> {
    use witness::Node::*;
    let (m, r) = (notation.m(), notation.r());
    let is_list = Names::of(form, notation).are_indexed;
    let list = if notation.is_indexed() { "b" } else { "x" };
    let in_hand = |index: &str| {
        if is_list {
            format!("{list}[{index}]")
        } else {
            "x".into()
        }
    };
    let (first, this, last) = (in_hand("0"), in_hand("i"), in_hand(r));
    let next = if is_list { in_hand("i + 1") } else { "y".into() };

    let squarings = if form == Form::EarlyExit {
        format!("{r} - 1")
    } else {
        r.into()
    };
    let repeat = line(1, format!("for i in range({squarings}):")).inner(&[AnySquaringLeft]);
    let (repeat, advance) = if is_list {
        (repeat.inner(&[Advance]), None)
    } else {
        (repeat, Some(line(2, "x = y").inner(&[Advance])))
    };
    let (start, square) = if is_list {
        (
            format!("{list} = [pow(a, {m}, n)]"),
            format!("{list}.append({this} * {this} % n)"),
        )
    } else {
        (format!("x = pow(a, {m}, n)"), "y = x * x % n".into())
    };
    let square = line(2, square).inner(&[Square]);
    let fermat = line(1, format!("return {last} != 1")).asks_and_answers(IsLastOne);
    let leave = |depth: usize, question: witness::Node, condition: String, answer: &str| {
        [
            line(depth, format!("if {condition}:")).inner(&[question]),
            line(depth + 1, format!("return {answer}")).answer_after(question),
        ]
    };

    let mut lines = vec![
        line(0, "def is_witness(a, n):").inner(&[Start]),
        line(1, format!("{m}, {r} = n - 1, 0")),
        line(1, format!("while {m} % 2 == 0:")),
        line(2, format!("{m}, {r} = {m} // 2, {r} + 1")).inner(&[Split]),
        line(1, start).inner(&[FirstValue]),
    ];
    let ending = match form {
        Form::FullLoop => {
            lines.extend([repeat, square]);
            lines.extend(leave(
                2,
                IsNewRoot,
                format!("{next} == 1 and {this} not in (1, n - 1)"),
                "True",
            ));
            fermat
        }
        Form::EarlyExit => {
            lines.extend(leave(
                1,
                IsFirstPlusOrMinusOne,
                format!("{first} in (1, n - 1)"),
                "False",
            ));
            lines.extend([repeat, square]);
            lines.extend(leave(2, IsMinusOne, format!("{next} == n - 1"), "False"));
            lines.extend(leave(2, IsOne, format!("{next} == 1"), "True"));
            line(1, "return True").answer_after(AnySquaringLeft)
        }
        Form::WholeChain => {
            lines.extend([repeat, square]);
            lines.push(
                line(1, format!("passes = {first} == 1 or n - 1 in {list}[:{r}]")).inner(&[StartsAtOneOrHasMinusOne]),
            );
            line(1, "return not passes").answer_after(StartsAtOneOrHasMinusOne)
        }
        Form::Rabin => {
            lines.push(repeat);
            lines.extend(leave(2, GivesFactor, format!("1 < gcd({this} - 1, n) < n"), "True"));
            lines.push(square);
            fermat
        }
    };
    lines.extend(advance);
    lines.push(ending);
    lines
}
