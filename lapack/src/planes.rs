//! Between LAPACK's interleaved complex columns and the solvers' planar ones, in place.
//!
//! A planar column has its real parts in the first half of its memory, and its imaginary parts in the
//! second. A real matrix is left as it is.

use eispack::solvers::{MatrixMut, Real, Scalar, VectorMut, Workspace};

use crate::work::Reserve;

/// Converts matrices with a given number of rows.
#[derive(Clone, Copy)]
pub struct Planes<'a, R: Real> {
    imaginary: VectorMut<'a, R>,
}

/// The memory of an interleaved matrix, as a real one with twice the rows.
#[inline]
pub fn stacked<T: Scalar>(a: MatrixMut<T>) -> MatrixMut<T::Real> {
    assert!(a.row_stride() == 1 + isize::from(T::IS_COMPLEX));
    let rows = a.rows() * a.row_stride() as usize;
    // SAFETY: the imaginary parts of an argument lie between its real parts.
    unsafe { MatrixMut::from_raw(a.re().cursor(0, 0), rows, a.cols(), 1, a.col_stride()) }
}

/// The planar matrix in that memory, for an output.
#[inline]
pub fn planar<T: Scalar>(a: MatrixMut<T>) -> MatrixMut<T> {
    MatrixMut::from_stacked(stacked(a))
}

impl<'a, R: Real> Planes<'a, R> {
    #[inline]
    pub fn new<T: Scalar<Real = R>>(n: usize, reserve: &'a Reserve<R>, ws: &'a Workspace) -> Self {
        Self { imaginary: reserve.vector(if T::IS_COMPLEX { n } else { 0 }, ws) }
    }

    /// Makes `a` planar, and returns its new view.
    #[inline]
    pub fn separate<T: Scalar<Real = R>>(self, a: MatrixMut<T>) -> MatrixMut<T> {
        let to = planar(a);
        for j in (0..a.cols()).filter(|_| T::IS_COMPLEX) {
            let (from, to) = (a.column(j), to.column(j));
            self.imaginary.fill_with(|i| from.im().get(i));
            to.re().fill_with(|i| from.re().get(i));
            to.im().fill_with(|i| self.imaginary.get(i));
        }
        to
    }

    /// Undoes that, and perhaps conjugates the entries.
    #[inline]
    pub fn interleave<T: Scalar<Real = R>>(self, a: MatrixMut<T>, conjugate: bool) {
        let (from, sign) = (planar(a), if conjugate { -R::ONE } else { R::ONE });
        for j in (0..a.cols()).filter(|_| T::IS_COMPLEX) {
            let (from, to) = (from.column(j), a.column(j));
            self.imaginary.fill_with(|i| sign * from.im().get(i));
            for i in (0..a.rows()).rev() {
                to.set(i, T::from_parts(from.re().get(i), self.imaginary.get(i)));
            }
        }
    }
}
