//! Symmetric and Hermitian matrices, and definite pencils of them: `syev`, `heev`, `sygv` and `hegv`,
//! with their `d`, `r` and `x` forms.
//!
//! The solvers take lower triangles. The transpose of an upper one is that of the conjugate problem,
//! which has the conjugate vectors. So both triangles give the same digits.

use eispack::Error;
use eispack::solvers::{self, Form, MatrixMut, Scalar, Tridiagonal, VectorMut, Workspace};

use crate::argument::Argument;
use crate::drivers;
use crate::exit::{Exit, Outcome};
use crate::job::{Job, Notes, Request, SUBSET_VECTORS, failure, negate};
use crate::planes::{Planes, planar};
use crate::work::{NONE, Reserve, Work, fixed, sized};

drivers! {
    real ssyev_ dsyev_ (jobz, uplo, n, a, lda, w, work, lwork) {
        Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?.all_by_ql(w, [work, lwork], None)
    }
    complex cheev_ zheev_ (jobz, uplo, n, a, lda, w, work, lwork, rwork) {
        Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?.all_by_ql(w, [work, lwork], Some(rwork))
    }
    real ssyevd_ dsyevd_ (jobz, uplo, n, a, lda, w, work, lwork, iwork, liwork) {
        let problem = Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?;
        problem.all_by_halves(w, [work, lwork, iwork, liwork], None)
    }
    complex cheevd_ zheevd_ (jobz, uplo, n, a, lda, w, work, lwork, rwork, lrwork, iwork, liwork) {
        let problem = Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?;
        problem.all_by_halves(w, [work, lwork, iwork, liwork], Some([rwork, lrwork]))
    }
    real ssyevr_ dsyevr_ (
        jobz, range, uplo, n, a, lda, vl, vu, il, iu, _abstol, m, w, z, ldz, isuppz, work, lwork, iwork,
        liwork
    ) {
        let problem = Problem::<T>::new(Job::subset(jobz, range)?, uplo, n, a, lda)?;
        let (job, n) = (problem.job, problem.a.rows());
        let request = job.request(n, [vl, vu, il, iu], [m, w, z, ldz], Notes::Support(isuppz))?;
        let work = Work::new(sized(work, lwork, 26 * n), NONE, sized(iwork, liwork, 10 * n))?;
        problem.subset(request, work)
    }
    complex cheevr_ zheevr_ (
        jobz, range, uplo, n, a, lda, vl, vu, il, iu, _abstol, m, w, z, ldz, isuppz, work, lwork, rwork,
        lrwork, iwork, liwork
    ) {
        let problem = Problem::<T>::new(Job::subset(jobz, range)?, uplo, n, a, lda)?;
        let (job, n) = (problem.job, problem.a.rows());
        let request = job.request(n, [vl, vu, il, iu], [m, w, z, ldz], Notes::Support(isuppz))?;
        let (rwork, iwork) = (sized(rwork, lrwork, 24 * n), sized(iwork, liwork, 10 * n));
        problem.subset(request, Work::new(sized(work, lwork, 2 * n), rwork, iwork)?)
    }
    real ssyevx_ dsyevx_
        (jobz, range, uplo, n, a, lda, vl, vu, il, iu, _abstol, m, w, z, ldz, work, lwork, iwork, ifail)
    {
        let problem = Problem::<T>::new(Job::subset(jobz, range)?, uplo, n, a, lda)?;
        problem.expert([vl, vu, il, iu], [m, w, z, ldz], [work, lwork, iwork, ifail], None)
    }
    complex cheevx_ zheevx_ (
        jobz, range, uplo, n, a, lda, vl, vu, il, iu, _abstol, m, w, z, ldz, work, lwork, rwork, iwork,
        ifail
    ) {
        let problem = Problem::<T>::new(Job::subset(jobz, range)?, uplo, n, a, lda)?;
        problem.expert([vl, vu, il, iu], [m, w, z, ldz], [work, lwork, iwork, ifail], Some(rwork))
    }

    real ssygv_ dsygv_ (itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork) {
        let (form, problem) = (form(itype)?, Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?);
        problem.with(form, b, ldb)?.all_by_ql(w, [work, lwork], None)
    }
    complex chegv_ zhegv_ (itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork, rwork) {
        let (form, problem) = (form(itype)?, Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?);
        problem.with(form, b, ldb)?.all_by_ql(w, [work, lwork], Some(rwork))
    }
    real ssygvd_ dsygvd_ (itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork, iwork, liwork) {
        let (form, problem) = (form(itype)?, Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?);
        problem.with(form, b, ldb)?.all_by_halves(w, [work, lwork, iwork, liwork], None)
    }
    complex chegvd_ zhegvd_
        (itype, jobz, uplo, n, a, lda, b, ldb, w, work, lwork, rwork, lrwork, iwork, liwork)
    {
        let (form, problem) = (form(itype)?, Problem::<T>::new(Job::all(jobz)?, uplo, n, a, lda)?);
        let problem = problem.with(form, b, ldb)?;
        problem.all_by_halves(w, [work, lwork, iwork, liwork], Some([rwork, lrwork]))
    }
    real ssygvx_ dsygvx_ (
        itype, jobz, range, uplo, n, a, lda, b, ldb, vl, vu, il, iu, _abstol, m, w, z, ldz, work, lwork,
        iwork, ifail
    ) {
        let (form, job) = (form(itype)?, Job::subset(jobz, range)?);
        let problem = Problem::<T>::new(job, uplo, n, a, lda)?.with(form, b, ldb)?;
        problem.expert([vl, vu, il, iu], [m, w, z, ldz], [work, lwork, iwork, ifail], None)
    }
    complex chegvx_ zhegvx_ (
        itype, jobz, range, uplo, n, a, lda, b, ldb, vl, vu, il, iu, _abstol, m, w, z, ldz, work, lwork,
        rwork, iwork, ifail
    ) {
        let (form, job) = (form(itype)?, Job::subset(jobz, range)?);
        let problem = Problem::<T>::new(job, uplo, n, a, lda)?.with(form, b, ldb)?;
        problem.expert([vl, vu, il, iu], [m, w, z, ldz], [work, lwork, iwork, ifail], Some(rwork))
    }
}

fn form(itype: Argument) -> Outcome<Form> {
    Ok([Form::Pencil, Form::ProductAB, Form::ProductBA][itype.between(1, 3)? - 1])
}

/// Real vectors for the tridiagonal form besides its diagonal, and for a change of storage.
const VECTORS: usize = 4;

#[derive(Clone, Copy)]
struct Problem<'a, T: Scalar> {
    job: Job,
    is_upper: bool,
    a: MatrixMut<'a, T>,
    definite: Option<(Form, MatrixMut<'a, T>)>,
}

impl<T: Scalar> Problem<'_, T> {
    #[inline(always)]
    fn new(job: Job, uplo: Argument, n: Argument, a: Argument, lda: Argument) -> Outcome<Self> {
        let (is_upper, n) = (uplo.is_upper()?, n.size()?);
        Ok(Self { job, is_upper, a: a.matrix(n, n, lda)?, definite: None })
    }

    fn with(self, form: Form, b: Argument, ldb: Argument) -> Outcome<Self> {
        Ok(Self { definite: Some((form, b.matrix(self.a.rows(), self.a.rows(), ldb)?)), ..self })
    }

    /// The plain drivers.
    #[inline(always)]
    fn all_by_ql(
        self,
        w: Argument,
        [work, lwork]: [Argument; 2],
        rwork: Option<Argument>,
    ) -> Outcome {
        let n = self.a.rows();
        let work = sized(work, lwork, (if T::IS_COMPLEX { 2 } else { 3 } * n).saturating_sub(1));
        let rwork = rwork.map_or(NONE, |rwork| fixed(rwork, (3 * n).saturating_sub(2)));
        self.all(w.vector(n), Work::new(work, rwork, NONE)?)
    }

    /// The drivers that end in `d`.
    #[inline(always)]
    fn all_by_halves(
        self,
        w: Argument,
        [work, lwork, iwork, liwork]: [Argument; 4],
        rwork: Option<[Argument; 2]>,
    ) -> Outcome {
        let (job, n) = (self.job, self.a.rows());
        let (least, rwork) = match rwork {
            None => (job.least(n, 2 * n + 1, 1 + 6 * n + 2 * n * n), NONE),
            Some([rwork, lrwork]) => (
                job.least(n, n + 1, 2 * n + n * n),
                sized(rwork, lrwork, job.least(n, n, 1 + 5 * n + 2 * n * n)),
            ),
        };
        let iwork = sized(iwork, liwork, job.least(n, 1, 3 + 5 * n));
        self.all(w.vector(n), Work::new(sized(work, lwork, least), rwork, iwork)?)
    }

    /// The drivers that end in `x`.
    fn expert(
        self,
        bounds: [Argument; 4],
        outputs: [Argument; 4],
        [work, lwork, iwork, ifail]: [Argument; 4],
        rwork: Option<Argument>,
    ) -> Outcome {
        let n = self.a.rows();
        let request = self.job.request(n, bounds, outputs, Notes::Failures(ifail))?;
        let least = match n {
            1 if self.definite.is_none() => 1,
            _ => (if T::IS_COMPLEX { 2 } else { 8 }) * n,
        };
        let rwork = rwork.map_or(NONE, |rwork| fixed(rwork, 7 * n));
        self.subset(request, Work::new(sized(work, lwork, least), rwork, fixed(iwork, 5 * n))?)
    }

    #[inline(always)]
    fn lower<'m>(self, a: MatrixMut<'m, T>) -> MatrixMut<'m, T> {
        if self.is_upper { a.transposed() } else { a }
    }

    /// The vectors, if wanted, replace A.
    fn all(self, w: VectorMut<T::Real>, work: Work<T>) -> Outcome {
        let (n, z) = (w.len(), self.job.wants_vectors.then_some(self.a));
        work.run(n, VECTORS, &mut |ws, reserve| {
            let t = tridiagonal(w, reserve, ws);
            let planes = Planes::new::<T>(z.map_or(0, |_| n), reserve, ws);
            let found = self.solve(w, z, ws, &mut || {
                let a = z.map_or(self.a, |z| planes.separate(z));
                solvers::hermitian(self.lower(a), t, z.map(planar), ws).map(|()| n)
            });
            found.map(|_| z.into_iter().for_each(|z| planes.interleave(z, self.is_upper)))
        })
    }

    fn subset(self, request: Request<T>, work: Work<T>) -> Outcome {
        let (n, z) = (self.a.rows(), request.z);
        request.serve(|found| {
            work.run(n, 1 + VECTORS + SUBSET_VECTORS, &mut |ws, reserve| {
                let t = tridiagonal(reserve.vector(n, ws), reserve, ws);
                let planes = Planes::new::<T>(n, reserve, ws);
                let subset = request.subset(z.map(planar), work, reserve, ws);
                let a = self.lower(self.a);
                let negate_a = || (0..n).for_each(|j| negate(a.column(j).part(j..)));
                let solve =
                    &mut || request.find(negate_a, || solvers::hermitian_subset(a, t, subset, ws));
                *found = self.solve(request.w, z, ws, solve)?;
                z.inspect(|z| planes.interleave(z.block(.., ..*found), self.is_upper));
                Ok(())
            })
        })
    }

    /// Runs a solver of the standard problem, which says how many planar vectors it has left in `z`.
    #[inline(always)]
    fn solve(
        self,
        w: VectorMut<T::Real>,
        z: Option<MatrixMut<T>>,
        ws: &Workspace,
        solver: &mut dyn FnMut() -> eispack::Result<usize>,
    ) -> Outcome<usize> {
        let (n, mut pivot) = (self.a.rows(), 0);
        let outcome = match self.definite {
            None => solver(),
            Some((form, b)) => {
                let (a, b) = (self.lower(self.a), self.lower(b));
                solvers::definite(form, a, b, z.map(planar), solver, &mut pivot, ws)
            }
        };
        outcome.map_err(|error| match error {
            Error::NotDefinite => Exit::failure(n + pivot),
            _ => failure(w, n),
        })
    }
}

#[inline(always)]
fn tridiagonal<'a, T: Scalar>(
    d: VectorMut<'a, T::Real>,
    reserve: &'a Reserve<T::Real>,
    ws: &'a Workspace,
) -> Tridiagonal<'a, T> {
    let phases = reserve.vector::<T>(d.len(), ws);
    let e = if T::IS_COMPLEX { reserve.vector(d.len(), ws) } else { phases.re() };
    Tridiagonal { d, e, phases }
}
