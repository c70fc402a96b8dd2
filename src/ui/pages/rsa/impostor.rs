//! What breaks when a composite is taken for a prime.

use std::rc::Rc;

use yew::prelude::*;

use super::notation::short_with_size;
use crate::jobs::impostor::{Comparison, Factoring, Trial, TryImpostor};
use crate::math::BigUint;
use crate::ui::components::{Anchor, DataTable, FieldBox, Fold, Lead, Prose, Slide, Spec, Table, bind, use_field};
use crate::ui::link::states::{RsaSection, RsaState};
use crate::ui::link::{LinkState, Spelling, use_frame, use_link};
use crate::ui::text::{count, product};
use crate::ui::work::{Results, use_job};

const INTRODUCTION: &str = "Suppose that Alice mistakes a ?{composite} for a prime, and uses it as p.";

/// A Carmichael number: its key works, but is weak.
pub const EASY_TO_BREAK: &str = "3825123056546413051";

#[component]
pub fn Impostor() -> Html {
    let link = use_link();
    let is_slide = use_frame().is_slide();
    let impostor = use_field(
        Spec::number("impostor", "2^32+1")
            .labelled("false prime")
            .of_length(8, 1024),
        bind(|state: &mut RsaState| &mut state.impostor),
    );
    let work = use_job(TryImpostor {
        impostor: impostor.number().clone(),
    });
    let example = |n: &str| {
        RsaState::amend(&link, |state| {
            state.impostor = Spelling::of(n);
            state.section = Some(RsaSection::Impostor);
        })
    };
    html! {
        <>
            if !is_slide {
                <Prose text={INTRODUCTION} />
            }
            <div class="inputs">
                <FieldBox field={impostor} />
                <Anchor class="chip" to={example("341")} label="*{341} works by luck" />
                <Anchor class="chip" to={example("2^32+1")} label="*{2^{32} + 1} decryption fails" />
                <Anchor
                    class="chip"
                    to={example(EASY_TO_BREAK)}
                    label={format!("*{{{EASY_TO_BREAK}}} easy to break")}
                />
            </div>
            <Results status={work.status.clone()} doing="Trying both keys">
                if let Some((_, comparison)) = work.value.as_deref() {
                    if is_slide {
                        <Slide claim={conclusion(comparison)} class="two-keys">
                            <DataTable table={Rc::new(table(comparison, true))} name="The two keys" />
                        </Slide>
                    } else {
                        <Lead text={conclusion(comparison)} />
                        <DataTable table={Rc::new(table(comparison, false))} name="The two keys" />
                        <Fold title="Why this happens">
                            <Prose text={reason(comparison)} />
                            <Prose text={method(comparison)} />
                        </Fold>
                    }
                }
            </Results>
        </>
    }
}

pub fn conclusion(comparison: &Comparison) -> String {
    let Comparison {
        honest_key, false_key, ..
    } = comparison;
    let p = &false_key.p;
    // No composite below 2⁶⁴ passes Baillie–PSW.
    if !comparison.is_composite && p.bits() <= 64 {
        return format!("{p} is a real prime, so its key works.");
    }
    if !comparison.is_composite {
        return format!("{p} passes the ?{{baillie-psw|Baillie–PSW test}}, so it is almost certainly a real prime.");
    }
    let history = if comparison.base_two_passes_miller_rabin {
        "passes ?{miller-rabin|Miller–Rabin} with base 2, but is composite"
    } else if comparison.base_two_passes_fermat {
        "passes ?{fermat-test|Fermat’s test} with base 2, but is composite"
    } else {
        "is composite"
    };
    let messages = TryImpostor::MESSAGES;
    let failed = failures(false_key);
    if failed > 0 {
        let verb = if failed == 1 { "fails" } else { "fail" };
        return format!("{p} {history}. With it, {failed} of {messages} messages {verb} to ?{{encrypt|decrypt}}.");
    }
    let loss = if honest_key.factoring.is_none() && false_key.factoring.is_some() {
        "but an attacker finds the factors of its N, and not those of the correct key"
    } else {
        "so nothing looks wrong"
    };
    format!("{p} {history}. Every message tried still ?{{encrypt|decrypts}}, {loss}.")
}

pub fn reason(comparison: &Comparison) -> &'static str {
    if !comparison.is_composite {
        "Type a composite to see what goes wrong."
    } else if failures(&comparison.false_key) > 0 {
        "Decryption uses ?{fermat-theorem|Fermat’s little theorem}: M^{p−1} ?{mod} p is 1 if p is a prime that does \
         not divide M. For a composite p this can be false, and then the message M can decrypt to a different number."
    } else if comparison.is_carmichael {
        "This p is a ?{carmichael|Carmichael number}: it passes Fermat’s test like a prime, so the key works. But it \
         has at least three prime factors. So N has a factor far smaller than p, and small factors are easier to \
         find."
    } else if comparison.works_with_any_q {
        "This p is not a ?{carmichael|Carmichael number}, but M^{2(p−1)} ?{mod} p is 1 for every M ?{coprime} to p. \
         That is enough, because q − 1 is even. So with d calculated from φ, as it is here, its key works with \
         every odd prime q that does not divide p."
    } else {
        "Decryption needs M^{e × d} ?{mod} p to be M again. For this p, that depends on the other prime, q. These \
         messages came back with the q that this page chose, but another q may give a key that fails."
    }
}

/// Nobody would use a key that loses messages, so its safety does not matter.
fn is_worth_attacking(comparison: &Comparison) -> bool {
    failures(&comparison.false_key) == 0
}

fn method(comparison: &Comparison) -> String {
    let mut method = format!(
        "Both keys use the same real prime q, and each is tried on {} random messages.",
        TryImpostor::MESSAGES
    );
    if is_worth_attacking(comparison) {
        method += &format!(
            " An attacker then searches for the ?{{factor|factors}} of each N, for up to {} steps of a method called \
             Pollard’s rho.",
            count(comparison.step_limit)
        );
        if comparison.honest_key.factoring.is_some() {
            method += " These primes are so short that even the correct key is broken. Real primes are far longer.";
        }
    }
    method
}

/// A slide leaves out N and its factors, which can be long.
fn table(comparison: &Comparison, is_slide: bool) -> Table {
    let other = if comparison.is_composite {
        "With a composite"
    } else {
        "With your number"
    };
    let mut table = Table::new(&["", "With a real prime", other]);
    let mut row = |title: &str, cell: &dyn Fn(&Trial) -> String| {
        table.push([title.into(), cell(&comparison.honest_key), cell(&comparison.false_key)]);
    };
    let written = if is_slide { short_with_size } else { BigUint::to_string };
    row("p", &|trial| written(&trial.p));
    if !is_slide {
        row("N", &|trial| written(&trial.modulus));
    }
    if !is_worth_attacking(comparison) {
        let title = format!("Message {} comes back as", TryImpostor::EXAMPLE);
        row(&title, &|trial| format!("*{{{}}}", written(&trial.example)));
    }
    row("Messages that fail", &|trial| {
        format!("*{{{}}} of {}", failures(trial), TryImpostor::MESSAGES)
    });
    if is_worth_attacking(comparison) {
        row("Factors of N", &|trial| match &trial.factoring {
            Some(factoring) if is_slide => format!("*{{found}} {}", how_soon(factoring)),
            Some(factoring) => format!("{}, found {}", product(&factoring.factors), how_soon(factoring)),
            None => format!("*{{not found}} in {} steps", count(comparison.step_limit)),
        });
    }
    table
}

fn failures(trial: &Trial) -> u32 {
    TryImpostor::MESSAGES - trial.decrypted
}

fn how_soon(Factoring { steps, .. }: &Factoring) -> String {
    match (steps + 500) / 1000 {
        0 => "immediately".into(),
        thousands => format!("in about {} steps", count(1000 * thousands)),
    }
}
