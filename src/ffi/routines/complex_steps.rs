//! Complex general matrices: the steps before and after the QR iteration, and the LR iteration.

use super::general_steps::selection_outcome;
use crate::ffi::prelude::*;
use crate::general::hessenberg::{
    Eigenvalues, Eliminations, InverseIteration, Reflections, active_range, checked, lr_eigenvalues,
};
use crate::matrix::VectorMut;

routine!(
    /// Balances a complex matrix, which often makes its eigenvalues more accurate.
    ///
    /// It works as `balanc` does, and takes |re| + |im| for the size of an entry.
    pub fn cbal(
        ws: &Workspace,
        /// Leading dimension of `ar` and `ai`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix, which is replaced by the balanced one.
        ar: InOut<[[Float; nm]; n]>,
        /// The imaginary parts.
        ai: InOut<[[Float; nm]; n]>,
        /// The first row that is not triangular. It is 1 if all are.
        low: Out<Int>,
        /// The last such row. It is 1 if there is none.
        igh: Out<Int>,
        /// For j from `low` to `igh`, the factor of column j. For any other j, the row and column
        /// that were interchanged with j, in the order n down to `igh`+1 and then 1 up to `low`-1.
        scale: Out<[Float; n]>,
    ) -> Outcome {
        let (a, scale) = (ar.complex_matrix(ai, n, n)?, scale.vector(n)?);
        let (low, igh) = (low.variable()?, igh.variable()?);
        Ok(checked::balance(a, scale, |first, last| {
            low.set(first);
            igh.set(last);
        })?)
    }
);

routine!(
    /// Turns eigenvectors of the matrix from `cbal` into those of the original matrix.
    pub fn cbabk2(
        ws: &Workspace,
        /// Leading dimension of `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `cbal`.
        low: Int,
        /// From `cbal`.
        igh: Int,
        /// From `cbal`.
        scale: In<[Float; n]>,
        /// The number of vectors.
        m: usize,
        /// The real parts of the vectors, whose rows are scaled and interchanged.
        zr: InOut<[[Float; nm]; m]>,
        /// The imaginary parts.
        zi: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let (active, z) = (active_range(low, igh, n)?, zr.complex_matrix(zi, n, m)?);
        Ok(checked::unbalance(z, active, scale.vector(n)?)?)
    }
);

routine!(
    /// Reduces a complex matrix to upper Hessenberg form by elimination with interchanges.
    ///
    /// It takes half the arithmetic of `corth`, but rounding errors can grow with the order.
    pub fn comhes(
        ws: &Workspace,
        /// Leading dimension of `ar` and `ai`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `cbal`, or 1.
        low: Int,
        /// From `cbal`, or `n`.
        igh: Int,
        /// The real parts of the matrix, which is replaced by the Hessenberg form. Below the
        /// subdiagonal, each multiplier is stored in the entry that it cleared.
        ar: InOut<[[Float; nm]; n]>,
        /// The imaginary parts.
        ai: InOut<[[Float; nm]; n]>,
        /// For k from `low`+1 to `igh`-1, the row and column that were interchanged with k.
        int: Out<[Int; igh]>,
    ) -> Outcome {
        let active = active_range(low, igh, n)?;
        let (a, pivots) = (ar.complex_matrix(ai, n, n)?, int.indices(active.end)?);
        Ok(checked::reduce_by_elimination(a, active, pivots, ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the Hessenberg matrix from `comhes` into those of the matrix before
    /// it.
    pub fn combak(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// As for `comhes`.
        low: Int,
        /// As for `comhes`.
        igh: Int,
        /// The real parts of the multipliers, below the subdiagonal as `comhes` left them.
        ar: In<[[Float; nm]; igh]>,
        /// The imaginary parts.
        ai: In<[[Float; nm]; igh]>,
        /// From `comhes`.
        int: In<[Int; igh]>,
        /// The number of vectors.
        m: usize,
        /// The real parts of the vectors, of which rows `low` to `igh` change.
        zr: InOut<[[Float; nm]; m]>,
        /// The imaginary parts.
        zi: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let active = active_range(low, igh, usize::MAX)?;
        let rows = active.end;
        let (a, pivots) = (ar.complex_matrix(ai, rows, rows)?, int.indices(rows)?);
        let z = zr.complex_matrix(zi, rows, m)?;
        Ok(Eliminations { a, active, pivots }.checked_apply(z, ws)?)
    }
);

routine!(
    /// Reduces a complex matrix to upper Hessenberg form by reflections.
    ///
    /// For k from `low`+1 to `igh`-1, let x be rows k to `igh` of column k-1. It is reflected along
    /// u, which is x with φ·‖x‖ added to its first entry, φ being that entry's phase, or 1 if it is
    /// zero.
    pub fn corth(
        ws: &Workspace,
        /// Leading dimension of `ar` and `ai`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `cbal`, or 1.
        low: Int,
        /// From `cbal`, or `n`.
        igh: Int,
        /// The real parts of the matrix, which is replaced by the Hessenberg form. All of each u
        /// but its first entry stays below the subdiagonal.
        ar: InOut<[[Float; nm]; n]>,
        /// The imaginary parts.
        ai: InOut<[[Float; nm]; n]>,
        /// In `ortr(k)`, the real part of the first entry of that u, or 0 if x was zero.
        ortr: Out<[Float; igh]>,
        /// The imaginary parts.
        orti: Out<[Float; igh]>,
    ) -> Outcome {
        let (active, a) = (active_range(low, igh, n)?, ar.complex_matrix(ai, n, n)?);
        let heads = ortr.complex_vector(orti, active.end)?;
        Ok(checked::reduce_by_reflections(a, active, heads, ws)?)
    }
);

routine!(
    /// Turns eigenvectors of the Hessenberg matrix from `corth` into those of the matrix before it.
    pub fn cortb(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// As for `corth`.
        low: Int,
        /// As for `corth`.
        igh: Int,
        /// The real parts of the subdiagonal and what lies below it, as `corth` left them.
        ar: In<[[Float; nm]; igh]>,
        /// The imaginary parts.
        ai: In<[[Float; nm]; igh]>,
        /// From `corth`. Unlike EISPACK, this library leaves it as it is.
        ortr: In<[Float; igh]>,
        /// Likewise.
        orti: In<[Float; igh]>,
        /// The number of vectors.
        m: usize,
        /// The real parts of the vectors, of which rows `low` to `igh` change.
        zr: InOut<[[Float; nm]; m]>,
        /// The imaginary parts.
        zi: InOut<[[Float; nm]; m]>,
    ) -> Outcome {
        let active = active_range(low, igh, usize::MAX)?;
        let rows = active.end;
        let a = ar.complex_matrix(ai, rows, rows)?;
        let (heads, z) = (ortr.complex_vector(orti, rows)?, zr.complex_matrix(zi, rows, m)?);
        Ok(Reflections { a, active, heads }.checked_apply(z, ws)?)
    }
);

routine!(
    /// Finds the eigenvalues of a complex upper Hessenberg matrix by the LR method.
    ///
    /// LR is not backward stable, and fails if it sees its entries grow enough to cost half the
    /// digits. `comqr` is stable, and faster at large orders.
    pub fn comlr(
        ws: &Workspace,
        /// Leading dimension of `hr` and `hi`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `cbal`, or 1.
        low: Int,
        /// From `cbal`, or `n`.
        igh: Int,
        /// The real parts of the Hessenberg matrix, which is destroyed. What lies below its
        /// subdiagonal is neither read nor changed.
        hr: InOut<[[Float; nm]; n]>,
        /// The imaginary parts.
        hi: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues.
        wr: Out<[Float; n]>,
        /// The imaginary parts.
        wi: Out<[Float; n]>,
        /// 0; j if the iteration failed and only eigenvalues j+1 to n are right; n for a NaN or an
        /// infinity; 10n for an impossible size or index.
        ierr: Status,
    ) -> Outcome {
        let (active, h) = (active_range(low, igh, n)?, hr.complex_matrix(hi, n, n)?);
        iteration_outcome(lr_eigenvalues(h, active, wr.complex_vector(wi, n)?), n)
    }
);

routine!(
    /// Finds the eigenvalues and eigenvectors of a complex matrix that `comhes` has reduced, by the
    /// LR method.
    ///
    /// The vectors lose accuracy quickly with the order, and are poor beyond 30 or so. `corth` and
    /// `comqr2` have no such fault.
    pub fn comlr2(
        ws: &Workspace,
        /// Leading dimension of `hr`, `hi`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// From `cbal`, or 1.
        low: Int,
        /// From `cbal`, or `n`.
        igh: Int,
        /// From `comhes`. For a matrix that needed no reduction, `int(j)` = j.
        int: In<[Int; igh]>,
        /// The real parts of the Hessenberg matrix, which is destroyed, and below it those of the
        /// multipliers from `comhes`, or zeros, which stay. On return `hr(1,1)` is the largest |re|
        /// + |im| in the triangular form.
        hr: InOut<[[Float; nm]; n]>,
        /// The imaginary parts.
        hi: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues.
        wr: Out<[Float; n]>,
        /// The imaginary parts.
        wi: Out<[Float; n]>,
        /// The real parts of the eigenvectors of the matrix before `comhes`. They are not
        /// normalised.
        zr: Out<[[Float; nm]; n]>,
        /// The imaginary parts.
        zi: Out<[[Float; nm]; n]>,
        /// 0; j if the iteration failed, when only eigenvalues j+1 to n and no vectors are right; n
        /// for a NaN or an infinity; 10n for an impossible size or index.
        ierr: Status,
    ) -> Outcome {
        let (active, h) = (active_range(low, igh, n)?, hr.complex_matrix(hi, n, n)?);
        let (w, z) = (wr.complex_vector(wi, n)?, zr.complex_matrix(zi, n, n)?);
        let pivots = int.indices(active.end)?;
        iteration_outcome(checked::lr_eigenpairs(h, active, pivots, w, z, ws), n)
    }
);

routine!(
    /// Finds the eigenvectors of a complex upper Hessenberg matrix for some of its eigenvalues.
    ///
    /// The method is inverse iteration, and each vector costs O(n²).
    pub fn cinvit(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the Hessenberg matrix. What lies below its subdiagonal is ignored.
        ar: In<[[Float; nm]; n]>,
        /// The imaginary parts.
        ai: In<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, in the order in which `comqr` or `comlr` gave them.
        /// Selected ones that nearly coincide are moved apart by a few rounding errors, to get
        /// independent vectors.
        wr: InOut<[Float; n]>,
        /// The imaginary parts.
        wi: In<[Float; n]>,
        /// True for each eigenvalue whose vector is wanted.
        select: In<[Logical; n]>,
        /// The number of columns of `zr` and `zi`.
        mm: usize,
        /// The number of columns that were filled.
        m: Out<Int>,
        /// The real parts of the vectors, each with 1 as its largest component.
        zr: Out<[[Float; nm]; mm]>,
        /// The imaginary parts.
        zi: Out<[[Float; nm]; mm]>,
        /// 0; -k if the vector of eigenvalue k failed, and is zero (the last such k); -(2n+1) if
        /// `mm` columns are too few; -(n+k) for both; 1 for a NaN or an infinity; 10n for an
        /// impossible size.
        ierr: Status,
        /// Scratch.
        rm1: Work<[[Float; n]; n]>,
        /// Not used.
        rm2: Work<[[Float; n]; n]>,
        /// Scratch.
        rv1: Work<[Float; n]>,
        /// Scratch.
        rv2: Work<[Float; n]>,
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
);
