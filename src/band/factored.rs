//! Reduces a symmetric band to tridiagonal form, and keeps Q as its reflections. LAPACK's
//! counterpart is `sytrd_sb2st`.
//!
//! Applying them to all vectors takes 2n³ flops, where forming Q and multiplying by it takes 10n³/3.

use super::kernels::{Chase, ChaseReflectors};
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;

/// The Q of A = Q·T·Qᵀ.
#[derive(Clone, Copy)]
pub struct Factored<'a, R: Real>(Option<ChaseReflectors<'a, R>>);

impl<'a, R: Real> Factored<'a, R> {
    /// Puts T in `d` and `e`, with `e[0]` = 0. `entry` gives the lower half of the band, which is
    /// finite, scaled and not graded. Q may be applied only if it is `kept`, in n²/2 entries.
    pub fn reduce(
        subdiagonals: usize,
        entry: &dyn Fn(usize, usize) -> R,
        d: VectorMut<R>,
        e: VectorMut<R>,
        is_kept: bool,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let n = d.len();
        e.set(0, R::ZERO);
        if subdiagonals < 2 {
            d.fill_with(|i| entry(i, i));
            e.part(1..).fill_with(|i| if subdiagonals == 1 { entry(i + 1, i) } else { R::ZERO });
            return Ok(Self(None));
        }
        let width = Chase::<R>::width_for(subdiagonals);
        let kept = is_kept.then(|| ChaseReflectors::all(n, width, ws)).transpose()?;
        let ws = &ws.scope();
        let chase = Chase::new(subdiagonals, d, e, ws)?;
        chase.load(subdiagonals, entry);
        chase.run(0..n - 1, kept, ws);
        Ok(Self(kept))
    }

    /// z ← Q·z.
    pub fn apply(self, z: MatrixMut<R>, ws: &Workspace) {
        self.0.inspect(|reflectors| reflectors.apply(z, ws));
    }
}
