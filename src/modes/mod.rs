//! Selected eigenpairs of a definite band pencil, Ax = λBx: the modes of a structure.
//!
//! The inertia of A − σB counts the eigenvalues on one side of σ. Such counts cut the selection into
//! slices, and shift-and-invert block Lanczos runs in each until it has as many modes as were counted
//! (after Grimes, Lewis and Simon, 1994). LAPACK has no counterpart: `sbgvx` reduces the whole pencil.
//!
//! All arithmetic is in `f64`, whatever the input's precision, and on plain slices, which threads can share.

mod base;
mod basis;
mod diagonals;
mod driver;
mod factor;
mod front;
#[allow(unsafe_code)]
mod kernels;
mod lanczos;
mod ldl;
mod operator;
mod orthogonalize;
mod pencil;
mod ranks;
mod refine;
mod search;
mod slice;

pub use diagonals::Diagonals;
pub use driver::Spectrum;
