//! Jacobi's method.

use std::ops::{Add, Div, Mul, Sub};

use crate::common::call;
use crate::support::*;

fn solve(method: Int, a: &Dense, tolerance: f64, limit: Int) -> (Report, Vec<f64>, Dense) {
    let (n, complex, mut report) = (a.rows, is_complex(a), Report::default());
    let unread = a.lower().map(|i, j, x| if i == j { Complex::new(x.re, f64::NAN) } else { x });
    let (a, w) = (Array::new(&unread, complex), Array::blank(n, 1, false));
    let z = Array::blank(n, n, complex);
    let (count, left) = (&mut report.iterations, &mut report.residual);
    report.status = unsafe {
        let (ar, ai, n) = (a.re(), a.im(), n as Int);
        eispack_jacobi_method(
            method,
            NM,
            n,
            ar,
            ai,
            tolerance,
            limit,
            w.re(),
            z.re(),
            z.im(),
            count,
            left,
        )
    };
    (report, w.reals(), z.dense())
}

#[test]
fn classical_order_takes_the_worked_rotations() {
    let mut before = Dense::identity(3);
    let worked = [(0, 2, 0.44721), (1, 2, 0.44855), (0, 1, 0.05431), (0, 2, 0.01872)];
    for (limit, (p, q, sine)) in (1..).zip(worked) {
        let (report, _, z) = solve(EISPACK_CLASSICAL, &s(), 0.0, limit);
        assert_eq!((report.status, report.iterations), (ITERATION_LIMIT, limit));
        let rotation = &before.adjoint() * &z;
        assert_near(&[modulus(rotation[(p, q)])], &[sine], 1e-5);
        assert_near(&[rotation[(3 - p - q, 3 - p - q)]], &[1.0], 1e-14);
        before = z;
    }
    for method in [EISPACK_CLASSICAL, EISPACK_CYCLIC] {
        assert_near(&solve(method, &s(), 0.0, 0).1, &S_VALUES, TEN_PLACES);
        assert_near(&solve(method, &pascal(), 0.0, 0).1, &PASCAL_VALUES, TEN_PLACES);
    }
}

#[test]
fn both_orders_diagonalise() {
    let mut random = Random(6);
    for n in ORDERS {
        let clusters: Vec<f64> = (0..n).map(|i| (i % 3) as f64 - 1.0).collect();
        let hollow = random.symmetric(n).map(|i, j, x| x * f64::from(i != j));
        let dense = [random.symmetric(n), random.hermitian(n), Dense::real(n, n, |_, _| 1.0)];
        let scaled = [1e300, 1e-300].map(|factor| random.hermitian(n).scaled(factor));
        let special = [symmetric_with(&clusters, &mut random), hollow];
        for a in dense.iter().chain(&scaled).chain(&special) {
            for method in [EISPACK_CYCLIC, EISPACK_CLASSICAL] {
                let (report, w, z) = solve(method, a, 0.0, 0);
                assert!(report.status == 0 && w.is_sorted(), "{report:?} at order {n}");
                assert!(report.residual <= 1e-15 * a.norm());
                assert_small(a.residual(&w, &z), n, "residual");
                assert_small(z.departure_from_orthonormal(), n, "orthogonality");
            }
        }
    }
}

#[test]
fn tolerance_and_limit_are_obeyed() {
    let a = Random(7).symmetric(20);
    let (loose, full) = (solve(EISPACK_CYCLIC, &a, 1e-3, 0).0, solve(EISPACK_CYCLIC, &a, 0.0, 0).0);
    assert!(loose.iterations < full.iterations && loose.residual > full.residual);
    let (report, diagonal, z) = solve(EISPACK_CYCLIC, &a, 0.0, 450);
    assert_eq!((report.status, report.iterations), (ITERATION_LIMIT, 450));
    let rest = &(&(&z.adjoint() * &a) * &z) - &Dense::diagonal(&diagonal);
    let largest = rest.cells.iter().map(|&x| modulus(x)).fold(0.0, f64::max);
    assert_near(&[largest], &[report.residual], 1e-13);
}

#[test]
fn jacobi_takes_the_arguments_of_rs() {
    let a = Random(8).symmetric(40);
    let with = |name| call(name).int("n", 40).int("matz", 1).matrix("a", &a.lower());
    let (expected, found) = (with("rs").run().get_vector("w"), with("jacobi").run());
    assert_near(&found.get_vector("w"), &expected, 1e-13);
    assert_small(a.residual(&expected, &found.get_matrix("z")), 40, "residual");
    let values = with("jacobi").int("matz", 0).run_c();
    assert_eq!(values.get_vector("w"), found.get_vector("w"));
}

#[test]
fn graded_matrices_keep_their_relative_accuracy() {
    let n = 30;
    for seed in 0..5 {
        let mut random = Random(seed);
        let h = &Dense::identity(n) + &random.symmetric(n).scaled(0.08);
        let mut ranks: Vec<(f64, usize)> = (0..n).map(|k| (random.uniform(), k)).collect();
        ranks.sort_by(|x, y| x.0.total_cmp(&y.0));
        let d = |i: usize| 10.0_f64.powf(-40.0 * ranks[i].1 as f64 / (n - 1) as f64);
        let a = h.map(|i, j, x| x * (d(i) * d(j)));
        let exact = in_double_length(&a);
        assert!(exact[0] > 0.0 && exact[0] < 1e-79);
        for method in [EISPACK_CYCLIC, EISPACK_CLASSICAL] {
            let w = solve(method, &a, 0.0, 0).1;
            let ratios: Vec<f64> = w.iter().zip(&exact).map(|(x, y)| x / y).collect();
            assert_near(&ratios, &[1.0; 30], 1e-13);
        }
    }
}

/// The eigenvalues of a positive definite matrix, by Cholesky steps A = L·D·Lᵀ → D·Lᵀ·L, which keep
/// relative accuracy and converge at once where eigenvalues are decades apart, in 32 digits.
fn in_double_length(a: &Dense) -> Vec<f64> {
    let (n, zero) = (a.rows, Long(0.0, 0.0));
    let mut order: Vec<usize> = (0..n).collect();
    order.sort_by(|&i, &j| a[(j, j)].re.total_cmp(&a[(i, i)].re));
    let row = |&i: &usize| order.iter().map(|&j| Long(a[(i, j)].re, 0.0)).collect();
    let mut b: Vec<Vec<Long>> = order.iter().map(row).collect();
    for _ in 0..20 {
        for (k, i) in (0..n).flat_map(|k| (k + 1..n).map(move |i| (k, i))) {
            b[i][k] = b[i][k] / b[k][k];
            (k + 1..n).for_each(|j| b[i][j] = b[i][j] - b[i][k] * b[k][j]);
        }
        let lower = |k: usize, j: usize| if k == j { Long(1.0, 0.0) } else { b[k][j] };
        let entry =
            |i: usize, j: usize| (i.max(j)..n).fold(zero, |sum, k| sum + b[i][k] * lower(k, j));
        b = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect();
    }
    assert!((1..n).all(|i| (b[i][i - 1].0 / b[i][i].0).abs() < 1e-30));
    (0..n).rev().map(|i| b[i][i].0).collect()
}

/// An unevaluated sum of two numbers.
#[derive(Clone, Copy)]
struct Long(f64, f64);

fn exact_sum(x: f64, y: f64) -> Long {
    let part = (x + y) - x;
    Long(x + y, (x - ((x + y) - part)) + (y - part))
}

impl Add for Long {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let head = exact_sum(self.0, other.0);
        exact_sum(head.0, head.1 + self.1 + other.1)
    }
}

impl Sub for Long {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.add(Self(-other.0, -other.1))
    }
}

impl Mul for Long {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let head = self.0 * other.0;
        exact_sum(head, self.0.mul_add(other.0, -head) + self.0 * other.1 + self.1 * other.0)
    }
}

impl Div for Long {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let head = self.0 / other.0;
        exact_sum(head, (self - other * Self(head, 0.0)).0 / other.0)
    }
}
