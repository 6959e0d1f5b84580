//! Times the identity, the product must give every entry of every vector to high relative accuracy.

use super::*;
use crate::simd::{OneLane, Simd};
use crate::testing::{Random, on_all_kernels};
use crate::tridiagonal::secular::{Equation, Plain, Roots, Squared};
use crate::tuning::tridiagonal::INTERPOLATE_FROM;

/// The gap after pole i of k.
type Spacing = fn(usize, usize) -> f64;

const SPACINGS: [(&str, Spacing); 4] = [
    ("even", |_, k| 1.0 / k as f64),
    ("graded", |i, k| 1e-2 * 1e-6_f64.powf(1.0 - i as f64 / k as f64)),
    ("clusters", |i, _| if i % 70 == 69 { 0.1 } else { 1e-6 }),
    ("one outlier", |i, _| if i == 0 { 1.0 } else { 1e-6 }),
];

fn check_vectors<R: Real, P: Poles>(name: &str, vectors: SecularVectors<R, P>, ws: &Workspace) {
    let (k, ws) = (vectors.roots.origins.len(), &ws.scope());
    // The halves take turns, and every seventh pole has a column with an entry in both.
    let row = |i: usize| i / 2 + i % 2 * k;
    let support =
        |i: usize| if i % 7 == 3 { Support::Both } else { [Support::Top, Support::Bottom][i % 2] };
    let poles: Vec<_> =
        (0..k).map(|i| Pole { column: i, support: support(i), ..Pole::NONE }).collect();
    let (q, targets) = (ws.matrix::<R>(2 * k, k).unwrap(), Vec::from_iter((0..k).rev()));
    (0..k).for_each(|i| q.set(row(i), i, R::ONE));
    multiply(q, [0..k, k..2 * k], &poles, vectors, &targets, ws).unwrap();
    for (j, &target) in targets.iter().enumerate() {
        let root = [vectors.roots.origins[j], vectors.roots.offsets[j]].map(|x| OneLane.splat(x));
        let entries: Vec<f64> =
            (0..k).map(|i| vectors.entry(i).at::<_, P>(root).lane(0).to_f64()).collect();
        let factors = (0..k).map(|i| q.get(row(i), target).to_f64() / entries[i]);
        let (least, most) =
            factors.fold((f64::MAX, 0.0), |(x, y), factor| (factor.min(x), factor.max(y)));
        // Each entry is within 16 ε of the same multiple of its true value.
        let spread = (most / least - 1.0) / R::EPSILON.to_f64();
        assert!((0.0..=32.0).contains(&spread), "{name}, order {k}: {spread} ε in vector {j}");
        let error = (most / vectors.unit_factor(j).to_f64() - 1.0).abs() / R::EPSILON.to_f64();
        assert!(
            error <= k as f64 / 4.0,
            "{name}, order {k}: {error} ε in the length of vector {j}"
        );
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
        for k in [INTERPOLATE_FROM * 3 / 4, INTERPOLATE_FROM, 587] {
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
    let roots = Roots { origins: &[0.0; 3], offsets: &[-1.0, 0.0, 1.0] };
    let samples = interpolation::Interval::<f64>::new::<Plain>(roots, 0..3).samples();
    let (root, mut shares) = ([0.0, samples.points()[7]].map(|x| OneLane.splat(x)), Vec::new());
    let sum = samples.shares::<_, Plain>(root, |_, share| shares.push(share.lane(0))).lane(0);
    for (i, share) in shares.into_iter().enumerate() {
        assert!((share / sum - f64::from(i == 7)).abs() <= f64::EPSILON);
    }
}
