//! The inner loops of the singular value decomposition.

mod padded;
mod pairs;
mod pass;
mod scalar;
mod slab;

pub(crate) use padded::with_columns;
pub use padded::{Columns, Padded};
pub use pairs::for_paired_blocks;
pub use pass::{GROUP, Pass, RankTwo};
pub use scalar::unpacked;
pub use slab::{Stack, slab_rows};
