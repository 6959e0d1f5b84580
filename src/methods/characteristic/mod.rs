//! The characteristic polynomial det(λI − A) = λⁿ + c₁λⁿ⁻¹ + … + cₙ, stored as 1, c₁, …, cₙ.
//!
//! The four classical methods are unstable, and cannot tell when they have failed. Their results are
//! therefore checked against La Budde's, which costs less than most of them.

mod danilevsky;
mod krylov;
mod la_budde;
mod traces;
pub mod tridiagonal;

use super::Form;
use super::balanced::Units;
use super::input::{check_range, copy_whole};
use crate::blas::vector::{copy, copy_matrix, largest_in};
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, VectorMut};
use crate::runtime::Workspace;
use la_budde::Hessenberg;
pub use traces::power_sums;

/// A way to expand the characteristic polynomial. Only the default is stable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Expansion {
    /// Hessenberg form, then La Budde's recurrence: O(n³).
    #[default]
    LaBudde,
    /// A linear system in the vectors Aᵏ·x: O(n³).
    Krylov,
    /// Newton's identities on the traces of the powers: O(n⁴).
    Leverrier,
    /// Faddeev's recurrence for the adjugate of λI − A: O(n⁴).
    Faddeev,
    /// Elimination to Frobenius form: O(n³).
    Danilevsky,
}

/// The n + 1 coefficients. They are stored even if they are [`Error::Inaccurate`].
pub fn coefficients<R: Real>(
    a: Matrix<R>,
    method: Expansion,
    c: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let stable = Hessenberg::of(a, ws)?;
    // These two choose pivots and take small ones for zero, so the units matter to them.
    let a = match method {
        Expansion::Krylov | Expansion::Danilevsky => {
            Units::balance(a, largest_in(a, Part::Full), ws)?.1
        }
        _ => a,
    };
    match method {
        Expansion::LaBudde => {
            copy(c, stable.coefficients());
            return Ok(());
        }
        Expansion::Krylov => match krylov::expand(a, c, ws) {
            // The Krylov vectors of any large matrix are dependent to working precision.
            Err(Error::Derogatory) if stable.is_unreduced() => {
                c.fill(R::NAN);
                return Err(Error::Inaccurate);
            }
            other => other?,
        },
        Expansion::Leverrier => traces::leverrier(a, c, ws)?,
        Expansion::Faddeev => traces::faddeev(a, c, ws)?,
        Expansion::Danilevsky => {
            let f = ws.matrix(a.rows(), a.rows())?;
            copy_matrix(f, a);
            danilevsky::reduce(f, None, c, ws)?;
        }
    }
    stable.check(c.read(), ws)
}

/// Danilevsky's F and T, with A·T = T·F, and the coefficients.
pub fn frobenius<R: Real>(
    a: Matrix<R>,
    f: MatrixMut<R>,
    t: Option<MatrixMut<R>>,
    c: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let stable = Hessenberg::of(a, ws)?;
    copy_whole(f, a, Form::General)?;
    danilevsky::reduce(f, t, c, ws)?;
    stable.check(c.read(), ws)?;
    t.into_iter().chain([f]).try_for_each(|a| check_range(a.read()))
}
