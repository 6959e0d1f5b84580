//! Selected eigenpairs of the six forms of matrix, and of a band pencil.
//!
//! A few vectors come from inverse iteration. Beyond about n/4 of them it is cheaper to find all.

mod band_pencil;
mod general;
mod ranks;
mod symmetric;

use std::ops::Range;

pub use band_pencil::{of_band, of_band_pencil};
pub use general::of_general;
pub use ranks::count_below;
pub use symmetric::{of_hermitian, of_tridiagonal};

use crate::matrix::{Error, MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;

/// Which eigenvalues are wanted. Complex ones are ranked by their real parts, and then by falling
/// imaginary parts. Whatever the selection, they come out in that order.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Selection {
    /// All of them.
    All,
    /// Consecutive ones.
    Indices {
        /// How many smaller ones are passed over.
        skip: usize,
        /// How many are wanted.
        count: usize,
    },
    /// Those with `lower` ≤ λ < `upper`. Either end may be infinite.
    Interval {
        /// The end that belongs to the interval.
        lower: f64,
        /// The end that does not.
        upper: f64,
    },
    /// So many of the smallest.
    Smallest(usize),
    /// So many of the largest.
    Largest(usize),
    /// So many of smallest modulus.
    SmallestModulus(usize),
    /// So many of largest modulus.
    LargestModulus(usize),
}

/// A selection, and what is to be done with it.
#[derive(Clone, Copy)]
pub struct Request {
    pub selection: Selection,
    pub wants_vectors: bool,
    /// The most eigenvalues that the caller can take.
    pub capacity: usize,
}

/// Selected eigenvalues, and vectors of length 1.
pub struct Pairs<'a, V: Scalar, T: Scalar> {
    pub values: VectorMut<'a, V>,
    pub vectors: Option<MatrixMut<'a, T>>,
}

impl<'a, V: Scalar, T: Scalar> Pairs<'a, V, T> {
    /// Room for `count` pairs of order `n`, if the caller can take so many.
    fn new(n: usize, count: usize, request: Request, ws: &'a Workspace) -> Result<Self> {
        request.admit(count)?;
        let vectors = request.wants_vectors.then(|| ws.matrix(n, count));
        Ok(Self { values: ws.vector(count)?, vectors: vectors.transpose()? })
    }
}

/// A selection for a given order.
#[derive(Clone)]
enum Wanted {
    Ranks(Range<usize>),
    Interval(Range<f64>),
    /// Those whose moduli have the ranks below `cut` or, if `outer`, the others.
    Moduli {
        cut: usize,
        outer: bool,
    },
}

impl Wanted {
    /// How many of `n` eigenvalues are wanted, if that is known beforehand.
    fn count(&self, n: usize) -> Option<usize> {
        match *self {
            Self::Ranks(ref ranks) => Some(ranks.len()),
            Self::Interval(_) => None,
            Self::Moduli { cut, outer } => Some(if outer { n - cut } else { cut }),
        }
    }
}

impl Request {
    fn resolve(self, n: usize) -> Result<Wanted> {
        let fitting = |count: usize| {
            Error::require(count <= n, "k", "exceeds the order")?;
            self.admit(count).map(|()| count)
        };
        let moduli = |cut, outer| Wanted::Moduli { cut, outer };
        Ok(match self.selection {
            Selection::All => Wanted::Ranks(0..fitting(n)?),
            Selection::Indices { skip, count } => {
                let is_inside = skip.saturating_add(count) <= n;
                Error::require(is_inside, "k", "reaches past the last eigenvalue")?;
                Wanted::Ranks(skip..skip + fitting(count)?)
            }
            Selection::Interval { lower, upper } => {
                Error::require(!lower.is_nan(), "lower", "is NaN")?;
                Error::require(!upper.is_nan(), "upper", "is NaN")?;
                Wanted::Interval(lower..upper)
            }
            Selection::Smallest(count) => Wanted::Ranks(0..fitting(count)?),
            Selection::Largest(count) => Wanted::Ranks(n - fitting(count)?..n),
            Selection::SmallestModulus(count) => moduli(fitting(count)?, false),
            Selection::LargestModulus(count) => moduli(n - fitting(count)?, true),
        })
    }

    fn admit(self, needed: usize) -> Result {
        match needed <= self.capacity {
            true => Ok(()),
            false => Err(Error::NoRoom { needed }),
        }
    }
}

/// Takes back the rounding errors by which eigenvalues have left their interval.
fn clamp_to<R: Real>(interval: &Range<f64>, w: VectorMut<R>) {
    let (lower, upper) = (R::of(interval.start), R::of(interval.end));
    let inside = upper - (upper.abs() * R::EPSILON).max(R::MIN_POSITIVE * R::EPSILON);
    w.fill_with(|k| w.get(k).min(inside).max(lower));
}
