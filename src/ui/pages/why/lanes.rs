//! The chain modulo each prime-power factor. Each such lane is a row of the table.

use yew::prelude::*;

use super::subject::{SectionProps, Subject};
use crate::math::why::lanes::{FoundFactor, Lane};
use crate::ui::components::{Anchor, Lead, Moduli, Prose, lanes_table};
use crate::ui::link::states::StepState;
use crate::ui::link::{PageState, use_frame};
use crate::ui::text::{Notation, count, listed_briefly};

/// With more different arrivals than this, only the first is named.
const MOST_ARRIVALS_NAMED: usize = 3;

#[component]
pub fn LanesSection(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    let base = &subject.explanation.base;
    html! {
        <>
            <LanesClaim subject={subject.clone()} />
            <LanesFigure subject={subject.clone()} />
            if !subject.explanation.is_useless_base {
                <Prose text={consequence(subject, notation)} />
            }
            if subject.explanation.lanes.parts.len() > 1 {
                <Prose text="The last row is the chain. Each other row shows its remainders, ?{mod} one \
                    ?{prime-power|prime power} in n. By the ?{crt|Chinese remainder theorem}, those rows decide \
                    the last one. A row can reach 1 only from ?{minus-one|−1}, or start there. \
                    So a base passes exactly when all the rows reach 1 in the same column." />
            }
            <div>
                <Anchor label="Calculate this chain step by step ›" to={StepState::of(&subject.n, base).link()} />
            </div>
        </>
    }
}

#[component]
pub fn LanesClaim(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    html!(<Lead text={claim(subject, notation)} />)
}

pub(super) fn claim(subject: &Subject, notation: Notation) -> String {
    if let Some(useless) = subject.useless_base() {
        return useless;
    }
    let explanation = &subject.explanation;
    let mut lanes: Vec<&Lane> = explanation.lanes.parts.iter().collect();
    lanes.sort_by_cached_key(|lane| lane.arrival.unwrap_or(usize::MAX));
    let groups: Vec<_> = lanes.chunk_by(|one, other| one.arrival == other.arrival).collect();
    let mut sentences: Vec<_> = groups.iter().map(|group| arrival(group, notation)).collect();
    if groups.len() > MOST_ARRIVALS_NAMED {
        sentences.truncate(1);
        let others = count(lanes.len() - groups[0].len());
        sentences.push(format!("In the other {others} rows, it is not 1 at that point."));
    }
    let outcome = if explanation.chain.shape.passes() {
        "?{pass|passes}"
    } else {
        "is a ?{witness}"
    };
    format!("?{{base|Base}} {} {outcome}. {}", explanation.base, sentences.join(" "))
}

/// For lanes that reach 1 at the same step, or never.
fn arrival(lanes: &[&Lane], notation: Notation) -> String {
    let moduli = listed_briefly(lanes.iter().map(|lane| lane.modulus.to_string()).collect(), 4);
    match lanes[0].arrival {
        Some(index) => format!("Modulo {moduli}, its chain reaches 1 at {}.", notation.numbered(index)),
        None => format!("Modulo {moduli}, its chain never reaches 1."),
    }
}

pub(super) fn consequence(subject: &Subject, notation: Notation) -> String {
    let n = subject.name();
    let lanes = &subject.explanation.lanes;
    if let Some(FoundFactor { index, factor }) = &lanes.factor {
        let value = notation.numbered(index);
        format!(
            "At {value}, some rows are 1 and others are not. So {value} − 1 is a multiple of a part of {n}, \
             but not of all of it. That gives a ?{{factor}}: ?{{gcd}}({value} − 1, {n}) = {factor}."
        )
    } else if lanes.parts.len() == 1 {
        format!("Only one prime divides {n}, so the table has only one row. Try 561, which has three primes.")
    } else if lanes.whole.arrival.is_some() {
        "All the rows reach 1 together, so this base is a ?{liar}. \
         Try another base: at least three in every four are witnesses."
            .into()
    } else {
        "No row reaches 1, so this base is also a witness in ?{fermat-test|Fermat’s test}.".into()
    }
}

#[component]
pub fn LanesFigure(SectionProps { subject }: &SectionProps) -> Html {
    let notation = use_frame().notation;
    let lanes = &subject.explanation.lanes;
    lanes_table("The chain modulo each factor", lanes, Moduli::InDigits, notation)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn many_arrivals_are_counted_as_rows() {
        // PARI/GP: of the nine primes of this number, 2 has odd order modulo 7 and 31 alone.
        let claim = claim(&Subject::of(9746347772161, 2), Notation::Xyds);
        let end = "Modulo 7 and 31, its chain reaches 1 at x_{0}. In the other 7 rows, it is not 1 at that point.";
        assert!(claim.ends_with(end), "{claim}");
    }
}
