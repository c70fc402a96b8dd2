//! Signing a text, and an authority's signature on a key.

use yew::prelude::*;

use super::key::Worked;
use super::notation::{power, short};
use crate::jobs::rsa::{Signature, Uses};
use crate::math::BigUint;
use crate::math::rsa::Key;
use crate::ui::components::{Actor, Checkbox, Exchange, Fold, Prose, TextInput, rich};
use crate::ui::link::states::RsaState;
use crate::ui::text::excerpt;

pub fn signing_section(worked: &Worked, state: &RsaState) -> Html {
    let signature = &worked.uses.signature;
    // The lead says what the warning would.
    let exchange = Exchange {
        warning: None,
        ..signing(worked)
    };
    html! {
        <>
            <div class="inputs">{signing_fields(state)}</div>
            <p class="lead" data-signature={decision(signature.fits_other())}>{rich(signing_outcome(worked))}</p>
            {exchange.picture()}
            <Fold title="Show calculation">
                <Prose text={how_it_is_signed(signature)} />
                <Prose text={how_it_is_checked(signature)} />
            </Fold>
        </>
    }
}

fn signed_field(state: &RsaState) -> Html {
    let on_edit = RsaState::editor(|state, words| state.signed = words);
    html!(<TextInput label="signed" value={state.signed.clone()} {on_edit} />)
}

fn received_field(state: &RsaState) -> Html {
    let on_edit = RsaState::editor(|state, words| state.received = Some(words));
    html!(<TextInput label="received" value={state.as_received().clone()} {on_edit} />)
}

pub fn signing_fields(state: &RsaState) -> Html {
    Html::from_iter([signed_field(state), received_field(state)])
}

pub fn signing(worked: &Worked) -> Exchange {
    let Worked { inputs, uses } = worked;
    let Key { modulus, e, d, .. } = &uses.key;
    let Signature {
        hash,
        signature,
        opened,
        other_hash,
    } = &uses.signature;
    let relation = if opened == other_hash { "=" } else { "≠" };
    let is_accepted = uses.signature.fits_other();
    let steps = vec![
        Actor::Left
            .step("Alice signs the ?{hash} of her text with her private d. The text is")
            .quoting(excerpt(&inputs.signed))
            .showing(format!("hash = {}", short(hash)))
            .showing(power(hash, d, modulus, signature))
            .sending(format!("the text, S = {}", short(signature))),
        Actor::Right
            .step("Bob opens the signature S with Alice’s public e.")
            .showing(power(signature, e, modulus, opened)),
        Actor::Right
            .step("He compares that with the hash of the text that he received,")
            .quoting(excerpt(&inputs.received))
            .showing(format!(
                "{} {relation} {}: *{{{}}}",
                short(opened),
                short(other_hash),
                decision(is_accepted)
            ))
            .failing_if(!is_accepted),
        Actor::Listener.step("Eve sees the text and S: a signature hides nothing. She is not sent d."),
    ];
    let is_as_expected = opened == hash && (inputs.signed == inputs.received) == is_accepted;
    Exchange {
        claim: "One key makes a ?{signature}, and the other checks it.".into(),
        left: "Alice",
        right: "Bob",
        steps,
        warning: (!is_as_expected).then(|| signing_outcome(worked).into()),
    }
}

fn how_it_is_signed(Signature { hash, signature, .. }: &Signature) -> String {
    format!(
        "Alice turns the text into a number, its ?{{hash}}: {hash} (SHA-256, ?{{mod}} N). The ?{{signature}} \
         uses the private d: {hash}^{{d}} mod N = *{{{signature}}}."
    )
}

fn how_it_is_checked(signed: &Signature) -> String {
    format!(
        "Bob uses the public e: {}^{{e}} mod N = {}. This must equal the hash of the received text, which \
         is {}.",
        signed.signature, signed.opened, signed.other_hash
    )
}

pub fn signing_outcome(Worked { inputs, uses }: &Worked) -> &'static str {
    let signature = &uses.signature;
    let is_altered = inputs.signed != inputs.received;
    let key_works = signature.opened == signature.hash;
    if signature.fits_other() {
        if !is_altered {
            "*{Accepted:} the ?{signature} fits the text. Now change the received text."
        } else if key_works {
            "*{Accepted, wrongly:} N is so small that the two texts have the same hash."
        } else {
            "*{Accepted, wrongly:} the key does not work, and by chance its result is the hash of the changed text."
        }
    } else if !is_altered {
        "*{Rejected,} although the text was not changed: the key does not work."
    } else if key_works {
        "*{Rejected:} the text was changed."
    } else {
        "*{Rejected.} The text was changed, but this key does not work, and would reject the signed text too."
    }
}

pub fn certifying_section(worked: &Worked, state: &RsaState) -> Html {
    let uses = &worked.uses;
    let opened = &uses.certificate.opened;
    let Shown {
        key: shown_key,
        hash: shown_hash,
    } = Shown::of(uses, state.forged);
    let check = format!(
        "The authority’s public key turns the certificate into {opened}. This must equal the ?{{hash}} of the name \
         and the key with N = {shown_key}, which is {shown_hash}."
    );
    let is_accepted = opened == shown_hash;
    let outcome = if is_accepted {
        "*{Accepted:} the authority signed this name with this key."
    } else {
        "*{Rejected:} the authority never signed that key."
    };
    html! {
        <>
            <div class="inputs">{certifying_fields(state)}</div>
            <p class="lead" data-certificate={decision(is_accepted)}>{rich(outcome)}</p>
            {certifying(worked, state.forged).picture()}
            <Fold title="Show calculation">
                <Prose text={how_it_is_certified(uses)} />
                <Prose text={check} />
            </Fold>
        </>
    }
}

/// The key that is shown with a certificate, and the hash of that key with the name.
struct Shown<'a> {
    key: &'a BigUint,
    hash: &'a BigUint,
}

impl<'a> Shown<'a> {
    fn of(uses: &'a Uses, is_forged: bool) -> Self {
        if is_forged {
            Self {
                key: &uses.forged_modulus,
                hash: &uses.certificate.other_hash,
            }
        } else {
            Self {
                key: &uses.key.modulus,
                hash: &uses.certificate.hash,
            }
        }
    }
}

fn name_field(state: &RsaState) -> Html {
    let on_edit = RsaState::editor(|state, name| state.name = name);
    html!(<TextInput label="name" value={state.name.clone()} {on_edit} />)
}

fn forgery_switch(state: &RsaState) -> Html {
    let on_toggle = RsaState::editor(|state, is_on| state.forged = is_on);
    html!(<Checkbox label="an attacker replaces the key" checked={state.forged} {on_toggle} />)
}

pub fn certifying_fields(state: &RsaState) -> Html {
    Html::from_iter([name_field(state), forgery_switch(state)])
}

pub fn certifying(Worked { inputs, uses }: &Worked, is_forged: bool) -> Exchange {
    let Signature { signature, opened, .. } = &uses.certificate;
    let Shown { key, hash } = Shown::of(uses, is_forged);
    let modulus = short(&uses.key.modulus);
    let is_accepted = opened == hash;
    let relation = if is_accepted { "=" } else { "≠" };
    let owner = Actor::Left
        .step("The owner has a ?{key-certificate|certificate}: an authority’s signature on the key and the name")
        .quoting(excerpt(&inputs.name))
        .showing(format!("N = {modulus}"))
        .showing(format!("certificate = *{{{signature}}}"));
    let message = format!("name, certificate, N = {}", short(key));
    let mut steps = if is_forged {
        let forger = Actor::Between.step("Eve stops the owner’s message, and puts in her own key.");
        vec![owner, forger.sending(message)]
    } else {
        vec![owner.sending(message)]
    };
    steps.extend([
        Actor::Right
            .step("Bob opens the certificate with the authority’s public key.")
            .showing(format!("{signature} → *{{{opened}}}")),
        Actor::Right
            .step("He compares that with the ?{hash} of the name and key that he received.")
            .showing(format!("{opened} {relation} {hash}: *{{{}}}", decision(is_accepted)))
            .failing_if(!is_accepted),
        Actor::Listener.step("Eve sees the name, the key and the certificate, but not the authority’s private key."),
    ]);
    Exchange {
        claim: "A ?{key-certificate|certificate} from a trusted authority shows who owns a key.".into(),
        left: "The key’s owner",
        right: "Bob",
        steps,
        warning: None,
    }
}

fn how_it_is_certified(uses: &Uses) -> String {
    format!(
        "Everyone trusts one authority, and knows its ?{{public-key|public key}} (here its N is {}). It signs the \
         owner’s name together with N and e. That ?{{signature}}, *{{{}}}, is the ?{{key-certificate|certificate}}.",
        uses.authority, uses.certificate.signature
    )
}

fn decision(is_accepted: bool) -> &'static str {
    if is_accepted { "accepted" } else { "rejected" }
}
