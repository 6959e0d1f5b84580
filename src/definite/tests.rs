use super::{Form, cholesky, in_place};
use crate::matrix::{Complex, Error, Matrix, MatrixMut, Part, Real, Scalar};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};
use crate::tuning::methods::{DEFINITE_UNBLOCKED_UP_TO as UNBLOCKED, TRSM_LEAF_ORDER as LEAF};

/// An entry of the Hermitian matrix in `part` of `a`.
fn entry<T: Scalar>(a: Matrix<T>, part: Part, i: usize, j: usize) -> T {
    if (i >= j) == (part == Part::Lower) { a.get(i, j) } else { a.get(j, i).conjugate() }
}

/// A Hermitian matrix and a positive definite one, in `part`. All else is NaN.
fn pencil<'a, T: Scalar>(n: usize, part: Part, ws: &'a Workspace) -> [MatrixMut<'a, T>; 2] {
    let mut random = Random(n as u64);
    [0, 1].map(|shift| {
        let a = random.matrix::<T>(n, n, ws);
        a.fill_with(|i, j| match a.get(i, j).over(T::Real::of_count(1 + 3 * n * shift)) {
            x if i == j => T::from_real(x.re() + T::Real::of_count(shift)),
            x if part.rows(j, n).contains(&i) => x,
            _ => T::NAN,
        });
        a
    })
}

fn reductions_are_right<T: Scalar>(ws: &Workspace) {
    let orders = [3, UNBLOCKED, UNBLOCKED + 1, 17, LEAF, LEAF + 13].into_iter();
    let ways = [(Part::Lower, false), (Part::Upper, false), (Part::Upper, true)];
    for (n, (part, is_starved)) in orders.flat_map(|n| ways.map(|way| (n, way))) {
        for form in [Form::Pencil, Form::ProductBA] {
            let ws = &ws.scope();
            let [a, b] = pencil::<T>(n, part, ws).map(MatrixMut::read);
            let (c, factor, z) = (copied(a, ws), copied(b, ws), ws.matrix::<T>(n, n).unwrap());
            z.set_identity();
            let run = |ws: &Workspace| {
                form.back_transform(z, in_place::reduce(form, c, factor, part, ws).unwrap(), ws);
            };
            if is_starved {
                without_memory(run)
            } else {
                run(ws)
            }
            let is_kept = |i, j| {
                part.rows(j, n).contains(&i) == (c.get(i, j).finite() || factor.get(i, j).finite())
            };
            assert!((0..n).all(|j| (0..n).all(|i| is_kept(i, j))));

            let l = |i, j| if i >= j { entry(factor.read(), part, i, j) } else { T::ZERO };
            let (got, half) = (ws.matrix(n, n).unwrap(), ws.matrix::<T>(n, n).unwrap());
            got.fill_with(|i, j| sum(n, |k| l(i, k) * l(j, k).conjugate()));
            assert_entries(got.read(), n + 10, |i, j| entry(b, part, i, j));

            // Z is L⁻* or L, and in both cases the reduced matrix is Z*·A·Z.
            half.fill_with(|i, j| sum(n, |k| entry(a, part, i, k) * z.get(k, j)));
            got.fill_with(|i, j| sum(n, |k| z.get(k, i).conjugate() * half.get(k, j)));
            assert_entries(got.read(), n + 10, |i, j| entry(c.read(), part, i, j));
        }
    }
}

#[test]
fn the_factor_and_both_congruences_are_right_with_and_without_memory() {
    on_all_kernels!(reductions_are_right: f32, f64, Complex<f32>, Complex<f64>);
}

#[test]
fn the_pivot_that_fails_is_named() {
    Workspace::run(|ws| {
        for (n, row) in
            [(1, 0), (UNBLOCKED, 4), (LEAF, LEAF - 1), (2 * LEAF, 3), (2 * LEAF, LEAF + 1)]
        {
            let [a, b] = pencil::<Complex<f64>>(n, Part::Upper, ws);
            b.set(row, row, -Complex::ONE);
            let outcome = in_place::reduce(Form::Pencil, a, b, Part::Upper, ws);
            assert_eq!(outcome.err(), Some(Error::NotDefinite));
            assert_eq!(cholesky::failed_pivot(b.re().diagonal().read()), row + 1);
        }
    });
}
