//! What a symmetric or Hermitian driver is asked for, and how it hands over a subset.

use eispack::Selection;
use eispack::solvers::{IndicesMut, MatrixMut, Real, Scalar, Subset, VectorMut, Width, Workspace};

use crate::argument::Argument;
use crate::exit::{Exit, Outcome};
use crate::work::{Reserve, Work};

#[derive(Clone, Copy)]
pub struct Job {
    pub wants_vectors: bool,
    /// All, by value or by index.
    range: u8,
}

impl Job {
    #[inline(always)]
    pub fn all(jobz: Argument) -> Outcome<Self> {
        Ok(Self { wants_vectors: jobz.wants_vectors()?, range: b'A' })
    }

    #[inline(always)]
    pub fn subset(jobz: Argument, range: Argument) -> Outcome<Self> {
        Ok(Self { wants_vectors: jobz.wants_vectors()?, range: range.letter(b"AVI")? })
    }

    /// The least length of a work array in a driver that ends in `d`.
    #[inline(always)]
    pub fn least(self, n: usize, for_values: usize, for_vectors: usize) -> usize {
        match n {
            0 | 1 => 1,
            _ if self.wants_vectors => for_vectors,
            _ => for_values,
        }
    }

    /// Checks the arguments that describe a subset and receive it.
    pub fn request<'a, T: Scalar>(
        self,
        n: usize,
        [vl, vu, il, iu]: [Argument; 4],
        [m, w, z, ldz]: [Argument; 4],
        notes: Notes,
    ) -> Outcome<Request<'a, T>> {
        let (selection, most) = match self.range {
            b'V' if n > 0 => {
                let (lower, upper) = (vl.read::<T::Real>(), vu.read::<T::Real>());
                vu.require(lower < upper)?;
                // See `Request::find`.
                (Selection::Interval { lower: -upper.to_f64(), upper: -lower.to_f64() }, n)
            }
            b'I' => {
                let first = il.between(1, n.max(1))?;
                match iu.between(first.min(n), n)? + 1 - first {
                    count if count == n => (Selection::All, n),
                    count => (Selection::Indices { skip: first - 1, count }, count),
                }
            }
            _ => (Selection::All, n),
        };
        let z = z.optional(self.wants_vectors.then_some((n, most)), ldz)?;
        Ok(Request { selection, w: w.vector(most), z, m, notes, n })
    }
}

/// What a driver tells of each vector.
#[derive(Clone, Copy)]
pub enum Notes {
    /// `isuppz`: its first and last row that is not zero.
    Support(Argument),
    /// `ifail`: which have failed.
    Failures(Argument),
}

/// A subset and the places for it. For an interval, only as many columns of `z` exist as are found.
#[derive(Clone, Copy)]
pub struct Request<'a, T: Scalar> {
    pub selection: Selection,
    pub w: VectorMut<'a, T::Real>,
    pub z: Option<MatrixMut<'a, T>>,
    m: Argument,
    notes: Notes,
    n: usize,
}

/// Real vectors that a [`Subset`] holds.
pub const SUBSET_VECTORS: usize = 5;

impl<'a, T: Scalar> Request<'a, T> {
    /// The solver's form of this request, with `z` in place of the caller's.
    pub fn subset<'b>(
        self,
        z: Option<MatrixMut<'b, T>>,
        work: Work<T>,
        reserve: &'b Reserve<T::Real>,
        ws: &'b Workspace,
    ) -> Subset<'b, T>
    where
        'a: 'b,
    {
        let iwork = work.integers().expect("each driver of a subset has `iwork`").address();
        Subset {
            selection: self.selection,
            w: self.w,
            z,
            // SAFETY: `iwork` has at least 5n integers.
            blocks: unsafe { IndicesMut::from_raw(iwork, self.n, Width::Narrow) },
            work: std::array::from_fn(|_| reserve.vector(self.n, ws)),
        }
    }

    /// Runs a solver of the subset, which says how many it has found.
    ///
    /// LAPACK's interval has its upper end and the solvers' has its lower, so they are given the
    /// negated matrix. Moving the ends by an ulp would not do: a Sturm count may round that away.
    pub fn find(
        self,
        negate_matrix: impl Fn(),
        solver: impl FnOnce() -> eispack::Result<usize>,
    ) -> eispack::Result<usize> {
        if !matches!(self.selection, Selection::Interval { .. }) {
            return solver();
        }
        negate_matrix();
        let found = solver();
        negate_matrix();
        found.inspect(|&count| {
            let w = self.w.part(..count);
            // Unlike a change of sign, this makes no −0.
            w.fill_with(|k| T::Real::ZERO - w.get(k));
            for (j, k) in (0..count / 2).zip((0..count).rev()) {
                w.swap(j, k);
                self.z.inspect(|z| (0..self.n).for_each(|i| z.row(i).swap(j, k)));
            }
        })
    }

    /// Has `solve` set the number that it found, and tells the caller.
    pub fn serve(self, solve: impl FnOnce(&mut usize) -> Outcome) -> Outcome {
        let mut found = 0;
        let outcome = solve(&mut found);
        self.m.count_at(0, if outcome.is_ok() { found } else { 0 });
        match (self.z, self.notes, outcome) {
            (Some(_), Notes::Failures(ifail), Ok(())) => {
                (0..found).for_each(|j| ifail.count_at(j, 0));
            }
            (Some(_), Notes::Failures(ifail), Err(Exit::Info(count))) => {
                (0..self.n.min(count as usize)).for_each(|j| ifail.count_at(j, j + 1));
            }
            // It is documented for a whole spectrum alone, and SciPy passes no array otherwise.
            (Some(z), Notes::Support(isuppz), Ok(())) if self.selection == Selection::All => {
                for j in 0..found {
                    let mut rows = (0..self.n).filter(|&i| z.get(i, j) != T::ZERO);
                    let first = rows.next().unwrap_or(0);
                    isuppz.count_at(2 * j, first + 1);
                    isuppz.count_at(2 * j + 1, rows.next_back().unwrap_or(first) + 1);
                }
            }
            _ => {}
        }
        outcome
    }
}

pub fn negate<T: Scalar>(x: VectorMut<T>) {
    x.fill_with(|i| -x.get(i));
}

/// No eigenvalue can be trusted: the matrix is not finite, or an iteration has failed.
#[cold]
pub fn failure<R: Real>(w: VectorMut<R>, n: usize) -> Exit {
    w.fill(R::NAN);
    Exit::failure(n)
}
