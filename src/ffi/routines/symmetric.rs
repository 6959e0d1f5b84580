//! Real symmetric matrices.

use crate::blas::scan::scan_vector;
use crate::ffi::argument::Array;
use crate::ffi::prelude::*;
use crate::matrix::Result;
use crate::symmetric::driver::steps::{transform_back, tridiagonalize};
use crate::symmetric::driver::{
    Tridiagonal, eigenpairs, eigenvalues, real_eigenpairs, smallest_eigenpairs,
};
use crate::symmetric::in_place;
use crate::symmetric::reduction::reduce_and_form;
use crate::symmetric::storage::{Packed, Triangle};

routine!(
    /// Eigenvalues, and optionally eigenvectors, of a real symmetric matrix.
    ///
    /// It reads the lower triangle, whereas `rsg` reads the upper.
    pub fn rs(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, of which only the lower triangle is read. If `matz` is 0, the strict lower
        /// triangle may be overwritten.
        a: InOut<[[Float; nm]; n]>,
        /// The eigenvalues in ascending order.
        w: Out<[Float; n]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The orthonormal eigenvectors, if `matz` is not 0. May be `a`.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Not used.
        fv2: Work<[Float; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
    ) -> Outcome {
        let a = a.matrix(n, n)?;
        let t = Tridiagonal::real(w.vector(n)?, fv1.vector_or_new(n, ws)?);
        if matz {
            Ok(real_eigenpairs(a.read(), t, z.matrix(n, n)?, ws)?)
        } else {
            Ok(eigenvalues(a, t, ws)?)
        }
    }
);

routine!(
    /// All eigenvalues of a real symmetric matrix, and eigenvectors for the smallest.
    pub fn rsm(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, of which only the lower triangle is read. The strict lower triangle may be
        /// overwritten.
        a: InOut<[[Float; nm]; n]>,
        /// The eigenvalues in ascending order.
        w: Out<[Float; n]>,
        /// How many eigenvectors, at most `n`. There are none if it is not positive.
        m: Int,
        /// The orthonormal eigenvectors of the `m` smallest eigenvalues.
        z: Out<[[Float; nm]; m]>,
        /// Scratch.
        fwork: Work<[Float; 8 * n]>,
        /// Scratch.
        iwork: Work<[Int; n]>,
        /// 0; or j if eigenvalue or vector j was not found.
        ierr: Status,
    ) -> Outcome {
        let m = size(m.max(0), "m")?;
        Error::require(m <= n, "m", "exceeds n")?;
        let (a, w, z) = (a.matrix(n, n)?, w.vector(n)?, z.matrix(n, m)?);
        let work = fwork.vector_or_new(n.saturating_mul(7), ws)?.as_matrix(n, 7);
        let [d, e, scratch @ ..] = std::array::from_fn::<_, 7, _>(|j| work.column(j));
        if m == 0 {
            return Ok(eigenvalues(a, Tridiagonal::real(w, e), ws)?);
        }
        let block_index = iwork.indices_or_new(n, ws)?;
        Ok(smallest_eigenpairs(a, Tridiagonal::real(d, e), w, z, (block_index, scratch), ws)?)
    }
);

routine!(
    /// Eigenvalues, and optionally eigenvectors, of a packed real symmetric matrix.
    pub fn rsp(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The length of `a`.
        nv: Int,
        /// The lower triangle, row after row. Destroyed.
        a: InOut<[Float; nv]>,
        /// The eigenvalues in ascending order.
        w: Out<[Float; n]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The orthonormal eigenvectors, if `matz` is not 0.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Not used.
        fv2: Work<[Float; n]>,
        /// 0; 20n if `nv` is less than n(n+1)/2; or j if only the first j-1 eigenvalues were found,
        /// unordered.
        ierr: Status,
    ) -> Outcome {
        Error::require(nm >= n as Int, "nm", "is too small")?;
        let is_long_enough = usize::try_from(nv).is_ok_and(|nv| nv >= packed_len(n));
        Error::require(is_long_enough, "nv", "is less than n(n+1)/2")
            .coded(|_| Some((n as i64).saturating_mul(20)))?;
        let a = packed(a, n)?;
        let t = Tridiagonal::real(w.vector(n)?, fv1.vector_or_new(n, ws)?);
        if matz { Ok(eigenpairs(a, t, z.matrix(n, n)?, ws)?) } else { Ok(eigenvalues(a, t, ws)?) }
    }
);

routine!(
    /// Reduces a real symmetric matrix to tridiagonal form, keeping the reflections for `trbak1`.
    pub fn tred1(
        ws: &Workspace,
        /// Leading dimension of `a`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, of which only the lower triangle is read. On return each row holds, left of
        /// the diagonal, the vector of its reflection.
        a: InOut<[[Float; nm]; n]>,
        /// The diagonal of the tridiagonal matrix.
        d: Out<[Float; n]>,
        /// Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
        e: Out<[Float; n]>,
        /// The squares of `e`. May be `e`, which then holds the subdiagonal.
        e2: Out<[Float; n]>,
    ) -> Outcome {
        let t = Tridiagonal::real(d.vector(n)?, e.vector(n)?);
        Ok(tridiagonalize(a.matrix(n, n)?, t, e2.vector(n)?, |_, _| (), ws)?)
    }
);

routine!(
    /// Reduces a real symmetric matrix to tridiagonal form, and forms the transformation for
    /// `tql2`.
    pub fn tred2(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A, of which only the lower triangle is read.
        a: In<[[Float; nm]; n]>,
        /// The diagonal of the tridiagonal matrix T.
        d: Out<[Float; n]>,
        /// Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
        e: Out<[Float; n]>,
        /// The orthogonal Q for which Q'AQ = T. May be `a`.
        z: Out<[[Float; nm]; n]>,
    ) -> Outcome {
        let (a, z) = (a.matrix(n, n)?, z.matrix(n, n)?);
        let t = Tridiagonal::real(d.vector(n)?, e.vector(n)?);
        t.unscale(reduce_and_form(a, t, z, ws).inspect_err(|_| z.fill(Float::NAN))?);
        Ok(())
    }
);

routine!(
    /// Reduces a packed real symmetric matrix to tridiagonal form, keeping the reflections for
    /// `trbak3`.
    pub fn tred3(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// Not used.
        nv: Int,
        /// The lower triangle, row after row. On return each row holds the vector u of its
        /// reflection, and then |u|/sqrt(2).
        a: InOut<[Float; n * (n + 1) / 2]>,
        /// The diagonal of the tridiagonal matrix.
        d: Out<[Float; n]>,
        /// Its subdiagonal, in `e(2)` to `e(n)`; `e(1)` is 0.
        e: Out<[Float; n]>,
        /// The squares of `e`. May be `e`, which then holds the subdiagonal.
        e2: Out<[Float; n]>,
    ) -> Outcome {
        let (a, t) = (packed(a, n)?, Tridiagonal::real(d.vector(n)?, e.vector(n)?));
        Ok(tridiagonalize(a, t, e2.vector(n)?, |i, size| a.row(i).set(i, size), ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the tridiagonal matrix from `tred1` into those of the original matrix.
    pub fn trbak1(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The reflections, in the strict lower triangle as `tred1` left them.
        a: In<[[Float; nm]; n]>,
        /// The subdiagonal from `tred1`, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// How many vectors.
        m: usize,
        /// The vectors, which are transformed in place.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let (a, e, z) = (a.matrix(n, n)?, e.vector(n)?, z.matrix(n, m)?);
        scan_vector(e.part(1..), "e").inspect_err(|_| z.fill(Float::NAN))?;
        Ok(transform_back(a, |i| in_place::size(a, e, i), None, z, ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the tridiagonal matrix from `tred3` into those of the original matrix.
    pub fn trbak3(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// Not used.
        nv: Int,
        /// The reflections, as `tred3` left them.
        a: In<[Float; n * (n + 1) / 2]>,
        /// How many vectors.
        m: usize,
        /// The vectors, which are transformed in place.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let a = packed(a, n)?;
        Ok(transform_back(a, |i| a.diagonal(i), None, z.matrix(n, m)?, ws)?)
    }
);

fn packed_len(n: usize) -> usize {
    n.saturating_mul(n + 1) / 2
}

fn packed<const W: bool>(a: Array<Float, W>, order: usize) -> Result<Packed<Float, W>> {
    let entries = a.vector(packed_len(order))?;
    Ok(Packed { order, entries })
}
