//! Solves a matrix block by block, if an evident change of basis makes it block diagonal. LAPACK
//! has no counterpart.
//!
//! Conserved quantities and unconnected parts leave rows that no path of entries joins. A reflection
//! of the domain, or a Toeplitz structure, makes the matrix centrosymmetric: its vectors are then
//! even or odd, and each kind has a matrix of half the order (Cantoni and Butler, 1976). Two halves
//! take a quarter of the flops. A full matrix without either structure is told in O(n).

use std::ops::Range;

use super::ordering::gather_block;
use super::storage::Triangle;
use crate::blas::sort::sort_indices;
use crate::matrix::{MatrixMut, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::symmetric::decoupling_pays;

/// Finds the eigenvalues of a lower triangle, and if asked replaces it by its vectors.
pub type Solver<T> = fn(MatrixMut<T>, VectorMut<<T as Scalar>::Real>, bool, &Workspace) -> Result;

/// Puts the eigenvalues into `w`, ascending, and the vectors into `z`, which may be `a`. Returns
/// false, with `a` and `z` as they were, if there are no blocks or if one of them fails.
#[inline(never)]
pub fn solve<T: Scalar>(
    a: impl Triangle<T>,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    solver: Solver<T>,
    ws: &Workspace,
) -> bool {
    let ws = &ws.scope();
    Blocks::of(a, ws).is_some_and(|blocks| blocks.solve(a, w, z, solver, ws).is_ok())
}

/// An orthonormal basis, and the ranges of it that the matrix does not couple.
struct Blocks<'a> {
    basis: Basis<'a>,
    /// The block of each basis vector, as its start and end.
    ranges: &'a [(usize, usize)],
}

#[derive(Clone, Copy)]
enum Basis<'a> {
    /// The unit vectors of these rows.
    Rows(&'a [usize]),
    /// The odd vectors and then the even ones. Each has a row of the lower half and its mirror image.
    Mirrored,
}

impl<'a> Blocks<'a> {
    fn of<T: Scalar>(a: impl Triangle<T>, ws: &'a Workspace) -> Option<Self> {
        let n = a.order();
        let is_connected = (1..n).all(|i| (0..i).rev().any(|j| a.get(i, j) != T::ZERO));
        if !is_connected
            && let Ok(blocks) = Self::components(a, ws)
            && decoupling_pays(blocks.largest(), n)
        {
            return Some(blocks);
        }
        let ranges = is_centrosymmetric(a).then(|| ws.slice(n, (n / 2, n)).ok())??;
        ranges[..n / 2].fill((0, n / 2));
        Some(Self { basis: Basis::Mirrored, ranges })
    }

    /// Each keeps the order of its rows, and with that its band, its grading and its last row.
    fn components<T: Scalar>(a: impl Triangle<T>, ws: &'a Workspace) -> Result<Self> {
        let (rows, ranges) = (ws.slice(a.order(), 0)?, ws.slice(a.order(), (0, 0))?);
        rows.iter_mut().enumerate().for_each(|(i, row)| *row = i);
        let mut start = 0;
        while start < rows.len() {
            let end = start + gather_block(a, &mut rows[start..]);
            ranges[start..end].fill((start, end));
            start = end;
        }
        Ok(Self { basis: Basis::Rows(rows), ranges })
    }

    fn iter(&self) -> impl Iterator<Item = Range<usize>> {
        let starts = self.ranges.iter().enumerate().filter(|&(k, &(start, _))| k == start);
        starts.map(|(_, &(start, end))| start..end)
    }

    fn largest(&self) -> usize {
        self.iter().map(|block| block.len()).max().unwrap_or(0)
    }

    fn solve<T: Scalar>(
        &self,
        a: impl Triangle<T>,
        w: VectorMut<T::Real>,
        z: Option<MatrixMut<T>>,
        solver: Solver<T>,
        ws: &Workspace,
    ) -> Result {
        let (n, largest) = (a.order(), self.largest());
        let (values, ranks) = (ws.vector::<T::Real>(n)?, ws.slice(n, 0)?);
        // The vectors replace their blocks, which then lie side by side.
        let work = ws.matrix(largest, if z.is_some() { n } else { largest })?;
        for block in self.iter() {
            let first = if z.is_some() { block.start } else { 0 };
            let lower = work.block(..block.len(), first..first + block.len());
            self.basis.project(lower, a, block.clone());
            solver(lower, values.part(block), z.is_some(), &ws.scope())?;
        }
        ranks.iter_mut().enumerate().for_each(|(k, rank)| *rank = k);
        sort_indices(ranks, &|k, l| values.get(k).compare(values.get(l)).then(k.cmp(&l)));
        for (j, &k) in ranks.iter().enumerate() {
            w.set(j, values.get(k));
            if let Some(z) = z {
                let (start, end) = self.ranges[k];
                self.basis.expand(z.column(j), work.column(k).part(..end - start).read(), start);
            }
        }
        Ok(())
    }
}

impl Basis<'_> {
    /// Writes the lower triangle of the matrix in these vectors.
    fn project<T: Scalar>(self, lower: MatrixMut<T>, a: impl Triangle<T>, block: Range<usize>) {
        let (n, len) = (a.order(), block.len());
        for l in 0..len {
            let column = lower.column(l).part(l..);
            if let Self::Rows(rows) = self {
                let rows = &rows[block.start + l..block.end];
                column.fill_with(|k| a.entry(rows[k], rows[0]));
                continue;
            }
            let (j, sign) = (n - len + l, parity::<T>(block.start));
            if j == n - 1 - j {
                column.fill_with(|k| a.entry(j + k, j).times(T::Real::TWO.sqrt()));
                column.set(0, a.entry(j, j));
            } else {
                column.fill_with(|k| a.entry(j + k, j) + a.get(j + k, n - 1 - j).times(sign));
            }
        }
    }

    /// Writes the vector that has the coordinates `x` from the basis vector `start` on.
    fn expand<T: Scalar>(self, z: VectorMut<T>, x: Vector<T>, start: usize) {
        let n = z.len();
        if let Self::Rows(rows) = self {
            z.fill(T::ZERO);
            return x.iter().zip(&rows[start..]).for_each(|(x, &i)| z.set(i, x));
        }
        // The middle row, if there is one, is its own image.
        z.set(n / 2, if x.len() > n / 2 { x.get(0) } else { T::ZERO });
        let (factor, sign) = (T::Real::HALF.sqrt(), parity::<T>(start));
        for (i, x) in (n.div_ceil(2)..n).zip(x.part(x.len() - n / 2..).iter()) {
            z.set(i, x.times(factor));
            z.set(n - 1 - i, x.times(factor * sign));
        }
    }
}

/// −1 for the block of odd vectors, which starts at 0, and 1 for the even ones.
fn parity<T: Scalar>(start: usize) -> T::Real {
    if start == 0 { -T::Real::ONE } else { T::Real::ONE }
}

/// Whether reversing the rows and the columns leaves every entry exactly as it is.
fn is_centrosymmetric<T: Scalar>(a: impl Triangle<T>) -> bool {
    let last = a.order() - 1;
    let agrees = |i: usize, j: usize| a.entry(i, j) == a.entry(last - j, last - i).conjugate();
    (0..=last / 2).all(|j| (j..=last - j).all(|i| agrees(i, j)))
}
