//! The reduction of small matrices side by side, one in each vector lane, without a branch.
//!
//! With one lane and a constant order it unrolls into the shortest code for a single matrix. A lane
//! that is out of range is reported, for the general code to take. A graded one needs [`jacobi`].
//!
//! In LAPACK: `sytd2`.

mod jacobi;

use crate::blas::lanewise::{abs1, scaling, sort, swap_columns, two_columns};
use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd, rarely};
use crate::tridiagonal::grading::graded_ratio;
use crate::tridiagonal::ql_lanewise;

/// Square matrices of lanes, with entry (i, j) at `i * order + j`, and their tridiagonal forms.
pub struct Lanewise<'a, T: Scalar, S: Simd> {
    pub simd: S,
    pub order: usize,
    /// The strict lower triangle, and then each row's reflection with its last entry left out.
    /// The rest may [keep a copy](Self::keep_graded).
    pub a: &'a mut [Lanes<T, S>],
    pub d: &'a mut [Lanes<T::Real, S>],
    /// `e[i]` lies between rows i and i + 1.
    pub e: &'a mut [Lanes<T::Real, S>],
    pub tau: &'a mut [Lanes<T::Real, S>],
    /// As [`Tridiagonal::phases`](super::tridiagonal::Tridiagonal::phases).
    pub phases: &'a mut [Lanes<T, S>],
}

impl<T: Scalar, S: Simd> Lanewise<'_, T, S> {
    /// Leaves the ascending eigenvalues in `d` and, unless `z` is empty, the vectors in it. Works on
    /// the `healthy` lanes, and returns those that it has solved.
    #[inline(always)]
    pub fn solve(
        &mut self,
        z: &mut [Lanes<T, S>],
        as_tred2: bool,
        healthy: Mask<T::Real, S>,
    ) -> Mask<T::Real, S> {
        let in_range = self.reduce(as_tred2) & healthy;
        if !z.is_empty() {
            self.form(z);
        }
        let solved = ql_lanewise::iterate(self.simd, self.d, self.e, z, in_range);
        sort_pairs(self.d, z);
        solved
    }

    /// Reduces to real tridiagonal form, `as_tred2` without the second row's reflection. Returns
    /// the lanes in which no square underflowed.
    #[inline(always)]
    pub fn reduce(&mut self, as_tred2: bool) -> Mask<T::Real, S> {
        let (simd, n) = (self.simd, self.order);
        let (zero, one) = (simd.zero::<T::Real>(), simd.splat(T::ONE));
        let mut in_range = zero.equal(zero);
        let mut phase = one;
        for i in (1..n).rev() {
            let (head, (norm, is_safe)) =
                (self.a[i * n + i - 1], length(simd, &self.a[i * n..][..i]));
            let (modulus, is_head_safe) = length(simd, &[head]);
            in_range = in_range & is_safe & is_head_safe;
            let head_phase = if T::IS_COMPLEX {
                modulus.equal(zero).select(one, head.over(modulus))
            } else {
                Lanes::from_parts(one.re().flip_sign(head.re()), zero)
            };
            let is_reflected = zero.less(norm);
            if i > 1 {
                self.reflect(i, head_phase, modulus + norm, norm);
            } else {
                self.tau[i] = is_reflected.select(simd.splat(T::Real::TWO), zero);
            }
            self.phases[i] = phase;
            if T::IS_COMPLEX {
                (self.e[i - 1], phase) = (norm, is_reflected.select(-(phase * head_phase), one));
            } else if i == 1 && as_tred2 {
                (self.e[0], self.tau[1]) = (head.re(), zero);
            } else {
                self.e[i - 1] = norm.flip_sign(-head.re());
            }
        }
        self.phases[0] = phase;
        in_range
    }

    /// Brings each matrix that is not of moderate size near 1, by a power of two. Returns what its
    /// eigenvalues must be multiplied by, if there was such a matrix.
    #[inline(always)]
    pub fn scale(&mut self) -> Option<Lanes<T::Real, S>> {
        let (n, size) = (self.order, self.size());
        let is_moderate = is_moderate(size);
        if is_moderate.all() {
            return None;
        }
        rarely();
        let [factor, inverse] = scaling(is_moderate.select(self.simd.splat(T::Real::ONE), size), 0);
        for i in 0..n {
            self.d[i] = self.d[i] * factor;
            for x in &mut self.a[i * n..][..i] {
                *x = x.times(factor);
            }
        }
        Some(inverse)
    }

    /// The lanes that are finite and of moderate size.
    #[inline(always)]
    pub fn is_moderate(&self) -> Mask<T::Real, S> {
        is_moderate(self.size())
    }

    /// The sum of the entries' sizes in the triangle.
    #[inline(always)]
    fn size(&self) -> Lanes<T::Real, S> {
        let (simd, n) = (self.simd, self.order);
        let mut size = simd.zero::<T::Real>();
        for i in 0..n {
            let mut row = self.d[i].abs();
            for x in &self.a[i * n..][..i] {
                row = row + abs1(*x);
            }
            size = size + row;
        }
        size
    }

    /// The lanes with a row whose [scale](super::ordering) is small.
    #[inline(always)]
    pub fn is_graded(&self) -> Mask<T::Real, S> {
        let (simd, n, ratio) = (self.simd, self.order, self.simd.splat(graded_ratio::<T::Real>()));
        let (mut least, mut most) = (self.d[0].abs(), self.d[0].abs());
        for d in &self.d[1..n] {
            (least, most) = (least.min(d.abs()), most.max(d.abs()));
        }
        let mut is_graded = most.less(most);
        if (least * ratio).less(most).any() {
            rarely();
            for i in 0..n {
                let mut row = simd.zero::<T::Real>();
                for j in (0..n).filter(|&j| j != i) {
                    row = row.max(abs1(self.a[i.max(j) * n + i.min(j)]));
                }
                let is_small = ((self.d[i].abs() * most).max(row * row) * ratio).less(most * most);
                is_graded = is_graded | (is_small & simd.zero().less(row));
            }
        }
        is_graded
    }

    /// Reduces row i, whose last entry has this `phase`. `sum` is that entry's modulus plus `norm`.
    #[inline(always)]
    fn reflect(
        &mut self,
        i: usize,
        phase: Lanes<T, S>,
        sum: Lanes<T::Real, S>,
        norm: Lanes<T::Real, S>,
    ) {
        let (simd, n) = (self.simd, self.order);
        let is_reflected = simd.zero().less(norm);
        let tau = is_reflected.select(sum / norm, simd.zero());
        let (above, row) = self.a.split_at_mut(i * n);
        let (v, w) = (&mut row[..i], &mut self.phases[..i]);
        for x in &mut v[..i - 1] {
            *x = is_reflected.select((*x * phase.conjugate()).over(sum), simd.zero());
        }
        v[i - 1] = is_reflected.select(simd.splat(T::ONE), simd.zero());

        for k in 0..i {
            w[k] = v[k].times(self.d[k]);
            for j in 0..k {
                w[j] = above[k * n + j].mul_add(v[k], w[j]);
                w[k] = above[k * n + j].conj_mul_add(v[j], w[k]);
            }
        }
        let mut product = v[0].conjugate() * w[0];
        for k in 1..i {
            product = v[k].conj_mul_add(w[k], product);
        }
        let along = product.re() * (tau * tau * simd.splat(T::Real::HALF));
        for k in 0..i {
            w[k] = v[k].neg_times_add(along, w[k].times(tau));
            let change = (v[k].conjugate() * w[k]).re();
            self.d[k] = self.d[k] - (change + change);
            for j in 0..k {
                let entry = &mut above[k * n + j];
                *entry = v[k].conj_neg_mul_add(w[j], w[k].conj_neg_mul_add(v[j], *entry));
            }
        }
        self.tau[i] = tau;
    }

    /// Fills `q` with Q, column after column.
    #[inline(always)]
    pub fn form(&self, q: &mut [Lanes<T, S>]) {
        let (simd, n) = (self.simd, self.order);
        for j in 0..n {
            let column = &mut q[j * n..][..n];
            column.fill(simd.zero());
            column[j] = if T::IS_COMPLEX { self.phases[j].conjugate() } else { simd.splat(T::ONE) };
            for i in j + 1..n {
                let v = &self.a[i * n..][..i - 1];
                let mut product = column[i - 1];
                for k in 0..i - 1 {
                    product = v[k].mul_add(column[k], product);
                }
                let weight = product.times(self.tau[i]);
                column[i - 1] = column[i - 1] - weight;
                for k in 0..i - 1 {
                    column[k] = v[k].conj_neg_mul_add(weight, column[k]);
                }
            }
        }
    }
}

/// Sorts the eigenvalues `d`, and with them the columns of `z` unless it is empty.
#[inline(always)]
fn sort_pairs<T: Scalar, S: Simd>(d: &mut [Lanes<T::Real, S>], z: &mut [Lanes<T, S>]) {
    let n = d.len();
    sort(
        d,
        false,
        #[inline(always)]
        |swaps, j| {
            if !z.is_empty() {
                swap_columns(swaps, two_columns(z, n, j, j + 1))
            }
        },
    );
}

/// The lanes that are finite, and whose `size` keeps products of eight entries in range.
#[inline(always)]
fn is_moderate<R: Real, S: Simd>(size: Lanes<R, S>) -> Mask<R, S> {
    let (simd, limit) = (size.simd(), |sign: i32| R::power_of_two(sign * (R::MAX_EXPONENT / 8)));
    (simd.splat(limit(-1)).less(size) | size.equal(simd.zero())) & size.less(simd.splat(limit(1)))
}

/// ‖x‖, and the lanes in which underflow has not spoiled it.
#[inline(always)]
fn length<T: Scalar, S: Simd>(simd: S, x: &[Lanes<T, S>]) -> (Lanes<T::Real, S>, Mask<T::Real, S>) {
    let zero = simd.zero::<T::Real>();
    if x.len() == 1 && !T::IS_COMPLEX {
        return (abs1(x[0]), zero.equal(zero));
    }
    let (mut square, mut size) = (zero, zero);
    for &x in x {
        (square, size) = (x.add_modulus_squared(square), size + abs1(x));
    }
    (square.sqrt(), size.equal(zero) | simd.splat(T::Real::SQUARE_MIN).less(square))
}
