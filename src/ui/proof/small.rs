//! One step on a curve small enough to draw, and how it grows out of Pocklington's idea.

use num_integer::Roots;
use yew::prelude::*;

use super::stepper::Stepper;
use crate::math::ecpp::small_step::{SmallStep, Spot};
use crate::math::small_curve::{Point, SmallCurve};
use crate::ui::components::{CurvePlot, MarkedPoint, Table};

const MOST_ARROWS: usize = 4;

/// It chooses how many copies of P have been added.
pub fn stepper(step: &SmallStep) -> Stepper {
    let last = step.q as usize;
    Stepper { last, usual: last }
}

/// The curve, with the walk as far as `copies` · P.
pub fn picture(step: &SmallStep, copies: usize) -> Html {
    let to_point = |spot: &Spot| Point {
        x: spot.x.into(),
        y: spot.y.into(),
    };
    let walk: Vec<_> = step.walk.iter().take(copies).map(to_point).collect();
    // The walk ends at O, which has no dot to mark.
    let latest = walk.last().filter(|_| walk.len() == copies).map(|&point| MarkedPoint {
        point,
        label: multiple(copies),
    });
    let plot = CurvePlot {
        curve: SmallCurve::new(step.n.into(), step.a.into(), step.b.into()),
        walk: &walk,
        start_name: "P",
        joined: MOST_ARROWS,
        marked: latest.as_slice(),
    };
    plot.draw()
}

/// Where the walk is after `copies` of P, from 1 to q.
pub fn position(step: &SmallStep, copies: usize) -> String {
    match step.walk.get(copies - 1) {
        Some(Spot { x, y }) => format!("{} = ({x}, {y})", multiple(copies)),
        None => format!("{} = O", multiple(copies)),
    }
}

fn multiple(copies: usize) -> String {
    if copies == 1 { "P".into() } else { format!("{copies}P") }
}

/// The curve, the walk, and what they prove.
pub fn reasons(step: &SmallStep) -> [String; 4] {
    let SmallStep { n, q, .. } = step;
    [
        format!(
            "The dots are the ?{{curve-point|points}} of the ?{{elliptic-curve|elliptic curve}} {} ?{{mod}} {n}. \
             With the extra point ?{{point-at-infinity|O}}, which has no dot, there are {}.",
            equation(step),
            point_count(step)
        ),
        format!(
            "Start at {}, and ?{{adding-points|add}} P again and again. The walk visits the filled dots, and first \
             reaches O at {q}P. So P has ?{{order}} q = {q}, which is prime.",
            position(step, 1)
        ),
        format!(
            "Suppose that {n} had a prime factor p ≤ {}. Mod p, each point before {q}P still has an x and a y, so \
             none is O. If two were equal, O would come sooner. So the walk still has {q} different points.",
            n.sqrt()
        ),
        format!(
            "But a curve mod p has at most (√p + 1)^{{2}} points (?{{hasse|Hasse’s theorem}}). For p ≤ √{n}, that \
             is at most {}. The {q} points do not fit, so {n} has no such factor, and is prime.",
            most_points(*n)
        ),
    ]
}

/// The [`comparison`] in short.
pub fn origin(step: &SmallStep) -> String {
    format!(
        "?{{pocklington|Pocklington’s test}} argues in the same way, but it needs the factors of one fixed number, \
         n − 1 = {}. This curve has {} points. If that does not suit, another curve has another number.",
        step.n - 1,
        point_count(step)
    )
}

pub fn comparison(step: &SmallStep) -> Table {
    let n = step.n;
    let mut table = Table::new(&[
        "An older test, and this one",
        "?{pocklington|Pocklington}",
        "Atkin–Morain",
    ]);
    table.push([
        "It works by".into(),
        format!("multiplying numbers mod {n}"),
        format!("adding points mod {n}"),
    ]);
    table.push([
        "How many there are".into(),
        format!("n − 1 = {}", n - 1),
        point_count(step),
    ]);
    table.push([
        "That count must have".into(),
        format!("known primes that multiply to over {}", n.sqrt()),
        format!("a prime factor above {}", most_points(n)),
    ]);
    table.push([
        "If none is found".into(),
        "there is no other count to try".into(),
        "*{try another curve}".into(),
    ]);
    table
}

fn equation(&SmallStep { a, b, .. }: &SmallStep) -> String {
    let linear = match a {
        0 => String::new(),
        1 => " + x".into(),
        _ => format!(" + {a}x"),
    };
    let constant = if b == 0 { String::new() } else { format!(" + {b}") };
    format!("y^{{2}} = x^{{3}}{linear}{constant}")
}

fn point_count(&SmallStep { cofactor, q, .. }: &SmallStep) -> String {
    if cofactor == 1 {
        q.to_string()
    } else {
        format!("{} = {cofactor} × {q}", cofactor * q)
    }
}

/// Hasse's bound on the points of a curve modulo any prime up to √n, rounded down.
fn most_points(n: u32) -> u32 {
    (f64::from(n).sqrt().sqrt() + 1.0).powi(2) as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::ecpp::small_step::small_step;
    use crate::ui::text::markup::plain;

    #[test]
    fn the_reasons_agree_with_counting_the_points() {
        let is_prime = |n: u32| (2..n).all(|d| !n.is_multiple_of(d));
        for n in (17..400).filter(|&n| is_prime(n)) {
            let step = small_step(n).unwrap();
            let SmallStep { a, b, q, .. } = step;
            let is_on_curve = |x: u32, y: u32| (x * x * x + a * x + b) % n == y * y % n;
            let points = 1 + (0..n * n).filter(|index| is_on_curve(index / n, index % n)).count() as u32;
            let text = plain(&reasons(&step).join(" "));
            assert!(
                text.contains(&format!("there are {points} = {} × {q}.", points / q)),
                "{text}"
            );
            assert!(is_prime(q) && q > most_points(n), "{text}");
            assert_eq!(step.walk.len() as u32, q - 1);
            assert!(step.walk.iter().all(|spot| is_on_curve(spot.x, spot.y)), "{text}");
        }
    }

    /// gp: `[floor((n^(1/4) + 1)^2) | n <- [13, 101, 2027, 4999]]`
    #[test]
    fn the_bound_is_rounded_down() {
        assert_eq!([13, 101, 2027, 4999].map(most_points), [8, 17, 59, 88]);
    }
}
