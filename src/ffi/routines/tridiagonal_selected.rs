//! Symmetric tridiagonal matrices: some eigenvalues and vectors.

use super::tridiagonal::split;
use crate::ffi::prelude::*;
use crate::matrix::{Result, VectorMut};
use crate::tridiagonal::bisection::count_below;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::selected;
use crate::tridiagonal::driver::selected::Selection;
use crate::tridiagonal::inverse_iteration::Scratch;

routine!(
    /// The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, by bisection.
    pub fn bisect(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The absolute error allowed. If it is not positive, full accuracy is used, and minus the
        /// rounding error of the matrix's norm is stored.
        eps1: InOut<Float>,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
        e2: InOut<[Float; n]>,
        /// The lower end of the interval, which belongs to it.
        lb: Float,
        /// The upper end, which does not.
        ub: Float,
        /// How many eigenvalues `w` can hold.
        mm: usize,
        /// How many there are.
        m: Out<Int>,
        /// The eigenvalues in ascending order.
        w: Out<[Float; mm]>,
        /// For each eigenvalue, the number of its block, counting from 1 at the top.
        ind: Out<[Int; mm]>,
        /// 0; or 3n+1 if `m` exceeds `mm`.
        ierr: Status,
        /// Not used.
        rv4: Work<[Float; n]>,
        /// Not used.
        rv5: Work<[Float; n]>,
    ) -> Outcome {
        let (w, ind) = (w.vector(mm)?, ind.indices(mm)?);
        let (selection, count) = select_interval(n, eps1, d, e, e2, (lb, ub), m, w)?;
        selection.eigenvalues(eps1.get()?, w.part(..count), ind.part(..count), ws);
        Ok(reset_tolerance(eps1, selection)?)
    }
);

routine!(
    /// The eigenvalues of a symmetric tridiagonal matrix with given indices, by bisection.
    pub fn tridib(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The absolute error allowed. If it is not positive, full accuracy is used, and minus the
        /// rounding error of the matrix's norm is stored.
        eps1: InOut<Float>,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
        e2: InOut<[Float; n]>,
        /// The lower end of an interval that holds exactly these eigenvalues.
        lb: Out<Float>,
        /// Its upper end.
        ub: Out<Float>,
        /// The index of the first eigenvalue, counting from 1 at the smallest.
        m11: Int,
        /// How many eigenvalues.
        m: Int,
        /// The eigenvalues in ascending order.
        w: Out<[Float; m]>,
        /// For each eigenvalue, the number of its block, counting from 1 at the top.
        ind: Out<[Int; m]>,
        /// 0; or 3n+1 if the first, or 3n+2 if the last, is out of range or tied with one that is
        /// not selected.
        ierr: Status,
        /// Not used.
        rv4: Work<[Float; n]>,
        /// Not used.
        rv5: Work<[Float; n]>,
    ) -> Outcome {
        let order = n as Int;
        let code = |end: Int| order.saturating_mul(3).saturating_add(end);
        // An empty selection may start after the last eigenvalue.
        Error::require(m11 >= 1 && m11 - 1 <= order, "m11", "is not between 1 and n")
            .coded(|_| Some(code(1)))?;
        let fault = if m < 0 { "is negative" } else { "reaches past the last eigenvalue" };
        Error::require((0..=order - (m11 - 1)).contains(&m), "m", fault)
            .coded(|_| Some(code(2)))?;
        let (first, m) = (m11 as usize, m as usize);
        let last = first - 1 + m;
        let (lb, ub, w, ind) = (lb.variable()?, ub.variable()?, w.vector(m)?, ind.indices(m)?);
        let (d, e, e2) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?);
        let tolerance = number(eps1.get()?, "eps1", w)?;
        let selection = Selection::by_rank(split(d, e, e2, w)?, first - 1..last);
        lb.set(selection.from.low);
        ub.set(if m == 0 { selection.from.low } else { selection.to.high });
        for (cut, argument, index, end) in
            [(selection.from, "m11", first, 1), (selection.to, "m", last, 2)]
        {
            if cut.tied > 0 && m > 0 {
                let tie = Failure::from(Error::Tie { index }).with_code(code(end));
                return Err(tie.blaming(argument, "divides a tie at eigenvalue", index));
            }
        }
        selection.eigenvalues(tolerance, w, ind, ws);
        Ok(reset_tolerance(eps1, selection)?)
    }
);

routine!(
    /// The smallest or largest eigenvalues of a symmetric tridiagonal matrix, with error bounds.
    ///
    /// They are found by bisection, always to full accuracy.
    pub fn ratqr(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The absolute error allowed. It is raised to the rounding error of the matrix's norm if
        /// it is less.
        eps1: InOut<Float>,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The squares of `e`. Those of negligible entries are set to 0, and `e2(1)` to 0 for the
        /// smallest eigenvalues or 2 for the largest.
        e2: InOut<[Float; n]>,
        /// How many eigenvalues.
        m: usize,
        /// The smallest in ascending order, or the largest in descending order. May be `d`.
        w: Out<[Float; n]>,
        /// For each eigenvalue, the number of its block, counting from 1 at the top.
        ind: Out<[Int; n]>,
        /// A bound on the error of each eigenvalue. May be `e2`.
        bd: Out<[Float; n]>,
        /// True for the smallest eigenvalues, false for the largest.
        r#type: Logical,
        /// 1 if the matrix is known to be positive definite, -1 if negative definite, else 0.
        idef: Int,
        /// 0; or 6n+1 if `idef` is 1 for the smallest or -1 for the largest, and is wrong.
        ierr: Status,
    ) -> Outcome {
        Error::require(m <= n, "m", "exceeds n")?;
        let (d, e, e2, w) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?, w.vector(n)?);
        let (ind, bd, smallest) = (ind.indices(n)?, bd.vector(n)?, r#type);
        let tolerance = number(eps1.get()?, "eps1", w)?;
        let matrix = split(d, e, e2, w)?;
        let rounding = (Float::EPSILON * matrix.norm()).max(Float::MIN_POSITIVE);
        // A semidefinite matrix is given the benefit of the rounding error.
        let is_false_claim = match (smallest, idef) {
            (true, 1) => count_below(matrix, -rounding) > 0,
            (false, -1) => count_below(matrix, rounding) < n,
            _ => false,
        };
        if is_false_claim {
            let failure = Failure::from(Error::NotDefinite).with_code(6 * n as i64 + 1);
            let index = if smallest { 1 } else { n };
            return Err(failure.blaming("idef", "claims the wrong sign for eigenvalue", index));
        }
        if tolerance < rounding {
            eps1.variable()?.set(rounding);
        }
        selected::extreme(matrix, m, smallest, w, ind, bd, ws)?;
        e2.set(0, if smallest { 0.0 } else { 2.0 });
        bd.part(..m).fill((4.0 + (n as Float).sqrt()) * rounding);
        Ok(())
    }
);

routine!(
    /// Eigenvectors of a symmetric tridiagonal matrix for given eigenvalues, by inverse iteration.
    pub fn tinvit(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The squares of `e`, with zeros where the matrix splits, as `bisect`, `tridib`, `ratqr`
        /// or `imtqlv` left them.
        e2: In<[Float; n]>,
        /// How many vectors.
        m: usize,
        /// The eigenvalues, in ascending or descending order.
        w: In<[Float; m]>,
        /// For each eigenvalue, the number of its block, counting from 1 at the top.
        ind: In<[Int; m]>,
        /// The orthonormal eigenvectors.
        z: Out<[[Float; nm]; m]>,
        /// 0; or -r if `w(r)` is not an eigenvalue of its block, and its vector is zero.
        ierr: Status,
        /// Scratch.
        rv1: Work<[Float; n]>,
        /// Scratch.
        rv2: Work<[Float; n]>,
        /// Scratch.
        rv3: Work<[Float; n]>,
        /// Scratch.
        rv4: Work<[Float; n]>,
        /// Scratch.
        rv6: Work<[Float; n]>,
    ) -> Outcome {
        let (d, e, e2) = (d.vector(n)?, e.vector(n)?.part(1..), e2.vector(n)?.part(1..));
        let (w, ind, z) = (w.vector(m)?, ind.indices(m)?, z.matrix(n, m)?);
        let scratch = scratch([rv1, rv2, rv3, rv4, rv6], n, ws)?;
        Split::as_marked(d, e, e2)
            .and_then(|matrix| selected::eigenvectors(matrix, w, ind, z, scratch, ws))
            .coded(|error| match error {
                Error::NoConvergence { index } => Some(-(index as i64)),
                _ => None,
            })
    }
);

routine!(
    /// The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, and their
    /// vectors.
    pub fn tsturm(
        ws: &Workspace,
        /// Leading dimension of `z`, at least `n`.
        nm: Int,
        /// The order.
        n: usize,
        /// The absolute error allowed. If it is not positive, full accuracy is used, and minus the
        /// rounding error of the matrix's norm is stored.
        eps1: InOut<Float>,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
        e2: InOut<[Float; n]>,
        /// The lower end of the interval, which belongs to it.
        lb: Float,
        /// The upper end, which does not.
        ub: Float,
        /// How many eigenvalues `w` can hold.
        mm: usize,
        /// How many there are.
        m: Out<Int>,
        /// The eigenvalues, ascending within each block, the blocks from the top.
        w: Out<[Float; mm]>,
        /// The orthonormal eigenvectors.
        z: Out<[[Float; nm]; mm]>,
        /// 0; 3n+1 if `m` exceeds `mm`; or 4n+r if vector r was not found.
        ierr: Status,
        /// Scratch.
        rv1: Work<[Float; n]>,
        /// Scratch.
        rv2: Work<[Float; n]>,
        /// Scratch.
        rv3: Work<[Float; n]>,
        /// Scratch.
        rv4: Work<[Float; n]>,
        /// Not used.
        rv5: Work<[Float; n]>,
        /// Scratch.
        rv6: Work<[Float; n]>,
    ) -> Outcome {
        let (w, z) = (w.vector(mm)?, z.matrix(n, mm)?);
        let scratch = scratch([rv1, rv2, rv3, rv4, rv6], n, ws)?;
        let (selection, _) = select_interval(n, eps1, d, e, e2, (lb, ub), m, w)?;
        let outcome = selection.eigenpairs(eps1.get()?, w, z, scratch, ws);
        reset_tolerance(eps1, selection)?;
        outcome.coded(|error| match error {
            Error::NoConvergence { index } => Some((4 * n + index) as i64),
            _ => None,
        })
    }
);

/// What `bisect` and `tsturm` begin with: split the matrix, count, and see that `w` is long enough.
fn select_interval<'a>(
    n: usize,
    eps1: InOut<Float>,
    d: In<'a, Float>,
    e: In<'a, Float>,
    e2: InOut<'a, Float>,
    (lb, ub): (Float, Float),
    m: Out<Int>,
    w: VectorMut<Float>,
) -> std::result::Result<(Selection<'a, Float>, usize), Failure> {
    let (tolerance, m, d, e, e2) =
        (eps1.get()?, m.variable()?, d.vector(n)?, e.vector(n)?, e2.vector(n)?);
    m.set(0);
    number(tolerance, "eps1", w)?;
    let (lb, ub) = (number(lb, "lb", w)?, number(ub, "ub", w)?);
    let selection = Selection::in_interval(split(d, e, e2, w)?, lb, ub);
    let needed = selection.count();
    m.set(needed as Int);
    if needed > w.len() {
        return Err(Error::NoRoom { needed }).coded(|_| Some(3 * n as i64 + 1));
    }
    Ok((selection, needed))
}

/// A bound or a tolerance may be infinite. If it is NaN, so are the eigenvalues `w`.
fn number(value: Float, argument: &'static str, w: VectorMut<Float>) -> Result<Float> {
    if value.is_nan() {
        w.fill(Float::NAN);
        return Err(Error::NotFinite { argument });
    }
    Ok(value)
}

fn reset_tolerance(eps1: InOut<Float>, selection: Selection<Float>) -> Result {
    if eps1.get()? <= 0.0
        && let Some(tolerance) = selection.default_tolerance()
    {
        eps1.variable()?.set(-tolerance);
    }
    Ok(())
}

fn scratch<'a>(
    arrays: [Work<'a, Float>; 5],
    n: usize,
    ws: &'a Workspace,
) -> Result<Scratch<'a, Float>> {
    let [a, b, c, d, e] = arrays.map(|array| array.vector_or_new(n, ws));
    Ok([a?, b?, c?, d?, e?])
}
