//! The hot loops of the reductions to and from band form.

mod block;
mod chase;
mod symmetric_product;

pub use chase::{Chase, Log};
pub use symmetric_product::{Deferred, SymmetricProduct, tile_order};
