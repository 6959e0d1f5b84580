//! Products and solves with triangular matrices.
