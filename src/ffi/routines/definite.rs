//! Symmetric-definite pencils.

use crate::blas::scan::scan;
use crate::definite::driver;
use crate::definite::{Form, cholesky};
use crate::ffi::prelude::*;
use crate::matrix::{Matrix, MatrixMut, Part, Vector};

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for symmetric A and
    /// positive definite B.
    ///
    /// It reads the upper triangles, whereas `rs` reads the lower.
    pub fn rsg(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// A, in the upper triangle. The diagonal and the lower triangle are destroyed.
        a: InOut<[[Float; nm]; n]>,
        /// B, in the upper triangle, which is kept. The strict lower triangle gets that of the
        /// Cholesky factor.
        b: InOut<[[Float; nm]; n]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// Zero for eigenvalues only.
        matz: bool,
        /// The eigenvectors, scaled so that Zᵀ·B·Z = I. It may be the same array as `a`, and is not
        /// touched if `matz` is zero.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Scratch.
        fv2: Work<[Float; n]>,
        /// 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
        /// converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        solve(Form::Pencil, n, [a, b, w, fv1, fv2], matz.then_some(z), ws)
    }
);

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of A·B·x = λ·x for symmetric A and
    /// positive definite B.
    ///
    /// It reads the upper triangles, whereas `rs` reads the lower.
    pub fn rsgab(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// A, in the upper triangle. The diagonal and the lower triangle are destroyed.
        a: InOut<[[Float; nm]; n]>,
        /// B, in the upper triangle, which is kept. The strict lower triangle gets that of the
        /// Cholesky factor.
        b: InOut<[[Float; nm]; n]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// Zero for eigenvalues only.
        matz: bool,
        /// The eigenvectors, scaled so that Zᵀ·B·Z = I. It may be the same array as `a`, and is not
        /// touched if `matz` is zero.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Scratch.
        fv2: Work<[Float; n]>,
        /// 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
        /// converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        solve(Form::ProductAB, n, [a, b, w, fv1, fv2], matz.then_some(z), ws)
    }
);

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of B·A·x = λ·x for symmetric A and
    /// positive definite B.
    ///
    /// It reads the upper triangles, whereas `rs` reads the lower.
    pub fn rsgba(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// A, in the upper triangle. The diagonal and the lower triangle are destroyed.
        a: InOut<[[Float; nm]; n]>,
        /// B, in the upper triangle, which is kept. The strict lower triangle gets that of the
        /// Cholesky factor.
        b: InOut<[[Float; nm]; n]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// Zero for eigenvalues only.
        matz: bool,
        /// The eigenvectors, scaled so that Zᵀ·B⁻¹·Z = I. It may be the same array as `a`, and is
        /// not touched if `matz` is zero.
        z: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Scratch.
        fv2: Work<[Float; n]>,
        /// 0 on success; 7n+1 if B is not positive definite; j if only the first j−1 eigenvalues
        /// converged; 1 with NaN in `w` if `a` or `b` is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        solve(Form::ProductBA, n, [a, b, w, fv1, fv2], matz.then_some(z), ws)
    }
);

routine!(
    /// Reduces A·x = λ·B·x, for symmetric A and positive definite B, to a symmetric eigenproblem.
    ///
    /// With B = L·Lᵀ, the matrix L⁻¹·A·L⁻ᵀ has the same eigenvalues.
    pub fn reduc(
        ws: &Workspace,
        /// Leading dimension of `a` and `b`.
        nm: Int,
        /// The order, or minus the order if L is already in `b` and `dl`.
        n: Int,
        /// A, in the upper triangle. The lower triangle, with the diagonal, gets the reduced
        /// matrix.
        a: InOut<[[Float; nm]; abs(n)]>,
        /// B, in the upper triangle, which is kept. The strict lower triangle gets that of L, or
        /// holds it if `n` is negative.
        b: InOut<[[Float; nm]; abs(n)]>,
        /// Gets the diagonal of L, or holds it if `n` is negative.
        dl: InOut<[Float; abs(n)]>,
        /// 0 on success; 7|n|+1 if B is not positive definite; 1 with NaN on the diagonal of `a` if
        /// the input is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        reduce(Form::Pencil, n, [a, b, dl], ws)
    }
);

routine!(
    /// Reduces A·B·x = λ·x or B·A·x = λ·x, for symmetric A and positive definite B, to a symmetric
    /// eigenproblem.
    ///
    /// With B = L·Lᵀ, the matrix Lᵀ·A·L has the same eigenvalues.
    pub fn reduc2(
        ws: &Workspace,
        /// Leading dimension of `a` and `b`.
        nm: Int,
        /// The order, or minus the order if L is already in `b` and `dl`.
        n: Int,
        /// A, in the upper triangle. The lower triangle, with the diagonal, gets the reduced
        /// matrix.
        a: InOut<[[Float; nm]; abs(n)]>,
        /// B, in the upper triangle, which is kept. The strict lower triangle gets that of L, or
        /// holds it if `n` is negative.
        b: InOut<[[Float; nm]; abs(n)]>,
        /// Gets the diagonal of L, or holds it if `n` is negative.
        dl: InOut<[Float; abs(n)]>,
        /// 0 on success; 7|n|+1 if B is not positive definite; 1 with NaN on the diagonal of `a` if
        /// the input is not finite; 10n for an impossible size.
        ierr: Status,
    ) -> Outcome {
        reduce(Form::ProductAB, n, [a, b, dl], ws)
    }
);

routine!(
    /// Turns eigenvectors of the matrix from `reduc` or `reduc2` into those of A·x = λ·B·x or
    /// A·B·x = λ·x.
    pub fn rebak(
        ws: &Workspace,
        /// Leading dimension of `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The strict lower triangle of the Cholesky factor L, as the reduction left it.
        b: In<[[Float; nm]; n]>,
        /// The diagonal of L.
        dl: In<[Float; n]>,
        /// The number of vectors.
        m: usize,
        /// The vectors, which are multiplied by L⁻ᵀ. All are NaN if the input is not finite.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        back_transform(Form::Pencil, b.matrix(n, n)?, dl.vector(n)?, z.matrix(n, m)?, ws)
    }
);

routine!(
    /// Turns eigenvectors of the matrix from `reduc2` into those of B·A·x = λ·x.
    pub fn rebakb(
        ws: &Workspace,
        /// Leading dimension of `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The strict lower triangle of the Cholesky factor L, as the reduction left it.
        b: In<[[Float; nm]; n]>,
        /// The diagonal of L.
        dl: In<[Float; n]>,
        /// The number of vectors.
        m: usize,
        /// The vectors, which are multiplied by L. All are NaN if the input is not finite.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        back_transform(Form::ProductBA, b.matrix(n, n)?, dl.vector(n)?, z.matrix(n, m)?, ws)
    }
);

/// `dl` is what the factorisation of B left of the factor's diagonal.
fn failure(error: Error, dl: Vector<Float>) -> Failure {
    let failure = match error {
        Error::NotDefinite => Failure::not_definite("b", cholesky::failed_pivot(dl))
            .with_code(7 * dl.len() as i64 + 1),
        Error::NotFinite { argument: "a" | "b" } => error.into(),
        _ => return error.into(),
    };
    failure.remarking("the upper triangles of a and b are read, whereas rs reads the lower")
}

fn solve<'a>(
    form: Form,
    n: usize,
    [a, b, w, fv1, fv2]: [InOut<'a, Float>; 5],
    z: Option<Out<Float>>,
    ws: &'a Workspace,
) -> Outcome {
    let (a, b, w) = (a.matrix(n, n)?, b.matrix(n, n)?, w.vector(n)?);
    let z = z.map(|z| z.matrix(n, n)).transpose()?;
    let scratch = [fv1.vector_or_new(n, ws)?, fv2.vector_or_new(n, ws)?];
    driver::solve(form, a, b, w, z, scratch, ws).map_err(|error| failure(error, scratch[1].read()))
}

fn reduce(form: Form, n: Int, [a, b, dl]: [InOut<Float>; 3], ws: &Workspace) -> Outcome {
    let (is_factored, n) = (n < 0, size(n.saturating_abs(), "n")?);
    let (a, b, dl) = (a.matrix(n, n)?, b.matrix(n, n)?, dl.vector(n)?);
    let factor = || {
        scan(a.read(), Part::Upper, "a")?;
        if is_factored {
            return cholesky::stored(b.read(), dl.read());
        }
        scan(b.read(), Part::Upper, "b")?;
        cholesky::factor(b, dl, ws)
    };
    let l = factor().inspect_err(|error| {
        if let Error::NotFinite { .. } = error {
            a.diagonal().fill(Float::NAN);
        }
    });
    form.reduce(a, l.map_err(|error| failure(error, dl.read()))?, ws);
    Ok(())
}

fn back_transform(
    form: Form,
    b: Matrix<Float>,
    dl: Vector<Float>,
    z: MatrixMut<Float>,
    ws: &Workspace,
) -> Outcome {
    if !z.is_empty() {
        let l = scan(z.read(), Part::Full, "z").and(cholesky::stored(b, dl));
        form.back_transform(z, l.inspect_err(|_| z.fill(Float::NAN))?, ws);
    }
    Ok(())
}
