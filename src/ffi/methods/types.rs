//! The options and callbacks of the methods.
