//! Why a round ends as it does.
//!
//! If x² ≡ 1 then n divides (x − 1)(x + 1). A prime goes whole into one bracket. For any other root x, the gcds of n
//! with the two brackets are proper factors, and since n is odd their product is n.

use yew::prelude::*;

use crate::math::BigUint;
use crate::math::trace::Shape;
use crate::ui::components::rich;
use crate::ui::pages::step::scene::Scene;
use crate::ui::text::count;

/// For a longer n, letters take the place of n and the root.
const MOST_DIGITS_WRITTEN: usize = 6;

/// One step of the argument, in markup.
pub struct Line {
    pub words: String,
    /// What the step finds is bold.
    pub equations: Vec<String>,
}

impl Line {
    fn new(words: String, equation: String) -> Self {
        Self {
            words,
            equations: vec![equation],
        }
    }
}

pub fn figure(scene: &Scene<'_>) -> Option<Html> {
    let lines = argument(scene);
    let class = classes!(
        "argument",
        is_long(scene).then_some("long-numbers"),
        (lines.len() > 1).then_some("numbered")
    );
    (!lines.is_empty()).then(|| {
        html! {
            <ol {class}>
                for (place, line) in lines.iter().enumerate() {
                    <li class="part" style={format!("--place: {place}")}>
                        <span class="reason">{rich(&line.words)}</span>
                        <span class="equations" translate="no">
                            for equation in &line.equations {
                                <span>{rich(equation)}</span>
                            }
                        </span>
                    </li>
                }
            </ol>
        }
    })
}

/// `scene` is at the end of a round, or later. The verdict repeats only the result.
pub fn argument(scene: &Scene<'_>) -> Vec<Line> {
    let chain = scene.chain();
    let is_verdict = scene.moment.is_end();
    match (chain.shape, &chain.leak) {
        (_, Some(leak)) if scene.ends_by_gcd() => vec![shows_factors(scene, &leak.factor)],
        (Shape::MinusOne(index), _) if !is_verdict => stays_whole(scene, index),
        (Shape::AllOnes | Shape::MinusOne(_), _) => Vec::new(),
        (Shape::NewRoot(_), Some(leak)) if is_verdict => vec![shows_factors(scene, &leak.factor)],
        (Shape::NewRoot(index), Some(leak)) => comes_apart(scene, index, &leak.factor),
        _ => vec![fermat_fails(scene)],
    }
}

fn is_long(scene: &Scene<'_>) -> bool {
    scene.run.n.digits.len() > MOST_DIGITS_WRITTEN
}

fn name_of_n<'a>(scene: &Scene<'a>) -> &'a str {
    if is_long(scene) { "n" } else { &scene.run.n.digits }
}

fn name_of_root(scene: &Scene<'_>, index: usize) -> String {
    if is_long(scene) {
        scene.notation.numbered(index)
    } else {
        scene.value(index).to_string()
    }
}

fn divides_square_minus_one(scene: &Scene<'_>, index: usize) -> Line {
    let n = name_of_n(scene);
    let x = name_of_root(scene, index);
    let equation = if is_long(scene) {
        format!("({x} × {x} − 1) mod n = 0")
    } else {
        let multiple = scene.value(index).number.pow(2) - 1u8;
        let times = &multiple / &scene.run.n.number;
        format!("{x} × {x} − 1 = {} = {times} × {n}", count(multiple))
    };
    let words = format!("{x} × {x} leaves the remainder 1, so {n} ?{{factor|divides}} {x} × {x} − 1.");
    Line::new(words, equation)
}

/// The root is n − 1, so the upper bracket is n.
fn stays_whole(scene: &Scene<'_>, index: usize) -> Vec<Line> {
    let n = name_of_n(scene);
    let x = name_of_root(scene, index);
    let lower = if is_long(scene) {
        "(n − 2)".into()
    } else {
        (&scene.run.n.number - 2u8).to_string()
    };
    vec![
        divides_square_minus_one(scene, index),
        Line::new(
            format!("That is a product. {n} divides one of its two numbers, as a prime would."),
            format!("({x} − 1) × ({x} + 1) = {lower} × *{{{n}}}"),
        ),
    ]
}

/// `in_lower` is the part of n that divides the lower bracket, x − 1.
fn comes_apart(scene: &Scene<'_>, index: usize, in_lower: &BigUint) -> Vec<Line> {
    let n = name_of_n(scene);
    let x = name_of_root(scene, index);
    let in_upper = &scene.run.n.number / in_lower;
    let (product, either, parts);
    if is_long(scene) {
        product = format!("(({x} − 1) × ({x} + 1)) mod n = 0");
        either = format!("{x} − 1 or {x} + 1");
        parts = vec![
            format!("gcd({x} − 1, n) = *{{{in_lower}}}"),
            format!("gcd({x} + 1, n) = *{{{in_upper}}}"),
        ];
    } else {
        let lower = &scene.value(index).number - 1u8;
        let upper = &lower + 2u8;
        product = format!("{} = {lower} × {upper}", count(&lower * &upper));
        either = format!("{lower} or {upper}");
        parts = vec![
            format!("{lower} = {} × *{{{in_lower}}}", &lower / in_lower),
            format!("{upper} = {} × *{{{in_upper}}}", &upper / &in_upper),
        ];
    }
    vec![
        divides_square_minus_one(scene, index),
        Line::new(format!("That is the same as ({x} − 1) × ({x} + 1)."), product),
        Line {
            words: format!("A prime would divide {either}. But {n} divides neither."),
            equations: parts,
        },
        Line::new(
            format!("{n} is split between them, so it is not prime."),
            split(scene, in_lower),
        ),
    ]
}

fn shows_factors(scene: &Scene<'_>, factor: &BigUint) -> Line {
    Line::new(
        "The chain even shows two ?{factor|factors}:".into(),
        split(scene, factor),
    )
}

fn split(scene: &Scene<'_>, factor: &BigUint) -> String {
    let cofactor = &scene.run.n.number / factor;
    format!("{} = *{{{factor}}} × *{{{cofactor}}}", name_of_n(scene))
}

fn fermat_fails(scene: &Scene<'_>) -> Line {
    let run = scene.run;
    let power = if is_long(scene) {
        "a^{n−1} mod n".into()
    } else {
        format!("{}^{{{}}} mod {}", scene.base(), run.minus_one, run.n)
    };
    Line::new(
        "For a prime the last value would be 1, by ?{fermat-theorem|Fermat’s little theorem}.".into(),
        format!("{power} = *{{{}}}", scene.value(scene.candidate().r)),
    )
}
