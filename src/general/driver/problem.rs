//! The reduction and the iteration, for a matrix that is balanced or is not to be.

use std::ops::Range;

use crate::compat::QR_ORDER_UP_TO;
use crate::general::hessenberg::{
    Eliminations, Reflections, is_harmless, is_hessenberg, reduce_by_elimination,
    reduce_by_reflections, sum_of_sizes,
};
use crate::general::kernels::schur::{Job, Similarity};
use crate::general::schur::{Vectors, eigensystem};
use crate::matrix::{Complex, IndicesMut, MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;

/// The columns of a matrix are of one scale if their norms lie within this factor.
pub const ONE_SCALE: f64 = 1024.0;

/// What is promised of the eigenvalues besides their values.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// A small matrix has them in EISPACK's order.
    Eispack,
    /// They come in any order, but their bits do not depend on the vectors that are wanted.
    Any,
}

/// Which eigenvectors a matrix holds: those of A, or those of Aᵀ.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Right,
    Left,
}

/// A matrix that is triangular outside its active rows, and where its results go.
#[derive(Clone)]
pub struct Problem<'a, T: Scalar> {
    pub a: MatrixMut<'a, T>,
    pub active: Range<usize>,
    pub w: VectorMut<'a, Complex<T::Real>>,
    pub vectors: Vectors<'a, T>,
    pub heads: VectorMut<'a, T>,
    pub order: Order,
}

impl<'a, T: Scalar> Problem<'a, T> {
    /// With all rows active.
    #[inline(always)]
    pub fn new(
        a: MatrixMut<'a, T>,
        w: VectorMut<'a, Complex<T::Real>>,
        vectors: Vectors<'a, T>,
        heads: VectorMut<'a, T>,
        order: Order,
    ) -> Self {
        Self { a, active: 0..a.rows(), w, vectors, heads, order }
    }

    /// The sets of vectors that are wanted.
    #[inline(always)]
    pub fn sides(&self) -> impl Iterator<Item = (MatrixMut<'a, T>, Side)> {
        let Vectors { right, left } = self.vectors;
        right.map(|z| (z, Side::Right)).into_iter().chain(left.map(|left| (left.z, Side::Left)))
    }

    /// The active rows and columns.
    #[inline(always)]
    pub fn block(&self) -> MatrixMut<'a, T> {
        self.a.block(self.active.clone(), self.active.clone())
    }

    pub fn owes_order(&self) -> bool {
        self.order == Order::Eispack && self.a.rows() <= QR_ORDER_UP_TO
    }

    /// Whether the reduction is by elimination, on which the order of a real matrix's eigenvalues
    /// rests.
    pub fn eliminates(&self) -> bool {
        !T::IS_COMPLEX && self.owes_order()
    }

    /// Reduces, by elimination or else by unitary steps, and iterates. Returns whether the reduction
    /// can be trusted.
    pub fn solve(&self, eliminates: bool, ws: &Workspace) -> Result<bool> {
        let (basis, was_full) = (self.vectors.basis(), !is_hessenberg(self.a.read()));
        let noise_scale = basis.map_or(T::Real::ZERO, |_| self.noise_scale());
        let is_trusted = !eliminates || self.eliminate(ws);
        if !eliminates {
            self.reflect(basis, was_full, ws);
        }
        let job = match (basis, self.order) {
            (None, Order::Eispack) => Job::Eigenvalues,
            (None, Order::Any) => Job::SchurEigenvalues,
            _ => Job::SchurForm,
        };
        let on = Similarity { job, was_full, ..Similarity::schur_form(self.a, basis) };
        eigensystem(on, self.active.clone(), self.w, self.vectors, noise_scale, ws)?;
        Ok(is_trusted)
    }

    /// The size of the numbers whose rounding errors will reach every entry of the Schur form: the
    /// norm, unless the matrix is graded.
    fn noise_scale(&self) -> T::Real {
        let (mut least, mut most) = (T::Real::MAX, T::Real::ZERO);
        for j in 0..self.a.cols() {
            let rows = if self.active.contains(&j) { self.active.clone() } else { j..j + 1 };
            let norm = sum_of_sizes(self.a.column(j).part(rows).read());
            if norm > T::Real::ZERO {
                (least, most) = (least.min(norm), most.max(norm));
            }
        }
        most.min(least * T::Real::of(ONE_SCALE))
    }

    fn eliminate(&self, ws: &Workspace) -> bool {
        let mut pivots = [0; QR_ORDER_UP_TO];
        let pivots = IndicesMut::from_slice(&mut pivots);
        reduce_by_elimination(self.a, self.active.clone(), pivots, ws);
        let (a, active, pivots) = (self.a.read(), self.active.clone(), pivots.read());
        let steps = Eliminations { a, active, pivots };
        if let Some(z) = self.vectors.right {
            steps.form(z);
        }
        is_harmless(self.active.len(), || steps.growth())
    }

    /// Reduces by reflections, whose product goes to `q`. In a matrix that is not full they would
    /// only change signs.
    fn reflect(&self, q: Option<MatrixMut<T>>, is_full: bool, ws: &Workspace) {
        if !is_full {
            return q.into_iter().for_each(MatrixMut::set_identity);
        }
        reduce_by_reflections(self.a, self.active.clone(), self.heads, ws);
        if let Some(q) = q {
            let (a, active, heads) = (self.a.read(), self.active.clone(), self.heads.read());
            Reflections { a, active, heads }.form(q, ws);
        }
    }
}
