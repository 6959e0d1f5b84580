//! The eigenvectors of a solved secular equation: entry i for the root λ is zᵢ/(dᵢ − λ). LAPACK's
//! counterpart is `laed3`.

use std::marker::PhantomData;

use super::secular::{Poles, Roots};
use crate::blas::vector::inline;
use crate::matrix::{MatrixMut, Real, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::tridiagonal::SECULAR_VECTORS_TASK;

/// What the vectors are made from. The poles may be in any order, which is that of the entries.
#[derive(Clone, Copy)]
pub struct SecularVectors<'a, R, P> {
    pub poles: &'a [R],
    weights: &'a [R],
    pub roots: Roots<'a, R>,
    /// For left singular vectors, the entry that is −1.
    own: Option<usize>,
    kind: PhantomData<P>,
}

impl<'a, R: Real, P: Poles> SecularVectors<'a, R, P> {
    pub fn new(poles: &'a [R], weights: &'a [R], roots: Roots<'a, R>) -> Self {
        Self { poles, weights, roots, own: None, kind: PhantomData }
    }

    /// The left singular vectors that go with these right ones: each entry times its singular
    /// value, and −1 where that is zero.
    pub fn left(self) -> Self {
        Self { own: self.poles.iter().position(|&pole| pole == R::ZERO), ..self }
    }

    /// Stores the unit vectors from that of root `first` on, and the `factors` that normalised them.
    pub fn fill_units(self, first: usize, units: MatrixMut<R>, factors: &mut [R], ws: &Workspace) {
        let (tasks, work) = (
            factors.chunks_mut(SECULAR_VECTORS_TASK).enumerate(),
            15 * units.rows() * units.cols(),
        );
        ws.for_column_blocks_with(
            units,
            SECULAR_VECTORS_TASK,
            tasks,
            work,
            |(task, factors), units, _| {
                with_simd!(|simd| {
                    for (j, factor) in factors.iter_mut().enumerate() {
                        let (root, unit) =
                            (first + task * SECULAR_VECTORS_TASK + j, units.column(j));
                        self.fill(simd, self.roots.origins[root], self.roots.offsets[root], unit);
                        *factor = R::ONE / inline::norm(simd, unit.read());
                        inline::copy_scaled(simd, unit, *factor, unit.read());
                    }
                });
            },
        );
    }

    /// Stores the vectors, not normalised, that roots at `offsets` from the pole of `origin` would
    /// have.
    pub fn fill_samples(self, origin: R, offsets: &[R], samples: MatrixMut<R>) {
        with_simd!(|simd| {
            for (j, &offset) in offsets.iter().enumerate() {
                self.fill(simd, origin, offset, samples.column(j));
            }
        });
    }

    #[inline(always)]
    fn fill<S: Simd>(self, simd: S, origin: R, offset: R, vector: VectorMut<R>) {
        let (poles, weights) = (Vector::from_slice(self.poles), Vector::from_slice(self.weights));
        let (origin, offset) = (simd.splat(origin), simd.splat(offset));
        Span::for_each(
            simd,
            0..vector.len(),
            #[inline(always)]
            |span| {
                let pole = span.load(poles);
                let entry = span.load(weights) / (P::gap(pole, origin) - offset);
                span.store(vector, if self.own.is_some() { entry * pole } else { entry });
            },
        );
        if let Some(own) = self.own {
            vector.set(own, -R::ONE);
        }
    }
}
