//! The singular value decomposition: `gesvd` and `gesdd`.

use eispack::Error;
use eispack::solvers::{self, MatrixMut, Real, Scalar};

use crate::argument::Argument;
use crate::drivers;
use crate::exit::{Exit, Outcome};
use crate::work::{NONE, Work, sized};

// The manual pages ask for more work in most jobs, by formulas that differ between releases.
drivers! {
    real sgesvd_ dgesvd_ (jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork) {
        let svd = Svd::<T>::by_two_jobs([jobu, jobvt], [m, n], [a, u, vt], [lda, ldu, ldvt])?;
        svd.solve(s, Work::new(sized(work, lwork, 5 * svd.rank()), NONE, NONE)?, false)
    }
    complex cgesvd_ zgesvd_ (jobu, jobvt, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, _rwork) {
        let svd = Svd::<T>::by_two_jobs([jobu, jobvt], [m, n], [a, u, vt], [lda, ldu, ldvt])?;
        svd.solve(s, Work::new(sized(work, lwork, 3 * svd.rank()), NONE, NONE)?, false)
    }
    real sgesdd_ dgesdd_ (jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, _iwork) {
        let svd = Svd::<T>::by_one_job(jobz, [m, n], [a, u, vt], [lda, ldu, ldvt])?;
        svd.solve(s, Work::new(sized(work, lwork, 5 * svd.rank()), NONE, NONE)?, true)
    }
    complex cgesdd_ zgesdd_ (jobz, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, _rwork, _iwork) {
        let svd = Svd::<T>::by_one_job(jobz, [m, n], [a, u, vt], [lda, ldu, ldvt])?;
        svd.solve(s, Work::new(sized(work, lwork, 3 * svd.rank()), NONE, NONE)?, true)
    }
}

/// All vectors, the first min(m, n), those in the place of A, or none.
const JOBS: &[u8] = b"ASON";

#[derive(Clone, Copy)]
struct Svd<'a, T: Scalar> {
    a: MatrixMut<'a, T>,
    u: Option<MatrixMut<'a, T>>,
    vh: Option<MatrixMut<'a, T>>,
}

impl<T: Scalar> Svd<'_, T> {
    fn by_two_jobs(
        [jobu, jobvt]: [Argument; 2],
        [m, n]: [Argument; 2],
        arrays: [Argument; 3],
        leading: [Argument; 3],
    ) -> Outcome<Self> {
        let jobs = [jobu.letter(JOBS)?, jobvt.letter(JOBS)?];
        jobvt.require(&jobs != b"OO")?;
        Self::new(jobs, m.size()?, n.size()?, arrays, leading)
    }

    fn by_one_job(
        jobz: Argument,
        [m, n]: [Argument; 2],
        arrays: [Argument; 3],
        leading: [Argument; 3],
    ) -> Outcome<Self> {
        let (job, m, n) = (jobz.letter(JOBS)?, m.size()?, n.size()?);
        let jobs = match job {
            b'O' if m >= n => *b"OS",
            b'O' => *b"SO",
            _ => [job; 2],
        };
        Self::new(jobs, m, n, arrays, leading)
    }

    fn new(
        jobs: [u8; 2],
        m: usize,
        n: usize,
        [a, u, vt]: [Argument; 3],
        [lda, ldu, ldvt]: [Argument; 3],
    ) -> Outcome<Self> {
        let (a, k) = (a.matrix(m, n, lda)?, m.min(n));
        let count = |job: u8, all: usize| match job {
            b'A' => Some(all),
            b'S' => Some(k),
            _ => None,
        };
        let u = u.optional(count(jobs[0], m).map(|cols| (m, cols)), ldu)?;
        let vh = vt.optional(count(jobs[1], n).map(|rows| (rows, n)), ldvt)?;
        Ok(Self {
            a,
            u: u.or((jobs[0] == b'O').then(|| a.block(.., ..k))),
            vh: vh.or((jobs[1] == b'O').then(|| a.block(..k, ..))),
        })
    }

    /// The greatest that it can be.
    fn rank(self) -> usize {
        self.a.rows().min(self.a.cols())
    }

    /// `gesdd` alone `blames_a_for_nan`, without a call of `xerbla`.
    fn solve(self, s: Argument, work: Work<T>, blames_a_for_nan: bool) -> Outcome {
        let (Self { a, u, vh }, k) = (self, self.rank());
        let is_nan = |x: T| x.abs1().to_f64().is_nan();
        let has_nan = || (0..a.cols()).any(|j| a.column(j).iter().any(is_nan));
        work.run(if k == 0 { 0 } else { a.rows().max(a.cols()) }, 1, &mut |ws, reserve| {
            solvers::svd(a, s.vector(k), u, vh, reserve.vector(k, ws), ws).map_err(|error| {
                match error {
                    Error::NotFinite { .. } if blames_a_for_nan && has_nan() => Exit::Info(-4),
                    Error::NoConvergence { index } => Exit::failure(index),
                    _ => Exit::failure(k),
                }
            })
        })
    }
}
