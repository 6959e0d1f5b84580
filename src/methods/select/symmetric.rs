//! Selected eigenpairs of a symmetric tridiagonal, band or Hermitian matrix. LAPACK's counterparts
//! are `stevx`, `sbevx` and `heevx`.
//!
//! Each is reduced to tridiagonal form, where Sturm counts turn the selection into ranks. A few
//! eigenvalues come from bisection and their vectors from inverse iteration; many are picked from
//! all.

use super::ranks::Ranks;
use super::{Pairs, Request, Wanted, clamp_to};
use crate::band::tridiagonalize::tridiagonalize_from_large_end;
use crate::band::{Band, BandMut, inverse_iteration};
use crate::blas::vector::copy;
use crate::matrix::{Error, Matrix, MatrixMut, Real, Result, Scalar, Scaling};
use crate::matrix::{Vector, VectorMut};
use crate::methods::input::check_range;
use crate::runtime::Workspace;
use crate::symmetric::reduction::Reduction;
use crate::symmetric::tridiagonal::Tridiagonal;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Digits, Vectors, selected};
use crate::tuning::methods::FEW;
use crate::tuning::tridiagonal::DIVIDE_FOR_FEW_UP_TO;

/// `e` is one shorter than `d`.
pub fn of_tridiagonal<'a, R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    request: Request,
    ws: &'a Workspace,
) -> Result<Pairs<'a, R, R>> {
    let wanted = request.resolve(d.len())?;
    if d.is_empty() {
        return Pairs::new(0, 0, request, ws);
    }
    let job = Job::new(d, e, Scaling::NONE, wanted)?;
    let pairs = Pairs::new(d.len(), job.ranks.count(), request, ws)?;
    job.solve(pairs.values, pairs.vectors, ws)?;
    Ok(pairs)
}

/// Reads the lower triangle.
pub fn of_hermitian<'a, T: Scalar>(
    a: Matrix<T>,
    request: Request,
    ws: &'a Workspace,
) -> Result<Pairs<'a, T::Real, T>> {
    let (n, wanted) = (a.rows(), request.resolve(a.rows())?);
    if n == 0 {
        return Pairs::new(0, 0, request, ws);
    }
    let t = Tridiagonal::around(ws.vector(n)?, ws)?;
    let count = match wanted {
        Wanted::Ranks(ref ranks) => ranks.len(),
        Wanted::Moduli { cut, outer: true } => n - cut,
        Wanted::Moduli { cut, outer: false } => cut,
        // One vector gets the same method as none, so a call that only counts agrees with the next.
        Wanted::Interval(_) => 1,
    };
    let reduction = Reduction::of_copy(a, t, if request.wants_vectors { count } else { 0 }, ws)?;
    let job = Job::new(t.d.read(), t.e.part(1..).read(), reduction.scaling, wanted)?;
    let job = Job { digits: reduction.digits, ..job };
    let pairs = Pairs::<_, T>::new(n, job.ranks.count(), request, ws)?;
    job.solve(pairs.values, pairs.vectors.map(|z| z.re()), ws)?;
    pairs.vectors.inspect(|&z| reduction.transform_back(z, ws));
    Ok(pairs)
}

/// The columns of `entries` are the lower diagonals, the main one last.
pub fn of_band<'a, R: Real>(
    entries: Matrix<R>,
    request: Request,
    ws: &'a Workspace,
) -> Result<Pairs<'a, R, R>> {
    Error::require(entries.cols() > 0, "mb", "is zero")?;
    let (n, wanted) = (entries.rows(), request.resolve(entries.rows())?);
    if n == 0 {
        return Pairs::new(0, 0, request, ws);
    }
    let (a, d, e) = (Band::symmetric(entries), ws.vector(n)?, ws.vector(n)?);
    let spent = BandMut::symmetric(ws.matrix(n, a.width() + 1)?);
    let reduce = |q: Option<MatrixMut<R>>| {
        (0..=a.width()).for_each(|k| copy(spent.diagonal(k), a.diagonal(k)));
        tridiagonalize_from_large_end(spent, d, e, q, ws)?;
        check_range(d.as_column().read()).and(check_range(e.as_column().read()))
    };
    reduce(None)?;
    let job = Job::new(d.read(), e.part(1..).read(), Scaling::NONE, wanted)?;
    let pairs = Pairs::new(n, job.ranks.count(), request, ws)?;
    let Some(z) = pairs.vectors else {
        return job.solve(pairs.values, None, ws).map(|()| pairs);
    };
    let ws = &ws.scope();
    // Inverse iteration on the band judges its vectors against the norm.
    if job.is_few() && !(a.grading().is_graded() && n <= DIVIDE_FOR_FEW_UP_TO) {
        job.solve(pairs.values, None, ws)?;
        let work = ws.vector(n * (2 * a.width() + 1))?;
        if inverse_iteration::eigenvectors(a, pairs.values.read(), z, work, ws).is_ok() {
            return Ok(pairs);
        }
    }
    let q = job.matrix_for_all(z, ws)?;
    reduce(Some(q))?;
    job.pick_from_all(Vectors::Update(q), pairs.values, Some(z), ws)?;
    job.finish(pairs.values).map(|()| pairs)
}

/// A selection from a tridiagonal matrix that has undergone a scaling.
struct Job<'a, R: Real> {
    d: Vector<'a, R>,
    e: Vector<'a, R>,
    scaling: Scaling<R>,
    digits: Digits<R>,
    wanted: Wanted,
    ranks: Ranks,
}

impl<'a, R: Real> Job<'a, R> {
    fn new(
        d: Vector<'a, R>,
        e: Vector<'a, R>,
        scaling: Scaling<R>,
        wanted: Wanted,
    ) -> Result<Self> {
        let ranks = Ranks::of(Split::new(d, e)?, scaling, &wanted);
        Ok(Self { d, e, scaling, digits: Digits::ALL, wanted, ranks })
    }

    fn is_few(&self) -> bool {
        self.ranks.count() * FEW <= self.d.len()
    }

    fn solve(&self, w: VectorMut<R>, z: Option<MatrixMut<R>>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        if self.is_few() {
            self.find_few(w, z, ws)?;
        } else {
            let all = z.map(|z| self.matrix_for_all(z, ws)).transpose()?;
            self.pick_from_all(all.map_or(Vectors::None, Vectors::New), w, z, ws)?;
        }
        self.finish(w)
    }

    fn find_few(&self, w: VectorMut<R>, z: Option<MatrixMut<R>>, ws: &Workspace) -> Result {
        let (matrix, block_indices) = (Split::new(self.d, self.e)?, ws.indices(w.len())?);
        let split = self.ranks.0[0].len();
        for (ranks, positions) in self.ranks.0.iter().zip([0..split, split..w.len()]) {
            if !ranks.is_empty() {
                let run = selected::Selection::by_rank(matrix, ranks.clone());
                run.eigenvalues(
                    R::ZERO,
                    w.part(positions.clone()),
                    block_indices.part(positions),
                    ws,
                );
            }
        }
        let Some(z) = z else { return Ok(()) };
        check_range(w.as_column().read())?;
        let scratch = ws.matrix(z.rows(), 5)?;
        let scratch = std::array::from_fn(|j| scratch.column(j));
        selected::eigenvectors(matrix, w.read(), block_indices.read(), z, scratch, ws)
    }

    /// `z` itself if it is square.
    fn matrix_for_all<'z>(
        &self,
        z: MatrixMut<'z, R>,
        ws: &'z Workspace,
    ) -> Result<MatrixMut<'z, R>> {
        match self.d.len() {
            n if n == z.cols() => Ok(z),
            n => ws.matrix(n, n),
        }
    }

    fn pick_from_all(
        &self,
        all: Vectors<R>,
        w: VectorMut<R>,
        z: Option<MatrixMut<R>>,
        ws: &Workspace,
    ) -> Result {
        let (d, e) = (ws.vector(self.d.len())?, ws.vector(self.e.len())?);
        copy(d, self.d);
        copy(e, self.e);
        tridiagonal::solve_for(self.digits, d, e, all, Some(Convention::Implicit), ws)?;
        for (k, rank) in self.ranks.iter().enumerate() {
            w.set(k, d.get(rank));
            if let (Vectors::New(all) | Vectors::Update(all), Some(z)) = (all, z)
                && !all.aliases(z)
            {
                copy(z.column(k), all.column(rank).read());
            }
        }
        Ok(())
    }

    /// Undoes the scaling, and takes back rounding errors that have left the interval.
    fn finish(&self, w: VectorMut<R>) -> Result {
        w.fill_with(|k| self.scaling.undo(w.get(k)));
        if let Wanted::Interval(ends) = &self.wanted {
            clamp_to(ends, w);
        }
        check_range(w.as_column().read())
    }
}
