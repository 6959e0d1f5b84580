//! Left eigenvectors, and the condition numbers of the eigenvalues.
//!
//! The left vectors are the rows of the inverse of the right ones, which keeps the two sets
//! biorthogonal where eigenvalues repeat. With right vectors of length 1, the length of a left one is
//! its eigenvalue's condition number. 3n³ operations beyond the right vectors (Golub and Van Loan,
//! chapter 7). LAPACK's counterpart is `geevx`.
//!
//! The inverse magnifies the right vectors' residuals by their condition number. If that shows, both
//! sets are taken from one Schur form, and made biorthogonal as far as their residuals allow.

use super::general::{all_pairs, unpack, unpack_all};
use super::input::{check_range, row_sum_norm};
use super::iteration::fill_at_random;
use super::lu::Lu;
use super::repeated::independent_pairs;
use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::{copy, copy_matrix, norm};
use crate::general;
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};
use crate::runtime::Workspace;

/// Eigenvalues that are up to this many times n·ε·‖A‖ apart may be repeats of each other.
const REPEAT: f64 = 4.0;

/// The vectors that are made for repeats are preferred if they leave less than this share of the
/// worst condition number.
const IMPROVEMENT: f64 = 0.99;

/// The residual of a left vector y is small up to this many times max(n, 16)·ε·‖A‖·‖y‖.
const RESIDUAL: f64 = 8.0;

/// Condition numbers up to this cannot make a residual large.
const HARMLESS: f64 = 8.0;

/// The residuals are multiplied by this many random vectors, which measures them in O(n²).
const PROBES: usize = 2;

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
        let (n, scaling) = (a.rows(), Scaling::to_unit(scan(a, Part::Full, "a")?));
        all_pairs(a, self.values, Some(self.right), ws)?;
        let (worst, size) = (self.invert::<T>(ws)?, row_sum_norm(a, scaling.factor));
        let repeat = scaling.undo(R::of(REPEAT) * R::of_count(n) * R::EPSILON * size);
        if (0..n).any(|j| self.gap(j) <= repeat) {
            self.separate_repeats(a, scaling, repeat, worst, ws)?;
        }
        if worst <= R::of(HARMLESS) {
            return Ok(());
        }
        let unit = R::of_count(n.max(16)) * R::EPSILON * size;
        let tolerance = R::of(RESIDUAL) * unit;
        if !self.has_small_residuals(a, scaling, tolerance, ws)? {
            self.solve_two_sided(a, scaling.undo(unit), ws)?;
            if !self.has_small_residuals(a, scaling, tolerance, ws)? {
                return Err(Error::Defective);
            }
        }
        match (0..n).any(|j| self.is_defective(j, a, scaling)) {
            true => Err(Error::Defective),
            false => Ok(()),
        }
    }

    /// A condition number depends on the basis that is chosen for a repeated eigenvalue. Takes the one
    /// from the Schur form if it is better, unless that form, which is not balanced, has lost digits.
    fn separate_repeats<T: Scalar<Real = R>>(
        self,
        a: Matrix<T>,
        scaling: Scaling<R>,
        repeat: R,
        worst: R,
        ws: &Workspace,
    ) -> Result {
        let (n, ws) = (a.rows(), &ws.scope());
        let other = System::<R>::new(n, ws)?;
        let has_moved = |j: usize| {
            let distances = other.values.iter().map(|x| (x - self.values.get(j)).modulus());
            let distance = distances.fold(R::INFINITY, R::min);
            distance > R::of_count(n) * R::EPSILON * self.values.get(j).modulus()
                && scaling.apply(distance) > self.reach(j, a, scaling)
        };
        if independent_pairs(a, repeat, other.values, other.right, ws).is_ok()
            && other.invert::<T>(ws)? < R::of(IMPROVEMENT) * worst
            && !(0..n).any(has_moved)
        {
            copy(self.values, other.values.read());
            copy(self.condition, other.condition.read());
            copy_matrix(self.right, other.right.read());
            copy_matrix(self.left, other.left.read());
        }
        Ok(())
    }

    /// Whether each left vector's residual, for A times `scaling`, is within `tolerance` of its length.
    fn has_small_residuals<T: Scalar<Real = R>>(
        self,
        a: Matrix<T>,
        scaling: Scaling<R>,
        tolerance: R,
        ws: &Workspace,
    ) -> Result<bool> {
        let (n, ws) = (a.rows(), &ws.scope());
        let (probe, product) = (ws.vector::<T>(n)?, ws.vector::<T>(n)?);
        let (both, projected) = (ws.matrix(n, 2)?, ws.matrix::<Complex<R>>(n, 2)?);
        Ok((0..PROBES).all(|seed| {
            fill_at_random(probe, seed);
            product.fill(T::ZERO);
            gemv(product, T::from_real(scaling.factor), a, probe.read());
            both.fill_with(|i, j| {
                let x = [probe, product][j].get(i);
                Complex::new(x.re(), x.im())
            });
            gemm(projected, Update::Set, self.left, both, ws);
            (0..n).all(|j| {
                let value = scaling.apply(self.values.get(j));
                let residual = projected.get(j, 1) - value * projected.get(j, 0);
                residual.modulus() / self.condition.get(j) <= tolerance
            })
        }))
    }

    /// Fills the system from left vectors U and right vectors X of length 1. The inverse of X would be
    /// (U*·X)⁻¹·U*. Leaves out each tiny entry of U*·X that would add more than `harmless` to a residual:
    /// it joins distinct eigenvalues, so it is a rounding error.
    fn solve_two_sided<T: Scalar<Real = R>>(
        self,
        a: Matrix<T>,
        harmless: R,
        ws: &Workspace,
    ) -> Result {
        let (n, w, ws) = (a.rows(), self.values, &ws.scope());
        let (u, products, inverse) = (ws.matrix(n, n)?, ws.matrix(n, n)?, ws.matrix(n, n)?);
        let (copy, left, right) = (ws.matrix(n, n)?, ws.matrix(n, n)?, ws.matrix(n, n)?);
        copy_matrix(copy, a);
        general::driver::solve_two_sided(copy, w, Some(left), Some(right), ws)?;
        unpack_all(left.read(), w.read(), u);
        unpack_all(right.read(), w.read(), self.right);
        gemm(products, Update::Set, adjoint(u), self.right, ws);
        products.fill_with(|j, k| {
            let (entry, gap) = (products.get(j, k), (w.get(j) - w.get(k)).modulus());
            let is_harmless = entry.modulus() * gap <= harmless * products.get(k, k).modulus();
            if is_harmless || entry.modulus() > R::EPSILON.sqrt() { entry } else { Scalar::ZERO }
        });
        Lu::new(products, R::SQUARE_MIN, ws)?.invert(inverse, ws);
        gemm(self.left, Update::Set, inverse, adjoint(u), ws);
        for j in (0..n).filter(|&j| !T::IS_COMPLEX && w.get(j).im == R::ZERO) {
            self.left.row(j).im().fill(R::ZERO);
        }
        self.measure();
        Ok(())
    }

    /// Stores the condition numbers, and returns the worst.
    fn measure(self) -> R {
        self.condition.fill_with(|j| {
            let y = self.left.row(j).read();
            check_range(y.as_column()).map_or(R::INFINITY, |()| norm(y))
        });
        self.condition.iter().fold(R::ONE, R::max)
    }

    /// Finds the left vectors and the condition numbers for a matrix of `T`, and returns the worst.
    fn invert<T: Scalar<Real = R>>(self, ws: &Workspace) -> Result<R> {
        let (n, w, ws) = (self.values.len(), self.values, &ws.scope());
        let (packed, inverse) = (ws.matrix::<T>(n, n)?, ws.matrix(n, n)?);
        // A real matrix stays in real arithmetic: u + iv and u − iv become u and v.
        let is_pair = |j: usize| !T::IS_COMPLEX && w.get(j).im != R::ZERO;
        // Inverting the transpose keeps each row of Y·X − I small beside that of Y.
        packed.fill_with(|j, i| match self.right.get(i, j) {
            x if is_pair(j) && w.get(j).im < R::ZERO => T::from_real(-x.im),
            x => T::from_parts(x.re, x.im),
        });
        Lu::new(packed, R::SQUARE_MIN, ws)?.invert(inverse, ws);
        for j in 0..n {
            let y = self.left.row(j);
            unpack(inverse.read(), j, w.get(j).im, y);
            if is_pair(j) {
                y.fill_with(|i| y.get(i).conjugate().times(R::HALF));
            }
        }
        Ok(self.measure())
    }

    /// The distance from eigenvalue `j` to the nearest other.
    fn gap(self, j: usize) -> R {
        let others = self.values.iter().enumerate().filter(|&(k, _)| k != j);
        let gaps = others.map(|(_, other)| (other - self.values.get(j)).modulus());
        gaps.fold(R::INFINITY, R::min)
    }

    /// Rounding splits a defective eigenvalue into ill-conditioned ones, each within the reach of the
    /// others' errors.
    fn is_defective<T: Scalar<Real = R>>(
        self,
        j: usize,
        a: Matrix<T>,
        scaling: Scaling<R>,
    ) -> bool {
        let condition = self.condition.get(j);
        condition * condition * condition * R::EPSILON > R::ONE
            && (!condition.finite() || scaling.apply(self.gap(j)) <= self.reach(j, a, scaling))
    }

    /// How far rounding errors in the entries of A times `scaling` may move eigenvalue `j`. It is
    /// measured entry by entry, so that bad scaling does not pass for ill conditioning.
    fn reach<T: Scalar<Real = R>>(self, j: usize, a: Matrix<T>, scaling: Scaling<R>) -> R {
        let n = a.rows();
        let (x, y) = (self.right.column(j), self.left.row(j));
        let terms = (0..n).flat_map(|k| {
            let weight = x.get(k).abs1();
            (0..n).map(move |i| y.get(i).abs1() * scaling.apply(a.get(i, k)).abs1() * weight)
        });
        let error = R::of(BACKWARD_ERROR) * R::of_count(n) * R::EPSILON;
        error * terms.fold(R::ZERO, |sum, term| sum + term)
    }
}
