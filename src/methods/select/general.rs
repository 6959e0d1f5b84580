//! Selected eigenpairs of a real or complex general matrix.
//!
//! QR without vectors gives every eigenvalue, and inverse iteration on the Hessenberg form gives each
//! selected vector in O(n²). That is not to be trusted with close eigenvalues, nor always after
//! balancing, so in those cases all vectors are computed instead.

use super::{Pairs, Request, Wanted};
use crate::blas::gemm::{Update, gemm};
use crate::blas::scan::scan;
use crate::blas::sort::sort_indices;
use crate::blas::vector::{axpy, copy, copy_matrix, largest_in, norm};
use crate::general::driver::has_structure;
use crate::general::hessenberg::{
    Eigenvalues, InverseIteration, Reflections, balance, reduce_by_reflections, unbalance,
};
use crate::general::schur;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling};
use crate::matrix::{Vector, VectorMut};
use crate::methods::Form;
use crate::methods::general::{all_pairs, unpack};
use crate::methods::input::{check_range, copy_whole, rescale, row_sum_norm};
use crate::methods::iteration::normalize;
use crate::runtime::Workspace;
use crate::tuning::methods::FEW;

/// A vector is accepted with a residual of up to this many times n·ε·‖A‖.
const RESIDUAL: f64 = 2.0;

type ComplexPairs<'a, R> = Pairs<'a, Complex<R>, Complex<R>>;

pub fn of_general<'a, R: Real, T: Scalar<Real = R>>(
    a: Matrix<T>,
    request: Request,
    ws: &'a Workspace,
) -> Result<ComplexPairs<'a, R>> {
    let n = a.rows();
    let wanted = request.resolve(n)?;
    let may_be_few = match &wanted {
        Wanted::Ranks(ranks) => ranks.len() * FEW <= n,
        Wanted::Interval(_) => true,
        Wanted::Moduli { cut, outer } => FEW * if *outer { n - cut } else { *cut } <= n,
    };
    let w = ws.vector(n)?;
    let gather = |chosen: &[usize]| {
        let pairs = Pairs::new(n, chosen.len(), request, ws)?;
        pairs.values.fill_with(|k| w.get(chosen[k]));
        Ok(pairs)
    };
    if request.wants_vectors && may_be_few && n >= FEW {
        let reduced = Reduced::new(a, w, ws)?;
        let chosen = choose(w.read(), &wanted, ws)?;
        request.admit(chosen.len())?;
        if chosen.len() * FEW <= n && reduced.are_apart(w.read(), chosen) {
            let pairs = gather(chosen)?;
            if reduced.find_vectors(a, w, chosen, &pairs, ws)? {
                return Ok(pairs);
            }
        }
    }
    let z = request.wants_vectors.then(|| ws.matrix(n, n)).transpose()?;
    all_pairs(a, w, z, ws)?;
    let chosen = choose(w.read(), &wanted, ws)?;
    let pairs = gather(chosen)?;
    if let Some((vectors, z)) = pairs.vectors.zip(z) {
        (chosen.iter().enumerate()).for_each(|(k, &j)| copy(vectors.column(k), z.column(j).read()));
    }
    Ok(pairs)
}

/// The positions of the wanted eigenvalues, by rank.
fn choose<'a, R: Real>(
    w: Vector<Complex<R>>,
    wanted: &Wanted,
    ws: &'a Workspace,
) -> Result<&'a [usize]> {
    let order = ws.slice(w.len(), 0)?;
    (0..w.len()).for_each(|j| order[j] = j);
    let sort = |positions: &mut [usize], key: &dyn Fn(Complex<R>) -> R| {
        let keys = |j: usize| (key(w.get(j)), w.get(j).re, -w.get(j).im, j);
        sort_indices(positions, &|i, j| keys(i).partial_cmp(&keys(j)).unwrap_or(i.cmp(&j)));
    };
    sort(order, &|x| x.re);
    Ok(match *wanted {
        Wanted::Ranks(ref ranks) => &order[ranks.clone()],
        Wanted::Interval(ref ends) => {
            let below = |end: f64| order.partition_point(|&j| w.get(j).re.to_f64() < end);
            &order[below(ends.start)..below(ends.end.max(ends.start))]
        }
        Wanted::Moduli { cut, outer } => {
            let count = if outer { w.len() - cut } else { cut };
            sort(order, &|x| if outer { -x.modulus() } else { x.modulus() });
            sort(&mut order[..count], &|x| x.re);
            &order[..count]
        }
    })
}

/// A balanced and scaled Hessenberg form, and the way back from it.
struct Reduced<'a, T: Scalar> {
    reflections: Reflections<'a, T>,
    balancing: Vector<'a, T::Real>,
    scaling: Scaling<T::Real>,
}

impl<'a, R: Real, T: Scalar<Real = R>> Reduced<'a, T> {
    /// Also finds all eigenvalues.
    fn new(a: Matrix<T>, w: VectorMut<Complex<R>>, ws: &'a Workspace) -> Result<Self> {
        let n = a.rows();
        let (h, balancing, heads) = (ws.matrix(n, n)?, ws.vector(n)?, ws.vector(n)?);
        copy_whole(h, a, Form::General)?;
        let active = balance(h, balancing);
        let has_structure = has_structure(h.block(active.clone(), active.clone()).read());
        let scaling = Scaling::to_unit(largest_in(h.read(), Part::Full));
        rescale(h, scaling.factor);
        reduce_by_reflections(h, active.clone(), heads, ws);

        if has_structure {
            all_pairs(a, w, None, ws)?;
        } else {
            let ws = &ws.scope();
            let spent = ws.matrix(n, n)?;
            copy_matrix(spent, h.read());
            schur::eigenvalues(spent, active.clone(), w, ws)?;
            rescale(w.as_column(), scaling.inverse);
            check_range(w.as_column().read())?;
        }
        let (a, heads, balancing) = (h.read(), heads.read(), balancing.read());
        Ok(Self { reflections: Reflections { a, active, heads }, balancing, scaling })
    }

    /// Whether the chosen eigenvalues differ from each other in the first half of their digits.
    fn are_apart(&self, w: Vector<Complex<R>>, chosen: &[usize]) -> bool {
        let gap = self.scaling.undo(R::EPSILON.sqrt());
        let is_near = |i: usize, j: usize| (w.get(i) - w.get(j)).abs1() <= gap;
        !(0..chosen.len()).any(|k| chosen[..k].iter().any(|&i| is_near(i, chosen[k])))
    }

    /// Fills the vectors of `pairs`, and returns whether they are good. `w` is destroyed.
    fn find_vectors(
        &self,
        a: Matrix<T>,
        w: VectorMut<Complex<R>>,
        chosen: &[usize],
        pairs: &ComplexPairs<R>,
        ws: &Workspace,
    ) -> Result<bool> {
        let (n, ws) = (a.rows(), &ws.scope());
        let Some(vectors) = pairs.vectors else {
            return Ok(true);
        };
        // The first of a real matrix's conjugate pair stands for both, and has two columns.
        let is_pair = |j: usize| !T::IS_COMPLEX && w.get(j).im != R::ZERO;
        let leader = |j: usize| j - usize::from(is_pair(j) && w.get(j).im < R::ZERO);
        let flags = ws.indices(n)?;
        (0..n).for_each(|j| flags.store(j, 0));
        chosen.iter().for_each(|&j| flags.store(leader(j), 1));
        let columns_before = |end: usize| -> usize {
            let selected = (0..end).filter(|&j| flags.stored(j) != 0);
            selected.map(|j| 1 + usize::from(is_pair(j))).sum()
        };
        let packed = ws.matrix(n, columns_before(n))?;
        let iteration = InverseIteration {
            h: self.reflections.a,
            scratch: ws.vector(n)?,
            flags: ws.vector(n)?,
        };
        rescale(w.as_column(), self.scaling.factor);
        let (re, im) = (w.re(), w.im().read());
        let found = iteration.run(Eigenvalues { re, im }, flags.read(), packed);
        self.reflections.apply(packed, ws);
        unbalance(packed, self.reflections.active.clone(), self.balancing);
        for (k, &j) in chosen.iter().enumerate() {
            let column = columns_before(leader(j)) + j - leader(j);
            unpack(packed.read(), column, w.get(j).im, vectors.column(k));
            normalize(vectors.column(k));
        }
        Ok(found.failed.is_none() && are_eigenvectors(a, pairs.values.read(), vectors.read(), ws)?)
    }
}

fn are_eigenvectors<R: Real, T: Scalar<Real = R>>(
    a: Matrix<T>,
    w: Vector<Complex<R>>,
    z: Matrix<Complex<R>>,
    ws: &Workspace,
) -> Result<bool> {
    let residuals: MatrixMut<Complex<R>> = ws.matrix(z.rows(), z.cols())?;
    if T::IS_COMPLEX {
        gemm(residuals, Update::Set, Matrix::from_planes(a.re(), a.im()), z, ws);
    } else {
        gemm(residuals.re(), Update::Set, a.re(), z.re(), ws);
        gemm(residuals.im(), Update::Set, a.re(), z.im(), ws);
    }
    let scaling = Scaling::to_unit(scan(a, Part::Full, "a")?);
    let unit = R::of(RESIDUAL) * R::of_count(a.rows()) * R::EPSILON;
    let allowed = unit * row_sum_norm(a, scaling.factor);
    Ok((0..z.cols()).all(|k| {
        axpy(residuals.column(k), -w.get(k), z.column(k));
        scaling.apply(norm(residuals.column(k).read())) <= allowed
    }))
}
