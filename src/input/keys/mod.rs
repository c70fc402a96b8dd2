//! The modulus or prime in a public key, and the refusal of a private one.

mod openssl;
mod pem;
mod ssh;

use super::error::{Cause, Offer, ParseError};
use super::hex::read_digits;
use super::items::Items;
use super::pieces::pause;

/// Any one of these marks a private key.
const PRIVATE_MARKS: [&str; 13] = [
    // PEM of every kind, OpenSSH, SSH2 and PGP.
    "PRIVATE KEY-",
    "PRIVATE KEY -",
    "PRIVATE KEY BLOCK",
    // The start of an OpenSSH key that was copied without its first line.
    "b3BlbnNzaC1rZXktdjE",
    // OpenSSL's text, or a part of it.
    "Private-Key:",
    "private-key:",
    "privateExponent:",
    "prime1:",
    "prime2:",
    "exponent1:",
    "exponent2:",
    "priv:",
    "PuTTY-User-Key-File",
];

/// The warning to show, if the text holds a private key.
pub(crate) fn private_key_warning(text: &str) -> Option<String> {
    let refusal = super::at_once(refuse_private_key(text)).err()?;
    Some(refusal.to_string())
}

pub(super) async fn refuse_private_key(text: &str) -> Result<(), ParseError> {
    for mark in PRIVATE_MARKS {
        if text.contains(mark) {
            return Err(Cause::PrivateKey.into());
        }
        pause().await;
    }
    let is_private_json_key = text.contains("\"kty\"") && text.contains("\"d\"");
    if is_private_json_key {
        return Err(Cause::PrivateKey.into());
    }
    Ok(())
}

/// The parts of a key that are worth testing.
#[derive(Clone, Copy)]
enum Role {
    Modulus,
    P,
    Q,
    Order,
}

impl Role {
    fn name(self) -> &'static str {
        match self {
            Self::Modulus => "modulus",
            Self::P => "prime p",
            Self::Q => "prime q",
            Self::Order => "order",
        }
    }
}

struct Part {
    role: Role,
    hex_digits: String,
}

impl Part {
    fn from_bytes(role: Role, bytes: &[u8]) -> Self {
        let mut hex_digits = String::new();
        for byte in bytes {
            hex_digits += &format!("{byte:02x}");
        }
        Self { role, hex_digits }
    }

    /// To the nearest digit.
    fn has_bits(&self, bits: usize) -> bool {
        self.hex_digits.trim_start_matches('0').len() == bits.div_ceil(4)
    }
}

/// `None` if the text is not a key.
pub(super) fn read(text: &str) -> Option<Result<Items, ParseError>> {
    // OpenSSL prints a key as text and then again as PEM, which has no doubt about where a number ends.
    let parts = pem::parts(text)
        .or_else(|| ssh::parts(text))
        .or_else(|| openssl::parts(text))?;
    Some(parts.map_err(ParseError::from).and_then(choose))
}

fn choose(parts: Vec<Part>) -> Result<Items, ParseError> {
    let mut offers = Vec::new();
    for part in &parts {
        let items = read_digits(&part.hex_digits)?;
        let name = part.role.name();
        if parts.len() == 1 {
            return Ok(items.described(format!("the key’s {name}")));
        }
        offers.push(Offer::of(&items).named(&format!("The {name}")));
    }
    Err(ParseError::from(Cause::WhichNumber).offering(offers))
}
