//! The page as slides. The clicker shows the first four sections step by step, and two examples of the fifth.

use std::rc::Rc;

use yew::prelude::*;

use super::impostor::{EASY_TO_BREAK, Impostor};
use super::key::{NoKey, Refused, Worked};
use super::{CAUTION, encryption, key, other_uses, sections, signatures};
use crate::ui::clicker::{use_neighbours, use_reveal};
use crate::ui::components::Note;
use crate::ui::link::states::{RsaSection, RsaState};
use crate::ui::link::{Link, LinkState, Spelling, use_link, use_link_state};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The last good key, and what was done with it.
    pub worked: Option<Rc<Worked>>,
    pub refused: Option<Refused>,
    pub is_running: bool,
    pub key_fields: Html,
    pub message_field: Html,
}

#[component]
pub fn RsaSlide(props: &Props) -> Html {
    let link = use_link();
    let state = use_link_state::<RsaState>();
    let section = state.section_on_show();
    let exchange = props.worked.as_deref().and_then(|worked| match section {
        RsaSection::Keys => Some(key::exchange(worked)),
        RsaSection::Encryption => Some(encryption::exchange(worked)),
        RsaSection::Signature => Some(signatures::signing(worked)),
        RsaSection::Certificate => Some(signatures::certifying(worked, state.forged)),
        RsaSection::Impostor | RsaSection::OtherUses => None,
    });
    let steps = exchange.as_ref().map_or(1, |exchange| exchange.steps.len());
    let shown = use_reveal((!props.is_running).then_some(steps));
    use_neighbours(previous_slide(&state, &link), Some(next_slide(&state, &link)));

    let own_fields = match section {
        RsaSection::Keys => Html::default(),
        RsaSection::Encryption => props.message_field.clone(),
        RsaSection::Signature => signatures::signing_fields(&state),
        RsaSection::Certificate => signatures::certifying_fields(&state),
        RsaSection::Impostor => return html!(<Impostor />),
        RsaSection::OtherUses => return other_uses::slide(&state),
    };
    let refusal = props.refused.clone().map(|refused| html!(<NoKey {refused} />));
    let slide = exchange.map(|exchange| exchange.slide("RSA", shown, Html::default(), html!(<Note text={CAUTION} />)));
    html! {
        <>
            <div class="inputs keys">
                {refusal.clone().filter(|_| slide.is_some())}
                {props.key_fields.clone()}
                {own_fields}
            </div>
            {slide.or(refusal)}
        </>
    }
}

fn next_slide(state: &RsaState, here: &Link) -> Link {
    match state.section_on_show() {
        RsaSection::Impostor if state.impostor.is_none() => with_impostor(here, Spelling::of(EASY_TO_BREAK)),
        section => sections::next_link(section, here),
    }
}

fn previous_slide(state: &RsaState, here: &Link) -> Option<Link> {
    match state.section_on_show() {
        RsaSection::Impostor if state.impostor == Spelling::of(EASY_TO_BREAK) => Some(with_impostor(here, None)),
        section => sections::previous_link(section, here),
    }
}

fn with_impostor(here: &Link, impostor: Option<Spelling>) -> Link {
    RsaState::amend(here, |state| {
        state.section = Some(RsaSection::Impostor);
        state.impostor = impostor;
    })
}
