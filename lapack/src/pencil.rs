//! General pencils: `ggev` and `gges`. Their blocked namesakes `ggev3` and `gges3` are the same here.

use eispack::Complex;
use eispack::solvers::{self, MatrixMut, Real, Scalar, VectorMut};

use crate::argument::Argument;
use crate::drivers;
use crate::exit::{Exit, Outcome};
use crate::general::{Sides, iteration_failure, joined};
use crate::sorting::Sorting;
use crate::work::{NONE, Work, sized};

macro_rules! pencil_drivers {
    ($sggev:ident $dggev:ident $cggev:ident $zggev:ident
     $sgges:ident $dgges:ident $cgges:ident $zgges:ident) => { drivers! {
        real $sggev $dggev
            (jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr, work, lwork)
        {
            let wanted = [jobvl.wants_vectors()?, jobvr.wants_vectors()?];
            let pencil = Pencil::<T>::new(wanted, n, [a, b, vl, vr], [lda, ldb, ldvl, ldvr])?;
            let n = pencil.a.rows();
            let work = Work::new(sized(work, lwork, 8 * n), NONE, NONE)?;
            pencil.ggev(joined(alphar, alphai, n), beta.vector(n), work)
        }
        complex $cggev $zggev
            (jobvl, jobvr, n, a, lda, b, ldb, alpha, beta, vl, ldvl, vr, ldvr, work, lwork, _rwork)
        {
            let wanted = [jobvl.wants_vectors()?, jobvr.wants_vectors()?];
            let pencil = Pencil::<T>::new(wanted, n, [a, b, vl, vr], [lda, ldb, ldvl, ldvr])?;
            let n = pencil.a.rows();
            let work = Work::new(sized(work, lwork, 2 * n), NONE, NONE)?;
            pencil.ggev(alpha.vector(n), beta.vector(n), work)
        }
        real $sgges $dgges (
            jobvsl, jobvsr, sort, select, n, a, lda, b, ldb, sdim, alphar, alphai, beta, vsl, ldvsl,
            vsr, ldvsr, work, lwork, bwork
        ) {
            let wanted = [jobvsl.wants_vectors()?, jobvsr.wants_vectors()?];
            let sorts = sort.letter(b"SN")? == b'S';
            let pencil = Pencil::<T>::new(wanted, n, [a, b, vsl, vsr], [lda, ldb, ldvsl, ldvsr])?;
            let n = pencil.a.rows();
            // Callers may hold the answer to a query against the manual page, which asks for more.
            let work = sized(work, lwork, if n > 0 { 6 * n + 16 } else { 1 }).preferring(8 * n + 16);
            let work = Work::new(work, NONE, NONE)?;
            let sorting = Sorting { select, values: &[alphar, alphai, beta], sdim, bwork };
            pencil.gges(joined(alphar, alphai, n), beta.vector(n), sorts, sorting, work)
        }
        complex $cgges $zgges (
            jobvsl, jobvsr, sort, select, n, a, lda, b, ldb, sdim, alpha, beta, vsl, ldvsl, vsr,
            ldvsr, work, lwork, _rwork, bwork
        ) {
            let wanted = [jobvsl.wants_vectors()?, jobvsr.wants_vectors()?];
            let sorts = sort.letter(b"SN")? == b'S';
            let pencil = Pencil::<T>::new(wanted, n, [a, b, vsl, vsr], [lda, ldb, ldvsl, ldvsr])?;
            let n = pencil.a.rows();
            let work = Work::new(sized(work, lwork, 2 * n), NONE, NONE)?;
            let sorting = Sorting { select, values: &[alpha, beta], sdim, bwork };
            pencil.gges(alpha.vector(n), beta.vector(n), sorts, sorting, work)
        }
    }};
}

pencil_drivers!(sggev_ dggev_ cggev_ zggev_ sgges_ dgges_ cgges_ zgges_);
pencil_drivers!(sggev3_ dggev3_ cggev3_ zggev3_ sgges3_ dgges3_ cgges3_ zgges3_);

#[derive(Clone, Copy)]
struct Pencil<'a, T: Scalar> {
    a: MatrixMut<'a, T>,
    b: MatrixMut<'a, T>,
    sides: Sides<'a, T>,
}

impl<T: Scalar> Pencil<'_, T> {
    fn new(
        wanted: [bool; 2],
        n: Argument,
        [a, b, vl, vr]: [Argument; 4],
        [lda, ldb, ldvl, ldvr]: [Argument; 4],
    ) -> Outcome<Self> {
        let n = n.size()?;
        let (a, b) = (a.matrix(n, n, lda)?, b.matrix(n, n, ldb)?);
        Ok(Self { a, b, sides: [vl.square(wanted[0], n, ldvl)?, vr.square(wanted[1], n, ldvr)?] })
    }

    fn ggev(
        self,
        alpha: VectorMut<Complex<T::Real>>,
        beta: VectorMut<T>,
        work: Work<T>,
    ) -> Outcome {
        let (Self { a, b, sides: [left, right] }, n) = (self, beta.len());
        beta.fill(T::ZERO);
        work.run(n, 0, &mut |ws, _| {
            solvers::pencil(a, b, alpha, beta.re(), left, right, ws)
                .map_err(|error| iteration_failure(error, n))?;
            for z in self.sides.into_iter().flatten() {
                rescale(z, alpha);
            }
            Ok(())
        })
    }

    fn gges(
        self,
        alpha: VectorMut<Complex<T::Real>>,
        beta: VectorMut<T>,
        sorts: bool,
        sorting: Sorting,
        work: Work<T>,
    ) -> Outcome {
        let (Self { a, b, sides: [q, z] }, n) = (self, beta.len());
        beta.fill(T::ZERO);
        sorting.sdim.count_at(0, 0);
        work.run(n, 0, &mut |ws, _| {
            solvers::pencil_schur(a, b, alpha, beta.re(), q, z, ws)
                .map_err(|error| iteration_failure(error, n))
        })?;
        if !sorts {
            return Ok(());
        }
        sorting.run::<T>(n, |is_selected| {
            work.run(n, 0, &mut |ws, _| {
                let outcome =
                    solvers::reorder_pencil(a, b, alpha, beta.re(), q, z, is_selected, ws);
                // What cannot pass the 0/0 of a singular pencil is reported as out of order, as by LAPACK.
                let is_void = |j: usize| alpha.get(j) == Scalar::ZERO && beta.get(j) == T::ZERO;
                if outcome.is_ok() || (0..n).any(is_void) {
                    Ok(())
                } else {
                    Err(Exit::failure(n + 3))
                }
            })
        })
    }
}

/// Makes the largest |re| + |im| of each vector 1.
fn rescale<T: Scalar>(z: MatrixMut<T>, alpha: VectorMut<Complex<T::Real>>) {
    let mut j = 0;
    while j < z.cols() {
        let is_pair = !T::IS_COMPLEX && alpha.get(j).im != T::Real::ZERO;
        let vector = z.block(.., j..=j + usize::from(is_pair));
        let size = |i: usize| vector.row(i).iter().fold(T::Real::ZERO, |sum, x| sum + x.abs1());
        let largest = (0..z.rows()).map(size).fold(T::Real::ZERO, Real::max);
        if largest > T::Real::ZERO && largest != T::Real::ONE {
            vector.fill_with(|i, k| vector.get(i, k).over(largest));
        }
        j += vector.cols();
    }
}
