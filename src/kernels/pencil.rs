//! Kernels of the QZ algorithm.
