//! Complex general matrices: the steps before and after the QR iteration, and the LR iteration.

use super::general_steps::selection_outcome;
use crate::ffi::prelude::*;
use crate::general::hessenberg::{
    Eigenvalues, Eliminations, InverseIteration, Reflections, active_range, checked, lr_eigenvalues,
};
use crate::matrix::VectorMut;

/// Balances a complex matrix, which often makes its eigenvalues more accurate.
///
/// It works as `balanc` does, and takes |re| + |im| for the size of an entry.
///
/// - `nm`: Leading dimension of `ar` and `ai`.
/// - `n`: The order.
/// - `ar(nm,n)`: The real parts of the matrix, which is replaced by the balanced one.
/// - `ai(nm,n)`: The imaginary parts.
/// - `low`: The first row that is not triangular. It is 1 if all are.
/// - `igh`: The last such row. It is 1 if there is none.
/// - `scale(n)`: For j from `low` to `igh`, the factor of column j. For any other j, the row and column
///   that were exchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
pub fn cbal(
    _ws: &Workspace,
    n: usize,
    ar: InOut<Float>,
    ai: InOut<Float>,
    low: Out<Int>,
    igh: Out<Int>,
    scale: Out<Float>,
) -> Outcome {
    let (a, scale) = (ar.complex_matrix(ai, n, n)?, scale.vector(n)?);
    let (low, igh) = (low.variable()?, igh.variable()?);
    Ok(checked::balance(a, scale, |first, last| {
        low.set(first);
        igh.set(last);
    })?)
}

/// Turns eigenvectors of the matrix from `cbal` into those of the original matrix.
///
/// - `nm`: Leading dimension of `zr` and `zi`.
/// - `n`: The order.
/// - `low`: From `cbal`.
/// - `igh`: From `cbal`.
/// - `scale(n)`: From `cbal`.
/// - `m`: The number of vectors.
/// - `zr(nm,m)`: The real parts of the vectors, whose rows are scaled and exchanged.
/// - `zi(nm,m)`: The imaginary parts.
pub fn cbabk2(
    _ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    scale: In<Float>,
    m: usize,
    zr: InOut<Float>,
    zi: InOut<Float>,
) -> Outcome {
    let (active, z) = (active_range(low, igh, n)?, zr.complex_matrix(zi, n, m)?);
    Ok(checked::unbalance(z, active, scale.vector(n)?)?)
}

/// Reduces a complex matrix to upper Hessenberg form by elimination with interchanges.
///
/// It takes half the arithmetic of `corth`, but rounding errors can grow with the order.
///
/// - `nm`: Leading dimension of `ar` and `ai`.
/// - `n`: The order.
/// - `low`: From `cbal`, or 1.
/// - `igh`: From `cbal`, or `n`.
/// - `ar(nm,n)`: The real parts of the matrix, which is replaced by the Hessenberg form. Below the
///   subdiagonal, each multiplier is stored in the entry that it cleared.
/// - `ai(nm,n)`: The imaginary parts.
/// - `int(igh)`: For k from `low`+1 to `igh`-1, the row and column that were exchanged with k.
pub fn comhes(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    ar: InOut<Float>,
    ai: InOut<Float>,
    int: Out<Int>,
) -> Outcome {
    let active = active_range(low, igh, n)?;
    let (a, pivots) = (ar.complex_matrix(ai, n, n)?, int.indices(active.end)?);
    Ok(checked::reduce_by_elimination(a, active, pivots, ws)?)
}

/// Turns eigenvectors of the Hessenberg matrix from `comhes` into those of the matrix before it.
///
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`.
/// - `low`: As for `comhes`.
/// - `igh`: As for `comhes`.
/// - `ar(nm,igh)`: The real parts of the multipliers, below the subdiagonal as `comhes` left them.
/// - `ai(nm,igh)`: The imaginary parts.
/// - `int(igh)`: From `comhes`.
/// - `m`: The number of vectors.
/// - `zr(nm,m)`: The real parts of the vectors, of which rows `low` to `igh` change.
/// - `zi(nm,m)`: The imaginary parts.
pub fn combak(
    ws: &Workspace,
    low: Int,
    igh: Int,
    ar: In<Float>,
    ai: In<Float>,
    int: In<Int>,
    m: usize,
    zr: InOut<Float>,
    zi: InOut<Float>,
) -> Outcome {
    let active = active_range(low, igh, usize::MAX)?;
    let rows = active.end;
    let (a, pivots) = (ar.complex_matrix(ai, rows, rows)?, int.indices(rows)?);
    let z = zr.complex_matrix(zi, rows, m)?;
    Ok(Eliminations { a, active, pivots }.checked_apply(z, ws)?)
}

/// Reduces a complex matrix to upper Hessenberg form by reflections.
///
/// For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along u, which
/// is x with φ·‖x‖ added to its first entry, φ being that entry's phase, or 1 if it is zero.
///
/// - `nm`: Leading dimension of `ar` and `ai`.
/// - `n`: The order.
/// - `low`: From `cbal`, or 1.
/// - `igh`: From `cbal`, or `n`.
/// - `ar(nm,n)`: The real parts of the matrix, which is replaced by the Hessenberg form. All of each u
///   but its first entry stays below the subdiagonal.
/// - `ai(nm,n)`: The imaginary parts.
/// - `ortr(igh)`: In `ortr(k)`, the real part of the first entry of that u, or 0 if x was zero.
/// - `orti(igh)`: The imaginary parts.
pub fn corth(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    ar: InOut<Float>,
    ai: InOut<Float>,
    ortr: Out<Float>,
    orti: Out<Float>,
) -> Outcome {
    let (active, a) = (active_range(low, igh, n)?, ar.complex_matrix(ai, n, n)?);
    let heads = ortr.complex_vector(orti, active.end)?;
    Ok(checked::reduce_by_reflections(a, active, heads, ws)?)
}

/// Turns eigenvectors of the Hessenberg matrix from `corth` into those of the matrix before it.
///
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`.
/// - `low`: As for `corth`.
/// - `igh`: As for `corth`.
/// - `ar(nm,igh)`: The real parts of the subdiagonal and what lies below it, as `corth` left them.
/// - `ai(nm,igh)`: The imaginary parts.
/// - `ortr(igh)`: From `corth`. Unlike EISPACK, this library leaves it as it is.
/// - `orti(igh)`: Likewise.
/// - `m`: The number of vectors.
/// - `zr(nm,m)`: The real parts of the vectors, of which rows `low` to `igh` change.
/// - `zi(nm,m)`: The imaginary parts.
pub fn cortb(
    ws: &Workspace,
    low: Int,
    igh: Int,
    ar: In<Float>,
    ai: In<Float>,
    ortr: In<Float>,
    orti: In<Float>,
    m: usize,
    zr: InOut<Float>,
    zi: InOut<Float>,
) -> Outcome {
    let active = active_range(low, igh, usize::MAX)?;
    let rows = active.end;
    let a = ar.complex_matrix(ai, rows, rows)?;
    let (heads, z) = (ortr.complex_vector(orti, rows)?, zr.complex_matrix(zi, rows, m)?);
    Ok(Reflections { a, active, heads }.checked_apply(z, ws)?)
}

/// Finds the eigenvalues of a complex upper Hessenberg matrix by the LR method.
///
/// LR is not backward stable, and fails if it sees its entries grow enough to cost half the digits.
/// `comqr` is stable, and faster at large orders.
///
/// - `nm`: Leading dimension of `hr` and `hi`.
/// - `n`: The order.
/// - `low`: From `cbal`, or 1.
/// - `igh`: From `cbal`, or `n`.
/// - `hr(nm,n)`: The real parts of the Hessenberg matrix, which is destroyed. What lies below its
///   subdiagonal is neither read nor changed.
/// - `hi(nm,n)`: The imaginary parts.
/// - `wr(n)`: The real parts of the eigenvalues.
/// - `wi(n)`: The imaginary parts.
/// - `ierr`: 0; j if the iteration failed and only eigenvalues j+1 to n are right; n for a NaN or an
///   infinity; 10n for an impossible size or index.
pub fn comlr(
    _ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    hr: InOut<Float>,
    hi: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
) -> Outcome {
    let (active, h) = (active_range(low, igh, n)?, hr.complex_matrix(hi, n, n)?);
    iteration_outcome(lr_eigenvalues(h, active, wr.complex_vector(wi, n)?), n)
}

/// Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` has reduced, by the LR method.
///
/// The vectors lose accuracy quickly with the order, and are poor beyond 30 or so. `corth` and `comqr2`
/// have no such fault.
///
/// - `nm`: Leading dimension of `hr`, `hi`, `zr` and `zi`.
/// - `n`: The order.
/// - `low`: From `cbal`, or 1.
/// - `igh`: From `cbal`, or `n`.
/// - `int(igh)`: From `comhes`. For a matrix that needed no reduction, `int(j)` = j.
/// - `hr(nm,n)`: The real parts of the Hessenberg matrix, which is destroyed, and below it those of the
///   multipliers from `comhes`, or zeros, which stay. On return `hr(1,1)` is the largest |re| + |im| in
///   the triangular form.
/// - `hi(nm,n)`: The imaginary parts.
/// - `wr(n)`: The real parts of the eigenvalues.
/// - `wi(n)`: The imaginary parts.
/// - `zr(nm,n)`: The real parts of the eigenvectors of the matrix before `comhes`. They are not normalised.
/// - `zi(nm,n)`: The imaginary parts.
/// - `ierr`: 0; j if the iteration failed, when only eigenvalues j+1 to n and no vectors are right; n for
///   a NaN or an infinity; 10n for an impossible size or index.
pub fn comlr2(
    ws: &Workspace,
    n: usize,
    low: Int,
    igh: Int,
    int: In<Int>,
    hr: InOut<Float>,
    hi: InOut<Float>,
    wr: Out<Float>,
    wi: Out<Float>,
    zr: Out<Float>,
    zi: Out<Float>,
) -> Outcome {
    let (active, h) = (active_range(low, igh, n)?, hr.complex_matrix(hi, n, n)?);
    let (w, z) = (wr.complex_vector(wi, n)?, zr.complex_matrix(zi, n, n)?);
    let pivots = int.indices(active.end)?;
    iteration_outcome(checked::lr_eigenpairs(h, active, pivots, w, z, ws), n)
}

/// Finds the eigenvectors of a complex upper Hessenberg matrix for some of its eigenvalues.
///
/// The method is inverse iteration, and each vector costs O(n²).
///
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`.
/// - `n`: The order.
/// - `ar(nm,n)`: The real parts of the Hessenberg matrix. What lies below its subdiagonal is ignored.
/// - `ai(nm,n)`: The imaginary parts.
/// - `wr(n)`: The real parts of the eigenvalues, in the order in which `comqr` or `comlr` gave them.
///   Selected ones that nearly coincide are moved apart by a few rounding errors, to get independent
///   vectors.
/// - `wi(n)`: The imaginary parts.
/// - `select(n)`: True for each eigenvalue whose vector is wanted.
/// - `mm`: The number of columns of `zr` and `zi`.
/// - `m`: The number of columns that were filled.
/// - `zr(nm,mm)`: The real parts of the vectors, each with 1 as its largest component.
/// - `zi(nm,mm)`: The imaginary parts.
/// - `ierr`: 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if `mm`
///   columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an impossible size.
/// - `rm1(n,n)`: Scratch.
/// - `rm2(n,n)`: Not used.
/// - `rv1(n)`: Scratch.
/// - `rv2(n)`: Scratch.
pub fn cinvit(
    ws: &Workspace,
    n: usize,
    ar: In<Float>,
    ai: In<Float>,
    wr: InOut<Float>,
    wi: In<Float>,
    select: In<Logical>,
    mm: usize,
    m: Out<Int>,
    zr: Out<Float>,
    zi: Out<Float>,
    rm1: Work<Float>,
    _rm2: Work<Float>,
    rv1: Work<Float>,
    rv2: Work<Float>,
) -> Outcome {
    let iteration = InverseIteration {
        h: ar.complex_matrix(ai, n, n)?,
        scratch: VectorMut::from_planes(rv1.vector_or_new(n, ws)?, rv2.vector_or_new(n, ws)?),
        flags: rm1.vector_or_new(n, ws)?,
    };
    let (re, im, select) = (wr.vector(n)?, wi.vector(n)?, select.indices(n)?);
    let (m, z) = (m.variable()?, zr.complex_matrix(zi, n, mm)?);
    let found = iteration.checked_run(Eigenvalues { re, im }, select, z, |_| ());
    m.set(found.map_or(0, |found| found.columns as Int));
    selection_outcome(found, n)
}
