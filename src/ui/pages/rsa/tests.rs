//! The page's sentences for many small keys, checked by counting.

use super::key::{Worked, flaw};
use super::{encryption, impostor, other_uses, signatures};
use crate::jobs::TickingHost;
use crate::jobs::impostor::TryImpostor;
use crate::jobs::rsa::UseKeys;
use crate::math::BigUint;
use crate::ui::link::states::{RsaState, Setting};

fn is_prime(n: u64) -> bool {
    (2..n).all(|divisor| !n.is_multiple_of(divisor))
}

fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..exponent).fold(1, |product, _| product * base % modulus)
}

fn small(number: &BigUint) -> u64 {
    number.try_into().unwrap()
}

fn work_out([p, q, e]: [u64; 3], message: u64, received: &str) -> Option<Worked> {
    let inputs = UseKeys {
        p: p.into(),
        q: q.into(),
        e: e.into(),
        number: message.into(),
        text: String::new(),
        signed: "Pay Bob 10".into(),
        received: received.into(),
        name: String::new(),
    };
    let uses = TickingHost::run(0.0, inputs.clone()).ok()?;
    Some(Worked { inputs, uses })
}

fn small_keys() -> impl Iterator<Item = [u64; 3]> {
    (2..22).flat_map(|p| [3, 5, 9].into_iter().flat_map(move |q| [7, 13, 17].map(|e| [p, q, e])))
}

#[test]
fn what_is_said_of_a_key_and_a_message_is_true() {
    for ([p, q, e], message) in small_keys().zip((0..11).cycle()) {
        let modulus = p * q;
        let totient = (p - 1) * (q - 1);
        let d = (1..totient).find(|d| e * d % totient == 1).filter(|_| p != q);
        let worked = work_out([p, q, e], message, "");
        assert_eq!(worked.is_some(), d.is_some(), "{p} {q} {e}");
        let Some((worked, d)) = worked.zip(d) else { continue };

        let is_correct = is_prime(p) && is_prime(q);
        let hides_nothing = (0..modulus).all(|any| power(any, e, modulus) == any);
        let flaw = flaw(&worked).unwrap_or_default();
        assert_eq!(flaw.contains("composite"), !is_correct, "{p} {q} {e}");
        assert_eq!(flaw.contains("hides nothing"), is_correct && hides_nothing);

        let encrypted = power(message, e, modulus);
        let exchange = encryption::exchange(&worked);
        let warning = exchange.warning.unwrap_or_default();
        assert_eq!(
            exchange.claim.contains("brings"),
            power(encrypted, d, modulus) == message
        );
        assert_eq!(warning.contains("must be below"), message >= modulus);
        assert_eq!(warning.contains("not hidden"), flaw.is_empty() && encrypted == message);
    }
}

#[test]
fn what_is_said_of_a_signature_is_true() {
    let texts = ["Pay Bob 10", "Pay Bob 11", "Pay Bob 221", "Pay Eve 10"];
    for ([p, q, e], received) in small_keys().chain([[35, 53, 7]; 4]).zip(texts.into_iter().cycle()) {
        let Some(worked) = work_out([p, q, e], 0, received) else {
            continue;
        };
        let hash = small(&worked.uses.signature.hash);
        let other_hash = small(&worked.uses.signature.other_hash);
        let opened = power(hash, e * small(&worked.uses.key.d), p * q);
        let is_altered = received != texts[0];
        let said = signatures::signing_outcome(&worked);
        assert_eq!(said.contains("Accepted"), opened == other_hash, "{said}");
        assert_eq!(said.contains("wrongly"), opened == other_hash && is_altered, "{said}");
        assert_eq!(said.contains("does not work"), opened != hash, "{said}");
        assert!(!said.contains("same hash") || hash == other_hash, "{said}");
    }
}

#[test]
fn what_is_said_of_a_false_prime_is_true() {
    for p in (128..260).chain([341, 435, 561, 645, 703, 946, 1105, 1387, 1891, 2047]) {
        let comparison = TickingHost::run(0.0, TryImpostor { impostor: p.into() });
        let said = format!(
            "{} {}",
            impostor::conclusion(&comparison),
            impostor::reason(&comparison)
        );
        assert_eq!(said.contains("is a real prime"), is_prime(p), "{said}");
        if is_prime(p) {
            continue;
        }
        let returns_after = |exponent: u64| (0..p).all(|any| power(any, exponent + 1, p) == any);
        let is_carmichael = returns_after(p - 1);
        let works_with_any_q = returns_after(2 * (p - 1));
        assert_eq!(said.contains("with base 2"), power(2, p - 1, p) == 1, "{said}");
        assert_eq!(said.contains("Miller–Rabin"), p == 2047, "{said}");
        assert_eq!(said.contains("This p is a "), is_carmichael, "{said}");
        assert_eq!(said.contains("every odd prime q"), works_with_any_q && !is_carmichael);
        assert!(!works_with_any_q || said.contains("still"), "{said}");
    }
}

#[test]
fn what_is_said_of_the_other_uses_is_true() {
    let settings = Setting::LEAST..=Setting::MOST;
    for (gap, multiplier) in settings
        .clone()
        .flat_map(|gap| settings.clone().map(move |other| (gap, other)))
    {
        let has_empty_box = |boxes: u64| (0..boxes).any(|place| (0..26).all(|i| (5 * gap * i + 3) % boxes != place));
        let values = |modulus: u64| {
            let is_reached = |value: &u64| (0..modulus).any(|steps| power(multiplier, steps, modulus) == *value);
            (0..modulus).filter(is_reached).count()
        };
        let said = other_uses::claim(&RsaState {
            stride: Setting::new(gap),
            multiplier: Setting::new(multiplier),
            ..RsaState::default()
        });
        assert!(!has_empty_box(13));
        assert_eq!(said.contains("fewer boxes"), has_empty_box(12), "{said}");
        assert_eq!(said.contains("gives more values"), values(31) > values(32), "{said}");
    }
}
