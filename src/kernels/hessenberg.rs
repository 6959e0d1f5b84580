//! Kernels of the Hessenberg reductions.
