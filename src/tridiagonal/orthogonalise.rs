//! Keeps a vector of inverse iteration orthogonal to those of nearby eigenvalues, by modified
//! Gram–Schmidt.

use crate::blas::vector::{axpy, dot, norm, scale};
use crate::matrix::{Real, Vector, VectorMut};

/// A pass that cancels most of x leaves its own rounding errors. A second is enough unless x lay in
/// the others' span, as it may in a cluster, and those errors did too.
const MOST_PASSES: usize = 5;

/// Makes x a unit vector that is orthogonal to `others`, or not finite if nothing is left of it.
pub fn orthonormalise<'a, R: Real>(
    x: VectorMut<R>,
    others: impl Iterator<Item = Vector<'a, R>> + Clone,
) {
    scale(x, R::ONE / norm(x.read()));
    for _ in 0..MOST_PASSES {
        others.clone().for_each(|other| axpy(x, -dot(other, x.read()), other));
        let length = norm(x.read());
        scale(x, R::ONE / length);
        if length > R::of(0.7) {
            return;
        }
    }
    x.fill(R::NAN);
}
