//! One QZ sweep with a single shift, by rotations (LAPACK's `hgeqz`).
//!
//! It is slower than half a double shift. But a rotation that nearly swaps two rows keeps the digits of
//! the smaller one, where a reflector leaves it with the rounding errors of the larger.

use std::ops::Range;

use super::kernels::{Entry, Pencil, with_entries};
use crate::matrix::Scalar;
use crate::transforms::givens::Givens;

/// Sweeps an unreduced block.
pub fn sweep<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>, shift: T) {
    with_entries!(pencil, |entries| {
        let [[first], [below]] = entries.load(block.start, block.start);
        let (mut rotation, _) = Givens::zeroing(first.a() - shift * first.b(), below.a());
        for k in block.start..block.end - 1 {
            entries.transform_rows(k, rotation, k);
            let [[below, pivot]] = entries.load(k + 1, k);
            let (right, _) = Givens::zeroing_first(below.b(), pivot.b());
            entries.transform_columns(k, right, block.end.min(k + 3));
            let mut subdiagonal = entries.get(k + 1, k).a();
            if k + 2 < block.end {
                (rotation, subdiagonal) = Givens::zeroing(subdiagonal, entries.get(k + 2, k).a());
                entries.set(k + 2, k, Entry::zero());
            }
            entries.set(k + 1, k, Entry::only_a(subdiagonal));
        }
    })
}
