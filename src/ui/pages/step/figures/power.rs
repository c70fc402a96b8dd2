//! The first value of the chain, built by square-and-multiply.

use num_traits::One;
use yew::prelude::*;

use super::flight;
use crate::math::BigUint;
use crate::math::candidate::Candidate;
use crate::math::pow::{PowStep, pow};
use crate::ui::components::{Note, rich};
use crate::ui::pages::step::scene::Scene;
use crate::ui::text::{count, plural};

/// The most powers that fit side by side, and the longest n whose products do.
const MOST_RUNGS: usize = 8;
const MOST_DIGITS: usize = 6;

pub fn figure(scene: &Scene<'_>) -> Html {
    let candidate = scene.candidate();
    if scene.run.n.digits.len() > MOST_DIGITS {
        return summary(scene);
    }
    let steps = steps(candidate, scene.base(), &candidate.m);
    let method = format!(
        "To reach the exponent {}: squaring doubles an exponent, and multiplying by {} adds 1 to it. \
         ?{{congruent|≡}} means “has the same remainder as”.",
        candidate.m,
        scene.base()
    );
    let omitted = steps.len().saturating_sub(MOST_RUNGS);
    html! {
        <>
            if !candidate.m.is_one() {
                <Note text={method} />
            }
            <ol class="rungs" translate="no">
                if omitted > 0 {
                    <li class="omitted">{"…"}</li>
                }
                for (place, step) in steps[omitted..].iter().enumerate() {
                    {rung(scene, step, place)}
                }
            </ol>
        </>
    }
}

/// The steps of `base`^`exponent`, for numbers short enough to do between two frames.
pub fn steps(candidate: &Candidate, base: &BigUint, exponent: &BigUint) -> Vec<PowStep> {
    let mut steps = Vec::new();
    pow(base, exponent, &candidate.modulus, &mut |step| steps.push(step));
    steps
}

/// One power as a multiplication of the power before it.
pub struct Product {
    /// Such as "256 × 256 × 2".
    pub written: String,
    /// Before it is reduced.
    pub value: BigUint,
}

/// `None` for the first power, which is the base itself.
pub fn product(step: &PowStep, base: &BigUint) -> Option<Product> {
    let half = &step.half_power;
    let square = Product {
        written: format!("{half} × {half}"),
        value: half * half,
    };
    if step.exponent.is_one() {
        None
    } else if step.exponent.bit(0) {
        Some(Product {
            written: format!("{} × {base}", square.written),
            value: square.value * base,
        })
    } else {
        Some(square)
    }
}

fn rung(scene: &Scene<'_>, step: &PowStep, place: usize) -> Html {
    let base = scene.base();
    let is_last = step.exponent == scene.candidate().m;
    let digits = step.power.to_string();
    html! {
        <li class="part" style={format!("--place: {place}")}>
            <span class="exponent">{rich(&format!("{base}^{{{}}}", step.exponent))}</span>
            <span class="product">
                if let Some(Product { written, value }) = product(step, base) {
                    <span>{written}</span>
                    <span>{format!("= {}", count(value))}</span>
                } else {
                    <span translate="yes">{"the base"}</span>
                }
            </span>
            <span class="kept">
                if is_last { {flight::remainder(&digits, scene.is_fresh())} } else { {digits} }
            </span>
        </li>
    }
}

fn summary(scene: &Scene<'_>) -> Html {
    let m = &scene.run.m;
    let effort = format!(
        "It takes only {} and {} by the base, keeping the remainder each time.",
        plural(m.number.bits() - 1, "squaring"),
        plural(m.number.count_ones() - 1, "multiplication")
    );
    html! {
        <>
            <p class="sum long-numbers" translate="no">
                <span class="part">{rich(&format!("{}^{{{m}}} mod n =", scene.base()))}</span>
                <span class="part" style="--place: 1">
                    {flight::remainder(&scene.value(0).digits, scene.is_fresh())}
                </span>
            </p>
            if !m.number.is_one() {
                <Note text={effort} />
            }
        </>
    }
}
