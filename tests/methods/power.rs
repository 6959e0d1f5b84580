//! The power method, plain and with orthogonalisation.

use std::ffi::c_void;

use crate::support::*;

fn power(
    method: Int,
    a: &Dense,
    start: &[f64],
    tolerance: f64,
    limit: Int,
) -> (Report, f64, Vec<f64>) {
    let (n, a, mut x, mut w) = (order(a), Array::real(a), start.to_vec(), 0.0);
    let mut report = Report::default();
    let (count, left) = (&mut report.iterations, &mut report.residual);
    report.status = unsafe {
        let x = x.as_mut_ptr();
        eispack_power(
            method,
            NM,
            n,
            a.re(),
            None,
            null_mut(),
            tolerance,
            limit,
            &mut w,
            x,
            count,
            left,
        )
    };
    (report, w, x)
}

/// Multiplies by the `Dense` that is its context, and fails without one.
unsafe extern "C" fn multiply(n: Int, x: *const f64, y: *mut f64, context: *mut c_void) -> Int {
    let Some(a) = (unsafe { context.cast::<Dense>().as_ref() }) else {
        return 1;
    };
    let product = a * &column(unsafe { std::slice::from_raw_parts(x, n as usize) });
    (0..n as usize).for_each(|i| unsafe { y.add(i).write(product.cells[i].re) });
    0
}

/// Moduli that fall by a fifth, with alternating signs.
fn falling(n: usize) -> Vec<f64> {
    (0..n).map(|k| -3.0 * (-0.8_f64).powi(k as i32)).collect()
}

#[test]
fn power_method_takes_the_worked_steps() {
    let start = [0.0, 0.0, -1.0];
    for (limit, gamma) in (1..).zip([144.0, 13.2083, 10.7287, 10.2038, 10.0599, 10.0179]) {
        let (report, w, x) = power(EISPACK_PLAIN, &p(), &start, 0.0, limit);
        assert_eq!((report.status, report.iterations), (ITERATION_LIMIT, limit));
        assert_near(&[w], &[gamma], 1e-4);
        let rest = &(&p() * &column(&x)) - &column(&x).scaled(w);
        let largest = rest.cells.iter().map(|x| x.re.abs()).fold(0.0, f64::max);
        assert_near(&[report.residual], &[largest], 1e-11);
    }
    let (report, w, x) = power(EISPACK_PLAIN, &p(), &start, 0.0, 0);
    assert_eq!(report.status, 0);
    assert_near(&[w, x[0], x[1], x[2]], &[10.0, 1.0 / 3.0, 2.0 / 3.0, 1.0], 1e-10);
}

#[test]
fn aitken_saves_steps() {
    let a = symmetric_with(&[1.0, 0.95, 0.3, 0.2], &mut Random(9));
    let [plain, aitken] = [EISPACK_PLAIN, EISPACK_AITKEN].map(|m| power(m, &a, &[0.0; 4], 1e-8, 0));
    assert_eq!((plain.0.status, aitken.0.status), (0, 0));
    assert!(3 * aitken.0.iterations < 2 * plain.0.iterations);
    assert!(a.residual(&[aitken.1], &column(&aitken.2)) < 1e-7);
}

#[test]
fn power_method_finds_the_dominant_pair() {
    let mut random = Random(10);
    for (n, scale) in ORDERS.into_iter().zip([1.0, 1e300, 1e-300].into_iter().cycle()) {
        let a = disguised(&Dense::diagonal(&falling(n)), &mut random).scaled(scale);
        for method in [EISPACK_PLAIN, EISPACK_AITKEN] {
            let (report, w, x) = power(method, &a, &random.vector(n), 0.0, 0);
            assert_eq!(report.status, 0);
            assert_near(&[w / scale], &[-3.0], 1e-12);
            assert_small(a.residual(&[w], &column(&x)), n, "residual");
        }
    }
}

#[test]
fn power_method_is_not_misled() {
    let value = |a: Dense, start: &[f64]| {
        let (report, w, _) = power(EISPACK_PLAIN, &a, start, 0.0, 0);
        assert_eq!(report.status, 0);
        w
    };
    // A start that is another eigenvector, or that lies in the plane of a smaller complex pair.
    assert_near(&[value(Dense::diagonal(&[1.0, 2.0]), &[1.0, 0.0])], &[2.0], 1e-14);
    let turning = Dense::from_rows(&[[0.0, -1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 2.0]]);
    assert_near(&[value(turning, &[1.0, 0.0, 0.0])], &[2.0], 1e-14);
    // The largest entry alternates between two of opposite sign.
    let tied = Dense::from_rows(&[[0.5, -1.5], [-1.5, 0.5]]);
    assert_near(&[value(tied, &[1.0, 0.0])], &[2.0], 1e-13);
    let lopsided = Dense::from_rows(&[[1.0, 1e20], [0.0, 0.5]]);
    assert_near(&[value(lopsided, &[1.0, 1.0])], &[1.0], 1e-13);
    assert_eq!(value(jordan(3, 0.0), &[1.0; 3]), 0.0);
}

#[test]
fn equal_moduli_are_named() {
    let cycle = Dense::real(5, 5, |i, j| f64::from((j + 1) % 5 == i));
    let opposite = symmetric_with(&[2.0, -2.0, 1.0, 0.5], &mut Random(11));
    for a in [k(), cycle, opposite, Dense::diagonal(&[1.0, -1.0])] {
        let start: Vec<f64> = (0..a.rows).map(|i| f64::from(i == 0)).collect();
        for method in [EISPACK_PLAIN, EISPACK_AITKEN] {
            assert_eq!(power(method, &a, &start, 0.0, 0).0.status, NO_DOMINANT_EIGENVALUE);
        }
    }
    let slow = Dense::diagonal(&[1.0, -0.9999]);
    assert_eq!(power(EISPACK_PLAIN, &slow, &[1.0, 1.0], 0.0, 100).0.status, ITERATION_LIMIT);
}

#[test]
fn power_method_takes_a_callback() {
    let mut a = p();
    for (context, expected) in [((&raw mut a).cast(), 0), (null_mut(), CALLBACK_FAILED)] {
        let (mut w, mut x) = (0.0, [0.0, 0.0, -1.0]);
        let status = unsafe {
            let (f, x) = (Some(multiply as _), x.as_mut_ptr());
            eispack_power(0, 0, 3, null(), f, context, 0.0, 0, &mut w, x, null_mut(), null_mut())
        };
        assert_eq!(status, expected);
        assert!(status != 0 || (w - 10.0).abs() < 1e-10);
    }
}

fn dominant(form: Int, a: &Dense, count: usize, by_callback: bool) -> (Report, Vec<f64>, Dense) {
    let stored = Array::real(&if form == EISPACK_SYMMETRIC { a.lower() } else { a.clone() });
    let (w, z) = (Array::blank(count, 1, false), Array::blank(a.rows, count, false));
    let (entries, mut report) = (if by_callback { null() } else { stored.re() }, Report::default());
    let (steps, left) = (&mut report.iterations, &mut report.residual);
    report.status = unsafe {
        let (f, context, k) =
            (Some(multiply as _), (&raw const *a).cast_mut().cast(), count as Int);
        eispack_dominant(
            form,
            NM,
            order(a),
            entries,
            f,
            context,
            k,
            0.0,
            0,
            w.re(),
            z.re(),
            steps,
            left,
        )
    };
    (report, w.reals(), z.dense())
}

#[test]
fn orthogonalisation_finds_the_next_pairs() {
    let mut random = Random(12);
    let mut cases = vec![
        (EISPACK_SYMMETRIC, s(), S_VALUES.into_iter().rev().collect()),
        (EISPACK_GENERAL, p(), vec![10.0, 4.0, 3.0]),
        (EISPACK_SYMMETRIC, Dense::real(4, 4, |_, _| 1.0), vec![4.0, 0.0, 0.0, 0.0]),
    ];
    for values in ORDERS.map(falling).into_iter().chain([vec![3.0, 3.0, -2.0, -2.0, 1.0]]) {
        let wanted = values[..values.len().min(6)].to_vec();
        cases.push((EISPACK_SYMMETRIC, symmetric_with(&values, &mut random), wanted.clone()));
        cases.push((EISPACK_GENERAL, disguised(&Dense::diagonal(&values), &mut random), wanted));
    }
    for (form, a, expected) in cases {
        for by_callback in [false, true] {
            let (report, w, z) = dominant(form, &a, expected.len(), by_callback);
            assert_eq!(report.status, 0);
            assert_near(&w, &expected, 1e-9);
            assert_small(a.residual(&w, &z), a.rows, "residual");
            assert_small(report.residual / a.norm(), a.rows, "reported residual");
            assert!(form == EISPACK_GENERAL || z.departure_from_orthonormal() < 1e-14);
        }
    }
    let (report, w, _) = dominant(EISPACK_GENERAL, &Dense::diagonal(&[5.0, 1.0, -1.0]), 2, false);
    assert!(report.status == NO_DOMINANT_EIGENVALUE && (w[0] - 5.0).abs() < 1e-14 && w[1].is_nan());
    assert_eq!(dominant(EISPACK_GENERAL, &jordan(2, 0.0), 2, false).0.status, DEFECTIVE);
}
