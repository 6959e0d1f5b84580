//! The steps for input that nobody has looked at yet.
//!
//! An impossible index is refused before anything changes. A NaN or an infinity turns the outputs
//! that depend on it to NaN.

use std::ops::Range;

use super::elimination::{self, Eliminations};
use super::householder::{self, Reflections};
use super::inverse_iteration::{Eigenvalues, Found, InverseIteration};
use super::lr;
use super::steps::steps;
use crate::blas::vector::{largest, largest_in};
use crate::general::schur::multiply_by_eigenvectors;
use crate::matrix::{
    Complex, Error, IndicesMut, IndicesView, Int, Matrix, MatrixMut, Part, Real, Result, Scalar,
    Vector, VectorMut,
};
use crate::runtime::Workspace;

/// The rows `low` to `igh` of a matrix of order `n`, counted from 0.
pub fn active_range(low: Int, igh: Int, n: usize) -> Result<Range<usize>> {
    Error::require(low >= 1, "low", "is less than 1")?;
    Error::require(igh >= low, "igh", "is less than low")?;
    Error::require(igh as usize <= n, "igh", "exceeds the order")?;
    Ok(low as usize - 1..igh as usize)
}

/// Fails unless that part of `a` is finite. The argument has one name if real, and two if complex.
fn finite<T: Scalar>(a: Matrix<T>, part: Part, names: [&'static str; 3]) -> Result {
    if largest_in(a, part).finite() {
        return Ok(());
    }
    let plane = usize::from(largest_in(a.re(), part).finite());
    let argument = names[if T::IS_COMPLEX { 1 + plane } else { 0 }];
    Err(Error::NotFinite { argument })
}

const A: [&str; 3] = ["a", "ar", "ai"];
const H: [&str; 3] = ["h", "hr", "hi"];
const Z: [&str; 3] = ["z", "zr", "zi"];
const ORT: [&str; 3] = ["ort", "ortr", "orti"];

/// Checks the columns that a reduction has cleared, from `depth` rows below the diagonal down.
fn finite_below<T: Scalar>(
    a: Matrix<T>,
    active: &Range<usize>,
    depth: usize,
    names: [&'static str; 3],
) -> Result {
    if steps(active).is_empty() {
        return Ok(());
    }
    let Range { start, end } = *active;
    let cleared = a.block(start + depth..end, start..end - 2);
    finite(cleared, Part::Lower, names)
}

/// Runs `transform` on `z` if it is `sound`. A vector that is not finite spoils no other.
fn transform_vectors<T: Scalar>(
    z: MatrixMut<T>,
    sound: Result,
    transform: impl FnOnce(),
) -> Result {
    sound.inspect_err(|_| z.fill(T::NAN))?;
    let scanned = finite(z.read(), Part::Full, Z).inspect_err(|_| {
        let spoilt = (0..z.cols()).filter(|&j| !largest(z.column(j).read()).finite());
        spoilt.for_each(|j| z.column(j).fill(T::NAN));
    });
    transform();
    scanned
}

/// [`balance`](super::balance), which reports the first and last active row, counted from 1.
pub fn balance<T: Scalar>(
    a: MatrixMut<T>,
    scale: VectorMut<T::Real>,
    report: impl FnOnce(Int, Int),
) -> Result {
    let scanned = finite(a.read(), Part::Full, A);
    let active = if scanned.is_ok() {
        super::balance::balance(a, scale)
    } else {
        a.fill(T::NAN);
        scale.fill(T::Real::NAN);
        0..a.rows()
    };
    report(active.start as Int + 1, active.end as Int);
    scanned
}

/// [`unbalance`](super::unbalance).
pub fn unbalance<T: Scalar>(
    z: MatrixMut<T>,
    active: Range<usize>,
    scale: Vector<T::Real>,
) -> Result {
    let sound = finite(scale.as_column(), Part::Full, ["scale"; 3]);
    let is_row = |i: usize| {
        let row = scale.get(i).to_f64();
        (1..=z.rows()).contains(&(row as usize)) && row as usize as f64 == row
    };
    let holds = sound.is_err() || (0..active.start).chain(active.end..z.rows()).all(is_row);
    Error::require(holds, "scale", "has an entry out of range")?;
    transform_vectors(z, sound, || super::balance::unbalance(z, active, scale))
}

/// [`reduce_by_elimination`](super::reduce_by_elimination).
pub fn reduce_by_elimination<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    pivots: IndicesMut,
    ws: &Workspace,
) -> Result {
    finite(a.read(), Part::Full, A).inspect_err(|_| {
        a.fill(T::NAN);
        steps(&active).for_each(|k| pivots.set(k, k));
    })?;
    elimination::reduce_by_elimination(a, active, pivots, ws);
    Ok(())
}

/// [`reduce_by_reflections`](super::reduce_by_reflections).
pub fn reduce_by_reflections<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    heads: VectorMut<T>,
    ws: &Workspace,
) -> Result {
    finite(a.read(), Part::Full, A).inspect_err(|_| {
        a.fill(T::NAN);
        heads.part(steps(&active)).fill(T::NAN);
    })?;
    householder::reduce_by_reflections(a, active, heads, ws);
    Ok(())
}

impl<T: Scalar> Eliminations<'_, T> {
    fn check_pivots(&self) -> Result {
        let is_possible = |k: usize| (k..self.active.end).contains(&self.pivots.get(k));
        let holds = steps(&self.active).all(is_possible);
        Error::require(holds, "int", "has an entry out of range")
    }

    /// [`form`](Self::form).
    pub fn checked_form(&self, z: MatrixMut<T>) -> Result {
        self.check_pivots()?;
        finite_below(self.a, &self.active, 2, A).inspect_err(|_| z.fill(T::NAN))?;
        self.form(z);
        Ok(())
    }

    /// [`apply`](Self::apply).
    pub fn checked_apply(&self, z: MatrixMut<T>, ws: &Workspace) -> Result {
        self.check_pivots()?;
        let sound = finite_below(self.a, &self.active, 2, A);
        transform_vectors(z.block(self.active.clone(), ..), sound, || self.apply(z, ws))
    }
}

impl<T: Scalar> Reflections<'_, T> {
    fn check(&self) -> Result {
        let heads = self.heads.part(steps(&self.active));
        finite_below(self.a, &self.active, 1, A)?;
        finite(heads.as_column(), Part::Full, ORT)
    }

    /// [`form`](Self::form).
    pub fn checked_form(&self, z: MatrixMut<T>, ws: &Workspace) -> Result {
        self.check().inspect_err(|_| z.fill(T::NAN))?;
        self.form(z, ws);
        Ok(())
    }

    /// [`apply`](Self::apply).
    pub fn checked_apply(&self, z: MatrixMut<T>, ws: &Workspace) -> Result {
        let rows = z.block(self.active.clone(), ..);
        transform_vectors(rows, self.check(), || self.apply(z, ws))
    }
}

impl<T: Scalar> InverseIteration<'_, T> {
    /// [`run`](Self::run). For a real matrix, `drop_flag` first clears the second flag of each
    /// conjugate pair that has both set.
    pub fn checked_run<const W: bool>(
        self,
        w: Eigenvalues<T::Real>,
        select: IndicesView<W>,
        z: MatrixMut<T>,
        drop_flag: impl Fn(usize),
    ) -> Result<Found> {
        let (n, is_selected) = (self.h.rows(), |k: usize| select.stored(k) != 0);
        let check = |x: Vector<T::Real>, argument: &'static str| {
            let holds = (0..n).all(|k| !is_selected(k) || x.get(k).finite());
            holds.then_some(()).ok_or(Error::NotFinite { argument })
        };
        finite(self.h, Part::Hessenberg, A)
            .and_then(|()| check(w.re.read(), "wr"))
            .and_then(|()| check(w.im, "wi"))
            .inspect_err(|_| {
                w.re.fill(T::Real::NAN);
                z.fill(T::NAN);
            })?;
        for k in (1..n).filter(|&k| !T::IS_COMPLEX && is_selected(k - 1) && is_selected(k)) {
            if w.im.get(k) < T::Real::ZERO && w.im.get(k - 1) == -w.im.get(k) {
                drop_flag(k);
            }
        }
        Ok(self.run(w, select.read(), z))
    }
}

/// The eigenvalues of the reduced matrix `h` by the LR iteration, and the eigenvectors of the matrix
/// that it came from. The largest |re| + |im| of the triangular factor is left in its first entry.
pub fn lr_eigenpairs<R: Real>(
    h: MatrixMut<Complex<R>>,
    active: Range<usize>,
    pivots: IndicesView<false>,
    w: VectorMut<Complex<R>>,
    z: MatrixMut<Complex<R>>,
    ws: &Workspace,
) -> Result {
    let reduction = Eliminations { a: h.read(), active: active.clone(), pivots };
    reduction.check_pivots()?;
    finite_below(h.read(), &active, 2, H)
        .and_then(|()| finite(h.read(), Part::Hessenberg, H))
        .inspect_err(|_| {
            w.fill(Complex::NAN);
            z.fill(Complex::NAN);
        })?;
    reduction.form(z);
    let scaling = lr::lr_triangularize(h, active, w, z)?;
    let triangle = (0..h.cols()).flat_map(|j| h.column(j).part(..=j).iter());
    let norm = triangle.fold(R::ZERO, |norm, x| norm.max(x.abs1()));
    multiply_by_eigenvectors(h, z, ws);
    h.re().set(0, 0, scaling.undo(norm));
    Ok(())
}
