//! Rutishauser's LR iteration on a Hessenberg matrix, with shifts and interchanges.
//!
//! A sweep factorises H − σ·I = L·R by elimination and goes on with R·L + σ·I. That is half the work
//! of a QR sweep, but the similarity is not unitary, so the method is not backward stable. A complex
//! matrix takes one shift at a time and a real one two, which keeps it real. Eigenvalues deflate at
//! the bottom, about three sweeps of O(n²) apart. Nothing below the subdiagonal is touched.

mod sweep;

use std::ops::Range;

use sweep::{Sweep, shift_count};

use crate::general::schur::Block;
use crate::kernels::vector::{copy_part, largest_in};
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};

/// Every so many sweeps without a deflation, an unrelated shift breaks any cycle.
const PATIENCE: usize = 10;
/// After so many, a subdiagonal entry is also negligible if it is so beside the whole matrix.
const LONG_WAIT: usize = 3 * PATIENCE;
/// After so many, the iteration has failed.
const SWEEP_LIMIT: usize = 30 * PATIENCE;

/// The eigenvalues of `h`, which is destroyed. A real matrix's pairs are adjacent, positive
/// imaginary part first.
pub fn lr_eigenvalues<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
) -> Result {
    solve(h, active, w, None).map(|_| ())
}

/// The same, but leaves a multiple of the triangular factor in `h` and returns that scaling. The
/// active rows of `z` are multiplied by the transformation.
pub fn lr_triangularize<R: Real>(
    h: MatrixMut<Complex<R>>,
    active: Range<usize>,
    w: VectorMut<Complex<R>>,
    z: MatrixMut<Complex<R>>,
) -> Result<Scaling<R>> {
    solve(h, active.clone(), w, Some(z.block(active, ..)))
}

fn solve<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    z: Option<MatrixMut<T>>,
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
    let (mut end, mut sweeps) = (active.end, 0);
    while end > active.start {
        let floor = if sweeps < LONG_WAIT {
            T::Real::SQUARE_MIN
        } else {
            scaling.apply(largest) * T::Real::EPSILON
        };
        let block = split(h, active.start..end, floor)..end;
        if block.len() <= shift_count::<T>() {
            let values = last_eigenvalues(h.block(block.clone(), block.clone()).read());
            w.part(block.clone()).fill_with(|i| scaling.undo(values[i]));
            (end, sweeps) = (block.start, 0);
            continue;
        }
        sweeps += 1;
        let unreduced = h.block(block.clone(), block.clone()).read();
        let column = first_column(unreduced, shifts(unreduced, sweeps));
        // Elimination can let the entries grow without bound.
        if sweeps > SWEEP_LIMIT || !column.iter().all(|x| x.finite()) {
            return Err(Error::NoConvergence { index: end });
        }
        Sweep { h, z }.run(block, column);
    }
    Ok(scaling)
}

fn as_complex<T: Scalar>(x: T) -> Complex<T::Real> {
    Complex::new(x.re(), x.im())
}

/// Zeroes the last negligible subdiagonal entry in `rows`, and returns the first row below it.
fn split<T: Scalar>(h: MatrixMut<T>, rows: Range<usize>, floor: T::Real) -> usize {
    for k in (rows.start + 1..rows.end).rev() {
        let coupling = h.get(k, k - 1).abs1();
        let neighbours = h.get(k - 1, k - 1).abs1() + h.get(k, k).abs1();
        if coupling <= floor || coupling.is_negligible_beside(neighbours) {
            h.set(k, k - 1, T::ZERO);
            return k;
        }
    }
    rows.start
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
    // A point beside the last entry, in a direction that never comes round again.
    let last = h.rows() - 1;
    let couplings = (last.max(2) - 1..=last).map(|k| h.get(k, k - 1).abs1());
    let distance = couplings.fold(T::Real::ZERO, |sum, x| sum + x);
    let turn = Complex::new(T::Real::of(0.6), T::Real::of(0.8));
    let offset = (0..sweeps / PATIENCE).fold(Complex::from_real(distance), |x, _| x * turn);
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
