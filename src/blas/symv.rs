//! The product of a Hermitian matrix and a vector, reading the upper triangle once (`symv` and
//! `hemv`), perhaps fused with an update of rank two (`syr2` and `her2`).
//!
//! The matrix is cut into square tiles of one register's width. Tiles on the diagonal are held in
//! full and everything is padded with zeros, so no loop has a mask or a remainder.

use std::ops::Range;

use super::gemv::gemv;
use crate::matrix::{Matrix, MatrixMut, MatrixView, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Ranges;
use crate::simd::{InstructionSet, Lanes, MAX_LANES, Simd, padded, with_simd};
use crate::tuning::blas::SYMV_TASK_ORDER;

/// The most parts that a product is cut into for threads.
pub const MAX_PARTS: usize = 16;

/// A Hermitian matrix in its upper triangle and its diagonal tiles.
#[derive(Clone, Copy)]
pub struct Tiled<'a, T: Scalar, const WRITABLE: bool = true> {
    /// Square, of an order that is a multiple of the tile's.
    pub entries: MatrixView<'a, T, WRITABLE>,
}

/// The update A ← A − u·w* − w·u*.
#[derive(Clone, Copy)]
pub struct RankTwo<'a, T: Scalar> {
    pub u: Vector<'a, T>,
    pub w: Vector<'a, T>,
}

impl<'a, T: Scalar> Tiled<'a, T> {
    pub fn zeros(order: usize, ws: &'a Workspace) -> Result<Self> {
        let entries = ws.matrix(padded::<T>(order), padded::<T>(order))?;
        Ok(Self { entries })
    }

    /// Fills the lower halves of the diagonal tiles from the upper, in the leading `order` rows.
    #[inline(always)]
    pub fn mirror<S: Simd>(self, simd: S, order: usize) {
        let lanes = simd.lanes::<T>();
        for j in 0..order {
            for i in j - j % lanes..j {
                self.entries.set(j, i, self.entries.get(i, j).conjugate());
            }
        }
    }

    /// y ← A·v for the leading block whose order is the length of y and v, a whole number of tiles.
    ///
    /// `partial` has a column for each part. Reading `backward` every other time finds the end of
    /// the matrix still in the cache.
    pub fn multiply(
        self,
        y: VectorMut<T>,
        v: Vector<T>,
        backward: bool,
        partial: MatrixMut<T>,
        ws: &Workspace,
    ) {
        let (order, lanes) = (v.len(), InstructionSet::selected().lanes::<T>());
        let parts = 1 << ((order / SYMV_TASK_ORDER).pow(2) / 2).clamp(1, MAX_PARTS).ilog2();
        let run = |entries: Matrix<T>, sums: VectorMut<T>, v: Vector<T>, tiles: Range<usize>| {
            sums.fill(T::ZERO);
            with_simd!(|simd| Tiled { entries }.pass(simd, tiles, backward, None, v, sums));
        };
        if parts == 1 {
            return run(self.entries.read(), y, v, 0..order / lanes);
        }
        // Parts of equal area.
        let edge = |part: usize| ((order / lanes).pow(2) * part / parts).isqrt();
        let part = |k: usize| if backward { parts - 1 - k } else { k };
        let partial = partial.block(..order, ..parts);
        let sums = Ranges::new(partial, |k| part(k)..part(k) + 1);
        let work = if T::IS_COMPLEX { 6 } else { 2 } * order * order;
        ws.split(parts, sums, (self.entries.read(), v), work, |k, sums, (a, v), _| {
            run(a, sums.column(0), v, edge(part(k))..edge(part(k) + 1));
        });
        y.fill(T::ZERO);
        gemv(y, T::ONE, partial.read(), Vector::from_slice(&[T::ONE; MAX_PARTS][..parts]));
    }
}

impl<T: Scalar, const WRITABLE: bool> Tiled<'_, T, WRITABLE> {
    /// Applies the update, if any, to these columns of tiles, and adds their share of A·v to y.
    #[inline(always)]
    pub fn pass<S: Simd>(
        self,
        simd: S,
        tiles: Range<usize>,
        backward: bool,
        update: Option<RankTwo<T>>,
        v: Vector<T>,
        y: VectorMut<T>,
    ) {
        let (a, lanes) = (self.entries, simd.lanes::<T>());
        assert!(WRITABLE || update.is_none());
        let covers = |x: Vector<T>| x.is_contiguous() && tiles.end <= x.len() / lanes;
        assert!(a.has_contiguous_columns() && tiles.end <= a.rows().min(a.cols()) / lanes);
        assert!(
            covers(v) && covers(y.read()) && update.is_none_or(|by| covers(by.u) && covers(by.w))
        );
        for step in 0..tiles.len() {
            let j = lanes * if backward { tiles.end - 1 - step } else { tiles.start + step };
            let mut mirrored = [simd.zero::<T>(); MAX_LANES];
            // SAFETY: all these tiles are within the bounds that were asserted.
            unsafe {
                let at = |i: usize| y.cursor(0).add(i);
                for i in (0..j).step_by(lanes) {
                    let sum = self.tile(simd, (i, j), update, v, Some(&mut mirrored));
                    (Lanes::load(simd, at(i)) + sum).store(at(i));
                }
                let mut sum = self.tile(simd, (j, j), update, v, None);
                if j > 0 {
                    sum = sum + Lanes::sum_each(mirrored);
                }
                (Lanes::load(simd, at(j)) + sum).store(at(j));
            }
        }
    }

    /// Updates the tile at (i, j) and returns its product with v. Each register of `mirrored` gains
    /// the terms of one entry of its adjoint's product.
    ///
    /// # Safety
    /// The tile must be inside the matrix and the vectors, which must be contiguous.
    #[inline(always)]
    unsafe fn tile<S: Simd>(
        self,
        simd: S,
        (i, j): (usize, usize),
        update: Option<RankTwo<T>>,
        v: Vector<T>,
        mut mirrored: Option<&mut [Lanes<T, S>; MAX_LANES]>,
    ) -> Lanes<T, S> {
        let RankTwo { u, w } = update.unwrap_or(RankTwo { u: v, w: v });
        let (u, w, v) = (u.cursor(0), w.cursor(0), v.cursor(0));
        let mut sums = [simd.zero::<T>(); 2];
        // SAFETY: the caller's promise.
        unsafe {
            let (u_rows, w_rows) = (Lanes::load(simd, u.add(i)), Lanes::load(simd, w.add(i)));
            let v_rows = Lanes::load(simd, v.add(i));
            for k in 0..simd.lanes::<T>() {
                let at = self.entries.cursor(0, j + k).add(i);
                let mut x = Lanes::load(simd, at);
                if update.is_some() {
                    x = simd.splat(w.add(j + k).read()).conj_neg_mul_add(u_rows, x);
                    x = simd.splat(u.add(j + k).read()).conj_neg_mul_add(w_rows, x);
                    x.store(at);
                }
                sums[k % 2] = x.mul_add(simd.splat(v.add(j + k).read()), sums[k % 2]);
                if let Some(mirrored) = &mut mirrored {
                    mirrored[k] = x.conj_mul_add(v_rows, mirrored[k]);
                }
            }
        }
        sums[0] + sums[1]
    }
}
