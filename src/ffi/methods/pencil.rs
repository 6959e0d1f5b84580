//! General pencils: Schur forms, and left and right vectors.
