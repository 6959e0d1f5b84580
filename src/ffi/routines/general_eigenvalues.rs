//! Real and complex general matrices: the drivers and the QR iterations.
