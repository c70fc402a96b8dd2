//! A slide as data: its claim, and the parts that the clicker reveals in turn.

use yew::prelude::*;

use crate::math::BigUint;
use crate::ui::components::{Slide, rich};
use crate::ui::pages::why::subject::{MOST_DIGITS, is_long};
use crate::ui::text::{length, shorten};

/// In a figure, a long number keeps this many digits at each end.
pub const ENDS: usize = (MOST_DIGITS - 2) / 2;

pub struct Board {
    /// Markup. A tour's caption hides it, so the parts must make sense without it.
    claim: String,
    parts: Vec<Html>,
}

impl Board {
    pub fn new(claim: impl Into<String>, parts: Vec<Html>) -> Self {
        Self {
            claim: claim.into(),
            parts,
        }
    }

    /// Says what n is, if the parts call it by its letter.
    pub fn about(mut self, n: &BigUint) -> Self {
        if is_long(n) {
            self.parts[0] = [aside(&format!("n = {n}")), self.parts[0].clone()]
                .into_iter()
                .collect();
        }
        self
    }

    pub fn all_at_once(self) -> Self {
        Self::new(self.claim, vec![self.parts.into_iter().collect()])
    }

    pub fn part_count(&self) -> usize {
        self.parts.len()
    }

    /// The parts after the first `shown` keep their room, so that nothing moves when they appear.
    pub fn into_slide(self, shown: usize) -> Html {
        html! {
            <Slide claim={self.claim} class="why-slide">
                for (place, part) in self.parts.into_iter().enumerate() {
                    <div class={classes!("board-part", (place >= shown).then_some("to-come"))}>{part}</div>
                }
            </Slide>
        }
    }
}

/// A number in large type. If it must be shortened, its length stands under it.
pub fn large_number(digits: &str) -> Html {
    // A word joiner keeps the two ends on one line.
    let shortened = shorten(digits, ENDS).replace('…', "…\u{2060}");
    html! {
        <>
            <strong translate="no">{shortened}</strong>
            if digits.len() > MOST_DIGITS {
                <small>{length(digits)}</small>
            }
        </>
    }
}

/// One line of an argument.
pub fn line(markup: &str) -> Html {
    html!(<p class="board-line">{rich(markup)}</p>)
}

/// A remark about a figure.
pub fn aside(markup: &str) -> Html {
    html!(<p class="board-aside">{rich(markup)}</p>)
}

/// A box with a few words over a large result.
pub fn panel(class: &'static str, words: &str, result: &str) -> Html {
    html! {
        <p class={classes!("board-panel", class)}>
            <span>{rich(words)}</span>
            <strong>{rich(result)}</strong>
        </p>
    }
}
