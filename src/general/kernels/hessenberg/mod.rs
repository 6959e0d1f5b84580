//! The inner loops of the reductions to Hessenberg form.

mod padded;
mod panel;
mod stored;

pub use padded::{Padded, Pending};
pub use panel::PanelProduct;
pub use stored::{StoredReflection, clear_column};

use crate::matrix::Scalar;
use crate::simd::Simd;

/// How many columns a loop can take together if each keeps `held` values in registers. They may
/// fill half of the registers.
const fn columns_together<T: Scalar, S: Simd>(held: usize) -> usize {
    let planes = if T::IS_COMPLEX { 2 } else { 1 };
    let fitting = S::REGISTERS / (2 * planes * held);
    if fitting > 1 { fitting } else { 1 }
}
