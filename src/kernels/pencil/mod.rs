//! The tuned parts of the QZ algorithm.

pub mod qr;
