//! Chases the bulge of a double shift down a Hessenberg-triangular pencil.
//!
//! Step k reflects rows k to k + 2 so as to clear column k − 1 of A, and then columns k to k + 2 so
//! as to clear column k of B. That leaves one entry below the diagonal of B, which travels with the
//! bulge (Watkins and Elsner, SIAM J. Matrix Anal. Appl. 15, 1994).
//!
//! If the first reflection clears u, the second must clear B⁻¹·u, taken in the 3 × 3 block of B. So
//! neither has to wait for the other's square root, which is what limits the speed on small pencils.

use std::ops::Range;

use crate::kernels::pencil::{Cells, Pair, Pencil, Reflector, Transform, with_cells};
use crate::kernels::rotation::Rotation;
use crate::matrix::Real;
use crate::matrix::simd::{OneLane, Simd};

/// Some of the steps of one bulge.
pub struct Chase<'a, R> {
    pub steps: Range<usize>,
    /// Where the unreduced block ends. Its last step is `end` − 2, and has order two. If it lies
    /// beyond the pencil, the steps must stop three rows before the pencil does.
    pub end: usize,
    /// What the first step clears if it brings in a new bulge.
    pub start: Option<[R; 3]>,
    /// Where to note the reflections of the rows and of the columns, one for each step.
    pub record: Option<[&'a mut [Reflector<R>]; 2]>,
}

impl<R: Real> Chase<'_, R> {
    pub fn run(self, pencil: &Pencil<R>) {
        with_cells!(pencil, |cells| self.run_on(cells))
    }

    #[inline(always)]
    fn run_on<S: Simd, const WOVEN: bool>(mut self, cells: Cells<R, S, WOVEN>) {
        let (first, end) = (self.steps.start, self.end);
        let mut step = Step::at(cells, first, end, self.start);
        for k in self.steps.clone() {
            let Step { left, right, image } = step;
            if let Some([lefts, rights]) = &mut self.record {
                (lefts[k - first], rights[k - first]) = (left, right);
            }
            if k > first || self.start.is_none() {
                cells.set(k, k - 1, Pair([image, R::ZERO]));
                cells.set(k + 1, k - 1, Pair::ZERO);
                if k + 2 < end {
                    cells.set(k + 2, k - 1, Pair::ZERO);
                }
            }
            if k + 2 == end {
                cells.transform_rows::<2>(k, left, k);
                cells.transform_columns::<2>(k, right, end);
                break;
            }

            // What the next step depends on comes first, and the rest fills its latency.
            let has_fourth = k + 3 < end;
            cells.transform_rows_in::<3>(k, left, k..k + 3);
            cells.transform_columns_in::<3>(k, right, k + 1..k + 3);
            if has_fourth {
                cells.transform_columns_in::<3>(k, right, k + 3..k + 4);
                cells.transform_rows_in::<3>(k, left, k + 3..k + 4);
            }
            step = Step::at(cells, k + 1, end, None);
            cells.transform_columns::<3>(k, right, k + 1);
            cells.transform_rows::<3>(k, left, k + 3 + usize::from(has_fourth));
        }
        let k = self.steps.end - 1;
        for i in k + 1..end.min(k + 3) {
            cells.set(i, k, Pair([cells.get(i, k).a(), R::ZERO]));
        }
    }
}

#[derive(Clone, Copy)]
struct Step<R> {
    left: Reflector<R>,
    right: Reflector<R>,
    /// What is left of the column that `left` clears.
    image: R,
}

impl<R: Real> Step<R> {
    #[inline(always)]
    fn at<S: Simd, const WOVEN: bool>(
        cells: Cells<R, S, WOVEN>,
        k: usize,
        end: usize,
        start: Option<[R; 3]>,
    ) -> Self {
        let mut b = [
            [cells.get(k, k).b(), cells.get(k, k + 1).b(), R::ZERO],
            [
                cells.get(k + 1, k).b(),
                cells.get(k + 1, k + 1).b(),
                R::ZERO,
            ],
            [R::ZERO, R::ZERO, R::ONE],
        ];
        let mut u = match start {
            Some(start) => start,
            None => [
                cells.get(k, k - 1).a(),
                cells.get(k + 1, k - 1).a(),
                R::ZERO,
            ],
        };
        if k + 2 < end {
            for (i, row) in b.iter_mut().enumerate() {
                row[2] = cells.get(k + i, k + 2).b();
            }
            if start.is_none() {
                u[2] = cells.get(k + 2, k - 1).a();
            }
        }
        let (left, image) = Reflector::clearing(cells.simd, u);
        let right = match Reflector::clearing_in_range(cells.simd, solution(cells.simd, b, u)) {
            Some((right, _)) => right,
            None => restoring(left, b),
        };
        Self { left, right, image }
    }
}

/// A multiple of B⁻¹·u, for a B whose last row is (0, 0, b₂₂): elimination with partial pivoting,
/// multiplied through by the pivots. It is backward stable, which is all that the step needs.
#[inline(always)]
fn solution<R: Real, S: Simd>(simd: S, b: [[R; 3]; 3], u: [R; 3]) -> [R; 3] {
    let cross = |p: R, q: R, r: R, s: R| simd.mul_add(p, q, -(r * s));
    let side = |i: usize| cross(b[2][2], u[i], b[i][2], u[2]);
    let (upper, lower) = ([b[0][0], b[0][1], side(0)], [b[1][0], b[1][1], side(1)]);
    let eliminated = cross(upper[0], lower[2], lower[0], upper[2]);
    let determinant = cross(upper[0], lower[1], lower[0], upper[1]);
    // Exchanging the rows would only change the sign of both.
    let is_upper = upper[0].abs() >= lower[0].abs();
    let pivot = |j: usize| std::hint::select_unpredictable(is_upper, upper[j], lower[j]);
    [
        cross(determinant, pivot(2), pivot(1), eliminated),
        pivot(0) * eliminated,
        pivot(0) * u[2] * determinant,
    ]
}

/// The reflection of the columns that clears the first column of `left`·B, whatever their scale or
/// rank: it clears a vector that the last two rows annihilate.
#[cold]
fn restoring<R: Real>(left: Reflector<R>, b: [[R; 3]; 3]) -> Reflector<R> {
    let [mut x, mut y, mut z] = [0, 1, 2].map(|j| left.image(OneLane, b.map(|row| row[j])));
    // Rotates two columns so as to clear the first in a row.
    let clear = |x: &mut [R; 3], y: &mut [R; 3], row: usize| {
        let (rotation, _) = Rotation::zeroing(y[row], x[row]);
        (y[1], x[1]) = rotation.of(y[1], x[1]);
        (y[2], x[2]) = rotation.of(y[2], x[2]);
        rotation
    };
    let first = clear(&mut x, &mut y, 2);
    let second = clear(&mut y, &mut z, 2);
    let third = clear(&mut x, &mut y, 1);
    let (along, across) = (third.c, -third.s * second.c);
    let (top, middle) = first.of(along, across);
    Reflector::clearing(OneLane, [top, middle, third.s * second.s]).0
}
