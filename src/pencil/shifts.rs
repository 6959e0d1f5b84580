//! The choice of shifts, and the bulge that they start (LAPACK's `laqz1`).

use std::ops::Range;

use super::block::square_root;
use super::deflation::Negligible;
use super::kernels::Pencil;
use crate::matrix::{Real, Scalar};

/// Sweeps without a deflation after which the usual shifts are taken to have stalled.
const PATIENCE: usize = 8;
/// The fractional parts of its multiples are spread evenly and never repeat.
const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;

/// Two shifts: the roots of (λ − `first`)·(λ − `second`) = `product`. For a real pencil they are real
/// or conjugate.
#[derive(Clone, Copy, Debug)]
pub struct Shifts<T> {
    pub first: T,
    pub second: T,
    pub product: T,
}

/// A·B⁻¹ for the 2 × 2 block at `k`, by rows.
#[inline(always)]
fn quotient<T: Scalar>(
    pencil: &Pencil<T>,
    k: usize,
    negligible: Negligible<T::Real>,
) -> [[T; 2]; 2] {
    let (a, b) = (pencil.a.block(k..k + 2, k..k + 2), pencil.b.block(k..k + 2, k..k + 2));
    let (upper, lower) =
        (negligible.inverse_pivot(b.get(0, 0)), negligible.inverse_pivot(b.get(1, 1)));
    let row = |i: usize| {
        let first = a.get(i, 0) * upper;
        [first, (a.get(i, 1) - first * b.get(0, 1)) * lower]
    };
    [row(0), row(1)]
}

impl<T: Scalar> Shifts<T> {
    pub const ZERO: Self = Self { first: T::ZERO, second: T::ZERO, product: T::ZERO };

    /// The eigenvalues of the 2 × 2 block at `k`.
    #[inline(always)]
    pub fn of_block(pencil: &Pencil<T>, k: usize, negligible: Negligible<T::Real>) -> Self {
        let m = quotient(pencil, k, negligible);
        Self { first: m[0][0], second: m[1][1], product: m[0][1] * m[1][0] }
    }

    /// The shifts for an unreduced block that has had this many sweeps since the last deflation.
    #[inline(always)]
    pub fn choose(
        pencil: &Pencil<T>,
        block: &Range<usize>,
        sweeps: usize,
        negligible: Negligible<T::Real>,
    ) -> Self {
        if sweeps > 0 && sweeps.is_multiple_of(PATIENCE) {
            return Self::exceptional(pencil, block.end, sweeps / PATIENCE, negligible);
        }
        Self::of_block(pencil, block.end - 2, negligible).nearer_twice()
    }

    /// Of two shifts that are not a conjugate pair, the one nearer to the last diagonal entry, twice. Using both stalls on
    /// eigenvalues that lie symmetrically between them.
    #[inline(always)]
    fn nearer_twice(self) -> Self {
        let half_gap = (self.first - self.second).times(T::Real::HALF);
        let Some(root) = square_root(half_gap * half_gap + self.product, half_gap) else {
            return self;
        };
        // As a quotient, the correction keeps its digits if the last entry is much the smaller.
        let far = half_gap + root;
        let shift =
            if far == T::ZERO { self.second } else { self.second - self.product.quotient(far) };
        Self { first: shift, second: shift, product: T::ZERO }
    }

    /// Shifts that break whatever symmetry has stalled the three rows above `end`: the usual ones,
    /// moved in a direction that differs on every `attempt`. They move as far as the larger and the
    /// smaller of the last two subdiagonal entries in turn, the first to leave a cycle and the second
    /// to tell apart the members of a cluster.
    #[cold]
    pub fn exceptional(
        pencil: &Pencil<T>,
        end: usize,
        attempt: usize,
        negligible: Negligible<T::Real>,
    ) -> Self {
        let usual = Self::of_block(pencil, end - 2, negligible).nearer_twice();
        let half_gap = (usual.first - usual.second).times(T::Real::HALF);
        let height = (half_gap * half_gap + usual.product).modulus().sqrt();
        let [x, y] = [2, 3].map(|back| quotient(pencil, end - back, negligible)[1][0].abs1());
        let distance = if attempt % 2 == 1 { x.max(y) } else { x.min(y) };
        let cosine = T::Real::of(2.0 * (attempt as f64 * GOLDEN_RATIO).fract() - 1.0);
        let height = height + distance * (T::Real::ONE - cosine * cosine).sqrt();
        // A real pencil drops the imaginary part, and gets it from the product.
        let shift = usual.second + half_gap + T::from_parts(distance * cosine, height);
        let product = if T::IS_COMPLEX { T::ZERO } else { T::from_real(-height * height) };
        Self { first: shift, second: shift, product }
    }

    /// The one shift, if both are the same.
    #[inline(always)]
    pub fn repeated(self) -> Option<T> {
        (self.product == T::ZERO && self.first == self.second).then_some(self.first)
    }

    /// The shift, if a sweep with a single one is due.
    ///
    /// Where B is nearly singular, rounding blurs the double shifts, which come from its inverse. So
    /// once the iteration is `stuck`, every other run of sweeps has one shift: the mean of these two, and
    /// then one from anywhere on the real line, which reorders the eigenvalues.
    #[cold]
    pub fn single_if_due(self, stuck: usize, negligible: Negligible<T::Real>) -> Option<T> {
        let run = stuck / PATIENCE;
        match run % 4 {
            0 => Some((self.first + self.second).times(T::Real::HALF)),
            2 => {
                let x = 2.0 * ((run / 4 + 1) as f64 * GOLDEN_RATIO).fract() - 1.0;
                Some(T::from_real(T::Real::of(x / (1.0 - x * x)) * (negligible.a / negligible.b)))
            }
            _ => None,
        }
    }

    /// The first column of (A·B⁻¹ − σ₁)·(A·B⁻¹ − σ₂), for the block that starts at `top`.
    #[inline(always)]
    pub fn first_column(
        self,
        pencil: &Pencil<T>,
        top: usize,
        negligible: Negligible<T::Real>,
    ) -> [T; 3] {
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
