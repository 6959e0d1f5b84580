//! Stacks of matrices of one shape, with any strides.
//!
//! The input is not changed. The outputs need not be initialised, and shapes that disagree are a
//! panic. A matrix that fails gets NaN for its values, and spoils no other. A stack of one goes
//! straight to the driver, so its last bits and signs may differ from those in a longer stack.

pub(crate) mod general;
pub(crate) mod hermitian;
pub(crate) mod svd;
mod tasks;

use crate::compiled::compiled;
use crate::matrix::{Complex, Error, Scalar, Stack, StackMut};
use crate::runtime::Workspace;

/// The first matrix of a stack that failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failed {
    /// Counts from 0.
    pub index: usize,
    pub error: Error,
}

pub type BatchResult = Result<(), Failed>;

/// Is told the index of each matrix that fails, in any order.
pub type Report<'a> = &'a mut (dyn FnMut(usize, Error) + Send);

/// Where the right eigenvectors of general matrices go.
#[derive(Clone, Copy)]
pub enum Eigenvectors<'a, T: Scalar> {
    None,
    /// A column for each.
    Complex(StackMut<'a, Complex<T::Real>>),
    /// The same, but a real matrix's pair has the real and imaginary parts of its first vector.
    Packed(StackMut<'a, T>),
}

compiled!(
    /// Ascending eigenvalues and orthonormal vectors, from the lower triangles or the `upper` ones.
    pub fn hermitian_batch<T: Scalar>(
        a: Stack<T>,
        upper: bool,
        w: StackMut<T::Real>,
        z: Option<StackMut<T>>,
        report: Report,
        ws: &Workspace,
    ) -> BatchResult {
        let [count, n, _] = a.shape();
        assert!(a.cols() == n && w.shape() == [count, n, 1]);
        assert!(z.is_none_or(|z| z.shape() == a.shape()));
        if count != 1 || n == 0 {
            return hermitian::solve_all(a, upper, w, z, report, ws);
        }
        only(hermitian::solve_one(a, upper, w, z, 0, ws), report)
    }
);

compiled!(
    /// A = U·diag(s)·V* with descending values. U and V* are thin or square, as their shapes say.
    pub fn svd_batch<T: Scalar>(
        a: Stack<T>,
        s: StackMut<T::Real>,
        u: Option<StackMut<T>>,
        vh: Option<StackMut<T>>,
        report: Report,
        ws: &Workspace,
    ) -> BatchResult {
        let [count, m, n] = a.shape();
        let k = m.min(n);
        assert!(s.shape() == [count, k, 1]);
        assert!(u.is_none_or(|u| u.shape() == [count, m, k] || u.shape() == [count, m, m]));
        assert!(vh.is_none_or(|vh| vh.shape() == [count, k, n] || vh.shape() == [count, n, n]));
        if count != 1 {
            return svd::solve_all(a, s, u, vh, report, ws);
        }
        only(svd::solve_one(a, s, u, vh, 0, ws), report)
    }
);

compiled!(
    /// Eigenvalues, and right vectors of length 1 whose largest component is real. A real matrix's
    /// pair is adjacent, with the positive imaginary part first.
    pub fn general_batch<T: Scalar>(
        a: Stack<T>,
        w: StackMut<Complex<T::Real>>,
        z: Eigenvectors<T>,
        report: Report,
        ws: &Workspace,
    ) -> BatchResult {
        let [count, n, _] = a.shape();
        assert!(a.cols() == n && w.shape() == [count, n, 1]);
        let (packed, complex) = match z {
            Eigenvectors::None => (None, None),
            Eigenvectors::Complex(z) => (None, Some(z)),
            Eigenvectors::Packed(z) => (Some(z), None),
        };
        assert!(packed.is_none_or(|z| z.shape() == a.shape()));
        assert!(complex.is_none_or(|z| z.shape() == a.shape()));
        if count != 1 || n == 0 {
            return general::solve_all(a, w, packed, complex, report, ws);
        }
        only(general::solve_one(a, w, packed, complex, 0, ws), report)
    }
);

/// The outcome of a stack of one.
#[inline(always)]
fn only(outcome: Result<(), Error>, report: Report) -> BatchResult {
    outcome.map_err(|error| {
        report(0, error);
        Failed { index: 0, error }
    })
}
