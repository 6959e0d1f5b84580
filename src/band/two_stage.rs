//! Reduces a full symmetric matrix to tridiagonal form by way of a band (Bischof, Lang and Sun,
//! 2000). LAPACK's counterpart is `sytrd_2stage`.
//!
//! The direct reduction reads the whole matrix once for each column. Here a QR factorisation zeroes
//! a panel of rows beyond the band, and the 4n³/3 flops of its two-sided updates are all in matrix
//! products. Chasing the band down then costs O(n²). The price is paid for vectors: each stage
//! takes 2n² flops to transform one back.

use std::ops::Range;

use super::kernels::{Chase, ChaseReflectors, Deferred, SymmetricProduct, tile_order};
use super::remainder::Noise;
use crate::blas::gemm::{Update, gemm, gemmt};
use crate::blas::vector::{copy, copy_matrix, copy_part, largest_in};
use crate::matrix::{MatrixMut, Part, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::Stored;
use crate::transforms::qr::factor_panel;
use crate::transforms::strips::apply_by_strips;

/// The Q of a reduction, A = Q·T·Qᵀ.
#[derive(Clone, Copy)]
pub struct TwoStages<'a, R: Real> {
    /// The first stage's reflections have their vectors in its rows, beyond the band.
    a: MatrixMut<'a, R>,
    tau: VectorMut<'a, R>,
    chase: ChaseReflectors<'a, R>,
}

impl<'a, R: Real> TwoStages<'a, R> {
    /// Reduces `a` as [`reduce`] does, and keeps Q in it and in n²/2 more entries.
    pub fn reduce(
        a: MatrixMut<'a, R>,
        d: VectorMut<R>,
        e: VectorMut<R>,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let n = a.rows();
        let q =
            Self { a, tau: ws.vector(n)?, chase: ChaseReflectors::all(n, tile_order::<R>(), ws)? };
        reduce_and_keep(a, d, e, Some(q), ws).map(|()| q)
    }

    /// z ← Q·z.
    pub fn apply(self, z: MatrixMut<R>, ws: &Workspace) {
        self.chase.apply(z, ws);
        let (a, n) = (self.a, self.a.rows());
        let stored = |k: usize| {
            let pivot = k + band_width::<R>(k, n);
            let entry = move |i: usize| if i == pivot { R::ONE } else { a.get(k, i) };
            Stored { rows: pivot..n, tau: self.tau.get(k), entry }
        };
        apply_by_strips(z, n.saturating_sub(tile_order::<R>()), stored, ws);
    }

    /// Stores the reflections that have just zeroed these rows.
    fn keep(self, rows: Range<usize>, panels: &Panels<R>) {
        let to = self.a.block(rows.clone(), rows.end + 1..);
        let vectors = panels.rows.block(..rows.len(), 1..=to.cols());
        copy_part(to, R::ONE, vectors.read(), Part::Upper);
        copy(self.tau.part(rows.clone()), panels.square(3).diagonal().part(..rows.len()).read());
    }
}

/// Puts into `d` and `e`, with `e[0]` = 0, a tridiagonal matrix that is similar to the one in the
/// upper triangle of `a`. That must be finite and scaled, and have contiguous columns; both
/// triangles are destroyed.
///
/// It takes up to 4n KiB, and changes nothing if that is refused.
pub fn reduce<R: Real>(
    a: MatrixMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    reduce_and_keep(a, d, e, None, ws)
}

fn reduce_and_keep<R: Real>(
    a: MatrixMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    q: Option<TwoStages<R>>,
    ws: &Workspace,
) -> Result {
    let (ws, n, width) = (&ws.scope(), a.rows(), tile_order::<R>());
    let chase = Chase::new(width, d, e, ws)?;
    let panels = Panels::new(n, ws)?;
    let mut rows = 0..band_width::<R>(0, n);
    let (noise, mut norm) = (Noise::of(a.diagonal().read()), R::ZERO);
    while rows.end < n {
        panels.reduce(a.block(rows.start.., rows.start..), rows.len(), ws);
        q.inspect(|q| q.keep(rows.clone(), &panels));
        // The pending update would leave a multiple of the identity as it is.
        norm = norm.max(largest_in(a.block(rows.clone(), rows.clone()).read(), Part::Upper));
        let rest = a.block(rows.end.., rows.end..);
        if noise.covers(rest.read(), norm) {
            (0..rest.cols())
                .for_each(|j| rest.column(j).part(j.saturating_sub(width)..j).fill(R::ZERO));
            break;
        }
        panels.update_next(rest, ws);
        rows = rows.end..rows.end + width;
    }
    e.set(0, R::ZERO);
    chase.load(width, |i, j| if i - j <= band_width::<R>(j, n) { a.get(j, i) } else { R::ZERO });
    chase.run(0..n - 1, q.as_ref().map(|q| q.chase), ws);
    Ok(())
}

/// The entries that this row keeps after the diagonal, which is also the height of its panel. The
/// first panel is as narrow as it must be to leave whole tiles.
fn band_width<R: Real>(row: usize, order: usize) -> usize {
    let first = (order - 1) % tile_order::<R>() + 1;
    if row < first { first } else { tile_order::<R>() }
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
    /// Four tiles, side by side. The last is T.
    squares: MatrixMut<'a, R>,
    scratch: MatrixMut<'a, R>,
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
            scratch: ws.matrix(2 * width, width)?,
            product: SymmetricProduct::new(n, ws)?,
        })
    }

    fn square(&self, k: usize) -> MatrixMut<'a, R> {
        self.squares.block(.., k * tile_order::<R>()..(k + 1) * tile_order::<R>())
    }

    /// Zeroes the first `height` rows of `a` beyond a triangle, and finds the update that
    /// transforms the rest to match.
    fn reduce(&self, a: MatrixMut<R>, height: usize, ws: &Workspace) {
        let (b, m) = (tile_order::<R>(), a.rows() - height);
        let tiles = |range: Range<usize>| range.start * b..range.end * b;
        let (panel, rest) = (a.block(..height, height..), a.block(height.., height..));
        let done = self.right.cols() - m;
        let (left, right) = (self.left.block(.., 2 * done..), self.right.block(.., done..));

        // A narrow panel is filled up with zeros, whose reflections do nothing.
        let (v, r, t) = (self.v.block(..m, ..), self.square(2), self.square(3));
        copy_matrix(v.block(.., ..height), panel.read().transposed());
        r.fill(R::ZERO);
        factor_panel(v, r, t, self.scratch, ws);
        copy_matrix(panel.block(.., ..b), r.block(.., ..height).read().transposed());

        let rows = self.rows.block(.., ..m);
        let (v_rows, y_rows) = (rows.block(..b, ..), rows.block(b.., ..));
        copy_matrix(v_rows, v.read().transposed());
        let deferred = Deferred { entries: rest, left: left.read(), right: right.read() };
        self.product.run(y_rows, v_rows.read(), deferred, ws);

        // Wᵀ = (½TᵀYᵀV·T  −Tᵀ)·(V Y)ᵀ.
        let (weights, inner, scratch) =
            (self.squares.block(.., ..2 * b), self.square(0), self.square(2));
        copy_part(self.square(1), -R::ONE, t.read().transposed(), Part::Full);
        gemm(inner, Update::Set, y_rows, v, ws);
        gemm(scratch, Update::Set, self.square(1), inner, ws);
        copy_part(scratch, -R::HALF, scratch.read(), Part::Full);
        gemm(inner, Update::Set, scratch, t, ws);
        let w_rows = right.block(..b, ..);
        gemm(w_rows, Update::Set, weights, rows, ws);
        copy_matrix(right.block(b.., ..), v_rows.read());
        for i in 0..m / b {
            let tile = |k: usize| left.block(.., tiles(2 * i + k..2 * i + k + 1));
            copy_matrix(tile(0), v.block(tiles(i..i + 1), ..).read());
            copy_matrix(tile(1), w_rows.block(.., tiles(i..i + 1)).read().transposed());
        }
    }

    /// Makes that update in the rows of `rest` that are the next panel.
    fn update_next(&self, rest: MatrixMut<R>, ws: &Workspace) {
        let (b, done) = (tile_order::<R>(), self.right.cols() - rest.cols());
        let (left, right) =
            (self.left.block(.., 2 * done..2 * (done + b)), self.right.block(.., done..));
        gemmt(rest.block(..b, ..), Part::Upper, Update::Add, left, right, ws);
    }
}
