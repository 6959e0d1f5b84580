//! Tridiagonal and band matrices with real eigenvalues.

use super::call::{SELECTION, renamed, run};
use super::convert::*;
use super::scalar::InnerReal;
use super::{Eigen, Error, Real, Result, Rule, Selection, Vectors};
use crate::band::BandMut;
use crate::blas::scan::scan_vector;
use crate::blas::vector::copy;
use crate::compiled::compiled;
use crate::methods::select::{self, Pairs};
use crate::methods::{check_range, quadrature as rules};
use crate::tridiagonal::sign_symmetric::SignSymmetric;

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
        run(|ws| {
            let e = load_off_diagonal::<InnerReal<R>>(e, d.len(), "e", ws)?;
            let (d, request) = (load_vector(d, ws)?.read(), vectors.request(selection));
            store_pairs(select::of_tridiagonal(d, e, request, ws)?)
        })
        .map_err(renamed(SELECTION))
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
        run(|ws| {
            let entries = load_band::<InnerReal<R>>(diagonals, diagonals.len(), "diagonals", ws)?;
            let n = entries.rows();
            if selection != Selection::All || n == 0 {
                return store_pairs(select::of_band(
                    entries.read(),
                    vectors.request(selection),
                    ws,
                )?);
            }
            let (values, vectors) = (ws.vector(n)?, vectors.allocate(n, n, ws)?);
            let band = BandMut::symmetric(entries.block(.., diagonals.len().saturating_sub(n)..));
            crate::band::driver::solve(band, values, vectors, ws.vector(n)?, ws).map_err(
                |error| match error {
                    // The band is finite, but its tridiagonal form is not.
                    Error::NotFinite { argument: "d" | "e" } => Error::Overflow,
                    other => other,
                },
            )?;
            check_range(values.as_column().read())?;
            store_pairs(Pairs { values, vectors })
        })
        .map_err(renamed(SELECTION))
        .map_err(renamed(&[("a", "diagonals")]))
    }
);

/// Selected eigenvalues, ascending, and B-orthonormal vectors of A·x = λ·B·x for symmetric band matrices:
/// the modes of a structure.
///
/// Each matrix is given by its diagonals, as for [`band`]. B is positive semidefinite, and infinite
/// eigenvalues are left out. Time and memory grow linearly with the order.
///
/// # Errors
/// [`Error::TooFewFinite`] if more are selected than exist;
/// [`Error::SingularPencil`] if A and B have a common null vector;
/// [`Error::NotDefinite`] if B is not semidefinite.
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
        run(|ws| {
            let width = a.len().max(b.len());
            let (a, b) =
                (load_band::<InnerReal<R>>(a, width, "a", ws)?, load_band(b, width, "b", ws)?);
            Error::require(b.rows() == a.rows(), "b", "has the wrong order")?;
            store_pairs(select::of_band_pencil(a.read(), b.read(), vectors.request(selection), ws)?)
        })
        .map_err(renamed(SELECTION))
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
    /// [`Error::NotSymmetrizable`] if two such entries have opposite signs or, with vectors, if only one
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
        run(|ws| {
            let n = d.len();
            let (e, f) = (load_off_diagonal(e, n, "e", ws)?, load_off_diagonal(f, n, "f", ws)?);
            let (values, vectors) = (ws.vector::<InnerReal<R>>(n)?, vectors.allocate(n, n, ws)?);
            if n > 0 {
                let entries = ws.matrix(n, 3)?;
                copy(entries.column(0).part(1..), e);
                entries.column(1).fill_with(|i| load(d[i]));
                copy(entries.column(2).part(..n - 1), f);
                scan_vector(entries.column(1).read(), "d")?;
                scan_vector(e, "e").and(scan_vector(f, "f"))?;
                SignSymmetric::new(entries.read()).solve(values, vectors, ws.vector(n)?, ws)?;
            }
            store_pairs(Pairs { values, vectors })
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
        run(|ws| {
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
        run(|ws| {
            let e = load_off_diagonal::<InnerReal<R>>(e, d.len(), "e", ws)?;
            let (nodes, weights) = (ws.vector(d.len())?, ws.vector(d.len())?);
            rules::gauss_rule(load_vector(d, ws)?.read(), e, load(mass), nodes, weights, ws)?;
            Ok(Rule { nodes: store_vector(nodes)?, weights: store_vector(weights)? })
        })
    }
);
