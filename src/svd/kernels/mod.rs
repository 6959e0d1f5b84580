//! The inner loops of the singular value decomposition.

mod columns;
mod pairs;
mod pass;
mod slab;

pub use columns::Columns;
pub(crate) use columns::with_columns;
pub use pairs::for_paired_blocks;
pub use pass::{GROUP, Pass, RankTwo};
pub use slab::{Stack, slab_rows};
