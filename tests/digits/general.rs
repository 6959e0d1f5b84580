//! Non-normal bands, small roots and repeated eigenvalues.
