//! The test as a textbook prints it.

use super::line::{Line, Listing, line};
use crate::math::Verdict;
use crate::math::primality::witness::Form;
use crate::math::primality::{rounds, witness};
use crate::ui::pages::step::names::Names;
use crate::ui::pages::step::scene::Scene;
use crate::ui::text::Notation;

pub fn listing(scene: &Scene<'_>) -> Listing {
    Listing {
        miller_rabin: miller_rabin(scene),
        witness: witness(scene.form(), scene.notation),
    }
}

fn miller_rabin(scene: &Scene<'_>) -> Vec<Line> {
    use rounds::Node::*;
    let small = if scene.run.n.number < 2u8.into() {
        "if n is 0 or 1: return neither"
    } else {
        "if n is 2 or 3: return prime"
    };
    let pick = if scene.run.bases.is_random() {
        "choose a at random from 2 … n − 2"
    } else if scene.run.trace.rounds.iter().any(|round| round.is_useless) {
        "a = the next base; skip 0 and ±1"
    } else {
        "a = the next base"
    };
    let is_undecided = scene.run.trace.verdict == Some(Verdict::Undecided);
    let no_witness = if is_undecided {
        "return undecided"
    } else {
        "return probably prime"
    };
    vec![
        line(0, "MILLER–RABIN(n, k)").outer(&[Start]),
        line(0, small).outer(&[IsSmall, Small]),
        line(0, "if n is even: return composite").outer(&[IsEven, Even]),
        line(0, "repeat k times, once for each base:").outer(&[AnyBaseLeft]),
        line(1, pick).outer(&[PickBase]),
        line(1, "if WITNESS(a, n): return composite").outer(&[CallWitness, DidPass, FoundWitness]),
        line(0, no_witness).outer(&[FoundNoWitness]),
    ]
}

fn witness(form: Form, notation: Notation) -> Vec<Line> {
    use witness::Node::*;
    let (m, r) = (notation.m(), notation.r());
    let names = Names::of(form, notation);
    let [first, this, last] = ["0", "i", r].map(|index| names.in_hand(index));
    let next = names.squared("i+1");

    let last_i = if form == Form::EarlyExit { 2 } else { 1 };
    let repeat = line(0, format!("for i = 0 … {r} − {last_i}:")).inner(&[AnySquaringLeft]);
    let (repeat, advance) = if names.are_indexed {
        (repeat.inner(&[Advance]), None)
    } else {
        (repeat, Some(line(1, "x = y").inner(&[Advance])))
    };
    let square = line(1, format!("{next} = {this}^{{2}} mod n")).inner(&[Square]);
    let fermat = line(0, format!("return true if {last} ≠ 1, else false")).asks_and_answers(IsLastOne);

    let mut lines = vec![
        line(0, "WITNESS(a, n): true means composite").inner(&[Start]),
        line(0, format!("write n − 1 = {} with {m} odd", notation.split())).inner(&[Split]),
        line(0, format!("{first} = a^{{{m}}} mod n")).inner(&[FirstValue]),
    ];
    let ending = match form {
        Form::FullLoop => {
            let check = format!("if {next} = 1 and {this} is not 1 or n − 1: return true");
            lines.extend([repeat, square, line(1, check).asks_and_answers(IsNewRoot)]);
            fermat
        }
        Form::EarlyExit => {
            lines.extend([
                line(0, format!("if {first} is 1 or n − 1: return false")).asks_and_answers(IsFirstPlusOrMinusOne),
                repeat,
                square,
                line(1, format!("if {next} = n − 1: return false")).asks_and_answers(IsMinusOne),
                line(1, format!("if {next} = 1: return true")).asks_and_answers(IsOne),
            ]);
            line(0, "return true").answer_after(AnySquaringLeft)
        }
        Form::WholeChain => {
            lines.extend([repeat, square]);
            line(
                0,
                format!("return false if {first} = 1 or some {this} = n − 1, else true"),
            )
            .asks_and_answers(StartsAtOneOrHasMinusOne)
        }
        Form::Rabin => {
            let check = format!("if 1 < gcd({this} − 1, n) < n: return true");
            lines.extend([repeat, line(1, check).asks_and_answers(GivesFactor), square]);
            fermat
        }
    };
    lines.extend(advance);
    lines.push(ending);
    lines
}
