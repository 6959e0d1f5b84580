//! Problems that are not linear in the eigenvalue.

use super::support::{Field, Iterative, Planes, option, point, real_unless, void_unless_finite};
use super::types::*;
use crate::ffi::prelude::*;
use crate::matrix::{Complex, MatrixMut};
use crate::methods::nonlinear::{self, Slope};
use crate::methods::polynomial::{self, Coefficient, Solution};

function!(
    /// Solves the real polynomial problem (A0 + w A1 + w^2 A2 + ...) x = 0 for all its eigenpairs.
    ///
    /// It scales w and applies QZ to a companion pencil, in O((degree n)^3). A singular leading
    /// matrix gives infinite eigenvalues. Eigenvalues that span many decades take several
    /// scalings, so that each pair has a small backward error. They come by rising modulus.
    pub fn polynomial(
        ws: &Workspace,
        /// Leading dimension of `a`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The degree, at least 1.
        degree: usize,
        /// The matrices side by side, A0 first.
        a: In<[[Float; nm]; n * (degree + 1)]>,
        /// The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
        alfr: Out<[Float; n * degree]>,
        /// The imaginary parts. A conjugate pair is adjacent, with the positive part first.
        alfi: Out<[Float; n * degree]>,
        /// Not negative, and zero for an infinite eigenvalue.
        beta: Out<[Float; n * degree]>,
        /// The real parts of eigenvectors of length 1, one to a column, or NULL for none.
        #[optional]
        zr: Out<[[Float; nm]; n * degree]>,
        /// Their imaginary parts, or NULL with `zr`.
        #[optional]
        zi: Out<[[Float; nm]; n * degree]>,
        /// The backward errors, or NULL. Each is the least relative change in the matrices, in the
        /// Frobenius norm, that makes its pair exact.
        #[optional]
        error: Out<[Float; n * degree]>,
        /// 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
        /// precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with
        /// all outputs set; EISPACK_ITERATION_LIMIT.
        ierr: Status,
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
);

function!(
    /// Solves the real quadratic problem (w^2 M + w C + K) x = 0 for all its 2n eigenpairs.
    ///
    /// This is `polynomial` for the three matrices of a damped vibration. None need be symmetric.
    pub fn quadratic(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// M, which may be singular.
        mass: In<[[Float; nm]; n]>,
        /// C.
        damping: In<[[Float; nm]; n]>,
        /// K.
        stiffness: In<[[Float; nm]; n]>,
        /// The real parts of alpha. Eigenvalue j is (alfr(j) + i alfi(j))/beta(j), as in `rgg`.
        alfr: Out<[Float; 2 * n]>,
        /// The imaginary parts. A conjugate pair is adjacent, with the positive part first.
        alfi: Out<[Float; 2 * n]>,
        /// Not negative, and zero for an infinite eigenvalue.
        beta: Out<[Float; 2 * n]>,
        /// The real parts of eigenvectors of length 1, one to a column, or NULL for none.
        #[optional]
        zr: Out<[[Float; nm]; 2 * n]>,
        /// Their imaginary parts, or NULL with `zr`.
        #[optional]
        zi: Out<[[Float; nm]; 2 * n]>,
        /// The backward errors, or NULL. Each is the least relative change in the matrices, in the
        /// Frobenius norm, that makes its pair exact.
        #[optional]
        error: Out<[Float; 2 * n]>,
        /// 0; EISPACK_INACCURATE if a backward error exceeds the square root of the machine
        /// precision, and EISPACK_SINGULAR if the determinant vanishes for every value, both with
        /// all outputs set; EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let coefficients = [
            (stiffness.matrix(n, n)?, "stiffness"),
            (damping.matrix(n, n)?, "damping"),
            (mass.matrix(n, n)?, "mass"),
        ];
        solve(&coefficients, [alfr, alfi], beta, [zr, zi], error, ws)
    }
);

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
        errors: error.optional(|error| error.vector(count))?,
    };
    let status = polynomial::solve(coefficients, solution, ws);
    Ok(void_unless_finite(void_unless_finite(status, alpha), beta)?)
}

function!(
    /// Finds a solution of F(w) x = 0 near a starting value, for a real or complex matrix function
    /// F.
    ///
    /// Each step moves to the nearest eigenvalue of the problem's linearisation, and costs an LU
    /// factorisation. That leads to the nearest solution if F is roughly linear between it and the
    /// start; from further away it may lead to another. A complex solution needs a complex problem,
    /// even if F is real. After a failure, the outputs hold the last estimates.
    pub fn nonlinear(
        ws: &Workspace,
        /// EISPACK_NEWTON, which asks `evaluate` for derivatives, or EISPACK_SECANT.
        method: Int,
        /// The order, at least 1.
        n: usize,
        /// The function F.
        evaluate: Callback<MatrixFunction>,
        /// Passed on to `evaluate`.
        context: Context,
        /// The real part of the starting value. Its modulus, or up to 1 if F hardly changes over
        /// that distance, is taken as the scale on which F varies.
        pr: Float,
        /// Its imaginary part.
        pi: Float,
        /// The relative error in the eigenvalue that is enough; 0 for full accuracy.
        tolerance: Float,
        /// The most steps; 0 for 100.
        limit: usize,
        /// The real part of the eigenvalue.
        wr: Out<Float>,
        /// Its imaginary part, or NULL for a real problem.
        #[optional]
        wi: Out<Float>,
        /// The real parts of the eigenvector, whose largest entry is 1.
        xr: Out<[Float; n]>,
        /// Its imaginary parts, or NULL for a real problem.
        #[optional]
        xi: Out<[Float; n]>,
        /// The number of steps, or NULL.
        #[optional]
        iterations: Out<Int>,
        /// The largest entry of F(w) x, or NULL.
        #[optional]
        residual: Out<Float>,
        /// 0; EISPACK_ITERATION_LIMIT; EISPACK_CALLBACK_FAILED; EISPACK_NOT_FINITE if F is not;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let methods = [(EISPACK_SECANT, Slope::Secant), (EISPACK_NEWTON, Slope::Derivative)];
        let slope = option(method, "method", &methods)?;
        let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
        Error::require(!evaluate.is_null(), "evaluate", "is null")?;
        Ok(real_unless!(wi, T => {
            let (w, x) = (T::vector([wr, wi], 1)?, T::vector([xr, xi], n)?);
            let mut function =
                |at: T, derivative, f: MatrixMut<T>| evaluate.evaluate(at, derivative, f, context);
            iterative.run_for_one(point(pr, pi, "wi")?, w, |stop, value, progress| {
                nonlinear::solve(&mut function, slope, stop, value, x, progress, ws)
            })
        })?)
    }
);
