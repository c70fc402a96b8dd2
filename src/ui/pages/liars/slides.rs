//! What the slides of every view share, and the slide of the counts.

use yew::prelude::*;

use super::euler::Tests;
use crate::math::BigUint;
use crate::math::arithmetic::ratio;
use crate::math::liars::PerKind;
use crate::ui::clicker::{use_neighbours, use_reveal};
use crate::ui::components::{Lead, Slide, rich};
use crate::ui::link::states::{LiarsFigure, LiarsState};
use crate::ui::link::{PageState, use_link_state};
use crate::ui::text::{LONGEST_IN_FULL, count, fooled_test, liar_key, share};

/// In pixels, at the ordinary size. While presenting, a chart fills its room.
pub const CHART_HEIGHT: u32 = 380;

#[derive(PartialEq, Properties)]
pub struct SequenceProps {
    /// The figures that this n has, in order. `None` while the work that decides them is running.
    pub figures: Option<Vec<LiarsFigure>>,
    pub shown: LiarsFigure,
}

/// Leads the clicker through a view's figures. It draws nothing.
#[component]
pub fn Sequence(SequenceProps { figures, shown }: &SequenceProps) -> Html {
    let state = use_link_state::<LiarsState>();
    // Each figure appears whole, but a press must wait until the figures are known.
    use_reveal(figures.as_ref().map(|_| 1));
    let link = |&figure: &LiarsFigure| {
        let target = LiarsState {
            figure: Some(figure),
            ..state.clone()
        };
        target.link()
    };
    let figures = figures.as_deref().unwrap_or_default();
    use_neighbours(
        figures.iter().rfind(|&figure| figure < shown).map(link),
        figures.iter().find(|&figure| figure > shown).map(link),
    );
    Html::default()
}

/// Says why there is no figure. The reason is not the claim, which a tour's caption would hide.
pub fn without_figure(reason: String) -> Html {
    html! {
        <Slide claim="There is nothing to draw for this number" class="liars-slide">
            <Lead text={reason} />
        </Slide>
    }
}

/// A bar for each test. Its whole length stands for all of `bases`, which `noun` names.
pub fn bars(claim: String, liars: PerKind<BigUint>, bases: &BigUint, noun: &str, tests: Tests) -> Html {
    // Long numbers are hard to compare.
    let is_short = bases.to_string().len() <= LONGEST_IN_FULL;
    let amount = |liars: &BigUint| {
        if is_short {
            format!("*{{{}}} of {} {noun}", count(liars), count(bases))
        } else {
            format!("*{{{}}} of the {noun}", share(liars, bases))
        }
    };
    html! {
        <Slide {claim} class="liars-slide">
            for &kind in tests.kinds() {
                <div class={classes!("liar-bar", liar_key(kind))}>
                    <p>{rich(&format!("{} fool *{{{}}}", amount(&liars[kind]), fooled_test(kind)))}</p>
                    <div class="whole-bar" aria-hidden="true">
                        if liars[kind] > BigUint::ZERO {
                            <div style={format!("width: {:.2}%", 100.0 * ratio(&liars[kind], bases))} />
                        }
                    </div>
                </div>
            }
        </Slide>
    }
}
