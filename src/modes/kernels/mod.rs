//! The loops over all rows.
//!
//! A block of vectors is stored row by row, so each entry of a band meets a whole register of them.
//! The loops are over arrays of fixed length, which the compiler vectorises for each instruction set.

pub mod band_product;
pub mod block;
mod memory;
pub mod triangular;

pub use memory::{Diagonal, as_diagonals, zero_rows, zeros};

use crate::simd::Simd;
use crate::tuning::modes::BLOCK;

/// One row of a block of vectors.
pub type Row = [f64; BLOCK];

/// `addend` + `factor`·`x`.
#[inline(always)]
fn mul_add<S: Simd>(simd: S, factor: f64, x: Row, mut addend: Row) -> Row {
    for k in 0..BLOCK {
        addend[k] = simd.mul_add(factor, x[k], addend[k]);
    }
    addend
}

#[inline(always)]
pub fn scaled(x: Row, factor: f64) -> Row {
    entrywise(x, [factor; BLOCK], |x, y| x * y)
}

/// `operation` on each pair of entries.
#[inline(always)]
pub fn entrywise(mut x: Row, y: Row, operation: impl Fn(f64, f64) -> f64) -> Row {
    for k in 0..BLOCK {
        x[k] = operation(x[k], y[k]);
    }
    x
}
