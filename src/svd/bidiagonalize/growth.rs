//! How much of the large columns the right reflectors mix into the small ones, and likewise for rows.
//!
//! Let sⱼ be the size of column j. The reflector for a unit vector v forms A·v with an error of
//! ε‖v∘s‖, and passes |vⱼ| times that on to column j. So ε·‖v∘s‖·max(|vⱼ|/sⱼ) is the backward error
//! beside each column's own size (after Cox and Higham, 1998). With pivoting it stays small if the
//! sizes fall gradually, and a few isolated small columns show within the first few dozen steps.

use crate::blas::vector::largest;
use crate::matrix::{Matrix, Real, Result, Scalar, Vector};
use crate::runtime::Workspace;
use crate::tuning::svd::growth_up_to;

/// Which sizes matter. They must span no more than 1/ε².
#[derive(Clone, Copy, Default)]
pub struct Watched {
    pub rows: bool,
    pub columns: bool,
}

/// The growth in the columns of a matrix.
pub struct Growth<'a, R: Real> {
    /// For each column that is watched: its size beside the largest, and the inverse of that.
    sizes: &'a mut [[R; 2]],
    pub is_excessive: bool,
}

impl<'a, R: Real> Growth<'a, R> {
    pub fn new<T>(a: Matrix<T>, is_watched: bool, ws: &'a Workspace) -> Result<Self>
    where
        T: Scalar<Real = R>,
    {
        let sizes = ws.slice(if is_watched { a.cols() } else { 0 }, [R::ZERO; 2])?;
        let mut most = R::ZERO;
        for (j, [size, _]) in sizes.iter_mut().enumerate() {
            *size = largest(a.column(j));
            most = most.max(*size);
        }
        for pair in sizes.iter_mut().filter(|[size, _]| *size != R::ZERO) {
            *pair = [pair[0] / most, most / pair[0]];
        }
        Ok(Self { sizes, is_excessive: false })
    }

    pub fn swap(&mut self, i: usize, j: usize) {
        if !self.sizes.is_empty() {
            self.sizes.swap(i, j);
        }
    }

    /// Allows for a reflector of the columns from `first` on, whose vector starts with 1. The rest of
    /// that is the unit vector over τ.
    pub fn reflect<T: Scalar<Real = R>>(&mut self, first: usize, tau: R, vector: Vector<T>) {
        let Some([[size, inverse], rest @ ..]) = self.sizes.get(first..) else { return };
        let (mut square, mut share) = (R::ZERO, R::ZERO);
        for (v, &[size, inverse]) in vector.iter().skip(1).zip(rest) {
            square += v.times(size).modulus_squared();
            share = share.max(v.abs1() * inverse);
        }
        let head = (tau - R::ONE).max(R::ZERO);
        let error = (head * *size).hypot(tau * square.sqrt());
        let growth = error * (head * *inverse).max(tau * share);
        self.is_excessive |= growth > R::of(growth_up_to(size_of::<R>()));
    }
}
