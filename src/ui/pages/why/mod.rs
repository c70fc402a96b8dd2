//! Why it works: why a prime passes, why a composite seldom does, and how sure a pass makes you.

mod bayes;
mod brackets;
mod fermat;
mod graph;
mod graph_layout;
mod half;
mod lanes;
mod odds;
mod outsider;
mod parts;
mod questions;
mod roots;
mod rounds;
mod shapes;
mod slides;
mod subject;
#[cfg(test)]
mod sweep;
mod tools;
mod two_tests;

use std::rc::Rc;

use gloo_timers::future::TimeoutFuture;
use yew::prelude::*;

use self::bayes::BayesSection;
use self::brackets::BracketsSection;
use self::fermat::FermatSection;
use self::half::HalfSection;
use self::lanes::LanesSection;
use self::parts::Answer;
use self::questions::Questions;
use self::roots::RootsSection;
use self::rounds::RoundsSection;
use self::shapes::ShapesSection;
use self::slides::Slides;
use self::subject::Subject;
use self::tools::Tools;
use self::two_tests::TwoTestsSection;
use super::Page;
use crate::jobs::explain::{Explain, Explained};
use crate::jobs::profile::Profile;
use crate::math::BigUint;
use crate::ui::components::{Examples, FieldBox, Labelled, Lead, Spec, bind, chapter_id, use_field};
use crate::ui::link::states::{FrameState, WhySection, WhyState};
use crate::ui::link::{Link, LinkState, PageState, use_frame, use_link_state};
use crate::ui::scroll::use_scroll_to;
use crate::ui::text::duration;
use crate::ui::work::{Budget, RaiseBudget, Results, profile_job, use_budget, use_work};

pub const PAGE: Page = Page::of::<WhyState>("Why it works", || html!(<WhyPage />))
    .with_parts(|link| WhyState::read(link).section.is_some() && !FrameState::read(link).is_slide());

const FIRST_BUDGET_MS: f64 = 2000.0;
/// The sections that need n's factors.
const PROOF_SECTIONS: usize = 7;

/// What stands in the place of those sections.
#[derive(PartialEq)]
enum Proof {
    Sections {
        subject: Rc<Subject>,
        shown: usize,
    },
    Unfactored {
        n: BigUint,
        is_composite: bool,
        budget: Budget,
    },
    SettledAtSight {
        n: BigUint,
    },
}

#[component]
fn WhyPage() -> Html {
    let section = use_link_state::<WhyState>().section;
    let is_slide = use_frame().is_slide();
    let n = use_field(
        Spec::number("n", "561"),
        bind(|state: &mut WhyState| &mut state.n).resetting(forget_section),
    );
    let base = use_field(
        Spec::number("a", "2").labelled("base a"),
        bind(|state: &mut WhyState| &mut state.a).resetting(forget_section),
    );
    let budget = use_budget(FIRST_BUDGET_MS, n.reading().expression.clone());
    let job = Explain {
        number: profile_job(n.reading(), budget.ms),
        base: base.number().clone(),
    };
    let has_finished = use_mut_ref(|| false);
    let is_first_input = !*has_finished.borrow();
    let work = use_work(job, async move |job: Explain, publisher| {
        let Explained { profile, explanation } = publisher.run(&job, |()| {}).await?;
        let n = job.number.n;
        let Some(explanation) = explanation else {
            publisher.publish(match profile {
                Profile::Unfactored { is_composite, .. } => Proof::Unfactored {
                    n,
                    is_composite,
                    budget,
                },
                _ => Proof::SettledAtSight { n },
            });
            return Ok(());
        };
        let subject = Rc::new(Subject {
            n,
            profile,
            explanation,
        });
        let show = |shown| {
            let subject = subject.clone();
            publisher.publish(Proof::Sections { subject, shown });
        };
        // Building every figure at once would stall the page. Later inputs only update them.
        if is_first_input && !is_slide {
            for shown in 1..=PROOF_SECTIONS {
                show(shown);
                TimeoutFuture::new(0).await;
            }
        } else {
            show(PROOF_SECTIONS);
        }
        Ok(())
    });
    *has_finished.borrow_mut() |= !work.status.is_running();
    use_scroll_to(section.filter(|_| !is_slide).map(|number| chapter_id(number.get())));

    let fields = html! {
        <>
            <FieldBox field={n.clone()} />
            <FieldBox field={base} />
        </>
    };
    if is_slide {
        return html!(<Slides {fields} bits_of_n={n.number().bits()} proof={work.value} status={work.status} />);
    }

    let is_n_explained = matches!(work.value.as_deref(), None | Some(Proof::Sections { .. }));

    html! {
        <>
            <div class="inputs pinned">
                {fields}
                <Examples examples={examples()} shown=3 />
            </div>
            <Questions {is_n_explained} />
            <Results status={work.status} doing="Calculating">
                if let Some(proof) = work.value {
                    <ProofView {proof} />
                }
            </Results>
            // They come last, so that they do not jump down when the others arrive.
            if *has_finished.borrow() {
                <Answer section={WhySection::Rounds} question={questions::ROUNDS}>
                    <RoundsSection />
                </Answer>
                <Answer section={WhySection::Bayes} question={questions::BAYES}>
                    <BayesSection bits_of_n={n.number().bits()} />
                </Answer>
                <Tools />
            }
        </>
    }
}

/// The page would scroll back to the section after each key. A slide stays, and shows the new number.
fn forget_section(state: &mut WhyState) {
    if !FrameState::current().is_slide() {
        state.section = None;
    }
}

fn examples() -> Vec<Labelled<Link>> {
    let example = |label: &'static str, n: u32, base: u32| Labelled::new(WhyState::of(n, base).link(), label);
    vec![
        example("*{561} fools Fermat’s test", 561, 2),
        example("*{65} small enough to check", 65, 8),
        example("*{37} a prime", 37, 2),
        example("*{49} a prime power", 49, 18),
        example("*{2047} fools base 2", 2047, 2),
    ]
}

#[derive(PartialEq, Properties)]
struct ProofProps {
    proof: Rc<Proof>,
}

#[component]
fn ProofView(ProofProps { proof }: &ProofProps) -> Html {
    match &**proof {
        Proof::Sections { subject, shown } => proof_sections(subject).into_iter().take(*shown).collect(),
        Proof::Unfactored {
            n,
            is_composite,
            budget,
        } => html! {
            <div class="row">
                <Lead text={unfactored(n, *is_composite, budget)} />
                <RaiseBudget budget={budget.clone()} />
            </div>
        },
        Proof::SettledAtSight { n } => html!(<Lead text={settled_at_sight(n)} />),
    }
}

fn proof_sections(subject: &Rc<Subject>) -> [Html; PROOF_SECTIONS] {
    [
        html! {
            <Answer section={WhySection::TwoTests} question={two_tests::question(subject)}>
                <TwoTestsSection {subject} />
            </Answer>
        },
        html! {
            <Answer section={WhySection::Fermat} question={questions::FERMAT}>
                <FermatSection {subject} />
            </Answer>
        },
        html! {
            <Answer section={WhySection::Roots} question={questions::ROOTS}>
                <RootsSection {subject} />
            </Answer>
        },
        html! {
            <Answer section={WhySection::Shapes} question={questions::SHAPES}>
                <ShapesSection {subject} />
            </Answer>
        },
        html! {
            <Answer section={WhySection::Brackets} question={questions::BRACKETS}>
                <BracketsSection {subject} />
            </Answer>
        },
        html! {
            <Answer section={WhySection::Lanes} question={questions::LANES}>
                <LanesSection {subject} />
            </Answer>
        },
        html! {
            <Answer section={WhySection::Half} question={questions::HALF}>
                <HalfSection {subject} />
            </Answer>
        },
    ]
}

fn unfactored(n: &BigUint, is_composite: bool, budget: &Budget) -> String {
    let time = duration(budget.ms);
    if !is_composite {
        return format!("{time} was too short to tell whether {n} is prime. Allow more time to see the proof for it.");
    }
    format!(
        "The figures of the proof need the factors of {n}, which were not found in {time}. \
         Type n as a product, or allow more time."
    )
}

fn settled_at_sight(n: &BigUint) -> String {
    format!("The test needs no base for {n}. To see the figures of the proof, type an odd number that is 3 or more.")
}
