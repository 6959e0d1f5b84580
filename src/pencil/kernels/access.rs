//! The inner loops of the QZ algorithm: small transformations of a pencil's rows and columns.

use std::ops::Range;

use super::entry::Entry;
use super::view::Pencil;
use crate::matrix::{Cursor, MatrixMut, Scalar};
use crate::simd::{Lanes, Simd, Span};
use crate::transforms::small::Transform;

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
        assert!(!INTERLEAVED || pencil.is_interleaved());
        Self { simd, pencil }
    }

    #[inline(always)]
    pub fn order(self) -> usize {
        self.pencil.order()
    }

    /// Where an interleaved pencil has entry (`i`, `j`).
    #[inline(always)]
    fn cursor(self, i: usize, j: usize) -> Cursor<T> {
        self.pencil.a.cursor(i, 0).add(2 * j)
    }

    /// # Safety
    /// Both indices must be below the order.
    #[inline(always)]
    unsafe fn read(self, i: usize, j: usize) -> Entry<T> {
        let Pencil { a, b, .. } = self.pencil;
        // SAFETY: the caller's promise, and what `new` checked.
        unsafe {
            if INTERLEAVED {
                Entry::read(self.cursor(i, j))
            } else {
                Entry::new(a.cursor(i, j).read(), b.cursor(i, j).read())
            }
        }
    }

    /// # Safety
    /// Both indices must be below the order.
    #[inline(always)]
    unsafe fn write(self, i: usize, j: usize, value: Entry<T>) {
        let Pencil { a, b, .. } = self.pencil;
        // SAFETY: the caller's promise, and what `new` checked.
        unsafe {
            if INTERLEAVED {
                value.write(self.cursor(i, j));
            } else {
                a.cursor(i, j).write(value.a());
                b.cursor(i, j).write(value.b());
            }
        }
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
        let mut block = [[Entry::zero(); COLS]; ROWS];
        for (down, row) in block.iter_mut().enumerate() {
            for (across, entry) in row.iter_mut().enumerate() {
                // SAFETY: checked above.
                *entry = unsafe { self.read(i + down, j + across) };
            }
        }
        block
    }

    #[inline(always)]
    pub fn store<const ROWS: usize, const COLS: usize>(
        self,
        i: usize,
        j: usize,
        block: [[Entry<T>; COLS]; ROWS],
    ) {
        assert!(self.holds::<ROWS>(i) && self.holds::<COLS>(j));
        for (down, row) in block.iter().enumerate() {
            for (across, &entry) in row.iter().enumerate() {
                // SAFETY: checked above.
                unsafe { self.write(i + down, j + across, entry) };
            }
        }
    }

    /// Whether there are `N` rows and columns from `first` on.
    #[inline(always)]
    fn holds<const N: usize>(self, first: usize) -> bool {
        first < self.order() && first + N <= self.order()
    }

    /// Transforms the `N` rows from `first` on in these columns, an entry at a time.
    #[inline(always)]
    fn transform_rows_in<const N: usize>(
        self,
        first: usize,
        by: impl Transform<T, N>,
        cols: Range<usize>,
    ) {
        assert!(self.holds::<N>(first) && cols.end <= self.order());
        for j in cols {
            let mut x = [Entry::zero(); N];
            for (i, x) in x.iter_mut().enumerate() {
                // SAFETY: checked above.
                *x = unsafe { self.read(first + i, j) };
            }
            for (i, &x) in by.times(self.simd, x).iter().enumerate() {
                // SAFETY: checked above.
                unsafe { self.write(first + i, j, x) };
            }
        }
    }

    /// Transforms the `N` columns from `first` on in these rows.
    #[inline(always)]
    pub fn transform_columns_in<const N: usize>(
        self,
        first: usize,
        by: impl Transform<T, N>,
        rows: Range<usize>,
    ) {
        assert!(self.holds::<N>(first) && rows.end <= self.order());
        for i in rows {
            let mut x = [Entry::zero(); N];
            for (j, x) in x.iter_mut().enumerate() {
                // SAFETY: checked above.
                *x = unsafe { self.read(i, first + j) };
            }
            for (j, &x) in by.times(self.simd, x).iter().enumerate() {
                // SAFETY: checked above.
                unsafe { self.write(i, first + j, x) };
            }
        }
    }

    /// Transforms the `N` rows from `first` on, right of column `from` − 1, and updates Q.
    #[inline(always)]
    pub fn transform_rows<const N: usize>(
        self,
        first: usize,
        by: impl Transform<T, N>,
        from: usize,
    ) {
        let (simd, n) = (self.simd, self.order());
        // Registers are counted from the end of the row, so that each load meets a whole store.
        let width = (simd.lanes::<T>() / 2).max(1);
        let registers = if INTERLEAVED { n.saturating_sub(from) / width } else { 0 };
        let wide = n - registers * width;
        self.transform_rows_in(first, by, from..wide);
        for register in 0..registers {
            let j = wide + register * width;
            let mut x = [simd.zero::<T>(); N];
            for (i, x) in x.iter_mut().enumerate() {
                // SAFETY: the rows were checked for the single entries, and the register ends with them.
                *x = unsafe { Lanes::load(simd, self.cursor(first + i, j)) };
            }
            for (i, x) in by.times(simd, x).iter().enumerate() {
                // SAFETY: as for the loads.
                unsafe { x.store(self.cursor(first + i, j)) };
            }
        }
        self.collect(self.pencil.q, first, by);
    }

    /// Transforms the `N` columns from `first` on, above row `end`, and updates Z.
    #[inline(always)]
    pub fn transform_columns<const N: usize>(
        self,
        first: usize,
        by: impl Transform<T, N>,
        end: usize,
    ) {
        self.transform_columns_in(first, by, 0..end);
        self.collect(self.pencil.z, first, by);
    }

    #[inline(always)]
    fn collect<const N: usize>(
        self,
        product: MatrixMut<T>,
        first: usize,
        by: impl Transform<T, N>,
    ) {
        if product.rows() == 0 {
            return;
        }
        let columns = product.block(.., first..first + N);
        Span::for_each(
            self.simd,
            0..columns.rows(),
            #[inline(always)]
            |span| {
                let mut x = [self.simd.zero::<T>(); N];
                for (j, x) in x.iter_mut().enumerate() {
                    *x = span.load(columns.column(j));
                }
                for (j, &x) in by.times(self.simd, x).iter().enumerate() {
                    span.store(columns.column(j), x);
                }
            },
        );
    }
}
