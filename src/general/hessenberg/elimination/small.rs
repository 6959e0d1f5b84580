//! Elimination on a real matrix whose columns fit in a few registers, with the transformation formed
//! on the way instead of stored.

use crate::matrix::{MatrixMut, Real, VectorMut};
use crate::runtime::SMALL_ORDER;
use crate::simd::strip::Strip;
use crate::simd::{Lanes, Mask, Simd};

/// Reduces `h`, whose columns are padded with zeros to `HEIGHT` registers, and leaves zeros below the
/// subdiagonal. `z` has no rows, or holds zeros and gets the transformation.
///
/// Returns an estimate of the norm of its inverse, as [`growth`](super::Eliminations::growth)
/// makes it. `probe` is scratch: a padded column of zeros.
#[inline(always)]
pub fn reduce<R: Real, S: Simd, const HEIGHT: usize>(
    simd: S,
    h: MatrixMut<R>,
    z: MatrixMut<R>,
    probe: VectorMut<R>,
) -> R {
    let (n, mut growth) = (h.cols(), R::ZERO);
    // The row of the one entry in each column of the transformation that is still to be reached.
    let mut origins: [u8; SMALL_ORDER] = std::array::from_fn(|i| i as u8);
    let mut cleared = Strip::<R, S, HEIGHT>::load(simd, h.column(0));
    for k in 1..n - 1 {
        let rows = Rows::<R, S, HEIGHT>::interchanging(simd, k, first_largest(cleared, k));
        let (column, pivot) = (h.column(k - 1), h.get(rows.source, k - 1));
        let divisor = simd.splat(if pivot == R::ZERO { R::ONE } else { pivot });
        let (mut kept, mut multipliers) = (rows.interchanged(column), cleared);
        for r in 0..HEIGHT {
            let is_below = lanes_of(simd, r, !1 << k);
            multipliers.0[r] = is_below.select(kept.0[r] / divisor, simd.zero());
            kept.0[r] = is_below.select(simd.zero(), kept.0[r]);
        }
        // Single multipliers are read from here until the step is done.
        multipliers.store(column);

        cleared = rows.eliminated(h.column(rows.source), multipliers, -R::ZERO);
        Strip::<R, S, HEIGHT>::load(simd, h.column(k)).store(h.column(rows.source));
        for j in k + 1..n {
            let new = rows.eliminated(h.column(j), multipliers, -R::ZERO);
            new.store(h.column(j));
            for r in 0..HEIGHT {
                cleared.0[r] = new.0[r].mul_add(simd.splat(column.get(j)), cleared.0[r]);
            }
        }
        cleared.store(h.column(k));

        let entry = probe.get(rows.source);
        growth = growth.max(entry.abs() + R::ONE);
        rows.eliminated(probe, multipliers, entry.phase()).store(probe);
        if z.rows() > 0 {
            origins.swap(k, rows.source);
            z.set(origins[k].into(), k, R::ONE);
            (k + 1..n).for_each(|j| z.set(origins[j].into(), k, column.get(j)));
        }
        kept.store(column);
    }
    if z.rows() > 0 {
        z.set(0, 0, R::ONE);
        z.set(origins[n - 1].into(), n - 1, R::ONE);
    }
    growth.max(probe.get(n - 1).abs())
}

/// The lanes of register `r` whose rows have their bits set.
#[inline(always)]
fn lanes_of<R: Real, S: Simd>(simd: S, r: usize, rows: u32) -> Mask<R, S> {
    Mask::from_bits(simd, rows >> (r * simd.lanes::<R>()))
}

/// The first row from `k` on whose entry is largest in magnitude.
#[inline(always)]
fn first_largest<R: Real, S: Simd, const HEIGHT: usize>(x: Strip<R, S, HEIGHT>, k: usize) -> usize {
    let (simd, mut sizes) = (x.simd(), x.0);
    let mut largest = simd.zero::<R>();
    for (r, size) in sizes.iter_mut().enumerate() {
        *size = lanes_of(simd, r, !0 << k).select(size.abs(), simd.zero());
        largest = if r == 0 { *size } else { largest.max(*size) };
    }
    let (largest, mut rows) = (simd.splat(largest.largest()), 0);
    for (r, size) in sizes.iter().enumerate() {
        rows |= (!size.less(largest)).bits() << (r * simd.lanes::<R>());
    }
    k + (rows >> k).trailing_zeros() as usize
}

/// The interchange of a step's pivot row with its row k, made in registers.
#[derive(Clone, Copy)]
struct Rows<R: Real, S: Simd, const HEIGHT: usize> {
    simd: S,
    k: usize,
    source: usize,
    masks: [[Mask<R, S>; 2]; HEIGHT],
}

impl<R: Real, S: Simd, const HEIGHT: usize> Rows<R, S, HEIGHT> {
    #[inline(always)]
    fn interchanging(simd: S, k: usize, source: usize) -> Self {
        let mut masks = [[Mask::from_bits(simd, 0); 2]; HEIGHT];
        for (r, masks) in masks.iter_mut().enumerate() {
            *masks = [lanes_of(simd, r, 1 << k), lanes_of(simd, r, 1 << source)];
        }
        Self { simd, k, source, masks }
    }

    #[inline(always)]
    fn interchanged(self, column: VectorMut<R>) -> Strip<R, S, HEIGHT> {
        let (simd, mut strip) = (self.simd, Strip::load(self.simd, column));
        let (top, displaced) =
            (simd.splat(column.get(self.source)), simd.splat(column.get(self.k)));
        for (x, [is_top, is_source]) in strip.0.iter_mut().zip(self.masks) {
            *x = is_top.select(top, is_source.select(displaced, *x));
        }
        strip
    }

    /// The interchanged column less the multiples of its entry in row k, to which `nudge` is added.
    #[inline(always)]
    fn eliminated(
        self,
        column: VectorMut<R>,
        multipliers: Strip<R, S, HEIGHT>,
        nudge: R,
    ) -> Strip<R, S, HEIGHT> {
        let top: Lanes<R, S> = self.simd.splat(column.get(self.source) + nudge);
        let mut strip = self.interchanged(column);
        for (x, multiplier) in strip.0.iter_mut().zip(multipliers.0) {
            *x = multiplier.neg_mul_add(top, *x);
        }
        strip
    }
}
