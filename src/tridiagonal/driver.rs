//! All eigenvalues of a symmetric tridiagonal matrix, and its eigenvectors.
//!
//! `d` is the diagonal, and `e`, one shorter, couples each row with the next: EISPACK's `e(2:n)`.

pub mod selected;

use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::gemv_adjoint;
use crate::blas::random::scattered;
use crate::blas::scan::scan_vector;
use crate::blas::vector::{copy, copy_matrix, scale};
use crate::matrix::{Error, MatrixMut, Real, Result, Scaling, Vector, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
pub use crate::tridiagonal::ql::Convention;
use crate::tridiagonal::sort::sort_values;
use crate::tridiagonal::{divide_conquer, ql_values, ql_vectors};

/// Divide and conquer is faster than QL above the small orders, but only above this one when it has
/// to find QL's signs as well.
const DIVIDE_WITH_SIGNS_ABOVE: usize = 68;
/// And only above this one when its vectors must then multiply a matrix that QL could rotate.
pub const DIVIDE_AND_MULTIPLY_ABOVE: usize = 80;
/// Up to this order, `tql2`'s eigenvector signs are reproduced.
const SIGNS_UP_TO: usize = 256;

/// What to do about the eigenvectors V.
#[derive(Clone, Copy)]
pub enum Vectors<'a, R: Real> {
    None,
    /// z ← V.
    New(MatrixMut<'a, R>),
    /// z ← z·V, for a finite z with any number of rows.
    Update(MatrixMut<'a, R>),
}

/// Overwrites `d` with the eigenvalues, ascending, and destroys `e`. It needs no memory.
pub fn solve<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    vectors: Vectors<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    let size =
        scan_vector(d.read(), "d").and_then(|size| Ok(size.max(scan_vector(e.read(), "e")?)));
    let scaling = Scaling::to_unit(size.inspect_err(|_| d.fill(R::NAN))?);
    d.fill_with(|i| scaling.apply(d.get(i)));
    e.fill_with(|i| scaling.apply(e.get(i)));
    let outcome = match vectors {
        Vectors::None => ql_values::eigenvalues(d, e).map(|()| sort_values(d)),
        _ if is_for_division(d.read(), e.read(), vectors, convention)
            && divide(d, e.read(), vectors, convention, ws).is_ok() =>
        {
            Ok(())
        }
        Vectors::New(z) => {
            z.set_identity();
            ql_vectors::eigenpairs(d, e, z, convention, ws)
        }
        Vectors::Update(z) => ql_vectors::eigenpairs(d, e, z, convention, ws),
    };
    d.fill_with(|i| scaling.undo(d.get(i)));
    outcome
}

/// The eigenvalues alone, from the squares of the couplings.
pub fn solve_from_squares<R: Real>(
    d: VectorMut<R>,
    squares: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    scan_vector(squares.read(), "e2").inspect_err(|_| d.fill(R::NAN))?;
    squares.fill_with(|i| squares.get(i).abs().sqrt());
    solve(d, squares, Vectors::None, Convention::Explicit, ws)
}

fn is_for_division<R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    vectors: Vectors<R>,
    convention: Convention,
) -> bool {
    let n = d.len();
    match (vectors, convention) {
        (Vectors::Update(z), _) if 4 * z.rows() < n => false,
        (Vectors::New(_), Convention::Explicit) => n > DIVIDE_WITH_SIGNS_ABOVE,
        (_, Convention::Explicit) => n > DIVIDE_AND_MULTIPLY_ABOVE,
        (_, Convention::Implicit) => n > SMALL_ORDER && !is_graded(d, e),
    }
}

/// Whether some row is so small beside the largest, which is near 1, that errors on the scale of
/// the norm would cost its eigenvalue digits which QL keeps.
fn is_graded<R: Real>(d: Vector<R>, e: Vector<R>) -> bool {
    let coupling = |i: usize| if i < e.len() { e.get(i).abs() } else { R::ZERO };
    let row = |i: usize| coupling(i.wrapping_sub(1)) + d.get(i).abs() + coupling(i);
    (0..d.len()).any(|i| row(i) != R::ZERO && row(i) < R::of(1e-3))
}

/// Divide and conquer. If it fails, it has changed nothing but a [`Vectors::New`].
fn divide<R: Real>(
    d: VectorMut<R>,
    e: Vector<R>,
    vectors: Vectors<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (d.len(), &ws.scope());
    let with_signs = convention == Convention::Explicit && n <= SIGNS_UP_TO;
    match vectors {
        Vectors::New(z) if with_signs => divide_with_signs(d, e, z, ws),
        Vectors::New(z) => divide_conquer::eigenpairs(d, e, z, ws),
        Vectors::Update(z) if with_signs => {
            let height = z.rows().div_ceil(4).next_multiple_of(32);
            let (v, panel) = (ws.matrix(n, n)?, ws.matrix(height, n)?);
            divide_with_signs(d, e, v, ws)?;
            for first in (0..z.rows()).step_by(height) {
                let rows = z.block(first..z.rows().min(first + height), ..);
                let old = panel.block(..rows.rows(), ..);
                copy_matrix(old, rows.read());
                gemm(rows, Update::Set, old, v, ws);
            }
            Ok(())
        }
        Vectors::Update(z) => divide_conquer::update(d, e, z, ws),
        Vectors::None => unreachable!("QL finds eigenvalues alone"),
    }
}

/// QL on a single row r gives rᵀ·V in O(n²), and with it the sign of each of its vectors. This
/// fails if eigenvalues are so close that the two methods may choose other vectors for them.
fn divide_with_signs<R: Real>(
    d: VectorMut<R>,
    e: Vector<R>,
    v: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let n = d.len();
    let (w, couplings, probe) = (ws.vector(n)?, ws.vector(n - 1)?, ws.vector(n)?);
    let (expected, found) = (ws.vector(n)?, ws.vector::<R>(n)?);
    copy(w, d.read());
    copy(couplings, e);
    probe.fill_with(scattered);
    copy(expected, probe.read());
    ql_vectors::eigenpairs(
        w,
        couplings,
        expected.as_column().transposed(),
        Convention::Explicit,
        ws,
    )?;

    // A vector is uncertain by ε over its gap, which must stay well below its product with r.
    let gap = |j: usize| {
        if j > 0 && j < n { w.get(j) - w.get(j - 1) } else { R::ONE }
    };
    let margin = |j: usize| gap(j).min(gap(j + 1)) * expected.get(j).abs();
    if let Some(j) = (0..n).find(|&j| margin(j) < R::EPSILON * R::of_count(16 * n)) {
        return Err(Error::Tie { index: j + 1 });
    }
    divide_conquer::eigenpairs(d, e, v, ws)?;
    gemv_adjoint(found, v.read(), probe.read());
    for j in (0..n).filter(|&j| found.get(j) * expected.get(j) < R::ZERO) {
        scale(v.column(j), -R::ONE);
    }
    Ok(())
}
