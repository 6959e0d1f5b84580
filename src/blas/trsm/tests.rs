use super::Triangle;
use crate::matrix::{Complex, Real, Scalar};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};
use crate::tuning::methods::TRSM_LEAF_ORDER as LEAF;

fn products_are_right_and_solves_undo_them<T: Scalar>(ws: &Workspace) {
    let mut random = Random(5);
    for (m, n) in [(1, 1), (3, 7), (20, 20), (LEAF + 1, LEAF), (9, LEAF + 1), (70, 3 * LEAF + 5)] {
        let ws = &ws.scope();
        let (entries, diagonal) = (random.matrix::<T>(n, n, ws), ws.vector(n).unwrap());
        diagonal.fill_with(|_| T::Real::TWO + random.scalar());
        entries.fill_with(|i, j| match i > j {
            true => entries.get(i, j).over(T::Real::of_count(n).sqrt()),
            false => T::NAN,
        });
        let entry = |i: usize, j: usize| match i.cmp(&j) {
            std::cmp::Ordering::Less => T::ZERO,
            std::cmp::Ordering::Equal => T::from_real(diagonal.get(i)),
            std::cmp::Ordering::Greater => entries.get(i, j),
        };
        let lower = Triangle::lower(entries.read(), diagonal.read());
        for (triangle, flip) in [(lower, false), (lower.adjoint(), true)] {
            let entry = |i, j| if flip { entry(j, i).conjugate() } else { entry(i, j) };
            let old = random.matrix::<T>(m, n, ws).read();
            let x = copied(old, ws);
            triangle.multiply_right(x, ws);
            assert_entries(x.read(), 40, |i, j| sum(n, |k| old.get(i, k) * entry(k, j)));
            triangle.solve_right(x, ws);
            assert_entries(x.read(), 40, |i, j| old.get(i, j));

            let x = copied(old.transposed(), ws);
            triangle.multiply_left(x, ws);
            assert_entries(x.read(), 40, |i, j| sum(n, |k| entry(i, k) * old.get(j, k)));
            without_memory(|ws| triangle.solve_left(x, ws));
            assert_entries(x.read(), 40, |i, j| old.get(j, i));
        }
    }
}

#[test]
fn triangles_multiply_and_solve_on_both_sides() {
    on_all_kernels!(products_are_right_and_solves_undo_them: f32, f64, Complex<f32>, Complex<f64>);
}
