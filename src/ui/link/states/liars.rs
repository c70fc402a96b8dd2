//! `#/liars`

use std::fmt::Display;

use crate::math::liars::map::MAX_N;
use crate::ui::link::state::link_state;
use crate::ui::link::value::choices;
use crate::ui::link::{Count, Spelling};

pub type Zoom = Count<0, 12>;
pub type Draws = Count<1, 1_000_000>;

link_state! {
    pub struct LiarsState at "liars" {
        view: LiarsView,
        /// The one that a slide shows. A figure of another view is passed over.
        figure: Option<LiarsFigure>,
        n: Option<Spelling>,
        compare: Option<Spelling>,
        /// The base that is picked on the map.
        a: Option<Count<1, { MAX_N as u64 }>>,
        width: Option<Spelling>,
        zoom: Zoom,
        /// Whether figures show Euler liars, beside the other two kinds.
        euler: bool,
        upto: Option<Spelling>,
        draws: Draws = Draws::new(100),
        bases: Option<Spelling>,
        /// Without `bases`: the seed of a generator that draws them.
        generator: Option<u64>,
        seed: Option<u64>,
    }
}

impl LiarsState {
    /// The counts and map of one number.
    pub fn of(n: impl Display) -> Self {
        Self {
            n: Spelling::of(n),
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LiarsView {
    #[default]
    One,
    Range,
    Draw,
    Forge,
}

choices!(LiarsView { One = "one", Range = "range", Draw = "draw", Forge = "forge" });

/// In the order in which the clicker shows them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LiarsFigure {
    Counts,
    Map,
    Comparison,
    Rate,
    Survival,
    Passes,
    Lanes,
    Method,
    Random,
}

choices!(LiarsFigure {
    Counts = "counts",
    Map = "map",
    Comparison = "comparison",
    Rate = "rate",
    Survival = "survival",
    Passes = "passes",
    Lanes = "lanes",
    Method = "method",
    Random = "random",
});
