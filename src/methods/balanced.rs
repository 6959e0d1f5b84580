//! A matrix in units that suit it: D⁻¹·A·D, with each row about as large as its column.
//!
//! An iteration's start, its orthogonalisation, its pivots and its tests all compare one entry of a vector with
//! another, which means nothing if they are in different units. This is Osborne's balancing (`gebal`),
//! but the diagonal counts in the norms (James, Langou and Lowery, 2014). That evens out a triangular
//! matrix too, and scales nothing further than its diagonal warrants. O(n²) a sweep.

use super::equilibration::{exponent, times_power_of_two};
use super::iteration::divide_by_largest;
use crate::blas::vector::{copy_part, largest, largest_in};
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, Vector, VectorMut};
use crate::runtime::Workspace;

/// A matrix keeps its own units unless a row and its column differ by more than this factor.
const UNEVEN: f64 = 16.0;

const SWEEP_LIMIT: usize = 100;

/// The diagonal D, unless it is the identity. The caller's vector is D times the balanced one.
#[derive(Clone, Copy)]
pub struct Units<'a, R: Real>(Option<Vector<'a, R>>);

impl<'a, R: Real> Units<'a, R> {
    pub const NONE: Self = Self(None);

    /// Balances `a`, whose largest entry is `size`, in a copy if it needs that.
    pub fn balance<T: Scalar<Real = R>>(
        a: Matrix<'a, T>,
        size: R,
        ws: &'a Workspace,
    ) -> Result<(Self, Matrix<'a, T>)> {
        let n = a.rows();
        if is_even(a, Scaling::to_unit(size), ws)? {
            return Ok((Self::NONE, a));
        }
        let (b, d) = (ws.matrix(n, n)?, ws.vector(n)?);
        copy_part(b, R::ONE, a, Part::Full);
        d.fill(R::ONE);
        for _ in 0..SWEEP_LIMIT {
            if (0..n).filter(|&i| even_out(b, d, i)).count() == 0 {
                break;
            }
        }
        Ok((Self(Some(d.read())), b.read()))
    }

    /// The size of `y` beside that of an `x` whose largest entry is about 1: the larger of what the
    /// two systems of units make it.
    pub fn size<T: Scalar<Real = R>>(self, y: Vector<T>, x: Vector<T>) -> R {
        let plain = y.iter().map(T::modulus).fold(R::ZERO, R::max);
        if self.0.is_some() { plain.max(self.callers_size(y, x)) } else { plain }
    }

    /// The largest modulus in `y` over that in `x`, both in the caller's units.
    pub fn callers_size<T: Scalar<Real = R>>(self, y: Vector<T>, x: Vector<T>) -> R {
        let unit = |i: usize| self.0.map_or(R::ONE, |d| d.get(i));
        let largest = |x: Vector<T>| {
            (0..x.len()).fold(R::ZERO, |most, i| most.max(x.get(i).modulus() * unit(i)))
        };
        largest(y) / largest(x)
    }

    /// Takes a finite vector of any size from the caller's units.
    pub fn enter<T: Scalar<Real = R>>(self, x: VectorMut<T>) {
        if let Some(d) = self.0 {
            let unit = Scaling::to_unit(largest(x.read()));
            x.fill_with(|i| unit.apply(x.get(i)).over(d.get(i)));
        }
    }

    /// Takes a vector back to the caller's units, in which its largest entry becomes 1.
    pub fn leave<T: Scalar<Real = R>>(self, x: VectorMut<T>) {
        if let Some(d) = self.0 {
            x.fill_with(|i| x.get(i).times(d.get(i)));
            divide_by_largest(x, x.read());
        }
    }

    /// The largest entry of the balanced matrix `b`, for which `size` was that of A.
    pub fn largest_entry<T: Scalar<Real = R>>(self, b: Matrix<T>, size: R) -> R {
        if self.0.is_some() { largest_in(b, Part::Full) } else { size }
    }
}

/// Whether every row is about as large as its column. `unit` keeps their sums in range.
fn is_even<T: Scalar>(a: Matrix<T>, unit: Scaling<T::Real>, ws: &Workspace) -> Result<bool> {
    let ws = &ws.scope();
    let sums = ws.slice(a.rows(), [T::Real::ZERO; 2])?;
    for j in 0..a.cols() {
        let mut column = T::Real::ZERO;
        for (sums, x) in sums.iter_mut().zip(a.column(j).iter()) {
            let size = unit.apply(x).abs1();
            sums[0] += size;
            column += size;
        }
        sums[j][1] = column;
    }
    let is_even =
        |&[row, column]: &[T::Real; 2]| row.max(column) <= T::Real::of(UNEVEN) * row.min(column);
    Ok(sums.iter().all(is_even))
}

/// Brings the largest entries of row and column `i` within a factor of 4. Returns whether that took
/// a change.
fn even_out<T: Scalar>(b: MatrixMut<T>, d: VectorMut<T::Real>, i: usize) -> bool {
    let (row, column, diagonal) = (b.row(i), b.column(i), b.get(i, i));
    let [across, down] = [row, column].map(|x| largest(x.read()));
    if across == T::Real::ZERO || down == T::Real::ZERO {
        return false;
    }
    // Within these bounds D times a vector stays in range.
    let (old, bound) = (d.get(i).exponent(), T::Real::MAX_EXPONENT / 2);
    let step = (old + (exponent(across) - exponent(down)) / 2).clamp(-bound, bound) - old;
    if step != 0 {
        row.fill_with(|j| times_power_of_two(row.get(j), -step));
        column.fill_with(|j| times_power_of_two(column.get(j), step));
        b.set(i, i, diagonal);
        d.set(i, T::Real::power_of_two(old + step));
    }
    step != 0
}
