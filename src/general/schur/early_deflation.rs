//! Aggressive early deflation (Braman, Byers and Mathias, 2002, part II; LAPACK's `laqr3`).
//!
//! A window at the end of the unreduced block is brought to Schur form, which turns the subdiagonal
//! entry beside it into a column, the spike. An eigenvalue whose entry of the spike is
//! negligible has converged, long before any subdiagonal entry shows it. The others make good shifts.

use std::ops::Range;

use super::block::{Block, block_before, split, widened};
use super::nonnormality::has_decaying_vectors;
use super::swap::swap_blocks;
use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::vector::{copy, copy_matrix, copy_part};
use crate::general::kernels::schur::Similarity;
use crate::matrix::{Complex, Error, MatrixMut, Part, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::householder::{Reflection, reflect_columns, reflect_rows};
use crate::tuning::general::{DEFLATION_MISSES, ROWS_PER_MISS};

/// What brings the given rows of a window, whose largest entry is about the given size, to Schur
/// form.
type Iteration<T, R> =
    fn(Similarity<T>, Range<usize>, R, VectorMut<Complex<R>>, &Workspace) -> Result;

/// The memory for a window.
#[derive(Clone, Copy)]
pub struct Window<'a, T: Scalar> {
    iterate: Iteration<T, T::Real>,
    /// Whether the matrix may have digits that a window would cost.
    is_wary: bool,
    /// How many rounding errors of its eigenvalue an entry of the spike may be, and count as zero.
    allowance: T::Real,
    form: MatrixMut<'a, T>,
    vectors: MatrixMut<'a, T>,
    spike: VectorMut<'a, T>,
    /// Scratch for a product of the vectors with the rest of H or Z.
    product: VectorMut<'a, T>,
}

impl<'a, T: Scalar> Window<'a, T> {
    /// For windows of up to `width` rows.
    pub fn new(
        on: Similarity<T>,
        width: usize,
        iterate: Iteration<T, T::Real>,
        is_wary: bool,
        allowance: T::Real,
        ws: &'a Workspace,
    ) -> Result<Self> {
        Ok(Self {
            iterate,
            is_wary,
            allowance,
            form: ws.matrix(width, width)?,
            vectors: ws.matrix(width, width)?,
            spike: ws.vector(width)?,
            product: ws.vector(width * on.h.rows().max(on.z.rows()))?,
        })
    }

    /// Deflates what has converged in the window `rows`, and returns the row at which that starts.
    /// All of the window's eigenvalues go to its rows of `w`. Returns `None`, and leaves H alone, if
    /// the window shows that the block needs the double-shift iteration.
    pub fn deflate(
        self,
        on: Similarity<T>,
        rows: Range<usize>,
        size: T::Real,
        w: VectorMut<Complex<T::Real>>,
        ws: &Workspace,
    ) -> Result<Option<usize>> {
        let (width, w) = (rows.len(), w.part(rows.clone()));
        let entries = on.h.block(rows.clone(), rows.clone());
        // A window that is the whole problem needs vectors only if the problem does.
        let is_alone = width == on.h.rows() && !on.keeps_form();
        let window = Similarity::new(
            self.form.block(..width, ..width),
            self.vectors.block(..if is_alone { 0 } else { width }, ..width),
        );
        window.h.fill(T::ZERO);
        copy_part(window.h, T::Real::ONE, entries.read(), Part::Hessenberg);
        window.z.set_identity();
        (self.iterate)(window, 0..width, size, w, ws)
            .map_err(|_| Error::NoConvergence { index: rows.end })?;

        if is_alone {
            return Ok(Some(rows.start));
        }

        let subdiagonal = match rows.start {
            0 => T::ZERO,
            first => on.h.get(first, first - 1),
        };
        let scratch = self.product.as_matrix(width, 3);
        if subdiagonal != T::ZERO && self.is_wary && has_decaying_vectors(window, size, scratch) {
            return Ok(None);
        }
        let kept = sink_converged(window, subdiagonal.abs1(), self.allowance, w);
        if kept == width {
            return Ok(Some(rows.end));
        }
        let subdiagonal = self.restore_hessenberg_form(window, kept, subdiagonal);
        if rows.start > 0 {
            on.h.set(rows.start, rows.start - 1, subdiagonal);
        }
        copy_part(entries, T::Real::ONE, window.h.read(), Part::Hessenberg);
        self.transform_the_rest(on, rows.clone(), ws);
        Ok(Some(rows.start + kept))
    }

    /// Reduces the spike and the first `kept` rows together, and returns what is left of the spike.
    fn restore_hessenberg_form(self, window: Similarity<T>, kept: usize, subdiagonal: T) -> T {
        let Similarity { h, z, .. } = window;
        if kept == 0 {
            return T::ZERO;
        }
        let reflect = |first: usize| {
            let v = self.spike.part(first..kept);
            let Reflection { tau, beta } = Reflection::make(v, 0);
            reflect_columns(h.block(first..kept, first..), tau, v.read());
            reflect_rows(h.block(..kept, first..kept), tau, v.read(), self.product);
            reflect_rows(z.block(.., first..kept), tau, v.read(), self.product);
            beta
        };
        let spike = self.spike.part(..kept);
        spike.fill_with(|j| z.get(0, j).conjugate() * subdiagonal);
        let subdiagonal = reflect(0);
        for k in 1..kept - 1 {
            copy(spike.part(k..), h.column(k - 1).part(k..kept).read());
            h.set(k, k - 1, reflect(k));
        }
        subdiagonal
    }

    /// Applies the window's vectors to the rows beside it, the columns above it, and Z.
    fn transform_the_rest(self, on: Similarity<T>, rows: Range<usize>, ws: &Workspace) {
        let vectors = self.vectors.block(..rows.len(), ..rows.len());
        let beside = on.h.block(rows.clone(), rows.end..);
        let product = self.product.as_matrix(beside.rows(), beside.cols());
        gemm(product, Update::Set, adjoint(vectors), beside, ws);
        copy_matrix(beside, product.read());
        for a in [on.h.block(..rows.start, rows.clone()), on.z.block(.., rows)] {
            let product = self.product.as_matrix(a.rows(), a.cols());
            gemm(product, Update::Set, a, vectors, ws);
            copy_matrix(a, product.read());
        }
    }
}

/// Moves the converged eigenvalues of a Schur form to its end, and returns how many are left.
///
/// An entry of the spike tells about its eigenvalue only when that is the last, so each block in turn
/// sinks past those that were tested and kept.
fn sink_converged<T: Scalar>(
    window: Similarity<T>,
    subdiagonal: T::Real,
    allowance: T::Real,
    w: VectorMut<Complex<T::Real>>,
) -> usize {
    let t = window.h.read();
    let (mut kept, mut untested, mut misses) = (t.rows(), t.rows(), 0);
    while untested > 0 && misses < DEFLATION_MISSES.min(2 + t.rows() / ROWS_PER_MISS) {
        let block = block_before(t, untested);
        untested = block.start;
        if !sink(window, block.clone(), kept) {
            break;
        }
        let block = kept - block.len()..kept;
        let spike = block.clone().map(|j| window.z.get(0, j).abs1() * subdiagonal);
        let mut size = t.get(kept - 1, kept - 1).abs1();
        if block.len() == 2 {
            let Block { b, c, .. } = Block::at(t, block.start);
            size += b.abs1().sqrt() * c.abs1().sqrt();
        }
        if size == T::Real::ZERO {
            size = subdiagonal;
        }
        let limit = allowance * T::Real::EPSILON * size + T::Real::SQUARE_MIN;
        if spike.fold(T::Real::ZERO, Real::max) <= limit {
            (kept, misses) = (block.start, 0);
        } else {
            misses += block.len();
        }
    }
    // Swaps move eigenvalues by rounding errors, and may make a close pair real.
    let mut end = t.rows();
    while end > untested {
        let block = block_before(t, end);
        end = block.start;
        match block.len() {
            1 => w.set(end, widened(t.get(end, end))),
            _ => split(window, end, w),
        }
    }
    kept
}

/// Moves a block down until it ends before row `end`, unless a swap is refused.
fn sink<T: Scalar>(window: Similarity<T>, mut block: Range<usize>, end: usize) -> bool {
    while block.end < end {
        let is_pair =
            block.end + 1 < end && block_before(window.h.read(), block.end + 2).len() == 2;
        let step = 1 + usize::from(is_pair);
        if !swap_blocks(window, block.start..block.end + step, block.len()) {
            return false;
        }
        block = block.start + step..block.end + step;
    }
    true
}
