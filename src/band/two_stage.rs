//! Reduces a full symmetric matrix to tridiagonal form by way of a band (Bischof, Lang and Sun,
//! 2000), for eigenvalues only.
//!
//! The direct reduction reads the whole matrix once for each column. Here a QR factorisation clears
//! a panel of rows beyond the band, and the 4n³/3 flops of its two-sided updates are all in matrix
//! products. Chasing the band down then costs O(n²).

use std::ops::Range;

use crate::kernels::Workspace;
use crate::kernels::band::{Chase, Deferred, SymmetricProduct, tile_order};
use crate::kernels::product::{Update, multiply, multiply_triangle};
use crate::kernels::qr::factor_panel;
use crate::kernels::vector::{copy_matrix, copy_part};
use crate::matrix::{MatrixMut, Part, Real, Result, VectorMut};

/// Puts into `d` and `e`, with `e[0]` = 0, a tridiagonal matrix that is similar to the one in the
/// upper triangle of `a`. That must be finite and scaled, and have contiguous columns; both
/// triangles are destroyed.
///
/// It takes up to 4n KiB, and changes nothing if that is refused.
pub fn two_stage_tridiagonal<R: Real>(
    a: MatrixMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let (ws, n, width) = (&ws.scope(), a.rows(), tile_order::<R>());
    let chase = Chase::new(width, d, e, ws)?;
    let panels = Panels::new(n, ws)?;
    // The first panel is as narrow as it must be to leave whole tiles.
    let mut rows = 0..(n - 1) % width + 1;
    while rows.end < n {
        panels.clear(a.block(rows.start.., rows.start..), rows.len(), ws);
        rows = rows.end..rows.end + width;
    }
    e.set(0, R::ZERO);
    chase.load(width, |i, j| a.get(j, i));
    chase.run(0..n - 1, None, ws);
    Ok(())
}

/// The memory of the first stage. A panel's reflections are Q = I − V·T·Vᵀ, and then
/// QᵀAQ = A + V·Wᵀ + W·Vᵀ, where Y = A·V and W = ½V·TᵀVᵀY·T − Y·T.
///
/// That update is made during the next panel's product, and is zero before the first.
struct Panels<'a, R: Real> {
    v: MatrixMut<'a, R>,
    /// Vᵀ above Yᵀ.
    rows: MatrixMut<'a, R>,
    /// The factors of the update, as [`Deferred`] has them, for the last columns of the matrix.
    left: MatrixMut<'a, R>,
    right: MatrixMut<'a, R>,
    /// Four tiles, side by side.
    squares: MatrixMut<'a, R>,
    spare: MatrixMut<'a, R>,
    product: SymmetricProduct<'a, R>,
}

impl<'a, R: Real> Panels<'a, R> {
    fn new(n: usize, ws: &'a Workspace) -> Result<Self> {
        let width = tile_order::<R>();
        Ok(Self {
            v: ws.matrix(n, width)?,
            rows: ws.matrix(2 * width, n)?,
            left: ws.matrix(width, 2 * n)?,
            right: ws.matrix(2 * width, n)?,
            squares: ws.matrix(width, 4 * width)?,
            spare: ws.matrix(2 * width, width)?,
            product: SymmetricProduct::new(n, ws)?,
        })
    }

    /// Clears the first `height` rows of `a` beyond a triangle, and transforms the rest to match,
    /// but for the update of all rows after the next panel's.
    fn clear(&self, a: MatrixMut<R>, height: usize, ws: &Workspace) {
        let (b, m) = (tile_order::<R>(), a.rows() - height);
        let tiles = |range: Range<usize>| range.start * b..range.end * b;
        let square = |k: usize| self.squares.block(.., tiles(k..k + 1));
        let (panel, rest) = (a.block(..height, height..), a.block(height.., height..));
        let done = self.right.cols() - m;
        let (left, right) = (self.left.block(.., 2 * done..), self.right.block(.., done..));

        // A narrow panel is filled up with zeros, whose reflections do nothing.
        let (v, r, t) = (self.v.block(..m, ..), square(2), square(3));
        copy_matrix(v.block(.., ..height), panel.read().transposed());
        r.fill(R::ZERO);
        factor_panel(v, r, t, self.spare, ws);
        copy_matrix(panel.block(.., ..b), r.block(.., ..height).read().transposed());

        let rows = self.rows.block(.., ..m);
        let (v_rows, y_rows) = (rows.block(..b, ..), rows.block(b.., ..));
        copy_matrix(v_rows, v.read().transposed());
        let deferred = Deferred { cells: rest, left: left.read(), right: right.read() };
        self.product.run(y_rows, v_rows.read(), deferred, ws);

        // Wᵀ = (½TᵀYᵀV·T  −Tᵀ)·(V Y)ᵀ.
        let (weights, inner, spare) = (self.squares.block(.., ..2 * b), square(0), square(2));
        copy_part(square(1), -R::ONE, t.read().transposed(), Part::Full);
        multiply(inner, Update::Set, y_rows, v, ws);
        multiply(spare, Update::Set, square(1), inner, ws);
        copy_part(spare, -R::HALF, spare.read(), Part::Full);
        multiply(inner, Update::Set, spare, t, ws);
        let w_rows = right.block(..b, ..);
        multiply(w_rows, Update::Set, weights, rows, ws);
        copy_matrix(right.block(b.., ..), v_rows.read());
        for i in 0..m / b {
            let tile = |k: usize| left.block(.., tiles(2 * i + k..2 * i + k + 1));
            copy_matrix(tile(0), v.block(tiles(i..i + 1), ..).read());
            copy_matrix(tile(1), w_rows.block(.., tiles(i..i + 1)).read().transposed());
        }
        let (next, left) = (rest.block(..b, ..), left.block(.., ..2 * b));
        multiply_triangle(next, Part::Upper, Update::Add, left, right, ws);
    }
}
