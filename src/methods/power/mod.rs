//! The power method and its relatives.

mod iterates;
mod iteration;
mod nearest;
mod operator;
mod orthogonal;
mod source;

pub use iteration::Acceleration;
pub use nearest::nearest;
pub use orthogonal::dominant_pairs;
pub use source::{Source, dominant};
