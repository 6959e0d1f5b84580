//! Problems whose eigenvalues may be complex.

use super::borrowed::{AsView, View};
use super::call::{SELECTION, STOP, renamed, run};
use super::convert::*;
use super::scalar::{Inner, InnerReal};
use super::{Biorthogonal, Complex, Discs, Eigen, Error, Form, Generalized, Matrix, Progress};
use super::{Real, Result, Scalar, Selection, Similar, Stop, Vectors, outputs};
use crate::compiled::compiled;
use crate::matrix::{self as inner, MatrixMut, VectorMut};
use crate::methods::left_vectors::System;
use crate::methods::polynomial::Solution;
use crate::methods::{self, select};
use crate::runtime::Workspace;

/// Eigenvalues, by rising real parts, and vectors of length 1 of any square matrix.
///
/// This is the problem of EISPACK's `rg` and `cg`.
///
/// ```
/// use eispack::{Complex, Matrix, Selection, Vectors};
///
/// let rotation = Matrix::from_rows(&[[0.0_f64, -1.0], [1.0, 0.0]])?;
/// let pairs = eispack::general(&rotation, Selection::All, Vectors::Yes)?;
/// let (value, x) = (pairs.values[0], pairs.vectors.column(0));
/// assert!((value - Complex::i()).norm_sqr() < 1e-28);
/// assert!((x[0] - value * x[1]).norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn general<T: Scalar>(
    a: &Matrix<T>,
    selection: Selection,
    vectors: Vectors,
) -> Result<Eigen<Complex<T::Real>>> {
    of_general(&a.as_view(), selection, vectors)
}

compiled!(
    pub(super) fn of_general<T: Scalar>(
        a: &View<T>,
        selection: Selection,
        vectors: Vectors,
    ) -> Result<Eigen<Complex<T::Real>>> {
        if selection == Selection::All {
            return vectors.receive(order_of(a)?, |w, z, memory| outputs::general(a, w, z, memory));
        }
        run(|ws| {
            let a = load_square::<Inner<T>>(*a, ws)?;
            store_pairs(select::of_general(a, vectors.request(selection), ws)?)
        })
        .map_err(renamed(SELECTION))
    }
);

compiled!(
    /// Solves A·x = λ·B·x, where B may be singular, by the QZ algorithm.
    ///
    /// This is the problem of `rgg`.
    ///
    /// ```
    /// use eispack::{Matrix, Vectors};
    ///
    /// let a = Matrix::from_rows(&[[6.0_f64, 1.0], [0.0, 1.0]])?;
    /// let b = Matrix::from_rows(&[[2.0, 0.0], [0.0, 0.0]])?;
    /// let found = eispack::pencil(&a, &b, Vectors::Yes)?;
    /// let finite = found.beta.iter().position(|&beta| beta > 0.0).unwrap();
    /// assert!((found.alpha[finite].re / found.beta[finite] - 3.0).abs() < 1e-14);
    /// assert_eq!(found.beta[1 - finite], 0.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn pencil<R: Real>(
        a: &Matrix<R>,
        b: &Matrix<R>,
        vectors: Vectors,
    ) -> Result<Generalized<R>> {
        run(|ws| {
            let n = a.rows();
            let (a, b) =
                (load_of_order(a.as_view(), n, "a", ws)?, load_of_order(b.as_view(), n, "b", ws)?);
            let (alpha, beta) = (ws.vector(n)?, ws.vector::<InnerReal<R>>(n)?);
            let packed = vectors.allocate::<InnerReal<R>>(n, n, ws)?;
            let z = vectors.allocate(n, n, ws)?;
            if n > 0 {
                crate::pencil::driver::eigenpairs(a, b, alpha, beta, None, packed, ws)?;
            }
            if let Some((z, packed)) = z.zip(packed) {
                methods::general::unpack_all(packed.read(), alpha.read(), z);
            }
            store_generalized(alpha, beta, z)
        })
    }
);

compiled!(
    /// All eigenpairs of Σ λᵏ·Aₖ·x = 0, with A₀ first, and the backward error of each.
    ///
    /// A singular last matrix gives infinite eigenvalues. A backward error is the least relative change in
    /// the matrices, in the Frobenius norm, that makes its pair exact.
    ///
    /// # Errors
    /// [`Error::Singular`] if the determinant vanishes for every λ, and [`Error::Inaccurate`] if a backward
    /// error exceeds √ε.
    ///
    /// ```
    /// use eispack::{Matrix, Vectors};
    ///
    /// // A damped oscillator: λ² + 2λ + 5 = 0.
    /// let [k, c, m] = [5.0_f64, 2.0, 1.0].map(|x| Matrix::from_rows(&[[x]]));
    /// let (found, errors) = eispack::polynomial(&[&k?, &c?, &m?], Vectors::No)?;
    /// let root = found.alpha[0] / found.beta[0];
    /// assert!((root.re + 1.0).abs() < 1e-14 && (root.im - 2.0).abs() < 1e-14 && errors[0] < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn polynomial<R: Real>(
        coefficients: &[&Matrix<R>],
        vectors: Vectors,
    ) -> Result<(Generalized<R>, Vec<R>)> {
        const NAME: &str = "coefficients";
        Error::require(coefficients.len() >= 2, NAME, "has fewer than two matrices")?;
        run(|ws| {
            let n = coefficients[0].rows();
            let empty = ws.matrix::<InnerReal<R>>(0, 0)?.read();
            let loaded = ws.slice(coefficients.len(), (empty, NAME))?;
            for (place, a) in loaded.iter_mut().zip(coefficients) {
                place.0 = load_of_order(a.as_view(), n, NAME, ws)?.read();
            }
            let count = n * (loaded.len() - 1);
            let (alpha, beta, errors) = (ws.vector(count)?, ws.vector(count)?, ws.vector(count)?);
            let vectors = vectors.allocate(n, count, ws)?;
            let solution = Solution { alpha, beta, vectors, errors: Some(errors) };
            methods::polynomial::solve(loaded, solution, ws)?;
            Ok((store_generalized(alpha, beta, vectors)?, store_vector(errors)?))
        })
    }
);

fn store_generalized<R: Real, U: inner::Real>(
    alpha: VectorMut<Complex<U>>,
    beta: VectorMut<U>,
    vectors: Option<MatrixMut<Complex<U>>>,
) -> Result<Generalized<R>> {
    Ok(Generalized {
        alpha: store_vector(alpha)?,
        beta: store_vector(beta)?,
        vectors: store_vectors(vectors)?,
    })
}

compiled!(
    /// Left and right eigenvectors, biorthogonal also where eigenvalues repeat, and condition numbers.
    ///
    /// # Errors
    /// [`Error::Defective`] if rounding errors cannot tell the matrix from one without a full set of them.
    ///
    /// ```
    /// use eispack::{Error, Matrix};
    ///
    /// let found = eispack::left_vectors(&Matrix::from_rows(&[[1.0_f64, 4.0], [0.0, 4.0]])?)?;
    /// assert!((found.condition[0] - 5.0 / 3.0).abs() < 1e-14);
    ///
    /// let jordan = Matrix::from_rows(&[[1.0, 1.0], [0.0, 1.0]])?;
    /// assert_eq!(eispack::left_vectors(&jordan), Err(Error::Defective));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn left_vectors<T: Scalar>(a: &Matrix<T>) -> Result<Biorthogonal<T::Real>> {
        run(|ws| {
            let (n, a) = (a.rows(), load_square::<Inner<T>>(a.as_view(), ws)?);
            let system = System::new(n, ws)?;
            system.solve(a, ws)?;
            Ok(Biorthogonal {
                values: store_vector(system.values)?,
                right: store_matrix(system.right)?,
                left: store_matrix(system.left)?,
                condition: store_vector(system.condition)?,
            })
        })
    }
);

/// The Schur form: A = Q·T·Q*, with Q unitary and T upper triangular.
///
/// A real T has a 2 × 2 block, with equal diagonal entries, for each conjugate pair.
///
/// ```
/// let schur = eispack::schur(&eispack::Matrix::from_rows(&[[1.0_f64, 2.0], [3.0, 2.0]])?)?;
/// let t = schur.form;
/// assert!(t[(1, 0)] == 0.0 && (t[(0, 0)] * t[(1, 1)] + 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn schur<T: Scalar>(a: &Matrix<T>) -> Result<Similar<T>> {
    schur_of(&a.as_view())
}

compiled!(
    pub(super) fn schur_of<T: Scalar>(a: &View<T>) -> Result<Similar<T>> {
        similar::<T, Inner<T>>(*a, |a, t, q, ws| {
            methods::general::schur(a, ws.vector(a.rows())?, t, Some(q), ws)
        })
    }
);

compiled!(
    /// Givens' reduction to Hessenberg form or, for a Hermitian matrix, to real tridiagonal form.
    ///
    /// The transformation is unitary, and the subdiagonal is real and not negative.
    ///
    /// ```
    /// use eispack::{Form, Matrix};
    ///
    /// let a = Matrix::from_rows(&[[1.0_f64, 3.0, 4.0], [3.0, 1.0, 2.0], [4.0, 2.0, 1.0]])?;
    /// let t = eispack::givens(&a, Form::Hermitian)?.form;
    /// assert!((t[(1, 0)] - 5.0).abs() < 1e-14 && t[(2, 0)] == 0.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn givens<T: Scalar>(a: &Matrix<T>, form: Form) -> Result<Similar<T>> {
        similar::<T, Inner<T>>(a.as_view(), |a, h, q, ws| {
            methods::givens::reduce(a, form, h, Some(q), ws)
        })
    }
);

/// Runs a method that fills a reduced form and its transformation.
pub(super) fn similar<T: Scalar, U: inner::Scalar>(
    a: View<T>,
    reduce: impl FnOnce(inner::Matrix<U>, MatrixMut<U>, MatrixMut<U>, &Workspace) -> Result,
) -> Result<Similar<T>> {
    run(|ws| {
        let (n, a) = (order_of(&a)?, load_square(a, ws)?);
        let (form, transformation) = (ws.matrix(n, n)?, ws.matrix(n, n)?);
        reduce(a, form, transformation, ws)?;
        Ok(Similar { form: store_matrix(form)?, transformation: store_matrix(transformation)? })
    })
}

compiled!(
    /// The eigenvalues of a real matrix by the LR algorithm, which is not backward stable.
    ///
    /// [`general`] is the better choice. An iteration is a sweep, and the residual is the largest
    /// subdiagonal entry that was neglected.
    ///
    /// ```
    /// use eispack::{Matrix, Stop};
    ///
    /// let a = Matrix::from_rows(&[[2.0_f64, 1.0, 0.0], [1.0, 2.0, 1.0], [0.0, 1.0, 2.0]])?;
    /// let (values, _) = eispack::lr(&a, Stop::default())?;
    /// assert!((values.iter().map(|x| x.re).product::<f64>() - 4.0).abs() < 1e-12);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn lr<R: Real>(a: &Matrix<R>, stop: Stop) -> Result<(Vec<Complex<R>>, Progress)> {
        run(|ws| {
            let a = load_square::<InnerReal<R>>(a.as_view(), ws)?;
            let (w, mut progress) = (ws.vector(a.rows())?, Progress::default());
            methods::lr::eigenvalues(a, stop, w, &mut progress, ws)?;
            Ok((store_vector(w)?, progress))
        })
        .map_err(renamed(STOP))
    }
);

compiled!(
    /// Gershgorin's discs by rows, and by columns. Either set contains every eigenvalue.
    ///
    /// ```
    /// let a = eispack::Matrix::from_rows(&[[1.0, 0.5], [0.25, 3.0]])?;
    /// let [rows, columns] = eispack::gershgorin(&a)?;
    /// assert_eq!((rows.radii, rows.groups, rows.bound), (vec![0.5, 0.25], vec![0, 1], 3.25));
    /// assert_eq!(columns.radii, [0.25, 0.5]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn gershgorin<T: Scalar>(a: &Matrix<T>) -> Result<[Discs<T>; 2]> {
        run(|ws| {
            let (n, a) = (a.rows(), load_square::<Inner<T>>(a.as_view(), ws)?);
            let (centres, radii, groups) = (ws.vector(n)?, ws.vector(n)?, ws.indices(n)?);
            let by_rows = |a| {
                let summary = methods::gershgorin::row_discs(a, centres, radii, groups, ws)?;
                Ok(Discs {
                    centres: store_vector(centres)?,
                    radii: store_vector(radii)?,
                    groups: collect((0..n).map(|i| groups.get(i)))?,
                    bound: store(summary.bound),
                })
            };
            Ok([by_rows(a)?, by_rows(a.transposed())?])
        })
    }
);
