//! Comparing chosen tests on chosen numbers.

mod cells;
mod exhibit;
mod fooled;
mod gap;
mod heat;
mod options;
mod schedule;
mod summary;
mod times;

use std::rc::Rc;

use yew::prelude::*;

use self::cells::ResultTable;
use self::exhibit::{Exhibit, Room};
use self::heat::{Entries, Heat};
use self::options::Options;
use super::conditions::HiddenTabWarning;
use super::record::timings;
use super::slide::{chart_slide, use_slides};
use super::tabs::RaceTabs;
use super::timed::Timed;
use crate::math::Test;
use crate::ui::chart::Figure;
use crate::ui::components::{Button, DescribedField, Fold, Lead, Note, Spec, bind, use_field};
use crate::ui::export::{download_csv, to_csv};
use crate::ui::link::states::{BudgetSeconds, RaceFigure, RaceState};
use crate::ui::link::{LinkState, TestList, use_frame, use_link, use_link_state, use_seed};
use crate::ui::text::duration;
use crate::ui::work::{Results, use_work};

#[component]
pub fn HeadToHead() -> Html {
    let frame = use_frame();
    let state = use_link_state::<RaceState>();
    let numbers = use_field(
        Spec::list("n", "13,127,209,561,2027,41041,15485863,987654321"),
        bind(|state: &mut RaceState| &mut state.n),
    );
    let rounds = use_field(Spec::rounds("5"), bind(|state: &mut RaceState| &mut state.k));
    let seed = use_seed(true);
    let TestList(tests) = state.tests.clone();
    let entries = Entries {
        numbers: numbers.readings.clone(),
        tests,
        rounds: rounds.count() as usize,
        seed,
        coprime_only: state.coprime,
        budget_ms: milliseconds(state.budget),
    };
    let work = use_work(entries, schedule::run);
    let link = use_link();
    let other = |figure| (figure != state.figure).then(|| RaceState::amend(&link, |state| state.figure = figure));
    let can_be_fooled = work.value.as_deref().is_some_and(fooled::has_risks);
    let end_mark = use_slides(
        other(RaceFigure::Time),
        other(RaceFigure::Fooled).filter(|_| can_be_fooled),
    );
    let fields = html! {
        <>
            <DescribedField words="Numbers to test:" field={numbers} />
            <DescribedField words="Number of ?{round|rounds}," field={rounds} />
            <Button class="main" label="Start" on_press={&work.status.restart} />
        </>
    };
    if frame.is_slide() {
        let room = if frame.present { Room::PRESENTED } else { Room::SLIDE };
        return html! {
            <>
                <div class="inputs">
                    {fields}
                    <Options />
                    <RaceTabs />
                </div>
                <Results status={work.status} doing="Measuring">
                    {work.value.map(|heat| slide(&heat, state.figure, room))}
                </Results>
                {end_mark}
            </>
        };
    }
    html! {
        <>
            <div class="inputs">
                <Options />
                <RaceTabs />
            </div>
            <div class="inputs">{fields}</div>
            <Results status={work.status.clone()} doing="Measuring">
                if let Some(heat) = work.value {
                    {standings(heat, &state)}
                }
            </Results>
        </>
    }
}

fn slide(heat: &Heat, figure: RaceFigure, room: Room) -> Html {
    let Exhibit { claim, plot, .. } = match figure {
        RaceFigure::Time => times::exhibit(heat, room),
        RaceFigure::Fooled => fooled::exhibit(heat, room),
    };
    chart_slide(claim, plot, heat.was_hidden && figure == RaceFigure::Time)
}

fn standings(heat: Rc<Heat>, state: &RaceState) -> Html {
    let mut exhibits = vec![times::exhibit(&heat, Room::PAGE)];
    if state.figure == RaceFigure::Fooled {
        exhibits.insert(0, fooled::exhibit(&heat, Room::PAGE));
    } else if fooled::has_risks(&heat) {
        exhibits.push(fooled::exhibit(&heat, Room::PAGE));
    }
    let longer = BudgetSeconds::new(4 * state.budget.get());
    let can_allow_longer = longer != state.budget && heat.cells().any(Timed::has_run_out);
    let download = {
        let heat = heat.clone();
        move |()| {
            let table = timings(heat.cells(), heat.entries.seed, heat.was_hidden);
            download_csv("race", &to_csv(&table));
        }
    };
    let table = html! {
        <>
            <ResultTable heat={heat.clone()} />
            <Note text={method(&heat.entries.tests)} />
        </>
    };
    // Someone who has chosen the numbers wants the answers for them.
    let is_table_open = state.n.is_some();
    html! {
        <>
            if heat.was_hidden {
                <HiddenTabWarning />
            }
            <div class="exhibits">{for exhibits.into_iter().map(column)}</div>
            <div class="afterwards">
                <div class="row">
                    if can_allow_longer {
                        <Button
                            label={format!("Allow {} for each result", duration(milliseconds(longer)))}
                            on_press={RaceState::setter(move |state, ()| state.budget = longer)}
                        />
                    }
                    <Button label="Download CSV" on_press={download} />
                </div>
                <Fold key={u8::from(is_table_open)} title="Every answer and time" starts_open={is_table_open}>
                    {table}
                </Fold>
            </div>
        </>
    }
}

fn column(Exhibit { claim, remark, plot }: Exhibit) -> Html {
    html! {
        <div class="exhibit">
            <Lead text={claim} />
            <Note text={remark.unwrap_or_default()} />
            <Figure plot={Rc::new(plot)} />
        </div>
    }
}

fn milliseconds(budget: BudgetSeconds) -> f64 {
    1000.0 * budget.get() as f64
}

fn method(tests: &[Test]) -> String {
    let mut method = String::from(
        "The tests take turns, many times, so that a busy moment slows them all alike. Each ?{time-units|time} is a \
         ?{median}, followed by its ?{likely-range|likely range}. “Fooled” is the chance that k new random \
         ?{base|bases} all pass, although n is ?{composite}.",
    );
    if tests.contains(&Test::Aks) {
        method += " ?{aks|AKS} needs only division when n is small or has a small factor.";
    }
    method
}
