//! Stacks of real symmetric or complex Hermitian matrices.
//!
//! An upper triangle is the lower one of the transpose, which is the conjugate and has the conjugate
//! vectors.

use super::tasks::share;
use super::{BatchResult, Report};
use crate::matrix::{MatrixMut, Real, Result, Scalar, Stack, StackMut};
use crate::runtime::Workspace;
use crate::symmetric::driver::batch::{self, Batch};

/// `z` may be `a`.
pub fn solve_all<T: Scalar>(
    a: Stack<T>,
    upper: bool,
    w: StackMut<T::Real>,
    z: Option<StackMut<T>>,
    report: Report,
    ws: &Workspace,
) -> BatchResult {
    if a.rows() == 0 {
        return Ok(());
    }
    let stacks = (if upper { a.transposed() } else { a }, w, z, None::<StackMut<T>>);
    share(stacks, report, ws, |(a, w, z, _), fail, ws| {
        let mut is_whole = true;
        let mut solve_alone = |k: usize, ws: &Workspace| {
            if let Err(error) = solve_one(a, false, w, z, k, ws) {
                is_whole = false;
                fail(k, error);
            }
        };
        Batch { a, w, z }.solve(&mut solve_alone, ws);
        if let Some(z) = z.filter(|_| T::IS_COMPLEX && upper) {
            let is_solved = |&k: &usize| is_whole || w.matrix(k).get(0, 0) <= T::Real::INFINITY;
            (0..z.count()).filter(is_solved).for_each(|k| conjugate(z.matrix(k)));
        }
    })
}

/// Matrix `k` alone.
#[inline(always)]
pub fn solve_one<T: Scalar>(
    a: Stack<T>,
    upper: bool,
    w: StackMut<T::Real>,
    z: Option<StackMut<T>>,
    k: usize,
    ws: &Workspace,
) -> Result {
    let a = if upper { a.matrix(k).transposed() } else { a.matrix(k) };
    let (w, z) = (w.matrix(k).column(0), z.map(|z| z.matrix(k)));
    if let Err(error) = batch::solve_one(a, w, z, ws) {
        w.fill(T::Real::NAN);
        return Err(error);
    }
    z.filter(|_| T::IS_COMPLEX && upper).into_iter().for_each(conjugate);
    Ok(())
}

fn conjugate<T: Scalar>(z: MatrixMut<T>) {
    let z = if z.row_stride().abs() <= z.col_stride().abs() { z } else { z.transposed() };
    z.fill_with(|i, j| z.get(i, j).conjugate());
}
