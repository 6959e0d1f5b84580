//! Eigenvectors by QL: the rotations of [`ql`](super::ql) applied to a matrix, 6n³ flops.

use super::ql::{Convention, iterate};
use super::sort::{copy_sorted, sort_pairs};
use crate::kernels::sweeps::{Carried, Sweeps};
use crate::kernels::vector::copy_matrix;
use crate::kernels::{SMALL_ORDER, Workspace};
use crate::matrix::simd::{InstructionSet, Lanes, Simd, with_height, with_simd};
use crate::matrix::{MatrixMut, Real, Result, VectorMut};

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
    let lanes = InstructionSet::selected().lanes::<R>();
    let height = z.rows().div_ceil(lanes);
    let padded = (z.rows() <= SMALL_ORDER
        && height <= MOST_REGISTERS
        && d.is_contiguous()
        && e.is_contiguous())
    .then(|| ws.matrix(padded_height(height) * lanes, z.cols()));
    if let Some(Ok(padded)) = padded {
        let copy = padded.block(..z.rows(), ..);
        copy_matrix(copy, z.read());
        let outcome = with_simd!(|simd| in_registers(simd, d, e, padded, convention));
        if outcome.is_ok() && copy_sorted(d, z, copy.read()) {
            return outcome;
        }
        copy_matrix(z, copy.read());
        return outcome.map(|()| sort_pairs(d, z));
    }
    in_batches(d, e, z, convention, ws)?;
    sort_pairs(d, z);
    Ok(())
}

/// The tallest column that is held in registers.
const MOST_REGISTERS: usize = 8;

fn padded_height(registers: usize) -> usize {
    if registers <= 4 { registers.max(1) } else { registers.next_multiple_of(2) }
}

/// Rotating as the sweep goes fills the time that it spends waiting for square roots.
#[inline(always)]
fn in_registers<R: Real, S: Simd>(
    simd: S,
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: MatrixMut<R>,
    convention: Convention,
) -> Result {
    with_height!(z.rows() / simd.lanes::<R>(), [1, 2, 3, 4, 6], 8, |HEIGHT| {
        // Heights beyond the small order are never compiled.
        if const { (HEIGHT - 1) * Lanes::<R, S>::COUNT >= SMALL_ORDER } {
            unreachable!();
        }
        match convention {
            Convention::Explicit => of_height::<R, S, HEIGHT, false>(simd, d, e, z),
            Convention::Implicit => of_height::<R, S, HEIGHT, true>(simd, d, e, z),
        }
    })
}

/// A function of its own for each case, with no choice left in the sweep.
#[inline(always)]
fn of_height<R: Real, S: Simd, const HEIGHT: usize, const IMPLICIT: bool>(
    simd: S,
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: MatrixMut<R>,
) -> Result {
    simd.vectorize(
        #[inline(always)]
        || {
            assert!(d.is_contiguous() && e.is_contiguous());
            let convention = if IMPLICIT { Convention::Implicit } else { Convention::Explicit };
            let mut carried = Carried::<R, S, HEIGHT>::new(simd, z);
            let outcome = iterate(
                simd,
                d,
                e,
                convention,
                #[inline(always)]
                |i, rotation| carried.rotate(i, rotation),
            );
            carried.put_back();
            outcome
        },
    )
}

fn in_batches<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: MatrixMut<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    let mut sweeps = Sweeps::new(z, ws);
    let outcome = with_simd!(|simd| iterate(
        simd,
        d,
        e,
        convention,
        #[inline(always)]
        |i, rotation| sweeps.push(i, rotation)
    ));
    sweeps.flush();
    outcome
}
