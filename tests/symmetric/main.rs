//! Symmetric tridiagonal, symmetric and Hermitian matrices, through the exported symbols.

#[path = "../common/mod.rs"]
mod common;

mod batch;
mod dense;
mod matrices;
mod selected;
mod signs;
mod structure;
mod textbook;
mod tridiagonal;

use common::{Dense, assert_small};

/// The columns of `z` are orthonormal eigenvectors of `a` for the leading values of the ascending `w`.
#[track_caller]
fn assert_eigenpairs(a: &Dense, w: &[f64], z: &Dense, case: &str) {
    assert!(w.is_sorted(), "{case}: the eigenvalues do not ascend");
    assert_small(a.residual(w, z), a.rows, &format!("{case}: the residual"));
    assert_small(
        z.departure_from_orthonormal(),
        a.rows,
        &format!("{case}: the loss of orthogonality"),
    );
}

#[track_caller]
fn assert_same_spectrum(found: &[f64], expected: &[f64], case: &str) {
    assert_eq!(found.len(), expected.len(), "{case}");
    let size = expected.iter().fold(f64::MIN_POSITIVE, |size, x| size.max(x.abs()));
    for (x, y) in found.iter().zip(expected) {
        assert_small(
            (x - y).abs() / size,
            expected.len(),
            &format!("{case}: an eigenvalue's error"),
        );
    }
}
