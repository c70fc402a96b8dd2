//! What OpenSSL's `-text` option prints for a public key, a certificate or parameters.

use super::{Part, Role};
use crate::input::error::Cause;
use crate::input::labels::{Entry, entries};

/// `None` unless the text has one of OpenSSL's headings, or several values in its notation.
pub(super) fn parts(text: &str) -> Option<Result<Vec<Part>, Cause>> {
    if !text.contains(':') {
        return None;
    }
    let entries = entries(text);
    let stated_bits = entries.iter().find_map(stated_bits);
    let mut parts = Vec::new();
    for entry in &entries {
        let Some(role) = role(entry.label) else { continue };
        // A number that ends in a colon goes on, in a line that was not copied.
        if entry.value.trim_end().ends_with(':') {
            return Some(Err(Cause::DamagedKey));
        }
        if let Some(hex_digits) = hex_digits(&entry.value) {
            parts.push(Part { role, hex_digits });
        }
    }
    if !parts.is_empty() && entries.len() > 1 {
        // The heading gives the size of the modulus, of p, or of a curve's order.
        let is_whole = stated_bits.is_none_or(|bits| parts.iter().any(|part| part.has_bits(bits)));
        return Some(if is_whole { Ok(parts) } else { Err(Cause::DamagedKey) });
    }
    let is_curve = entries.iter().any(|entry| matches!(entry.label, "ASN1 OID" | "pub"));
    let is_group = entries.iter().any(|entry| entry.label == "GROUP");
    stated_bits?;
    Some(Err(if is_curve {
        Cause::CurveKey
    } else if is_group {
        Cause::NamedGroup
    } else {
        Cause::DamagedKey
    }))
}

/// The 2048 of `Public-Key: (2048 bit)`.
fn stated_bits(entry: &Entry) -> Option<usize> {
    let is_heading = entry.label.ends_with("Key") || entry.label.ends_with("Parameters");
    let (bits, _) = entry.value.trim_start().strip_prefix('(')?.split_once(" bit")?;
    bits.parse().ok().filter(|_| is_heading)
}

/// Labels differ in case, and in wording between versions.
fn role(label: &str) -> Option<Role> {
    let first_word = label.split(" (").next()?.to_ascii_lowercase();
    Some(match first_word.as_str() {
        "modulus" => Role::Modulus,
        "p" | "prime" => Role::P,
        "q" | "subgroup order" => Role::Q,
        "order" => Role::Order,
        _ => return None,
    })
}

/// The digits of `00:d4:e0`, or of `65537 (0x10001)`, which is how a small number is printed.
fn hex_digits(value: &str) -> Option<String> {
    let is_hex = |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    if let Some((_, small)) = value.split_once("(0x") {
        return small
            .trim_end()
            .strip_suffix(')')
            .filter(|digits| is_hex(digits))
            .map(String::from);
    }
    let bytes: Vec<&str> = value.split(':').map(str::trim).collect();
    let is_bytes = bytes.len() > 3 && bytes.iter().all(|byte| byte.len() == 2 && is_hex(byte));
    is_bytes.then(|| bytes.concat())
}
