//! Characteristic polynomials.

use super::borrowed::AsView;
use super::call::run;
use super::convert::*;
use super::general::similar;
use super::scalar::InnerReal;
use super::{Error, Expansion, Matrix, Real, Result, Similar};
use crate::compiled::compiled;
use crate::matrix as inner;
use crate::methods::characteristic::{self as method, tridiagonal::Diagonals};
use crate::runtime::Workspace;

compiled!(
    /// The coefficients of det(λI − A), by falling powers. The first is 1.
    ///
    /// They are a poor way to the eigenvalues, which can be far more sensitive to them than to A.
    ///
    /// # Errors
    /// [`Error::Inaccurate`] if an unstable method lost half the digits, as they do beyond order 10 or so;
    /// [`Error::Derogatory`] if Krylov's system is singular for every start; [`Error::Overflow`].
    ///
    /// ```
    /// use eispack::{Expansion, Matrix};
    ///
    /// let a = Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]])?;
    /// assert_eq!(eispack::characteristic(&a, Expansion::Faddeev)?, [1.0, -5.0, -2.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn characteristic<R: Real>(a: &Matrix<R>, expansion: Expansion) -> Result<Vec<R>> {
        run(|ws| {
            let a = load_square::<InnerReal<R>>(a.as_view(), ws)?;
            let c = ws.vector(a.rows() + 1)?;
            method::coefficients(a, expansion, c, ws)?;
            store_vector(c)
        })
    }
);

compiled!(
    /// The sums of the first n powers of the roots of a polynomial of degree n, by Newton's identities.
    ///
    /// `c` has the coefficients by falling powers, and the first must be 1.
    ///
    /// ```
    /// assert_eq!(eispack::power_sums(&[1.0, -5.0, 6.0])?, [2.0 + 3.0, 4.0 + 9.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn power_sums<R: Real>(c: &[R]) -> Result<Vec<R>> {
        Error::require(c.first() == Some(&store(1.0)), "c", "does not start with 1")?;
        run(|ws| {
            let (c, sums) = (load_vector::<InnerReal<R>>(c, ws)?, ws.vector(c.len() - 1)?);
            method::power_sums(c.read(), sums)?;
            store_vector(sums)
        })
    }
);

compiled!(
    /// The Frobenius (companion) form, by Danilevsky's method, which is unstable.
    ///
    /// The form is block upper triangular, with one block unless a row had no pivot. A diagonal block has
    /// ones on its subdiagonal, and in its first row the negated coefficients of its polynomial.
    ///
    /// # Errors
    /// [`Error::Inaccurate`] if the coefficients have lost half their digits.
    ///
    /// ```
    /// use eispack::Matrix;
    ///
    /// let found = eispack::frobenius(&Matrix::from_rows(&[[1.0, 3.0], [2.0, 4.0]])?)?;
    /// assert_eq!(found.form, Matrix::from_rows(&[[5.0, 2.0], [1.0, 0.0]])?);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn frobenius<R: Real>(a: &Matrix<R>) -> Result<Similar<R>> {
        similar::<R, InnerReal<R>>(a.as_view(), |a, f, t, ws| {
            method::frobenius(a, f, Some(t), ws.vector(a.rows() + 1)?, ws)
        })
    }
);

compiled!(
    /// The coefficients of det(λI − T) for a tridiagonal matrix, by falling powers.
    ///
    /// `e` lies below the diagonal `d`, and `f` above.
    ///
    /// ```
    /// let (d, e) = ([1.0, 3.0, 5.0, 7.0], [1.0, 2.0, 3.0]);
    /// assert_eq!(eispack::characteristic_tridiagonal(&d, &e, &e)?, [1.0, -16.0, 72.0, -96.0, 24.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn characteristic_tridiagonal<R: Real>(d: &[R], e: &[R], f: &[R]) -> Result<Vec<R>> {
        run(|ws| {
            let c = ws.vector::<InnerReal<R>>(d.len() + 1)?;
            diagonals(d, e, f, ws)?.coefficients(c, ws)?;
            store_vector(c)
        })
    }
);

compiled!(
    /// det(x·I − T) for a tridiagonal matrix, as a fraction and a power of two, so that it cannot overflow.
    ///
    /// The fraction is 0, or has a modulus from ½ up to 1. `e` lies below the diagonal `d`, and `f` above.
    ///
    /// ```
    /// let zeros = [0.0_f64; 999];
    /// assert_eq!(eispack::characteristic_value(&[1.0; 1000], &zeros, &zeros, 5.0)?, (0.5, 2001));
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn characteristic_value<R: Real>(d: &[R], e: &[R], f: &[R], x: R) -> Result<(R, i64)> {
        run(|ws| {
            let value = diagonals(d, e, f, ws)?.value(load::<InnerReal<R>>(x))?;
            Ok((store(value.fraction), value.exponent))
        })
    }
);

fn diagonals<'a, R: Real, U: inner::Real>(
    d: &[R],
    e: &[R],
    f: &[R],
    ws: &'a Workspace,
) -> Result<Diagonals<'a, U>> {
    Ok(Diagonals {
        main: load_vector(d, ws)?.read(),
        lower: load_off_diagonal(e, d.len(), "e", ws)?,
        upper: load_off_diagonal(f, d.len(), "f", ws)?,
    })
}
