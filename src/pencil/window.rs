//! A diagonal block of a large pencil, copied out to be worked on in the cache.

use std::ops::Range;

use super::kernels::Pencil;
use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::simd::padded;

/// A bulge reaches the third subdiagonal. Below that, the storage holds zeros between uses.
const DEPTH: usize = 3;

/// Storage for an interleaved copy of a block, and for its Q and Z.
pub struct Window<'a, R: Real> {
    storage: Pencil<'a, R>,
    /// For a product with Q or Z.
    scratch: VectorMut<'a, R>,
}

impl<'a, R: Real> Window<'a, R> {
    /// For blocks of up to `order`, and of up to `collected` if their Q and Z are formed.
    pub fn new(
        pencil: &Pencil<R>,
        order: usize,
        collected: usize,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let rows = padded::<R>(collected);
        let storage = Pencil {
            q: ws.matrix(rows, collected)?,
            z: ws.matrix(rows, collected)?,
            ..Pencil::interleaved(order.max(collected), ws)?
        };
        let scratch = ws.vector(rows * padded::<R>(pencil.order().max(pencil.z.rows())))?;
        Ok(Self { storage, scratch })
    }

    /// A copy of a block, whose transformations the caller takes to the rest of the pencil.
    pub fn open(&self, pencil: &Pencil<R>, block: Range<usize>) -> Pencil<'a, R> {
        let end = self.storage.order();
        let copy = self.storage.block(end - block.len()..end);
        copy.copy_from(&pencil.block(block), [R::ONE; 2], DEPTH);
        copy
    }

    /// The same with Q = Z = I.
    pub fn open_collecting(&self, pencil: &Pencil<R>, block: Range<usize>) -> Pencil<'a, R> {
        let [q, z] = [self.storage.q, self.storage.z].map(|product| {
            let product = product.block(..padded::<R>(block.len()), ..block.len());
            product.set_identity();
            product
        });
        Pencil { q, z, ..self.open(pencil, block) }
    }

    /// Puts a copy back, and multiplies the rest of the pencil by the Q and Z that it has, if any.
    pub fn close(&self, copy: &Pencil<R>, pencil: &Pencil<R>, block: Range<usize>, ws: &Workspace) {
        let order = block.len();
        pencil.block(block.clone()).copy_from(copy, [R::ONE; 2], DEPTH);
        if !copy.q.is_empty() {
            for beside in [pencil.a, pencil.b].map(|m| m.block(block.clone(), block.end..)) {
                let product = self.scratch_like(beside);
                gemm(product, Update::Set, adjoint(copy.q.block(..order, ..)), beside, ws);
                copy_matrix(beside, product.read());
            }
        }
        if !copy.z.is_empty() {
            let [a, b] = [pencil.a, pencil.b].map(|m| m.block(..block.start, ..));
            for above in [a, b, pencil.z].map(|m| m.block(.., block.clone())) {
                let product = self.scratch_like(above);
                gemm(product, Update::Set, above, copy.z.block(..order, ..), ws);
                copy_matrix(above, product.read());
            }
        }
    }

    fn scratch_like(&self, m: MatrixMut<R>) -> MatrixMut<'a, R> {
        let whole = self.scratch.as_matrix(padded::<R>(m.rows()), m.cols());
        whole.block(..m.rows(), ..)
    }
}
