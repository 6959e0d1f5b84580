//! Reducible and singular pencils.
