//! Small eigenvalues of stiff and badly scaled models.

use std::f64::consts::PI;

use crate::support::Choice::*;
use crate::support::*;

/// The matrices of a beam element of length 1, times 1, 420 and 30. They are exact.
const STIFFNESS: [[i32; 4]; 4] = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]];
const MASS: [[i32; 4]; 4] =
    [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]];
const GEOMETRIC: [[i32; 4]; 4] =
    [[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]];

/// A cantilever, whose rotations are in a unit that differs by `unit` from that of its deflections.
fn cantilever(elements: usize, element: [[i32; 4]; 4], unit: f64) -> Band {
    Band::new(2 * elements, 4, |i, j| {
        let holding = (i / 2..=j / 2 + 1).filter(|&e| e < elements);
        let sum: i32 = holding.map(|e| element[i + 2 - 2 * e][j + 2 - 2 * e]).sum();
        f64::from(sum) * unit.powi((i % 2 + j % 2) as i32)
    })
}

#[track_caller]
fn assert_digits(found: &Found, expected: impl IntoIterator<Item = f64>, tolerance: f64) {
    assert_eq!((found.status, found.m), (0, found.w.len()));
    for (k, (value, expected)) in found.w.iter().zip(expected).enumerate() {
        let error = (value / expected - 1.0).abs();
        assert!(error <= tolerance, "value {k}: {error:e}");
    }
}

#[test]
fn a_slender_beam_in_any_units() {
    // The roots of cos x·cosh x = −1.
    let roots = [1.875104068711961, 4.694091132974175, 7.854757438237613, 10.99554073487547];
    for (elements, unit) in [(2000, 1.0), (2000, 0.5_f64.powi(40)), (8000, 1024.0)] {
        let [k, m] = [STIFFNESS, MASS].map(|element| cantilever(elements, element, unit));
        let exact = roots.map(|x: f64| (x / elements as f64).powi(4) / 420.0);
        assert_digits(&select(&k, Some(&m), Smallest(4), 4, false), exact, 1e-11);
        let above_first = Interval(1.001 * exact[0], 1.001 * exact[2]);
        assert_digits(&select(&k, Some(&m), above_first, 2, false), [exact[1], exact[2]], 1e-11);
    }
}

#[test]
fn a_column_buckles_at_eulers_loads() {
    let elements = 3000;
    let [k, g] = [STIFFNESS, GEOMETRIC].map(|element| cantilever(elements, element, 1.0));
    let loads = [0.5, 1.5, 2.5].map(|x| (x * PI / elements as f64).powi(2) / 30.0);
    assert_digits(&select(&k, Some(&g), SmallestModulus(3), 3, false), loads, 1e-11);
    let inverses = loads.map(f64::recip).into_iter().rev();
    assert_digits(&select(&g, Some(&k), Largest(3), 3, false), inverses, 1e-8);

    // A second column is in tension, and buckles under half the reversed load.
    let g = g.repeated(2).map(|i, _, x| if i < k.n { x } else { -2.0 * x });
    let (k, expected) = (k.repeated(2), [-loads[1] / 2.0, -loads[0] / 2.0, loads[0]]);
    assert_digits(&select(&k, Some(&g), SmallestModulus(3), 3, false), expected, 1e-9);
    let positive = select(&k, Some(&g), Interval(0.0, 1.1 * loads[2]), 3, false);
    assert_digits(&positive, loads, 1e-9);
}

#[test]
fn the_units_of_the_unknowns_do_not_matter() {
    let (problem, mut random) = (Problem::membrane(4, 20, false), Random(4));
    let units: Vec<f64> = random.vector(80).iter().map(|x| 1e30_f64.powf(*x)).collect();
    let [a, b] = [&problem.a, &problem.b].map(|x| x.map(|i, j, x| x * units[i] * units[j]));
    for choice in [Smallest(5), Indices(30, 5), Largest(5)] {
        assert_digits(&select(&a, Some(&b), choice, 5, false), choice.of(&problem.values), 1e-14);
    }
}

#[test]
fn masses_of_all_sizes_give_eigenvalues_of_all_sizes() {
    // Pairs of equal masses, with the stiffness [2 −1; −1 2].
    let mass = |i: usize| 10_f64.powi((i / 2 * 7 % 40) as i32 - 20);
    let a = Band::new(80, 2, |i, j| if i == j { 2.0 } else { -f64::from(i % 2 == 1) });
    let values = (0..80).map(|i| [1.0, 3.0][i % 2] / mass(i));
    let Problem { a, b, values } = Problem::new(a, Band::diagonal(80, 2, mass), values);
    for choice in [All, Smallest(45), Largest(10)] {
        let expected = choice.of(&values);
        assert_digits(&select(&a, Some(&b), choice, expected.len(), true), expected, 1e-13);
    }
}
