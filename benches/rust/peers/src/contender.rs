//! The problems, and how the contenders are timed and checked on them.

use std::time::Instant;

pub type C = num_complex::Complex<f64>;

#[derive(Clone, Copy, PartialEq)]
pub enum Problem {
    Symmetric,
    Hermitian,
    General,
    Svd,
}

impl Problem {
    pub fn name(self) -> &'static str {
        ["Symmetric", "Hermitian", "General", "SVD"][self as usize]
    }
}

/// Random matrices by columns, and enough of them that no branch predictor learns them.
pub struct Inputs {
    pub problem: Problem,
    pub n: usize,
    pub complex: Vec<Vec<C>>,
    /// The real parts.
    pub real: Vec<Vec<f64>>,
}

impl Inputs {
    pub fn new(problem: Problem, n: usize) -> Self {
        let mut state = 1_u64;
        let mut next = move || {
            state = (state ^ state >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            state as i64 as f64 / i64::MAX as f64
        };
        let mut matrix = || -> Vec<C> {
            let x: Vec<_> = (0..n * n).map(|_| C::new(next(), next())).collect();
            let is_hermitian = matches!(problem, Problem::Symmetric | Problem::Hermitian);
            let mirrored = |k: usize| x[k / n + k % n * n].conj() * f64::from(is_hermitian);
            (0..n * n).map(|k| x[k] + mirrored(k)).collect()
        };
        let complex: Vec<_> = (0..(20_000 / (n * n)).max(1)).map(|_| matrix()).collect();
        let real = complex.iter().map(|a| a.iter().map(|x| x.re).collect()).collect();
        Self { problem, n, complex, real }
    }
}

/// Solves every input, and returns the [`checksum`] of the last one's values.
pub type Contender<'a> = Box<dyn FnMut() -> f64 + 'a>;

/// Σ|λ|², which does not depend on their order.
pub fn checksum<'a, V: Copy + Into<C> + 'a>(values: impl IntoIterator<Item = &'a V>) -> f64 {
    values.into_iter().map(|&value| value.into().norm_sqr()).sum()
}

/// A contender that calls `solve` on each input, and `check` on the last result.
pub fn each<'a, A: 'a, O>(
    inputs: Vec<A>,
    solve: impl Fn(&A) -> O + 'a,
    check: impl Fn(&O) -> f64 + 'a,
) -> Contender<'a> {
    Box::new(move || {
        let (last, others) = inputs.split_last().expect("there is an input");
        for a in others {
            std::hint::black_box(&solve(a));
        }
        check(std::hint::black_box(&solve(last)))
    })
}

/// The seconds for one matrix. The contenders take turns, and must agree with the first.
pub fn race<const K: usize>(
    inputs: &Inputs,
    mut contenders: [Option<Contender>; K],
    rounds: usize,
) -> [Option<f64>; K] {
    let (mut best, mut expected) = ([None::<f64>; K], None);
    // A round of small problems is short, and so more easily disturbed.
    for _ in 0..rounds * if inputs.n < 100 { 10 } else { 1 } {
        for (contender, best) in contenders.iter_mut().zip(&mut best) {
            let Some(contender) = contender else { continue };
            let start = Instant::now();
            let sum = contender();
            let seconds = start.elapsed().as_secs_f64() / inputs.real.len() as f64;
            *best = Some(best.map_or(seconds, |best| best.min(seconds)));
            let expected = *expected.get_or_insert(sum);
            assert!((sum / expected - 1.0).abs() < 1e-9, "the checksum {sum} is not {expected}");
        }
    }
    best
}
