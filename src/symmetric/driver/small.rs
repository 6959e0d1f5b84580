//! Eigenvectors at the small orders, in one padded copy from the first reflection to the last
//! rotation.

use crate::matrix::{Error, MatrixMut, Real, Result, Scalar, Scaling};
use crate::runtime::Workspace;
use crate::simd::{padded, unpacked};
use crate::symmetric::small::{Reduced, reduce_and_form, suits};
use crate::symmetric::storage::Triangle;
use crate::symmetric::tridiagonal::Tridiagonal;
use crate::tridiagonal::ql_sweep::Convention;
use crate::tridiagonal::ql_vectors::rotate_padded;
use crate::tridiagonal::sort::copy_sorted;
use crate::tuning::symmetric::SMALL_COMPLEX_UP_TO;
use crate::tuning::tridiagonal::TAILS_ABOVE;

/// With the signs of `rs` if `as_tred2`. Returns `None`, with `a` as it was, if the order is out of
/// its range or memory is refused.
#[inline(always)]
pub fn eigenpairs<T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    as_tred2: bool,
    ws: &Workspace,
) -> Option<Result> {
    let (n, ws) = (a.order(), &ws.scope());
    let (rows, planes) = (padded::<T>(n), if T::IS_COMPLEX { 2 } else { 1 });
    let is_suited = suits::<T>(n) && (!T::IS_COMPLEX || n <= SMALL_COMPLEX_UP_TO);
    if !(is_suited && !decays_downward(a) && t.d.is_contiguous() && t.e.is_contiguous()) {
        return None;
    }
    // Rotations are real, and take the imaginary parts as further rows.
    let stacked = ws.matrix::<T::Real>(planes * rows, n).ok()?;
    let q = MatrixMut::<T>::from_stacked(stacked);
    let Reduced { scaling, size, .. } = match reduce_and_form(a, t, q, as_tred2, ws) {
        Ok(reduced) => reduced,
        Err(Error::OutOfMemory) => return None,
        Err(error) => return Some(Err(error)),
    };
    let (d, e, to_unit) = (t.d, t.e.part(1..), Scaling::to_unit(size / T::Real::of_count(n)));
    for i in 0..n {
        d.update(i, |x| unpacked(to_unit.apply(x)));
        t.e.update(i, |x| unpacked(to_unit.apply(x)));
    }
    let outcome = rotate_padded(&d, &e, &stacked, Convention::Explicit);
    copy_sorted(&d, &z, &q, outcome.is_ok());
    d.fill_with(|i| unpacked(scaling.undo(to_unit.undo(d.get(i)))));
    Some(outcome)
}

/// Whether `a` ends as a tridiagonal matrix whose vectors may have tiny last components. QL alone
/// keeps the digits of the first ones only.
#[inline(always)]
fn decays_downward<T: Scalar>(a: impl Triangle<T>) -> bool {
    let last = a.order() - 1;
    a.order() > TAILS_ABOVE
        && (0..last - 1).all(|j| a.get(last, j) == T::ZERO)
        && a.diagonal(last).abs() + a.get(last, last - 1).abs1()
            < a.diagonal(0).abs() + a.get(1, 0).abs1()
}
