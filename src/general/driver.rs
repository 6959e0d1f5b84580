//! All eigenvalues, and all eigenvectors, of a real or complex general matrix.
//!
//! The steps are EISPACK's: balance, reduce to Hessenberg form, iterate, transform back. Two of them
//! are not unitary and can magnify rounding errors: the scaling in balancing, and the elimination that
//! reduces a small real matrix. Where they may have, the results are checked against the matrix as it
//! was given, and refined.

mod refine;
mod small;
#[cfg(test)]
mod tests;

use std::ops::Range;

use refine::Original;

use crate::blas::vector::{copy_part, largest_in, scale};
use crate::general::hessenberg::{
    Eliminations, HARMLESS_ORDER, Reflections, equilibrate, is_harmless, isolate,
    reduce_by_elimination, reduce_by_reflections, undo_permutation, undo_scaling,
};
use crate::general::schur::{eigenpairs, eigenvalues};
use crate::matrix::{
    Complex, Error, IndicesMut, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, Vector,
    VectorMut,
};
use crate::runtime::{SMALL_ORDER, Workspace};

/// Powers of two that are kept free above the largest entry, for sums and growth.
const HEADROOM: i32 = 20;
/// Balancing is trusted if it cannot magnify errors by more than this.
const HARMLESS_MAGNIFICATION: f64 = 4.0;

/// Stores the eigenvalues of `a`, which is destroyed, in `w`, and its eigenvectors in `z`.
///
/// `factors` and `heads` are scratch, as long as `w`. `heads` may share entries with `w`.
#[inline(always)]
pub fn solve<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    z: Option<MatrixMut<T>>,
    factors: VectorMut<T::Real>,
    heads: VectorMut<T>,
    ws: &Workspace,
) -> Result {
    if !T::IS_COMPLEX
        && let Some(outcome) = small::solve(a.re().read(), w, z.map(|z| z.re()), ws)
    {
        return outcome;
    }
    solve_any(a, w, z, factors, heads, ws)
}

fn solve_any<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    z: Option<MatrixMut<T>>,
    factors: VectorMut<T::Real>,
    heads: VectorMut<T>,
    ws: &Workspace,
) -> Result {
    let size = largest_in(a.read(), Part::Full);
    if !size.finite() {
        w.fill(Complex::NAN);
        let argument = if T::IS_COMPLEX { "ar or ai" } else { "a" };
        return Err(Error::NotFinite { argument });
    }
    let scaling = gentle_scaling(size);
    if !scaling.is_none() {
        copy_part(a, scaling.factor, a.read(), Part::Full);
    }
    let active = isolate(a, factors);
    let problem = Problem { a, active: active.clone(), w, z, heads };
    let outcome = problem.solve_balanced(scaling.apply(size), factors, ws);
    if !scaling.is_none() {
        scale(w, Complex::from_real(scaling.inverse));
    }
    if let (Some(z), Ok(())) = (z, outcome) {
        undo_permutation(z, active, factors.read());
    }
    outcome
}

/// Raises a small matrix, but lowers a large one no more than it must: balancing may yet need the
/// entries that would underflow.
fn gentle_scaling<R: Real>(size: R) -> Scaling<R> {
    if size < R::ONE {
        Scaling::if_needed(size)
    } else if size.exponent() > R::MAX_EXPONENT - HEADROOM {
        Scaling::to_unit(R::power_of_two(HEADROOM))
    } else {
        Scaling::NONE
    }
}

/// A matrix that is triangular outside its active rows, and where its results go.
#[derive(Clone)]
struct Problem<'a, T: Scalar> {
    a: MatrixMut<'a, T>,
    active: Range<usize>,
    w: VectorMut<'a, Complex<T::Real>>,
    z: Option<MatrixMut<'a, T>>,
    heads: VectorMut<'a, T>,
}

impl<T: Scalar> Problem<'_, T> {
    /// `size` is the largest entry.
    fn solve_balanced(&self, size: T::Real, factors: VectorMut<T::Real>, ws: &Workspace) -> Result {
        let (a, n, active) = (self.a, self.a.rows(), || self.active.clone());
        let is_scaled = equilibrate(a, active(), factors);
        let factors = factors.read();
        let mut is_suspect = is_scaled && may_magnify(a.read(), active(), factors, size);
        let eliminates = !T::IS_COMPLEX && n <= SMALL_ORDER;

        let ws = &ws.scope();
        let mut original = None;
        if is_suspect || (eliminates && active().len() > HARMLESS_ORDER) {
            let Ok(copy) = ws.matrix(n, n) else {
                return self.solve_unbalanced(factors, ws);
            };
            copy_part(copy, T::Real::ONE, a.read(), Part::Full);
            original = Some(copy);
        }
        if eliminates {
            is_suspect |= !self.eliminate(ws);
        } else {
            self.reflect(ws);
        }
        self.iterate(ws)?;
        if let (Some(z), true) = (self.z, is_scaled) {
            undo_scaling(z, active(), factors);
        }
        match original {
            Some(a) if is_suspect => {
                unscale(a, active(), factors);
                Original(Problem { a, ..self.clone() }).verify_and_refine(ws)
            }
            _ => Ok(()),
        }
    }

    /// Takes the scaling back and goes on by unitary steps alone, whose results need no check.
    #[cold]
    fn solve_unbalanced(&self, factors: Vector<T::Real>, ws: &Workspace) -> Result {
        unscale(self.a, self.active.clone(), factors);
        self.reflect(ws);
        self.iterate(ws)
    }

    /// The reduction that gives a small real matrix's eigenvalues in EISPACK's order. Returns whether
    /// it can be trusted.
    fn eliminate(&self, ws: &Workspace) -> bool {
        let mut pivots = [0; SMALL_ORDER];
        let pivots = IndicesMut::from_slice(&mut pivots);
        reduce_by_elimination(self.a, self.active.clone(), pivots, ws);
        let (a, active, pivots) = (self.a.read(), self.active.clone(), pivots.read());
        let steps = Eliminations { a, active, pivots };
        if let Some(z) = self.z {
            steps.form(z);
        }
        is_harmless(self.active.len(), || steps.growth())
    }

    fn reflect(&self, ws: &Workspace) {
        reduce_by_reflections(self.a, self.active.clone(), self.heads, ws);
        if let Some(z) = self.z {
            self.reflections().form(z, ws);
        }
    }

    fn reflections(&self) -> Reflections<'_, T> {
        Reflections { a: self.a.read(), active: self.active.clone(), heads: self.heads.read() }
    }

    fn iterate(&self, ws: &Workspace) -> Result {
        match self.z {
            Some(z) => eigenpairs(self.a, self.active.clone(), self.w, z, ws),
            None => eigenvalues(self.a, self.active.clone(), self.w, ws),
        }
    }
}

/// The entries of the diagonal similarity that balancing made.
fn similarity<R: Real>(active: Range<usize>, factors: Vector<R>) -> impl Fn(usize) -> R {
    move |k| {
        if active.contains(&k) { factors.get(k) } else { R::ONE }
    }
}

/// Whether a rounding error in the `balanced` matrix may be large in one whose entries reach `size`.
fn may_magnify<T: Scalar>(
    balanced: Matrix<T>,
    active: Range<usize>,
    factors: Vector<T::Real>,
    size: T::Real,
) -> bool {
    let factors = (0..balanced.rows()).map(similarity(active, factors));
    let (least, most) = factors.fold((T::Real::MAX, T::Real::ZERO), |(least, most), factor| {
        (least.min(factor), most.max(factor))
    });
    // The vectors are multiplied by the factors, which near the ends of the range may ruin them.
    let is_extreme = most.exponent().max(-least.exponent()) > T::Real::MAX_EXPONENT / 2;
    let shrinkage = largest_in(balanced, Part::Full) / size;
    is_extreme || most / least * shrinkage > T::Real::of(HARMLESS_MAGNIFICATION)
}

/// Takes a balanced matrix back to its own coordinates.
fn unscale<T: Scalar>(a: MatrixMut<T>, active: Range<usize>, factors: Vector<T::Real>) {
    let factor = similarity(active, factors);
    a.fill_with(|i, j| {
        // The ratio of two factors may be out of range although the entry is not.
        let power = factor(i).exponent() - factor(j).exponent();
        let halves = [power / 2, power - power / 2].map(T::Real::power_of_two);
        a.get(i, j).times(halves[0]).times(halves[1])
    });
}
