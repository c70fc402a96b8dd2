//! One chain, and the part of it that each test looks at.

use yew::prelude::*;

use super::parts::chain_row;
use super::questions;
use super::subject::{SectionProps, Subject};
use crate::math::candidate::split_twos;
use crate::math::trace::{Kind, Shape};
use crate::math::why::shapes::ChainValue;
use crate::ui::components::{Anchor, Lead, Prose};
use crate::ui::link::states::StepState;
use crate::ui::link::{PageState, use_frame};
use crate::ui::text::Notation;

/// The section's title.
pub fn question(subject: &Subject) -> String {
    match subject.explanation.chain.shape {
        Shape::NewRoot(_) if subject.liars().is_some_and(|liars| liars.fermat == liars.units) => {
            questions::TWO_TESTS.replace("561", &subject.name())
        }
        Shape::NewRoot(_) => "Why does this base fool Fermat’s test, but not Miller–Rabin?".into(),
        _ => "What does Miller–Rabin check that Fermat’s test does not?".into(),
    }
}

#[component]
pub fn TwoTestsSection(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    html! {
        <>
            <TwoTestsClaim subject={subject.clone()} />
            <TwoTestsFigure subject={subject.clone()} />
            <Prose text={how_the_chain_is_made(subject, notation)} />
            <div>
                <Anchor
                    label="Calculate this chain step by step ›"
                    to={StepState::of(&subject.n, &subject.explanation.base).link()}
                />
            </div>
        </>
    }
}

#[component]
pub fn TwoTestsClaim(SectionProps { subject }: &SectionProps) -> Html {
    html!(<Lead text={claim(subject)} />)
}

#[component]
pub fn TwoTestsFigure(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    let chain = &subject.explanation.chain;
    let last_index = chain.values.last().map(|value| value.index);
    let remark = |value: &ChainValue| {
        let is_last = Some(value.index) == last_index;
        let words = match value.kind {
            _ if subject.explanation.is_useless_base => None,
            Kind::NewRoot => Some("Miller–Rabin: not 1 or −1, so composite"),
            Kind::MinusOne => Some("Miller–Rabin: −1, so it passes"),
            Kind::One if value.index == 0 => Some("Miller–Rabin: starts at 1, so it passes"),
            Kind::One if is_last => Some("Fermat: ends in 1, so it passes"),
            Kind::Plain if is_last => Some("Both tests: not 1, so composite"),
            _ => None,
        };
        html! {
            if let Some(words) = words {
                <span class="looked-at">{words}</span>
            }
        }
    };
    html!(<div class="two-tests">{chain_row(chain, notation, remark)}</div>)
}

pub(super) fn claim(subject: &Subject) -> String {
    if let Some(useless) = subject.useless_base() {
        return useless;
    }
    let n = subject.name();
    let chain = &subject.explanation.chain;
    let fermat = format!(
        "?{{fermat-test|Fermat’s test}} looks only at the last value of the ?{{chain}}, which is {}.",
        chain.last()
    );
    let rest = match (chain.shape, chain.before_one()) {
        (Shape::NewRoot(_), Some(root)) => format!(
            "?{{miller-rabin|Miller–Rabin}} also looks at the value before the first 1. If {n} were ?{{prime}}, \
             that value would be {}. It is {root}, so {n} is ?{{composite}}.",
            subject.name_of_minus_one()
        ),
        (_, Some(_)) => format!(
            "?{{miller-rabin|Miller–Rabin}} also looks at the value before the first 1. It is {}, \
             which is ?{{minus-one|−1}}, so this base ?{{pass|passes}} both tests.",
            subject.name_of_minus_one()
        ),
        (Shape::AllOnes, _) => "?{miller-rabin|Miller–Rabin} also looks for a value before the first 1. \
             There is none, so this base ?{pass|passes} both tests."
            .into(),
        _ => format!("For a ?{{prime}} it would be 1, so both tests show that {n} is ?{{composite}}."),
    };
    format!("{fermat} {rest}")
}

fn how_the_chain_is_made(subject: &Subject, notation: Notation) -> String {
    let n = subject.name();
    let base = &subject.explanation.base;
    let exponent = subject.name_of_minus_one();
    let (odd_part, _) = split_twos(&(&subject.n - 1u8));
    format!(
        "The chain of ?{{base}} {base} starts at {} = {base}^{{{odd_part}}} ?{{mod}} {n}. \
         Each value is the square of the one before, mod {n}. The last is {base}^{{{exponent}}} mod {n}.",
        notation.numbered(0)
    )
}
