//! Checked access to a pencil's entries, and small transformations of its rows and columns.

use super::anchor::Anchor;
use super::entry::Entry;
use super::view::Pencil;
use crate::matrix::{MatrixMut, Scalar};
use crate::simd::Simd;
use crate::transforms::small::{Transform, transform_columns, transform_singly};

/// A pencil whose layout and instruction set are known to the compiler.
#[derive(Clone, Copy)]
pub struct Entries<'a, T: Scalar, S: Simd, const INTERLEAVED: bool> {
    pub simd: S,
    pencil: Pencil<'a, T>,
}

/// `with_entries!(pencil, |entries| body)` evaluates `body` as `with_simd!` does, with the [`Entries`] of
/// the pencil. Only an interleaved pencil gets vector code.
macro_rules! with_entries {
    ($pencil:expr, |$entries:ident| $body:expr) => {{
        use $crate::simd::{OneLane, with_simd};
        if $pencil.is_interleaved() {
            with_simd!(|simd| {
                let $entries = $crate::pencil::kernels::Entries::<_, _, true>::new(simd, $pencil);
                $body
            })
        } else {
            with_simd!(@on OneLane, {
                let $entries = $crate::pencil::kernels::Entries::<_, _, false>::new(OneLane, $pencil);
                $body
            })
        }
    }};
}

pub(crate) use with_entries;

impl<T: Scalar> Pencil<'_, T> {
    /// Transforms the `N` rows from `first` on, right of column `from` − 1, and updates Q.
    pub fn transform_rows<const N: usize>(
        &self,
        first: usize,
        by: impl Transform<T, N>,
        from: usize,
    ) {
        with_entries!(self, |entries| entries.transform_rows(first, by, from))
    }

    /// Transforms the `N` columns from `first` on, above row `end`, and updates Z.
    pub fn transform_columns<const N: usize>(
        &self,
        first: usize,
        by: impl Transform<T, N>,
        end: usize,
    ) {
        with_entries!(self, |entries| entries.transform_columns(first, by, end))
    }
}

impl<'a, T: Scalar, S: Simd, const INTERLEAVED: bool> Entries<'a, T, S, INTERLEAVED> {
    #[inline(always)]
    pub fn new(simd: S, pencil: &Pencil<'a, T>) -> Self {
        let (pencil, n) = (*pencil, pencil.order());
        assert!(pencil.a.cols() == n && pencil.b.rows() == n && pencil.b.cols() == n);
        assert!([pencil.q, pencil.z].iter().all(|m| m.rows() == 0 || m.cols() == n));
        assert!(!INTERLEAVED || pencil.is_interleaved());
        Self { simd, pencil }
    }

    #[inline(always)]
    pub fn order(self) -> usize {
        self.pencil.order()
    }

    #[inline(always)]
    pub(super) fn anchor(self, i: usize, j: usize) -> Anchor<T, S, INTERLEAVED> {
        Anchor::new(self.simd, &self.pencil).moved(i as isize, j as isize)
    }

    #[inline(always)]
    pub fn get(self, i: usize, j: usize) -> Entry<T> {
        self.load::<1, 1>(i, j)[0][0]
    }

    #[inline(always)]
    pub fn set(self, i: usize, j: usize, value: Entry<T>) {
        self.store(i, j, [[value]]);
    }

    /// The block of `ROWS` × `COLS` entries that starts at (`i`, `j`), by rows.
    #[inline(always)]
    pub fn load<const ROWS: usize, const COLS: usize>(
        self,
        i: usize,
        j: usize,
    ) -> [[Entry<T>; COLS]; ROWS] {
        assert!(self.holds::<ROWS>(i) && self.holds::<COLS>(j));
        // SAFETY: checked above.
        unsafe { self.anchor(i, j).load() }
    }

    #[inline(always)]
    pub fn store<const ROWS: usize, const COLS: usize>(
        self,
        i: usize,
        j: usize,
        block: [[Entry<T>; COLS]; ROWS],
    ) {
        assert!(self.holds::<ROWS>(i) && self.holds::<COLS>(j));
        // SAFETY: checked above.
        unsafe { self.anchor(i, j).store(block) }
    }

    /// Whether there are `N` rows and columns from `first` on.
    #[inline(always)]
    fn holds<const N: usize>(self, first: usize) -> bool {
        first < self.order() && first + N <= self.order()
    }

    /// Transforms the `N` rows from `first` on, right of column `from` − 1, and updates Q.
    #[inline(always)]
    pub fn transform_rows<const N: usize>(
        self,
        first: usize,
        by: impl Transform<T, N>,
        from: usize,
    ) {
        assert!(self.holds::<N>(first));
        // SAFETY: the rows were checked, and the columns end with the pencil.
        unsafe {
            self.anchor(first, from).transform_rows(by, self.order().saturating_sub(from));
            self.update_q(first, by);
        }
    }

    /// Transforms the `N` columns from `first` on, above row `end`, and updates Z.
    #[inline(always)]
    pub fn transform_columns<const N: usize>(
        self,
        first: usize,
        by: impl Transform<T, N>,
        end: usize,
    ) {
        assert!(self.holds::<N>(first) && end <= self.order());
        // SAFETY: checked above.
        unsafe {
            self.anchor(0, first).transform_columns(by, end);
            self.update_z(first, by);
        }
    }

    /// # Safety
    /// The pencil must have `N` rows from `first` on.
    #[inline(always)]
    pub(super) unsafe fn update_q<const N: usize>(self, first: usize, by: impl Transform<T, N>) {
        // SAFETY: the caller's promise.
        unsafe { self.collect(self.pencil.q, first, by) }
    }

    /// # Safety
    /// The pencil must have `N` columns from `first` on.
    #[inline(always)]
    pub(super) unsafe fn update_z<const N: usize>(self, first: usize, by: impl Transform<T, N>) {
        // SAFETY: the caller's promise.
        unsafe { self.collect(self.pencil.z, first, by) }
    }

    /// # Safety
    /// `product` must be Q or Z, and the pencil must have `N` columns from `first` on.
    #[inline(always)]
    unsafe fn collect<const N: usize>(
        self,
        product: MatrixMut<T>,
        first: usize,
        by: impl Transform<T, N>,
    ) {
        if product.rows() == 0 {
            return;
        }
        let columns = |i: usize| std::array::from_fn(|j| product.cursor(i, first + j));
        // SAFETY: `new` checked that it has the pencil's columns, contiguous if that is interleaved.
        unsafe {
            if INTERLEAVED {
                transform_columns(self.simd, by, columns(0), product.rows());
            } else {
                (0..product.rows()).for_each(|i| transform_singly(self.simd, by, columns(i), 0..1));
            }
        }
    }
}
