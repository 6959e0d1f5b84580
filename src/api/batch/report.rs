//! What became of the matrices of a stack.

use super::super::{Error, Result};

/// The result of each matrix of a batch. It holds no memory unless one has failed.
///
/// ```
/// let mut values = [[0.0]; 3];
/// let report = eispack::batch::hermitian_values(&[[[1.0]], [[f64::NAN]], [[3.0]]], &mut values)?;
/// assert!(report.get(1).is_err() && values[1][0].is_nan());
/// assert!(report.get(2).is_ok() && values[2][0] == 3.0);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "some matrices may have failed; `all` makes that an error"]
pub struct Report {
    pub(super) count: usize,
    pub(super) failures: Vec<(usize, Error)>,
}

impl Report {
    /// Succeeds if every matrix has.
    ///
    /// # Errors
    /// That of the first matrix that failed.
    ///
    /// ```
    /// let report = eispack::batch::svd_values(&[[[1.0]], [[f64::NAN]]], &mut [[0.0]; 2])?;
    /// assert_eq!(report.all(), Err(eispack::Error::NotFinite { argument: "a" }));
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn all(&self) -> Result {
        self.failures.first().map_or(Ok(()), |&(_, error)| Err(error))
    }

    /// The result of the matrix at `index`.
    ///
    /// # Panics
    /// If there is no such matrix.
    ///
    /// ```
    /// let report = eispack::batch::svd_values(&[[[1.0]], [[f64::NAN]]], &mut [[0.0]; 2])?;
    /// assert_eq!(report.get(0), Ok(()));
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[track_caller]
    pub fn get(&self, index: usize) -> Result {
        assert!(index < self.count, "index outside the batch");
        let position = self.failures.binary_search_by_key(&index, |&(index, _)| index);
        position.map_or(Ok(()), |position| Err(self.failures[position].1))
    }

    /// The index and the error of each matrix that failed, in order.
    ///
    /// ```
    /// let report = eispack::batch::svd_values(&[[[1.0]], [[f64::NAN]]], &mut [[0.0]; 2])?;
    /// assert_eq!(report.failures(), [(1, eispack::Error::NotFinite { argument: "a" })]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn failures(&self) -> &[(usize, Error)] {
        &self.failures
    }
}
