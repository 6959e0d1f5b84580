//! Kernels of the singular value decomposition.
