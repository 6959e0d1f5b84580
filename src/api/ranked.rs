//! From what `rg` and `cg` leave to sorted eigenvalues with normalised complex vectors.
//!
//! The methods do the same with guarded divisions, which at order 3 take longer than the solver.

use std::hint::select_unpredictable;

use crate::blas::vector::largest;
use crate::matrix::{Complex, MatrixMut, Real, Scalar, Scaling, VectorMut};
use crate::simd::with_height;

/// Stores the finite `w` by rising real and then falling imaginary parts. Each vector gets the
/// length 1, and a real and positive first largest entry. `packed` is destroyed.
#[inline(always)]
pub fn store_ranked<R: Real, T: Scalar<Real = R>>(
    w: VectorMut<Complex<R>>,
    packed: MatrixMut<T>,
    values: VectorMut<Complex<R>>,
    vectors: Option<MatrixMut<Complex<R>>>,
) {
    match vectors {
        // With a constant order, the loops unroll and need no checks.
        Some(z) if !T::IS_COMPLEX && (2..=4).contains(&w.len()) => {
            with_height!(w.len(), [2, 3], 4, |N| {
                store(
                    w.part(..N),
                    packed.block(..N, ..N),
                    values.part(..N),
                    Some(z.block(..N, ..N)),
                )
            })
        }
        _ => store(w, packed, values, vectors),
    }
}

#[inline(always)]
fn store<R: Real, T: Scalar<Real = R>>(
    w: VectorMut<Complex<R>>,
    packed: MatrixMut<T>,
    values: VectorMut<Complex<R>>,
    vectors: Option<MatrixMut<Complex<R>>>,
) {
    let mut j = 0;
    while j < w.len() {
        let is_pair = !T::IS_COMPLEX && w.get(j).im != R::ZERO;
        let first = place(w, j, values);
        if is_pair {
            let second = place(w, j + 1, values);
            if let Some((first, second)) = vectors.map(|z| (z.column(first), z.column(second))) {
                let x = VectorMut::from_planes(packed.re().column(j), packed.re().column(j + 1));
                store_normalized(x, |i, entry| {
                    first.set(i, entry);
                    second.set(i, entry.conjugate());
                });
            }
        } else if let Some(to) = vectors.map(|z| z.column(first)) {
            store_normalized(packed.column(j), |i, x| to.set(i, Complex::new(x.re(), x.im())));
        }
        j += 1 + usize::from(is_pair);
    }
}

/// Stores eigenvalue `j` at its rank, and returns that.
#[inline(always)]
fn place<R: Real>(w: VectorMut<Complex<R>>, j: usize, values: VectorMut<Complex<R>>) -> usize {
    let (own, mut rank) = (w.get(j), 0);
    for i in 0..w.len() {
        let x = w.get(i);
        let wins_tie = (x.im > own.im) | ((x.im == own.im) & (i < j));
        rank += usize::from((x.re < own.re) | ((x.re == own.re) & wins_tie));
    }
    values.set(rank, own);
    rank
}

#[inline(always)]
fn store_normalized<T: Scalar>(x: VectorMut<T>, store: impl Fn(usize, T)) {
    let (mut sum, mut most) = squares(x);
    if !(sum * most).is_safe_square() {
        scale_to_unit(x);
        (sum, most) = squares(x);
    }
    // Rounding errors do not break a tie.
    let (tied, mut pivot) = (most * (T::Real::ONE - T::Real::of(16.0) * T::Real::EPSILON), 0);
    for i in (0..x.len()).rev() {
        pivot = select_unpredictable(x.get(i).modulus_squared() >= tied, i, pivot);
    }
    let entry = x.get(pivot);
    let divisor = (sum * entry.modulus_squared()).max(T::Real::MIN_POSITIVE).sqrt();
    let factor = entry.conjugate().over(divisor);
    for i in 0..x.len() {
        store(i, x.get(i) * factor);
    }
    if T::IS_COMPLEX {
        store(pivot, T::from_real((entry * factor).re()));
    }
}

/// The sum and the largest of the squared moduli.
#[inline(always)]
fn squares<T: Scalar>(x: VectorMut<T>) -> (T::Real, T::Real) {
    let (mut sum, mut most) = (T::Real::ZERO, T::Real::ZERO);
    for i in 0..x.len() {
        let square = x.get(i).modulus_squared();
        (sum, most) = (sum + square, most.max(square));
    }
    (sum, most)
}

#[cold]
fn scale_to_unit<T: Scalar>(x: VectorMut<T>) {
    let scaling = Scaling::to_unit(largest(x.read()));
    x.fill_with(|i| scaling.apply(x.get(i)));
}
