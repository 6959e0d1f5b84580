//! Chases the bulge of a double shift down a Hessenberg-triangular pencil (LAPACK's `laqz2`).
//!
//! Step k reflects rows k to k + 2 so as to zero column k − 1 of A, and then columns k to k + 2 so
//! as to zero column k of B. That leaves one entry below the diagonal of B, which travels with the
//! bulge (Watkins and Elsner, SIAM J. Matrix Anal. Appl. 15, 1994).
//!
//! If the first reflection zeroes u, the second must zero B⁻¹·u, taken in the 3 × 3 block of B. So
//! neither has to wait for the other's square root, which is what limits the speed on small pencils.

use std::ops::Range;

use super::anchor::Anchor;
use super::{Entries, Entry, Pencil, with_entries};
use crate::matrix::{Real, Scalar};
use crate::simd::{OneLane, Simd};
use crate::transforms::givens::Givens;
use crate::transforms::small::{Operand, Transform};
use crate::transforms::small_reflector::{Reflector, sum_of_squares};

/// Some of the steps of one bulge.
pub struct Chase<'a, T: Scalar> {
    pub steps: Range<usize>,
    /// Where the unreduced block ends. Its last step is `end` − 2, and has order two. If it lies
    /// beyond the pencil, the steps must stop three rows before the pencil does.
    pub end: usize,
    /// What the first step zeroes if it brings in a new bulge.
    pub start: Option<[T; 3]>,
    /// Where to note the reflections of the rows and of the columns, one for each step.
    pub record: Option<[&'a mut [Reflector<T>]; 2]>,
}

impl<T: Scalar> Chase<'_, T> {
    pub fn run(self, pencil: &Pencil<T>) {
        with_entries!(pencil, |entries| self.run_on(entries))
    }

    #[inline(always)]
    fn run_on<S: Simd, const INTERLEAVED: bool>(mut self, entries: Entries<T, S, INTERLEAVED>) {
        let (simd, first, end, order) = (entries.simd, self.steps.start, self.end, entries.order());
        assert!(first < self.steps.end && self.steps.end < end);
        assert!(end.min(self.steps.end + 3) <= order && (first > 0 || self.start.is_some()));
        let (mut corner, mut k) = (entries.anchor(first, first), first);
        let mut next = Step::new(simd, self.first_front(entries));
        // SAFETY: step k reaches from column k − 1, if it is not a new bulge's, to row and column k + 3
        // or the block's last. By the assertions these are in the pencil.
        unsafe {
            while k < self.steps.end {
                let Step { left, right, beta } = next;
                if let Some([lefts, rights]) = &mut self.record {
                    (lefts[k - first], rights[k - first]) = (left, right);
                }
                if k > first || self.start.is_none() {
                    corner.moved(0, -1).store([[Entry::only_a(beta)], [Entry::zero()]]);
                    if k + 2 < end {
                        corner.set(2, -1, Entry::zero());
                    }
                }
                if k + 2 == end {
                    entries.transform_rows::<2>(k, left, k);
                    entries.transform_columns::<2>(k, right, end);
                    break;
                }
                corner.transform_rows::<3>(left, order - k);
                entries.update_q::<3>(k, left);
                // The next reflections start first, and the rest of this one fills the wait for them.
                next = Step::new(simd, next_front(corner, right, k + 3 < end));
                corner.moved(-(k as isize), 0).transform_columns::<3>(right, k + 1);
                entries.update_z::<3>(k, right);
                (corner, k) = (corner.moved(1, 1), k + 1);
            }
        }
        let k = self.steps.end - 1;
        for i in k + 1..end.min(k + 3) {
            entries.set(i, k, Entry::only_a(entries.get(i, k).a()));
        }
    }

    #[inline(always)]
    fn first_front<S: Simd, const INTERLEAVED: bool>(
        &self,
        entries: Entries<T, S, INTERLEAVED>,
    ) -> Front<T> {
        let (k, mut front) = (self.steps.start, [[Entry::zero(); 4]; 3]);
        front[2][3] = Entry::new(T::ZERO, T::ONE);
        for (i, row) in front.iter_mut().enumerate() {
            if k + i < self.end {
                row[0] = match self.start {
                    Some(start) => Entry::only_a(start[i]),
                    None => entries.get(k + i, k - 1),
                };
                [[row[1], row[2]]] = entries.load(k + i, k);
            }
            if k + 2 < self.end {
                row[3] = entries.get(k + i, k + 2);
            }
        }
        front
    }
}

/// What step k is made from: rows k to k + 2 of columns k − 1 to k + 2. Past the end of the block,
/// A is continued by zeros and B by the identity.
type Front<T> = [[Entry<T>; 4]; 3];

/// The reflections of the rows and of the columns.
#[derive(Clone, Copy)]
struct Step<T: Scalar> {
    left: Reflector<T>,
    right: Reflector<T>,
    /// The one entry that is left of A's bulge.
    beta: T,
}

impl<T: Scalar> Step<T> {
    #[inline(always)]
    fn new<S: Simd>(simd: S, front: Front<T>) -> Self {
        let (mut left, mut b) = ([T::ZERO; 3], [[T::ZERO; 3]; 3]);
        for (i, row) in front.iter().enumerate() {
            (left[i], b[i]) = (row[0].a(), [row[1].b(), row[2].b(), row[3].b()]);
        }
        let made = Reflector::make(simd, left);
        let mut right = solution(simd, b, left);
        if !sum_of_squares(simd, right).is_safe_square() {
            // The bulge has all but vanished, or the block of B is nearly singular.
            right = null_vector(left, [b[0], b[1], [T::ZERO, T::ZERO, b[2][2]]]);
        }
        let right = Reflector::make(simd, right).reflector;
        Self { left: made.reflector.transposed(), right, beta: made.beta }
    }
}

/// Reflects three columns in the three rows below `corner`, or two, and returns the next front.
///
/// # Safety
/// The diagonal block of order four, or three, must be in the pencil.
#[inline(always)]
unsafe fn next_front<T: Scalar, S: Simd, const INTERLEAVED: bool>(
    corner: Anchor<T, S, INTERLEAVED>,
    right: Reflector<T>,
    has_fourth: bool,
) -> Front<T> {
    let (simd, zero) = (corner.simd, Entry::zero());
    let (mut third, mut column) = ([zero; 3], [[zero], [zero], [Entry::new(T::ZERO, T::ONE)]]);
    // SAFETY: the caller's promise.
    let [first, second] = unsafe {
        let [first, second] = corner.moved(1, 0).load();
        let rows = [right.times(simd, first), right.times(simd, second)];
        corner.moved(1, 0).store(rows);
        if has_fourth {
            third = right.times(simd, [zero, zero, corner.get(3, 2)]);
            corner.moved(3, 0).store([third]);
            column = corner.moved(1, 3).load();
        }
        rows
    };
    let row = |[x, y, z]: [Entry<T>; 3], [last]: [Entry<T>; 1]| [x, y, z, last];
    [row(first, column[0]), row(second, column[1]), row(third, column[2])]
}

/// A multiple of B⁻¹·u, for a B whose last row is (0, 0, b₂₂): the solution by one rotation,
/// multiplied through by all its divisors. It is backward stable, which is all that the step needs.
#[inline(always)]
fn solution<T: Scalar, S: Simd>(simd: S, b: [[T; 3]; 3], u: [T; 3]) -> [T; 3] {
    let cross = |p: T, q: T, r: T, s: T| (-r.scaled(simd, s)).plus(simd, p, q);
    let side = |i: usize| cross(b[2][2], u[i], b[i][2], u[2]);
    let (c, s) = (b[0][0], b[1][0]);
    let rotated = |x: T, y: T| (cross(c.conjugate(), x, -s.conjugate(), y), cross(c, y, s, x));
    let pivot = rotated(c, s).0.re();
    let (off_diagonal, second_pivot) = rotated(b[0][1], b[1][1]);
    let (upper, lower) = rotated(side(0), side(1));
    [
        cross(second_pivot, upper, off_diagonal, lower),
        lower.times(pivot),
        u[2].times(pivot) * second_pivot,
    ]
}

/// The same direction at any scale or rank: a unit vector that the last two rows of B annihilate,
/// once they have had the reflection that zeroes u.
#[cold]
fn null_vector<T: Scalar>(u: [T; 3], b: [[T; 3]; 3]) -> [T; 3] {
    let left = Reflector::make(OneLane, u).reflector.transposed();
    let columns = [0, 1, 2].map(|j| left.times(OneLane, b.map(|row| row[j])));
    // Those two rows are made triangular by rotations of the columns, which the other three collect.
    let unit = |i: usize| [0, 1, 2].map(|j| if i == j { T::ONE } else { T::ZERO });
    let mut rows = [columns.map(|x| x[1]), columns.map(|x| x[2]), unit(0), unit(1), unit(2)];
    for (i, j) in [(1, 0), (1, 1), (0, 0)] {
        let (rotation, _) = Givens::zeroing_first(rows[i][j], rows[i][j + 1]);
        for row in &mut rows {
            [row[j], row[j + 1]] = rotation.times(OneLane, [row[j], row[j + 1]]);
        }
    }
    [rows[2][0], rows[3][0], rows[4][0]]
}
