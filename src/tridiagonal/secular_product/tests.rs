//! Times the identity, the product must give every entry of every vector to high relative accuracy.

use super::*;
use crate::testing::{Random, on_all_kernels};
use crate::tridiagonal::secular::{Equation, Plain, Roots, Squared};

/// The gap after pole i of k.
type Spacing = fn(usize, usize) -> f64;

const SPACINGS: [(&str, Spacing); 4] = [
    ("even", |_, k| 1.0 / k as f64),
    ("graded", |i, k| 1e-2 * 1e-6_f64.powf(1.0 - i as f64 / k as f64)),
    ("clusters", |i, _| if i % 70 == 69 { 0.1 } else { 1e-6 }),
    ("one outlier", |i, _| if i == 0 { 1.0 } else { 1e-6 }),
];

fn check_vectors<R: Real, P: Poles>(name: &str, vectors: SecularVectors<R, P>, ws: &Workspace) {
    let (k, ws) = (vectors.poles.len(), &ws.scope());
    let [identity, product, units] = [(); 3].map(|()| ws.matrix::<R>(k, k).unwrap());
    identity.set_identity();
    let half = |runs: [usize; 3]| {
        let rows = runs[0]..runs[2];
        let old = identity.block(rows.clone(), rows.clone()).read();
        Half { old, new: product.block(rows, ..), runs }
    };
    multiply_halves([half([0, k / 4, k / 3]), half([k / 3, k / 2, k])], vectors, ws).unwrap();
    vectors.fill_units(0, units, &mut vec![R::ZERO; k], ws);
    for (i, j) in (0..k).flat_map(|j| (0..k).map(move |i| (i, j))) {
        let error = (product.get(i, j) / units.get(i, j) - R::ONE).abs() / R::EPSILON;
        assert!(error <= R::of(16.0), "{name}, order {k}: {error:?} ε at ({i}, {j})");
    }
}

fn solved<'a, R: Real, P: Poles>(
    poles: &'a [R],
    weights: &'a [R],
    ws: &'a Workspace,
) -> SecularVectors<'a, R, P> {
    let [origins, offsets] = [(); 2].map(|()| ws.slice(poles.len(), R::ZERO).unwrap());
    let roots = Equation::<R, P>::new(poles, weights).solve(origins, offsets, ws);
    SecularVectors::new(poles, weights, roots)
}

fn check_spacings<R: Real>(ws: &Workspace) {
    let random = &mut Random(1);
    for (name, gap) in SPACINGS {
        for k in [INTERPOLATE_FROM - 1, INTERPOLATE_FROM, 487] {
            let ws = &ws.scope();
            let next = |sum: &mut f64, i| Some(R::of(std::mem::replace(sum, *sum + gap(i, k))));
            let poles: Vec<R> = (0..k).scan(0.0, next).collect();
            let draws = random.matrix::<R>(k, 1, ws);
            let weight =
                |i: usize| draws.get(i, 0) * R::of(0.1) + R::of(1e-3).copysign(draws.get(i, 0));
            let weights: Vec<R> = (0..k).map(weight).collect();
            check_vectors(name, solved::<R, Plain>(&poles, &weights, ws), ws);
            let right = solved::<R, Squared>(&poles, &weights, ws);
            check_vectors(name, right, ws);
            check_vectors(name, right.left(), ws);
        }
    }
}

#[test]
fn every_entry_is_accurate_however_the_poles_lie() {
    on_all_kernels!(check_spacings: f32, f64);
}

#[test]
fn a_root_on_a_sample_point_takes_that_sample_alone() {
    let interval =
        |offsets| Interval::<f64, Plain>::new(Roots { origins: &[0.0; 3], offsets }, 0..3);
    let offsets = [-1.0, interval(&[-1.0, 0.0, 1.0]).points()[7], 1.0];
    Workspace::run(|ws| {
        let shares = ws.matrix(sample_count::<f64>(), 3).unwrap();
        interval(&offsets).fill_shares(shares, &[1.0; 3]);
        for i in 0..shares.rows() {
            assert!((shares.get(i, 1) - f64::from(i == 7)).abs() <= f64::EPSILON);
        }
    });
}
