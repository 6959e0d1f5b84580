//! Problems with real eigenvalues. A full matrix is given by its lower triangle.

use crate::band::BandMut;
use crate::band::tridiagonalize::tridiagonalize_from_large_end;
use crate::compiled::compiled;
use crate::definite::{self, Form, cholesky};
use crate::matrix::{MatrixMut, Part, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::symmetric::driver::{self, Tridiagonal};
use crate::tridiagonal::driver::{Convention, Vectors};

compiled!(
    /// The eigenvalues go to the diagonal of `t`. `z` may lie where `a` or its transpose does; if it
    /// is complex, the imaginary parts of each column follow its real parts.
    pub fn hermitian<T: Scalar>(
        a: MatrixMut<T>,
        t: Tridiagonal<T>,
        z: Option<MatrixMut<T>>,
        ws: &Workspace,
    ) -> Result {
        match z {
            None => driver::eigenvalues(a, t, ws),
            Some(z) => driver::overwrite::eigenpairs(a, t, z, ws),
        }
    }
);

compiled!(
    /// Replaces B by its Cholesky factor and A by the standard problem. `solve` then finds so many
    /// vectors of that in `z`, which become those of the pencil. If B is not definite, `pivot` is the
    /// order of the first minor that is not.
    pub fn definite<T: Scalar>(
        form: Form,
        a: MatrixMut<T>,
        b: MatrixMut<T>,
        z: Option<MatrixMut<T>>,
        solve: &mut dyn FnMut() -> Result<usize>,
        pivot: &mut usize,
        ws: &Workspace,
    ) -> Result<usize> {
        let l = definite::in_place::reduce(form, a, b, Part::Lower, ws)
            .inspect_err(|_| *pivot = cholesky::failed_pivot(b.re().diagonal().read()))?;
        let count = solve()?;
        z.inspect(|z| form.back_transform(z.block(.., ..count), l, ws));
        Ok(count)
    }
);

compiled!(
    /// The eigenvalues replace `d`. The vectors replace `z`, or multiply it if `updates`.
    pub fn tridiagonal<R: Real>(
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: Option<MatrixMut<R>>,
        updates: bool,
        ws: &Workspace,
    ) -> Result {
        let vectors = z.map_or(Vectors::None, if updates { Vectors::Update } else { Vectors::New });
        crate::tridiagonal::driver::solve(d, e, vectors, Convention::Implicit, ws)
    }
);

compiled!(
    /// Qᵀ·A·Q = T and Qᵀ·B·Q = I for bands in EISPACK's storage, with T in `d` and `e[1..]`. B is
    /// replaced by its split Cholesky factor. If it is not definite, `pivot` is the row that shows it.
    pub fn reduce_band<R: Real>(
        a: MatrixMut<R>,
        b: Option<MatrixMut<R>>,
        d: VectorMut<R>,
        e: VectorMut<R>,
        q: Option<MatrixMut<R>>,
        pivot: &mut usize,
        ws: &Workspace,
    ) -> Result {
        let a = BandMut::symmetric(a);
        match b.map(BandMut::symmetric) {
            None => tridiagonalize_from_large_end(a, d, e, q, ws),
            Some(b) => definite::band::tridiagonalize(a, b, d, e, q, pivot, ws),
        }
    }
);
