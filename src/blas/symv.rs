//! The product of a Hermitian matrix and a vector, reading the upper triangle once (`symv` and
//! `hemv`), perhaps fused with an update of rank two (`syr2` and `her2`).
//!
//! The matrix is cut into square tiles of one register's width. Tiles on the diagonal are held in
//! full and everything is padded with zeros, so no loop has a mask or a remainder.

use std::ops::Range;

use super::gemv::gemv;
use crate::matrix::{Cursor, Matrix, MatrixMut, MatrixView, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Ranges;
use crate::simd::{InstructionSet, Lanes, MAX_LANES, Simd, Span, padded, with_simd};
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
        // As many columns are taken together as leave registers for their sums and factors.
        let most = match (T::IS_COMPLEX, update.is_some()) {
            (true, _) => 2,
            (false, true) => S::REGISTERS / 8,
            (false, false) => S::REGISTERS / 4,
        };
        let (width, RankTwo { u, w }) = (lanes.min(most), update.unwrap_or(RankTwo { u: v, w: v }));
        for step in 0..tiles.len() {
            let j = lanes * if backward { tiles.end - 1 - step } else { tiles.start + step };
            let mut mirrored = [simd.zero::<T>(); MAX_LANES];
            for first in (0..lanes / width).map(|group| group * width) {
                let mut group = Group::new(simd, a.read(), j + first, width, [u, w, v]);
                // SAFETY: all these tiles are within the bounds that were asserted.
                unsafe {
                    for tile in 0..j / lanes {
                        group.add_rows(tile * lanes, update, v, y);
                    }
                    mirrored[first..][..width].copy_from_slice(&group.mirrored[..width]);
                    // The diagonal tile is held in full, and has no mirror image.
                    group.add_rows(j, update, v, y);
                }
            }
            let span = Span::full(simd, j);
            span.store(y, span.load(y) + Lanes::sum_each(mirrored));
        }
    }
}

/// A quarter of the most registers that there are.
const MOST_COLUMNS: usize = 8;

/// Adjacent columns in a pass.
struct Group<T: Scalar, S: Simd> {
    simd: S,
    start: Cursor<T>,
    stride: isize,
    width: usize,
    /// Each column's entries of u, w and v.
    factors: [[Lanes<T, S>; 3]; MOST_COLUMNS],
    /// The terms of each column's product with v.
    mirrored: [Lanes<T, S>; MOST_COLUMNS],
}

impl<T: Scalar, S: Simd> Group<T, S> {
    /// The `width` columns of `a` from `j` on.
    #[inline(always)]
    fn new(simd: S, a: Matrix<T>, j: usize, width: usize, vectors: [Vector<T>; 3]) -> Self {
        let mut factors = [[simd.zero(); 3]; MOST_COLUMNS];
        for (k, factors) in factors[..width].iter_mut().enumerate() {
            for (factor, x) in factors.iter_mut().zip(vectors) {
                *factor = simd.splat(x.get(j + k));
            }
        }
        let mirrored = [simd.zero(); MOST_COLUMNS];
        Self { simd, start: a.cursor(0, j), stride: a.col_stride(), width, factors, mirrored }
    }

    /// Updates a register's worth of rows from `i` on, and adds their terms to y and `mirrored`.
    ///
    /// # Safety
    /// Those rows must be inside the columns and the vectors, which must be contiguous.
    #[inline(always)]
    unsafe fn add_rows(
        &mut self,
        i: usize,
        update: Option<RankTwo<T>>,
        v: Vector<T>,
        y: VectorMut<T>,
    ) {
        let RankTwo { u, w } = update.unwrap_or(RankTwo { u: v, w: v });
        let (simd, y) = (self.simd, y.cursor(0).add(i));
        // SAFETY: the caller's promise.
        unsafe {
            let u_rows = Lanes::load(simd, u.cursor(0).add(i));
            let w_rows = Lanes::load(simd, w.cursor(0).add(i));
            let (v_rows, mut sum) = (Lanes::load(simd, v.cursor(0).add(i)), Lanes::load(simd, y));
            for k in 0..self.width {
                let at = self.start.offset(k as isize * self.stride).add(i);
                let ([u, w, v], mut x) = (self.factors[k], Lanes::load(simd, at));
                if update.is_some() {
                    x = u.conj_neg_mul_add(w_rows, w.conj_neg_mul_add(u_rows, x));
                    x.store(at);
                }
                sum = x.mul_add(v, sum);
                self.mirrored[k] = x.conj_mul_add(v_rows, self.mirrored[k]);
            }
            sum.store(y);
        }
    }
}
