//! Kernels of the QR iteration.
