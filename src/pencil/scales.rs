//! Brings A and B near unit size, each by a power of two of its own, and back; and gives the algorithms
//! the layout that they are fastest in.

use super::kernels::Pencil;
use crate::blas::padded::Padded;
use crate::blas::scan::scan;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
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
    pub fn of<T: Scalar<Real = R>>(a: Matrix<T>, b: Matrix<T>, form: Form) -> Result<Self> {
        let parts = match form {
            Form::Full => [Part::Full; 2],
            Form::Reduced => [Part::Hessenberg, Part::Upper],
        };
        Ok(Self {
            a: Scaling::to_unit(scan(a, parts[0], "a")?),
            b: Scaling::to_unit(scan(b, parts[1], "b")?),
        })
    }

    /// Sets A and B of `to` to the scaled ones of `from`, which may be the same pencil.
    pub fn apply<T: Scalar<Real = R>>(self, to: &Pencil<T>, from: &Pencil<T>) {
        if to.is_interleaved() || from.is_interleaved() {
            return to.copy_from(from, [self.a.factor, self.b.factor], to.order());
        }
        copy_part(to.a, self.a.factor, from.a.read(), Part::Full);
        copy_part(to.b, self.b.factor, from.b.read(), Part::Full);
    }

    pub fn inverse(self) -> Self {
        let inverse = |Scaling { factor, inverse }| Scaling { factor: inverse, inverse: factor };
        Self { a: inverse(self.a), b: inverse(self.b) }
    }

    /// Runs `step` on the scaled A and B: on a copy where that is faster, and otherwise in place. If it
    /// `keeps_matrices`, the caller gets the new ones at their old scale.
    pub fn around<T: Scalar<Real = R>, O>(
        self,
        caller: &Pencil<T>,
        keeps_matrices: bool,
        ws: &Workspace,
        step: impl FnOnce(&Pencil<T>, &Workspace) -> O,
    ) -> O {
        let ws = &ws.scope();
        let mut copy = *caller;
        if let Some([a, b]) = faster_layout(caller, ws) {
            (copy.a, copy.b) = (a, b);
        }
        self.apply(&copy, caller);
        let outcome = step(&copy, ws);
        if keeps_matrices {
            self.inverse().apply(caller, &copy);
        }
        outcome
    }

    /// Turns eigenvalues of the scaled pencil into those of the caller's. A real pencil `has_pairs`.
    pub fn undo(self, alpha: VectorMut<Complex<R>>, beta: VectorMut<R>, has_pairs: bool) {
        for j in 0..alpha.len() {
            let (mut numerator, mut denominator) = (alpha.get(j), beta.get(j));
            // Entries near overflow have norms beyond it, but only the quotient matters.
            if !(self.a.undo(numerator).finite() && self.b.undo(denominator).finite()) {
                let shrink = Scaling::to_unit(numerator.abs1().max(denominator));
                (numerator, denominator) = (shrink.apply(numerator), shrink.apply(denominator));
            }
            let mut value = self.a.undo(numerator);
            // The imaginary parts mark the pairs, so they must not underflow.
            if has_pairs && value.im == R::ZERO && numerator.im != R::ZERO {
                value.im = (R::MIN_POSITIVE * R::EPSILON).copysign(numerator.im);
            }
            alpha.set(j, value);
            beta.set(j, self.b.undo(denominator));
        }
    }

    /// Enlarges each α and β that are both so small that [`undo`](Self::undo) would lose their quotient
    /// to underflow.
    pub fn lift(self, alpha: VectorMut<Complex<R>>, beta: VectorMut<R>) {
        let least = R::MIN_POSITIVE * self.a.factor.max(self.b.factor);
        for j in 0..alpha.len() {
            let size = alpha.get(j).abs1().max(beta.get(j));
            if size < least {
                let factor = R::power_of_two(least.exponent() - size.exponent());
                alpha.update(j, |x| x.times(factor));
                beta.update(j, |x| x * factor);
            }
        }
    }
}

/// Whether the vector kernels would be slow on this matrix, or its rows evict themselves from the cache.
fn is_awkward<T: Scalar>(m: MatrixMut<T>) -> bool {
    !m.has_contiguous_columns() || m.has_colliding_columns()
}

/// An A and a B of zeros, if there is a faster layout than the caller's and memory for it.
#[inline(always)]
fn faster_layout<'a, T: Scalar>(
    caller: &Pencil<T>,
    ws: &'a Workspace,
) -> Option<[MatrixMut<'a, T>; 2]> {
    let n = caller.order();
    if n <= INTERLEAVED_UP_TO || caller.is_delicate {
        Pencil::interleaved(n, ws).ok().map(|pencil| [pencil.a, pencil.b])
    } else if is_awkward(caller.a) || is_awkward(caller.b) {
        Some([ws.matrix(n, n).ok()?, ws.matrix(n, n).ok()?])
    } else {
        None
    }
}

/// Runs `step` with copies of Q and Z that have whole registers of rows, where that is faster and there
/// is memory, and copies them back.
pub fn with_padded_factors<T: Scalar, O>(
    pencil: &Pencil<T>,
    ws: &Workspace,
    step: impl FnOnce(&Pencil<T>, &Workspace) -> O,
) -> O {
    if pencil.q.is_empty() && pencil.z.is_empty() {
        return step(pencil, ws);
    }
    let (n, ws) = (pencil.order(), &ws.scope());
    let copy = |m: MatrixMut<T>| {
        let pays = n <= INTERLEAVED_UP_TO || is_awkward(m);
        pays.then(|| Padded::copy_of(m.read(), ws).ok())?.map(Padded::entries)
    };
    let q = if pencil.q.is_empty() { None } else { copy(pencil.q) };
    let z = if pencil.z.is_empty() { None } else { copy(pencil.z) };
    let outcome =
        step(&Pencil { q: q.unwrap_or(pencil.q), z: z.unwrap_or(pencil.z), ..*pencil }, ws);
    q.inspect(|q| copy_matrix(pencil.q, q.block(..n, ..).read()));
    z.inspect(|z| copy_matrix(pencil.z, z.block(..n, ..).read()));
    outcome
}
