//! Finds the eigenpairs of two halves that the rank-one term leaves as they are. LAPACK's
//! counterpart is `laed2`.
//!
//! A pair stays if its weight in the rank-one term is negligible, or can be made so by rotating it
//! with a pair of nearly the same eigenvalue.

use crate::matrix::{MatrixMut, Real};
use crate::transforms::givens::Rotation;
use crate::tuning::tridiagonal::spare_bits;

/// Where a column of the halves' eigenvectors is not zero.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Support {
    Top,
    Both,
    Bottom,
}

/// An eigenpair of one half, as a pole of the secular equation.
#[derive(Clone, Copy)]
pub struct Pole<R> {
    pub value: R,
    pub weight: R,
    pub column: usize,
    pub support: Support,
}

impl<R: Real> Pole<R> {
    /// What fills a list before its pairs are known.
    pub const NONE: Self =
        Self { value: R::ZERO, weight: R::ZERO, column: 0, support: Support::Both };
}

/// Takes the pairs of D + z·zᵀ in ascending order, and leaves the undeflated ones, still ascending,
/// at the start of `pairs`. The others go to `deflated`. Returns how many are undeflated.
///
/// Each of `sides` has a column for each pair. `length` is ‖z‖, and `tolerance` the change in the
/// matrix that counts as none.
pub fn deflate<R: Real>(
    pairs: &mut [Pole<R>],
    deflated: &mut [Pole<R>],
    sides: &[MatrixMut<R>],
    length: R,
    tolerance: R,
) -> usize {
    let rotate = |rotation: Rotation<R>, x: usize, y: usize| {
        sides.iter().for_each(|q| rotation.apply(q.column(x), q.column(y)));
    };
    deflate_graded(pairs, deflated, rotate, length, tolerance, |_| R::ONE)
}

/// The same, with all of that measured after row and column i are divided by `unit(dᵢ)`. It
/// leaves each rotation of two columns to `rotate`.
pub fn deflate_graded<R: Real>(
    pairs: &mut [Pole<R>],
    deflated: &mut [Pole<R>],
    mut rotate: impl FnMut(Rotation<R>, usize, usize),
    length: R,
    tolerance: R,
    unit: impl Fn(R) -> R,
) -> usize {
    // Values this close are tied: to within the tolerance, and in all but their last bits. That
    // deflates the clusters of small eigenvalues that Lanczos's method leaves.
    let slack = R::power_of_two(spare_bits(size_of::<R>()));
    let tie = |value: R| R::TWO * tolerance * (slack * value.abs()).min(R::ONE);
    let mut undeflated: usize = 0;
    for i in 0..pairs.len() {
        let mut pair = pairs[i];
        let own = unit(pair.value);
        if pair.weight.abs() * length <= tolerance * own {
            deflated[i - undeflated] = pair;
        } else if let Some(lower) = pairs[..undeflated].last_mut()
            && (pair.value - lower.value <= tie(pair.value)
                || leaves_little(pair, *lower, tolerance * own * unit(lower.value)))
        {
            absorb(&mut pair, lower, &mut rotate);
            deflated[i - undeflated] = std::mem::replace(&mut pairs[undeflated - 1], pair);
        } else {
            pairs[undeflated] = pair;
            undeflated += 1;
        }
    }
    undeflated
}

/// Whether the off-diagonal entry that [`absorb`] creates would be at most `tolerance`.
fn leaves_little<R: Real>(pair: Pole<R>, lower: Pole<R>, tolerance: R) -> bool {
    let (x, y) = (pair.weight.abs(), lower.weight.abs());
    let tangent = x.min(y) / x.max(y);
    (pair.value - lower.value) * tangent <= tolerance * (R::ONE + tangent * tangent)
}

/// Rotates the weight of `lower` into `pair`.
fn absorb<R: Real>(
    pair: &mut Pole<R>,
    lower: &mut Pole<R>,
    rotate: &mut impl FnMut(Rotation<R>, usize, usize),
) {
    let (x, y, gap) = (pair.weight, lower.weight, pair.value - lower.value);
    let (rotation, weight) = Rotation::zeroing(x, y);
    rotate(rotation, pair.column, lower.column);
    // Each value moves by the lesser amount, lest a small one be left as a difference of large ones.
    let moved = (rotation.s * rotation.s).min(rotation.c * rotation.c) * gap;
    let (high, low) = (pair.value - moved, lower.value + moved);
    (pair.value, lower.value) = if x.abs() >= y.abs() { (high, low) } else { (low, high) };
    pair.weight = weight;
    if pair.support != lower.support {
        pair.support = Support::Both;
    }
}
