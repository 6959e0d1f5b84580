//! Eigenvectors by QL: the rotations of [`ql`](super::ql) applied to a matrix, 6n³ flops.

use super::ql::{Convention, Iteration};
use super::short::LONGEST;
use super::sort::{copy_sorted, sort_pairs};
use crate::kernels::Workspace;
use crate::kernels::strip::with_strip_height;
use crate::kernels::sweeps::{Carried, Sweeps, Whole};
use crate::kernels::vector::copy_matrix;
use crate::matrix::simd::{Simd, padded, with_simd};
use crate::matrix::{MatrixMut, Real, Result, VectorMut};

/// Up to this many rows the matrix stays so near in the cache that batches of rotations gain nothing.
const PADDED_UP_TO: usize = 96;
/// The most registers of a column that a sweep carries along.
const MOST_CARRIED: usize = 4;

/// Overwrites `d` with the ascending eigenvalues of a matrix whose largest entry is near 1, and
/// multiplies `z`, which has any number of rows, by the eigenvectors. It needs no memory.
pub fn eigenpairs<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: MatrixMut<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    if z.rows() <= PADDED_UP_TO
        && d.is_contiguous()
        && e.is_contiguous()
        && let Ok(padded) = ws.matrix(padded::<R>(z.rows().max(1)), z.cols())
    {
        copy_matrix(padded.block(..z.rows(), ..), z.read());
        let outcome = rotate_padded(&d, &e, &padded, convention);
        copy_sorted(&d, &z, &padded, outcome.is_ok());
        return outcome;
    }
    in_batches(d, e, z, convention, ws)?;
    sort_pairs(d, z);
    Ok(())
}

/// The same without the sorting, for contiguous vectors and a `z` whose columns are whole registers.
#[inline(always)]
pub fn rotate_padded<R: Real>(
    d: &VectorMut<R>,
    e: &VectorMut<R>,
    z: &MatrixMut<R>,
    convention: Convention,
) -> Result {
    let n = d.len();
    let iteration = &mut Iteration::new(n, convention);
    if convention == Convention::Implicit {
        return carrying::<R, true>(iteration, n, d, e, z);
    }
    let long = n.saturating_sub(LONGEST);
    if long > 0 {
        carrying::<R, false>(iteration, long, d, e, z)?;
    }
    finish_short(iteration, long, d, e, z)
}

/// Finds the first `count` eigenvalues. Rotating as the sweep goes fills the time that it spends
/// waiting for square roots.
fn carrying<R: Real, const IMPLICIT: bool>(
    iteration: &mut Iteration<R>,
    count: usize,
    d: &VectorMut<R>,
    e: &VectorMut<R>,
    z: &MatrixMut<R>,
) -> Result {
    with_simd!(|simd| of_each_height::<R, _, IMPLICIT>(simd, iteration, count, d, e, z))
}

/// A function of its own for each case, with no choice left in the sweep.
#[inline(always)]
fn of_each_height<R: Real, S: Simd, const IMPLICIT: bool>(
    simd: S,
    iteration: &mut Iteration<R>,
    count: usize,
    d: &VectorMut<R>,
    e: &VectorMut<R>,
    z: &MatrixMut<R>,
) -> Result {
    let convention = if IMPLICIT { Convention::Implicit } else { Convention::Explicit };
    if z.rows() > MOST_CARRIED * simd.lanes::<R>() {
        assert!(d.is_contiguous() && e.is_contiguous() && z.has_contiguous_columns());
        let mut own = iteration.under(convention);
        let outcome = own.find(simd, 0..count, *d, *e, &mut Whole { simd, z: *z });
        *iteration = own;
        return outcome;
    }
    with_strip_height!(z.rows() / simd.lanes::<R>(), MOST_CARRIED, |HEIGHT| simd.vectorize(
        #[inline(always)]
        || {
            assert!(d.is_contiguous() && e.is_contiguous());
            let convention = if IMPLICIT { Convention::Implicit } else { Convention::Explicit };
            let mut own = iteration.under(convention);
            let mut carried = Carried::<R, S, HEIGHT>::holding(simd, *z, 0);
            let outcome = own.find(simd, 0..count, *d, *e, &mut carried);
            carried.put_back();
            *iteration = own;
            outcome
        }
    ))
}

/// Finds the eigenvalues from `first` on, whose blocks are all short.
fn finish_short<R: Real>(
    iteration: &Iteration<R>,
    first: usize,
    d: &VectorMut<R>,
    e: &VectorMut<R>,
    z: &MatrixMut<R>,
) -> Result {
    with_simd!(|simd| {
        let (d, e, z) = (*d, *e, *z);
        assert!(d.is_contiguous() && e.is_contiguous() && z.has_contiguous_columns());
        iteration.under(Convention::Explicit).finish(simd, first, d, e, &mut Whole { simd, z })
    })
}

fn in_batches<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: MatrixMut<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    let (n, mut sweeps) = (d.len(), Sweeps::new(z, ws));
    let outcome =
        with_simd!(|simd| { Iteration::new(n, convention).find(simd, 0..n, d, e, &mut sweeps) });
    sweeps.flush();
    outcome
}
