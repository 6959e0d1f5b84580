//! The steps of the small reduction, whose time goes in waiting.
//!
//! The matrix is held in full, which spares sums across registers, and each product A·x is taken
//! with the unscaled x while its norm is on the way. The update of one step is made in the pass of
//! the next.
//!
//! In LAPACK: `sytd2`.

use crate::matrix::{MatrixMut, Real, Scalar, VectorMut};
use crate::simd::strip::{Strip, with_strip_height};
use crate::simd::{Lanes, Mask, Simd, rarely, with_height, with_simd};
use crate::symmetric::reflectors::Reflectors;
use crate::transforms::householder::{Reflection, reflect_strip};
use crate::tuning::symmetric::SMALL_UP_TO;

const fn most_registers<T: Scalar, S: Simd>() -> usize {
    SMALL_UP_TO / Lanes::<T, S>::COUNT
}

/// Reduces the full matrix in the tiles, given zeros in `w` and in the column after the matrix.
/// Returns the sum of the tridiagonal matrix's magnitudes, which shows any NaN or overflow.
///
/// If there is a `q`, it is multiplied by the conjugates of all reflections but the second row's,
/// which costs little beside the waiting. All columns are padded to whole registers.
pub fn reduce<T: Scalar>(
    to: &Reflectors<T>,
    d: &VectorMut<T::Real>,
    betas: &VectorMut<T>,
    w: &VectorMut<T>,
    q: &Option<MatrixMut<T>>,
) -> T::Real {
    with_simd!(|simd| reduce_inline(simd, *to, *d, *betas, *w, *q))
}

#[inline(always)]
fn reduce_inline<T: Scalar, S: Simd>(
    simd: S,
    to: Reflectors<T>,
    d: VectorMut<T::Real>,
    betas: VectorMut<T>,
    w: VectorMut<T>,
    q: Option<MatrixMut<T>>,
) -> T::Real {
    let (a, n, mut size) = (to.tiles.entries, d.len(), T::Real::ZERO);
    assert!(a.has_contiguous_columns() && w.is_contiguous() && n < a.cols());
    let mut finish_row = |i: usize, diagonal: T, beta: T| {
        d.set(i, diagonal.re());
        betas.set(i, beta);
        size += diagonal.re().abs() + beta.abs1();
    };
    for i in (2..n).rev() {
        let diagonal = updated(a, w, i + 1, i, i);
        let Reflection { tau, beta } =
            with_strip_height!(i.div_ceil(simd.lanes::<T>()), most_registers::<T, S>(), |HEIGHT| {
                step::<T, S, HEIGHT>(simd, a, w, i)
            });
        to.tau.set(i, tau);
        finish_row(i, diagonal, beta);
        if let Some(q) = q {
            let (v, lanes) = (a.column(i).part(..i).read(), simd.lanes::<T>());
            for first in (0..n).step_by(4 * lanes) {
                with_height!((n - first).div_ceil(lanes), [1, 2, 3], 4, |HEIGHT| {
                    reflect_strip::<T, S, HEIGHT>(simd, q.block(first.., ..), tau, v)
                });
            }
        }
    }
    // The second row's reflection only changes a sign.
    let off_diagonal = updated(a, w, 2, 0, 1);
    to.tau.set(1, if off_diagonal == T::ZERO { T::Real::ZERO } else { T::Real::TWO });
    finish_row(1, updated(a, w, 2, 1, 1), T::ZERO - off_diagonal);
    finish_row(0, updated(a, w, 2, 0, 0), T::ZERO);
    a.set(0, 1, T::ONE);
    size
}

/// Entry (i, j) after the update by w and the reflection's vector in column `pending`.
#[inline(always)]
fn updated<T: Scalar>(a: MatrixMut<T>, w: VectorMut<T>, pending: usize, i: usize, j: usize) -> T {
    let u = a.column(pending);
    a.get(i, j) - (u.get(i) * w.get(j).conjugate() + w.get(i) * u.get(j).conjugate())
}

/// Makes the pending update, and replaces column i by the vector v of the reflection that zeroes it
/// and `w` by that for which H·A·H = A − v·w* − w·v*.
#[inline(always)]
fn step<T: Scalar, S: Simd, const HEIGHT: usize>(
    simd: S,
    a: MatrixMut<T>,
    w: VectorMut<T>,
    i: usize,
) -> Reflection<T> {
    let (pivot, column, u) = (i - 1, a.column(i), a.column(i + 1));
    let pending = [Strip::<T, S, HEIGHT>::load(simd, u), Strip::load(simd, w)];
    let rows_above = |k: usize, end: usize| {
        Mask::<T::Real, S>::of_range(simd, 0..end.saturating_sub(k * simd.lanes::<T>()))
    };
    let head = updated(a, w, i + 1, pivot, i);
    let mut x = updated_column(pending, a, u, w, i);
    let mut squares = simd.zero();
    for (k, x) in x.0.iter_mut().enumerate() {
        *x = rows_above(k, pivot).select(*x, simd.zero());
        squares = x.add_modulus_squared(squares);
    }
    x.store(column);

    // v is x times `factor`, but for its last entry.
    let (head_square, square) = (head.modulus_squared(), squares.sum() + head.modulus_squared());
    let least = T::Real::power_of_two(-T::Real::MAX_EXPONENT / 2);
    let (reflection, factor) = if head_square >= least && square <= T::Real::MAX {
        let norm = square.sqrt();
        let modulus = if T::IS_COMPLEX { head_square.sqrt() } else { head.abs1() };
        let phase = if T::IS_COMPLEX { head.over(modulus) } else { head.phase() };
        let reflection = Reflection { tau: (modulus + norm) / norm, beta: -phase.times(norm) };
        (reflection, phase.conjugate().over(modulus + norm))
    } else {
        // A tiny x is scaled first, lest A·x underflow. Dividing by the norm also keeps a reflection
        // that only permutes entries exact, and with it their zeros.
        rarely();
        column.set(pivot, head);
        let reflection = Reflection::make(column.part(..i), pivot);
        column.set(pivot, T::ZERO);
        x = Strip::load(simd, column);
        (reflection, T::ONE)
    };

    let mut y = [simd.zero::<T>(); HEIGHT];
    for j in 0..pivot {
        let (entries, weight) = (updated_column(pending, a, u, w, j), simd.splat(column.get(j)));
        entries.store(a.column(j));
        for (k, y) in y.iter_mut().enumerate() {
            *y = entries.0[k].mul_add(weight, *y);
        }
    }
    let last = updated_column(pending, a, u, w, pivot);
    last.store(a.column(pivot));

    let (factor, tau, mut products) = (simd.splat(factor), reflection.tau, simd.zero::<T>());
    let mut v = x;
    for (k, y) in y.iter_mut().enumerate() {
        let is_pivot = rows_above(k, i) & !rows_above(k, pivot);
        v.0[k] = x.0[k].mul_add(factor, is_pivot.select(simd.splat(T::ONE), simd.zero()));
        *y = y.mul_add(factor, last.0[k]);
        products = v.0[k].conj_mul_add(*y, products);
    }
    v.store(column);
    let along: Lanes<T::Real, S> = simd.splat(products.re().sum() * (tau * tau * T::Real::HALF));
    for (k, y) in y.iter_mut().enumerate() {
        *y = v.0[k].neg_times_add(along, y.times(simd.splat(tau)));
    }
    Strip(y).store(w);
    reflection
}

/// Column j after the update by u and w, which `pending` holds in registers.
#[inline(always)]
fn updated_column<T: Scalar, S: Simd, const HEIGHT: usize>(
    pending: [Strip<T, S, HEIGHT>; 2],
    a: MatrixMut<T>,
    u: VectorMut<T>,
    w: VectorMut<T>,
    j: usize,
) -> Strip<T, S, HEIGHT> {
    let simd = pending[0].simd();
    let (along_w, along_u) = (simd.splat(u.get(j)), simd.splat(w.get(j)));
    let mut column = Strip::load(simd, a.column(j));
    for (k, x) in column.0.iter_mut().enumerate() {
        *x = along_u.conj_neg_mul_add(pending[0].0[k], *x);
        *x = along_w.conj_neg_mul_add(pending[1].0[k], *x);
    }
    column
}
