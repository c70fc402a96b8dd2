//! The figure under the chain: the arithmetic that the sentence is about.

pub mod brackets;
pub mod flight;
mod halving;
pub mod power;
pub mod power_table;
mod recipe;
mod squaring;

use yew::prelude::*;

use super::scene::Scene;
use crate::math::primality::witness::Node;

/// The latest calculation stays on show while the flowchart asks about it.
pub fn figure(scene: &Scene<'_>) -> Option<Html> {
    let moment = &scene.moment;
    if moment.step == 0 {
        return scene.run.trace.candidate.is_some().then(|| recipe::figure(scene));
    }
    let (name, content) = match moment.computed {
        _ if moment.is_round_over() && moment.chain()?.shape.passes() => ("pass", brackets::figure(scene)?),
        _ if moment.is_round_over() => ("outcome", brackets::figure(scene)?),
        0 if moment.inner() == Some(Node::Split) => ("halving", halving::figure(scene)),
        0 => return None,
        1 => ("power", power::figure(scene)),
        computed => ("squaring", squaring::figure(scene, computed - 1)),
    };
    // A new key makes new elements, which starts their animations.
    let key = format!("{name} {} {}", moment.picked, moment.computed);
    Some(html!(<div {key} class={classes!("calculation", name)}>{content}</div>))
}
