//! The inner loops of the reductions to Hessenberg form.

mod panel;
mod passes;
mod registers;
mod stored;

pub use panel::PanelProduct;
pub use passes::{Passes, Pending};
pub use stored::{StoredReflection, make_reflector};
