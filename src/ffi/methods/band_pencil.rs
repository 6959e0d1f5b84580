//! Selected eigenpairs of a band pencil.

use super::support::{is_refusal, option, void_unless_finite};
use super::types::*;
use crate::blas::vector::{copy, copy_matrix};
use crate::ffi::prelude::*;
use crate::matrix::{Real, Result};
use crate::methods::select::{self, Request, Selection};

function!(
    /// Finds selected eigenvalues of Ax = lambda Bx for symmetric band matrices, and their vectors if
    /// they are wanted: the modes of a structure.
    ///
    /// Some combination of A and B must be definite; either may be singular or indefinite. Infinite
    /// eigenvalues are neither returned nor ranked. The inertia of A - sigma B proves that none is
    /// missed. A few pairs cost O(n mb^2), in O(n mb + n m) memory. For buckling, pass the stiffness
    /// as A and the negated geometric stiffness as B, and select EISPACK_SMALLEST_MODULUS.
    pub fn select_band_pencil(
        ws: &Workspace,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The number of diagonals in the lower triangle, the main one included.
        mb: usize,
        /// The lower triangle of A as for `rsb`: entry (i,j) is in a(i,mb-(i-j)).
        a: In<[[Float; nm]; mb]>,
        /// That of B, likewise.
        b: In<[[Float; nm]; mb]>,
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
        /// B-orthonormal eigenvectors, or NULL for none. If B is not positive semidefinite, a vector
        /// may have x'Bx = -1.
        #[optional]
        z: Out<[[Float; nm]; mm]>,
        /// 0; EISPACK_NO_ROOM if `m` exceeds `mm`, with only `m` set; EISPACK_TOO_FEW_FINITE if the
        /// selection reaches past the finite eigenvalues, with `m` set to their number;
        /// EISPACK_NOT_DEFINITE; EISPACK_SINGULAR_PENCIL; EISPACK_ITERATION_LIMIT; EISPACK_INACCURATE;
        /// EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let selection = selection(which, first, k, lower, upper)?;
        let (a, b) = (a.matrix(n, mb)?, b.matrix(n, mb)?);
        let (m, w, z) = (m.variable()?, w.vector(mm)?, z.optional(|z| z.matrix(n, mm))?);
        let request = Request { selection, wants_vectors: z.is_some(), room: mm };
        let outcome = void_unless_finite(select::of_band_pencil(a, b, request, ws), w);
        let pairs = outcome.inspect_err(|&error| match error {
            Error::NoRoom { needed: count } | Error::TooFewFinite { count } => m.set(count as Int),
            _ if is_refusal(Err(error)) => {}
            _ => m.set(0),
        })?;
        m.set(pairs.values.len() as Int);
        copy(w.part(..pairs.values.len()), pairs.values.read());
        if let Some((z, vectors)) = z.zip(pairs.vectors) {
            copy_matrix(z.block(.., ..vectors.cols()), vectors.read());
        }
        Ok(())
    }
);

/// Looks only at the arguments that the option uses.
fn selection(which: Int, first: Int, k: Int, lower: Float, upper: Float) -> Result<Selection> {
    let counted = |select: fn(usize) -> Selection| size(k, "k").map(select);
    match which {
        EISPACK_ALL => Ok(Selection::All),
        EISPACK_INDICES => {
            Error::require(first >= 1, "first", "is less than 1")?;
            Ok(Selection::Indices { skip: first as usize - 1, count: size(k, "k")? })
        }
        EISPACK_INTERVAL => {
            Ok(Selection::Interval { lower: lower.to_f64(), upper: upper.to_f64() })
        }
        EISPACK_SMALLEST => counted(Selection::Smallest),
        EISPACK_LARGEST => counted(Selection::Largest),
        EISPACK_SMALLEST_MODULUS => counted(Selection::SmallestModulus),
        EISPACK_LARGEST_MODULUS => counted(Selection::LargestModulus),
        _ => option(which, "which", &[]),
    }
}
