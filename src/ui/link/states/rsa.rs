//! `#/rsa`

use yew::Callback;

use crate::ui::link::state::link_state;
use crate::ui::link::value::choices;
use crate::ui::link::{Count, Link, LinkState, PageState, Spelling, Words};

/// The value of a slider among the other uses of a prime modulus.
pub type Setting = Count<1, 12>;

link_state! {
    pub struct RsaState at "rsa" {
        p: Option<Spelling>,
        q: Option<Spelling>,
        e: Option<Spelling>,
        m: Option<Spelling>,
        text: Words = Words("Hi!".into()),
        signed: Words = Words("Pay Bob 10".into()),
        /// `None` while it is the same as what was signed.
        received: Option<Words>,
        name: Words = Words("Alice".into()),
        forged: bool,
        impostor: Option<Spelling>,
        stride: Setting = Setting::new(4),
        multiplier: Setting = Setting::new(3),
        section: Option<RsaSection>,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RsaSection {
    Keys = 1,
    Encryption,
    Signature,
    Certificate,
    Impostor,
    OtherUses,
}

choices!(RsaSection {
    Keys = "1",
    Encryption = "2",
    Signature = "3",
    Certificate = "4",
    Impostor = "5",
    OtherUses = "6",
});

impl RsaSection {
    pub fn number(self) -> u64 {
        self as u64
    }

    /// To its default example.
    pub fn link(self) -> Link {
        let state = RsaState {
            section: Some(self),
            ..RsaState::default()
        };
        state.link()
    }
}

impl RsaState {
    /// A link that names no section opens the first one whose own inputs it gives.
    pub fn section_on_show(&self) -> RsaSection {
        let usual = Self::default();
        if let Some(section) = self.section {
            section
        } else if self.m.is_some() || self.text != usual.text {
            RsaSection::Encryption
        } else if self.signed != usual.signed || self.received.is_some() {
            RsaSection::Signature
        } else if self.name != usual.name || self.forged {
            RsaSection::Certificate
        } else if self.impostor.is_some() {
            RsaSection::Impostor
        } else if self.stride != usual.stride || self.multiplier != usual.multiplier {
            RsaSection::OtherUses
        } else {
            RsaSection::Keys
        }
    }

    /// Like `setter`, but stays in the section on show even if the change puts its inputs back to their defaults.
    pub fn editor<T>(change: impl Fn(&mut Self, T) + 'static) -> Callback<T> {
        Self::setter(move |state, value| {
            state.section = Some(state.section_on_show());
            change(state, value);
        })
    }

    /// The text that the signature is checked against.
    pub fn as_received(&self) -> &Words {
        self.received.as_ref().unwrap_or(&self.signed)
    }
}
