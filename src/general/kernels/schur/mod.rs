//! The inner loops of the QR iteration on a Hessenberg matrix.

mod anchor;
mod bordered;
mod bulge;
mod chains;
mod pipelined;
mod reflector;
mod similarity;

pub use bordered::Bordered;
pub use bulge::Bulge;
pub use chains::{Chain, apply_chains, has_colliding_columns};
pub use reflector::{Reflector, mul_add};
pub use similarity::{Job, Similarity};
