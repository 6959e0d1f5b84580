//! The textbook form of the QL sweeps, which defines the signs of the eigenvectors.

use crate::common::{Dense, Random, call};

/// `row`·V by shifted QL with one rotation after the other, in ascending order of eigenvalues.
/// The implicit method's rotations are the explicit ones with the signs that keep `e` positive.
pub fn sweep_row(
    d: &[f64],
    e: &[f64],
    mut row: Vec<f64>,
    implicit: bool,
    slatec: bool,
) -> Vec<f64> {
    let (n, mut d) = (d.len(), d.to_vec());
    let mut e = [&e[1..], &[0.0]].concat();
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
                let larger = if pivot.abs() >= e[i].abs() { pivot } else { e[i] };
                let sign = if implicit { s } else { 1.0 };
                let length = pivot.hypot(e[i]).copysign(if slatec { larger } else { sign });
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

/// Checks `tql2` or `imtql2` on an even matrix, and on one whose large end comes first.
#[track_caller]
pub fn assert_signs(routine: &str, n: usize, slatec: bool) {
    // Reduced from a dense matrix, so that every vector reaches every row.
    let reduced = call("tred2").int("n", n).matrix("a", &Random(5).symmetric(n)).run();
    for fall in [1.0, 1e-5_f64] {
        let [d, e] = ["d", "e"].map(|name| {
            let entries = reduced.get_vector(name).into_iter().enumerate();
            entries.map(|(i, x)| x * fall.powf(i as f64 / n as f64)).collect::<Vec<_>>()
        });
        let z = Random(6).real(n, n);
        let given = call(routine).int("n", n).vector("d", &d).vector("e", &e).matrix("z", &z);
        let found = given.run().get_matrix("z").block(0..1, 0..n);
        let row = (0..n).map(|j| z[(0, j)].re).collect();
        let expected = sweep_row(&d, &e, row, routine == "imtql2", slatec);
        let error = (&found - &Dense::real(1, n, |_, j| expected[j])).norm();
        assert!(error < 1e-8 / fall, "{routine}: signs differ at order {n}, falling to {fall}");
    }
}
