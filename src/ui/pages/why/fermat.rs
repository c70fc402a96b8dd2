//! Fermat's little theorem, and Carmichael numbers.

use num_traits::{One, Zero};
use yew::prelude::*;

use super::parts::Fold;
use super::subject::{SectionProps, Subject, name, name_of_minus_one};
use crate::jobs::explain::FermatPower;
use crate::jobs::profile::Profile;
use crate::math::BigUint;
use crate::math::factor::Factors;
use crate::ui::components::{Anchor, Lead, Note, Prose, rich};
use crate::ui::link::PageState;
use crate::ui::link::states::LiarsState;
use crate::ui::text::{count, identity, listed_briefly, portion};

#[component]
pub fn FermatSection(SectionProps { subject }: &SectionProps) -> Html {
    html! {
        <>
            <FermatClaim subject={subject.clone()} />
            <FermatFigure subject={subject.clone()} />
            <Prose text="?{fermat-theorem|Fermat’s little theorem} says that if n is ?{prime}, \
                then a^{n−1} mod n = 1 for every base a from 1 to n − 1. \
                So a base that gives another result is a ?{witness}: it proves that n is ?{composite}." />
            <Fold title="What makes a Carmichael number?">
                <Prose text={reason(subject)} />
            </Fold>
            if subject.liars().is_some() {
                <div>
                    <Anchor label="Count the liars of this number ›" to={LiarsState::of(&subject.n).link()} />
                </div>
            }
        </>
    }
}

#[component]
pub fn FermatClaim(SectionProps { subject }: &SectionProps) -> Html {
    html!(<Lead text={claim(subject)} />)
}

#[component]
pub fn FermatFigure(SectionProps { subject }: &SectionProps) -> Html {
    let n = subject.name();
    let exponent = subject.name_of_minus_one();
    html! {
        <>
            <Note text={format!("Each box shows a^{{{exponent}}} ?{{mod}} {n} for one base a.")} />
            <ul class="tiles">
                for power in &subject.explanation.fermat_powers {
                    {tile(power)}
                }
            </ul>
        </>
    }
}

fn tile(tried: &FermatPower) -> Html {
    let passes = tried.power.is_one();
    let remark = if tried.shares_factor {
        "shares a factor"
    } else if passes {
        "passes"
    } else {
        "witness"
    };
    html! {
        <li class={if passes { "tile one" } else { "tile plain" }}>
            <small translate="no">{format!("a = {}", tried.base)}</small>
            <strong translate="no">{rich(&tried.power.to_string())}</strong>
            <small>{remark}</small>
        </li>
    }
}

pub(super) fn claim(subject: &Subject) -> String {
    let Profile::Composite { factors, liars } = &subject.profile else {
        return format!(
            "{} is {}, and every ?{{base}} here gives 1, so it passes ?{{fermat-test|Fermat’s test}}.",
            subject.name(),
            subject.primality()
        );
    };
    let passing = if liars.is_carmichael() {
        format!("All {}", count(&liars.units))
    } else {
        format!("Only {}", portion(&liars.fermat, &liars.units))
    };
    format!(
        "{}. {passing} ?{{base|bases}} that are ?{{coprime}} to it pass ?{{fermat-test|Fermat’s test}}.",
        identity(&subject.n, factors, liars)
    )
}

pub(super) fn reason(subject: &Subject) -> String {
    let n = &subject.n;
    match &subject.profile {
        Profile::Composite { factors, liars } if liars.is_carmichael() => why_carmichael(n, factors),
        Profile::Composite { factors, .. } => why_not_carmichael(n, factors),
        _ => "A ?{carmichael|Carmichael number}, such as 561, is composite, \
              but it also gives 1 for every base that is ?{coprime} to it."
            .into(),
    }
}

fn why_carmichael(n: &BigUint, factors: &Factors) -> String {
    let orders = factors.0.iter().map(|(prime, _)| (prime - 1u8).to_string()).collect();
    let exponent = name_of_minus_one(n);
    let n = name(n);
    format!(
        "{n} is a ?{{carmichael|Carmichael number}}. To see why, subtract 1 from each of its primes: {}. \
         All of these ?{{factor|divide}} {exponent}. So, by the same theorem, a coprime base has \
         a^{{{exponent}}} ?{{congruent|≡}} 1 modulo each of the primes, and therefore modulo {n}.",
        listed_briefly(orders, 6),
    )
}

fn why_not_carmichael(n: &BigUint, factors: &Factors) -> String {
    let n_minus_one = n - 1u8;
    let flaw = factors.0.iter().find_map(|(prime, exponent)| {
        if *exponent > 1 {
            Some(format!(" Here the prime {prime} is repeated."))
        } else if !(&n_minus_one % (prime - 1u8)).is_zero() {
            Some(format!(" Here {prime} − 1 does not divide {}.", name_of_minus_one(n)))
        } else {
            None
        }
    });
    format!(
        "A ?{{carmichael|Carmichael number}}, such as 561, passes with every coprime base. \
         Its primes must all be different, and for each prime p, p − 1 must ?{{factor|divide}} n − 1.{}",
        flaw.unwrap_or_default()
    )
}
