//! Real and complex general matrices: the drivers and the QR iteration.

use crate::blas::scan::scan;
use crate::ffi::prelude::*;
use crate::general::driver::solve;
use crate::general::hessenberg::{Reflections, active_range};
use crate::general::schur::{eigenpairs, eigenvalues};
use crate::matrix::{Complex, Part, Scalar};

/// Finds all eigenvalues, and optionally all eigenvectors, of a real general matrix.
///
/// The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
/// balancing may have done harm, the results are checked against the matrix as given and mended, so
/// the residual is small in the caller's coordinates. Up to order 32 the eigenvalues come in the
/// original EISPACK's order.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix. It is destroyed.
/// - `wr(n)`: The real parts of the eigenvalues, not sorted.
/// - `wi(n)`: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
///   with the positive part first.
/// - `matz`: 0 for the eigenvalues alone, and anything else for the eigenvectors too.
/// - `z(nm,n)`: The eigenvectors, not normalised. Column j belongs to a real eigenvalue j. For a
///   pair j, j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j,
///   and the other vector is its conjugate. Not touched if `matz` is 0.
/// - `iv1(n)`: Not used.
/// - `fv1(n)`: Scratch.
/// - `ierr`: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
///   no vector is. n if `a` holds a NaN or an infinity: the eigenvalues are NaN. 10n if n > nm.
#[inline(always)]
pub fn rg(
    ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
    matz: bool,
    z: Out<Float>,
    _iv1: Work<Int>,
    fv1: Work<Float>,
) -> Outcome {
    let (a, w) = (a.matrix(n, n)?, wr.complex_vector(wi, n)?);
    let z = matz.then(|| z.matrix(n, n)).transpose()?;
    iteration_outcome(solve(a, w, z, fv1.vector_or_new(n, ws)?, w.re(), ws), n)
}

/// Finds all eigenvalues of a real upper Hessenberg matrix by the QR iteration.
///
/// Up to order 32 they come in the original EISPACK's order, and have the bits that `hqr2` gives.
///
/// - `nm`: Leading dimension of `h`.
/// - `n`: The order.
/// - `low`: The first active row, from `balanc`; 1 if the matrix was not balanced.
/// - `igh`: The last active row, from `balanc`; n if the matrix was not balanced.
/// - `h(nm,n)`: The matrix, which is destroyed. Cells below the subdiagonal are neither read nor
///   changed.
/// - `wr(n)`: The real parts of the eigenvalues, not sorted.
/// - `wi(n)`: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
///   with the positive part first.
/// - `ierr`: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right.
///   n if `h` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size, `low`
///   or `igh`.
pub fn hqr(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    h: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
) -> Outcome {
    let (h, w) = (h.matrix(n, n)?, wr.complex_vector(wi, n)?);
    iteration_outcome(eigenvalues(h, active_range(low, igh, n)?, w, ws), n)
}

/// Finds all eigenvalues and eigenvectors of a real upper Hessenberg matrix by the QR iteration.
///
/// Up to order 32 the eigenvalues come in the original EISPACK's order, and have the bits that `hqr`
/// gives. Repeated eigenvalues get finite vectors with small residuals, which are nearly parallel if
/// the matrix is defective.
///
/// - `nm`: Leading dimension of `h` and `z`.
/// - `n`: The order.
/// - `low`: The first active row, from `balanc`; 1 if the matrix was not balanced.
/// - `igh`: The last active row, from `balanc`; n if the matrix was not balanced.
/// - `h(nm,n)`: The matrix, which is destroyed. Cells below the subdiagonal are neither read nor
///   changed.
/// - `wr(n)`: The real parts of the eigenvalues, not sorted.
/// - `wi(n)`: Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
///   with the positive part first.
/// - `z(nm,n)`: On entry the transformation from `eltran` or `ortran`, or the identity for the
///   vectors of `h` itself. On return that matrix times the eigenvectors of `h`, not normalised. For
///   a pair j, j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j.
/// - `ierr`: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
///   no vector is. n if `h` or `z` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an
///   impossible size, `low` or `igh`.
pub fn hqr2(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    h: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
    z: InOut<Float>,
) -> Outcome {
    let (h, w, z) = (h.matrix(n, n)?, wr.complex_vector(wi, n)?, z.matrix(n, n)?);
    let active = active_range(low, igh, n)?;
    let outcome = scan(z.read(), Part::Full, "z")
        .inspect_err(|_| w.fill(Complex::NAN))
        .and_then(|_| eigenpairs(h, active, w, z, ws));
    iteration_outcome(outcome, n)
}

/// Finds all eigenvalues, and optionally all eigenvectors, of a complex general matrix.
///
/// The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
/// balancing may have done harm, the results are checked against the matrix as given and mended, so
/// the residual is small in the caller's coordinates. Up to order 32 the eigenvalues come in the
/// original EISPACK's order.
///
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`.
/// - `n`: The order.
/// - `ar(nm,n)`: The real part of the matrix. It is destroyed.
/// - `ai(nm,n)`: Its imaginary part. It is destroyed.
/// - `wr(n)`: The real parts of the eigenvalues, not sorted.
/// - `wi(n)`: Their imaginary parts.
/// - `matz`: 0 for the eigenvalues alone, and anything else for the eigenvectors too.
/// - `zr(nm,n)`: The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue
///   j. Not touched if `matz` is 0.
/// - `zi(nm,n)`: Their imaginary parts. Not touched if `matz` is 0.
/// - `fv1(n)`: Scratch.
/// - `fv2(n)`: Not used.
/// - `fv3(n)`: Not used.
/// - `ierr`: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
///   no vector is. n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n if
///   n > nm.
pub fn cg(
    ws: &Workspace,
    n: usize,
    ar: InOut<Float>,
    ai: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
    matz: bool,
    zr: Out<Float>,
    zi: Out<Float>,
    fv1: Work<Float>,
    _fv2: Work<Float>,
    _fv3: Work<Float>,
) -> Outcome {
    let (a, w) = (ar.complex_matrix(ai, n, n)?, wr.complex_vector(wi, n)?);
    let z = matz.then(|| zr.complex_matrix(zi, n, n)).transpose()?;
    iteration_outcome(solve(a, w, z, fv1.vector_or_new(n, ws)?, w, ws), n)
}

/// Finds all eigenvalues of a complex upper Hessenberg matrix by the QR iteration.
///
/// Up to order 32 they come in the original EISPACK's order, and have the bits that `comqr2` gives.
///
/// - `nm`: Leading dimension of `hr` and `hi`.
/// - `n`: The order.
/// - `low`: The first active row, from `cbal`; 1 if the matrix was not balanced.
/// - `igh`: The last active row, from `cbal`; n if the matrix was not balanced.
/// - `hr(nm,n)`: The real part of the matrix, which is destroyed. Cells below the subdiagonal are
///   neither read nor changed.
/// - `hi(nm,n)`: Its imaginary part, likewise.
/// - `wr(n)`: The real parts of the eigenvalues, not sorted.
/// - `wi(n)`: Their imaginary parts.
/// - `ierr`: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right.
///   n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size,
///   `low` or `igh`.
pub fn comqr(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    hr: InOut<Float>,
    hi: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
) -> Outcome {
    let (h, w) = (hr.complex_matrix(hi, n, n)?, wr.complex_vector(wi, n)?);
    iteration_outcome(eigenvalues(h, active_range(low, igh, n)?, w, ws), n)
}

/// Finds all eigenvalues and eigenvectors of a complex matrix that `corth` has reduced.
///
/// The vectors are those of the matrix before `corth`. For a matrix that is upper Hessenberg from the
/// start, set `ortr` and `orti` to zero. Up to order 32 the eigenvalues come in the original
/// EISPACK's order, and have the bits that `comqr` gives. Repeated eigenvalues get finite vectors
/// with small residuals, which are nearly parallel if the matrix is defective.
///
/// - `nm`: Leading dimension of `hr`, `hi`, `zr` and `zi`.
/// - `n`: The order.
/// - `low`: The first active row, from `cbal`; 1 if the matrix was not balanced.
/// - `igh`: The last active row, from `cbal`; n if the matrix was not balanced.
/// - `ortr(igh)`: The real parts of the reflections' first entries, from `corth`, in `low`+1 to
///   `igh`-1. The original destroys them.
/// - `orti(igh)`: Their imaginary parts, likewise.
/// - `hr(nm,n)`: The real part of the matrix as `corth` left it. The Hessenberg part is destroyed,
///   and the reflections below it are kept.
/// - `hi(nm,n)`: Its imaginary part, likewise.
/// - `wr(n)`: The real parts of the eigenvalues, not sorted.
/// - `wi(n)`: Their imaginary parts.
/// - `zr(nm,n)`: The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue
///   j.
/// - `zi(nm,n)`: Their imaginary parts.
/// - `ierr`: 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
///   no vector is. n if the input holds a NaN or an infinity: the eigenvalues are NaN. 10n for an
///   impossible size, `low` or `igh`.
pub fn comqr2(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    ortr: InOut<Float>,
    orti: InOut<Float>,
    hr: InOut<Float>,
    hi: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
    zr: Out<Float>,
    zi: Out<Float>,
) -> Outcome {
    let (h, w) = (hr.complex_matrix(hi, n, n)?, wr.complex_vector(wi, n)?);
    let (z, active) = (zr.complex_matrix(zi, n, n)?, active_range(low, igh, n)?);
    let reflections = Reflections {
        a: h.read(),
        active: active.clone(),
        heads: ortr.complex_vector(orti, active.end)?.read(),
    };
    reflections.form(z, ws);
    let outcome =
        scan(z.read(), Part::Full, "ortr, orti, hr or hi").inspect_err(|_| w.fill(Complex::NAN));
    iteration_outcome(outcome.and_then(|_| eigenpairs(h, active, w, z, ws)), n)
}
