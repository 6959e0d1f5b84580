//! Jacobi's method for the lanes whose matrices are graded.
//!
//! With each off-diagonal entry judged against its two diagonal ones, it keeps the digits of the small
//! eigenvalues of a definite matrix, in any order of the rows (Demmel and Veselić, 1992). No theorem
//! covers an indefinite one, so every eigenvalue is verified against the matrix as it was given. The
//! vectors take their signs from those of QL.
//!
//! LAPACK has no counterpart.

use super::{Lanewise, sort_pairs};
use crate::blas::lanewise::{abs1, scaling, two_columns};
use crate::blas::random::scattered;
use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd};
use crate::transforms::lanewise::JacobiRotation;
use crate::tridiagonal::grading::graded_ratio;

/// Convergence is quadratic, and takes far fewer.
const SWEEP_LIMIT: usize = 24;

impl<T: Scalar, S: Simd> Lanewise<'_, T, S> {
    /// Makes the `graded` matrices as large as their squares allow, so that those of their small rows
    /// do not underflow, and copies each lower triangle to the upper. Returns what the eigenvalues
    /// must be multiplied by.
    #[inline(always)]
    pub fn keep_graded(&mut self, graded: Mask<T::Real, S>) -> Lanes<T::Real, S> {
        let (simd, n) = (self.simd, self.order);
        let [factor, inverse] = scaling(self.size(), T::Real::MAX_EXPONENT / 2 - 4);
        let factor = graded.select(factor, simd.splat(T::Real::ONE));
        for i in 0..n {
            self.d[i] = self.d[i] * factor;
            self.a[i * n + i] = Lanes::from_parts(self.d[i], simd.zero());
            for j in 0..i {
                let entry = self.a[i * n + j].times(factor);
                (self.a[i * n + j], self.a[j * n + i]) = (entry, entry);
            }
        }
        inverse
    }

    /// Solves the matrices that were kept, in the `chosen` lanes, and returns those that are not in
    /// doubt. If `has_vectors`, `z` holds those of QL on entry. The other lanes are spoiled.
    #[inline(always)]
    pub fn solve_graded(
        &mut self,
        z: &mut [Lanes<T, S>],
        has_vectors: bool,
        mut chosen: Mask<T::Real, S>,
    ) -> Mask<T::Real, S> {
        let (simd, n) = (self.simd, self.order);
        let mut beyond_band = simd.zero::<T::Real>();
        for i in 0..n {
            // Adding zero keeps an idle rotation from changing a sign.
            self.d[i] = self.a[i * n + i].re() + simd.zero();
            for j in 0..i {
                self.a[i * n + j] = self.a[j * n + i];
                if j + 1 < i {
                    beyond_band = beyond_band + abs1(self.a[i * n + j]);
                }
            }
            let column = &mut z[i * n..][..n];
            self.phases[i] = along_probe(simd, column);
            column.fill(simd.zero());
            column[i] = simd.splat(T::ONE);
        }
        // The tails of a tridiagonal matrix's vectors have digits that only the driver keeps.
        if has_vectors && n > 3 {
            chosen = chosen & simd.zero().less(beyond_band);
        }

        let mut solved = self.iterate(z, chosen);
        for j in 0..n {
            solved = solved & self.verify(j, &z[j * n..][..n]);
        }
        sort_pairs(self.d, if has_vectors { z } else { &mut [] });
        if has_vectors {
            for j in 0..n {
                orient(simd, &mut z[j * n..][..n], self.phases[j]);
            }
        }
        solved
    }

    /// Sweeps in cyclic order. Returns the `chosen` lanes that converged.
    #[inline(always)]
    fn iterate(&mut self, z: &mut [Lanes<T, S>], chosen: Mask<T::Real, S>) -> Mask<T::Real, S> {
        let mut active = chosen;
        for _ in 0..SWEEP_LIMIT {
            let mut rotated = Mask::from_bits(self.simd, 0);
            if self.order == 3 {
                // Written out, so that the indices are constants.
                rotated = self.rotate(0, 1, z, active);
                rotated = rotated | self.rotate(0, 2, z, active);
                rotated = rotated | self.rotate(1, 2, z, active);
            } else {
                for p in 0..self.order - 1 {
                    for q in p + 1..self.order {
                        rotated = rotated | self.rotate(p, q, z, active);
                    }
                }
            }
            active = rotated;
            if !active.any() {
                break;
            }
        }
        chosen & !active
    }

    /// Zeroes entry (`q`, `p`) below the diagonal. Returns the lanes in which it was not negligible.
    #[inline(always)]
    fn rotate(
        &mut self,
        p: usize,
        q: usize,
        z: &mut [Lanes<T, S>],
        active: Mask<T::Real, S>,
    ) -> Mask<T::Real, S> {
        let (simd, n, a, d) = (self.simd, self.order, &mut *self.a, &mut *self.d);
        let (entry, epsilon) = (a[q * n + p], T::Real::EPSILON);
        let negligible = (d[p] * d[q]).abs() * simd.splat(epsilon * epsilon);
        let negligible = negligible.max(simd.splat(T::Real::MIN_POSITIVE));
        let is_rotated = active & negligible.less(entry.add_modulus_squared(simd.zero()));
        if is_rotated.any() {
            let rotation = JacobiRotation::new([d[p], d[q]], entry, is_rotated);
            let moved = (entry.conjugate() * rotation.tangent).re();
            (d[p], d[q]) = (d[p] + moved, d[q] - moved);
            a[q * n + p] = is_rotated.select(simd.zero(), entry);
            for k in 0..p {
                let (x, y) = rotation.apply(a[p * n + k].conjugate(), a[q * n + k].conjugate());
                (a[p * n + k], a[q * n + k]) = (x.conjugate(), y.conjugate());
            }
            for k in p + 1..q {
                let (x, y) = rotation.apply(a[k * n + p], a[q * n + k].conjugate());
                (a[k * n + p], a[q * n + k]) = (x, y.conjugate());
            }
            for k in q + 1..n {
                (a[k * n + p], a[k * n + q]) = rotation.apply(a[k * n + p], a[k * n + q]);
            }
            rotation.apply_to_columns(two_columns(z, n, p, q));
        }
        is_rotated
    }

    /// Replaces eigenvalue `j` by x*·A·x for its vector `x`. Returns the lanes in which the two agree
    /// as well as the entries determine them, which is to ε·|x|ᵀ·|A|·|x|, but for the digits that a
    /// matrix may lose without counting as graded.
    #[inline(always)]
    fn verify(&mut self, j: usize, x: &[Lanes<T, S>]) -> Mask<T::Real, S> {
        let (simd, n, zero) = (self.simd, self.order, self.simd.zero::<T::Real>());
        let (mut half, mut bound, mut square) = (zero, zero, zero);
        for i in 0..n {
            let mut row = x[i].times(self.a[i * n + i].re() * simd.splat(T::Real::HALF));
            let mut size = abs1(row);
            for (k, &component) in x[..i].iter().enumerate() {
                let term = self.a[k * n + i] * component;
                (row, size) = (row + term, size + abs1(term));
            }
            half = half + (x[i].conjugate() * row).re();
            bound = abs1(x[i]).mul_add(size, bound);
            square = x[i].add_modulus_squared(square);
        }
        let (quotient, bound) = ((half + half) / square + zero, bound + bound);
        let error = (quotient - self.d[j]).abs();
        self.d[j] = quotient;
        // Below this, an entry that was too small to square may have mattered.
        let least = simd.splat(T::Real::MIN_POSITIVE.sqrt() / T::Real::EPSILON);
        error.less_or_equal(bound * simd.splat(graded_ratio::<T::Real>() * T::Real::EPSILON))
            & (least.less(bound) | bound.equal(zero))
    }
}

/// The product with a fixed vector that has no pattern, which tells `x` from −`x`.
#[inline(always)]
fn along_probe<T: Scalar, S: Simd>(simd: S, x: &[Lanes<T, S>]) -> Lanes<T, S> {
    let mut sum = simd.zero();
    for (i, x) in x.iter().enumerate() {
        sum = x.times_add(simd.splat(scattered(i)), sum);
    }
    sum
}

/// Makes the last component of `x` real, and its product with the probe as near as that allows to
/// the one `expected`.
#[inline(always)]
fn orient<T: Scalar, S: Simd>(simd: S, x: &mut [Lanes<T, S>], expected: Lanes<T, S>) {
    let (last, zero, one) = (x.len() - 1, simd.zero::<T::Real>(), simd.splat(T::ONE));
    let wanted = expected * along_probe(simd, x).conjugate();
    let mut phase = one;
    if T::IS_COMPLEX {
        let direction = abs1(x[last]).equal(zero).select(wanted, x[last].conjugate());
        // A tiny component cannot be squared.
        let scaled = direction.over(abs1(direction));
        let unit = scaled.over(scaled.add_modulus_squared(zero).sqrt());
        phase = zero.less(abs1(direction)).select(unit, one);
    }
    phase = (phase.conjugate() * wanted).re().less(zero).select(-phase, phase);
    // Adding zero gives a zero the same sign after any number of idle rotations.
    for x in &mut *x {
        *x = *x * phase + simd.zero();
    }
    x[last] = Lanes::from_parts(x[last].re(), zero);
}
