//! What the entries of a pencil say about the digits that the QZ algorithm can keep, beyond those that
//! a small backward error gives. LAPACK has no counterpart.
//!
//! It keeps the small eigenvalues of a graded pencil if the large ones are at the top. It keeps the
//! spectrum of a non-normal band if the larger entries are above the diagonal, but only with one
//! transformation at a time: early deflation and blocked reductions spread rounding errors to entries
//! far below the diagonal, to which that spectrum is exponentially sensitive.

use super::deflation::Negligible;
use super::kernels::Pencil;
use crate::blas::vector::{largest, largest_in};
use crate::matrix::{MatrixMut, Part, Real, Scalar, VectorMut};
use crate::tuning::pencil::{INTERLEAVED_UP_TO, NON_NORMAL_BAND_SHARE};

/// The eigenvalues of a band are more sensitive than a normal one's by about the exponential of its
/// order times the relative difference of its two triangles. Up to this product, no digit is at stake.
const HARMLESS_IMBALANCE: f64 = 2.0;

/// The share of the norm below which an entry counts as small. Few random pencils have one.
const BADLY_SCALED: f64 = 1e-4;

/// Whether an irreducible pencil is better solved with its rows and columns in reverse.
pub fn is_upside_down<T: Scalar>(pencil: &Pencil<T>) -> bool {
    match is_large_last(pencil) {
        Some(is_large_last) => is_large_last && !is_hessenberg_like(pencil),
        None => {
            let corner = pencil.order() - 1;
            [pencil.a, pencil.b].iter().all(|m| m.get(0, corner) == T::ZERO) && {
                let [lower, upper, _] = triangles(pencil);
                is_imbalanced(pencil, lower - upper, lower + upper) && !is_hessenberg_like(pencil)
            }
        }
    }
}

/// Whether a pencil that is large enough for blocked methods would lose digits by them. A graded one
/// does only if it is upside down and stays so, as it must if it `is_reduced` already.
#[inline]
pub fn is_delicate<T: Scalar>(pencil: &Pencil<T>, is_reduced: bool) -> bool {
    if pencil.order() <= INTERLEAVED_UP_TO {
        return false;
    }
    if is_large_last(pencil) == Some(true) && (is_reduced || is_hessenberg_like(pencil)) {
        return true;
    }
    // The reduced form of a band is full, but vanishes towards its corner.
    let n = pencil.order();
    let width = if is_reduced { n - n / 8 } else { n / NON_NORMAL_BAND_SHARE };
    is_band(pencil.a, width) && is_band(pencil.b, width) && {
        let [lower, upper, difference] = triangles(pencil);
        is_imbalanced(pencil, difference, lower + upper)
    }
}

/// Whether a Hessenberg-triangular pencil has an entry on the subdiagonal of A or the diagonal of B that
/// is far below its matrix's norm, and does not split it.
pub fn is_badly_scaled<T: Scalar>(pencil: &Pencil<T>, negligible: Negligible<T::Real>) -> bool {
    let has_small = |line: VectorMut<T>, least: T::Real, threshold: T::Real| {
        let limit = threshold * T::Real::of(BADLY_SCALED) / T::Real::EPSILON;
        line.iter().any(|x| x.abs1() > least && x.abs1() < limit)
    };
    pencil.order() > 2
        && (has_small(pencil.a.block(1.., ..).diagonal(), T::Real::ZERO, negligible.a)
            || has_small(pencil.b.diagonal(), negligible.b, negligible.b))
}

/// Which end has the larger eigenvalues, if the ends differ by a third of the digits or more.
fn is_large_last<T: Scalar>(pencil: &Pencil<T>) -> Option<bool> {
    let n = pencil.order();
    let least = -T::Real::EPSILON.exponent() / 3;
    // The ends of the diagonals rule out most pencils at little cost.
    let rough = |m: MatrixMut<T>| {
        let end = |i: usize, next: usize| (m.get(i, i).abs1() + m.get(next, i).abs1()).exponent();
        end(n - 1, n - 2) - end(0, 1)
    };
    if (rough(pencil.a) - rough(pencil.b)).abs() < least / 3 {
        return None;
    }
    // The largest entries of the first row and column, and of the last: either may carry the grading.
    let growth = |m: MatrixMut<T>| {
        let lines = [m.row(0), m.column(0), m.row(n - 1), m.column(n - 1)];
        let sizes = lines.map(|line| largest(line.read()));
        // An end at which A or B vanishes tells nothing of the eigenvalues next to it.
        let exponents = (!sizes.contains(&T::Real::ZERO)).then(|| sizes.map(Real::exponent))?;
        Some(exponents[2] + exponents[3] - exponents[0] - exponents[1])
    };
    let growth = growth(pencil.a)? - growth(pencil.b)?;
    (growth.abs() >= least).then_some(growth > 0)
}

/// Whether there are far fewer diagonals below the main one than above, so that the reverse would need
/// a reduction that the pencil is spared.
fn is_hessenberg_like<T: Scalar>(pencil: &Pencil<T>) -> bool {
    let n = pencil.order();
    let reach = |entry: &dyn Fn(MatrixMut<T>, usize, usize) -> T| {
        let has_entry = |i, j| entry(pencil.a, i, j) != T::ZERO || entry(pencil.b, i, j) != T::ZERO;
        (1..n).rfind(|&k| (k..n).any(|i| has_entry(i, i - k))).unwrap_or(0)
    };
    2 * reach(&|m, i, j| m.get(i, j)) <= reach(&|m, i, j| m.get(j, i))
}

/// Whether all that is far from the diagonal is small.
fn is_band<T: Scalar>(m: MatrixMut<T>, width: usize) -> bool {
    let n = m.rows();
    let near = (1..n).map(|i| m.get(i, i).abs1() + m.get(i, i - 1).abs1());
    let limit = near.fold(T::Real::ZERO, Real::max) * T::Real::EPSILON.sqrt();
    (width..n).all(|j| (0..j - width).all(|i| m.get(i, j).abs1().max(m.get(j, i).abs1()) <= limit))
}

/// The sums of the sizes below the diagonal, above it, and of the differences across it,
/// with each matrix taken relative to its largest entry.
fn triangles<T: Scalar>(pencil: &Pencil<T>) -> [T::Real; 3] {
    let mut sums = [T::Real::ZERO; 3];
    for m in [pencil.a, pencil.b] {
        let unit = T::Real::ONE / largest_in(m.read(), Part::Full).max(T::Real::MIN_POSITIVE);
        for j in 0..m.cols() {
            for i in 0..j {
                let (lower, upper) =
                    (m.get(j, i).times(unit).abs1(), m.get(i, j).times(unit).abs1());
                sums = [sums[0] + lower, sums[1] + upper, sums[2] + (lower - upper).abs()];
            }
        }
    }
    sums
}

fn is_imbalanced<T: Scalar>(pencil: &Pencil<T>, difference: T::Real, sum: T::Real) -> bool {
    T::Real::of_count(pencil.order()) * difference > T::Real::of(HARMLESS_IMBALANCE) * sum
}
