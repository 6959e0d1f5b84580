//! The inner loops of the reductions to Hessenberg form.

mod padded;
mod panel;
mod registers;
mod stored;

pub use padded::{Padded, Pending};
pub use panel::PanelProduct;
use registers::columns_together;
pub use stored::{StoredReflection, make_reflector};
