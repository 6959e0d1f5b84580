//! La Budde's method.
//!
//! The matrix is balanced and reduced to Hessenberg form by reflections. Expanding each leading
//! minor of λI − H along its last column then gives its polynomial from those before it.
//! 11n³/3 operations (Rehman and Ipsen, "La Budde's method for computing characteristic
//! polynomials", 2011).

use crate::blas::vector::{axpy, copy, largest_in};
use crate::general::hessenberg::{balance, reduce_by_reflections};
use crate::matrix::{Error, Matrix, Part, Real, Result, Vector};
use crate::methods::Form;
use crate::methods::input::{check_range, copy_whole};
use crate::runtime::Workspace;

/// A Hessenberg form and its characteristic polynomial.
pub struct Hessenberg<'a, R: Real> {
    h: Matrix<'a, R>,
    coefficients: Vector<'a, R>,
    /// A change to an entry that costs half the digits.
    slack: R,
    /// The errors that the reduction may have left in the entries.
    noise: R,
}

impl<'a, R: Real> Hessenberg<'a, R> {
    pub fn of(a: Matrix<R>, ws: &'a Workspace) -> Result<Self> {
        let n = a.rows();
        let (h, scratch) = (ws.matrix(n, n)?, ws.vector(n)?);
        copy_whole(h, a, Form::General)?;
        if n > 1 {
            let active = balance(h, scratch);
            reduce_by_reflections(h, active, scratch, ws);
        }
        let coefficients = expand(n, |i, j| h.get(i, j), ws)?;
        check_range(coefficients.as_column())?;
        let size = largest_in(h.read(), Part::Hessenberg);
        let is_hessenberg = (2..n).all(|i| a.row(i).part(..i - 1).iter().all(|x| x == R::ZERO));
        Ok(Self {
            noise: if is_hessenberg { R::ZERO } else { R::of_count(n) * R::EPSILON * size },
            h: h.read(),
            coefficients,
            slack: R::EPSILON.sqrt() * size,
        })
    }

    pub fn coefficients(&self) -> Vector<'a, R> {
        self.coefficients
    }

    /// Whether no subdiagonal entry is small, which proves that the matrix is not derogatory.
    pub fn is_unreduced(&self) -> bool {
        (1..self.h.rows()).all(|i| self.h.get(i, i - 1).abs() > self.slack)
    }

    /// Fails if the errors in `c` are more than changes of `slack` in the entries could explain, or if
    /// a coefficient that is known here to a few digits, however small it is, does not have them.
    pub fn check(&self, c: Vector<R>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        // With these signs no term of the recurrence cancels another.
        let bound = |slack: R| {
            let size = |i, j| self.h.get(i, j).abs() + slack;
            let entry = |i, j| if i > j { size(i, j) } else { -size(i, j) };
            expand(self.h.rows(), entry, ws)
        };
        let (tight, loose) = (bound(R::ZERO)?, bound(self.slack)?);
        let (noisy, few_digits) = (bound(self.noise)?, R::EPSILON.sqrt().sqrt());
        let agrees = |k: usize| {
            let (mut allowed, terms) = (R::MAX.min(loose.get(k) - tight.get(k)), tight.get(k));
            if noisy.get(k) - terms < few_digits * few_digits * terms {
                allowed = allowed.min(few_digits * terms);
            }
            (c.get(k) - self.coefficients.get(k)).abs() <= allowed
        };
        match (0..c.len()).all(agrees) {
            true => Ok(()),
            false => Err(Error::Inaccurate),
        }
    }
}

/// The coefficients for the Hessenberg matrix of order `n` with these entries.
fn expand<'a, R: Real>(
    n: usize,
    h: impl Fn(usize, usize) -> R,
    ws: &'a Workspace,
) -> Result<Vector<'a, R>> {
    let c = ws.vector(n + 1)?;
    let ws = &ws.scope();
    let table = ws.matrix(n + 1, n + 1)?;
    // The polynomial of the leading minor of an order, by rising powers.
    let minor = |order: usize| table.column(order).part(..=order);
    minor(0).set(0, R::ONE);
    for j in 0..n {
        let next = minor(j + 1);
        copy(next.part(1..), minor(j).read());
        let mut subdiagonals = R::ONE;
        for i in (0..=j).rev() {
            axpy(next.part(..=i), -h(i, j) * subdiagonals, minor(i).read());
            if i > 0 {
                subdiagonals *= h(i, i - 1);
            }
        }
    }
    copy(c, minor(n).reversed().read());
    Ok(c.read())
}
