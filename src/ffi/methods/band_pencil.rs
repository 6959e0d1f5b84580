//! Selected eigenpairs of a band pencil.
