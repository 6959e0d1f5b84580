//! How the scales of a symmetric matrix's rows run from the top to the bottom.
//!
//! A graded matrix is D·B·D with a diagonal D and entries of B near 1, and the scale of row i is Dᵢ².
//! If B is well conditioned, the entries determine each eigenvalue to its own last digits (Barlow
//! and Demmel, 1990). QL and Householder's reduction keep those only if the small end comes first.

use crate::matrix::{Real, Vector, VectorMut};
use crate::tuning::tridiagonal::graded_above;

/// The ratio of two scales beyond which they are graded.
#[inline(always)]
pub fn graded_ratio<R: Real>() -> R {
    R::power_of_two(graded_above(size_of::<R>()))
}

/// The least and the largest modulus.
#[inline(always)]
pub fn range_of<R: Real>(entries: impl Iterator<Item = R>) -> (R, R) {
    let sizes = entries.map(R::abs);
    sizes.fold((R::INFINITY, R::ZERO), |(least, most), x| (least.min(x), most.max(x)))
}

/// Which small numbers the entries of a tridiagonal matrix still determine.
#[derive(Clone, Copy)]
pub struct Digits<R> {
    /// Rounding errors have been made on this fraction of the norm, so no row's scale is less.
    pub floor: R,
    /// Whether the tiny components of its eigenvectors will reach the caller.
    pub has_tails: bool,
}

impl<R: Real> Digits<R> {
    /// Those of a matrix that the caller gave.
    pub const ALL: Self = Self { floor: R::ZERO, has_tails: true };
}

/// Ratios of the rows' scales, as exponents of two.
#[derive(Clone, Copy)]
pub struct Grading<R> {
    /// The least scale, or infinity if there is none.
    pub smallest: R,
    /// The most by which a row exceeds a later one.
    pub fall: i32,
    /// The most by which a row exceeds an earlier one.
    pub rise: i32,
    /// The most by which two neighbours differ.
    step: i32,
}

impl<R: Real> Grading<R> {
    /// That of rows which are all close to the scale `smallest`.
    #[inline(always)]
    pub fn even(smallest: R) -> Self {
        Self { smallest, fall: 0, rise: 0, step: 0 }
    }

    /// A scale of zero stands for a row that does not count.
    pub fn of(scales: impl Iterator<Item = R>) -> Self {
        let (mut grading, mut earlier) = (Self::even(R::INFINITY), None);
        for scale in scales.filter(|&scale| scale > R::ZERO) {
            let k = scale.exponent();
            let (least, most, last) = earlier.unwrap_or((k, k, k));
            grading = Self {
                smallest: grading.smallest.min(scale),
                fall: grading.fall.max(most - k),
                rise: grading.rise.max(k - least),
                step: grading.step.max((k - last).abs()),
            };
            earlier = Some((least.min(k), most.max(k), k));
        }
        grading
    }

    /// That of a tridiagonal matrix whose largest entry is near 1, with no scale below `floor`.
    #[inline]
    pub fn of_tridiagonal(d: Vector<R>, e: Vector<R>, floor: R) -> Self {
        let least = R::TWO / graded_ratio::<R>();
        if floor >= least || d.iter().all(|d| d.abs() >= least) {
            return Self::even(least);
        }
        Self::of(row_scales(d, e, floor))
    }

    /// Turns this tridiagonal matrix upside down if it falls, and more than it rises.
    #[inline]
    pub fn put_small_end_first(self, d: VectorMut<R>, e: VectorMut<R>) -> Self {
        if !self.falls() || self.fall <= self.rise {
            return self;
        }
        reverse(d);
        reverse(e);
        Self { fall: self.rise, rise: self.fall, ..self }
    }

    pub fn falls(self) -> bool {
        self.fall > graded_above(size_of::<R>())
    }

    pub fn rises(self) -> bool {
        self.rise > graded_above(size_of::<R>())
    }

    pub fn is_graded(self) -> bool {
        self.falls() || self.rises()
    }

    /// Whether the off-diagonal entry between two neighbours can be far above the smaller one's scale.
    /// So then is its shift, if the larger has a small diagonal entry, as in a saddle point.
    pub fn is_steep(self) -> bool {
        self.step > 2 * graded_above(size_of::<R>())
    }

    /// Whether QL may lose digits: to such a shift, or to those of a larger row above.
    pub fn defeats_ql(self) -> bool {
        self.falls() || self.is_steep()
    }
}

pub fn reverse<R: Real>(x: VectorMut<R>) {
    (0..x.len() / 2).for_each(|i| x.swap(i, x.len() - 1 - i));
}

/// The scale of each row of a tridiagonal matrix, at least `floor`; but zero for a row that stands
/// alone. A diagonal entry that is small by chance does not make it small.
pub fn row_scales<R: Real>(d: Vector<R>, e: Vector<R>, floor: R) -> impl Iterator<Item = R> {
    let below = move |i: usize| if i < e.len() { e.get(i).abs() } else { R::ZERO };
    let largest = move |i: usize| below(i.wrapping_sub(1)).max(d.get(i).abs()).max(below(i));
    let share = move |entry: R, neighbour: usize| {
        if entry == R::ZERO {
            entry
        } else {
            (entry * (entry / largest(neighbour))).max(R::MIN_POSITIVE)
        }
    };
    (0..d.len()).map(move |i| {
        let above = i.wrapping_sub(1);
        let shares = share(below(above), above).max(share(below(i), i + 1));
        if shares == R::ZERO { shares } else { shares.max(d.get(i).abs()).max(floor) }
    })
}
