//! The reduction of a matrix whose columns fit in a few registers, and its Q. LAPACK's counterparts
//! are `sytd2` and `orgtr`.

mod steps;

use super::reflectors::Reflectors;
use super::storage::Triangle;
use super::tridiagonal::Tridiagonal;
use crate::blas::symv::Tiled;
use crate::blas::vector::copy_part;
use crate::matrix::{MatrixMut, Part, Real, Result, Scalar, Scaling, Vector};
use crate::runtime::Workspace;
use crate::simd::strip::fits_strip;
use crate::simd::{Simd, Span, padded, with_simd};
use crate::tuning::symmetric::SMALL_UP_TO;

/// Whether this reduction takes the order.
#[inline]
pub fn suits<T: Scalar>(order: usize) -> bool {
    (2..=SMALL_UP_TO).contains(&order) && fits_strip::<T>(order)
}

/// What the reduction leaves besides the tridiagonal matrix.
pub struct Reduced<'a, T: Scalar> {
    pub(super) reflectors: Reflectors<'a, T>,
    /// The tridiagonal matrix is similar to A times this factor.
    pub scaling: Scaling<T::Real>,
    /// The sum of its entries' magnitudes.
    pub size: T::Real,
}

/// Reduces a copy of `a` in `ws`, and leaves the off-diagonal entries complex. If there is a `q`,
/// which is padded and holds zeros, it gets the conjugate product of all reflections but the second
/// row's.
#[inline(always)]
pub fn reduce<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    q: Option<MatrixMut<T>>,
    ws: &'a Workspace,
) -> Result<Reduced<'a, T>> {
    // After the matrix come a column of zeros, the steps' scratch vector, and τ.
    let n = a.order();
    let entries = ws.matrix::<T>(padded::<T>(n), n + 3)?;
    let reflectors =
        Reflectors { tiles: Tiled { entries }, tau: entries.re().column(n + 2).part(..n) };
    let mut scaling = None::<Scaling<T::Real>>;
    // Few matrices need scaling, and the result tells which at less cost than a scan.
    loop {
        load(entries, a);
        if let Some(scaling) = scaling {
            copy_part(entries, scaling.factor, entries.read(), Part::Full);
        }
        q.inspect(|q| q.diagonal().fill(T::ONE));
        let size = steps::reduce(&reflectors, &t.d, &t.phases, &entries.column(n + 1), &q);
        if scaling.is_some() || size.exponent().abs() <= T::Real::MAX_EXPONENT / 4 {
            return Ok(Reduced { reflectors, scaling: scaling.unwrap_or(Scaling::NONE), size });
        }
        scaling = Some(t.scan(a)?);
        entries.fill(T::ZERO);
        q.inspect(|q| q.fill(T::ZERO));
    }
}

/// The same to the end, with Q in `q`; `as_tred2`, without the reflection of the second row.
#[inline(always)]
pub fn reduce_and_form<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    q: MatrixMut<T>,
    as_tred2: bool,
    ws: &'a Workspace,
) -> Result<Reduced<'a, T>> {
    let reduced = reduce(a, t, Some(q), ws)?;
    if as_tred2 {
        t.skip_second_row();
    } else {
        t.make_real();
        finish_product(q, T::Real::ONE - reduced.reflectors.tau.get(1), t.phases.read());
    }
    Ok(reduced)
}

/// Copies both triangles of the transpose of `a`.
#[inline(always)]
fn load<T: Scalar>(to: MatrixMut<T>, a: impl Triangle<T>) {
    let to = to.block(..a.order(), ..a.order());
    for j in 0..a.order() {
        to.set(j, j, T::from_real(a.diagonal(j)));
        for i in j + 1..a.order() {
            let entry = a.get(i, j);
            to.set(j, i, entry);
            to.set(i, j, entry.conjugate());
        }
    }
}

/// Turns the product that [`reduce`] leaves into Q, given the sign that the second row's reflection
/// gives the first column, and the phases of a complex matrix.
fn finish_product<T: Scalar>(q: MatrixMut<T>, sign: T::Real, phases: Vector<T>) {
    with_simd!(|simd| for j in 0..if T::IS_COMPLEX { q.cols() } else { 1 } {
        let phase = if T::IS_COMPLEX { phases.get(j) } else { T::ONE };
        let factor = simd.splat(if j == 0 { phase.times(sign) } else { phase });
        for k in 0..q.rows() / simd.lanes::<T>() {
            let span = Span::full(simd, k * simd.lanes::<T>());
            span.store(q.column(j), (span.load(q.column(j)) * factor).conjugate());
        }
    })
}
