//! When a subdiagonal entry counts as zero, and what to do when none does.
//!
//! For the first twenty sweeps on one eigenvalue the rules are EISPACK's, which fix the order of the
//! eigenvalues. Those rules can stall for ever: on eigenvalues of one modulus or in mirror image,
//! where no shift prefers one of them, and beside tiny diagonal entries, where the test asks for more
//! than rounding allows. So later shifts break every symmetry, and later tests ask only for what
//! backward stability needs (see Day, "How the QR algorithm fails to converge and how to fix it").
//!
//! EISPACK's test sets an entry against the larger of its diagonal neighbours, and so can throw
//! away the digits of the smaller. A graded matrix must pass a second test, after Ahues and Tisseur
//! (1997).
//!
//! In LAPACK: the deflation tests and exceptional shifts of `lahqr`.

use std::ops::Range;

use super::block::{Block, widened};
use crate::blas::random::scattered_point;
use crate::blas::vector::largest;
use crate::matrix::{Complex, Error, Matrix, MatrixMut, Real, Result, Scalar};

/// Every so many sweeps take an exceptional shift. The first two such shifts are the classical ones.
const CLASSICAL_PERIOD: usize = 10;
/// After this many sweeps on one eigenvalue, the classical rules have had their turn.
const CLASSICAL_SWEEPS: usize = 2 * CLASSICAL_PERIOD;
/// The period of exceptional shifts from then on.
const LATER_PERIOD: usize = 8;
/// After this many, an entry is negligible beside the whole matrix.
const LOCAL_SWEEPS: usize = 60;
/// After this many, the iteration gives up.
const MOST_SWEEPS: usize = 1000;

/// A matrix is graded if a row or column on its diagonal starts this much smaller than the whole.
const GRADING: f64 = 1024.0;

/// The state of the search for the next eigenvalue.
#[derive(Clone, Copy)]
pub struct Progress<R> {
    /// The largest entry of the matrix.
    size: R,
    /// No diagonal entries can be so large that an entry above this is negligible beside them.
    never_negligible: R,
    /// Whether small entries may have digits of their own. In any other matrix they can only come
    /// from cancellation, as a zero eigenvalue does, and a sweep for their sake would change the
    /// order.
    pub is_graded: bool,
    /// How many rounding errors of its neighbours an entry may be, and count as zero.
    pub allowance: R,
    /// Sweeps since the last eigenvalue was found.
    sweeps: usize,
}

/// The kind of shift that a sweep takes.
pub enum Strategy {
    Usual,
    /// EISPACK's exceptional shift.
    Classical,
    /// [`Progress::rescue_shift`].
    Rescue,
}

impl<R: Real> Progress<R> {
    /// For the diagonal block `rows`, whose largest entry is `size`.
    #[inline(always)]
    pub fn new<T: Scalar<Real = R>>(h: Matrix<T>, rows: Range<usize>, size: R) -> Self {
        let (h, order, mut least) = (h.block(rows.clone(), rows.clone()), rows.len(), size);
        for k in 1..order {
            let diagonal = h.get(k - 1, k - 1).abs1().min(h.get(k, k).abs1());
            least = least.min(diagonal + h.get(k, k - 1).abs1());
        }
        // Sixteen allows for two neighbours, their shifts, and |re| + |im| in place of a modulus.
        let never_negligible = R::of_count(16 * order) * R::EPSILON * size;
        Self {
            size,
            never_negligible,
            is_graded: least * R::of(GRADING) < size,
            allowance: R::ONE,
            sweeps: 0,
        }
    }

    #[inline(always)]
    pub fn eigenvalue_found(&mut self) {
        self.sweeps = 0;
    }

    /// Counts a sweep for the eigenvalue in the row before `end`, and picks its kind of shift.
    #[inline(always)]
    pub fn next_sweep(&mut self, end: usize) -> Result<Strategy> {
        let done = self.sweeps;
        self.sweeps += 1;
        match done {
            CLASSICAL_PERIOD | CLASSICAL_SWEEPS => Ok(Strategy::Classical),
            ..CLASSICAL_SWEEPS => Ok(Strategy::Usual),
            MOST_SWEEPS.. => Err(Error::NoConvergence { index: end }),
            _ => Ok(Strategy::Rescue),
        }
    }

    /// The first row of the unreduced block that ends where `rows` does.
    ///
    /// As in EISPACK, the entry above it stays and is judged again after each sweep.
    #[inline(always)]
    pub fn block_start<T: Scalar<Real = R>>(self, h: MatrixMut<T>, rows: Range<usize>) -> usize {
        self.shifted_block_start(h, rows, T::ZERO)
    }

    /// The same, with EISPACK's test made on H − `shift`·I.
    #[inline(always)]
    pub fn shifted_block_start<T: Scalar<Real = R>>(
        self,
        h: MatrixMut<T>,
        rows: Range<usize>,
        shift: T,
    ) -> usize {
        if self.sweeps > CLASSICAL_SWEEPS {
            self.clear_what_stalls(h, rows.clone());
        }
        let subdiagonal = h.block(rows.start + 1..rows.end, rows.clone()).diagonal();
        for k in (0..subdiagonal.len()).rev() {
            let (entry, row) = (subdiagonal.get(k), rows.start + k + 1);
            if entry.abs1() > self.never_negligible {
                continue;
            }
            let sum = (h.get(row - 1, row - 1) - shift).abs1() + (h.get(row, row) - shift).abs1();
            let neighbours = if sum == R::ZERO {
                self.size
            } else {
                // Nothing converges among numbers that underflow.
                sum + R::SQUARE_MIN
            };
            if entry.modulus().is_negligible_beside(self.allowance * neighbours)
                && (!self.is_graded || keeps_small_digits(h.read(), rows.clone(), row))
            {
                return row;
            }
        }
        rows.start
    }

    #[cold]
    fn clear_what_stalls<T: Scalar<Real = R>>(self, h: MatrixMut<T>, rows: Range<usize>) {
        for k in rows.start + 1..rows.end {
            let mut size = if self.sweeps > LOCAL_SWEEPS { self.size } else { R::ZERO };
            for j in k - 1..=k {
                size += h.get(j, j).abs1();
            }
            for j in [k - 1, k + 1] {
                if j > rows.start && j < rows.end {
                    size += h.get(j, j - 1).abs1();
                }
            }
            if h.get(k, k - 1).abs1() <= R::EPSILON * size {
                h.set(k, k - 1, T::ZERO);
            }
        }
    }

    /// One shift for the unreduced block `rows`; a real matrix takes it with its conjugate.
    ///
    /// It is the eigenvalue of the last 2×2 nearer to the corner, which parts ±λ where the two
    /// together do not. Now and then it is pushed aside, in turn by the subdiagonal entry above it,
    /// which is the width of a cluster, and by the size of the last rows.
    #[cold]
    pub fn rescue_shift<T: Scalar<Real = R>>(self, h: Matrix<T>, rows: Range<usize>) -> Complex<R> {
        let last = Block::at(h, rows.end - 2);
        let nearer = last.eigenvalues()[1];
        if !self.sweeps.is_multiple_of(LATER_PERIOD) {
            return nearer;
        }
        let k = (rows.end - 2).max(rows.start + 1);
        let (round, subdiagonal) = (self.sweeps / LATER_PERIOD, h.get(k, k - 1).abs1());
        if round.is_multiple_of(2) {
            nearer + scattered_point(round).times(subdiagonal)
        } else {
            widened(last.d) + scattered_point(round).times(subdiagonal + last.c.abs1())
        }
    }
}

/// Whether the subdiagonal entry in `row` can be dropped at no cost to small eigenvalues.
///
/// If the diagonal entry above it is the larger one, eliminating it would take a multiple of that
/// row from its own, which must hardly change. If that beside it is the larger, the same goes for
/// columns.
#[cold]
fn keeps_small_digits<T: Scalar>(h: Matrix<T>, rows: Range<usize>, row: usize) -> bool {
    // Asking for the last quarter of the digits too would often add a sweep to EISPACK's.
    let tolerance = T::Real::EPSILON / T::Real::EPSILON.sqrt().sqrt();
    let Block { a, c, d, .. } = Block::at(h, row - 1);
    let (above, entry, beside) = (a.abs1(), c.abs1(), d.abs1());
    if entry <= tolerance * above.min(beside) + T::Real::SQUARE_MIN {
        return true;
    }
    let (pivot, large, small) = if above >= beside {
        (above, h.row(row - 1).part(row..rows.end), h.row(row).part(row..rows.end))
    } else {
        let splits = |&k: &usize| h.get(k, k - 1) == T::ZERO;
        let first = (rows.start + 1..row).rfind(splits).unwrap_or(rows.start);
        (beside, h.column(row).part(first..row), h.column(row - 1).part(first..row))
    };
    entry < pivot && entry / pivot * largest(large) <= tolerance * largest(small)
}
