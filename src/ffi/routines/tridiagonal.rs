//! Symmetric tridiagonal matrices: all eigenvalues and vectors.

use crate::blas::scan::{scan, scan_vector};
use crate::ffi::prelude::*;
use crate::matrix::{Part, Result, Vector, VectorMut};
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::{Convention, Vectors, selected, solve, solve_from_squares};

routine!(
    /// Eigenvalues, and optionally eigenvectors, of a symmetric tridiagonal matrix.
    ///
    /// The small eigenvalues of a graded matrix keep their relative accuracy.
    pub fn rst(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The diagonal. On return, the eigenvalues in ascending order.
        w: InOut<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
        e: InOut<[Float; n]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The orthonormal eigenvectors, if `matz` is not 0.
        z: Out<[[Float; nm]; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
    ) -> Outcome {
        Error::require(nm >= n as Int, "nm", "is too small")?;
        let vectors = if matz { Vectors::New(z.matrix(n, n)?) } else { Vectors::None };
        let (w, e) = (w.vector(n)?, e.vector(n)?.part(1..));
        scan_vector(w.read(), "w").inspect_err(|_| w.fill(Float::NAN))?;
        Ok(solve(w, e, vectors, Convention::Implicit, ws)?)
    }
);

routine!(
    /// Eigenvalues of a symmetric tridiagonal matrix, by the QL method.
    pub fn tql1(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal. On return, the eigenvalues in ascending order.
        d: InOut<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
        e: InOut<[Float; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
    ) -> Outcome {
        eigenvalues(n, d, e, ws)
    }
);

routine!(
    /// Eigenvalues and eigenvectors of a symmetric tridiagonal matrix, or of the matrix that
    /// `tred2` reduced to it.
    pub fn tql2(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The diagonal. On return, the eigenvalues in ascending order.
        d: InOut<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
        e: InOut<[Float; n]>,
        /// The identity, the matrix from `tred2`, or any other. It is multiplied on the right by
        /// the eigenvectors of the tridiagonal matrix.
        z: InOut<[[Float; nm]; n]>,
        /// 0; or j if only the first j-1 eigenvalues and vectors were found, unordered.
        ierr: Status,
    ) -> Outcome {
        update(n, d, e, z, Convention::Explicit, ws)
    }
);

routine!(
    /// Eigenvalues of a symmetric tridiagonal matrix, from the squares of its subdiagonal.
    pub fn tqlrat(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal. On return, the eigenvalues in ascending order.
        d: InOut<[Float; n]>,
        /// The squares of the subdiagonal, in `e2(2)` to `e2(n)`. Destroyed.
        e2: InOut<[Float; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
    ) -> Outcome {
        Ok(solve_from_squares(d.vector(n)?, e2.vector(n)?.part(1..), ws)?)
    }
);

routine!(
    /// Eigenvalues of a symmetric tridiagonal matrix. The small ones of a graded matrix keep their
    /// relative accuracy.
    pub fn imtql1(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal. On return, the eigenvalues in ascending order.
        d: InOut<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
        e: InOut<[Float; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
    ) -> Outcome {
        eigenvalues(n, d, e, ws)
    }
);

routine!(
    /// As `tql2`, but the small eigenvalues of a graded matrix keep their relative accuracy.
    pub fn imtql2(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The diagonal. On return, the eigenvalues in ascending order.
        d: InOut<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`. Destroyed.
        e: InOut<[Float; n]>,
        /// The identity, the matrix from `tred2`, or any other. It is multiplied on the right by
        /// the eigenvectors of the tridiagonal matrix.
        z: InOut<[[Float; nm]; n]>,
        /// 0; or j if only the first j-1 eigenvalues and vectors were found, unordered.
        ierr: Status,
    ) -> Outcome {
        update(n, d, e, z, Convention::Implicit, ws)
    }
);

routine!(
    /// As `imtql1`, but keeps the matrix and notes each eigenvalue's block, for `tinvit`.
    pub fn imtqlv(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
        e2: InOut<[Float; n]>,
        /// The eigenvalues in ascending order.
        w: Out<[Float; n]>,
        /// For each eigenvalue, the number of its block, counting from 1 at the top.
        ind: Out<[Int; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
        /// Scratch.
        rv1: Work<[Float; n]>,
    ) -> Outcome {
        let (d, e, e2, w) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?, w.vector(n)?);
        let (ind, scratch) = (ind.indices(n)?, rv1.vector_or_new(n, ws)?);
        Ok(selected::all_with_blocks(split(d, e, e2, w)?, w, ind, scratch.part(1..))?)
    }
);

fn update(
    n: usize,
    d: InOut<Float>,
    e: InOut<Float>,
    z: InOut<Float>,
    convention: Convention,
    ws: &Workspace,
) -> Outcome {
    let (d, e, z) = (d.vector(n)?, e.vector(n)?.part(1..), z.matrix(n, n)?);
    scan(z.read(), Part::Full, "z").inspect_err(|_| d.fill(Float::NAN))?;
    Ok(solve(d, e, Vectors::Update(z), convention, ws)?)
}

/// Splits a matrix in EISPACK's arrays. If it is not finite, the eigenvalues `w` are NaN.
pub(super) fn split<'a>(
    d: Vector<'a, Float>,
    e: Vector<'a, Float>,
    e2: VectorMut<'a, Float>,
    w: VectorMut<Float>,
) -> Result<Split<'a, Float>> {
    let matrix =
        Split::marking(d, e.part(1..), e2.part(1..)).inspect_err(|_| w.fill(Float::NAN))?;
    e2.set(0, 0.0);
    Ok(matrix)
}

fn eigenvalues(n: usize, d: InOut<Float>, e: InOut<Float>, ws: &Workspace) -> Outcome {
    Ok(solve(d.vector(n)?, e.vector(n)?.part(1..), Vectors::None, Convention::Implicit, ws)?)
}
