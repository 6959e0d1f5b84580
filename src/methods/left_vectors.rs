//! Left eigenvectors, and the condition numbers of the eigenvalues.
//!
//! The left vectors are the rows of the inverse of the right ones, which keeps the two sets
//! biorthogonal where eigenvalues repeat. With right vectors of length 1, the length of a left one is
//! its eigenvalue's condition number. 3n³ operations beyond the right vectors (Golub and Van Loan,
//! chapter 7).

use super::general::{all_pairs, unpack};
use super::input::{check_range, row_sum_norm};
use super::lu::Lu;
use super::repeated::independent_pairs;
use crate::blas::scan::scan;
use crate::blas::vector::{copy, copy_matrix, norm};
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};
use crate::runtime::Workspace;

/// Eigenvalues that are up to this many times n·ε·‖A‖ apart are repeats of each other.
const REPEAT: f64 = 4.0;

/// The vectors that are made for repeats are preferred if they leave less than this share of the
/// worst condition number.
const IMPROVEMENT: f64 = 0.99;

/// The eigenvalues are taken to be exact for entries with relative errors of this many times n·ε.
const BACKWARD_ERROR: f64 = 16.0;

/// All that is found of a matrix.
#[derive(Clone, Copy)]
pub struct System<'a, R: Real> {
    /// Contiguous.
    pub values: VectorMut<'a, Complex<R>>,
    /// In columns.
    pub right: MatrixMut<'a, Complex<R>>,
    /// In rows.
    pub left: MatrixMut<'a, Complex<R>>,
    pub condition: VectorMut<'a, R>,
}

impl<'a, R: Real> System<'a, R> {
    pub fn new(n: usize, ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            values: ws.vector(n)?,
            right: ws.matrix(n, n)?,
            left: ws.matrix(n, n)?,
            condition: ws.vector(n)?,
        })
    }

    /// Fills the system, even if the matrix is defective. The left vectors then mean nothing, and a
    /// condition number may be infinite.
    pub fn solve<T: Scalar<Real = R>>(self, a: Matrix<T>, ws: &Workspace) -> Result {
        let (n, ws) = (a.rows(), &ws.scope());
        let scaling = Scaling::to_unit(scan(a, Part::Full, "a")?);
        all_pairs(a, self.values, Some(self.right), ws)?;
        let worst = self.invert::<T>(ws)?;

        let unit = R::of(REPEAT) * R::of_count(n) * R::EPSILON;
        let repeat = scaling.undo(unit * row_sum_norm(a, scaling.factor));
        if (0..n).any(|j| self.gap(j) <= repeat) {
            let other = System::new(n, ws)?;
            if independent_pairs(a, repeat, other.values, other.right, ws).is_ok()
                && other.invert::<T>(ws)? < R::of(IMPROVEMENT) * worst
            {
                copy(self.values, other.values.read());
                copy(self.condition, other.condition.read());
                copy_matrix(self.right, other.right.read());
                copy_matrix(self.left, other.left.read());
            }
        }
        match (0..n).any(|j| self.is_defective(j, a, scaling)) {
            true => Err(Error::Defective),
            false => Ok(()),
        }
    }

    /// Finds the left vectors and the condition numbers for a matrix of `T`, and returns the worst.
    fn invert<T: Scalar<Real = R>>(self, ws: &Workspace) -> Result<R> {
        let (n, w, ws) = (self.values.len(), self.values, &ws.scope());
        let (packed, inverse) = (ws.matrix::<T>(n, n)?, ws.matrix(n, n)?);
        // A real matrix stays in real arithmetic: u + iv and u − iv become u and v.
        let is_pair = |j: usize| !T::IS_COMPLEX && w.get(j).im != R::ZERO;
        packed.fill_with(|i, j| match self.right.get(i, j) {
            x if is_pair(j) && w.get(j).im < R::ZERO => T::from_real(-x.im),
            x => T::from_parts(x.re, x.im),
        });
        Lu::new(packed, R::SQUARE_MIN, ws)?.invert(inverse, ws);
        self.condition.fill_with(|j| {
            let y = self.left.row(j);
            unpack(inverse.transposed().read(), j, w.get(j).im, y);
            if is_pair(j) {
                y.fill_with(|i| y.get(i).conjugate().times(R::HALF));
            }
            check_range(y.as_column().read()).map_or(R::INFINITY, |()| norm(y.read()))
        });
        Ok(self.condition.iter().fold(R::ONE, R::max))
    }

    /// The distance from eigenvalue `j` to the nearest other.
    fn gap(self, j: usize) -> R {
        let others = self.values.iter().enumerate().filter(|&(k, _)| k != j);
        let gaps = others.map(|(_, other)| (other - self.values.get(j)).modulus());
        gaps.fold(R::INFINITY, R::min)
    }

    /// Rounding splits a defective eigenvalue into ill-conditioned ones, each within the reach of the
    /// others' errors. That reach is measured entry by entry, so that bad scaling does not pass for it.
    fn is_defective<T: Scalar<Real = R>>(
        self,
        j: usize,
        a: Matrix<T>,
        scaling: Scaling<R>,
    ) -> bool {
        let (n, condition) = (a.rows(), self.condition.get(j));
        if condition * condition * condition * R::EPSILON <= R::ONE {
            return false;
        }
        let (x, y) = (self.right.column(j), self.left.row(j));
        let terms = (0..n).flat_map(|k| {
            let weight = x.get(k).abs1();
            (0..n).map(move |i| y.get(i).abs1() * scaling.apply(a.get(i, k)).abs1() * weight)
        });
        let error = R::of(BACKWARD_ERROR) * R::of_count(n) * R::EPSILON;
        let reach = error * terms.fold(R::ZERO, |sum, term| sum + term);
        !condition.finite() || scaling.apply(self.gap(j)) <= reach
    }
}
