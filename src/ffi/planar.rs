//! Between the caller's interleaved complex arrays and the planes that the drivers work on.

use crate::matrix::{MatrixMut, MatrixView, Part, Result, Scalar};
use crate::runtime::Workspace;

/// A copy with contiguous columns, which a driver may overwrite, of an array with any strides.
#[derive(Clone, Copy)]
pub struct Planar<'a, T: Scalar, const WRITABLE: bool> {
    given: MatrixView<'a, T, WRITABLE>,
    copy: MatrixMut<'a, T>,
}

impl<'a, T: Scalar, const WRITABLE: bool> Planar<'a, T, WRITABLE> {
    /// Reads only `part`. The rest of the copy is zero.
    pub fn load(given: MatrixView<'a, T, WRITABLE>, part: Part, ws: &'a Workspace) -> Result<Self> {
        let copy = ws.matrix(given.rows(), given.cols())?;
        copy_part(copy, given.read(), part);
        Ok(Self { given, copy })
    }

    pub fn matrix(self) -> MatrixMut<'a, T> {
        self.copy
    }
}

impl<'a, T: Scalar> Planar<'a, T, true> {
    /// Reads nothing. The copy is zero.
    pub fn output(given: MatrixMut<'a, T>, ws: &'a Workspace) -> Result<Self> {
        Ok(Self { given, copy: ws.matrix(given.rows(), given.cols())? })
    }

    /// Writes `part` of the copy to the caller's array.
    pub fn store(self, part: Part) {
        copy_part(self.given, self.copy.read(), part);
    }
}

fn copy_part<T: Scalar>(to: MatrixMut<T>, from: MatrixView<T, false>, part: Part) {
    for j in 0..from.cols() {
        let rows = part.rows(j, from.rows());
        let (to, from) = (to.column(j).part(rows.clone()), from.column(j).part(rows));
        to.fill_with(|i| from.get(i));
    }
}
