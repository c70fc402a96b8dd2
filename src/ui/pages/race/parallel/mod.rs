//! Parallel rounds: the same bases on one worker, and dealt to several.

mod chart;
mod compare;
mod summary;

use std::rc::Rc;

use yew::prelude::*;

use self::compare::{Comparison, Entry};
use self::summary::{Summary, summarise};
use super::conditions::HiddenTabWarning;
use super::slide::{chart_slide, use_slides};
use super::tabs::RaceTabs;
use crate::math::Verdict;
use crate::math::sample_primes::key_sized_prime;
use crate::ui::chart::Figure;
use crate::ui::components::{
    Anchor, Button, DescribedField, Fold, Labelled, Lead, Note, Prose, Select, Spec, bind, rich, use_field,
};
use crate::ui::link::states::{RaceState, Workers};
use crate::ui::link::{LinkState, Spelling, use_frame, use_link, use_link_state, use_seed};
use crate::ui::text::plural;
use crate::ui::work::{Results, pool, use_work};

const INTRODUCTION: &str = "No ?{round} depends on another, so several can run at once.";
const STARTING: &str = "Is the ?{miller-rabin|Miller–Rabin test} faster when several ?{worker|workers} try different \
                        ?{base|bases} at the same time?";

#[component]
pub fn Parallel() -> Html {
    let state = use_link_state::<RaceState>();
    let prime = use_memo((), |()| key_sized_prime().to_string());
    let n = use_field(
        Spec::number("n", "2").or_default(Some(prime.to_string())),
        bind(|state: &mut RaceState| &mut state.n),
    );
    let rounds = use_field(Spec::rounds("64"), bind(|state: &mut RaceState| &mut state.k));
    let seed = use_seed(true);
    let workers = state.workers.unwrap_or(Workers::new(pool::lanes().min(8) as u64));
    let entry = Entry {
        n: n.number().clone(),
        rounds: rounds.count() as usize,
        seed,
        workers: workers.get() as usize,
    };
    let is_slide = use_frame().is_slide();
    let work = use_work(entry, compare::run);
    let end_mark = use_slides(None, None);
    html! {
        <>
            if !is_slide {
                <div class="inputs">
                    <Prose text={INTRODUCTION} />
                    <RaceTabs />
                </div>
            }
            <div class="inputs">
                <DescribedField words="Number," field={n} />
                <DescribedField words="?{round|Rounds}," field={rounds} />
                <Select<Workers>
                    label="workers"
                    options={worker_counts(workers)}
                    chosen={workers}
                    on_choose={RaceState::setter(|state, workers| state.workers = Some(workers))}
                />
                <Button class="main" label="Start" on_press={&work.status.restart} />
                if is_slide {
                    <RaceTabs />
                }
            </div>
            <Results status={work.status.clone()} doing="Measuring">
                if let Some(comparison) = work.value {
                    <Findings {comparison} />
                } else {
                    <Lead text={STARTING} />
                }
            </Results>
            {end_mark}
        </>
    }
}

fn worker_counts(chosen: Workers) -> Vec<Labelled<Workers>> {
    let most = chosen.get().max(pool::lanes() as u64).max(4);
    let labelled = |count: u64| Labelled::new(Workers::new(count), count.to_string());
    (Workers::LEAST..=most).map(labelled).collect()
}

#[derive(PartialEq, Properties)]
struct FindingsProps {
    comparison: Rc<Comparison>,
}

#[component]
fn Findings(FindingsProps { comparison }: &FindingsProps) -> Html {
    let link = use_link();
    let Summary { claim, remark } = summarise(comparison);
    if use_frame().is_slide() {
        return chart_slide(claim, chart::plot(comparison), comparison.was_hidden);
    }
    let with_composite = RaceState::amend(&link, |state| state.n = Spelling::of("2^2048+1"));
    let verdict = comparison.verdict();
    // Scripts take these attributes to mean that the measurement is over.
    let settled = |value: String| comparison.is_finished.then_some(value);
    let speed_up = settled(format!("{:.3}", comparison.speed_up().median));
    html! {
        <>
            if comparison.was_hidden {
                <HiddenTabWarning />
            }
            <p
                class="lead"
                data-verdict={settled(verdict.name().into())}
                data-speedup={speed_up.clone()}
                data-speed-up={speed_up}
            >
                {rich(&claim)}
            </p>
            <Note text={remark.unwrap_or_default()} />
            <Figure plot={Rc::new(chart::plot(comparison))} />
            <Fold title="What limits the gain?">
                <Note text={about_cores()} />
            </Fold>
            <div>
                if verdict != Verdict::Composite {
                    <Anchor to={with_composite} label="Try a number that is not prime ›" />
                }
            </div>
        </>
    }
}

fn about_cores() -> String {
    format!(
        "This page can use {} of this device. More workers than ?{{worker|cores}} cannot make the test faster, and \
         other programs use the cores too. Sharing does not help with small numbers, because sending a base to a \
         worker takes longer than trying it. The test is timed many times, with one worker and with several in \
         turn. So other programs slow both ways equally.",
        plural(pool::lanes(), "core")
    )
}
