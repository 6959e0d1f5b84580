//! Every function's errors name its own arguments.

use eispack::borrowed::{View, Workspace};
use eispack::*;

use crate::support::{C, dense, filled, identity};

const NAN: f64 = f64::NAN;
const ALL: Selection = Selection::All;
const YES: Vectors = Vectors::Yes;
const PENCIL: Definite = Definite::Pencil;
const STOP: Stop = Stop { tolerance: 0.0, limit: 0 };

/// Each call must fail with this kind of error, for the argument that is named before it.
macro_rules! assert_names {
    ($kind:ident: $($name:literal: $call:expr,)*) => {$(
        let error = $call.err();
        let is_named = matches!(error, Some(Error::$kind { argument: $name, .. }));
        assert!(is_named, "{} gave {error:?}", stringify!($call));
    )*};
}

#[test]
fn a_matrix_that_is_not_finite_is_named() {
    for n in [3, 40] {
        let (bad, good) = (&filled::<C>(n, n, NAN), &identity::<C>(n));
        let x = &vec![C::ONE; n];
        assert_names! { NotFinite:
            "a": hermitian(bad, ALL, YES),
            "a": hermitian(bad, ALL, Vectors::No),
            "a": hermitian(bad, Selection::Largest(1), YES),
            "a": jacobi(bad, Pivoting::Cyclic, STOP, YES),
            "a": hermitian_definite(PENCIL, bad, good, YES),
            "b": hermitian_definite(PENCIL, good, bad, YES),
            "a": general(bad, ALL, YES),
            "a": general(bad, Selection::Largest(1), YES),
            "a": left_vectors(bad),
            "a": schur(bad),
            "a": ordered_schur(bad, &|_| true),
            "a": generalized_schur(bad, good, &|_, _| true),
            "b": generalized_schur(good, bad, &|_, _| true),
            "a": two_sided_pencil(bad, good, YES, YES),
            "b": two_sided_pencil(good, bad, YES, YES),
            "a": singular(bad, Factors::Thin),
            "a": givens(bad, Form::Hermitian),
            "a": gershgorin(bad),
            "a": inverse_iteration(bad, C::ONE, None, STOP),
            "a": deflate(bad, x, 0.0),
            "y": lift(x, &filled(n - 1, 1, NAN)),
        }
        let (bad, good) = (&filled::<f64>(n, n, NAN), &identity::<f64>(n));
        assert_names! { NotFinite:
            "a": hermitian(bad, ALL, YES),
            "b": definite(PENCIL, good, bad, YES),
            "a": general(bad, ALL, YES),
            "a": pencil(bad, good, YES),
            "b": pencil(good, bad, YES),
            "coefficients": polynomial(&[good, bad], YES),
            "a": svd(bad, YES),
            "a": least_squares(bad, good, 0.0),
            "b": least_squares(good, bad, 0.0),
            "a": lr(bad, STOP),
            "a": characteristic(bad, Expansion::LaBudde),
            "a": frobenius(bad),
            "a": power(bad, None, Acceleration::None, STOP),
            "a": dominant(bad, Form::General, 1, STOP),
        }
    }
    let bad = [[C::new(NAN, NAN); 2]; 2];
    assert_names! { NotFinite:
        "a": array::hermitian(&bad),
        "a": array::general(&bad),
        "a": batch::hermitian_values(&[bad; 2], &mut [[0.0; 2]; 2]).unwrap().all(),
        "a": batch::general_values(&[bad; 2], &mut [[C::ZERO; 2]; 2]).unwrap().all(),
    }
}

#[test]
fn a_vector_or_number_that_is_not_finite_is_named() {
    let (d, e, bad_d, bad_e) = (&[1.0, 2.0][..], &[1.0][..], &[1.0, NAN][..], &[NAN][..]);
    let a = &identity::<f64>(2);
    assert_names! { NotFinite:
        "d": tridiagonal(bad_d, e, ALL, YES),
        "e": tridiagonal(d, bad_e, ALL, YES),
        "diagonals": band(&[d, bad_e], ALL, YES),
        "diagonals": band(&[bad_d, e], Selection::Smallest(1), YES),
        "a": band_pencil(&[d, bad_e], &[d], ALL, YES),
        "b": band_pencil(&[d, e], &[bad_d], ALL, YES),
        "d": sign_symmetric(bad_d, e, e, YES),
        "e": sign_symmetric(d, bad_e, e, YES),
        "f": sign_symmetric(d, e, bad_e, YES),
        "d": sturm_count(bad_d, e, d),
        "e": sturm_count(d, bad_e, d),
        "x": sturm_count(d, e, bad_d),
        "d": quadrature(bad_d, e, 1.0),
        "e": quadrature(d, bad_e, 1.0),
        "mass": quadrature(d, e, NAN),
        "c": power_sums(bad_d),
        "f": characteristic_tridiagonal(d, e, bad_e),
        "d": characteristic_value(bad_d, e, e, 0.0),
        "x": characteristic_value(d, e, e, NAN),
        "start": power(a, Some(bad_d), Acceleration::None, STOP),
        "start": inverse_iteration(a, 0.0, Some(bad_d), STOP),
        "shift": inverse_iteration(a, NAN, None, STOP),
        "x": deflate(a, bad_d, 0.0),
        "x": lift(bad_d, &identity(1)),
    }
}

#[test]
fn an_impossible_option_is_named() {
    let (a, d, e, empty) = (&dense::<f64>(2, 2, 0), &[1.0, 2.0][..], &[1.0][..], &identity(0));
    let (too_many, loose) = (Selection::Largest(3), Stop { tolerance: 2.0, limit: 0 });
    let interval = |lower, upper| Selection::Interval { lower, upper };
    assert_names! { BadArgument:
        "selection": hermitian(a, too_many, YES),
        "selection": hermitian(a, Selection::Indices { skip: 2, count: 1 }, YES),
        "selection.lower": hermitian(a, interval(NAN, 0.0), YES),
        "selection.upper": general(a, interval(0.0, NAN), YES),
        "selection": general(a, too_many, YES),
        "selection": tridiagonal(d, e, too_many, YES),
        "selection": band(&[d, e], too_many, YES),
        "selection": band_pencil(&[d, e], &[d], too_many, YES),
        "k": dominant(a, Form::General, 3, STOP),
        "stop.tolerance": jacobi(a, Pivoting::Cyclic, loose, YES),
        "stop.tolerance": lr(a, loose),
        "stop.tolerance": power(a, None, Acceleration::None, loose),
        "stop.tolerance": dominant(a, Form::General, 1, loose),
        "stop.tolerance": inverse_iteration(a, 0.0, None, loose),
        "stop.tolerance": nonlinear(1, &mut |_, _| Ok(()), None, 0.0, loose),
        "tolerance": least_squares(a, a, 2.0),
        "tolerance": deflate(a, d, 2.0),
        "x": deflate(a, &[0.0; 2], 0.0),
        "a": power(empty, None, Acceleration::None, STOP),
        "a": inverse_iteration(empty, 0.0, None, STOP),
        "n": nonlinear(0, &mut |_, _| Ok(()), None, 0.0, STOP),
    }
}

#[test]
fn a_wrong_shape_is_named_and_changes_nothing() {
    let (a, oblong, ws) = (&[[1.0; 2]; 2], &[[1.0; 3]; 2], &mut Workspace::new());
    let (w, z, wrong) = (&mut [7.0; 2], &mut [[7.0; 2]; 2], &mut [[7.0; 3]; 2]);
    let (ws_of, zs) = (&mut [[7.0; 2]; 3], &mut [[[7.0; 2]; 2]; 3]);
    assert_names! { BadArgument:
        "a": ws.hermitian(oblong, w, z),
        "values": ws.hermitian(a, &mut w[..1], z),
        "vectors": ws.hermitian(a, w, wrong),
        "b": ws.definite(PENCIL, a, &[[1.0]], w, z),
        "vectors": ws.definite(PENCIL, a, a, w, wrong),
        "values": ws.general_values(a, &mut [C::ZERO; 3]),
        "vectors": ws.general(a, &mut [C::ZERO; 2], &mut [[C::ZERO; 2]]),
        "values": ws.svd_values(oblong, &mut [0.0; 3]),
        "u": ws.svd(oblong, w, wrong, &mut [[0.0; 2]; 3]),
        "v": ws.svd(oblong, w, z, wrong),
        "a": borrowed::schur(oblong),
        "b": borrowed::pencil(a, oblong, YES, YES),
        "b": borrowed::least_squares(a, &[[1.0]], 0.0),
        "a": batch::hermitian(&[*oblong; 3], ws_of, zs),
        "values": batch::hermitian(&[*a; 2], ws_of, zs),
        "vectors": batch::hermitian(&[*a; 3], ws_of, &mut zs[..2]),
        "values": batch::svd_values(&[*a; 2], ws_of),
        "u": batch::svd(&[*a; 3], ws_of, &mut [*a; 2], zs),
        "v": batch::svd(&[*a; 3], ws_of, zs, &mut [*a; 4]),
        "entries": View::row_major(&[0.0; 5], [2, 2]),
    }
    assert_eq!((*w, *z, *wrong), ([7.0; 2], [[7.0; 2]; 2], [[7.0; 3]; 2]));
    assert_eq!((*ws_of, *zs), ([[7.0; 2]; 3], [[[7.0; 2]; 2]; 3]));
}

#[test]
fn indices_count_from_1_as_released() {
    let unfit = sign_symmetric(&[0.0; 3], &[1.0, 1.0], &[1.0, -1.0], YES);
    assert_eq!(unfit.err(), Some(Error::NotSymmetrizable { row: 3 }));
    let (a, zero, hasty) = (&dense::<f64>(9, 9, 0), &filled(1, 1, 0.0), Stop { limit: 1, ..STOP });
    let first = Some(Error::NoConvergence { index: 1 });
    assert_eq!(power(a, None, Acceleration::None, hasty).err(), first);
    assert_eq!(dominant(a, Form::Hermitian, 2, hasty).err(), first);
    assert_eq!(jacobi(a, Pivoting::Cyclic, hasty, YES).err(), first);
    assert_eq!(lr(a, hasty).err(), Some(Error::NoConvergence { index: 9 }));
    assert_eq!(polynomial::<f64>(&[zero, zero], YES).err(), Some(Error::Singular { index: 1 }));
}

#[test]
fn a_callback_is_named_and_its_own_error_passes_unchanged() {
    for own in [Error::NoConvergence { index: 5 }, Error::NotFinite { argument: "x" }] {
        let mut product = |_: &[f64], _: &mut [f64]| Err(own);
        let found = dominant(Operator::Function(3, &mut product), Form::General, 2, STOP);
        assert_eq!(found.err(), Some(own));
        assert_eq!(nonlinear(2, &mut |_, _| Err(own), None, 0.0, STOP).err(), Some(own));
    }
    let giving = |a: Matrix<f64>| {
        move |_: f64, f: &mut Matrix<f64>| {
            f.clone_from(&a);
            Ok(())
        }
    };
    let (good, bad) = (&mut giving(identity(2)), &mut giving(filled(2, 2, NAN)));
    let mut product = |_: &[f64], y: &mut [f64]| {
        y.fill(NAN);
        Ok(())
    };
    assert_names! { NotFinite:
        "a": power(Operator::Function(3, &mut product), None, Acceleration::None, STOP),
        "function": nonlinear(2, bad, None, 0.0, STOP),
        "derivative": nonlinear(2, good, Some(bad), 0.0, STOP),
        "start": nonlinear(2, good, None, NAN, STOP),
    }
    assert_names! { BadArgument:
        "derivative": nonlinear(2, good, Some(&mut giving(identity(1))), 0.0, STOP),
    }
}

#[test]
fn finite_input_is_not_blamed_for_an_overflow() {
    let (huge, tiny) = (&filled::<f64>(3, 3, f64::MAX), &[[1e-300, 0.0], [0.0, 1e-300]]);
    let errors = [
        hermitian(huge, ALL, YES).err(),
        hermitian(huge, ALL, Vectors::No).err(),
        general(huge, ALL, YES).err(),
        svd(huge, YES).err(),
        band(&[vec![f64::MAX; 3], vec![f64::MAX; 2], vec![f64::MAX]], ALL, YES).err(),
        array::definite(PENCIL, &[[1e300; 2]; 2], tiny).err(),
    ];
    assert_eq!(errors, [Some(Error::Overflow); 6]);
}
