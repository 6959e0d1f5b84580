//! Selected eigenpairs of a symmetric band pencil: the modes of a structure.
