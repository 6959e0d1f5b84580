//! Reflections on a padded copy, with one pass over the matrix for each.
//!
//! H·A·H is an update of rank two, once A·v and v*·A are known. The column that gives the next
//! reflection is updated first, so the pass that updates the others can also form the next two
//! products (Van Zee, van de Geijn, Quintana-Ortí and Elizondo, 2012). LAPACK's unblocked
//! counterparts are `gehd2` and `orm2r`.

use std::mem::swap;
use std::ops::Range;

use crate::general::kernels::hessenberg::{Passes, Pending, StoredReflection, make_reflector};
use crate::matrix::{MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::transforms::householder::Reflection;

/// `a` has contiguous columns, and ends at the last active row.
pub fn reduce<T: Scalar>(
    a: MatrixMut<T>,
    steps: Range<usize>,
    heads: VectorMut<T>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    with_simd!(|simd| {
        let work = Passes::new(simd, a.rows(), a.cols(), ws)?;
        let vectors = work.vectors(5, ws)?;
        let (mut next, right, product) = (vectors.column(2), vectors.column(3), vectors.column(4));
        let mut pending = identity(vectors);
        pending.right = right.read();
        work.load(a.read(), steps.start - 1);
        // The first round has nothing to apply, and the last nothing to find.
        for k in steps.start..steps.end + 1 {
            let square = begin_update(simd, work, k, pending, right, product);
            let mut tau = T::Real::ZERO;
            if k < steps.end {
                let head;
                (tau, head) = find_reflection(simd, work, k..a.rows(), square, next);
                heads.set(k, head);
            }
            work.reflect::<true>((k - 1, k), pending, next.read(), product);
            pending.tau = tau;
            swap(&mut pending.v, &mut next);
        }
        work.store(a, steps.start - 1);
        Ok(())
    })
}

/// A reflection that changes nothing, in the first two of these vectors of zeros.
#[inline(always)]
fn identity<T: Scalar>(vectors: MatrixMut<'_, T>) -> Pending<'_, T> {
    Pending {
        tau: T::Real::ZERO,
        v: vectors.column(0),
        left: vectors.column(1),
        right: vectors.column(0).read(),
    }
}

/// Turns `product`, which is A·v, into the `right` of the pending update and clears it. Updates
/// column `k` − 1, and returns the sum of its squares from row `k` down.
#[inline(always)]
fn begin_update<T: Scalar, S: Simd>(
    simd: S,
    work: Passes<T, S>,
    k: usize,
    pending: Pending<T>,
    right: VectorMut<T>,
    product: VectorMut<T>,
) -> T::Real {
    let (Pending { tau, v, left, .. }, column) = (pending, work.entries.column(k - 1));
    let mut quadratic = simd.zero();
    for i in work.registers(k - 1) {
        let span = Span::full(simd, i);
        quadratic = span.load(v).conj_mul_add(span.load(product), quadratic);
    }
    let correction = simd.splat(quadratic.sum().times(tau * tau));
    let along_v = simd.splat(left.get(k - 1).times(tau));
    let mut squares = simd.zero();
    for i in work.registers(0) {
        let span = Span::full(simd, i);
        let v = span.load(v);
        let update = v.neg_mul_add(correction, span.load(product).times(simd.splat(tau)));
        span.store(right, update);
        span.store(product, simd.zero());
        // The entry of v for this column is 1.
        let x = v.neg_mul_add(along_v, span.load(column)) - update;
        span.store(column, x);
        let below = work.lanes_from(i, k).select(x, simd.zero());
        squares = below.add_modulus_squared(squares);
    }
    squares.sum()
}

/// As [`make_reflector`] for these `rows` of the column before them, whose squares sum to `square`.
/// `v` is zero above the vector from two steps back, which it holds.
#[inline(always)]
fn find_reflection<T: Scalar, S: Simd>(
    simd: S,
    work: Passes<T, S>,
    rows: Range<usize>,
    square: T::Real,
    v: VectorMut<T>,
) -> (T::Real, T) {
    let (k, column) = (rows.start, work.entries.column(rows.start - 1));
    if !square.is_safe_square() {
        v.fill(T::ZERO);
        return make_reflector(column.part(rows.clone()), v.part(rows));
    }
    let first = column.get(k);
    let (reflection, factor) = Reflection::of(first, square.sqrt());
    for i in work.registers(k.saturating_sub(2)) {
        let span = Span::full(simd, i);
        let unit = work.lane_of(i, k).select(simd.splat(T::ONE), simd.zero());
        let scaled = span.load(column) * simd.splat(factor);
        span.store(v, work.lanes_from(i, k + 1).select(scaled, unit));
    }
    column.set(k, reflection.beta);
    (reflection.tau, first - reflection.beta)
}

/// Z ← Q·Z for the product Q of the `steps`, or Q itself if `from_identity`. `z` has contiguous
/// columns, and ends at the last active row.
pub fn multiply<'a, T: Scalar>(
    steps: Range<usize>,
    step: impl Fn(usize) -> StoredReflection<'a, T>,
    z: MatrixMut<T>,
    from_identity: bool,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    with_simd!(|simd| {
        let work = Passes::new(simd, z.rows(), z.cols(), ws)?;
        let vectors = work.vectors(3, ws)?;
        let (mut pending, mut next) = (identity(vectors), vectors.column(2));
        if from_identity {
            work.entries.diagonal().part(..z.cols()).fill(T::ONE);
        } else {
            work.load(z.read(), 0);
        }
        for k in (steps.start - 1..steps.end).rev() {
            let mut tau = T::Real::ZERO;
            if k >= steps.start {
                tau = step(k).unpack(next.part(k..z.rows()));
            }
            let corner = (k, if from_identity { k } else { 0 });
            work.reflect::<false>(corner, pending, next.read(), next);
            pending.tau = tau;
            swap(&mut pending.v, &mut next);
        }
        work.store(z, 0);
        Ok(())
    })
}
