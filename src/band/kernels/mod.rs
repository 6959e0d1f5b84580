//! The hot loops of the reductions to and from band form.

mod apply_q;
mod block;
mod chase;
mod form_q;
mod reflectors;
mod symmetric_product;

pub use chase::Chase;
pub use reflectors::ChaseReflectors;
pub use symmetric_product::{Deferred, SymmetricProduct, tile_order};
