//! Matrices with graded rows or columns, and bidiagonal ones.

use crate::common::compat::SVD_ORDER_UP_TO;
use crate::common::tuning::svd::{QR_ITERATION_UP_TO, STEEPLY_GRADED_FROM, qr_first_from};
use crate::common::{Call, Dense, Random, call};

/// Both sides of each change of method.
fn shapes() -> Vec<(usize, usize)> {
    let (signed, few, many) = (SVD_ORDER_UP_TO, QR_ITERATION_UP_TO, QR_ITERATION_UP_TO + 1);
    let tall = [6, many].map(|n| [(qr_first_from(n) - 1, n), (qr_first_from(n), n)]);
    let others = [(3, 3), (few, few), (many, many), (45, 45), (9, signed), (9, signed + 1)];
    [tall.as_flattened(), &others].concat()
}

/// One-sided Jacobi, whose errors are small beside each row and each column.
fn reference_values(a: &Dense) -> Vec<f64> {
    let a = if a.rows < a.cols { &a.adjoint() } else { a };
    let column = |j| (0..a.rows).map(|i| a[(i, j)].re).collect::<Vec<_>>();
    let mut columns: Vec<_> = (0..a.cols).map(column).collect();
    let dot = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
    for _ in 0..100 {
        let mut has_rotated = false;
        for (i, j) in (0..a.cols).flat_map(|i| (i + 1..a.cols).map(move |j| (i, j))) {
            let [x, y] = columns.get_disjoint_mut([i, j]).unwrap();
            let (xx, xy, yy) = (dot(x, x), dot(x, y), dot(y, y));
            if xy.abs() > 1e-14 * xx.sqrt() * yy.sqrt() {
                let (s, c) = (0.5 * (2.0 * xy / (xx - yy)).atan()).sin_cos();
                x.iter_mut()
                    .zip(y)
                    .for_each(|(x, y)| (*x, *y) = (c * *x + s * *y, c * *y - s * *x));
                has_rotated = true;
            }
        }
        if !has_rotated {
            return descending(columns.iter().map(|x| dot(x, x).sqrt()).collect());
        }
    }
    panic!("the reference does not converge");
}

fn descending(mut w: Vec<f64>) -> Vec<f64> {
    w.sort_by(|x, y| y.total_cmp(x));
    w
}

fn svd(a: &Dense, vectors: bool) -> Call {
    let sized = call("svd").int("m", a.rows).int("n", a.cols);
    sized.matrix("a", a).int("matu", vectors).int("matv", vectors).run()
}

fn minfit(a: &Dense, b: &Dense) -> Call {
    let sized = call("minfit").int("m", a.rows).int("n", a.cols);
    sized.matrix("a", a).int("ip", b.cols).matrix("b", b).run()
}

#[track_caller]
fn assert_values(a: &Dense, exact: &[f64], what: &str) {
    for after in [svd(a, false), svd(a, true), minfit(a, &a.block(0..a.rows, 0..1))] {
        for (got, exact) in descending(after.get_vector("w")).into_iter().zip(exact) {
            let shape = (a.rows, a.cols);
            assert!((got / exact - 1.0).abs() < 1e-11, "{what}, {shape:?}: {got:e} for {exact:e}");
        }
    }
}

fn well_conditioned(m: usize, n: usize) -> Dense {
    let size = (m.max(n) as f64).sqrt();
    Random((m + n) as u64).real(m, n).map(|i, j, x| x / size + 3.0 * f64::from(i == j))
}

/// Scales that span this many decades: descending, ascending, shuffled, and all 1 but one.
fn gradings(n: usize, decades: f64) -> [Vec<f64>; 4] {
    let scale = |k: usize| 10_f64.powf(-decades * k as f64 / (n - 1) as f64);
    let (keys, mut order) = (Random(1).vector(n), Vec::from_iter(0..n));
    order.sort_by(|&i, &j| keys[i].total_cmp(&keys[j]));
    let one = (0..n).map(|k| if k == n / 3 { n - 1 } else { 0 }).collect();
    [Vec::from_iter(0..n), (0..n).rev().collect(), order, one]
        .map(|k| k.into_iter().map(scale).collect())
}

#[test]
fn graded_columns_and_rows_keep_their_small_values() {
    for ((m, n), decades) in shapes().into_iter().flat_map(|shape| [(shape, 14.0), (shape, 100.0)])
    {
        let b = well_conditioned(m, n);
        for (rows, columns) in gradings(m, decades).into_iter().zip(gradings(n, decades)) {
            let (by_rows, by_columns) =
                (b.map(|i, _, x| x * rows[i]), b.map(|_, j, x| x * columns[j]));
            assert_values(&by_rows, &reference_values(&by_rows), "rows");
            assert_values(&by_columns, &reference_values(&by_columns), "columns");
        }
    }
}

/// Here the rows differ in pattern too, so the largest of them are no fit pivots as they stand.
#[test]
fn sparse_graded_matrices_keep_their_small_values() {
    for n in [12, SVD_ORDER_UP_TO, QR_ITERATION_UP_TO + 1] {
        let entry =
            |i: usize, j: usize, x| if (7 * i + 3 * j) % n < 2 || i == j { x } else { 0.0.into() };
        let b = well_conditioned(n, n).map(entry);
        for scales in gradings(n, 60.0) {
            let by_columns = b.map(|_, j, x| x * scales[j]);
            let exact = reference_values(&by_columns);
            assert_values(&by_columns, &exact, "columns");
            assert_values(&by_columns.adjoint(), &exact, "rows");
        }
    }
}

/// On both sides of the growth at which a QR factorisation comes first.
#[test]
fn moderately_graded_dense_and_band_matrices_keep_their_small_values() {
    let (n, limit) = (70, STEEPLY_GRADED_FROM.log10());
    let dense = well_conditioned(n, n);
    let band = dense.map(|i, j, x| x * f64::from(i.abs_diff(j) <= 2));
    for (b, decades) in
        [&dense, &band].into_iter().flat_map(|b| [(b, limit + 0.2), (b, limit + 3.0)])
    {
        for scales in gradings(n, decades) {
            let by_columns = b.map(|_, j, x| x * scales[j]);
            let exact = reference_values(&by_columns);
            assert_values(&by_columns, &exact, "columns");
            assert_values(&by_columns.adjoint(), &exact, "rows");
        }
    }
}

/// All its values but two are 1, and their product is the last coefficient.
#[test]
fn a_companion_matrix_keeps_its_small_value_beside_the_tied_ones() {
    let (n, last) = (60, 1e-3);
    let top = |j: usize| if j == n - 1 { last } else { (j as f64).cos() };
    let a = Dense::real(n, n, |i, j| if i == 0 { top(j) } else { f64::from(i == j + 1) });
    let sum = 1.0 + (0..n).map(|j| top(j) * top(j)).sum::<f64>();
    let largest = (0.5 * (sum + (sum * sum - 4.0 * last * last).sqrt())).sqrt();
    let exact = [vec![largest], vec![1.0; n - 2], vec![last / largest]].concat();
    assert_values(&a, &exact, "a companion matrix");
}

#[test]
fn a_small_block_beside_one_keeps_its_values() {
    let a = Dense::from_rows(&[[1.0, 0.0, 0.0], [0.0, 1e-15, 1e-16], [0.0, 0.0, 1e-15]]);
    let middle = 1.0025_f64.sqrt();
    assert_values(&a, &[1.0, (middle + 0.05) * 1e-15, (middle - 0.05) * 1e-15], "a block");
}

/// The product of the values is that of the diagonal, though one of them is near 10⁻ⁿ.
#[test]
fn a_bidiagonal_matrix_keeps_its_determinant() {
    for n in [4, QR_ITERATION_UP_TO, QR_ITERATION_UP_TO + 1, 150] {
        let upper = Dense::real(n, n, |i, j| 0.1 * f64::from(i == j) + f64::from(i + 1 == j));
        for (a, vectors) in [(&upper, false), (&upper, true), (&upper.adjoint(), true)] {
            let ratio: f64 = svd(a, vectors).get_vector("w").iter().map(|w| w / 0.1).product();
            assert!((ratio - 1.0).abs() < 1e-11, "{ratio} at order {n}");
        }
    }
}

/// This needs the small components of the vectors too, which a wide gap between the units loses.
#[test]
fn a_least_squares_solution_does_not_depend_on_the_units_of_the_columns() {
    for (m, n) in shapes().into_iter().filter(|(m, n)| m >= n) {
        let (b, exact) = (well_conditioned(m, n), Random(2).real(n, 1));
        let without_gaps = |decades| gradings(n, decades).into_iter().take(3);
        for units in [14.0, 28.0, 100.0].into_iter().flat_map(without_gaps) {
            let after = minfit(&b.map(|_, j, x| x * units[j]), &(&b * &exact));
            let (w, v) = (after.get_vector("w"), after.get_matrix("a").block(0..n, 0..n));
            let weights = after.get_matrix("b").block(0..n, 0..1).map(|i, _, x| x / w[i]);
            let error = (&(&v * &weights).map(|i, _, x| x * units[i]) - &exact).norm();
            assert!(error < 1e-11 * exact.norm(), "{error:e} for {m} by {n}");
        }
    }
}

/// A zero column in place of the small one is no grading, and leaves EISPACK's method to itself.
#[test]
fn grading_changes_neither_the_order_nor_the_signs() {
    for (m, n) in [(5, 5), (20, 12), (qr_first_from(7), 7)] {
        let b = Random(3).real(m, n);
        let scaled = |small: f64| b.map(|_, j, x| if j == n - 1 { x * small } else { x });
        let (graded, plain) = (svd(&scaled(1e-30), true), svd(&scaled(0.0), true));
        for (x, y) in graded.get_vector("w").into_iter().zip(plain.get_vector("w")) {
            assert!((x - y).abs() < 1e-12);
        }
        let vectors = |after: &Call| after.get_matrix("v").block(0..n - 1, 0..n);
        assert!((&vectors(&graded) - &vectors(&plain)).norm() < 1e-10);
    }
}
