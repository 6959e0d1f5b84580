//! Symmetric band matrices and definite band pencils: `sbev` and `sbgv`, with their `d` and `x` forms.

use eispack::Error;
use eispack::solvers::{self, MatrixMut, Real, VectorMut, Workspace};

use crate::argument::Argument;
use crate::exit::{Exit, Outcome};
use crate::job::{Job, Notes, Request, SUBSET_VECTORS, failure};
use crate::work::{Array, NONE, Work, fixed, sized};
use crate::{drivers, tridiagonal};

drivers! {
    real ssbev_ dsbev_ (jobz, uplo, n, kd, ab, ldab, w, z, ldz, work) {
        let band = Band::<T>::new(Job::all(jobz)?, uplo, n, [kd, ab, ldab])?;
        let work = fixed(work, (3 * band.n).saturating_sub(2));
        band.all(w, [z, ldz], work, NONE)
    }
    real ssbevd_ dsbevd_ (jobz, uplo, n, kd, ab, ldab, w, z, ldz, work, lwork, iwork, liwork) {
        let band = Band::<T>::new(Job::all(jobz)?, uplo, n, [kd, ab, ldab])?;
        band.all_by_halves(w, [z, ldz], [work, lwork, iwork, liwork])
    }
    real ssbevx_ dsbevx_ (
        jobz, range, uplo, n, kd, ab, ldab, q, ldq, vl, vu, il, iu, _abstol, m, w, z, ldz, work, iwork,
        ifail
    ) {
        let band = Band::<T>::new(Job::subset(jobz, range)?, uplo, n, [kd, ab, ldab])?;
        let (job, n) = (band.job, band.n);
        // This driver alone takes any `ldq` if there is no Q.
        let q = job.wants_vectors.then(|| q.matrix(n, n, ldq)).transpose()?;
        let request = job.request(n, [vl, vu, il, iu], [m, w, z, ldz], Notes::Failures(ifail))?;
        band.subset(q, request, work, iwork)
    }
    real ssbgv_ dsbgv_ (jobz, uplo, n, ka, kb, ab, ldab, bb, ldbb, w, z, ldz, work) {
        let band = Band::<T>::pencil(Job::all(jobz)?, uplo, n, [ka, ab, ldab], [kb, bb, ldbb])?;
        band.all(w, [z, ldz], fixed(work, 3 * band.n), NONE)
    }
    real ssbgvd_ dsbgvd_
        (jobz, uplo, n, ka, kb, ab, ldab, bb, ldbb, w, z, ldz, work, lwork, iwork, liwork)
    {
        let band = Band::<T>::pencil(Job::all(jobz)?, uplo, n, [ka, ab, ldab], [kb, bb, ldbb])?;
        band.all_by_halves(w, [z, ldz], [work, lwork, iwork, liwork])
    }
    real ssbgvx_ dsbgvx_ (
        jobz, range, uplo, n, ka, kb, ab, ldab, bb, ldbb, q, ldq, vl, vu, il, iu, _abstol, m, w, z, ldz,
        work, iwork, ifail
    ) {
        let job = Job::subset(jobz, range)?;
        let band = Band::<T>::pencil(job, uplo, n, [ka, ab, ldab], [kb, bb, ldbb])?;
        let q = q.square(job.wants_vectors, band.n, ldq)?;
        let notes = Notes::Failures(ifail);
        band.subset(q, job.request(band.n, [vl, vu, il, iu], [m, w, z, ldz], notes)?, work, iwork)
    }
}

/// The matrices are in EISPACK's band storage: row i holds that row up to the diagonal.
#[derive(Clone, Copy)]
struct Band<'a, R: Real> {
    job: Job,
    n: usize,
    a: MatrixMut<'a, R>,
    b: Option<MatrixMut<'a, R>>,
}

/// A band in LAPACK's storage, as a view in EISPACK's.
fn rows<'a, R: Real>(
    is_upper: bool,
    n: usize,
    [k, entries, ld]: [Argument; 3],
) -> Outcome<MatrixMut<'a, R>> {
    let k = k.size()?;
    let stored = entries.matrix::<R>(k + 1, n, ld)?;
    if is_upper {
        return Ok(stored.transposed());
    }
    let ld = stored.col_stride();
    let start = stored.cursor(0, 0).offset(-(k as isize) * (ld - 1));
    // SAFETY: entry (i, c) is A(i, j) with j = i + c − k, which lies in row i − j of column j. The
    // corner with j < 0 is outside the array, but no band solver uses that.
    Ok(unsafe { MatrixMut::from_raw(start, n, k + 1, ld, ld - 1) })
}

impl<R: Real> Band<'_, R> {
    fn new(job: Job, uplo: Argument, n: Argument, a: [Argument; 3]) -> Outcome<Self> {
        let (is_upper, n) = (uplo.is_upper()?, n.size()?);
        Ok(Self { job, n, a: rows(is_upper, n, a)?, b: None })
    }

    fn pencil(
        job: Job,
        uplo: Argument,
        n: Argument,
        a: [Argument; 3],
        b: [Argument; 3],
    ) -> Outcome<Self> {
        let (is_upper, n) = (uplo.is_upper()?, n.size()?);
        b[0].between(0, a[0].size()?)?;
        Ok(Self { job, n, a: rows(is_upper, n, a)?, b: Some(rows(is_upper, n, b)?) })
    }

    /// To tridiagonal form, which is also left in the array of A. `e[0]` is not used.
    fn reduce(
        self,
        [d, e]: [VectorMut<R>; 2],
        q: Option<MatrixMut<R>>,
        w: VectorMut<R>,
        ws: &Workspace,
    ) -> Outcome {
        let mut pivot = 0;
        let outcome = solvers::reduce_band(self.a, self.b, d, e, q, &mut pivot, ws);
        outcome.map_err(|error| match error {
            Error::NotDefinite => Exit::failure(self.n + pivot),
            _ => failure(w, self.n),
        })?;
        let main = self.a.cols() - 1;
        self.a.column(main).fill_with(|i| d.get(i));
        if main > 0 {
            self.a.column(main - 1).part(1..).fill_with(|i| e.get(i + 1));
        }
        Ok(())
    }

    fn all(self, w: Argument, [z, ldz]: [Argument; 2], work: Array, iwork: Array) -> Outcome {
        let (n, z) = (self.n, z.square(self.job.wants_vectors, self.n, ldz)?);
        Work::<R>::new(work, NONE, iwork)?.run(n, 1, &mut |ws, reserve| {
            let (d, e) = (w.vector(n), reserve.vector(n, ws));
            self.reduce([d, e], z, d, ws)?;
            solvers::tridiagonal(d, e.part(1..), z, true, ws).map_err(|_| failure(d, n))
        })
    }

    /// The drivers that end in `d`.
    fn all_by_halves(
        self,
        w: Argument,
        z: [Argument; 2],
        [work, lwork, iwork, liwork]: [Argument; 4],
    ) -> Outcome {
        let (job, n) = (self.job, self.n);
        let work = sized(work, lwork, job.least(n, 2 * n, 1 + 5 * n + 2 * n * n));
        self.all(w, z, work, sized(iwork, liwork, job.least(n, 1, 3 + 5 * n)))
    }

    fn subset(
        self,
        q: Option<MatrixMut<R>>,
        request: Request<R>,
        work: Argument,
        iwork: Argument,
    ) -> Outcome {
        let n = self.n;
        let work = Work::new(fixed(work, 7 * n), NONE, fixed(iwork, 5 * n))?;
        request.serve(|found| {
            work.run(n, 2 + SUBSET_VECTORS, &mut |ws, reserve| {
                let (d, e) = (reserve.vector(n, ws), reserve.vector(n, ws));
                self.reduce([d, e], q, request.w, ws)?;
                let subset = request.subset(request.z, work, reserve, ws);
                *found = tridiagonal::find([d, e.part(1..)], q, request, subset, ws)?;
                Ok(())
            })
        })
    }
}
