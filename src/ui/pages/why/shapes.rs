//! The four shapes of chain, side by side.

use num_traits::{One, Zero};
use yew::prelude::*;

use super::parts::chain_row;
use super::subject::{SectionProps, Subject, name};
use crate::math::BigUint;
use crate::math::why::shapes::{Census, Family};
use crate::ui::components::{Anchor, Lead, Note, Prose, rich};
use crate::ui::link::states::StepState;
use crate::ui::link::{PageState, use_frame};
use crate::ui::text::{Notation, count, portion, shorten_with_length};

#[component]
pub fn ShapesSection(SectionProps { subject }: &SectionProps) -> Html {
    html! {
        <>
            <ShapesClaim subject={subject.clone()} />
            <ShapesFigure subject={subject.clone()} />
            <Prose text="Each value is the square of the one before, ?{mod} n. After a 1, every value is 1. \
                So only two things can differ: whether the chain reaches 1, and which value comes just before it. \
                The value n − 1 counts as ?{minus-one|−1}." />
        </>
    }
}

#[component]
pub fn ShapesClaim(SectionProps { subject }: &SectionProps) -> Html {
    html!(<Lead text={claim(subject)} />)
}

#[component]
pub fn ShapesFigure(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    html! {
        <ul class="four-shapes">
            for entry in &subject.explanation.shapes {
                {card(entry, &subject.n, notation)}
            }
        </ul>
    }
}

pub fn title(family: Family) -> &'static str {
    match family {
        Family::AllOnes => "Starts at 1",
        Family::MinusOne => "Reaches 1 from −1",
        Family::NewRoot => "Reaches 1 from another value",
        Family::NeverOne => "Never reaches 1",
    }
}

/// In markup.
pub fn verdict(family: Family) -> &'static str {
    match family {
        Family::AllOnes | Family::MinusOne => "*{Passes} both tests.",
        Family::NewRoot => "*{Witness}, but it passes Fermat’s test.",
        Family::NeverOne => "*{Witness} in both tests.",
    }
}

fn card(entry: &Census, n: &BigUint, notation: Notation) -> Html {
    html! {
        <li class={classes!(entry.sample.is_none().then_some("impossible"))}>
            <h3>{title(entry.family)}</h3>
            <p>{rich(verdict(entry.family))}</p>
            if let Some(sample) = &entry.sample {
                {chain_row(sample, notation, |_| Html::default())}
                <p class="note">
                    if entry.bases.is_one() {
                        {"Only "}
                    } else {
                        {rich(&format!("{} bases, such as ", count(&entry.bases)))}
                    }
                    <Anchor
                        label={format!("base {} ›", shorten_with_length(&sample.base.to_string(), 5))}
                        to={StepState::of(n, &sample.base).link()}
                    />
                </p>
            } else {
                <Note text={format!("No base of {} has this shape.", name(n))} />
            }
        </li>
    }
}

pub(super) fn claim(subject: &Subject) -> String {
    let n = subject.name();
    let is_witness = |entry: &&Census| matches!(entry.family, Family::NewRoot | Family::NeverOne);
    let witnesses: BigUint = subject
        .explanation
        .shapes
        .iter()
        .filter(is_witness)
        .map(|entry| &entry.bases)
        .sum();
    let here = if witnesses.is_zero() {
        format!(
            "{n} is {}, and its ?{{base|bases}} have only those two.",
            subject.primality()
        )
    } else {
        format!(
            "Here, {} ?{{base|bases}} of {n} have one of the last two, so they are ?{{witness|witnesses}}.",
            portion(&witnesses, &(&subject.n - 1u8))
        )
    };
    format!("A ?{{chain}} has one of four shapes, and only the first two ?{{pass}}. {here}")
}
