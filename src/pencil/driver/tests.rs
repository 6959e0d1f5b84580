use super::*;
use crate::testing::{Random, copied, on_all_kernels, sum, without_memory};

fn assert_solves<R: Real>(a: Matrix<R>, b: Matrix<R>, is_starved: bool, ws: &Workspace) {
    let (n, ws) = (a.rows(), &ws.scope());
    let (alpha, beta) = (ws.vector(n).unwrap(), ws.vector(n).unwrap());
    let (s, t, z) = (copied(a, ws), copied(b, ws), ws.matrix(n, n).unwrap());
    let run = |ws: &Workspace| solve(s, t, alpha, beta, Some(z), ws).unwrap();
    if is_starved {
        without_memory(run)
    } else {
        run(ws)
    }

    for j in (0..n).filter(|&j| alpha.get(j).im >= R::ZERO) {
        let (alpha, beta) = (alpha.get(j), beta.get(j));
        let im = |i| {
            if alpha.im > R::ZERO { z.get(i, j + 1) } else { R::ZERO }
        };
        let x = |i| Complex::new(z.get(i, j), im(i));
        let largest = (0..n).map(|i| x(i).modulus()).fold(R::ZERO, R::max);
        assert!((largest - R::ONE).abs() <= R::of(4.0) * R::EPSILON);
        let tolerance = R::of_count(10 * n.max(10)) * R::EPSILON * (alpha.abs1() + beta);
        for i in 0..n {
            let row = |m: Matrix<R>| sum(n, |k| x(k).times(m.get(i, k)));
            let residual = (row(a).times(beta) - row(b) * alpha).modulus();
            assert!(residual <= tolerance, "vector {j} of {n} leaves {residual:?}");
        }
    }
}

fn solves_every_kind<R: Real>(ws: &Workspace) {
    for n in [1, 2, 3, 11, 32, 45, 100] {
        let (ws, mut random) = (&ws.scope(), Random(n as u64));
        let mut matrix = || random.matrix::<R>(n, n, ws);
        let [a, b, singular, graded, jordan, cycle, identity] = std::array::from_fn(|_| matrix());
        (1..n).step_by(3).for_each(|j| singular.column(j).fill(R::ZERO));
        let grade = |i: usize| R::of(R::EPSILON.to_f64().powf(i as f64 / n as f64));
        graded.fill_with(|i, j| graded.get(i, j) * grade(i));
        jordan.fill_with(|i, j| R::of_count(usize::from(j == i || j == i + 1)));
        cycle.fill_with(|i, j| R::of_count(usize::from(i == (j + 1) % n)));
        identity.set_identity();
        for (a, b) in [(a, b), (a, singular), (a, graded), (jordan, identity), (cycle, identity)] {
            for is_starved in [false, true] {
                assert_solves(a.read(), b.read(), is_starved, ws);
            }
        }
    }
}

#[test]
fn pencils_are_solved_in_both_precisions_with_and_without_memory() {
    on_all_kernels!(solves_every_kind: f32, f64);
}
