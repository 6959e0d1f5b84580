use super::Triangle;
use crate::matrix::Real;
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

fn products_are_right_and_solves_undo_them<R: Real>(ws: &Workspace) {
    let mut random = Random(5);
    for (m, n) in [(1, 1), (3, 7), (20, 20), (33, 32), (9, 33), (70, 101)] {
        let ws = &ws.scope();
        let (entries, diagonal) = (random.matrix::<R>(n, n, ws), ws.vector(n).unwrap());
        diagonal.fill_with(|_| R::TWO + random.scalar());
        entries.fill_with(|i, j| match i > j {
            true => entries.get(i, j) / R::of_count(n).sqrt(),
            false => R::NAN,
        });
        let entry = |i: usize, j: usize| match i.cmp(&j) {
            std::cmp::Ordering::Less => R::ZERO,
            std::cmp::Ordering::Equal => diagonal.get(i),
            std::cmp::Ordering::Greater => entries.get(i, j),
        };
        let lower = Triangle::lower(entries.read(), diagonal.read());
        for (triangle, flip) in [(lower, false), (lower.transposed(), true)] {
            let entry = |i, j| if flip { entry(j, i) } else { entry(i, j) };
            let old = random.matrix::<R>(m, n, ws).read();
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
    on_all_kernels!(products_are_right_and_solves_undo_them: f32, f64);
}
