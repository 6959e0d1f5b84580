//! Makes nearly B-orthonormal vectors so to working precision, by block Gram-Schmidt.
//!
//! Vectors from different shifts overlap by their rounding errors over the gap between their
//! eigenvalues. Removing the overlap therefore changes a residual by no more than those errors.

use super::kernels::{band_product, zero_rows};
use super::pencil::Pencil;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{axpy, largest_in, scale};
use crate::matrix::{Error, MatrixMut, Part, Result};
use crate::runtime::Workspace;
use crate::tuning::modes::{BLOCK, ORTHOGONALIZED_COLUMNS};

/// Each round squares the error, so this is the last whose square matters.
const LAST_ERROR: f64 = 1e-8;

const ROUNDS: usize = 8;

/// The first `negative` columns are to have xᵀBx = −1.
pub fn orthonormalize(
    pencil: Pencil,
    z: MatrixMut<f64>,
    negative: usize,
    ws: &Workspace,
) -> Result {
    let (n, most, ws) = (z.rows(), ORTHOGONALIZED_COLUMNS.min(z.cols()), &ws.scope());
    let (x, bx) = (zero_rows(n, ws)?, zero_rows(n, ws)?);
    let (work, errors) = (ws.matrix(n, most)?, ws.matrix(z.cols(), most)?);
    'panels: for first in (0..z.cols()).step_by(ORTHOGONALIZED_COLUMNS) {
        let end = z.cols().min(first + most);
        let (panel, so_far) = (z.block(.., first..end), z.block(.., ..end));
        let (work, errors) = (work.block(.., ..end - first), errors.block(..end, ..end - first));
        for _ in 0..ROUNDS {
            for j in (0..panel.cols()).step_by(BLOCK) {
                let width = BLOCK.min(panel.cols() - j);
                for k in 0..width {
                    x.iter_mut().zip(panel.column(j + k).iter()).for_each(|(row, z)| row[k] = z);
                }
                band_product::multiply_accurately(bx, pencil.signs[1], pencil.b.list, x);
                (0..width).for_each(|k| work.column(j + k).fill_with(|i| bx[i][k]));
            }
            gemm(errors, Update::Set, so_far.transposed(), work, ws);
            for j in 0..panel.cols() {
                scale(errors.column(j).part(..negative.min(end)), -1.0);
                errors.update(first + j, j, |square| 0.5 * (square - 1.0));
                errors.column(j).part(first + j + 1..).fill(0.0);
            }
            gemm(work, Update::Set, so_far, errors, ws);
            (0..panel.cols()).for_each(|j| axpy(panel.column(j), -1.0, work.column(j).read()));
            match largest_in(errors.read(), Part::Full) {
                error if error <= LAST_ERROR => continue 'panels,
                error if error <= 0.5 => {}
                _ => break,
            }
        }
        return Err(Error::Inaccurate);
    }
    Ok(())
}
