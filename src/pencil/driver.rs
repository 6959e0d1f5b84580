//! The general pencil A·x = λ·B·x: its eigenvectors (LAPACK's `ggev`), its Schur form (`gges`), and the
//! four steps in which EISPACK solves a real one.
//!
//! Eigenvalue j is `alpha[j]`/`beta[j]`, with a `beta` that is positive, or zero if it is infinite. Its
//! bits do not depend on which vectors are wanted. If the iteration fails, the eigenvalues that it did
//! not find are NaN, and there are no vectors. No driver fails for want of memory.

#[cfg(test)]
mod tests;

use super::decomposition::{hessenberg_triangular, triangularize};
use super::deflation::Negligible;
use super::kernels::Pencil;
use super::scales::{Form, Scales, with_padded_factors};
use super::schur_form::SchurForm;
use super::{multishift, reordering, structure, values, vectors};
use crate::blas::scan::{finite, scan, scan_vector};
use crate::blas::vector::scale;
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, Vector, VectorMut,
};
use crate::runtime::Workspace;

/// All eigenvalues, and the `left` and `right` eigenvectors that are asked for. A and B are destroyed.
///
/// A left vector has y*·A = λ·y*·B. A real pair's columns hold the real and the imaginary part of its
/// first vector, and the largest entry of each vector has modulus 1.
pub fn eigenpairs<T: Scalar>(
    a: MatrixMut<T>,
    b: MatrixMut<T>,
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
    left: Option<MatrixMut<T>>,
    right: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let caller = inspected(Pencil::with_factors(a, b, left, right), false);
    let scales = Scales::of(a.read(), b.read(), Form::Full).inspect_err(|_| spoil(alpha, beta))?;
    left.inspect(|q| q.set_identity());
    right.inspect(|z| z.set_identity());
    let outcome = scales.around(&caller, false, ws, |pencil, ws| {
        with_padded_factors(pencil, ws, |pencil, ws| triangularize(pencil, alpha, beta, ws))?;
        let form = SchurForm {
            a: pencil.a.read(),
            b: pencil.b,
            alpha: alpha.read(),
            beta: beta.read(),
            factors: [T::Real::ONE; 2],
        };
        left.inspect(|&q| vectors::left_vectors(&form, q, ws));
        right.inspect(|&z| vectors::right_vectors(&form, z, ws));
        Ok(())
    });
    conjugate(caller.q);
    scales.lift(alpha, beta);
    scales.undo(alpha, beta, !T::IS_COMPLEX);
    outcome
}

/// Replaces A and B by the generalised Schur form Q*·A·Z and Q*·B·Z, with its zeros stored.
///
/// B becomes triangular with a real, non-negative diagonal. So does A, with any diagonal, except that a
/// real pair has a 2 × 2 block, in which B is diagonal.
pub fn schur<T: Scalar>(
    a: MatrixMut<T>,
    b: MatrixMut<T>,
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
    q: Option<MatrixMut<T>>,
    z: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let caller = inspected(Pencil { is_whole: true, ..Pencil::with_factors(a, b, q, z) }, false);
    let scales = Scales::of(a.read(), b.read(), Form::Full).inspect_err(|_| spoil(alpha, beta))?;
    [caller.q, caller.z].iter().for_each(|m| m.set_identity());
    let outcome = transform(&caller, scales, ws, |pencil, ws| {
        triangularize(pencil, alpha, beta, ws)?;
        values::standardize(pencil, alpha, beta);
        Ok(())
    });
    conjugate(caller.q);
    scales.undo(alpha, beta, !T::IS_COMPLEX);
    outcome
}

/// Moves the eigenvalues of a generalised Schur form that are selected by position to its front, updates
/// Q and Z, and returns how many they are. Either member of a real pair selects both.
///
/// The selection is asked in ascending order, before the new eigenvalues are stored. If a swap would be
/// inaccurate, the error is [`Error::Inaccurate`], and the form is valid but only partly reordered.
#[allow(clippy::too_many_arguments)]
pub fn reorder<T: Scalar>(
    s: MatrixMut<T>,
    t: MatrixMut<T>,
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
    q: Option<MatrixMut<T>>,
    z: Option<MatrixMut<T>>,
    is_selected: &dyn Fn(usize) -> bool,
    ws: &Workspace,
) -> Result<usize> {
    let caller = Pencil { is_whole: true, ..Pencil::with_factors(s, t, q, z) };
    let checked = || {
        scan(caller.q.read(), Part::Full, "q")?;
        scan(caller.z.read(), Part::Full, "z")?;
        let sizes = [scan(s.read(), Part::Hessenberg, "s")?, scan(t.read(), Part::Upper, "t")?];
        Ok(Scales { a: Scaling::to_unit(sizes[0]), b: Scaling::to_unit(sizes[1]) })
    };
    let scales = checked().inspect_err(|_| spoil(alpha, beta))?;
    let joins = |i: usize| s.get(i, i - 1) != T::ZERO;
    let is_stray = |i: usize| joins(i) && (T::IS_COMPLEX || i > 1 && joins(i - 1));
    Error::require(!(1..s.rows()).any(is_stray), "s", "is not in Schur form")?;
    store_zeros(&caller);
    conjugate(caller.q);
    let outcome = transform(&caller, scales, ws, |pencil, ws| {
        let outcome = reordering::reorder(pencil, is_selected, ws);
        values::standardize(pencil, alpha, beta);
        outcome
    });
    conjugate(caller.q);
    scales.undo(alpha, beta, !T::IS_COMPLEX);
    outcome
}

/// Makes A Hessenberg and B triangular, and sets Z to the transformation of the columns.
pub fn reduce<R: Real>(pencil: &Pencil<R>, ws: &Workspace) -> Result {
    let Pencil { a, b, z, .. } = *pencil;
    let scales = Scales::of(a.read(), b.read(), Form::Full)
        .inspect_err(|_| [a, b, z].iter().for_each(|m| m.fill(R::NAN)))?;
    z.set_identity();
    transform(
        &inspected(Pencil { is_whole: true, ..*pencil }, false),
        scales,
        ws,
        hessenberg_triangular,
    )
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
    store_zeros(pencil);
    let (outcome, threshold) = transform(&inspected(*pencil, true), scales, ws, |pencil, ws| {
        let negligible = Negligible::new(pencil, tolerance);
        (multishift::iterate(pencil, 0..n, negligible, ws), negligible.b)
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
    values::eigenvalues(pencil, 0..n, threshold.map_or(R::ZERO, |x| R::ZERO.max(x)), alpha, beta);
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
    vectors::right_vectors(&SchurForm { a, b, alpha, beta, factors }, z, ws);
    Ok(())
}

#[inline(always)]
fn inspected<T: Scalar>(mut pencil: Pencil<'_, T>, is_reduced: bool) -> Pencil<'_, T> {
    pencil.is_delicate = structure::is_delicate(&pencil, is_reduced);
    pencil
}

/// Runs `step` on the scaled pencil in its fastest layout, and gives the caller all four matrices.
fn transform<T: Scalar, O>(
    caller: &Pencil<T>,
    scales: Scales<T::Real>,
    ws: &Workspace,
    step: impl FnOnce(&Pencil<T>, &Workspace) -> O,
) -> O {
    scales.around(caller, true, ws, |pencil, ws| with_padded_factors(pencil, ws, step))
}

/// Writes the zeros of a Hessenberg-triangular pencil, which the caller need not have stored.
fn store_zeros<T: Scalar>(pencil: &Pencil<T>) {
    for j in 0..pencil.order() {
        pencil.a.column(j).part(pencil.order().min(j + 2)..).fill(T::ZERO);
        pencil.b.column(j).part(j + 1..).fill(T::ZERO);
    }
}

/// Turns the Q of a [`Pencil`] into the caller's, or back.
fn conjugate<T: Scalar>(q: MatrixMut<T>) {
    if T::IS_COMPLEX && !q.is_empty() {
        (0..q.cols()).for_each(|j| scale(q.im().column(j), -T::Real::ONE));
    }
}

fn spoil<R: Real>(alpha: VectorMut<Complex<R>>, beta: VectorMut<R>) {
    alpha.fill(Complex::NAN);
    beta.fill(R::NAN);
}
