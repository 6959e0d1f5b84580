//! Many small problems in one call.

use crate::ffi::prelude::*;
use crate::matrix::{IndicesMut, Matrix, MatrixMut, Result, Scalar, StackView};
use crate::solvers::batch::{BatchResult, Report, hermitian};

function!(
    /// Eigenvalues, and optionally eigenvectors, of many real symmetric matrices of one order.
    ///
    /// Up to order 16 each vector lane solves its own matrix, which is several times as fast as a
    /// loop over `rs` and as accurate. A matrix that fails spoils no other. The return value is 0
    /// if all succeed, and otherwise the status of the first that does not.
    pub fn rs_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `a` and `z`, at least `n`.
        nm: usize,
        /// The order.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
        stride: Int,
        /// The matrices, of which only the lower triangles are read.
        a: In<[[Float; stride]; count]>,
        /// The eigenvalues of each, in ascending order.
        w: Out<[[Float; n]; count]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The orthonormal eigenvectors of each, if `matz` is not 0. May be `a`.
        z: Out<[[Float; stride]; count]>,
        /// For each matrix, 0 or a named status.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let entries = extent(nm, n)?;
        let z = matz.then(|| z.matrix(entries, count)).transpose()?;
        let (a, w) = (a.matrix(entries, count)?, w.matrix(n, count)?);
        solve_hermitian(nm, a, w, z, status.indices(count)?, ws)
    }
);

function!(
    /// Eigenvalues, and optionally eigenvectors, of many complex Hermitian matrices of one order.
    ///
    /// It is to `ch` what `eispack_rs_batch` is to `rs`.
    pub fn ch_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
        nm: usize,
        /// The order.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
        stride: Int,
        /// The real parts, of which only the lower triangles are read.
        ar: In<[[Float; stride]; count]>,
        /// The imaginary parts, of which only the strict lower triangles are read.
        ai: In<[[Float; stride]; count]>,
        /// The eigenvalues of each, in ascending order.
        w: Out<[[Float; n]; count]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The real parts of the orthonormal eigenvectors, if `matz` is not 0. May be `ar`.
        zr: Out<[[Float; stride]; count]>,
        /// Their imaginary parts. May be `ai`.
        zi: Out<[[Float; stride]; count]>,
        /// For each matrix, 0 or a named status.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let entries = extent(nm, n)?;
        let z = matz.then(|| zr.complex_matrix(zi, entries, count)).transpose()?;
        let (a, w) = (ar.complex_matrix(ai, entries, count)?, w.matrix(n, count)?);
        solve_hermitian(nm, a, w, z, status.indices(count)?, ws)
    }
);

/// The entries that one matrix spans.
fn extent(nm: usize, n: usize) -> Result<usize> {
    Error::require(nm >= n, "nm", "is too small")?;
    Ok(nm.saturating_mul(n.saturating_sub(1)).saturating_add(n))
}

/// Column k of each view belongs to problem k.
fn solve_hermitian<T: Scalar>(
    nm: usize,
    a: Matrix<T>,
    w: MatrixMut<T::Real>,
    z: Option<MatrixMut<T>>,
    status: IndicesMut,
    ws: &Workspace,
) -> Outcome {
    let n = w.rows();
    let (a, w) = (StackView::in_columns(a, n, n, nm), StackView::in_columns(w, n, 1, n));
    let z = z.map(|z| StackView::in_columns(z, n, n, nm));
    with_statuses(status, |report| hermitian::solve_all(a, false, w, z, report, ws))
}

/// Runs a batch, and gives each matrix its status.
fn with_statuses(status: IndicesMut, solve: impl FnOnce(Report) -> BatchResult) -> Outcome {
    struct Statuses<'a>(IndicesMut<'a>);

    // SAFETY: the array is an output of its own, which nothing but the report uses until the batch
    // ends, and the report runs on one thread at a time.
    unsafe impl Send for Statuses<'_> {}

    impl Statuses<'_> {
        fn store(&self, k: usize, error: Error) {
            self.0.store(k, Failure::from(error).named_status());
        }
    }

    (0..status.len()).for_each(|k| status.store(k, 0));
    let statuses = Statuses(status);
    solve(&mut move |k, error| statuses.store(k, error)).map_err(|failed| failed.error.into())
}
