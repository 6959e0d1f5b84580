//! Brings A and B near unit size, each by a power of two of its own, and back.

use super::kernels::Pencil;
use crate::blas::scan::scan;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::general::kernels::schur::has_colliding_columns;
use crate::matrix::{Complex, Matrix, Part, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::simd::padded;
use crate::tuning::pencil::INTERLEAVED_UP_TO;

/// The entries of a pencil that hold values.
pub enum Form {
    Full,
    /// Hessenberg and triangular.
    Reduced,
}

/// What brings the largest entries of A and of B near 1.
#[derive(Clone, Copy)]
pub struct Scales<R> {
    pub a: Scaling<R>,
    pub b: Scaling<R>,
}

impl<R: Real> Scales<R> {
    pub fn of(a: Matrix<R>, b: Matrix<R>, form: Form) -> Result<Self> {
        let parts = match form {
            Form::Full => [Part::Full; 2],
            Form::Reduced => [Part::Hessenberg, Part::Upper],
        };
        Ok(Self {
            a: Scaling::to_unit(scan(a, parts[0], "a")?),
            b: Scaling::to_unit(scan(b, parts[1], "b")?),
        })
    }

    /// Runs `step` on the scaled pencil: on a copy where that is faster, and otherwise in place. The
    /// caller gets the new Z and, if it `keeps_matrices`, the new A and B at their old scale.
    pub fn around<O>(
        self,
        caller: &Pencil<R>,
        keeps_matrices: bool,
        ws: &Workspace,
        step: impl FnOnce(&Pencil<R>, &Workspace) -> O,
    ) -> O {
        let (n, ws) = (caller.order(), &ws.scope());
        let copy = faster_copy(caller, ws).ok().flatten();
        let rescale = |to: &Pencil<R>, from: &Pencil<R>, factors: [R; 2]| {
            if to.is_interleaved() || from.is_interleaved() {
                return to.copy_from(from, factors, n);
            }
            copy_part(to.a, factors[0], from.a.read(), Part::Full);
            copy_part(to.b, factors[1], from.b.read(), Part::Full);
        };
        let scaled = copy.as_ref().unwrap_or(caller);
        rescale(scaled, caller, [self.a.factor, self.b.factor]);
        let outcome = step(scaled, ws);
        if keeps_matrices {
            rescale(caller, scaled, [self.a.inverse, self.b.inverse]);
        }
        if let Some(copy) = copy.filter(|_| !caller.z.is_empty()) {
            copy_matrix(caller.z, copy.z.block(..caller.z.rows(), ..).read());
        }
        outcome
    }

    /// Turns eigenvalues of the scaled pencil into those of the caller's.
    pub fn undo(self, alpha: VectorMut<Complex<R>>, beta: VectorMut<R>) {
        for j in 0..alpha.len() {
            let (mut numerator, mut denominator) = (alpha.get(j), beta.get(j));
            // Entries near overflow have norms beyond it, but only the quotient matters.
            if !(self.a.undo(numerator).finite() && self.b.undo(denominator).finite()) {
                let shrink = Scaling::to_unit(numerator.abs1().max(denominator));
                (numerator, denominator) = (shrink.apply(numerator), shrink.apply(denominator));
            }
            let mut value = self.a.undo(numerator);
            // The imaginary parts mark the pairs, so they must not underflow.
            if value.im == R::ZERO && numerator.im != R::ZERO {
                value.im = (R::MIN_POSITIVE * R::EPSILON).copysign(numerator.im);
            }
            alpha.set(j, value);
            beta.set(j, self.b.undo(denominator));
        }
    }
}

/// A pencil of zeros with the caller's order, and a padded copy of its Z: interleaved if it is small, and
/// with another leading dimension if the caller's would make rows evict themselves from the cache.
fn faster_copy<'a, R: Real>(
    caller: &Pencil<R>,
    ws: &'a Workspace,
) -> Result<Option<Pencil<'a, R>>> {
    let n = caller.order();
    let mut copy = if n <= INTERLEAVED_UP_TO {
        Pencil::interleaved(n, ws)?
    } else if has_colliding_columns(caller.a.read()) {
        Pencil::new(ws.matrix(n, n)?, ws.matrix(n, n)?, None)
    } else {
        return Ok(None);
    };
    if !caller.z.is_empty() {
        copy.z = ws.matrix(padded::<R>(caller.z.rows()), caller.order())?;
        copy_matrix(copy.z.block(..caller.z.rows(), ..), caller.z.read());
    }
    Ok(Some(copy))
}
