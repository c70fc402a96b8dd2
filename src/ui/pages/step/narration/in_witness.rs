//! The sentences for the steps of WITNESS.

use num_traits::One;

use super::outcome;
use super::saying::{Narration, say};
use crate::math::primality::witness::{Form, Node};
use crate::math::trace::{Kind, Shape};
use crate::ui::pages::step::scene::Scene;
use crate::ui::text::{count, plural};

pub fn narrate(scene: &Scene<'_>) -> Narration {
    let i = scene.moment.i;
    match scene.moment.inner().expect("a call has an active node") {
        Node::Start => say(format!(
            "Is base {} a ?{{witness}}? Build its ?{{chain}} to see.",
            scene.base()
        )),
        Node::Split => split(scene),
        Node::FirstValue => first_value(scene),
        Node::Square => square(scene),
        Node::AnySquaringLeft => squarings_left(scene),
        Node::IsFirstPlusOrMinusOne => is_first_plus_or_minus_one(scene),
        Node::IsNewRoot | Node::IsOne => is_one(scene),
        Node::IsMinusOne => is_minus_one(scene),
        Node::GivesFactor => gives_factor(scene),
        Node::Advance if scene.names().are_indexed => say(format!("Move one place along the chain: now i = {i}.")),
        Node::Advance => say(format!(
            "Move one place along the chain: now x = {} and i = {i}.",
            scene.value(i)
        )),
        Node::IsLastOne => is_last_one(scene),
        Node::StartsAtOneOrHasMinusOne => has_passing_shape(scene),
        Node::Passes | Node::Witness => say(outcome::round_result(scene)).because(outcome::reason(scene)),
    }
}

fn split(scene: &Scene<'_>) -> Narration {
    let Scene { run, notation, .. } = scene;
    let (m, minus_one) = (&run.m, &run.minus_one);
    let r = scene.candidate().r;
    say(format!("Take n − 1 = {minus_one}, and divide it by 2 until it is odd.")).because(format!(
        "That takes {} = {} and leaves {} = {m}. Squaring a power doubles its exponent, so {} will lead from the \
         exponent {m} back to {minus_one}.",
        notation.r(),
        plural(r, "division"),
        notation.m(),
        plural(r, "squaring")
    ))
}

fn first_value(scene: &Scene<'_>) -> Narration {
    let Scene { run, moment, .. } = scene;
    let (n, m) = (&run.n, &run.m);
    let base = scene.base();
    let given = &moment.round().expect("a base has been picked").given;
    let introduction = match moment.picked {
        _ if run.bases.is_random() => format!("A random ?{{base}} is {base}. Its"),
        _ if given != base => format!("The ?{{base}} is {given} mod {n} = {base}. Its"),
        1 => "The".into(),
        _ => format!("The next ?{{base}} is {base}. Its"),
    };
    let sentence = format!(
        "{introduction} ?{{chain}} starts at {} = {base}^{{{m}}} ?{{mod}} {n} = {}.",
        scene.names().in_hand(0),
        scene.value(0)
    );
    say(sentence).because(match scene.kind(0) {
        Kind::One => "It starts at 1, so every value will be 1.".into(),
        Kind::MinusOne => is_minus_one_because(scene),
        _ if m.number.is_one() => "The exponent is 1, so there is nothing to multiply.".into(),
        _ => format!("{} is not 1 or ?{{minus-one|−1}}.", scene.value(0)),
    })
}

fn is_minus_one_because(Scene { run, .. }: &Scene<'_>) -> String {
    format!(
        "{0} is one less than {1}, so modulo {1} it is the same as ?{{minus-one|−1}}. Its square will be 1.",
        run.minus_one, run.n
    )
}

fn square(scene: &Scene<'_>) -> Narration {
    let index = scene.moment.i + 1;
    let (before, value) = (scene.value(index - 1), scene.value(index));
    let sentence = format!(
        "Square {before}, divide by {}, and keep the remainder: {} = {value}.",
        scene.run.n,
        scene.names().squared(index)
    );
    let goes_on = index + 1 < scene.chain().computed;
    say(sentence).because(match (scene.kind(index - 1), scene.kind(index)) {
        (_, Kind::MinusOne) => is_minus_one_because(scene),
        (Kind::NewRoot, _) => {
            format!("This 1 came from {before}, which is not 1 or ?{{minus-one|−1}}. That cannot happen for a prime.")
        }
        (Kind::MinusOne, _) => "This 1 came from ?{minus-one|−1}, because (−1) × (−1) = 1.".into(),
        (Kind::One, _) => "1 × 1 = 1, so the chain stays at 1.".into(),
        _ if goes_on => format!("{value} is not 1 or ?{{minus-one|−1}}, so square again."),
        _ => format!("{value} is not 1 or ?{{minus-one|−1}}."),
    })
}

fn squarings_left(scene: &Scene<'_>) -> Narration {
    let i = scene.moment.i;
    let is_early = scene.form() == Form::EarlyExit;
    let limit = scene.candidate().r - usize::from(is_early);
    let question = format!("Are there more squarings to do? {} of {} done", count(i), count(limit));
    if i < limit {
        say(format!("{question}, so yes."))
    } else if is_early {
        say(format!("{question}, so no.")).because(
            "The chain has not reached ?{minus-one|−1}, and the last value can never be −1. \
             So this form does not compute it.",
        )
    } else {
        say(format!("{question}, so no."))
    }
}

fn is_first_plus_or_minus_one(scene: &Scene<'_>) -> Narration {
    const QUESTION: &str = "Is the first value 1 or ?{minus-one|−1}?";
    let first = scene.value(0);
    match scene.kind(0) {
        Kind::One | Kind::MinusOne => {
            say(format!("{QUESTION} Yes, it is {first}.")).because("Every later value will be 1, so stop here.")
        }
        _ => say(format!("{QUESTION} No, it is {first}.")).because("To ?{pass}, the chain must now reach −1."),
    }
}

fn is_one(scene: &Scene<'_>) -> Narration {
    let i = scene.moment.i;
    let before = scene.value(i);
    match scene.kind(i) {
        Kind::Plain => say(format!("Is the new value 1? No, it is {}.", scene.value(i + 1))),
        Kind::NewRoot => say(format!(
            "Is the new value 1? Yes, and it came from {before}, which is not 1 or ?{{minus-one|−1}}."
        ))
        .because("If n is prime, the value before the first 1 is always n − 1."),
        Kind::MinusOne => say(format!(
            "The new value is 1, but it came from {before}, which is ?{{minus-one|−1}}."
        ))
        .because("That can happen for a prime, so the answer is no."),
        Kind::One => {
            say("The new value is 1, but it came from 1.").because("That can happen for a prime, so the answer is no.")
        }
    }
}

fn is_minus_one(scene: &Scene<'_>) -> Narration {
    let index = scene.moment.i + 1;
    let question = format!(
        "Is the new value ?{{minus-one|−1}}, which here is {}?",
        scene.run.minus_one
    );
    if scene.kind(index) == Kind::MinusOne {
        say(format!("{question} Yes.")).because("Every later value will be 1, so stop here.")
    } else {
        say(format!("{question} No, it is {}.", scene.value(index)))
    }
}

fn gives_factor(scene: &Scene<'_>) -> Narration {
    let i = scene.moment.i;
    let n = &scene.run.n;
    let gcd = format!("?{{gcd}}({} − 1, {n})", scene.value(i));
    match &scene.chain().leak {
        Some(leak) if scene.moment.inner_next() == Some(Node::Witness) => {
            say(format!("{gcd} = {}, which is a ?{{factor}} of {n}.", leak.factor))
                .because("A prime has no factor but 1 and itself.")
        }
        _ if scene.kind(i) == Kind::One => say(format!("{gcd} is {n} itself, so it shows no new ?{{factor}}.")),
        _ => say(format!("{gcd} = 1, so it shows no new ?{{factor}}.")),
    }
}

fn is_last_one(scene: &Scene<'_>) -> Narration {
    let r = scene.candidate().r;
    let answer = if scene.kind(r) == Kind::One {
        "Yes.".into()
    } else {
        format!("No, it is {}.", scene.value(r))
    };
    say(format!("Is the last value 1? {answer}"))
        .because("For a prime it is always 1, by ?{fermat-theorem|Fermat’s little theorem}.")
}

fn has_passing_shape(scene: &Scene<'_>) -> Narration {
    let answer = match scene.chain().shape {
        Shape::AllOnes => "Yes, it starts at 1.".into(),
        Shape::MinusOne(index) => format!("Yes, {} = {} is −1.", scene.names().in_hand(index), scene.run.minus_one),
        Shape::NewRoot(_) | Shape::NeverOne => format!("No. Here −1 would be {}.", scene.run.minus_one),
    };
    say(format!(
        "Does the chain start at 1, or contain ?{{minus-one|−1}}? {answer}"
    ))
}
