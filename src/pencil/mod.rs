//! Real general pencils.
