//! The methods beyond EISPACK: small roots, heavy damping, mixed units and ill-conditioned vectors.

// Every `unsafe` block here is one call whose arrays have the documented shapes.
#![allow(clippy::undocumented_unsafe_blocks)]

use std::f64::consts::PI;
use std::ffi::c_void;
use std::ptr::{null, null_mut};

use crate::common::abi::types::*;
use crate::common::abi::*;
use crate::common::tuning::methods::LU_PANEL;
use crate::common::{Complex, Dense, Random, assert_small};

const DEFECTIVE: Int = -2000000011;
const INACCURATE: Int = -2000000015;

fn reals(a: &Dense) -> Vec<f64> {
    a.cells.iter().map(|x| x.re).collect()
}

fn modulus(x: Complex) -> f64 {
    x.re.hypot(x.im)
}

/// Each of the `expected` values, which are far apart, is found to this share of itself.
#[track_caller]
fn assert_digits(found: &[Complex], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    for &value in expected {
        let is_near = |&x: &Complex| modulus(x - value) <= tolerance * value.abs();
        assert!(found.iter().any(is_near), "{value:e} is not among {found:?}");
    }
}

/// `count` numbers of either sign, spread evenly over so many decades.
fn spread(count: usize, decades: f64, random: &mut Random) -> Vec<f64> {
    let size = |k: usize| 10_f64.powf(decades * (k as f64 / (count - 1) as f64 - 0.5));
    (0..count)
        .map(|k| size(k) * (1.2 + 0.2 * random.uniform()).copysign(random.uniform()))
        .collect()
}

fn sets_of_roots() -> Vec<Vec<f64>> {
    let mut random = Random(1);
    let shapes = [(3, 28.0), (4, 24.0), (6, 12.0), (10, 18.0), (20, 20.0)];
    let mut sets = shapes.map(|(count, decades)| spread(count, decades, &mut random)).to_vec();
    sets.extend([vec![1.0, 10.0, 1e4, 1e5, 1e6], vec![1e9, 3e-5, -3e-5]]);
    sets
}

/// The monic polynomial with these roots, by falling powers.
fn expanded(roots: &[f64]) -> Vec<f64> {
    roots.iter().fold(vec![1.0], |c, root| {
        let term = |k: usize| c.get(k).unwrap_or(&0.0) - if k > 0 { root * c[k - 1] } else { 0.0 };
        (0..=c.len()).map(term).collect()
    })
}

fn companion(roots: &[f64]) -> Dense {
    let (n, c) = (roots.len(), expanded(roots));
    Dense::real(n, n, |i, j| if i == 0 { -c[j + 1] } else { f64::from(i == j + 1) })
}

fn banded(n: usize, entries: impl Fn(usize) -> [f64; 3]) -> Dense {
    Dense::real(n, n, |i, j| if i.abs_diff(j) <= 1 { entries(i)[j + 1 - i] } else { 0.0 })
}

/// Powers of two, up to 2 to the ±`range`.
fn units(n: usize, range: f64, random: &mut Random) -> Vec<f64> {
    (0..n).map(|_| 2_f64.powi((range * random.uniform()) as i32)).collect()
}

/// A dense and a triangular matrix with these eigenvalues, in mixed units.
fn in_mixed_units(values: &[f64], range: f64, random: &mut Random) -> [Dense; 2] {
    let (n, diagonal) = (values.len(), Dense::diagonal(values));
    let (q, units) = (random.orthogonal(n), units(n, range, random));
    let above = random.real(n, n).map(|i, j, x| x * f64::from(i < j && (i + j) % 3 > 0));
    [&(&q * &diagonal) * &q.adjoint(), &above + &diagonal]
        .map(|a| a.map(|i, j, x| x * (units[j] / units[i])))
}

/// The eigenvalues, after checking the backward errors that are reported.
fn polynomial(n: usize, coefficients: &[f64]) -> Vec<Complex> {
    let count = coefficients.len() / n - n;
    let mut outputs = [(); 4].map(|()| vec![0.0; count]);
    let status = unsafe {
        let [re, im, beta, errors] = outputs.each_mut().map(|x| x.as_mut_ptr());
        let (n, degree, a) = (n as Int, (count / n) as Int, coefficients.as_ptr());
        eispack_polynomial(n, n, degree, a, re, im, beta, null_mut(), null_mut(), errors)
    };
    assert_eq!(status, 0);
    let [re, im, beta, errors] = outputs;
    errors.iter().for_each(|&error| assert_small(error, count, "backward error"));
    (0..count).map(|j| Complex::new(re[j], im[j]) / beta[j]).collect()
}

#[test]
fn a_polynomial_keeps_its_small_roots() {
    for roots in sets_of_roots().into_iter().chain([spread(4, 280.0, &mut Random(2))]) {
        let rising: Vec<f64> = expanded(&roots).into_iter().rev().collect();
        assert_digits(&polynomial(1, &rising), &roots, 1e-11);
    }
    // Two rings of twenty roots, which no power of two scales well enough.
    let mut rising = [0.0; 41];
    (rising[0], rising[20], rising[40]) = (1.4e-5_f64.powi(20), 1.0, 700_f64.powi(-20));
    for (j, root) in polynomial(1, &rising).into_iter().enumerate() {
        assert_small(
            (modulus(root) / if j < 20 { 1.4e-5 } else { 700.0 } - 1.0).abs(),
            40,
            "radius",
        );
    }
}

#[test]
fn no_eigenvalue_is_lost_between_scales() {
    // The product of the eigenvalues is det(A₀)/det(A₄), and both are multiples of orthogonal matrices.
    let mut random = Random(3);
    for _ in 0..20 {
        let sizes = units(5, 50.0, &mut random);
        let coefficients: Vec<f64> =
            sizes.iter().flat_map(|&size| reals(&random.orthogonal(3).scaled(size))).collect();
        let logarithm: f64 = polynomial(3, &coefficients).iter().map(|&x| modulus(x).ln()).sum();
        assert!((logarithm - 3.0 * (sizes[0] / sizes[4]).ln()).abs() < 1e-10);
    }
}

/// The stiffness and mass of a cantilever of cubic elements, with unit length, rigidity and density.
fn beam(elements: usize) -> [Dense; 2] {
    let (h, n) = (1.0 / elements as f64, 2 * elements);
    let stiffness = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]];
    let mass = [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]];
    [(stiffness, h.powi(-3)), (mass, h / 420.0)].map(|(element, factor)| {
        let mut whole = Dense::real(n + 2, n + 2, |_, _| 0.0);
        for (first, k) in (0..n).step_by(2).flat_map(|first| (0..16).map(move |k| (first, k))) {
            let (i, j) = (k / 4, k % 4);
            let entry = f64::from(element[i][j]) * factor * h.powi((i % 2 + j % 2) as i32);
            whole[(first + i, first + j)] += entry;
        }
        whole.block(2..n + 2, 2..n + 2)
    })
}

#[test]
fn a_heavily_damped_beam_is_stable() {
    for (elements, damper) in [(3, 1e12), (12, 1e8), (12, 1e12), (12, 1e20)] {
        let (n, [stiffness, mass]) = (2 * elements, beam(elements));
        let damping = Dense::real(n, n, |i, j| damper * f64::from(i == n - 2 && j == i));
        let poles = polynomial(n, &[stiffness, damping, mass].map(|a| reals(&a)).concat());
        assert!(poles.iter().all(|pole| pole.re < 0.0), "{poles:?}");
        // The tip creeps back against its static stiffness of 3, and the rest vibrates as if pinned.
        assert_digits(&poles[..1], &[-3.0 / damper], 1e-7);
        assert_digits(&[poles[1].im.into()], &[3.926602312_f64.powi(2)], 1e-2);
    }
}

fn nearest(a: &Dense, shift: f64) -> Complex {
    let (n, entries, mut w, mut x) = (a.rows as Int, reals(a), 0.0, vec![0.0; a.rows]);
    let status = unsafe {
        let (a, x, no) = (entries.as_ptr(), x.as_mut_ptr(), null_mut());
        eispack_inverse_iteration(
            n,
            n,
            a,
            null(),
            shift,
            0.0,
            0.0,
            0,
            &mut w,
            no,
            x,
            no,
            null_mut(),
            no,
        )
    };
    assert_eq!(status, 0);
    assert_small(a.residual(&[w], &Dense::real(a.rows, 1, |i, _| x[i])), a.rows, "residual");
    w.into()
}

/// Multiplies by the `Dense` that is its context.
unsafe extern "C" fn multiply(n: Int, x: *const f64, y: *mut f64, context: *mut c_void) -> Int {
    let (n, a) = (n as usize, unsafe { &*context.cast::<Dense>() });
    let product = a * &Dense::real(n, 1, |i, _| unsafe { x.add(i).read() });
    (0..n).for_each(|i| unsafe { y.add(i).write(product[(i, 0)].re) });
    0
}

/// The eigenvalue from `power`, then `count` from `dominant`.
fn dominant(a: &Dense, count: usize, by_callback: bool) -> (Complex, Vec<Complex>) {
    let (entries, mut first, mut x) = (reals(a), 0.0, vec![0.0; a.rows]);
    let (mut w, mut z) = (vec![0.0; count], vec![0.0; a.rows * count]);
    let statuses = unsafe {
        let (n, k, f) = (a.rows as Int, count as Int, Some(multiply as _));
        let (context, no) = ((&raw const *a).cast_mut().cast(), null_mut());
        let a = if by_callback { null() } else { entries.as_ptr() };
        let (x, w, z) = (x.as_mut_ptr(), w.as_mut_ptr(), z.as_mut_ptr());
        [
            eispack_power(
                EISPACK_PLAIN,
                n,
                n,
                a,
                f,
                context,
                0.0,
                0,
                &mut first,
                x,
                null_mut(),
                no,
            ),
            eispack_dominant(EISPACK_GENERAL, n, n, a, f, context, k, 0.0, 0, w, z, null_mut(), no),
        ]
    };
    assert_eq!(statuses, [0; 2]);
    let z = Dense::real(a.rows, count, |i, j| z[i + j * a.rows]);
    assert_small(a.residual(&w, &z), a.rows, "residual");
    (first.into(), w.into_iter().map(Complex::from).collect())
}

#[test]
fn iterations_do_not_depend_on_units() {
    for ratio in [1e9, 1e200] {
        let a = Dense::from_rows(&[[2.0, 1.0 / ratio], [ratio, 2.0]]);
        assert_digits(&[nearest(&a, 0.5), dominant(&a, 1, false).0], &[1.0, 3.0], 1e-14);
    }
    let mut random = Random(4);
    for n in [3, 6, 12, LU_PANEL + 1] {
        let values: Vec<f64> = (0..n).map(|k| (-0.7_f64).powi(k as i32)).collect();
        for (range, by_callback) in [(60.0, false), (20.0, true)] {
            for a in in_mixed_units(&values, range, &mut random) {
                let (first, leading) = dominant(&a, 3, by_callback);
                assert_digits(&[first, nearest(&a, 0.6)], &[values[0], values[2]], 1e-11);
                assert_digits(&leading, &values[..3], 1e-10);
            }
        }
    }
}

#[test]
fn iterations_find_the_small_eigenvalues_of_a_graded_matrix() {
    // Graded this steeply, the eigenvalues are the pivots of the Cholesky factorisation.
    let values: Vec<f64> =
        (0..5).map(|k| 1e-16_f64.powi(k) * if k > 0 { 0.75 } else { 1.0 }).collect();
    for order in [[0, 1, 2, 3, 4], [4, 3, 2, 1, 0], [2, 4, 0, 3, 1]] {
        let entry = |i: i32, j: i32| 0.5_f64.powi((i - j).abs()) * 1e-8_f64.powi(i + j);
        let a = Dense::real(5, 5, |i, j| entry(order[i], order[j]));
        let found: Vec<Complex> = values.iter().map(|value| nearest(&a, 1.3 * value)).collect();
        assert_digits(&found, &values, 1e-13);
        assert_digits(&dominant(&a, 3, false).1, &values[..3], 1e-13);
    }
}

#[test]
fn convection_does_not_move_the_eigenvalues() {
    for (n, upwind) in [(LU_PANEL, 3.0), (100, 3.0), (100, 1.0 / 3.0)] {
        let a = banded(n, |_| [upwind, 3.0, 1.0 / upwind]);
        let value = |k: usize| 3.0 + 2.0 * (PI * (k + 1) as f64 / (n + 1) as f64).cos();
        let values: Vec<f64> = (0..n).map(value).collect();
        assert_digits(&[nearest(&a, values[n / 3] + 0.01)], &[values[n / 3]], 1e-13);

        let (entries, mut re, mut im) = (reals(&a), vec![0.0; n], vec![0.0; n]);
        let status = unsafe {
            let (n, a, re, im) = (n as Int, entries.as_ptr(), re.as_mut_ptr(), im.as_mut_ptr());
            eispack_lr(n, n, a, 0.0, 0, re, im, null_mut(), null_mut())
        };
        assert_eq!(status, 0);
        assert_digits(
            &(0..n).map(|j| Complex::new(re[j], im[j])).collect::<Vec<_>>(),
            &values,
            1e-8,
        );
    }
}

/// F(λ) = A − e^λ·B, for the two `Dense` matrices that are its context.
unsafe extern "C" fn exponential(
    nm: Int,
    n: Int,
    derivative: Int,
    at: f64,
    _: f64,
    f: *mut f64,
    _: *mut f64,
    context: *mut c_void,
) -> Int {
    let [a, b] = unsafe { &*context.cast::<[Dense; 2]>() };
    let value = &a.scaled(f64::from(1 - derivative)) - &b.scaled(at.exp());
    for (i, j) in (0..n as usize).flat_map(|i| (0..n as usize).map(move |j| (i, j))) {
        unsafe { f.add(i + j * nm as usize).write(value[(i, j)].re) };
    }
    0
}

#[test]
fn a_nonlinear_problem_does_not_depend_on_units() {
    let mut random = Random(5);
    for method in [EISPACK_NEWTON, EISPACK_SECANT].repeat(4) {
        let [a, _] = in_mixed_units(&[1.0, 2.0, 4.0, 8.0], 50.0, &mut random);
        let rows = Dense::diagonal(&units(4, 50.0, &mut random));
        let (mut matrices, mut w, mut x) = ([&rows * &a, rows], 0.0, [0.0; 4]);
        let status = unsafe {
            let (f, context) = (Some(exponential as _), (&raw mut matrices).cast());
            let (x, no) = (x.as_mut_ptr(), null_mut());
            eispack_nonlinear(
                method,
                4,
                f,
                context,
                0.8,
                0.0,
                0.0,
                0,
                &mut w,
                no,
                x,
                no,
                null_mut(),
                no,
            )
        };
        assert_eq!(status, 0);
        assert_digits(&[w.into()], &[2_f64.ln()], 1e-13);
        assert_small(a.residual(&[2.0], &Dense::real(4, 1, |i, _| x[i])), 4, "residual");
    }
}

#[test]
fn characteristic_coefficients_are_right_or_refused() {
    let expand = |method: Int, a: &Dense, roots: &[f64]| {
        let (n, entries, mut c) = (a.rows as Int, reals(a), vec![0.0; a.rows + 1]);
        let status = unsafe {
            eispack_characteristic(method, n, n, entries.as_ptr(), c.as_mut_ptr(), null_mut())
        };
        let errors = c.iter().zip(expanded(roots)).map(|(c, exact)| (c / exact - 1.0).abs());
        (status, errors.fold(0.0, f64::max))
    };
    let values = [1.0, 2.0, 3.0, 4.0];
    for a in in_mixed_units(&values, 60.0, &mut Random(6)) {
        for method in [EISPACK_KRYLOV, EISPACK_DANILEVSKY] {
            let (status, error) = expand(method, &a, &values);
            assert!(status == 0 && error < 1e-9, "{status} {error:e}");
        }
    }
    for roots in sets_of_roots() {
        for method in [EISPACK_LEVERRIER, EISPACK_FADDEEV, EISPACK_DANILEVSKY] {
            let (status, error) = expand(method, &companion(&roots), &roots);
            assert!(status == INACCURATE || (status == 0 && error < 1e-3), "{status} {error:e}");
        }
    }
}

/// The eigenvalues and the worst condition number, after checking both sets of vectors. `None` if the
/// matrix is called defective.
fn left_vectors(a: &Dense) -> Option<(Vec<Complex>, f64)> {
    let (n, entries) = (a.rows, reals(a));
    let mut outputs = [n, n, n * n, n * n, n * n, n * n, n].map(|len| vec![0.0; len]);
    let status = unsafe {
        let [wr, wi, xr, xi, yr, yi, condition] = outputs.each_mut().map(|x| x.as_mut_ptr());
        let (n, a) = (n as Int, entries.as_ptr());
        eispack_left_vectors(n, n, a, null(), wr, wi, xr, xi, yr, yi, condition)
    };
    if status == DEFECTIVE {
        return None;
    }
    assert_eq!(status, 0);
    let entry = |k: usize, at: usize| Complex::new(outputs[k][at], outputs[k + 1][at]);
    let w: Vec<Complex> = (0..n).map(|j| entry(0, j)).collect();
    let [x, y] = [2, 4].map(|k| Dense::new(n, n, |i, j| entry(k, i + j * n)));
    let left = y.map(|i, _, y| y / outputs[6][i]);
    let residual = &(&left * a) - &(&Dense::diagonal(&w) * &left);
    assert!(residual.norm() <= 1e-12 * a.norm(), "left residual {:e}", residual.norm());
    assert_small(a.residual(&w, &x), n, "right residual");
    let departure = (&(&y * &x) - &Dense::identity(n)).map(|i, _, x| x / outputs[6][i]);
    assert!(departure.norm() <= 1e-11, "Y X - I {:e}", departure.norm());
    Some((w, outputs[6].iter().copied().fold(1.0, f64::max)))
}

#[test]
fn left_vectors_keep_small_roots() {
    for roots in sets_of_roots() {
        assert_digits(&left_vectors(&companion(&roots)).unwrap().0, &roots, 1e-9);
    }
}

#[test]
fn left_vectors_are_left_vectors_or_the_matrix_is_defective() {
    let birth_and_death = |n| banded(n, |i| [3.0, -3.0 - i as f64, (i + 1) as f64]);
    for n in [10, 20, 25, 40] {
        let chain = birth_and_death(n);
        assert!(left_vectors(&chain).is_some(), "order {n}");
        // Repeats of ill-conditioned eigenvalues cannot be told from a Jordan block.
        let twice = |i: usize, j: usize| chain[(i / 2, j / 2)] * f64::from(i % 2 == j % 2);
        assert!(left_vectors(&Dense::new(2 * n, 2 * n, twice)).is_some() || n > 10);
    }
    let mut random = Random(7);
    let sparse =
        |n: usize| Dense::real(n, n, |_, _| f64::from(random.uniform().abs() < 2.0 / n as f64));
    let defective =
        [4, 5, 8, 12].repeat(25).into_iter().map(sparse).filter(|a| left_vectors(a).is_none());
    assert!((10..90).contains(&defective.count()));
}

#[test]
fn repeated_eigenvalues_get_well_conditioned_left_vectors() {
    for n in [4, 20, LU_PANEL + 1, 64] {
        let (u, q) =
            (|i: usize| (1 + i * i % 9) as f64, Random(8).orthogonal(n).block(0..n, 0..n / 2));
        let outer = Dense::real(n, n, |i, j| u(i) * u(j));
        for a in [outer, Dense::real(n, n, |_, j| u(j)), &q * &q.adjoint()] {
            assert!(left_vectors(&a).unwrap().1 < 100.0, "order {n}");
        }
    }
}
