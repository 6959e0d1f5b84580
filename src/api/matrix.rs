//! A matrix that owns its entries.

use std::ops::{Index, IndexMut};

use super::{Error, Result, Scalar};

/// A dense matrix, stored column after column. Indices count from 0.
///
/// ```
/// use eispack::Matrix;
///
/// let mut a = Matrix::from_rows(&[[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]])?;
/// a[(1, 2)] = 7.0;
/// assert_eq!((a.rows(), a.cols()), (2, 3));
/// assert_eq!(a.column(2), [3.0, 7.0]);
/// assert_eq!(a, Matrix::from_vec(2, 3, vec![1.0, 4.0, 2.0, 5.0, 3.0, 7.0])?);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T> {
    rows: usize,
    cols: usize,
    pub(super) entries: Vec<T>,
}

impl<T: Scalar> Matrix<T> {
    /// Takes over entries that are stored column after column.
    ///
    /// # Errors
    /// [`Error::BadArgument`] unless there are `rows`·`cols` of them.
    ///
    /// ```
    /// let a = eispack::Matrix::from_vec(2, 2, vec![1.0, 2.0, 3.0, 4.0])?;
    /// assert_eq!(a[(0, 1)], 3.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn from_vec(rows: usize, cols: usize, entries: Vec<T>) -> Result<Self> {
        let fits = rows.checked_mul(cols) == Some(entries.len());
        Error::require(fits, "entries", "has the wrong length")?;
        Ok(Self { rows, cols, entries })
    }

    /// The matrix with `entry(i, j)` in row i and column j.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// let hilbert = eispack::Matrix::from_fn(3, 3, |i, j| 1.0 / (i + j + 1) as f64)?;
    /// assert_eq!(hilbert[(1, 2)], 0.25);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn from_fn(
        rows: usize,
        cols: usize,
        mut entry: impl FnMut(usize, usize) -> T,
    ) -> Result<Self> {
        let mut entries = Vec::new();
        (entries.try_reserve_exact(rows.saturating_mul(cols))).or(Err(Error::OutOfMemory))?;
        for j in (0..cols).take_while(|_| rows > 0) {
            entries.extend((0..rows).map(|i| entry(i, j)));
        }
        Ok(Self { rows, cols, entries })
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    ///
    /// ```
    /// let a = eispack::Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]])?;
    /// assert_eq!(a[(0, 1)], 2.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn from_rows<const COLS: usize>(rows: &[[T; COLS]]) -> Result<Self> {
        Self::from_fn(rows.len(), COLS, |i, j| rows[i][j])
    }

    /// The number of rows.
    ///
    /// ```
    /// assert_eq!(eispack::Matrix::from_rows(&[[1.0, 2.0]])?.rows(), 1);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    ///
    /// ```
    /// assert_eq!(eispack::Matrix::from_rows(&[[1.0, 2.0]])?.cols(), 2);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn cols(&self) -> usize {
        self.cols
    }

    /// Column `j`.
    ///
    /// # Panics
    /// If there is no such column.
    ///
    /// ```
    /// assert_eq!(eispack::Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]])?.column(1), [2.0, 4.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn column(&self, j: usize) -> &[T] {
        assert!(j < self.cols, "column outside the matrix");
        &self.entries[j * self.rows..][..self.rows]
    }

    /// The entries, column after column.
    ///
    /// ```
    /// let a = eispack::Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]])?;
    /// assert_eq!(a.as_slice(), [1.0, 3.0, 2.0, 4.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn as_slice(&self) -> &[T] {
        &self.entries
    }

    /// Gives up the entries, column after column.
    ///
    /// ```
    /// let a = eispack::Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]])?;
    /// assert_eq!(a.into_vec(), vec![1.0, 3.0, 2.0, 4.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn into_vec(self) -> Vec<T> {
        self.entries
    }

    #[track_caller]
    fn position(&self, (i, j): (usize, usize)) -> usize {
        assert!(i < self.rows && j < self.cols, "index outside the matrix");
        i + j * self.rows
    }
}

impl<T: Scalar> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: (usize, usize)) -> &T {
        &self.entries[self.position(index)]
    }
}

impl<T: Scalar> IndexMut<(usize, usize)> for Matrix<T> {
    #[track_caller]
    fn index_mut(&mut self, index: (usize, usize)) -> &mut T {
        let position = self.position(index);
        &mut self.entries[position]
    }
}
