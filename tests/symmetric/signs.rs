//! Eigenvector signs, against the textbook form of the sweeps that define them.

use crate::common::{Dense, Random, call};
use crate::matrices::Tridiagonal;

/// `row`·V by shifted QL with one rotation after the other, in ascending order of eigenvalues.
/// The implicit method's rotations are the explicit ones with the signs that keep couplings positive.
fn textbook(t: &Tridiagonal, mut row: Vec<f64>, implicit: bool) -> Vec<f64> {
    let (n, mut d) = (t.d.len(), t.d.clone());
    let mut e = [&t.e[1..], &[0.0]].concat();
    let (mut shift, mut norm) = (0.0_f64, 0.0_f64);
    for top in 0..n {
        norm = norm.max((d[top] - shift).abs() + e[top].abs());
        let mut fixed_bottom = None;
        loop {
            let beside = |i: usize| {
                if implicit && i + 1 < n { d[i].abs() + d[i + 1].abs() } else { norm }
            };
            let split = (top..n).find(|&i| beside(i) + e[i].abs() == beside(i)).unwrap();
            if split == top {
                break;
            }
            let bottom = if implicit { split } else { *fixed_bottom.get_or_insert(split) };
            let half_gap = (d[top + 1] - d[top]) / 2.0;
            shift =
                d[top] - e[top] * e[top] / (half_gap + half_gap.hypot(e[top]).copysign(half_gap));
            let (mut c, mut s, mut pivot) = (1.0, 0.0_f64, d[bottom] - shift);
            for i in (top..bottom).rev() {
                let length = pivot.hypot(e[i]).copysign(if implicit { s } else { 1.0 });
                let (carried, before) = (c * e[i], c * pivot);
                e[i + 1] = s * length;
                (c, s) = (pivot / length, e[i] / length);
                pivot = c * (d[i] - shift) - s * carried;
                d[i + 1] = before + d[i] - c * pivot;
                (row[i], row[i + 1]) = (c * row[i] - s * row[i + 1], s * row[i] + c * row[i + 1]);
            }
            d[top] = c * pivot + shift;
            e[top] = if bottom == top + 1 { 0.0 } else { s * pivot };
        }
    }
    let mut order: Vec<usize> = (0..n).collect();
    order.sort_by(|&i, &j| d[i].total_cmp(&d[j]));
    order.into_iter().map(|j| row[j]).collect()
}

#[track_caller]
fn assert_same_row(found: &Dense, expected: &[f64]) {
    let expected = Dense::real(1, expected.len(), |_, j| expected[j]);
    assert!((found - &expected).norm() < 1e-8, "signs differ at order {}", found.cols);
}

#[test]
fn tridiagonal_routines_have_the_signs_of_their_sweeps() {
    let orders: [(&str, &[usize]); 2] =
        [("tql2", &[2, 3, 8, 9, 32, 33, 80, 81, 256]), ("imtql2", &[2, 3, 8, 32])];
    for (routine, orders) in orders {
        for &n in orders {
            // Reduced from a dense matrix, so that every vector reaches every row.
            let reduced = call("tred2").int("n", n).matrix("a", &Random(5).symmetric(n)).run();
            let t = Tridiagonal {
                name: "reduced",
                d: reduced.get_vector("d"),
                e: reduced.get_vector("e"),
            };
            let z = Random(6).real(n, n);
            let found = t.call(routine).matrix("z", &z).run().get_matrix("z");
            let row = (0..n).map(|j| z[(0, j)].re).collect();
            assert_same_row(&found.block(0..1, 0..n), &textbook(&t, row, routine == "imtql2"));
        }
    }
}

#[test]
fn drivers_have_the_signs_of_their_steps() {
    for n in [2, 3, 4, 5, 16, 17, 64, 65, 68, 69, 80, 81, 192, 193, 256] {
        let a = Random(7).hermitian(n);
        let given = |routine| {
            call(routine).int("n", n).int("m", n).int("matz", 1).matrix("a", &a).complex("a", &a)
        };
        let steps = call("tql2").after(&given("tred2").run()).run();
        assert!((&given("rs").run().get_matrix("z") - &steps.get_matrix("z")).norm() < 1e-8);

        let reduced = given("htridi").run();
        let v = call("tql2").matrix("z", &Dense::identity(n)).after(&reduced).run().get_matrix("z");
        let steps = call("htribk").matrix("zr", &v).after(&reduced).run();
        assert!((&given("ch").run().get_complex("z") - &steps.get_complex("z")).norm() < 1e-8);
    }
}

#[test]
fn equal_eigenvalues_keep_their_unit_vectors() {
    for n in [3, 40, 150] {
        let after = call("rs").int("n", n).int("matz", 1).matrix("a", &Dense::identity(n)).run();
        assert_eq!(after.get_matrix("z"), Dense::identity(n));
    }
}

/// The powers cross each limit at which a fast path gives way to one that scales.
#[test]
fn a_power_of_two_changes_no_sign() {
    for n in [2, 3, 4, 7, 12, 40] {
        let a = Random(8).hermitian(n);
        let solved = |a: &Dense| {
            let given = |routine| call(routine).int("n", n).int("matz", 1);
            let (real, complex) = (given("rs").matrix("a", a), given("ch").complex("a", a));
            [real.run().get_matrix("z"), complex.run().get_complex("z")]
        };
        let expected = solved(&a);
        for power in [20, 45, 70, 120, 135, 250, 260, 520].into_iter().flat_map(|k| [k, -k]) {
            for (found, expected) in solved(&a.scaled(2_f64.powi(power))).iter().zip(&expected) {
                assert!((found - expected).norm() < 1e-10, "order {n}, times 2^{power}");
            }
        }
    }
}
