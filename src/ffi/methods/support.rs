//! What the methods' functions share: options, optional arguments, and real or complex arrays.

use super::types::{EISPACK_GENERAL, EISPACK_SYMMETRIC};
use crate::ffi::argument::{Array, Variable};
use crate::ffi::prelude::*;
use crate::matrix::{Complex, MatrixView, Result, Scalar, VectorMut, VectorView};
use crate::methods::{Form, Progress, Stop};

/// The arrays of real and imaginary parts.
pub(super) type Planes<'a, const WRITABLE: bool> = [Array<'a, Float, WRITABLE>; 2];

/// The scalar of a problem. A real one ignores the array of imaginary parts.
pub(super) trait Field: Scalar<Real = Float> {
    fn matrix<const W: bool>(a: Planes<W>, rows: usize, cols: usize)
    -> Result<MatrixView<Self, W>>;

    fn vector<const W: bool>(x: Planes<W>, len: usize) -> Result<VectorView<Self, W>> {
        Ok(Self::matrix(x, len, 1)?.column(0))
    }

    /// Nothing if the array of real parts is null.
    fn optional<const W: bool>(
        a: Planes<W>,
        rows: usize,
        cols: usize,
    ) -> Result<Option<MatrixView<Self, W>>> {
        a[0].optional(|_| Self::matrix(a, rows, cols))
    }
}

impl Field for Float {
    fn matrix<const W: bool>(
        a: Planes<W>,
        rows: usize,
        cols: usize,
    ) -> Result<MatrixView<Self, W>> {
        a[0].matrix(rows, cols)
    }
}

impl Field for Complex<Float> {
    fn matrix<const W: bool>(
        a: Planes<W>,
        rows: usize,
        cols: usize,
    ) -> Result<MatrixView<Self, W>> {
        a[0].complex_matrix(a[1], rows, cols)
    }
}

/// Evaluates the body, a `Result`, with `T` real if the array is null, and otherwise complex.
macro_rules! real_unless {
    ($imaginary:expr, $T:ident => $body:expr) => {
        if $imaginary.is_null() {
            type $T = Float;
            $body
        } else {
            type $T = crate::matrix::Complex<Float>;
            $body
        }
        .map_err(super::support::name_planes)
    };
}

pub(super) use real_unless;

/// Gives an input that is not finite the names of the arguments that it is split into.
pub(super) fn name_planes(error: Error) -> Error {
    let Error::NotFinite { argument } = error else {
        return error;
    };
    let argument = match argument {
        "a" => "ar or ai",
        "x" => "xr or xi",
        "y" => "yr or yi",
        "shift" | "start" => "pr or pi",
        "function" => "evaluate",
        other => other,
    };
    Error::NotFinite { argument }
}

/// The point `pr` + i·`pi`, which is NaN unless it is finite. It may be complex only if the problem
/// has the array `imaginary`.
pub(super) fn point<T: Field>(pr: Float, pi: Float, imaginary: &'static str) -> Result<T> {
    if !pi.is_finite() {
        return Ok(T::NAN);
    }
    Error::require(T::IS_COMPLEX || pi == 0.0, imaginary, "is null in a complex problem")?;
    Ok(T::from_parts(pr, pi))
}

/// What an integer option stands for.
pub(super) fn option<V: Copy>(
    value: Int,
    argument: &'static str,
    choices: &[(Int, V)],
) -> Result<V> {
    let reason = "is not one of its options";
    let choice = choices.iter().find(|choice| choice.0 == value);
    choice.map(|choice| choice.1).ok_or(Error::BadArgument { argument, reason })
}

pub(super) fn form_option(form: Int) -> Result<Form> {
    let choices = [(EISPACK_GENERAL, Form::General), (EISPACK_SYMMETRIC, Form::Hermitian)];
    option(form, "form", &choices)
}

/// Sets the results to NaN if the input was not finite.
pub(super) fn void_unless_finite<T: Scalar, V>(
    status: Result<V>,
    results: VectorMut<T>,
) -> Result<V> {
    if let Err(Error::NotFinite { .. }) = status {
        results.fill(T::NAN);
    }
    status
}

/// Whether the call was turned down, so that no output may change.
pub(super) fn is_refusal(status: Result) -> bool {
    matches!(status, Err(Error::BadArgument { .. } | Error::OutOfMemory))
}

/// The four arguments that every iterative method has.
pub(super) struct Iterative<'a> {
    stop: Stop,
    iterations: Option<Variable<'a, Int>>,
    residual: Option<Variable<'a, Float>>,
}

impl<'a> Iterative<'a> {
    pub(super) fn new(
        tolerance: Float,
        limit: usize,
        iterations: Out<'a, Int>,
        residual: Out<'a, Float>,
    ) -> Result<Self> {
        let tolerance = crate::matrix::Real::to_f64(tolerance);
        Ok(Self {
            stop: Stop { tolerance, limit },
            iterations: iterations.optional(|count| count.variable())?,
            residual: residual.optional(|residual| residual.variable())?,
        })
    }

    /// Runs a method whose eigenvalues go to `w`, and reports how far it went.
    pub(super) fn run<T: Scalar>(
        self,
        w: VectorMut<T>,
        method: impl FnOnce(Stop, &mut Progress) -> Result,
    ) -> Result {
        let mut progress = Progress::default();
        let status = void_unless_finite(method(self.stop, &mut progress), w);
        if !is_refusal(status) {
            let count = Int::try_from(progress.iterations).unwrap_or(Int::MAX);
            self.iterations.inspect(|iterations| iterations.set(count));
            (self.residual).inspect(|residual| residual.set(progress.residual as Float));
        }
        status
    }

    /// The same for a method that finds one eigenvalue, from the value `start`.
    pub(super) fn run_for_one<T: Scalar>(
        self,
        mut start: T,
        w: VectorMut<T>,
        method: impl FnOnce(Stop, &mut T, &mut Progress) -> Result,
    ) -> Result {
        self.run(w, |stop, progress| {
            let status = method(stop, &mut start, progress);
            if !is_refusal(status) {
                w.set(0, start);
            }
            status
        })
    }
}
