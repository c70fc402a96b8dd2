//! The objects in the proof that Miller–Rabin works, built for a given odd n from its factors.

pub(crate) mod bayes;
pub(crate) mod lanes;
pub(crate) mod squaring;
pub(crate) mod subgroup;

use num_bigint::BigUint;

/// The Chinese remainder theorem: the x below their product with x ≡ `left.0` (mod `left.1`), and likewise for `right`.
fn combine(left: (&BigUint, &BigUint), right: (&BigUint, &BigUint)) -> BigUint {
    let ((a, p), (b, q)) = (left, right);
    let inverse = (p % q).modinv(q).expect("the moduli are coprime");
    let a = a % p;
    let steps = (b + q - &a % q) * inverse % q;
    a + p * steps
}

/// The x with x ≡ `residues[i]` (mod `moduli[i]`) for every i.
fn combine_all(residues: impl Iterator<Item = BigUint>, moduli: &[BigUint]) -> BigUint {
    let step = |(x, product): (BigUint, BigUint), (residue, modulus): (BigUint, &BigUint)| {
        (combine((&x, &product), (&residue, modulus)), product * modulus)
    };
    residues.zip(moduli).fold((BigUint::ZERO, 1u8.into()), step).0
}
