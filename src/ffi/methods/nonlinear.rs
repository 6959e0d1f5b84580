//! Problems that are not linear in the eigenvalue.

use super::support::{
    Field, Iterative, Planes, option, optional, point, real_unless, void_unless_finite,
};
use super::types::*;
use crate::ffi::prelude::*;
use crate::matrix::{Complex, MatrixMut, Scalar};
use crate::methods::nonlinear::{self, Slope};
use crate::methods::polynomial::{self, Coefficient, Solution};

/// Solves the real polynomial problem (A0 + w A1 + w^2 A2 + ...) x = 0 for all its eigenpairs.
///
/// It scales w and applies QZ to a companion pencil, in O((degree n)^3). A singular leading matrix gives
/// infinite eigenvalues. Accuracy suffers if the middle matrices are far larger than those at the ends.
///
/// - `nm`: Leading dimension of `a`, `zr` and `zi`.
/// - `n`: The order.
/// - `degree`: The degree, at least 1.
/// - `a(nm,n*(degree+1))`: The matrices side by side, A0 first.
/// - `alfr(n*degree)`: The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
/// - `alfi(n*degree)`: The imaginary parts. A conjugate pair is adjacent, with the positive part first.
/// - `beta(n*degree)`: Not negative, and zero for an infinite eigenvalue.
/// - `zr(nm,n*degree)`: The real parts of eigenvectors of length 1, one to a column, or NULL for none.
/// - `zi(nm,n*degree)`: Their imaginary parts, or NULL with `zr`.
/// - `error(n*degree)`: The backward errors, or NULL. Each is the least relative change in the matrices, in
///   the Frobenius norm, that makes its pair exact.
/// - `ierr`: 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
///   precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with all
///   outputs set; EISPACK_ITERATION_LIMIT.
pub fn polynomial(
    ws: &Workspace,
    n: usize,
    degree: usize,
    a: In<Float>,
    alfr: Out<Float>,
    alfi: Out<Float>,
    beta: Out<Float>,
    zr: Out<Float>,
    zi: Out<Float>,
    error: Out<Float>,
) -> Outcome {
    Error::require(degree > 0, "degree", "is zero")?;
    if n == 0 {
        return Ok(());
    }
    let a = a.matrix(n, n.saturating_mul(degree + 1))?;
    let coefficients = ws.slice(degree + 1, (a, "a"))?;
    for (k, coefficient) in coefficients.iter_mut().enumerate() {
        coefficient.0 = a.block(.., k * n..(k + 1) * n);
    }
    solve(coefficients, [alfr, alfi], beta, [zr, zi], error, ws)
}

/// Solves the real quadratic problem (w^2 M + w C + K) x = 0 for all its 2n eigenpairs.
///
/// This is `polynomial` for the three matrices of a damped vibration. None need be symmetric.
///
/// - `nm`: Leading dimension of all matrices.
/// - `n`: The order.
/// - `mass(nm,n)`: M, which may be singular.
/// - `damping(nm,n)`: C.
/// - `stiffness(nm,n)`: K.
/// - `alfr(2*n)`: The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
/// - `alfi(2*n)`: The imaginary parts. A conjugate pair is adjacent, with the positive part first.
/// - `beta(2*n)`: Not negative, and zero for an infinite eigenvalue.
/// - `zr(nm,2*n)`: The real parts of eigenvectors of length 1, one to a column, or NULL for none.
/// - `zi(nm,2*n)`: Their imaginary parts, or NULL with `zr`.
/// - `error(2*n)`: The backward errors, or NULL. Each is the least relative change in the matrices, in
///   the Frobenius norm, that makes its pair exact.
/// - `ierr`: 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
///   precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with all
///   outputs set; EISPACK_ITERATION_LIMIT.
pub fn quadratic(
    ws: &Workspace,
    n: usize,
    mass: In<Float>,
    damping: In<Float>,
    stiffness: In<Float>,
    alfr: Out<Float>,
    alfi: Out<Float>,
    beta: Out<Float>,
    zr: Out<Float>,
    zi: Out<Float>,
    error: Out<Float>,
) -> Outcome {
    let coefficients = [
        (stiffness.matrix(n, n)?, "stiffness"),
        (damping.matrix(n, n)?, "damping"),
        (mass.matrix(n, n)?, "mass"),
    ];
    solve(&coefficients, [alfr, alfi], beta, [zr, zi], error, ws)
}

fn solve(
    coefficients: &[Coefficient<Float>],
    alpha: Planes<true>,
    beta: Out<Float>,
    z: Planes<true>,
    error: Out<Float>,
    ws: &Workspace,
) -> Outcome {
    let n = coefficients[0].0.rows();
    let count = n * (coefficients.len() - 1);
    let (alpha, beta) = (Complex::vector(alpha, count)?, beta.vector(count)?);
    let solution = Solution {
        alpha,
        beta,
        vectors: Complex::optional(z, n, count)?,
        errors: optional(error, |error| error.vector(count))?,
    };
    let status = polynomial::solve(coefficients, solution, ws);
    Ok(void_unless_finite(void_unless_finite(status, alpha), beta)?)
}

/// Finds a solution of F(w) x = 0 near a starting value, for a real or complex matrix function F.
///
/// Each step moves to the nearest eigenvalue of the problem's linearisation, and costs an LU
/// factorisation. That leads to the nearest solution if F is roughly linear between it and the start;
/// from further away it may lead to another. A complex solution needs a complex problem, even if F is
/// real. After a failure, the outputs hold the last estimates.
///
/// - `method`: EISPACK_NEWTON, which asks `evaluate` for derivatives, or EISPACK_SECANT.
/// - `n`: The order, at least 1.
/// - `evaluate`: The function F.
/// - `context`: Passed on to `evaluate`.
/// - `pr`: The real part of the starting value. Its modulus, or up to 1 if F hardly changes over that
///   distance, is taken as the scale on which F varies.
/// - `pi`: Its imaginary part.
/// - `tolerance`: The relative error in the eigenvalue that is enough; 0 for full accuracy.
/// - `limit`: The most steps; 0 for 100.
/// - `wr`: The real part of the eigenvalue.
/// - `wi`: Its imaginary part, or NULL for a real problem.
/// - `xr(n)`: The real parts of the eigenvector, whose largest entry is 1.
/// - `xi(n)`: Its imaginary parts, or NULL for a real problem.
/// - `iterations`: The number of steps, or NULL.
/// - `residual`: The largest entry of F(w) x, or NULL.
/// - `ierr`: 0; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_NOT_FINITE if F is not;
///   EISPACK_OVERFLOW.
pub fn nonlinear(
    ws: &Workspace,
    method: Int,
    n: usize,
    evaluate: MatrixFunction,
    context: *mut c_void,
    pr: Float,
    pi: Float,
    tolerance: Float,
    limit: usize,
    wr: Out<Float>,
    wi: Out<Float>,
    xr: Out<Float>,
    xi: Out<Float>,
    iterations: Out<Int>,
    residual: Out<Float>,
) -> Outcome {
    let methods = [(EISPACK_SECANT, Slope::Secant), (EISPACK_NEWTON, Slope::Derivative)];
    let slope = option(method, "method", &methods)?;
    let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
    let (argument, reason) = ("evaluate", "is null");
    let evaluate = evaluate.ok_or(Error::BadArgument { argument, reason })?;
    Ok(real_unless!(wi, T => {
        let (w, x) = (T::vector([wr, wi], 1)?, T::vector([xr, xi], n)?);
        let mut function = |at: T, derivative: bool, f: MatrixMut<T>| {
            let (nm, n, entries) = (f.col_stride() as Int, n as Int, f.cursor(0, 0));
            let (fr, fi) = (entries.re(), if T::IS_COMPLEX { entries.im() } else { std::ptr::null_mut() });
            // SAFETY: the planes have this shape, which is all that a `MatrixFunction` needs.
            match unsafe { evaluate(nm, n, derivative.into(), at.re(), at.im(), fr, fi, context) } {
                0 => Ok(()),
                _ => Err(Error::CallbackFailed),
            }
        };
        iterative.run_for_one(point(pr, pi, "wi")?, w, |stop, value, progress| {
            nonlinear::solve(&mut function, slope, stop, value, x, progress, ws)
        })
    })?)
}
