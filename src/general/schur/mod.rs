//! From Hessenberg to Schur form, and the vectors of that.
