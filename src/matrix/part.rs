//! Triangles and other parts of a matrix.

use std::ops::Range;

/// The entries of a matrix that an operation may touch.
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
    /// How many diagonals it has above the main one, and how many below.
    #[inline(always)]
    pub fn reach(self) -> (usize, usize) {
        const ALL: usize = usize::MAX / 4;
        match self {
            Self::Full => (ALL, ALL),
            Self::Lower => (0, ALL),
            Self::Upper => (ALL, 0),
            Self::Hessenberg => (ALL, 1),
        }
    }

    /// Its rows in column `j` of a matrix with `rows` rows.
    #[inline(always)]
    pub fn rows(self, j: usize, rows: usize) -> Range<usize> {
        let (above, below) = self.reach();
        j.saturating_sub(above).min(rows)..rows.min(j + below + 1)
    }

    /// Its columns in row `i` of a matrix with `cols` columns.
    #[inline(always)]
    pub fn cols(self, i: usize, cols: usize) -> Range<usize> {
        let (above, below) = self.reach();
        i.saturating_sub(below).min(cols)..cols.min(i + above + 1)
    }

    /// The same entries in the transposed view. Not for [`Part::Hessenberg`].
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
