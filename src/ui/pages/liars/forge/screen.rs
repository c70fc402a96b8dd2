//! The composite on one screen: the given bases on one side, and random ones on the other.

use yew::prelude::*;

use super::bases::{another_button, spelled};
use super::method::method;
use super::{Exhibit, figures, words};
use crate::ui::components::{Anchor, Fold, Lead, Note, Prose};
use crate::ui::link::states::{LessonsState, LessonsView, StepState};
use crate::ui::link::{Count, PageState, Spelling};

const HOW_TO_READ_LANES: &str = "Each table shows one base’s ?{chain} ?{mod} each ?{factor} of n, and then mod n. \
    A base passes only if the rows all reach 1 in the same column. In the row for mod n, ?{minus-one|−1} means \
    n − 1. In the row for mod p_{1}, it means p_{1} − 1.";

const WHY_THE_REMEDY_WORKS: &str = "Then nobody can build a number for them, and k ?{round|rounds} all pass with a \
    chance of at most 1 in 4^{k}.";

pub fn screen(exhibit: &Exhibit) -> Html {
    let Exhibit { bases, forged, .. } = exhibit;
    let passing = match bases.len() {
        1 => "The given base passes".into(),
        2 => "Both given bases pass".into(),
        all => format!("All {all} given bases pass"),
    };
    html! {
        <>
            <Lead text={words::claim(exhibit)} />
            {figures::product(exhibit)}
            <div class="contest">
                <section>
                    <h2>{passing}</h2>
                    {figures::given_bases(bases, bases.len())}
                </section>
                <section>
                    <h2>{words::caught(forged)}</h2>
                    <div>
                        {figures::random_bases(&forged.random_passes)}
                        <Note text={words::share_of_liars(forged)} />
                    </div>
                </section>
            </div>
            <Prose text={format!("{} {WHY_THE_REMEDY_WORKS}", words::REMEDY)} />
            {onward_links(exhibit)}
            <Fold title="Why the given bases pass">
                <Prose text={HOW_TO_READ_LANES} />
                {figures::both_lanes(exhibit)}
            </Fold>
            {method(forged)}
        </>
    }
}

fn onward_links(Exhibit { bases, forged, .. }: &Exhibit) -> Html {
    // Written as a product, n brings its factors to the other page.
    let [first, second, third] = &forged.forgery.factors;
    let n = format!("{first}*{second}*{third}");
    let bases = spelled(bases);
    let steps = StepState::of(&n, &bases);
    let puzzle = LessonsState {
        composite: Spelling::of(&n),
        bases: Spelling::of(&bases),
        section: Count::new(2),
        ..LessonsState::of(LessonsView::Fool)
    };
    html! {
        <div class="row onward">
            <Anchor class="button main" to={steps.link()} label="Step through the test ›" />
            {another_button()}
            <Anchor to={puzzle.link()} label="Use it in the puzzle ›" />
            <Anchor to={LessonsState::of(LessonsView::Check).link()} label="Check my program ›" />
        </div>
    }
}
