//! Real general pencils.

use crate::ffi::prelude::*;
use crate::matrix::Result;
use crate::pencil::Pencil;
use crate::pencil::driver;

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of A·x = λ·B·x for real A and B.
    ///
    /// Either matrix may be singular. Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`. Look at
    /// the parts before dividing: `beta(j)` is zero for an infinite eigenvalue, and if all three
    /// are negligible, det(A − λ·B) vanishes for every λ and the other eigenvalues may mean
    /// nothing.
    pub fn rgg(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A, which is destroyed.
        a: InOut<[[Float; nm]; n]>,
        /// The matrix B, which is destroyed.
        b: InOut<[[Float; nm]; n]>,
        /// The real parts of the numerators, in no particular order.
        alfr: Out<[Float; n]>,
        /// Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
        /// the positive part first.
        alfi: Out<[Float; n]>,
        /// The denominators, which are never negative.
        beta: Out<[Float; n]>,
        /// Non-zero if eigenvectors are wanted.
        matz: bool,
        /// The eigenvectors, each with a largest component of modulus 1. The two columns of a pair
        /// hold the real and the imaginary part of the first one's vector. Not used if `matz` is 0.
        z: Out<[[Float; nm]; n]>,
        /// 0 on success; j if the iteration failed, and only eigenvalues j+1 to n are right and no
        /// vectors; n if A or B holds a NaN or an infinity; 10·n if n > nm.
        ierr: Status,
    ) -> Outcome {
        let (a, b) = (a.matrix(n, n)?, b.matrix(n, n)?);
        let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
        let z = matz.then(|| z.matrix(n, n)).transpose()?;
        iteration_outcome(driver::eigenpairs(a, b, alpha, beta, None, z, ws), n)
    }
);

routine!(
    /// Reduces a real pencil to Hessenberg-triangular form, the first step of the QZ algorithm.
    ///
    /// A and B become QᵀAZ and QᵀBZ for orthogonal Q and Z. If either holds a NaN or an infinity,
    /// all outputs are NaN.
    pub fn qzhes(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A. On return it is upper Hessenberg, with its zeros stored.
        a: InOut<[[Float; nm]; n]>,
        /// The matrix B. On return it is upper triangular, with its zeros stored.
        b: InOut<[[Float; nm]; n]>,
        /// True if Z is wanted, as it is for eigenvectors.
        matz: Logical,
        /// The matrix Z. Not used if `matz` is false.
        z: Out<[[Float; nm]; n]>,
    ) -> Outcome {
        Ok(driver::reduce(&pencil(n, a, b, matz, z)?, ws)?)
    }
);

routine!(
    /// Reduces a Hessenberg-triangular pencil to quasi-triangular form, the second step of the QZ
    /// algorithm.
    ///
    /// If `matz` is false, only the diagonal blocks, which give the eigenvalues, are computed.
    pub fn qzit(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// An upper Hessenberg matrix, as from `qzhes`. On return no two consecutive entries of its
        /// subdiagonal are non-zero, and all below them are zero.
        a: InOut<[[Float; nm]; n]>,
        /// An upper triangular matrix, and still one on return, except that `b(n,1)` holds the
        /// threshold for its negligible entries if n > 1.
        b: InOut<[[Float; nm]; n]>,
        /// An entry is negligible if it is at most this times the largest row sum of its matrix. A
        /// value below the machine precision, such as 0, stands for that precision. At that
        /// precision, a subdiagonal entry must also be negligible beside its neighbours.
        eps1: Float,
        /// True if the transformation of the columns is wanted, as it is for eigenvectors.
        matz: Logical,
        /// The matrix from `qzhes`, or the identity, which is multiplied by that transformation.
        /// Not used if `matz` is false.
        z: InOut<[[Float; nm]; n]>,
        /// 0 on success; j if the iteration failed, and only rows j+1 to n are reduced; n if the
        /// input holds a NaN or an infinity, which fills `a` and `b` with NaN; 10·n if n > nm.
        ierr: Status,
    ) -> Outcome {
        iteration_outcome(driver::iterate(&pencil(n, a, b, matz, z)?, eps1, ws), n)
    }
);

routine!(
    /// Finds the eigenvalues of a quasi-triangular pencil, the third step of the QZ algorithm.
    ///
    /// Eigenvalue j is (`alfr(j)` + i·`alfi(j)`)/`beta(j)`, as in `rgg`. If A or B holds a NaN or
    /// an infinity, all eigenvalues are NaN.
    pub fn qzval(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The quasi-triangular matrix from `qzit`. On return only conjugate pairs have 2 × 2
        /// blocks.
        a: InOut<[[Float; nm]; n]>,
        /// The triangular matrix from `qzit`, transformed along with `a`. `b(n,1)` is kept.
        b: InOut<[[Float; nm]; n]>,
        /// The real parts of the numerators.
        alfr: Out<[Float; n]>,
        /// Their imaginary parts: zero for a real eigenvalue. A conjugate pair is adjacent, with
        /// the positive part first.
        alfi: Out<[Float; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// True if `z` is to be updated, as it must be for eigenvectors.
        matz: Logical,
        /// The matrix from `qzit`, which is multiplied by the transformation of the columns. Not
        /// used if `matz` is false.
        z: InOut<[[Float; nm]; n]>,
    ) -> Outcome {
        let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
        Ok(driver::eigenvalues(&pencil(n, a, b, matz, z)?, alpha, beta)?)
    }
);

routine!(
    /// Finds the eigenvectors of a quasi-triangular pencil and transforms them back, the last step
    /// of the QZ algorithm.
    ///
    /// If the input holds a NaN or an infinity, `z` is filled with NaN.
    pub fn qzvec(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The quasi-triangular matrix from `qzval`.
        a: In<[[Float; nm]; n]>,
        /// The triangular matrix from `qzval`, which is destroyed.
        b: InOut<[[Float; nm]; n]>,
        /// The real parts of the numerators, from `qzval`.
        alfr: In<[Float; n]>,
        /// Their imaginary parts.
        alfi: In<[Float; n]>,
        /// The denominators.
        beta: In<[Float; n]>,
        /// The transformation from `qzval`, or the identity for the vectors of this pencil itself.
        /// On return it holds the eigenvectors, stored and scaled as in `rgg`.
        z: InOut<[[Float; nm]; n]>,
    ) -> Outcome {
        let (a, b, z) = (a.matrix(n, n)?, b.matrix(n, n)?, z.matrix(n, n)?);
        let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
        Ok(driver::eigenvectors(a, b, alpha, beta, z, ws)?)
    }
);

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
