//! Real and complex general matrices: the steps around the iteration.
