//! Real general matrices: the steps before and after the QR iteration.

use crate::ffi::prelude::*;
use crate::general::hessenberg::{
    Eigenvalues, Eliminations, Found, InverseIteration, Reflections, active_range, checked,
};
use crate::matrix::{Result, VectorMut};

/// Balances a real matrix, which often makes its eigenvalues more accurate.
///
/// Rows and columns are exchanged until the matrix is upper triangular outside rows `low` to `igh`.
/// Those rows and columns are then scaled by powers of 16, without rounding, until each row's norm is
/// near its column's. Scaling can harm eigenvectors if the matrix has tiny entries that mean nothing.
///
/// - `nm`: Leading dimension of `a`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix, which is replaced by the balanced one.
/// - `low`: The first row that is not triangular. It is 1 if all are.
/// - `igh`: The last such row. It is 1 if there is none.
/// - `scale(n)`: For j from `low` to `igh`, the factor of column j. For any other j, the row and column
///   that were exchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
pub fn balanc(
    _ws: &Workspace,
    n: usize,
    a: InOut<Float>,
    low: Out<Int>,
    igh: Out<Int>,
    scale: Out<Float>,
) -> Outcome {
    let (a, scale) = (a.matrix(n, n)?, scale.vector(n)?);
    let (low, igh) = (low.variable()?, igh.variable()?);
    Ok(checked::balance(a, scale, |first, last| {
        low.set(first);
        igh.set(last);
    })?)
}

/// Turns eigenvectors of the matrix from `balanc` into those of the original matrix.
///
/// - `nm`: Leading dimension of `z`.
/// - `n`: The order.
/// - `low`: From `balanc`.
/// - `igh`: From `balanc`.
/// - `scale(n)`: From `balanc`.
/// - `m`: The number of columns of `z` to transform.
/// - `z(nm,m)`: The vectors, whose rows are scaled and exchanged.
pub fn balbak(
    _ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    scale: In<Float>,
    m: usize,
    z: InOut<Float>,
) -> Outcome {
    let active = active_range(low, igh, n)?;
    Ok(checked::unbalance(z.matrix(n, m)?, active, scale.vector(n)?)?)
}

/// Reduces a real matrix to upper Hessenberg form by elimination with interchanges.
///
/// It takes half the arithmetic of `orthes`, but rounding errors can grow with the order.
///
/// - `nm`: Leading dimension of `a`.
/// - `n`: The order.
/// - `low`: From `balanc`, or 1.
/// - `igh`: From `balanc`, or `n`.
/// - `a(nm,n)`: The matrix, which is replaced by the Hessenberg form. Below the subdiagonal, each
///   multiplier is stored in the entry that it cleared.
/// - `int(igh)`: For k from `low`+1 to `igh`-1, the row and column that were exchanged with k.
pub fn elmhes(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    a: InOut<Float>,
    int: Out<Int>,
) -> Outcome {
    let active = active_range(low, igh, n)?;
    let (a, pivots) = (a.matrix(n, n)?, int.indices(active.end)?);
    Ok(checked::reduce_by_elimination(a, active, pivots, ws)?)
}

/// Forms the transformation of `elmhes` as a matrix, for `hqr2`.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `low`: As for `elmhes`.
/// - `igh`: As for `elmhes`.
/// - `a(nm,igh)`: The multipliers, below the subdiagonal as `elmhes` left them.
/// - `int(igh)`: From `elmhes`.
/// - `z(nm,n)`: The matrix Z with A·Z = Z·H.
pub fn eltran(
    _ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    a: In<Float>,
    int: In<Int>,
    z: Out<Float>,
) -> Outcome {
    let active = active_range(low, igh, n)?;
    let (a, pivots) = (a.matrix(active.end, active.end)?, int.indices(active.end)?);
    Ok(Eliminations { a, active, pivots }.checked_form(z.matrix(n, n)?)?)
}

/// Turns eigenvectors of the Hessenberg matrix from `elmhes` into those of the matrix before it.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `low`: As for `elmhes`.
/// - `igh`: As for `elmhes`.
/// - `a(nm,igh)`: The multipliers, below the subdiagonal as `elmhes` left them.
/// - `int(igh)`: From `elmhes`.
/// - `m`: The number of columns of `z` to transform.
/// - `z(nm,m)`: The vectors, of which rows `low` to `igh` change.
pub fn elmbak(
    ws: &Workspace,
    low: Int,
    igh: Int,
    a: In<Float>,
    int: In<Int>,
    m: usize,
    z: InOut<Float>,
) -> Outcome {
    let active = active_range(low, igh, usize::MAX)?;
    let rows = active.end;
    let (a, pivots) = (a.matrix(rows, rows)?, int.indices(rows)?);
    Ok(Eliminations { a, active, pivots }.checked_apply(z.matrix(rows, m)?, ws)?)
}

/// Reduces a real matrix to upper Hessenberg form by reflections.
///
/// For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along u, which
/// is x with sign(x(1))·‖x‖ added to its first entry.
///
/// - `nm`: Leading dimension of `a`.
/// - `n`: The order.
/// - `low`: From `balanc`, or 1.
/// - `igh`: From `balanc`, or `n`.
/// - `a(nm,n)`: The matrix, which is replaced by the Hessenberg form. All of each u but its first entry
///   stays below the subdiagonal.
/// - `ort(igh)`: In `ort(k)`, the first entry of that u, or 0 if x was zero.
pub fn orthes(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    a: InOut<Float>,
    ort: Out<Float>,
) -> Outcome {
    let active = active_range(low, igh, n)?;
    let (a, heads) = (a.matrix(n, n)?, ort.vector(active.end)?);
    Ok(checked::reduce_by_reflections(a, active, heads, ws)?)
}

/// Forms the transformation of `orthes` as a matrix, for `hqr2`.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `low`: As for `orthes`.
/// - `igh`: As for `orthes`.
/// - `a(nm,igh)`: The subdiagonal and what lies below it, as `orthes` left them.
/// - `ort(igh)`: From `orthes`. Unlike EISPACK, this library leaves it as it is.
/// - `z(nm,n)`: The orthogonal matrix Q with A·Q = Q·H.
pub fn ortran(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    a: In<Float>,
    ort: In<Float>,
    z: Out<Float>,
) -> Outcome {
    let active = active_range(low, igh, n)?;
    let (a, heads) = (a.matrix(active.end, active.end)?, ort.vector(active.end)?);
    Ok(Reflections { a, active, heads }.checked_form(z.matrix(n, n)?, ws)?)
}

/// Turns eigenvectors of the Hessenberg matrix from `orthes` into those of the matrix before it.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `low`: As for `orthes`.
/// - `igh`: As for `orthes`.
/// - `a(nm,igh)`: The subdiagonal and what lies below it, as `orthes` left them.
/// - `ort(igh)`: From `orthes`. Unlike EISPACK, this library leaves it as it is.
/// - `m`: The number of columns of `z` to transform.
/// - `z(nm,m)`: The vectors, of which rows `low` to `igh` change.
pub fn ortbak(
    ws: &Workspace,
    low: Int,
    igh: Int,
    a: In<Float>,
    ort: In<Float>,
    m: usize,
    z: InOut<Float>,
) -> Outcome {
    let active = active_range(low, igh, usize::MAX)?;
    let rows = active.end;
    let (a, heads) = (a.matrix(rows, rows)?, ort.vector(rows)?);
    Ok(Reflections { a, active, heads }.checked_apply(z.matrix(rows, m)?, ws)?)
}

/// Finds the eigenvectors of a real upper Hessenberg matrix for some of its eigenvalues.
///
/// The method is inverse iteration, and each vector costs O(n²).
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The Hessenberg matrix. What lies below its subdiagonal is ignored.
/// - `wr(n)`: The real parts of the eigenvalues, in the order in which `hqr` gave them. Selected ones
///   that nearly coincide are moved apart by a few rounding errors, to get independent vectors.
/// - `wi(n)`: The imaginary parts.
/// - `select(n)`: True for each eigenvalue whose vector is wanted. If both of a conjugate pair are
///   selected, the second flag is cleared.
/// - `mm`: The number of columns of `z`.
/// - `m`: The number of columns that were filled.
/// - `z(nm,mm)`: The vectors, each with 1 as its largest component. That of a complex eigenvalue takes
///   two columns, its real and its imaginary part.
/// - `ierr`: 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if `mm`
///   columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an impossible size.
/// - `rm1(n,n)`: Scratch.
/// - `rv1(n)`: Scratch.
/// - `rv2(n)`: Scratch.
pub fn invit(
    ws: &Workspace,
    n: usize,
    a: In<Float>,
    wr: InOut<Float>,
    wi: In<Float>,
    select: InOut<Logical>,
    mm: usize,
    m: Out<Int>,
    z: Out<Float>,
    rm1: Work<Float>,
    rv1: Work<Float>,
    rv2: Work<Float>,
) -> Outcome {
    let iteration = InverseIteration {
        h: a.matrix(n, n)?,
        scratch: VectorMut::from_planes(rv1.vector_or_new(n, ws)?, rv2.vector_or_new(n, ws)?),
        flags: rm1.vector_or_new(n, ws)?,
    };
    let (re, im, select) = (wr.vector(n)?, wi.vector(n)?, select.indices(n)?);
    let (m, z) = (m.variable()?, z.matrix(n, mm)?);
    let found = iteration.checked_run(Eigenvalues { re, im }, select, z, |k| select.store(k, 0));
    m.set(found.map_or(0, |found| found.columns as Int));
    selection_outcome(found, n)
}

/// The `ierr` of `invit` and `cinvit`.
pub(super) fn selection_outcome(found: Result<Found>, n: usize) -> Outcome {
    let Found { columns, needed, failed } = found?;
    let (error, code) = match (failed, needed > columns) {
        (None, false) => return Ok(()),
        (Some(k), false) => (Error::NoConvergence { index: k + 1 }, k + 1),
        (None, true) => (Error::NoRoom { needed }, 2 * n + 1),
        (Some(k), true) => (Error::NoRoom { needed }, n + k + 1),
    };
    Err(error).coded(|_| Some(-(code as i64)))
}
