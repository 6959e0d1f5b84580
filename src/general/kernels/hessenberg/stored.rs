//! Between a reflection I − τ·v·v* with v₁ = 1 and the form in which `orthes` stores it.

use crate::blas::vector::{copy_scaled, dot, norm};
use crate::matrix::{Real, Scalar, Scaling, Vector, VectorMut};
use crate::transforms::householder::Reflection;

/// A reflection as it is read from its head and the column that it cleared.
#[derive(Clone, Copy)]
pub struct StoredReflection<'a, T: Scalar> {
    /// 0 for the identity.
    pub tau: T::Real,
    column: Vector<'a, T>,
    /// Brings the head near 1, so that it has an inverse.
    scaling: Scaling<T::Real>,
    inverse: T,
}

impl<'a, T: Scalar> StoredReflection<'a, T> {
    /// `column` starts at the subdiagonal, and is not read if `head` is zero.
    #[inline(always)]
    pub fn new(head: T, column: Vector<'a, T>) -> Self {
        let scaling = Scaling::to_unit(head.abs1());
        let mut reflection = Self { tau: T::Real::ZERO, column, scaling, inverse: T::ZERO };
        if head == T::ZERO || column.get(0) == T::ZERO {
            return reflection;
        }
        let (head, beta) = (scaling.apply(head), column.get(0));
        reflection.inverse = if T::IS_COMPLEX {
            head.conjugate().over(head.modulus_squared())
        } else {
            T::ONE.quotient(head)
        };
        reflection.tau = if beta.abs1() >= T::Real::SQUARE_MIN {
            head.modulus() / scaling.apply(beta).modulus()
        } else {
            reflection.tau_from_length()
        };
        reflection
    }

    /// Entry `i` of v.
    #[inline(always)]
    pub fn entry(self, i: usize) -> T {
        if i == 0 { T::ONE } else { self.scaling.apply(self.column.get(i)) * self.inverse }
    }

    /// Fills `v`, with zeros for the identity, and returns τ.
    #[inline(always)]
    pub fn unpack(self, v: VectorMut<T>) -> T::Real {
        if self.tau == T::Real::ZERO {
            v.fill(T::ZERO);
        } else {
            v.set(0, T::ONE);
            (1..v.len()).for_each(|i| v.set(i, self.entry(i)));
        }
        self.tau
    }

    /// Keeps the reflection unitary though underflow has cost the head some of its digits.
    #[cold]
    fn tau_from_length(self) -> T::Real {
        let squares = (0..self.column.len()).map(|i| self.entry(i).modulus_squared());
        T::Real::TWO / squares.fold(T::Real::ZERO, |sum, square| sum + square)
    }
}

/// Finds the reflection that clears `column` below its first entry, and leaves the column in its
/// stored form. Fills `v` unless the column is zero, and returns τ and the head.
pub fn make_reflector<T: Scalar>(column: VectorMut<T>, v: VectorMut<T>) -> (T::Real, T) {
    let (x, first) = (column.read(), column.get(0));
    let square = dot(x, x).re();
    if square.is_safe_square() {
        let (reflection, factor) = Reflection::of(first, square.sqrt());
        copy_scaled(v, factor, x);
        v.set(0, T::ONE);
        column.set(0, reflection.beta);
        return (reflection.tau, first - reflection.beta);
    }
    let length = norm(x);
    if length == T::Real::ZERO {
        return (length, T::ZERO);
    }
    // What is applied now must be what will be read back later, rounding and all.
    column.set(0, -first.phase().times(length));
    let head = first - column.get(0);
    (StoredReflection::new(head, x).unpack(v), head)
}
