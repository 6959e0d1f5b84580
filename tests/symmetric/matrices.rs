//! Matrices that have troubled symmetric eigensolvers.

use crate::common::tuning::{symmetric, tridiagonal};
use crate::common::{Call, Dense, Random, call};

/// The orders on both sides of these, which are the last before a change of method.
pub fn around<const N: usize>(limits: [usize; N]) -> impl Iterator<Item = usize> {
    limits.into_iter().flat_map(|n| [n, n + 1])
}

pub fn tridiagonal_orders() -> impl Iterator<Item = usize> {
    (1..=3).chain(around([
        tridiagonal::UNROLLED_UP_TO,
        tridiagonal::LEAF_ORDER,
        tridiagonal::DIVIDE_ABOVE,
        tridiagonal::DIVIDE_WITH_SIGNS_ABOVE,
        tridiagonal::DIVIDE_AND_MULTIPLY_ABOVE,
        tridiagonal::SORT_BY_COUNTING_UP_TO,
    ]))
}

pub fn dense_orders() -> impl Iterator<Item = usize> {
    let own = [symmetric::TINY_UP_TO, symmetric::SMALL_COMPLEX_UP_TO, symmetric::SMALL_UP_TO];
    tridiagonal_orders().chain(around(own))
}

pub struct Tridiagonal {
    pub name: &'static str,
    pub d: Vec<f64>,
    /// `e[0]` is NaN, as it is never read.
    pub e: Vec<f64>,
}

impl Tridiagonal {
    pub fn new(
        name: &'static str,
        n: usize,
        d: impl FnMut(usize) -> f64,
        e: impl FnMut(usize) -> f64,
    ) -> Self {
        let e = std::iter::once(f64::NAN).chain((1..n).map(e)).collect();
        Self { name, d: (0..n).map(d).collect(), e }
    }

    pub fn random(n: usize, seed: u64) -> Self {
        let (d, e) = (Random(seed).vector(n), Random(!seed).vector(n));
        Self::new("random", n, |i| d[i], |i| e[i])
    }

    pub fn laplacian(n: usize) -> Self {
        Self::new("Laplacian", n, |_| 2.0, |_| -1.0)
    }

    pub fn dense(&self) -> Dense {
        Dense::tridiagonal(&self.d, &self.e)
    }

    pub fn call(&self, routine: &str) -> Call {
        let squares: Vec<f64> = self.e.iter().map(|e| e * e).collect();
        let call = call(routine).int("n", self.d.len()).vector("d", &self.d);
        call.vector("e", &self.e).vector("e2", &squares).real("eps1", 0.0)
    }
}

pub fn tridiagonals(n: usize) -> Vec<Tridiagonal> {
    let Tridiagonal { d, e, .. } = Tridiagonal::random(n, n as u64);
    let grade = |i: f64| 1e-200_f64.powf(i / n as f64);
    let new =
        |name, d: &dyn Fn(usize) -> f64, e: &dyn Fn(usize) -> f64| Tridiagonal::new(name, n, d, e);
    vec![
        Tridiagonal::random(n, 1),
        Tridiagonal::laplacian(n),
        new("split", &|i| d[i], &|i| if i % 5 == 3 { 0.0 } else { e[i] }),
        new("zero", &|_| 0.0, &|_| 0.0),
        new("zero diagonal", &|_| 0.0, &|i| {
            if i % 2 == 0 { 1e-7 } else { 1.0 }
        }),
        new("glued Wilkinson", &|i| (i % 21).abs_diff(10) as f64, &|i| {
            if i % 21 == 0 { 1e-12 } else { 1.0 }
        }),
        new("narrow bands", &|i| (i % 5) as f64, &|i| if i % 5 == 0 { 1e-4 } else { 1.0 }),
        new("one cluster", &|_| 1.0, &|i| 4e-15 * e[i]),
        new("graded down", &|i| d[i] * grade(i as f64), &|i| e[i] * grade(i as f64 - 0.5)),
        new("graded up", &|i| d[i] * grade((n - i) as f64), &|i| {
            e[i] * grade((n - i) as f64 + 0.5)
        }),
        new("huge", &|i| d[i] * 1e300, &|i| e[i] * 1e300),
        new("tiny", &|i| d[i] * 1e-300, &|i| e[i] * 1e-300),
    ]
}

/// Real symmetric matrices, or Hermitian ones.
pub fn dense(n: usize, complex: bool) -> Vec<(&'static str, Dense)> {
    let random = &mut Random(n as u64);
    let a = if complex { random.hermitian(n) } else { random.symmetric(n) };
    let q = random.orthogonal(n);
    let repeated: Vec<f64> = (0..n).map(|i| (i % 3) as f64).collect();
    let grade = |i: usize| 1e-100_f64.powf(i as f64 / n as f64);
    vec![
        ("split", a.map(|i, j, x| x * f64::from((i < n / 2) == (j < n / 2)))),
        ("graded", a.map(|i, j, x| x * grade(i) * grade(j))),
        ("repeated", &(&q * &Dense::diagonal(&repeated)) * &q.adjoint()),
        ("ones", Dense::real(n, n, |_, _| 1.0)),
        ("zero", Dense::real(n, n, |_, _| 0.0)),
        ("huge", a.scaled(1e300)),
        ("tiny", a.scaled(1e-300)),
        ("random", a),
    ]
}
