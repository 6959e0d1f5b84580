//! A working matrix whose columns are whole registers.
//!
//! No loop over it has a remainder, and every load matches an earlier store and is forwarded from it,
//! which masked and shifted accesses are not.

use std::ops::Range;

use super::vector::copy_matrix;
use crate::matrix::{Matrix, MatrixMut, Result, Scalar};
use crate::runtime::Workspace;
use crate::simd::{Simd, padded};

/// A matrix with zeros below its last row, to the end of a register.
#[derive(Clone, Copy)]
pub struct Padded<'a, T: Scalar> {
    entries: MatrixMut<'a, T>,
    rows: usize,
}

impl<'a, T: Scalar> Padded<'a, T> {
    /// A matrix of zeros. It takes no memory if it has no rows.
    #[inline]
    pub fn new(rows: usize, cols: usize, ws: &'a Workspace) -> Result<Self> {
        Ok(Self { entries: ws.matrix(padded::<T>(rows), cols)?, rows })
    }

    #[inline]
    pub fn copy_of(a: Matrix<T>, ws: &'a Workspace) -> Result<Self> {
        Self::new(a.rows(), a.cols(), ws).inspect(|copy| copy_matrix(copy.view(), a))
    }

    /// The matrix without its padding.
    #[inline(always)]
    pub fn view(self) -> MatrixMut<'a, T> {
        self.entries.block(..self.rows, ..)
    }

    /// The matrix with it. Its columns are contiguous.
    #[inline(always)]
    pub fn entries(self) -> MatrixMut<'a, T> {
        self.entries
    }

    /// Some of the columns.
    #[inline(always)]
    pub fn columns(self, cols: Range<usize>) -> Self {
        Self { entries: self.entries.block(.., cols), ..self }
    }

    /// Registers in a column.
    #[inline(always)]
    pub fn height<S: Simd>(self, simd: S) -> usize {
        self.rows.div_ceil(simd.lanes::<T>())
    }
}
