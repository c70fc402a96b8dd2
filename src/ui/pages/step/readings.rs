//! The values that the algorithm has in hand at a step, for showing beside its box or line. All of it is markup.

use super::scene::Scene;
use crate::math::Verdict;
use crate::math::primality::{rounds, witness};
use crate::math::trace::{Kind, Shape};
use crate::ui::text::{count, shorten};

/// A box of either flowchart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnyNode {
    Outer(rounds::Node),
    Inner(witness::Node),
}

impl AnyNode {
    pub fn active(scene: &Scene<'_>) -> Self {
        scene
            .moment
            .inner()
            .map_or(Self::Outer(scene.moment.outer()), Self::Inner)
    }

    fn asks_about_the_square(self) -> bool {
        use witness::Node::{IsMinusOne, IsNewRoot, IsOne};
        matches!(self, Self::Inner(IsNewRoot | IsOne | IsMinusOne))
    }
}

/// What the active box reads or writes, such as "i = 1, r = 4". For a question, the answer follows.
pub fn reading(scene: &Scene<'_>) -> Option<String> {
    match AnyNode::active(scene) {
        AnyNode::Outer(node) => outer_reading(scene, node),
        AnyNode::Inner(node) => inner_reading(scene, node),
    }
}

fn short(digits: &str) -> String {
    shorten(digits, 3)
}

fn answered(values: String, is_yes: bool) -> Option<String> {
    Some(format!("{values}: {}", if is_yes { "yes" } else { "no" }))
}

fn outer_reading(scene: &Scene<'_>, node: rounds::Node) -> Option<String> {
    use rounds::Node::*;
    let n = &scene.run.n;
    let n_is = format!("n = {}", short(&n.digits));
    let base_is = || format!("a = {}", short(&scene.base().to_string()));
    match node {
        Start => Some(n_is),
        IsSmall => answered(n_is, n.number < 4u8.into()),
        IsEven => answered(n_is, !n.number.bit(0)),
        AnyBaseLeft => {
            let left = scene.run.bases.count() - scene.moment.picked;
            answered(format!("{} left", count(left)), left > 0)
        }
        PickBase if scene.moment.round().is_some_and(|round| round.is_useless) => {
            Some(format!("{}, skipped", base_is()))
        }
        PickBase => Some(base_is()),
        FoundNoWitness if scene.run.trace.verdict == Some(Verdict::Undecided) => {
            Some("but every base was skipped".into())
        }
        DidPass => answered(base_is(), scene.chain().shape.passes()),
        CallWitness | Small | Even | FoundWitness | FoundNoWitness => None,
    }
}

fn inner_reading(scene: &Scene<'_>, node: witness::Node) -> Option<String> {
    use witness::Node::*;
    let Scene { moment, notation, run } = scene;
    let i = moment.i;
    let r = scene.candidate().r;
    let value = |index: usize| short(&scene.value(index).digits);
    let in_hand = |index: usize| format!("{} = {}", scene.names().in_hand(index), value(index));
    let squared = || format!("{} = {}", scene.names().squared(i + 1), value(i + 1));
    let next = moment.inner_next();
    match node {
        Start => Some(format!(
            "a = {}, n = {}",
            short(&scene.base().to_string()),
            short(&run.n.digits)
        )),
        Split => Some(format!(
            "{} = {}, {} = {r}",
            notation.m(),
            short(&run.m.digits),
            notation.r()
        )),
        FirstValue => Some(in_hand(0)),
        IsFirstPlusOrMinusOne => answered(in_hand(0), next == Some(Passes)),
        AnySquaringLeft => answered(
            format!("i = {i}, {} = {r}", notation.r()),
            matches!(next, Some(Square | GivesFactor)),
        ),
        Square => Some(squared()),
        IsNewRoot if scene.kind(i + 1) == Kind::One => {
            answered(format!("{}, {}", squared(), in_hand(i)), next == Some(Witness))
        }
        IsNewRoot | IsOne => answered(squared(), next == Some(Witness)),
        IsMinusOne => answered(squared(), next == Some(Passes)),
        GivesFactor => {
            let gcd = match &scene.chain().leak {
                Some(leak) if next == Some(Witness) => short(&leak.factor.to_string()),
                _ if scene.kind(i) == Kind::One => "n".into(),
                _ => "1".into(),
            };
            answered(format!("gcd = {gcd}"), next == Some(Witness))
        }
        Advance if scene.names().are_indexed => Some(format!("i = {i}")),
        Advance => Some(in_hand(i)),
        IsLastOne => answered(in_hand(r), next == Some(Passes)),
        StartsAtOneOrHasMinusOne => match scene.chain().shape {
            Shape::AllOnes => answered(in_hand(0), true),
            Shape::MinusOne(index) => answered(in_hand(index), true),
            Shape::NewRoot(_) | Shape::NeverOne => answered(format!("{}, no −1", in_hand(0)), false),
        },
        Passes | Witness => None,
    }
}

#[derive(Clone, PartialEq)]
pub struct Reading {
    pub node: AnyNode,
    pub text: String,
}

/// The latest reading of each box that was visited in these steps.
pub fn readings(scene: &Scene<'_>, first_step: usize) -> Vec<Reading> {
    let mut readings: Vec<Reading> = Vec::new();
    let mut is_before_last_square = false;
    for step in (first_step..=scene.moment.step).rev() {
        let earlier = Scene::new(scene.run, step, scene.notation);
        let node = AnyNode::active(&earlier);
        let is_of_this_round = matches!(node, AnyNode::Outer(_)) || earlier.moment.picked == scene.moment.picked;
        // Unmarked, an answer about an earlier square would look like a wrong answer about this one.
        let is_outdated = is_before_last_square && node.asks_about_the_square();
        is_before_last_square |= node == AnyNode::Inner(witness::Node::Square);
        if is_of_this_round && readings.iter().all(|reading| reading.node != node) {
            let when = if is_outdated { "last time, " } else { "" };
            readings.extend(reading(&earlier).map(|text| Reading {
                node,
                text: format!("{when}{text}"),
            }));
        }
    }
    readings
}
