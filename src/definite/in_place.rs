//! The reduction in LAPACK's storage, where the factor and the reduced matrix replace one triangle of B
//! and of A, and the other is not touched: `potrf`, then `sygst` or `hegst`.

use super::triangles::{clear_imaginary_diagonal, copy_adjoint};
use super::{Form, cholesky, unblocked};
use crate::blas::scan::scan;
use crate::blas::trsm::Triangle;
use crate::blas::vector::copy_part;
use crate::matrix::{MatrixMut, Part, Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::methods::DEFINITE_UNBLOCKED_UP_TO;

/// Replaces `part` of `b` by L if it is [`Part::Lower`] and by L* if it is [`Part::Upper`], and that of
/// `a` by the reduced matrix. Returns L, for [`Form::back_transform`].
///
/// Any strides serve, and it is only slower without memory. The imaginary parts of the diagonals are set
/// to zero unread. If B is not definite, its diagonal is as [`cholesky::failed_pivot`] needs it.
pub fn reduce<'a, T: Scalar>(
    form: Form,
    a: MatrixMut<T>,
    b: MatrixMut<'a, T>,
    part: Part,
    ws: &Workspace,
) -> Result<Triangle<'a, T>> {
    clear_imaginary_diagonal(a);
    clear_imaginary_diagonal(b);
    scan(a.read(), part, "a")?;
    scan(b.read(), part, "b")?;
    // Transposed, the upper triangles are the lower ones of the conjugate problem.
    let (a, b) = if part == Part::Upper { (a.transposed(), b.transposed()) } else { (a, b) };
    let (n, diagonal, ws) = (a.rows(), b.re().diagonal(), &ws.scope());
    let l = Triangle::lower(b.read(), diagonal.read());
    if n > DEFINITE_UNBLOCKED_UP_TO
        && let (Ok(c), Ok(factor), Ok(pivots)) = (ws.matrix(n, n), ws.matrix(n, n), ws.vector(n))
    {
        copy_adjoint(factor, b.read(), Part::Upper);
        let copy = cholesky::factor(factor, pivots, ws);
        copy_part(b, T::Real::ONE, factor.read(), Part::Lower);
        diagonal.fill_with(|i| pivots.get(i));
        clear_imaginary_diagonal(b);
        copy_adjoint(c, a.read(), Part::Upper);
        form.reduce(c, copy?, ws);
        copy_part(a, T::Real::ONE, c.read(), Part::Lower);
    } else {
        unblocked::factor(b, diagonal, b.read())?;
        form.reduce_unblocked(a, a.read(), l);
    }
    Ok(if part == Part::Upper { l.conjugated() } else { l })
}
