//! Householder's QR factorisation in each lane, with the largest remaining entry as pivot.
//!
//! Exchanging rows as well as columns keeps the errors small beside each row and each column (Powell
//! and Reid, 1969). In LAPACK: `geqp3` on sorted rows, and `org2r`.

use crate::blas::lanewise::{abs1, swap, swap_columns, two_columns};
use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd};

/// What a step leaves besides its reflector.
#[derive(Clone, Copy)]
pub struct Step<R: Real, S: Simd> {
    /// Where the pivot was, and its size.
    row: Lanes<R, S>,
    column: Lanes<R, S>,
    size: Lanes<R, S>,
    tau: Lanes<R, S>,
}

impl<R: Real, S: Simd> Step<R, S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { row: simd.zero(), column: simd.zero(), size: simd.zero(), tau: simd.zero() }
    }

    /// The lanes in which R is exactly zero from this row on.
    #[inline(always)]
    pub fn is_null(&self) -> Mask<R, S> {
        self.size.equal(self.size.simd().zero())
    }
}

pub struct PivotedQr<'a, T: Scalar, S: Simd> {
    pub simd: S,
    /// No fewer than there are columns.
    pub rows: usize,
    /// Column after column: the matrix, and then R with the reflectors below it.
    pub a: &'a mut [Lanes<T, S>],
    /// One for each column.
    pub steps: &'a mut [Step<T::Real, S>],
}

impl<T: Scalar, S: Simd> PivotedQr<'_, T, S> {
    #[inline(always)]
    pub fn factor(&mut self) {
        let (m, n) = (self.rows, self.steps.len());
        for k in 0..n {
            self.pivot(k);
            let tau = make_reflector(self.simd, &mut self.a[k * m..][k..m]);
            self.steps[k].tau = tau;
            for j in k + 1..n {
                let [v, x] = two_columns(self.a, m, k, j);
                reflect(&mut x[k..], tau, &v[k..]);
            }
        }
    }

    #[inline(always)]
    fn index(&self, k: usize) -> Lanes<T::Real, S> {
        self.simd.splat(T::Real::of(f64::from(k as i32)))
    }

    /// Brings the largest remaining entry to (`k`, `k`). The earlier reflectors stay as they are.
    #[inline(always)]
    fn pivot(&mut self, k: usize) {
        let (m, n) = (self.rows, self.steps.len());
        let (mut size, mut column) = (self.simd.zero::<T::Real>(), self.index(k));
        for j in k..n {
            let before = size;
            for &x in &self.a[j * m..][k..m] {
                size = size.max(abs1(x));
            }
            column = before.less(size).select(self.index(j), column);
        }
        for j in k + 1..n {
            swap_columns(column.equal(self.index(j)), two_columns(self.a, m, k, j));
        }
        let mut row = self.index(k);
        for i in (k..m).rev() {
            row = abs1(self.a[k * m + i]).equal(size).select(self.index(i), row);
        }
        for i in k + 1..m {
            let is_pivot = row.equal(self.index(i));
            for j in k..n {
                swap(is_pivot, &mut self.a[j * m..][..m], k, i);
            }
        }
        self.steps[k] = Step { row, column, size, ..self.steps[k] };
    }

    /// x ← R*.
    #[inline(always)]
    pub fn store_adjoint(&self, x: &mut [Lanes<T, S>]) {
        let (m, n) = (self.rows, self.steps.len());
        for j in 0..n {
            for i in 0..n {
                x[j * n + i] = if i < j { self.simd.zero() } else { self.a[i * m + j].conjugate() };
            }
        }
    }

    /// The first `width` columns of Q, row interchanges included.
    #[inline(always)]
    pub fn form(&self, q: &mut [Lanes<T, S>], width: usize) {
        let (m, n) = (self.rows, self.steps.len());
        for j in 0..width {
            for i in 0..m {
                q[j * m + i] = self.simd.splat(if i == j { T::ONE } else { T::ZERO });
            }
        }
        for k in (0..n.min(m - 1)).rev() {
            for j in k..width {
                reflect(&mut q[j * m..][k..m], self.steps[k].tau, &self.a[k * m..][k..m]);
            }
            for i in k + 1..m {
                let was_pivot = self.steps[k].row.equal(self.index(i));
                for j in k..width {
                    swap(was_pivot, &mut q[j * m..][..m], k, i);
                }
            }
        }
    }

    /// x ← Π·x.
    #[inline(always)]
    pub fn undo_column_swaps(&self, x: &mut [Lanes<T, S>]) {
        let n = self.steps.len();
        for k in (0..n).rev() {
            for i in k + 1..n {
                let was_pivot = self.steps[k].column.equal(self.index(i));
                for j in 0..n {
                    swap(was_pivot, &mut x[j * n..][..n], k, i);
                }
            }
        }
    }
}

/// Replaces x, whose first entry is its largest, by beta and the rest of v. Returns tau, which is 0
/// where there is nothing to clear.
#[inline(always)]
fn make_reflector<T: Scalar, S: Simd>(simd: S, x: &mut [Lanes<T, S>]) -> Lanes<T::Real, S> {
    let (zero, head) = (simd.zero::<T::Real>(), x[0]);
    if x.len() == 1 {
        return zero;
    }
    let head_square = head.add_modulus_squared(zero);
    let (mut square, mut tail) = (head_square, zero);
    for &x in &x[1..] {
        (square, tail) = (x.add_modulus_squared(square), tail + abs1(x));
    }
    let modulus = if T::IS_COMPLEX { head_square.sqrt() } else { abs1(head) };
    let (norm, is_reflected) = (square.sqrt(), zero.less(tail));
    let phase = if T::IS_COMPLEX {
        head.over(modulus)
    } else {
        Lanes::from_parts(simd.splat(T::Real::ONE).flip_sign(head.re()), zero)
    };
    let factor = is_reflected.select(phase.conjugate().over(modulus + norm), simd.zero());
    x[0] = is_reflected.select(-phase.times(norm), head);
    for x in &mut x[1..] {
        *x = *x * factor;
    }
    is_reflected.select((modulus + norm) / norm, zero)
}

/// x ← (I − tau·v·v*)·x, where the first entry of v counts as 1.
#[inline(always)]
fn reflect<T: Scalar, S: Simd>(x: &mut [Lanes<T, S>], tau: Lanes<T::Real, S>, v: &[Lanes<T, S>]) {
    let mut product = x[0];
    for (&x, v) in x[1..].iter().zip(&v[1..]) {
        product = v.conj_mul_add(x, product);
    }
    let weight = product.times(tau);
    x[0] = x[0] - weight;
    for (x, v) in x[1..].iter_mut().zip(&v[1..]) {
        *x = v.neg_mul_add(weight, *x);
    }
}
