//! Selected eigenpairs of a band pencil.

use super::select::{deliver, selection};
use crate::ffi::prelude::*;
use crate::methods::select;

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
        Ok(deliver(selection, n, m, w.vector(mm)?, [z, z], |request| {
            select::of_band_pencil(a, b, request, ws)
        })?)
    }
);
