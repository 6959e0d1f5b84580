//! Chases the bulge of a double shift down a Hessenberg-triangular pencil (LAPACK's `laqz2`).
//!
//! Step k reflects rows k to k + 2 so as to zero column k − 1 of A, and then columns k to k + 2 so
//! as to zero column k of B. That leaves one entry below the diagonal of B, which travels with the
//! bulge (Watkins and Elsner, SIAM J. Matrix Anal. Appl. 15, 1994).
//!
//! If the first reflection zeroes u, the second must zero B⁻¹·u, taken in the 3 × 3 block of B. So
//! neither has to wait for the other's square root, which is what limits the speed on small pencils.

use std::ops::Range;

use super::kernels::{Entries, Entry, Pencil, with_entries};
use crate::matrix::{Real, Scalar};
use crate::simd::{OneLane, Simd};
use crate::transforms::givens::Givens;
use crate::transforms::small::Operand;
use crate::transforms::small::Transform;
use crate::transforms::small_reflector::Reflector;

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
        let (simd, first, end) = (entries.simd, self.steps.start, self.end);
        let mut step = Step::new(simd, self.first_front(entries));
        for k in self.steps.clone() {
            let right = Reflector::make(simd, step.right).reflector;
            let made = Reflector::make(simd, step.left);
            let left = made.reflector.transposed();
            if let Some([lefts, rights]) = &mut self.record {
                (lefts[k - first], rights[k - first]) = (left, right);
            }
            if k > first || self.start.is_none() {
                entries.store(k, k - 1, [[Entry::only_a(made.beta)], [Entry::zero()]]);
                if k + 2 < end {
                    entries.set(k + 2, k - 1, Entry::zero());
                }
            }
            if k + 2 == end {
                entries.transform_rows::<2>(k, left, k);
                entries.transform_columns::<2>(k, right, end);
                break;
            }
            let has_fourth = k + 3 < end;
            step = Step::new(simd, transform_diagonal(entries, k, [left, right], has_fourth));
            entries.transform_columns::<3>(k, right, k);
            entries.transform_rows::<3>(k, left, k + 3 + usize::from(has_fourth));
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

/// The vectors that the two reflections of a step zero.
#[derive(Clone, Copy)]
struct Step<T> {
    left: [T; 3],
    right: [T; 3],
}

impl<T: Scalar> Step<T> {
    #[inline(always)]
    fn new<S: Simd>(simd: S, front: Front<T>) -> Self {
        let (mut left, mut b) = ([T::ZERO; 3], [[T::ZERO; 3]; 3]);
        for (i, row) in front.iter().enumerate() {
            (left[i], b[i]) = (row[0].a(), [row[1].b(), row[2].b(), row[3].b()]);
        }
        let [mut x, mut y, mut z] = solution(simd, b, left);
        if !(x.modulus_squared() + y.modulus_squared() + z.modulus_squared()).is_safe_square() {
            // The bulge has all but vanished, or the block of B is nearly singular.
            let b = [b[0], b[1], [T::ZERO, T::ZERO, b[2][2]]];
            [x, y, z] = null_vector(left, b);
        }
        Self { left, right: [x, y, z] }
    }
}

/// Takes step `k` in the diagonal block of order four, or three, and returns the next front.
#[inline(always)]
fn transform_diagonal<T: Scalar, S: Simd, const INTERLEAVED: bool>(
    entries: Entries<T, S, INTERLEAVED>,
    k: usize,
    [left, right]: [Reflector<T>; 2],
    has_fourth: bool,
) -> Front<T> {
    let (simd, mut m) = (entries.simd, entries.load::<3, 3>(k, k));
    let [top, middle, bottom] = &mut m;
    for j in 0..3 {
        [top[j], middle[j], bottom[j]] = left.times(simd, [top[j], middle[j], bottom[j]]);
    }
    for row in &mut m {
        *row = right.times(simd, *row);
    }
    let (mut row, mut column, mut corner) =
        ([Entry::zero(); 3], [Entry::zero(); 3], Entry::new(T::ZERO, T::ONE));
    if has_fourth {
        [[row[2], corner]] = entries.load(k + 3, k + 2);
        [[column[0]], [column[1]], [column[2]]] = entries.load(k, k + 3);
        (row, column) = (right.times(simd, row), left.times(simd, column));
        entries.store(k + 3, k, [row]);
        entries.store(k, k + 3, [[column[0]], [column[1]], [column[2]]]);
    }
    entries.store(k, k, m);
    [
        [m[1][0], m[1][1], m[1][2], column[1]],
        [m[2][0], m[2][1], m[2][2], column[2]],
        [row[0], row[1], row[2], corner],
    ]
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
