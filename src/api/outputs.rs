//! All the eigenpairs or singular triplets of one matrix, into the caller's arrays.
//!
//! Each form of the interface comes here for them, and so to the drivers of EISPACK's routines.

use super::borrowed::{View, ViewMut, vector_of};
use super::call::Memory;
use super::convert::{copy_of, order_of, require_order};
use super::ranked::store_ranked;
use super::scalar::Inner;
use super::{Complex, Definite, Error, Result, Scalar};
use crate::blas::scan::scan;
use crate::blas::vector::copy_matrix;
use crate::compiled::compiled;
use crate::matrix::{self as inner, MatrixMut, Part, StackView, VectorMut};
use crate::solvers::{self, Form};

compiled!(
    #[inline]
    pub fn hermitian<T: Scalar>(
        a: &View<T>,
        values: &mut [T::Real],
        vectors: Option<&mut ViewMut<T>>,
        memory: &mut Memory,
    ) -> Result {
        let (n, mut vectors) = (order_of(a)?, vectors);
        require_outputs(n, values.len(), vectors.as_deref())?;
        if n == 0 {
            return Ok(());
        }
        memory.run::<T>([n, n], |ws| {
            let (w, z) = (vector_of(values), vectors.as_mut().map(|z| z.matrix()));
            crate::symmetric::driver::batch::solve_one::<Inner<T>>(a.matrix(), w, z, ws)?;
            require_finite(w)
        })
    }
);

compiled!(
    #[inline]
    pub fn definite<T: Scalar>(
        problem: Definite,
        a: &View<T>,
        b: &View<T>,
        values: &mut [T::Real],
        vectors: Option<&mut ViewMut<T>>,
        memory: &mut Memory,
    ) -> Result {
        let (n, mut vectors) = (order_of(a)?, vectors);
        require_order(b, n, "b")?;
        require_outputs(n, values.len(), vectors.as_deref())?;
        let form = match problem {
            Definite::Pencil => Form::Pencil,
            Definite::ProductAB => Form::ProductAB,
            Definite::ProductBA => Form::ProductBA,
        };
        memory.run::<T>([n, n], |ws| {
            let (a, b) = (a.matrix::<Inner<T>>(), b.matrix());
            let (w, z) = (vector_of(values), vectors.as_mut().map(|z| z.matrix()));
            let is_strided = z.is_some_and(|z| !z.has_contiguous_columns());
            let q = if is_strided { Some(ws.matrix(n, n)?) } else { z };
            let (reduced, factor) = (copy_of(a, ws)?, copy_of(b, ws)?);
            match crate::definite::driver::solve_lower(form, reduced, factor, w, q, ws) {
                // The input may be finite where the reduced matrix is not.
                Err(Error::NotFinite { .. }) => {
                    scan(a, Part::Lower, "a").and(scan(b, Part::Lower, "b"))?;
                    return Err(Error::Overflow);
                }
                outcome => outcome?,
            }
            if let Some((z, q)) = z.zip(q).filter(|_| is_strided) {
                copy_matrix(z, q.read());
            }
            require_finite(w)
        })
    }
);

compiled!(
    #[inline]
    pub fn general<T: Scalar>(
        a: &View<T>,
        values: &mut [Complex<T::Real>],
        vectors: Option<&mut ViewMut<Complex<T::Real>>>,
        memory: &mut Memory,
    ) -> Result {
        let (n, mut vectors) = (order_of(a)?, vectors);
        require_outputs(n, values.len(), vectors.as_deref())?;
        if n == 0 {
            return Ok(());
        }
        memory.run::<T>([n, n], |ws| {
            // One piece for all, as each costs a noticeable part of a call of order 3.
            let wanted = if vectors.is_some() { n } else { 0 };
            let all = ws.matrix::<Inner<T>>(n, n + wanted + 4)?;
            let (copy, packed) = (all.block(.., ..n), all.block(.., n..n + wanted));
            let vector = |j: usize| all.column(n + wanted + j);
            let w = VectorMut::from_planes(vector(0).re(), vector(1).re());
            copy_matrix(copy, a.matrix());
            let z = vectors.is_some().then_some(packed);
            crate::general::driver::solve(copy, w, z, vector(2).re(), vector(3), ws)?;
            require_finite(w)?;
            store_ranked(w, packed, vector_of(values), vectors.as_mut().map(|z| z.matrix()));
            Ok(())
        })
    }
);

compiled!(
    #[inline]
    pub fn svd<T: Scalar>(
        a: &View<T>,
        values: &mut [T::Real],
        u: Option<&mut ViewMut<T>>,
        v: Option<&mut ViewMut<T>>,
        memory: &mut Memory,
    ) -> Result {
        let [m, n] = a.shape();
        let (long, k) = (m.max(n), m.min(n));
        Error::require(values.len() == k, "values", "has the wrong length")?;
        let (mut u, mut v) = (wanted(u, m, k, "u")?, wanted(v, n, k, "v")?);
        let width = |q: &Option<&mut ViewMut<T>>| q.as_ref().map_or(0, |q| q.shape()[1]);
        memory.run::<T>([long, k.max(width(&u)).max(width(&v))], |ws| {
            let u = u.as_mut().map(|u| u.stack::<Inner<T>>());
            let v = v.as_mut().map(|v| v.stack::<Inner<T>>());
            if k == 0 {
                [u, v].into_iter().flatten().for_each(|q| q.matrix(0).set_identity());
                return Ok(());
            }
            let (s, vh) = (StackView::of(vector_of(values).as_column()), v.map(|v| v.transposed()));
            solvers::batch::svd::solve_one(a.stack(), s, u, vh, 0, ws)?;
            v.inspect(|v| conjugate(v.matrix(0)));
            Ok(())
        })
    }
);

/// A factor of the SVD, unless it is 0 × 0. It must be thin, with `k` columns, or square.
#[inline]
pub fn wanted<'a, 'v, T: Scalar, const D: usize>(
    factor: Option<&'a mut ViewMut<'v, T, D>>,
    rows: usize,
    k: usize,
    argument: &'static str,
) -> Result<Option<&'a mut ViewMut<'v, T, D>>> {
    let shape = factor.as_ref().map_or([0, 0], |q| [q.shape()[D - 2], q.shape()[D - 1]]);
    let fits = shape == [0, 0] || shape == [rows, k] || shape == [rows, rows];
    Error::require(fits, argument, "has the wrong shape")?;
    Ok(factor.filter(|_| shape != [0, 0]))
}

#[inline]
pub fn conjugate<U: inner::Scalar>(a: MatrixMut<U>) {
    if U::IS_COMPLEX {
        a.fill_with(|i, j| a.get(i, j).conjugate());
    }
}

#[inline(always)]
fn require_outputs<T: Scalar>(n: usize, len: usize, vectors: Option<&ViewMut<T>>) -> Result {
    Error::require(len == n, "values", "has the wrong length")?;
    Error::require(vectors.is_none_or(|z| z.shape() == [n, n]), "vectors", "has the wrong shape")
}

#[inline(always)]
pub fn require_finite<U: inner::Scalar>(w: VectorMut<U>) -> Result {
    if w.iter().all(|value| value.finite()) { Ok(()) } else { Err(Error::Overflow) }
}
