//! General matrices: `geev` and `gees`.

use eispack::solvers::{self, MatrixMut, Scalar, VectorMut, Workspace};
use eispack::{Complex, Error};

use crate::argument::Argument;
use crate::drivers;
use crate::exit::{Exit, Outcome};
use crate::planes::{Planes, planar};
use crate::sorting::Sorting;
use crate::work::{NONE, Work, fixed, sized};

drivers! {
    real sgeev_ dgeev_ (jobvl, jobvr, n, a, lda, wr, wi, vl, ldvl, vr, ldvr, work, lwork) {
        let (a, vectors) = matrices([jobvl, jobvr], n, [a, vl, vr], [lda, ldvl, ldvr])?;
        let (n, wants_any) = (a.rows(), vectors.iter().any(Option::is_some));
        let work = sized(work, lwork, if wants_any { 4 } else { 3 } * n).preferring(best(n));
        geev::<T>(a, joined(wr, wi, n), vectors, Work::new(work, NONE, NONE)?)
    }
    complex cgeev_ zgeev_ (jobvl, jobvr, n, a, lda, w, vl, ldvl, vr, ldvr, work, lwork, rwork) {
        let (a, vectors) = matrices([jobvl, jobvr], n, [a, vl, vr], [lda, ldvl, ldvr])?;
        let n = a.rows();
        let work = sized(work, lwork, 2 * n).preferring(best(n));
        geev::<T>(a, w.vector(n), vectors, Work::new(work, fixed(rwork, 2 * n), NONE)?)
    }
    real sgees_ dgees_ (jobvs, sort, select, n, a, lda, sdim, wr, wi, vs, ldvs, work, lwork, bwork) {
        let (wants_q, sorts, n) = (jobvs.wants_vectors()?, sort.letter(b"SN")? == b'S', n.size()?);
        let (a, q) = (a.matrix(n, n, lda)?, vs.square(wants_q, n, ldvs)?);
        let work = Work::new(sized(work, lwork, 3 * n).preferring(best(n)), NONE, NONE)?;
        let sorting = Sorting { select, values: &[wr, wi], sdim, bwork };
        gees::<T>(a, joined(wr, wi, n), q, sorts, sorting, work)
    }
    complex cgees_ zgees_
        (jobvs, sort, select, n, a, lda, sdim, w, vs, ldvs, work, lwork, rwork, bwork)
    {
        let (wants_q, sorts, n) = (jobvs.wants_vectors()?, sort.letter(b"SN")? == b'S', n.size()?);
        let (a, q) = (a.matrix(n, n, lda)?, vs.square(wants_q, n, ldvs)?);
        let work = Work::new(sized(work, lwork, 2 * n).preferring(best(n)), fixed(rwork, n), NONE)?;
        gees::<T>(a, w.vector(n), q, sorts, Sorting { select, values: &[w], sdim, bwork }, work)
    }
}

/// Scalars with which the solvers need no heap.
fn best(n: usize) -> usize {
    6 * n + 128
}

/// The left and the right vectors, if they are wanted.
pub type Sides<'a, T> = [Option<MatrixMut<'a, T>>; 2];

#[inline(always)]
fn matrices<'a, T: Scalar>(
    jobs: [Argument; 2],
    n: Argument,
    [a, vl, vr]: [Argument; 3],
    [lda, ldvl, ldvr]: [Argument; 3],
) -> Outcome<(MatrixMut<'a, T>, Sides<'a, T>)> {
    let (left, right, n) = (jobs[0].wants_vectors()?, jobs[1].wants_vectors()?, n.size()?);
    Ok((a.matrix(n, n, lda)?, [vl.square(left, n, ldvl)?, vr.square(right, n, ldvr)?]))
}

/// A real driver's eigenvalues.
pub fn joined<'a, R: solvers::Real>(
    re: Argument,
    im: Argument,
    n: usize,
) -> VectorMut<'a, Complex<R>> {
    VectorMut::from_planes(re.vector(n), im.vector(n))
}

/// `info` says that the eigenvalues after it are right.
pub fn iteration_failure(error: Error, n: usize) -> Exit {
    Exit::failure(if let Error::NoConvergence { index } = error { index } else { n })
}

fn geev<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    sides: Sides<T>,
    work: Work<T>,
) -> Outcome {
    let n = a.rows();
    work.run(n, usize::from(T::IS_COMPLEX), &mut |ws, reserve| {
        let (planes, [left, right]) =
            (Planes::new::<T>(n, reserve, ws), sides.map(|v| v.map(planar)));
        solvers::general(planes.separate(a), w, left, right, ws)
            .map_err(|error| iteration_failure(error, n))?;
        for vectors in sides.into_iter().flatten() {
            solvers::normalize_vectors(planar(vectors), w.read());
            planes.interleave(vectors, false);
        }
        Ok(())
    })
}

/// A solver of the planar T and Q.
type Step<'a, T> = &'a dyn Fn(MatrixMut<T>, Option<MatrixMut<T>>, &Workspace) -> Outcome;

fn gees<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    q: Option<MatrixMut<T>>,
    sorts: bool,
    sorting: Sorting,
    work: Work<T>,
) -> Outcome {
    let n = a.rows();
    // The caller's arrays are interleaved again after each step, since `select` may not return.
    let step = |solver: Step<T>| {
        work.run(n, usize::from(T::IS_COMPLEX), &mut |ws, reserve| {
            let planes = Planes::new::<T>(n, reserve, ws);
            let outcome = solver(planes.separate(a), q.map(|q| planes.separate(q)), ws);
            q.into_iter().chain([a]).for_each(|matrix| planes.interleave(matrix, false));
            outcome
        })
    };
    sorting.sdim.count_at(0, 0);
    step(&|a, q, ws| solvers::schur(a, w, q, ws).map_err(|error| iteration_failure(error, n)))?;
    if !sorts {
        return Ok(());
    }
    sorting.run::<T>(n, |is_selected| {
        step(&|t, q, _| {
            solvers::reorder_schur(t, q, w, is_selected).map(drop).or(Err(Exit::failure(n + 1)))
        })
    })
}
