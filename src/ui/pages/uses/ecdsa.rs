//! ECDSA: a signature made from the points of a curve that is small enough to draw.

use std::rc::Rc;

use yew::prelude::*;

use super::figure::CurveFigure;
use super::screen::{Screen, Story, described, factored, use_modulus, use_number};
use crate::math::small_curve::{MissingInverse, Point, SmallCurve};
use crate::math::uses::ecdsa::{Fault, LEAST_ORDER, Signed, Signer, base_walk};
use crate::ui::components::{Actor, Exchange, MarkedPoint, Spec};
use crate::ui::link::states::System;

const LARGEST_MODULUS: u64 = 199;
const MOST: u64 = 999;
const MOST_POINTS_JOINED: usize = 6;

const INTRODUCTION: &str = "ECDSA makes a ?{signature} by adding the points of an ?{elliptic-curve|elliptic curve}.";

const ABOUT_DOTS: &str = "Each dot is a point of the curve. The filled ones are those that Alice reaches.";

const EXPLANATION: &[&str] = &[
    "2G means G + G, and 3G means G + G + G. After q steps these multiples start again. The page chooses a point G \
     for which q is prime, and as large as possible. The filled dots are its multiples.",
    "Bob’s point is (h / s)G + (r / s)Q. Because Q = dG, that is ((h + d × r) / s)G, which is kG. So it is Alice’s \
     point R, and its x mod q is r. Alice must use a new secret k for each signature.",
    "Adding two points ?{inverse|divides} mod p, and signing divides mod q. Modulo a prime you can divide by every \
     remainder but 0. Modulo a composite you cannot. In real use p and q each have more than 70 digits, so Eve \
     cannot try every multiple.",
];

#[component]
pub fn EcdsaScreen() -> Html {
    let modulus = use_modulus(
        Spec::number("p", "43").within(5, LARGEST_MODULUS),
        Spec::number("impostor", "55").within(5, LARGEST_MODULUS),
    );
    let a = use_number(Spec::number("a", "0").within(0, MOST), |state| &mut state.a);
    let b = use_number(Spec::number("b", "7").within(0, MOST), |state| &mut state.b);
    let d = use_number(Spec::number("d", "11").within(1, MOST), |state| &mut state.d);
    let k = use_number(Spec::number("k", "9").within(1, MOST), |state| &mut state.k);
    let hash = use_number(Spec::number("hash", "14").labelled("h").within(0, MOST), |state| {
        &mut state.hash
    });
    let story = modulus.value().and_then(|p| {
        let curve = SmallCurve::new(p, a.count(), b.count());
        let signer = Signer {
            d: d.count(),
            hash: hash.count(),
            k: k.count(),
        };
        let story = tell(curve, signer, modulus.is_composite);
        story.map(Rc::new).map_err(|fault| refusal(curve, &fault))
    });
    html! {
        <Screen system={System::Ecdsa} introduction={INTRODUCTION} explanation={EXPLANATION} {story}>
            {modulus.field()}
            {described("Curve’s", &a)}
            {described("Curve’s", &b)}
            {described("Key", &d)}
            {described("Secret", &k)}
            {described("?{hash|Hash}", &hash)}
        </Screen>
    }
}

fn tell(curve: SmallCurve, signer: Signer, is_composite: bool) -> Result<Story, Fault> {
    let walk = base_walk(curve)?;
    if let Some(missing) = walk.obstacle {
        return Ok(stuck(curve, &walk.points, missing));
    }
    let signed = signer.sign(curve, &walk.points)?;
    let Signer { d, hash, k } = signer;
    let Signed { order, r, s, u, v, .. } = signed;
    let base = written(walk.points[0]);
    let public_key = written(signed.public_key);
    let check_x = signed.check_point.x;
    let tries = 1 + walk
        .points
        .iter()
        .take_while(|&&point| point != signed.public_key)
        .count();
    let steps = vec![
        Actor::Left
            .step(format!(
                "Alice’s ?{{public-key|public key}} is Q. She keeps d = {d} secret."
            ))
            .showing(format!("Q = {d}G = *{{{public_key}}}"))
            .sending(format!("G = {base}, Q = {public_key}")),
        Actor::Left
            .step(format!(
                "She signs h with a secret k = {k}. R = {k}G = {}, and q = {order}.",
                written(signed.nonce_point)
            ))
            .showing(format!("r = {} ?{{mod}} q = *{{{r}}}", signed.nonce_point.x))
            .showing(format!("s = (h + d × r) ?{{inverse|/}} k mod q = *{{{s}}}"))
            .sending(format!("h = {hash}, r = {r}, s = {s}")),
        Actor::Right
            .step(format!("Bob ?{{inverse|divides mod q}}: h / s = {u} and r / s = {v}."))
            .showing(format!("{u}G + {v}Q = {}", written(signed.check_point)))
            .showing(format!("{check_x} mod q = *{{{}}} = r", check_x % order)),
        Actor::Listener.step(format!(
            "Eve, a spy, tries G, 2G, 3G, … and meets Q at step {tries}. So a real q must be huge."
        )),
    ];
    let claim = if is_composite {
        format!(
            "p = {}, but this time no ?{{inverse}} is missing for G. Bob accepts the signature *{{({r}, {s})}}.",
            factored(curve.modulus)
        )
    } else {
        format!("Bob accepts Alice’s ?{{signature}} *{{({r}, {s})}}: his own calculation gives r = {r} again.")
    };
    let figure = CurveFigure {
        curve,
        multiples: walk.points,
        joined: 2,
        marked: vec![
            mark(signed.public_key, "Q".into()),
            mark(signed.nonce_point, "R".into()),
        ],
        note: format!("G = {base}, 2G = G + G, and so on. These points repeat after q = {order} steps."),
    };
    Ok(Story {
        exchange: Exchange {
            claim,
            left: "Alice",
            right: "Bob",
            steps,
            warning: None,
        },
        figure: Some(figure),
        result: format!("{r},{s}"),
    })
}

/// `multiples` ends where the next addition needs the `missing` inverse.
fn stuck(curve: SmallCurve, multiples: &[Point], missing: MissingInverse) -> Story {
    let MissingInverse { value, factor } = missing;
    let p = curve.modulus;
    let reached = multiples.len();
    let last = multiples[reached - 1];
    let next = multiple_name(reached + 1);
    let mut listing = Actor::Left.step("Alice adds G again and again, to find how soon its multiples repeat.");
    for (index, &point) in multiples.iter().enumerate() {
        if index < 2 || index + 1 == reached {
            listing = listing.showing(format!("{} = {}", multiple_name(index + 1), written(point)));
        }
    }
    let steps = vec![
        listing,
        Actor::Left
            .step(format!(
                "To add G to {}, the ?{{adding-points|rule for adding}} ?{{inverse|divides}} by {value}, ?{{mod}} {p}. \
                 She cannot, because they share a ?{{factor}}.",
                multiple_name(reached)
            ))
            .showing(format!("?{{gcd}}({value}, {p}) = *{{{factor}}}"))
            .failing_if(true),
        Actor::Listener.step("Nothing is sent. Eve can do the same additions, and they show her that factor too."),
    ];
    Story {
        exchange: Exchange {
            claim: format!(
                "With p = {}, *{{Alice cannot calculate {next}}}: {value} has no ?{{inverse}} mod {p}.",
                factored(p)
            ),
            left: "Alice",
            right: "Bob",
            steps,
            warning: None,
        },
        figure: Some(CurveFigure {
            curve,
            multiples: multiples.to_vec(),
            joined: MOST_POINTS_JOINED,
            marked: vec![mark(last, multiple_name(reached))],
            note: ABOUT_DOTS.into(),
        }),
        result: "none".into(),
    }
}

fn multiple_name(times: usize) -> String {
    if times == 1 { "G".into() } else { format!("{times}G") }
}

fn mark(point: Point, label: String) -> MarkedPoint {
    MarkedPoint { point, label }
}

fn written(Point { x, y }: Point) -> String {
    format!("({x},\u{a0}{y})")
}

fn refusal(curve: SmallCurve, fault: &Fault) -> String {
    let p = curve.modulus;
    let is_multiple = |name: &str, order: &u64| {
        format!(
            "{name} must not be a multiple of q = {order}, or {name}G would have no x and y. Choose another {name}."
        )
    };
    match fault {
        Fault::Singular if p.is_multiple_of(2) => "p must be odd: doubling a point divides by 2y.".into(),
        Fault::Singular => format!(
            "4a^{{3}} + 27b^{{2}} shares a ?{{factor}} with p = {p}, so this is not an \
             ?{{elliptic-curve|elliptic curve}}. Choose another a or b."
        ),
        Fault::NoBasePoint => format!(
            "ECDSA needs a point whose multiples repeat after a prime number of steps, at least {LEAST_ORDER}. This \
             curve has none. Choose another a or b."
        ),
        Fault::KeyIsMultiple { order } => is_multiple("d", order),
        Fault::NonceIsMultiple { order } => is_multiple("k", order),
        Fault::ZeroR => "This k gives r = 0, so the signature would not depend on the key. Choose another k, or \
                         another curve."
            .into(),
        Fault::ZeroS => "These numbers give s = 0, and Bob cannot divide by 0. Choose another k or h.".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The numbers in a sentence.
    fn numbers(sentence: &str) -> Vec<u64> {
        let runs = sentence.split(|character: char| !character.is_ascii_digit());
        runs.filter_map(|digits| digits.parse().ok()).collect()
    }

    #[test]
    fn only_a_composite_loses_an_inverse_and_every_signature_is_accepted() {
        let signer = Signer { d: 2, hash: 3, k: 4 };
        for p in 5..60u64 {
            let is_composite = (2..p).any(|divisor| p.is_multiple_of(divisor));
            let has_inverse = |value: u64| (1..p).any(|other| value * other % p == 1);
            for (a, b) in (0..16).map(|index| (index / 4, index % 4)) {
                let is_smooth = has_inverse(2 * (4 * a * a * a + 27 * b * b));
                let told = tell(SmallCurve::new(p, a, b), signer, is_composite);
                assert_eq!(told.as_ref().err() != Some(&Fault::Singular), is_smooth);
                let Ok(story) = told else { continue };
                let claim = &story.exchange.claim;
                if claim.contains("has no") {
                    let &[.., value, _] = numbers(claim).as_slice() else {
                        panic!("{claim}");
                    };
                    assert!(is_composite && !has_inverse(value), "{claim}");
                } else {
                    let figure = story.figure.unwrap();
                    let q = figure.multiples.len() as u64 + 1;
                    let r = figure.multiples[3].x % q;
                    let s = (1..q).find(|s| 4 * s % q == (3 + 2 * r) % q).unwrap();
                    assert!((2..q).all(|divisor| !q.is_multiple_of(divisor)), "{claim}");
                    assert!(claim.contains(&format!("({r}, {s})")), "{claim}");
                }
            }
        }
    }
}
