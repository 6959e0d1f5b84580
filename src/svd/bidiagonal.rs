//! The real bidiagonal form, and the singular values that replace its diagonal.

use crate::blas::vector::swap;
use crate::matrix::{MatrixMut, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::svd::WELL_CONDITIONED_UP_TO;

/// An upper bidiagonal matrix.
#[derive(Clone, Copy)]
pub struct Bidiagonal<'a, R: Real> {
    pub d: VectorMut<'a, R>,
    /// `e[j]` lies above `d[j]`, and `e[0]` is not part of the matrix.
    pub e: VectorMut<'a, R>,
}

/// The unitary diagonal L and R for which a complex bidiagonal matrix is L·B·R* with a real B.
/// A real matrix has none, and keeps its signs.
#[derive(Clone, Copy)]
pub struct Phases<'a, T: Scalar> {
    pub left: VectorMut<'a, T>,
    pub right: VectorMut<'a, T>,
}

impl<'a, T: Scalar> Phases<'a, T> {
    #[inline(always)]
    pub fn new(n: usize, ws: &'a Workspace) -> Result<Self> {
        let both = if T::IS_COMPLEX { ws.vector(2 * n)? } else { VectorMut::from_slice(&mut []) };
        both.fill(T::ONE);
        Ok(Self { left: both.part(..both.len() / 2), right: both.part(both.len() / 2..) })
    }

    /// B's entry for the diagonal one of column `k`. Entries are taken in order along the band.
    #[inline(always)]
    pub fn diagonal(self, k: usize, entry: T) -> T::Real {
        if !T::IS_COMPLEX {
            return entry.re();
        }
        self.left.set(k, (entry * self.right.get(k)).phase());
        entry.modulus()
    }

    /// The same for the entry above it.
    #[inline(always)]
    pub fn superdiagonal(self, k: usize, entry: T) -> T::Real {
        if !T::IS_COMPLEX {
            return entry.re();
        }
        self.right.set(k, (entry.conjugate() * self.left.get(k - 1)).phase());
        entry.modulus()
    }
}

/// Whether the `count` largest singular values are so alike that errors of ε‖A‖ leave them their digits.
#[inline]
pub fn is_well_conditioned<R: Real>(w: Vector<R>, count: usize) -> bool {
    let floor = w.iter().fold(R::ZERO, R::max) * R::of(1.0 / WELL_CONDITIONED_UP_TO);
    w.iter().filter(|&value| value >= floor).count() >= count
}

/// Puts the values in descending order by `swap(i, j)` for each i in turn, with j ≥ i. That is a
/// selection sort, which moves each vector at most once.
#[inline]
pub fn sort_with<R: Real>(w: VectorMut<R>, mut swap: impl FnMut(usize, usize)) {
    for i in 0..w.len() {
        let (mut largest, mut value) = (i, w.get(i));
        for j in i + 1..w.len() {
            if w.get(j) > value {
                (largest, value) = (j, w.get(j));
            }
        }
        w.swap(i, largest);
        swap(i, largest);
    }
}

/// Sorts the values and the columns that go with them. A matrix may have no rows.
pub fn sort<T: Scalar>(w: VectorMut<T::Real>, u: MatrixMut<T>, v: MatrixMut<T>) {
    sort_with(w, |i, j| [u, v].into_iter().for_each(|q| swap_columns(q, i, j)));
}

#[inline]
pub fn swap_columns<T: Scalar>(a: MatrixMut<T>, i: usize, j: usize) {
    if i != j && !a.is_empty() {
        swap(a.column(i), a.column(j));
    }
}
