//! The tuned parts of the QZ algorithm.

mod access;
mod anchor;
mod bulge;
mod chains;
mod entry;
mod triangle;
mod view;

pub use access::Entries;
pub(crate) use access::with_entries;
pub use bulge::Chase;
pub use chains::Chains;
pub use entry::Entry;
pub use triangle::{restore_triangle, rotate_columns_backward};
pub use view::Pencil;
