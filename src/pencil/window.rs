//! A diagonal block of a large pencil, copied out to be worked on in the cache.

use std::ops::Range;

use super::kernels::Pencil;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::simd::padded;

/// A bulge reaches the third subdiagonal. Below that, the storage holds zeros between uses.
const DEPTH: usize = 3;

/// Storage for an interleaved copy of a block, and for its Q and Z.
pub struct Window<'a, T: Scalar> {
    storage: Pencil<'a, T>,
    /// For a product with Q or Z.
    scratch: VectorMut<'a, T>,
}

impl<'a, T: Scalar> Window<'a, T> {
    /// For blocks of up to `order`, and of up to `collected` if their Q and Z are formed.
    pub fn new(
        pencil: &Pencil<T>,
        order: usize,
        collected: usize,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let rows = padded::<T>(collected);
        let storage = Pencil {
            q: ws.matrix(rows, collected)?,
            z: ws.matrix(rows, collected)?,
            ..Pencil::interleaved(order.max(collected), ws)?
        };
        let scratch = ws.vector(rows * padded::<T>(pencil.order()))?;
        Ok(Self { storage, scratch })
    }

    /// A copy of a block, whose transformations the caller takes to the rest of the pencil.
    pub fn open(&self, pencil: &Pencil<T>, block: Range<usize>) -> Pencil<'a, T> {
        let end = self.storage.order();
        let copy = self.storage.block(end - block.len()..end);
        copy.copy_from(&pencil.block(block), [T::Real::ONE; 2], DEPTH);
        copy
    }

    /// The same with Q = Z = I.
    pub fn open_collecting(&self, pencil: &Pencil<T>, block: Range<usize>) -> Pencil<'a, T> {
        let [q, z] = [self.storage.q, self.storage.z].map(|product| {
            let product = product.block(..padded::<T>(block.len()), ..block.len());
            product.set_identity();
            product
        });
        Pencil { q, z, is_whole: true, ..self.open(pencil, block) }
    }

    /// Puts a copy back, and multiplies the rest of the pencil by the Q and Z that it has, if any.
    pub fn close(&self, copy: &Pencil<T>, pencil: &Pencil<T>, block: Range<usize>, ws: &Workspace) {
        let order = block.len();
        pencil.block(block.clone()).copy_from(copy, [T::Real::ONE; 2], DEPTH);
        let multiply = |m: MatrixMut<T>, factor: MatrixMut<T>| {
            let product = self.scratch_like(m);
            gemm(product, Update::Set, m, factor.block(..order, ..), ws);
            copy_matrix(m, product.read());
        };
        if !copy.q.is_empty() {
            for beside in [pencil.a, pencil.b].map(|m| m.block(block.clone(), block.end..)) {
                let product = self.scratch_like(beside);
                gemm(product, Update::Set, copy.q.block(..order, ..).transposed(), beside, ws);
                copy_matrix(beside, product.read());
            }
            multiply(pencil.q.block(.., block.clone()), copy.q);
        }
        if !copy.z.is_empty() {
            let [a, b] = [pencil.a, pencil.b].map(|m| m.block(..block.start, ..));
            for above in [a, b, pencil.z] {
                multiply(above.block(.., block.clone()), copy.z);
            }
        }
    }

    fn scratch_like(&self, m: MatrixMut<T>) -> MatrixMut<'a, T> {
        let whole = self.scratch.as_matrix(padded::<T>(m.rows()), m.cols());
        whole.block(..m.rows(), ..)
    }
}
