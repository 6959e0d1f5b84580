//! Non-normal bands, small roots and repeated eigenvalues.

use std::f64::consts::PI;

use crate::common::compat::QR_ORDER_UP_TO;
use crate::common::tuning::general::one_bulge_up_to;
use crate::common::{Call, Complex, Dense, Random, call};

/// The last orders that one bulge at a time serves, for real and for complex matrices.
const REAL_BULGE: usize = one_bulge_up_to(false, false);
const COMPLEX_BULGE: usize = one_bulge_up_to(true, false);

fn driver(name: &str, a: &Dense, matz: i32) -> Call {
    call(name).int("n", a.rows).int("matz", matz).matrix("a", a).complex("a", a).run()
}

/// The names of the drivers that take `a`.
fn drivers(a: &Dense) -> &'static [&'static str] {
    if *a == a.re() { &["rg", "cg"] } else { &["cg"] }
}

fn iteration(name: &str, h: &Dense) -> Call {
    let (n, zeros) = (h.rows, Dense::real(h.rows, 1, |_, _| 0.0));
    let call = call(name).int("n", n).int("low", 1).int("igh", n).complex("ort", &zeros);
    call.matrix("z", &Dense::identity(n)).matrix("h", h).complex("h", h).run()
}

/// Checks that each expected value has an eigenvalue of its own within `tolerance(value)`.
#[track_caller]
fn assert_spectrum(after: &Call, expected: &[Complex], tolerance: impl Fn(Complex) -> f64) {
    let mut found = after.get_complex("w").cells;
    for &value in expected {
        found.sort_by(|a, b| (b - value).l1_norm().total_cmp(&(a - value).l1_norm()));
        let (nearest, n) = (found.pop().unwrap(), expected.len());
        assert!(
            (nearest - value).l1_norm() <= tolerance(value),
            "{nearest:e} is not {value:e}, at order {n}"
        );
    }
}

#[track_caller]
fn assert_drivers_find(a: &Dense, expected: &[Complex], tolerance: impl Fn(Complex) -> f64) {
    for (name, matz) in drivers(a).iter().flat_map(|name| [(name, 0), (name, 1)]) {
        assert_spectrum(&driver(name, a, matz), expected, &tolerance);
    }
}

fn tridiagonal(n: usize, row: impl Fn(usize) -> [f64; 3]) -> Dense {
    Dense::real(n, n, |i, j| row(i).get((j + 1).wrapping_sub(i)).copied().unwrap_or(0.0))
}

/// Convection and diffusion by central differences, and its eigenvalues.
fn convection(n: usize, wind: f64) -> (Dense, Vec<Complex>) {
    let cosine = |k: usize| (k as f64 * PI / (n + 1) as f64).cos();
    let values = (1..=n).map(|k| (2.0 * (1.0 - wind * wind).sqrt() * cosine(k) - 2.0).into());
    (tridiagonal(n, |_| [1.0 - wind, -2.0, 1.0 + wind]), values.collect())
}

/// The generator of a queue that serves at rate 1, and its eigenvalues.
fn queue(n: usize, arrivals: f64) -> (Dense, Vec<Complex>) {
    let a =
        tridiagonal(n, |i| [1.0, -f64::from(i > 0) - arrivals * f64::from(i + 1 < n), arrivals]);
    let value =
        |k: usize| 2.0 * arrivals.sqrt() * (k as f64 * PI / n as f64).cos() - 1.0 - arrivals;
    (a, (1..n).map(value).chain([0.0]).map(Complex::from).collect())
}

#[test]
fn the_iterations_keep_the_spectrum_of_a_band_that_is_heavier_above() {
    let orders = [COMPLEX_BULGE, COMPLEX_BULGE + 1, REAL_BULGE, REAL_BULGE + 1];
    let cases = orders.map(|n| convection(n, 0.5));
    for (h, values) in cases.into_iter().chain([queue(200, 2.6), convection(200, 0.1)]) {
        for name in ["hqr", "hqr2", "comqr", "comqr2"] {
            assert_spectrum(&iteration(name, &h), &values, |_| 1e-11);
        }
    }
}

#[test]
fn the_drivers_keep_the_spectrum_of_a_band_whichever_side_is_heavier() {
    for n in [QR_ORDER_UP_TO + 1, REAL_BULGE + 1] {
        // Ehrenfest's urn, whose wind turns in the middle.
        let urn = tridiagonal(n, |i| [i as f64 / n as f64, 0.0, (n - 1 - i) as f64 / n as f64]);
        let levels = (0..n).map(|k| (((2 * k + 1) as f64 - n as f64) / n as f64).into()).collect();
        for (a, values) in [convection(n, 0.9), convection(n, -0.9), queue(n, 0.1), (urn, levels)] {
            assert_drivers_find(&a, &values, |_| 1e-12);
        }
    }
}

#[test]
fn the_drivers_keep_the_spectrum_of_wider_bands() {
    let (line, values) = convection(60, -0.6);
    let squares: Vec<Complex> = values.iter().map(|x| x * x).collect();
    assert_drivers_find(&(&line * &line), &squares, |_| 1e-12);

    let turned: Vec<Complex> = values.iter().map(|x| x * Complex::new(0.6, 0.8)).collect();
    assert_drivers_find(&line.map(|_, _, x| x * Complex::new(0.6, 0.8)), &turned, |_| 1e-12);

    let ((along, first), (across, second)) = (convection(20, -0.9), convection(4, 0.3));
    let plane = Dense::new(80, 80, |i, j| {
        along[(i / 4, j / 4)] * f64::from(i % 4 == j % 4)
            + across[(i % 4, j % 4)] * f64::from(i / 4 == j / 4)
    });
    let sums: Vec<Complex> = (0..80).map(|k| first[k / 4] + second[k % 4]).collect();
    assert_drivers_find(&plane, &sums, |_| 1e-12);
}

#[test]
fn a_hessenberg_band_that_no_scaling_makes_normal_keeps_its_spectrum() {
    // Grcar's matrix. Scaling it further the way it leans changes every rounding, and no eigenvalue.
    for n in [REAL_BULGE + 1, REAL_BULGE + 32, 260] {
        let a =
            Dense::real(n, n, |i, j| f64::from((i..i + 4).contains(&j)) - f64::from(i == j + 1));
        let leaning = a.map(|i, j, x| x * 1.25_f64.powi(j as i32 - i as i32));
        let values = iteration("hqr", &leaning).get_complex("w").cells;
        assert_spectrum(&iteration("hqr", &a), &values, |_| 1e-9);
        assert_drivers_find(&a.adjoint(), &values, |_| 1e-9);
    }
}

/// With the coefficients in the first row.
fn companion(roots: &[Complex]) -> Dense {
    let mut coefficients = vec![Complex::ONE];
    for root in roots {
        coefficients.push(Complex::ZERO);
        for k in (1..coefficients.len()).rev() {
            let term = root * coefficients[k - 1];
            coefficients[k] -= term;
        }
    }
    let n = roots.len();
    Dense::new(
        n,
        n,
        |i, j| if i == 0 { -coefficients[j + 1] } else { f64::from(i == j + 1).into() },
    )
}

#[test]
fn every_form_of_a_companion_matrix_keeps_its_small_roots() {
    let mut random = Random(21);
    let mut cases = vec![[1.0, 10.0, 1e4, 1e5, 1e6].map(Complex::from).to_vec()];
    cases.push([1e9, 3e-5, -3e-5].map(Complex::from).to_vec());
    for (degree, decades) in
        [(3, 28.0), (4, 24.0), (10, 18.0), (QR_ORDER_UP_TO, 24.0), (QR_ORDER_UP_TO + 1, 24.0)]
    {
        for imaginary in [0.0, 1.0] {
            let root = |k: usize| {
                let size = 10_f64.powf(decades * (k as f64 / (degree - 1) as f64 - 0.5));
                let x = random.uniform();
                Complex::new(x.signum() + 0.2 * x, imaginary * random.uniform()) * size
            };
            cases.push((0..degree).map(root).collect());
        }
    }
    for roots in cases {
        let (a, last) = (companion(&roots), roots.len() - 1);
        for a in [a.map(|i, j, _| a[(j, i)]), a] {
            for a in [&a, &a.map(|i, j, _| a[(last - i, last - j)])] {
                assert_drivers_find(a, &roots, |x| 1e-9 * x.l1_norm());
            }
        }
    }
}

/// The distance of the unit column of `z` that is nearest to the span of those before it.
fn independence(z: &Dense) -> f64 {
    let (mut basis, mut least) = (Vec::<Dense>::new(), 1.0_f64);
    let length = |x: &Dense| (&x.adjoint() * x)[(0, 0)].re.sqrt();
    for j in 0..z.cols {
        let x = z.block(0..z.rows, j..j + 1);
        let unit = x.scaled(1.0 / length(&x));
        let rest = basis.iter().fold(unit, |x, q| &x - &(q * &(&q.adjoint() * &x)));
        assert!(length(&rest).is_finite());
        least = least.min(length(&rest));
        basis.push(rest.scaled(1.0 / length(&rest)));
    }
    least
}

#[test]
fn repeated_eigenvalues_get_independent_vectors() {
    let mut random = Random(22);
    for n in [4, 8, QR_ORDER_UP_TO, QR_ORDER_UP_TO + 1, one_bulge_up_to(false, true) + 1] {
        let u: Vec<f64> = (0..n).map(|k| [1.0, 1.0, 7.0, 3.0, 9.0][k % 5]).collect();
        let half = random.orthogonal(n).block(0..n, 0..n / 2);
        let (outer, equal_rows) =
            (Dense::real(n, n, |i, j| u[i] * u[j]), Dense::real(n, n, |_, j| u[j]));
        for a in [outer, equal_rows, &half * &half.adjoint()] {
            assert!(independence(&driver("rg", &a, 1).get_matrix("z")) > 1e-3, "rg at order {n}");
            assert!(independence(&driver("cg", &a, 1).get_complex("z")) > 1e-3, "cg at order {n}");
        }
    }
}
