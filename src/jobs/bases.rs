//! Which bases a job tries.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use crate::math::random::coprime_bases;
use crate::math::{SeededRandom, random_bases};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Bases {
    Chosen(Vec<BigUint>),
    Random {
        rounds: usize,
        seed: u64,
    },
    /// Random among the bases coprime to n.
    Coprime {
        rounds: usize,
        seed: u64,
    },
}

impl Bases {
    pub fn count(&self) -> usize {
        match self {
            Self::Chosen(bases) => bases.len(),
            Self::Random { rounds, .. } | Self::Coprime { rounds, .. } => *rounds,
        }
    }

    pub fn is_random(&self) -> bool {
        !matches!(self, Self::Chosen(_))
    }

    pub fn for_n(&self, n: &BigUint) -> Vec<BigUint> {
        match self {
            Self::Chosen(bases) => bases.clone(),
            Self::Random { rounds, seed } => random_bases(n, *rounds, &mut SeededRandom::new(*seed)),
            Self::Coprime { rounds, seed } => coprime_bases(n, *rounds, &mut SeededRandom::new(*seed)),
        }
    }
}
