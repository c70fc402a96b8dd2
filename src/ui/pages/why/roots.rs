//! Square roots of 1: a prime must divide x − 1 or x + 1, while a composite can share its factors between them.

use std::rc::Rc;

use num_traits::One;
use yew::prelude::*;

use super::graph::SquaringGraph;
use super::parts::{Fold, holding_formula};
use super::subject::{SectionProps, Subject, is_long, name};
use crate::jobs::explain::Explanation;
use crate::math::BigUint;
use crate::math::factor::Factors;
use crate::math::trace::Kind;
use crate::math::why::brackets::Holding;
use crate::math::why::squaring::MAX_GRAPH;
use crate::ui::components::{Lead, Note, Prose, Scroller, rich, value_tile};
use crate::ui::text::{count, listed, product};

/// Stands beside a composite, for comparison.
pub const SMALL_PRIME: u32 = 7;
/// A longer table keeps this many rows at each end.
const ROWS_AT_EACH_END: u32 = 3;

#[component]
pub fn RootsSection(SectionProps { subject }: &SectionProps) -> Html {
    let explanation = &subject.explanation;
    let is_graph_wanted = use_state_eq(|| false);
    let want_graph = is_graph_wanted.setter();
    html! {
        <>
            <RootsClaim subject={subject.clone()} />
            <Prose text="x^{2} ?{mod} n = 1 means that n ?{factor|divides} x^{2} − 1, which is (x − 1) × (x + 1). \
                A ?{prime} that divides a product must divide one of the two numbers. \
                So x is next to a multiple of the prime: x is 1, or x is n − 1, which is ?{minus-one|−1}." />
            <RootsFigure subject={subject.clone()} />
            <Prose text={consequence(subject)} />
            <Fold title="Show every number and its square" on_toggle={move |()| want_graph.set(true)}>
                if let Some(graph) = &explanation.graph {
                    if *is_graph_wanted {
                        <SquaringGraph graph={Rc::new(graph.clone())} base={explanation.base.clone()} />
                    }
                } else {
                    <Note text={format!("This picture is drawn only for n up to {}.", count(MAX_GRAPH))} />
                }
            </Fold>
        </>
    }
}

#[component]
pub fn RootsClaim(SectionProps { subject }: &SectionProps) -> Html {
    html!(<Lead text={claim(subject)} />)
}

#[component]
pub fn RootsFigure(SectionProps { subject }: &SectionProps) -> Html {
    let n = &subject.n;
    let Explanation { factors, roots, .. } = &subject.explanation;
    let prime = if factors.is_prime() {
        n.clone()
    } else {
        SMALL_PRIME.into()
    };
    let ends = 2 * ROWS_AT_EACH_END as usize;
    let caption = format!(
        "Modulo the prime {}: it divides x − 1 or x + 1 only in the first and last rows",
        name(&prime)
    );
    html! {
        <div class="neighbours">
            {neighbours(&caption, &Factors(vec![(prime.clone(), 1)]), &rows_for_prime(&prime))}
            if factors.0.len() > 1 {
                {neighbours(
                    &format!("Modulo {} = {}: its factors can be in different columns", name(n), product(factors)),
                    factors,
                    &if roots.len() > ends { ends_of(roots) } else { roots.iter().cloned().map(Some).collect() },
                )}
            }
        </div>
    }
}

/// 1…p − 1, with `None` where rows are left out.
pub fn rows_for_prime(prime: &BigUint) -> Vec<Option<BigUint>> {
    let small = |end: u32| (1..=end).map(BigUint::from).filter(|x| x < prime).map(Some);
    if *prime <= (2 * ROWS_AT_EACH_END + 1).into() {
        return small(2 * ROWS_AT_EACH_END).collect();
    }
    let large = (1..=ROWS_AT_EACH_END).rev().map(|below| Some(prime - below));
    small(ROWS_AT_EACH_END).chain([None]).chain(large).collect()
}

fn ends_of(roots: &[BigUint]) -> Vec<Option<BigUint>> {
    let first = roots[..ROWS_AT_EACH_END as usize].iter().cloned().map(Some);
    let last = roots[roots.len() - 1..].iter().cloned().map(Some);
    first.chain([None]).chain(last).collect()
}

fn neighbours(caption: &str, factors: &Factors, rows: &[Option<BigUint>]) -> Html {
    let modulus: BigUint = factors.powers().iter().product();
    let row = |x: &Option<BigUint>| {
        let Some(x) = x else {
            return html!(<tr><td colspan="4">{"⋮"}</td></tr>);
        };
        let square = x * x % &modulus;
        let kind_of_square = if square.is_one() { Kind::One } else { Kind::Plain };
        html! {
            <tr>
                <th scope="row">{rich(&x.to_string())}</th>
                <td>{holding_formula(&Holding::of(x - 1u8, factors))}</td>
                <td>{holding_formula(&Holding::of(x + 1u8, factors))}</td>
                <td>{value_tile(&square, kind_of_square)}</td>
            </tr>
        }
    };
    html! {
        <figure>
            <figcaption>{rich(caption)}</figcaption>
            <Scroller name={format!("The numbers next to x, modulo {}", kind_of_number(factors))}>
                <table translate="no">
                    <thead>
                        <tr>
                            <th>{"x"}</th>
                            <th>{"x − 1"}</th>
                            <th>{"x + 1"}</th>
                            <th>{rich(&format!("x^{{2}} mod {}", name(&modulus)))}</th>
                        </tr>
                    </thead>
                    <tbody>{for rows.iter().map(row)}</tbody>
                </table>
            </Scroller>
        </figure>
    }
}

fn kind_of_number(factors: &Factors) -> &'static str {
    if factors.is_prime() { "a prime" } else { "a composite" }
}

pub(super) fn claim(subject: &Subject) -> String {
    const ROOTS: &str = "?{root-of-one|square roots of 1}";
    let n = subject.name();
    let Explanation { factors, roots, .. } = &subject.explanation;
    let only_two = format!("it has only two {ROOTS}: 1 and {}", subject.name_of_minus_one());
    match factors.0.len() {
        1 if factors.is_prime() => format!("{n} is {}, and {only_two}.", subject.primality()),
        1 => format!("{n} is a ?{{prime-power|prime power}}. Like a prime, {only_two}."),
        primes => {
            let total = BigUint::one() << primes;
            let contrast = format!("An odd prime has only two {ROOTS}, but {n} has {}.", count(&total));
            if is_long(&subject.n) {
                return contrast;
            }
            let are_all_listed = total == roots.len().into();
            let which = if are_all_listed { "They are" } else { "They include" };
            let written: Vec<_> = roots.iter().map(BigUint::to_string).collect();
            format!("{contrast} {which} {}.", listed(&written))
        }
    }
}

pub(super) fn consequence(subject: &Subject) -> String {
    let n = subject.name();
    let factors = &subject.explanation.factors;
    match factors.0.len() {
        1 if factors.is_prime() => {
            "So if n is prime, the value before the first 1 in a ?{chain} is always n − 1.".into()
        }
        1 => format!(
            "x − 1 and x + 1 differ by 2, so {} cannot divide both, and all of {n} must divide one of them. \
             Every ?{{witness}} for {n} has a ?{{chain}} that never reaches 1.",
            factors.0[0].0
        ),
        _ => format!(
            "Each ?{{prime-power|prime power}} in {n} can divide either x − 1 or x + 1, \
             and each set of choices gives one square root of 1. \
             If a ?{{chain}} reaches 1 from a root that is not 1 or −1, then {n} cannot be prime."
        ),
    }
}
