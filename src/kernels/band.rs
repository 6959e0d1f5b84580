//! Kernels of the band reduction.
