//! The reduction and the back-transformation as calls of their own, which meet in a stored form.
//! LAPACK's counterparts are `sytrd` and `ormtr`.

use crate::blas::vector::{largest, largest_in};
use crate::matrix::{Error, MatrixMut, Part, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::symmetric::in_place;
use crate::symmetric::reduction::reduce_and_store;
use crate::symmetric::storage::{Triangle, TriangleMut};
use crate::symmetric::tridiagonal::{Tridiagonal, apply_phases};

/// Reduces `a`, leaves each row's reflection in it, and gives `store_size` the size of each.
/// `squares` gets the squares of the off-diagonal entries, unless it is the same vector.
pub fn tridiagonalize<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
    squares: VectorMut<T::Real>,
    store_size: impl Fn(usize, T::Real),
    ws: &Workspace,
) -> Result {
    let outcome = reduce_and_store(a, t, ws);
    (0..a.order()).for_each(|i| store_size(i, in_place::size(a, t.e.read(), i)));
    if !squares.aliases(t.e) {
        squares.fill_with(|i| t.e.get(i) * t.e.get(i));
    }
    outcome
}

/// Turns eigenvectors of the tridiagonal matrix, in the real parts of `z`, into those of A.
pub fn transform_back<T: Scalar, A: Triangle<T>>(
    a: A,
    size: impl Fn(usize) -> T::Real,
    phases: Option<Vector<T>>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    if z.is_empty() {
        return Ok(());
    }
    let sizes_are_finite = (1..a.order()).all(|i| size(i).finite());
    let inputs = [
        (sizes_are_finite && a.largest_off_diagonal().finite(), A::NAME),
        (phases.is_none_or(|phases| largest(phases).finite()), "tau"),
        (largest_in(z.re().read(), Part::Full).finite(), if T::IS_COMPLEX { "zr" } else { "z" }),
    ];
    if let Some(&(_, argument)) = inputs.iter().find(|(is_finite, _)| !is_finite) {
        z.fill(T::NAN);
        return Err(Error::NotFinite { argument });
    }
    if let Some(phases) = phases {
        apply_phases(z, phases);
    }
    in_place::apply(a, size, z, ws);
    Ok(())
}
