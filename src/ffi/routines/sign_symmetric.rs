//! Tridiagonal matrices whose opposite entries have the same sign.

use crate::blas::scan::scan;
use crate::ffi::prelude::*;
use crate::matrix::Part;
use crate::tridiagonal::sign_symmetric::SignSymmetric;

/// The failure of a matrix whose entries in this `row` do not suit those across the diagonal.
fn unfit(argument: &'static str, row: usize, code: i64) -> Failure {
    let failure = Failure::from(Error::NotSymmetrizable { row }).with_code(code);
    failure.blaming(argument, "cannot be symmetrized at row", row)
}

/// n + i if the entries of row i have opposite signs, and 2n + i if one of them is zero.
fn unfit_row(t: SignSymmetric<Float>, argument: &'static str) -> impl FnOnce(Error) -> Failure {
    move |error| match error {
        Error::NotSymmetrizable { row } => {
            let multiple = if t.has_opposite_signs(row - 1) { 1 } else { 2 };
            unfit(argument, row, (multiple * t.order() + row) as i64)
        }
        _ => error.into(),
    }
}

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of a sign-symmetric tridiagonal
    /// matrix.
    ///
    /// No product a(i,1)·a(i−1,3) may be negative. The eigenvalues are then real.
    ///
    /// The vectors come through a diagonal similarity, and lose accuracy as its entries spread over
    /// many decades.
    pub fn rt(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
        /// superdiagonal in rows 1 to n−1 of column 3.
        a: In<[[Float; nm]; 3]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// Zero for eigenvalues only.
        matz: bool,
        /// The eigenvectors, not normalised. Not touched if `matz` is zero.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// 0 on success; n+i if a(i,1) and a(i−1,3) have opposite signs; 2n+i if vectors are wanted
        /// and just one of them is zero; j if only the first j−1 eigenvalues converged; 1 with NaN
        /// in `w` if `a` is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        let (a, w) = (SignSymmetric::new(a.matrix(n, 3)?), w.vector(n)?);
        let z = matz.then(|| z.matrix(n, n)).transpose()?;
        let scratch = fv1.vector_or_new(n, ws)?;
        a.solve(w, z, scratch, ws).map_err(unfit_row(a, "a"))
    }
);

routine!(
    /// Finds a symmetric tridiagonal matrix with the eigenvalues of a sign-symmetric one.
    pub fn figi(
        ws: &Workspace,
        /// Leading dimension of `t`.
        nm: Int,
        /// The order.
        n: usize,
        /// The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
        /// superdiagonal in rows 1 to n−1 of column 3.
        t: In<[[Float; nm]; 3]>,
        /// The diagonal of the symmetric matrix.
        d: Out<[Float; n]>,
        /// Its subdiagonal, the square root of t(i,1)·t(i−1,3), in `e(2)` to `e(n)`.
        e: Out<[Float; n]>,
        /// The squares of those. It may be the same array as `e`, which then holds `e`.
        e2: Out<[Float; n]>,
        /// 0 on success; n+i if t(i,1) and t(i−1,3) have opposite signs; −(3n+i) for the last i
        /// where just one of them is zero, in which case the results are complete and the
        /// eigenvalues right, but `bakvec` cannot give vectors; 1 with NaN in `d` if `t` is not
        /// finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        let t = SignSymmetric::new(t.matrix(n, 3)?);
        let (d, e, e2) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?);
        t.take_diagonal(d, false, "t").map_err(unfit_row(t, "t"))?;
        e2.part(1..).fill_with(|i| t.product(i + 1));
        t.take_off_diagonal(e);
        match (1..n).rfind(|&i| t.has_one_zero(i)).map(|i| i + 1) {
            Some(row) => Err(unfit("t", row, -((3 * n + row) as i64))),
            None => Ok(()),
        }
    }
);

routine!(
    /// Makes a sign-symmetric tridiagonal matrix symmetric by a diagonal similarity, and returns
    /// both.
    ///
    /// Given `d`, `e` and `z`, `imtql2` finds the eigenvectors of the original matrix.
    pub fn figi2(
        ws: &Workspace,
        /// Leading dimension of `t` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The subdiagonal in rows 2 to n of column 1, the diagonal in column 2, and the
        /// superdiagonal in rows 1 to n−1 of column 3.
        t: In<[[Float; nm]; 3]>,
        /// The diagonal of the symmetric matrix.
        d: Out<[Float; n]>,
        /// Its subdiagonal, the square root of t(i,1)·t(i−1,3), in `e(2)` to `e(n)`.
        e: Out<[Float; n]>,
        /// The diagonal matrix D with D(i) = D(i−1)·e(i)/t(i−1,3). It starts at 1, and again
        /// wherever e(i) is zero; a stretch that would overflow is scaled down as a whole.
        z: Out<[[Float; nm]; n]>,
        /// 0 on success; n+i if t(i,1) and t(i−1,3) have opposite signs; 2n+i if just one of them
        /// is zero; 1 with NaN in `d` if `t` is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        let t = SignSymmetric::new(t.matrix(n, 3)?);
        let (d, e, z) = (d.vector(n)?, e.vector(n)?, z.matrix(n, n)?);
        t.take_diagonal(d, true, "t").map_err(unfit_row(t, "t"))?;
        t.take_off_diagonal(e);
        z.fill(0.0);
        t.take_off_diagonal(z.diagonal());
        t.to_similarity(z.diagonal());
        Ok(())
    }
);

routine!(
    /// Turns eigenvectors of the symmetric matrix from `figi` into those of the original matrix.
    pub fn bakvec(
        ws: &Workspace,
        /// Leading dimension of `t` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix that was given to `figi`. Its diagonal is not read.
        t: In<[[Float; nm]; 3]>,
        /// The subdiagonal from `figi`, in `e(2)` to `e(n)`. It is destroyed.
        e: InOut<[Float; n]>,
        /// The number of vectors.
        m: usize,
        /// The vectors, which are multiplied by the diagonal matrix that `figi2` describes.
        z: InOut<[[Float; nm]; m]>,
        /// 0 on success; 2n+i if just one of t(i,1) and t(i−1,3) is zero, or e(i) is zero and they
        /// are not; 1 with NaN in `z` if the input is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        let (t, e, z) = (t.matrix(n, 3)?, e.vector(n)?, z.matrix(n, m)?);
        if m == 0 {
            return Ok(());
        }
        let t = SignSymmetric::new(t);
        t.require_finite_pairs("t")
            .and(scan(e.part(1..).read().as_column(), Part::Full, "e"))
            .and(scan(z.read(), Part::Full, "z"))
            .inspect_err(|_| z.fill(Float::NAN))?;
        t.require_fit(|i| t.has_one_zero(i) || (e.get(i) == 0.0) != (t.off_diagonal(i) == 0.0))
            .map_err(|error| match error {
                Error::NotSymmetrizable { row } => unfit("t", row, (2 * n + row) as i64),
                _ => error.into(),
            })?;
        t.back_transform(e, z);
        Ok(())
    }
);
