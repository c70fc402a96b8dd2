//! Paillier encryption: M is sent as (1 + N)ᴹ · rᴺ mod N², so multiplying ballots adds their votes.

use num_integer::Integer;

use super::factoring::Factoring;
use super::modular::{multiply, power};
use crate::math::small_curve::inverse;
use crate::math::{RandomSource, SeededRandom};

#[derive(Debug, PartialEq)]
pub(crate) enum Fault {
    EqualPrimes,
    /// Decrypting divides by λ modulo N.
    LambdaSharesFactor {
        lambda: u64,
        factor: u64,
    },
}

#[derive(Debug, PartialEq)]
pub(crate) struct Key {
    pub modulus: u64,
    /// lcm(p − 1, q − 1).
    pub lambda: u64,
    lambda_inverse: u64,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Tally {
    pub ballots: Vec<u64>,
    pub product: u64,
    /// The product to the power λ. With primes it is 1 + total · λ · N, modulo N².
    pub opened: u64,
    /// `None` if N does not divide `opened` − 1.
    pub total: Option<u64>,
}

impl Key {
    /// For p and q from 3 to 2¹⁶.
    pub fn new(p: u64, q: u64) -> Result<Self, Fault> {
        if p == q {
            return Err(Fault::EqualPrimes);
        }
        let modulus = p * q;
        let lambda = (p - 1).lcm(&(q - 1));
        let lambda_inverse = inverse(lambda, modulus).map_err(|missing| Fault::LambdaSharesFactor {
            lambda,
            factor: missing.factor,
        })?;
        Ok(Self {
            modulus,
            lambda,
            lambda_inverse,
        })
    }

    pub fn square(&self) -> u64 {
        self.modulus.pow(2)
    }

    /// An r for each voter, from 2 to N − 2 and coprime to N.
    pub fn draw_blinds(&self, voters: usize, seed: u64) -> Vec<u64> {
        let random: &mut dyn RandomSource = &mut SeededRandom::new(seed);
        let draws = std::iter::repeat_with(|| 2 + random.below_word(self.modulus - 3));
        draws
            .filter(|blind| blind.gcd(&self.modulus) == 1)
            .take(voters)
            .collect()
    }

    pub fn tally(&self, votes: &[u64], blinds: &[u64]) -> Tally {
        let modulus = self.modulus;
        let square = self.square();
        let encrypt =
            |(&vote, &blind)| multiply(power(1 + modulus, vote, square), power(blind, modulus, square), square);
        let ballots: Vec<u64> = votes.iter().zip(blinds).map(encrypt).collect();
        let product = ballots
            .iter()
            .fold(1, |product, &ballot| multiply(product, ballot, square));
        let opened = power(product, self.lambda, square);
        let (quotient, remainder) = (opened - 1).div_rem(&modulus);
        Tally {
            ballots,
            product,
            opened,
            total: (remainder == 0).then(|| multiply(quotient, self.lambda_inverse, modulus)),
        }
    }

    /// Whether r to the power Nλ is 1 mod N² for every r, which is what makes every total right.
    pub fn always_works(&self) -> bool {
        let primes = Factoring::of(self.modulus).primes;
        let is_square_free = primes.windows(2).all(|pair| pair[0] != pair[1]);
        let exponent = self.modulus * self.lambda;
        is_square_free && primes.iter().all(|prime| exponent.is_multiple_of(prime - 1))
    }
}
