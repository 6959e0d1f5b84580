//! Real and complex general matrices: the drivers and the QR iteration.

use crate::blas::scan::scan;
use crate::ffi::prelude::*;
use crate::general::driver::solve;
use crate::general::hessenberg::{Reflections, active_range};
use crate::general::schur::{eigenpairs, eigenvalues};
use crate::matrix::{Complex, Part, Scalar};

routine!(
    /// Finds all eigenvalues, and optionally all eigenvectors, of a real general matrix.
    ///
    /// The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
    /// balancing may have done harm, the results are checked against the matrix as given and
    /// refined, so the residual is small in the caller's coordinates. Up to order 32 the eigenvalues
    /// come in the original EISPACK's order.
    pub fn rg(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix. It is destroyed.
        a: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, not sorted.
        wr: Out<[Float; n]>,
        /// Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
        /// with the positive part first.
        wi: Out<[Float; n]>,
        /// 0 for the eigenvalues alone, and anything else for the eigenvectors too.
        matz: bool,
        /// The eigenvectors, not normalised. Column j belongs to a real eigenvalue j. For a pair j,
        /// j+1, those columns hold the real and the imaginary part of the vector of eigenvalue j,
        /// and the other vector is its conjugate. Not touched if `matz` is 0.
        z: Out<[[Float; nm]; n]>,
        /// Not used.
        iv1: Work<[Int; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
        /// no vector is. n if `a` holds a NaN or an infinity: the eigenvalues are NaN. 10n if n >
        /// nm.
        ierr: Status,
    ) -> Outcome {
        let (a, w) = (a.matrix(n, n)?, wr.complex_vector(wi, n)?);
        let z = matz.then(|| z.matrix(n, n)).transpose()?;
        iteration_outcome(solve(a, w, z, fv1.vector_or_new(n, ws)?, w.re(), ws), n)
    }
);

routine!(
    /// Finds all eigenvalues of a real upper Hessenberg matrix by the QR iteration.
    ///
    /// Up to order 32 they come in the original EISPACK's order, and have the bits that `hqr2`
    /// gives.
    pub fn hqr(
        ws: &Workspace,
        /// Leading dimension of `h`.
        nm: Int,
        /// The order.
        n: usize,
        /// The first active row, from `balanc`; 1 if the matrix was not balanced.
        low: Int,
        /// The last active row, from `balanc`; n if the matrix was not balanced.
        igh: Int,
        /// The matrix, which is destroyed. Entries below the subdiagonal are neither read nor
        /// changed.
        h: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, not sorted.
        wr: Out<[Float; n]>,
        /// Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
        /// with the positive part first.
        wi: Out<[Float; n]>,
        /// 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right. n if
        /// `h` holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible size,
        /// `low` or `igh`.
        ierr: Status,
    ) -> Outcome {
        let (h, w) = (h.matrix(n, n)?, wr.complex_vector(wi, n)?);
        iteration_outcome(eigenvalues(h, active_range(low, igh, n)?, w, ws), n)
    }
);

routine!(
    /// Finds all eigenvalues and eigenvectors of a real upper Hessenberg matrix by the QR
    /// iteration.
    ///
    /// Up to order 32 the eigenvalues come in the original EISPACK's order, and have the bits that
    /// `hqr` gives. Repeated eigenvalues get finite vectors with small residuals, which are nearly
    /// parallel if the matrix is defective.
    pub fn hqr2(
        ws: &Workspace,
        /// Leading dimension of `h` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The first active row, from `balanc`; 1 if the matrix was not balanced.
        low: Int,
        /// The last active row, from `balanc`; n if the matrix was not balanced.
        igh: Int,
        /// The matrix, which is destroyed. Entries below the subdiagonal are neither read nor
        /// changed.
        h: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, not sorted.
        wr: Out<[Float; n]>,
        /// Their imaginary parts, exactly 0 for a real eigenvalue. A conjugate pair is adjacent,
        /// with the positive part first.
        wi: Out<[Float; n]>,
        /// On entry the transformation from `eltran` or `ortran`, or the identity for the vectors
        /// of `h` itself. On return that matrix times the eigenvectors of `h`, not normalised. For
        /// a pair j, j+1, those columns hold the real and the imaginary part of the vector of
        /// eigenvalue j.
        z: InOut<[[Float; nm]; n]>,
        /// 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
        /// no vector is. n if `h` or `z` holds a NaN or an infinity: the eigenvalues are NaN. 10n
        /// for an impossible size, `low` or `igh`.
        ierr: Status,
    ) -> Outcome {
        let (h, w, z) = (h.matrix(n, n)?, wr.complex_vector(wi, n)?, z.matrix(n, n)?);
        let active = active_range(low, igh, n)?;
        let outcome = scan(z.read(), Part::Full, "z")
            .inspect_err(|_| w.fill(Complex::NAN))
            .and_then(|_| eigenpairs(h, active, w, z, ws));
        iteration_outcome(outcome, n)
    }
);

routine!(
    /// Finds all eigenvalues, and optionally all eigenvectors, of a complex general matrix.
    ///
    /// The matrix is balanced, reduced to Hessenberg form and solved by the QR iteration. Where
    /// balancing may have done harm, the results are checked against the matrix as given and
    /// refined, so the residual is small in the caller's coordinates. Up to order 32 the eigenvalues
    /// come in the original EISPACK's order.
    pub fn cg(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real part of the matrix. It is destroyed.
        ar: InOut<[[Float; nm]; n]>,
        /// Its imaginary part. It is destroyed.
        ai: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, not sorted.
        wr: Out<[Float; n]>,
        /// Their imaginary parts.
        wi: Out<[Float; n]>,
        /// 0 for the eigenvalues alone, and anything else for the eigenvectors too.
        matz: bool,
        /// The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue j.
        /// Not touched if `matz` is 0.
        zr: Out<[[Float; nm]; n]>,
        /// Their imaginary parts. Not touched if `matz` is 0.
        zi: Out<[[Float; nm]; n]>,
        /// Scratch.
        fv1: Work<[Float; n]>,
        /// Not used.
        fv2: Work<[Float; n]>,
        /// Not used.
        fv3: Work<[Float; n]>,
        /// 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
        /// no vector is. n if the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n
        /// if n > nm.
        ierr: Status,
    ) -> Outcome {
        let (a, w) = (ar.complex_matrix(ai, n, n)?, wr.complex_vector(wi, n)?);
        let z = matz.then(|| zr.complex_matrix(zi, n, n)).transpose()?;
        iteration_outcome(solve(a, w, z, fv1.vector_or_new(n, ws)?, w, ws), n)
    }
);

routine!(
    /// Finds all eigenvalues of a complex upper Hessenberg matrix by the QR iteration.
    ///
    /// Up to order 32 they come in the original EISPACK's order, and have the bits that `comqr2`
    /// gives.
    pub fn comqr(
        ws: &Workspace,
        /// Leading dimension of `hr` and `hi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The first active row, from `cbal`; 1 if the matrix was not balanced.
        low: Int,
        /// The last active row, from `cbal`; n if the matrix was not balanced.
        igh: Int,
        /// The real part of the matrix, which is destroyed. Entries below the subdiagonal are neither
        /// read nor changed.
        hr: InOut<[[Float; nm]; n]>,
        /// Its imaginary part, likewise.
        hi: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, not sorted.
        wr: Out<[Float; n]>,
        /// Their imaginary parts.
        wi: Out<[Float; n]>,
        /// 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right. n if
        /// the matrix holds a NaN or an infinity: the eigenvalues are NaN. 10n for an impossible
        /// size, `low` or `igh`.
        ierr: Status,
    ) -> Outcome {
        let (h, w) = (hr.complex_matrix(hi, n, n)?, wr.complex_vector(wi, n)?);
        iteration_outcome(eigenvalues(h, active_range(low, igh, n)?, w, ws), n)
    }
);

routine!(
    /// Finds all eigenvalues and eigenvectors of a complex matrix that `corth` has reduced.
    ///
    /// The vectors are those of the matrix before `corth`. For a matrix that is upper Hessenberg
    /// from the start, set `ortr` and `orti` to zero. Up to order 32 the eigenvalues come in the
    /// original EISPACK's order, and have the bits that `comqr` gives. Repeated eigenvalues get
    /// finite vectors with small residuals, which are nearly parallel if the matrix is defective.
    pub fn comqr2(
        ws: &Workspace,
        /// Leading dimension of `hr`, `hi`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The first active row, from `cbal`; 1 if the matrix was not balanced.
        low: Int,
        /// The last active row, from `cbal`; n if the matrix was not balanced.
        igh: Int,
        /// The real parts of the reflections' first entries, from `corth`, in `low`+1 to `igh`-1.
        /// The original destroys them.
        ortr: InOut<[Float; igh]>,
        /// Their imaginary parts, likewise.
        orti: InOut<[Float; igh]>,
        /// The real part of the matrix as `corth` left it. The Hessenberg part is destroyed, and
        /// the reflections below it are kept.
        hr: InOut<[[Float; nm]; n]>,
        /// Its imaginary part, likewise.
        hi: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, not sorted.
        wr: Out<[Float; n]>,
        /// Their imaginary parts.
        wi: Out<[Float; n]>,
        /// The real parts of the eigenvectors, not normalised; column j belongs to eigenvalue j.
        zr: Out<[[Float; nm]; n]>,
        /// Their imaginary parts.
        zi: Out<[[Float; nm]; n]>,
        /// 0 on success. j if the iteration reached its limit: eigenvalues j+1 to n are right, and
        /// no vector is. n if the input holds a NaN or an infinity: the eigenvalues are NaN. 10n
        /// for an impossible size, `low` or `igh`.
        ierr: Status,
    ) -> Outcome {
        let (h, w) = (hr.complex_matrix(hi, n, n)?, wr.complex_vector(wi, n)?);
        let (z, active) = (zr.complex_matrix(zi, n, n)?, active_range(low, igh, n)?);
        let reflections = Reflections {
            a: h.read(),
            active: active.clone(),
            heads: ortr.complex_vector(orti, active.end)?.read(),
        };
        reflections.form(z, ws);
        let outcome = scan(z.read(), Part::Full, "ortr, orti, hr or hi")
            .inspect_err(|_| w.fill(Complex::NAN));
        iteration_outcome(outcome.and_then(|_| eigenpairs(h, active, w, z, ws)), n)
    }
);
