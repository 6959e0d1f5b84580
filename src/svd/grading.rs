//! Which matrices determine singular values far below ε‖A‖, and the pivoting that keeps them.
//!
//! They are those whose rows or columns differ in scale (Demmel and Veselić, 1992), and those with
//! as few entries as a bidiagonal one (Demmel and Gragg, 1993). Both are called graded here. A
//! reflector whose pivot is its largest entry mixes little of a large row or column into a small one,
//! so as a rule their bidiagonal form has the small values still. In any other matrix those are
//! rounding errors, and no time is spent on them.

use std::ops::Range;

use super::bidiagonal::swap_columns;
use crate::blas::vector::largest;
use crate::matrix::{IndicesMut, Matrix, MatrixMut, Real, Result, Scalar, Vector};
use crate::runtime::Workspace;
use crate::tuning::svd::{GRADED_FROM, INTERCHANGE_COLUMNS};

/// Whether `a`, whose largest entry has this `size`, is graded. A dense matrix that is not shows it
/// in O(m + n) entries.
pub fn is_graded<T: Scalar>(a: Matrix<T>, size: T::Real) -> bool {
    has_graded_columns(a, size) || has_graded_columns(a.transposed(), size) || is_sparse(a)
}

pub fn has_graded_columns<T: Scalar>(a: Matrix<T>, size: T::Real) -> bool {
    let floor = size / T::Real::of(GRADED_FROM);
    has_small_columns(a, |_| floor)
}

/// Whether some columns that are not zero stay within `floor(i)` in each row i, and the others are
/// too few to give full rank.
pub fn has_small_columns<T: Scalar>(a: Matrix<T>, floor: impl Fn(usize) -> T::Real) -> bool {
    let (rank, mut large, mut has_small) = (a.rows().min(a.cols()), 0, false);
    for j in 0..a.cols() {
        if large == rank {
            break;
        }
        // A large entry is most likely found near the diagonal.
        let (column, diagonal) = (a.column(j), j.min(a.rows()));
        if (diagonal..a.rows()).chain(0..diagonal).any(|i| column.get(i).abs1() > floor(i)) {
            large += 1;
        } else {
            has_small = has_small || column.iter().any(|x| x != T::ZERO);
        }
    }
    has_small && large < rank
}

/// Whether `a` has no more entries than a bidiagonal matrix can have.
pub fn is_sparse<T: Scalar>(a: Matrix<T>) -> bool {
    let most = 2 * a.rows().min(a.cols()) - usize::from(a.rows() == a.cols());
    let mut count = 0;
    (0..a.cols()).all(|j| {
        count += a.column(j).iter().filter(|&x| x != T::ZERO).count();
        count <= most
    })
}

/// The index of the first largest entry (LAPACK's `iamax`).
pub fn pivot_of<T: Scalar>(x: Vector<T>) -> usize {
    if !T::IS_COMPLEX && x.is_contiguous() {
        let largest = largest(x);
        return x.iter().position(|entry| entry.abs1() == largest).unwrap_or(0);
    }
    let (mut pivot, mut largest) = (0, T::Real::ZERO);
    for (i, entry) in x.iter().enumerate() {
        if entry.abs1() > largest {
            (pivot, largest) = (i, entry.abs1());
        }
    }
    pivot
}

/// A sequence of row interchanges: row k with the k-th index (LAPACK's `laswp`).
#[derive(Clone, Copy)]
pub struct Interchanges<'a>(IndicesMut<'a>);

impl<'a> Interchanges<'a> {
    #[inline]
    pub fn none() -> Self {
        Self(IndicesMut::from_slice(&mut []))
    }

    /// `count` interchanges that change nothing yet.
    pub fn new(count: usize, ws: &'a Workspace) -> Result<Self> {
        let indices = ws.indices(count)?;
        (0..count).for_each(|k| indices.set(k, k));
        Ok(Self(indices))
    }

    /// Those that bring the largest rows of `a` to its top in descending order: min(m, n) of them.
    pub fn of_largest_rows<T: Scalar>(a: Matrix<T>, ws: &'a Workspace) -> Result<Self> {
        let n = a.rows().min(a.cols());
        let (interchanges, descending) = (Self::new(n, ws)?, ws.slice(n, (-T::Real::ONE, 0))?);
        for i in 0..a.rows() {
            let size = a.row(i).iter().fold(T::Real::ZERO, |size, x| size.max(x.abs1()));
            if size > descending[n - 1].0 {
                let place = descending.partition_point(|row| row.0 >= size);
                descending.copy_within(place..n - 1, place + 1);
                descending[place] = (size, i);
            }
        }
        for (k, &(_, mut row)) in descending.iter().enumerate() {
            // An earlier interchange may have displaced it.
            while row < k {
                row = interchanges.0.get(row);
            }
            interchanges.0.set(k, row);
        }
        Ok(interchanges)
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.0.len() == 0
    }

    pub fn leading(self, count: usize) -> Self {
        Self(self.0.part(..count))
    }

    /// Makes the `k`-th one that of `k` and `other`.
    #[inline]
    pub fn set(self, k: usize, other: usize) {
        self.0.set(k, other);
    }

    /// Makes the `k`-th one that of `k` and `pivot`, and swaps those columns of each matrix.
    pub fn record<T: Scalar>(self, k: usize, pivot: usize, matrices: &[MatrixMut<T>]) {
        self.0.set(k, pivot);
        matrices.iter().for_each(|&a| swap_columns(a, k, pivot));
    }

    #[inline]
    pub fn apply<T: Scalar>(self, a: MatrixMut<T>) {
        self.apply_part(0..self.0.len(), a);
    }

    #[inline]
    pub fn undo<T: Scalar>(self, a: MatrixMut<T>) {
        self.undo_part(0..self.0.len(), a);
    }

    #[inline]
    pub fn apply_part<T: Scalar>(self, part: Range<usize>, a: MatrixMut<T>) {
        self.swap_rows(a, part);
    }

    #[inline]
    pub fn undo_part<T: Scalar>(self, part: Range<usize>, a: MatrixMut<T>) {
        self.swap_rows(a, part.rev());
    }

    pub fn apply_to_columns<T: Scalar>(self, a: MatrixMut<T>) {
        (0..self.0.len()).for_each(|k| swap_columns(a, k, self.0.get(k)));
    }

    #[inline]
    fn swap_rows<T: Scalar>(self, a: MatrixMut<T>, order: impl Iterator<Item = usize> + Clone) {
        if self.is_empty() {
            return;
        }
        for first in (0..a.cols()).step_by(INTERCHANGE_COLUMNS) {
            let strip = a.block(.., first..a.cols().min(first + INTERCHANGE_COLUMNS));
            for (k, pivot) in order.clone().map(|k| (k, self.0.get(k))) {
                if k != pivot && !strip.is_empty() {
                    (0..strip.cols()).for_each(|j| strip.column(j).swap(k, pivot));
                }
            }
        }
    }
}
