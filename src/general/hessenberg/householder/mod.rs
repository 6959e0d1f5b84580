//! Reduction to Hessenberg form by Householder reflections (Golub and Van Loan, section 7.4; LAPACK's
//! `gehrd`), in 5n³/3 multiply-adds.
//!
//! Step k takes A to H·A·H, where H = I − τ·v·v* clears column k − 1 below row k. Three variants
//! take the same steps: [`in_place`], [`cached`] and [`blocked`].

mod blocked;
mod cached;
mod stored;

use std::ops::Range;

pub use stored::Reflections;

use super::steps::{fits_cache, steps};
use crate::general::kernels::hessenberg::make_reflector;
use crate::matrix::{MatrixMut, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::householder::{reflect_columns, reflect_rows};

/// Rows that a reflection is applied to at a time when there is no workspace.
const STRIP: usize = 32;

/// Reduces the active part of `a`, and leaves the [`Reflections`] in `heads` and below the
/// subdiagonal.
pub fn reduce_by_reflections<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    heads: VectorMut<T>,
    ws: &Workspace,
) {
    let (a, steps) = (a.block(..active.end, ..), steps(&active));
    let is_done = if steps.is_empty() {
        true
    } else if !a.has_contiguous_columns() {
        false
    } else if fits_cache(a.read()) {
        cached::reduce(a, steps.clone(), heads, ws).is_ok()
    } else {
        blocked::reduce(a, steps.clone(), heads, ws).is_ok()
    };
    if !is_done {
        in_place(a, steps, heads);
    }
}

/// One step after another, without memory. `a` ends at the last active row.
#[cold]
fn in_place<T: Scalar>(a: MatrixMut<T>, steps: Range<usize>, heads: VectorMut<T>) {
    let (end, mut scratch) = (a.rows(), [T::ZERO; STRIP]);
    let scratch = VectorMut::from_slice(&mut scratch);
    for k in steps {
        // The heads of the later steps are not yet there.
        let v = heads.part(k..end);
        let (tau, head) = make_reflector(a.column(k - 1).part(k..), v);
        reflect_columns(a.block(k.., k..), tau, v.read());
        reflect_rows(a.block(.., k..end), tau, v.read(), scratch);
        heads.set(k, head);
    }
}
