//! Reducible, graded and non-normal pencils.

use std::f64::consts::PI;

use crate::common::tuning::pencil::INTERLEAVED_UP_TO;
use crate::common::{Complex, Dense, Random, call};

/// A small order, and one on each side of the start of the blocked methods.
const ORDERS: [usize; 3] = [12, INTERLEAVED_UP_TO, INTERLEAVED_UP_TO + 24];

/// The eigenvalues from `rgg` without and with vectors, and from its steps.
fn spectra(a: &Dense, b: &Dense) -> [Vec<Complex>; 3] {
    let on = |routine, matz| {
        call(routine).int("n", a.rows).int("matz", matz).matrix("a", a).matrix("b", b)
    };
    let reduced = on("qzhes", 0).real("eps1", 0.0).run();
    let steps = call("qzval").after(&call("qzit").after(&reduced).run()).run();
    [on("rgg", 0).run(), on("rgg", 1).run(), steps].map(|solved| {
        let pairs = solved.get_complex("alf").cells.into_iter().zip(solved.get_vector("beta"));
        pairs.map(|(alpha, beta)| alpha / beta).collect()
    })
}

/// Checks each eigenvalue relative to itself. They are distinct, so none can be matched twice.
#[track_caller]
fn assert_digits(spectra: &[Vec<Complex>], expected: &[f64], tolerance: f64) {
    for (k, found) in spectra.iter().enumerate() {
        assert_eq!(found.len(), expected.len());
        for &value in expected {
            let error = found.iter().map(|x| (x / value - 1.0).l1_norm()).fold(f64::MAX, f64::min);
            assert!(error <= tolerance, "path {k} misses {value} of {} by {error:e}", found.len());
        }
    }
}

fn shuffle(n: usize, random: &mut Random) -> Vec<usize> {
    let (keys, mut order) = (random.vector(n), (0..n).collect::<Vec<_>>());
    order.sort_by(|&i, &j| keys[i].total_cmp(&keys[j]));
    order
}

fn permuted(m: &Dense, rows: &[usize], columns: &[usize]) -> Dense {
    m.map(|i, j, _| m[(rows[i], columns[j])])
}

fn reversed(m: &Dense) -> Dense {
    m.map(|i, j, _| m[(m.rows - 1 - i, m.cols - 1 - j)])
}

fn toeplitz(n: usize, [lower, diagonal, upper]: [f64; 3]) -> Dense {
    Dense::real(n, n, |i, j| match j as isize - i as isize {
        -1 => lower,
        0 => diagonal,
        1 => upper,
        _ => 0.0,
    })
}

#[test]
fn a_triangular_pencil_has_its_diagonal_however_it_is_permuted() {
    for n in ORDERS {
        let mut random = Random(n as u64);
        let mut lower = |diagonal: &dyn Fn(usize) -> f64| {
            Dense::real(n, n, |i, j| match i.cmp(&j) {
                std::cmp::Ordering::Less => 0.0,
                std::cmp::Ordering::Equal => diagonal(i),
                std::cmp::Ordering::Greater => 100.0 * random.uniform(),
            })
        };
        let (a, b) = (lower(&|i| 1.0 + i as f64), lower(&|_| 2.0).scaled(0.5));
        let expected: Vec<_> = (1..=n).map(|i| i as f64).collect();
        let (natural, rows, columns) =
            ((0..n).collect(), shuffle(n, &mut random), shuffle(n, &mut random));
        for (rows, columns) in [(&natural, &natural), (&rows, &rows), (&rows, &columns)] {
            for b in [&Dense::identity(n), &b] {
                let [a, b] = [&a, b].map(|m| permuted(m, rows, columns));
                assert_digits(&spectra(&a, &b), &expected, 0.0);
            }
        }
    }
}

#[test]
fn each_irreducible_block_is_solved_at_its_own_scale() {
    // Block k has the eigenvalues 1, 2 and 3 times its scale, and huge entries lie below the blocks.
    let block = Dense::from_rows(&[[2.0, 1.0, 0.0], [0.5, 2.0, 0.5], [0.0, 1.0, 2.0]]);
    for n in ORDERS.map(|n| n / 3 * 3) {
        let (mut random, scale) = (Random(n as u64), |k: usize| 0.1_f64.powi(k as i32));
        let a = Dense::real(n, n, |i, j| match (i / 3).cmp(&(j / 3)) {
            std::cmp::Ordering::Less => 0.0,
            std::cmp::Ordering::Equal => block[(i % 3, j % 3)].re * scale(i / 3).powi(3),
            std::cmp::Ordering::Greater => 1e6 * random.uniform(),
        });
        let b = Dense::diagonal(&(0..n).map(|i| scale(i / 3).powi(2)).collect::<Vec<_>>());
        let expected: Vec<_> = (0..n).map(|i| (1 + i % 3) as f64 * scale(i / 3)).collect();
        let (rows, columns) = (shuffle(n, &mut random), shuffle(n, &mut random));
        let [a, b] = [&a, &b].map(|m| permuted(m, &rows, &columns));
        // The steps are bound to one threshold for all of B.
        assert_digits(&spectra(&a, &b)[..2], &expected, 1e-14);
    }
}

#[test]
fn a_non_normal_band_keeps_its_real_spectrum_in_either_direction() {
    for n in ORDERS {
        let cosines = || (1..=n).map(|k| (k as f64 * PI / (n + 1) as f64).cos());
        let (root, ratio) = (0.75_f64.sqrt(), 3.0_f64.sqrt());
        let plain: Vec<_> = cosines().map(|c| 2.0 - 2.0 * root * c).collect();
        let massive: Vec<_> = cosines().map(|c| (1.0 - root * c) / (2.0 + c)).collect();
        let a = toeplitz(n, [-0.5, 2.0, -1.5]);
        for (b, expected) in
            [(Dense::identity(n), plain), (toeplitz(n, [1.0 / ratio, 4.0, ratio]), massive)]
        {
            assert_digits(&spectra(&a, &b), &expected, 1e-12);
            assert_digits(&spectra(&reversed(&a), &reversed(&b)), &expected, 1e-12);
        }
    }
}

/// The eigenvalues of D·T·D for the T of the next test, by bisection on its pivots, which keeps their
/// digits.
fn graded_spectrum(squares: &[f64]) -> Vec<f64> {
    let count_below = |x: f64| {
        let pivots = squares.iter().scan(f64::INFINITY, |pivot, square| {
            *pivot = 1.0 - x / square - 0.09 / *pivot;
            Some(*pivot)
        });
        pivots.filter(|&pivot| pivot < 0.0).count()
    };
    let bisect = |k: usize| {
        let halve = |(low, high): (f64, f64), _| {
            let middle = (low * high).sqrt();
            if count_below(middle) > k { (low, middle) } else { (middle, high) }
        };
        (0..64).fold((1e-40, 2.0), halve).0
    };
    (0..squares.len()).map(bisect).collect()
}

#[test]
fn a_graded_pencil_keeps_its_small_eigenvalues_in_either_direction() {
    for n in ORDERS {
        let (t, identity) = (toeplitz(n, [0.3, 1.0, 0.3]), Dense::identity(n));
        // Entries of B below ε of its norm stand for infinite eigenvalues, so only A spans more.
        for (range, is_in_a) in [(1e-24_f64, true), (1e-12, false)] {
            let squares: Vec<_> = (0..n).map(|i| range.powf(i as f64 / n as f64)).collect();
            let graded = t.map(|i, j, x| x * (squares[i] * squares[j]).sqrt());
            let values = graded_spectrum(&squares);
            let inverses: Vec<_> = values.iter().map(|x| 1.0 / x).collect();
            for m in [reversed(&graded), graded] {
                match is_in_a {
                    true => assert_digits(&spectra(&m, &identity), &values, 1e-13),
                    false => assert_digits(&spectra(&identity, &m), &inverses, 1e-13),
                }
            }
        }
    }
}

#[test]
fn a_companion_pencil_keeps_roots_that_span_many_decades() {
    let roots = [2e-4, -3e-2, 1.5, -7e2, 4e4, 1e6];
    let mut coefficients = vec![1.0];
    for root in roots {
        coefficients.push(0.0);
        (1..coefficients.len()).rev().for_each(|k| coefficients[k] -= root * coefficients[k - 1]);
    }
    let n = roots.len();
    let a =
        Dense::real(n, n, |i, j| if i == 0 { -coefficients[j + 1] } else { f64::from(i == j + 1) });
    assert_digits(&spectra(&a, &Dense::identity(n)), &roots, 1e-13);
}

#[test]
fn graded_rows_of_a_and_graded_columns_of_b_keep_their_digits_in_either_direction() {
    for n in ORDERS {
        // D²·T and T·D² are similar to D·T·D.
        let squares: Vec<_> = (0..n).map(|i| 1e-10_f64.powf(i as f64 / n as f64)).collect();
        let (t, identity) = (toeplitz(n, [0.3, 1.0, 0.3]), Dense::identity(n));
        let (rows, values) = (t.map(|i, _, x| x * squares[i]), graded_spectrum(&squares));
        let inverses: Vec<_> = values.iter().map(|x| 1.0 / x).collect();
        for m in [reversed(&rows), rows] {
            assert_digits(&spectra(&m, &identity), &values, 1e-12);
            assert_digits(&spectra(&identity, &m.adjoint()), &inverses, 1e-12);
        }
    }
}
