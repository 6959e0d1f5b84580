//! Many small matrices of one order, a register's worth at a time with one in each lane.

use std::ops::Range;

use super::{eigenpairs, eigenvalues, real_eigenpairs, tiny};
use crate::blas::lanewise::{sort, swap_columns, two_columns};
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Matrix, MatrixMut, Part, Result, Scalar, Stack, StackMut, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, Unrolled, with_simd};
use crate::symmetric::lanewise::Lanewise;
use crate::symmetric::storage::Triangle;
use crate::symmetric::tridiagonal::Tridiagonal;
use crate::tridiagonal::ql_lanewise;
use crate::tuning::symmetric::{LANEWISE_UP_TO, TWO_REGISTERS_UP_TO};

/// Matrices, of which only the lower triangles are read, and where their results go.
#[derive(Clone, Copy)]
pub struct Batch<'a, T: Scalar> {
    pub a: Stack<'a, T>,
    pub w: StackMut<'a, T::Real>,
    /// May be `a`.
    pub z: Option<StackMut<'a, T>>,
}

/// One matrix by the driver of `rs` or `ch`, with any strides. `a` is not changed, unless it is `z`.
#[inline]
pub fn solve_one<T: Scalar>(
    a: Matrix<T>,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    if tiny::solve(a, &w, z.as_ref(), !T::IS_COMPLEX) {
        return Ok(());
    }
    solve_in_copies(a, w, z, &ws.scope())
}

#[inline(never)]
fn solve_in_copies<T: Scalar>(
    a: Matrix<T>,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let n = a.rows();
    let t = Tridiagonal::<T>::around(if w.is_contiguous() { w } else { ws.vector(n)? }, ws)?;
    let q =
        z.map(|z| if z.has_contiguous_columns() { Ok(z) } else { ws.matrix(n, n) }).transpose()?;
    if let Some(q) = q.filter(|_| !T::IS_COMPLEX) {
        real_eigenpairs(a.re(), Tridiagonal::real(t.d, t.e), q.re(), ws)?;
    } else {
        let copy = ws.matrix::<T>(n, n)?;
        copy.re().diagonal().fill_with(|i| Triangle::diagonal(a, i));
        copy_part(copy.block(1.., ..n - 1), T::Real::ONE, a.block(1.., ..n - 1), Part::Lower);
        q.map_or_else(|| eigenvalues(copy, t, ws), |q| eigenpairs(copy, t, q, ws))?;
    }
    if !w.is_contiguous() {
        w.fill_with(|i| t.d.get(i));
    }
    if let Some((z, q)) = z.zip(q).filter(|(z, _)| !z.has_contiguous_columns()) {
        copy_matrix(z, q.read());
    }
    Ok(())
}

impl<T: Scalar> Batch<'_, T> {
    /// Solves what it can in lanes, and gives the index of each other matrix to `solve_alone`.
    pub fn solve(self, solve_alone: &mut dyn FnMut(usize, &Workspace), ws: &Workspace) {
        let is_done = self.a.rows() <= LANEWISE_UP_TO
            && with_simd!(|simd| self.solve_at_best_width(simd, solve_alone, &ws.scope())).is_ok();
        if !is_done {
            (0..self.a.count()).for_each(|k| solve_alone(k, ws));
        }
    }

    #[inline(always)]
    fn solve_at_best_width<S: Simd>(
        self,
        simd: S,
        solve_alone: &mut dyn FnMut(usize, &Workspace),
        ws: &Workspace,
    ) -> Result {
        if const { 2 * Lanes::<T, S>::COUNT > MAX_LANES } {
            self.solve_in_lanes::<S, true>(simd, solve_alone, ws)
        } else if self.a.rows() <= TWO_REGISTERS_UP_TO {
            self.solve_in_lanes::<_, true>(Unrolled(simd), solve_alone, ws)
        } else {
            self.solve_in_lanes::<S, false>(simd, solve_alone, ws)
        }
    }

    /// Orders 2 and 3 are compiled on their own if `TINY`.
    #[inline(always)]
    fn solve_in_lanes<S: Simd, const TINY: bool>(
        self,
        simd: S,
        solve_alone: &mut dyn FnMut(usize, &Workspace),
        ws: &Workspace,
    ) -> Result {
        let (n, zero, real_zero) = (self.a.rows(), simd.zero::<T>(), simd.zero::<T::Real>());
        let (entries, reals) = (ws.slice(2 * n * n + n, zero)?, ws.slice(3 * n, real_zero)?);
        for first in (0..self.a.count()).step_by(simd.lanes::<T>()) {
            let group = || first..self.a.count().min(first + simd.lanes::<T>());
            // With a constant order, the loops unroll and their addresses are constants.
            let solved = if const { TINY } && n == 2 {
                self.solve_group(simd, 2, group(), &mut entries[..10], &mut reals[..6])
            } else if const { TINY } && n == 3 {
                self.solve_group(simd, 3, group(), &mut entries[..21], &mut reals[..9])
            } else {
                self.solve_group(simd, n, group(), entries, reals)
            };
            for k in group().filter(|k| solved >> (k - first) & 1 == 0) {
                solve_alone(k, ws);
            }
        }
        Ok(())
    }

    /// Returns a bit for each problem that it has solved, and leaves the others untouched.
    #[inline(always)]
    fn solve_group<S: Simd>(
        self,
        simd: S,
        n: usize,
        group: Range<usize>,
        entries: &mut [Lanes<T, S>],
        reals: &mut [Lanes<T::Real, S>],
    ) -> u32 {
        let ((a, rest), (d, more)) = (entries.split_at_mut(n * n), reals.split_at_mut(n));
        let ((q, phases), (e, tau)) = (rest.split_at_mut(n * n), more.split_at_mut(n));
        for (lane, k) in group.clone().enumerate() {
            let input = self.a.matrix(k).block(..n, ..n);
            for i in 0..n {
                d[i].set_lane(lane, input.re().get(i, i));
                (0..i).for_each(|j| a[i * n + j].set_lane(lane, input.get(i, j)));
            }
        }
        let mut reduction = Lanewise { simd, order: n, a, d, e, tau, phases };
        let unscale = reduction.scale();
        let in_range = reduction.reduce(true) & Mask::of_range(simd, 0..group.len());
        let q = if self.z.is_some() {
            reduction.form(q);
            q
        } else {
            &mut []
        };
        let solved = ql_lanewise::iterate(simd, d, e, q, in_range).bits();
        if let Some(unscale) = unscale {
            for d in &mut *d {
                *d = *d * unscale;
            }
        }

        sort(
            d,
            false,
            #[inline(always)]
            |swaps, j| {
                if !q.is_empty() {
                    swap_columns(swaps, two_columns(q, n, j, j + 1))
                }
            },
        );
        for (lane, k) in group.enumerate().filter(|(lane, _)| solved >> lane & 1 == 1) {
            self.w.matrix(k).column(0).part(..n).fill_with(|j| d[j].lane(lane));
            if let Some(z) = self.z {
                let z = z.matrix(k).block(..n, ..n);
                z.fill_with(|i, j| q[j * n + i].lane(lane));
            }
        }
        solved
    }
}
