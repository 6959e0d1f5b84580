//! The QR factorisation of a tall matrix by a binary tree of ranges of rows (Demmel, Grigori,
//! Hoemmen and Langou, 2012; LAPACK's `latsqr` and `orgtsqr`, which use a chain).
//!
//! Each leaf is factored while it is in the cache, so the matrix is read once, in 2mn² operations.
//! A node factors the triangles of its halves, one above the other. Rounding errors then grow with
//! the logarithm of m, where in a chain they grow with m itself.
//!
//! A range's triangle lies in its first n rows. The reflectors that join two triangles are
//! triangular too, and replace the lower one.

use std::ops::Range;

use super::kernels::{Stack, slab_rows};
use crate::blas::vector::{copy_matrix, copy_part, swap};
use crate::matrix::{Matrix, MatrixMut, Part, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::apply_reflections;
use crate::transforms::qr;
use crate::tuning::svd::{SLABS_PER_LEAF, SLABS_UP_TO, leaf_rows};

#[derive(Clone, Copy)]
pub struct Tree<'a, T: Scalar> {
    /// The reflectors, and at last the columns of Q.
    q: MatrixMut<'a, T>,
    wants_q: bool,
    leaves: usize,
    /// A column for each leaf and for each node between two, or one for all if Q is not wanted.
    taus: MatrixMut<'a, T::Real>,
    /// A slab, a leaf or two triangles.
    buffer: MatrixMut<'a, T>,
    /// For each level of nodes, 2n×n entries that its halves are multiplied by.
    levels: MatrixMut<'a, T>,
}

impl<'a, T: Scalar> Tree<'a, T> {
    /// For a factorisation in `q`, which has contiguous columns. Only Q takes memory that grows with m.
    pub fn new(q: MatrixMut<'a, T>, wants_q: bool, ws: &'a Workspace) -> Result<Self> {
        let (m, n, has_slabs) = (q.rows(), q.cols(), q.cols() <= SLABS_UP_TO);
        let leaf = if has_slabs { SLABS_PER_LEAF * slab_rows::<T>() } else { leaf_rows(n) };
        let leaves = m.div_ceil(leaf);
        let leaf_buffer = match has_slabs {
            true => slab_rows::<T>().max(n),
            false if wants_q => m.div_ceil(leaves),
            false => 0,
        };
        let depth = if wants_q { leaves.next_power_of_two().ilog2() as usize } else { 0 };
        let tau_columns = if wants_q { 2 * leaves - 1 } else { 1 };
        Ok(Self {
            q,
            wants_q,
            leaves,
            taus: ws.vector(n * tau_columns)?.as_matrix(n, tau_columns),
            buffer: ws.matrix(leaf_buffer.max(if leaves > 1 { 2 * n } else { 0 }), n)?,
            levels: ws.matrix(2 * n, n * depth)?,
        })
    }

    /// Factors `factor`·A = Q·R, and replaces B by Q*·B. A may be `q`, and `r` is zero on entry.
    pub fn factor(
        self,
        factor: T::Real,
        a: Matrix<T>,
        b: MatrixMut<T>,
        r: MatrixMut<T>,
        ws: &Workspace,
    ) {
        let leaf = |k: usize| self.factor_leaf(k, factor, a, b, r, ws);
        self.factor_range(0..self.leaves, &leaf, b, ws);
        copy_upper(r, self.triangle(0));
    }

    /// `q` ← Q times the n×n `top` over zeros, and `other` ← Q·`other`. `top` is destroyed.
    pub fn expand(self, top: MatrixMut<T>, other: MatrixMut<T>, ws: &Workspace) {
        self.expand_range(0..self.leaves, 0, top, other, ws);
    }

    fn factor_range(
        self,
        leaves: Range<usize>,
        factor_leaf: &dyn Fn(usize),
        b: MatrixMut<T>,
        ws: &Workspace,
    ) {
        if leaves.len() == 1 {
            return factor_leaf(leaves.start);
        }
        let (upper, lower) = (leaves.start, leaves.start.midpoint(leaves.end));
        self.factor_range(upper..lower, factor_leaf, b, ws);
        self.factor_range(lower..leaves.end, factor_leaf, b, ws);
        let (n, pair) = (self.q.cols(), self.stack(upper, lower));
        self.swap_below_triangle(b, upper, lower);
        let b = b.block(self.first_row(upper).., ..).block(..2 * n, ..);
        qr::factor(pair, Some(self.tau(2 * lower - 1)), Some(b), ws);
        copy_upper(self.triangle(upper), pair.block(..n, ..));
        copy_upper(self.triangle(lower), pair.block(n.., ..));
    }

    /// `triangle` is scratch, and its strict lower triangle is not touched.
    fn factor_leaf(
        self,
        k: usize,
        factor: T::Real,
        a: Matrix<T>,
        b: MatrixMut<T>,
        triangle: MatrixMut<T>,
        ws: &Workspace,
    ) {
        let (head, slabs) = self.cut_leaf(k);
        let (q_head, b_head) = (self.q.block(head.clone(), ..), b.block(head.clone(), ..));
        copy_part(q_head, factor, a.block(head, ..), Part::Full);
        qr::factor(q_head, Some(self.tau(2 * k)), Some(b_head), ws);
        copy_upper(triangle, self.triangle(k));
        for rows in slabs {
            let slab = self.buffer.block(..rows.len(), ..);
            let next = a.block(rows.end..a.rows().min(rows.end + rows.len()), ..);
            copy_part(slab, factor, a.block(rows.clone(), ..), Part::Full);
            let sides = Stack { top: b_head, slab: b.block(rows.clone(), ..) };
            Stack { top: triangle, slab }.factor(sides, next);
            if self.wants_q {
                copy_matrix(self.q.block(rows, ..), slab.read());
            }
        }
        copy_upper(self.triangle(k), triangle);
    }

    fn expand_range(
        self,
        leaves: Range<usize>,
        level: usize,
        top: MatrixMut<T>,
        other: MatrixMut<T>,
        ws: &Workspace,
    ) {
        if leaves.len() == 1 {
            return self.expand_leaf(leaves.start, top, other, ws);
        }
        let (upper, lower) = (leaves.start, leaves.start.midpoint(leaves.end));
        let (n, pair) = (self.q.cols(), self.stack(upper, lower));
        let halves = self.levels.block(.., level * n..(level + 1) * n);
        let beside = other.block(self.first_row(upper).., ..).block(..2 * n, ..);
        multiply(pair, self.tau(2 * lower - 1), top, halves, beside, ws);
        self.swap_below_triangle(other, upper, lower);
        self.expand_range(upper..lower, level + 1, halves.block(..n, ..), other, ws);
        self.expand_range(lower..leaves.end, level + 1, halves.block(n.., ..), other, ws);
    }

    fn expand_leaf(self, k: usize, top: MatrixMut<T>, other: MatrixMut<T>, ws: &Workspace) {
        let (head, slabs) = self.cut_leaf(k);
        let (q_head, beside) = (self.q.block(head.clone(), ..), other.block(head, ..));
        for rows in slabs.rev() {
            let (slab, vectors) =
                (self.buffer.block(..rows.len(), ..), self.q.block(rows.clone(), ..));
            slab.fill(T::ZERO);
            Stack { top, slab }.multiply(vectors.read());
            if !other.is_empty() {
                Stack { top: beside, slab: other.block(rows, ..) }.multiply(vectors.read());
            }
            copy_matrix(vectors, slab.read());
        }
        let product = self.buffer.block(..q_head.rows(), ..);
        multiply(q_head, self.tau(2 * k), top, product, beside, ws);
        copy_matrix(q_head, product.read());
    }

    fn first_row(self, leaf: usize) -> usize {
        leaf * (self.q.rows() / self.leaves) + leaf.min(self.q.rows() % self.leaves)
    }

    /// The rows of a leaf that make its first triangle, and the slabs that join it one by one.
    fn cut_leaf(self, k: usize) -> (Range<usize>, impl DoubleEndedIterator<Item = Range<usize>>) {
        let (start, end, n) = (self.first_row(k), self.first_row(k + 1), self.q.cols());
        let (middle, height) = (if n <= SLABS_UP_TO { start + n } else { end }, slab_rows::<T>());
        (start..middle, (middle..end).step_by(height).map(move |i| i..end.min(i + height)))
    }

    fn triangle(self, leaf: usize) -> MatrixMut<'a, T> {
        self.q.block(self.first_row(leaf).., ..).block(..self.q.cols(), ..)
    }

    fn tau(self, index: usize) -> VectorMut<'a, T::Real> {
        self.taus.column(if self.wants_q { index } else { 0 })
    }

    /// A copy of the triangles of two leaves, one above the other.
    fn stack(self, upper: usize, lower: usize) -> MatrixMut<'a, T> {
        let n = self.q.cols();
        let pair = self.buffer.block(..2 * n, ..);
        pair.fill(T::ZERO);
        copy_upper(pair.block(..n, ..), self.triangle(upper));
        copy_upper(pair.block(n.., ..), self.triangle(lower));
        pair
    }

    /// Swaps the rows of C at the lower triangle with those just below the upper one. That is part
    /// of Q, and lets a node's reflectors act on consecutive rows.
    fn swap_below_triangle(self, c: MatrixMut<T>, upper: usize, lower: usize) {
        let (n, i, k) = (self.q.cols(), self.first_row(upper), self.first_row(lower));
        for column in (0..c.cols()).map(|j| c.column(j)) {
            swap(column.part(i + n..i + 2 * n), column.part(k..k + n));
        }
    }
}

fn copy_upper<T: Scalar>(to: MatrixMut<T>, from: MatrixMut<T>) {
    copy_part(to, T::Real::ONE, from.read(), Part::Upper);
}

/// For the Q of these reflectors, `product` ← Q times `top` over zeros, and `other` ← Q·`other`.
fn multiply<T: Scalar>(
    vectors: MatrixMut<T>,
    tau: VectorMut<T::Real>,
    top: MatrixMut<T>,
    product: MatrixMut<T>,
    other: MatrixMut<T>,
    ws: &Workspace,
) {
    let n = top.rows();
    copy_matrix(product.block(..n, ..), top.read());
    product.block(n.., ..).fill(T::ZERO);
    for c in [product, other] {
        apply_reflections(c, n, |k| qr::reflections(vectors.read(), tau.read(), k), ws);
    }
}
