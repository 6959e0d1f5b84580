//! Real general pencils.

use crate::ffi::prelude::*;
use crate::matrix::Result;
use crate::pencil::Pencil;
use crate::pencil::driver;

/// Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for real A and B.
///
/// Either matrix may be singular. Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`. Look at the
/// parts before dividing: `beta(j)` is zero for an infinite eigenvalue, and if all three are
/// negligible, det(A − λ·B) vanishes for every λ and the other eigenvalues may mean nothing.
///
/// - `nm`: Leading dimension of `a`, `b` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix A, which is destroyed.
/// - `b(nm,n)`: The matrix B, which is destroyed.
/// - `alfr(n)`: The real parts of the numerators, in no particular order.
/// - `alfi(n)`: Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
///   the positive part first.
/// - `beta(n)`: The denominators, which are never negative.
/// - `matz`: Non-zero if eigenvectors are wanted.
/// - `z(nm,n)`: The eigenvectors, each with a largest component of modulus 1. The two columns of a
///   pair hold the real and the imaginary part of the first one's vector. Not used if `matz` is 0.
/// - `ierr`: 0 on success; j if the iteration failed, and only eigenvalues j+1 to n are right and no
///   vectors; n if A or B holds a NaN or an infinity; 10·n if n > nm.
pub fn rgg(
    ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    b: InOut<Float>,
    alfr: Out<Float>,
    alfi: Out<Float>,
    beta: Out<Float>,
    matz: bool,
    z: Out<Float>,
) -> Outcome {
    let (a, b) = (a.matrix(n, n)?, b.matrix(n, n)?);
    let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
    let z = matz.then(|| z.matrix(n, n)).transpose()?;
    iteration_outcome(driver::solve(a, b, alpha, beta, z, ws), n)
}

/// Reduces a real pencil to Hessenberg-triangular form, the first step of the QZ algorithm.
///
/// A and B become QᵀAZ and QᵀBZ for orthogonal Q and Z. If either holds a NaN or an infinity, all
/// outputs are NaN.
///
/// - `nm`: Leading dimension of `a`, `b` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix A. On return it is upper Hessenberg, with its zeros stored.
/// - `b(nm,n)`: The matrix B. On return it is upper triangular, with its zeros stored.
/// - `matz`: True if Z is wanted, as it is for eigenvectors.
/// - `z(nm,n)`: The matrix Z. Not used if `matz` is false.
pub fn qzhes(
    ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    b: InOut<Float>,
    matz: Logical,
    z: Out<Float>,
) -> Outcome {
    Ok(driver::reduce(&pencil(n, a, b, matz, z)?, ws)?)
}

/// Reduces a Hessenberg-triangular pencil to quasi-triangular form, the second step of the QZ
/// algorithm.
///
/// If `matz` is false, only the diagonal blocks, which give the eigenvalues, are computed.
///
/// - `nm`: Leading dimension of `a`, `b` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: An upper Hessenberg matrix, as from `qzhes`. On return no two consecutive entries of
///   its subdiagonal are non-zero, and all below them are zero.
/// - `b(nm,n)`: An upper triangular matrix, and still one on return, except that `b(n,1)` holds the
///   threshold for its negligible entries if n > 1.
/// - `eps1`: An entry is negligible if it is at most this times the largest row sum of its matrix. A
///   value below the machine precision, such as 0, stands for that precision.
/// - `matz`: True if the transformation of the columns is wanted, as it is for eigenvectors.
/// - `z(nm,n)`: The matrix from `qzhes`, or the identity, which is multiplied by that transformation.
///   Not used if `matz` is false.
/// - `ierr`: 0 on success; j if the iteration failed, and only rows j+1 to n are reduced; n if the
///   input holds a NaN or an infinity, which fills `a` and `b` with NaN; 10·n if n > nm.
pub fn qzit(
    ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    b: InOut<Float>,
    eps1: Float,
    matz: Logical,
    z: InOut<Float>,
) -> Outcome {
    iteration_outcome(driver::iterate(&pencil(n, a, b, matz, z)?, eps1, ws), n)
}

/// Finds the eigenvalues of a quasi-triangular pencil, the third step of the QZ algorithm.
///
/// Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`, as in `rgg`. If A or B holds a NaN or an
/// infinity, all eigenvalues are NaN.
///
/// - `nm`: Leading dimension of `a`, `b` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The quasi-triangular matrix from `qzit`. On return only conjugate pairs have 2 × 2
///   blocks.
/// - `b(nm,n)`: The triangular matrix from `qzit`, transformed along with `a`. `b(n,1)` is kept.
/// - `alfr(n)`: The real parts of the numerators.
/// - `alfi(n)`: Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
///   the positive part first.
/// - `beta(n)`: The denominators: positive, or zero for an infinite eigenvalue.
/// - `matz`: True if `z` is to be updated, as it must be for eigenvectors.
/// - `z(nm,n)`: The matrix from `qzit`, which is multiplied by the transformation of the columns. Not
///   used if `matz` is false.
pub fn qzval(
    _ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    b: InOut<Float>,
    alfr: Out<Float>,
    alfi: Out<Float>,
    beta: Out<Float>,
    matz: Logical,
    z: InOut<Float>,
) -> Outcome {
    let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
    Ok(driver::eigenvalues(&pencil(n, a, b, matz, z)?, alpha, beta)?)
}

/// Finds the eigenvectors of a quasi-triangular pencil and transforms them back, the last step of the
/// QZ algorithm.
///
/// If the input holds a NaN or an infinity, `z` is filled with NaN.
///
/// - `nm`: Leading dimension of `a`, `b` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The quasi-triangular matrix from `qzval`.
/// - `b(nm,n)`: The triangular matrix from `qzval`, which is destroyed.
/// - `alfr(n)`: The real parts of the numerators, from `qzval`.
/// - `alfi(n)`: Their imaginary parts.
/// - `beta(n)`: The denominators.
/// - `z(nm,n)`: The transformation from `qzval`, or the identity for the vectors of this pencil itself.
///   On return it holds the eigenvectors, stored and scaled as in `rgg`.
pub fn qzvec(
    ws: &Workspace,
    n: usize,
    a: In<Float>,
    b: InOut<Float>,
    alfr: In<Float>,
    alfi: In<Float>,
    beta: In<Float>,
    z: InOut<Float>,
) -> Outcome {
    let (a, b, z) = (a.matrix(n, n)?, b.matrix(n, n)?, z.matrix(n, n)?);
    let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
    Ok(driver::eigenvectors(a, b, alpha, beta, z, ws)?)
}

fn pencil<'a>(
    n: usize,
    a: InOut<'a, Float>,
    b: InOut<'a, Float>,
    matz: bool,
    z: InOut<'a, Float>,
) -> Result<Pencil<'a, Float>> {
    let (a, b) = (a.matrix(n, n)?, b.matrix(n, n)?);
    Ok(Pencil::new(a, b, matz.then(|| z.matrix(n, n)).transpose()?))
}
