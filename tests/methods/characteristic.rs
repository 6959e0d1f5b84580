//! Characteristic polynomials and the Frobenius form.

use crate::support::*;

const METHODS: [Int; 5] =
    [EISPACK_LA_BUDDE, EISPACK_KRYLOV, EISPACK_LEVERRIER, EISPACK_FADDEEV, EISPACK_DANILEVSKY];

/// The status, the coefficients and the power sums.
fn expand(method: Int, a: &Dense) -> (Int, Vec<f64>, Vec<f64>) {
    let (n, a) = (a.rows, Array::real(a));
    let (c, sums) = (Array::blank(n + 1, 1, false), Array::blank(n, 1, false));
    let status = unsafe { eispack_characteristic(method, NM, n as Int, a.re(), c.re(), sums.re()) };
    (status, c.reals(), sums.reals())
}

fn with_roots(roots: impl IntoIterator<Item = Complex>) -> Vec<Complex> {
    let mut c = vec![Complex::ONE];
    for root in roots {
        c.push(Complex::ZERO);
        (1..c.len()).rev().for_each(|k| c[k] = c[k] - root * c[k - 1]);
    }
    c
}

/// Compares each coefficient on the scale of the terms that it is a sum of.
#[track_caller]
fn assert_has_roots(c: &[f64], roots: &[Complex], tolerance: f64) {
    let scales = with_roots(roots.iter().map(|&root| (-modulus(root)).into()));
    for ((&got, exact), scale) in c.iter().zip(with_roots(roots.iter().copied())).zip(scales) {
        assert_near(&[got], &[exact], tolerance * scale.re);
    }
}

#[test]
fn every_method_gives_the_worked_coefficients() {
    for method in METHODS {
        let (status, c, sums) = expand(method, &k());
        assert_eq!(status, 0);
        assert_near(&c, &[1.0, -13.0, 67.0, -151.0, 120.0], 1e-11);
        assert_near(&sums, &[13.0, 35.0, 37.0, -381.0], 1e-10);
        assert_near(&expand(method, &g()).1, &[1.0, -6.0, 10.98, -5.952], 1e-12);
    }
}

#[test]
fn coefficients_have_the_eigenvalues_as_roots() {
    let mut random = Random(1);
    for n in (1..=10).chain([32, 33, 50]) {
        let a = random.real(n, n);
        for method in METHODS.into_iter().filter(|&m| n <= 10 || m == EISPACK_LA_BUDDE) {
            let (status, c, _) = expand(method, &a);
            assert_eq!(status, 0, "method {method} at order {n}");
            assert_has_roots(&c, &eigenvalues(&a), 1e-10);
        }
    }
}

#[test]
fn an_unstable_method_reports_its_failure() {
    let roots: Vec<f64> = (0..30).map(|k| 1.3_f64.powi(k)).collect();
    let a = symmetric_with(&roots, &mut Random(2));
    for method in [EISPACK_KRYLOV, EISPACK_LEVERRIER, EISPACK_FADDEEV] {
        assert_eq!(expand(method, &a).0, INACCURATE, "method {method}");
    }
    assert_has_roots(&expand(EISPACK_LA_BUDDE, &a).1, &column(&roots).cells, 1e-11);
    assert_eq!(expand(EISPACK_LA_BUDDE, &k().scaled(1e100)).0, OVERFLOW);
}

#[test]
fn krylov_changes_its_start_and_knows_a_derogatory_matrix() {
    // The first unit vector is an eigenvector.
    let (status, c, _) = expand(EISPACK_KRYLOV, &jordan(3, 2.0));
    assert_eq!(status, 0);
    assert_near(&c, &[1.0, -6.0, 12.0, -8.0], 1e-10);
    let repeated = disguised(&Dense::diagonal(&[1.0, 2.0, 2.0, 5.0]), &mut Random(3));
    for a in [Dense::identity(2), repeated] {
        assert_eq!(expand(EISPACK_KRYLOV, &a).0, DEROGATORY);
    }
}

#[test]
fn danilevsky_pivots_and_splits() {
    let needs_exchange = Dense::from_rows(&[[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 0.0, 9.0]]);
    let mut random = Random(4);
    let reducible =
        random.real(5, 5).map(|i, j, x| if i >= 3 && j < 3 { Complex::ZERO } else { x });
    let repeated = disguised(&Dense::diagonal(&[1.0, 2.0, 2.0, 5.0]), &mut random);
    let cases = [(k(), 1), (needs_exchange, 1), (random.real(10, 10), 1), (reducible, 2)];
    for (a, blocks) in cases.into_iter().chain([(repeated, 2), (Dense::identity(3), 3)]) {
        let (n, input) = (a.rows, Array::real(&a));
        let [c, f, t] = [(n + 1, 1), (n, n), (n, n)].map(|(i, j)| Array::blank(i, j, false));
        let status = unsafe { eispack_frobenius(NM, n as Int, input.re(), c.re(), f.re(), t.re()) };
        assert_eq!(status, 0);
        assert_has_roots(&c.reals(), &eigenvalues(&a), 1e-10);
        let (f, t) = (f.dense(), t.dense());
        let error = (&(&a * &t) - &(&t * &f)).norm();
        assert_small(error / (t.norm() * (a.norm() + f.norm())), n, "A T - T F");
        let is_unit_row = |i: usize| (0..=i).all(|j| f[(i, j)].re == f64::from(j + 1 == i));
        assert_eq!(n - (1..n).filter(|&i| is_unit_row(i)).count(), blocks);
    }
}

fn value(d: &[f64], e: &[f64], f: *const f64, x: f64) -> (f64, Int) {
    let (n, mut fraction, mut exponent) = (d.len() as Int, 0.0, 0);
    let (d, e) = (d.as_ptr(), e.as_ptr());
    let status =
        unsafe { eispack_characteristic_value(n, d, e, f, x, &mut fraction, &mut exponent) };
    assert_eq!(status, 0);
    (fraction, exponent)
}

#[test]
fn tridiagonal_recurrence_gives_the_worked_polynomial() {
    let (d, e, mut c) = (T_DIAGONAL.as_ptr(), T_OFF_DIAGONAL.as_ptr(), [0.0; 5]);
    assert_eq!(unsafe { eispack_characteristic_tridiagonal(4, d, e, null(), c.as_mut_ptr()) }, 0);
    assert_eq!(c, [1.0, -16.0, 72.0, -96.0, 24.0]);
    assert_eq!(value(&T_DIAGONAL, &T_OFF_DIAGONAL, null(), 0.0), (0.75, 5));
    assert_eq!(value(&T_DIAGONAL, &T_OFF_DIAGONAL, null(), 1.0), (-15.0 / 16.0, 4));
}

#[test]
fn tridiagonal_recurrence_agrees_with_the_eigenvalues() {
    let mut random = Random(5);
    for n in ORDERS {
        let [d, e, f] = [(); 3].map(|()| random.vector(n));
        let t = Dense::tridiagonal(&d, &e).map(|i, j, x| if j == i + 1 { f[j].into() } else { x });
        let (roots, mut c) = (eigenvalues(&t), vec![0.0; n + 1]);
        let status = unsafe {
            eispack_characteristic_tridiagonal(
                n as Int,
                d.as_ptr(),
                e.as_ptr(),
                f.as_ptr(),
                c.as_mut_ptr(),
            )
        };
        assert_eq!(status, 0);
        assert_has_roots(&c, &roots, 1e-11);
        let (fraction, exponent) = value(&d, &e, f.as_ptr(), 4.0);
        let product: Complex = roots.iter().map(|root| 4.0 - root).product();
        assert_near(&[product / 2.0_f64.powi(exponent)], &[fraction], 1e-12);
    }
}

#[test]
fn tridiagonal_value_neither_overflows_nor_underflows() {
    // With 2 on the diagonal and 1 beside it, the determinant is n + 1.
    for power in [1000, -1000] {
        let unit = 2.0_f64.powi(power);
        let got = value(&[-2.0 * unit; 1023], &[unit; 1023], null(), 0.0);
        assert_eq!(got, (0.5, 11 + 1023 * power));
    }
    assert_eq!(value(&[-f64::MAX], &[0.0], null(), f64::MAX).1, 1025);
}
