//! The methods that find eigenpairs one at a time.

use super::borrowed::AsView;
use super::call::{Names, STOP, for_caller, renamed, run};
use super::convert::*;
use super::scalar::{Inner, InnerReal};
use super::{Acceleration, Deflated, Eigen, Error, Form, Matrix, Pair, Progress, Real, Result};
use super::{Scalar, Stop};
use crate::compiled::compiled;
use crate::matrix::{self as inner, MatrixMut, Vector, VectorMut};
use crate::methods;
use crate::methods::deflation::{self, Removed};
use crate::methods::nonlinear::Slope;
use crate::methods::power::Source;
use crate::methods::select::Pairs;
use crate::runtime::Workspace;

/// Stores A times its first argument in its second, which holds zeros. An error ends the call.
///
/// ```
/// use eispack::{Acceleration, Operator, Product, Stop};
///
/// let diagonal: Product<f64> = &mut |x, y| {
///     y.copy_from_slice(&[x[0], 5.0 * x[1]]);
///     Ok(())
/// };
/// let a = Operator::Function(2, diagonal);
/// let (pair, _) = eispack::power(a, None, Acceleration::None, Stop::default())?;
/// assert!((pair.value - 5.0).abs() < 1e-12);
/// # Ok::<(), eispack::Error>(())
/// ```
pub type Product<'a, R> = &'a mut dyn FnMut(&[R], &mut [R]) -> Result;

/// Stores a matrix function's value at a point in a matrix of zeros. An error ends the call.
///
/// ```
/// let f: eispack::MatrixFunction<f64> = &mut |at, f| {
///     f[(0, 0)] = at * at - 4.0;
///     Ok(())
/// };
/// let (root, _) = eispack::nonlinear(1, f, None, 1.5, Default::default())?;
/// assert!((root.value - 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub type MatrixFunction<'a, T> = &'a mut dyn FnMut(T, &mut Matrix<T>) -> Result;

/// A real square matrix, given by its entries or by its products.
///
/// ```
/// use eispack::{Form, Operator, Stop};
///
/// let a = eispack::Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// let (pairs, _) = eispack::dominant(Operator::Matrix(&a), Form::Hermitian, 1, Stop::default())?;
/// assert!((pairs.values[0] - 3.0).abs() < 1e-12);
/// # Ok::<(), eispack::Error>(())
/// ```
pub enum Operator<'a, R> {
    /// The entries.
    Matrix(&'a Matrix<R>),
    /// The order, and a function that multiplies by the matrix.
    Function(usize, Product<'a, R>),
}

impl<'a, R> From<&'a Matrix<R>> for Operator<'a, R> {
    fn from(a: &'a Matrix<R>) -> Self {
        Self::Matrix(a)
    }
}

impl<R: Real> Operator<'_, R> {
    /// Runs a method on the products and the order.
    fn run<U: inner::Real, O>(
        self,
        method: impl FnOnce(Source<U>, usize, &Workspace) -> Result<O>,
    ) -> Result<O> {
        let mut own = None;
        let outcome = Workspace::run(|ws| match self {
            Self::Matrix(a) => method(Source::Matrix(load_square(a.as_view(), ws)?), a.rows(), ws),
            Self::Function(n, product) => {
                let (input, output) = (ws.slice(n, zero())?, ws.slice(n, zero())?);
                let mut function = |x: Vector<U>, y: VectorMut<U>| {
                    (0..n).for_each(|i| input[i] = store(x.get(i)));
                    output.fill(zero());
                    product(input, output).inspect_err(|&error| own = Some(error))?;
                    y.fill_with(|i| load(output[i]));
                    Ok(())
                };
                method(Source::Function(&mut function), n, ws)
            }
        });
        outcome.map_err(|error| unless_own(own, error, &[("product", "a"), ("x", "start")]))
    }
}

/// Puts an error in the caller's terms, unless it is the caller's `own`, from a callback.
fn unless_own(own: Option<Error>, error: Error, names: Names) -> Error {
    match (own, error) {
        // A method may have given it the index of the eigenvalue that it was at.
        (Some(own @ Error::NoConvergence { .. }), Error::NoConvergence { .. }) => own,
        _ if own == Some(error) => error,
        _ => renamed(STOP)(renamed(names)(for_caller(error))),
    }
}

/// Runs a method that improves a value, and a vector of order `n` from `start` or from zeros.
fn one_pair<T: Scalar, U: inner::Scalar>(
    n: usize,
    start: Option<&[T]>,
    ws: &Workspace,
    method: impl FnOnce(&mut U, VectorMut<U>, &mut Progress) -> Result,
) -> Result<(Pair<T>, Progress)> {
    let x = start.map_or_else(|| ws.vector(n), |start| load_vector(start, ws))?;
    Error::require(x.len() == n, "start", "has the wrong length")?;
    let (mut value, mut progress) = (U::ZERO, Progress::default());
    method(&mut value, x, &mut progress)?;
    let (value, vector) = (store(value), store_vector(x)?);
    Ok((Pair { value, vector }, progress))
}

/// The eigenvalue of largest modulus and its vector, by the power method.
///
/// It is slow if another modulus is close. The result from a `start` vector is checked by a second run
/// from a random one. The residual is the largest entry of A·x − λ·x, and the tolerance is relative to
/// |λ|. The default limit is 10000 steps.
///
/// # Errors
/// [`Error::NoDominantEigenvalue`] if several have the largest modulus, as a complex pair has.
///
/// ```
/// use eispack::{Acceleration, Operator, Stop};
///
/// // The matrix of ones, plus the identity.
/// let mut product = |x: &[f64], y: &mut [f64]| {
///     let sum: f64 = x.iter().sum();
///     y.iter_mut().zip(x).for_each(|(y, x)| *y = sum + x);
///     Ok(())
/// };
/// let a = Operator::Function(100, &mut product);
/// let (pair, _) = eispack::power(a, None, Acceleration::Aitken, Stop::default())?;
/// assert!((pair.value - 101.0).abs() < 1e-10);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn power<'a, R: Real>(
    a: impl Into<Operator<'a, R>>,
    start: Option<&[R]>,
    acceleration: Acceleration,
    stop: Stop,
) -> Result<(Pair<R>, Progress)> {
    power_method(a.into(), start, acceleration, stop)
}

compiled!(
    fn power_method<R: Real>(
        a: Operator<R>,
        start: Option<&[R]>,
        acceleration: Acceleration,
        stop: Stop,
    ) -> Result<(Pair<R>, Progress)> {
        a.run(|source: Source<InnerReal<R>>, n, ws| {
            Error::require(n > 0, "a", "is empty")?;
            one_pair(n, start, ws, |value, x, progress| {
                methods::power::dominant(source, acceleration, stop, value, x, progress, ws)
            })
        })
    }
);

/// The `k` eigenvalues of largest modulus, in that order, and vectors of length 1, by the power method
/// with orthogonalisation.
///
/// `stop` applies to each pair, as in [`power`], and the progress is that of all.
///
/// # Errors
/// [`Error::NoDominantEigenvalue`] if one of them shares its modulus with a different eigenvalue;
/// [`Error::Defective`].
///
/// ```
/// use eispack::{Form, Matrix, Stop};
///
/// let a = Matrix::from_rows(&[[1.0_f64, 1.0, 1.0], [0.0, -4.0, 1.0], [0.0, 0.0, 2.0]])?;
/// let (pairs, _) = eispack::dominant(&a, Form::General, 2, Stop::default())?;
/// assert!((pairs.values[0] + 4.0).abs() < 1e-12 && (pairs.values[1] - 2.0).abs() < 1e-12);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn dominant<'a, R: Real>(
    a: impl Into<Operator<'a, R>>,
    form: Form,
    k: usize,
    stop: Stop,
) -> Result<(Eigen<R>, Progress)> {
    dominant_pairs(a.into(), form, k, stop)
}

compiled!(
    fn dominant_pairs<R: Real>(
        a: Operator<R>,
        form: Form,
        k: usize,
        stop: Stop,
    ) -> Result<(Eigen<R>, Progress)> {
        a.run(|source: Source<InnerReal<R>>, n, ws| {
            Error::require(k <= n, "k", "exceeds the order")?;
            let (values, z, mut progress) = (ws.vector(k)?, ws.matrix(n, k)?, Progress::default());
            methods::power::dominant_pairs(source, form, stop, values, z, &mut progress, ws)?;
            let vectors = Some(z);
            Ok((store_pairs(Pairs { values, vectors })?, progress))
        })
    }
);

compiled!(
    /// The eigenvalue nearest `shift`, which may be exact, and its vector, by inverse iteration.
    ///
    /// `start` and `stop` are as in [`power`]. A complex eigenvalue needs a complex matrix type.
    ///
    /// # Errors
    /// [`Error::NoDominantEigenvalue`] if several are equally near.
    ///
    /// ```
    /// use eispack::{Matrix, Stop};
    ///
    /// let a = Matrix::from_rows(&[[4.0_f64, 1.0, 4.0], [1.0, 10.0, 1.0], [4.0, 1.0, 10.0]])?;
    /// let (pair, progress) = eispack::inverse_iteration(&a, 9.0, None, Stop::default())?;
    /// assert!((pair.value - 9.348385226).abs() < 1e-9 && progress.residual < 1e-13);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn inverse_iteration<T: Scalar>(
        a: &Matrix<T>,
        shift: T,
        start: Option<&[T]>,
        stop: Stop,
    ) -> Result<(Pair<T>, Progress)> {
        run(|ws| {
            let a = load_square::<Inner<T>>(a.as_view(), ws)?;
            Error::require(a.rows() > 0, "a", "is empty")?;
            one_pair(a.rows(), start, ws, |value, x, progress| {
                methods::power::nearest(a, load(shift), stop, value, x, progress, ws)
            })
        })
        .map_err(renamed(STOP))
        .map_err(renamed(&[("x", "start")]))
    }
);

compiled!(
    /// Removes the eigenvector `x` from a Hermitian matrix, of which the lower triangle is read.
    ///
    /// # Errors
    /// [`Error::Inaccurate`] if the residual exceeds `tolerance`·‖A‖; 0 stands for √ε.
    ///
    /// ```
    /// use eispack::Matrix;
    ///
    /// let (a, x) = (Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?, [1.0, 1.0]);
    /// let rest = eispack::deflate(&a, &x, 0.0)?;
    /// assert!((rest.value - 3.0).abs() < 1e-14 && (rest.matrix[(0, 0)] - 1.0).abs() < 1e-14);
    ///
    /// let other = eispack::lift(&x, &Matrix::from_rows(&[[1.0]])?)?;
    /// assert!((other[(0, 0)] * other[(1, 0)] + 0.5).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn deflate<T: Scalar>(a: &Matrix<T>, x: &[T], tolerance: f64) -> Result<Deflated<T>> {
        Error::require(!x.is_empty() && x.len() == a.rows(), "x", "has the wrong length")?;
        run(|ws| {
            let (n, a) = (x.len(), load_square::<Inner<T>>(a.as_view(), ws)?);
            let (b, mut removed) = (ws.matrix(n - 1, n - 1)?, Removed::UNKNOWN);
            deflation::deflate(a, load_vector(x, ws)?.read(), tolerance, b, &mut removed, ws)?;
            Ok(Deflated {
                matrix: store_matrix(b)?,
                value: store(removed.value),
                residual: store(removed.residual),
            })
        })
    }
);

compiled!(
    /// Turns the columns of `y`, vectors of the matrix that [`deflate`] left when it removed `x`, into
    /// vectors of the original matrix.
    ///
    /// ```
    /// let other = eispack::lift(&[3.0_f64, 4.0], &eispack::Matrix::from_rows(&[[1.0]])?)?;
    /// assert!((3.0 * other[(0, 0)] + 4.0 * other[(1, 0)]).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn lift<T: Scalar>(x: &[T], y: &Matrix<T>) -> Result<Matrix<T>> {
        Error::require(
            x.len().checked_sub(1) == Some(y.rows()),
            "y",
            "has the wrong number of rows",
        )?;
        run(|ws| {
            let z = ws.matrix::<Inner<T>>(x.len(), y.cols())?;
            deflation::lift(
                load_vector(x, ws)?.read(),
                load_matrix(y.as_view(), ws)?.read(),
                z,
                ws,
            )?;
            store_matrix(z)
        })
    }
);

compiled!(
    /// A solution of F(λ)·x = 0 near `start`, for a matrix function of order `n`.
    ///
    /// It takes Newton steps if it has the `derivative`, and otherwise secant steps. They lead to the
    /// nearest solution if F is roughly linear between it and the start. The residual is the largest entry
    /// of F(λ)·x, and the tolerance is the relative error in λ. The default limit is 100 steps.
    ///
    /// ```
    /// use eispack::{Matrix, Stop};
    ///
    /// // A − exp(λ)·I, where A has the eigenvalues 1 and 3.
    /// let mut f = |at: f64, f: &mut Matrix<f64>| {
    ///     *f = Matrix::from_rows(&[[2.0 - at.exp(), 1.0], [1.0, 2.0 - at.exp()]])?;
    ///     Ok(())
    /// };
    /// let (pair, _) = eispack::nonlinear(2, &mut f, None, 1.0, Stop::default())?;
    /// assert!((pair.value - 3.0_f64.ln()).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn nonlinear<T: Scalar>(
        n: usize,
        function: MatrixFunction<T>,
        derivative: Option<MatrixFunction<T>>,
        start: T,
        stop: Stop,
    ) -> Result<(Pair<T>, Progress)> {
        let mut derivative = derivative;
        let slope = derivative.as_ref().map_or(Slope::Secant, |_| Slope::Derivative);
        let (mut own, mut last_called) = (None, "function");
        let mut evaluate = |at: Inner<T>, wants_derivative: bool, into: MatrixMut<Inner<T>>| {
            let mut f = store_matrix(into)?;
            let (name, outcome) = match &mut derivative {
                Some(derivative) if wants_derivative => {
                    ("derivative", derivative(store(at), &mut f))
                }
                _ => ("function", function(store(at), &mut f)),
            };
            (last_called, own) = (name, outcome.err());
            outcome?;
            let kept_shape = (f.rows(), f.cols()) == (n, n);
            Error::require(kept_shape, name, "gave a matrix of the wrong shape")?;
            into.fill_with(|i, j| load(f[(i, j)]));
            Ok(())
        };
        let outcome = Workspace::run(|ws| {
            one_pair(n, None, ws, |value, x, progress| {
                *value = load(start);
                methods::nonlinear::solve(&mut evaluate, slope, stop, value, x, progress, ws)
            })
        });
        outcome.map_err(|error| unless_own(own, error, &[("function", last_called)]))
    }
);
