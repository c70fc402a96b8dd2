//! num-bigint's modular power, for the benchmark to call from JavaScript.

use prime_witness::math::BigUint;
use wasm_bindgen::prelude::wasm_bindgen;

/// All numbers are big-endian bytes.
#[wasm_bindgen]
pub fn modpow(base: &[u8], exponent: &[u8], modulus: &[u8]) -> Vec<u8> {
    let [base, exponent, modulus] = [base, exponent, modulus].map(BigUint::from_bytes_be);
    base.modpow(&exponent, &modulus).to_bytes_be()
}
