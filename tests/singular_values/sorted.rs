//! `eispack_sorted_svd` and its complex twin.

use std::ptr::null_mut;

use crate::common::abi::{self, BAD_ARGUMENT, Int, NOT_FINITE};
use crate::common::tuning::svd::{SLABS_UP_TO, leaf_rows};
use crate::common::{Complex, Dense, Random, assert_small};
use crate::matrices::{TREES, hard_matrices, shapes};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Job {
    None,
    Thin,
    Full,
    Overwrite,
}

#[derive(Debug)]
struct Factors {
    u: Dense,
    s: Vec<f64>,
    vt: Dense,
}

type Function<E> =
    unsafe extern "C" fn(Int, Int, Int, *mut E, *mut f64, Int, *mut E, Int, Int, *mut E) -> Int;

/// By the real function if `a` is real.
fn decompose(a: &Dense, jobs: [Job; 2]) -> Result<Factors, Int> {
    if a.im().norm() == 0.0 {
        decompose_by(abi::eispack_sorted_svd, |x| x.re, a, jobs)
    } else {
        decompose_by(abi::eispack_sorted_svd_complex, |x| x, a, jobs)
    }
}

/// Every array has a last row of NaN, which must stay.
fn decompose_by<E: Copy + Into<Complex>>(
    function: Function<E>,
    narrow: fn(Complex) -> E,
    a: &Dense,
    [left, right]: [Job; 2],
) -> Result<Factors, Int> {
    let (m, n, k, nan) = (a.rows, a.cols, a.rows.min(a.cols), Complex::from(f64::NAN));
    let count = |job, full| match job {
        Job::None => 0,
        Job::Full => full,
        _ => k,
    };
    let (ncu, nrvt, nm) = (count(left, m), count(right, n), m + 1);
    let ldvt = if right == Job::Overwrite { nm } else { nrvt + 1 };
    let entry = |at: usize| narrow(if at % nm < m { a[(at % nm, at / nm)] } else { nan });
    let (mut a, mut s) = (Vec::from_iter((0..nm * n).map(entry)), vec![f64::NAN; k]);
    let (mut u, mut vt) = (vec![narrow(nan); nm * ncu], vec![narrow(nan); ldvt * n]);
    let matrix = a.as_mut_ptr();
    let [to_u, to_vt] = [(left, &mut u), (right, &mut vt)].map(|(job, own)| match job {
        Job::None => null_mut(),
        Job::Overwrite => matrix,
        _ => own.as_mut_ptr(),
    });
    let status = {
        let [nm, m, n, ncu, nrvt, ldvt] = [nm, m, n, ncu, nrvt, ldvt].map(|size| size as Int);
        // SAFETY: the arrays have these shapes.
        unsafe { function(nm, m, n, matrix, s.as_mut_ptr(), ncu, to_u, nrvt, ldvt, to_vt) }
    };
    let read = |job, own: &[E], leading: usize, rows, cols| {
        let entries = if job == Job::Overwrite { &a } else { own };
        assert!(entries.chunks(leading).all(|column| column[leading - 1].into().is_nan()));
        Dense::new(rows, cols, |i, j| entries[i + j * leading].into())
    };
    let (u, vt) = (read(left, &u, nm, m, ncu), read(right, &vt, ldvt, nrvt, n));
    if status == 0 { Ok(Factors { u, s, vt }) } else { Err(status) }
}

#[track_caller]
fn check(a: &Dense, job: Job, what: &str) -> Factors {
    let found = decompose(a, [job; 2]).unwrap();
    let (Factors { u, s, vt }, order) = (&found, a.rows.max(a.cols));
    let (what, size) =
        (format!("{what}, {} by {}", a.rows, a.cols), a.norm().max(f64::MIN_POSITIVE));
    assert!(s.is_sorted_by(|x, y| x >= y) && s.iter().all(|&s| s >= 0.0), "{what}");
    let stretched = u.block(0..a.rows, 0..s.len()).map(|_, j, x| x * (s[j] / size));
    let residual = &(&stretched * &vt.block(0..s.len(), 0..a.cols)) - &a.map(|_, _, x| x / size);
    assert_small(residual.norm(), order, &format!("{what}: the residual"));
    for q in [u, &vt.adjoint()] {
        assert_small(q.departure_from_orthonormal(), order, &format!("{what}: orthogonality"));
    }
    found
}

fn random(m: usize, n: usize) -> [Dense; 4] {
    [Random(1).real(m, n), Random(2).real(n, m), Random(3).complex(m, n), Random(4).complex(n, m)]
}

#[test]
fn every_job_gives_the_vectors_of_the_full_one() {
    use Job::*;
    let jobs = [[Thin, None], [None, Full], [Overwrite, Thin], [Full, Overwrite], [None, None]];
    for a in shapes().into_iter().filter(|&(m, _)| m < 200).flat_map(|(m, n)| random(m, n)) {
        let (full, order) = (check(&a, Full, "random"), a.rows.max(a.cols));
        for Factors { u, s, vt } in jobs.map(|jobs| decompose(&a, jobs).unwrap()) {
            assert_small((&u - &full.u.block(0..u.rows, 0..u.cols)).norm(), order, "U");
            assert_small((&vt - &full.vt.block(0..vt.rows, 0..vt.cols)).norm(), order, "V");
            for (x, y) in s.iter().zip(&full.s) {
                assert_small((x - y).abs() / s[0], order, "a value");
            }
        }
    }
}

#[test]
fn long_matrices_have_thin_factors() {
    for a in TREES.into_iter().flat_map(|(m, n)| random(m, n)) {
        check(&a, Job::Thin, "random");
    }
}

/// Its columns past the thin ones are tried with a few vectors, as forming U*·U would take long.
#[test]
fn a_full_factor_passes_through_the_tree() {
    let (m, n) = (leaf_rows(SLABS_UP_TO + 1) + 1, SLABS_UP_TO + 1);
    let (a, probes) = (Random(5).real(m, n), Random(6).real(m, 2));
    let u = decompose(&a, [Job::Full, Job::None]).unwrap().u;
    let error = &(&u * &(&probes.adjoint() * &u).adjoint()) - &probes;
    assert_small(error.norm() / probes.norm(), m, "orthogonality");
}

#[test]
fn hard_complex_matrices_have_the_values_of_their_real_twins() {
    let phase = |k: usize| Complex::new((k as f64).cos(), (k as f64).sin());
    for (m, n) in [(3, 3), (9, 24), (140, 5), (50, 47), (36, 80)] {
        for (name, a) in hard_matrices(m, n) {
            let real = check(&a, Job::Full, name).s;
            let complex = check(&a.map(|i, j, x| x * phase(i + 3 * j)), Job::Full, name).s;
            for (x, y) in real.iter().zip(complex) {
                let size = if name.starts_with("graded") { *x } else { real[0] };
                assert!(
                    (x - y).abs() <= 1e-10 * size.max(1e-305),
                    "{name}, {m} by {n}: {x:e}, {y:e}"
                );
            }
        }
    }
}

#[test]
fn an_empty_matrix_has_the_identity_as_its_full_factor() {
    let factors = |m, n| decompose(&Dense::real(m, n, |_, _| 0.0), [Job::Full; 2]).unwrap();
    assert_eq!((factors(3, 0).u, factors(0, 2).vt), (Dense::identity(3), Dense::identity(2)));
}

#[test]
fn bad_input_is_reported() {
    let mut a = Random(7).complex(4, 3);
    assert_eq!(decompose(&a, [Job::Overwrite; 2]).unwrap_err(), BAD_ARGUMENT);
    a[(3, 2)].im = f64::INFINITY;
    assert_eq!(decompose(&a, [Job::Thin; 2]).unwrap_err(), NOT_FINITE);

    let (mut a, mut s, mut u) = ([1.0; 8], [0.0; 2], [0.0; 16]);
    let (to_a, to_s, to_u) = (a.as_mut_ptr(), s.as_mut_ptr(), u.as_mut_ptr());
    // SAFETY: the arrays hold a 4×2 matrix and its factors.
    let status = unsafe { abi::eispack_sorted_svd(4, 4, 2, to_a, to_s, 3, to_u, 0, 1, null_mut()) };
    assert!(status == BAD_ARGUMENT && abi::last_error().contains("ncu") && a == [1.0; 8]);
}
