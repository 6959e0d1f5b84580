//! Inverse iteration and deflation.

use crate::support::*;

fn nearest(a: &Dense, shift: Complex, start: &[f64], limit: Int) -> (Report, Complex, Dense) {
    let (n, complex) = (order(a), is_complex(a) || shift.im != 0.0);
    let (a, x) = (Array::new(a, is_complex(a)), Array::new(&column(start), complex));
    let (w, mut report) = (Array::blank(1, 1, complex), Report::default());
    let (count, left) = (&mut report.iterations, &mut report.residual);
    report.status = unsafe {
        let (ar, ai, wr, wi, xr, xi) = (a.re(), a.im(), w.re(), w.im(), x.re(), x.im());
        eispack_inverse_iteration(
            NM, n, ar, ai, shift.re, shift.im, 0.0, limit, wr, wi, xr, xi, count, left,
        )
    };
    (report, w.values()[0], x.dense())
}

#[test]
fn inverse_iteration_takes_the_worked_steps() {
    let start = [1.0, 0.0, 0.0];
    for (limit, value) in (1..).zip([6.0, 9.3, 9.34483, 9.34800, 9.34835, 9.34838]) {
        let (report, w, _) = nearest(&s(), 9.0.into(), &start, limit);
        assert_eq!(report.status, ITERATION_LIMIT);
        assert_near(&[w], &[value], 1e-5);
    }
    let (report, w, x) = nearest(&s(), 9.0.into(), &start, 0);
    assert_eq!(report.status, 0);
    assert_near(&[w], &[S_VALUES[1]], TEN_PLACES);
    assert_near(&x.cells, &[-0.17184, 1.0, -0.47977], 1e-5);
}

#[test]
fn inverse_iteration_finds_the_nearest_pair() {
    let mut random = Random(13);
    for n in ORDERS {
        for a in [random.symmetric(n), random.real(n, n), random.complex(n, n).scaled(1e-290)] {
            let value = eigenvalues(&a)[n / 2];
            let value = if a == a.adjoint() { value.re.into() } else { value };
            for shift in [value, value * 1.001] {
                let (report, w, x) = nearest(&a, shift, &random.vector(n), 0);
                assert_eq!(report.status, 0);
                assert_near(&[w], &[value], 1e-12 * a.norm());
                assert_small(a.residual(&[w], &x), n, "residual");
            }
        }
    }
}

#[test]
fn inverse_iteration_survives_singular_systems() {
    for (a, value) in [(p(), 4.0), (jordan(50, 2.0), 2.0), (Dense::diagonal(&[0.0; 3]), 0.0)] {
        let (report, w, x) = nearest(&a, value.into(), &vec![0.0; a.rows], 0);
        assert_eq!(report.status, 0);
        assert_near(&[w], &[value], 1e-10);
        assert_small(
            modulus((&a * &x)[(0, 0)] - w * x[(0, 0)]) / a.norm().max(1.0),
            50,
            "residual",
        );
    }
    assert_eq!(nearest(&k(), 7.0.into(), &[1.0; 4], 0).0.status, NO_DOMINANT_EIGENVALUE);
}

/// The status, the eigenvalue that was removed and what is left.
fn deflate(a: &Dense, x: &Dense) -> (Int, f64, Dense) {
    let (n, complex, mut w) = (a.rows, is_complex(a), 0.0);
    let (a, x) = (Array::new(&a.lower(), complex), Array::new(x, complex));
    let b = Array::blank(n - 1, n - 1, complex);
    let status = unsafe {
        let (br, bi) = (b.re(), b.im());
        eispack_deflate(
            NM,
            n as Int,
            a.re(),
            a.im(),
            x.re(),
            x.im(),
            0.0,
            &mut w,
            br,
            bi,
            null_mut(),
        )
    };
    (status, w, b.dense())
}

#[test]
fn deflation_leaves_the_other_pairs() {
    let pairs = |a: &Dense| {
        let found = crate::common::call("ch").int("n", a.rows).int("matz", 1).complex("a", a).run();
        (found.get_vector("w"), found.get_complex("z"))
    };
    let mut random = Random(14);
    let drawn = ORDERS[1..].iter().flat_map(|&n| [random.symmetric(n), random.hermitian(n)]);
    for a in drawn.chain([s()]) {
        let (n, complex, (values, z)) = (a.rows, is_complex(&a), pairs(&a));
        let x = z.block(0..n, n - 1..n).scaled(7.0);
        let (status, removed, b) = deflate(&a, &x);
        assert!(status == 0 && b == b.adjoint());
        let (rest, y) = pairs(&b);
        assert_near(&[rest.clone(), vec![removed]].concat(), &values, 1e-12);

        let (x, y, z) =
            (Array::new(&x, complex), Array::new(&y, complex), Array::blank(n, n - 1, complex));
        let m = n as Int - 1;
        assert_eq!(
            unsafe { eispack_lift(NM, m + 1, x.re(), x.im(), m, y.re(), y.im(), z.re(), z.im()) },
            0
        );
        assert_small(a.residual(&rest, &z.dense()), n, "residual");
    }
    assert_eq!(deflate(&s(), &column(&[1.0, 0.0, 0.0])).0, INACCURATE);
}
