//! All tests: one number through every test, with the working.

mod answer;
mod board;
mod certificate;
mod examples;
mod row;
mod schedule;
mod sieve;
mod slide;
mod survivors;
mod working;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use self::answer::{answer, first_proof};
use self::board::{Board, Inputs};
use self::examples::examples;
use self::row::TestRow;
use self::schedule::Extension;
use self::slide::slide;
use super::Page;
use crate::jobs::Bases;
use crate::math::Test;
use crate::ui::catalogue;
use crate::ui::components::{
    Anchor, DescribedField, Examples, Labelled, Lead, Note, Prose, Select, Spec, bind, use_field,
};
use crate::ui::link::states::{RaceState, TestsState};
use crate::ui::link::{Link, LinkState, PageState, Spelling, TestList, use_frame, use_link, use_link_state, use_seed};
use crate::ui::proof::Checker;
use crate::ui::scroll::use_scroll_to;
use crate::ui::work::{Results, use_work};

pub const PAGE: Page = Page::of::<TestsState>("All tests", || html!(<TestsPage />))
    .with_parts(|link| TestsState::read(link).open != TestList::default());

const INTRODUCTION: &str = "This page gives one number to many different tests for ?{prime|primes}, so that you can \
                            compare their answers.";

const LEGEND: &str = "The answer “composite” is always certain, but ?{probably-prime|“probably prime”} is not. \
                      Choose a test to show its calculation.";

/// A request for more time, which lapses when the inputs change.
struct Request {
    inputs: Inputs,
    extension: Extension,
}

#[component]
fn TestsPage() -> Html {
    let link = use_link();
    let is_slide = use_frame().is_slide();
    let n = use_field(
        Spec::number("n", "561"),
        bind(|state: &mut TestsState| &mut state.n).resetting(|state| state.step = None),
    );
    let rounds = use_field(Spec::rounds("5"), bind(|state: &mut TestsState| &mut state.k));
    let seed = use_seed(true);
    let race = RaceState {
        n: Spelling::of(&n.reading().expression),
        ..RaceState::default()
    };
    let inputs = Inputs {
        n: n.number().clone(),
        bases: Bases::Random {
            rounds: rounds.count() as usize,
            seed,
        },
    };

    // Results outlive the task, so that giving one test more time does not run the others again.
    let board = use_memo(inputs.clone(), |inputs| RefCell::new(Board::new(inputs.clone())));
    let request = use_state(|| None::<Request>);
    let extension = request
        .as_ref()
        .filter(|request| request.inputs == inputs)
        .map(|request| request.extension);
    let work = use_work((inputs.clone(), extension), |(_, extension), publisher| {
        schedule::run(board, extension, publisher)
    });
    let restart = work.status.restart.clone();
    let on_extend = Callback::from(move |extension| {
        request.set(Some(Request {
            inputs: inputs.clone(),
            extension,
        }));
        // After Cancel the request is the same as before, which alone would start nothing.
        restart.emit(());
    });
    let is_running = work.status.is_running();
    let open_rows = use_open_rows();

    html! {
        <>
            if !is_slide {
                <Prose text={INTRODUCTION} />
            }
            <div class="inputs">
                <DescribedField words="Number to test:" field={n} />
                <DescribedField words="Number of ?{round|rounds}," field={rounds} />
                <Examples examples={examples()} shown=2 />
                if is_slide {
                    {test_chooser(open_rows.tests.first().copied())}
                }
            </div>
            <Results status={work.status} doing="Testing">
                if is_slide {
                    if let Some(board) = work.value {
                        {slide(&board, open_rows.tests.first().copied(), is_running, &on_extend)}
                    }
                } else if let Some(board) = work.value {
                    <Lead text={answer(&board)} />
                    if let Some(test) = first_proof(&board) {
                        <div><Anchor to={opening(test, &link)} label="Show the proof ›" /></div>
                    }
                    <Note text={LEGEND} />
                    for (group, tests) in catalogue::groups() {
                        <TestGroup
                            title={group.title()}
                            {tests}
                            board={board.clone()}
                            {is_running}
                            open_rows={open_rows.clone()}
                            on_extend={&on_extend}
                        />
                    }
                }
            </Results>
            if !is_slide {
                <div><Anchor to={race.link()} label="Time the tests on this number ›" /></div>
                <Checker />
            }
        </>
    }
}

/// This view, with one row open.
fn opening(test: Test, link: &Link) -> Link {
    TestsState::amend(link, |state| state.open = TestList(vec![test]))
}

/// On a slide, there are no rows to open.
fn test_chooser(chosen: Option<Test>) -> Html {
    let mut options = vec![Labelled::new(None, "every test")];
    options.extend(
        Test::ALL
            .iter()
            .map(|&test| Labelled::new(Some(test), catalogue::test_title(test))),
    );
    let on_choose = TestsState::setter(|state, test: Option<Test>| state.open = TestList(Vec::from_iter(test)));
    html!(<Select<Option<Test>> label="show" {options} {chosen} {on_choose} />)
}

#[derive(Clone, PartialEq)]
struct OpenRows {
    tests: Vec<Test>,
    toggle: Callback<Test>,
}

/// Only a link from elsewhere scrolls to its first open row. A row opened by hand stays under the pointer.
#[hook]
fn use_open_rows() -> OpenRows {
    let TestList(tests) = use_link_state::<TestsState>().open;
    let opened_by_hand = use_mut_ref(Vec::new);
    let target = tests.first().filter(|_| tests != *opened_by_hand.borrow());
    use_scroll_to(target.copied().map(row::id));
    let toggle = TestsState::setter(move |state, test: Test| {
        let TestList(open) = &mut state.open;
        if open.contains(&test) {
            open.retain(|&other| other != test);
        } else {
            open.push(test);
        }
        opened_by_hand.replace(open.clone());
    });
    OpenRows { tests, toggle }
}

#[derive(PartialEq, Properties)]
struct GroupProps {
    title: &'static str,
    tests: Vec<Test>,
    board: Rc<Board>,
    is_running: bool,
    open_rows: OpenRows,
    on_extend: Callback<Extension>,
}

#[component]
fn TestGroup(props: &GroupProps) -> Html {
    html! {
        <section>
            <div class="test-line head">
                <h2>{props.title}</h2>
                <span class="note">{"answer"}</span>
                <span class="note">{"how far you can trust it"}</span>
                <span class="note">{"amount of work"}</span>
            </div>
            for test in props.tests.iter().copied() {
                <TestRow
                    {test}
                    turn={props.board.turn(test).cloned()}
                    proof={(test == Test::Ecpp).then(|| props.board.proof.record.clone())}
                    is_proving={test == Test::Ecpp && props.is_running && props.board.is_proving}
                    is_known_composite={props.board.is_known_composite()}
                    is_open={props.open_rows.tests.contains(&test)}
                    on_toggle={&props.open_rows.toggle}
                    on_extend={&props.on_extend}
                />
            }
        </section>
    }
}
