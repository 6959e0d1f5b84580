//! Real general matrices: the steps before and after the QR iteration.

use crate::ffi::prelude::*;
use crate::general::hessenberg::{
    Eigenvalues, Eliminations, Found, InverseIteration, Reflections, active_range, checked,
};
use crate::matrix::{Result, VectorMut};

routine!(
    /// Balances a real matrix, which often makes its eigenvalues more accurate.
    ///
    /// Rows and columns are interchanged until the matrix is upper triangular outside rows `low` to
    /// `igh`. Those rows and columns are then scaled by powers of 16, without rounding, until each
    /// row's norm is near its column's. Scaling can harm eigenvectors if the matrix has tiny
    /// entries that mean nothing.
    pub fn balanc(
        ws: &Workspace,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, which is replaced by the balanced one.
        a: InOut<[[Float; nm]; n]>,
        /// The first row that is not triangular. It is 1 if all are.
        low: Out<Int>,
        /// The last such row. It is 1 if there is none.
        igh: Out<Int>,
        /// For j from `low` to `igh`, the factor of column j. For any other j, the row and column
        /// that were interchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
        scale: Out<[Float; n]>,
    ) -> Outcome {
        let (a, scale) = (a.matrix(n, n)?, scale.vector(n)?);
        let (low, igh) = (low.variable()?, igh.variable()?);
        Ok(checked::balance(a, scale, |first, last| {
            low.set(first);
            igh.set(last);
        })?)
    }
);

routine!(
    /// Turns eigenvectors of the matrix from `balanc` into those of the original matrix.
    pub fn balbak(
        ws: &Workspace,
        /// Leading dimension of `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `balanc`.
        low: Int,
        /// From `balanc`.
        igh: Int,
        /// From `balanc`.
        scale: In<[Float; n]>,
        /// The number of columns of `z` to transform.
        m: usize,
        /// The vectors, whose rows are scaled and interchanged.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let active = active_range(low, igh, n)?;
        Ok(checked::unbalance(z.matrix(n, m)?, active, scale.vector(n)?)?)
    }
);

routine!(
    /// Reduces a real matrix to upper Hessenberg form by elimination with interchanges.
    ///
    /// It takes half the arithmetic of `orthes`, but rounding errors can grow with the order.
    pub fn elmhes(
        ws: &Workspace,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `balanc`, or 1.
        low: Int,
        /// From `balanc`, or `n`.
        igh: Int,
        /// The matrix, which is replaced by the Hessenberg form. Below the subdiagonal, each
        /// multiplier is stored in the entry that it cleared.
        a: InOut<[[Float; nm]; n]>,
        /// For k from `low`+1 to `igh`-1, the row and column that were interchanged with k.
        int: Out<[Int; igh]>,
    ) -> Outcome {
        let active = active_range(low, igh, n)?;
        let (a, pivots) = (a.matrix(n, n)?, int.indices(active.end)?);
        Ok(checked::reduce_by_elimination(a, active, pivots, ws)?)
    }
);

routine!(
    /// Forms the transformation of `elmhes` as a matrix, for `hqr2`.
    pub fn eltran(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// As for `elmhes`.
        low: Int,
        /// As for `elmhes`.
        igh: Int,
        /// The multipliers, below the subdiagonal as `elmhes` left them.
        a: In<[[Float; nm]; igh]>,
        /// From `elmhes`.
        int: In<[Int; igh]>,
        /// The matrix Z with A·Z = Z·H.
        z: Out<[[Float; nm]; n]>,
    ) -> Outcome {
        let active = active_range(low, igh, n)?;
        let (a, pivots) = (a.matrix(active.end, active.end)?, int.indices(active.end)?);
        Ok(Eliminations { a, active, pivots }.checked_form(z.matrix(n, n)?)?)
    }
);

routine!(
    /// Turns eigenvectors of the Hessenberg matrix from `elmhes` into those of the matrix before
    /// it.
    pub fn elmbak(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// As for `elmhes`.
        low: Int,
        /// As for `elmhes`.
        igh: Int,
        /// The multipliers, below the subdiagonal as `elmhes` left them.
        a: In<[[Float; nm]; igh]>,
        /// From `elmhes`.
        int: In<[Int; igh]>,
        /// The number of columns of `z` to transform.
        m: usize,
        /// The vectors, of which rows `low` to `igh` change.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let active = active_range(low, igh, usize::MAX)?;
        let rows = active.end;
        let (a, pivots) = (a.matrix(rows, rows)?, int.indices(rows)?);
        Ok(Eliminations { a, active, pivots }.checked_apply(z.matrix(rows, m)?, ws)?)
    }
);

routine!(
    /// Reduces a real matrix to upper Hessenberg form by reflections.
    ///
    /// For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along
    /// u, which is x with sign(x(1))·‖x‖ added to its first entry.
    pub fn orthes(
        ws: &Workspace,
        /// Leading dimension of `a`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `balanc`, or 1.
        low: Int,
        /// From `balanc`, or `n`.
        igh: Int,
        /// The matrix, which is replaced by the Hessenberg form. All of each u but its first entry
        /// stays below the subdiagonal.
        a: InOut<[[Float; nm]; n]>,
        /// In `ort(k)`, the first entry of that u, or 0 if x was zero.
        ort: Out<[Float; igh]>,
    ) -> Outcome {
        let active = active_range(low, igh, n)?;
        let (a, heads) = (a.matrix(n, n)?, ort.vector(active.end)?);
        Ok(checked::reduce_by_reflections(a, active, heads, ws)?)
    }
);

routine!(
    /// Forms the transformation of `orthes` as a matrix, for `hqr2`.
    pub fn ortran(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// As for `orthes`.
        low: Int,
        /// As for `orthes`.
        igh: Int,
        /// The subdiagonal and what lies below it, as `orthes` left them.
        a: In<[[Float; nm]; igh]>,
        /// From `orthes`. Unlike EISPACK, this library leaves it as it is.
        ort: In<[Float; igh]>,
        /// The orthogonal matrix Q with A·Q = Q·H.
        z: Out<[[Float; nm]; n]>,
    ) -> Outcome {
        let active = active_range(low, igh, n)?;
        let (a, heads) = (a.matrix(active.end, active.end)?, ort.vector(active.end)?);
        Ok(Reflections { a, active, heads }.checked_form(z.matrix(n, n)?, ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the Hessenberg matrix from `orthes` into those of the matrix before
    /// it.
    pub fn ortbak(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// As for `orthes`.
        low: Int,
        /// As for `orthes`.
        igh: Int,
        /// The subdiagonal and what lies below it, as `orthes` left them.
        a: In<[[Float; nm]; igh]>,
        /// From `orthes`. Unlike EISPACK, this library leaves it as it is.
        ort: In<[Float; igh]>,
        /// The number of columns of `z` to transform.
        m: usize,
        /// The vectors, of which rows `low` to `igh` change.
        z: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let active = active_range(low, igh, usize::MAX)?;
        let rows = active.end;
        let (a, heads) = (a.matrix(rows, rows)?, ort.vector(rows)?);
        Ok(Reflections { a, active, heads }.checked_apply(z.matrix(rows, m)?, ws)?)
    }
);

routine!(
    /// Finds the eigenvectors of a real upper Hessenberg matrix for some of its eigenvalues.
    ///
    /// The method is inverse iteration, and each vector costs O(n²).
    pub fn invit(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The Hessenberg matrix. What lies below its subdiagonal is ignored.
        a: In<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, in the order in which `hqr` gave them. Selected ones
        /// that nearly coincide are moved apart by a few rounding errors, to get independent
        /// vectors.
        wr: InOut<[Float; n]>,
        /// The imaginary parts.
        wi: In<[Float; n]>,
        /// True for each eigenvalue whose vector is wanted. If both of a conjugate pair are
        /// selected, the second flag is cleared.
        select: InOut<[Logical; n]>,
        /// The number of columns of `z`.
        mm: usize,
        /// The number of columns that were filled.
        m: Out<Int>,
        /// The vectors, each with 1 as its largest component. That of a complex eigenvalue takes
        /// two columns, its real and its imaginary part.
        z: Out<[[Float; nm]; mm]>,
        /// 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if
        /// `mm` columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an
        /// impossible size.
        ierr: Status,
        /// Scratch.
        rm1: Work<[[Float; n]; n]>,
        /// Scratch.
        rv1: Work<[Float; n]>,
        /// Scratch.
        rv2: Work<[Float; n]>,
    ) -> Outcome {
        let iteration = InverseIteration {
            h: a.matrix(n, n)?,
            scratch: VectorMut::from_planes(rv1.vector_or_new(n, ws)?, rv2.vector_or_new(n, ws)?),
            flags: rm1.vector_or_new(n, ws)?,
        };
        let (re, im, select) = (wr.vector(n)?, wi.vector(n)?, select.indices(n)?);
        let (m, z) = (m.variable()?, z.matrix(n, mm)?);
        let found =
            iteration.checked_run(Eigenvalues { re, im }, select, z, |k| select.store(k, 0));
        m.set(found.map_or(0, |found| found.columns as Int));
        selection_outcome(found, n)
    }
);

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
