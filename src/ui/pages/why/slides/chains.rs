//! The slides that show a chain: the two tests, the four shapes, the brackets, and the chain modulo each factor.

use num_traits::Zero;
use yew::prelude::*;

use super::board::{Board, ENDS, aside, line, panel};
use super::strip::{Item, Joint, room_for, strip, thinned};
use crate::math::BigUint;
use crate::math::trace::Shape;
use crate::math::why::brackets::Bracket;
use crate::math::why::lanes::{FoundFactor, Lane, LaneValue};
use crate::math::why::shapes::{Census, ChainValue, Sample};
use crate::ui::components::rich;
use crate::ui::pages::why::subject::{Subject, is_long};
use crate::ui::pages::why::{brackets, shapes};
use crate::ui::text::{Notation, shorten_with_length};

const MOST_BRACKETS: usize = 5;
const MOST_LANES: usize = 3;

/// The values that fit, which include the first 1 and the one before it.
fn chain_items(chain: &Sample, n: &BigUint) -> Vec<Item> {
    let item = |value: &ChainValue| Item::of(value.index, &value.value, value.kind);
    let decisive = chain.shape.decisive_index().unwrap_or(0);
    let items = chain.values.iter().map(item).collect();
    thinned(items, &[decisive, decisive + 1], room_for(n))
}

fn named(mut items: Vec<Item>, notation: Notation) -> Vec<Item> {
    for item in &mut items {
        item.above = notation.numbered(item.place);
    }
    items
}

/// A row with words at its left.
fn labelled(title: &str, detail: &str, row: Html) -> Html {
    html! {
        <div class="board-row">
            <p>
                <strong>{rich(title)}</strong>
                <small>{rich(detail)}</small>
            </p>
            {row}
        </div>
    }
}

pub fn two_tests(subject: &Subject, notation: Notation) -> Board {
    let n = subject.name();
    let chain = &subject.explanation.chain;
    let base = &chain.base;
    let figure = html! {
        <>
            {aside(&format!("The ?{{chain}} of ?{{base}} {base}, ?{{mod|modulo}} {n}"))}
            {strip(&named(chain_items(chain, &subject.n), notation), Joint::Arrow, &subject.n)}
        </>
    };
    if let Some(useless) = subject.useless_base() {
        return Board::new(format!("Base {base} proves nothing"), vec![figure, line(&useless)]);
    }
    let outcome = match chain.shape {
        Shape::NewRoot(_) => "passes Fermat’s test, but not ?{miller-rabin|Miller–Rabin}",
        Shape::NeverOne => "fails both tests",
        Shape::AllOnes | Shape::MinusOne(_) => "passes both tests",
    };
    let last = chain.last();
    let fermat = "?{fermat-test|Fermat’s test} looks at the last value.";
    let fermat = match chain.shape {
        Shape::NeverOne => panel("plain", fermat, &format!("{last} is not 1: composite")),
        _ => panel("one", fermat, "It is 1: passes"),
    };
    let strong = "?{miller-rabin|Miller–Rabin} also looks at the value before the first 1.";
    let strong = match (chain.shape, chain.before_one()) {
        (Shape::NewRoot(_), Some(root)) => panel("new-root", strong, &format!("{root} is not −1: composite")),
        (_, Some(_)) => panel("minus-one", strong, "It is −1: passes"),
        (Shape::AllOnes, _) => panel("one", strong, "The chain starts at 1: passes"),
        _ => panel("plain", strong, "There is no 1: composite"),
    };
    Board::new(format!("With base {base}, {n} {outcome}"), vec![figure, fermat, strong])
}

pub fn shapes(subject: &Subject) -> Board {
    let n = subject.name();
    let row = |Census { family, sample, .. }: &Census| {
        let example = match sample {
            Some(chain) => strip(&chain_items(chain, &subject.n), Joint::Arrow, &subject.n),
            None => aside(&format!("No base of {n} has this shape.")),
        };
        labelled(shapes::title(*family), shapes::verdict(*family), example)
    };
    Board::new(
        "A ?{chain} has one of four shapes, and only the first two ?{pass}",
        subject.explanation.shapes.iter().map(row).collect(),
    )
}

pub fn brackets(subject: &Subject, notation: Notation) -> Board {
    const CLAIM: &str = "A ?{prime} divides one of these brackets, so it always passes";
    let n = subject.name();
    let base = &subject.explanation.base;
    if base.is_zero() {
        return Board::new(CLAIM, vec![line(&subject.useless_base().unwrap_or_default())]);
    }
    let all = &subject.explanation.brackets;
    let item = |Bracket { place, holding }: &Bracket| {
        let mut item = Item {
            place: *place,
            above: format!("({})", brackets::name(*place, notation)),
            value: holding.value.to_string(),
            class: "plain",
            ..Item::default()
        };
        if holding.holds_a_factor() {
            item.class = "plain holding";
            item.remark = match holding.common_factor() {
                factor if factor == subject.n => format!("multiple of *{{{n}}}"),
                factor if is_long(&factor) => "has a factor of *{n}".into(),
                factor => format!("multiple of *{{{factor}}}"),
            };
        }
        item
    };
    let holders = all.iter().filter(|bracket| bracket.holding.holds_a_factor());
    let holders: Vec<usize> = holders.map(|bracket| bracket.place).collect();
    let items = thinned(
        all.iter().map(item).collect(),
        &holders,
        room_for(&subject.n).min(MOST_BRACKETS),
    );
    let product = html! {
        <>
            {line(&format!("?{{mod|Modulo}} {n}, {base}^{{{}}} − 1 is this product:", subject.name_of_minus_one()))}
            {strip(&items, Joint::Times, &subject.n)}
        </>
    };
    let parts = vec![
        product,
        line("A prime n ?{factor|divides} the product, so it divides one bracket."),
        line(&format!(
            "Then {} is 1, or the ?{{chain}} has ?{{minus-one|−1}}. So a prime passes.",
            notation.numbered(0)
        )),
        line(&format!("*{{{}}}", brackets::finding(subject, notation))),
    ];
    Board::new(CLAIM, parts)
}

pub fn lanes(subject: &Subject, notation: Notation) -> Board {
    let n = subject.name();
    let base = &subject.explanation.base;
    let lanes = &subject.explanation.lanes;
    let mut parts: Vec<&Lane> = lanes.parts.iter().collect();
    if parts.len() == 1 {
        // A lone lane would repeat the whole chain.
        parts.clear();
    } else if parts.len() > MOST_LANES {
        // The first to reach 1 and the last to do so make the point.
        parts.sort_by_cached_key(|lane| lane.arrival.unwrap_or(usize::MAX));
        parts.drain(MOST_LANES - 1..parts.len() - 1);
    }
    let first_arrival = lanes.parts.iter().filter_map(|lane| lane.arrival).min().unwrap_or(0);
    let items = |lane: &Lane| {
        let item = |(&place, LaneValue { value, kind }): (&usize, &LaneValue)| Item::of(place, value, *kind);
        let all = lanes.columns.iter().zip(&lane.values).map(item).collect();
        thinned(
            all,
            &[first_arrival, first_arrival.saturating_sub(1)],
            room_for(&subject.n),
        )
    };
    let row = |lane: &Lane, detail: &str, items: Vec<Item>| {
        let modulus = if lane.modulus == subject.n {
            n.clone()
        } else {
            shorten_with_length(&lane.modulus.to_string(), ENDS)
        };
        labelled(
            &format!("mod {modulus}"),
            detail,
            strip(&items, Joint::Arrow, &subject.n),
        )
    };

    let mut whole = named(items(&lanes.whole), notation);
    // The value just before the first 1 is the one that Step through uses.
    let last_split = lanes
        .whole
        .arrival
        .map_or(first_arrival, |arrival| arrival.saturating_sub(1));
    if lanes.factor.is_some() {
        for item in whole
            .iter_mut()
            .filter(|item| [first_arrival, last_split].contains(&item.place))
        {
            item.remark = "gives a factor".into();
        }
    }
    let mut rows = vec![row(&lanes.whole, &format!("the ?{{chain}} of base {base}"), whole)];
    let selection = if lanes.parts.len() > MOST_LANES {
        format!("one of {} factors", lanes.parts.len())
    } else {
        String::new()
    };
    rows.extend(parts.iter().map(|lane| row(lane, &selection, items(lane))));
    let conclusion = if let Some(useless) = subject.useless_base() {
        useless
    } else if let Some(FoundFactor { index, factor }) = &lanes.factor {
        let value = notation.numbered(index);
        let places = if last_split > first_arrival {
            format!("At {value}, and still at {}", notation.numbered(last_split))
        } else {
            format!("At {value}")
        };
        rows.push(line(&format!("{places}, some rows are 1 and others are not.")));
        format!("So ?{{gcd}}({value} − 1, {n}) = *{{{factor}}} is a factor of {n}.")
    } else if parts.is_empty() {
        format!("Only one prime divides {n}, so there are no rows to compare.")
    } else if lanes.whole.arrival.is_some() {
        format!("All the rows reach 1 together, so base {base} is a ?{{liar}}.")
    } else {
        format!("No row reaches 1, so base {base} is a ?{{witness}}.")
    };
    rows.push(line(&conclusion));
    Board::new(
        "A base passes only if its chain reaches 1 at the same step modulo each factor",
        rows,
    )
}
