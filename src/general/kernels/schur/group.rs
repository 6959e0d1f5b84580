//! Applies a few consecutive reflections of one bulge together, outside the rows and columns that it
//! has just crossed.
//!
//! One at a time they are bound by stores, and from the left they reach only three entries of a
//! column. Their product reaches a whole register of it.

use super::similarity::Similarity;
use crate::matrix::{Cursor, Scalar};
use crate::simd::{Lanes, MAX_LANES, Mask, Simd};
use crate::transforms::small::{Operand, Transform, transform_columns};
use crate::transforms::small_reflector::Reflector;

/// The rows that two reflections reach.
const LEAST_ORDER: usize = 4;

/// Reflection k starts at row k.
pub struct Group<T: Scalar>(pub [Reflector<T>; MAX_LANES - 2]);

impl<T: Scalar> Group<T> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([Reflector::IDENTITY; MAX_LANES - 2])
    }

    /// The reflections in a group: an even number, which reach two rows more.
    #[inline(always)]
    pub fn steps<S: Simd>(simd: S) -> usize {
        simd.lanes::<T>().max(LEAST_ORDER) - 2
    }

    /// Reflects the rows of the group from `first` down, in `count` columns.
    ///
    /// # Safety
    /// Those entries must be valid for reading and writing.
    #[inline(always)]
    pub unsafe fn reflect_rows<S: Simd>(
        &self,
        simd: S,
        mut first: Cursor<T>,
        stride: isize,
        count: usize,
    ) {
        let (lanes, order, zero) = (simd.lanes::<T>(), Self::steps(simd) + 2, simd.zero::<T>());
        // The product, in strips of rows that are one register high.
        let mut strips = [[zero; MAX_LANES]; LEAST_ORDER];
        for (r, strip) in strips[..order / lanes].iter_mut().enumerate() {
            for lane in 0..lanes {
                strip[r * lanes + lane] =
                    Mask::from_bits(simd, 1 << lane).select(simd.splat(T::ONE), zero);
            }
            for k in (0..order - 2).rev() {
                [strip[k], strip[k + 1], strip[k + 2]] =
                    self.0[k].times(simd, [strip[k], strip[k + 1], strip[k + 2]]);
            }
        }
        for _ in 0..count {
            let mut sums = [zero; LEAST_ORDER];
            #[allow(clippy::needless_range_loop, reason = "it counts rows of the matrix too")]
            for i in 0..order {
                // SAFETY: the caller's promise.
                let entry = unsafe { first.add(i).read() };
                for r in 0..order / lanes {
                    sums[r] = match i {
                        0 => strips[r][i].scaled(simd, entry),
                        _ => sums[r].plus(simd, entry, strips[r][i]),
                    };
                }
            }
            for (r, sum) in sums[..order / lanes].iter().enumerate() {
                // SAFETY: the caller's promise.
                unsafe { Lanes::store(*sum, first.add(r * lanes)) };
            }
            first = first.offset(stride);
        }
    }

    /// Reflects the group's columns from `first` on, in Z and in the rows of H above them.
    #[inline(always)]
    pub fn reflect_columns<S: Simd>(&self, simd: S, on: Similarity<T>, first: usize) {
        let (Similarity { h, z, .. }, steps) = (on, Self::steps(simd));
        assert!(first + steps + 2 <= h.cols() && h.rows() == h.cols() && z.cols() == h.cols());
        assert!(h.has_contiguous_columns() && z.has_contiguous_columns());
        let parts = [
            (h.cursor(0, first), h.col_stride(), first),
            (z.cursor(0, first), z.col_stride(), z.rows()),
        ];
        let parts = &parts[..1 + usize::from(z.rows() > 0)];
        // As a function of its own, it has all the registers.
        simd.vectorize(
            #[inline(always)]
            move || {
                // A complex reflection has enough arithmetic for its stores, and fills them alone.
                for k in (0..steps).step_by(if T::IS_COMPLEX { 1 } else { 2 }) {
                    let (this, next) = (self.0[k], self.0[(k + 1).min(steps - 1)]);
                    for &(start, stride, rows) in parts {
                        let column = |j: usize| start.offset((k + j) as isize * stride);
                        let [a, b, c, d] = [column(0), column(1), column(2), column(3)];
                        // SAFETY: these rows and columns are in H and Z, as was asserted.
                        unsafe {
                            if const { T::IS_COMPLEX } {
                                transform_columns(simd, this, [a, b, c], rows);
                            } else {
                                transform_columns(simd, [this, next], [a, b, c, d], rows);
                            }
                        }
                    }
                }
            },
        )
    }
}

/// The row (w, x, y, z)·P₁·P₂, where P₂ starts one column after P₁.
impl<T: Scalar> Transform<T, 4> for [Reflector<T>; 2] {
    #[inline(always)]
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, [w, x, y, z]: [V; 4]) -> [V; 4] {
        let [w, x, y] = self[0].times(simd, [w, x, y]);
        let [x, y, z] = self[1].times(simd, [x, y, z]);
        [w, x, y, z]
    }
}
