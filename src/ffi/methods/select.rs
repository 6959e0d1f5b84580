//! Selected eigenpairs.

use super::support::{Field, Planes, is_refusal, option, real_unless, void_unless_finite};
use super::types::*;
use crate::blas::vector::{copy, copy_matrix};
use crate::ffi::prelude::*;
use crate::matrix::{Real, Result, VectorMut};
use crate::methods::select::{self, Pairs, Request, Selection};

function!(
    /// Finds selected eigenvalues of a symmetric tridiagonal matrix, and their vectors if they are
    /// wanted.
    ///
    /// A few pairs cost O(n) each, by bisection and inverse iteration.
    pub fn select_tridiagonal(
        ws: &Workspace,
        /// Leading dimension of `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
        /// EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
        which: Int,
        /// For EISPACK_INDICES, the number of the first one wanted, from 1.
        first: Int,
        /// How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
        k: Int,
        /// For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
        lower: Float,
        /// The upper end, which is not included. It may be infinite.
        upper: Float,
        /// How many the outputs can hold.
        mm: usize,
        /// How many are selected.
        m: Out<Int>,
        /// The eigenvalues, ascending.
        w: Out<[Float; mm]>,
        /// Orthonormal eigenvectors, or NULL for none.
        #[optional]
        z: Out<[[Float; nm]; mm]>,
        /// 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let selection = selection(which, first, k, lower, upper)?;
        let (d, e) = (d.vector(n)?, e.vector(n)?.part(n.min(1)..));
        Ok(deliver(selection, n, m, w.vector(mm)?, [z, z], |request| {
            select::of_tridiagonal(d, e, request, ws)
        })?)
    }
);

function!(
    /// Finds selected eigenvalues of a symmetric band matrix, and their vectors if they are wanted.
    ///
    /// The reduction costs O(n^2 mb), and a few vectors O(n mb^2) each, in O(n mb) memory. A few
    /// pairs of a large matrix need no reduction, and are found as by eispack_select_band_pencil.
    pub fn select_band(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The number of diagonals in the lower triangle, the main one included.
        mb: usize,
        /// The lower triangle as for `rsb`: entry (i,j) is in a(i,mb-(i-j)).
        a: In<[[Float; nm]; mb]>,
        /// EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
        /// EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
        which: Int,
        /// For EISPACK_INDICES, the number of the first one wanted, from 1.
        first: Int,
        /// How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
        k: Int,
        /// For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
        lower: Float,
        /// The upper end, which is not included. It may be infinite.
        upper: Float,
        /// How many the outputs can hold.
        mm: usize,
        /// How many are selected.
        m: Out<Int>,
        /// The eigenvalues, ascending.
        w: Out<[Float; mm]>,
        /// Orthonormal eigenvectors, or NULL for none.
        #[optional]
        z: Out<[[Float; nm]; mm]>,
        /// 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let selection = selection(which, first, k, lower, upper)?;
        let a = a.matrix(n, mb)?;
        Ok(deliver(selection, n, m, w.vector(mm)?, [z, z], |request| {
            select::of_band(a, request, ws)
        })?)
    }
);

function!(
    /// Finds selected eigenvalues of a symmetric or Hermitian matrix, and their vectors if they are
    /// wanted.
    ///
    /// The reduction costs O(n^3), and a few vectors O(n^2) each.
    pub fn select_symmetric(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix, in the lower triangle.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
        /// EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
        which: Int,
        /// For EISPACK_INDICES, the number of the first one wanted, from 1.
        first: Int,
        /// How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
        k: Int,
        /// For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
        lower: Float,
        /// The upper end, which is not included. It may be infinite.
        upper: Float,
        /// How many the outputs can hold.
        mm: usize,
        /// How many are selected.
        m: Out<Int>,
        /// The eigenvalues, ascending.
        w: Out<[Float; mm]>,
        /// The real parts of orthonormal eigenvectors, or NULL for none.
        #[optional]
        zr: Out<[[Float; nm]; mm]>,
        /// Their imaginary parts, or NULL for a real matrix.
        #[optional]
        zi: Out<[[Float; nm]; mm]>,
        /// 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let selection = selection(which, first, k, lower, upper)?;
        Ok(real_unless!(ai, T => deliver(selection, n, m, w.vector(mm)?, [zr, zi], |request| {
            select::of_hermitian(T::matrix([ar, ai], n, n)?, request, ws)
        }))?)
    }
);

function!(
    /// Finds selected eigenvalues of a real or complex matrix, and their vectors if they are
    /// wanted.
    ///
    /// Eigenvalues are ranked by their real parts, and then by falling imaginary parts; an interval
    /// is one of real parts. A selection may take one of a conjugate pair without the other. All
    /// eigenvalues are computed, in O(n^3), and a few vectors cost O(n^2) each unless their
    /// eigenvalues are close.
    pub fn select_general(
        ws: &Workspace,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// EISPACK_ALL, EISPACK_INDICES, EISPACK_INTERVAL, EISPACK_SMALLEST, EISPACK_LARGEST,
        /// EISPACK_SMALLEST_MODULUS or EISPACK_LARGEST_MODULUS.
        which: Int,
        /// For EISPACK_INDICES, the number of the first one wanted, from 1.
        first: Int,
        /// How many are wanted, except for EISPACK_ALL and EISPACK_INTERVAL.
        k: Int,
        /// For EISPACK_INTERVAL, the lower end, which is included. It may be infinite.
        lower: Float,
        /// The upper end, which is not included. It may be infinite.
        upper: Float,
        /// How many the outputs can hold.
        mm: usize,
        /// How many are selected.
        m: Out<Int>,
        /// The real parts of the eigenvalues, ascending.
        wr: Out<[Float; mm]>,
        /// Their imaginary parts.
        wi: Out<[Float; mm]>,
        /// The real parts of eigenvectors of length 1, one to a column, or NULL for none.
        #[optional]
        zr: Out<[[Float; nm]; mm]>,
        /// Their imaginary parts, even for a real matrix, or NULL with `zr`.
        #[optional]
        zi: Out<[[Float; nm]; mm]>,
        /// 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_ITERATION_LIMIT;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let selection = selection(which, first, k, lower, upper)?;
        Ok(deliver(
            selection,
            n,
            m,
            wr.complex_vector(wi, mm)?,
            [zr, zi],
            |request| real_unless!(ai, T => select::of_general(T::matrix([ar, ai], n, n)?, request, ws)),
        )?)
    }
);

/// Looks only at the arguments that the option uses.
pub(super) fn selection(
    which: Int,
    first: Int,
    k: Int,
    lower: Float,
    upper: Float,
) -> Result<Selection> {
    let count = size(k, "k");
    Ok(match which {
        EISPACK_ALL => Selection::All,
        EISPACK_INDICES => {
            Error::require(first >= 1, "first", "is less than 1")?;
            let (skip, count) = (first as usize - 1, count?);
            Selection::Indices { skip, count }
        }
        EISPACK_INTERVAL => {
            let (lower, upper) = (lower.to_f64(), upper.to_f64());
            Selection::Interval { lower, upper }
        }
        EISPACK_SMALLEST => Selection::Smallest(count?),
        EISPACK_LARGEST => Selection::Largest(count?),
        EISPACK_SMALLEST_MODULUS => Selection::SmallestModulus(count?),
        EISPACK_LARGEST_MODULUS => Selection::LargestModulus(count?),
        _ => return option(which, "which", &[]),
    })
}

/// Makes the selection, and stores it in the caller's arrays.
pub(super) fn deliver<'a, V: Field, T: Field>(
    selection: Selection,
    n: usize,
    m: Out<Int>,
    w: VectorMut<V>,
    z: Planes<true>,
    select: impl FnOnce(Request) -> Result<Pairs<'a, V, T>>,
) -> Result {
    let (m, z) = (m.variable()?, T::optional(z, n, w.len())?);
    let request = Request { selection, wants_vectors: z.is_some(), capacity: w.len() };
    let pairs = void_unless_finite(select(request), w).inspect_err(|error| match *error {
        Error::NoRoom { needed: count } | Error::TooFewFinite { count } => m.set(count as Int),
        error if !is_refusal(Err(error)) => m.set(0),
        _ => {}
    })?;
    let count = pairs.values.len();
    m.set(count as Int);
    copy(w.part(..count), pairs.values.read());
    if let Some((z, vectors)) = z.zip(pairs.vectors) {
        copy_matrix(z.block(.., ..count), vectors.read());
    }
    Ok(())
}
