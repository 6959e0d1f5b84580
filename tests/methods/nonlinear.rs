//! Polynomial and nonlinear problems.

use std::ffi::c_void;

use crate::support::*;

/// The status, the finite eigenvalues, and how many are infinite, after checking every pair.
fn polynomial(coefficients: &[Dense]) -> (Int, Vec<Complex>, usize) {
    let (n, degree) = (coefficients[0].rows, coefficients.len() - 1);
    let a = Array::real(&Dense::new(n, n * (degree + 1), |i, j| coefficients[j / n][(i, j % n)]));
    let (alpha, z) = (Array::blank(n * degree, 1, true), Array::blank(n, n * degree, true));
    let [beta, errors] = [(); 2].map(|()| Array::blank(n * degree, 1, false));
    let status = unsafe {
        let (ar, ai, b, zr, zi, e) =
            (alpha.re(), alpha.im(), beta.re(), z.re(), z.im(), errors.re());
        let at = |k: usize| a.re().add(k * n * NM as usize);
        match degree {
            2 => eispack_quadratic(NM, n as Int, at(2), at(1), at(0), ar, ai, b, zr, zi, e),
            _ => eispack_polynomial(NM, n as Int, degree as Int, at(0), ar, ai, b, zr, zi, e),
        }
    };
    let (alpha, beta, z, mut finite) = (alpha.values(), beta.reals(), z.dense(), Vec::new());
    for j in (0..n * degree).filter(|_| status == 0) {
        let size = modulus(alpha[j]).max(beta[j]);
        let (mut sum, mut bound) = (Dense::diagonal(&vec![0.0; n]), 0.0);
        for (k, a) in coefficients.iter().enumerate() {
            let weight =
                (alpha[j] / size).powu(k as u32) * (beta[j] / size).powi((degree - k) as i32);
            sum = &sum + &a.map(|_, _, x| x * weight);
            bound += modulus(weight) * if a.norm() > 0.0 { a.norm() } else { 1.0 };
        }
        let x = z.block(0..n, j..j + 1);
        assert_small(x.departure_from_orthonormal(), n, "length");
        assert_small((&sum * &x).norm() / (bound * x.norm()), n * degree, "backward error");
        assert_small(errors.reals()[j], n * degree, "reported error");
        finite.extend((beta[j] > 0.0).then(|| alpha[j] / beta[j]));
    }
    let infinite = n * degree - finite.len();
    (status, finite, infinite)
}

#[test]
fn quadratic_problem_has_the_worked_roots() {
    let roots = S_VALUES.map(|mu| Complex::new(-0.05 * mu, (mu - 0.0025 * mu * mu).sqrt()));
    let (status, values, _) = polynomial(&[s(), s().scaled(0.1), Dense::identity(3)]);
    assert_eq!(status, 0);
    assert_same_set(&values, &[roots, roots.map(|x| x.conj())].concat(), TEN_PLACES);
}

#[test]
fn polynomial_pairs_have_small_backward_errors() {
    let mut random = Random(24);
    for (n, degree) in [(1, 1), (1, 7), (2, 2), (3, 1), (5, 4), (11, 3), (50, 2)] {
        for stretch in [1.0, 1e12_f64, 1e-12] {
            let drawn = |k| random.real(n, n).scaled(1e100 * stretch.powi(k));
            let (status, _, infinite) = polynomial(&(0..=degree).map(drawn).collect::<Vec<_>>());
            assert_eq!((status, infinite), (0, 0));
        }
    }
}

#[test]
fn singular_matrices_give_infinite_and_zero_eigenvalues() {
    let (massless, zero) = (Dense::diagonal(&[1.0, 0.0, 2.0]), Dense::diagonal(&[0.0; 3]));
    assert_eq!(polynomial(&[s(), g(), massless.clone()]).2, 1);
    assert_eq!(polynomial(&[s(), g(), zero.clone()]).2, 3);
    let (status, values, _) = polynomial(&[zero, s(), Dense::identity(3)]);
    assert_eq!(status, 0);
    assert_same_set(&values, &[[0.0; 3], S_VALUES.map(|x| -x)].concat(), TEN_PLACES);
    assert_eq!(polynomial(&[massless.clone(), massless.scaled(3.0), massless]).0, SINGULAR);
}

/// F(λ) = A − e^λ·I for the `Dense` A that is its context. It fails without one.
unsafe extern "C" fn shifted(
    nm: Int,
    n: Int,
    derivative: Int,
    lr: f64,
    li: f64,
    fr: *mut f64,
    fi: *mut f64,
    context: *mut c_void,
) -> Int {
    let Some(a) = (unsafe { context.cast::<Dense>().as_ref() }) else {
        return 1;
    };
    let growth = Complex::new(li.cos(), li.sin()) * lr.exp();
    for (i, j) in (0..n as usize).flat_map(|i| (0..n as usize).map(move |j| (i, j))) {
        let entry =
            a[(i, j)] * f64::from(1 - derivative) - if i == j { growth } else { Complex::ZERO };
        unsafe { fr.add(i + j * nm as usize).write(entry.re) };
        if !fi.is_null() {
            unsafe { fi.add(i + j * nm as usize).write(entry.im) };
        }
    }
    0
}

fn logarithm(
    method: Int,
    a: &Dense,
    start: Complex,
    has_context: bool,
) -> (Report, Complex, Dense) {
    let [w, x] = [1, a.rows].map(|rows| Array::blank(rows, 1, start.im != 0.0));
    let context = if has_context { (&raw const *a).cast_mut().cast() } else { null_mut() };
    let mut report = Report::default();
    let (count, left) = (&mut report.iterations, &mut report.residual);
    report.status = unsafe {
        let (n, f, wr, wi, xr, xi) = (order(a), Some(shifted as _), w.re(), w.im(), x.re(), x.im());
        eispack_nonlinear(
            method, n, f, context, start.re, start.im, 0.0, 0, wr, wi, xr, xi, count, left,
        )
    };
    (report, w.values()[0], x.dense())
}

#[test]
fn nonlinear_problem_has_the_worked_roots() {
    for method in [EISPACK_NEWTON, EISPACK_SECANT] {
        for (start, root) in
            [(-6.0, 0), (0.0, 0), (1e-15, 0), (1.0, 0), (2.0, 1), (2.3, 1), (2.5, 2), (6.0, 2)]
        {
            let (report, w, x) = logarithm(method, &s(), start.into(), true);
            assert!(
                report.status == 0 && report.iterations < 20 && report.residual < 1e-12,
                "{report:?}"
            );
            assert_near(&[w], &[S_VALUES[root].ln()], TEN_PLACES);
            assert_small(s().residual(&[w.re.exp()], &x), 3, "residual");
        }
    }
}

#[test]
fn nonlinear_iteration_finds_the_nearest_root() {
    let mut random = Random(25);
    for n in ORDERS {
        let positive: Vec<f64> = (0..n).map(|k| 1.0 + k as f64).collect();
        let real = (disguised(&Dense::diagonal(&positive), &mut random), positive[n / 3].into());
        let complex = random.complex(n, n);
        for (a, value) in [real, (complex.clone(), eigenvalues(&complex)[0])] {
            let root = Complex::new(modulus(value).ln(), value.im.atan2(value.re));
            for method in [EISPACK_NEWTON, EISPACK_SECANT] {
                let (report, w, x) = logarithm(method, &a, root + 0.01, true);
                assert_eq!(report.status, 0);
                assert_near(&[w], &[root], 1e-12);
                assert_small(a.residual(&[value], &x), n, "residual");
            }
        }
    }
}

#[test]
fn nonlinear_failures_are_named() {
    assert_eq!(logarithm(EISPACK_NEWTON, &s(), 1.0.into(), false).0.status, CALLBACK_FAILED);
    let rotation = Dense::from_rows(&[[1.0, -1.0], [1.0, 1.0]]);
    for method in [EISPACK_NEWTON, EISPACK_SECANT] {
        for a in [&rotation, &s().scaled(-1.0)] {
            assert_eq!(logarithm(method, a, 1.0.into(), true).0.status, ITERATION_LIMIT);
        }
    }
}
