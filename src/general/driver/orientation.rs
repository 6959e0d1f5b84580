//! Which end of a balanced matrix comes first.
//!
//! The reduction and the iteration keep the small eigenvalues of a graded matrix if its large end
//! is at the top, and the reduction of a band does less harm the fewer diagonals it has to clear.
//! Reversing the rows and columns costs no digit, and brings either about. LAPACK has no
//! counterpart.

use super::problem::Problem;
use crate::blas::vector::{copy_matrix, swap};
use crate::compat::QR_ORDER_UP_TO;
use crate::general::hessenberg::Band;
use crate::general::schur::Vectors;
use crate::matrix::{Complex, Matrix, MatrixMut, Real, Result, Scalar};
use crate::runtime::Workspace;

/// An eigenvalue is zero up to this many rounding errors of the matrix's small end.
const ZERO: f64 = 64.0;

/// The two ends of a graded matrix differ by a factor that takes up a third of the digits, or more.
pub fn grading<R: Real>() -> R {
    R::power_of_two(-R::EPSILON.exponent() / 3)
}

/// The largest entries in the first row and column of `a`, and in the last.
#[inline(always)]
fn ends<T: Scalar>(a: Matrix<T>) -> [T::Real; 2] {
    [0, a.rows() - 1].map(|k| {
        let sizes = (0..a.rows()).map(|i| a.get(i, k).abs1().max(a.get(k, i).abs1()));
        sizes.fold(T::Real::ZERO, Real::max)
    })
}

/// The band of the active block `a`, if it is narrow and too large for EISPACK's order to be owed.
pub fn narrow_band<T: Scalar>(a: Matrix<T>) -> Option<Band> {
    (a.rows() > QR_ORDER_UP_TO).then(|| Band::of(a)).flatten()
}

/// Whether the driver may do better for this balanced active block than its plain steps would.
pub fn has_structure<T: Scalar>(a: Matrix<T>) -> bool {
    let [first, last] = ends(a);
    last > first * grading() || narrow_band(a).is_some()
}

/// Whether the active block, which has this `band`, is better reversed.
#[inline(always)]
pub fn is_upside_down<T: Scalar>(problem: &Problem<T>, band: Option<Band>, ws: &Workspace) -> bool {
    let [first, last] = ends(problem.block().read());
    if last > first * grading() {
        !problem.owes_order() || loses_digits(problem, ws).unwrap_or(false)
    } else {
        first <= last * grading() && band.is_some_and(|band| band.lower > band.upper)
    }
}

/// Whether a small block has other eigenvalues when it is reversed. If not, it stays as it is and
/// keeps EISPACK's order.
#[cold]
fn loses_digits<T: Scalar>(problem: &Problem<T>, ws: &Workspace) -> Result<bool> {
    let (ws, n) = (&ws.scope(), problem.active.len());
    let (a, w, heads) = (ws.matrix(n, n)?, ws.matrix::<Complex<T::Real>>(n, 2)?, ws.vector(n)?);
    for k in 0..2 {
        copy_matrix(a, problem.block().read());
        let vectors = Vectors { right: None, left: None };
        let trial = Problem::new(a, w.column(k), vectors, heads, problem.order);
        if k == 1 {
            reverse(&trial);
        }
        trial.solve(problem.eliminates(), ws)?;
    }
    let (given, reversed) = (w.column(0), w.column(1));
    let tolerance = T::Real::ONE / (grading::<T::Real>() * grading());
    let small_end = [(0, 0), (0, 1), (1, 0)].map(|(i, j)| problem.block().get(i, j).abs1());
    let zero = T::Real::of(ZERO) * T::Real::EPSILON * (small_end[0] + small_end[1] + small_end[2]);
    let is_lost = |x: Complex<T::Real>| given.iter().all(|y| (x - y).abs1() > tolerance * x.abs1());
    Ok(reversed.iter().filter(|x| x.abs1() > zero).any(is_lost))
}

/// Reverses the active rows and columns.
#[cold]
pub fn reverse<T: Scalar>(problem: &Problem<T>) {
    reverse_rows(problem.a.block(problem.active.clone(), ..));
    reverse_rows(problem.a.block(.., problem.active.clone()).transposed());
}

pub fn reverse_rows<T: Scalar>(a: MatrixMut<T>) {
    (0..a.rows() / 2).for_each(|i| swap(a.row(i), a.row(a.rows() - 1 - i)));
}
