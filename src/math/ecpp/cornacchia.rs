//! Cornacchia's algorithm for 4n = t² + |D|v².

use num_bigint::BigUint;
use num_integer::Integer;

use crate::math::arithmetic::{euclid, remainder};

#[derive(Debug, PartialEq)]
pub(super) struct Solution {
    pub t: BigUint,
    pub v: BigUint,
}

/// What every discriminant needs of one n.
pub(super) struct Cornacchia {
    n: BigUint,
    /// ⌊2√n⌋, which no t exceeds.
    limit: BigUint,
}

impl Cornacchia {
    pub fn new(n: &BigUint) -> Self {
        Self {
            n: n.clone(),
            limit: (n << 2u32).sqrt(),
        }
    }

    /// `root` is a square root of the discriminant mod n. For a prime n, `None` means that there is no solution.
    pub fn solve(&self, discriminant: i32, root: BigUint) -> Option<Solution> {
        let size = discriminant.unsigned_abs();
        // The root with D's parity is also a root mod 4n.
        let root = if root.is_odd() == size.is_odd() {
            root
        } else {
            &self.n - root
        };
        let t = euclid::first_remainder_within(&(&self.n << 1u32), &root, &self.limit);
        let rest = (&self.n << 2u32) - &t * &t;
        if remainder(&rest, size) != 0 {
            return None;
        }
        let v_squared = rest / size;
        let v = v_squared.sqrt();
        (&v * &v == v_squared).then_some(Solution { t, v })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// gp: `n = 2^127 - 1; [lift(sqrt(Mod(D, n))), qfbcornacchia(-D, 4 * n)]`
    #[test]
    fn agrees_with_pari() {
        let cornacchia = Cornacchia::new(&(u128::MAX >> 1).into());
        let solve = |discriminant: i32, root: u128| cornacchia.solve(discriminant, root.into());
        let solution = |t: u128, v: u128| Solution {
            t: t.into(),
            v: v.into(),
        };
        assert_eq!(
            solve(-7, 82917958076176577358707752712540829293),
            Some(solution(22871246388437645280, 4742977101255751738))
        );
        assert_eq!(
            solve(-43, 71103844609511830638394272605263735901),
            Some(solution(10783217992691407575, 3622561548946595041))
        );
        assert_eq!(
            solve(-56, 79463496851694901527342578515664434773),
            Some(solution(20459710342041711298, 2162856025860368397))
        );
        assert_eq!(solve(-20, 4644430714204720904323433925530383201), None);
    }
}
