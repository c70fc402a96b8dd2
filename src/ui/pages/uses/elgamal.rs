//! ElGamal: a secret message, and how much work it takes a listener to read it.

use std::rc::Rc;

use yew::prelude::*;

use super::screen::{Screen, Story, described, factored, use_modulus, use_number};
use crate::math::uses::elgamal::{ElGamal, Fault, Search, SplitSearch, Trip};
use crate::math::uses::factoring::Factoring;
use crate::ui::components::{Actor, Exchange, ExchangeStep, Spec};
use crate::ui::link::states::System;
use crate::ui::text::{count, plural};

const MOST: u64 = 99_999;

const INTRODUCTION: &str = "ElGamal sends a secret message, with one ?{prime} that everyone knows.";

const EXPLANATION: &[&str] = &[
    "Bob’s y^{k} and Alice’s A^{x} are the same number, because each is g^{x × k} ?{mod} p. Bob multiplies the \
     message by it, and Alice ?{inverse|divides} by it.",
    "To find x from y is to find a ?{discrete-log|discrete logarithm}. If p has several prime factors, Eve can \
     search modulo each one, and join the answers by the ?{crt|Chinese remainder theorem}.",
    "Faster searches than these are known. So a real p has more than 600 digits, and is chosen so that p − 1 has a \
     large prime factor.",
];

#[component]
pub fn ElGamalScreen() -> Html {
    let modulus = use_modulus(
        Spec::number("p", "10007").within(3, MOST),
        Spec::number("impostor", "8881").within(3, MOST),
    );
    let g = use_number(Spec::number("g", "5").within(2, MOST), |state| &mut state.g);
    let x = use_number(Spec::number("x", "4000").within(1, MOST), |state| &mut state.x);
    let m = use_number(Spec::number("m", "65").labelled("M").within(1, MOST), |state| {
        &mut state.m
    });
    let k = use_number(Spec::number("k", "123").within(1, MOST), |state| &mut state.k);
    let story = modulus.value().and_then(|p| {
        let inputs = ElGamal {
            p,
            g: g.count(),
            x: x.count(),
            message: m.count(),
            k: k.count(),
        };
        tell(inputs, modulus.is_composite).map(Rc::new)
    });
    html! {
        <Screen system={System::ElGamal} introduction={INTRODUCTION} explanation={EXPLANATION} {story}>
            {modulus.field()}
            {described("Base", &g)}
            {described("Alice’s", &x)}
            {described("Bob’s", &k)}
            {described("Message", &m)}
        </Screen>
    }
}

fn tell(inputs: ElGamal, is_composite: bool) -> Result<Story, String> {
    let ElGamal { p, g, x, message, k } = inputs;
    let Trip {
        y,
        hint,
        hidden,
        mask,
        decrypted,
    } = inputs.run().map_err(|fault| refusal(inputs, &fault))?;
    let tries = Search::of(g, y, p).exponent;
    let split = Some(SplitSearch::of(g, y, p)).filter(|split| split.parts.len() > 1);
    let steps = vec![
        Actor::Left
            .step(format!(
                "Alice keeps x = {x} secret. Her ?{{public-key|public key}} is y."
            ))
            .showing(format!("y = {g}^{{{x}}} ?{{mod}} {p} = *{{{y}}}"))
            .sending(format!("p = {p}, g = {g}, y = {y}")),
        Actor::Right
            .step(format!(
                "Bob keeps k = {k} secret. He hides M by multiplying by y^{{k}}."
            ))
            .showing(format!("A = {g}^{{{k}}} mod {p} = *{{{hint}}}"))
            .showing(format!("B = {message} × {y}^{{{k}}} mod {p} = *{{{hidden}}}"))
            .sending(format!("A = {hint}, B = {hidden}")),
        Actor::Left
            .step("Alice calculates A^{x}, which equals y^{k}, and ?{inverse|divides} B by it.")
            .showing(format!("{hint}^{{{x}}} mod {p} = {mask}"))
            .showing(format!("{hidden} / {mask} mod {p} = *{{{decrypted}}}")),
        match &split {
            Some(split) => split_search(inputs, y, split),
            None => whole_search(inputs, y, tries),
        },
    ];
    let exchange = Exchange {
        claim: claim(p, decrypted, tries, split.as_ref(), is_composite),
        left: "Alice",
        right: "Bob",
        steps,
        warning: if hidden == message {
            Some(unhidden(y, mask).into())
        } else {
            (!is_composite).then(|| poor_prime(p)).flatten()
        },
    };
    Ok(Story {
        exchange,
        figure: None,
        result: decrypted.to_string(),
    })
}

fn claim(p: u64, decrypted: u64, tries: u64, split: Option<&SplitSearch>, is_composite: bool) -> String {
    let one_by_one = plural(tries, "step");
    match split {
        Some(split) if split.steps() < tries => format!(
            "{}, so Eve splits her search for the key. It takes *{{{}}} in place of {}.",
            factored(p),
            plural(split.steps(), "step"),
            count(tries)
        ),
        Some(split) => format!(
            "{}, so Eve can split her search. This time that does not help: it takes *{{{}}}, and the whole search \
             takes {}.",
            factored(p),
            plural(split.steps(), "step"),
            count(tries)
        ),
        None if is_composite => format!(
            "{p} is a power of one prime, so this method does not split it. Eve’s search takes *{{{one_by_one}}}."
        ),
        None => format!(
            "Alice reads Bob’s message, {decrypted}. Eve, a spy, can read it too, after a search of *{{{one_by_one}}}."
        ),
    }
}

fn whole_search(ElGamal { p, g, x, .. }: ElGamal, y: u64, tries: u64) -> ExchangeStep {
    Actor::Listener
        .step("Eve sees p, g, y, A and B. She tries the exponents 1, 2, 3, … until one gives y.")
        .showing(format!("{g}^{{{tries}}} mod {p} = {y}"))
        .showing(found(tries, x))
}

fn split_search(ElGamal { g, x, .. }: ElGamal, y: u64, split: &SplitSearch) -> ExchangeStep {
    let mut step = Actor::Listener.step(format!(
        "Eve needs {} to factor p, {} to search mod each factor, and {} to ?{{crt|join}} the answers.",
        plural(split.divisions, "step"),
        count(split.powers),
        count(split.tries)
    ));
    for Search { modulus, exponent, .. } in &split.parts {
        step = step.showing(format!("{g}^{{{exponent}}} ?{{congruent|≡}} {y} (mod {modulus})"));
    }
    step.showing(format!("joined: {}", found(split.exponent, x)))
}

fn found(exponent: u64, x: u64) -> String {
    if exponent == x {
        format!("x = *{{{x}}}")
    } else {
        format!("*{{{exponent}}} works in place of x")
    }
}

/// Pohlig and Hellman's search splits by the factors of p − 1, and takes about as long as the largest.
fn poor_prime(p: u64) -> Option<String> {
    let largest = Factoring::of(p - 1).primes.into_iter().max()?;
    (largest * largest < p).then(|| {
        format!(
            "But p − 1 has no prime ?{{factor}} above {largest}. Eve could split her search by those factors \
             instead, so this prime is a poor choice."
        )
    })
}

fn unhidden(y: u64, mask: u64) -> &'static str {
    if y == 1 {
        "y is 1, so B equals M and the message is not hidden. Choose another x or g."
    } else if mask == 1 {
        "y^{k} is 1, so B equals M and the message is not hidden. Choose another k."
    } else {
        "B equals M, so the message is not hidden. Choose another k or M."
    }
}

fn refusal(ElGamal { p, g, .. }: ElGamal, fault: &Fault) -> String {
    match fault {
        Fault::BaseTooLarge => format!("g must be below p = {p}."),
        Fault::MessageTooLarge => format!("M must be below p = {p}, because only remainders ?{{mod}} p are sent."),
        Fault::BaseSharesFactor(factor) => format!(
            "g = {g} shares the ?{{factor}} {factor} with p = {p}, so Alice could not ?{{inverse|divide}} by a power \
             of g. Choose another g."
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// gp: `factor(65536)` is 2¹⁶, and `factor(10006)` is 2 × 5003.
    #[test]
    fn a_prime_is_poor_when_p_minus_one_has_only_small_factors() {
        assert!(poor_prime(65537).unwrap().contains("above 2."));
        assert_eq!(poor_prime(10007), None);
    }

    #[test]
    fn every_claim_and_warning_is_true() {
        for p in 3..130u64 {
            let primes: Vec<u64> = (2..=p)
                .filter(|&q| p.is_multiple_of(q) && (2..q).all(|divisor| !q.is_multiple_of(divisor)))
                .collect();
            let is_composite = primes != [p];
            let power = |g: u64, exponent: u64| (0..exponent).fold(1, |product, _| product * g % p);
            for (g, x, k) in (0..72).map(|index| (2 + index % 6, 1 + index / 6 * 5, 1 + index % 5)) {
                let inputs = ElGamal { p, g, x, message: 2, k };
                let is_usable = g < p && primes.iter().all(|&prime| !g.is_multiple_of(prime));
                let told = tell(inputs, is_composite);
                assert_eq!(told.is_ok(), is_usable, "{inputs:?}");
                let Ok(story) = told else { continue };
                let Exchange { claim, warning, .. } = story.exchange;
                let tries = (1..=x).find(|&tried| power(g, tried) == power(g, x)).unwrap();
                let ending = match primes.len() {
                    1 => format!("*{{{}}}.", plural(tries, "step")),
                    _ => format!(" {tries}."),
                };
                assert_eq!(story.result, "2");
                assert!(claim.ends_with(&ending), "{inputs:?}: {claim}");
                assert_eq!(claim.contains("power of one prime"), is_composite && primes.len() == 1);
                let says_unhidden = warning.is_some_and(|warning| warning.contains("not hidden"));
                assert_eq!(says_unhidden, 2 * power(g, x * k) % p == 2, "{inputs:?}");
            }
        }
    }

    /// gp: `Mod(2, 11)^(5 * 2)` is 1, so no message is hidden.
    #[test]
    fn another_message_is_not_suggested_when_none_would_help() {
        let inputs = ElGamal {
            p: 11,
            g: 2,
            x: 5,
            message: 3,
            k: 2,
        };
        let warning = tell(inputs, false).unwrap().exchange.warning.unwrap();
        assert!(warning.ends_with("Choose another k."), "{warning}");
    }
}
