//! The power method and its relatives.

mod history;
mod iterate;
mod nearest;
mod orthogonal;
mod source;

pub use iterate::Acceleration;
pub use nearest::nearest;
pub use orthogonal::dominant_pairs;
pub use source::{Source, dominant};
