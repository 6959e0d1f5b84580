//! How many columns the inner loops unroll.

use crate::matrix::Scalar;
use crate::simd::Simd;

/// How many columns a loop can take together if each keeps `held` values in registers. They may
/// fill half of the registers.
pub const fn columns_together<T: Scalar, S: Simd>(held: usize) -> usize {
    let planes = if T::IS_COMPLEX { 2 } else { 1 };
    let fitting = S::REGISTERS / (2 * planes * held);
    if fitting > 1 { fitting } else { 1 }
}
