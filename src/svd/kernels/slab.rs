//! The QR factorisation of a triangle stacked on a slab of rows (LAPACK's `tpqrt2` and `tpmqrt`),
//! with a slab's column held in registers.
//!
//! Reflector k changes row k of the triangle, where its vector is 1, and the whole slab. A zero
//! column is reflected too, so that τ always follows from the vector.

use crate::blas::vector::copy;
use crate::blas::vector::inline::prefetch_column;
use crate::matrix::{Matrix, MatrixMut, Real, Scalar, Vector, VectorMut};
use crate::simd::{InstructionSet, Lanes, MAX_LANES, Simd, Span, with_simd};
use crate::transforms::householder::Reflection;

/// Registers in a column: two columns fit in those of AVX-512, and 32 in the first-level cache. NEON's
/// are taken in pairs.
const HEIGHT: usize = if cfg!(target_arch = "aarch64") { 6 } else { 12 };

/// The most rows that a slab may have.
pub fn slab_rows<T: Scalar>() -> usize {
    HEIGHT * InstructionSet::selected().lanes::<T>()
}

/// A matrix of which only n rows and a slab take part. The slab has contiguous columns.
#[derive(Clone, Copy)]
pub struct Stack<'a, T: Scalar> {
    pub top: MatrixMut<'a, T>,
    pub slab: MatrixMut<'a, T>,
}

impl<T: Scalar> Stack<'_, T> {
    /// Annihilates the slab against an upper triangular top, and leaves the reflectors' vectors in it.
    /// `other` is reflected as well. `next` is fetched towards the cache meanwhile.
    pub fn factor(self, other: Stack<T>, next: Matrix<T>) {
        with_simd!(|simd| {
            for k in 0..self.top.cols() {
                prefetch_column(simd, next.re(), k);
                let (pivot, entries) = (self.top.get(k, k), self.slab.column(k));
                let column = Column::load(simd, entries.read());
                let square = pivot.modulus_squared() + column.dot(&column).re();
                let (reflection, factor) = if square.is_safe_square() {
                    Reflection::of(pivot, square.sqrt())
                } else {
                    (scaled_reflection(pivot, entries), T::ONE)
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

    /// Applies the reflectors that [`factor`](Self::factor) left in `vectors`, from the last to the first.
    pub fn multiply(self, vectors: Matrix<T>) {
        with_simd!(|simd| {
            for k in (0..vectors.cols()).rev() {
                let vector = Column::load(simd, vectors.column(k));
                vector.reflect(
                    T::Real::TWO / (T::Real::ONE + vector.dot(&vector).re()),
                    self,
                    k,
                    0,
                );
            }
        })
    }
}

/// The reflector for entries whose squares underflow. Its vector replaces `x`.
#[cold]
fn scaled_reflection<T: Scalar>(pivot: T, x: VectorMut<T>) -> Reflection<T> {
    let whole = &mut [pivot; HEIGHT * MAX_LANES + 1];
    let whole = VectorMut::from_slice(&mut whole[..=x.len()]);
    copy(whole.part(1..), x.read());
    let Reflection { tau, beta } = Reflection::make(whole, 0);
    copy(x, whole.part(1..).read());
    Reflection { tau: if tau == T::Real::ZERO { T::Real::TWO } else { tau }, beta }
}

/// A column of a slab, with zeros after its last row.
struct Column<T: Scalar, S: Simd> {
    simd: S,
    registers: [Lanes<T, S>; HEIGHT],
}

impl<T: Scalar, S: Simd> Column<T, S> {
    /// Calls `body` with each register's number and its entries in a column of `len` rows.
    #[inline(always)]
    fn for_spans(simd: S, len: usize, mut body: impl FnMut(usize, Span<T::Real, S>)) {
        let lanes = simd.lanes::<T>();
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
    fn load(simd: S, from: Vector<T>) -> Self {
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
    fn store(&self, to: VectorMut<T>) {
        Self::for_spans(
            self.simd,
            to.len(),
            #[inline(always)]
            |k, span| span.store(to, self.registers[k]),
        );
    }

    #[inline(always)]
    fn dot(&self, other: &Self) -> T {
        let mut sums = [self.simd.zero::<T>(); 3];
        for k in 0..HEIGHT {
            sums[k % 3] = self.registers[k].conj_mul_add(other.registers[k], sums[k % 3]);
        }
        (sums[0] + sums[1] + sums[2]).sum()
    }

    /// Reflects the columns of `stack` from `first` on, with this as the vector of reflector `k`.
    #[inline(always)]
    fn reflect(&self, tau: T::Real, stack: Stack<T>, k: usize, first: usize) {
        for j in first..stack.top.cols() {
            let mut column = Self::load(self.simd, stack.slab.column(j).read());
            let weight = (stack.top.get(k, j) + self.dot(&column)).times(tau);
            stack.top.update(k, j, |entry| entry - weight);
            let weight = self.simd.splat(weight);
            for i in 0..HEIGHT {
                column.registers[i] = self.registers[i].neg_mul_add(weight, column.registers[i]);
            }
            column.store(stack.slab.column(j));
        }
    }
}
