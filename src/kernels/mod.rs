//! What is tuned: products, reflections, rotations, and the memory and threads that they run on.

mod arena;
pub mod band;
pub mod bidiagonal;
pub mod block_reflector;
mod float_state;
pub mod hessenberg;
pub mod jacobi;
pub mod matrix_vector;
pub mod pencil;
pub mod product;
pub mod qr;
pub mod reflection;
pub mod rotated;
pub mod rotation;
pub mod scan;
pub mod scattered;
pub mod schur;
pub mod strip;
pub mod sweeps;
pub mod symmetric;
#[cfg(test)]
mod tests;
pub mod threads;
pub mod transpose;
pub mod triangular;
pub mod vector;
mod workspace;

pub use float_state::with_default_state;
pub use workspace::{SMALL_ORDER, Workspace};
