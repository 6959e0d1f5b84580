//! Schur forms, their reordering, and general matrices in interleaved storage.
