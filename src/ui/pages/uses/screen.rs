//! What the three systems share: the prime and its switch, the layout, and the way to the next screen.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::CAUTION;
use super::figure::CurveFigure;
use crate::math::uses::factoring::Factoring;
use crate::ui::clicker::{use_neighbours, use_reveal};
use crate::ui::components::{
    Anchor, Checkbox, DescribedField, Exchange, Field, Fold, Lead, Note, Objection, PrimesTabs, Prose, Spec, bind,
    use_field,
};
use crate::ui::link::states::{FrameState, RsaSection, System, UsesState};
use crate::ui::link::{Choice, Count, Link, LinkState, PageState, Spelling, use_frame, use_link, use_link_state};

/// The number in p's place.
pub struct Modulus {
    field: Field,
    pub is_composite: bool,
}

/// Each spec gives a default and a range.
#[hook]
pub fn use_modulus(prime: Spec, composite: Spec) -> Modulus {
    let is_composite = use_link_state::<UsesState>().composite;
    let prime = use_field(prime, bind(|state: &mut UsesState| &mut state.p));
    let composite = use_field(
        composite.labelled("p"),
        bind(|state: &mut UsesState| &mut state.impostor),
    );
    Modulus {
        field: if is_composite { composite } else { prime },
        is_composite,
    }
}

/// A field that is kept at `place` in the link.
#[hook]
pub fn use_number(spec: Spec, place: fn(&mut UsesState) -> &mut Option<Spelling>) -> Field {
    use_field(spec, bind(place))
}

impl Modulus {
    /// Refuses a number that is not of the kind that the switch asks for.
    pub fn value(&self) -> Result<u64, String> {
        let p = self.field.count();
        match (Factoring::of(p).is_prime(), self.is_composite) {
            (true, true) => Err(format!(
                "{p} is prime. Type a ?{{composite}}, or turn off “use a composite”."
            )),
            (false, false) => Err(format!(
                "{} is not prime. Type a ?{{prime}}, or turn on “use a composite”.",
                factored(p)
            )),
            _ => Ok(p),
        }
    }

    pub fn field(&self) -> Html {
        described(if self.is_composite { "Composite" } else { "Prime" }, &self.field)
    }
}

pub fn described(words: &'static str, field: &Field) -> Html {
    html!(<DescribedField {words} field={field.clone()} />)
}

/// "35 = 5 × 7".
pub fn factored(composite: u64) -> String {
    format!("{composite} = {}", joined(&Factoring::of(composite).primes, " × "))
}

pub fn joined(numbers: &[u64], separator: &str) -> String {
    let written: Vec<String> = numbers.iter().map(u64::to_string).collect();
    written.join(separator)
}

/// What happened with the reader's numbers.
#[derive(PartialEq)]
pub struct Story {
    pub exchange: Exchange,
    /// It stands beside the exchange.
    pub figure: Option<CurveFigure>,
    /// For scripts, in `data-result`.
    pub result: String,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub system: System,
    /// Markup, like the `explanation`'s paragraphs and the refusal.
    pub introduction: &'static str,
    pub explanation: &'static [&'static str],
    pub story: Result<Rc<Story>, String>,
    /// The fields.
    pub children: Html,
}

/// The last part of a screen that has been drawn.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Introduction,
    Fields,
    Exchange,
    Figure,
}

/// The browser compiles each function when it first runs, so drawing a whole new screen in one task would stall it.
#[hook]
fn use_stage() -> Stage {
    let stage = use_state_eq(|| Stage::Introduction);
    let setter = stage.setter();
    use_effect_with(*stage, |&stage| {
        let next = match stage {
            Stage::Introduction => Stage::Fields,
            Stage::Fields => Stage::Exchange,
            Stage::Exchange | Stage::Figure => Stage::Figure,
        };
        let timer = Timeout::new(0, move || setter.set(next));
        || drop(timer)
    });
    *stage
}

#[component]
pub fn Screen(props: &Props) -> Html {
    let link = use_link();
    let is_slide = use_frame().is_slide();
    let is_composite = UsesState::read(&link).composite;
    let stage = use_stage();
    let is_whole = stage == Stage::Figure;
    let wants_explanation = use_state_eq(|| false);
    let want_explanation = wants_explanation.setter();

    // Refused numbers are explained beside the fields, and the last good ones stay on show.
    let last_good = use_mut_ref(|| None);
    if let Ok(story) = &props.story {
        last_good.replace(Some(story.clone()));
    }
    let story: Option<Rc<Story>> = last_good.borrow().clone();

    let shown = use_reveal(Some(story.as_ref().map_or(1, |story| story.exchange.steps.len())));
    let next = next_screen(props.system, &link);
    let previous = previous_screen(props.system, &link);
    use_neighbours(Some(previous), Some(next.link.clone()));

    let refusal = props
        .story
        .as_ref()
        .err()
        .cloned()
        .map(|text| html!(<Objection {text} />));
    let on_toggle = UsesState::setter(|state, is_on| state.composite = is_on);
    let inputs = html! {
        <div class="inputs small-numbers">
            {props.children.clone()}
            <Checkbox label="use a composite" checked={is_composite} {on_toggle} />
            {refusal.clone().filter(|_| story.is_some())}
        </div>
    };
    let caution = html!(<Note text={CAUTION} />);
    let told = story.filter(|_| stage >= Stage::Exchange).map(|story| {
        let exchange = &story.exchange;
        let figure = story.figure.as_ref().filter(|_| is_whole);
        let figure = figure.map(CurveFigure::draw).unwrap_or_default();
        html! {
            <div class="stack" data-system={props.system.name()} data-result={story.result.clone()}>
                if is_slide {
                    {exchange.slide(props.system.title(), shown, figure, caution.clone())}
                } else {
                    <Lead text={exchange.claim.clone()} />
                    <div class="with-figure">{exchange.picture()}{figure}</div>
                }
            </div>
        }
    });
    let body = html! {
        <>
            if stage >= Stage::Fields {
                {inputs}
            }
            if stage >= Stage::Exchange {
                {told.or(refusal)}
            }
            if !is_whole {
                <div aria-busy="true" />
            }
        </>
    };
    if is_slide {
        return body;
    }
    html! {
        <>
            <div class="inputs">
                <Prose text={props.introduction} />
                <PrimesTabs />
            </div>
            {body}
            if is_whole {
                <div class="row">
                    <Anchor class="button main" to={next.link} label={next.label} />
                    {caution}
                </div>
                <Fold title="Why it works, and what the prime is for" on_toggle={move |()| want_explanation.set(true)}>
                    if *wants_explanation {
                        for &text in props.explanation {
                            <Prose {text} />
                        }
                    }
                </Fold>
            }
        </>
    }
}

struct Onward {
    link: Link,
    label: String,
}

/// Each system is shown with its prime, and then with a composite.
fn next_screen(system: System, here: &Link) -> Onward {
    if !UsesState::read(here).composite {
        return Onward {
            link: switched(here, true),
            label: "Next: put a composite in place of p".into(),
        };
    }
    match System::ALL.iter().skip_while(|&&other| other != system).nth(1) {
        Some(next) => Onward {
            link: next.link(),
            label: format!("Next: {}", next.title()),
        },
        None => Onward {
            link: UsesState::default().link(),
            label: "Back to the list of uses".into(),
        },
    }
}

fn previous_screen(system: System, here: &Link) -> Link {
    match system {
        _ if UsesState::read(here).composite => switched(here, false),
        System::Ecdsa => switched(&System::Paillier.link(), true),
        System::Paillier => switched(&System::ElGamal.link(), true),
        System::ElGamal | System::Rsa => RsaSection::OtherUses.link(),
    }
}

fn switched(link: &Link, is_composite: bool) -> Link {
    let there = UsesState::amend(link, |state| state.composite = is_composite);
    FrameState::amend(&there, |frame| frame.reveal = Count::default())
}
