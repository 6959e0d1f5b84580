//! What the tasks of a parallel loop are handed: views that are cut into a part for each, and views
//! that all may read.

use std::ops::Range;

use crate::matrix::{Footprint, IndicesView, MatrixMut, MatrixView, Scalar, VectorView};

/// Views, or a collection of them.
///
/// # Safety
/// `footprints` must report all memory that can be reached through the value. The rest of it must be
/// fit to send to another thread.
pub unsafe trait Views {
    /// Reports each plane, and whether it can be written.
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool));
}

/// Views that are cut into parts.
///
/// # Safety
/// Parts with different `k` must have different index pairs of the reported views, and hold nothing
/// else that is unfit to send to another thread.
pub unsafe trait Parts: Views {
    type Part;

    fn part(&mut self, k: usize) -> Self::Part;
}

// SAFETY: a view is its planes.
unsafe impl<T: Scalar, const W: bool> Views for MatrixView<'_, T, W> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        report(Footprint::of(self.re()), W);
        if T::IS_COMPLEX {
            report(Footprint::of(self.im()), W);
        }
    }
}

// SAFETY: as for a matrix.
unsafe impl<T: Scalar, const W: bool> Views for VectorView<'_, T, W> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        self.as_column().footprints(report);
    }
}

// SAFETY: as for a matrix.
unsafe impl<const W: bool> Views for IndicesView<'_, W> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        report(self.footprint(), W);
    }
}

/// A view that can be cut along one axis: a matrix between its columns.
///
/// # Safety
/// Disjoint ranges must give different index pairs of the view.
pub unsafe trait Cut: Views + Copy {
    fn cut(self, range: Range<usize>) -> Self;
}

// SAFETY: different columns.
unsafe impl<T: Scalar, const W: bool> Cut for MatrixView<'_, T, W> {
    #[inline]
    fn cut(self, range: Range<usize>) -> Self {
        self.block(.., range)
    }
}

// SAFETY: different entries.
unsafe impl<T: Scalar, const W: bool> Cut for VectorView<'_, T, W> {
    #[inline]
    fn cut(self, range: Range<usize>) -> Self {
        self.part(range)
    }
}

// SAFETY: different entries.
unsafe impl<const W: bool> Cut for IndicesView<'_, W> {
    #[inline]
    fn cut(self, range: Range<usize>) -> Self {
        self.part(range)
    }
}

/// Gives task k the columns or entries `range(k)` of a view.
pub struct Ranges<V, F> {
    view: V,
    range: F,
    /// From the first to the last that has been given out.
    given: Range<usize>,
}

impl<V: Cut, F: FnMut(usize) -> Range<usize> + Send> Ranges<V, F> {
    /// The ranges must ascend or descend, without overlap. One that does not is a panic.
    #[inline]
    pub fn new(view: V, range: F) -> Self {
        Self { view, range, given: 0..0 }
    }
}

// SAFETY: the closure is `Send`, and so holds no view.
unsafe impl<V: Cut, F: Send> Views for Ranges<V, F> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        self.view.footprints(report);
    }
}

// SAFETY: each range is checked against all before it.
unsafe impl<V: Cut, F: FnMut(usize) -> Range<usize> + Send> Parts for Ranges<V, F> {
    type Part = V;

    #[inline]
    fn part(&mut self, k: usize) -> V {
        let (range, given) = ((self.range)(k), self.given.clone());
        if given.is_empty() {
            self.given = range.clone();
        } else if !range.is_empty() {
            assert!(range.start >= given.end || range.end <= given.start, "parts overlap");
            self.given = given.start.min(range.start)..given.end.max(range.end);
        }
        self.view.cut(range)
    }
}

/// Gives each task a tile of one of some matrices: row by row, and one matrix after another.
pub struct Tiles<'s, 'a, T: Scalar> {
    pub matrices: &'s [MatrixMut<'a, T>],
    pub height: usize,
    pub width: usize,
}

impl<T: Scalar> Tiles<'_, '_, T> {
    pub fn count(&self) -> usize {
        self.matrices.iter().map(|&a| self.count_in(a)).sum()
    }

    fn count_in(&self, a: MatrixMut<T>) -> usize {
        a.rows().div_ceil(self.height) * a.cols().div_ceil(self.width)
    }
}

// SAFETY: the slice is only read, and not by the tasks.
unsafe impl<T: Scalar> Views for Tiles<'_, '_, T> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        self.matrices.iter().for_each(|a| a.footprints(report));
    }
}

// SAFETY: each k names another tile.
unsafe impl<'a, T: Scalar> Parts for Tiles<'_, 'a, T> {
    /// The row and column of the tile's first entry, and the tile.
    type Part = ((usize, usize), MatrixMut<'a, T>);

    fn part(&mut self, mut k: usize) -> Self::Part {
        for &a in self.matrices {
            if k < self.count_in(a) {
                let across = a.cols().div_ceil(self.width);
                let (i, j) = (k / across * self.height, k % across * self.width);
                let rest = a.block(i.., j..);
                let (rows, cols) = (self.height.min(rest.rows()), self.width.min(rest.cols()));
                return ((i, j), rest.block(..rows, ..cols));
            }
            k -= self.count_in(a);
        }
        panic!("more tasks than tiles");
    }
}

/// Gives each task the next item of an iterator, such as the chunks of a slice.
pub struct Items<I>(pub I);

// SAFETY: what is `Send` holds no view.
unsafe impl<I: Send> Views for Items<I> {
    fn footprints(&self, _: &mut dyn FnMut(Footprint, bool)) {}
}

// SAFETY: as above.
unsafe impl<I: Iterator<Item: Send> + Send> Parts for Items<I> {
    type Part = I::Item;

    #[inline]
    fn part(&mut self, _: usize) -> I::Item {
        self.0.next().expect("an item for each task")
    }
}

// SAFETY: it holds what its content holds.
unsafe impl<V: Views> Views for Option<V> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        self.iter().for_each(|views| views.footprints(report));
    }
}

// SAFETY: as above.
unsafe impl<P: Parts> Parts for Option<P> {
    type Part = Option<P::Part>;

    #[inline]
    fn part(&mut self, k: usize) -> Self::Part {
        self.as_mut().map(|parts| parts.part(k))
    }
}

// SAFETY: it holds nothing.
unsafe impl Views for () {
    fn footprints(&self, _: &mut dyn FnMut(Footprint, bool)) {}
}

macro_rules! tuples {
    ($(($($field:tt $type:ident),+))+) => {$(
        // SAFETY: it holds what its fields hold.
        unsafe impl<$($type: Views),+> Views for ($($type,)+) {
            fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
                $(self.$field.footprints(report);)+
            }
        }

        // SAFETY: as above.
        unsafe impl<$($type: Parts),+> Parts for ($($type,)+) {
            type Part = ($($type::Part,)+);

            #[inline]
            fn part(&mut self, k: usize) -> Self::Part {
                ($(self.$field.part(k),)+)
            }
        }
    )+};
}

tuples!((0 A, 1 B) (0 A, 1 B, 2 C) (0 A, 1 B, 2 C, 3 D));
