//! Spot the bug: five faulty programs, each run beside the right one.

mod puzzles;
mod runs;

use std::rc::Rc;

use yew::prelude::*;

use self::puzzles::{LINES, PUZZLES, Puzzle};
use self::runs::{Runs, SideBySide};
use super::controls::Controls;
use crate::math::practice::bugs::Bug;
use crate::ui::clicker::{use_neighbours, use_reveal};
use crate::ui::components::{Anchor, Button, FieldBox, Lead, Note, Objection, Slide, Spec, bind, rich, use_field};
use crate::ui::link::states::{Guess, LessonsState, LessonsView};
use crate::ui::link::{Count, Link, LinkState, PageState, use_frame, use_link_state};

const ODD_ONLY: &str = "These programs work only for odd numbers. Type an odd n.";

#[component]
pub fn Bugs() -> Html {
    let state = use_link_state::<LessonsState>();
    let shown = state.bug.get();
    let puzzle = PUZZLES[shown as usize - 1];
    let example = puzzle.bug.exposed_by().to_string();
    let n = use_field(
        Spec::number("n", "3").within(3, u64::MAX).or_default(Some(example)),
        bind(|state: &mut LessonsState| &mut state.n),
    );
    let runs = Runs::of(puzzle.bug, n.count()).map(Rc::new);
    let frame = use_frame();
    let guess = use_guess(puzzle, state.line);
    let neighbour = |number: u64| {
        let exists = (1..=PUZZLES.len() as u64).contains(&number);
        (frame.present && exists).then(|| puzzle_link(number))
    };
    use_neighbours(neighbour(shown - 1), neighbour(shown + 1));
    html! {
        <>
            <Controls>
                for number in 1..=PUZZLES.len() as u64 {
                    <Anchor
                        class="chip"
                        to={puzzle_link(number)}
                        label={format!("Program {number}")}
                        current={(number == shown).then_some("true")}
                    />
                }
                <FieldBox field={n} />
            </Controls>
            if frame.is_slide() {
                <Slide claim={runs.map_or_else(|| ODD_ONLY.into(), |runs| runs.answers())}>
                    <Listing {puzzle} {guess} />
                </Slide>
            } else {
                if let Some(runs) = &runs {
                    <Lead text={runs.answers()} />
                } else {
                    <Objection text={ODD_ONLY} />
                }
                <div class="columns">
                    <Listing {puzzle} {guess} />
                    if guess.is_none() {
                        <Note text="After your first guess, its steps appear here, \
                            beside those of a correct program." />
                    } else if let Some(runs) = runs {
                        <SideBySide {runs} />
                    }
                </div>
            }
        </>
    }
}

/// The guess in the link, unless the clicker has shown the bug.
#[hook]
fn use_guess(puzzle: Puzzle, linked: Option<Guess>) -> Option<Guess> {
    let is_presenting = use_frame().present;
    let is_solved = linked == Some(Guess::GiveUp) || linked == Some(Guess::Line(puzzle.faulty_line));
    let shown = use_reveal(Some(if is_solved { 1 } else { 2 }));
    if is_presenting && shown == 2 {
        Some(Guess::GiveUp)
    } else {
        linked
    }
}

/// The puzzle whose program has this bug.
pub fn link_to(bug: Bug) -> Option<Link> {
    let index = PUZZLES.iter().position(|puzzle| puzzle.bug == bug)?;
    Some(puzzle_link(index as u64 + 1))
}

fn puzzle_link(number: u64) -> Link {
    let state = LessonsState {
        bug: Count::new(number),
        ..LessonsState::of(LessonsView::Bugs)
    };
    state.link()
}

#[derive(PartialEq, Properties)]
struct ListingProps {
    puzzle: Puzzle,
    guess: Option<Guess>,
}

/// The program, with a button for each line, and what to make of the last guess.
#[component]
fn Listing(&ListingProps { puzzle, guess }: &ListingProps) -> Html {
    let frame = use_frame();
    let notation = frame.notation;
    let marked_line = guess.map(|guess| match guess {
        Guess::Line(line) => line,
        Guess::GiveUp => puzzle.faulty_line,
    });
    let is_revealed = marked_line == Some(puzzle.faulty_line);
    let feedback = match marked_line {
        Some(line) if is_revealed => format!("*{{Line {line} is the wrong one.}} {}", puzzle.explanation(notation)),
        Some(line) if line > LINES as u64 => format!("There is no line {line}. Press the line that is wrong."),
        Some(line) if frame.is_slide() => format!("Line {line} is correct. Try again."),
        Some(line) => format!("Line {line} is correct. Compare the steps of the two programs, and try again."),
        None => "This is ?{miller-rabin|Miller–Rabin} with four fixed ?{base|bases}, and one line is wrong. \
                 Press that line."
            .into(),
    };
    let set_guess = LessonsState::setter(|state, guess| state.line = Some(guess));
    html! {
        <div class="stack">
            <ol class="program" translate="no">
                for (code, line) in puzzle.program(notation).into_iter().zip(1..) {
                    <li class={classes!((is_revealed && line == puzzle.faulty_line).then_some("faulty"))}>
                        <button
                            type="button"
                            aria-pressed={(marked_line == Some(line)).to_string()}
                            onclick={set_guess.reform(move |_| Guess::Line(line))}
                        >
                            {code}
                        </button>
                    </li>
                }
            </ol>
            <p class="prose" role="status">{rich(&feedback)}</p>
            <div class="row">
                if !is_revealed && !frame.present {
                    <Button label="Show the bug" on_press={set_guess.reform(|()| Guess::GiveUp)} />
                }
            </div>
        </div>
    }
}
