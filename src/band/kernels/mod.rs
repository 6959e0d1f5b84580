//! The hot loops of the reductions to and from band form.

mod block;
mod chase;
mod history;
mod log;
mod symmetric_product;

pub use chase::{Chase, Record};
pub use history::History;
pub use log::Log;
pub use symmetric_product::{Deferred, SymmetricProduct, tile_order};
