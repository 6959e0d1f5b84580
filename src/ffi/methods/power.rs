//! The power method and its relatives.

use super::support::{Field, Iterative, form_option, is_refusal, option, optional};
use super::support::{point, real_unless};
use super::types::*;
use crate::blas::vector::copy_matrix;
use crate::ffi::prelude::*;
use crate::matrix::{Real, Result, Scalar, Vector, VectorMut};
use crate::methods::deflation::{self, Removed};
use crate::methods::power::{self, Acceleration, Source};

/// Finds the eigenvalue of largest modulus of a real matrix, and its vector, by the power method.
///
/// Each step forms A x and divides it by its entry of largest modulus, which tends to the eigenvalue.
/// The error shrinks by the ratio of the two largest moduli, so the method is poor when they are close.
/// A start vector may lack the dominant direction, so its result is checked by a second run from a
/// random vector. After a failure to converge, the outputs hold the last estimates.
///
/// - `method`: EISPACK_PLAIN or EISPACK_AITKEN.
/// - `nm`: Leading dimension of `a`.
/// - `n`: The order, at least 1.
/// - `a(nm,n)`: The matrix, or NULL to use `product`.
/// - `product`: A function that multiplies by the matrix. It is used only if `a` is not given.
/// - `context`: Passed on to `product`.
/// - `tolerance`: It stops when the residual is at most this times the eigenvalue's modulus; 0 for
///   full accuracy.
/// - `limit`: The most steps of a run; 0 for 10000.
/// - `w`: The eigenvalue.
/// - `x(n)`: The start vector, or zeros for a random one. On return the eigenvector, with its largest
///   entry 1.
/// - `iterations`: The steps of the run that gave the result, or NULL.
/// - `residual`: The largest entry of A x - w x, or NULL.
/// - `ierr`: 0; EISPACK_NO_DOMINANT_EIGENVALUE if several have the largest modulus, as a complex pair
///   has; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
pub fn power(
    ws: &Workspace,
    method: Int,
    n: usize,
    a: In<Float>,
    product: Product,
    context: *mut c_void,
    tolerance: Float,
    limit: usize,
    w: Out<Float>,
    x: InOut<Float>,
    iterations: Out<Int>,
    residual: Out<Float>,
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

/// Finds the k eigenvalues of largest modulus of a real matrix, and their vectors, by the power method
/// with orthogonalisation.
///
/// Each iterate is purified of the vectors already found. The k eigenvalues must be real, and two of
/// them, or the last and the next, may have the same modulus only if they are equal. Unless the matrix
/// is known only by its products, the select functions are faster and surer.
///
/// - `form`: EISPACK_GENERAL, or EISPACK_SYMMETRIC for orthonormal vectors.
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix, or NULL to use `product`. Only the lower triangle of a symmetric one is
///   read.
/// - `product`: A function that multiplies by the matrix. It is used only if `a` is not given.
/// - `context`: Passed on to `product`.
/// - `k`: How many pairs are wanted.
/// - `tolerance`: The residual that is enough for a pair, relative to its eigenvalue; 0 for full
///   accuracy.
/// - `limit`: The most steps for one pair; 0 for 10000.
/// - `w(k)`: The eigenvalues, by falling modulus. After a failure, those not found are NaN.
/// - `z(nm,k)`: The eigenvectors, of length 1.
/// - `iterations`: The steps for all pairs, or NULL.
/// - `residual`: The largest entry of A z - w z over all pairs, or NULL.
/// - `ierr`: 0; EISPACK_NO_DOMINANT_EIGENVALUE; EISPACK_ITERATION_LIMIT; EISPACK_DEFECTIVE;
///   EISPACK_CALLBACK_FAILED; EISPACK_OVERFLOW.
pub fn dominant(
    ws: &Workspace,
    form: Int,
    n: usize,
    a: In<Float>,
    product: Product,
    context: *mut c_void,
    k: usize,
    tolerance: Float,
    limit: usize,
    w: Out<Float>,
    z: Out<Float>,
    iterations: Out<Int>,
    residual: Out<Float>,
) -> Outcome {
    let (form, w, z) = (form_option(form)?, w.vector(k)?, z.matrix(n, k)?);
    let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
    Ok(iterative.run(w, |stop, progress| {
        with_source(n, a, product, context, |source| {
            power::dominant_pairs(source, form, stop, w, z, progress, ws)
        })
    })?)
}

fn with_source(
    n: usize,
    a: In<Float>,
    product: Product,
    context: *mut c_void,
    method: impl FnOnce(Source<Float>) -> Result,
) -> Result {
    let Some(product) = product.filter(|_| a.is_null()) else {
        return method(Source::Matrix(a.matrix(n, n)?));
    };
    method(Source::Function(&mut |x: Vector<Float>, y: VectorMut<Float>| {
        // SAFETY: the vectors are contiguous and have n entries, which is all that a `Product` needs.
        match unsafe { product(n as Int, x.cursor(0).re(), y.cursor(0).re(), context) } {
            0 => Ok(()),
            _ => Err(Error::CallbackFailed),
        }
    }))
}

/// Finds the eigenvalue nearest a shift, and its vector, by inverse iteration.
///
/// It costs one LU factorisation and O(n^2) a step. The shift may be an exact eigenvalue. A complex
/// eigenvalue of a real matrix needs a complex shift. The result from a start vector is checked by a
/// second run from a random one. After a failure to converge, the outputs hold the last estimates.
///
/// - `nm`: Leading dimension of `ar` and `ai`.
/// - `n`: The order, at least 1.
/// - `ar(nm,n)`: The real parts of the matrix.
/// - `ai(nm,n)`: Its imaginary parts, or NULL for a real matrix.
/// - `pr`: The real part of the shift.
/// - `pi`: Its imaginary part.
/// - `tolerance`: It stops when the residual is at most this times the eigenvalue's modulus; 0 for
///   full accuracy.
/// - `limit`: The most steps of a run; 0 for 10000.
/// - `wr`: The real part of the eigenvalue.
/// - `wi`: Its imaginary part. It is not used, and may be NULL, if `xi` is not given.
/// - `xr(n)`: The real parts of the start vector, which is all zeros for a random one. On return those
///   of the eigenvector, with its largest entry 1.
/// - `xi(n)`: The imaginary parts, or NULL if the matrix and the shift are real.
/// - `iterations`: The steps of the run that gave the result, or NULL.
/// - `residual`: The largest entry of A x - w x, or NULL.
/// - `ierr`: 0; EISPACK_NO_DOMINANT_EIGENVALUE if several are equally near; EISPACK_ITERATION_LIMIT.
pub fn inverse_iteration(
    ws: &Workspace,
    n: usize,
    ar: In<Float>,
    ai: In<Float>,
    pr: Float,
    pi: Float,
    tolerance: Float,
    limit: usize,
    wr: Out<Float>,
    wi: Out<Float>,
    xr: InOut<Float>,
    xi: InOut<Float>,
    iterations: Out<Int>,
    residual: Out<Float>,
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

/// Removes a known eigenvector from a symmetric or Hermitian matrix, by a reflection, in O(n^2).
///
/// What is left is a matrix B of order n - 1 with the other eigenvalues. `lift` takes its vectors back.
///
/// - `nm`: Leading dimension of `ar`, `ai`, `br` and `bi`.
/// - `n`: The order, at least 1.
/// - `ar(nm,n)`: The real parts of the matrix, in the lower triangle.
/// - `ai(nm,n)`: Its imaginary parts, in the strict lower triangle, or NULL for a real problem.
/// - `xr(n)`: The real parts of the eigenvector, of any length.
/// - `xi(n)`: Its imaginary parts, or NULL for a real problem.
/// - `tolerance`: The largest residual that is accepted, relative to the norm of the matrix; 0 for the
///   square root of the machine precision.
/// - `w`: The eigenvalue that was removed, or NULL.
/// - `br(nm,n-1)`: The real parts of B, in both triangles. It may be `ar`.
/// - `bi(nm,n-1)`: Its imaginary parts, or NULL for a real problem. It may be `ai`.
/// - `residual`: The length of A x - w x for an x of length 1, or NULL. No eigenvalue of B is further
///   than that from one of A.
/// - `ierr`: 0, or EISPACK_INACCURATE if the residual is too large. The outputs are set even then.
pub fn deflate(
    ws: &Workspace,
    n: usize,
    ar: In<Float>,
    ai: In<Float>,
    xr: In<Float>,
    xi: In<Float>,
    tolerance: Float,
    w: Out<Float>,
    br: Out<Float>,
    bi: Out<Float>,
    residual: Out<Float>,
) -> Outcome {
    Error::require(n > 0, "n", "is zero")?;
    let w = optional(w, |w| w.variable())?;
    let residual = optional(residual, |residual| residual.variable())?;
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

/// Turns eigenvectors of the matrix that `deflate` left into those of the original matrix.
///
/// - `nm`: Leading dimension of `yr`, `yi`, `zr` and `zi`.
/// - `n`: The original order, at least 1.
/// - `xr(n)`: The real parts of the vector that was removed.
/// - `xi(n)`: Its imaginary parts, or NULL for a real problem.
/// - `m`: The number of vectors.
/// - `yr(nm,m)`: Their real parts, in n - 1 rows.
/// - `yi(nm,m)`: Their imaginary parts, or NULL for a real problem.
/// - `zr(nm,m)`: The real parts of the original matrix's vectors, in n rows. It may be `yr`.
/// - `zi(nm,m)`: Their imaginary parts, or NULL for a real problem. It may be `yi`.
pub fn lift(
    ws: &Workspace,
    n: usize,
    xr: In<Float>,
    xi: In<Float>,
    m: usize,
    yr: In<Float>,
    yi: In<Float>,
    zr: Out<Float>,
    zi: Out<Float>,
) -> Outcome {
    Error::require(n > 0, "n", "is zero")?;
    Ok(real_unless!(xi, T => {
        let (x, y) = (T::vector([xr, xi], n)?, T::matrix([yr, yi], n - 1, m)?);
        deflation::lift(x, y, T::matrix([zr, zi], n, m)?, ws)
    })?)
}
