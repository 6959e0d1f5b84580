//! The eigenvectors of a solved secular equation: entry i for the root λ is zᵢ/(dᵢ − λ). LAPACK's
//! counterpart is `laed3`.

use std::marker::PhantomData;

use super::secular::{Poles, Roots};
use crate::matrix::Real;
use crate::simd::{Lanes, OneLane, Simd, rarely};

/// What the vectors are made from. The poles ascend.
#[derive(Clone, Copy)]
pub struct SecularVectors<'a, R, P> {
    poles: &'a [R],
    weights: &'a [R],
    pub roots: Roots<'a, R>,
    are_left: bool,
    kind: PhantomData<P>,
}

/// One entry of the vectors, as a function of the root.
#[derive(Clone, Copy)]
pub struct Entry<R> {
    pub pole: R,
    numerator: R,
    /// Whether it is −1 for every root.
    is_constant: bool,
}

impl<'a, R: Real, P: Poles> SecularVectors<'a, R, P> {
    pub fn new(poles: &'a [R], weights: &'a [R], roots: Roots<'a, R>) -> Self {
        Self { poles, weights, roots, are_left: false, kind: PhantomData }
    }

    /// The left singular vectors that go with these right ones: each entry times its singular
    /// value, and −1 where that is zero.
    pub fn left(self) -> Self {
        Self { are_left: true, ..self }
    }

    pub fn entry(self, i: usize) -> Entry<R> {
        let (pole, weight) = (self.poles[i], self.weights[i]);
        let numerator = if self.are_left { weight * pole } else { weight };
        Entry { pole, numerator, is_constant: self.are_left && pole == R::ZERO }
    }

    /// The inverse length of vector `j`, even if its square is out of range.
    #[cold]
    pub fn unit_factor(self, j: usize) -> R {
        let simd = OneLane;
        let root = [self.roots.origins[j], self.roots.offsets[j]].map(|x| simd.splat(x));
        let entries = (0..self.poles.len()).map(|i| self.entry(i).at::<_, P>(root).lane(0));
        let largest = entries.clone().fold(R::ZERO, |size, x| size.max(x.abs()));
        let square = entries.fold(R::ZERO, |sum, x| sum + (x / largest) * (x / largest));
        R::ONE / largest / square.sqrt()
    }
}

impl<R: Real> Entry<R> {
    /// Its values, not normalised, for roots at these offsets from the poles of these origins.
    #[inline(always)]
    pub fn at<S: Simd, P: Poles>(self, [origin, offset]: [Lanes<R, S>; 2]) -> Lanes<R, S> {
        let simd = origin.simd();
        if self.is_constant {
            rarely();
            return simd.splat(-R::ONE);
        }
        simd.splat(self.numerator) / (P::gap(simd.splat(self.pole), origin) - offset)
    }
}
