//! Montgomery multiplication and squaring on padded 29-bit limbs. Nothing here allocates after `new`.
//!
//! With L limbs, R = 2^(29L) > 4n. Operands below 2n give a · b / R mod n, again below 2n.
//!
//! No column overflows, at any size. After a fold a column is below 2³⁶, a product of limbs is below 2⁵⁸, and
//! at most [`HEADROOM`] + 4 = 63 products join a column before the next fold: 2³⁶ + 63 · 2⁵⁸ leaves room for the carry.
//!
//! P. L. Montgomery, "Modular multiplication without trial division", Mathematics of Computation 44 (1985).

use super::convolution::{PADDING, add_product_rows, add_square_rows, limb_count};
use super::rows::{LIMB_BITS, LIMB_MASK, add_rows, fold};
use super::word;

/// Products that rows may add between folds. Choosing the next four multiples of n adds up to 4 more.
const HEADROOM: usize = 59;

#[derive(Clone, Debug)]
pub(super) struct Multiplier {
    n: Vec<u32>,
    /// −n⁻¹ mod 2²⁹.
    negated_inverse: u64,
    /// Holds the columns, and a spare to align them. All zero between operations.
    scratch: Vec<u64>,
}

/// Counts the products added since the last fold.
struct Load(usize);

impl Load {
    /// Folds `columns` first, if `products` more would not fit.
    #[inline(always)]
    fn admit(&mut self, products: usize, columns: &mut [u64]) {
        if self.0 + products > HEADROOM {
            // Nothing leaves the last column: the whole sum is below 2nR < R².
            fold(columns);
            self.0 = 0;
        }
        self.0 += products;
    }
}

/// The columns, starting on a 16-byte boundary so that no vector straddles a cache line.
#[inline(always)]
fn aligned(scratch: &mut [u64]) -> &mut [u64] {
    let (skipped, length) = (scratch.as_ptr().addr() / 8 % 2, scratch.len() - 1);
    &mut scratch[skipped..skipped + length]
}

impl Multiplier {
    pub fn new(n: Vec<u32>) -> Self {
        let negated_inverse = word::inverse(n[PADDING].into()).wrapping_neg() & LIMB_MASK;
        Self { negated_inverse, scratch: vec![0; 2 * limb_count(&n) + 1], n }
    }

    #[inline(never)]
    pub fn multiply(&mut self, target: &mut [u32], factor: &[u32]) {
        let (columns, mut load, mut first) = (aligned(&mut self.scratch), Load(0), 0);
        while first < limb_count(target) {
            load.admit(4, columns);
            add_product_rows(columns, target, factor, first);
            first += 4;
        }
        self.reduce(load, target);
    }

    #[inline(never)]
    pub fn square(&mut self, target: &mut [u32]) {
        let limbs = limb_count(target);
        // A whole square puts at most L products' worth in a column, so a short one needs no counting.
        let (mut load, per_rows) = if limbs <= HEADROOM { (Load(limbs), 0) } else { (Load(0), 8) };
        let (columns, mut first) = (aligned(&mut self.scratch), 0);
        while first < limbs {
            load.admit(per_rows, columns);
            add_square_rows(columns, target, first);
            first += 4;
        }
        self.reduce(load, target);
    }

    /// Adds the multiple of n that clears the low L columns, and moves the high L into `target`.
    #[inline(never)]
    fn reduce(&mut self, mut load: Load, target: &mut [u32]) {
        let limbs = limb_count(target);
        let low = &self.n[PADDING..PADDING + 4];
        let mut clearing = Clearing {
            n: [low[0].into(), low[1].into(), low[2].into(), low[3].into()],
            negated_inverse: self.negated_inverse,
            carry: 0,
        };
        let columns = aligned(&mut self.scratch);
        let mut multiples = clearing.clear(columns);
        let (mut done, lead) = (4, (limbs / 2).next_multiple_of(4));
        while done <= limbs {
            let live = &mut columns[done..];
            load.admit(4, live);
            let (next, rest) = live[..limbs].split_at_mut(lead);
            let rows = multiples;
            add_rows(next, rows, &self.n[PADDING + 1..]);
            // The next multiples are a long chain of dependent steps. Started half way, it overlaps the rest of these rows.
            if done < limbs {
                multiples = clearing.clear(next);
            }
            add_rows(rest, rows, &self.n[PADDING + 1 + lead..]);
            done += 4;
        }

        let (high, target) = (&mut columns[limbs..2 * limbs], &mut target[PADDING..PADDING + limbs]);
        let (mut carry, mut at) = (clearing.carry, 0);
        while at + 1 < limbs {
            let first = high[at] + carry;
            let second = high[at + 1] + (first >> LIMB_BITS);
            (high[at], high[at + 1]) = (0, 0);
            (target[at], target[at + 1]) = ((first & LIMB_MASK) as u32, (second & LIMB_MASK) as u32);
            (carry, at) = (second >> LIMB_BITS, at + 2);
        }
    }
}

struct Clearing {
    /// The low limbs of n.
    n: [u64; 4],
    negated_inverse: u64,
    carry: u64,
}

impl Clearing {
    /// Finds the four multiples of n that clear the first four of `columns`, and zeroes them.
    #[inline(always)]
    fn clear(&mut self, columns: &mut [u64]) -> [u32; 4] {
        let (columns, n) = (&mut columns[..4], self.n);
        let first = self.multiple_for(columns[0]);
        let second = self.multiple_for(columns[1] + first * n[1]);
        let third = self.multiple_for(columns[2] + first * n[2] + second * n[1]);
        let fourth = self.multiple_for(columns[3] + first * n[3] + second * n[2] + third * n[1]);
        (columns[0], columns[1], columns[2], columns[3]) = (0, 0, 0, 0);
        [first as u32, second as u32, third as u32, fourth as u32]
    }

    #[inline(always)]
    fn multiple_for(&mut self, column: u64) -> u64 {
        let sum = column + self.carry;
        let multiple = sum.wrapping_mul(self.negated_inverse) & LIMB_MASK;
        self.carry = (sum + multiple * self.n[0]) >> LIMB_BITS;
        multiple
    }
}
