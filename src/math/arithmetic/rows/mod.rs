//! The innermost loops: four rows of a schoolbook product at a time, summed into 64-bit columns without carries.
//!
//! Both versions have the same three functions. Callers keep every column below 2⁶⁴.
//!
//! - `add_rows(columns, rows, operand)` adds `rows[j] · operand[k + 3 − j]` to `columns[k]`, for each j.
//!   The length of `columns` is a multiple of 4, and `operand` is at least 3 longer.
//! - `add_diagonal(columns, limbs)` adds to `columns[j + l]`, for j < 4 and j ≤ l < 8 − j, the product
//!   `limbs[j] · limbs[l]`, twice if j < l: the corner of a square that `add_rows` would overrun.
//! - `fold(columns)` keeps the low [`LIMB_BITS`] of each column and adds the rest to the next one.
//!   The length is even, and what leaves the last column is dropped.

#[cfg(any(test, not(all(target_arch = "wasm32", target_feature = "simd128"))))]
mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd;

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub(super) use portable::{add_diagonal, add_rows, fold};
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub(super) use simd::{add_diagonal, add_rows, fold};

pub(super) const LIMB_BITS: u32 = 29;
pub(super) const LIMB_MASK: u64 = (1 << LIMB_BITS) - 1;

#[cfg(all(test, target_arch = "wasm32", target_feature = "simd128"))]
mod tests {
    use super::{portable, simd};

    #[wasm_bindgen_test::wasm_bindgen_test]
    fn simd_and_portable_rows_agree() {
        let limbs: Vec<u32> = (1..=23u32).map(|i| i.wrapping_mul(0x9e37_79b9) >> 3).collect();
        let (rows, corner) = (*limbs.last_chunk().unwrap(), limbs.first_chunk().unwrap());
        let (mut expected, mut actual) = ([7u64; 20], [7u64; 20]);
        portable::add_rows(&mut expected, rows, &limbs);
        portable::add_diagonal(expected.first_chunk_mut().unwrap(), corner);
        portable::fold(&mut expected);
        simd::add_rows(&mut actual, rows, &limbs);
        simd::add_diagonal(actual.first_chunk_mut().unwrap(), corner);
        simd::fold(&mut actual);
        assert_eq!(actual, expected);
    }
}
