//! The reduction of a matrix that fits in the cache. LAPACK's counterpart is `sytd2`.
//!
//! A step needs A·v, and then changes A by a matrix of rank two. That update is put off and made in
//! the same pass as the next product, so each step reads and writes the triangle once.

use super::reflectors::Reflectors;
use crate::blas::symv::RankTwo;
use crate::matrix::{MatrixMut, Real, Scalar, VectorMut};
use crate::simd::{Mask, Simd, Span, with_simd};
use crate::transforms::householder::Reflection;
use crate::tuning::symmetric::DEFLATION_PERIOD;

/// Columns of `scratch`.
pub const SCRATCH_COLUMNS: usize = 4;

/// Reduces the leading block of this order, until it `ends_at` the order that is returned. `scratch` holds
/// zeros, in as many rows as the tiles have.
pub fn reduce<T: Scalar>(
    to: Reflectors<T>,
    order: usize,
    d: VectorMut<T::Real>,
    betas: VectorMut<T>,
    ends_at: &dyn Fn(usize) -> bool,
    scratch: MatrixMut<T>,
) -> usize {
    with_simd!(|simd| {
        let (a, lanes) = (to.tiles, simd.lanes::<T>());
        let [mut u, mut v, w, y] = [0, 1, 2, 3].map(|j| scratch.column(j));
        a.mirror(simd, order);
        for i in (0..order).rev() {
            let (column, pending) = (a.entries.column(i), RankTwo { u: u.read(), w: w.read() });
            let change = (u.get(i) * w.get(i).conjugate()).re();
            d.set(i, column.get(i).re() - (change + change));
            if i == 0 {
                break;
            }
            let rows = Rows { simd, len: i };
            let Reflection { tau, beta } = reflection(rows, v, column, pending, y);
            to.tau.set(i, tau);
            betas.set(i, beta);
            a.pass(simd, 0..i.div_ceil(lanes), false, Some(pending), v.read(), y);
            update_vector(rows, w, tau, v, y, column);
            (u, v) = (v, u);
            // The pending reflection would leave a multiple of the identity as it is.
            if i % DEFLATION_PERIOD == 0 && ends_at(i) {
                return i;
            }
        }
        0
    })
}

/// The leading rows of padded vectors.
#[derive(Clone, Copy)]
struct Rows<S> {
    simd: S,
    len: usize,
}

impl<S: Simd> Rows<S> {
    /// Calls `body` with each whole register and the lanes of it that are in use.
    #[inline(always)]
    fn for_each<R: Real>(self, mut body: impl FnMut(Span<R, S>, Mask<R, S>)) {
        let lanes = self.simd.lanes::<R>();
        for k in 0..self.len.div_ceil(lanes) {
            body(
                Span::full(self.simd, k * lanes),
                Mask::of_range(self.simd, 0..self.len - k * lanes),
            );
        }
    }
}

/// Makes v from the column as the pending update will leave it, and zeroes y.
#[inline(always)]
fn reflection<T: Scalar, S: Simd>(
    rows: Rows<S>,
    v: VectorMut<T>,
    column: VectorMut<T>,
    pending: RankTwo<T>,
    y: VectorMut<T>,
) -> Reflection<T> {
    let Rows { simd, len } = rows;
    let (u_last, w_last) = (simd.splat(pending.u.get(len)), simd.splat(pending.w.get(len)));
    let mut squares = simd.zero();
    rows.for_each(
        #[inline(always)]
        |span, used| {
            let x = w_last.conj_neg_mul_add(span.load(pending.u), span.load(column));
            let x = used.select(u_last.conj_neg_mul_add(span.load(pending.w), x), simd.zero());
            squares = x.add_modulus_squared(squares);
            span.store(v, x);
            span.store(y, simd.zero());
        },
    );
    let (square, head) = (squares.sum(), v.get(len - 1));
    if !square.is_safe_square() {
        let reflection = Reflection::make(v.part(..len), len - 1);
        if reflection.tau == T::Real::ZERO {
            v.part(..len).fill(T::ZERO);
        }
        return reflection;
    }
    // As `Reflection::make`, but in whole registers, which later loads need not wait for.
    let norm = square.sqrt();
    let (phase, divisor) =
        (simd.splat(head.phase().conjugate()), simd.splat(head.modulus() + norm));
    rows.for_each(
        #[inline(always)]
        |span, _| {
            let is_pivot = Mask::of_range(simd, len - 1 - span.start()..len - span.start());
            span.store(
                v,
                is_pivot.select(simd.splat(T::ONE), (span.load(v) * phase).over(divisor)),
            );
        },
    );
    Reflection::of(head, norm).0
}

/// From y = A·v, makes the w for which H·A·H = A − v·w* − w·v*. Also files v in its column.
#[inline(always)]
fn update_vector<T: Scalar, S: Simd>(
    rows: Rows<S>,
    w: VectorMut<T>,
    tau: T::Real,
    v: VectorMut<T>,
    y: VectorMut<T>,
    column: VectorMut<T>,
) {
    let simd = rows.simd;
    let mut products = simd.zero::<T>();
    rows.for_each(
        #[inline(always)]
        |span, _| {
            products = span.load(v).conj_mul_add(span.load(y), products);
            span.store(column, span.load(v));
        },
    );
    let along = simd.splat(products.re().sum() * (tau * tau * T::Real::HALF));
    rows.for_each(
        #[inline(always)]
        |span, used| {
            let entries = span.load(v).neg_times_add(along, span.load(y).times(simd.splat(tau)));
            span.store(w, used.select(entries, simd.zero()));
        },
    );
}
