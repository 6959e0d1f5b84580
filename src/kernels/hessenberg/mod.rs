//! The inner loops of the reductions to Hessenberg form.

mod stored;

pub use stored::{StoredReflection, clear_column};
