//! Real symmetric matrices.

use crate::ffi::prelude::*;
use crate::symmetric::back_transform::RowReflectors;

/// Turns eigenvectors of the tridiagonal matrix from `tred1` into those of the original matrix.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The reflections, in the strict lower triangle as `tred1` left them.
/// - `e(n)`: The subdiagonal from `tred1`, in `e(2)` to `e(n)`.
/// - `m`: The number of vectors.
/// - `z(nm,m)`: The vectors, which are multiplied by Q.
pub fn trbak1(
    ws: &Workspace,
    n: usize,
    a: In<Float>,
    e: In<Float>,
    m: usize,
    z: InOut<Float>,
) -> Outcome {
    let (a, e, z) = (a.matrix(n, n)?, e.vector(n)?, z.matrix(n, m)?);
    Ok(RowReflectors { a, e }.apply(z, ws)?)
}
