//! Puts the small end of a graded matrix first.
//!
//! The reduction starts at the last row, and keeps the digits of small eigenvalues if it goes from
//! large rows to small ones. LAPACK's `sytrd` leaves that to the caller's choice of a triangle.

use super::storage::Triangle;
use crate::blas::sort::sort_indices;
use crate::blas::vector::{copy, scale};
use crate::matrix::{MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::grading::{Digits, Grading, graded_ratio, range_of};

/// What the sizes of a matrix's rows say about its digits.
#[derive(Clone, Copy)]
pub struct Survey<R> {
    pub grading: Grading<R>,
    /// What its tridiagonal form will determine.
    pub digits: Digits<R>,
    /// The largest modulus on the diagonal.
    most: R,
}

impl<R: Real> Survey<R> {
    /// It takes O(n), and O(n) more for each small diagonal entry.
    #[inline]
    pub fn of<T: Scalar<Real = R>>(a: impl Triangle<T>) -> Self {
        let n = a.order();
        let (least, most) = range_of((0..n).map(|i| a.diagonal(i)));
        let is_even = least * graded_ratio::<R>() >= most || !most.finite();
        let grading = match is_even {
            true => Grading::even(least),
            false => Grading::of((0..n).map(|i| row_scale(a, i, most))),
        };
        let floor = if most > R::ZERO { grading.smallest.min(most) / most } else { least_share(a) };
        // The reflections of a full matrix mix each small component with large ones.
        let digits = Digits { floor, has_tails: n > 1 && a.get(n - 1, 0) == T::ZERO };
        Self { grading, digits, most }
    }
}

/// The least scale that a row can have, beside the norm, if the diagonal is zero as in the matrix of a
/// graph. What the reduction leaves below that is rounding errors.
#[cold]
fn least_share<T: Scalar>(a: impl Triangle<T>) -> T::Real {
    let n = a.order();
    let sizes = (0..n).flat_map(|j| (j + 1..n).map(move |i| a.get(i, j).abs1()));
    let (least, most) = range_of(sizes.filter(|&size| size != T::Real::ZERO));
    if least <= most { (least / most) * (least / most) } else { T::Real::ZERO }
}

/// The scale of row `i` where the largest diagonal entry is `most`, or zero for a small row that
/// stands alone. A diagonal entry that is small by chance does not make it small.
fn row_scale<T: Scalar>(a: impl Triangle<T>, i: usize, most: T::Real) -> T::Real {
    let diagonal = a.diagonal(i).abs();
    if diagonal * graded_ratio::<T::Real>() >= most {
        return diagonal;
    }
    let larger = |size: T::Real, x: T| size.max(x.abs1());
    let left = (0..i).map(|j| a.get(i, j)).fold(T::Real::ZERO, larger);
    match (i + 1..a.order()).map(|j| a.get(j, i)).fold(left, larger).min(most) {
        size if size == T::Real::ZERO => size,
        size => diagonal.max(size * (size / most)),
    }
}

/// An order of the rows and columns.
#[derive(Clone, Copy)]
pub struct Permutation<'a, T: Scalar> {
    /// The given row that comes in each position.
    pub rows: &'a [usize],
    work: VectorMut<'a, T>,
}

impl<'a, T: Scalar> Permutation<'a, T> {
    /// Gathers the rows of each independent block, and reverses or sorts them if their scales fall.
    pub fn new(a: impl Triangle<T>, survey: Survey<T::Real>, ws: &'a Workspace) -> Result<Self> {
        let n = a.order();
        let (rows, work) = (ws.slice(n, 0)?, ws.vector::<T>(n)?);
        let scales = work.re();
        scales.fill_with(|i| row_scale(a, i, survey.most));
        rows.iter_mut().enumerate().for_each(|(i, row)| *row = i);
        let mut rest = &mut *rows;
        while !rest.is_empty() {
            let block;
            let len = gather_block(a, rest);
            (block, rest) = rest.split_at_mut(len);
            let grading = Grading::of(block.iter().map(|&i| scales.get(i)));
            let is_chain = |k: usize| block[k + 2..].iter().all(|&i| a.get(i, block[k]) == T::ZERO);
            // A tridiagonal block needs no reduction, and a reversed band is still a band.
            if !grading.falls() || (0..len.saturating_sub(2)).all(is_chain) {
                continue;
            } else if !grading.rises() {
                block.reverse();
            } else {
                sort_indices(block, &|i, j| scales.get(i).compare(scales.get(j)).then(j.cmp(&i)));
            }
        }
        Ok(Self { rows, work })
    }

    /// Puts the components of each vector back in the given order, with a real last one.
    pub fn undo(self, z: MatrixMut<T>) {
        for x in (0..z.cols()).map(|j| z.column(j)) {
            copy(self.work, x.read());
            self.rows.iter().enumerate().for_each(|(i, &row)| x.set(row, self.work.get(i)));
            if T::IS_COMPLEX {
                let last = x.get(x.len() - 1);
                scale(x, last.phase().conjugate());
                x.set(x.len() - 1, T::from_real(last.modulus()));
            }
        }
    }
}

/// Brings the `rows` that a path of nonzero entries joins to the first to the front, in ascending
/// order, and counts them.
pub fn gather_block<T: Scalar>(a: impl Triangle<T>, rows: &mut [usize]) -> usize {
    let (mut visited, mut len) = (0, 1);
    while visited < len {
        let (i, outside) = (rows[visited], len..rows.len());
        for k in outside {
            if a.get(i.max(rows[k]), i.min(rows[k])) != T::ZERO {
                rows.swap(len, k);
                len += 1;
            }
        }
        visited += 1;
    }
    sort_indices(&mut rows[..len], &|i, j| i.cmp(&j));
    len
}

/// As [`Triangle::copy_rows`] but with the diagonal, for the matrix with its `rows` in this order.
pub fn copy_rows<T: Scalar>(a: impl Triangle<T>, rows: &[usize], upper: MatrixMut<T>) {
    for (k, &i) in rows.iter().enumerate() {
        let entry = |j: usize| if j < i { a.get(i, j) } else { a.get(j, i).conjugate() };
        upper.column(k).part(..k).fill_with(|position| entry(rows[position]));
        upper.set(k, k, T::from_real(a.diagonal(i)));
    }
}
