//! Discs, reductions and decompositions of a general matrix.

use super::support::{Field, Iterative, form_option, option};
use super::support::{real_unless, void_unless_finite};
use super::types::*;
use crate::ffi::prelude::*;
use crate::matrix::Complex;
use crate::methods::left_vectors::System;
use crate::methods::{general, gershgorin, givens, lr};

function!(
    /// Finds Gershgorin's discs of a real or complex matrix, in O(n^2).
    ///
    /// Every eigenvalue lies in a disc, and a connected group of discs holds as many eigenvalues as
    /// it has discs. They say little unless the matrix is close to diagonal.
    pub fn gershgorin(
        ws: &Workspace,
        /// EISPACK_BY_ROWS or EISPACK_BY_COLUMNS.
        discs: Int,
        /// Leading dimension of `ar` and `ai`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// The real parts of the centres, which are the diagonal entries.
        cr: Out<[Float; n]>,
        /// Their imaginary parts, or NULL for a real matrix.
        #[optional]
        ci: Out<[Float; n]>,
        /// The radii: the sums of the other moduli in each row or column.
        radius: Out<[Float; n]>,
        /// The group of each disc. Groups are numbered from 1, in the order of their first discs.
        group: Out<[Int; n]>,
        /// The number of groups, or NULL.
        #[optional]
        groups: Out<Int>,
        /// A bound on the spectral radius, or NULL.
        #[optional]
        bound: Out<Float>,
        /// 0, or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let by_rows =
            option(discs, "discs", &[(EISPACK_BY_ROWS, true), (EISPACK_BY_COLUMNS, false)])?;
        let (radii, group) = (radius.vector(n)?, group.indices(n)?);
        let groups = groups.optional(|groups| groups.variable())?;
        let bound = bound.optional(|bound| bound.variable())?;
        let summary = real_unless!(ai, T => {
            let (a, centres) = (T::matrix([ar, ai], n, n)?, T::vector([cr, ci], n)?);
            let a = if by_rows { a } else { a.transposed() };
            gershgorin::row_discs(a, centres, radii, group, ws)
        });
        let summary = void_unless_finite(summary, radii)?;
        groups.inspect(|groups| groups.set(summary.groups as Int));
        bound.inspect(|bound| bound.set(summary.bound));
        Ok(())
    }
);

function!(
    /// Reduces a real or complex matrix to Hessenberg or tridiagonal form by Givens' rotations.
    ///
    /// H = Q^H A Q, where Q is unitary and its first column is that of the identity. The
    /// subdiagonal of H is real and not negative. It costs O(n^3), and is much slower than
    /// `orthes`, `corth`, `tred2` and `htridi` unless most entries below the subdiagonal are zero.
    pub fn givens(
        ws: &Workspace,
        /// EISPACK_GENERAL for a Hessenberg H, or EISPACK_SYMMETRIC for a real tridiagonal one.
        form: Int,
        /// Leading dimension of all arrays.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix. Only the lower triangle of a symmetric one is read.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// The real parts of H, zeros included. It may be `ar`.
        hr: Out<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix. It may be `ai`.
        #[optional]
        hi: Out<[[Float; nm]; n]>,
        /// The real parts of Q, or NULL if it is not wanted.
        #[optional]
        qr: Out<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        qi: Out<[[Float; nm]; n]>,
        /// 0, or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let form = form_option(form)?;
        Ok(real_unless!(ai, T => {
            let (a, h) = (T::matrix([ar, ai], n, n)?, T::matrix([hr, hi], n, n)?);
            givens::reduce(a, form, h, T::optional([qr, qi], n, n)?, ws)
        })?)
    }
);

function!(
    /// Finds the eigenvalues of a real matrix by Rutishauser's LR algorithm, with shifts and
    /// interchanges.
    ///
    /// It costs O(n^3). It is not backward stable, and `rg` is the better choice at any order.
    pub fn lr(
        ws: &Workspace,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix.
        a: In<[[Float; nm]; n]>,
        /// A subdiagonal entry is neglected if it is at most this times the sum of its neighbours
        /// on the diagonal; 0 for the machine precision.
        tolerance: Float,
        /// The most sweeps in all; 0 to give up only when an eigenvalue has taken hundreds.
        limit: usize,
        /// The real parts of the eigenvalues.
        wr: Out<[Float; n]>,
        /// Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
        wi: Out<[Float; n]>,
        /// The number of sweeps, or NULL.
        #[optional]
        iterations: Out<Int>,
        /// The largest subdiagonal entry that was neglected, or NULL.
        #[optional]
        residual: Out<Float>,
        /// 0; EISPACK_ITERATION_LIMIT, with NaN for the eigenvalues not found; EISPACK_INACCURATE
        /// if their squares do not add up to the trace of A^2; EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (a, w) = (a.matrix(n, n)?, wr.complex_vector(wi, n)?);
        let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
        Ok(iterative.run(w, |stop, progress| lr::eigenvalues(a, stop, w, progress, ws))?)
    }
);

function!(
    /// Finds the Schur form A = Q T Q^H of a real or complex matrix, in O(n^3).
    ///
    /// Q is unitary and T is upper triangular. For a real matrix both are real, and T has a 2 by 2
    /// block, with equal diagonal entries, for each conjugate pair.
    pub fn schur(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, in their order on the diagonal of T.
        wr: Out<[Float; n]>,
        /// Their imaginary parts. The positive one of a real matrix's pair comes first.
        wi: Out<[Float; n]>,
        /// The real parts of T, zeros included. It may be `ar`.
        tr: Out<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix. It may be `ai`.
        #[optional]
        ti: Out<[[Float; nm]; n]>,
        /// The real parts of Q, or NULL if it is not wanted.
        #[optional]
        qr: Out<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        qi: Out<[[Float; nm]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let w = wr.complex_vector(wi, n)?;
        let status = real_unless!(ai, T => {
            let (a, t) = (T::matrix([ar, ai], n, n)?, T::matrix([tr, ti], n, n)?);
            general::schur(a, w, t, T::optional([qr, qi], n, n)?, ws)
        });
        Ok(void_unless_finite(status, w)?)
    }
);

function!(
    /// Finds the left and right eigenvectors of a real or complex matrix, and the condition number
    /// of each eigenvalue, in O(n^3).
    ///
    /// A X = X diag(w), Y A = diag(w) Y and Y X = I, also where eigenvalues repeat. The vectors are
    /// complex even for a real matrix. A change E in A moves a simple eigenvalue by up to its
    /// condition number times the norm of E.
    pub fn left_vectors(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues.
        wr: Out<[Float; n]>,
        /// Their imaginary parts. A real matrix's pair is adjacent, with the positive part first.
        wi: Out<[Float; n]>,
        /// The real parts of X, whose columns are right vectors of length 1, or NULL.
        #[optional]
        xr: Out<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL with `xr`.
        #[optional]
        xi: Out<[[Float; nm]; n]>,
        /// The real parts of Y, whose rows are the left vectors, or NULL.
        #[optional]
        yr: Out<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL with `yr`.
        #[optional]
        yi: Out<[[Float; nm]; n]>,
        /// The condition numbers, at least 1, or NULL.
        #[optional]
        condition: Out<[Float; n]>,
        /// 0; EISPACK_DEFECTIVE if rounding errors cannot tell the matrix from one without a full
        /// set of vectors, in which case only Y is meaningless; EISPACK_ITERATION_LIMIT;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let w = wr.complex_vector(wi, n)?;
        let given_or_new =
            |planes| Complex::optional(planes, n, n)?.map_or_else(|| ws.matrix(n, n), Ok);
        let status = real_unless!(ai, T => {
            let a = T::matrix([ar, ai], n, n)?;
            let (right, left) = (given_or_new([xr, xi])?, given_or_new([yr, yi])?);
            let condition = condition.vector_or_new(n, ws)?;
            System { values: w, right, left, condition }.solve(a, ws)
        });
        Ok(void_unless_finite(status, w)?)
    }
);
