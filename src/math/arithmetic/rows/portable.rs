//! The row operations in plain Rust.

use super::{LIMB_BITS, LIMB_MASK};

pub fn add_rows(columns: &mut [u64], rows: [u32; 4], operand: &[u32]) {
    let product = |row: u32, limb: u32| u64::from(row) * u64::from(limb);
    for (column, limbs) in columns.iter_mut().zip(operand.windows(4)) {
        *column += product(rows[0], limbs[3])
            + product(rows[1], limbs[2])
            + product(rows[2], limbs[1])
            + product(rows[3], limbs[0]);
    }
}

pub fn add_diagonal(columns: &mut [u64; 8], limbs: &[u32; 8]) {
    for j in 0..4 {
        for l in j..8 - j {
            columns[j + l] += (u64::from(limbs[j]) * u64::from(limbs[l])) << u8::from(j < l);
        }
    }
}

pub fn fold(columns: &mut [u64]) {
    let mut carry = 0;
    for column in columns {
        (*column, carry) = ((*column & LIMB_MASK) + carry, *column >> LIMB_BITS);
    }
}
