//! The products, solves and vector operations that the BLAS would provide, on strided views.

pub mod gemm;
pub mod gemv;
pub mod lanewise;
pub mod padded;
pub mod random;
pub mod scan;
pub mod sort;
pub mod symv;
pub mod transpose;
pub mod trsm;
pub mod vector;
