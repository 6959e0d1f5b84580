//! Matrices and pencils without symmetry.

use std::f64::consts::{PI, TAU};

use super::symmetric::{Cantilever, phase};
use super::{Formula, grid, line};
use crate::problem::Complex;
use crate::random::Random;

/// The matrix with these entries off the diagonal whose rows sum to zero.
fn with_zero_sums(n: usize, entry: impl Fn(usize, usize) -> f64) -> impl Fn(usize, usize) -> f64 {
    let sum = |i| (0..n).filter(|&j| j != i).map(|j| entry(i, j)).sum();
    let sums: Vec<f64> = (0..n).map(sum).collect();
    move |i, j| if i == j { -sums[i] } else { entry(i, j) }
}

/// The matrix that is made of four blocks, the first of which has order `order`.
fn in_blocks(
    order: usize,
    block: impl Fn([usize; 2], usize, usize) -> f64,
) -> impl Fn(usize, usize) -> f64 {
    move |i, j| {
        let (row, col) = (usize::from(i >= order), usize::from(j >= order));
        block([row, col], i - row * order, j - col * order)
    }
}

/// The generator of a Markov chain, with about four ways out of each state.
pub fn markov(n: usize, random: Random) -> Formula {
    let is_linked = move |i, j| random.fraction(0, i, j) * (n as f64) < 4.0;
    let rate = move |i, j| f64::from(is_linked(i, j)) * random.fraction(1, i, j);
    Formula::matrix(with_zero_sums(n, rate))
}

/// The roots of a random polynomial.
pub fn companion(_: usize, random: Random) -> Formula {
    let coefficient = move |j| random.uniform(0, j, 0) / random.uniform(1, 0, 0);
    Formula::matrix(move |i, j| if i == 0 { coefficient(j) } else { f64::from(i == j + 1) })
}

/// u″ + x·u, collocated at Chebyshev's points. Its entries range from 1 to n⁴.
pub fn chebyshev(n: usize, random: Random) -> Formula {
    let last = (n - 1).max(1);
    let x: Vec<f64> = (0..n).map(|k| (PI * k as f64 / last as f64).cos()).collect();
    let weight =
        move |k: usize| [1.0, -1.0][k % 2] * if k.is_multiple_of(last) { 0.5 } else { 1.0 };
    let (slope, points) = (random.near(1.0), x.clone());
    let reciprocal = move |i: usize, j: usize| 1.0 / (points[i] - points[j]);
    let cauchy = reciprocal.clone();
    let first = with_zero_sums(n, move |i, j| weight(j) / weight(i) * cauchy(i, j));
    let second =
        with_zero_sums(n, move |i, j| 2.0 * first(i, j) * (first(i, i) - reciprocal(i, j)));
    Formula::matrix(move |i, j| second(i, j) + f64::from(i == j) * slope * x[i])
}

/// A lightly damped chain of springs, as a system of the first order.
pub fn damped_chain(n: usize, random: Random) -> Formula {
    Formula::matrix(in_blocks(n.div_ceil(2), move |block, i, j| match block {
        [0, 0] => 0.0,
        [0, 1] => f64::from(i == j),
        [1, 0] => -line(0.0, i, j),
        _ => f64::from(i == j) * -0.01 * random.fraction(0, i, 0),
    }))
}

/// Convection and diffusion in a square: a band that is far from normal.
pub fn convection(n: usize, random: Random) -> Formula {
    Formula::matrix(grid(n, random.near(0.3)))
}

/// The discrete cosine transform, which is orthogonal, so that all its singular values tie.
pub fn cosine(n: usize, _: Random) -> Formula {
    Formula::matrix(move |i, j| {
        let scale = (if i == 0 { 1.0 } else { 2.0 } / n as f64).sqrt();
        scale * (TAU * (i * (2 * j + 1) % (4 * n)) as f64 / (4 * n) as f64).cos()
    })
}

/// The pull of a buried line of masses at random stations above it: an ill-posed problem.
pub fn gravity(n: usize, random: Random) -> Formula {
    let depth = random.near(0.1);
    Formula::matrix(move |i, j| {
        let offset = random.fraction(0, i, 0) - j as f64 / n as f64;
        depth / offset.hypot(depth).powi(3)
    })
}

/// The discrete Fourier transform, which has four distinct eigenvalues.
pub fn fourier(n: usize, _: Random) -> Formula {
    Formula::matrix(move |i, j| phase(-TAU * (i * j % n) as f64 / n as f64) / (n as f64).sqrt())
}

/// A quantum well with absorbing walls: complex symmetric and tridiagonal.
pub fn absorbing_well(n: usize, random: Random) -> Formula {
    let strength = random.near(1.0);
    let absorption = move |i| strength * ((2 * i + 1) as f64 / n as f64 - 1.0).powi(8);
    Formula::matrix(move |i, j| Complex::new(line(0.0, i, j), -f64::from(i == j) * absorption(i)))
}

/// A cantilever with one dashpot: a badly scaled quadratic problem, in companion form.
pub fn damped_beam(n: usize, random: Random) -> Formula {
    let elements = n.div_ceil(4);
    let (beam, dashpot) = (Cantilever::new(elements, random), elements / 2 * 2);
    let a = in_blocks(2 * elements, move |block, i, j| match block {
        [0, 0] => 0.0,
        [0, 1] => f64::from(i == j),
        [1, 0] => -beam.stiffness(i, j),
        _ => -5.0 * f64::from(i == dashpot && j == dashpot),
    });
    let b = in_blocks(2 * elements, move |block, i, j| match block {
        [0, 0] => f64::from(i == j),
        [1, 1] => beam.mass(i, j),
        _ => 0.0,
    });
    Formula::pencil(a, b)
}

/// Diffusion under n/16 linear constraints, each of which makes two eigenvalues infinite.
pub fn constrained(n: usize, random: Random) -> Formula {
    let free = n - n / 16;
    let laplacian = grid(free, 0.0);
    let a = in_blocks(free, move |block, i, j| match block {
        [0, 0] => -laplacian(i, j),
        [0, 1] => random.uniform(0, i, j),
        [1, 0] => random.uniform(0, j, i),
        _ => 0.0,
    });
    Formula::pencil(a, move |i, j| f64::from(i == j && i < free))
}
