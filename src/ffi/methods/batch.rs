//! Many small problems in one call.

use super::stacks::{Layout, vectors, with_statuses};
use crate::ffi::prelude::*;
use crate::matrix::{Complex, IndicesMut, Matrix, MatrixMut, Scalar};
use crate::solvers::batch::{general, hermitian, svd};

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
        let layout = Layout::new(n, n, nm, "nm")?;
        let z = matz.then(|| z.matrix(layout.extent, count)).transpose()?;
        let (a, w) = (a.matrix(layout.extent, count)?, w.matrix(n, count)?);
        solve_hermitian(layout, a, w, z, status.indices(count)?, ws)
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
        let layout = Layout::new(n, n, nm, "nm")?;
        let z = matz.then(|| zr.complex_matrix(zi, layout.extent, count)).transpose()?;
        let (a, w) = (ar.complex_matrix(ai, layout.extent, count)?, w.matrix(n, count)?);
        solve_hermitian(layout, a, w, z, status.indices(count)?, ws)
    }
);

function!(
    /// Eigenvalues, and optionally right eigenvectors, of many real general matrices of one order.
    ///
    /// The results are stored as by `rg`, and are as accurate. Each vector has length 1, and the
    /// largest component of a complex one is real. A matrix that fails spoils no other. The return
    /// value is 0 if all succeed, and otherwise the status of the first that does not.
    pub fn rg_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `a` and `z`, at least `n`.
        nm: usize,
        /// The order.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
        stride: Int,
        /// The matrices.
        a: In<[[Float; stride]; count]>,
        /// The real parts of the eigenvalues of each, not sorted.
        wr: Out<[[Float; n]; count]>,
        /// Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
        wi: Out<[[Float; n]; count]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The eigenvectors of each, if `matz` is not 0. The two columns of a pair are the real and
        /// the imaginary part of its first vector.
        z: Out<[[Float; stride]; count]>,
        /// For each matrix, 0 or a named status.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let layout = Layout::new(n, n, nm, "nm")?;
        let z = matz.then(|| z.matrix(layout.extent, count)).transpose()?;
        let (a, w) = (a.matrix(layout.extent, count)?, wr.complex_matrix(wi, n, count)?);
        solve_general(layout, a, w, z, status.indices(count)?, ws)
    }
);

function!(
    /// Eigenvalues, and optionally right eigenvectors, of many complex general matrices of one order.
    ///
    /// It is to `cg` what `eispack_rg_batch` is to `rg`.
    pub fn cg_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
        nm: usize,
        /// The order.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
        stride: Int,
        /// The real parts of the matrices.
        ar: In<[[Float; stride]; count]>,
        /// Their imaginary parts.
        ai: In<[[Float; stride]; count]>,
        /// The real parts of the eigenvalues of each, not sorted.
        wr: Out<[[Float; n]; count]>,
        /// Their imaginary parts.
        wi: Out<[[Float; n]; count]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The real parts of the eigenvectors, if `matz` is not 0.
        zr: Out<[[Float; stride]; count]>,
        /// Their imaginary parts.
        zi: Out<[[Float; stride]; count]>,
        /// For each matrix, 0 or a named status.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let layout = Layout::new(n, n, nm, "nm")?;
        let z = matz.then(|| zr.complex_matrix(zi, layout.extent, count)).transpose()?;
        let (a, w) =
            (ar.complex_matrix(ai, layout.extent, count)?, wr.complex_matrix(wi, n, count)?);
        solve_general(layout, a, w, z, status.indices(count)?, ws)
    }
);

function!(
    /// Finds A = U diag(s) V' for many real m by n matrices, each with k = min(m, n) descending values.
    ///
    /// U and V' are each thin, square or left out. Up to 8 rows and columns each vector lane solves
    /// its own matrix, which is several times as fast as a loop over `eispack_sorted_svd` and as
    /// accurate. A matrix that fails spoils no other. The return value is 0 if all succeed, and
    /// otherwise the status of the first that does not.
    pub fn sorted_svd_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `a` and `u`, at least m.
        nm: usize,
        /// The number of rows of each matrix.
        m: usize,
        /// The number of columns of each matrix.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in `a`, at least nm(n-1)+m.
        stride: Int,
        /// The matrices.
        a: In<[[Float; stride]; count]>,
        /// The singular values of each, in descending order.
        s: Out<[[Float; min(m, n)]; count]>,
        /// The number of columns of U: k or m. It is ignored if `u` is NULL.
        ncu: usize,
        /// Entries from one U to the next, at least nm(ncu-1)+m.
        stride_u: Int,
        /// Each U, or NULL for none.
        #[optional]
        u: Out<[[Float; stride_u]; count]>,
        /// The number of rows of V': k or n. It is ignored if `vt` is NULL.
        nrvt: usize,
        /// Leading dimension of each V', at least `nrvt`.
        ldvt: usize,
        /// Entries from one V' to the next, at least ldvt(n-1)+nrvt.
        stride_vt: Int,
        /// Each V', or NULL for none.
        #[optional]
        vt: Out<[[Float; stride_vt]; count]>,
        /// For each matrix, 0 or a named status: EISPACK_OVERFLOW if its largest value is infinite.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let (layout, s) = (Layout::new(m, n, nm, "nm")?, s.matrix(m.min(n), count)?);
        let a = layout.stack(a.matrix(layout.extent, count)?);
        let u = u.optional(|u| {
            let layout = Layout::of_left_vectors(m, n, ncu, nm)?;
            Ok(layout.stack(u.matrix(layout.extent, count)?))
        })?;
        let vt = vt.optional(|vt| {
            let layout = Layout::of_right_vectors(m, n, nrvt, ldvt)?;
            Ok(layout.stack(vt.matrix(layout.extent, count)?))
        })?;
        with_statuses(status.indices(count)?, |report| {
            svd::solve_all(a, vectors(s), u, vt, report, ws)
        })
    }
);

function!(
    /// Finds A = U diag(s) V* for many complex m by n matrices, each with k = min(m, n) descending
    /// values.
    ///
    /// It is otherwise the same as `eispack_sorted_svd_batch`.
    pub fn sorted_svd_complex_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `a` and `u`, at least m.
        nm: usize,
        /// The number of rows of each matrix.
        m: usize,
        /// The number of columns of each matrix.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in `a`, at least nm(n-1)+m.
        stride: Int,
        /// The matrices.
        a: In<[[ComplexFloat; stride]; count]>,
        /// The singular values of each, in descending order.
        s: Out<[[Float; min(m, n)]; count]>,
        /// The number of columns of U: k or m. It is ignored if `u` is NULL.
        ncu: usize,
        /// Entries from one U to the next, at least nm(ncu-1)+m.
        stride_u: Int,
        /// Each U, or NULL for none.
        #[optional]
        u: Out<[[ComplexFloat; stride_u]; count]>,
        /// The number of rows of V*: k or n. It is ignored if `vt` is NULL.
        nrvt: usize,
        /// Leading dimension of each V*, at least `nrvt`.
        ldvt: usize,
        /// Entries from one V* to the next, at least ldvt(n-1)+nrvt.
        stride_vt: Int,
        /// Each V*, or NULL for none.
        #[optional]
        vt: Out<[[ComplexFloat; stride_vt]; count]>,
        /// For each matrix, 0 or a named status: EISPACK_OVERFLOW if its largest value is infinite.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let (layout, s) = (Layout::new(m, n, nm, "nm")?, s.matrix(m.min(n), count)?);
        let a = layout.stack(a.matrix(layout.extent, count)?);
        let u = u.optional(|u| {
            let layout = Layout::of_left_vectors(m, n, ncu, nm)?;
            Ok(layout.stack(u.matrix(layout.extent, count)?))
        })?;
        let vt = vt.optional(|vt| {
            let layout = Layout::of_right_vectors(m, n, nrvt, ldvt)?;
            Ok(layout.stack(vt.matrix(layout.extent, count)?))
        })?;
        with_statuses(status.indices(count)?, |report| {
            svd::solve_all(a, vectors(s), u, vt, report, ws)
        })
    }
);

/// Column k of each view belongs to problem k.
fn solve_hermitian<T: Scalar>(
    layout: Layout,
    a: Matrix<T>,
    w: MatrixMut<T::Real>,
    z: Option<MatrixMut<T>>,
    status: IndicesMut,
    ws: &Workspace,
) -> Outcome {
    let (a, z) = (layout.stack(a), z.map(|z| layout.stack(z)));
    with_statuses(status, |report| hermitian::solve_all(a, false, vectors(w), z, report, ws))
}

fn solve_general<T: Scalar>(
    layout: Layout,
    a: Matrix<T>,
    w: MatrixMut<Complex<T::Real>>,
    z: Option<MatrixMut<T>>,
    status: IndicesMut,
    ws: &Workspace,
) -> Outcome {
    let (a, z) = (layout.stack(a), z.map(|z| layout.stack(z)));
    with_statuses(status, |report| general::solve_all(a, vectors(w), z, None, report, ws))
}
