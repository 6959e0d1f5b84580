//! Triangles and other parts of a matrix.

use std::ops::Range;

/// The cells of a matrix that an operation may touch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Full,
    /// On and below the diagonal.
    Lower,
    /// On and above the diagonal.
    Upper,
    /// On and above the subdiagonal.
    Hessenberg,
}

impl Part {
    /// Its rows in column `j` of a matrix with `rows` rows.
    #[inline(always)]
    pub fn rows(self, j: usize, rows: usize) -> Range<usize> {
        match self {
            Self::Full => 0..rows,
            Self::Lower => j.min(rows)..rows,
            Self::Upper => 0..rows.min(j + 1),
            Self::Hessenberg => 0..rows.min(j + 2),
        }
    }

    /// Its columns in row `i` of a matrix with `cols` columns.
    #[inline(always)]
    pub fn cols(self, i: usize, cols: usize) -> Range<usize> {
        match self {
            Self::Hessenberg => i.saturating_sub(1).min(cols)..cols,
            _ => self.transposed().rows(i, cols),
        }
    }

    /// The same cells in the transposed view. Not for [`Part::Hessenberg`].
    #[inline]
    pub fn transposed(self) -> Self {
        match self {
            Self::Full => Self::Full,
            Self::Lower => Self::Upper,
            Self::Upper => Self::Lower,
            Self::Hessenberg => unreachable!("no part is lower Hessenberg"),
        }
    }
}
