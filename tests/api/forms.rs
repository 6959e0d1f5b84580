//! The forms of one problem agree with each other and with C, in every layout.

use eispack::borrowed::{self, Workspace};
use eispack::{Definite, Factors, Matrix, Result, Selection, Vectors, array};

use crate::support::*;

/// On both sides of the tiny solvers, the small stack, and the small orders.
const ORDERS: [usize; 11] = [0, 1, 2, 3, 4, 5, 8, 9, 32, 33, 90];

fn hermitian_forms<T: Field>() -> Result {
    let workspace = &mut Workspace::new();
    for n in ORDERS {
        let a = hermitian::<T>(n, 0.0, n);
        let pairs = eispack::hermitian(&lower(&a), Selection::All, Vectors::Yes)?;
        assert!(pairs.values.is_sorted());
        assert_eigenpairs(&a, &pairs.values, &pairs.vectors);
        assert_orthonormal(&pairs.vectors);
        let alone = eispack::hermitian(&a, Selection::All, Vectors::No)?;
        assert_eigenpairs(&a, &alone.values, &pairs.vectors);
        let few = Selection::Largest(n.min(2));
        let selected = eispack::hermitian(&a, few, Vectors::Yes)?;
        assert_eigenpairs(&a, &selected.values, &selected.vectors);
        for (k, strides) in layouts(n, n).into_iter().enumerate() {
            let (a, mut z) = (Strided::new(&lower(&a), strides), Strided::output(n, n, k));
            let mut w = vec![f64::NAN; n];
            workspace.hermitian(&a.view(), &mut w, &mut z.view_mut())?;
            assert_eq!((&w, &z.result()), (&pairs.values, &pairs.vectors), "{n} {strides:?}");
            workspace.hermitian_values(&a.view(), &mut w)?;
            assert_eq!(w, alone.values);
            assert_eq!(borrowed::hermitian(&a.view(), few, Vectors::Yes)?, selected);
        }
    }
    Ok(())
}

fn definite_forms<T: Field>() -> Result {
    let (workspace, pencil) = (&mut Workspace::new(), Definite::Pencil);
    for n in ORDERS {
        let (a, b) = (hermitian::<T>(n, 0.0, n), hermitian(n, 2.0 * n as f64, n + 1));
        let pairs = eispack::hermitian_definite(pencil, &a, &b, Vectors::Yes)?;
        let bz = product(&b, &pairs.vectors);
        assert_close(&product(&a, &pairs.vectors), &scaled(&bz, &pairs.values));
        assert_close(&product(&adjoint(&pairs.vectors), &bz), &identity(n));
        for (k, strides) in layouts(n, n).into_iter().enumerate() {
            let [a, b] = [&a, &b].map(|x| Strided::new(&lower(x), strides));
            let (a, b, mut w, mut z) = (a.view(), b.view(), vec![0.0; n], Strided::output(n, n, k));
            workspace.definite(pencil, &a, &b, &mut w, &mut z.view_mut())?;
            assert_eq!((&w, &z.result()), (&pairs.values, &pairs.vectors), "{n} {strides:?}");
            workspace.definite_values(pencil, &a, &b, &mut w)?;
            assert_eq!(w, borrowed::definite(pencil, &a, &b, Vectors::No)?.values);
        }
    }
    Ok(())
}

fn general_forms<T: Field>() -> Result {
    let workspace = &mut Workspace::new();
    for n in ORDERS {
        let a = dense::<T>(n, n, n);
        let pairs = eispack::general(&a, Selection::All, Vectors::Yes)?;
        assert!(pairs.values.is_sorted_by_key(|x| (x.re, -x.im)));
        assert_eigenpairs(&a, &pairs.values, &pairs.vectors);
        // The selections have their own code for the same order, lengths and phases.
        let selected = eispack::general(&a, Selection::Smallest(n), Vectors::Yes)?;
        assert_eq!(selected.values, pairs.values);
        assert_close(&selected.vectors, &pairs.vectors);
        for (k, strides) in layouts(n, n).into_iter().enumerate() {
            let (a, mut z) = (Strided::new(&a, strides), Strided::output(n, n, k));
            let mut w = vec![C::ZERO; n];
            workspace.general(&a.view(), &mut w, &mut z.view_mut())?;
            assert_eq!((&w, &z.result()), (&pairs.values, &pairs.vectors), "{n} {strides:?}");
            workspace.general_values(&a.view(), &mut w)?;
            assert_eq!(w, borrowed::general(&a.view(), Selection::All, Vectors::No)?.values);
        }
    }
    Ok(())
}

fn svd_forms<T: Field>() -> Result {
    let workspace = &mut Workspace::new();
    let oblong = [(0, 3), (3, 0), (1, 4), (4, 1), (3, 5), (9, 4), (40, 70), (150, 35), (3, 100)];
    for (m, n) in ORDERS.map(|n| (n, n)).into_iter().chain(oblong) {
        let (a, k) = (dense::<T>(m, n, m + n), m.min(n));
        for (factors, widths) in [(Factors::Thin, [k, k]), (Factors::Full, [m, n])] {
            let found = eispack::singular(&a, factors)?;
            assert_eq!([found.u.cols(), found.v.cols()], widths);
            assert_svd(&a, &found.values, &found.u, &found.v);
            for (layout, strides) in layouts(m, n).into_iter().enumerate() {
                let (a, mut s) = (Strided::new(&a, strides), vec![0.0; k]);
                let mut u = Strided::output(m, widths[0], layout);
                let mut v = Strided::output(n, widths[1], layout);
                workspace.svd(&a.view(), &mut s, &mut u.view_mut(), &mut v.view_mut())?;
                assert_eq!(s, found.values, "{m} {n} {strides:?}");
                assert_eq!((&u.result(), &v.result()), (&found.u, &found.v), "{m} {n} {strides:?}");
                workspace.svd_values(&a.view(), &mut s)?;
                assert_eq!(s, borrowed::svd(&a.view(), Factors::No)?.values);
            }
            let (mut s, mut v) = (vec![0.0; k], filled::<T>(n, widths[1], 0.0));
            workspace.svd(&a, &mut s, &mut filled(0, 0, 0.0), &mut v)?;
            assert_svd(&a, &s, &found.u, &v);
        }
    }
    Ok(())
}

#[test]
fn hermitian_forms_agree() -> Result {
    hermitian_forms::<f64>().and(hermitian_forms::<C>())
}

#[test]
fn definite_forms_agree() -> Result {
    definite_forms::<f64>().and(definite_forms::<C>())
}

#[test]
fn general_forms_agree() -> Result {
    general_forms::<f64>().and(general_forms::<C>())
}

#[test]
fn svd_forms_agree() -> Result {
    svd_forms::<f64>().and(svd_forms::<C>())
}

fn array_forms<T: Field, const N: usize>() -> Result {
    let rows = |a: &Matrix<T>| -> [[T; N]; N] {
        std::array::from_fn(|i| std::array::from_fn(|j| a[(i, j)]))
    };
    let (all, yes, no) = (Selection::All, Vectors::Yes, Vectors::No);
    let (a, b) = (dense::<T>(N, N, N), hermitian::<T>(N, 2.0 * N as f64, 1));

    let ((w, z), pairs) = (array::hermitian(&rows(&a))?, eispack::hermitian(&a, all, yes)?);
    assert_eq!((w.to_vec(), z), (pairs.values, rows(&pairs.vectors)));
    assert_eq!(array::hermitian_values(&rows(&a))?[..], eispack::hermitian(&a, all, no)?.values);

    let (h, problem) = (hermitian::<T>(N, 0.0, 2), Definite::ProductAB);
    let (w, z) = array::definite(problem, &rows(&h), &rows(&b))?;
    let pairs = eispack::hermitian_definite(problem, &h, &b, yes)?;
    assert_eq!((w.to_vec(), z), (pairs.values, rows(&pairs.vectors)));
    let alone = eispack::hermitian_definite(problem, &h, &b, no)?.values;
    assert_eq!(array::definite_values(problem, &rows(&h), &rows(&b))?[..], alone);

    let ((w, z), pairs) = (array::general(&rows(&a))?, eispack::general(&a, all, yes)?);
    assert_eq!((w.to_vec(), Matrix::from_rows(&z)?), (pairs.values, pairs.vectors));
    assert_eq!(array::general_values(&rows(&a))?[..], eispack::general(&a, all, no)?.values);

    let ((s, u, v), found) = (array::svd(&rows(&a))?, eispack::singular(&a, Factors::Thin)?);
    assert_eq!((s.to_vec(), u, v), (found.values, rows(&found.u), rows(&found.v)));
    assert_eq!(array::svd_values(&rows(&a))?[..], eispack::singular(&a, Factors::No)?.values);
    Ok(())
}

#[test]
fn arrays_hold_the_same_results() -> Result {
    array_forms::<f64, 0>()?;
    array_forms::<f64, 3>()?;
    array_forms::<C, 3>()?;
    array_forms::<f64, 9>()
}

#[test]
fn the_other_problems_take_any_layout() -> Result {
    let (a, b, yes) = (hermitian::<f64>(7, 14.0, 1), dense(7, 7, 2), Vectors::Yes);
    for strides in layouts(7, 7) {
        let (x, y) = (Strided::new(&a, strides), Strided::new(&b, strides));
        let (x, y) = (&x.view(), &y.view());
        assert_eq!(borrowed::schur(y), eispack::schur(&b));
        assert_eq!(borrowed::pencil(x, y, yes, yes), eispack::two_sided_pencil(&a, &b, yes, yes));
        let fit = borrowed::least_squares(x, y, 0.0)?;
        assert_close(&product(&a, &fit.solution), &product(&b, &identity::<f64>(7)));
    }
    Ok(())
}

/// Their vectors leave the driver with entries whose squares overflow or underflow.
#[test]
fn vectors_of_defective_and_graded_matrices_are_normalised() -> Result {
    let jordan = Matrix::from_fn(12, 12, |i, j| f64::from(j == i + 1) + f64::from(i == j))?;
    let graded =
        Matrix::from_rows(&[[1.0, 1e-150, 0.0], [-1e150, 2.0, 1e-150], [0.0, 1e150, 3.0]])?;
    for a in [jordan, graded, filled(5, 5, 0.0), identity(4)] {
        let pairs = eispack::general(&a, Selection::All, Vectors::Yes)?;
        let selected = eispack::general(&a, Selection::Smallest(a.rows()), Vectors::Yes)?;
        assert_eq!(pairs.values, selected.values);
        assert_close(&pairs.vectors, &selected.vectors);
    }
    Ok(())
}

#[test]
fn all_pairs_of_a_band_are_those_of_the_full_matrix() -> Result {
    for (n, count) in [(1, 1), (2, 4), (6, 1), (6, 3), (50, 5)] {
        let full = hermitian::<f64>(n, 0.0, n);
        let a = Matrix::from_fn(n, n, |i, j| f64::from(i.abs_diff(j) < count) * full[(i, j)])?;
        let diagonal = |k: usize| (k..n).map(|i| a[(i, i - k)]).collect::<Vec<_>>();
        let diagonals: Vec<_> = (0..count).map(diagonal).collect();
        let pairs = eispack::band(&diagonals, Selection::All, Vectors::Yes)?;
        assert_eigenpairs(&a, &pairs.values, &pairs.vectors);
        assert_orthonormal(&pairs.vectors);
    }
    Ok(())
}

#[cfg(all(feature = "ffi", not(any(feature = "single", feature = "ilp64"))))]
#[test]
fn symmetric_results_have_the_bits_and_signs_of_rs() -> Result {
    unsafe extern "C" {
        fn eispack_rs(
            nm: i32,
            n: i32,
            a: *mut f64,
            w: *mut f64,
            matz: i32,
            z: *mut f64,
            fv1: *mut f64,
            fv2: *mut f64,
        ) -> i32;
    }
    for n in ORDERS {
        let pairs = eispack::hermitian(&hermitian(n, 0.0, n), Selection::All, Vectors::Yes)?;
        let (mut a, mut w) = (hermitian::<f64>(n, 0.0, n).into_vec(), vec![0.0; n]);
        let (order, z, none) = (n as i32, a.as_mut_ptr(), std::ptr::null_mut());
        // SAFETY: the arrays have these sizes, `z` may be `a`, and scratch may be null.
        assert_eq!(unsafe { eispack_rs(order, order, z, w.as_mut_ptr(), 1, z, none, none) }, 0);
        assert_eq!((w, a), (pairs.values, pairs.vectors.into_vec()));
    }
    Ok(())
}
