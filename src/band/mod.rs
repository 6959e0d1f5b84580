//! Symmetric band matrices.
