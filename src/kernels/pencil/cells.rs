//! The inner loops of the QZ algorithm: small transformations of a pencil's rows and columns.

use std::ops::Range;

use super::{Pair, Pencil, Transform};
use crate::matrix::simd::{Lanes, Simd, Span};
use crate::matrix::{Cursor, MatrixMut, Real};

/// A pencil whose layout and instruction set are known to the compiler.
#[derive(Clone, Copy)]
pub struct Cells<'a, R: Real, S: Simd, const WOVEN: bool> {
    pub simd: S,
    pencil: Pencil<'a, R>,
}

/// `with_cells!(pencil, |cells| body)` evaluates `body` as `with_simd!` does, with the [`Cells`] of
/// the pencil. Only a woven pencil gets vector code.
macro_rules! with_cells {
    ($pencil:expr, |$cells:ident| $body:expr) => {{
        use $crate::kernels::pencil::Cells;
        use $crate::matrix::simd::{OneLane, with_simd};
        if $pencil.is_woven() {
            with_simd!(|simd| {
                let $cells = Cells::<_, _, true>::new(simd, $pencil);
                $body
            })
        } else {
            with_simd!(@on OneLane, {
                let $cells = Cells::<_, _, false>::new(OneLane, $pencil);
                $body
            })
        }
    }};
}

pub(crate) use with_cells;

impl<'a, R: Real, S: Simd, const WOVEN: bool> Cells<'a, R, S, WOVEN> {
    #[inline(always)]
    pub fn new(simd: S, pencil: &Pencil<'a, R>) -> Self {
        let (pencil, n) = (*pencil, pencil.order());
        assert!(pencil.a.cols() == n && pencil.b.rows() == n && pencil.b.cols() == n);
        assert!(!WOVEN || pencil.is_woven());
        Self { simd, pencil }
    }

    #[inline(always)]
    pub fn order(self) -> usize {
        self.pencil.order()
    }

    /// Where a woven pencil has pair (`i`, `j`).
    #[inline(always)]
    fn cursor(self, i: usize, j: usize) -> Cursor<R> {
        self.pencil.a.cursor(i, 0).add(2 * j)
    }

    /// # Safety
    /// Both indices must be below the order.
    #[inline(always)]
    unsafe fn read(self, i: usize, j: usize) -> Pair<R> {
        let Pencil { a, b, .. } = self.pencil;
        // SAFETY: the caller's promise, and what `new` checked.
        unsafe {
            if WOVEN {
                self.cursor(i, j).re().cast::<Pair<R>>().read()
            } else {
                Pair([a.cursor(i, j).read(), b.cursor(i, j).read()])
            }
        }
    }

    /// # Safety
    /// Both indices must be below the order.
    #[inline(always)]
    unsafe fn write(self, i: usize, j: usize, value: Pair<R>) {
        let Pencil { a, b, .. } = self.pencil;
        // SAFETY: the caller's promise, and what `new` checked.
        unsafe {
            if WOVEN {
                self.cursor(i, j).re().cast::<Pair<R>>().write(value);
            } else {
                a.cursor(i, j).write(value.a());
                b.cursor(i, j).write(value.b());
            }
        }
    }

    #[inline(always)]
    pub fn get(self, i: usize, j: usize) -> Pair<R> {
        assert!(i < self.order() && j < self.order());
        // SAFETY: just checked.
        unsafe { self.read(i, j) }
    }

    #[inline(always)]
    pub fn set(self, i: usize, j: usize, value: Pair<R>) {
        assert!(i < self.order() && j < self.order());
        // SAFETY: just checked.
        unsafe { self.write(i, j, value) }
    }

    #[inline(always)]
    fn check<const N: usize>(self, first: usize, end: usize) {
        assert!(first < self.order() && N <= self.order() - first && end <= self.order());
    }

    /// Transforms the `N` rows from `first` on in these columns, a pair at a time.
    #[inline(always)]
    pub fn transform_rows_in<const N: usize>(
        self,
        first: usize,
        by: impl Transform<R, N>,
        cols: Range<usize>,
    ) {
        self.check::<N>(first, cols.end);
        for j in cols {
            let mut x = [Pair::ZERO; N];
            for (i, x) in x.iter_mut().enumerate() {
                // SAFETY: checked above.
                *x = unsafe { self.read(first + i, j) };
            }
            for (i, &x) in by.image(self.simd, x).iter().enumerate() {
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
        by: impl Transform<R, N>,
        rows: Range<usize>,
    ) {
        self.check::<N>(first, rows.end);
        for i in rows {
            let mut x = [Pair::ZERO; N];
            for (j, x) in x.iter_mut().enumerate() {
                // SAFETY: checked above.
                *x = unsafe { self.read(i, first + j) };
            }
            for (j, &x) in by.image(self.simd, x).iter().enumerate() {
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
        by: impl Transform<R, N>,
        from: usize,
    ) {
        let (simd, n) = (self.simd, self.order());
        // Registers are counted from the end of the row, so that each load meets a whole store.
        let pairs = (simd.lanes::<R>() / 2).max(1);
        let registers = if WOVEN {
            n.saturating_sub(from) / pairs
        } else {
            0
        };
        let wide = n - registers * pairs;
        self.transform_rows_in(first, by, from..wide);
        for register in 0..registers {
            let j = wide + register * pairs;
            let mut x = [simd.zero(); N];
            for (i, x) in x.iter_mut().enumerate() {
                // SAFETY: the rows were checked for the pairs, and the register ends with them.
                *x = unsafe { Lanes::load(simd, self.cursor(first + i, j)) };
            }
            for (i, x) in by.image(simd, x).iter().enumerate() {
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
        by: impl Transform<R, N>,
        end: usize,
    ) {
        self.transform_columns_in(first, by, 0..end);
        self.collect(self.pencil.z, first, by);
    }

    #[inline(always)]
    fn collect<const N: usize>(
        self,
        product: MatrixMut<R>,
        first: usize,
        by: impl Transform<R, N>,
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
                let mut x = [self.simd.zero(); N];
                for (j, x) in x.iter_mut().enumerate() {
                    *x = span.load(columns.column(j));
                }
                for (j, &x) in by.image(self.simd, x).iter().enumerate() {
                    span.store(columns.column(j), x);
                }
            },
        );
    }
}
