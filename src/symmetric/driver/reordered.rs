//! Eigenvectors of a graded matrix whose small end does not come first.
//!
//! Their digits need the rows in another order, and EISPACK's signs need the given one. But a sign
//! shows in one inner product. So the matrix as given is only reduced, and QL rotates a single row.

use super::{Tridiagonal, find_vectors};
use crate::blas::random::scattered;
use crate::blas::vector::{copy, dot, scale};
use crate::compat::EXPLICIT_QL_SIGNS_UP_TO;
use crate::matrix::{MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::symmetric::ordering::Survey;
use crate::symmetric::reduction::Reduction;
use crate::symmetric::storage::Triangle;
use crate::tridiagonal::driver::project_as_tql2;

/// With the signs of `rs` if `as_tred2`. If the reduction fails, which is the outer error, `a` and `z`
/// are as they were.
#[cold]
pub fn eigenpairs<T: Scalar>(
    a: impl Triangle<T>,
    survey: Survey<T::Real>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    as_tred2: bool,
    ws: &Workspace,
) -> Result<Result> {
    let (n, ws) = (a.order(), &ws.scope());
    let (probe, products) = (ws.vector(n)?, ws.vector(n)?);
    let has_signs =
        n <= EXPLICIT_QL_SIGNS_UP_TO && sample(a, survey, t, as_tred2, probe, products, ws).is_ok();
    let outcome = find_vectors(&Reduction::in_best_order(a, survey, t, n, ws)?, t, z, None, ws);
    for j in (0..n).filter(|_| has_signs) {
        if dot(probe.read(), z.column(j).read()).re() * products.get(j) < T::Real::ZERO {
            scale(z.column(j), -T::ONE);
        }
    }
    Ok(outcome)
}

/// Finds a `probe`, and its inner `products` with EISPACK's vectors.
fn sample<T: Scalar>(
    a: impl Triangle<T>,
    survey: Survey<T::Real>,
    t: Tridiagonal<T>,
    as_tred2: bool,
    probe: VectorMut<T>,
    products: VectorMut<T::Real>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let reduction = Reduction::with_signs(a, survey, t, as_tred2, ws)?;
    products.fill_with(scattered);
    copy(probe.re(), products.read());
    reduction.transform_back(probe.as_column(), ws);
    project_as_tql2(t.d, t.e.part(1..), products, ws)
}
