//! The RSA page's calculations.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Context, Job};
use crate::math::factor::Factors;
use crate::math::generate::Search;
use crate::math::rsa::{Key, KeyFault, text_of};
use crate::math::{RandomSource, SeededRandom, Test, Unwatched, Verdict};

pub(crate) const USUAL_EXPONENT: u32 = 65_537;
const ROUNDS: usize = 64;

/// Two different primes whose product has exactly `modulus_bits` bits, and which suit the usual exponent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MakePrimes {
    pub modulus_bits: u64,
    pub seed: u64,
}

impl MakePrimes {
    fn make(&self) -> ([BigUint; 2], Key) {
        let mut primes = primes_from(self.modulus_bits / 2, self.seed);
        let mut earlier: Vec<BigUint> = Vec::new();
        let found = primes.find_map(|q| {
            let key = |p: &BigUint| {
                Key::new(p, &q, &USUAL_EXPONENT.into()).ok().filter(|key| key.modulus.bits() == self.modulus_bits)
            };
            let pair = earlier.iter().find_map(|p| Some(([p.clone(), q.clone()], key(p)?)));
            earlier.push(q);
            pair
        });
        found.expect("the primes never run out")
    }
}

fn primes_from(bits: u64, seed: u64) -> impl Iterator<Item = BigUint> {
    (0..).map(move |offset| Search { bits, seed: seed.wrapping_add(offset), uses_sieve: true }.run(ROUNDS))
}

impl Job for MakePrimes {
    const NAME: &'static str = "primes";
    type Update = ();
    type Output = [BigUint; 2];

    fn run(self, _: &mut Context<'_, ()>) -> Self::Output {
        self.make().0
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct UseKeys {
    pub p: BigUint,
    pub q: BigUint,
    pub e: BigUint,
    pub number: BigUint,
    pub text: String,
    pub signed: String,
    pub received: String,
    pub name: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Signature {
    pub hash: BigUint,
    pub signature: BigUint,
    /// The signature to the power e.
    pub opened: BigUint,
    /// The hash of what the checker was given.
    pub other_hash: BigUint,
}

impl Signature {
    fn of(key: &Key, signed: &str, other: &str) -> Self {
        let [hash, other_hash] =
            [signed, other].map(|text| BigUint::from_bytes_be(&Sha256::digest(text)) % &key.modulus);
        let signature = key.private(&hash);
        Self { hash, opened: key.public(&signature), signature, other_hash }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Uses {
    pub key: Key,
    pub composites: Vec<BigUint>,
    /// The number encrypted, and decrypted again.
    pub number: [BigUint; 2],
    /// The text's blocks, the same encrypted, and the text that comes back.
    pub text: Option<(Vec<BigUint>, Vec<BigUint>, String)>,
    pub signature: Signature,
    pub authority: BigUint,
    /// The other hash is of the same name with `forged_modulus` put in.
    pub certificate: Signature,
    pub forged_modulus: BigUint,
}

impl Job for UseKeys {
    const NAME: &'static str = "rsa";
    type Update = ();
    type Output = Result<Uses, KeyFault>;

    fn run(self, _: &mut Context<'_, ()>) -> Self::Output {
        let key = Key::new(&self.p, &self.q, &self.e)?;
        let encrypted = key.public(&self.number);
        let text = key.blocks(&self.text).map(|blocks| {
            let encrypted: Vec<_> = blocks.iter().map(|block| key.public(block)).collect();
            let decrypted: Vec<_> = encrypted.iter().map(|block| key.private(block)).collect();
            (blocks, encrypted, text_of(&decrypted))
        });
        let [authority, forger] =
            [(32, 1), (20, 100)].map(|(modulus_bits, seed)| MakePrimes { modulus_bits, seed }.make().1);
        let statement = |modulus: &BigUint| format!("{}\n{modulus}\n{}", self.name, key.e);
        Ok(Uses {
            composites: [self.p, self.q].into_iter().filter(is_composite).collect(),
            number: [encrypted.clone(), key.private(&encrypted)],
            text,
            signature: Signature::of(&key, &self.signed, &self.received),
            certificate: Signature::of(&authority, &statement(&key.modulus), &statement(&forger.modulus)),
            authority: authority.modulus,
            forged_modulus: forger.modulus,
            key,
        })
    }
}

fn is_composite(n: &BigUint) -> bool {
    Test::BailliePsw.run(n, &[], &mut Unwatched) == Ok(Verdict::Composite)
}

/// Builds a key with `impostor` as p, and another with a real prime of the same length, and attacks both.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TryImpostor {
    /// From 8 to 1,024 bits.
    pub impostor: BigUint,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub p: BigUint,
    pub modulus: BigUint,
    /// Of [`TryImpostor::MESSAGES`].
    pub decrypted: u32,
    /// The modulus's factors and the milliseconds they took, if they were found in time.
    pub factored: Option<(Factors, f64)>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Comparison {
    pub is_composite: bool,
    /// Whether base 2 passes Fermat's test, and Miller–Rabin.
    pub fools: [bool; 2],
    /// The real prime first.
    pub trials: [Trial; 2],
}

impl TryImpostor {
    pub const MESSAGES: u32 = 40;
    pub const FACTORING_MS: f64 = 300.0;
}

impl Job for TryImpostor {
    const NAME: &'static str = "impostor";
    type Update = ();
    type Output = Comparison;

    fn run(self, context: &mut Context<'_, ()>) -> Comparison {
        let impostor = self.impostor;
        let mut primes = primes_from(impostor.bits(), 1).filter(|prime| *prime != impostor);
        let q = primes.next().expect("the primes never run out");
        let honest = primes.find(|prime| *prime != q).expect("the primes never run out");
        let trials = [honest, impostor.clone()].map(|p| {
            let key =
                Key::with_exponent_from(&p, &q, &USUAL_EXPONENT.into()).expect("p and q differ, and are not too long");
            let random: &mut dyn RandomSource = &mut SeededRandom::new(1);
            let messages = (0..Self::MESSAGES).map(|_| random.below(&key.modulus));
            let decrypted = messages.filter(|message| key.private(&key.public(message)) == *message).count() as u32;
            context.allow(Self::FACTORING_MS);
            let started_ms = context.now_ms();
            let factored =
                Factors::of(&key.modulus, context).ok().map(|factors| (factors, context.now_ms() - started_ms));
            Trial { p, modulus: key.modulus, decrypted, factored }
        });
        let fools = [Test::Fermat, Test::MillerRabin]
            .map(|test| test.run(&impostor, &[2u8.into()], &mut Unwatched) == Ok(Verdict::ProbablePrime));
        Comparison { is_composite: is_composite(&impostor), fools, trials }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::jobs::context::TickingHost;

    #[test]
    fn only_a_carmichael_impostor_still_decrypts() {
        let decrypted = |impostor: u64| {
            TickingHost::run(1.0, TryImpostor { impostor: impostor.into() }).trials.map(|trial| trial.decrypted)
        };
        assert_eq!([decrypted(561), decrypted((1 << 32) + 1)], [[40, 40], [40, 0]]);
    }

    /// SHA-256 of "abc" is ba7816bf…f20015ad, which is 256 mod 3233.
    #[test]
    fn a_signature_opens_to_the_hash() {
        let signature = Signature::of(&Key::new(&61u8.into(), &53u8.into(), &17u8.into()).unwrap(), "abc", "abd");
        assert_eq!([&signature.hash, &signature.opened], [&256u32.into(); 2]);
        assert_ne!(signature.other_hash, signature.hash);
    }
}
