//! The QR factorisation whose errors are small beside each row (Powell and Reid, 1969; LAPACK's
//! `geqp3` with row interchanges).
//!
//! The columns' norms are summed anew as each reflection is applied. Downdating them would cancel in
//! just the matrices that need this factorisation.

use super::grading::{Interchanges, pivot_of};
use crate::blas::vector::{largest, norm};
use crate::matrix::{MatrixMut, Real, Scalar, Vector, VectorMut};
use crate::simd::{Simd, Span, with_simd};
use crate::transforms::householder::Reflection;

/// Columns that are reflected together, so that the vector is loaded that much less often.
const GROUP: usize = 4;

/// Leaves the factors as [`qr::factor`](crate::transforms::qr::factor) does. The columns of `a` are
/// contiguous.
pub fn factor<T: Scalar>(
    a: MatrixMut<T>,
    tau: VectorMut<T::Real>,
    rows: Interchanges,
    columns: Interchanges,
) {
    // The rest of `tau` is free for the sizes of the columns.
    tau.fill(T::Real::ZERO);
    for k in 0..a.cols() {
        let (rest, sizes) = (a.block(k.., k..), tau.part(k..));
        if !largest(sizes.read()).is_safe_square() {
            sizes.fill_with(|j| norm(rest.column(j).read()));
        }
        columns.record(k, k + pivot_of(sizes.read()), &[a]);
        let vector = rest.column(0);
        rows.record(k, k + pivot_of(vector.read()), &[a.transposed()]);
        let reflection = Reflection::make(vector, 0);
        let (others, v) = (rest.block(.., 1..), vector.read());
        with_simd!(|simd| reflect(simd, others, reflection.tau, v, sizes.part(1..)));
        vector.set(0, reflection.beta);
        tau.set(k, reflection.tau);
    }
}

/// A ← H·A, and `squares` ← the squared norms of its columns below the first row.
#[inline(always)]
fn reflect<T: Scalar, S: Simd>(
    simd: S,
    a: MatrixMut<T>,
    tau: T::Real,
    v: Vector<T>,
    squares: VectorMut<T::Real>,
) {
    assert!(a.has_contiguous_columns() && v.is_contiguous() && v.len() == a.rows());
    for first in (0..a.cols()).step_by(GROUP) {
        // A short last group repeats its last column, which is loaded before it is stored.
        let index = |k: usize| (first + k).min(a.cols() - 1);
        let group: [_; GROUP] = std::array::from_fn(|k| a.column(index(k)));
        let (mut weights, mut sums) = ([simd.zero::<T>(); GROUP], [simd.zero(); GROUP]);
        Span::for_each(
            simd,
            1..v.len(),
            #[inline(always)]
            |span| {
                for k in 0..GROUP {
                    weights[k] = span.load(v).conj_mul_add(span.load(group[k]), weights[k]);
                }
            },
        );
        let heads = group.map(|column| column.get(0));
        for k in 0..GROUP {
            let weight = (weights[k].sum() + heads[k]).times(tau);
            group[k].set(0, heads[k] - weight);
            weights[k] = simd.splat(weight);
        }
        Span::for_each(
            simd,
            1..v.len(),
            #[inline(always)]
            |span| {
                let mut new = weights;
                for k in 0..GROUP {
                    new[k] = span.load(v).neg_mul_add(weights[k], span.load(group[k]));
                    sums[k] = new[k].add_modulus_squared(sums[k]);
                }
                for k in 0..GROUP {
                    span.store(group[k], new[k]);
                }
            },
        );
        for (k, sum) in sums.iter().enumerate() {
            squares.set(index(k), sum.sum());
        }
    }
}
