//! Everything that shows one moment of a run: the chain, its calculation and sentence, and the algorithm.

use web_sys::Element;
use yew::prelude::*;

use super::algorithm::Algorithm;
use super::chain::ChainView;
use super::figures::{self, flight};
use super::moves::{Move, make_move};
use super::narration::{narrate, outcome};
use super::opening;
use super::quiz::questions::Topic;
use super::quiz::{Answer, Ask, Phase, Score, use_score};
use super::run::Run;
use super::scene::Scene;
use super::truth::{WholeTruth, another_base};
use crate::math::trace::{Round, Shape};
use crate::math::{Test, Verdict};
use crate::ui::components::{Anchor, Button, Labelled, Lead, rich};
use crate::ui::link::states::{LiarsState, StepState, TestsState};
use crate::ui::link::{Link, LinkState, PageState, use_frame, use_link};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub step: usize,
    /// `None` outside the quiz.
    pub phase: Option<Phase>,
    pub truth: Option<WholeTruth>,
    /// n as links spell it.
    pub n: AttrValue,
    pub is_welcome: bool,
    pub on_export: Callback<()>,
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let &Props {
        ref run, step, phase, ..
    } = props;
    let notation = use_frame().notation;
    let here = use_link();
    let score = use_score(run, phase.is_some());
    let spotlight = use_node_ref();
    use_effect_with((spotlight.clone(), run.clone(), step, phase), |(spotlight, ..)| {
        spotlight
            .cast::<Element>()
            .and_then(|spotlight| flight::aim(&spotlight));
    });

    let scene = Scene::new(run, step, notation);
    let on_next = {
        let run = run.clone();
        Callback::from(move |()| make_move(&run, Move::Next))
    };
    let skip_to_end = {
        let run = run.clone();
        move |()| make_move(&run, Move::Last)
    };
    let asked = match phase {
        Some(Phase::Asking(question)) => Some(question),
        _ => None,
    };
    let asked_value = asked.and_then(|question| match question.topic {
        Topic::Value(index) => Some(index),
        _ => None,
    });
    html! {
        <>
            <div ref={spotlight} class="spotlight">
                if run.trace.candidate.is_some() {
                    <ChainView run={run.clone()} {step} {notation} is_quiz={phase.is_some()} asked={asked_value} />
                } else {
                    <p class="chain absent">{"No chain is needed here. Try an odd number from 5 upwards."}</p>
                }
                <div class="bench">
                    if let Some(question) = asked {
                        <Ask key={question.step} run={run.clone()} {question} {score} {on_next} />
                    } else if props.is_welcome {
                        {narration(&scene, props)}
                        {opening::way_in(scene.form())}
                    } else {
                        <div class="figure">{figures::figure(&scene)}</div>
                        <div class="words">
                            {narration(&scene, props)}
                            if let Some(Phase::Answered(question)) = phase {
                                <Answer key={question.step} run={run.clone()} {question} {score} {on_next} />
                            } else if step == 0 && phase.is_none() {
                                <div class="row what-next">
                                    <Button class="quiet" label="Skip to the result" on_press={skip_to_end} />
                                </div>
                            } else if scene.moment.is_end() {
                                {what_next(&scene, props, &here, phase.map(|_| score))}
                            }
                        </div>
                    }
                </div>
            </div>
            <Algorithm run={run.clone()} {step} />
        </>
    }
}

fn narration(scene: &Scene<'_>, props: &Props) -> Html {
    let verdict = scene.run.trace.verdict.filter(|_| scene.moment.is_end());
    // An earlier run stays on show until the opening's own has arrived.
    let ends_with_witness = verdict == Some(Verdict::Composite) && scene.moment.chain().is_some();
    let said = if props.is_welcome && ends_with_witness {
        outcome::first_verdict(scene)
    } else {
        narrate(scene)
    };
    // The reason for one step is often the answer to the quiz's next question.
    let has_aside = !said.aside.is_empty() && (props.phase.is_none() || scene.moment.is_round_over());
    html! {
        <div class="narration" aria-live="polite" aria-atomic="true" data-verdict={verdict.map(Verdict::name)}>
            <Lead text={said.sentence} />
            if has_aside {
                <p class="note aside">{rich(&said.aside)}</p>
            }
            if let Some(truth) = &props.truth {
                <p class={classes!("truth", truth.witness.is_some().then_some("fooled"))}>{rich(&truth.sentence)}</p>
            }
        </div>
    }
}

/// The score, and the ways on from a verdict.
fn what_next(scene: &Scene<'_>, props: &Props, here: &Link, score: Option<Score>) -> Html {
    let Props {
        run,
        n,
        truth,
        on_export,
        ..
    } = props;
    let witness = truth.as_ref().and_then(|truth| truth.witness.as_ref());
    let has_liars =
        witness.is_some() || (run.trace.verdict == Some(Verdict::Composite) && run.trace.candidate.is_some());
    // The truth about a shorter number is told here.
    let needs_proof = run.trace.verdict == Some(Verdict::ProbablePrime) && truth.is_none() && run.trace.n.bits() > 64;
    let has_argument = scene
        .moment
        .chain()
        .is_some_and(|chain| matches!(chain.shape, Shape::NewRoot(_)) && !scene.ends_by_gcd());
    let argument_step = scene
        .moment
        .round()
        .map(Round::last_step)
        .filter(|_| has_argument && score.is_none());
    let go_to = |step: usize| {
        let run = run.clone();
        move |()| make_move(&run, Move::To(step))
    };
    let start_again = {
        let run = run.clone();
        let score = score.clone();
        move |()| {
            score.iter().for_each(Score::clear);
            make_move(&run, Move::First);
        }
    };
    html! {
        <>
            if let Some(sentence) = score.as_ref().and_then(Score::sentence) {
                <p class="score" role="status">{rich(&sentence)}</p>
            }
            <div class="row what-next">
                if let Some(Labelled { value, label }) = witness.map(|witness| another_base(here, run, witness)) {
                    <Anchor class="button main" to={value} {label} />
                }
                if let Some(step) = argument_step {
                    <Button class="quiet" label="Why is this a proof?" on_press={go_to(step)} />
                }
                if !StepState::read(here).is_opening() {
                    <Button class="quiet" label="Start again" on_press={start_again} />
                }
                <Button class="quiet copy" label="Copy the calculation" on_press={on_export} />
                if has_liars {
                    <Anchor to={LiarsState::of(n).link()} label="Which bases fool the test?" />
                }
                if needs_proof {
                    <Anchor to={TestsState::opened(n, Test::Ecpp).link()} label="Look for a proof" />
                }
            </div>
        </>
    }
}
