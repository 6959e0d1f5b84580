//! Complex Hermitian matrices.

use crate::ffi::prelude::*;
use crate::matrix::{Complex, MatrixView, VectorView};
use crate::symmetric::driver::steps::{transform_back, tridiagonalize};
use crate::symmetric::driver::{Tridiagonal, eigenpairs, eigenvalues};
use crate::symmetric::storage::{Folded, Triangle};

/// Eigenvalues, and optionally eigenvectors, of a complex Hermitian matrix.
///
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
/// - `n`: The order.
/// - `ar(nm,n)`: The real part, of which only the lower triangle is read. The strict lower triangle
///   may be overwritten.
/// - `ai(nm,n)`: The imaginary part, of which only the strict lower triangle is read. That may be
///   overwritten.
/// - `w(n)`: The eigenvalues in ascending order.
/// - `matz`: 0 for eigenvalues alone; anything else for eigenvectors too.
/// - `zr(nm,n)`: The real parts of the orthonormal eigenvectors, if `matz` is not 0.
/// - `zi(nm,n)`: Their imaginary parts. The last component of each vector is real.
/// - `fv1(n)`: Scratch.
/// - `fv2(n)`: Not used.
/// - `fm1(2,n)`: Scratch.
/// - `ierr`: 0; or j if only the first j-1 eigenvalues were found, unordered.
#[inline(always)]
pub fn ch(
    ws: &Workspace,
    n: usize,
    ar: InOut<Float>,
    ai: InOut<Float>,
    w: Out<Float>,
    matz: bool,
    zr: Out<Float>,
    zi: Out<Float>,
    fv1: Work<Float>,
    _fv2: Work<Float>,
    fm1: Work<Float>,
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

/// Reduces a Hermitian matrix to real tridiagonal form, keeping the transformation for `htribk`.
///
/// - `nm`: Leading dimension of `ar` and `ai`, at least `n`.
/// - `n`: The order.
/// - `ar(nm,n)`: The real part, of which only the lower triangle is read. On return each row holds,
///   left of the diagonal, the real part of the vector u of its reflection.
/// - `ai(nm,n)`: The imaginary part, of which only the strict lower triangle is read. On return each
///   row holds the imaginary part of u, and |u|/sqrt(2) on the diagonal.
/// - `d(n)`: The diagonal of the tridiagonal matrix.
/// - `e(n)`: Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
/// - `e2(n)`: The squares of `e`. May be `e`, which then holds the subdiagonal.
/// - `tau(2,n)`: The real and imaginary parts of the phases that make the subdiagonal real.
pub fn htridi(
    ws: &Workspace,
    n: usize,
    ar: InOut<Float>,
    ai: InOut<Float>,
    d: Out<Float>,
    e: Out<Float>,
    e2: Out<Float>,
    tau: Out<Float>,
) -> Outcome {
    let a = ar.complex_matrix(ai, n, n)?;
    let t = Tridiagonal { d: d.vector(n)?, e: e.vector(n)?, phases: pairs(tau.matrix(2, n)?) };
    Ok(tridiagonalize(a, t, e2.vector(n)?, |i, size| a.im().set(i, i, size), ws)?)
}

/// As `htridi`, for a Hermitian matrix that is stored in one real array.
///
/// - `nm`: Leading dimension of `a`, at least `n`.
/// - `n`: The order.
/// - `a(nm,n)`: For i >= j, the real part of entry (i,j) at `a(i,j)`; for i > j, its imaginary part
///   at `a(j,i)`. On return, the reflections in the same way, with |u|/sqrt(2) on the diagonal.
/// - `d(n)`: The diagonal of the tridiagonal matrix.
/// - `e(n)`: Its subdiagonal, which is not negative, in `e(2)` to `e(n)`; `e(1)` is 0.
/// - `e2(n)`: The squares of `e`. May be `e`, which then holds the subdiagonal.
/// - `tau(2,n)`: The real and imaginary parts of the phases that make the subdiagonal real.
pub fn htrid3(
    ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    d: Out<Float>,
    e: Out<Float>,
    e2: Out<Float>,
    tau: Out<Float>,
) -> Outcome {
    let a = a.matrix(n, n)?;
    let t = Tridiagonal { d: d.vector(n)?, e: e.vector(n)?, phases: pairs(tau.matrix(2, n)?) };
    Ok(tridiagonalize(Folded(a), t, e2.vector(n)?, |i, size| a.set(i, i, size), ws)?)
}

/// Turns eigenvectors of the tridiagonal matrix from `htridi` into those of the Hermitian matrix.
///
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`, at least `n`.
/// - `n`: The order.
/// - `ar(nm,n)`: The strict lower triangle as `htridi` left it.
/// - `ai(nm,n)`: The lower triangle as `htridi` left it.
/// - `tau(2,n)`: The phases from `htridi`.
/// - `m`: How many vectors.
/// - `zr(nm,m)`: The real vectors. On return, the real parts of the eigenvectors.
/// - `zi(nm,m)`: Their imaginary parts.
pub fn htribk(
    ws: &Workspace,
    n: usize,
    ar: In<Float>,
    ai: In<Float>,
    tau: In<Float>,
    m: usize,
    zr: InOut<Float>,
    zi: Out<Float>,
) -> Outcome {
    let (a, z) = (ar.complex_matrix(ai, n, n)?, zr.complex_matrix(zi, n, m)?);
    Ok(transform_back(a, |i| a.im().get(i, i), Some(pairs(tau.matrix(2, n)?)), z, ws)?)
}

/// Turns eigenvectors of the tridiagonal matrix from `htrid3` into those of the Hermitian matrix.
///
/// - `nm`: Leading dimension of `a`, `zr` and `zi`, at least `n`.
/// - `n`: The order.
/// - `a(nm,n)`: The reflections, as `htrid3` left them.
/// - `tau(2,n)`: The phases from `htrid3`.
/// - `m`: How many vectors.
/// - `zr(nm,m)`: The real vectors. On return, the real parts of the eigenvectors.
/// - `zi(nm,m)`: Their imaginary parts.
pub fn htrib3(
    ws: &Workspace,
    n: usize,
    a: In<Float>,
    tau: In<Float>,
    m: usize,
    zr: InOut<Float>,
    zi: Out<Float>,
) -> Outcome {
    let (a, z) = (Folded(a.matrix(n, n)?), zr.complex_matrix(zi, n, m)?);
    Ok(transform_back(a, |i| a.diagonal(i), Some(pairs(tau.matrix(2, n)?)), z, ws)?)
}

/// The complex numbers whose parts are the two rows of `parts`.
fn pairs<const W: bool>(parts: MatrixView<Float, W>) -> VectorView<Complex<Float>, W> {
    VectorView::from_planes(parts.row(0), parts.row(1))
}
