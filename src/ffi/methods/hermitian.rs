//! Hermitian matrices and definite pencils in interleaved storage.
