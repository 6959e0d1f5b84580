//! The ways in which EISPACK stores the lower triangle of a Hermitian matrix.

use crate::blas::vector::{copy, copy_part};
use crate::matrix::{Complex, MatrixMut, MatrixView, Part, Real, Scalar, VectorView};

/// A lower triangle with a real diagonal.
pub trait Triangle<T: Scalar>: Copy {
    /// The arguments that hold it.
    const NAME: &'static str = "a";

    fn order(self) -> usize;
    fn diagonal(self, i: usize) -> T::Real;
    /// For j < i.
    fn get(self, i: usize, j: usize) -> T;

    /// For j ≤ i.
    #[inline(always)]
    fn entry(self, i: usize, j: usize) -> T {
        if i == j { T::from_real(self.diagonal(i)) } else { self.get(i, j) }
    }

    /// Copies the rows, without the diagonal, into the columns of `upper`.
    fn copy_rows(self, upper: MatrixMut<T>) {
        for i in 1..self.order() {
            upper.column(i).part(..i).fill_with(|j| self.get(i, j));
        }
    }

    /// The largest |re| or |im| off the diagonal, or NaN if one is not finite.
    fn largest_off_diagonal(self) -> T::Real {
        let entries =
            (0..self.order()).flat_map(|j| (j + 1..self.order()).map(move |i| self.get(i, j)));
        entries.fold(T::Real::ZERO, |largest, x| {
            if x.finite() { largest.max(x.re().abs()).max(x.im().abs()) } else { T::Real::NAN }
        })
    }
}

/// One whose entries below the diagonal can be changed.
pub trait TriangleMut<T: Scalar>: Triangle<T> {
    fn set(self, i: usize, j: usize, value: T);

    fn fill_off_diagonal(self, value: impl Fn(usize, usize) -> T) {
        for j in 0..self.order() {
            (j + 1..self.order()).for_each(|i| self.set(i, j, value(i, j)));
        }
    }
}

/// A square matrix stands for its lower triangle. The imaginary diagonal is never read.
impl<T: Scalar, const W: bool> Triangle<T> for MatrixView<'_, T, W> {
    const NAME: &'static str = if T::IS_COMPLEX { "ar or ai" } else { "a" };

    #[inline]
    fn order(self) -> usize {
        self.rows()
    }

    #[inline(always)]
    fn diagonal(self, i: usize) -> T::Real {
        self.re().get(i, i)
    }

    #[inline(always)]
    fn get(self, i: usize, j: usize) -> T {
        MatrixView::get(self, i, j)
    }

    #[inline]
    fn copy_rows(self, upper: MatrixMut<T>) {
        let n = self.rows();
        let rows = self.block(1.., ..n - 1).transposed().read();
        copy_part(upper.block(..n - 1, 1..n), T::Real::ONE, rows, Part::Upper);
    }
}

impl<T: Scalar> TriangleMut<T> for MatrixMut<'_, T> {
    #[inline]
    fn set(self, i: usize, j: usize, value: T) {
        MatrixMut::set(self, i, j, value);
    }
}

/// A real lower triangle, row after row.
#[derive(Clone, Copy)]
pub struct Packed<'a, R: Real, const W: bool> {
    pub order: usize,
    pub entries: VectorView<'a, R, W>,
}

impl<'a, R: Real, const W: bool> Packed<'a, R, W> {
    /// Row `i`, which ends on the diagonal.
    #[inline]
    pub fn row(self, i: usize) -> VectorView<'a, R, W> {
        self.entries.part(i * (i + 1) / 2..).part(..=i)
    }
}

impl<R: Real, const W: bool> Triangle<R> for Packed<'_, R, W> {
    fn order(self) -> usize {
        self.order
    }

    fn diagonal(self, i: usize) -> R {
        self.row(i).get(i)
    }

    fn get(self, i: usize, j: usize) -> R {
        self.row(i).get(j)
    }

    fn copy_rows(self, upper: MatrixMut<R>) {
        for i in 1..self.order {
            copy(upper.column(i).part(..i), self.row(i).part(..i).read());
        }
    }
}

impl<R: Real> TriangleMut<R> for Packed<'_, R, true> {
    fn set(self, i: usize, j: usize, value: R) {
        self.row(i).set(j, value);
    }
}

/// A complex lower triangle in one real square, its imaginary parts across the diagonal.
#[derive(Clone, Copy)]
pub struct Folded<'a, R: Real, const W: bool>(pub MatrixView<'a, R, W>);

impl<R: Real, const W: bool> Triangle<Complex<R>> for Folded<'_, R, W> {
    fn order(self) -> usize {
        self.0.rows()
    }

    fn diagonal(self, i: usize) -> R {
        self.0.get(i, i)
    }

    fn get(self, i: usize, j: usize) -> Complex<R> {
        Complex::new(self.0.get(i, j), self.0.get(j, i))
    }
}

impl<R: Real> TriangleMut<Complex<R>> for Folded<'_, R, true> {
    fn set(self, i: usize, j: usize, value: Complex<R>) {
        self.0.set(i, j, value.re);
        self.0.set(j, i, value.im);
    }
}
