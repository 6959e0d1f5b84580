//! The decompositions of small matrices side by side, one in each vector lane.
//!
//! A pivoted factorisation A·Π = Q·R comes first. One-sided Jacobi rotations then make the rows of R
//! orthogonal, R = J·Σ·W*, so that U = Q·J and V = Π·W (Drmač and Veselić, 2008). The rows of R are
//! well conditioned but for their scales, whatever the rank or the grading of A. So few sweeps are
//! needed, W is orthogonal without help, and the small values of a graded matrix keep their digits.
//!
//! No lane's result depends on the others. One that leaves the safe range is left to the driver.
//!
//! In LAPACK: `gejsv`.

mod jacobi;
mod qr;
#[cfg(test)]
mod tests;

use self::jacobi::Jacobi;
use self::qr::{PivotedQr, Step};
use crate::blas::lanewise::{abs1, gather, scaling, scatter, sort, swap_columns, two_columns};
use crate::matrix::{Real, Result, Scalar, Stack, StackMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, Unrolled, with_simd};
use crate::tuning::batch::SVD_LANEWISE_UP_TO;

/// Matrices and where their factors go, each of which is thin, square or left out.
#[derive(Clone, Copy)]
pub struct Batch<'a, T: Scalar> {
    pub a: Stack<'a, T>,
    pub s: StackMut<'a, T::Real>,
    pub u: Option<StackMut<'a, T>>,
    pub vh: Option<StackMut<'a, T>>,
}

/// A register for each entry, column after column.
struct Work<'a, T: Scalar, S: Simd> {
    a: &'a mut [Lanes<T, S>],
    /// R*, and then W.
    x: &'a mut [Lanes<T, S>],
    q: &'a mut [Lanes<T, S>],
    values: &'a mut [Lanes<T::Real, S>],
    steps: &'a mut [Step<T::Real, S>],
}

impl<T: Scalar> Batch<'_, T> {
    /// Solves what it can in lanes, and gives the index of each other matrix to `solve_alone`.
    pub fn solve(self, solve_alone: &mut dyn FnMut(usize, &Workspace), ws: &Workspace) {
        let Self { a, s, u, vh } = self;
        // Aᵀ = (V*)ᵀ·Σ·Uᵀ, so nothing is conjugated.
        let (u_t, vh_t) = (u.map(StackMut::transposed), vh.map(StackMut::transposed));
        let tall = if a.rows() < a.cols() {
            Self { a: a.transposed(), s, u: vh_t, vh: u_t }
        } else {
            self
        };
        let is_done = tall.a.cols() > 0
            && tall.a.rows() <= SVD_LANEWISE_UP_TO
            && with_simd!(|simd| tall.solve_at_best_width(simd, solve_alone, &ws.scope())).is_ok();
        if !is_done {
            (0..a.count()).for_each(|k| solve_alone(k, ws));
        }
    }

    #[inline(always)]
    fn solve_at_best_width<S: Simd>(
        self,
        simd: S,
        solve_alone: &mut dyn FnMut(usize, &Workspace),
        ws: &Workspace,
    ) -> Result {
        // Two registers hide the wait for square roots. The portable ones would only take long to compile.
        if const { !S::FUSED || 2 * Lanes::<T, S>::COUNT > MAX_LANES } {
            self.solve_in_lanes(simd, solve_alone, ws)
        } else {
            self.solve_in_lanes(Unrolled(simd), solve_alone, ws)
        }
    }

    #[inline(always)]
    fn solve_in_lanes<S: Simd>(
        self,
        simd: S,
        solve_alone: &mut dyn FnMut(usize, &Workspace),
        ws: &Workspace,
    ) -> Result {
        let ([count, m, n], zero) = (self.a.shape(), simd.zero::<T>());
        let width = self.u.map_or(n, |u| u.cols());
        let work = &mut Work {
            a: ws.slice(m * n, zero)?,
            x: ws.slice(n * n, zero)?,
            q: ws.slice(m * width, zero)?,
            values: ws.slice(n, simd.zero())?,
            steps: ws.slice(n, Step::new(simd))?,
        };
        for first in (0..count).step_by(simd.lanes::<T>()) {
            let group = first..count.min(first + simd.lanes::<T>());
            let part = Self {
                a: self.a.part(group.clone()),
                s: self.s.part(group.clone()),
                u: self.u.map(|u| u.part(group.clone())),
                vh: self.vh.map(|vh| vh.part(group.clone())),
            };
            let solved = match (m, n) {
                (2, 2) if const { S::FUSED && !T::IS_COMPLEX } => part.solve_square::<S, 2>(simd),
                (3, 3) if const { S::FUSED && !T::IS_COMPLEX } => part.solve_square::<S, 3>(simd),
                _ => part.solve_group(simd, [m, n, width], work),
            };
            for k in group.filter(|k| solved >> (k - first) & 1 == 0) {
                solve_alone(k, ws);
            }
        }
        Ok(())
    }

    /// With a constant order the loops unroll, and the entries are local variables.
    #[inline(always)]
    fn solve_square<S: Simd, const N: usize>(self, simd: S) -> u32 {
        let [mut a, mut x, mut q] = [[[simd.zero(); N]; N]; 3];
        let work = &mut Work {
            a: a.as_flattened_mut(),
            x: x.as_flattened_mut(),
            q: q.as_flattened_mut(),
            values: &mut [simd.zero(); N],
            steps: &mut [Step::new(simd); N],
        };
        self.solve_group(simd, [N, N, N], work)
    }

    /// For m×n matrices whose U has `width` columns. Returns a bit for each that it has solved; the
    /// outputs of the others are meaningless.
    #[inline(always)]
    fn solve_group<S: Simd>(
        self,
        simd: S,
        [m, n, width]: [usize; 3],
        work: &mut Work<T, S>,
    ) -> u32 {
        let (a, x, q) = (&mut work.a[..m * n], &mut work.x[..n * n], &mut work.q[..m * width]);
        let (values, steps) = (&mut work.values[..n], &mut work.steps[..n]);
        for j in 0..n {
            for i in 0..m {
                a[j * m + i] = gather(simd, self.a, i, j);
            }
        }
        let (unscale, is_in_range) = scale(simd, a);
        let mut qr = PivotedQr { simd, rows: m, a, steps };
        qr.factor();
        qr.store_adjoint(x);
        if self.u.is_some() {
            qr.form(q, width);
        }
        let mut jacobi = Jacobi { simd, order: n, x, rows: m, q, rotates_q: self.u.is_some() };
        let mut is_solved = jacobi.orthogonalize(is_in_range);

        let least = simd.splat(least_value::<T::Real>());
        for (j, unscaled) in values.iter_mut().enumerate() {
            let is_null = qr.steps[j].is_null();
            if self.vh.is_some() && is_null.any() {
                jacobi.complete(j, is_null);
            }
            let value = jacobi.normalize(j);
            *unscaled = is_null.select(simd.zero(), value * unscale);
            let is_finite = unscaled.less(simd.splat(T::Real::INFINITY));
            is_solved = is_solved & (is_null | least.less(value)) & is_finite;
        }
        sort(
            values,
            true,
            #[inline(always)]
            |swaps, j| {
                if swaps.any() {
                    swap_columns(swaps, two_columns(x, n, j, j + 1));
                    swap_columns(swaps, two_columns(q, m, j, j + 1));
                }
            },
        );

        for (j, &value) in values.iter().enumerate() {
            scatter(self.s, j, 0, value);
        }
        // Adding zero gives a zero the same sign after any number of idle rotations.
        if let Some(vh) = self.vh {
            qr.undo_column_swaps(x);
            for j in 0..n {
                for i in 0..n {
                    scatter(vh, j, i, x[j * n + i].conjugate() + simd.zero());
                }
            }
        }
        if let Some(u) = self.u {
            for j in 0..width {
                for i in 0..m {
                    scatter(u, i, j, q[j * m + i] + simd.zero());
                }
            }
        }
        is_solved.bits()
    }
}

/// The test for a rotation holds a fourth power of the values, which must not underflow.
#[inline(always)]
fn least_value<R: Real>() -> R {
    R::power_of_two(-R::MAX_EXPONENT / 4)
}

/// Makes each matrix as large as the fourth power of its norm allows, by a power of two. Returns the
/// inverse of that, and the lanes that are finite and have no entry whose square underflows.
#[inline(always)]
fn scale<T: Scalar, S: Simd>(
    simd: S,
    a: &mut [Lanes<T, S>],
) -> (Lanes<T::Real, S>, Mask<T::Real, S>) {
    let (zero, infinity) = (simd.zero::<T::Real>(), simd.splat(T::Real::INFINITY));
    let (mut sum, mut least) = (zero, infinity);
    for &x in &*a {
        (sum, least) = (sum + abs1(x), least.min(abs1(x).equal(zero).select(infinity, abs1(x))));
    }
    let [factor, inverse] = scaling(sum, T::Real::MAX_EXPONENT / 4 - 1);
    for x in a {
        *x = x.times(factor);
    }
    let floor = simd.splat(T::Real::power_of_two(-T::Real::MAX_EXPONENT / 2));
    (inverse, sum.less(infinity) & floor.less(least * factor))
}
