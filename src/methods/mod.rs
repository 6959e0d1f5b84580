//! The classical methods that EISPACK lacks.
