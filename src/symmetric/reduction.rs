//! Householder's reduction to real tridiagonal form, T = Q*·A·Q, in 4n³/3 flops. LAPACK's
//! counterparts are `sytrd` and `hetrd`.
//!
//! It runs on a scaled copy where memory allows, and otherwise in the caller's storage. Where the
//! caller never sees the reflections, a real matrix may go by way of a band instead.

use super::ordering::{self, Permutation, Survey};
use super::panel::Panel;
use super::reflectors::Reflectors;
use super::route::{Route, has_few_small_eigenvalues, largest_in_band};
use super::storage::{Triangle, TriangleMut};
use super::tridiagonal::{Tridiagonal, apply_phases};
use super::{in_place, small, unblocked};
use crate::band::factored::Factored;
use crate::band::remainder::Noise;
use crate::band::two_stage::{self, TwoStages};
use crate::blas::symv::Tiled;
use crate::blas::vector::{copy_matrix, copy_part, largest_in};
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::simd::padded;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::grading::Digits;
use crate::tuning::symmetric::UNBLOCKED_BYTES;

/// A scaled copy of the matrix, as the upper triangle of its transpose.
fn scaled_copy<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    ws: &'a Workspace,
) -> Result<(Tiled<'a, T>, Scaling<T::Real>)> {
    let tiles = Tiled::zeros(a.order(), ws)?;
    Ok((tiles, load_scaled(tiles, a, t)?))
}

fn load_scaled<T: Scalar>(
    tiles: Tiled<T>,
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
) -> Result<Scaling<T::Real>> {
    let upper = tiles.entries.block(..a.order(), ..a.order());
    a.copy_rows(upper);
    upper.re().diagonal().fill_with(|i| a.diagonal(i));
    scale_copy(upper, a, t)
}

/// Brings this copy of `a` into range, if it is finite.
fn scale_copy<T: Scalar>(
    upper: MatrixMut<T>,
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
) -> Result<Scaling<T::Real>> {
    let size = largest_in(upper.read(), Part::Upper);
    if !size.finite() {
        return Err(t.poison(a));
    }
    let scaling = Scaling::if_needed(size);
    if !scaling.is_none() {
        copy_part(upper, scaling.factor, upper.read(), Part::Upper);
    }
    Ok(scaling)
}

/// Reduces a copy, which lives in `ws`. The tridiagonal matrix is left scaled, and complex.
fn reduce_copy<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    ws: &'a Workspace,
) -> Result<(Reflectors<'a, T>, Scaling<T::Real>)> {
    if small::suits::<T>(a.order()) {
        return small::reduce(a, t, None, ws).map(|done| (done.reflectors, done.scaling));
    }
    let (tiles, scaling) = scaled_copy(a, t, ws)?;
    Ok((in_one_stage(tiles, t, ws)?, scaling))
}

/// The same for the matrix with its `rows` in this order.
fn reduce_permuted<'a, T: Scalar>(
    a: impl Triangle<T>,
    rows: &[usize],
    t: Tridiagonal<T>,
    ws: &'a Workspace,
) -> Result<(Reflectors<'a, T>, Scaling<T::Real>)> {
    let (n, tiles) = (a.order(), Tiled::zeros(a.order(), ws)?);
    let upper = tiles.entries.block(..n, ..n);
    ordering::copy_rows(a, rows, upper);
    if small::suits::<T>(n) {
        return reduce_copy(upper.transposed(), t, ws);
    }
    let scaling = scale_copy(upper, a, t)?;
    Ok((in_one_stage(tiles, t, ws)?, scaling))
}

fn in_one_stage<'a, T: Scalar>(
    tiles: Tiled<'a, T>,
    t: Tridiagonal<T>,
    ws: &'a Workspace,
) -> Result<Reflectors<'a, T>> {
    let (mut order, tau) = (t.d.len(), ws.vector(t.d.len())?);
    let (reflectors, ws) = (Reflectors { tiles, tau }, &ws.scope());
    let scratch = ws.matrix(tiles.entries.rows(), unblocked::SCRATCH_COLUMNS)?;
    let is_large = |order: usize| order * order / 2 * size_of::<T>() > UNBLOCKED_BYTES;
    let noise = Noise::of(tiles.entries.re().diagonal().part(..order).read());
    let ends_at = |order: usize| {
        let reduced = (order..t.d.len()).map(|i| t.d.get(i).abs() + t.phases.get(i).abs1());
        let rest = tiles.entries.block(..order, ..order).read();
        noise.covers(rest, reduced.fold(T::Real::ZERO, Real::max))
    };
    let mut is_deflated = false;
    if is_large(order)
        && let Ok(panel) = Panel::new(order, ws)
    {
        while is_large(order) && !is_deflated {
            order = panel.reduce(reflectors, order, t.d, t.phases, ws);
            is_deflated = ends_at(order);
        }
    }
    if !is_deflated {
        order = unblocked::reduce(reflectors, order, t.d, t.phases, &ends_at, scratch);
    }
    t.d.part(..order).fill_with(|i| tiles.entries.re().get(i, i));
    t.phases.part(..order).fill(T::ZERO);
    Ok(reflectors)
}

/// Reduces `a` itself. The tridiagonal matrix and the reflections are left scaled, and complex.
#[cold]
fn reduce_in_place<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
) -> Result<Scaling<T::Real>> {
    let scaling = t.scan(a)?;
    t.d.fill_with(|i| scaling.apply(t.d.get(i)));
    a.fill_off_diagonal(|i, j| scaling.apply(a.get(i, j)));
    in_place::reduce(a, t.d, t.phases);
    Ok(scaling)
}

/// Reduces `a`, and leaves the reflections in its rows as EISPACK does. It needs no memory.
pub fn reduce_and_store<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let scaling = match reduce_copy(a, t, ws) {
        Ok((reflectors, scaling)) => {
            reflectors.store(a, t.phases.read());
            Ok(scaling)
        }
        Err(Error::OutOfMemory) => reduce_in_place(a, t),
        Err(error) => Err(error),
    };
    let scaling = scaling.inspect_err(|_| a.fill_off_diagonal(|_, _| T::NAN))?;
    if !scaling.is_none() {
        a.fill_off_diagonal(|i, j| scaling.undo(a.get(i, j)));
    }
    t.make_real();
    t.unscale(scaling);
    Ok(())
}

/// A reduction whose Q can be applied.
pub struct Reduction<'a, T: Scalar, A> {
    /// The tridiagonal matrix is similar to A times this factor.
    pub scaling: Scaling<T::Real>,
    /// What it determines of the small numbers of A.
    pub digits: Digits<T::Real>,
    phases: VectorMut<'a, T>,
    permutation: Option<Permutation<'a, T>>,
    stored: StoredQ<'a, T, A>,
}

enum StoredQ<'a, T: Scalar, A> {
    Copy(Reflectors<'a, T>),
    /// Empty if no vectors were announced.
    TwoStages(Option<TwoStages<'a, T::Real>>),
    Band(Factored<'a, T::Real>),
    Storage(A),
}

/// A Q, and the scaling of the matrix that it has reduced.
type ScaledQ<'a, T, A> = (StoredQ<'a, T, A>, Scaling<<T as Scalar>::Real>);

impl<'a, T: Scalar, A: Triangle<T>> Reduction<'a, T, A> {
    /// Reduces a copy of `a` in `ws`, or fails for lack of memory. The method suits this many
    /// vectors; if that is 0, none may be transformed back.
    pub fn of_copy(a: A, t: Tridiagonal<'a, T>, vectors: usize, ws: &'a Workspace) -> Result<Self> {
        Self::in_best_order(a, Survey::of(a), t, vectors, ws)
    }

    /// The same, but without memory it overwrites `a` below the diagonal.
    pub fn new(a: A, t: Tridiagonal<'a, T>, vectors: usize, ws: &'a Workspace) -> Result<Self>
    where
        A: TriangleMut<T>,
    {
        Self::of_copy(a, t, vectors, ws).or_else(|error| Self::in_place(a, t, error))
    }

    /// As [`of_copy`](Self::of_copy), given the `survey` of `a`.
    pub fn in_best_order(
        a: A,
        survey: Survey<T::Real>,
        t: Tridiagonal<'a, T>,
        vectors: usize,
        ws: &'a Workspace,
    ) -> Result<Self> {
        if !survey.grading.falls() {
            return Self::in_given_order(a, survey, t, vectors, true, ws);
        }
        let permutation = Permutation::new(a, survey, ws)?;
        let (reflectors, scaling) = reduce_permuted(a, permutation.rows, t, ws)?;
        let reduction = Self::finish((StoredQ::Copy(reflectors), scaling), survey.digits, t);
        Ok(Self { permutation: Some(permutation), ..reduction })
    }

    /// Reduces a copy for all vectors. At the orders of one stage they get the signs of `tred2`, or else
    /// of EISPACK's other reductions.
    pub fn with_signs(
        a: A,
        survey: Survey<T::Real>,
        t: Tridiagonal<'a, T>,
        as_tred2: bool,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let reduction = Self::in_given_order(a, survey, t, a.order(), false, ws)?;
        if as_tred2 && let StoredQ::Copy(reflectors) = reduction.stored {
            skip_second_row(reflectors, t);
        }
        Ok(reduction)
    }

    fn in_given_order(
        a: A,
        survey: Survey<T::Real>,
        t: Tridiagonal<'a, T>,
        vectors: usize,
        has_any_signs: bool,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let q = if !survey.grading.is_graded()
            && let Some(route) = Route::of(a, vectors, has_any_signs)
        {
            Self::through_band(a, route, t, vectors, ws)?
        } else {
            reduce_copy(a, t, ws).map(|(q, scaling)| (StoredQ::Copy(q), scaling))?
        };
        Ok(Self::finish(q, survey.digits, t))
    }

    fn finish(
        (stored, scaling): ScaledQ<'a, T, A>,
        digits: Digits<T::Real>,
        t: Tridiagonal<'a, T>,
    ) -> Self {
        t.make_real();
        Self { scaling, digits, phases: t.phases, permutation: None, stored }
    }

    /// Goes back to one stage if memory is refused, or if that would keep more digits.
    fn through_band(
        a: A,
        route: Route,
        t: Tridiagonal<'a, T>,
        vectors: usize,
        ws: &'a Workspace,
    ) -> Result<ScaledQ<'a, T, A>> {
        let keeps_digits =
            || Split::new(t.d.read(), t.e.part(1..).read()).map(|t| !has_few_small_eigenvalues(t));
        if let Route::Chase(width) = route {
            let size = largest_in_band(a, width);
            let scaling = Scaling::if_needed(size.ok_or_else(|| t.poison(a))?);
            let entry = |i: usize, j: usize| scaling.apply(a.entry(i, j).re());
            if let Ok(q) = Factored::reduce(width, &entry, t.d, t.e, vectors > 0, ws)
                && (width < 2 || keeps_digits()?)
            {
                return Ok((StoredQ::Band(q), scaling));
            }
            return reduce_copy(a, t, ws).map(|(q, scaling)| (StoredQ::Copy(q), scaling));
        }
        let (tiles, scaling) = scaled_copy(a, t, ws)?;
        let upper = tiles.entries.re().block(..a.order(), ..a.order());
        let q = match vectors {
            0 => two_stage::reduce(upper, t.d, t.e, ws).map(|()| None),
            _ => TwoStages::reduce(upper, t.d, t.e, ws).map(Some),
        };
        if let Ok(q) = q {
            if keeps_digits()? {
                return Ok((StoredQ::TwoStages(q), scaling));
            }
            tiles.entries.fill(T::ZERO);
            load_scaled(tiles, a, t)?;
        }
        Ok((StoredQ::Copy(in_one_stage(tiles, t, ws)?), scaling))
    }

    /// What is left to do after a copy has failed with this `error`.
    #[cold]
    pub(super) fn in_place(a: A, t: Tridiagonal<'a, T>, error: Error) -> Result<Self>
    where
        A: TriangleMut<T>,
    {
        if error != Error::OutOfMemory {
            return Err(error);
        }
        Ok(Self::finish((StoredQ::Storage(a), reduce_in_place(a, t)?), Digits::ALL, t))
    }

    /// Turns eigenvectors of the tridiagonal matrix, in the real parts of `z`, into those of A.
    pub fn transform_back(&self, z: MatrixMut<T>, ws: &Workspace) {
        apply_phases(z, self.phases.read());
        match self.stored {
            StoredQ::Copy(reflectors) => reflectors.apply(z, ws),
            StoredQ::TwoStages(Some(q)) => q.apply(z.re(), ws),
            StoredQ::TwoStages(None) => assert!(z.is_empty()),
            StoredQ::Band(q) => q.apply(z.re(), ws),
            StoredQ::Storage(a) => {
                let length =
                    |i| (0..i).fold(T::Real::ZERO, |length, j| length.hypot(a.get(i, j).modulus()));
                in_place::apply(a, |i| length(i) * T::Real::HALF.sqrt(), z, ws);
            }
        }
        self.permutation.inspect(|permutation| permutation.undo(z));
    }
}

/// `tred2` does without the reflection of the second row.
fn skip_second_row<T: Scalar>(reflectors: Reflectors<T>, t: Tridiagonal<T>) {
    if t.skip_second_row() {
        reflectors.tau.set(1, T::Real::ZERO);
    }
}

/// Reduces the real `a` as `tred2` does, with Q in `q`, which may be `a`. It needs no memory.
pub fn reduce_and_form<R: Real>(
    a: Matrix<R>,
    t: Tridiagonal<R>,
    q: MatrixMut<R>,
    ws: &Workspace,
) -> Result<Scaling<R>> {
    let (n, ws) = (a.rows(), &ws.scope());
    if small::suits::<R>(n)
        && let Ok(padded) = ws.matrix(padded::<R>(n), n)
    {
        match small::reduce_and_form(a, t, padded, true, ws) {
            Err(Error::OutOfMemory) => {}
            outcome => {
                let scaling = outcome?.scaling;
                copy_matrix(q, padded.block(..n, ..).read());
                return Ok(scaling);
            }
        }
    }
    match reduce_copy(a, t, ws) {
        Ok((reflectors, scaling)) => {
            skip_second_row(reflectors, t);
            reflectors.form(q, ws);
            Ok(scaling)
        }
        Err(Error::OutOfMemory) => {
            copy_part(q, R::ONE, a, Part::Lower);
            let scaling = reduce_in_place(q, t)?;
            if t.skip_second_row() {
                q.set(1, 0, R::ZERO);
            }
            in_place::form(q, t.e.read());
            Ok(scaling)
        }
        Err(error) => Err(error),
    }
}
