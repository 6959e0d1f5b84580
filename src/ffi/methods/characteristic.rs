//! Characteristic polynomials.

use super::support::{option, optional, void_unless_finite};
use super::types::*;
use crate::ffi::prelude::*;
use crate::matrix::Result;
use crate::methods::characteristic::tridiagonal::Diagonals;
use crate::methods::characteristic::{self, Expansion};

/// Expands the characteristic polynomial det(xI - A) of a real matrix.
///
/// It is a poor way to the eigenvalues, which can be far more sensitive to the coefficients than to A.
/// Only EISPACK_LA_BUDDE is stable. The other methods are for orders up to about 10, and are checked
/// against it. Leverrier's and Faddeev's cost O(n^4) and the rest O(n^3).
///
/// - `method`: EISPACK_LA_BUDDE, EISPACK_KRYLOV, EISPACK_LEVERRIER, EISPACK_FADDEEV or
///   EISPACK_DANILEVSKY.
/// - `nm`: Leading dimension of `a`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix.
/// - `c(n+1)`: The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
/// - `sums(n)`: The sums of the first n powers of the eigenvalues, or NULL.
/// - `ierr`: 0; EISPACK_INACCURATE if an unstable method lost half the digits; EISPACK_DEROGATORY if
///   Krylov's system is singular for every start vector; EISPACK_OVERFLOW.
pub fn characteristic(
    ws: &Workspace,
    method: Int,
    n: usize,
    a: In<Float>,
    c: Out<Float>,
    sums: Out<Float>,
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
    let sums = optional(sums, |sums| sums.vector(n))?;
    void_unless_finite(characteristic::coefficients(a, method, c, ws), c)?;
    Ok(sums.map_or(Ok(()), |sums| characteristic::power_sums(c.read(), sums))?)
}

/// Reduces a real matrix to Frobenius (companion) form by Danilevsky's method.
///
/// A T = T F. F is block upper triangular, with one block unless a row had no pivot. A diagonal block
/// has ones on its subdiagonal, and in its first row the negated coefficients of its polynomial. The
/// method costs O(n^3) and is unstable: T is usually ill-conditioned beyond order 10.
///
/// - `nm`: Leading dimension of `a`, `f` and `t`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix.
/// - `c(n+1)`: The coefficients of its characteristic polynomial, from x^n down.
/// - `f(nm,n)`: The Frobenius form F.
/// - `t(nm,n)`: The transformation T, or NULL.
/// - `ierr`: 0; EISPACK_INACCURATE if the coefficients have lost half their digits; EISPACK_OVERFLOW.
pub fn frobenius(
    ws: &Workspace,
    n: usize,
    a: In<Float>,
    c: Out<Float>,
    f: Out<Float>,
    t: Out<Float>,
) -> Outcome {
    let (a, c, f) = (a.matrix(n, n)?, c.vector(n + 1)?, f.matrix(n, n)?);
    let t = optional(t, |t| t.matrix(n, n))?;
    Ok(void_unless_finite(characteristic::frobenius(a, f, t, c, ws), c)?)
}

/// Expands the characteristic polynomial det(xI - T) of a real tridiagonal matrix, in O(n^2).
///
/// - `n`: The order.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `f(n)`: The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
/// - `c(n+1)`: The coefficients of x^n, x^(n-1), ..., 1. The first is 1.
/// - `ierr`: 0, or EISPACK_OVERFLOW.
pub fn characteristic_tridiagonal(
    ws: &Workspace,
    n: usize,
    d: In<Float>,
    e: In<Float>,
    f: In<Float>,
    c: Out<Float>,
) -> Outcome {
    let (t, c) = (diagonals(n, d, e, f)?, c.vector(n + 1)?);
    Ok(void_unless_finite(t.coefficients(c, ws), c)?)
}

/// Evaluates det(xI - T) for a real tridiagonal matrix, in O(n), without overflow or underflow.
///
/// - `n`: The order.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `f(n)`: The superdiagonal, in `f(2)` to `f(n)`, or NULL if T is symmetric.
/// - `x`: The point.
/// - `fraction`: The value is fraction times 2^exponent, with 1/2 <= |fraction| < 1 unless it is 0.
/// - `exponent`: The power of two.
/// - `ierr`: 0, or EISPACK_OVERFLOW if the exponent does not fit an integer.
pub fn characteristic_value(
    _ws: &Workspace,
    n: usize,
    d: In<Float>,
    e: In<Float>,
    f: In<Float>,
    x: Float,
    fraction: Out<Float>,
    exponent: Out<Int>,
) -> Outcome {
    let (t, fraction, exponent) =
        (diagonals(n, d, e, f)?, fraction.vector(1)?, exponent.variable()?);
    let value = void_unless_finite(t.value(x), fraction)?;
    exponent.set(Int::try_from(i128::from(value.exponent)).or(Err(Error::Overflow))?);
    fraction.set(0, value.fraction);
    Ok(())
}

fn diagonals<'a>(
    n: usize,
    d: In<'a, Float>,
    e: In<'a, Float>,
    f: In<'a, Float>,
) -> Result<Diagonals<'a, Float>> {
    let beside = |x: In<'a, Float>| Ok(x.vector(n)?.part(n.min(1)..));
    let (main, lower) = (d.vector(n)?, beside(e)?);
    let upper = optional(f, beside)?.unwrap_or(lower);
    Ok(Diagonals { main, lower, upper })
}
