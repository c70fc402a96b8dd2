//! One sentence for each step, with the run's own numbers in it. All of it is markup.

mod in_witness;
pub mod outcome;
mod saying;
#[cfg(test)]
mod tests;

use num_traits::{One, Zero};

pub use self::saying::Narration;
use self::saying::say;
use super::scene::Scene;
use crate::math::primality::rounds::Node;
use crate::math::trace::Round;
use crate::ui::text::plural;

pub fn narrate(scene: &Scene<'_>) -> Narration {
    let Scene { run, moment, .. } = scene;
    let n = &run.n;
    match moment.outer() {
        Node::Start if run.trace.candidate.is_none() => say(format!("Is {n} ?{{prime}}?")),
        Node::Start => say(format!("Is {n} ?{{prime}}? The test has three parts.")),
        Node::IsSmall if n.number < 4u8.into() => say(format!("{n} is below 4, so it is too small for the test.")),
        Node::IsSmall => say(format!("{n} is not 2 or 3.")).because("Those two primes are too small for the test."),
        Node::IsEven if n.number.bit(0) => say(format!("{n} is odd, so the test goes on.")),
        Node::IsEven => say(format!("{n} is even, so no ?{{base}} is needed.")),
        Node::AnyBaseLeft => bases_left(scene),
        Node::PickBase => pick(scene),
        Node::CallWitness => in_witness::narrate(scene),
        Node::DidPass if scene.chain().shape.passes() => say(format!(
            "Base {} ?{{pass|passed}}, so look for another base.",
            scene.base()
        ))
        .because("A pass is not a proof. A base that passes for a ?{composite} is called a ?{liar}."),
        Node::DidPass => say(format!(
            "Base {} did not ?{{pass}}, so no more bases are needed.",
            scene.base()
        )),
        Node::Small | Node::Even | Node::FoundWitness | Node::FoundNoWitness => outcome::verdict(scene),
    }
}

fn bases_left(Scene { run, moment, .. }: &Scene<'_>) -> Narration {
    let left = run.bases.count() - moment.picked;
    let to_try = format!(
        "There {} {} to try.",
        if left == 1 { "is" } else { "are" },
        plural(left, "base")
    );
    if left == 0 {
        say("No bases are left, and none was a ?{witness}.")
    } else if moment.picked == 0 {
        say(to_try).because("If any ?{base} is a ?{witness}, the test ends at once.")
    } else {
        say(format!("No base has been a ?{{witness}} so far. {to_try}"))
    }
}

fn pick(Scene { run, moment, .. }: &Scene<'_>) -> Narration {
    let Round {
        given,
        base,
        is_useless,
        ..
    } = moment.round().expect("a base has been picked");
    let n = &run.n;
    if run.bases.is_random() {
        return say(format!(
            "Choose a ?{{base}} at random from 2 to {}. This time a = {base}.",
            &n.number - 2u8
        ));
    }
    if !is_useless {
        let reduced = if given == base {
            String::new()
        } else {
            format!("{given} ?{{mod}} {n} = ")
        };
        return say(format!("The ?{{base}} is a = {reduced}{base}."));
    }
    let (residue, reason) = if base.is_zero() {
        ("0", "Its powers are all 0, whether n is prime or not.")
    } else if base.is_one() {
        ("1", "Its powers are all 1, so it passes whether n is prime or not.")
    } else {
        (
            "−1",
            "Its chain is −1 and then ones, so it passes whether n is prime or not.",
        )
    };
    let is_written_so = given.to_string() == residue;
    let same_as = if is_written_so {
        String::new()
    } else {
        format!(" ?{{congruent|≡}} {residue} (mod {n})")
    };
    say(format!("Base {given}{same_as} proves nothing, so it is skipped.")).because(reason)
}
