//! Complex Hermitian matrices.

use crate::ffi::prelude::*;
use crate::matrix::{Complex, MatrixView, VectorView};
use crate::symmetric::driver::steps::{transform_back, tridiagonalize};
use crate::symmetric::driver::{Tridiagonal, eigenpairs, eigenvalues};
use crate::symmetric::storage::{Folded, Triangle};

routine!(
    /// Eigenvalues, and optionally eigenvectors, of a complex Hermitian matrix.
    pub fn ch(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real part, of which only the lower triangle is read. The strict lower triangle may
        /// be overwritten.
        ar: InOut<[[Float; nm]; n]>,
        /// The imaginary part, of which only the strict lower triangle is read. That may be
        /// overwritten.
        ai: InOut<[[Float; nm]; n]>,
        /// The eigenvalues in ascending order.
        w: Out<[Float; n]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The real parts of the orthonormal eigenvectors, if `matz` is not 0.
        zr: Out<[[Float; nm]; n]>,
        /// Their imaginary parts. The last component of each vector is real.
        zi: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Not used.
        fv2: Work<[Float; n]>,
        /// Scratch.
        fm1: Work<[[Float; 2]; n]>,
        /// 0; or j if only the first j-1 eigenvalues were found, unordered.
        ierr: Status,
    ) -> Outcome {
        let a = ar.complex_matrix(ai, n, n)?;
        let (d, e) = (w.vector(n)?, fv1.vector_or_new(n, ws)?);
        let t = Tridiagonal { d, e, phases: pairs(fm1.matrix_or_new(2, n, ws)?) };
        if matz {
            Ok(eigenpairs(a, t, zr.complex_matrix(zi, n, n)?, ws)?)
        } else {
            Ok(eigenvalues(a, t, ws)?)
        }
    }
);

routine!(
    /// Reduces a Hermitian matrix to real tridiagonal form, keeping the transformation for
    /// `htribk`.
    pub fn htridi(
        ws: &Workspace,
        /// Leading dimension of `ar` and `ai`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real part, of which only the lower triangle is read. On return each row holds, left
        /// of the diagonal, the real part of the vector u of its reflection.
        ar: InOut<[[Float; nm]; n]>,
        /// The imaginary part, of which only the strict lower triangle is read. On return each row
        /// holds the imaginary part of u, and |u|/sqrt(2) on the diagonal.
        ai: InOut<[[Float; nm]; n]>,
        /// The diagonal of the tridiagonal matrix.
        d: Out<[Float; n]>,
        /// Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
        e: Out<[Float; n]>,
        /// The squares of `e`. May be `e`, which then holds the subdiagonal.
        e2: Out<[Float; n]>,
        /// The real and imaginary parts of the phases that make the subdiagonal real.
        tau: Out<[[Float; 2]; n]>,
    ) -> Outcome {
        let a = ar.complex_matrix(ai, n, n)?;
        let t = Tridiagonal { d: d.vector(n)?, e: e.vector(n)?, phases: pairs(tau.matrix(2, n)?) };
        Ok(tridiagonalize(a, t, e2.vector(n)?, |i, size| a.im().set(i, i, size), ws)?)
    }
);

routine!(
    /// As `htridi`, for a Hermitian matrix that is stored in one real array.
    pub fn htrid3(
        ws: &Workspace,
        /// Leading dimension of `a`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// For i >= j, the real part of entry (i,j) at `a(i,j)`; for i > j, its imaginary part at
        /// `a(j,i)`. On return, the reflections in the same way, with |u|/sqrt(2) on the diagonal.
        a: InOut<[[Float; nm]; n]>,
        /// The diagonal of the tridiagonal matrix.
        d: Out<[Float; n]>,
        /// Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
        e: Out<[Float; n]>,
        /// The squares of `e`. May be `e`, which then holds the subdiagonal.
        e2: Out<[Float; n]>,
        /// The real and imaginary parts of the phases that make the subdiagonal real.
        tau: Out<[[Float; 2]; n]>,
    ) -> Outcome {
        let a = a.matrix(n, n)?;
        let t = Tridiagonal { d: d.vector(n)?, e: e.vector(n)?, phases: pairs(tau.matrix(2, n)?) };
        Ok(tridiagonalize(Folded(a), t, e2.vector(n)?, |i, size| a.set(i, i, size), ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the tridiagonal matrix from `htridi` into those of the Hermitian
    /// matrix.
    pub fn htribk(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The strict lower triangle as `htridi` left it.
        ar: In<[[Float; nm]; n]>,
        /// The lower triangle as `htridi` left it.
        ai: In<[[Float; nm]; n]>,
        /// The phases from `htridi`.
        tau: In<[[Float; 2]; n]>,
        /// How many vectors.
        m: usize,
        /// The real vectors. On return, the real parts of the eigenvectors.
        zr: InOut<[[Float; nm]; m]>,
        /// Their imaginary parts.
        zi: Out<[[Float; nm]; m]>,
    ) -> Outcome {
        let (a, z) = (ar.complex_matrix(ai, n, n)?, zr.complex_matrix(zi, n, m)?);
        Ok(transform_back(a, |i| a.im().get(i, i), Some(pairs(tau.matrix(2, n)?)), z, ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the tridiagonal matrix from `htrid3` into those of the Hermitian
    /// matrix.
    pub fn htrib3(
        ws: &Workspace,
        /// Leading dimension of `a`, `zr` and `zi`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The reflections, as `htrid3` left them.
        a: In<[[Float; nm]; n]>,
        /// The phases from `htrid3`.
        tau: In<[[Float; 2]; n]>,
        /// How many vectors.
        m: usize,
        /// The real vectors. On return, the real parts of the eigenvectors.
        zr: InOut<[[Float; nm]; m]>,
        /// Their imaginary parts.
        zi: Out<[[Float; nm]; m]>,
    ) -> Outcome {
        let (a, z) = (Folded(a.matrix(n, n)?), zr.complex_matrix(zi, n, m)?);
        Ok(transform_back(a, |i| a.diagonal(i), Some(pairs(tau.matrix(2, n)?)), z, ws)?)
    }
);

/// The complex numbers whose parts are the two rows of `parts`.
fn pairs<const W: bool>(parts: MatrixView<Float, W>) -> VectorView<Complex<Float>, W> {
    VectorView::from_planes(parts.row(0), parts.row(1))
}
