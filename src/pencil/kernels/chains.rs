//! Applies many chains of small transformations to the columns of a matrix.
//!
//! Each strip of rows is packed, and the chains cross it together as a wavefront, so that it is read
//! from memory once (after Van Zee, van de Geijn and Quintana-Ortí). This
//! takes half the operations of collecting the
//! transformations in a matrix and multiplying by that.
//!
//! In LAPACK: the far updates of `laqz4` and `gghd3`.

use std::convert::identity;
use std::ops::Range;

use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Scalar};
use crate::runtime::Workspace;
use crate::runtime::threads::Tiles;
use crate::simd::{OneLane, Simd, padded, with_simd};
use crate::transforms::chain::apply_chain;
use crate::transforms::small::Transform;
use crate::tuning::pencil::{CHAIN_STRIDE, STRIP_BYTES};

/// Step k of a chain transforms the columns from k on, and the chains are applied in turn. A last
/// step may reach one column past the matrix, if it leaves that column alone.
///
/// Step k of chain g belongs to *wave* k + g·`lag`. Taking the steps wave by wave gives the same.
#[derive(Clone, Copy)]
pub struct Chains<'a, G> {
    /// `length` entries for each chain.
    pub steps: &'a [G],
    /// The steps of the first chain.
    pub length: usize,
    /// Each chain has this many steps fewer than the one before.
    pub taper: usize,
    /// At least the number of columns that two steps share.
    pub lag: usize,
    /// Whether columns are counted from the last.
    pub backward: bool,
}

impl<G: Copy + Sync> Chains<'_, G> {
    fn count(&self) -> usize {
        self.steps.len() / self.length
    }

    /// All the waves.
    pub fn waves(&self) -> Range<usize> {
        0..self.length + self.lag * (self.count() - 1)
    }

    /// The steps of a chain that belong to these waves.
    #[inline(always)]
    pub fn steps_in(&self, chain: usize, waves: &Range<usize>) -> Range<usize> {
        let last = self.length - self.taper * chain;
        let step = |wave: usize| wave.saturating_sub(self.lag * chain).min(last);
        step(waves.start)..step(waves.end)
    }

    /// Applies some waves to each target, no two of which overlap. Transpose one to transform its rows.
    pub fn apply<T: Scalar, const N: usize>(
        &self,
        targets: &[MatrixMut<T>],
        waves: Range<usize>,
        ws: &Workspace,
    ) where
        G: Transform<T, N>,
    {
        if waves.is_empty() {
            return;
        }
        let height = STRIP_BYTES / size_of::<T>();
        let strips = Tiles { matrices: targets, height, width: usize::MAX };
        let work = strips.count() * height * waves.len() * self.count() * (N + 2);
        ws.split(strips.count(), strips, (), work, |_, (_, strip), (), ws| {
            self.apply_to_strip(strip, &waves, ws);
        });
    }

    fn apply_to_strip<T: Scalar, const N: usize>(
        &self,
        strip: MatrixMut<T>,
        waves: &Range<usize>,
        ws: &Workspace,
    ) where
        G: Transform<T, N>,
    {
        let first = self.steps_in(self.count() - 1, waves).start;
        let end = strip.cols().min(waves.end + N - 1);
        let strip = self.oriented(self.oriented(strip).block(.., first..end));
        let height = padded::<T>(strip.rows());
        // SAFETY: the strip and the padding below it are written next.
        let Ok(packed) = (unsafe { ws.uninit_matrix(height, strip.cols()) }) else {
            return self.cross(OneLane, self.oriented(strip), first, waves);
        };
        packed.block(strip.rows().., ..).fill(T::ZERO);
        copy_matrix(packed.block(..strip.rows(), ..), strip.read());
        with_simd!(|simd| self.cross(simd, self.oriented(packed), first, waves));
        copy_matrix(strip, packed.block(..strip.rows(), ..).read());
    }

    #[inline(always)]
    fn oriented<'a, T: Scalar>(&self, c: MatrixMut<'a, T>) -> MatrixMut<'a, T> {
        if self.backward { c.reversed_columns() } else { c }
    }

    /// `strip` has whole registers of rows, and starts at column `first`.
    #[inline(always)]
    fn cross<T: Scalar, S: Simd, const N: usize>(
        &self,
        simd: S,
        strip: MatrixMut<T>,
        first: usize,
        waves: &Range<usize>,
    ) where
        G: Transform<T, N>,
    {
        // The most registers of rows whose shared columns can be held from one step to the next.
        let (lanes, most) = (simd.lanes::<T>(), if T::IS_COMPLEX { 2 } else { 4 });
        for wave in waves.clone().step_by(CHAIN_STRIDE) {
            for chain in 0..self.count() {
                let range = self.steps_in(chain, &(wave..waves.end.min(wave + CHAIN_STRIDE)));
                if range.is_empty() {
                    continue;
                }
                let steps = &self.steps[chain * self.length..][range.clone()];
                for top in (0..strip.rows()).step_by(most * lanes) {
                    let c = strip.block(top.., range.start - first..);
                    match c.rows() / lanes {
                        1 => apply_chain::<T, S, G, N, 1>(simd, c, steps, identity),
                        2 => apply_chain::<T, S, G, N, 2>(simd, c, steps, identity),
                        _ if const { T::IS_COMPLEX } => {
                            apply_chain::<T, S, G, N, 2>(simd, c, steps, identity)
                        }
                        3 => apply_chain::<T, S, G, N, 3>(simd, c, steps, identity),
                        _ => apply_chain::<T, S, G, N, 4>(simd, c, steps, identity),
                    }
                }
            }
        }
    }
}
