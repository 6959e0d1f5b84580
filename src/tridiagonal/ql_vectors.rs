//! Eigenvectors by QL: the rotations of [`ql`](super::ql) applied to a matrix, 6n³ flops. LAPACK's
//! counterpart is `steqr`.

use super::kernels::rotated::{Carried, Deferred, Rotated, Whole};
use super::kernels::sweeps::Sweeps;
use super::ql::Iteration;
use super::ql_sweep::Convention;
use super::sort::{copy_sorted, sort_pairs};
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::{Signs, Workspace};
use crate::simd::strip::with_strip_height;
use crate::simd::{Simd, padded, with_simd};
use crate::transforms::givens::Rotation;
use crate::tuning::tridiagonal::{MOST_CARRIED, PADDED_UP_TO, UNROLLED_UP_TO};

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
    if (z.rows().max(z.cols()) <= PADDED_UP_TO || z.rows() <= MOST_CARRIED)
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

/// The same without the sorting, for contiguous vectors and a `z` whose columns are whole registers:
/// at most [`PADDED_UP_TO`] columns, or at most [`MOST_CARRIED`] registers.
#[inline(always)]
pub fn rotate_padded<R: Real>(
    d: &VectorMut<R>,
    e: &VectorMut<R>,
    z: &MatrixMut<R>,
    convention: Convention,
) -> Result {
    let n = d.len();
    let (iteration, on) =
        (&mut Iteration::new(n, convention, Signs::selected()), Padded { d, e, z });
    if convention == Convention::Implicit {
        return on.find::<true>(iteration, n);
    }
    let long = n.saturating_sub(UNROLLED_UP_TO);
    if long > 0 {
        on.find::<false>(iteration, long)?;
    }
    on.finish(iteration, long)
}

/// The arguments of [`rotate_padded`]. Rotating as the sweep goes fills the time that it spends
/// waiting for square roots.
struct Padded<'a, R: Real> {
    d: &'a VectorMut<'a, R>,
    e: &'a VectorMut<'a, R>,
    z: &'a MatrixMut<'a, R>,
}

impl<R: Real> Padded<'_, R> {
    /// Finds the first `count` eigenvalues. Each case is a function of its own, with no choice left
    /// in the sweep.
    fn find<const IMPLICIT: bool>(&self, iteration: &mut Iteration<R>, count: usize) -> Result {
        with_simd!(|simd| match self.z.rows() / simd.lanes::<R>() {
            height @ ..=MOST_CARRIED => with_strip_height!(height, MOST_CARRIED, |HEIGHT| {
                simd.vectorize(
                    #[inline(always)]
                    || {
                        let z = &mut Carried::<R, _, HEIGHT>::holding(simd, *self.z, 0);
                        let outcome = self.find_with::<IMPLICIT>(simd, iteration, count, z);
                        z.put_back();
                        outcome
                    },
                )
            }),
            _ => {
                let rotations = &mut [Rotation::IDENTITY; PADDED_UP_TO];
                let z = &mut Deferred::new(simd, *self.z, rotations);
                self.find_with::<IMPLICIT>(simd, iteration, count, z)
            }
        })
    }

    #[inline(always)]
    fn find_with<const IMPLICIT: bool>(
        &self,
        simd: impl Simd,
        iteration: &mut Iteration<R>,
        count: usize,
        z: &mut impl Rotated<R>,
    ) -> Result {
        let (d, e) = (*self.d, *self.e);
        assert!(d.is_contiguous() && e.is_contiguous());
        let convention = if IMPLICIT { Convention::Implicit } else { Convention::Explicit };
        let mut own = iteration.under(convention);
        let outcome = own.find(simd, 0..count, d, e, z);
        *iteration = own;
        outcome
    }

    /// Finds the eigenvalues from `first` on, whose blocks are all short.
    fn finish(&self, iteration: &Iteration<R>, first: usize) -> Result {
        with_simd!(|simd| {
            let (d, e, z) = (*self.d, *self.e, &mut Whole::new(simd, *self.z));
            assert!(d.is_contiguous() && e.is_contiguous());
            iteration.under(Convention::Explicit).finish(simd, first, d, e, z)
        })
    }
}

fn in_batches<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: MatrixMut<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    let (n, mut sweeps) = (d.len(), Sweeps::new(z, ws));
    let outcome = with_simd!(|simd| Iteration::new(n, convention, Signs::selected()).find(
        simd,
        0..n,
        d,
        e,
        &mut sweeps
    ));
    sweeps.flush();
    outcome
}
