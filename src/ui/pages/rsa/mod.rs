//! RSA: what the primes are for.

mod encryption;
mod impostor;
mod key;
mod notation;
mod other_uses;
mod sections;
mod signatures;
mod slide;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use yew::prelude::*;

use self::impostor::Impostor;
use self::key::{NoKey, Refused, Worked};
use self::slide::RsaSlide;
use super::Page;
use crate::jobs::rsa::{MakePrimes, Primes, USUAL_EXPONENT, UseKeys};
use crate::ui::browser::fresh_seed;
use crate::ui::components::{
    Button, DescribedField, Menu, Note, PRIMES_TITLE, PrimesTabs, Prose, Spec, bind, use_field,
};
use crate::ui::link::states::{RsaSection, RsaState};
use crate::ui::link::{LinkState, Spelling, use_frame, use_link, use_link_state};
use crate::ui::scroll::use_scroll_to;
use crate::ui::work::{Failure, Publisher, StatusBar, use_work};

pub const PAGE: Page =
    Page::of::<RsaState>(PRIMES_TITLE, || html!(<RsaPage />)).with_parts(|link| names_a_section(&RsaState::read(link)));

const INTRODUCTION: &str = "?{rsa|RSA} turns two ?{prime|primes} into keys for secret messages and signatures.";

const CAUTION: &str = "This RSA is for teaching. Real keys are far larger, and real RSA adds more steps for safety.";

const MODULUS_LENGTHS: [u64; 4] = [32, 128, 512, 2048];

#[component]
fn RsaPage() -> Html {
    let state = use_link_state::<RsaState>();
    let link = use_link();
    let current = state.section_on_show();
    use_scroll_to(names_a_section(&state).then(|| sections::LIST_ID.into()));
    let p = use_field(Spec::number("p", "61"), bind(|state: &mut RsaState| &mut state.p));
    let q = use_field(Spec::number("q", "53"), bind(|state: &mut RsaState| &mut state.q));
    let e = use_field(
        Spec::number("e", "17").of_length(0, 2048),
        bind(|state: &mut RsaState| &mut state.e),
    );
    let message = use_field(
        Spec::number("m", "65").labelled("number M"),
        bind(|state: &mut RsaState| &mut state.m),
    );
    let inputs = UseKeys {
        p: p.number().clone(),
        q: q.number().clone(),
        e: e.number().clone(),
        number: message.number().clone(),
        text: state.text.0.clone(),
        signed: state.signed.0.clone(),
        received: state.as_received().0.clone(),
        name: state.name.0.clone(),
    };
    let work = use_work(inputs, calculate);

    // A faulty key is explained beside the fields, and the last good one stays on show.
    let last_good = use_mut_ref(|| None);
    if let Some(Ok(worked)) = work.value.as_deref() {
        last_good.replace(Some(worked.clone()));
    }
    let worked = last_good.borrow().clone();

    let wanted_primes = use_state(|| None);
    let generating = use_work((*wanted_primes).clone(), put_primes_in_link);
    let generate = |modulus_bits: u64| {
        let wanted_primes = wanted_primes.setter();
        move |()| {
            let seed = fresh_seed();
            wanted_primes.set(Some(MakePrimes { modulus_bits, seed }));
        }
    };
    let key_fields = html! {
        <>
            <DescribedField words="Prime" field={p} />
            <DescribedField words="Prime" field={q} />
            <DescribedField words="Exponent" field={e} />
            <Menu class="leftward" label="Generate primes">
                for bits in MODULUS_LENGTHS {
                    <Button label={format!("For a key of {bits} bits")} on_press={generate(bits)} />
                }
            </Menu>
        </>
    };
    let message_field = html!(<DescribedField words="Message:" field={message} />);
    if use_frame().is_slide() {
        return html! {
            <>
                <StatusBar status={generating.status} doing="Generating primes" />
                <StatusBar status={work.status.clone()} doing="Calculating" />
                <RsaSlide
                    {worked}
                    refused={work.value.as_deref().and_then(|outcome| outcome.clone().err())}
                    is_running={work.status.is_running()}
                    {key_fields}
                    {message_field}
                />
            </>
        };
    }
    let uses_the_key = !matches!(current, RsaSection::Impostor | RsaSection::OtherUses);
    let frame = |section, contents| sections::frame(section, current, contents);
    html! {
        <>
            <div class="inputs">
                <Prose text={INTRODUCTION} />
                <PrimesTabs />
            </div>
            {sections::list(current, &link)}
            <div class="inputs keys" hidden={!uses_the_key}>
                {key_fields}
                if let Some(Err(refused)) = work.value.as_deref() {
                    <NoKey refused={refused.clone()} />
                }
            </div>
            <StatusBar status={generating.status} doing="Generating primes" />
            <StatusBar status={work.status.clone()} doing="Calculating" />
            if let Some(worked) = worked {
                {frame(RsaSection::Keys, key::section(&worked))}
                {frame(RsaSection::Encryption, encryption::section(&worked, &state, message_field))}
                {frame(RsaSection::Signature, signatures::signing_section(&worked, &state))}
                {frame(RsaSection::Certificate, signatures::certifying_section(&worked, &state))}
            }
            if work.value.is_some() {
                {frame(RsaSection::Impostor, html!(<Impostor />))}
                {frame(RsaSection::OtherUses, other_uses::section(&state))}
            }
            <div class="row">
                {sections::next_button(current, &link)}
                if current != RsaSection::OtherUses {
                    <Note text={CAUTION} />
                }
            </div>
        </>
    }
}

fn names_a_section(state: &RsaState) -> bool {
    state.section.is_some() || state.section_on_show() != RsaSection::Keys
}

async fn calculate(inputs: UseKeys, publisher: Publisher<Result<Rc<Worked>, Refused>>) -> Result<(), Failure> {
    let outcome = match publisher.run(&inputs, |()| {}).await? {
        Ok(uses) => Ok(Rc::new(Worked { inputs, uses })),
        Err(fault) => Err(Refused { inputs, fault }),
    };
    publisher.publish(outcome);
    Ok(())
}

async fn put_primes_in_link(wanted: Option<MakePrimes>, publisher: Publisher<()>) -> Result<(), Failure> {
    if let Some(job) = wanted {
        let Primes { p, q } = publisher.run(&job, |()| {}).await?;
        RsaState::update(|state| {
            state.p = Spelling::of(p);
            state.q = Spelling::of(q);
            state.e = Spelling::of(USUAL_EXPONENT);
        });
    }
    Ok(())
}
