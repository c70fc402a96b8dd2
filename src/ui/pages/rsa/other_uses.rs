//! A hash table and a random-number generator, each with a prime and a composite modulus.

use yew::prelude::*;

use crate::math::uses::linear_map::{LinearMap, bucket_loads, orbit};
use crate::ui::components::{Fold, Lead, Prose, Slide, Slider, rich};
use crate::ui::link::states::{RsaState, Setting};
use crate::ui::text::plural;

const KEYS: u64 = 26;
const HASH_MULTIPLIER: u64 = 5;
const HASH_INCREMENT: u64 = 3;

const ABOUT_TABLES: &str = "A program can find stored numbers quickly if they are spread evenly over many boxes. \
                            The ?{modulus} p is the number of boxes. If the gap shares a ?{factor} with p, some \
                            boxes stay empty. For a prime p, that happens only when the gap is a multiple of p.";

const ABOUT_GENERATORS: &str = "The second example is called a linear congruential generator. The longer it takes \
                                to repeat, the better. With a prime modulus, some multipliers give every value \
                                except 0. With a composite modulus none does, unless a number is also added at each \
                                step.";

pub fn section(state: &RsaState) -> Html {
    html! {
        <>
            {sliders(state)}
            <Lead text={claim(state)} />
            {figure(state)}
            <Fold title="Why a prime helps">
                <Prose text={ABOUT_TABLES} />
                <Prose text={ABOUT_GENERATORS} />
            </Fold>
        </>
    }
}

pub fn slide(state: &RsaState) -> Html {
    html! {
        <>
            {sliders(state)}
            <Slide claim={claim(state)}>{figure(state)}</Slide>
        </>
    }
}

fn sliders(state: &RsaState) -> Html {
    let range = Setting::LEAST..=Setting::MOST;
    let set_gap = RsaState::editor(|state, value| state.stride = Setting::new(value));
    let set_multiplier = RsaState::editor(|state, value| state.multiplier = Setting::new(value));
    html! {
        <div class="inputs">
            <Slider label="gap" range={range.clone()} value={state.stride.get()} on_slide={set_gap} />
            <Slider label="multiplier a" {range} value={state.multiplier.get()} on_slide={set_multiplier} />
        </div>
    }
}

/// Both examples, with moduli of one kind.
struct Trial {
    kind: &'static str,
    loads: Vec<u32>,
    generator_modulus: u64,
    values: Vec<u64>,
}

impl Trial {
    /// With primes, and with composites.
    fn both(state: &RsaState) -> [Self; 2] {
        let trial = |kind, boxes, generator_modulus| {
            let hash = LinearMap {
                multiplier: HASH_MULTIPLIER,
                increment: HASH_INCREMENT,
                modulus: boxes,
            };
            let generator = LinearMap {
                multiplier: state.multiplier.get(),
                increment: 0,
                modulus: generator_modulus,
            };
            Self {
                kind,
                loads: bucket_loads(KEYS, state.stride.get(), hash),
                generator_modulus,
                values: orbit(generator),
            }
        };
        [trial("Prime", 13, 31), trial("Composite", 12, 32)]
    }

    fn empty_boxes(&self) -> usize {
        self.loads.iter().filter(|&&load| load == 0).count()
    }

    fn table(&self) -> Html {
        let boxes = self.loads.len();
        let used = boxes - self.empty_boxes();
        html! {
            <div>
                <p>{rich(&format!("{} p = {boxes}: *{{{used} of {boxes}}} boxes used", self.kind))}</p>
                <ol class="tiles small" translate="no">
                    for &load in &self.loads {
                        <li class={if load > 0 { "tile plain" } else { "tile vacant" }}>{load}</li>
                    }
                </ol>
            </div>
        }
    }

    fn generator(&self) -> Html {
        let length = plural(self.values.len(), "value");
        let caption = format!("{} p = {}: *{{{length}}}", self.kind, self.generator_modulus);
        html! {
            <div>
                <p>{rich(&caption)}</p>
                <ol class="tiles small" translate="no">
                    for &value in &self.values {
                        <li class="tile plain">{value}</li>
                    }
                </ol>
            </div>
        }
    }
}

pub fn claim(state: &RsaState) -> String {
    let [prime, composite] = Trial::both(state);
    let fills_more = prime.empty_boxes() < composite.empty_boxes();
    let lasts_longer = prime.values.len() > composite.values.len();
    let gain = match (fills_more, lasts_longer) {
        (true, true) => "leaves fewer boxes empty, and gives more values before a repeat",
        (true, false) => "leaves fewer boxes empty, but gives no more values before a repeat",
        (false, true) => "gives more values before a repeat. Neither table has an empty box",
        (false, false) => "does no better than a composite",
    };
    format!("Here a prime ?{{modulus}} {gain}.")
}

fn figure(state: &RsaState) -> Html {
    let trials = Trial::both(state);
    let about_table = format!(
        "*{{A hash table}} stores {KEYS} numbers, {} apart. Each x goes into box ({HASH_MULTIPLIER}x + \
         {HASH_INCREMENT}) ?{{mod}} p. A box shows how many it holds.",
        state.stride.get()
    );
    let about_generator = format!(
        "*{{A random-number generator}} starts at 1, and multiplies by {} mod p until a value repeats.",
        state.multiplier.get()
    );
    html! {
        <div class="other-uses">
            <p>{rich(&about_table)}</p>
            {for trials.iter().map(Trial::table)}
            <p>{rich(&about_generator)}</p>
            {for trials.iter().map(Trial::generator)}
        </div>
    }
}
