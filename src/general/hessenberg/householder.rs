//! Reduction to Hessenberg form by Householder reflections (Golub and Van Loan, section 7.4), in
//! 5n³/3 multiply-adds.

use std::ops::Range;

use super::steps;
use crate::kernels::Workspace;
use crate::kernels::hessenberg::clear_column;
use crate::kernels::reflection::{reflect_columns, reflect_rows};
use crate::matrix::{MatrixMut, Scalar, VectorMut};

/// Rows that a reflection is applied to at a time when there is no workspace.
const STRIP: usize = 32;

/// Reduces the active part of `a`, and leaves the [`Reflections`](super::Reflections) in `heads` and
/// below the subdiagonal.
pub fn reduce_by_reflections<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    heads: VectorMut<T>,
    _ws: &Workspace,
) {
    in_place(a.block(..active.end, ..), steps(&active), heads);
}

/// One step after another. `a` ends at the last active row.
fn in_place<T: Scalar>(a: MatrixMut<T>, steps: Range<usize>, heads: VectorMut<T>) {
    let (end, mut spare) = (a.rows(), [T::ZERO; STRIP]);
    let spare = VectorMut::from_slice(&mut spare);
    for k in steps {
        // The heads of the later steps are not yet there.
        let v = heads.part(k..end);
        let (tau, head) = clear_column(a.column(k - 1).part(k..), v);
        reflect_columns(a.block(k.., k..), tau, v.read());
        reflect_rows(a.block(.., k..end), tau, v.read(), spare);
        heads.set(k, head);
    }
}
