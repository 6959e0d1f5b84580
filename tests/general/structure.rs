//! Matrices whose zeros or repeated eigenvalues shorten the work.

use std::f64::consts::PI;

use crate::common::tuning::general::{CACHED_BYTES, SPARSE_SHARE, one_bulge_up_to};
use crate::common::{Complex, Dense, Random};
use crate::{assert_matching, hessenberg, solved};

/// From this order on, all drivers deflate early.
const MULTISHIFT: usize = one_bulge_up_to(false, false) + 1;

#[test]
fn hessenberg_matrices_have_the_spectra_of_their_permutations() {
    for n in [3, 12, 50, MULTISHIFT] {
        // Entries that fall away from the diagonal keep the eigenvalues well conditioned.
        let a = Random(21).complex(n, n).map(|i, j, x| match i.abs_diff(j) {
            0 => x + i as f64,
            k => x / (k * k) as f64,
        });
        for h in [hessenberg(&a, 0.0), hessenberg(&a.re(), 0.0)] {
            let shuffled = h.map(|i, j, _| h[((i + 1) % n, (j + 1) % n)]);
            for (found, expected) in solved(&h).iter().zip(solved(&shuffled)) {
                assert_matching(&found.values, &expected.values, |_| 1e-10);
            }
        }
    }
}

#[test]
fn bands_with_any_profile_are_reduced_by_panels() {
    let n = (CACHED_BYTES / size_of::<f64>()).isqrt() + 5;
    let profiles: [fn(usize) -> usize; 3] =
        [|_| 2, |j| 1 + j % 4, |j| if j == 70 { 90 } else { 1 }];
    for depth in profiles {
        let is_inside = |i: usize, j: usize| i <= j + depth(j) && j <= i + depth(i);
        solved(&Random(22).real(n, n).map(|i, j, x| x * f64::from(is_inside(i, j))));
    }
}

#[test]
fn spoilt_vectors_are_found_however_sparse_the_matrix_is() {
    let n = 10 * SPARSE_SHARE;
    for width in [2, n / 2] {
        // The tiny corner makes balancing spoil the vectors. The blocks make conjugate pairs.
        let mut a = Dense::real(n, n, |i, j| match j as isize - i as isize {
            0 => (i / 2) as f64,
            -1 => -f64::from(i % 2 == 1),
            k if k > 0 && k as usize <= width => 1.0 / (k * k) as f64,
            _ => 0.0,
        });
        a[(n - 1, 0)] = Complex::from(1e-200);
        let expected: Vec<Complex> =
            (0..n).map(|k| Complex::new((k / 2) as f64, [1.0, -1.0][k % 2])).collect();
        for found in solved(&a) {
            assert_matching(&found.values, &expected, |_| 1e-11);
        }
    }
}

#[test]
fn the_fourier_matrix_has_the_fourth_roots_of_unity() {
    let n = MULTISHIFT.next_multiple_of(4);
    let a = Dense::new(n, n, |i, j| {
        let angle = 2.0 * PI * (i * j % n) as f64 / n as f64;
        Complex::new(angle.cos(), -angle.sin()) / (n as f64).sqrt()
    });
    let roots =
        [(1.0, 0.0, n / 4 + 1), (-1.0, 0.0, n / 4), (0.0, -1.0, n / 4), (0.0, 1.0, n / 4 - 1)];
    let expected = roots.map(|(re, im, count)| vec![Complex::new(re, im); count]).concat();
    assert_matching(&solved(&a)[0].values, &expected, |_| 1e-13);
}

#[test]
fn a_complex_symmetric_tridiagonal_matrix_keeps_its_conditioned_eigenvalues() {
    // A harmonic oscillator with an imaginary field, whose eigenvalues grow ill conditioned.
    let n = MULTISHIFT;
    let a = Dense::new(n, n, |i, j| match i.abs_diff(j) {
        0 => Complex::from(i as f64),
        1 => Complex::new(0.0, 0.5 * (i.max(j) as f64).sqrt()),
        _ => Complex::ZERO,
    });
    let mut values = solved(&a).remove(0).values;
    values.sort_by(|x, y| x.re.total_cmp(&y.re));
    let expected: Vec<Complex> = (0..10).map(|k| Complex::from(k as f64 + 0.25)).collect();
    assert_matching(&values[..10], &expected, |_| 1e-10);
}
