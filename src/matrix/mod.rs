//! What every algorithm is written in: scalars, strided views and errors.

mod cursor;
mod dense;
mod error;
mod footprint;
mod indices;
mod part;
pub mod register;
mod scalar;
mod scaling;
mod stack;
mod vector;

pub use cursor::Cursor;
pub use dense::{Matrix, MatrixMut, MatrixView};
pub use error::{Error, Result};
pub use footprint::Footprint;
pub use indices::{Indices, IndicesMut, IndicesView, Int, Width};
pub use num_complex::Complex;
pub use part::Part;
pub use scalar::{Real, Scalar, complex_sqrt};
pub use scaling::Scaling;
pub use stack::{Stack, StackMut, StackView};
pub use vector::{Vector, VectorMut, VectorView};
