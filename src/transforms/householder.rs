//! One Householder reflection, H = I − τ·v·v* (LAPACK's `larfg` and `larf`).
//!
//! τ is real, so H is Hermitian as well as unitary, as all of EISPACK's reflections are.

use crate::blas::gemv::{gemv, ger};
use crate::blas::vector::{inline, largest, scale};
use crate::matrix::{MatrixMut, Real, Scalar, Scaling, Vector, VectorMut};
use crate::simd::{Simd, Span, with_simd};

/// What a reflection does to the vector x that it was made from.
#[derive(Clone, Copy, Debug)]
pub struct Reflection<T: Scalar> {
    /// Between 1 and 2, or 0 if x was zero.
    pub tau: T::Real,
    /// The one entry left in H·x: −φ·‖x‖, with φ the sign or phase of x's pivot entry.
    pub beta: T,
}

impl<T: Scalar> Reflection<T> {
    /// Finds the reflection that clears all of x but `x[pivot]`, and overwrites x with v, scaled to
    /// `v[pivot]` = 1. Only a zero x gives H = I: one that is already clear changes its sign.
    pub fn make(x: VectorMut<T>, pivot: usize) -> Self {
        with_simd!(x.is_contiguous(), |simd| Self::make_inline(simd, x, pivot))
    }

    /// The same for a given instruction set, compiled into the caller.
    #[inline(always)]
    pub fn make_inline<S: Simd>(simd: S, x: VectorMut<T>, pivot: usize) -> Self {
        let square = inline::dot(simd, x.read(), x.read()).re();
        if !square.is_safe_square() {
            return Self::make_scaled(x, pivot);
        }
        let (head, norm) = (x.get(pivot), square.sqrt());
        let (reflection, _) = Self::of(head, norm);
        // Dividing keeps a reflection that only permutes entries exact, and with it their zeros.
        let turn = simd.splat(head.phase().conjugate());
        let divisor = simd.splat(head.modulus() + norm);
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| span.store(x, (span.load(x) * turn).over(divisor)),
        );
        x.set(pivot, T::ONE);
        reflection
    }

    /// The reflection for an x with this pivot entry and this norm, which is safely above zero; and
    /// the factor that turns the other entries of x into those of v.
    #[inline(always)]
    pub fn of(pivot: T, norm: T::Real) -> (Self, T) {
        let (phase, sum) = (pivot.phase(), pivot.modulus() + norm);
        let (tau, beta) = (sum / norm, -phase.times(norm));
        (Self { tau, beta }, phase.conjugate().over(sum))
    }

    #[cold]
    fn make_scaled(x: VectorMut<T>, pivot: usize) -> Self {
        let size = largest(x.read());
        if size == T::Real::ZERO || !size.finite() {
            x.set(pivot, T::ONE);
            let beta = T::from_real(size);
            return Self { tau: size, beta };
        }
        let scaling = Scaling::to_unit(size);
        scale(x, T::from_real(scaling.factor));
        let Self { tau, beta } = Self::make(x, pivot);
        let beta = scaling.undo(beta);
        Self { tau, beta }
    }

    /// The pivot entry of EISPACK's vector u = x − H·x, which is v times this.
    #[inline(always)]
    pub fn stored_pivot(self) -> T {
        -self.beta.times(self.tau)
    }
}

/// A ← H·A.
pub fn reflect_columns<T: Scalar>(a: MatrixMut<T>, tau: T::Real, v: Vector<T>) {
    if tau == T::Real::ZERO {
        return;
    }
    with_simd!(a.has_contiguous_columns() && v.is_contiguous(), |simd| {
        for j in 0..a.cols() {
            let weight = inline::dot(simd, v, a.column(j).read()).times(-tau);
            inline::axpy(simd, a.column(j), weight, v);
        }
    })
}

/// A ← A·H. `scratch` holds one entry or more; it is fastest with one for each row of A.
pub fn reflect_rows<T: Scalar>(a: MatrixMut<T>, tau: T::Real, v: Vector<T>, scratch: VectorMut<T>) {
    if tau == T::Real::ZERO || a.is_empty() {
        return;
    }
    for i in (0..a.rows()).step_by(scratch.len()) {
        let strip = a.block(i..a.rows().min(i + scratch.len()), ..);
        let product = scratch.part(..strip.rows());
        product.fill(T::ZERO);
        gemv(product, T::ONE, strip.read(), v);
        ger(strip, T::from_real(-tau), product.read(), v);
    }
}

/// A ← A·H in the first `HEIGHT` registers of each column. A·v stays in registers, which suits
/// small orders.
#[inline(always)]
pub fn reflect_strip<T: Scalar, S: Simd, const HEIGHT: usize>(
    simd: S,
    a: MatrixMut<T>,
    tau: T::Real,
    v: Vector<T>,
) {
    let lanes = simd.lanes::<T>();
    assert!(a.has_contiguous_columns());
    let strip = a.block(..HEIGHT * lanes, ..v.len());
    let mut products = [simd.zero::<T>(); HEIGHT];
    for j in 0..v.len() {
        let weight = simd.splat(v.get(j));
        for (k, product) in products.iter_mut().enumerate() {
            *product = Span::full(simd, k * lanes).load(strip.column(j)).mul_add(weight, *product);
        }
    }
    for product in &mut products {
        *product = product.times(simd.splat(tau));
    }
    for j in 0..v.len() {
        let (weight, column) = (simd.splat(v.get(j)), strip.column(j));
        for (k, &product) in products.iter().enumerate() {
            let span = Span::full(simd, k * lanes);
            span.store(column, weight.conj_neg_mul_add(product, span.load(column)));
        }
    }
}
