//! Householder's reduction to real tridiagonal form, T = Q*·A·Q, in 4n³/3 flops.
//!
//! It runs on a scaled copy where memory allows, and otherwise in the caller's storage.

use super::panel::Panel;
use super::reflectors::Reflectors;
use super::storage::{Triangle, TriangleMut};
use super::{in_place, small, unblocked};
use crate::kernels::Workspace;
use crate::kernels::symmetric::Tiled;
use crate::kernels::vector::{copy_matrix, copy_part, largest, largest_in};
use crate::matrix::simd::{Simd, Span, padded, with_simd};
use crate::matrix::{
    Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, Vector, VectorMut,
};

/// A triangle of up to this many bytes stays in the second-level cache, and needs no blocking.
const UNBLOCKED_BYTES: usize = 400 << 10;

/// Where the tridiagonal matrix goes. Each vector has the matrix's order.
#[derive(Clone, Copy)]
pub struct Tridiagonal<'a, T: Scalar> {
    pub d: VectorMut<'a, T::Real>,
    /// `e[i]` couples rows i − 1 and i, and `e[0]` is 0.
    pub e: VectorMut<'a, T::Real>,
    /// The couplings as the reflections leave them. If they are complex, they end as the phases tᵢ
    /// that make them real: Q is the reflections' product times diag(conj t). If not, this is `e`.
    pub phases: VectorMut<'a, T>,
}

impl<'a, R: Real> Tridiagonal<'a, R> {
    pub fn real(d: VectorMut<'a, R>, e: VectorMut<'a, R>) -> Self {
        Self { d, e, phases: e }
    }
}

impl<'a, T: Scalar> Tridiagonal<'a, T> {
    /// With the eigenvalues' place as the diagonal, and the rest from the workspace.
    pub fn around(d: VectorMut<'a, T::Real>, ws: &'a Workspace) -> Result<Self> {
        let phases = ws.vector::<T>(d.len())?;
        let e = if T::IS_COMPLEX { ws.vector(d.len())? } else { phases.re() };
        Ok(Self { d, e, phases })
    }

    /// Finishes, undoing the reflection of the second row, which only changes a sign. Returns
    /// whether there was one.
    #[inline(always)]
    fn skip_second_row(self) -> bool {
        self.make_real();
        let was_reflected = self.e.len() > 1 && self.e.get(1) != T::Real::ZERO;
        if was_reflected {
            self.e.update(1, |coupling| -coupling);
        }
        was_reflected
    }

    #[inline(always)]
    fn make_real(self) {
        let mut product = T::ONE;
        self.phases.set(0, T::ZERO);
        for i in (0..self.d.len()).rev().filter(|_| T::IS_COMPLEX) {
            let coupling = self.phases.get(i);
            // One Newton step brings the product back to modulus 1, and the next need not wait for it.
            let excess = (product.modulus_squared() - T::Real::ONE) * T::Real::HALF;
            self.phases.set(i, product - product.times(excess));
            self.e.set(i, coupling.modulus());
            product = if coupling == T::ZERO { T::ONE } else { product * coupling.phase() };
        }
    }

    pub fn unscale(self, scaling: Scaling<T::Real>) {
        if !scaling.is_none() {
            self.d.fill_with(|i| scaling.undo(self.d.get(i)));
            self.e.fill_with(|i| scaling.undo(self.e.get(i)));
        }
    }

    /// What every output is when the matrix is not finite.
    fn poison<A: Triangle<T>>(self, _: A) -> Error {
        self.d.fill(T::Real::NAN);
        self.e.fill(T::Real::NAN);
        self.phases.fill(T::NAN);
        Error::NotFinite { argument: A::NAME }
    }
}

/// A scaled copy of the matrix, as the upper triangle of its transpose.
pub fn scaled_copy<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    ws: &'a Workspace,
) -> Result<(Tiled<'a, T>, Scaling<T::Real>)> {
    let (n, tiles) = (a.order(), Tiled::zeros(a.order(), ws)?);
    let upper = tiles.cells.block(..n, ..n);
    a.copy_rows(upper);
    upper.re().diagonal().fill_with(|i| a.diagonal(i));
    let size = largest_in(upper.read(), Part::Upper);
    if !size.finite() {
        return Err(t.poison(a));
    }
    let scaling = Scaling::if_needed(size);
    if !scaling.is_none() {
        copy_part(upper, scaling.factor, upper.read(), Part::Upper);
    }
    Ok((tiles, scaling))
}

/// Reduces a copy, which lives in `ws`. The tridiagonal matrix is left scaled, and complex.
fn reduce_copy<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    ws: &'a Workspace,
) -> Result<(Reflectors<'a, T>, Scaling<T::Real>)> {
    if small::suits::<T>(a.order()) {
        return reduce_small(a, t, None, ws).map(|(reflectors, scaling, _)| (reflectors, scaling));
    }
    let (mut order, tau) = (a.order(), ws.vector(a.order())?);
    let (tiles, scaling) = scaled_copy(a, t, ws)?;
    let (reflectors, ws) = (Reflectors { tiles, tau }, &ws.scope());
    let spare = ws.matrix(tiles.cells.rows(), unblocked::SPARE_COLUMNS)?;
    let is_large = |order: usize| order * order / 2 * size_of::<T>() > UNBLOCKED_BYTES;
    if is_large(order)
        && let Ok(panel) = Panel::new(order, ws)
    {
        while is_large(order) {
            order = panel.reduce(reflectors, order, t.d, t.phases, ws);
        }
    }
    unblocked::reduce(reflectors, order, t.d, t.phases, spare);
    Ok((reflectors, scaling))
}

/// The same for a [`small`] order, with the size of the tridiagonal matrix. If there is a `q`, which
/// is padded and holds zeros, it gets the conjugate product of all reflections but the second row's.
#[inline(always)]
fn reduce_small<'a, T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    q: Option<MatrixMut<T>>,
    ws: &'a Workspace,
) -> Result<(Reflectors<'a, T>, Scaling<T::Real>, T::Real)> {
    let n = a.order();
    let cells = ws.matrix::<T>(padded::<T>(n), n + 3)?;
    let reflectors = Reflectors { tiles: Tiled { cells }, tau: cells.re().column(n + 2).part(..n) };
    let mut scaling = None::<Scaling<T::Real>>;
    // Few matrices need scaling, and the result tells which at less cost than a scan.
    loop {
        small::load(cells, a);
        if let Some(scaling) = scaling {
            copy_part(cells, scaling.factor, cells.read(), Part::Full);
        }
        q.inspect(|q| q.diagonal().fill(T::ONE));
        let size = small::reduce(&reflectors, &t.d, &t.phases, &cells.column(n + 1), &q);
        if scaling.is_some() || size.exponent().abs() <= T::Real::MAX_EXPONENT / 16 {
            return Ok((reflectors, scaling.unwrap_or(Scaling::NONE), size));
        }
        scaling = Some(scan(a, t)?);
        cells.fill(T::ZERO);
        q.inspect(|q| q.fill(T::ZERO));
    }
}

/// The scaling that `a` needs, if it is finite. Its diagonal is left in `t`.
#[cold]
fn scan<T: Scalar>(a: impl Triangle<T>, t: Tridiagonal<T>) -> Result<Scaling<T::Real>> {
    t.d.fill_with(|i| a.diagonal(i));
    let sizes = [largest(t.d.read()), a.largest_off_diagonal()];
    if !sizes.iter().all(|size| size.finite()) {
        return Err(t.poison(a));
    }
    Ok(Scaling::if_needed(sizes[0].max(sizes[1])))
}

/// Reduces a [`small`] matrix and forms Q in `q`, which is padded and holds zeros, `as_tred2` without
/// the reflection of the second row. Returns the scaling and the size of the tridiagonal matrix.
#[inline(always)]
pub fn reduce_small_and_form<T: Scalar>(
    a: impl Triangle<T>,
    t: Tridiagonal<T>,
    q: MatrixMut<T>,
    as_tred2: bool,
    ws: &Workspace,
) -> Result<(Scaling<T::Real>, T::Real)> {
    let (reflectors, scaling, size) = reduce_small(a, t, Some(q), ws)?;
    if as_tred2 {
        t.skip_second_row();
        return Ok((scaling, size));
    }
    t.make_real();
    let sign = T::Real::ONE - reflectors.tau.get(1);
    small::finish_product(q, sign, t.phases.read());
    Ok((scaling, size))
}

/// Reduces `a` itself. The tridiagonal matrix and the reflections are left scaled, and complex.
#[cold]
fn reduce_in_place<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
) -> Result<Scaling<T::Real>> {
    let scaling = scan(a, t)?;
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
    phases: VectorMut<'a, T>,
    place: Place<'a, T, A>,
}

enum Place<'a, T: Scalar, A> {
    Copy(Reflectors<'a, T>),
    Storage(A),
}

impl<'a, T: Scalar, A: Triangle<T>> Reduction<'a, T, A> {
    /// Reduces a copy of `a` in `ws`, or fails for lack of memory.
    pub fn of_copy(a: A, t: Tridiagonal<'a, T>, ws: &'a Workspace) -> Result<Self> {
        let (reflectors, scaling) = reduce_copy(a, t, ws)?;
        t.make_real();
        Ok(Self { scaling, phases: t.phases, place: Place::Copy(reflectors) })
    }

    /// The same, but without memory it overwrites `a` below the diagonal.
    pub fn new(a: A, t: Tridiagonal<'a, T>, ws: &'a Workspace) -> Result<Self>
    where
        A: TriangleMut<T>,
    {
        Self::of_copy(a, t, ws).or_else(|error| {
            let scaling = if error == Error::OutOfMemory {
                reduce_in_place(a, t)?
            } else {
                return Err(error);
            };
            t.make_real();
            Ok(Self { scaling, phases: t.phases, place: Place::Storage(a) })
        })
    }

    /// Turns eigenvectors of the tridiagonal matrix, in the real parts of `z`, into those of A.
    pub fn transform_back(&self, z: MatrixMut<T>, ws: &Workspace) {
        apply_phases(z, self.phases.read());
        match self.place {
            Place::Copy(reflectors) => reflectors.apply(z, ws),
            Place::Storage(a) => {
                let length =
                    |i| (0..i).fold(T::Real::ZERO, |length, j| length.hypot(a.get(i, j).modulus()));
                in_place::apply(a, |i| length(i) * T::Real::HALF.sqrt(), z, ws);
            }
        }
    }
}

/// z ← diag(conj t)·Re z, if z is complex.
pub fn apply_phases<T: Scalar>(z: MatrixMut<T>, phases: Vector<T>) {
    if !T::IS_COMPLEX {
        return;
    }
    with_simd!(z.has_contiguous_columns(), |simd| Span::for_each(
        simd,
        0..z.rows(),
        #[inline(always)]
        |span| {
            let mut turns = simd.zero::<T>();
            for (lane, i) in (span.start()..z.rows()).take(simd.lanes::<T>()).enumerate() {
                turns.set_lane(lane, phases.get(i).conjugate());
            }
            for j in 0..z.cols() {
                span.store(z.column(j), turns.times(span.load(z.re().column(j))));
            }
        }
    ))
}

/// Reduces a copy of the real `a` as `tred2` does, without the reflection of the second row.
pub fn reduce_as_tred2<'a, R: Real>(
    a: Matrix<R>,
    t: Tridiagonal<R>,
    ws: &'a Workspace,
) -> Result<(Reflectors<'a, R>, Scaling<R>)> {
    let (reflectors, scaling) = reduce_copy(a, t, ws)?;
    if t.skip_second_row() {
        reflectors.tau.set(1, R::ZERO);
    }
    Ok((reflectors, scaling))
}

/// The same, with Q in `q`, which may be `a`. It needs no memory.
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
        match reduce_small_and_form(a, t, padded, true, ws) {
            Err(Error::OutOfMemory) => {}
            outcome => {
                let (scaling, _) = outcome?;
                copy_matrix(q, padded.block(..n, ..).read());
                return Ok(scaling);
            }
        }
    }
    match reduce_as_tred2(a, t, ws) {
        Ok((reflectors, scaling)) => {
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
