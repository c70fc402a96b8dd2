//! Public keys, certificates and parameters between `-----BEGIN` and `-----END` lines (RFC 7468).

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use der::asn1::AnyRef;
use der::{Decode, Reader, SliceReader, Tag, Tagged};

use super::{Part, Role};
use crate::input::error::{Cause, Excerpt};

/// Object identifiers as DER writes them, from RFC 3279 and PKCS #3.
const RSA: &[u8] = b"\x2a\x86\x48\x86\xf7\x0d\x01\x01\x01";
const RSA_PSS: &[u8] = b"\x2a\x86\x48\x86\xf7\x0d\x01\x01\x0a";
const DH: &[u8] = b"\x2a\x86\x48\x86\xf7\x0d\x01\x03\x01";
const X942_DH: &[u8] = b"\x2a\x86\x48\xce\x3e\x02\x01";
const DSA: &[u8] = b"\x2a\x86\x48\xce\x38\x04\x01";
const EC: &[u8] = b"\x2a\x86\x48\xce\x3d\x02\x01";
const PRIME_FIELD: &[u8] = b"\x2a\x86\x48\xce\x3d\x01\x01";
/// X25519, X448, Ed25519 and Ed448 all start so (RFC 8410).
const MODERN_CURVES: &[u8] = b"\x2b\x65";

type Parts = Result<Vec<Part>, Cause>;

/// `None` if the text has no PEM in it. Of several blocks, those that hold no number are passed over.
pub(super) fn parts(text: &str) -> Option<Parts> {
    let mut parts = Vec::new();
    let mut refusal = None;
    for block in text.split("-----BEGIN ").skip(1) {
        match read_block(block) {
            Ok(more) => parts.extend(more),
            Err(Cause::DamagedKey) => return Some(Err(Cause::DamagedKey)),
            Err(cause) => refusal = Some(cause),
        }
    }
    if parts.is_empty() {
        refusal.map(Err)
    } else {
        Some(Ok(parts))
    }
}

fn read_block(block: &str) -> Parts {
    let (label, rest) = block.split_once("-----").ok_or(Cause::DamagedKey)?;
    let read: fn(AnyRef) -> Parts = match label {
        "PUBLIC KEY" => public_key,
        "RSA PUBLIC KEY" => rsa,
        "DH PARAMETERS" => dh,
        "X9.42 DH PARAMETERS" => x942_dh,
        "DSA PARAMETERS" => dsa,
        "EC PARAMETERS" => curve,
        "CERTIFICATE" => certificate,
        "CERTIFICATE REQUEST" => |request| public_key(field(field(request, 0)?, 2)?),
        _ => return Err(Cause::UnreadKey(Excerpt::of_str(label))),
    };
    let (body, _) = rest.split_once("-----END").ok_or(Cause::DamagedKey)?;
    // Pasted keys are often indented or wrapped anew, or come from a string in which a line ends with \n.
    let base64: String = body.split("\\n").flat_map(str::split_whitespace).collect();
    let bytes = STANDARD.decode(base64).map_err(|_| Cause::DamagedKey)?;
    read(whole(&bytes)?)
}

fn whole(bytes: &[u8]) -> Result<AnyRef<'_>, Cause> {
    AnyRef::from_der(bytes).map_err(|_| Cause::DamagedKey)
}

/// A sequence's field, counted from 0.
fn field(sequence: AnyRef<'_>, place: usize) -> Result<AnyRef<'_>, Cause> {
    let read = || {
        let mut reader = SliceReader::new(sequence.value()).ok()?;
        for _ in 0..place {
            reader.decode::<AnyRef>().ok()?;
        }
        reader.decode().ok()
    };
    read()
        .filter(|_| sequence.tag() == Tag::Sequence)
        .ok_or(Cause::DamagedKey)
}

fn integer(sequence: AnyRef, place: usize, role: Role) -> Result<Part, Cause> {
    let integer = field(sequence, place)?;
    if integer.tag() != Tag::Integer || integer.value().is_empty() {
        return Err(Cause::DamagedKey);
    }
    Ok(Part::from_bytes(role, integer.value()))
}

fn rsa(key: AnyRef) -> Parts {
    // A third field would be a private key's, under the wrong label.
    if field(key, 2).is_ok() {
        return Err(Cause::DamagedKey);
    }
    Ok(vec![integer(key, 0, Role::Modulus)?])
}

fn dh(parameters: AnyRef) -> Parts {
    Ok(vec![integer(parameters, 0, Role::P)?])
}

fn x942_dh(parameters: AnyRef) -> Parts {
    Ok(vec![integer(parameters, 0, Role::P)?, integer(parameters, 2, Role::Q)?])
}

fn dsa(parameters: AnyRef) -> Parts {
    Ok(vec![integer(parameters, 0, Role::P)?, integer(parameters, 1, Role::Q)?])
}

/// Either a curve's name, or its version, field, equation, generator and order.
fn curve(parameters: AnyRef) -> Parts {
    if parameters.tag() != Tag::Sequence {
        return Err(Cause::CurveKey);
    }
    let curve_field = field(parameters, 1)?;
    let mut parts = Vec::new();
    if field(curve_field, 0)?.value() == PRIME_FIELD {
        parts.push(integer(curve_field, 1, Role::P)?);
    }
    parts.push(integer(parameters, 4, Role::Order)?);
    Ok(parts)
}

/// SubjectPublicKeyInfo: an algorithm with its parameters, and then the key.
fn public_key(info: AnyRef) -> Parts {
    let algorithm = field(info, 0)?;
    match field(algorithm, 0)?.value() {
        RSA | RSA_PSS => {
            // A bit string starts with a count of its unused bits.
            let key = field(info, 1)?.value().get(1..).ok_or(Cause::DamagedKey)?;
            rsa(whole(key)?)
        }
        DH => dh(field(algorithm, 1)?),
        X942_DH => x942_dh(field(algorithm, 1)?),
        DSA => dsa(field(algorithm, 1)?),
        EC => curve(field(algorithm, 1)?),
        other if other.starts_with(MODERN_CURVES) => Err(Cause::CurveKey),
        _ => Err(Cause::UnreadKey(Excerpt::of_str("PUBLIC KEY"))),
    }
}

/// The key follows the serial number, algorithm, issuer, dates and subject. A version may come before them all.
fn certificate(certificate: AnyRef) -> Parts {
    let signed = field(certificate, 0)?;
    let has_version = field(signed, 0)?.tag() != Tag::Integer;
    public_key(field(signed, 5 + usize::from(has_version))?)
}
