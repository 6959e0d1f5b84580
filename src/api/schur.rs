//! Schur forms whose leading eigenvalues are chosen, and both sides of a pencil.

use super::borrowed::{AsView, View};
use super::call::run;
use super::convert::*;
use super::scalar::Inner;
use super::{Complex, GeneralizedSchur, Matrix, Result, Scalar, Schur, TwoSided, Vectors};
use crate::compiled::compiled;
use crate::methods::check_range;
use crate::methods::general::unpack_all;
use crate::solvers;

/// Whether an eigenvalue is to lead a Schur form.
///
/// ```
/// let decays: eispack::Leads<f64> = &|value| value.re < 0.0;
/// let a = eispack::Matrix::from_rows(&[[1.0, 0.0], [0.0, -1.0]])?;
/// assert_eq!(eispack::ordered_schur(&a, decays)?.values[0].re, -1.0);
/// # Ok::<(), eispack::Error>(())
/// ```
pub type Leads<'a, R> = &'a dyn Fn(Complex<R>) -> bool;

/// The same for a pencil's eigenvalue α/β.
///
/// ```
/// let is_finite: eispack::PencilLeads<f64> = &|_, beta| beta > 0.0;
/// let (a, b) = (eispack::Matrix::from_rows(&[[1.0]])?, eispack::Matrix::from_rows(&[[0.0]])?);
/// assert_eq!(eispack::generalized_schur(&a, &b, is_finite)?.selected, 0);
/// # Ok::<(), eispack::Error>(())
/// ```
pub type PencilLeads<'a, R> = &'a dyn Fn(Complex<R>, R) -> bool;

compiled!(
    /// The Schur form A = Q·T·Q*, with the eigenvalues that `leads` selects first.
    ///
    /// The leading columns of Q then span their invariant subspace. A conjugate pair of a real matrix
    /// is selected if either half is.
    ///
    /// # Errors
    /// [`Error::Inaccurate`](super::Error::Inaccurate) if two eigenvalues are too close to be swapped.
    ///
    /// ```
    /// // The Riccati equation 1 + 2x − x² = 0, from the stable subspace of its Hamiltonian matrix.
    /// let h = eispack::Matrix::from_rows(&[[1.0_f64, -1.0], [-1.0, -1.0]])?;
    /// let schur = eispack::ordered_schur(&h, &|value| value.re < 0.0)?;
    /// let x = schur.q[(1, 0)] / schur.q[(0, 0)];
    /// assert!(schur.selected == 1 && (x - 1.0 - 2.0_f64.sqrt()).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn ordered_schur<T: Scalar>(a: &Matrix<T>, leads: Leads<T::Real>) -> Result<Schur<T>> {
        let n = a.rows();
        let mut form = run(|ws| {
            let t = load_of_order::<Inner<T>>(a.as_view(), n, "a", ws)?;
            let (w, q) = (ws.vector(n)?, ws.matrix(n, n)?);
            solvers::schur(t, w, Some(q), ws)?;
            check_range(t.read())?;
            let (t, q, values) = (store_matrix(t)?, store_matrix(q)?, store_vector(w)?);
            Ok(Schur { t, q, values, selected: 0 })
        })?;
        // The caller's function runs in the caller's floating-point state.
        let is_selected = collect(form.values.iter().map(|&value| leads(value)))?;
        run(|ws| {
            let (t, q) = (
                load_matrix::<Inner<T>>(form.t.as_view(), ws)?,
                load_matrix(form.q.as_view(), ws)?,
            );
            let w = ws.vector(n)?;
            form.selected = solvers::reorder_schur(t, Some(q), w, &|j| is_selected[j])?;
            (form.t, form.q, form.values) = (store_matrix(t)?, store_matrix(q)?, store_vector(w)?);
            Ok(form)
        })
    }
);

compiled!(
    /// The generalised Schur form A = Q·S·Z*, B = Q·T·Z*, with the eigenvalues that `leads` selects first.
    ///
    /// A conjugate pair of a real pencil is selected if either half is.
    ///
    /// # Errors
    /// [`Error::Inaccurate`](super::Error::Inaccurate) if two eigenvalues are too close to be swapped, or
    /// one cannot pass the 0/0 of a singular pencil.
    ///
    /// ```
    /// use eispack::Matrix;
    ///
    /// let a = Matrix::from_rows(&[[6.0_f64, 1.0], [0.0, 1.0]])?;
    /// let b = Matrix::from_rows(&[[2.0, 0.0], [0.0, 4.0]])?;
    /// let form = eispack::generalized_schur(&a, &b, &|alpha, beta| alpha.norm_sqr() < beta * beta)?;
    /// assert!(form.selected == 1 && (form.s[(0, 0)] / form.t[(0, 0)] - 0.25).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn generalized_schur<T: Scalar>(
        a: &Matrix<T>,
        b: &Matrix<T>,
        leads: PencilLeads<T::Real>,
    ) -> Result<GeneralizedSchur<T>> {
        let n = a.rows();
        // Finds the form, or reorders one that is given.
        let step = |s: &Matrix<T>, t: &Matrix<T>, given: Option<([&Matrix<T>; 2], &[bool])>| {
            run(|ws| {
                let s = load_of_order::<Inner<T>>(s.as_view(), n, "a", ws)?;
                let t = load_of_order(t.as_view(), n, "b", ws)?;
                let factor = |k: usize| match given {
                    Some((factors, _)) => load_matrix(factors[k].as_view(), ws),
                    None => ws.matrix(n, n),
                };
                let (alpha, beta, q, z) = (ws.vector(n)?, ws.vector(n)?, factor(0)?, factor(1)?);
                let selected = match given {
                    Some((_, is_selected)) => {
                        let is_selected = &|j: usize| is_selected[j];
                        solvers::reorder_pencil(
                            s,
                            t,
                            alpha,
                            beta,
                            Some(q),
                            Some(z),
                            is_selected,
                            ws,
                        )?
                    }
                    None => solvers::pencil_schur(s, t, alpha, beta, Some(q), Some(z), ws)
                        .map(|()| 0)?,
                };
                check_range(s.read()).and(check_range(t.read()))?;
                Ok(GeneralizedSchur {
                    s: store_matrix(s)?,
                    t: store_matrix(t)?,
                    q: store_matrix(q)?,
                    z: store_matrix(z)?,
                    alpha: store_vector(alpha)?,
                    beta: store_vector(beta)?,
                    selected,
                })
            })
        };
        let form: GeneralizedSchur<T> = step(a, b, None)?;
        let is_selected = collect((0..n).map(|j| leads(form.alpha[j], form.beta[j])))?;
        step(&form.s, &form.t, Some(([&form.q, &form.z], &is_selected)))
    }
);

/// Eigenvalues α/β of a real or complex pencil, with β·A·x = α·B·x and β·y*·A = α·y*·B.
///
/// `left` and `right` say which vectors are wanted.
///
/// ```
/// use eispack::{Complex, Matrix, Vectors};
///
/// let (zero, one, i) = (Complex::new(0.0_f64, 0.0), Complex::new(1.0, 0.0), Complex::i());
/// let a = Matrix::from_rows(&[[i, one], [zero, one]])?;
/// let b = Matrix::from_rows(&[[one, zero], [zero, zero]])?;
/// let found = eispack::two_sided_pencil(&a, &b, Vectors::Yes, Vectors::No)?;
/// let finite = found.beta.iter().position(|&beta| beta > 0.0).unwrap();
/// assert!((found.alpha[finite] / found.beta[finite] - i).norm_sqr() < 1e-28);
/// assert!((found.left[(0, finite)] + found.left[(1, finite)]).norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn two_sided_pencil<T: Scalar>(
    a: &Matrix<T>,
    b: &Matrix<T>,
    left: Vectors,
    right: Vectors,
) -> Result<TwoSided<T::Real>> {
    of_pencil(&a.as_view(), &b.as_view(), left, right)
}

compiled!(
    pub(super) fn of_pencil<T: Scalar>(
        a: &View<T>,
        b: &View<T>,
        left: Vectors,
        right: Vectors,
    ) -> Result<TwoSided<T::Real>> {
        run(|ws| {
            let n = order_of(a)?;
            let (a, b) =
                (load_of_order::<Inner<T>>(*a, n, "a", ws)?, load_of_order(*b, n, "b", ws)?);
            let (alpha, beta) = (ws.vector(n)?, ws.vector(n)?);
            let (y, x) = (left.allocate(n, n, ws)?, right.allocate(n, n, ws)?);
            solvers::pencil(a, b, alpha, beta, y, x, ws)?;
            let unpacked = |packed: Option<crate::matrix::MatrixMut<Inner<T>>>| {
                let z = packed.map(|_| ws.matrix(n, n)).transpose()?;
                z.zip(packed).inspect(|(z, packed)| unpack_all(packed.read(), alpha.read(), *z));
                store_vectors(z)
            };
            let (left, right) = (unpacked(y)?, unpacked(x)?);
            Ok(TwoSided { alpha: store_vector(alpha)?, beta: store_vector(beta)?, left, right })
        })
    }
);
