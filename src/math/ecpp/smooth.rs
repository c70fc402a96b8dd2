//! Taking the small prime factors out of a curve's order: one remainder and a gcd, in place of a division by each.

use num_bigint::BigUint;
use num_traits::One;

use crate::math::arithmetic::{LongFactor, gcd, scaled_remainder};
use crate::math::candidate::split_twos;
use crate::math::small_primes::primes_up_to;

/// The product of the primes up to a bound, in blocks, so that a smaller number can use only the first few.
pub(super) struct SmallPrimes {
    blocks: Vec<LongFactor>,
    /// The least prime of each block.
    starts: Vec<u32>,
}

impl SmallPrimes {
    pub fn up_to(bound: u32) -> Self {
        let mut blocks = Vec::new();
        let mut starts = Vec::new();
        let mut primes = primes_up_to(bound).into_iter();
        while let Some(start) = primes.next() {
            // Each block reaches about a quarter further than the last, until it would be slow to make.
            let count = (start as usize / 48).clamp(100, 2000);
            let block = primes
                .by_ref()
                .take(count)
                .fold(BigUint::from(start), |block, prime| block * prime);
            blocks.push(LongFactor::new(&block));
            starts.push(start);
        }
        Self { blocks, starts }
    }

    /// What is left of a positive `order` without its primes up to `bound`, and perhaps a few beyond.
    pub fn rough_part(&self, order: &BigUint, bound: u32) -> BigUint {
        let (mut rest, _) = split_twos(order);
        let blocks = &self.blocks[..self.starts.partition_point(|&start| start <= bound)];
        let mut common = gcd(&rest, &scaled_remainder(blocks, &rest));
        while !common.is_one() {
            rest /= &common;
            common = gcd(&common, &rest);
        }
        rest
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// gp: `isprime` holds for 541, 547, 65521, 65537 and 2¹²⁷ − 1.
    #[test]
    fn every_power_of_every_small_prime_goes() {
        let primes = SmallPrimes::up_to(1 << 16);
        let rough = BigUint::from(u128::MAX >> 1) * 65537u32;
        let smooth = BigUint::from(24u8).pow(9) * 541u32 * 547u32 * 65521u32 * 65521u32;
        assert_eq!(primes.rough_part(&(&rough * &smooth), 1 << 16), rough);
        assert_eq!(primes.rough_part(&(&rough * &smooth), 547), rough * 65521u32 * 65521u32);
        assert!(primes.rough_part(&smooth, 1 << 16).is_one());
    }
}
