//! The link from one reflection of a real sweep to the next, which sets the sweep's pace.
//!
//! It has a generator of its own because the next bulge is formed from the unnormalised vector, while
//! the square root and the divisions are still under way.

use crate::matrix::{Real, Scaling};
use crate::simd::{Simd, rarely, unpacked};
use crate::transforms::small_reflector::Reflector;
use crate::transforms::small_reflector::sum_of_squares;

/// The reflection that clears a vector x, in the form that its square root and divisions leave.
#[derive(Clone, Copy)]
pub struct PipelinedReflector<R> {
    /// A multiple of x whose first entry is not negative.
    pub direction: [R; 3],
    /// −1 over its norm, so that the reflection's first column is `direction` times this.
    pub length: R,
    /// 1 over the sum of its norm and its first entry.
    per_sum: R,
    /// The one entry left of x.
    pub beta: R,
}

impl<R: Real> PipelinedReflector<R> {
    #[inline(always)]
    pub fn make<S: Simd>(simd: S, x: [R; 3]) -> Self {
        let limit = R::MAX_EXPONENT / 2;
        let square = sum_of_squares(simd, x);
        if square >= R::power_of_two(-limit) && square <= R::power_of_two(limit) {
            return Self::of_moderate(x, square);
        }
        rarely();
        let largest = x[0].abs().max(x[1].abs()).max(x[2].abs());
        if largest == R::ZERO {
            // The identity.
            let direction = [R::ONE, R::ZERO, R::ZERO];
            return Self { direction, length: R::ONE, per_sum: R::ZERO, beta: R::ZERO };
        }
        let scaling = Scaling::to_unit(largest);
        let x = [scaling.apply(x[0]), scaling.apply(x[1]), scaling.apply(x[2])];
        let scaled = Self::of_moderate(x, sum_of_squares(simd, x));
        Self { beta: scaling.undo(scaled.beta), ..scaled }
    }

    #[inline(always)]
    fn of_moderate(x: [R; 3], square: R) -> Self {
        let (norm, pivot, sign) = (square.sqrt(), x[0].abs(), x[0].phase());
        Self {
            direction: [pivot, unpacked(x[1] * sign), unpacked(x[2] * sign)],
            length: unpacked(-R::ONE / norm),
            per_sum: unpacked(R::ONE / (pivot + norm)),
            beta: -sign * norm,
        }
    }

    #[inline(always)]
    pub fn reflector(self) -> Reflector<R> {
        let [pivot, second, third] = self.direction;
        Reflector {
            tau: unpacked(R::ONE - pivot * self.length),
            v: [unpacked(second * self.per_sum), unpacked(third * self.per_sum)],
            weights: [unpacked(-second * self.length), unpacked(-third * self.length)],
        }
    }

    /// The first column of P·B·P for the 3×3 block B with `subdiagonal` below its last entry: the
    /// diagonal entry, and the next bulge. Most of the work does not wait for the divisions.
    #[inline(always)]
    pub fn first_column<S: Simd>(
        self,
        simd: S,
        block: &[[R; 3]; 3],
        subdiagonal: R,
    ) -> (R, [R; 3]) {
        let (Self { direction: [pivot, second, third], length, per_sum, .. }, y) =
            (self, &mut [R::ZERO; 3]);
        for (y, row) in y.iter_mut().zip(block) {
            *y =
                unpacked(simd.mul_add(row[2], third, simd.mul_add(row[1], second, row[0] * pivot)));
        }
        let along = simd.mul_add(y[1], second, y[2] * third);
        let (sum, length_squared) = (simd.mul_add(along, per_sum, y[0]), length * length);
        let top = simd.mul_add(y[0], pivot, along) * length_squared;
        let bulge = [
            unpacked(simd.mul_add(second * length_squared, sum, y[1] * length)),
            unpacked(simd.mul_add(third * length_squared, sum, y[2] * length)),
            unpacked(subdiagonal * third * length),
        ];
        (top, bulge)
    }
}
