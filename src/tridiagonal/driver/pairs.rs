//! Chooses between QL and divide and conquer for the eigenvectors V.
//!
//! QL serves the small orders, and needs no memory. Divide and conquer serves the others, and any
//! grading that would defeat QL; where QL's signs are promised, they cost it O(n²) more.

use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::gemv_adjoint;
use crate::blas::random::scattered;
use crate::blas::vector::{copy, copy_matrix, largest_in, scale};
use crate::compat::{EXPLICIT_QL_SIGNS_UP_TO, IMPLICIT_QL_SIGNS_UP_TO};
use crate::matrix::{MatrixMut, Part, Real, Result, Vector, VectorMut};
use crate::runtime::{Signs, Workspace};
use crate::tridiagonal::grading::Digits;
use crate::tridiagonal::ql_sweep::Convention;
use crate::tridiagonal::{divide_conquer, ql_signs, ql_vectors, tails};
use crate::tuning::tridiagonal::{
    DIVIDE_ABOVE, DIVIDE_AND_MULTIPLY_ABOVE, DIVIDE_FOR_FEW_UP_TO, DIVIDE_WITH_SIGNS_ABOVE,
    TAILS_ABOVE,
};

/// A matrix whose largest entry is near 1. Solving it leaves the ascending eigenvalues in `d`.
#[derive(Clone, Copy)]
pub struct Problem<'a, R: Real> {
    pub d: VectorMut<'a, R>,
    pub e: VectorMut<'a, R>,
    /// Whose signs the vectors owe.
    pub convention: Option<Convention>,
    pub digits: Digits<R>,
    pub defeats_ql: bool,
}

impl<'a, R: Real> Problem<'a, R> {
    /// z ← V.
    pub fn form(self, z: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, ws) = (self.d.len(), &ws.scope());
        let given = self.has_tails().then(|| self.copied(ws).ok()).flatten();
        let divides = self.defeats_ql || n > self.crossover(DIVIDE_WITH_SIGNS_ABOVE);
        if !(divides && self.divide(z, ws).is_ok()) {
            z.set_identity();
            self.rotate(z, ws)?;
        }
        if let Some(Problem { d, e, .. }) = given {
            tails::recompute(d.read(), e.read(), untied(self.d.read()), z, ws);
        }
        Ok(())
    }

    /// z ← z·V.
    pub fn update(self, z: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, ws) = (self.d.len(), &ws.scope());
        if self.has_tails()
            && is_diagonal(z)
            && let Ok(factors) = ws.vector(n)
        {
            copy(factors, z.diagonal().read());
            let outcome = self.form(z, ws);
            if factors.iter().any(|factor| factor != R::ONE) {
                z.fill_with(|i, j| factors.get(i) * z.get(i, j));
            }
            return outcome;
        }
        let divides = match 4 * z.rows() < n {
            true => self.defeats_ql && n <= DIVIDE_FOR_FEW_UP_TO,
            false => self.defeats_ql || n > self.crossover(DIVIDE_AND_MULTIPLY_ABOVE),
        };
        if divides && self.divide_and_multiply(z, ws).is_ok() { Ok(()) } else { self.rotate(z, ws) }
    }

    fn has_tails(self) -> bool {
        self.digits.has_tails && self.d.len() > TAILS_ABOVE
    }

    fn crossover(self, with_signs: usize) -> usize {
        if self.convention == Some(Convention::Explicit) { with_signs } else { DIVIDE_ABOVE }
    }

    fn keeps_signs(self) -> bool {
        match self.convention {
            Some(Convention::Explicit) => self.d.len() <= EXPLICIT_QL_SIGNS_UP_TO,
            Some(Convention::Implicit) => self.d.len() <= IMPLICIT_QL_SIGNS_UP_TO,
            None => false,
        }
    }

    fn copied<'w>(self, ws: &'w Workspace) -> Result<Problem<'w, R>> {
        let Self { convention, digits, defeats_ql, .. } = self;
        let (d, e) = (ws.vector(self.d.len())?, ws.vector(self.e.len())?);
        copy(d, self.d.read());
        copy(e, self.e.read());
        Ok(Problem { d, e, convention, digits, defeats_ql })
    }

    fn rotate(self, z: MatrixMut<R>, ws: &Workspace) -> Result {
        let best = if self.defeats_ql { Convention::Implicit } else { Convention::Explicit };
        ql_vectors::eigenpairs(self.d, self.e, z, self.convention.unwrap_or(best), ws)
    }

    /// v ← V. If that fails, the matrix is unchanged.
    ///
    /// Where QL's signs do not follow from its shifts, QL on a single row r gives rᵀ·V, and with it
    /// the sign of each of its vectors. For close eigenvalues the two methods may find other vectors,
    /// but so may two builds of QL.
    fn divide(self, v: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, ws) = (self.d.len(), &ws.scope());
        let solve = || divide_conquer::eigenpairs(self.d, self.e.read(), self.digits.floor, v, ws);
        if !self.keeps_signs() {
            return solve();
        }
        let given = self.copied(ws)?;
        let (d, e) = (given.d.read(), given.e.read());
        if (self.convention, Signs::selected()) == (Some(Convention::Explicit), Signs::Eispack)
            && let Some(signs) = ql_signs::last_signs(d, e, self.digits.floor, ws)
        {
            solve()?;
            ql_signs::impose(signs, d, e, untied(self.d.read()), v);
            return Ok(());
        }
        let (probe, expected, found) = (ws.vector(n)?, ws.vector(n)?, ws.vector::<R>(n)?);
        probe.fill_with(scattered);
        copy(expected, probe.read());
        given.rotate(expected.as_column().transposed(), ws)?;
        solve()?;
        gemv_adjoint(found, v.read(), probe.read());
        for j in (0..n).filter(|&j| found.get(j) * expected.get(j) < R::ZERO) {
            scale(v.column(j), -R::ONE);
        }
        Ok(())
    }

    /// z ← z·V. If that fails, nothing is changed.
    fn divide_and_multiply(self, z: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, ws) = (self.d.len(), &ws.scope());
        // A full row of z mixes the tails with large components. The Q of a band has a sparse one.
        let zeros = z.row(0).iter().filter(|&x| x == R::ZERO).count();
        let digits = Digits { has_tails: self.digits.has_tails && 2 * zeros >= n, ..self.digits };
        if !digits.has_tails && !self.keeps_signs() {
            return divide_conquer::update(self.d, self.e.read(), digits.floor, z, ws);
        }
        let height = z.rows().div_ceil(4).next_multiple_of(32).min(z.rows());
        let (v, panel, own) = (ws.matrix(n, n)?, ws.matrix(height, n)?, self.copied(ws)?);
        Problem { digits, ..own }.form(v, ws)?;
        copy(self.d, own.d.read());
        for first in (0..z.rows()).step_by(height) {
            let rows = z.block(first..z.rows().min(first + height), ..);
            let old = panel.block(..rows.rows(), ..);
            copy_matrix(old, rows.read());
            gemm(rows, Update::Set, old, v, ws);
        }
        Ok(())
    }
}

/// The ascending eigenvalues whose vectors are determined, with their indices.
fn untied<R: Real>(w: Vector<R>) -> impl Iterator<Item = (usize, R)> + Clone {
    let is_tie = move |j: usize| {
        (1..w.len()).contains(&j)
            && w.get(j) - w.get(j - 1) <= R::of(8.0) * R::EPSILON * w.get(j).abs()
    };
    w.iter().enumerate().filter(move |&(j, _)| !is_tie(j) && !is_tie(j + 1))
}

fn is_diagonal<R: Real>(z: MatrixMut<R>) -> bool {
    let (n, z) = (z.cols(), z.read());
    z.rows() == n
        && z.get(1, 0) == R::ZERO
        && largest_in(z.block(1.., ..n - 1), Part::Lower) == R::ZERO
        && largest_in(z.block(..n - 1, 1..), Part::Upper) == R::ZERO
}
