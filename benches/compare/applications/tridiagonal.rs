//! Symmetric tridiagonal matrices.

use super::Formula;
use crate::random::Random;

/// From the diagonal, and from the entry in each row but the first that is left of it.
fn rows(d: impl Fn(usize) -> f64 + 'static, e: impl Fn(usize) -> f64 + 'static) -> Formula {
    Formula::matrix(move |i, j| if i == j { d(i) } else { e(i) })
}

/// Copies of Wilkinson's W₂₁⁺, weakly joined, whose eigenvalues come in tight clusters.
pub fn glued_wilkinson(_: usize, random: Random) -> Formula {
    let glue = random.near(1e-4);
    rows(|i| (i % 21).abs_diff(10) as f64, move |i| if i.is_multiple_of(21) { glue } else { 1.0 })
}

/// The Jacobi matrix of Gauss-Hermite quadrature, whose weights span hundreds of decades.
pub fn hermite(_: usize, _: Random) -> Formula {
    rows(|_| 0.0, |i| (i as f64 / 2.0).sqrt())
}

/// That of Gauss-Laguerre quadrature, with the weight x^α·exp(−x).
pub fn laguerre(_: usize, random: Random) -> Formula {
    let alpha = random.near(1.0) - 1.0;
    rows(move |i| (2 * i + 1) as f64 + alpha, move |i| (i as f64 * (i as f64 + alpha)).sqrt())
}

/// A chain of springs whose masses grow by twelve decades.
pub fn graded(n: usize, random: Random) -> Formula {
    let mass = move |i| 1e12_f64.powf((i as f64 + random.fraction(0, i, 0)) / n as f64);
    rows(move |i| 2.0 / mass(i), move |i| -1.0 / (mass(i - 1) * mass(i)).sqrt())
}

/// n steps of Lanczos's method, without reorthogonalisation, on a spectrum of about n/3 values over six
/// decades. The large ones are found many times over, as ghosts.
pub fn lanczos(n: usize, random: Random) -> Formula {
    let order = n / 3 + 4;
    let spectrum: Vec<f64> = (0..order).map(|k| 1e6_f64.powf(random.fraction(0, k, 0))).collect();
    let dot = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
    let (mut previous, mut residual) = (vec![0.0; order], vec![1.0; order]);
    let (mut alphas, mut betas) = (Vec::new(), Vec::new());
    for _ in 0..n {
        let beta = dot(&residual, &residual).sqrt();
        let q: Vec<f64> = residual.iter().map(|r| r / beta).collect();
        residual = (0..order).map(|k| spectrum[k] * q[k] - beta * previous[k]).collect();
        let alpha = dot(&q, &residual);
        residual.iter_mut().zip(&q).for_each(|(r, q)| *r -= alpha * q);
        previous = q;
        alphas.push(alpha);
        betas.push(beta);
    }
    rows(move |i| alphas[i], move |i| betas[i])
}
