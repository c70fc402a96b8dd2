//! Growth: time against length, on real primes.

mod analysis;
mod chart;
mod climb;
mod contestants;
mod fit;

use std::rc::Rc;

use yew::prelude::*;

use self::analysis::{conclusion, overtakings, slopes};
use self::climb::{ADDED_BUDGET_MS, BUDGET_MS, Climb, Entry};
use self::contestants::{can_be_added, contestants};
use super::conditions::HiddenTabWarning;
use super::picker::test_picker;
use super::slide::{chart_slide, use_slides};
use super::tabs::RaceTabs;
use crate::math::Test;
use crate::ui::chart::Figure;
use crate::ui::components::{Button, DataTable, DescribedField, Fold, Lead, Note, Spec, bind, rich, use_field};
use crate::ui::link::states::RaceState;
use crate::ui::link::{TestList, use_frame, use_link_state, use_seed};
use crate::ui::text::duration;
use crate::ui::work::{Results, use_work};

const STARTING: &str = "How does the time that each test takes grow as the ?{prime} gets longer?";
const SHAPES: &str = "A steeper curve is a time that grows faster. Fermat, Solovay–Strassen and Miller–Rabin \
                      do nearly the same work. They are fast, but they can be fooled.";
const JUMP: &str = "The jump after 64 bits is where a number stops fitting in one piece of the computer’s memory.";
const READING: &str = "b^{3} means that twice the length takes 2^{3} = 8 times as long. Measured growth is often \
                       slower than theory says, because some work takes the same time at every length.";

#[component]
pub fn Growth() -> Html {
    let is_slide = use_frame().is_slide();
    let TestList(chosen) = use_link_state::<RaceState>().tests;
    let rounds = use_field(Spec::rounds("5"), bind(|state: &mut RaceState| &mut state.k));
    let seed = use_seed(true);
    let entry = Entry {
        contestants: contestants(&chosen, is_slide),
        rounds: rounds.count() as usize,
        seed,
    };
    let work = use_work(entry, climb::run);
    let end_mark = use_slides(None, None);
    // It would be worked out again for each new point, so it waits until it is asked for.
    let wants_analysis = use_state_eq(|| false);
    let want_analysis = wants_analysis.setter();
    let offered: Vec<Test> = Test::ALL.iter().copied().filter(|&test| can_be_added(test)).collect();
    html! {
        <>
            <div class="inputs">
                {test_picker("Add tests", &offered, &chosen)}
                <DescribedField words="?{round|Rounds}," field={rounds} />
                <Button class="main" label="Start" on_press={&work.status.restart} />
                <RaceTabs />
            </div>
            <Results status={work.status.clone()} doing="Measuring">
                if let Some(climb) = work.value {
                    {findings(&climb, is_slide)}
                    if !is_slide {
                        <Fold title="How steep is each curve?" on_toggle={move |()| want_analysis.set(true)}>
                            {wants_analysis.then(|| analysis(&climb))}
                        </Fold>
                    }
                }
            </Results>
            {end_mark}
        </>
    }
}

fn findings(climb: &Climb, is_slide: bool) -> Html {
    let claim = conclusion(climb).unwrap_or(STARTING.into());
    let plot = chart::plot(climb, is_slide);
    if is_slide {
        return chart_slide(claim, plot, climb.was_hidden);
    }
    html! {
        <>
            if climb.was_hidden {
                <HiddenTabWarning />
            }
            <Lead text={claim} />
            <Note text={SHAPES} />
            <Figure plot={Rc::new(plot)} />
        </>
    }
}

fn analysis(climb: &Climb) -> Html {
    html! {
        <div class="stack analysis">
            <DataTable table={Rc::new(slopes(climb))} name="How each time grows" />
            <Note text={READING} />
            <Note text={JUMP} />
            <ul class="overtakings">
                for sentence in overtakings(climb) {
                    <li>{rich(&sentence)}</li>
                }
            </ul>
            <Note text={method()} />
        </div>
    }
}

fn method() -> String {
    format!(
        "Each test gets one prime of each length, until it needs more than {} (or {}, for a test that you add). Then \
         all the runs are repeated in turn, so that other programs slow them all equally. The chart shows the \
         fastest ?{{time-units|time}} of each, and both axes have a ?{{log-scale|logarithmic scale}}.",
        duration(BUDGET_MS),
        duration(ADDED_BUDGET_MS)
    )
}
