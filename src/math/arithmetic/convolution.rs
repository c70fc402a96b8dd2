//! Column sums of products, without carries. Callers keep every sum below 2⁶⁴.

/// Adds to `columns[k]` the sum of `a[i] · b[j]` over i + j = k.
pub(super) fn add_product(columns: &mut [u64], a: &[u32], b: &[u32]) {
    for (i, &factor) in a.iter().enumerate() {
        for (column, &term) in columns[i..].iter_mut().zip(b) {
            *column += u64::from(factor) * u64::from(term);
        }
    }
}

/// [`add_product`] of `a` with itself, in half the multiplications. Entries of `a` are below 2³¹.
pub(super) fn add_square(columns: &mut [u64], a: &[u32]) {
    for (i, &factor) in a.iter().enumerate() {
        columns[2 * i] += u64::from(factor) * u64::from(factor);
        add_product(&mut columns[2 * i + 1..], &[2 * factor], &a[i + 1..]);
    }
}
