//! The page as slides, one for each section.

mod board;
mod chains;
mod chances;
mod half;
mod powers;
mod strip;
mod tools;

use std::rc::Rc;

use yew::prelude::*;

use self::board::{Board, line};
use super::bayes::Trial;
use super::rounds::use_odds;
use super::subject::Subject;
use super::tools::Example;
use super::{Proof, settled_at_sight, unfactored};
use crate::ui::clicker::{use_neighbours, use_reveal};
use crate::ui::components::FieldBox;
use crate::ui::link::states::{WhySection, WhyState};
use crate::ui::link::{PageState, use_frame, use_link_state};
use crate::ui::text::Notation;
use crate::ui::work::{RaiseBudget, Results, Status};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The fields for n and the base.
    pub fields: Html,
    pub bits_of_n: u64,
    pub proof: Option<Rc<Proof>>,
    pub status: Status,
}

#[component]
pub fn Slides(props: &Props) -> Html {
    let state = use_link_state::<WhyState>();
    let notation = use_frame().notation;
    let odds = use_odds();
    let section = state.section_or_first();
    let trial = Trial::of(&state, props.bits_of_n);
    let example = Example::of(&state);
    let proof = props.proof.as_deref();

    let about_n = |board: fn(&Subject, Notation) -> Board| {
        proof.map(|proof| match proof {
            Proof::Sections { subject, .. } => board(subject, notation).about(&subject.n),
            Proof::Unfactored {
                n,
                is_composite,
                budget,
            } => Board::new(
                "This number needs more time",
                vec![
                    line(&unfactored(n, *is_composite, budget)),
                    html!(<RaiseBudget budget={budget.clone()} />),
                ],
            )
            .all_at_once(),
            Proof::SettledAtSight { n } => Board::new("This number needs no test", vec![line(&settled_at_sight(n))]),
        })
    };
    let unfactored_n = match proof {
        Some(Proof::Unfactored { n, .. }) => Some(n),
        _ => None,
    };
    let board = match section {
        WhySection::TwoTests => about_n(chains::two_tests),
        WhySection::Fermat => unfactored_n
            .and_then(powers::fermat_unfactored)
            .or_else(|| about_n(|subject, _| powers::fermat(&subject.n, &subject.explanation.fermat_powers))),
        WhySection::Roots => about_n(|subject, _| powers::roots(subject)),
        WhySection::Shapes => about_n(|subject, _| chains::shapes(subject)),
        WhySection::Brackets => about_n(chains::brackets),
        WhySection::Lanes => about_n(chains::lanes),
        WhySection::Half => about_n(half::half),
        WhySection::Rounds => Some(chances::rounds(odds.number())),
        WhySection::Bayes => Some(chances::bayes(trial)),
        WhySection::Remainders => Some(tools::remainders(&example)),
        WhySection::Subgroup => Some(tools::subgroup(&example)),
        WhySection::Lagrange => Some(tools::lagrange(&example)),
    };
    let controls = match section {
        WhySection::Rounds => html!(<FieldBox field={odds} />),
        WhySection::Bayes => trial.sliders(),
        WhySection::Remainders => example.number_controls(),
        WhySection::Subgroup | WhySection::Lagrange => example.subgroup_controls(),
        _ => props.fields.clone(),
    };

    let parts = board.as_ref().map_or(1, Board::part_count);
    let shown = use_reveal((!props.status.is_running()).then_some(parts));
    // Without n's factors, all the sections about n would show the same screen.
    let is_n_explained = matches!(proof, Some(Proof::Sections { .. }));
    let differs = |other: &&WhySection| is_n_explained || !other.is_about_n() || !section.is_about_n();
    let link = |other: &WhySection| state.clone().at(*other).link();
    let earlier = WhySection::IN_ORDER.iter().rev().skip_while(|&&other| other != section);
    let later = WhySection::IN_ORDER.iter().skip_while(|&&other| other != section);
    use_neighbours(
        earlier.skip(1).find(differs).map(link),
        later.skip(1).find(differs).map(link),
    );

    html! {
        <>
            <div class="inputs">{controls}</div>
            <Results status={props.status.clone()} doing="Calculating">
                {board.map(|board| board.into_slide(shown)).unwrap_or_default()}
            </Results>
        </>
    }
}
