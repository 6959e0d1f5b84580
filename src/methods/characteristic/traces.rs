//! The methods of Leverrier and of Faddeev.
//!
//! The trace of Aᵏ is the sum sₖ of the k-th powers of the eigenvalues, and Newton's identities
//! sₖ + c₁sₖ₋₁ + … + k·cₖ = 0 turn these into coefficients. Faddeev folds the identities into the
//! products. Both take 2n⁴ operations (Faddeev and Faddeeva, "Computational Methods of Linear
//! Algebra", chapter 4).

use crate::blas::gemm::{Update, gemm};
use crate::blas::scan::scan;
use crate::blas::vector::dot;
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Vector, VectorMut};
use crate::methods::input::check_range;
use crate::runtime::Workspace;

pub fn leverrier<R: Real>(a: Matrix<R>, c: VectorMut<R>, ws: &Workspace) -> Result {
    let ws = &ws.scope();
    let sums = ws.vector(a.rows())?;
    c.set(0, R::ONE);
    for_each_product(a, ws, |k, trace, _| {
        sums.set(k - 1, trace);
        let terms = dot(c.part(..k).read(), sums.part(..k).reversed().read());
        c.set(k, -terms / R::of_count(k));
    })
}

pub fn faddeev<R: Real>(a: Matrix<R>, c: VectorMut<R>, ws: &Workspace) -> Result {
    c.set(0, R::ONE);
    for_each_product(a, ws, |k, trace, product| {
        c.set(k, -trace / R::of_count(k));
        (0..a.rows()).for_each(|i| product.update(i, i, |x| x + c.get(k)));
    })
}

/// The sums s₁, …, sₙ of the powers of the roots, from the coefficients.
pub fn power_sums<R: Real>(c: Vector<R>, sums: VectorMut<R>) -> Result {
    scan(c.as_column(), Part::Full, "c")?;
    for k in 1..c.len() {
        let terms = dot(c.part(1..k), sums.part(..k - 1).reversed().read());
        sums.set(k - 1, -terms - R::of_count(k) * c.get(k));
    }
    check_range(sums.as_column().read())
}

/// Multiplies the identity by A n times. `visit` gets the count, the trace and the product.
fn for_each_product<R: Real>(
    a: Matrix<R>,
    ws: &Workspace,
    visit: impl Fn(usize, R, MatrixMut<R>),
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (mut product, mut scratch) = (ws.matrix(n, n)?, ws.matrix(n, n)?);
    product.set_identity();
    for k in 1..=n {
        gemm(scratch, Update::Set, a, product, ws);
        (product, scratch) = (scratch, product);
        let trace = product.diagonal().iter().fold(R::ZERO, |sum, x| sum + x);
        visit(k, trace, product);
    }
    Ok(())
}
