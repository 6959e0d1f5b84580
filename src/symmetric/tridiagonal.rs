//! The tridiagonal matrix that a reduction leaves, and the phases that make a complex one real.

use super::storage::Triangle;
use crate::blas::vector::largest;
use crate::matrix::{Error, MatrixMut, Real, Result, Scalar, Scaling, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};

/// Where the tridiagonal matrix goes. Each vector has the matrix's order.
#[derive(Clone, Copy)]
pub struct Tridiagonal<'a, T: Scalar> {
    pub d: VectorMut<'a, T::Real>,
    /// `e[i]` lies between rows i − 1 and i, and `e[0]` is 0.
    pub e: VectorMut<'a, T::Real>,
    /// The off-diagonal entries as the reflections leave them. If they are complex, they end as the
    /// phases tᵢ that make them real: Q is the reflections' product times diag(conj t). If not,
    /// this is `e`.
    pub phases: VectorMut<'a, T>,
}

impl<'a, R: Real> Tridiagonal<'a, R> {
    pub fn real(d: VectorMut<'a, R>, e: VectorMut<'a, R>) -> Self {
        Self { d, e, phases: e }
    }
}

impl<'a, T: Scalar> Tridiagonal<'a, T> {
    /// With `d`, which will get the eigenvalues, as the diagonal, and the rest from the workspace.
    pub fn around(d: VectorMut<'a, T::Real>, ws: &'a Workspace) -> Result<Self> {
        let phases = ws.vector::<T>(d.len())?;
        let e = if T::IS_COMPLEX { ws.vector(d.len())? } else { phases.re() };
        Ok(Self { d, e, phases })
    }

    /// Finishes, undoing the reflection of the second row, which only changes a sign. Refactors
    /// whether there was one.
    #[inline(always)]
    pub(super) fn skip_second_row(self) -> bool {
        self.make_real();
        let was_reflected = self.e.len() > 1 && self.e.get(1) != T::Real::ZERO;
        if was_reflected {
            self.e.update(1, |off_diagonal| -off_diagonal);
        }
        was_reflected
    }

    /// Finishes, turning complex off-diagonal entries into their moduli and the phases.
    #[inline(always)]
    pub(super) fn make_real(self) {
        let mut product = T::ONE;
        self.phases.set(0, T::ZERO);
        for i in (0..self.d.len()).rev().filter(|_| T::IS_COMPLEX) {
            let off_diagonal = self.phases.get(i);
            // One Newton step brings the product back to modulus 1, and the next need not wait for
            // it.
            let excess = (product.modulus_squared() - T::Real::ONE) * T::Real::HALF;
            self.phases.set(i, product - product.times(excess));
            self.e.set(i, off_diagonal.modulus());
            product = if off_diagonal == T::ZERO { T::ONE } else { product * off_diagonal.phase() };
        }
    }

    pub fn unscale(self, scaling: Scaling<T::Real>) {
        if !scaling.is_none() {
            self.d.fill_with(|i| scaling.undo(self.d.get(i)));
            self.e.fill_with(|i| scaling.undo(self.e.get(i)));
        }
    }

    /// The scaling that `a` needs, if it is finite. Its diagonal is left in `d`.
    #[cold]
    pub(super) fn scan(self, a: impl Triangle<T>) -> Result<Scaling<T::Real>> {
        self.d.fill_with(|i| a.diagonal(i));
        let sizes = [largest(self.d.read()), a.largest_off_diagonal()];
        if !sizes.iter().all(|size| size.finite()) {
            return Err(self.poison(a));
        }
        Ok(Scaling::if_needed(sizes[0].max(sizes[1])))
    }

    /// What every output is when the matrix is not finite.
    pub(super) fn poison<A: Triangle<T>>(self, _: A) -> Error {
        self.d.fill(T::Real::NAN);
        self.e.fill(T::Real::NAN);
        self.phases.fill(T::NAN);
        Error::NotFinite { argument: A::NAME }
    }
}

/// z ← diag(conj t)·Re z, if z is complex.
pub fn apply_phases<T: Scalar>(z: MatrixMut<T>, phases: Vector<T>) {
    if !T::IS_COMPLEX {
        return;
    }
    with_simd!(z.has_contiguous_columns(), |simd| Span::for_each(
        simd,
        0..z.rows(),
        #[inline(always)]
        |span| {
            let mut factors = simd.zero::<T>();
            for (lane, i) in (span.start()..z.rows()).take(simd.lanes::<T>()).enumerate() {
                factors.set_lane(lane, phases.get(i).conjugate());
            }
            for j in 0..z.cols() {
                span.store(z.column(j), factors.times(span.load(z.re().column(j))));
            }
        }
    ))
}
