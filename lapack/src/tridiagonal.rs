//! Symmetric tridiagonal matrices: `stev`, `stevd`, `stevr` and `stevx`.

use eispack::solvers::{self, MatrixMut, Real, Subset, VectorMut, Workspace};

use crate::argument::Argument;
use crate::drivers;
use crate::exit::Outcome;
use crate::job::{Job, Notes, Request, SUBSET_VECTORS, failure, negate};
use crate::work::{NONE, Work, fixed, sized};

drivers! {
    real sstev_ dstev_ (jobz, n, d, e, z, ldz, _work) {
        let (job, n) = (Job::all(jobz)?, n.size()?);
        all::<T>(n, d, e, z.square(job.wants_vectors, n, ldz)?, Work::new(NONE, NONE, NONE)?)
    }
    real sstevd_ dstevd_ (jobz, n, d, e, z, ldz, work, lwork, iwork, liwork) {
        let (job, n) = (Job::all(jobz)?, n.size()?);
        let z = z.square(job.wants_vectors, n, ldz)?;
        let work = sized(work, lwork, job.least(n, 1, 1 + 4 * n + n * n));
        let iwork = sized(iwork, liwork, job.least(n, 1, 3 + 5 * n));
        all::<T>(n, d, e, z, Work::new(work, NONE, iwork)?)
    }
    real sstevr_ dstevr_ (
        jobz, range, n, d, e, vl, vu, il, iu, _abstol, m, w, z, ldz, isuppz, work, lwork, iwork, liwork
    ) {
        let (job, n) = (Job::subset(jobz, range)?, n.size()?);
        let request = job.request(n, [vl, vu, il, iu], [m, w, z, ldz], Notes::Support(isuppz))?;
        let work = Work::new(sized(work, lwork, 20 * n), NONE, sized(iwork, liwork, 10 * n))?;
        subset::<T>(n, d, e, request, work)
    }
    real sstevx_ dstevx_
        (jobz, range, n, d, e, vl, vu, il, iu, _abstol, m, w, z, ldz, work, iwork, ifail)
    {
        let (job, n) = (Job::subset(jobz, range)?, n.size()?);
        let request = job.request(n, [vl, vu, il, iu], [m, w, z, ldz], Notes::Failures(ifail))?;
        subset::<T>(n, d, e, request, Work::new(fixed(work, 5 * n), NONE, fixed(iwork, 5 * n))?)
    }
}

fn all<R: Real>(
    n: usize,
    d: Argument,
    e: Argument,
    z: Option<MatrixMut<R>>,
    work: Work<R>,
) -> Outcome {
    work.run(n, 0, &mut |ws, _| {
        let (d, e) = (d.vector(n), e.vector(n - 1));
        solvers::tridiagonal(d, e, z, false, ws).map_err(|_| failure(d, n))
    })
}

fn subset<R: Real>(
    n: usize,
    d: Argument,
    e: Argument,
    request: Request<R>,
    work: Work<R>,
) -> Outcome {
    request.serve(|found| {
        work.run(n, SUBSET_VECTORS, &mut |ws, reserve| {
            let subset = request.subset(request.z, work, reserve, ws);
            *found = find([d.vector(n), e.vector(n - 1)], None, request, subset, ws)?;
            Ok(())
        })
    })
}

/// The vectors are multiplied by `q`, if there is one. Returns how many there are.
pub fn find<R: Real>(
    [d, e]: [VectorMut<R>; 2],
    q: Option<MatrixMut<R>>,
    request: Request<R>,
    subset: Subset<R>,
    ws: &Workspace,
) -> Outcome<usize> {
    let q = q.map(MatrixMut::read);
    let solver = || solvers::tridiagonal_subset(d.read(), e.read(), q, subset, ws);
    let found = request.find(|| [d, e].into_iter().for_each(negate), solver);
    found.map_err(|_| failure(request.w, d.len()))
}
