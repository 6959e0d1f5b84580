//! How LAPACK's routines do the jobs. Their workspace is allocated once, outside the timing.

use crate::Result;
use crate::job::{Case, Wanted};
use crate::library::Library;
use crate::problem::{Form, Problem};
use crate::solver::{Call, Inputs, Integers, Outputs, Reals, Solver, Stored, array, fortran};

/// The arrays whose sizes a routine can be asked for, and their lengths.
struct Workspace {
    work: (Reals, i32),
    rwork: (Reals, i32),
    iwork: (Integers, i32),
}

impl Workspace {
    /// Enough for any routine that cannot be asked.
    fn least(n: usize) -> usize {
        8 * n
    }

    /// With lengths of −1, which ask.
    fn query(n: usize) -> Self {
        let len = Self::least(n);
        Self { work: (array(len), -1), rwork: (array(len), -1), iwork: (array(len), -1) }
    }

    /// What the routine asked for, and room for its inner steps to use their largest blocks.
    fn granted(&self, n: usize) -> Self {
        let work = self.work.0[0].get() as usize + 128 * n + 8192;
        let rwork = self.rwork.0[0].get() as usize + Self::least(n);
        let iwork = self.iwork.0[0].get() as usize + Self::least(n);
        Self {
            // The cells may be complex.
            work: (array(2 * work), work as i32),
            rwork: (array(rwork), rwork as i32),
            iwork: (array(iwork), iwork as i32),
        }
    }
}

/// These have workspace of a fixed size, or none.
const WITHOUT_QUERY: [&str; 4] = ["dstev", "dsterf", "dstebz", "dsbev"];

pub fn solver(library: &Library, case: Case, routine: &str) -> Result<Solver> {
    let Case { job, n, .. } = case;
    let mut inputs = Inputs::new(case, false);
    let kd = job.form.reach(n);
    let (a, b) = match job.form {
        Form::Tridiagonal => (inputs.diagonal(0, 0), inputs.diagonal(1, 0)),
        Form::Band => (inputs.array([kd + 1, n], Problem::on_diagonal), array(0)),
        Form::Hermitian | Form::Complex => (inputs.interleaved(Problem::a), array(0)),
        Form::ComplexPencil => {
            (inputs.interleaved(Problem::a), inputs.interleaved(Problem::complex_b))
        }
        Form::Definite | Form::Pencil => {
            (inputs.matrix(n, Problem::real), inputs.matrix(n, Problem::b))
        }
        Form::Symmetric | Form::General => (inputs.matrix(n, Problem::real), array(0)),
    };
    let [w, wi, beta]: [Reals; 3] = [(); 3].map(|()| array(2 * n));
    let [z, u]: [Reals; 2] = [(); 2].map(|()| array(2 * n * n));
    let [info, found, blocks, splits]: [Integers; 4] = [1, 1, 2 * n, n].map(array);
    let jobz = if job.wanted.has_vectors() { 'V' } else { 'N' };
    let jobu = if job.wanted.has_vectors() { 'S' } else { 'N' };
    let range = if job.wanted == Wanted::Pairs { 'A' } else { 'I' };
    let m = job.wanted.count(n);

    let call = |workspace: &Workspace| -> Result<Call> {
        let Workspace { work: (work, lwork), rwork: (rwork, lrwork), iwork: (iwork, liwork) } =
            *workspace;
        macro_rules! lapack {
            ($($argument:expr),*) => { fortran!(library, routine; $($argument,)* info) };
        }
        #[rustfmt::skip]
        let call = match routine {
            "dsyev" | "dsyev_2stage" => lapack!(jobz, 'L', n, a, n, w, work, lwork),
            "dsyevd" => lapack!(jobz, 'L', n, a, n, w, work, lwork, iwork, liwork),
            "dsyevr" => lapack!(jobz, range, 'L', n, a, n, 0.0, 0.0, 1, m, 0.0, found, w, z, n, blocks, work, lwork, iwork, liwork),
            "dsyevx" => lapack!(jobz, range, 'L', n, a, n, 0.0, 0.0, 1, m, 0.0, found, w, z, n, work, lwork, iwork, blocks),
            "dstev" => lapack!(jobz, n, a, b, z, n, work),
            "dstevd" => lapack!(jobz, n, a, b, z, n, work, lwork, iwork, liwork),
            "dstevr" => lapack!(jobz, range, n, a, b, 0.0, 0.0, 1, m, 0.0, found, w, z, n, blocks, work, lwork, iwork, liwork),
            "dsterf" => lapack!(n, a, b),
            "dstebz" => lapack!(range, 'E', n, 0.0, 0.0, 1, m, 0.0, a, b, found, 0, w, blocks, splits, work, iwork),
            "dsbev" => lapack!(jobz, 'L', n, kd, a, kd + 1, w, z, n, work),
            "dsbev_2stage" => lapack!(jobz, 'L', n, kd, a, kd + 1, w, z, n, work, lwork),
            "zheev" | "zheev_2stage" => lapack!(jobz, 'L', n, a, n, w, work, lwork, rwork),
            "zheevd" => lapack!(jobz, 'L', n, a, n, w, work, lwork, rwork, lrwork, iwork, liwork),
            "dsygv" => lapack!(1, jobz, 'L', n, a, n, b, n, w, work, lwork),
            "dsygvd" => lapack!(1, jobz, 'L', n, a, n, b, n, w, work, lwork, iwork, liwork),
            "dgeev" => lapack!('N', jobz, n, a, n, w, wi, u, 1, z, n, work, lwork),
            "zgeev" => lapack!('N', jobz, n, a, n, w, u, 1, z, n, work, lwork, rwork),
            "dggev" | "dggev3" => lapack!('N', jobz, n, a, n, b, n, w, wi, beta, u, 1, z, n, work, lwork),
            "zggev3" => lapack!('N', jobz, n, a, n, b, n, w, beta, u, 1, z, n, work, lwork, rwork),
            "zgesdd" => lapack!(jobu, n, n, a, n, w, u, n, z, n, work, lwork, array::<f64>(5 * n * (n + 1)), iwork),
            "dgesdd" => lapack!(jobu, n, n, a, n, w, u, n, z, n, work, lwork, iwork),
            "dgesvd" => lapack!(jobu, jobu, n, n, a, n, w, u, n, z, n, work, lwork),
            other => return Err(format!("the arguments of {other} are not known").into()),
        };
        Ok(call)
    };
    let query = Workspace::query(n);
    if !WITHOUT_QUERY.contains(&routine) {
        call(&query)?();
    }

    let conjugates = Outputs::new(Stored::Planes(w, wi), Stored::Paired(z, wi));
    let complex = Outputs::new(Stored::Interleaved(w), Stored::Interleaved(z));
    let outputs = match routine {
        "dsyev" | "dsyevd" | "dsygv" | "dsygvd" => Outputs::new(Stored::Real(w), Stored::Real(a)),
        "dstev" | "dstevd" | "dsterf" => Outputs::new(Stored::Real(a), Stored::Real(z)),
        "zheev" | "zheevd" | "zheev_2stage" => {
            Outputs::new(Stored::Real(w), Stored::Interleaved(a))
        }
        "zgeev" => complex,
        "dgeev" => conjugates,
        "dggev" | "dggev3" => Outputs { beta: Some(Stored::Real(beta)), ..conjugates },
        "zggev3" => Outputs { beta: Some(Stored::Interleaved(beta)), ..complex },
        "zgesdd" => Outputs {
            left: Some(Stored::Interleaved(u)),
            ..Outputs::new(Stored::Real(w), Stored::InterleavedRows(z))
        },
        "dgesdd" | "dgesvd" => Outputs {
            left: Some(Stored::Real(u)),
            ..Outputs::new(Stored::Real(w), Stored::Rows(z))
        },
        _ => Outputs::new(Stored::Real(w), Stored::Real(z)),
    };
    let calls = vec![call(&query.granted(n))?];
    Ok(Solver { inputs, calls, status: info, outputs })
}
