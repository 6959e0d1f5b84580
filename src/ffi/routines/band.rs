//! Symmetric band matrices.

use crate::band::driver;
use crate::band::inverse_iteration::eigenvectors;
use crate::band::tridiagonalize::tridiagonalize;
use crate::band::{Band, BandMut, qr, solve_shifted};
use crate::blas::vector::copy;
use crate::ffi::prelude::*;
use crate::matrix::Result;

/// An integer argument that counts diagonals.
fn diagonal_count(count: Int, argument: &'static str) -> Result<usize> {
    Error::require(count >= 1, argument, "is less than 1")?;
    size(count, argument)
}

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of a symmetric band matrix.
    ///
    /// Without vectors it takes O(n·mb) memory and O(n²·mb) time.
    pub fn rsb(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: usize,
        /// The order.
        n: usize,
        /// The number of diagonals in the lower triangle, the main one included: 1 to n.
        mb: Int,
        /// The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column. It
        /// is destroyed.
        a: InOut<[[Float; nm]; mb]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// Zero for eigenvalues only.
        matz: bool,
        /// Orthonormal eigenvectors. Not touched if `matz` is zero.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Scratch.
        fv2: Work<[Float; n]>,
        /// 0 on success; j if only the first j−1 eigenvalues converged; 1 with NaN in `w` if `a` is
        /// not finite; 12n if `mb` is out of range; 10n for another impossible size.
        ierr: Status,
    ) -> Outcome {
        Error::require(nm >= n, "nm", "is too small")?;
        let mb = usize::try_from(mb).unwrap_or(0);
        Error::require((1..=n).contains(&mb), "mb", "is not between 1 and n")
            .coded(|_| Some((n as i64).saturating_mul(12)))?;
        let (a, w) = (BandMut::symmetric(a.matrix(n, mb)?), w.vector(n)?);
        let z = matz.then(|| z.matrix(n, n)).transpose()?;
        Ok(driver::solve(a, w, z, fv1.vector_or_new(n, ws)?, ws)?)
    }
);

routine!(
    /// Reduces a symmetric band matrix to tridiagonal form, QᵀAQ = T.
    ///
    /// Every output is NaN if `a` is not finite.
    pub fn bandr(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The number of diagonals in the lower triangle, the main one included.
        mb: Int,
        /// The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column. The
        /// last two columns get T, and the others are destroyed.
        a: InOut<[[Float; nm]; mb]>,
        /// The diagonal of T.
        d: Out<[Float; n]>,
        /// Its subdiagonal in `e(2)` to `e(n)`, and zero in `e(1)`.
        e: Out<[Float; n]>,
        /// The squares of those. It may be the same array as `e`, which then holds `e`.
        e2: Out<[Float; n]>,
        /// Whether Q is wanted.
        matz: Logical,
        /// Q, whose first column is that of the identity. Not touched unless `matz`.
        z: Out<[[Float; nm]; n]>,
    ) -> Outcome {
        let a = BandMut::symmetric(a.matrix(n, diagonal_count(mb, "mb")?)?);
        let (d, e, e2) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?);
        let z = matz.then(|| z.matrix(n, n)).transpose()?;
        tridiagonalize(a, d, e, z, ws).inspect_err(|_| {
            let outputs = [d, e, e2].map(|x| x.as_column()).into_iter().chain(z);
            outputs.for_each(|output| output.fill(Float::NAN));
        })?;
        copy(a.diagonal(0), d.read());
        if a.width() > 0 {
            copy(a.diagonal(1), e.part(1..).read());
        }
        if !e2.aliases(e) {
            e2.fill_with(|i| e.get(i) * e.get(i));
        }
        Ok(())
    }
);

routine!(
    /// Finds eigenvectors of a symmetric band matrix for given eigenvalues, or solves shifted
    /// systems with a band matrix.
    pub fn bandv(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The number of columns of `a`: mb, the diagonals in the lower triangle with the main one;
        /// or 2mb−1 if `e21` is −1.
        mbw: Int,
        /// The lower triangle, with A(i,j) in a(i,mb−i+j). If `e21` is −1, superdiagonal k follows
        /// in the first n−k rows of column mb+k.
        a: In<[[Float; nm]; mbw]>,
        /// 0 for the eigenvectors of ascending `w`, 2 for those of descending `w`; 1 to solve with
        /// a symmetric matrix, −1 with an unsymmetric one.
        e21: Float,
        /// The number of vectors or systems.
        m: usize,
        /// The eigenvalues, or the shifts.
        w: In<[Float; m]>,
        /// Gets orthonormal eigenvectors. In a solve, column r holds a right-hand side and gets the
        /// solution for the matrix A − w(r)·I.
        z: InOut<[[Float; nm]; m]>,
        /// 0 on success; −r for the last r whose vector did not converge, and is zero, or whose
        /// system is singular to working precision; 1 with NaN in `z` if the input is not finite;
        /// 10n for an impossible size or another value of `e21`.
        ierr: Status,
        /// The length of `rv`. Not checked.
        nv: Int,
        /// Scratch, of which only n(2mb−1) entries need exist. After a solve, the product of the
        /// first n is ±det(A − w(m)·I).
        rv: Work<[Float; n * (2 * mbw - 1)]>,
        /// Scratch.
        rv6: Work<[Float; n]>,
    ) -> Outcome {
        let entries = a.matrix(n, diagonal_count(mbw, "mbw")?)?;
        let is_known = [0.0, 2.0, 1.0, -1.0].contains(&e21);
        Error::require(is_known, "e21", "is none of 0, 2, 1 and -1")?;
        let a = if e21 == -1.0 {
            Error::require(mbw % 2 == 1, "mbw", "is even")?;
            Band::unsymmetric(entries)
        } else {
            Band::symmetric(entries)
        };
        let (w, z) = (w.vector(m)?, z.matrix(n, m)?);
        if m == 0 {
            return Ok(());
        }
        let work = rv.vector_or_new(n.saturating_mul(2 * a.width() + 1), ws)?;
        let outcome = if e21.abs() == 1.0 {
            solve_shifted(a, w, z, work, ws)
        } else {
            eigenvectors(a, w, z, work, ws)
        };
        outcome.coded(|error| match error {
            Error::NoConvergence { index } | Error::Singular { index } => Some(-(index as i64)),
            _ => {
                z.fill(Float::NAN);
                None
            }
        })
    }
);

routine!(
    /// Finds one eigenvalue of a symmetric band matrix, and deflates it.
    ///
    /// The matrix is A + t·I, and the eigenvalue is normally the one nearest `t`. On return A + t·I
    /// is similar to what it was, and the last row and column of A are zero. For the next
    /// eigenvalue, call again with n−1, the same `mb`, and `a`, `t` and `r` as they were returned.
    pub fn bqr(
        ws: &Workspace,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order.
        n: usize,
        /// The number of diagonals in the lower triangle, the main one included. It may exceed `n`.
        mb: Int,
        /// The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column.
        a: InOut<[[Float; nm]; mb]>,
        /// The shift, which becomes the eigenvalue.
        t: InOut<Float>,
        /// Zero in the first call. It is raised to the 1-norm of the last row of A without its
        /// diagonal entry, and that row counts as zero once it is negligible beside `r`.
        r: InOut<Float>,
        /// 0 on success; n if the iteration did not converge, or, with NaN in `t`, if the input is
        /// not finite; 10n for an impossible size.
        ierr: Status,
        /// The length of `rv`. Not checked.
        nv: Int,
        /// Scratch.
        rv: Work<[Float; 2 * mb * mb + 4 * mb - 3]>,
    ) -> Outcome {
        let a = BandMut::symmetric(a.matrix(n, diagonal_count(mb, "mb")?)?);
        let (mut origin, mut reference) = (t.get()?, r.get()?);
        let (t, r) = (t.variable()?, r.variable()?);
        let work = rv.vector_or_new(qr::work_needed(a.width()), ws)?;
        let outcome = match [origin, reference].map(Float::is_finite) {
            [false, _] => Err(Error::NotFinite { argument: "t" }),
            [_, false] => Err(Error::NotFinite { argument: "r" }),
            _ => qr::deflate_last(a, &mut origin, &mut reference, work),
        };
        let is_finite = !matches!(outcome, Err(Error::NotFinite { .. }));
        t.set(if is_finite { origin } else { Float::NAN });
        r.set(reference);
        outcome.coded(|_| Some(n as i64))
    }
);
