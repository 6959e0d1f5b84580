//! From what `rg` and `cg` leave to sorted eigenvalues with normalised complex vectors.
//!
//! The methods do the same with guarded divisions, which at order 3 take longer than the solver.

use crate::blas::vector::largest;
use crate::matrix::{Complex, MatrixMut, Real, Scalar, Scaling, VectorMut};

/// Stores the finite `w` by rising real and then falling imaginary parts. Each vector gets the
/// length 1, and a real and positive first largest entry. `packed` is destroyed.
#[inline(always)]
pub fn store_ranked<R: Real, T: Scalar<Real = R>>(
    w: VectorMut<Complex<R>>,
    packed: MatrixMut<T>,
    values: VectorMut<Complex<R>>,
    vectors: Option<MatrixMut<Complex<R>>>,
) {
    let place = |j: usize| {
        let own = w.get(j);
        let precedes = |(i, x): (usize, Complex<R>)| {
            let wins_tie = (x.im > own.im) | ((x.im == own.im) & (i < j));
            usize::from((x.re < own.re) | ((x.re == own.re) & wins_tie))
        };
        let rank = w.iter().enumerate().map(precedes).sum();
        values.set(rank, own);
        vectors.map(|z| z.column(rank))
    };
    let mut j = 0;
    while j < w.len() {
        let is_pair = !T::IS_COMPLEX && w.get(j).im != R::ZERO;
        let (first, second) = (place(j), if is_pair { place(j + 1) } else { None });
        if let Some((first, second)) = first.zip(second) {
            let x = VectorMut::from_planes(packed.re().column(j), packed.re().column(j + 1));
            store_normalized(x, |i, entry| {
                first.set(i, entry);
                second.set(i, entry.conjugate());
            });
        } else if let Some(to) = first {
            store_normalized(packed.column(j), |i, x| to.set(i, Complex::new(x.re(), x.im())));
        }
        j += 1 + usize::from(is_pair);
    }
}

#[inline(always)]
fn store_normalized<T: Scalar>(x: VectorMut<T>, store: impl Fn(usize, T)) {
    let squares = || x.iter().map(T::modulus_squared);
    let measure = || {
        let zero = T::Real::ZERO;
        squares().fold((zero, zero), |(sum, most), square| (sum + square, most.max(square)))
    };
    let (mut sum, mut most) = measure();
    if !(sum * most).is_safe_square() {
        scale_to_unit(x);
        (sum, most) = measure();
    }
    // Rounding errors do not break a tie.
    let tied = most * (T::Real::ONE - T::Real::of(16.0) * T::Real::EPSILON);
    let pivot = (squares().enumerate().rev())
        .fold(0, |first, (i, square)| if square >= tied { i } else { first });
    let entry = x.get(pivot);
    let divisor = (sum * entry.modulus_squared()).max(T::Real::MIN_POSITIVE).sqrt();
    let factor = entry.conjugate().times(T::Real::ONE / divisor);
    (0..x.len()).for_each(|i| store(i, x.get(i) * factor));
    if T::IS_COMPLEX {
        store(pivot, T::from_real((entry * factor).re()));
    }
}

#[cold]
fn scale_to_unit<T: Scalar>(x: VectorMut<T>) {
    let scaling = Scaling::to_unit(largest(x.read()));
    x.fill_with(|i| scaling.apply(x.get(i)));
}
