//! The inner loops of the singular value decomposition.

mod padded;
mod pairs;
mod pass;
mod slab;

pub(crate) use padded::with_columns;
pub use padded::{Columns, Padded};
pub use pairs::for_paired_blocks;
pub use pass::{GROUP, Pass, RankTwo};
pub use slab::{Stack, slab_rows};
