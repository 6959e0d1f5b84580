//! The diagonal similarities around the reduction and the iteration, and the decision to verify.
//!
//! In LAPACK: the steps of `geev`.

use std::ops::Range;

use super::orientation::{is_upside_down, narrow_band, reverse, reverse_rows};
use super::problem::{Problem, Side};
use super::refine::verify_and_refine;
use super::residual::columns_of_vectors;
use crate::blas::vector::{copy_matrix, copy_part, largest_in};
use crate::general::hessenberg::{Band, HARMLESS_ORDER, equilibrate, undo_scaling};
use crate::general::scaling::{extremes, scale_entries, times_power_of_two};
use crate::matrix::{MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;

/// Balancing is trusted if it cannot magnify errors by more than this.
const HARMLESS_MAGNIFICATION: f64 = 4.0;

/// Solves a permuted problem whose largest entry is `size`. The active `factors` are 1 on entry.
pub fn solve<T: Scalar>(
    problem: &Problem<T>,
    size: T::Real,
    factors: VectorMut<T::Real>,
    ws: &Workspace,
) -> Result {
    let (a, active) = (problem.a, || problem.active.clone());
    let is_scaled = equilibrate(a, active(), factors);
    let mut band = narrow_band(problem.block().read());
    let is_reversed = is_upside_down(problem, band, ws);
    if is_reversed {
        reverse(problem);
        reverse_rows(factors.part(active()).as_column());
        band = band.map(|Band { lower, upper }| Band { lower: upper, upper: lower });
    }
    let ws = &ws.scope();
    let balanced = Balanced {
        problem,
        factors: is_scaled.then_some(factors),
        exponents: band.and_then(|band| band_exponents(problem, band, ws)),
    };
    balanced.solve(size, ws)?;
    if is_reversed {
        problem.sides().for_each(|(z, _)| reverse_rows(z.block(active(), ..)));
    }
    Ok(())
}

/// The logarithms of a further similarity, if it is worth making and there is memory.
#[cold]
fn band_exponents<'a, T: Scalar>(
    problem: &Problem<T>,
    band: Band,
    ws: &'a Workspace,
) -> Option<&'a [i32]> {
    let Range { start, end } = problem.active;
    let exponents = ws.slice(problem.a.rows(), 0).ok()?;
    let inner = &mut exponents[start..end];
    band.balance(problem.block().read(), inner, ws).ok()?.then_some(())?;
    // These keep the entries beside the active block from growing.
    let (&most, &least) = inner.iter().max().zip(inner.iter().min())?;
    exponents[..start].fill(most);
    exponents[end..].fill(least);
    Some(exponents)
}

/// A problem whose matrix is D⁻¹·A·D.
struct Balanced<'a, T: Scalar> {
    problem: &'a Problem<'a, T>,
    /// The active entries of D, unless all are 1.
    factors: Option<VectorMut<'a, T::Real>>,
    /// The logarithms of a second such similarity, which is still to be made. Its own entries may be
    /// far out of range.
    exponents: Option<&'a [i32]>,
}

impl<T: Scalar> Balanced<'_, T> {
    fn solve(&self, size: T::Real, ws: &Workspace) -> Result {
        let (problem, a, n) = (self.problem, self.problem.a, self.problem.a.rows());
        let is_suspect = self.exponents.is_some() || self.may_magnify(size);
        let mut copy = None;
        if is_suspect || (problem.eliminates() && problem.active.len() > HARMLESS_ORDER) {
            let Ok(memory) = ws.matrix(n, n) else {
                // Unitary steps alone need no check.
                self.unscale(a);
                return problem.solve(false, ws).map(|_| ());
            };
            copy_matrix(memory, a.read());
            copy = Some(memory);
        }
        if let Some(exponents) = self.exponents {
            scale_entries(a, &|i| -exponents[i], &|j| exponents[j]);
        }
        let is_trusted = problem.solve(problem.eliminates(), ws)?;
        problem.sides().for_each(|(z, side)| self.transform_back(z, side));
        match copy {
            Some(a) if is_suspect || !is_trusted => {
                self.unscale(a);
                verify_and_refine(&Problem { a, ..problem.clone() }, ws)
            }
            _ => Ok(()),
        }
    }

    /// log₂ of entry `k` of D.
    fn exponent(&self, k: usize) -> i32 {
        self.factors.filter(|_| self.problem.active.contains(&k)).map_or(0, |x| x.get(k).exponent())
    }

    /// Whether a rounding error in the balanced matrix may be large in one whose entries reach
    /// `size`.
    fn may_magnify(&self, size: T::Real) -> bool {
        if self.factors.is_none() {
            return false;
        }
        let (least, most) = extremes((0..self.problem.a.rows()).map(|k| self.exponent(k)));
        // The vectors are multiplied by the factors, which near the ends of the range may ruin them.
        let is_extreme = most.max(-least) > T::Real::MAX_EXPONENT / 2;
        let shrinkage = largest_in(self.problem.a.read(), Part::Full) / size;
        is_extreme
            || T::Real::power_of_two(most - least) * shrinkage > T::Real::of(HARMLESS_MAGNIFICATION)
    }

    /// Takes the matrix back to its own coordinates.
    #[cold]
    fn unscale(&self, a: MatrixMut<T>) {
        scale_entries(a, &|i| self.exponent(i), &|j| -self.exponent(j));
    }

    /// Takes vectors back through both similarities. The transpose has met their inverses.
    fn transform_back(&self, z: MatrixMut<T>, side: Side) {
        if (side, self.exponents) == (Side::Right, None) {
            if let Some(factors) = self.factors {
                undo_scaling(z, self.problem.active.clone(), factors.read());
            }
            return;
        }
        let sign = if side == Side::Right { 1 } else { -1 };
        let power = |i: usize| sign * (self.exponent(i) + self.exponents.map_or(0, |x| x[i]));
        let (least, most) = extremes((0..z.rows()).map(power));
        let is_moderate = most - least <= T::Real::MAX_EXPONENT / 2;
        if is_moderate {
            scale_entries(z, &|i| power(i) - least, &|_| 0);
        }
        for columns in columns_of_vectors::<T>(self.problem.w.read(), 0..z.cols()) {
            let x = z.block(.., columns);
            if is_moderate {
                let size = largest_in(x.read(), Part::Full);
                copy_part(x, Scaling::to_unit(size).factor, x.read(), Part::Full);
                continue;
            }
            let sizes =
                (0..x.rows()).map(|i| (i, x.get(i, 0).abs1().max(x.get(i, x.cols() - 1).abs1())));
            let sizes = sizes.filter(|&(_, size)| size > T::Real::ZERO);
            let top = sizes.map(|(i, size)| size.exponent() + power(i)).max().unwrap_or(0);
            x.fill_with(|i, j| times_power_of_two(x.get(i, j), power(i) - top));
        }
    }
}
