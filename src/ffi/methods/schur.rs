//! Schur forms, their reordering, and general matrices in interleaved storage.

use super::support::void_unless_finite;
use crate::ffi::prelude::*;
use crate::methods::general;

function!(
    /// Finds all eigenvalues of a complex general matrix, and any of their left and right vectors, in
    /// O(n^3).
    ///
    /// The matrix is balanced and the results are verified as by `cg`. The eigenvalues have the same
    /// bits whichever vectors are wanted, and so have the vectors of each side.
    pub fn general_complex(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix.
        a: In<[[ComplexFloat; nm]; n]>,
        /// The eigenvalues, not sorted.
        w: Out<[ComplexFloat; n]>,
        /// The left vectors, with u^H A = w u^H, in columns of length 1; or NULL.
        #[optional]
        vl: Out<[[ComplexFloat; nm]; n]>,
        /// The right vectors, in columns of length 1; or NULL.
        #[optional]
        vr: Out<[[ComplexFloat; nm]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (a, w) = (a.matrix(n, n)?, w.vector(n)?);
        let (left, right) = (vl.optional(|z| z.matrix(n, n))?, vr.optional(|z| z.matrix(n, n))?);
        Ok(void_unless_finite(general::two_sided(a, w, left, right, ws), w)?)
    }
);

function!(
    /// Finds the Schur form A = Q T Q^H of a complex matrix, in O(n^3).
    ///
    /// Q is unitary and T is upper triangular. T has the same bits with and without Q.
    pub fn schur_complex(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix.
        a: In<[[ComplexFloat; nm]; n]>,
        /// The eigenvalues, in their order on the diagonal of T.
        w: Out<[ComplexFloat; n]>,
        /// T, zeros included. It may be `a`.
        t: Out<[[ComplexFloat; nm]; n]>,
        /// Q, or NULL if it is not wanted.
        #[optional]
        q: Out<[[ComplexFloat; nm]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (a, w, t) = (a.matrix(n, n)?, w.vector(n)?, t.matrix(n, n)?);
        let q = q.optional(|q| q.matrix(n, n))?;
        Ok(void_unless_finite(general::schur(a, w, t, q, ws), w)?)
    }
);

function!(
    /// Moves selected eigenvalues to the top of a real Schur form, in O(n) for each pair that changes
    /// places.
    ///
    /// The first m Schur vectors then span their invariant subspace. The selected eigenvalues keep
    /// their order, and so do the others. Rounding may turn a close conjugate pair into two real
    /// eigenvalues.
    pub fn reorder_schur(
        ws: &Workspace,
        /// Leading dimension of `t` and `q`.
        nm: Int,
        /// The order.
        n: usize,
        /// Not 0 for each row whose eigenvalue is selected. Either row selects a conjugate pair.
        select: In<[Int; n]>,
        /// The Schur form, as from `eispack_schur`. Nothing below the subdiagonal is touched.
        t: InOut<[[Float; nm]; n]>,
        /// The Schur vectors, which are updated, or NULL.
        #[optional]
        q: InOut<[[Float; nm]; n]>,
        /// The real parts of the eigenvalues, in their new order.
        wr: Out<[Float; n]>,
        /// Their imaginary parts. The positive one of a pair comes first.
        wi: Out<[Float; n]>,
        /// How many eigenvalues are selected.
        m: Out<Int>,
        /// 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if two blocks were too close to be swapped. The
        /// results are then a Schur decomposition that is reordered in part.
        ierr: Status,
    ) -> Outcome {
        let (t, q) = (t.matrix(n, n)?, q.optional(|q| q.matrix(n, n))?);
        let (select, w, m) = (select.indices(n)?, wr.complex_vector(wi, n)?, m.variable()?);
        let (is_selected, report) = (|k| select.stored(k) != 0, |count| m.set(count as Int));
        Ok(void_unless_finite(general::reorder_schur(t, q, w, is_selected, report, ws), w)?)
    }
);

function!(
    /// Moves selected eigenvalues to the top of a complex Schur form, in O(n) for each pair that
    /// changes places.
    ///
    /// The first m Schur vectors then span their invariant subspace. The selected eigenvalues keep
    /// their order, and so do the others.
    pub fn reorder_schur_complex(
        ws: &Workspace,
        /// Leading dimension of `t` and `q`.
        nm: Int,
        /// The order.
        n: usize,
        /// Not 0 for each row whose eigenvalue is selected.
        select: In<[Int; n]>,
        /// The Schur form, as from `eispack_schur_complex`. Nothing below the diagonal is touched.
        t: InOut<[[ComplexFloat; nm]; n]>,
        /// The Schur vectors, which are updated, or NULL.
        #[optional]
        q: InOut<[[ComplexFloat; nm]; n]>,
        /// The eigenvalues, in their new order.
        w: Out<[ComplexFloat; n]>,
        /// How many eigenvalues are selected.
        m: Out<Int>,
        /// 0 or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let (t, q) = (t.matrix(n, n)?, q.optional(|q| q.matrix(n, n))?);
        let (select, w, m) = (select.indices(n)?, w.vector(n)?, m.variable()?);
        let (is_selected, report) = (|k| select.stored(k) != 0, |count| m.set(count as Int));
        Ok(void_unless_finite(general::reorder_schur(t, q, w, is_selected, report, ws), w)?)
    }
);
