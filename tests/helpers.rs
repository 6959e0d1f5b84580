//! `pythag`, `epslon`, `cdiv` and `csroot`, through their Fortran symbols.

extern crate eispack;

unsafe extern "C" {
    safe fn pythag_(a: &f64, b: &f64) -> f64;
    safe fn epslon_(x: &f64) -> f64;
    fn cdiv_(
        ar: *const f64,
        ai: *const f64,
        br: *const f64,
        bi: *const f64,
        cr: *mut f64,
        ci: *mut f64,
    );
    fn csroot_(xr: *const f64, xi: *const f64, yr: *mut f64, yi: *mut f64);
}

/// Powers of two, at which the expected values are exact.
fn scales() -> [f64; 5] {
    [0, 600, 1018, -600, -1060].map(|k| 2_f64.powi(k / 2) * 2_f64.powi(k / 2))
}

#[test]
fn pythag_neither_overflows_nor_underflows() {
    for scale in scales() {
        assert_eq!(pythag_(&(3.0 * scale), &(-4.0 * scale)), 5.0 * scale);
    }
    assert_eq!(pythag_(&0.0, &0.0), 0.0);
    assert!(pythag_(&f64::NAN, &1.0).is_nan() && pythag_(&1.0, &f64::NAN).is_nan());
}

#[test]
fn epslon_scales_the_rounding_unit() {
    assert_eq!(epslon_(&-8.0), 2_f64.powi(-49));
}

#[test]
fn cdiv_may_overwrite_its_input() {
    for scale in scales() {
        let (mut a, b) = ([-5.0 * scale, 10.0 * scale], [3.0 * scale, 4.0 * scale]);
        let (re, im) = (&raw mut a[0], &raw mut a[1]);
        // SAFETY: all are variables.
        unsafe { cdiv_(re, im, &b[0], &b[1], re, im) };
        assert_eq!(a, [1.0, 2.0]);
    }
}

#[test]
fn csroot_takes_the_right_half_plane() {
    let roots = [
        ([3.0, 4.0], [2.0, 1.0]),
        ([-3.0, -4.0], [1.0, -2.0]),
        ([-4.0, 0.0], [0.0, 2.0]),
        ([0.0, 0.0], [0.0, 0.0]),
    ];
    for scale in scales() {
        for (x, root) in roots {
            let mut x = x.map(|part| part * scale);
            let (re, im) = (&raw mut x[0], &raw mut x[1]);
            // SAFETY: all are variables.
            unsafe { csroot_(re, im, re, im) };
            assert_eq!(x, root.map(|part| part * scale.sqrt()));
        }
    }
}
