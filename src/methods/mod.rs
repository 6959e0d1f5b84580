//! The classical methods, and the problems that EISPACK leaves out.
//!
//! Unlike the drivers, these leave their input as it is and work on a copy, so they fail when memory
//! is refused. Their outputs may have any strides.

mod balanced;
pub mod characteristic;
pub mod deflation;
mod equilibration;
pub mod general;
pub mod gershgorin;
pub mod givens;
mod input;
mod iteration;
pub mod jacobi;
pub mod left_vectors;
pub mod lr;
mod lu;
pub mod nonlinear;
pub mod polynomial;
pub mod power;
pub mod quadrature;
mod repeated;
pub mod select;
#[cfg(test)]
mod tests;

pub use input::{Form, check_range};
pub use iteration::{Progress, Stop, tolerance_or};
