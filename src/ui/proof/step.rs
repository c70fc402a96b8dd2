//! One step of the descent, said with its numbers.

use super::stepper::Stepper;
use crate::math::BigUint;
use crate::math::ecpp::{Chain, Link};
use crate::ui::text::count;

pub const HOW_TO_READ: &str = "Each bar shows a number’s length in ?{bit|bits}. That number is prime if the shorter \
                               one under it is. The steps end below 2^{64}, where ?{fixed-bases|fixed bases} are \
                               a proof.";

/// `None` while there is no step to choose.
pub fn stepper(chain: &Chain) -> Option<Stepper> {
    let last = chain.links.len();
    (last > 0).then_some(Stepper { last, usual: 1 })
}

/// What step `number` shows, counted from 1.
pub fn claim(chain: &Chain, number: usize) -> String {
    let Link { n, q, curve, .. } = &chain.links[number - 1];
    let opening = if curve.is_some() { "If" } else { "It will show that if" };
    format!(
        "*{{Step {number} of {}.}} {opening} q = {q} is prime, then n = {n} is prime.",
        chain.links.len()
    )
}

/// The reasons for its claim, in order.
pub fn reasons(chain: &Chain, number: usize) -> Vec<String> {
    let link = &chain.links[number - 1];
    let Link { n, cofactor, q, .. } = link;
    let Some(curve) = &link.curve else {
        return vec![format!(
            "If n is prime, some ?{{elliptic-curve|elliptic curve}} ?{{mod}} n has {cofactor} × q \
             ?{{curve-point|points}}. The curves are built last, when the steps have reached 64 bits."
        )];
    };
    let b = constant_term(n, &curve.a, &curve.x, &curve.y);
    vec![
        format!(
            "Take the ?{{elliptic-curve|elliptic curve}} y^{{2}} = x^{{3}} + ax + b ?{{mod}} n, with a = {} and b = \
             {b}. One ?{{curve-point|point}} on it is P = ({}, {}).",
            curve.a, curve.x, curve.y
        ),
        format!(
            "The curve was chosen to have s × q points, with s = {cofactor}. ?{{adding-points|Adding}} s copies of P \
             gives a point Q with an x and a y. Adding q copies of Q gives ?{{point-at-infinity|O}}."
        ),
        "Suppose that n had a prime factor p ≤ √n. Mod p, Q still has an x and a y, and q copies still give O. As q \
         is prime, Q has ?{order} q, so its copies are q different points."
            .into(),
        format!(
            "But a curve mod p has at most (√p + 1)^{{2}} points (?{{hasse|Hasse’s theorem}}). That is a number of \
             up to about {} bits. q is larger, with {}. The q points do not fit, so n has no such factor.",
            count(n.bits().div_ceil(2)),
            count(q.bits())
        ),
    ]
}

/// The later steps that a slide stops at after explaining step `number`: the next, one halfway, and the last.
pub fn stops_after(number: usize, last: usize) -> Vec<usize> {
    let mut stops = vec![number + 1, (number + 1).midpoint(last), last];
    stops.retain(|&stop| number < stop && stop <= last);
    stops.dedup();
    stops
}

/// Why a whole chain proves its first number.
pub fn conclusion(chain: &Chain) -> String {
    format!(
        "The last q is {}. It is below 2^{{64}}, so ?{{fixed-bases|fixed bases}} prove it prime. So each number \
         above it is prime too, up to {}.",
        chain.lowest(),
        chain.n
    )
}

/// The b that puts (x, y) on y² = x³ + ax + b mod n.
fn constant_term(n: &BigUint, a: &BigUint, x: &BigUint, y: &BigUint) -> BigUint {
    let other_terms = (x * x + a) * x % n;
    (y * y + n - other_terms) % n
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slide_goes_down_to_the_last_step_and_stops_at_none_twice() {
        assert_eq!(stops_after(1, 12), [2, 7, 12]);
        assert_eq!(stops_after(1, 3), [2, 3]);
        assert_eq!(stops_after(11, 12), [12]);
        assert!(stops_after(12, 12).is_empty());
    }

    /// gp: `ellisoncurve(ellinit([2, 2], 17), [5, 1])`
    #[test]
    fn the_constant_term_puts_the_point_on_the_curve() {
        let [n, a, x, y] = [17u8, 2, 5, 1].map(BigUint::from);
        assert_eq!(constant_term(&n, &a, &x, &y), 2u8.into());
    }
}
