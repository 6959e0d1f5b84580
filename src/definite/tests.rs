use super::{Form, cholesky};
use crate::matrix::Real;
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

fn congruences_are_right<R: Real>(ws: &Workspace) {
    let orders = [3, 10, 17, 32, 45].into_iter();
    for (n, starved) in orders.flat_map(|n| [(n, false), (n, true)]) {
        let (ws, mut random) = (&ws.scope(), Random(n as u64));
        let (a, b) = (random.matrix::<R>(n, n, ws), random.matrix::<R>(n, n, ws));
        b.fill_with(|i, j| b.get(i, j) / R::of_count(2 * n) + R::of_count((i == j).into()));
        let (c, diagonal) = (copied(a.read(), ws), ws.vector(n).unwrap());
        let product = copied(a.read(), ws);
        let run = |ws: &Workspace| {
            let l = cholesky::factor(b, diagonal, ws).unwrap();
            Form::Pencil.reduce(c, l, ws);
            Form::ProductAB.reduce(product, l, ws);
        };
        if starved {
            without_memory(run)
        } else {
            run(ws)
        }

        let l = |i, j| match i == j {
            true => diagonal.get(i),
            false => b.get(i, j) * R::of_count((i > j).into()),
        };
        let upper = |i: usize, j: usize| (i.min(j), i.max(j));
        let (got, half) = (ws.matrix(n, n).unwrap(), ws.matrix::<R>(n, n).unwrap());
        got.fill_with(|i, j| sum(n, |k| l(i, k) * l(j, k)));
        assert_entries(got.read(), n + 10, |i, j| b.get(i.min(j), i.max(j)));

        let a = |(i, j)| a.get(i, j);
        half.fill_with(|i, j| sum(n, |k| l(i, k) * c.get(k.max(j), k.min(j))));
        got.fill_with(|i, j| sum(n, |k| half.get(i, k) * l(j, k)));
        assert_entries(got.read(), n + 10, |i, j| a(upper(i, j)));

        half.fill_with(|i, j| sum(n, |k| a(upper(i, k)) * l(k, j)));
        got.fill_with(|i, j| sum(n, |k| l(k, i) * half.get(k, j)));
        assert_entries(got.read(), n + 10, |i, j| product.get(i.max(j), i.min(j)));
    }
}

#[test]
fn the_factor_and_both_congruences_are_right_with_and_without_memory() {
    on_all_kernels!(congruences_are_right: f32, f64);
}
