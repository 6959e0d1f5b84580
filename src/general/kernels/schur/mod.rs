//! The inner loops of the QR iteration on a Hessenberg matrix.

mod anchor;
mod bordered;
mod bulge;
mod chains;
mod explicit;
mod group;
mod pipelined;
mod similarity;

pub use bordered::Bordered;
pub use bulge::Bulge;
pub use chains::{Chain, apply_chains};
pub use explicit::explicit_sweep;
pub use similarity::{Job, Similarity};
