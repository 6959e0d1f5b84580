//! The real general pencil A·x = λ·B·x: the whole problem, and its four steps one by one.
//!
//! Eigenvalue j is `alpha[j]`/`beta[j]`, with a `beta` that is positive, or zero if it is infinite.

#[cfg(test)]
mod tests;

use super::deflation::Negligible;
use super::kernels::Pencil;
use super::scales::{Form, Scales};
use super::schur_form::SchurForm;
use super::{multishift, reduction, values, vectors};
use crate::blas::scan::{finite, scan, scan_vector};
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut,
};
use crate::runtime::Workspace;

/// All eigenvalues and, if there is a `z`, the eigenvectors. A and B are destroyed.
///
/// If the iteration fails, the eigenvalues that it did not find are NaN, and `z` holds no vectors.
pub fn solve<R: Real>(
    a: MatrixMut<R>,
    b: MatrixMut<R>,
    alpha: VectorMut<Complex<R>>,
    beta: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    ws: &Workspace,
) -> Result {
    let caller = Pencil::new(a, b, z);
    let scales = Scales::of(a.read(), b.read(), Form::Full).inspect_err(|_| spoil(alpha, beta))?;
    caller.z.set_identity();
    let outcome = scales.around(&caller, false, ws, |pencil, ws| {
        reduction::reduce(pencil, ws);
        let negligible = Negligible::new(pencil, R::ZERO);
        let outcome = multishift::iterate(pencil, negligible, ws);
        let missing = match outcome {
            Err(Error::NoConvergence { index }) => index,
            _ => 0,
        };
        spoil(alpha.part(..missing), beta.part(..missing));
        values::eigenvalues(pencil, missing, negligible.b, alpha, beta);
        if outcome.is_ok() && z.is_some() {
            let form = SchurForm {
                a: pencil.a.read(),
                b: pencil.b,
                alpha: alpha.read(),
                beta: beta.read(),
                factors: [R::ONE; 2],
            };
            vectors::eigenvectors(&form, pencil.z, ws);
        }
        outcome
    });
    scales.undo(alpha, beta);
    outcome
}

/// Makes A Hessenberg and B triangular, and sets Z to the transformation of the columns.
pub fn reduce<R: Real>(pencil: &Pencil<R>, ws: &Workspace) -> Result {
    let Pencil { a, b, z, .. } = *pencil;
    let scales = Scales::of(a.read(), b.read(), Form::Full)
        .inspect_err(|_| [a, b, z].iter().for_each(|m| m.fill(R::NAN)))?;
    z.set_identity();
    scales.around(pencil, true, ws, reduction::reduce);
    Ok(())
}

/// Makes the A of a Hessenberg-triangular pencil quasi-triangular, and updates Z. Entries below
/// `tolerance` times the norm are dropped, and that threshold for B is left in its lowest corner.
pub fn iterate<R: Real>(pencil: &Pencil<R>, tolerance: R, ws: &Workspace) -> Result {
    let (n, Pencil { a, b, z, .. }) = (pencil.order(), *pencil);
    let checked = || {
        finite(tolerance, "eps1")?;
        scan(z.read(), Part::Full, "z")?;
        Scales::of(a.read(), b.read(), Form::Reduced)
    };
    let scales = checked().inspect_err(|_| [a, b].iter().for_each(|m| m.fill(R::NAN)))?;
    for j in 0..n {
        a.column(j).part(n.min(j + 2)..).fill(R::ZERO);
        b.column(j).part(j + 1..).fill(R::ZERO);
    }
    let (outcome, threshold) = scales.around(pencil, true, ws, |pencil, ws| {
        let negligible = Negligible::new(pencil, tolerance);
        (multishift::iterate(pencil, negligible, ws), negligible.b)
    });
    if n > 1 {
        b.set(n - 1, 0, scales.b.undo(threshold.min(R::MAX)));
    }
    outcome
}

/// Splits the blocks that [`iterate`] left where their eigenvalues are real, updates Z, and stores
/// the eigenvalues.
pub fn eigenvalues<R: Real>(
    pencil: &Pencil<R>,
    alpha: VectorMut<Complex<R>>,
    beta: VectorMut<R>,
) -> Result {
    let (n, Pencil { a, b, z, .. }) = (pencil.order(), *pencil);
    let threshold = (n > 1).then(|| b.get(n - 1, 0));
    let checked = || {
        // A pencil that did not come from `iterate` may have NaN there, which stands for zero.
        if threshold.is_some_and(|x| x.abs() > R::MAX) {
            return Err(Error::NotFinite { argument: "b" });
        }
        scan(z.read(), Part::Full, "z")?;
        Scales::of(a.read(), b.read(), Form::Reduced)
    };
    checked().inspect_err(|_| spoil(alpha, beta))?;
    values::eigenvalues(pencil, 0, threshold.map_or(R::ZERO, |x| R::ZERO.max(x)), alpha, beta);
    if let Some(threshold) = threshold {
        b.set(n - 1, 0, threshold);
    }
    Ok(())
}

/// Z ← Z·X, for the eigenvectors X of the pencil that [`eigenvalues`] left. B is destroyed.
pub fn eigenvectors<R: Real>(
    a: Matrix<R>,
    b: MatrixMut<R>,
    alpha: Vector<Complex<R>>,
    beta: Vector<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let checked = || {
        scan_vector(alpha.re(), "alfr")?;
        scan_vector(alpha.im(), "alfi")?;
        scan_vector(beta, "beta")?;
        scan(z.read(), Part::Full, "z")?;
        Scales::of(a, b.read(), Form::Reduced)
    };
    let scales = checked().inspect_err(|_| z.fill(R::NAN))?;
    let factors = [scales.a.factor, scales.b.factor];
    vectors::eigenvectors(&SchurForm { a, b, alpha, beta, factors }, z, ws);
    Ok(())
}

fn spoil<R: Real>(alpha: VectorMut<Complex<R>>, beta: VectorMut<R>) {
    alpha.fill(Complex::NAN);
    beta.fill(R::NAN);
}
