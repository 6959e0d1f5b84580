//! What every function does with impossible arguments, NaN and order zero.

use crate::support::*;

/// The arguments that the cases differ in: a matrix, its order and its leading dimension.
type Call = fn(*const f64, Int, Int, &Outputs) -> Int;

/// Arrays that are large enough for any output.
struct Outputs([Array; 5], Array, std::cell::Cell<[Int; 8]>);

impl Outputs {
    fn new() -> Self {
        let ones = Array::real(&Dense::real(8, 8, |_, _| 1.0));
        Self([(); 5].map(|()| Array::blank(9, 9, false)), ones, Default::default())
    }

    fn at(&self, k: usize) -> *mut f64 {
        self.0[k].re()
    }

    fn ones(&self) -> *mut f64 {
        self.1.re()
    }

    fn ints(&self) -> *mut Int {
        self.2.as_ptr().cast()
    }

    fn are_untouched(&self) -> bool {
        self.0.iter().flat_map(Array::reals).all(f64::is_nan) && self.2.get() == [0; 8]
    }
}

const NO: *mut f64 = null_mut();

#[rustfmt::skip]
const CALLS: [(&str, Call); 24] = unsafe { [
    ("gershgorin", |a, n, nm, o| eispack_gershgorin(0, nm, n, a, NO, o.at(0), NO, o.at(1), o.ints(), null_mut(), NO)),
    ("characteristic", |a, n, nm, o| eispack_characteristic(EISPACK_KRYLOV, nm, n, a, o.at(0), o.at(1))),
    ("frobenius", |a, n, nm, o| eispack_frobenius(nm, n, a, o.at(0), o.at(1), o.at(2))),
    ("characteristic_tridiagonal", |a, n, _, o| eispack_characteristic_tridiagonal(n, a, a, NO, o.at(0))),
    ("characteristic_value", |a, n, _, o| eispack_characteristic_value(n, a, a, NO, 1.0, o.at(0), o.ints())),
    ("power", |a, n, nm, o| eispack_power(0, nm, n, a, None, null_mut(), 0.0, 0, o.at(0), o.ones(), o.ints(), o.at(1))),
    ("dominant", |a, n, nm, o| eispack_dominant(0, nm, n, a, None, null_mut(), n.min(1), 0.0, 0, o.at(0), o.at(1), o.ints(), NO)),
    ("inverse_iteration", |a, n, nm, o| eispack_inverse_iteration(nm, n, a, NO, 0.0, 0.0, 0.0, 0, o.at(0), NO, o.ones(), NO, o.ints(), NO)),
    ("deflate", |a, n, nm, o| eispack_deflate(nm, n, a, NO, o.ones(), NO, 0.9, o.at(0), o.at(1), NO, o.at(2))),
    ("lift", |a, n, nm, o| eispack_lift(nm, n, a, NO, 1, o.ones(), NO, o.at(0), NO)),
    ("jacobi", |a, n, nm, o| eispack_jacobi(nm, n, a, o.at(0), 1, o.at(1), NO, NO)),
    ("jacobi_method", |a, n, nm, o| eispack_jacobi_method(1, nm, n, a, NO, 0.0, 0, o.at(0), o.at(1), NO, o.ints(), NO)),
    ("givens", |a, n, nm, o| eispack_givens(0, nm, n, a, NO, o.at(0), NO, o.at(1), NO)),
    ("sturm_count", |a, n, _, o| eispack_sturm_count(n, a, a, 1, o.ones(), o.ints())),
    ("lr", |a, n, nm, o| eispack_lr(nm, n, a, 0.0, 0, o.at(0), o.at(1), o.ints(), NO)),
    ("quadrature", |a, n, _, o| eispack_quadrature(n, a, a, 1.0, o.at(0), o.at(1))),
    ("left_vectors", |a, n, nm, o| eispack_left_vectors(nm, n, a, NO, o.at(0), o.at(1), NO, NO, NO, NO, o.at(2))),
    ("schur", |a, n, nm, o| eispack_schur(nm, n, a, NO, o.at(0), o.at(1), o.at(2), NO, NO, NO)),
    ("select_tridiagonal", |a, n, nm, o| eispack_select_tridiagonal(nm, n, a, a, 0, 0, 0, 0.0, 0.0, 3, o.ints(), o.at(0), o.at(1))),
    ("select_band", |a, n, nm, o| eispack_select_band(nm, n, 2, a, 0, 0, 0, 0.0, 0.0, 3, o.ints(), o.at(0), o.at(1))),
    ("select_symmetric", |a, n, nm, o| eispack_select_symmetric(nm, n, a, NO, 0, 0, 0, 0.0, 0.0, 3, o.ints(), o.at(0), o.at(1), NO)),
    ("select_general", |a, n, nm, o| eispack_select_general(nm, n, a, NO, 0, 0, 0, 0.0, 0.0, 3, o.ints(), o.at(0), o.at(1), o.at(2), o.at(3))),
    ("polynomial", |a, n, nm, o| eispack_polynomial(nm, n, 1, a, o.at(0), o.at(1), o.at(2), NO, NO, NO)),
    ("quadratic", |a, n, nm, o| eispack_quadratic(nm, n, a, a, a, o.at(0), o.at(1), o.at(2), o.at(3), o.at(4), NO)),
] };

/// S twice, side by side.
fn input() -> Dense {
    Dense::new(3, 6, |i, j| s()[(i, j % 3)])
}

#[test]
fn impossible_arguments_change_nothing() {
    let a = Array::real(&input());
    let is_tridiagonal =
        ["characteristic_tridiagonal", "characteristic_value", "sturm_count", "quadrature"];
    for (name, call) in CALLS {
        assert_eq!(call(a.re(), 3, NM, &Outputs::new()), 0, "{}", last_error());
        let mut cases = vec![(a.re(), -1, NM), (a.re(), Int::MIN, NM), (NO, 3, NM)];
        if !is_tridiagonal.contains(&name) {
            cases.extend([(a.re(), 3, 2), (a.re(), Int::MAX, NM)]);
        }
        for (a, n, nm) in cases {
            let outputs = Outputs::new();
            assert_eq!(call(a, n, nm, &outputs), BAD_ARGUMENT, "{name} with n = {n}, nm = {nm}");
            assert!(
                outputs.are_untouched() && last_error().starts_with(&format!("{name}: argument "))
            );
        }
    }
}

#[test]
fn input_must_be_finite() {
    for bad in [f64::NAN, f64::INFINITY] {
        let a = Array::real(&input().map(|i, j, x| if (i, j) == (1, 0) { bad.into() } else { x }));
        for (name, call) in CALLS {
            assert_eq!(call(a.re(), 3, NM, &Outputs::new()), NOT_FINITE, "{name}");
            let is_planar = ["givens", "schur", "select_general"].contains(&name);
            assert!(!is_planar || last_error().contains("argument ar or ai"));
        }
    }
}

#[test]
fn a_real_problem_needs_a_real_shift() {
    let (a, o) = (Array::real(&s()), Outputs::new());
    for (pi, expected, name) in [(1.0, BAD_ARGUMENT, "xi"), (f64::NAN, NOT_FINITE, "pi")] {
        let (a, w, x) = (a.re(), o.at(0), o.ones());
        let status = unsafe {
            eispack_inverse_iteration(NM, 3, a, NO, 9.0, pi, 0.0, 0, w, NO, x, NO, o.ints(), NO)
        };
        assert!(status == expected && last_error().contains(name));
    }
}

#[test]
fn order_zero_is_an_empty_problem_unless_one_pair_is_wanted() {
    for (name, call) in CALLS {
        let wants_a_pair = ["power", "inverse_iteration", "deflate", "lift"].contains(&name);
        let status = call(null(), 0, NM, &Outputs::new());
        assert_eq!(status, if wants_a_pair { BAD_ARGUMENT } else { 0 }, "{name}");
    }
}

#[test]
fn options_and_tolerances_are_checked() {
    let (a, o) = (Array::real(&s()), Outputs::new());
    for (method, tolerance, argument) in
        [(2, 0.0, "method"), (0, -1.0, "tolerance"), (0, f64::NAN, "tolerance")]
    {
        let status = unsafe {
            eispack_jacobi_method(
                method,
                NM,
                3,
                a.re(),
                NO,
                tolerance,
                0,
                o.at(0),
                NO,
                NO,
                o.ints(),
                NO,
            )
        };
        assert!(status == BAD_ARGUMENT && o.are_untouched() && last_error().contains(argument));
    }
}
