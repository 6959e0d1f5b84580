//! Rutishauser's LR iteration on a Hessenberg matrix, with shifts and interchanges.
//!
//! A sweep factorises H − σ·I = L·R by elimination and goes on with R·L + σ·I. That is half the work
//! of a QR sweep, but the similarity is not unitary, so the method is not backward stable. A complex
//! matrix takes one shift at a time and a real one two, which keeps it real. Eigenvalues deflate at
//! the bottom, about three sweeps of O(n²) apart. Nothing below the subdiagonal is touched.
//! LAPACK has no counterpart.

mod sweep;

use std::ops::Range;

use sweep::{Sweep, shift_count};

use crate::blas::vector::{copy_part, largest_in};
use crate::general::schur::Block;
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};

/// Every so many sweeps without a deflation, an unrelated shift breaks any cycle.
const PATIENCE: usize = 10;
/// After so many, a subdiagonal entry is also negligible if it is so beside the whole matrix.
const LONG_WAIT: usize = 3 * PATIENCE;
/// After so many, the iteration has failed.
const SWEEP_LIMIT: usize = 30 * PATIENCE;

/// What the caller allows the iteration, and what it took.
#[derive(Clone, Copy, Debug)]
pub struct Sweeps<R> {
    /// A subdiagonal entry is also negligible below this share of its diagonal neighbours.
    pub tolerance: R,
    /// The most sweeps for all eigenvalues together.
    pub limit: usize,
    pub used: usize,
    /// The largest subdiagonal entry that was set to zero.
    pub neglected: R,
}

impl<R: Real> Sweeps<R> {
    /// Full accuracy, however long it takes.
    const UNLIMITED: Self =
        Self { tolerance: R::ZERO, limit: usize::MAX, used: 0, neglected: R::ZERO };
}

/// The eigenvalues of `h`, which is destroyed. A real matrix's pairs are adjacent, positive
/// imaginary part first.
pub fn lr_eigenvalues<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
) -> Result {
    lr_eigenvalues_within(h, active, w, &mut { Sweeps::UNLIMITED })
}

/// The same, within the tolerance and the limit of `sweeps`.
pub fn lr_eigenvalues_within<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    sweeps: &mut Sweeps<T::Real>,
) -> Result {
    solve(h, active, w, None, sweeps).map(|_| ())
}

/// As [`lr_eigenvalues`], but leaves a multiple of the triangular factor in `h` and returns that
/// scaling. The active rows of `z` are multiplied by the transformation.
pub fn lr_triangularize<R: Real>(
    h: MatrixMut<Complex<R>>,
    active: Range<usize>,
    w: VectorMut<Complex<R>>,
    z: MatrixMut<Complex<R>>,
) -> Result<Scaling<R>> {
    let z = z.block(active.clone(), ..);
    solve(h, active, w, Some(z), &mut { Sweeps::UNLIMITED })
}

fn solve<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    z: Option<MatrixMut<T>>,
    sweeps: &mut Sweeps<T::Real>,
) -> Result<Scaling<T::Real>> {
    let largest = largest_in(h.read(), Part::Hessenberg);
    if !largest.finite() {
        w.fill(Complex::NAN);
        let argument = if T::IS_COMPLEX { "hr or hi" } else { "h" };
        return Err(Error::NotFinite { argument });
    }
    w.fill_with(|i| as_complex(h.get(i, i)));
    let scaling = Scaling::if_needed(largest);
    if !scaling.is_none() {
        copy_part(h, scaling.factor, h.read(), Part::Hessenberg);
    }
    // Elimination can let the diagonal outgrow every eigenvalue. Errors go as the square of that
    // growth, so beyond this ceiling half of the digits are lost.
    let bound = scaling.apply(largest) * T::Real::of_count(active.len());
    let ceiling = bound / T::Real::EPSILON.sqrt().sqrt();
    let (mut end, mut waited) = (active.end, 0);
    while end > active.start {
        let floor = if waited < LONG_WAIT {
            T::Real::SQUARE_MIN
        } else {
            scaling.apply(largest) * T::Real::EPSILON
        };
        let block = block_start(h.read(), active.start..end, floor, sweeps.tolerance)..end;
        if block.start > active.start {
            let subdiagonal = h.get(block.start, block.start - 1).abs1();
            sweeps.neglected = sweeps.neglected.max(scaling.undo(subdiagonal));
            h.set(block.start, block.start - 1, T::ZERO);
        }
        let unreduced = h.block(block.clone(), block.clone()).read();
        if block.len() <= shift_count::<T>() {
            let values = last_eigenvalues(unreduced);
            w.part(block.clone()).fill_with(|i| scaling.undo(values[i]));
            (end, waited) = (block.start, 0);
            continue;
        }
        waited += 1;
        let column = first_column(unreduced, shifts(unreduced, waited));
        let is_stable = unreduced.diagonal().iter().all(|x| x.abs1() <= ceiling);
        if !is_stable || waited > SWEEP_LIMIT || sweeps.used == sweeps.limit {
            return Err(Error::NoConvergence { index: end });
        }
        sweeps.used += 1;
        Sweep { h, z }.run(block, column);
    }
    Ok(scaling)
}

fn as_complex<T: Scalar>(x: T) -> Complex<T::Real> {
    Complex::new(x.re(), x.im())
}

/// The row below the last negligible subdiagonal entry in `rows`, or the first of them.
fn block_start<T: Scalar>(
    h: Matrix<T>,
    rows: Range<usize>,
    floor: T::Real,
    tolerance: T::Real,
) -> usize {
    let is_negligible = |&k: &usize| {
        let subdiagonal = h.get(k, k - 1).abs1();
        let neighbours = h.get(k - 1, k - 1).abs1() + h.get(k, k).abs1();
        subdiagonal <= floor.max(tolerance * neighbours)
            || subdiagonal.is_negligible_beside(neighbours)
    };
    (rows.start + 1..rows.end).rfind(is_negligible).unwrap_or(rows.start)
}

/// The eigenvalues of the trailing 2×2 of `h`, or its one entry twice. The second is the nearer to
/// the last entry, unless they are a real matrix's conjugate pair.
fn last_eigenvalues<T: Scalar>(h: Matrix<T>) -> [Complex<T::Real>; 2] {
    match h.rows().checked_sub(2) {
        Some(k) => Block::at(h, k).eigenvalues(),
        None => [as_complex(h.get(0, 0)); 2],
    }
}

/// The shifts of the sweep with this count. A complex matrix takes only the second.
fn shifts<T: Scalar>(h: Matrix<T>, sweeps: usize) -> [Complex<T::Real>; 2] {
    if !sweeps.is_multiple_of(PATIENCE) {
        return last_eigenvalues(h);
    }
    // A point beside the last entry, in a direction that never comes round again. It creeps in on
    // the circle where a permutation has its eigenvalues: from far outside it changes too little, and
    // on the circle it makes the entries grow.
    let last = h.rows() - 1;
    let subdiagonals = (last.max(2) - 1..=last).map(|k| h.get(k, k - 1).abs1());
    let (round, sum) = (sweeps / PATIENCE, subdiagonals.fold(T::Real::ZERO, |sum, x| sum + x));
    let distance = (sum + sum / T::Real::of_count(round + 1)) * T::Real::HALF;
    let rotation = Complex::new(T::Real::of(0.6), T::Real::of(0.8));
    let offset = (0..round).fold(Complex::from_real(distance), |x, _| x * rotation);
    [offset.conjugate(), offset].map(|offset| as_complex(h.get(last, last)) + offset)
}

/// A multiple of the first column of H − σ₂·I or, if `h` is real, of (H − σ₁·I)·(H − σ₂·I).
fn first_column<T: Scalar>(h: Matrix<T>, [first, second]: [Complex<T::Real>; 2]) -> [T; 3] {
    let entry = |i: usize, j: usize| as_complex(h.get(i, j));
    let (top, below) = (entry(0, 0) - second, entry(1, 0));
    let column = if T::IS_COMPLEX {
        [top, below, Scalar::ZERO]
    } else {
        let size = top.abs1() + below.abs1();
        let (top, below) = (top.over(size), below.over(size));
        [
            (entry(0, 0) - first) * top + entry(0, 1) * below,
            entry(1, 0) * top + (entry(1, 1) - first) * below,
            entry(2, 1) * below,
        ]
    };
    column.map(|x| T::from_parts(x.re, x.im))
}
