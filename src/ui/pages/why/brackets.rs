//! aⁿ⁻¹ − 1 as a product of brackets, and where the factors of n are among them.

use num_traits::{One, Zero};
use yew::prelude::*;

use super::parts::{Fold, holding_formula};
use super::subject::{self, SectionProps, Subject};
use crate::jobs::explain::{EXAMPLE_BASE, EXAMPLE_PRIME};
use crate::math::BigUint;
use crate::math::why::brackets::Bracket;
use crate::ui::components::{Lead, Note, Prose, rich};
use crate::ui::link::use_frame;
use crate::ui::text::{Notation, listed};

/// With more than this, the finding leaves the brackets to the figure.
const MOST_BRACKETS_NAMED: usize = 3;

/// aⁿ⁻¹ − 1 for one n and one base.
pub struct Product<'a> {
    n: BigUint,
    base: BigUint,
    brackets: &'a [Bracket],
}

impl<'a> Product<'a> {
    fn of(Subject { n, explanation, .. }: &'a Subject) -> Self {
        Self {
            n: n.clone(),
            base: explanation.base.clone(),
            brackets: &explanation.brackets,
        }
    }

    /// The subject's own if it shows why a prime passes, and otherwise a small prime's.
    pub fn of_a_prime(subject: &'a Subject) -> Self {
        if subject.liars().is_none() && !subject.explanation.base.is_zero() {
            return Self::of(subject);
        }
        Self {
            n: EXAMPLE_PRIME.into(),
            base: EXAMPLE_BASE.into(),
            brackets: &subject.explanation.example_brackets,
        }
    }

    fn formula(&self) -> String {
        format!("{}^{{{}}} − 1", self.base, subject::name_of_minus_one(&self.n))
    }
}

#[component]
pub fn BracketsSection(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    let prime = Product::of_a_prime(subject);
    html! {
        <>
            <Lead text={claim(&prime, notation)} />
            {figure(&prime, notation)}
            <Prose text={format!(
                "If the prime divides the first bracket, then {} is 1. If it divides another, then a value of the \
                 chain is ?{{minus-one|−1}}. In both cases the base ?{{pass|passes}}.",
                notation.numbered(0)
            )} />
            <Fold title="Where do the brackets come from?">
                <Prose text={derivation(notation)} />
            </Fold>
            if subject.explanation.base.is_zero() {
                <Prose text={subject.useless_base().unwrap_or_default()} />
            } else if subject.liars().is_some() {
                <Prose text={format!("*{{Compare a ?{{composite}}.}} {}", finding(subject, notation))} />
                {figure(&Product::of(subject), notation)}
            }
        </>
    }
}

fn figure(product: &Product<'_>, notation: Notation) -> Html {
    let Product { n, base, brackets } = product;
    let n = subject::name(n);
    let item = |(at, Bracket { place, holding }): (usize, &Bracket)| {
        let name = name(*place, notation);
        let follows_gap = at > 0 && *place > brackets[at - 1].place + 1;
        html! {
            <li>
                if at > 0 {
                    <span>{if follows_gap { "× … ×" } else { "×" }}</span>
                }
                <span class={classes!("tile", "plain", holding.holds_a_factor().then_some("holds"))}>
                    <small>{rich(&format!("({name})"))}</small>
                    <span>{holding_formula(holding)}</span>
                </span>
            </li>
        }
    };
    html! {
        <>
            <Note text={format!(
                "Each bracket uses one value of the ?{{chain}} of base {base}. ?{{mod|Modulo}} {n}, \
                 their product is {}. Factors of {n} are marked.",
                product.formula()
            )} />
            <ol class="bracket-row" translate="no">{for brackets.iter().enumerate().map(item)}</ol>
        </>
    }
}

/// What is inside the bracket at this place, in markup.
pub fn name(place: usize, notation: Notation) -> String {
    match place {
        0 => format!("{} − 1", notation.numbered(0)),
        _ => format!("{} + 1", notation.numbered(place - 1)),
    }
}

pub(super) fn claim(prime: &Product<'_>, notation: Notation) -> String {
    let holder = prime.brackets.iter().find(|bracket| bracket.holding.holds_a_factor());
    format!(
        "By ?{{fermat-theorem|Fermat’s little theorem}}, the ?{{prime}} {} ?{{factor|divides}} {}. Modulo this \
         prime, that number is a product of brackets. A prime that divides a product must divide one of its \
         brackets. Here it divides ({}).",
        subject::name(&prime.n),
        prime.formula(),
        name(holder.expect("a prime divides one bracket").place, notation)
    )
}

/// Where n's factors are, for a base other than 0.
pub fn finding(subject: &Subject, notation: Notation) -> String {
    let n = subject.name();
    let explanation = &subject.explanation;
    let holds_a_factor = |bracket: &&Bracket| bracket.holding.holds_a_factor();
    let holders: Vec<_> = explanation.brackets.iter().filter(holds_a_factor).collect();
    let divides_product = explanation.chain.last().is_one();
    match holders[..] {
        _ if !divides_product => format!("{n} does not even divide the product, so it is not prime."),
        [only] if subject.liars().is_none() => format!("Here {n} divides ({}).", name(only.place, notation)),
        [only] => format!(
            "{n} is not prime, but all of it divides ({}), so this base passes.",
            name(only.place, notation)
        ),
        _ if holders.len() > MOST_BRACKETS_NAMED || subject::is_long(&subject.n) => {
            format!(
                "{n} divides the product, but its factors are in {} brackets.",
                holders.len()
            )
        }
        _ => {
            let places: Vec<_> = holders
                .iter()
                .map(|Bracket { holding, .. }| format!("{} divides {}", holding.common_factor(), holding.value))
                .collect();
            format!("{n} divides the product, but no single bracket: {}.", listed(&places))
        }
    }
}

fn derivation(notation: Notation) -> String {
    let first = notation.numbered(0);
    let second = notation.numbered(1);
    format!(
        "Use x^{{2}} − 1 = (x − 1)(x\u{a0}+\u{a0}1) until the exponent is odd. For 37 and base 2: \
         2^{{36}} − 1 = (2^{{18}} − 1)(2^{{18}}\u{a0}+\u{a0}1) = \
         (2^{{9}} − 1)(2^{{9}}\u{a0}+\u{a0}1)(2^{{18}}\u{a0}+\u{a0}1). Modulo 37, the powers 2^{{9}} and 2^{{18}} \
         are the values {first} and {second} of the chain. A longer chain gives more brackets."
    )
}
