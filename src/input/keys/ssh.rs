//! OpenSSH's public keys, such as `ssh-rsa AAAAB3… name@host` (RFC 4253, section 6.6).

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{Part, Role};
use crate::input::error::Cause;

pub(super) fn parts(text: &str) -> Option<Result<Vec<Part>, Cause>> {
    let text = text.trim_start();
    if text.starts_with("ssh-ed25519 ") || text.starts_with("ecdsa-sha2-") {
        return Some(Err(Cause::CurveKey));
    }
    let keys = text.strip_prefix("ssh-rsa ")?.split("ssh-rsa ");
    Some(keys.map(|key| modulus(key).ok_or(Cause::DamagedKey)).collect())
}

/// A key is its kind, e and n, each after its length.
fn modulus(key: &str) -> Option<Part> {
    let bytes = STANDARD.decode(key.split_whitespace().next()?).ok()?;
    let mut rest = &bytes[..];
    let mut next_field = || {
        let (length, after) = rest.split_first_chunk()?;
        let (field, after) = after.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        rest = after;
        Some(field)
    };
    let [_kind, _exponent, modulus] = [next_field()?, next_field()?, next_field()?];
    Some(Part::from_bytes(Role::Modulus, modulus))
}
