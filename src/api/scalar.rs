//! The scalar types that the interface takes.

use std::fmt::Debug;

use crate::matrix::{self, Complex};

/// `f32`, `f64`, or a [`Complex`] of either. No other type can implement it.
///
/// ```
/// fn norm<T: eispack::Scalar>(a: &[[T; 2]; 2]) -> eispack::Result<T::Real> {
///     Ok(eispack::array::svd_values(a)?[0])
/// }
///
/// assert_eq!(norm(&[[1.0_f64, 0.0], [0.0, -3.0]])?, 3.0);
/// # Ok::<(), eispack::Error>(())
/// ```
///
/// It brings no operations into scope:
///
/// ```compile_fail
/// fn size<T: eispack::Scalar>(x: T) -> (f64, f64) {
///     x.parts()
/// }
/// ```
#[allow(private_bounds)]
pub trait Scalar: Copy + Debug + PartialEq + Send + Sync + 'static + Sealed {
    /// The type of the real and the imaginary part.
    type Real: Real;
}

/// `f32` or `f64`. No other type can implement it.
///
/// ```
/// fn is_definite<R: eispack::Real + Default>(a: &[[R; 2]; 2]) -> eispack::Result<bool> {
///     Ok(eispack::array::hermitian_values(a)?[0] > R::default())
/// }
///
/// assert!(is_definite(&[[2.0, 1.0], [1.0, 2.0]])?);
/// # Ok::<(), eispack::Error>(())
/// ```
pub trait Real: Scalar<Real = Self> + PartialOrd {}

/// Ties a public scalar to the algorithms' trait without inheriting from it, which would publish its
/// methods. Values cross as `f64`, which holds each of them exactly.
pub(crate) trait Sealed {
    type Inner: matrix::Scalar;

    fn parts(self) -> (f64, f64);
    fn from_parts(re: f64, im: f64) -> Self;
}

/// The type that the algorithms compute in for a `T`.
pub(super) type Inner<T> = <T as Sealed>::Inner;
/// Its real part.
pub(super) type InnerReal<T> = <Inner<T> as matrix::Scalar>::Real;

macro_rules! real {
    ($($real:ty),*) => {$(
        impl Scalar for $real {
            type Real = Self;
        }

        impl Real for $real {}

        impl Sealed for $real {
            type Inner = Self;

            #[inline]
            fn parts(self) -> (f64, f64) {
                (self.into(), 0.0)
            }

            #[inline]
            fn from_parts(re: f64, _: f64) -> Self {
                re as Self
            }
        }
    )*};
}

real!(f32, f64);

impl<R: Real> Scalar for Complex<R> {
    type Real = R;
}

impl<R: Real> Sealed for Complex<R> {
    type Inner = Complex<InnerReal<R>>;

    fn parts(self) -> (f64, f64) {
        (self.re.parts().0, self.im.parts().0)
    }

    fn from_parts(re: f64, im: f64) -> Self {
        Self::new(R::from_parts(re, 0.0), R::from_parts(im, 0.0))
    }
}
