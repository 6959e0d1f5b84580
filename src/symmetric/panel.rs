//! The blocked reduction of a matrix that does not fit in the cache (Dongarra, Sorensen and
//! Hammarling). LAPACK's counterpart is `latrd`.
//!
//! The updates of a panel of steps are kept as vectors, with which each product A·v is corrected,
//! and are then applied together. Half the flops are in that matrix product.

use super::reflectors::Reflectors;
use crate::blas::gemm::{Update, adjoint, gemmt};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::blas::symv::MAX_PARTS;
use crate::blas::vector::{axpy, copy, dot, scale};
use crate::matrix::{MatrixMut, Part, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{padded, with_simd};
use crate::transforms::householder::Reflection;
use crate::tuning::symmetric::PANEL_WIDTH;

/// The pending update is `pairs`·`swapped`*.
pub struct Panel<'a, T: Scalar> {
    /// v and w of each step.
    pairs: MatrixMut<'a, T>,
    /// w and v of each step.
    swapped: MatrixMut<'a, T>,
    weights: VectorMut<'a, T>,
    partial: MatrixMut<'a, T>,
}

impl<'a, T: Scalar> Panel<'a, T> {
    pub fn new(order: usize, ws: &'a Workspace) -> Result<Self> {
        let rows = padded::<T>(order);
        Ok(Self {
            pairs: ws.matrix(rows, 2 * PANEL_WIDTH)?,
            swapped: ws.matrix(rows, 2 * PANEL_WIDTH)?,
            weights: ws.vector(2 * PANEL_WIDTH)?,
            partial: ws.matrix(rows, MAX_PARTS)?,
        })
    }

    /// Reduces the last columns of the leading block of this order. Returns the order that is left.
    pub fn reduce(
        &self,
        to: Reflectors<T>,
        order: usize,
        d: VectorMut<T::Real>,
        betas: VectorMut<T>,
        ws: &Workspace,
    ) -> usize {
        with_simd!(|simd| to.tiles.mirror(simd, order));
        for (step, i) in (order - PANEL_WIDTH..order).rev().enumerate() {
            let (column, weights) = (to.tiles.entries.column(i), self.weights.part(..2 * step));
            let earlier = self.pairs.block(.., ..2 * step).read();
            weights.fill_with(|k| self.swapped.get(i, k).conjugate());
            gemv(column.part(..=i), -T::ONE, earlier.block(..=i, ..), weights.read());
            d.set(i, column.get(i).re());

            let Reflection { tau, beta } = Reflection::make(column.part(..i), i - 1);
            to.tau.set(i, tau);
            betas.set(i, beta);
            let [v, w] = [0, 1].map(|k| self.pairs.column(2 * step + k).part(..padded::<T>(i)));
            copy(v.part(..i), column.part(..i).read());
            v.part(i..).fill(T::ZERO);
            to.tiles.multiply(w, v.read(), i % 2 == 0, self.partial, ws);

            let (v, w, earlier) = (v.part(..i).read(), w.part(..i), earlier.block(..i, ..));
            gemv_adjoint(weights, earlier, v);
            (0..step).for_each(|k| weights.swap(2 * k, 2 * k + 1));
            gemv(w, -T::ONE, earlier, weights.read());
            scale(w, T::from_real(tau));
            axpy(w, T::from_real(-tau * T::Real::HALF * dot(v, w.read()).re()), v);
            copy(self.swapped.column(2 * step).part(..i), w.read());
            copy(self.swapped.column(2 * step + 1).part(..i), v);
        }
        let left = order - PANEL_WIDTH;
        let (pairs, swapped) = (self.pairs.block(..left, ..), self.swapped.block(..left, ..));
        let rest = to.tiles.entries.block(..left, ..left);
        gemmt(rest, Part::Upper, Update::Subtract, pairs, adjoint(swapped), ws);
        left
    }
}
