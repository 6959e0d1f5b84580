//! Selected eigenpairs in the caller's arrays.
//!
//! They come from the methods of [`select`], which work on copies. If memory is refused, they come
//! from bisection and inverse iteration, as in LAPACK's `stevx`.

use super::symmetric::{hermitian, tridiagonal};
use crate::blas::gemm::multiply_in_place;
use crate::blas::vector::{copy, copy_matrix};
use crate::compiled::compiled;
use crate::matrix::{Error, IndicesMut, Matrix, MatrixMut, Real, Result, Scalar, Scaling};
use crate::matrix::{Vector, VectorMut};
use crate::methods::select::{self, Pairs, Request, Selection};
use crate::runtime::Workspace;
use crate::symmetric::reduction::Reduction;
use crate::symmetric::tridiagonal::Tridiagonal;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::selected;
use crate::tridiagonal::inverse_iteration::Scratch;

/// What is wanted, where it goes, and work arrays that have the matrix's order.
#[derive(Clone, Copy)]
pub struct Subset<'a, T: Scalar> {
    /// All, indices or an interval.
    pub selection: Selection,
    pub w: VectorMut<'a, T::Real>,
    pub z: Option<MatrixMut<'a, T>>,
    pub blocks: IndicesMut<'a>,
    pub work: Scratch<'a, T::Real>,
}

impl<T: Scalar> Subset<'_, T> {
    fn request(self) -> Request {
        Request {
            selection: self.selection,
            wants_vectors: self.z.is_some(),
            capacity: self.w.len(),
        }
    }

    fn receive(self, pairs: Pairs<T::Real, T>) -> usize {
        let count = pairs.values.len();
        copy(self.w.part(..count), pairs.values.read());
        if let Some((z, vectors)) = self.z.zip(pairs.vectors) {
            copy_matrix(z.block(.., ..count), vectors.read());
        }
        count
    }

    /// The vectors go to the real parts of `z`. The matrix has undergone the `scaling`.
    #[cold]
    fn find_without_memory(
        self,
        matrix: Split<T::Real>,
        scaling: Scaling<T::Real>,
        ws: &Workspace,
    ) -> Result<usize> {
        let scaled = |x: f64| scaling.apply(T::Real::of(x));
        let wanted = match self.selection {
            Selection::Interval { lower, upper } => {
                selected::Selection::in_interval(matrix, scaled(lower), scaled(upper))
            }
            Selection::Indices { skip, count } => {
                selected::Selection::by_rank(matrix, skip..skip + count)
            }
            _ => selected::Selection::by_rank(matrix, 0..matrix.order()),
        };
        let count = wanted.count();
        let (w, blocks) = (self.w.part(..count), self.blocks.part(..count));
        wanted.eigenvalues(T::Real::ZERO, w, blocks, ws);
        if let Some(z) = self.z.map(|z| z.re().block(.., ..count)) {
            selected::eigenvectors(matrix, w.read(), blocks.read(), z, self.work, ws)?;
        }
        w.fill_with(|k| scaling.undo(w.get(k)));
        Ok(count)
    }
}

compiled!(
    /// From the lower triangle. Returns how many there are.
    pub fn hermitian_subset<T: Scalar>(
        a: MatrixMut<T>,
        t: Tridiagonal<T>,
        subset: Subset<T>,
        ws: &Workspace,
    ) -> Result<usize> {
        if subset.selection == Selection::All {
            return hermitian(a, Tridiagonal { d: subset.w, ..t }, subset.z, ws).map(|()| a.rows());
        }
        match select::of_hermitian(a.read(), subset.request(), &ws.scope()) {
            Err(Error::OutOfMemory) => {}
            pairs => return Ok(subset.receive(pairs?)),
        }
        let reduction = Reduction::new(a, t, subset.z.map_or(0, |z| z.cols()), ws)?;
        let matrix = Split::new(t.d.read(), t.e.part(1..).read())?;
        let count = subset.find_without_memory(matrix, reduction.scaling, ws)?;
        subset.z.inspect(|z| reduction.transform_back(z.block(.., ..count), ws));
        Ok(count)
    }
);

compiled!(
    /// The vectors are multiplied by `q`, if there is one. Returns how many there are.
    pub fn tridiagonal_subset<R: Real>(
        d: Vector<R>,
        e: Vector<R>,
        q: Option<Matrix<R>>,
        subset: Subset<R>,
        ws: &Workspace,
    ) -> Result<usize> {
        let Subset { w, z, work: [work, ..], .. } = subset;
        let count = if subset.selection == Selection::All {
            copy(w, d);
            copy(work.part(1..), e);
            tridiagonal(w, work.part(1..), z, false, ws).map(|()| d.len())?
        } else {
            match select::of_tridiagonal(d, e, subset.request(), &ws.scope()) {
                Err(Error::OutOfMemory) => {
                    subset.find_without_memory(Split::new(d, e)?, Scaling::NONE, ws)?
                }
                pairs => subset.receive(pairs?),
            }
        };
        if let Some((q, z)) = q.zip(z) {
            multiply_in_place(q, z.block(.., ..count), work, ws);
        }
        Ok(count)
    }
);
