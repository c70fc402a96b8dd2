//! ElGamal encryption: the public key is y = gˣ, and M is sent as gᵏ and M · yᵏ, all modulo p.

use num_integer::Integer;

use super::factoring::Factoring;
use super::modular::{multiply, power};
use crate::math::small_curve::inverse;

/// Every number is at least 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ElGamal {
    pub p: u64,
    pub g: u64,
    pub x: u64,
    pub message: u64,
    pub k: u64,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Fault {
    BaseTooLarge,
    BaseSharesFactor(u64),
    MessageTooLarge,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Trip {
    pub y: u64,
    /// gᵏ.
    pub hint: u64,
    /// M · yᵏ.
    pub hidden: u64,
    /// yᵏ, as the receiver finds it from `hint`.
    pub mask: u64,
    pub decrypted: u64,
}

impl ElGamal {
    pub fn run(self) -> Result<Trip, Fault> {
        let Self { p, g, x, message, k } = self;
        if g >= p {
            return Err(Fault::BaseTooLarge);
        }
        if message >= p {
            return Err(Fault::MessageTooLarge);
        }
        inverse(g, p).map_err(|missing| Fault::BaseSharesFactor(missing.factor))?;
        let y = power(g, x, p);
        let hint = power(g, k, p);
        let hidden = multiply(message, power(y, k, p), p);
        let mask = power(hint, x, p);
        let unmask = inverse(mask, p).expect("a power of g is coprime to p");
        Ok(Trip {
            y,
            hint,
            hidden,
            mask,
            decrypted: multiply(hidden, unmask, p),
        })
    }
}

/// A search of g, g², g³, … for y, which goes on to 1 to learn how often the powers repeat.
#[derive(Debug, PartialEq)]
pub(crate) struct Search {
    pub modulus: u64,
    /// The least one from 1 on that gives y.
    pub exponent: u64,
    pub period: u64,
}

impl Search {
    /// For y a power of g, and g coprime to `modulus`.
    pub fn of(g: u64, y: u64, modulus: u64) -> Self {
        let tries_until = |wanted: u64| {
            let mut value = g % modulus;
            let mut tries = 1;
            while value != wanted % modulus {
                value = multiply(value, g, modulus);
                tries += 1;
            }
            tries
        };
        Self {
            modulus,
            exponent: tries_until(y),
            period: tries_until(1),
        }
    }
}

/// The search for x, made modulo each prime power of the modulus in turn.
#[derive(Debug, PartialEq)]
pub(crate) struct SplitSearch {
    pub parts: Vec<Search>,
    /// The least exponent from 1 on that suits every part.
    pub exponent: u64,
    /// To factor the modulus.
    pub divisions: u64,
    /// Of g in each part, until they repeat.
    pub powers: u64,
    /// To join the parts' answers.
    pub tries: u64,
}

impl SplitSearch {
    pub fn of(g: u64, y: u64, modulus: u64) -> Self {
        let factoring = Factoring::of(modulus);
        let search = |&part: &u64| Search::of(g, y, part);
        let parts: Vec<Search> = factoring.prime_powers().iter().map(search).collect();
        let mut tries = 0;
        let mut exponent = parts[0].exponent;
        let mut period = parts[0].period;
        for part in &parts[1..] {
            // Adding the period keeps the exponent right for the parts joined so far.
            while exponent % part.period != part.exponent % part.period {
                exponent += period;
                tries += 1;
            }
            period = period.lcm(&part.period);
        }
        Self {
            divisions: factoring.divisions,
            powers: parts.iter().map(|part| part.period).sum(),
            tries,
            parts,
            exponent,
        }
    }

    pub fn steps(&self) -> u64 {
        self.divisions + self.powers + self.tries
    }
}
