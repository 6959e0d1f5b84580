//! The power method and its relatives.

use super::support::{Field, Iterative, form_option, is_refusal, option};
use super::support::{point, real_unless};
use super::types::*;
use crate::blas::vector::copy_matrix;
use crate::ffi::prelude::*;
use crate::matrix::{Real, Result, Scalar, Vector, VectorMut};
use crate::methods::deflation::{self, Removed};
use crate::methods::power::{self, Acceleration, Source};

function!(
    /// Finds the eigenvalue of largest modulus of a real matrix, and its vector, by the power
    /// method.
    ///
    /// Each step forms A x and divides it by its entry of largest modulus, which tends to the
    /// eigenvalue. The error shrinks by the ratio of the two largest moduli, so the method is poor
    /// when they are close. A start vector may lack the dominant direction, so its result is
    /// checked by a second run from a random vector. After a failure to converge, the outputs hold
    /// the last estimates.
    pub fn power(
        ws: &Workspace,
        /// EISPACK_PLAIN or EISPACK_AITKEN.
        method: Int,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order, at least 1.
        n: usize,
        /// The matrix, or NULL to use `product`.
        #[optional]
        a: In<[[Float; nm]; n]>,
        /// A function that multiplies by the matrix. It is used only if `a` is not given.
        product: Callback<Product>,
        /// Passed on to `product`.
        context: Context,
        /// It stops when the residual is at most this times the eigenvalue's modulus; 0 for full
        /// accuracy.
        tolerance: Float,
        /// The most steps of a run; 0 for 10000.
        limit: usize,
        /// The eigenvalue.
        w: Out<Float>,
        /// The start vector, or zeros for a random one. On return the eigenvector, with its largest
        /// entry 1.
        x: InOut<[Float; n]>,
        /// The steps of the run that gave the result, or NULL.
        #[optional]
        iterations: Out<Int>,
        /// The largest entry of A x - w x, or NULL.
        #[optional]
        residual: Out<Float>,
        /// 0; EISPACK_NO_DOMINANT_EIGENVALUE if several have the largest modulus, as a complex pair
        /// has; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let methods = [(EISPACK_PLAIN, Acceleration::None), (EISPACK_AITKEN, Acceleration::Aitken)];
        let acceleration = option(method, "method", &methods)?;
        let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
        let (w, x) = (w.vector(1)?, x.vector(n)?);
        Ok(iterative.run_for_one(Float::NAN, w, |stop, value, progress| {
            with_source(n, a, product, context, |source| {
                power::dominant(source, acceleration, stop, value, x, progress, ws)
            })
        })?)
    }
);

function!(
    /// Finds the k eigenvalues of largest modulus of a real matrix, and their vectors, by the power
    /// method with orthogonalisation.
    ///
    /// Each iterate is purified of the vectors already found. The k eigenvalues must be real, and
    /// two of them, or the last and the next, may have the same modulus only if they are equal.
    /// Unless the matrix is known only by its products, the select functions are faster and surer.
    pub fn dominant(
        ws: &Workspace,
        /// EISPACK_GENERAL, or EISPACK_SYMMETRIC for orthonormal vectors.
        form: Int,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, or NULL to use `product`. Only the lower triangle of a symmetric one is
        /// read.
        #[optional]
        a: In<[[Float; nm]; n]>,
        /// A function that multiplies by the matrix. It is used only if `a` is not given.
        product: Callback<Product>,
        /// Passed on to `product`.
        context: Context,
        /// How many pairs are wanted.
        k: usize,
        /// The residual that is enough for a pair, relative to its eigenvalue; 0 for full accuracy.
        tolerance: Float,
        /// The most steps for one pair; 0 for 10000.
        limit: usize,
        /// The eigenvalues, by falling modulus. After a failure, those not found are NaN.
        w: Out<[Float; k]>,
        /// The eigenvectors, of length 1.
        z: Out<[[Float; nm]; k]>,
        /// The steps for all pairs, or NULL.
        #[optional]
        iterations: Out<Int>,
        /// The largest entry of A z - w z over all pairs, or NULL.
        #[optional]
        residual: Out<Float>,
        /// 0; EISPACK_NO_DOMINANT_EIGENVALUE; EISPACK_ITERATION_LIMIT; EISPACK_DEFECTIVE;
        /// EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (form, w, z) = (form_option(form)?, w.vector(k)?, z.matrix(n, k)?);
        let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
        Ok(iterative.run(w, |stop, progress| {
            with_source(n, a, product, context, |source| {
                power::dominant_pairs(source, form, stop, w, z, progress, ws)
            })
        })?)
    }
);

fn with_source(
    n: usize,
    a: In<Float>,
    product: Callback<Product>,
    context: Context,
    method: impl FnOnce(Source<Float>) -> Result,
) -> Result {
    if product.is_null() || !a.is_null() {
        return method(Source::Matrix(a.matrix(n, n)?));
    }
    method(Source::Function(&mut |x: Vector<Float>, y: VectorMut<Float>| {
        product.multiply(x, y, context)
    }))
}

function!(
    /// Finds the eigenvalue nearest a shift, and its vector, by inverse iteration.
    ///
    /// It costs one LU factorisation and O(n^2) a step. The shift may be an exact eigenvalue. A
    /// complex eigenvalue of a real matrix needs a complex shift. The result from a start vector is
    /// checked by a second run from a random one. After a failure to converge, the outputs hold the
    /// last estimates.
    pub fn inverse_iteration(
        ws: &Workspace,
        /// Leading dimension of `ar` and `ai`.
        nm: Int,
        /// The order, at least 1.
        n: usize,
        /// The real parts of the matrix.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// The real part of the shift.
        pr: Float,
        /// Its imaginary part.
        pi: Float,
        /// It stops when the residual is at most this times the eigenvalue's modulus; 0 for full
        /// accuracy.
        tolerance: Float,
        /// The most steps of a run; 0 for 10000.
        limit: usize,
        /// The real part of the eigenvalue.
        wr: Out<Float>,
        /// Its imaginary part. It is not used, and may be NULL, if `xi` is not given.
        #[optional]
        wi: Out<Float>,
        /// The real parts of the start vector, which is all zeros for a random one. On return those
        /// of the eigenvector, with its largest entry 1.
        xr: InOut<[Float; n]>,
        /// The imaginary parts, or NULL if the matrix and the shift are real.
        #[optional]
        xi: InOut<[Float; n]>,
        /// The steps of the run that gave the result, or NULL.
        #[optional]
        iterations: Out<Int>,
        /// The largest entry of A x - w x, or NULL.
        #[optional]
        residual: Out<Float>,
        /// 0; EISPACK_NO_DOMINANT_EIGENVALUE if several are equally near; EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
        Error::require(ai.is_null() || !xi.is_null(), "xi", "is null in a complex problem")?;
        Ok(real_unless!(xi, T => {
            let (w, x) = (T::vector([wr, wi], 1)?, T::vector([xr, xi], n)?);
            let a = if T::IS_COMPLEX && ai.is_null() {
                let (real, complex) = (ar.matrix(n, n)?, ws.matrix::<T>(n, n)?);
                copy_matrix(complex.re(), real);
                complex.read()
            } else {
                T::matrix([ar, ai], n, n)?
            };
            iterative.run_for_one(<T as Scalar>::NAN, w, |stop, value, progress| {
                power::nearest(a, point(pr, pi, "xi")?, stop, value, x, progress, ws)
            })
        })?)
    }
);

function!(
    /// Removes a known eigenvector from a symmetric or Hermitian matrix, by a reflection, in
    /// O(n^2).
    ///
    /// What is left is a matrix B of order n - 1 with the other eigenvalues. `lift` takes its
    /// vectors back.
    pub fn deflate(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `br` and `bi`.
        nm: Int,
        /// The order, at least 1.
        n: usize,
        /// The real parts of the matrix, in the lower triangle.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, in the strict lower triangle, or NULL for a real problem.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// The real parts of the eigenvector, of any length.
        xr: In<[Float; n]>,
        /// Its imaginary parts, or NULL for a real problem.
        #[optional]
        xi: In<[Float; n]>,
        /// The largest residual that is accepted, relative to the norm of the matrix; 0 for the
        /// square root of the machine precision.
        tolerance: Float,
        /// The eigenvalue that was removed, or NULL.
        #[optional]
        w: Out<Float>,
        /// The real parts of B, in both triangles. It may be `ar`.
        br: Out<[[Float; nm]; n - 1]>,
        /// Its imaginary parts, or NULL for a real problem. It may be `ai`.
        #[optional]
        bi: Out<[[Float; nm]; n - 1]>,
        /// The length of A x - w x for an x of length 1, or NULL. No eigenvalue of B is further
        /// than that from one of A.
        #[optional]
        residual: Out<Float>,
        /// 0, or EISPACK_INACCURATE if the residual is too large. The outputs are set even then.
        ierr: Status,
    ) -> Outcome {
        Error::require(n > 0, "n", "is zero")?;
        let w = w.optional(|w| w.variable())?;
        let residual = residual.optional(|residual| residual.variable())?;
        let mut removed = Removed::UNKNOWN;
        let status = real_unless!(ai, T => {
            let (a, x) = (T::matrix([ar, ai], n, n)?, T::vector([xr, xi], n)?);
            let b = T::matrix([br, bi], n - 1, n - 1)?;
            deflation::deflate(a, x, tolerance.to_f64(), b, &mut removed, ws)
        });
        if !is_refusal(status) {
            w.inspect(|w| w.set(removed.value));
            residual.inspect(|residual| residual.set(removed.residual));
        }
        Ok(status?)
    }
);

function!(
    /// Turns eigenvectors of the matrix that `deflate` left into those of the original matrix.
    pub fn lift(
        ws: &Workspace,
        /// Leading dimension of `yr`, `yi`, `zr` and `zi`.
        nm: Int,
        /// The original order, at least 1.
        n: usize,
        /// The real parts of the vector that was removed.
        xr: In<[Float; n]>,
        /// Its imaginary parts, or NULL for a real problem.
        #[optional]
        xi: In<[Float; n]>,
        /// The number of vectors.
        m: usize,
        /// Their real parts, in n - 1 rows.
        yr: In<[[Float; nm]; m]>,
        /// Their imaginary parts, or NULL for a real problem.
        #[optional]
        yi: In<[[Float; nm]; m]>,
        /// The real parts of the original matrix's vectors, in n rows. It may be `yr`.
        zr: Out<[[Float; nm]; m]>,
        /// Their imaginary parts, or NULL for a real problem. It may be `yi`.
        #[optional]
        zi: Out<[[Float; nm]; m]>,
    ) -> Outcome {
        Error::require(n > 0, "n", "is zero")?;
        Ok(real_unless!(xi, T => {
            let (x, y) = (T::vector([xr, xi], n)?, T::matrix([yr, yi], n - 1, m)?);
            deflation::lift(x, y, T::matrix([zr, zi], n, m)?, ws)
        })?)
    }
);
