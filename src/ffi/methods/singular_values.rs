//! The sorted singular value decomposition of a real or complex matrix.
