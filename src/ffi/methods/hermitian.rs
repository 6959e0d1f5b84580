//! Hermitian matrices and definite pencils in interleaved storage.

use super::support::{option, void_unless_finite};
use super::types::*;
use crate::definite::{self, Form, cholesky};
use crate::ffi::prelude::*;
use crate::symmetric::driver::{self as symmetric, Tridiagonal};

function!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of a Hermitian matrix.
    ///
    /// This is `ch` for an ordinary complex array.
    pub fn hermitian_complex(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, in the lower triangle. The imaginary parts of the diagonal are ignored.
        a: In<[[ComplexFloat; nm]; n]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// The orthonormal eigenvectors, or NULL for none. It may be `a`.
        #[optional]
        z: Out<[[ComplexFloat; nm]; n]>,
        /// 0, or EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let (a, w, z) = (a.matrix(n, n)?, w.vector(n)?, z.optional(|z| z.matrix(n, n))?);
        if n == 0 {
            return Ok(());
        }
        let (a, t) = (Planar::load(a, Part::Lower, ws)?.matrix(), Tridiagonal::around(w, ws)?);
        let z = z.map(|z| Planar::output(z, ws)).transpose()?;
        let status = match z {
            Some(z) => symmetric::eigenpairs(a, t, z.matrix(), ws),
            None => symmetric::eigenvalues(a, t, ws),
        };
        // The driver names the two planes of `ch`.
        let status = status.map_err(|error| match error {
            Error::NotFinite { .. } => Error::NotFinite { argument: "a" },
            other => other,
        });
        void_unless_finite(status, w)?;
        z.inspect(|z| z.store(Part::Full));
        Ok(())
    }
);

function!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of a problem with a Hermitian A and a
    /// positive definite B.
    ///
    /// This is `rsg`, `rsgab` or `rsgba` for ordinary complex arrays, but it reads the lower triangles.
    pub fn definite_complex(
        ws: &Workspace,
        /// EISPACK_PENCIL, EISPACK_PRODUCT_AB or EISPACK_PRODUCT_BA.
        problem: Int,
        /// Leading dimension of `a`, `b` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// A, in the lower triangle. The imaginary parts of the diagonal are ignored.
        a: In<[[ComplexFloat; nm]; n]>,
        /// B, in the same way.
        b: In<[[ComplexFloat; nm]; n]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// The eigenvectors, or NULL for none. Z* B Z = I, or Z* inv(B) Z = I for EISPACK_PRODUCT_BA.
        /// It may be `a` or `b`.
        #[optional]
        z: Out<[[ComplexFloat; nm]; n]>,
        /// 0; EISPACK_NOT_DEFINITE if B is not positive definite; EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let problems = [
            (EISPACK_PENCIL, Form::Pencil),
            (EISPACK_PRODUCT_AB, Form::ProductAB),
            (EISPACK_PRODUCT_BA, Form::ProductBA),
        ];
        let form = option(problem, "problem", &problems)?;
        let (a, b, w) = (a.matrix(n, n)?, b.matrix(n, n)?, w.vector(n)?);
        let z = z.optional(|z| z.matrix(n, n))?.map(|z| Planar::output(z, ws)).transpose()?;
        let a = Planar::load(a, Part::Lower, ws)?.matrix();
        let b = Planar::load(b, Part::Lower, ws)?.matrix();
        let status = definite::driver::solve_lower(form, a, b, w, z.map(Planar::matrix), ws);
        if status == Err(Error::NotDefinite) {
            return Err(Failure::not_definite(
                "b",
                cholesky::failed_pivot(b.re().diagonal().read()),
            ));
        }
        void_unless_finite(status, w)?;
        z.inspect(|z| z.store(Part::Full));
        Ok(())
    }
);
