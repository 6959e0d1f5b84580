//! Solvers that write into the caller's arrays, in memory that is kept between calls.

use super::super::call::Memory;
use super::super::{Complex, Definite, Result, Scalar, outputs};
use super::{AsView, AsViewMut};

/// Temporary memory that is kept from one call to the next, and the solvers that use it.
///
/// Each method writes its results into the caller's arrays, which must have the right shapes and
/// may have any strides. The memory grows to suit the largest problem so far, and from then on no
/// call allocates. Up to order 8 it is not needed at all. The results have the same bits as those of
/// the [functions that return them](super).
///
/// [`Error::BadArgument`](crate::Error::BadArgument) leaves the outputs as they were. After any
/// other error they hold nothing of use.
///
/// ```
/// use eispack::{Matrix, borrowed::Workspace};
///
/// let n = 50;
/// let mut chain = Matrix::from_fn(n, n, |i, j| if i == j + 1 { -1.0_f64 } else { 0.0 })?;
/// let (mut values, mut vectors, mut workspace) = (vec![0.0; n], chain.clone(), Workspace::new());
/// for step in 0..10 {
///     chain[(0, 0)] = -f64::from(step);
///     workspace.hermitian(&chain, &mut values, &mut vectors)?;
/// }
/// assert!((values[0] + 9.0 + 1.0 / 9.0).abs() < 1e-12);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Workspace(Memory);

impl Workspace {
    /// One whose calls stay on the calling thread. It has no memory yet.
    ///
    /// ```
    /// let mut values = [0.0_f64];
    /// eispack::borrowed::Workspace::new().svd_values(&[[3.0, 4.0]], &mut values)?;
    /// assert!((values[0] - 5.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// One that shares a large problem among [threads](crate::threads), as the functions do.
    /// Those threads are started by each such call, and may allocate.
    ///
    /// ```
    /// let (ones, mut values) = (vec![[1.0_f64; 100]; 100], [0.0; 100]);
    /// eispack::borrowed::Workspace::threaded().hermitian_values(&ones, &mut values)?;
    /// assert!((values[99] - 100.0).abs() < 1e-11);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn threaded() -> Self {
        Self(Memory::threaded())
    }

    /// Ascending eigenvalues, and orthonormal vectors in columns, from the lower triangle of a
    /// symmetric or Hermitian matrix.
    ///
    /// ```
    /// let (a, mut values, mut vectors) = ([[2.0_f64, 1.0], [1.0, 2.0]], [0.0; 2], [[0.0; 2]; 2]);
    /// eispack::borrowed::Workspace::new().hermitian(&a, &mut values, &mut vectors)?;
    /// assert!((values[1] - 3.0).abs() < 1e-14 && (vectors[0][1] - vectors[1][1]).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn hermitian<T: Scalar>(
        &mut self,
        a: &(impl AsView<T> + ?Sized),
        values: &mut [T::Real],
        vectors: &mut (impl AsViewMut<T> + ?Sized),
    ) -> Result {
        outputs::hermitian(&a.as_view(), values, Some(&mut vectors.as_view_mut()), &mut self.0)
    }

    /// The eigenvalues alone.
    ///
    /// ```
    /// let (a, mut values) = ([[2.0_f64, 1.0], [1.0, 2.0]], [0.0; 2]);
    /// eispack::borrowed::Workspace::new().hermitian_values(&a, &mut values)?;
    /// assert!((values[0] - 1.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn hermitian_values<T: Scalar>(
        &mut self,
        a: &(impl AsView<T> + ?Sized),
        values: &mut [T::Real],
    ) -> Result {
        outputs::hermitian(&a.as_view(), values, None, &mut self.0)
    }

    /// Ascending eigenvalues, and vectors in columns, from the lower triangles of a [`Definite`]
    /// problem.
    ///
    /// # Errors
    /// [`Error::NotDefinite`](crate::Error::NotDefinite) unless `b` is positive definite.
    ///
    /// ```
    /// use eispack::{Definite, borrowed::Workspace};
    ///
    /// let (mut values, mut vectors) = ([0.0], [[0.0_f64]]);
    /// Workspace::new().definite(Definite::Pencil, &[[8.0]], &[[4.0]], &mut values, &mut vectors)?;
    /// assert_eq!((values[0], vectors[0][0].abs()), (2.0, 0.5));
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn definite<T: Scalar>(
        &mut self,
        problem: Definite,
        a: &(impl AsView<T> + ?Sized),
        b: &(impl AsView<T> + ?Sized),
        values: &mut [T::Real],
        vectors: &mut (impl AsViewMut<T> + ?Sized),
    ) -> Result {
        let (a, b, vectors) = (&a.as_view(), &b.as_view(), &mut vectors.as_view_mut());
        outputs::definite(problem, a, b, values, Some(vectors), &mut self.0)
    }

    /// The eigenvalues alone.
    ///
    /// ```
    /// use eispack::{Definite, borrowed::Workspace};
    ///
    /// let mut values = [0.0_f64];
    /// Workspace::new().definite_values(Definite::ProductAB, &[[8.0]], &[[4.0]], &mut values)?;
    /// assert_eq!(values, [32.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn definite_values<T: Scalar>(
        &mut self,
        problem: Definite,
        a: &(impl AsView<T> + ?Sized),
        b: &(impl AsView<T> + ?Sized),
        values: &mut [T::Real],
    ) -> Result {
        outputs::definite(problem, &a.as_view(), &b.as_view(), values, None, &mut self.0)
    }

    /// Eigenvalues, by rising real parts, and vectors of length 1 in columns, of any square matrix.
    ///
    /// ```
    /// use eispack::{Complex, borrowed::Workspace};
    ///
    /// let (mut values, mut vectors) = ([Complex::ZERO; 2], [[Complex::ZERO; 2]; 2]);
    /// Workspace::new().general(&[[0.0_f64, -1.0], [1.0, 0.0]], &mut values, &mut vectors)?;
    /// assert!((vectors[0][0] - values[0] * vectors[1][0]).norm_sqr() < 1e-28);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn general<T: Scalar>(
        &mut self,
        a: &(impl AsView<T> + ?Sized),
        values: &mut [Complex<T::Real>],
        vectors: &mut (impl AsViewMut<Complex<T::Real>> + ?Sized),
    ) -> Result {
        outputs::general(&a.as_view(), values, Some(&mut vectors.as_view_mut()), &mut self.0)
    }

    /// The eigenvalues alone.
    ///
    /// ```
    /// use eispack::{Complex, borrowed::Workspace};
    ///
    /// let mut values = [Complex::ZERO; 2];
    /// Workspace::new().general_values(&[[3.0_f64, 1.0], [0.0, 2.0]], &mut values)?;
    /// assert_eq!(values.map(|value| value.re), [2.0, 3.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn general_values<T: Scalar>(
        &mut self,
        a: &(impl AsView<T> + ?Sized),
        values: &mut [Complex<T::Real>],
    ) -> Result {
        outputs::general(&a.as_view(), values, None, &mut self.0)
    }

    /// A = U·diag(values)·V* for an m × n matrix, with k = min(m, n) descending values.
    ///
    /// The shapes say which vectors are wanted: `u` is m × k or m × m, and `v` is n × k or n × n.
    /// One that is 0 × 0, as `&mut [[0.0; 0]; 0]` is, is left out.
    ///
    /// ```
    /// let (mut values, mut u, mut v) = ([0.0_f64], [[0.0]], [[0.0; 2]; 2]);
    /// eispack::borrowed::Workspace::new().svd(&[[3.0, 4.0]], &mut values, &mut u, &mut v)?;
    /// assert!((u[0][0] * values[0] * v[1][0] - 4.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn svd<T: Scalar>(
        &mut self,
        a: &(impl AsView<T> + ?Sized),
        values: &mut [T::Real],
        u: &mut (impl AsViewMut<T> + ?Sized),
        v: &mut (impl AsViewMut<T> + ?Sized),
    ) -> Result {
        let (u, v) = (&mut u.as_view_mut(), &mut v.as_view_mut());
        outputs::svd(&a.as_view(), values, Some(u), Some(v), &mut self.0)
    }

    /// The singular values alone.
    ///
    /// ```
    /// let (a, mut values) = ([[0.0_f64, 2.0], [-3.0, 0.0]], [0.0; 2]);
    /// eispack::borrowed::Workspace::new().svd_values(&a, &mut values)?;
    /// assert!((values[0] - 3.0).abs() < 1e-14 && (values[1] - 2.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn svd_values<T: Scalar>(
        &mut self,
        a: &(impl AsView<T> + ?Sized),
        values: &mut [T::Real],
    ) -> Result {
        outputs::svd(&a.as_view(), values, None, None, &mut self.0)
    }
}
