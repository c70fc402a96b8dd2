//! ECDSA: with G of prime order q and the public key Q = dG, the signature is r = (kG).x and s = (h + dr) / k mod q.

use super::factoring::Factoring;
use crate::math::small_curve::{Point, SmallCurve, Sum, Walk, inverse};

/// With a smaller order, every multiple of G has the same x.
pub(crate) const LEAST_ORDER: u64 = 5;

#[derive(Debug, PartialEq)]
pub(crate) enum Fault {
    Singular,
    NoBasePoint,
    KeyIsMultiple { order: u64 },
    NonceIsMultiple { order: u64 },
    ZeroR,
    ZeroS,
}

/// The multiples of G, which is the first point of the largest prime order.
///
/// Modulo a composite there may be no such point. G is then the first of those that go furthest before an inverse
/// is missing.
pub(crate) fn base_walk(curve: SmallCurve) -> Result<Walk, Fault> {
    if curve.is_singular() {
        return Err(Fault::Singular);
    }
    let can_sign = |walk: &Walk| {
        let order = walk.points.len() as u64 + 1;
        walk.obstacle.is_none() && order >= LEAST_ORDER && Factoring::of(order).is_prime()
    };
    // Backwards, because the last of equals wins.
    let walks = curve.points().into_iter().rev().map(|point| curve.walk(point));
    walks
        .filter(|walk| can_sign(walk) || walk.obstacle.is_some())
        .max_by_key(|walk| (can_sign(walk), walk.points.len()))
        .ok_or(Fault::NoBasePoint)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Signer {
    pub d: u64,
    pub hash: u64,
    pub k: u64,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Signed {
    /// q.
    pub order: u64,
    /// Q = dG.
    pub public_key: Point,
    /// R = kG.
    pub nonce_point: Point,
    pub r: u64,
    pub s: u64,
    /// h / s.
    pub u: u64,
    /// r / s.
    pub v: u64,
    /// uG + vQ, as the receiver finds it.
    pub check_point: Point,
}

impl Signer {
    /// Signs and checks, given every multiple of a G of prime order.
    pub fn sign(self, curve: SmallCurve, multiples: &[Point]) -> Result<Signed, Fault> {
        let Self { d, hash, k } = self;
        let order = multiples.len() as u64 + 1;
        let base = multiples[0];
        let times = |count: u64, point: Point| -> Sum {
            let multiple = curve.multiple(count, Some(point));
            multiple.expect("multiples of G can always be added")
        };
        let public_key = times(d, base).ok_or(Fault::KeyIsMultiple { order })?;
        let nonce_point = times(k, base).ok_or(Fault::NonceIsMultiple { order })?;
        let r = nonce_point.x % order;
        if r == 0 {
            return Err(Fault::ZeroR);
        }
        let s = (hash + d * r) * inverse(k, order).expect("q is a prime that does not divide k") % order;

        let s_inverse = inverse(s, order).map_err(|_| Fault::ZeroS)?;
        let u = hash * s_inverse % order;
        let v = r * s_inverse % order;
        let sum = curve.add(times(u, base), times(v, public_key));
        Ok(Signed {
            order,
            public_key,
            nonce_point,
            r,
            s,
            u,
            v,
            check_point: sum.ok().flatten().expect("uG + vQ is kG"),
        })
    }
}
