//! Puts indices in order (compare LAPACK's `lasrt`).

use std::cmp::Ordering;

/// It is not generic, since each instance of a sort is some 15 kB of code to compile.
#[inline(never)]
pub fn sort_indices(indices: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) {
    indices.sort_unstable_by(|&i, &j| compare(i, j));
}
