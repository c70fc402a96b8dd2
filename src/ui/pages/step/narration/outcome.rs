//! What is said at the end of a round and at the end of a run. All of it is markup.

use std::collections::HashSet;

use super::saying::{Narration, say};
use crate::math::trace::{Leak, Shape};
use crate::math::{BigUint, Verdict};
use crate::ui::pages::step::run::Run;
use crate::ui::pages::step::scene::Scene;
use crate::ui::text::{count, listed_briefly, plural};

/// Beyond this many rounds, 4ᵏ is too long to write out.
const MOST_ROUNDS_WRITTEN_OUT: usize = 15;

pub fn round_result(scene: &Scene<'_>) -> String {
    let outcome = if scene.chain().shape.passes() {
        "?{pass|passes}"
    } else {
        "is a ?{witness}"
    };
    format!("*{{Base {} {outcome}:}} {}", scene.base(), finding(scene))
}

/// What the round found, as the end of a sentence.
fn finding(scene: &Scene<'_>) -> String {
    match scene.chain().shape {
        _ if scene.ends_by_gcd() => format!("its chain shows a ?{{factor}} of {}.", scene.run.n),
        Shape::AllOnes => "its chain starts at 1.".into(),
        Shape::MinusOne(_) => format!(
            "its chain contains {}, which is ?{{minus-one|−1}}.",
            scene.run.minus_one
        ),
        Shape::NewRoot(index) => {
            format!(
                "its chain reaches 1 from {}, which is not 1 or ?{{minus-one|−1}}.",
                scene.value(index)
            )
        }
        Shape::NeverOne => "its chain never reaches 1.".into(),
    }
}

/// Why that settles the round. At the verdict, also what Fermat's test would have said.
pub fn reason(scene: &Scene<'_>) -> String {
    let n = &scene.run.n;
    let chain = scene.chain();
    let fermat = match chain.shape {
        Shape::AllOnes | Shape::MinusOne(_) => {
            return "A prime’s chain always starts at 1 or contains −1. A ?{composite}’s chain sometimes does, \
                    so this is not a proof."
                .into();
        }
        Shape::NewRoot(_) => "?{fermat-test|Fermat’s test} is fooled by this base: it looks only at the last 1.",
        Shape::NeverOne => "?{fermat-test|Fermat’s test} would give the same answer.",
    };
    let proof = match &chain.leak {
        Some(Leak {
            factor,
            index: Some(index),
        }) => format!("The factor is ?{{gcd}}({} − 1, {n}) = {factor}.", scene.value(*index)),
        Some(Leak { factor, index: None }) => {
            format!(
                "The base shares a ?{{factor}} with n: ?{{gcd}}({}, {n}) = {factor}.",
                scene.base()
            )
        }
        None => "This is a proof, although the test has found no ?{factor}.".into(),
    };
    if scene.moment.is_end() {
        format!("{proof} {fermat}")
    } else {
        proof
    }
}

/// For the site's first screen, where no term has been met yet. `scene` ends with a witness.
pub fn first_verdict(Scene { run, .. }: &Scene<'_>) -> Narration {
    say(format!(
        "This chain does not start at 1, and does not contain {}. So *{{{} is ?{{composite}}:}} it is not prime.",
        run.minus_one, run.n
    ))
}

pub fn verdict(scene: &Scene<'_>) -> Narration {
    let Scene { run, moment, .. } = scene;
    let n = &run.n;
    match run.trace.verdict {
        Some(Verdict::Neither) => say(format!("*{{{n} is neither ?{{prime}} nor ?{{composite}}.}}"))
            .because("Both words apply only to whole numbers from 2 upwards."),
        Some(Verdict::Prime) => say(format!("*{{{n} is ?{{prime}}.}}"))
            .because("It is too small for the test, so the program simply knows it."),
        Some(Verdict::Composite) if moment.chain().is_none() => {
            say(format!("*{{{n} is ?{{composite}}:}} it is 2 × {}.", &n.number >> 1))
                .because("An even number needs no base.")
        }
        Some(Verdict::Composite) => composite(scene),
        Some(Verdict::ProbablePrime) => probable_prime(scene),
        _ => say(format!("*{{Undecided:}} no usable ?{{base}} was tried on {n}."))
            .because(format!("Choose a base from 2 to {}.", &n.number - 2u8)),
    }
}

/// The different bases that passed, in order. A base that is given twice is still one base.
pub fn bases_passed(run: &Run) -> Vec<&BigUint> {
    let mut seen = HashSet::new();
    let passed = run
        .trace
        .rounds
        .iter()
        .filter(|round| round.chain.as_ref().is_some_and(|chain| chain.shape.passes()));
    passed
        .map(|round| &round.base)
        .filter(|&base| seen.insert(base))
        .collect()
}

/// "2, 3, 5 and 7 others".
pub fn listed_bases(bases: &[&BigUint]) -> String {
    listed_briefly(bases.iter().map(ToString::to_string).collect(), 3)
}

fn composite(scene: &Scene<'_>) -> Narration {
    let passed = bases_passed(scene.run);
    let liars = match passed.len() {
        0 => String::new(),
        1 => format!(" Base {} passed, so it is a ?{{liar}}.", passed[0]),
        _ => format!(" Bases {} passed, so they are ?{{liar|liars}}.", listed_bases(&passed)),
    };
    let sentence = format!(
        "*{{{} is ?{{composite}}.}} Base {} is a ?{{witness}}: {}",
        scene.run.n,
        scene.base(),
        finding(scene)
    );
    say(sentence).because(reason(scene) + &liars)
}

fn probable_prime(scene: &Scene<'_>) -> Narration {
    let run = scene.run;
    let verdict = format!(
        "*{{The test says that {} is ?{{probably-prime|probably prime}}:}}",
        run.n
    );
    let rounds = run.trace.rounds.iter().filter(|round| !round.is_useless).count();
    let different = bases_passed(run).len();
    if !run.bases.is_random() {
        let repeats = if different < rounds {
            " A base that repeats mod n counts once."
        } else {
            ""
        };
        return say(format!(
            "{verdict} it passed with {}.",
            plural(different, "chosen base")
        ))
        .because(format!(
            "Bases that are chosen in advance can all be fooled by some composite. \
             To make a mistake unlikely for every n, use random bases.{repeats}"
        ));
    }
    let odds = if rounds <= MOST_ROUNDS_WRITTEN_OUT {
        count(4u64.pow(rounds as u32))
    } else {
        format!("4^{{{rounds}}}")
    };
    let repeats = if different < rounds {
        " That is true even though a base was drawn more than once."
    } else {
        ""
    };
    say(format!("{verdict} it passed with {}.", plural(rounds, "random base"))).because(format!(
        "A ?{{composite}} would do that with a chance of at most 1 in {odds}.{repeats}"
    ))
}
