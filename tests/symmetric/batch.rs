//! Many small matrices in one call.

use crate::common::abi::{self, Int};
use crate::common::tuning::symmetric::{LANEWISE_UP_TO, TINY_UP_TO, TWO_REGISTERS_UP_TO};
use crate::common::{Complex, Dense, Random, call};
use crate::{assert_eigenpairs, assert_same_spectrum, matrices};

struct Solved {
    status: Int,
    statuses: Vec<Int>,
    w: Vec<Vec<f64>>,
    z: Vec<Dense>,
}

/// Solves in place, with NaN in every entry that is not input.
fn solve(matrices: &[Dense], complex: bool, matz: Int) -> Solved {
    let (n, count) = (matrices[0].rows, matrices.len());
    let (nm, stride) = (n + 1, (n + 1) * n + 2);
    let (mut re, mut im) = (vec![f64::NAN; stride * count], vec![f64::NAN; stride * count]);
    for (k, a) in matrices.iter().enumerate() {
        for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            re[k * stride + j * nm + i] = a[(i, j)].re;
            im[k * stride + j * nm + i] = if i > j { a[(i, j)].im } else { f64::NAN };
        }
    }
    let (mut w, mut statuses) = (vec![f64::NAN; n * count], vec![-1; count]);
    let [a, b, c, d] = [nm, n, count, stride].map(|size| size as Int);
    let (ar, ai, values, each) =
        (re.as_mut_ptr(), im.as_mut_ptr(), w.as_mut_ptr(), statuses.as_mut_ptr());
    // SAFETY: the arrays have the documented shapes.
    let status = unsafe {
        if complex {
            abi::eispack_ch_batch(a, b, c, d, ar, ai, values, matz, ar, ai, each)
        } else {
            abi::eispack_rs_batch(a, b, c, d, ar, values, matz, ar, each)
        }
    };
    let mut padding =
        (0..stride * count).filter(|at| at % stride % nm == n || at % stride >= nm * n);
    assert!(padding.all(|at| re[at].is_nan() && im[at].is_nan()));
    let entry = |at: usize| Complex::new(re[at], if complex { im[at] } else { 0.0 });
    let z = (0..count).map(|k| Dense::new(n, n, |i, j| entry(k * stride + j * nm + i))).collect();
    Solved { status, statuses, w: w.chunks(n).map(Vec::from).collect(), z }
}

#[test]
fn every_matrix_of_a_mixed_batch_is_solved() {
    let orders = (1..=4).chain(matrices::around([TWO_REGISTERS_UP_TO, LANEWISE_UP_TO]));
    for (n, complex) in orders.flat_map(|n| [(n, false), (n, true)]) {
        let tridiagonal = matrices::tridiagonals(n).into_iter().map(|t| (t.name, t.dense()));
        let (names, batch): (Vec<_>, Vec<_>) =
            matrices::dense(n, complex).into_iter().chain(tridiagonal).unzip();
        let (pairs, values) = (solve(&batch, complex, 1), solve(&batch, complex, 0));
        assert_eq!((pairs.status, values.status), (0, 0));
        assert_eq!(pairs.statuses, vec![0; batch.len()]);
        for (k, a) in batch.iter().enumerate() {
            assert_eigenpairs(a, &pairs.w[k], &pairs.z[k], names[k]);
            assert_same_spectrum(&values.w[k], &pairs.w[k], names[k]);
        }
    }
}

#[test]
fn a_bad_matrix_changes_no_bit_of_the_others() {
    let random = &mut Random(1);
    let mut batch: Vec<Dense> = (0..5000).map(|_| random.symmetric(3)).collect();
    let clean = solve(&batch, false, 1);
    let bad = [5, 4321];
    batch[bad[0]][(2, 0)] = f64::NAN.into();
    batch[bad[1]][(1, 1)] = f64::INFINITY.into();
    let spoiled = solve(&batch, false, 1);
    assert_eq!(spoiled.status, abi::NOT_FINITE);
    for (k, a) in batch.iter().enumerate() {
        if bad.contains(&k) {
            assert_eq!(spoiled.statuses[k], abi::NOT_FINITE);
            assert!(spoiled.w[k].iter().all(|w| w.is_nan()));
        } else {
            assert_eq!(
                (spoiled.statuses[k], &spoiled.w[k], &spoiled.z[k]),
                (0, &clean.w[k], &clean.z[k])
            );
            assert_eigenpairs(a, &clean.w[k], &clean.z[k], "random");
        }
    }
}

/// D·B·D with a diagonally dominant B, whose diagonal has both signs, and D² spanning so many
/// `decades` in a random order.
fn graded(n: usize, decades: f64, complex: bool, random: &mut Random) -> Dense {
    let keys = random.vector(n);
    let depth =
        |i: usize| keys.iter().filter(|&&key| key < keys[i]).count() as f64 / (n - 1) as f64;
    let unit = |i: usize| 10_f64.powf(-0.5 * decades * depth(i));
    let b = if complex { random.hermitian(n) } else { random.symmetric(n) };
    b.map(|i, j, x| {
        let entry = if i == j { 0.25 * x + 2_f64.copysign(x.re) } else { x * 0.2 / n as f64 };
        entry * (unit(i) * unit(j))
    })
}

fn lanewise_orders() -> impl Iterator<Item = (usize, bool)> {
    let orders = [2, 3, 4, TWO_REGISTERS_UP_TO, TWO_REGISTERS_UP_TO + 1, LANEWISE_UP_TO];
    orders.into_iter().flat_map(|n| [(n, false), (n, true)])
}

/// The eigenvalues and vectors from `rs` or `ch`.
fn solve_alone(a: &Dense, complex: bool) -> (Vec<f64>, Dense) {
    let given = call(if complex { "ch" } else { "rs" }).int("n", a.rows).int("matz", 1);
    let after = if complex { given.complex("a", a) } else { given.matrix("a", a) }.run();
    (after.get_vector("w"), if complex { after.get_complex("z") } else { after.get_matrix("z") })
}

/// A residual below ε·√|aᵢᵢ·λ| in each row i proves that λ has its digits.
#[test]
fn graded_matrices_keep_their_digits_in_any_order_of_the_rows() {
    let random = &mut Random(2);
    for (n, complex) in lanewise_orders() {
        let gradings = [(5.0, 1.0), (18.0, 1e-200), (60.0, 1e250), (200.0, 1.0)].repeat(5);
        let batch: Vec<Dense> = (gradings.into_iter())
            .map(|(decades, size)| graded(n, decades, complex, random).scaled(size))
            .collect();
        let (pairs, values) = (solve(&batch, complex, 1), solve(&batch, complex, 0));
        assert_eq!((pairs.status, values.status), (0, 0));
        for (k, a) in batch.iter().enumerate() {
            let (w, z, case) = (&pairs.w[k], &pairs.z[k], format!("order {n}, matrix {k}"));
            assert_eigenpairs(a, w, z, &case);
            let residual = (a * z).map(|i, j, x| {
                (x - z[(i, j)] * w[j]) / (a[(i, i)].re.abs().sqrt() * w[j].abs().sqrt())
            });
            assert!(residual.norm() < 1e-12, "{case}: {:e}", residual.norm());
            let alone = (n <= TINY_UP_TO).then(|| solve_alone(a, complex).0);
            for other in alone.iter().chain([&values.w[k]]) {
                assert!(other.iter().zip(w).all(|(x, y)| (x / y - 1.0).abs() < 1e-10), "{case}");
            }
            assert!((0..n).all(|j| z[(n - 1, j)].im == 0.0), "{case}");
        }
    }
}

/// The grading is strong enough to change the method, and mild enough for the steps to be right.
#[test]
fn graded_matrices_have_the_signs_of_the_steps() {
    let random = &mut Random(3);
    for (n, complex) in lanewise_orders() {
        let batch: Vec<Dense> = (0..9).map(|_| graded(n, 5.0, complex, random)).collect();
        for (a, z) in batch.iter().zip(solve(&batch, complex, 1).z) {
            let by_steps = if complex {
                let reduced = call("htridi").int("n", n).complex("a", a).run();
                let v = call("tql2").matrix("z", &Dense::identity(n)).after(&reduced).run();
                let back = call("htribk").int("m", n).matrix("zr", &v.get_matrix("z"));
                back.after(&reduced).run().get_complex("z")
            } else {
                let reduced = call("tred2").int("n", n).matrix("a", a).run();
                call("tql2").after(&reduced).run().get_matrix("z")
            };
            for z in [z, solve_alone(a, complex).1] {
                assert!((&z - &by_steps).norm() < 1e-5, "order {n}, complex: {complex}");
            }
        }
    }
}

#[test]
fn the_bits_of_a_matrix_do_not_depend_on_graded_neighbours() {
    let random = &mut Random(4);
    for (n, complex) in lanewise_orders() {
        let batch: Vec<Dense> = (0..24)
            .map(|k| {
                let a = graded(n, [0.0, 8.0, 90.0][k % 3], complex, random);
                match k % 4 {
                    0 => a.map(|i, j, x| x * f64::from(i % 2 == j % 2)),
                    1 => &a.block(0..n, 0..n / 2) * &a.block(0..n, 0..n / 2).adjoint(),
                    _ => a,
                }
            })
            .collect();
        let together = solve(&batch, complex, 1);
        for (k, a) in batch.iter().enumerate() {
            let alone = solve(&batch[k..=k], complex, 1);
            assert_eigenpairs(a, &alone.w[0], &alone.z[0], &format!("order {n}, matrix {k}"));
            assert_eq!((&alone.w[0], &alone.z[0]), (&together.w[k], &together.z[k]));
        }
    }
}

/// Jacobi's first rotation mixes the small row with a large one, whose diagonal entry is zero.
#[test]
fn a_graded_matrix_that_defeats_rotations_keeps_its_digits() {
    let t = 1e-20;
    let a = Dense::from_rows(&[[t * t, t, 2.0 * t], [t, 0.0, 1.0], [2.0 * t, 1.0, 1.0]]);
    let alone = call("rs").int("n", 3).int("matz", 0).matrix("a", &a).run().get_vector("w");
    for w in [&solve(&[a], false, 0).w[0], &alone] {
        // The Schur complement of the large rows.
        assert!((w[1] / (-2.0 * t * t) - 1.0).abs() < 1e-13, "{:e}", w[1]);
    }
}
