//! Takes a symmetric band to tridiagonal form in place, by rotations (Schwarz, 1968). LAPACK's
//! counterpart is `sbtrd`.
//!
//! Each rotation that zeroes an entry creates one more outside the band, which is chased off the
//! end before the next is zeroed. It costs 6n²w flops, in scalar code, and needs no memory.

use super::BandMut;
use crate::matrix::{MatrixMut, Real};
use crate::transforms::givens::Rotation;

/// Leaves the tridiagonal matrix in the first two diagonals, and multiplies `z` by Q.
pub fn reduce<R: Real>(a: BandMut<R>, z: Option<MatrixMut<R>>) {
    for j in 0..a.order() {
        for i in (j + 2..a.reach(j).end).rev() {
            let (mut row, mut column, mut bulge) = (i, j, a.get(i, j));
            a.set(i, j, R::ZERO);
            while bulge != R::ZERO {
                let (rotation, pivot) = Rotation::zeroing(a.get(row - 1, column), bulge);
                a.set(row - 1, column, pivot);
                bulge = rotate(a, rotation, row - 1, column + 1);
                if let Some(z) = z {
                    rotation.apply(z.column(row - 1), z.column(row));
                }
                (row, column) = (row + a.width(), row - 1);
            }
        }
    }
}

/// Rotates rows and columns `p` and `p + 1` from column `first` on, and returns the entry that
/// this creates just below the band in column `p`.
pub fn rotate<R: Real>(a: BandMut<R>, rotation: Rotation<R>, p: usize, first: usize) -> R {
    let q = p + 1;
    for j in first..p {
        let (upper, lower) = rotation.of(a.get(p, j), a.get(q, j));
        a.set(p, j, upper);
        a.set(q, j, lower);
    }
    let left = rotation.of(a.get(p, p), a.get(q, p));
    let right = rotation.of(a.get(q, p), a.get(q, q));
    let (top, bottom) = (rotation.of(left.0, right.0), rotation.of(left.1, right.1));
    a.set(p, p, top.0);
    a.set(q, p, bottom.0);
    a.set(q, q, bottom.1);
    let end = a.reach(p).end;
    for i in q + 1..end {
        let (left, right) = rotation.of(a.get(i, p), a.get(i, q));
        a.set(i, p, left);
        a.set(i, q, right);
    }
    if end == a.order() {
        return R::ZERO;
    }
    let (bulge, edge) = rotation.of(R::ZERO, a.get(end, q));
    a.set(end, q, edge);
    bulge
}
