//! Many small matrices of one order, a register's worth at a time with one in each lane.

use std::ops::Range;

use super::{eigenpairs, eigenvalues, real_eigenpairs, tiny};
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scalar, Stack, StackMut, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, Unrolled, with_simd};
use crate::symmetric::lanewise::Lanewise;
use crate::symmetric::storage::Triangle;
use crate::symmetric::tridiagonal::Tridiagonal;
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
            let (mut solved, graded) = if const { TINY } && n == 2 {
                self.solve_group(lanewise(simd, 2, entries, reals), group())
            } else if const { TINY } && n == 3 {
                self.solve_group(lanewise(simd, 3, entries, reals), group())
            } else {
                self.solve_group(lanewise(simd, n, entries, reals), group())
            };
            if let Some(graded) = graded {
                // Moved, so that no variable of this loop has to live in memory.
                let (entries, reals, group) = (&mut *entries, &mut *reals, group());
                solved |= simd.vectorize(
                    #[inline(always)]
                    move || match n {
                        2 if const { TINY && S::FUSED && !T::IS_COMPLEX } => {
                            self.solve_graded(lanewise(simd, 2, entries, reals), group, graded)
                        }
                        3 if const { TINY && S::FUSED } => {
                            self.solve_graded(lanewise(simd, 3, entries, reals), group, graded)
                        }
                        _ => self.solve_graded(lanewise(simd, n, entries, reals), group, graded),
                    },
                );
            }
            for k in group().filter(|k| solved >> (k - first) & 1 == 0) {
                solve_alone(k, ws);
            }
        }
        Ok(())
    }

    /// Returns a bit for each problem that it has solved, and leaves the others untouched. A graded
    /// one is not solved, but goes through QL for the signs of its vectors.
    #[inline(always)]
    fn solve_group<S: Simd>(
        self,
        (mut lanes, z): Work<T, S>,
        group: Range<usize>,
    ) -> (u32, Option<Graded<T::Real, S>>) {
        let (simd, n) = (lanes.simd, lanes.order);
        for (lane, k) in group.clone().enumerate() {
            let input = self.a.matrix(k).block(..n, ..n);
            for i in 0..n {
                lanes.d[i].set_lane(lane, input.re().get(i, i));
                (0..i).for_each(|j| lanes.a[i * n + j].set_lane(lane, input.get(i, j)));
            }
        }
        let unscale = lanes.scale();
        let in_range = lanes.is_moderate() & Mask::of_range(simd, 0..group.len());
        let is_graded = lanes.is_graded() & in_range;
        let shrink = if is_graded.any() { Some(lanes.keep_graded(is_graded)) } else { None };
        let (z, healthy) =
            if self.z.is_some() { (z, in_range) } else { (&mut [][..], in_range & !is_graded) };
        let solved = lanes.solve(z, true, healthy);
        let chosen = if self.z.is_some() { is_graded & solved } else { is_graded };
        let graded = shrink.map(|shrink| Graded { chosen, shrink, unscale });
        (self.store((lanes, z), group, solved & !is_graded, unscale), graded)
    }

    /// The same for the graded problems that this has left.
    #[inline(always)]
    fn solve_graded<S: Simd>(
        self,
        (mut lanes, z): Work<T, S>,
        group: Range<usize>,
        Graded { chosen, shrink, unscale }: Graded<T::Real, S>,
    ) -> u32 {
        let solved = lanes.solve_graded(z, self.z.is_some(), chosen);
        for d in &mut *lanes.d {
            *d = *d * shrink;
        }
        self.store((lanes, z), group, solved, unscale)
    }

    /// Stores the results of the `solved` lanes, and returns a bit for each.
    #[inline(always)]
    fn store<S: Simd>(
        self,
        (Lanewise { order: n, d, .. }, vectors): Work<T, S>,
        group: Range<usize>,
        solved: Mask<T::Real, S>,
        unscale: Option<Lanes<T::Real, S>>,
    ) -> u32 {
        if let Some(unscale) = unscale {
            for d in &mut *d {
                *d = *d * unscale;
            }
        }
        let solved = solved.bits();
        for (lane, k) in group.enumerate().filter(|(lane, _)| solved >> lane & 1 == 1) {
            self.w.matrix(k).column(0).part(..n).fill_with(|j| d[j].lane(lane));
            if let Some(z) = self.z {
                let z = z.matrix(k).block(..n, ..n);
                z.fill_with(|i, j| vectors[j * n + i].lane(lane));
            }
        }
        solved
    }
}

/// The matrices of a group, and their vectors.
type Work<'a, T, S> = (Lanewise<'a, T, S>, &'a mut [Lanes<T, S>]);

/// Lays those out for order `n`.
#[inline(always)]
fn lanewise<'a, T: Scalar, S: Simd>(
    simd: S,
    n: usize,
    entries: &'a mut [Lanes<T, S>],
    reals: &'a mut [Lanes<T::Real, S>],
) -> Work<'a, T, S> {
    let (entries, reals) = (&mut entries[..2 * n * n + n], &mut reals[..3 * n]);
    let ((a, rest), (d, more)) = (entries.split_at_mut(n * n), reals.split_at_mut(n));
    let ((z, phases), (e, tau)) = (rest.split_at_mut(n * n), more.split_at_mut(n));
    (Lanewise { simd, order: n, a, d, e, tau, phases }, z)
}

/// The lanes that wait for Jacobi's method.
#[derive(Clone, Copy)]
struct Graded<R: Real, S: Simd> {
    chosen: Mask<R, S>,
    /// The factors of their eigenvalues, whose product may be out of range.
    shrink: Lanes<R, S>,
    unscale: Option<Lanes<R, S>>,
}
