//! Lets a parallel loop cut a stack between its matrices.

use std::ops::Range;

use super::parts::{Cut, Views};
use crate::matrix::{Footprint, Scalar, StackView};

// SAFETY: a view is its entries.
unsafe impl<T: Scalar, const W: bool> Views for StackView<'_, T, W> {
    fn footprints(&self, report: &mut dyn FnMut(Footprint, bool)) {
        StackView::footprints(*self, |footprint| report(footprint, W));
    }
}

// SAFETY: different matrices.
unsafe impl<T: Scalar, const W: bool> Cut for StackView<'_, T, W> {
    #[inline]
    fn cut(self, range: Range<usize>) -> Self {
        self.part(range)
    }
}
