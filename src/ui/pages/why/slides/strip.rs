//! A row of large numbers, cut down to as many as fit.

use yew::prelude::*;

use super::board::large_number;
use crate::math::BigUint;
use crate::math::trace::Kind;
use crate::ui::components::{kind_class, rich};
use crate::ui::pages::why::subject::MOST_DIGITS;

/// One number of a row. `above` and `remark` are markup.
#[derive(Default)]
pub struct Item {
    /// Its place in the whole row, which shows where others are left out.
    pub place: usize,
    pub above: String,
    pub value: String,
    pub class: &'static str,
    /// Inside the box, under the value.
    pub remark: String,
}

impl Item {
    /// A value of a chain.
    pub fn of(place: usize, value: &BigUint, kind: Kind) -> Self {
        Self {
            place,
            above: String::new(),
            value: value.to_string(),
            class: kind_class(kind),
            remark: if kind == Kind::MinusOne { "≡ −1" } else { "" }.into(),
        }
    }
}

/// What stands between two numbers of a row.
#[derive(Clone, Copy)]
pub enum Joint {
    Nothing,
    Arrow,
    Times,
}

impl Joint {
    fn sign(self, follows_gap: bool) -> &'static str {
        match self {
            _ if follows_gap => "…",
            Self::Nothing => "",
            Self::Arrow => "→",
            Self::Times => "×",
        }
    }
}

fn digits(n: &BigUint) -> usize {
    n.to_string().len().min(MOST_DIGITS)
}

/// How many numbers below n fit in a row.
pub fn room_for(n: &BigUint) -> usize {
    match digits(n) {
        ..=2 => 8,
        3..=4 => 6,
        _ => 4,
    }
}

/// Keeps as many items as fit: first the ends, then the `important` places in the order given, then the earliest.
pub fn thinned(mut items: Vec<Item>, important: &[usize], most: usize) -> Vec<Item> {
    let places: Vec<usize> = items.iter().map(|item| item.place).collect();
    let ends = places.first().into_iter().chain(places.last());
    let mut kept = Vec::new();
    for place in ends.chain(important).chain(&places) {
        if kept.len() < most && places.contains(place) && !kept.contains(place) {
            kept.push(*place);
        }
    }
    items.retain(|item| kept.contains(&item.place));
    items
}

/// No value is longer than n.
pub fn strip(items: &[Item], joint: Joint, n: &BigUint) -> Html {
    let cell = |(at, item): (usize, &Item)| {
        let sign = (at > 0).then(|| joint.sign(item.place > items[at - 1].place + 1));
        html! {
            <li class={item.class}>
                <span class="above">{rich(&item.above)}</span>
                <span class="tile" data-joint={sign}>
                    {large_number(&item.value)}
                    <small>{rich(&item.remark)}</small>
                </span>
            </li>
        }
    };
    html! {
        <div class="board-strip" style={format!("--cells: {}; --digits: {}", items.len(), digits(n))}>
            <ol>{for items.iter().enumerate().map(cell)}</ol>
        </div>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thinning_keeps_the_ends_and_the_important_places() {
        let kept = |important: &[usize], most| -> Vec<usize> {
            let items = (0..9).map(|place| Item::of(place, &BigUint::ZERO, Kind::Plain));
            let kept = thinned(items.collect(), important, most);
            kept.iter().map(|item| item.place).collect()
        };
        assert_eq!(kept(&[5, 6, 7], 4), [0, 5, 6, 8]);
        assert_eq!(kept(&[8, 20], 4), [0, 1, 2, 8]);
    }
}
