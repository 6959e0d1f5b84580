//! Symmetric tridiagonal matrices: some eigenvalues and vectors.

use super::tridiagonal::split;
use crate::ffi::prelude::*;
use crate::ffi::status::Failure;
use crate::matrix::{Result, VectorMut};
use crate::tridiagonal::bisection::count_below;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::selected;
use crate::tridiagonal::driver::selected::Selection;
use crate::tridiagonal::inverse_iteration::Scratch;

/// The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, by bisection.
///
/// - `n`: The order.
/// - `eps1`: The absolute error allowed. If it is not positive, full accuracy is used, and minus
///   the rounding error of the matrix's norm is stored.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `e2(n)`: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
/// - `lb`: The lower end of the interval, which belongs to it.
/// - `ub`: The upper end, which does not.
/// - `mm`: How many eigenvalues there is room for.
/// - `m`: How many there are.
/// - `w(mm)`: The eigenvalues in ascending order.
/// - `ind(mm)`: For each eigenvalue, the number of its block, counting from 1 at the top.
/// - `ierr`: 0; or 3n+1 if `m` exceeds `mm`.
/// - `rv4(n)`: Not used.
/// - `rv5(n)`: Not used.
pub fn bisect(
    ws: &Workspace,
    n: usize,
    eps1: InOut<Float>,
    d: In<Float>,
    e: In<Float>,
    e2: InOut<Float>,
    lb: Float,
    ub: Float,
    mm: usize,
    m: Out<Int>,
    w: Out<Float>,
    ind: Out<Int>,
    _rv4: Work<Float>,
    _rv5: Work<Float>,
) -> Outcome {
    let (w, ind) = (w.vector(mm)?, ind.indices(mm)?);
    let (selection, count) = select_interval(n, eps1, d, e, e2, (lb, ub), m, w)?;
    selection.eigenvalues(eps1.get()?, w.part(..count), ind.part(..count), ws);
    Ok(reset_tolerance(eps1, selection)?)
}

/// The eigenvalues of a symmetric tridiagonal matrix with given indices, by bisection.
///
/// - `n`: The order.
/// - `eps1`: The absolute error allowed. If it is not positive, full accuracy is used, and minus
///   the rounding error of the matrix's norm is stored.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `e2(n)`: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
/// - `lb`: The lower end of an interval that holds exactly these eigenvalues.
/// - `ub`: Its upper end.
/// - `m11`: The index of the first eigenvalue, counting from 1 at the smallest.
/// - `m`: How many eigenvalues.
/// - `w(m)`: The eigenvalues in ascending order.
/// - `ind(m)`: For each eigenvalue, the number of its block, counting from 1 at the top.
/// - `ierr`: 0; or 3n+1 if the first, or 3n+2 if the last, is tied with one that is not selected.
/// - `rv4(n)`: Not used.
/// - `rv5(n)`: Not used.
pub fn tridib(
    ws: &Workspace,
    n: usize,
    eps1: InOut<Float>,
    d: In<Float>,
    e: In<Float>,
    e2: InOut<Float>,
    lb: Out<Float>,
    ub: Out<Float>,
    m11: usize,
    m: usize,
    w: Out<Float>,
    ind: Out<Int>,
    _rv4: Work<Float>,
    _rv5: Work<Float>,
) -> Outcome {
    Error::require(m11 >= 1 && m11 <= n + 1, "m11", "is not between 1 and n")?;
    Error::require(m11 - 1 + m <= n, "m", "reaches past the last eigenvalue")?;
    let (lb, ub, w, ind) = (lb.variable()?, ub.variable()?, w.vector(m)?, ind.indices(m)?);
    let (d, e, e2) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?);
    let tolerance = number(eps1.get()?, "eps1", w)?;
    let selection = Selection::by_rank(split(d, e, e2, w)?, m11 - 1..m11 - 1 + m);
    lb.set(selection.from.low);
    ub.set(if m == 0 { selection.from.low } else { selection.to.high });
    for (cut, index, code) in [(selection.from, m11, 1), (selection.to, m11 - 1 + m, 2)] {
        if cut.tied > 0 && m > 0 {
            return Err(Error::Tie { index }).coded(|_| Some(3 * n as i64 + code));
        }
    }
    selection.eigenvalues(tolerance, w, ind, ws);
    Ok(reset_tolerance(eps1, selection)?)
}

/// The smallest or largest eigenvalues of a symmetric tridiagonal matrix, with error bounds.
///
/// They are found by bisection, always to full accuracy.
///
/// - `n`: The order.
/// - `eps1`: The absolute error allowed. It is raised to the rounding error of the matrix's norm if
///   it is less.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `e2(n)`: The squares of `e`. Those of negligible entries are set to 0, and `e2(1)` to 0 for the
///   smallest eigenvalues or 2 for the largest.
/// - `m`: How many eigenvalues.
/// - `w(n)`: The smallest in ascending order, or the largest in descending order. May be `d`.
/// - `ind(n)`: For each eigenvalue, the number of its block, counting from 1 at the top.
/// - `bd(n)`: A bound on the error of each eigenvalue. May be `e2`.
/// - `type`: True for the smallest eigenvalues, false for the largest.
/// - `idef`: 1 if the matrix is known to be positive definite, -1 if negative definite, else 0.
/// - `ierr`: 0; or 6n+1 if `idef` is 1 for the smallest or -1 for the largest, and is wrong.
pub fn ratqr(
    ws: &Workspace,
    n: usize,
    eps1: InOut<Float>,
    d: In<Float>,
    e: In<Float>,
    e2: InOut<Float>,
    m: usize,
    w: Out<Float>,
    ind: Out<Int>,
    bd: Out<Float>,
    r#type: Logical,
    idef: Int,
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
        return Err(Error::NotDefinite).coded(|_| Some(6 * n as i64 + 1));
    }
    if tolerance < rounding {
        eps1.variable()?.set(rounding);
    }
    selected::extreme(matrix, m, smallest, w, ind, bd, ws)?;
    e2.set(0, if smallest { 0.0 } else { 2.0 });
    bd.part(..m).fill((4.0 + (n as Float).sqrt()) * rounding);
    Ok(())
}

/// Eigenvectors of a symmetric tridiagonal matrix for given eigenvalues, by inverse iteration.
///
/// - `nm`: Leading dimension of `z`, at least `n`.
/// - `n`: The order.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `e2(n)`: The squares of `e`, with zeros where the matrix splits, as `bisect`, `tridib`,
///   `ratqr` or `imtqlv` left them.
/// - `m`: How many vectors.
/// - `w(m)`: The eigenvalues, in ascending or descending order.
/// - `ind(m)`: For each eigenvalue, the number of its block, counting from 1 at the top.
/// - `z(nm,m)`: The orthonormal eigenvectors.
/// - `ierr`: 0; or -r if `w(r)` is not an eigenvalue of its block, and its vector is zero.
/// - `rv1(n)`: Scratch.
/// - `rv2(n)`: Scratch.
/// - `rv3(n)`: Scratch.
/// - `rv4(n)`: Scratch.
/// - `rv6(n)`: Scratch.
pub fn tinvit(
    ws: &Workspace,
    n: usize,
    d: In<Float>,
    e: In<Float>,
    e2: In<Float>,
    m: usize,
    w: In<Float>,
    ind: In<Int>,
    z: Out<Float>,
    rv1: Work<Float>,
    rv2: Work<Float>,
    rv3: Work<Float>,
    rv4: Work<Float>,
    rv6: Work<Float>,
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

/// The eigenvalues of a symmetric tridiagonal matrix that lie in an interval, and their vectors.
///
/// - `nm`: Leading dimension of `z`, at least `n`.
/// - `n`: The order.
/// - `eps1`: The absolute error allowed. If it is not positive, full accuracy is used, and minus
///   the rounding error of the matrix's norm is stored.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `e2(n)`: The squares of `e`. `e2(1)` and those of negligible entries are set to 0.
/// - `lb`: The lower end of the interval, which belongs to it.
/// - `ub`: The upper end, which does not.
/// - `mm`: How many eigenvalues there is room for.
/// - `m`: How many there are.
/// - `w(mm)`: The eigenvalues, ascending within each block, the blocks from the top.
/// - `z(nm,mm)`: The orthonormal eigenvectors.
/// - `ierr`: 0; 3n+1 if `m` exceeds `mm`; or 4n+r if vector r was not found.
/// - `rv1(n)`: Scratch.
/// - `rv2(n)`: Scratch.
/// - `rv3(n)`: Scratch.
/// - `rv4(n)`: Scratch.
/// - `rv5(n)`: Not used.
/// - `rv6(n)`: Scratch.
pub fn tsturm(
    ws: &Workspace,
    n: usize,
    eps1: InOut<Float>,
    d: In<Float>,
    e: In<Float>,
    e2: InOut<Float>,
    lb: Float,
    ub: Float,
    mm: usize,
    m: Out<Int>,
    w: Out<Float>,
    z: Out<Float>,
    rv1: Work<Float>,
    rv2: Work<Float>,
    rv3: Work<Float>,
    rv4: Work<Float>,
    _rv5: Work<Float>,
    rv6: Work<Float>,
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

/// What `bisect` and `tsturm` begin with: split the matrix, count, and see that there is room.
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
