//! What primes are for: a list of uses, and one screen for each system but RSA, which has a page of its own.

mod ecdsa;
mod elgamal;
mod figure;
mod paillier;
mod screen;

use yew::prelude::*;

use self::ecdsa::EcdsaScreen;
use self::elgamal::ElGamalScreen;
use self::paillier::PaillierScreen;
use super::Page;
use crate::ui::components::{Anchor, Lead, Note, PRIMES_TITLE, Slide, rich};
use crate::ui::link::states::{GenerateState, RsaSection, RsaState, System, UsesState};
use crate::ui::link::{Choice, Link, LinkState, PageState, router, use_frame, use_link_state};

pub const PAGE: Page = Page::of::<UsesState>(PRIMES_TITLE, || html!(<UsesPage />));

const CLAIM: &str = "Large ?{prime|primes} keep messages secret, and show who wrote them.";
const CAUTION: &str = "The examples use small numbers, for teaching. Real keys are far larger.";

#[component]
fn UsesPage() -> Html {
    let is_slide = use_frame().is_slide();
    let system = use_link_state::<UsesState>().system;
    use_effect(move || {
        if system == Some(System::Rsa) {
            router::update(as_rsa_link);
        }
    });
    match system {
        Some(System::Rsa) => html!(<div aria-busy="true" />),
        Some(System::ElGamal) => html!(<ElGamalScreen />),
        Some(System::Paillier) => html!(<PaillierScreen />),
        Some(System::Ecdsa) => html!(<EcdsaScreen />),
        None if is_slide => html!(<Slide claim={CLAIM}>{list_of_uses()}</Slide>),
        None => html! {
            <>
                <Lead text={CLAIM} />
                {list_of_uses()}
                <Note text={CAUTION} />
            </>
        },
    }
}

/// `system=rsa` is another spelling of `#/rsa`, and takes its parameters.
fn as_rsa_link(link: Link) -> Link {
    if UsesState::read(&link).system != Some(System::Rsa) {
        return link;
    }
    let mut link = UsesState::amend(&link, |state| state.system = None);
    link.page = RsaState::ROUTE.into();
    link
}

fn list_of_uses() -> Html {
    let entry = |to: Link, label: &'static str, purpose: &str| {
        html! {
            <li>
                <Anchor class="button" {to} {label} />
                <p>{rich(purpose)}</p>
            </li>
        }
    };
    html! {
        <ul class="uses">
            {entry(GenerateState::default().link(), "Generate a prime", "Test random numbers until one passes.")}
            {for System::ALL.iter().map(|&system| entry(system.link(), system.title(), purpose(system)))}
            {entry(RsaSection::Impostor.link(), "A false prime", "See what a ?{composite} does to an RSA key.")}
        </ul>
    }
}

fn purpose(system: System) -> &'static str {
    match system {
        System::Rsa => "Send a secret message, or sign a text. The key is made from two secret primes.",
        System::ElGamal => "Send a secret message, with one prime that everyone knows.",
        System::Paillier => "Count votes without opening any ballot.",
        System::Ecdsa => "Sign a text with the points of a curve, as many web sites do.",
    }
}
