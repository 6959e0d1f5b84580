//! Characteristic polynomials.

use super::support::{option, void_unless_finite};
use super::types::*;
use crate::ffi::prelude::*;
use crate::matrix::Result;
use crate::methods::characteristic::tridiagonal::Diagonals;
use crate::methods::characteristic::{self, Expansion};

function!(
    /// Expands the characteristic polynomial det(xI - A) of a real matrix.
    ///
    /// It is a poor way to the eigenvalues, which can be far more sensitive to the coefficients
    /// than to A. Only EISPACK_LA_BUDDE is stable. The other methods are for orders up to about 10,
    /// and are checked against it. Leverrier's and Faddeev's cost O(n^4) and the rest O(n^3).
    pub fn characteristic(
        ws: &Workspace,
        /// EISPACK_LA_BUDDE, EISPACK_KRYLOV, EISPACK_LEVERRIER, EISPACK_FADDEEV or
        /// EISPACK_DANILEVSKY.
        method: Int,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix.
        a: In<[[Float; nm]; n]>,
        /// The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
        c: Out<[Float; n + 1]>,
        /// The sums of the first n powers of the eigenvalues, or NULL.
        #[optional]
        sums: Out<[Float; n]>,
        /// 0; EISPACK_INACCURATE if an unstable method lost half the digits; EISPACK_DEROGATORY if
        /// Krylov's system is singular for every start vector; EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let methods = [
            (EISPACK_LA_BUDDE, Expansion::LaBudde),
            (EISPACK_KRYLOV, Expansion::Krylov),
            (EISPACK_LEVERRIER, Expansion::Leverrier),
            (EISPACK_FADDEEV, Expansion::Faddeev),
            (EISPACK_DANILEVSKY, Expansion::Danilevsky),
        ];
        let method = option(method, "method", &methods)?;
        let (a, c) = (a.matrix(n, n)?, c.vector(n + 1)?);
        let sums = sums.optional(|sums| sums.vector(n))?;
        void_unless_finite(characteristic::coefficients(a, method, c, ws), c)?;
        Ok(sums.map_or(Ok(()), |sums| characteristic::power_sums(c.read(), sums))?)
    }
);

function!(
    /// Reduces a real matrix to Frobenius (companion) form by Danilevsky's method.
    ///
    /// A T = T F. F is block upper triangular, with one block unless a row had no pivot. A diagonal
    /// block has ones on its subdiagonal, and in its first row the negated coefficients of its
    /// polynomial. The method costs O(n^3) and is unstable: T is usually ill-conditioned beyond
    /// order 10.
    pub fn frobenius(
        ws: &Workspace,
        /// Leading dimension of `a`, `f` and `t`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix.
        a: In<[[Float; nm]; n]>,
        /// The coefficients of its characteristic polynomial, from x^n down.
        c: Out<[Float; n + 1]>,
        /// The Frobenius form F.
        f: Out<[[Float; nm]; n]>,
        /// The transformation T, or NULL.
        #[optional]
        t: Out<[[Float; nm]; n]>,
        /// 0; EISPACK_INACCURATE if the coefficients have lost half their digits; EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (a, c, f) = (a.matrix(n, n)?, c.vector(n + 1)?, f.matrix(n, n)?);
        let t = t.optional(|t| t.matrix(n, n))?;
        Ok(void_unless_finite(characteristic::frobenius(a, f, t, c, ws), c)?)
    }
);

function!(
    /// Expands the characteristic polynomial det(xI - T) of a real tridiagonal matrix, in O(n^2).
    pub fn characteristic_tridiagonal(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
        #[optional]
        f: In<[Float; n]>,
        /// The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
        c: Out<[Float; n + 1]>,
        /// 0, or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (t, c) = (diagonals(n, d, e, f)?, c.vector(n + 1)?);
        Ok(void_unless_finite(t.coefficients(c, ws), c)?)
    }
);

function!(
    /// Evaluates det(xI - T) for a real tridiagonal matrix, in O(n), without overflow or underflow.
    pub fn characteristic_value(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
        #[optional]
        f: In<[Float; n]>,
        /// The point.
        x: Float,
        /// The value is fraction times 2^exponent, with 1/2 <= |fraction| < 1 unless it is 0.
        fraction: Out<Float>,
        /// The power of two.
        exponent: Out<Int>,
        /// 0, or EISPACK_OVERFLOW if the exponent does not fit an integer.
        ierr: Status,
    ) -> Outcome {
        let (t, fraction, exponent) =
            (diagonals(n, d, e, f)?, fraction.vector(1)?, exponent.variable()?);
        let value = void_unless_finite(t.value(x), fraction)?;
        exponent.set_exactly(value.exponent)?;
        fraction.set(0, value.fraction);
        Ok(())
    }
);

fn diagonals<'a>(
    n: usize,
    d: In<'a, Float>,
    e: In<'a, Float>,
    f: In<'a, Float>,
) -> Result<Diagonals<'a, Float>> {
    let beside = |x: In<'a, Float>| Ok(x.vector(n)?.part(n.min(1)..));
    let (main, lower) = (d.vector(n)?, beside(e)?);
    let upper = f.optional(beside)?.unwrap_or(lower);
    Ok(Diagonals { main, lower, upper })
}
