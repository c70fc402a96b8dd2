//! Four slides: the given bases pass, why they do, how n was built, and random bases do not pass.

use yew::prelude::*;

use super::{Exhibit, figures, method, words};
use crate::ui::components::{Note, Slide};
use crate::ui::link::states::LiarsFigure;

pub const FIGURES: [LiarsFigure; 4] = [
    LiarsFigure::Passes,
    LiarsFigure::Lanes,
    LiarsFigure::Method,
    LiarsFigure::Random,
];

/// A slide's room for bases, in widths of a digit.
const ROOM: usize = 400;
const ROOM_IN_LARGE_TYPE: usize = 170;
/// What a base takes beyond its digits.
const AROUND_A_BASE: usize = 2;

pub fn slide(exhibit: &Exhibit, figure: LiarsFigure) -> Html {
    let forged = exhibit.forged;
    let (claim, picture) = match figure {
        LiarsFigure::Lanes => (
            "n was built so that each given base’s ?{chain} is the same ?{mod} all three ?{factor|factors}.".into(),
            figures::both_lanes(exhibit),
        ),
        LiarsFigure::Method => (
            "The chains agree because the three ?{prime|primes} were chosen to leave the same remainders.".into(),
            html! {
                <>
                    {method::remainders(&forged.recipe, &forged.forgery)}
                    <Note text={method::in_brief(&forged.recipe)} />
                </>
            },
        ),
        LiarsFigure::Random => (
            format!("n was built for the given bases only: {}.", words::caught(forged)),
            html! {
                <>
                    {figures::random_bases(&forged.random_passes)}
                    <Note text={words::share_of_liars(forged)} />
                    <Note text={words::REMEDY} />
                </>
            },
        ),
        _ => (words::claim(exhibit), given_bases(exhibit.bases)),
    };
    html! {
        <Slide {claim} class="liars-slide forge-slide">
            {figures::product(exhibit)}
            <div class="stack">{picture}</div>
        </Slide>
    }
}

fn given_bases(bases: &[u64]) -> Html {
    let are_few = bases_that_fit(bases, ROOM_IN_LARGE_TYPE) == bases.len();
    html! {
        <>
            <div class={classes!(are_few.then_some("few-bases"))}>
                {figures::given_bases(bases, bases_that_fit(bases, ROOM))}
            </div>
            <Note text="n passes with every base shown." />
        </>
    }
}

fn bases_that_fit(bases: &[u64], room: usize) -> usize {
    let mut taken = 0;
    let fits = |base: &&u64| {
        taken += base.to_string().len() + AROUND_A_BASE;
        taken <= room
    };
    bases.iter().take_while(fits).count()
}
