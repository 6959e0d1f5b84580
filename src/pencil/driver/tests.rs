use super::*;
use crate::testing::{Random, copied, on_all_kernels, sum, without_memory};
use crate::tuning::pencil::{INTERLEAVED_UP_TO, SUBSTITUTION_ROWS};

/// Checks the vectors of both sides, for a pencil whose largest entries are near 1.
fn assert_solves<T: Scalar>(a: Matrix<T>, b: Matrix<T>, is_starved: bool, ws: &Workspace) {
    let (n, ws, zero) = (a.rows(), &ws.scope(), T::Real::ZERO);
    let (alpha, beta) = (ws.vector(n).unwrap(), ws.vector(n).unwrap());
    let [s, t, left, right] = [a, b, a, b].map(|m| copied(m, ws));
    let run = |ws: &Workspace| eigenpairs(s, t, alpha, beta, Some(left), Some(right), ws).unwrap();
    if is_starved {
        without_memory(run)
    } else {
        run(ws)
    }

    let complex = |x: T| Complex::new(x.re(), x.im());
    for j in (0..n).filter(|&j| T::IS_COMPLEX || alpha.get(j).im >= zero) {
        let (alpha, beta) = (alpha.get(j), beta.get(j));
        let weight = (alpha.abs1() + beta).max(T::Real::MIN_POSITIVE);
        let (alpha, beta) = (alpha.over(weight), beta / weight);
        for (z, is_left) in [(left, true), (right, false)] {
            let x = |i| match !T::IS_COMPLEX && alpha.im > zero {
                true => Complex::new(z.get(i, j).re(), z.get(i, j + 1).re()),
                false => complex(z.get(i, j)),
            };
            let largest = (0..n).map(|i| x(i).modulus()).fold(zero, Real::max);
            assert!((largest - T::Real::ONE).abs() <= T::Real::of(4.0) * T::Real::EPSILON);
            for i in 0..n {
                let product = |m: Matrix<T>| match is_left {
                    true => sum(n, |k| x(k).conj() * complex(m.get(k, i))),
                    false => sum(n, |k| complex(m.get(i, k)) * x(k)),
                };
                let residual = (product(a).times(beta) - product(b) * alpha).modulus();
                let tolerance = T::Real::of_count(10 * n.max(10)) * T::Real::EPSILON;
                assert!(residual <= tolerance, "vector {j} of {n} leaves {residual:?}");
            }
        }
    }
}

fn solves_every_kind<T: Scalar>(ws: &Workspace) {
    for n in [1, 2, 3, 11, SUBSTITUTION_ROWS, SUBSTITUTION_ROWS + 13, INTERLEAVED_UP_TO + 4] {
        let (ws, mut random) = (&ws.scope(), Random(n as u64));
        let mut matrix = || random.matrix::<T>(n, n, ws);
        let [a, b, singular, graded, jordan, cycle, identity] = std::array::from_fn(|_| matrix());
        (1..n).step_by(3).for_each(|j| singular.column(j).fill(T::ZERO));
        let grade = |i: usize| T::Real::of(T::Real::EPSILON.to_f64().powf(i as f64 / n as f64));
        graded.fill_with(|i, j| graded.get(i, j).times(grade(i)));
        jordan.fill_with(|i, j| if j == i || j == i + 1 { T::ONE } else { T::ZERO });
        cycle.fill_with(|i, j| if i == (j + 1) % n { T::ONE } else { T::ZERO });
        identity.set_identity();
        for (a, b) in [(a, b), (a, singular), (a, graded), (jordan, identity), (cycle, identity)] {
            for is_starved in [false, true] {
                assert_solves(a.read(), b.read(), is_starved, ws);
            }
        }
    }
}

#[test]
fn pencils_of_every_type_are_solved_with_and_without_memory() {
    on_all_kernels!(solves_every_kind: f32, f64, Complex<f32>, Complex<f64>);
}

#[test]
fn sparse_and_badly_scaled_pencils_are_solved_in_single_precision() {
    Workspace::run(|ws| {
        let solve = |a: MatrixMut<f32>, b: MatrixMut<f32>| {
            let scales = Scales::of(a.read(), b.read(), Form::Full).unwrap();
            scales.apply(&Pencil::new(a, b, None), &Pencil::new(a, b, None));
            assert_solves(a.read(), b.read(), false, ws);
        };
        // Without a permutation, this singular pencil has a subnormal α over a β of zero.
        let [a, b] = [(); 2].map(|()| ws.matrix(4, 4).unwrap());
        a.row(2).fill_with(|j| [-1342.765, -0.029648313, 0.0, -7.534076e-8][j]);
        b.row(0).fill_with(|j| [0.0, 2167.704, -1e8, 0.0][j]);
        [(2, 0, 0.20137243), (3, 2, 3.6982817e-7), (1, 3, 2.831392)]
            .iter()
            .for_each(|&(i, j, x)| b.set(i, j, x));
        solve(a, b);

        let mut random = Random(1);
        for n in (2..8).cycle().take(3000) {
            let ws = &ws.scope();
            let [a, b] = [(); 2].map(|()| {
                let m = random.matrix::<f32>(n, n, ws);
                m.fill_with(|i, j| (1.6 * m.get(i, j)).trunc() * 1e12_f32.powf(random.scalar()));
                m
            });
            solve(a, b);
        }
    });
}
