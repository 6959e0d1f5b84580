//! Reflections of a triangle stacked on a slab of rows, with a slab's column held in registers.
//!
//! Reflection k changes row k of the triangle, where its vector is 1, and the whole slab. A zero
//! column is reflected too, so that τ always follows from the vector.

use crate::blas::vector::inline::prefetch_column;
use crate::blas::vector::{largest, norm, scale};
use crate::matrix::{Matrix, MatrixMut, Real, Scaling, Vector, VectorMut};
use crate::simd::{InstructionSet, Lanes, Simd, Span, with_simd};
use crate::transforms::householder::Reflection;

/// Registers in a column: two columns fit in those of AVX-512, and 32 in the first-level cache.
const HEIGHT: usize = 12;

/// The most rows that a slab may have.
pub fn slab_rows<R: Real>() -> usize {
    HEIGHT * InstructionSet::selected().lanes::<R>()
}

/// A matrix of which only n rows and a slab take part. The slab has contiguous columns.
#[derive(Clone, Copy)]
pub struct Stack<'a, R: Real> {
    pub top: MatrixMut<'a, R>,
    pub slab: MatrixMut<'a, R>,
}

impl<R: Real> Stack<'_, R> {
    /// Clears the slab against an upper triangular top, and leaves the reflections' vectors in it.
    /// `other` is reflected as well. `next` is fetched towards the cache meanwhile.
    pub fn fold(self, other: Stack<R>, next: Matrix<R>) {
        with_simd!(|simd| {
            for k in 0..self.top.cols() {
                prefetch_column(simd, next, k);
                let (pivot, entries) = (self.top.get(k, k), self.slab.column(k));
                let column = Column::load(simd, entries.read());
                let square = simd.mul_add(pivot, pivot, column.dot(&column));
                let (reflection, factor) = if square.is_safe_square() {
                    Reflection::of(pivot, square.sqrt())
                } else {
                    tiny_reflection(pivot, entries)
                };
                let mut vector = Column::load(simd, entries.read());
                for register in &mut vector.registers {
                    *register = *register * simd.splat(factor);
                }
                vector.store(entries);
                self.top.set(k, k, reflection.beta);
                vector.reflect(reflection.tau, self, k, k + 1);
                vector.reflect(reflection.tau, other, k, 0);
            }
        })
    }

    /// Applies the reflections that [`fold`](Self::fold) left in `vectors`, from the last to the first.
    pub fn unfold(self, vectors: Matrix<R>) {
        with_simd!(|simd| {
            for k in (0..vectors.cols()).rev() {
                let vector = Column::load(simd, vectors.column(k));
                vector.reflect(R::TWO / (R::ONE + vector.dot(&vector)), self, k, 0);
            }
        })
    }
}

/// [`Reflection::of`] for entries whose squares underflow. It scales `x` to suit the factor.
#[cold]
fn tiny_reflection<R: Real>(pivot: R, x: VectorMut<R>) -> (Reflection<R>, R) {
    let size = largest(x.read()).max(pivot.abs());
    if size == R::ZERO {
        let (tau, beta) = (R::TWO, R::ZERO);
        return (Reflection { tau, beta }, R::ONE);
    }
    let scaling = Scaling::to_unit(size);
    scale(x, scaling.factor);
    let pivot = scaling.apply(pivot);
    let (mut reflection, factor) = Reflection::of(pivot, pivot.hypot(norm(x.read())));
    reflection.beta = scaling.undo(reflection.beta);
    (reflection, factor)
}

/// A column of a slab, with zeros after its last row.
struct Column<R: Real, S: Simd> {
    simd: S,
    registers: [Lanes<R, S>; HEIGHT],
}

impl<R: Real, S: Simd> Column<R, S> {
    /// Calls `body` with each register's number and its entries in a column of `len` rows.
    #[inline(always)]
    fn for_spans(simd: S, len: usize, mut body: impl FnMut(usize, Span<R, S>)) {
        let lanes = simd.lanes::<R>();
        if len == HEIGHT * lanes {
            for k in 0..HEIGHT {
                body(k, Span::full(simd, k * lanes));
            }
        } else {
            for k in 0..HEIGHT {
                body(k, Span::partial(simd, len.min(k * lanes)..len));
            }
        }
    }

    #[inline(always)]
    fn load(simd: S, from: Vector<R>) -> Self {
        let mut registers = [simd.zero(); HEIGHT];
        Self::for_spans(
            simd,
            from.len(),
            #[inline(always)]
            |k, span| registers[k] = span.load(from),
        );
        Self { simd, registers }
    }

    #[inline(always)]
    fn store(&self, to: VectorMut<R>) {
        Self::for_spans(
            self.simd,
            to.len(),
            #[inline(always)]
            |k, span| span.store(to, self.registers[k]),
        );
    }

    #[inline(always)]
    fn dot(&self, other: &Self) -> R {
        let mut sums = [self.simd.zero::<R>(); 3];
        for k in 0..HEIGHT {
            sums[k % 3] = self.registers[k].mul_add(other.registers[k], sums[k % 3]);
        }
        (sums[0] + sums[1] + sums[2]).sum()
    }

    /// Reflects the columns of `stack` from `first` on, with this as the vector of reflection `k`.
    #[inline(always)]
    fn reflect(&self, tau: R, stack: Stack<R>, k: usize, first: usize) {
        for j in first..stack.top.cols() {
            let mut column = Self::load(self.simd, stack.slab.column(j).read());
            let weight = tau * (stack.top.get(k, j) + self.dot(&column));
            stack.top.update(k, j, |entry| entry - weight);
            let weight = self.simd.splat(weight);
            for i in 0..HEIGHT {
                column.registers[i] = self.registers[i].neg_mul_add(weight, column.registers[i]);
            }
            column.store(stack.slab.column(j));
        }
    }
}
