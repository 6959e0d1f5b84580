//! Back-substitution in (β·A − α·B)·x = 0 for a quasi-triangular pencil, with a different eigenvalue
//! in each vector lane.
//!
//! A pivot that has cancelled or is tiny is replaced by ε, which perturbs the pencil no more than
//! rounding has. A vector is scaled down as soon as one entry grows large, so nothing overflows.
//!
//! In LAPACK: `tgevc`.

use std::ops::Range;

use super::schur_form::{Root, SchurForm};
use crate::matrix::{MatrixMut, Real, Scalar};
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, Span, with_simd};
use crate::transforms::small::Operand;

/// Entries stay below this and pivots above its inverse, so that two pivots may divide an entry.
#[inline(always)]
fn growth_limit<R: Real>() -> R {
    R::power_of_two(R::MAX_EXPONENT / 4)
}

/// Solves for entries `rows` of the vectors, which are the rows of `x`, one for each root. On entry
/// these hold what all later entries add to (β·A − α·B)·x. They are complex if the pencil is.
pub fn substitute<T: Scalar, X: Scalar<Real = T::Real>>(
    form: &SchurForm<T>,
    roots: &[Root<T::Real>],
    x: MatrixMut<X>,
    rows: Range<usize>,
) {
    let is_padded = x.has_contiguous_columns() && x.rows().is_multiple_of(MAX_LANES);
    with_simd!(is_padded, |simd| {
        for (k, roots) in roots.chunks(simd.lanes::<X>()).enumerate() {
            let span = Span::full(simd, k * simd.lanes::<X>());
            Batch::new(simd, form, roots, x, span).solve(rows.clone());
        }
    })
}

/// The vectors that fill one register.
#[derive(Clone, Copy)]
struct Batch<'a, T: Scalar, X: Scalar<Real = T::Real>, S: Simd> {
    simd: S,
    form: SchurForm<'a, T>,
    x: MatrixMut<'a, X>,
    span: Span<T::Real, S>,
    alpha: Lanes<X, S>,
    beta: Lanes<T::Real, S>,
    first: Lanes<T::Real, S>,
}

impl<'a, T: Scalar, X: Scalar<Real = T::Real>, S: Simd> Batch<'a, T, X, S> {
    #[inline(always)]
    fn new(
        simd: S,
        form: &SchurForm<'a, T>,
        roots: &[Root<T::Real>],
        x: MatrixMut<'a, X>,
        span: Span<T::Real, S>,
    ) -> Self {
        // Unused lanes repeat the last root, with vectors of zeros.
        let root = |k: usize| roots[k.min(roots.len() - 1)];
        let re = Lanes::from_fn(simd, |k| root(k).alpha.re);
        Self {
            simd,
            form: *form,
            x,
            span,
            alpha: Lanes::from_parts(re, Lanes::from_fn(simd, |k| root(k).alpha.im)),
            beta: Lanes::from_fn(simd, |k| root(k).beta),
            first: Lanes::from_fn(simd, |k| T::Real::of_count(root(k).first)),
        }
    }

    #[inline(always)]
    fn solve(self, rows: Range<usize>) {
        let mut end = rows.end;
        while end > rows.start {
            let block = self.form.block_before(end);
            let i = block.start;
            let is_due = self.simd.splat(T::Real::of_count(i)).less(self.first);
            if is_due.any() {
                let upper = self.side(i, end..rows.end);
                if const { T::IS_COMPLEX } || block.len() == 1 {
                    let scale = self.form.a_entry(i, i).abs1();
                    self.store(is_due, i, [upper * self.inverse(self.entry(i, i), scale)]);
                } else {
                    let lower = self.side(i + 1, end..rows.end);
                    self.store(is_due, i, self.solve_block(i, upper, lower));
                }
            }
            end = i;
        }
    }

    /// Entry (`i`, `j`) of β·A − α·B, on or above the diagonal.
    #[inline(always)]
    fn entry(self, i: usize, j: usize) -> Lanes<X, S> {
        add_product(self.a_term(i, j), -self.form.b_entry(i, j), self.alpha)
    }

    #[inline(always)]
    fn a_term(self, i: usize, j: usize) -> Lanes<X, S> {
        let term = self.simd.splat(self.form.a_entry(i, j)).times(self.beta);
        Lanes::from_parts(term.re(), term.im())
    }

    /// The right-hand side of row `i`, once the entries `known` are taken in.
    #[inline(always)]
    fn side(self, i: usize, known: Range<usize>) -> Lanes<X, S> {
        let (simd, form) = (self.simd, self.form);
        let (mut with_a, mut with_b) = (simd.zero::<X>(), simd.zero::<X>());
        // The entry that was found last comes in last.
        for k in known.rev() {
            let x = self.span.load(self.x.column(k));
            with_a = add_product(with_a, form.a_entry(i, k), x);
            with_b = add_product(with_b, form.b_entry(i, k), x);
        }
        let earlier = self.span.load(self.x.column(i));
        with_b.mul_add(self.alpha, -with_a.times_add(self.beta, earlier))
    }

    /// 1/`pivot`, for one that was formed from entries of A of about this size.
    #[inline(always)]
    fn inverse(self, pivot: Lanes<X, S>, scale: T::Real) -> Lanes<X, S> {
        let (simd, epsilon) = (self.simd, T::Real::EPSILON);
        let least = simd.splat(T::Real::ONE / growth_limit::<T::Real>());
        let floor = least.max(self.beta * simd.splat(epsilon * scale));
        let is_lost = size(pivot).less(floor);
        let pivot = is_lost.select(simd.splat(X::from_real(epsilon)), pivot);
        let square = pivot.add_modulus_squared(simd.zero());
        pivot.conjugate().times(simd.splat(T::Real::ONE) / square)
    }

    /// Elimination with partial pivoting in the 2 × 2 block at `i`.
    #[inline(always)]
    fn solve_block(self, i: usize, upper: Lanes<X, S>, lower: Lanes<X, S>) -> [Lanes<X, S>; 2] {
        let mut top = [self.entry(i, i), self.entry(i, i + 1), upper];
        let mut bottom = [self.a_term(i + 1, i), self.entry(i + 1, i + 1), lower];
        let swaps = size(top[0]).less(size(bottom[0]));
        for j in 0..3 {
            let (x, y) = (top[j], bottom[j]);
            (top[j], bottom[j]) = (swaps.select(y, x), swaps.select(x, y));
        }
        let scale =
            |j: usize| self.form.a_entry(i, j).abs1().max(self.form.a_entry(i + 1, j).abs1());
        let inverse = self.inverse(top[0], scale(i));
        let multiplier = bottom[0] * inverse;
        let last_pivot = multiplier.neg_mul_add(top[1], bottom[1]);
        let second =
            multiplier.neg_mul_add(top[2], bottom[2]) * self.inverse(last_pivot, scale(i + 1));
        [second.neg_mul_add(top[1], top[2]) * inverse, second]
    }

    /// Stores entries from `i` on in the lanes that are due, and scales the vectors that have grown.
    #[inline(always)]
    fn store<const COUNT: usize>(
        self,
        is_due: Mask<T::Real, S>,
        i: usize,
        found: [Lanes<X, S>; COUNT],
    ) {
        let (simd, span) = (self.simd, self.span);
        let mut largest = simd.zero();
        for (k, &entry) in found.iter().enumerate() {
            let column = self.x.column(i + k);
            let entry = is_due.select(entry, span.load(column));
            span.store(column, entry);
            largest = largest.max(size(entry));
        }
        let has_grown = simd.splat(growth_limit()).less(largest);
        if has_grown.any() {
            let one = simd.splat(T::Real::ONE);
            let factor = has_grown.select(one / largest, one);
            for j in 0..self.x.cols() {
                span.store(self.x.column(j), span.load(self.x.column(j)).times(factor));
            }
        }
    }
}

#[inline(always)]
fn size<X: Scalar, S: Simd>(x: Lanes<X, S>) -> Lanes<X::Real, S> {
    x.re().abs().max(x.im().abs())
}

/// `sum` + factor·x, for an entry of the pencil and one of each vector.
#[inline(always)]
fn add_product<T: Scalar, X: Scalar<Real = T::Real>, S: Simd>(
    sum: Lanes<X, S>,
    factor: T,
    x: Lanes<X, S>,
) -> Lanes<X, S> {
    if const { T::IS_COMPLEX } {
        sum.plus(x.simd(), X::from_parts(factor.re(), factor.im()), x)
    } else {
        sum.plus_real(x.simd(), factor.re(), x)
    }
}
