//! Matrices with graded rows or columns.
