//! The inner loops of the QR iteration on a Hessenberg matrix.

mod bordered;
mod bulge;
mod chains;
mod place;
mod reflector;
mod similarity;
mod turn;

pub use bordered::Bordered;
pub use bulge::Bulge;
pub use chains::{Chain, apply_chains, has_colliding_columns};
pub use reflector::{Reflector, mul_add};
pub use similarity::Similarity;
