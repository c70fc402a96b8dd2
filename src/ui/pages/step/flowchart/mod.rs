//! The two flowcharts, with the path that the run has taken through them.

pub mod charts;
pub mod drawing;
pub mod layout;
mod view;

use yew::prelude::*;

use self::drawing::{Flowchart, Outline};
use self::view::{Callout, Emphasis, FlowchartView};
use super::readings::{AnyNode, Reading};
use super::scene::Scene;
use crate::math::primality::rounds;

const ON_THE_EDGES: &str = "a trace is a walk along its flowchart";
/// The arguments of WITNESS are written out for an n of up to this many digits.
const MOST_DIGITS_IN_TITLE: usize = 6;

/// The last press came from `previous_step`, and went through the boxes of `recent`.
pub fn view(scene: &Scene<'_>, previous_step: usize, recent: &[Reading]) -> Html {
    let Scene { run, moment, notation } = scene;
    let before = run.trace.at(previous_step);
    let outer = charts::miller_rabin(&run.trace, run.bases.is_random());
    let inner = charts::witness(scene.form(), *notation);
    let inner_before = if before.picked == moment.picked {
        before.inner_path.len()
    } else {
        0
    };
    let outer_walk = outer.walk(&moment.outer_path, moment.outer_path.len() - before.outer_path.len());
    let inner_walk = inner.walk(moment.inner_path, moment.inner_path.len() - inner_before);

    let is_calling = moment.inner().is_some();
    let has_arguments = !moment.inner_path.is_empty() && run.n.digits.len() <= MOST_DIGITS_IN_TITLE;
    let arguments = if has_arguments {
        format!("{}, {}", scene.base(), run.n)
    } else {
        "a, n".into()
    };
    html! {
        <div class="flowcharts">
            <FlowchartView
                name="miller-rabin"
                title="MILLER–RABIN(n, k)"
                step={moment.step}
                walk={outer_walk.expect(ON_THE_EDGES)}
                callouts={callouts(&outer, AnyNode::Outer, recent)}
                drawing={outer.drawing}
                emphasis={if is_calling && moment.inner_path.len() > 1 { Emphasis::Waiting } else { Emphasis::Active }}
            />
            <FlowchartView
                name="witness"
                title={format!("WITNESS({arguments})")}
                step={moment.step}
                walk={inner_walk.expect(ON_THE_EDGES)}
                callouts={callouts(&inner, AnyNode::Inner, recent)}
                drawing={inner.drawing}
                emphasis={if is_calling { Emphasis::Active } else { Emphasis::Idle }}
            />
        </div>
    }
}

/// The values and answer of each question that was just asked.
fn callouts<Node: Copy + PartialEq>(
    chart: &Flowchart<Node>,
    wrap: fn(Node) -> AnyNode,
    recent: &[Reading],
) -> Vec<Callout> {
    let callout = |(shape, &node): (usize, &Node)| {
        let reading = recent.iter().find(|reading| reading.node == wrap(node))?;
        let is_question = chart.drawing.shapes[shape].outline == Outline::Decision;
        // Its answer would stand beside the label of the arrow that was not taken.
        let is_outcome = reading.node == AnyNode::Outer(rounds::Node::DidPass);
        (is_question && !is_outcome).then(|| Callout {
            shape,
            text: reading.text.clone(),
        })
    };
    chart.nodes.iter().enumerate().filter_map(callout).collect()
}
