//! The tuned parts of the QZ algorithm.

mod chains;
mod entries;
mod pair;
mod transform;
mod triangle;
mod view;

pub use chains::{Chains, STRIP_BYTES};
pub use entries::Cells;
pub(crate) use entries::with_cells;
pub use pair::Pair;
pub use transform::{Operand, Transform};
pub use triangle::{restore_triangle, rotate_columns_backward};
pub use view::Pencil;
