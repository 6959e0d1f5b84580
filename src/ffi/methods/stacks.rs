//! What the batches share: how their matrices lie in an array, and the status of each.

use crate::ffi::prelude::*;
use crate::matrix::{IndicesMut, MatrixMut, MatrixView, Result, Scalar, StackMut, StackView};
use crate::solvers::batch::{BatchResult, Report};

/// How each matrix of a batch lies in its column of the array.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    rows: usize,
    cols: usize,
    leading: usize,
    /// The entries that one matrix spans.
    pub extent: usize,
}

impl Layout {
    /// `name` is the argument that gives `leading`.
    pub fn new(rows: usize, cols: usize, leading: usize, name: &'static str) -> Result<Self> {
        Error::require(leading >= rows, name, "is too small")?;
        let extent = match (rows, cols) {
            (0, _) | (_, 0) => 0,
            _ => leading.saturating_mul(cols - 1).saturating_add(rows),
        };
        Ok(Self { rows, cols, leading, extent })
    }

    /// The U of an m×n matrix.
    pub fn of_left_vectors(m: usize, n: usize, ncu: usize, nm: usize) -> Result<Self> {
        Error::require([m.min(n), m].contains(&ncu), "ncu", "is neither min(m, n) nor m")?;
        Self::new(m, ncu, nm, "nm")
    }

    /// Its V*.
    pub fn of_right_vectors(m: usize, n: usize, nrvt: usize, ldvt: usize) -> Result<Self> {
        Error::require([m.min(n), n].contains(&nrvt), "nrvt", "is neither min(m, n) nor n")?;
        Self::new(nrvt, n, ldvt, "ldvt")
    }

    pub fn stack<T: Scalar, const W: bool>(self, array: MatrixView<T, W>) -> StackView<T, W> {
        StackView::in_columns(array, self.rows, self.cols, self.leading)
    }
}

/// The columns as a stack of vectors.
pub(super) fn vectors<T: Scalar>(array: MatrixMut<T>) -> StackMut<T> {
    StackView::in_columns(array, array.rows(), 1, array.rows())
}

/// Runs a batch, and gives each matrix its status.
pub(super) fn with_statuses(
    status: IndicesMut,
    solve: impl FnOnce(Report) -> BatchResult,
) -> Outcome {
    struct Statuses<'a>(IndicesMut<'a>);

    // SAFETY: the array is an output of its own, which nothing but the report uses until the batch
    // ends, and the report runs on one thread at a time.
    unsafe impl Send for Statuses<'_> {}

    impl Statuses<'_> {
        fn store(&self, k: usize, error: Error) {
            self.0.store(k, Failure::from(error).named_status());
        }
    }

    (0..status.len()).for_each(|k| status.store(k, 0));
    let statuses = Statuses(status);
    solve(&mut move |k, error| statuses.store(k, error)).map_err(|failed| failed.error.into())
}
