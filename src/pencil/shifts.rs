//! The choice of shifts, and the bulge that they start (LAPACK's `laqz1`).

use std::ops::Range;

use super::deflation::Negligible;
use super::kernels::Pencil;
use crate::matrix::Real;

/// Sweeps without a deflation after which the usual shifts are taken to have stalled.
const PATIENCE: usize = 8;
/// Sweeps after which the exceptional shifts are taken to have stalled too. It leaves time for the
/// slow convergence to a defective eigenvalue.
const LONG_PATIENCE: usize = 8 * PATIENCE;
/// The fractional parts of its multiples are spread evenly and never repeat.
const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;

/// Two shifts, real or conjugate: the roots of (λ − `first`)·(λ − `second`) = `product`.
#[derive(Clone, Copy, Debug)]
pub struct Shifts<R> {
    pub first: R,
    pub second: R,
    pub product: R,
}

/// A·B⁻¹ for the 2 × 2 block at `k`, by rows.
#[inline(always)]
fn quotient<R: Real>(pencil: &Pencil<R>, k: usize, negligible: Negligible<R>) -> [[R; 2]; 2] {
    let (a, b) = (pencil.a.block(k..k + 2, k..k + 2), pencil.b.block(k..k + 2, k..k + 2));
    let (upper, lower) =
        (negligible.inverse_pivot(b.get(0, 0)), negligible.inverse_pivot(b.get(1, 1)));
    let row = |i: usize| {
        let first = a.get(i, 0) * upper;
        [first, (a.get(i, 1) - first * b.get(0, 1)) * lower]
    };
    [row(0), row(1)]
}

impl<R: Real> Shifts<R> {
    pub const ZERO: Self = Self { first: R::ZERO, second: R::ZERO, product: R::ZERO };

    /// The eigenvalues of the 2 × 2 block at `k`.
    #[inline(always)]
    pub fn of_block(pencil: &Pencil<R>, k: usize, negligible: Negligible<R>) -> Self {
        let m = quotient(pencil, k, negligible);
        Self { first: m[0][0], second: m[1][1], product: m[0][1] * m[1][0] }
    }

    /// The shifts for an unreduced block that has had this many sweeps since the last deflation.
    #[inline(always)]
    pub fn choose(
        pencil: &Pencil<R>,
        block: &Range<usize>,
        sweeps: usize,
        negligible: Negligible<R>,
    ) -> Self {
        if sweeps > 0 && sweeps.is_multiple_of(PATIENCE) {
            return Self::exceptional(pencil, block.end, sweeps / PATIENCE, negligible);
        }
        Self::of_block(pencil, block.end - 2, negligible).nearer_if_real()
    }

    /// Of two real shifts, the one nearer to the last diagonal entry, twice. Using both stalls on
    /// eigenvalues that lie symmetrically between them.
    #[inline(always)]
    fn nearer_if_real(self) -> Self {
        let half_gap = (self.first - self.second) * R::HALF;
        let discriminant = half_gap * half_gap + self.product;
        if discriminant < R::ZERO {
            return self;
        }
        let shift = self.second + (half_gap - discriminant.sqrt().copysign(half_gap));
        Self { first: shift, second: shift, product: R::ZERO }
    }

    /// Shifts that break whatever symmetry has stalled the three rows above `end`: the usual ones,
    /// moved in a direction that differs on every `attempt`. They move as far as the larger and the
    /// smaller of the last two subdiagonal entries in turn, the first to leave a cycle and the second
    /// to tell apart the members of a cluster.
    #[cold]
    pub fn exceptional(
        pencil: &Pencil<R>,
        end: usize,
        attempt: usize,
        negligible: Negligible<R>,
    ) -> Self {
        let usual = Self::of_block(pencil, end - 2, negligible).nearer_if_real();
        let half_gap = (usual.first - usual.second) * R::HALF;
        let (re, im) =
            (usual.second + half_gap, (half_gap * half_gap + usual.product).abs().sqrt());
        let [x, y] = [2, 3].map(|back| quotient(pencil, end - back, negligible)[1][0].abs());
        let distance = if attempt % 2 == 1 { x.max(y) } else { x.min(y) };
        let cosine = R::of(2.0 * (attempt as f64 * GOLDEN_RATIO).fract() - 1.0);
        let (re, im) = (re + distance * cosine, im + distance * (R::ONE - cosine * cosine).sqrt());
        Self { first: re, second: re, product: -im * im }
    }

    /// The first column of A − σ·B, if a sweep with the single shift σ is due.
    ///
    /// Where B is nearly singular, rounding blurs the double shifts, which come from its inverse. So
    /// after a long stall every other run of sweeps has one real shift: the mean of these two, and
    /// then one from anywhere on the real line, which reorders the eigenvalues.
    #[inline(always)]
    pub fn single_if_stuck(
        self,
        pencil: &Pencil<R>,
        top: usize,
        sweeps: usize,
        negligible: Negligible<R>,
    ) -> Option<[R; 3]> {
        let run = sweeps.checked_sub(LONG_PATIENCE)? / PATIENCE;
        let shift = match run % 4 {
            0 => (self.first + self.second) * R::HALF,
            2 => {
                let x = 2.0 * ((run / 4 + 1) as f64 * GOLDEN_RATIO).fract() - 1.0;
                R::of(x / (1.0 - x * x)) * (negligible.a / negligible.b)
            }
            _ => return None,
        };
        let first = pencil.a.get(top, top) - shift * pencil.b.get(top, top);
        Some([first, pencil.a.get(top + 1, top), R::ZERO])
    }

    /// The first column of (A·B⁻¹ − σ₁)·(A·B⁻¹ − σ₂), for the block that starts at `top`.
    #[inline(always)]
    pub fn first_column(self, pencil: &Pencil<R>, top: usize, negligible: Negligible<R>) -> [R; 3] {
        let m = quotient(pencil, top, negligible);
        let below = pencil.a.get(top + 2, top + 1)
            * negligible.inverse_pivot(pencil.b.get(top + 1, top + 1));
        let (first, second) = (m[0][0] - self.first, m[0][0] - self.second);
        [
            (first * second - self.product) + m[0][1] * m[1][0],
            m[1][0] * (first + (m[1][1] - self.second)),
            m[1][0] * below,
        ]
    }
}
