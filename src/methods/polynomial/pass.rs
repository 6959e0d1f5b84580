//! All eigenpairs at one scale γ, by QZ on the companion pencil. Those with a modulus near γ are
//! backward stable (Higham, Li and Tisseur, "Backward error of polynomial eigenproblems solved by
//! linearization", 2007).

use super::coefficients::Polynomial;
use super::level::{INFINITE, Level, level};
use super::scaled::{BackwardError, Scaled};
use crate::matrix::{Complex, Matrix, Real, Result, Scalar, Vector};
use crate::methods::general::unpack;
use crate::methods::iteration::normalize;
use crate::pencil;
use crate::runtime::Workspace;

/// α and β both count as zero up to this many times ε times the pencil's order.
const SINGULAR: f64 = 4.0;

/// The eigenvalue γ·α/β.
#[derive(Clone, Copy)]
pub struct Eigenvalue<R> {
    pub alpha: Complex<R>,
    pub beta: R,
    pub level: Level,
    pub error: BackwardError<R>,
    /// Whether it is 0/0.
    pub is_undefined: bool,
    /// Of its vector.
    pub column: usize,
}

pub struct Pass<'a, R: Real> {
    /// By rising modulus, with conjugate pairs adjacent.
    pub values: &'a [Eigenvalue<R>],
    /// In the caller's units.
    pub vectors: Matrix<'a, Complex<R>>,
}

impl<'a, R: Real> Pass<'a, R> {
    /// A backward error of up to `tolerance` is as good as any.
    pub fn new(
        polynomial: &Polynomial<R>,
        gamma: Level,
        tolerance: R,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let (n, order) = (polynomial.order(), polynomial.order() * polynomial.degree());
        let undefined = Eigenvalue {
            alpha: Scalar::ZERO,
            beta: R::ZERO,
            level: INFINITE,
            error: BackwardError { normwise: R::INFINITY, strict: R::INFINITY },
            is_undefined: true,
            column: 0,
        };
        let (values, vectors) = (ws.slice(order, undefined)?, ws.matrix::<Complex<R>>(n, order)?);
        let ws = &ws.scope();
        let scaled = Scaled::new(polynomial, gamma, ws)?;
        let (a, b, z) =
            (ws.matrix(order, order)?, ws.matrix(order, order)?, ws.matrix(order, order)?);
        let (alphas, betas) = (ws.vector(order)?, ws.vector(order)?);
        scaled.companion(a, b);
        pencil::driver::eigenpairs(a, b, alphas, betas, None, Some(z), ws)?;

        for column in 0..order {
            let (alpha, beta, x) = (alphas.get(column), betas.get(column), vectors.column(column));
            if alpha.im < R::ZERO {
                let first = values[column - 1];
                values[column] = Eigenvalue { alpha: first.alpha.conjugate(), column, ..first };
                x.fill_with(|i| vectors.get(i, column - 1).conjugate());
                continue;
            }
            // The larger end of the pencil's vector is the more accurate.
            let size = alpha.modulus().max(beta);
            let top = if size > beta { 0 } else { order - n };
            unpack(z.block(top..top + n, ..).read(), column, alpha.im, x);
            let value = &mut values[column];
            *value = Eigenvalue { alpha, beta, column, ..undefined };
            if size > R::of(SINGULAR) * R::of_count(order) * R::EPSILON {
                value.is_undefined = false;
                value.level = match beta > R::ZERO {
                    true if alpha == Scalar::ZERO => -INFINITE,
                    true => gamma + level(alpha.modulus()) - level(beta),
                    false => INFINITE,
                };
                value.error = scaled.backward_error((alpha.over(size), beta / size), x.read());
                if polynomial.is_symmetric_quadratic {
                    value.refine_damping(&scaled, size, x.read(), tolerance);
                }
            }
            scaled.unscale(x, x.read());
            normalize(x);
        }
        values.sort_unstable_by_key(|value| (value.level, value.column));
        Ok(Self { values, vectors: vectors.read() })
    }
}

impl<R: Real> Eigenvalue<R> {
    /// Rounding errors hide the real part of a lightly damped mode, and may make a passive structure
    /// look unstable. The vector gives it with the right sign.
    fn refine_damping(&mut self, scaled: &Scaled<R>, size: R, x: Vector<Complex<R>>, tolerance: R) {
        if self.alpha.im > R::ZERO && self.alpha.re > -R::EPSILON.sqrt() * self.alpha.im {
            let alpha = Complex::new(self.beta * scaled.real_part(x), self.alpha.im);
            let error = scaled.backward_error((alpha.over(size), self.beta / size), x);
            if alpha.finite() && error.strict <= tolerance.max(self.error.strict) {
                (self.alpha, self.error) = (alpha, error);
            }
        }
    }
}
