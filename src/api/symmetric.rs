//! Problems with real eigenvalues.

use super::convert::*;
use super::scalar::{Inner, InnerReal};
use super::{Eigen, Matrix, Pivoting, Progress, Real, Result, Rule, Scalar, Selection};
use super::{Stop, Vectors};
use crate::blas::vector::copy;
use crate::compiled::compiled;
use crate::definite::Form;
use crate::methods::select::{self, Pairs};
use crate::methods::{jacobi as rotations, quadrature as rules};
use crate::runtime::Workspace;
use crate::tridiagonal::sign_symmetric::SignSymmetric;

compiled!(
    /// Eigenvalues, ascending, and orthonormal vectors of a real symmetric or complex Hermitian matrix.
    ///
    /// Only the lower triangle is read. This is the problem of EISPACK's `rs`, `rsm`, `rsp` and `ch`.
    ///
    /// ```
    /// use eispack::{Complex, Matrix, Selection, Vectors};
    ///
    /// let a = Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
    /// let pairs = eispack::hermitian(&a, Selection::All, Vectors::Yes)?;
    /// assert!((pairs.values[1] - 3.0).abs() < 1e-14);
    /// assert!((pairs.vectors[(0, 1)] - pairs.vectors[(1, 1)]).abs() < 1e-14);
    ///
    /// let (zero, i) = (Complex::new(0.0_f32, 0.0), Complex::new(0.0, 1.0));
    /// let spin = Matrix::from_rows(&[[zero, -i], [i, zero]])?;
    /// let lowest = eispack::hermitian(&spin, Selection::Smallest(1), Vectors::No)?;
    /// assert!((lowest.values[0] + 1.0).abs() < 1e-6);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn hermitian<T: Scalar>(
        a: &Matrix<T>,
        selection: Selection,
        vectors: Vectors,
    ) -> Result<Eigen<T::Real, T>> {
        Workspace::run(|ws| {
            let a = load_square::<Inner<T>>(a, ws)?;
            store_pairs(select::of_hermitian(a, vectors.request(selection), ws)?)
        })
    }
);

compiled!(
    /// Eigenvalues, ascending, and orthonormal vectors of a symmetric tridiagonal matrix.
    ///
    /// `d` is the diagonal, and `e`, one shorter, lies beside it. This is the problem of `rst`.
    ///
    /// ```
    /// use eispack::{Selection, Vectors};
    ///
    /// let negative = Selection::Interval { lower: f64::NEG_INFINITY, upper: 0.0 };
    /// let pairs = eispack::tridiagonal(&[1.0_f64, 1.0], &[2.0], negative, Vectors::Yes)?;
    /// assert!(pairs.values.len() == 1 && (pairs.values[0] + 1.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn tridiagonal<R: Real>(
        d: &[R],
        e: &[R],
        selection: Selection,
        vectors: Vectors,
    ) -> Result<Eigen<R>> {
        Workspace::run(|ws| {
            let e = load_off_diagonal::<InnerReal<R>>(e, d.len(), "e", ws)?;
            let (d, request) = (load_vector(d, ws)?.read(), vectors.request(selection));
            store_pairs(select::of_tridiagonal(d, e, request, ws)?)
        })
    }
);

/// Eigenvalues, ascending, and orthonormal vectors of a symmetric band matrix.
///
/// The main diagonal comes first, and each further one is one shorter. This is the problem of `rsb`.
///
/// ```
/// use eispack::{Selection, Vectors};
///
/// let diagonals: [&[f64]; 3] = [&[2.0, 2.0, 2.0], &[1.0, 1.0], &[1.0]];
/// let pairs = eispack::band(&diagonals, Selection::Largest(1), Vectors::Yes)?;
/// assert!((pairs.values[0] - 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn band<R: Real>(
    diagonals: &[impl AsRef<[R]>],
    selection: Selection,
    vectors: Vectors,
) -> Result<Eigen<R>> {
    of_band(&collect(diagonals.iter().map(AsRef::as_ref))?, selection, vectors)
}

compiled!(
    fn of_band<R: Real>(
        diagonals: &[&[R]],
        selection: Selection,
        vectors: Vectors,
    ) -> Result<Eigen<R>> {
        Workspace::run(|ws| {
            let entries = load_band::<InnerReal<R>>(diagonals, diagonals.len(), "diagonals", ws)?;
            store_pairs(select::of_band(entries, vectors.request(selection), ws)?)
        })
    }
);

/// Selected eigenvalues, ascending, and B-orthonormal vectors of A·x = λ·B·x for symmetric band matrices:
/// the modes of a structure.
///
/// Each matrix is given by its diagonals, as for [`band`]. B is positive semidefinite, and infinite
/// eigenvalues are left out. Time and memory grow linearly with the order.
///
/// # Errors
/// [`Error::TooFewFinite`](super::Error::TooFewFinite) if more are selected than exist;
/// [`Error::SingularPencil`](super::Error::SingularPencil) if A and B have a common null vector;
/// [`Error::NotDefinite`](super::Error::NotDefinite) if B is not semidefinite.
///
/// ```
/// use eispack::{Selection, Vectors};
///
/// // A chain of 1000 masses of 2 between two walls.
/// let (stiffness, mass) = ([vec![2.0_f64; 1000], vec![-1.0; 999]], [vec![2.0; 1000]]);
/// let modes = eispack::band_pencil(&stiffness, &mass, Selection::Smallest(3), Vectors::Yes)?;
/// let lowest = 2.0 * (std::f64::consts::PI / 2002.0).sin().powi(2);
/// assert!((modes.values[0] / lowest - 1.0).abs() < 1e-10);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn band_pencil<R: Real>(
    a: &[impl AsRef<[R]>],
    b: &[impl AsRef<[R]>],
    selection: Selection,
    vectors: Vectors,
) -> Result<Eigen<R>> {
    let (a, b) = (collect(a.iter().map(AsRef::as_ref))?, collect(b.iter().map(AsRef::as_ref))?);
    of_band_pencil(&a, &b, selection, vectors)
}

compiled!(
    fn of_band_pencil<R: Real>(
        a: &[&[R]],
        b: &[&[R]],
        selection: Selection,
        vectors: Vectors,
    ) -> Result<Eigen<R>> {
        Workspace::run(|ws| {
            let width = a.len().max(b.len());
            let (a, b) =
                (load_band::<InnerReal<R>>(a, width, "a", ws)?, load_band(b, width, "b", ws)?);
            super::Error::require(b.rows() == a.rows(), "b", "has the wrong order")?;
            store_pairs(select::of_band_pencil(a, b, vectors.request(selection), ws)?)
        })
    }
);

compiled!(
    /// Eigenvalues, ascending, and vectors of a tridiagonal matrix whose entries across the diagonal from
    /// each other have the same sign.
    ///
    /// `e` lies below the diagonal `d`, and `f` above. The vectors are not normalised. This is the problem
    /// of `rt`.
    ///
    /// # Errors
    /// [`Error::NotSymmetrizable`](super::Error::NotSymmetrizable) if two such entries have opposite signs or, with vectors, if only one
    /// of them is zero.
    ///
    /// ```
    /// let pairs = eispack::sign_symmetric(&[0.0_f64, 0.0], &[1.0], &[4.0], eispack::Vectors::Yes)?;
    /// assert!((pairs.values[1] - 2.0).abs() < 1e-14);
    /// assert!((pairs.vectors[(0, 1)] / pairs.vectors[(1, 1)] - 2.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn sign_symmetric<R: Real>(
        d: &[R],
        e: &[R],
        f: &[R],
        vectors: Vectors,
    ) -> Result<Eigen<R>> {
        Workspace::run(|ws| {
            let n = d.len();
            let (e, f) = (load_off_diagonal(e, n, "e", ws)?, load_off_diagonal(f, n, "f", ws)?);
            let (values, vectors) = (ws.vector::<InnerReal<R>>(n)?, vectors.allocate(n, n, ws)?);
            if n > 0 {
                let entries = ws.matrix(n, 3)?;
                copy(entries.column(0).part(1..), e);
                entries.column(1).fill_with(|i| load(d[i]));
                copy(entries.column(2).part(..n - 1), f);
                SignSymmetric::new(entries.read()).solve(values, vectors, ws.vector(n)?, ws)?;
            }
            store_pairs(Pairs { values, vectors })
        })
    }
);

/// A problem for a symmetric A and a symmetric positive definite B.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definite {
    /// A·x = λ·B·x, with xᵀ·B·x = 1: the problem of `rsg`.
    Pencil,
    /// A·B·x = λ·x, with xᵀ·B·x = 1: the problem of `rsgab`.
    ProductAB,
    /// B·A·x = λ·x, with xᵀ·B⁻¹·x = 1: the problem of `rsgba`.
    ProductBA,
}

compiled!(
    /// Eigenvalues, ascending, and vectors of a symmetric-definite problem.
    ///
    /// Only the lower triangles are read.
    ///
    /// # Errors
    /// [`Error::NotDefinite`](super::Error::NotDefinite) unless `b` is positive definite.
    ///
    /// ```
    /// use eispack::{Definite, Matrix, Vectors};
    ///
    /// let stiffness = Matrix::from_rows(&[[6.0_f64, -2.0], [-2.0, 4.0]])?;
    /// let mass = Matrix::from_rows(&[[2.0, 0.0], [0.0, 1.0]])?;
    /// let modes = eispack::definite(Definite::Pencil, &stiffness, &mass, Vectors::Yes)?;
    /// assert!((modes.values[0] - 2.0).abs() < 1e-14 && (modes.values[1] - 5.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn definite<R: Real>(
        problem: Definite,
        a: &Matrix<R>,
        b: &Matrix<R>,
        vectors: Vectors,
    ) -> Result<Eigen<R>> {
        hermitian_definite(problem, a, b, vectors)
    }
);

compiled!(
    /// The same for a real or a complex Hermitian problem, with x* in place of xᵀ.
    ///
    /// # Errors
    /// [`Error::NotDefinite`](super::Error::NotDefinite) unless `b` is positive definite.
    ///
    /// ```
    /// use eispack::{Complex, Definite, Matrix, Vectors};
    ///
    /// let (zero, two, i) = (Complex::new(0.0_f64, 0.0), Complex::new(2.0, 0.0), Complex::i());
    /// let a = Matrix::from_rows(&[[zero, -i], [i, zero]])?;
    /// let overlap = Matrix::from_rows(&[[two, zero], [zero, two]])?;
    /// let levels = eispack::hermitian_definite(Definite::Pencil, &a, &overlap, Vectors::No)?;
    /// assert!((levels.values[0] + 0.5).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn hermitian_definite<T: Scalar>(
        problem: Definite,
        a: &Matrix<T>,
        b: &Matrix<T>,
        vectors: Vectors,
    ) -> Result<Eigen<T::Real, T>> {
        let form = match problem {
            Definite::Pencil => Form::Pencil,
            Definite::ProductAB => Form::ProductAB,
            Definite::ProductBA => Form::ProductBA,
        };
        Workspace::run(|ws| {
            let n = a.rows();
            let (a, b) = (load_of_order::<Inner<T>>(a, n, "a", ws)?, load_of_order(b, n, "b", ws)?);
            let (values, vectors) = (ws.vector(n)?, vectors.allocate(n, n, ws)?);
            crate::definite::driver::solve_lower(form, a, b, values, vectors, ws)?;
            store_pairs(Pairs { values, vectors })
        })
    }
);

compiled!(
    /// What [`hermitian`] gives, by Jacobi's method.
    ///
    /// It is slower, but finds each eigenvalue of a positive definite matrix to a small relative error if
    /// scaling the diagonal to ones makes the matrix well conditioned. An iteration is a rotation, and the
    /// residual is the largest entry that was left off the diagonal.
    ///
    /// ```
    /// use eispack::{Matrix, Pivoting, Stop, Vectors};
    ///
    /// let a = Matrix::from_rows(&[[1e-40_f64, 0.5e-20], [0.5e-20, 1.0]])?;
    /// let (pairs, progress) = eispack::jacobi(&a, Pivoting::Cyclic, Stop::default(), Vectors::Yes)?;
    /// assert!((pairs.values[0] / 0.75e-40 - 1.0).abs() < 1e-14);
    /// assert_eq!(progress.iterations, 1);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn jacobi<T: Scalar>(
        a: &Matrix<T>,
        pivoting: Pivoting,
        stop: Stop,
        vectors: Vectors,
    ) -> Result<(Eigen<T::Real, T>, Progress)> {
        Workspace::run(|ws| {
            let (n, a) = (a.rows(), load_square::<Inner<T>>(a, ws)?);
            let (values, vectors) = (ws.vector(n)?, vectors.allocate(n, n, ws)?);
            let mut progress = Progress::default();
            rotations::solve(a, pivoting, stop, values, vectors, &mut progress, ws)?;
            Ok((store_pairs(Pairs { values, vectors })?, progress))
        })
    }
);

compiled!(
    /// How many eigenvalues of a symmetric tridiagonal matrix lie below each of the points `x`.
    ///
    /// ```
    /// let counts = eispack::sturm_count(&[1.0, 3.0, 5.0, 7.0], &[1.0, 2.0, 3.0], &[0.0, 2.0, 10.0])?;
    /// assert_eq!(counts, [0, 2, 4]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn sturm_count<R: Real>(d: &[R], e: &[R], x: &[R]) -> Result<Vec<usize>> {
        Workspace::run(|ws| {
            let e = load_off_diagonal::<InnerReal<R>>(e, d.len(), "e", ws)?;
            let mut counts = collect(x.iter().map(|_| 0))?;
            let (d, x) = (load_vector(d, ws)?.read(), load_vector(x, ws)?.read());
            select::count_below(d, e, x, |k, count| counts[k] = count)?;
            Ok(counts)
        })
    }
);

compiled!(
    /// The Gauss quadrature rule of a weight function, in O(n²) time and, unless its recurrence is
    /// graded up and down, O(n) memory.
    ///
    /// `d` and `e` hold the recurrence of its orthonormal polynomials, and `mass` is its integral.
    ///
    /// ```
    /// // Five Gauss–Legendre nodes integrate x⁸ over [−1, 1] exactly.
    /// let e = [1.0_f64, 2.0, 3.0, 4.0].map(|k| k / (4.0 * k * k - 1.0).sqrt());
    /// let rule = eispack::quadrature(&[0.0; 5], &e, 2.0)?;
    /// let integral: f64 = rule.nodes.iter().zip(&rule.weights).map(|(x, w)| w * x.powi(8)).sum();
    /// assert!((integral - 2.0 / 9.0).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn quadrature<R: Real>(d: &[R], e: &[R], mass: R) -> Result<Rule<R>> {
        Workspace::run(|ws| {
            let e = load_off_diagonal::<InnerReal<R>>(e, d.len(), "e", ws)?;
            let (nodes, weights) = (ws.vector(d.len())?, ws.vector(d.len())?);
            rules::gauss_rule(load_vector(d, ws)?.read(), e, load(mass), nodes, weights, ws)?;
            Ok(Rule { nodes: store_vector(nodes)?, weights: store_vector(weights)? })
        })
    }
);
