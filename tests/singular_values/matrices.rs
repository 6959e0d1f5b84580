//! The shapes and the matrices that every driver is tried on.

use crate::common::compat::SVD_ORDER_UP_TO;
use crate::common::tuning::svd::*;
use crate::common::{Dense, Random};

/// Both sides of each change of method.
pub fn shapes() -> Vec<(usize, usize)> {
    let small = [(1, 1), (1, 5), (6, 1), (2, 2), (8, 8), (9, 9), (7, 12), (17, 16)];
    let mut shapes = [&small[..], &[(3, 40), (45, 70), (75, 75), (1000, 7)]].concat();
    shapes.extend([QR_ITERATION_UP_TO, QR_ITERATION_UP_TO + 1].map(|n| (n, n)));
    for n in [7, SLABS_UP_TO + 1] {
        shapes.extend([(qr_first_from(n) - 1, n), (qr_first_from(n), n)]);
    }
    shapes.extend([(20, SVD_ORDER_UP_TO), (SVD_ORDER_UP_TO, SVD_ORDER_UP_TO + 1)]);
    shapes
}

/// Rows for three leaves or more of the QR factorisation's tree, of either kind.
pub const TREES: [(usize, usize); 2] =
    [(SLABS_PER_LEAF * 200, 3), (2 * leaf_rows(SLABS_UP_TO + 1) + 1, SLABS_UP_TO + 1)];

/// Matrices with zero, equal, close and graded singular values, and with few entries.
pub fn hard_matrices(m: usize, n: usize) -> Vec<(&'static str, Dense)> {
    let mut random = Random((m * n) as u64);
    let (a, left, right) = (random.real(m, n), random.orthogonal(m), random.orthogonal(n));
    let pattern = |entry: &dyn Fn(usize, usize) -> f64| Dense::real(m, n, entry);
    let bidiagonal = |d: &dyn Fn(usize) -> f64, e: &dyn Fn(usize) -> f64| {
        pattern(&|i, j| match j.checked_sub(i) {
            Some(0) => d(j),
            Some(1) => e(j),
            _ => 0.0,
        })
    };
    let spectrum = |w: &dyn Fn(usize) -> f64| &(&left * &bidiagonal(w, &|_| 0.0)) * &right;
    let decay = |k: usize, decades: f64| 10_f64.powf(-decades * k as f64 / m.max(n) as f64);
    let glue = |j: usize| if j.is_multiple_of(11) { 1e-9 } else { 1.0 };
    let band = a.map(|i, j, x| x * f64::from(i <= j + 2 && j <= i + 1));
    let shuffled = |a: &Dense| a.map(|i, j, _| a[((13 * i + 5) % m, (11 * j + 3) % n)]);
    vec![
        ("band", band.clone()),
        ("shuffled band", shuffled(&band)),
        ("shuffled graded band", shuffled(&band.map(|_, j, x| x * decay(j, 9.0)))),
        ("band with gaps", band.map(|i, j, x| x * f64::from(i % 9 != 0 && j % 7 != 0))),
        ("interleaved blocks", a.map(|i, j, x| x * f64::from(i % 3 == j % 4))),
        ("orthogonal", spectrum(&|_| 1.0)),
        ("low rank", spectrum(&|j| 5_usize.saturating_sub(j) as f64)),
        ("companion", pattern(&|i, j| if i == 0 { a[(0, j)].re } else { f64::from(i == j + 1) })),
        ("zero", pattern(&|_, _| 0.0)),
        ("ones", pattern(&|_, _| 1.0)),
        ("shift", bidiagonal(&|_| 0.0, &|_| 1.0)),
        ("gaps", bidiagonal(&|j| (j % 4) as f64, &|_| 1.0)),
        ("glued", bidiagonal(&|j| (j % 11).abs_diff(5) as f64 + 1.0, &glue)),
        ("tiny values", bidiagonal(&|_| 1e-3, &glue)),
        ("repeated", spectrum(&|j| (j % 3) as f64)),
        ("clustered", spectrum(&|j| 1.0 + 1e-14 * j as f64)),
        ("geometric", spectrum(&|j| decay(j, 20.0))),
        ("graded rows", a.map(|i, _, x| x * decay(i, 300.0))),
        ("graded columns", a.map(|_, j, x| x * decay(n - j, 300.0))),
        ("equal but for one column", pattern(&|i, j| if j == 1 { 1e-20 * i as f64 } else { 1.0 })),
        ("huge", a.scaled(1e300)),
        ("tiny", a.scaled(1e-300)),
    ]
}
