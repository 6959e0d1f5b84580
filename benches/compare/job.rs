//! What can be timed.

use std::fmt;

use crate::Result;
use crate::applications::{Application, RANDOM};
use crate::problem::Form;

/// Further thread counts are tried from this order.
pub const LARGE: usize = 500;
/// A job's orders above this are run only if `--up-to` admits them, as each takes minutes.
pub const USUALLY_UP_TO: usize = 2000;

pub struct Job {
    pub name: &'static str,
    pub title: &'static str,
    pub form: Form,
    pub wanted: Wanted,
    /// The orders of its random matrices, unless others are asked for.
    pub orders: &'static [usize],
    /// LAPACK's ways to do it, each with the largest order at which it can be the fastest.
    pub rivals: &'static [(&'static str, usize)],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Values,
    Pairs,
    /// The smallest tenth.
    SomeValues,
    SomePairs,
    SingularValues,
    SingularTriplets,
}

impl Wanted {
    pub fn has_vectors(self) -> bool {
        !matches!(self, Self::Values | Self::SomeValues | Self::SingularValues)
    }

    pub fn is_singular(self) -> bool {
        matches!(self, Self::SingularValues | Self::SingularTriplets)
    }

    /// How many, of `n`.
    pub fn count(self, n: usize) -> usize {
        match self {
            Self::SomeValues | Self::SomePairs => (n / 10).max(1),
            _ => n,
        }
    }
}

const ANY: usize = usize::MAX;
/// Beyond this order the drivers that accumulate rotations lose to divide and conquer.
const ROTATIONS: usize = 200;
/// `dsyevr` can beat it on a matrix of low rank, so it is tried on all those from applications.
const MRRR: usize = 1024;
const SYMMETRIC: &[(&str, usize)] = &[("dsyevd", ANY), ("dsyev", ROTATIONS), ("dsyevr", MRRR)];
const TRIDIAGONAL: &[(&str, usize)] = &[("dstevd", ANY), ("dstev", ROTATIONS), ("dstevr", ANY)];
const SVD: &[(&str, usize)] = &[("dgesdd", ANY), ("dgesvd", ROTATIONS)];
const HERMITIAN: &[(&str, usize)] = &[("zheevd", ANY), ("zheev", ROTATIONS)];

#[rustfmt::skip]
pub static JOBS: &[Job] = &[
    Job { name: "rs", title: "symmetric", form: Form::Symmetric, wanted: Wanted::Pairs,
          orders: &[2, 3, 4, 8, 20, 32, 50, 100, 200, 300, 1000, 2000, 4000], rivals: SYMMETRIC },
    Job { name: "rs_values", title: "symmetric, no vectors", form: Form::Symmetric, wanted: Wanted::Values,
          orders: &[3, 20, 100, 1000, 4000], rivals: &[("dsyevd", ANY), ("dsyev_2stage", ANY)] },
    Job { name: "tred2_tql2", title: "symmetric, in two calls", form: Form::Symmetric, wanted: Wanted::Pairs,
          orders: &[20, 1000], rivals: SYMMETRIC },
    Job { name: "rsm", title: "symmetric, a tenth of the pairs", form: Form::Symmetric, wanted: Wanted::SomePairs,
          orders: &[20, 100, 1000, 4000], rivals: &[("dsyevr", ANY), ("dsyevx", ANY)] },
    Job { name: "rst", title: "tridiagonal", form: Form::Tridiagonal, wanted: Wanted::Pairs,
          orders: &[20, 2000], rivals: TRIDIAGONAL },
    Job { name: "tql2", title: "tridiagonal, from Z = I", form: Form::Tridiagonal, wanted: Wanted::Pairs,
          orders: &[20, 200, 1000], rivals: TRIDIAGONAL },
    Job { name: "rst_values", title: "tridiagonal, no vectors", form: Form::Tridiagonal, wanted: Wanted::Values,
          orders: &[20, 100, 1000, 4000], rivals: &[("dsterf", ANY)] },
    Job { name: "tridib", title: "tridiagonal, a tenth of the values", form: Form::Tridiagonal, wanted: Wanted::SomeValues,
          orders: &[20, 100, 2000], rivals: &[("dstebz", ANY), ("dsterf", ANY)] },
    Job { name: "rsb_values", title: "band of 33, no vectors", form: Form::Band, wanted: Wanted::Values,
          orders: &[20, 100, 1000, 4000], rivals: &[("dsbev", ANY), ("dsbev_2stage", ANY)] },
    Job { name: "ch", title: "Hermitian", form: Form::Hermitian, wanted: Wanted::Pairs,
          orders: &[4, 20, 100, 1000], rivals: HERMITIAN },
    Job { name: "ch_values", title: "Hermitian, no vectors", form: Form::Hermitian, wanted: Wanted::Values,
          orders: &[20, 100, 1000], rivals: &[("zheevd", ANY), ("zheev_2stage", ANY)] },
    Job { name: "rsg", title: "symmetric-definite pencil", form: Form::Definite, wanted: Wanted::Pairs,
          orders: &[20, 100, 1000], rivals: &[("dsygvd", ANY), ("dsygv", ROTATIONS)] },
    Job { name: "rg", title: "real general", form: Form::General, wanted: Wanted::Pairs,
          orders: &[4, 12, 100, 1000], rivals: &[("dgeev", ANY)] },
    Job { name: "rg_values", title: "real general, no vectors", form: Form::General, wanted: Wanted::Values,
          orders: &[12, 100, 1000], rivals: &[("dgeev", ANY)] },
    Job { name: "cg", title: "complex general", form: Form::Complex, wanted: Wanted::Pairs,
          orders: &[12, 100, 500], rivals: &[("zgeev", ANY)] },
    Job { name: "rgg", title: "general pencil", form: Form::Pencil, wanted: Wanted::Pairs,
          orders: &[12, 100, 500], rivals: &[("dggev3", ANY), ("dggev", ROTATIONS)] },
    Job { name: "svd", title: "singular values and vectors", form: Form::General, wanted: Wanted::SingularTriplets,
          orders: &[12, 100, 1000], rivals: SVD },
    Job { name: "svd_values", title: "singular values alone", form: Form::General, wanted: Wanted::SingularValues,
          orders: &[12, 200, 1000], rivals: SVD },
    Job { name: "rs_batch", title: "many symmetric, for each", form: Form::Symmetric, wanted: Wanted::Pairs,
          orders: &[3, 8, 16], rivals: SYMMETRIC },
    Job { name: "ch_batch", title: "many Hermitian, for each", form: Form::Hermitian, wanted: Wanted::Pairs,
          orders: &[3, 8, 16], rivals: HERMITIAN },
    Job { name: "rg_batch", title: "many real general, for each", form: Form::General, wanted: Wanted::Pairs,
          orders: &[3, 8, 16], rivals: &[("dgeev", ANY)] },
    Job { name: "cg_batch", title: "many complex general, for each", form: Form::Complex, wanted: Wanted::Pairs,
          orders: &[3, 8, 16], rivals: &[("zgeev", ANY)] },
    Job { name: "svd_batch", title: "many SVDs, for each", form: Form::General, wanted: Wanted::SingularTriplets,
          orders: &[3, 8, 16], rivals: SVD },
];

const fn driver(
    same: &'static [(&'static str, usize); 1],
    title: &'static str,
    form: Form,
    wanted: Wanted,
    orders: &'static [usize],
) -> Job {
    Job { name: same[0].0, title, form, wanted, orders, rivals: same }
}

/// The jobs of libeispack_lapack, in which every library gets the same call.
#[rustfmt::skip]
pub static DRIVERS: &[Job] = &[
    driver(&[("dsyevd", ANY)], "symmetric", Form::Symmetric, Wanted::Pairs, &[4, 12, 32, 100, 300, 1000]),
    driver(&[("zheevd", ANY)], "Hermitian", Form::Hermitian, Wanted::Pairs, &[4, 12, 32, 100, 300, 1000]),
    driver(&[("dgeev", ANY)], "real general", Form::General, Wanted::Pairs, &[4, 12, 32, 100, 300, 1000]),
    driver(&[("zgeev", ANY)], "complex general", Form::Complex, Wanted::Pairs, &[4, 12, 32, 100, 500]),
    driver(&[("dggev3", ANY)], "real pencil", Form::Pencil, Wanted::Pairs, &[4, 12, 32, 100, 500]),
    driver(&[("zggev3", ANY)], "complex pencil", Form::ComplexPencil, Wanted::Pairs, &[4, 12, 32, 100, 400]),
    driver(&[("dgesdd", ANY)], "real SVD", Form::General, Wanted::SingularTriplets, &[4, 12, 32, 100, 300, 1000]),
    driver(&[("zgesdd", ANY)], "complex SVD", Form::Complex, Wanted::SingularTriplets, &[4, 12, 32, 100, 300, 1000]),
];

impl Job {
    pub fn named(name: &str) -> Result<&'static Self> {
        let job = JOBS.iter().chain(DRIVERS).find(|job| job.name == name);
        Ok(job.ok_or(format!("`{name}` is no job or option; --help lists them"))?)
    }

    /// Whether this library solves many matrices in one call, while its peers loop.
    pub fn is_batch(&self) -> bool {
        self.name.ends_with("_batch")
    }
}

/// A job on one kind of matrix, at one size.
#[derive(Clone, Copy)]
pub struct Case {
    pub job: &'static Job,
    /// `None` for random matrices.
    pub application: Option<&'static Application>,
    pub n: usize,
    /// The leading dimension.
    pub nm: usize,
}

impl Case {
    pub fn is_random(self) -> bool {
        self.application.is_none()
    }

    pub fn matrix_name(self) -> &'static str {
        self.application.map_or(RANDOM, |application| application.name)
    }
}

/// As the command line asks for it.
impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.application {
            Some(application) => write!(f, "{}/{}:{}", self.job.name, application.name, self.n),
            None => write!(f, "{}:{}", self.job.name, self.n),
        }
    }
}
