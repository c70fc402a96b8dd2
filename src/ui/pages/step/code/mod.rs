//! The algorithm as pseudocode or Python, with the active line lit and live values beside the lines.

mod line;
mod pseudocode;
pub mod python;

use yew::prelude::*;

use self::line::{Line, Listing};
use super::readings::{AnyNode, Reading, readings};
use super::scene::Scene;
use crate::math::primality::{rounds, witness};
use crate::ui::components::inert;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Pseudocode,
    Python,
}

fn listing(scene: &Scene<'_>, language: Language) -> Listing {
    match language {
        Language::Pseudocode => pseudocode::listing(scene),
        Language::Python => python::listing(scene.form(), scene.notation),
    }
}

/// `recent` are the readings of the boxes that the last press went through.
pub fn view(scene: &Scene<'_>, language: Language, recent: &[Reading]) -> Html {
    let Listing { miller_rabin, witness } = listing(scene, language);
    let values = [recent.to_vec(), lasting_readings(scene)].concat();
    let is_python = language == Language::Python;
    html! {
        <div
            class={classes!("listing", is_python.then_some("python"))}
            data-code={if is_python { "python" } else { "pseudocode" }}
            data-source={is_python.then(|| python::source(scene.form(), scene.notation))}
            translate="no"
        >
            for lines in [miller_rabin, witness] {
                <ol>{for lines.iter().map(|line| view_line(scene, line, &values))}</ol>
            }
        </div>
    }
}

/// The base, the split and the first value, which hold for the whole round.
fn lasting_readings(scene: &Scene<'_>) -> Vec<Reading> {
    let Some(round) = scene.moment.round() else {
        return Vec::new();
    };
    let until_first_value = Scene::new(scene.run, scene.moment.step.min(round.first_step + 3), scene.notation);
    let mut lasting = readings(&until_first_value, round.first_step);
    // In x, y notation the first value does not keep its name.
    lasting.retain(|reading| scene.names().are_indexed || reading.node != AnyNode::Inner(witness::Node::FirstValue));
    lasting
}

fn view_line(scene: &Scene<'_>, line: &Line, values: &[Reading]) -> Html {
    let is_active = line.is_active(scene);
    let is_waiting = scene.moment.inner().is_some() && line.stands_for(AnyNode::Outer(rounds::Node::CallWitness));
    let value = values
        .iter()
        .find(|reading| line.stands_for(reading.node))
        .map(|reading| match reading.node {
            // The flowchart asks whether the base passes, and the code whether it is a witness.
            AnyNode::Outer(rounds::Node::DidPass) if scene.chain().shape.passes() => "no",
            AnyNode::Outer(rounds::Node::DidPass) => "yes",
            // The flowchart asks a question here, and the code does not.
            AnyNode::Outer(rounds::Node::AnyBaseLeft)
            | AnyNode::Inner(
                witness::Node::AnySquaringLeft | witness::Node::IsLastOne | witness::Node::StartsAtOneOrHasMinusOne,
            ) => reading.text.split(':').next().unwrap_or_default(),
            _ => &reading.text,
        });
    html! {
        <li
            class={classes!(is_active.then_some("active"), is_waiting.then_some("waiting"))}
            style={format!("--depth: {}", line.depth)}
            aria-current={is_active.then_some("step")}
        >
            <span class="source">{inert(&line.text)}</span>
            <span class="live">{value.map(inert)}</span>
        </li>
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::primality::witness::Form;
    use crate::ui::link::Choice;
    use crate::ui::pages::step::run::Run;
    use crate::ui::text::Notation;

    #[test]
    fn exactly_one_line_is_active_at_every_step() {
        for (n, &form) in [1, 3, 8, 13, 15, 221, 561, 1729]
            .into_iter()
            .flat_map(|n| Form::ALL.iter().map(move |form| (n, form)))
        {
            let run = Run::of(n, &[174, 1, 3, 2], form);
            for (step, &notation) in
                (0..=run.trace.last_step()).flat_map(|step| Notation::ALL.iter().map(move |notation| (step, notation)))
            {
                let scene = Scene::new(&run, step, notation);
                for language in [Language::Pseudocode, Language::Python] {
                    let Listing { miller_rabin, witness } = listing(&scene, language);
                    let active = miller_rabin
                        .iter()
                        .chain(&witness)
                        .filter(|line| line.is_active(&scene));
                    assert_eq!(active.count(), 1, "{n}, {form:?}, step {step}");
                }
            }
        }
    }
}
