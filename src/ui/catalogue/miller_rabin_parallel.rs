//! Miller–Rabin with its rounds shared among workers.

use super::entry::{Entry, Extras, Group};
pub(super) use super::miller_rabin::write;
use super::progress::counted;
use super::sheet::Block;
use crate::jobs::measure::Measure;
use crate::math::Verdict;
use crate::ui::chart::{Colour, Ink, Symbol};
use crate::ui::link::PageState;
use crate::ui::link::states::{RaceState, RaceView};
use crate::ui::text::plural;
use crate::ui::work::pool;

pub(super) const ENTRY: Entry = Entry {
    title: "Parallel Miller–Rabin",
    term: "?{miller-rabin|Parallel Miller–Rabin}",
    idea: "This is the ?{miller-rabin|Miller–Rabin test}, with several ?{base|bases} tried at the same time.",
    group: Group::Probabilistic,
    guarantee: "a composite passes at most 1 time in 4^{k}",
    cost: "k powers, shared by ?{worker|workers}",
    domain: None,
    conditional_verdict: None,
    ink: Ink::Data {
        colour: Colour::STRONG,
        symbol: Symbol::Plus,
    },
    how_far: |progress| counted(progress, "base"),
    extras: about_the_workers,
};

fn about_the_workers(run: &Measure) -> Extras {
    if Verdict::at_sight(&run.n).is_some() {
        return Extras::none(run);
    }
    let workers = plural(pool::lanes().min(run.bases.count()), "worker");
    let sharing = format!(
        "No base needs the result of another, so the bases can be shared out. This run uses \
         ?{{worker|{workers}}}. When one base proves that n is composite, all the work stops."
    );
    let lanes = RaceState {
        view: RaceView::Parallel,
        ..RaceState::default()
    };
    Extras {
        before: vec![Block::Sentence(sharing)],
        after: vec![Block::Link {
            label: "See how much time this saves ›",
            to: lanes.link(),
        }],
    }
}
