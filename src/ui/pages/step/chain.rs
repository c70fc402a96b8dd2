//! The chain b₀…bᵣ of the current round.

use std::ops::Range;

use web_sys::Element;
use yew::prelude::*;

use super::figures::power_table::PowerDialog;
use super::run::{Run, Written};
use super::scene::Scene;
use crate::jobs::trace::RecordPow;
use crate::math::BigUint;
use crate::math::candidate::Candidate;
use crate::math::trace::{Kind, Moment, Shape};
use crate::ui::components::{Button, LongNumber, kind_class, rich};
use crate::ui::link::use_frame;
use crate::ui::scroll::centre_within;
use crate::ui::text::{Notation, count, plural};

/// Longer chains show only a window around the current value.
const LONGEST_SHOWN_WHOLE: usize = 64;
const WINDOW: usize = 5;
/// A chain with more squarings has no room for words on its arrows.
const MOST_SQUARINGS_SPACED: usize = 4;
/// Values with more digits are shortened to fit a cell.
const CELL_DIGITS: usize = 12;
/// Longer exponents do not fit above the narrowest cells.
const SHORT_EXPONENT_DIGITS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub step: usize,
    pub notation: Notation,
    /// In the quiz, a value is not marked as proof until the round's question has been answered.
    pub is_quiz: bool,
    /// The value that the quiz is asking for.
    pub asked: Option<usize>,
}

#[component]
pub fn ChainView(props: &Props) -> Html {
    let scene = Scene::new(&props.run, props.step, props.notation);
    let candidate = scene.candidate();
    let focus = props.asked.unwrap_or_else(|| focus(&scene.moment));
    let strip = use_node_ref();
    let is_split = scene.knows_split();
    use_effect_with((strip.clone(), props.run.clone(), focus, is_split), |(strip, ..)| {
        if let Some(strip) = strip.cast::<Element>() {
            centre_within(&strip, ".focus");
        }
    });
    let shows_power = use_state(|| false);
    let open_power = shows_power.setter();
    let open_power = Callback::from(move |()| open_power.set(true));
    let close_power = shows_power.setter();

    let room = if use_frame().present {
        cells_on_a_slide(&props.run)
    } else {
        cells_on_a_page(candidate.r)
    };
    // The length of the chain is the answer to the quiz's first question.
    let last = if is_split || !props.is_quiz { candidate.r } else { 0 };
    let shown = window_of(last, focus, room);
    let later = last + 1 - shown.end;
    let class = classes!(
        (candidate.r > MOST_SQUARINGS_SPACED).then_some("crowded"),
        (props.run.n.digits.len() > SHORT_EXPONENT_DIGITS).then_some("long-exponents")
    );
    let cells = shown
        .clone()
        .map(|index| cell(&scene, props, index, index == focus, &open_power));
    html! {
        <section class="chain" aria-label="The squaring chain">
            {split(&scene)}
            <ol ref={strip} {class} tabindex="0" aria-label={plural(last + 1, "chain value")}>
                if shown.start > 0 {
                    <li class="gap"><span>{format!("{} earlier", count(shown.start))}</span></li>
                }
                <>{for cells}</>
                if later > 0 {
                    <li class="gap"><span>{format!("{} later", count(later))}</span></li>
                }
            </ol>
            if *shows_power && scene.moment.computed > 0 {
                <PowerDialog job={first_power(&scene)} on_close={move |()| close_power.set(false)} />
            }
        </section>
    }
}

fn first_power(scene: &Scene<'_>) -> RecordPow {
    RecordPow {
        base: scene.base().clone(),
        exponent: scene.run.m.number.clone(),
        n: scene.run.n.number.clone(),
    }
}

/// The index of the value that matters most at this moment.
pub fn focus(moment: &Moment<'_>) -> usize {
    match moment.chain().map(|chain| chain.shape) {
        Some(Shape::AllOnes) if moment.is_round_over() => 0,
        Some(Shape::MinusOne(index) | Shape::NewRoot(index)) if moment.is_round_over() => index,
        _ => moment.computed.saturating_sub(1),
    }
}

/// The indices that a page shows.
pub fn window(r: usize, focus: usize) -> Range<usize> {
    window_of(r, focus, cells_on_a_page(r))
}

/// At most `cells` indices, with the focus last but one.
fn window_of(r: usize, focus: usize, cells: usize) -> Range<usize> {
    let cells = cells.min(r + 1);
    let start = (focus + 2).saturating_sub(cells).min(r + 1 - cells);
    start..start + cells
}

fn cells_on_a_page(r: usize) -> usize {
    if r <= LONGEST_SHOWN_WHOLE { r + 1 } else { WINDOW }
}

/// A slide cannot scroll, so it shows as many as fit a 5:4 screen.
fn cells_on_a_slide(run: &Run) -> usize {
    match run.n.digits.len() {
        ..=4 => 7,
        5..=7 => 5,
        _ => 4,
    }
}

/// The number if it is short, and otherwise its letter.
fn brief(number: &Written, letter: &str) -> String {
    if number.digits.len() <= CELL_DIGITS {
        number.to_string()
    } else {
        letter.into()
    }
}

fn split(scene: &Scene<'_>) -> Html {
    let (m_letter, r_letter) = (scene.notation.m(), scene.notation.r());
    let r = scene.candidate().r;
    let m = brief(&scene.run.m, m_letter);
    let digits = scene.run.n.digits.len();
    let letters = if m == m_letter {
        format!("{r_letter} = {r}")
    } else {
        format!("{m_letter} = {m}, {r_letter} = {r}")
    };
    html! {
        <div class="split">
            if scene.knows_split() {
                <div translate="no">{rich(&format!("{} = {m} × 2^{{{r}}}", brief(&scene.run.minus_one, "n − 1")))}</div>
                <div class="note" translate="no">{letters}</div>
                <div class="note">{format!("so {}", plural(r, "squaring"))}</div>
            } else {
                <div class="note">{rich("The ?{chain}")}</div>
            }
            if digits > CELL_DIGITS {
                <div class="note">{format!("n has {}", plural(digits, "digit"))}</div>
            }
        </div>
    }
}

/// Markup such as "2¹⁴⁰", with letters in place of numbers that are long or not yet known.
pub fn power(candidate: &Candidate, base: Option<&BigUint>, index: usize, notation: Notation) -> String {
    let a = base
        .filter(|base| base.bits() <= 20)
        .map_or("a".into(), BigUint::to_string);
    let exponent = match index {
        _ if base.is_some() && candidate.m.bits() as usize + index <= 24 => (&candidate.m << index).to_string(),
        _ if index == candidate.r => "n−1".into(),
        0 => notation.m().into(),
        1..=6 => format!("{}{}", 1 << index, notation.m()),
        _ => format!("{}·2^{{{index}}}", notation.m()),
    };
    format!("{a}^{{{exponent}}}")
}

/// A value's kind, as far as the run has shown it: a root of 1 is not known to be one until it is squared.
pub fn known_kind(moment: &Moment<'_>, index: usize) -> Option<Kind> {
    let is_known = |index: usize| index < moment.computed || moment.is_round_over();
    let kind = moment.chain().filter(|_| is_known(index))?.shape.kind_at(index);
    Some(if kind == Kind::NewRoot && !is_known(index + 1) {
        Kind::Plain
    } else {
        kind
    })
}

fn cell(scene: &Scene<'_>, props: &Props, index: usize, is_focus: bool, open_power: &Callback<()>) -> Html {
    let moment = &scene.moment;
    let hides_root = props.is_quiz && !moment.is_round_over();
    let kind = known_kind(moment, index).map(|kind| {
        if kind == Kind::NewRoot && hides_root {
            Kind::Plain
        } else {
            kind
        }
    });
    let digits = kind.map(|_| scene.value(index).digits.clone());
    let is_skipped = kind.is_some() && index >= moment.computed;
    let is_all_that_fermat_sees =
        index == scene.candidate().r && moment.is_round_over() && matches!(scene.chain().shape, Shape::NewRoot(_));
    let is_asked = props.asked == Some(index);
    let is_fresh = index + 1 == moment.computed && scene.is_fresh() && props.asked.is_none();
    let suffix = if kind == Some(Kind::MinusOne) { " ≡ −1" } else { "" };
    let length = digits.as_ref().map_or(0, |digits| digits.len());
    let is_stacked = length + suffix.chars().count() > CELL_DIGITS;
    let beside = if is_stacked { 0 } else { suffix.chars().count() };
    let characters = (length + beside).clamp(3, CELL_DIGITS);
    let style = format!("--characters: {characters}; --digits: {}", length.clamp(3, CELL_DIGITS));
    let class = classes!(
        "cell",
        kind.map_or("empty", kind_class),
        is_skipped.then_some("skipped"),
        is_stacked.then_some("stacked"),
        is_fresh.then_some("fresh"),
        is_asked.then_some("asked"),
        is_focus.then_some("focus")
    );
    html! {
        <li key={index} {class} {style}>
            if index > 0 {
                <span class="arrow" aria-hidden="true"><span>{"square"}</span></span>
            }
            {heading(scene, index)}
            <div class="value" data-b={digits.clone()} translate="no">
                if let Some(variable) = variable(scene, index) {
                    <span class="variable" data-name={variable} />
                }
                <span class="digits">
                    if length > CELL_DIGITS {
                        <LongNumber digits={digits.unwrap_or_default()} />
                    } else {
                        {digits}
                    }
                    <span class="suffix">{suffix}</span>
                    if is_asked { {"?"} }
                </span>
            </div>
            <div class="caption">
                if index == 0 && moment.computed > 0 {
                    <Button class="quiet" label="Show calculation" on_press={open_power} />
                } else if kind == Some(Kind::NewRoot) {
                    {"not 1 or −1"}
                } else if is_all_that_fermat_sees {
                    <span class="fermat-looks">{"Fermat looks here"}</span>
                } else if is_skipped {
                    {"not needed"}
                } else if kind == Some(Kind::MinusOne) {
                    <span class="explain">{rich("what is ?{congruent|≡}?")}</span>
                }
            </div>
        </li>
    }
}

/// The variables x and y move along the chain.
fn variable(scene: &Scene<'_>, index: usize) -> Option<&'static str> {
    let moment = &scene.moment;
    let is_in_use = !scene.names().are_indexed && index < moment.computed && !moment.is_round_over();
    ["x", "y"]
        .get(index.checked_sub(moment.i)?)
        .copied()
        .filter(|_| is_in_use)
}

fn heading(scene: &Scene<'_>, index: usize) -> Html {
    let Scene { moment, notation, .. } = scene;
    let name = notation.numbered(index);
    let base = moment
        .round()
        .filter(|round| !round.is_useless)
        .map(|round| &round.base);
    let modulus = if scene.run.n.digits.len() <= 5 {
        &scene.run.n.digits
    } else {
        "n"
    };
    let power = power(scene.candidate(), base, index, *notation);
    html! {
        <div class="power" translate="no">
            {rich(&name)}
            if scene.knows_split() {
                <span class="as-remainder">{rich(&format!(" = {power} mod {modulus}"))}</span>
                <span class="as-power">{rich(&format!(" ≡ {power}"))}</span>
            }
        </div>
    }
}
