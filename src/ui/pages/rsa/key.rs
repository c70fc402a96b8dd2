//! The key that p, q and e make, or why they make none.

use num_integer::Integer;
use yew::prelude::*;

use super::notation::{short, short_with_size};
use crate::jobs::rsa::{UseKeys, Uses};
use crate::math::BigUint;
use crate::math::rsa::{Key, KeyFault, MAX_MODULUS_BITS};
use crate::ui::components::{Actor, Button, Exchange, Fold, Objection, Prose, rich};
use crate::ui::link::states::RsaState;
use crate::ui::link::{LinkState, Spelling};
use crate::ui::text::{count, listed};

const USELESS_EXPONENT: &str = "This key hides nothing: every message encrypts to itself, because p − 1 and q − 1 \
                                both divide e − 1. Choose another e.";

const WHY_BOTH_WORK: &str = "For a prime p, ?{fermat-theorem|Fermat’s little theorem} says that adding p − 1 to a \
                             positive exponent does not change a power mod p. The same is true of a prime q. So if \
                             e × d − 1 is a multiple of both p − 1 and q − 1, then M^{e × d} mod N is M again. Both \
                             φ and λ are such multiples, and λ is the smallest. The RSA standard uses λ.";

/// A finished calculation. The fields may be a moment ahead of its inputs.
#[derive(PartialEq)]
pub struct Worked {
    pub inputs: UseKeys,
    pub uses: Uses,
}

pub fn section(worked: &Worked) -> Html {
    let key = &worked.uses.key;
    html! {
        <>
            <p class="lead" data-d={key.d.to_string()} data-lambda-d={key.lambda_d.to_string()}>
                {rich(&both_keys(key))}
            </p>
            {exchange(worked).picture()}
            <Fold title="Why d works, with φ or with λ">
                <Prose text={derivation(&worked.inputs, key)} />
                <Prose text={WHY_BOTH_WORK} />
            </Fold>
        </>
    }
}

pub fn exchange(worked: &Worked) -> Exchange {
    let UseKeys { p, q, .. } = &worked.inputs;
    let key = &worked.uses.key;
    let [p_less_one, q_less_one] = [p, q].map(|prime| short(&(prime - 1u8)));
    let [p, q, modulus, e] = [p, q, &key.modulus, &key.e].map(short);
    let [totient, d] = [&key.totient, &key.d].map(short);
    let steps = vec![
        Actor::Left
            .step(format!("Alice multiplies her secret p and q, and chooses e = {e}."))
            .showing(format!("N = {p} × {q} = *{{{}}}", short_with_size(&key.modulus)))
            .sending(format!("N = {modulus}, e = {e}")),
        Actor::Left
            .step("She takes ?{phi|φ} = (p − 1) × (q − 1). Her private key is the d for which (e × d) ?{mod} φ = 1.")
            .showing(format!("φ = {p_less_one} × {q_less_one} = {totient}"))
            .showing(format!("({e} × {d}) mod {totient} = 1"))
            .showing(format!("d = *{{{d}}}")),
        Actor::Listener.step("Eve, a spy, sees N and e. If she finds p and q from N, she can calculate d too."),
    ];
    Exchange {
        claim: format!("{p} and {q} make a ?{{public-key|public key}} and a private key."),
        left: "Alice",
        right: "Bob",
        steps,
        warning: flaw(worked),
    }
}

/// What is wrong with the key, if anything is.
pub fn flaw(worked: &Worked) -> Option<String> {
    let composites = &worked.uses.composites;
    if composites.is_empty() {
        changes_no_message(worked).then(|| USELESS_EXPONENT.into())
    } else {
        Some(caution(composites))
    }
}

/// For primes p and q, Mᵉ ≡ M for every M exactly when p − 1 and q − 1 both divide e − 1.
fn changes_no_message(Worked { inputs, uses }: &Worked) -> bool {
    let UseKeys { p, q, e, .. } = inputs;
    let is_fixed_modulo = |prime: &BigUint| (e - 1u8).is_multiple_of(&(prime - 1u8));
    uses.composites.is_empty() && is_fixed_modulo(p) && is_fixed_modulo(q)
}

fn caution(composites: &[BigUint]) -> String {
    let written: Vec<String> = composites.iter().map(BigUint::to_string).collect();
    let verb = if composites.len() == 1 { "is" } else { "are" };
    format!(
        "{} {verb} ?{{composite}}, so this is not a correct RSA key. It may still work for some messages, or \
         even for all. Section 5 shows what can go wrong.",
        listed(&written)
    )
}

fn both_keys(Key { modulus, e, d, .. }: &Key) -> String {
    format!(
        "The ?{{public-key|public key}} is N = *{{{modulus}}} with e = *{{{e}}}. The ?{{public-key|private key}} is \
         d\u{a0}=\u{a0}*{{{d}}}."
    )
}

fn derivation(UseKeys { p, q, .. }: &UseKeys, key: &Key) -> String {
    let Key {
        modulus,
        totient,
        e,
        d,
        lambda,
        lambda_d,
    } = key;
    format!(
        "N is {p} × {q} = {modulus}. With φ = (p − 1) × (q − 1) = {totient}, the private key is {d}, because \
         ({e} × {d}) ?{{mod}} {totient} = 1. With ?{{lambda|λ}} = ?{{lcm}}(p − 1, q − 1) = {lambda} in place of φ, \
         it is {lambda_d}, because ({e} × {lambda_d}) mod {lambda} = 1."
    )
}

/// Inputs that make no key.
#[derive(Clone, PartialEq)]
pub struct Refused {
    pub inputs: UseKeys,
    pub fault: KeyFault,
}

#[derive(PartialEq, Properties)]
pub struct NoKeyProps {
    pub refused: Refused,
}

#[component]
pub fn NoKey(NoKeyProps { refused }: &NoKeyProps) -> Html {
    let set_e = |e: BigUint| RsaState::setter(move |state, ()| state.e = Spelling::of(&e));
    html! {
        <div class="row">
            <Objection text={explain(refused)} />
            if let KeyFault::SharedFactor { next_usable, .. } = &refused.fault {
                <Button label="Use the next e that works" on_press={set_e(next_usable.clone())} />
            }
        </div>
    }
}

fn explain(Refused { inputs, fault }: &Refused) -> String {
    let UseKeys { p, e, .. } = inputs;
    match fault {
        KeyFault::BelowTwo => "p and q must both be primes, and 0 and 1 are not.".into(),
        KeyFault::ExponentBelowTwo => {
            "e must be at least 2: with e = 1 the message would be sent as it is, and with e = 0 it would be lost."
                .into()
        }
        KeyFault::EqualPrimes => format!(
            "p and q must differ. Anyone could find p from N = {p}^{{2}} by taking a square root, and the rule for \
             finding d would not work."
        ),
        KeyFault::ModulusTooLong { bits } => format!(
            "N = p × q would have {} ?{{bit|bits}}, and the limit here is {}.",
            count(bits),
            count(MAX_MODULUS_BITS)
        ),
        KeyFault::SharedFactor { totient, factor, .. } => format!(
            "e = {e} shares the ?{{factor}} {factor} with (p − 1) × (q − 1) = {totient}, so no d makes (e × d) mod \
             {totient} = 1. If p and q are prime, two different messages would encrypt to the same number."
        ),
    }
}
