//! The tuned parts of the QZ algorithm.

mod cells;
mod chains;
mod pair;
mod transform;
mod triangle;
mod view;

pub use cells::Cells;
pub(crate) use cells::with_cells;
pub use chains::{Chains, STRIP_BYTES};
pub use pair::Pair;
pub use transform::{Operand, Transform};
pub use triangle::{restore_triangle, rotate_columns_backward};
pub use view::Pencil;
