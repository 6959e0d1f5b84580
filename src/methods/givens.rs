//! Givens' reduction to Hessenberg or tridiagonal form.
//!
//! Column k is cleared by rotations in the planes (k + 1, i), from the first column on. A diagonal
//! similarity first makes that column real and non-negative, so real rotations serve complex matrices
//! too. 5n³ operations, and 3n³ for the transformation (Wilkinson, "The Algebraic Eigenvalue
//! Problem", chapters 5 and 6). LAPACK reaches the same forms by reflections, in `gehrd` and `hetrd`.

use super::Form;
use super::input::{check_range, unit_copy};
use crate::blas::vector::{copy_part, scale};
use crate::matrix::{Matrix, MatrixMut, Part, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::givens::Rotation;

/// H = Q*·A·Q, with a real subdiagonal that is not negative. For a Hermitian A it is real, symmetric
/// and tridiagonal. All of its zeros are stored.
pub fn reduce<T: Scalar>(
    a: Matrix<T>,
    form: Form,
    h: MatrixMut<T>,
    q: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (a, scaling) = unit_copy(a, form, ws)?;
    let steps = ws.slice(n, (T::ONE, Rotation::IDENTITY))?;
    q.inspect(|q| q.set_identity());
    for k in 1..n {
        let steps = &mut steps[k..];
        make_rotations(a.column(k - 1).part(k..), steps);
        (k..n).for_each(|j| rotate_entries(a.column(j).part(k..), steps));
        // The rows above mirror columns that are finished.
        let top = if form == Form::Hermitian { k } else { 0 };
        for right in q.into_iter().chain([a.block(top.., ..)]) {
            rotate_columns(right.block(.., k..), steps);
        }
    }
    match form {
        Form::General => copy_part(h, scaling.inverse, a.read(), Part::Full),
        Form::Hermitian => h.fill_with(|i, j| match i.abs_diff(j) {
            0 | 1 => T::from_real(scaling.undo(a.get(i.max(j), i.min(j)).re())),
            _ => T::ZERO,
        }),
    }
    check_range(h.read())
}

/// The phase that is taken out of an entry, and the rotation that then moves it into the first.
type Step<T> = (T, Rotation<<T as Scalar>::Real>);

/// Finds the steps that leave only ‖x‖, in the first entry.
fn make_rotations<T: Scalar>(x: VectorMut<T>, steps: &mut [Step<T>]) {
    let mut length = x.get(0).modulus();
    steps[0].0 = x.get(0).phase();
    for (entry, step) in x.iter().zip(steps).skip(1) {
        step.0 = entry.phase();
        (step.1, length) = Rotation::zeroing(length, entry.modulus());
    }
    x.fill(T::ZERO);
    x.set(0, T::from_real(length));
}

/// The steps from the left, on one column.
fn rotate_entries<T: Scalar>(x: VectorMut<T>, steps: &[Step<T>]) {
    let mut first = x.get(0) * steps[0].0.conjugate();
    for (i, (phase, rotation)) in steps.iter().enumerate().skip(1) {
        let entry;
        (first, entry) = rotation.of(first, x.get(i) * phase.conjugate());
        x.set(i, entry);
    }
    x.set(0, first);
}

/// The steps from the right.
fn rotate_columns<T: Scalar>(a: MatrixMut<T>, steps: &[Step<T>]) {
    for (j, &(phase, rotation)) in steps.iter().enumerate() {
        if phase != T::ONE {
            scale(a.column(j), phase);
        }
        if j > 0 && rotation.s != T::Real::ZERO {
            rotation.apply(a.column(0), a.column(j));
        }
    }
}
