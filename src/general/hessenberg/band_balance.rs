//! The best diagonal similarity for a band matrix. LAPACK has no counterpart.
//!
//! Balancing looks at one row at a time, and finds nothing to do where each row weighs as much as
//! its column. Yet a band whose upper side outweighs its lower one by a little in every row, as
//! with convection or a queue, is exponentially far from normal, and rounding errors move its
//! eigenvalues by as much. The squared Frobenius norm of D⁻¹·A·D is convex in log D (Osborne,
//! 1960), and its Hessian is the Laplacian of the matrix's graph, so Newton's method finds the
//! minimum at O(n·b²) a step.

use std::f64::consts::LOG2_E;

use crate::blas::vector::{axpy, largest_in};
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::general::BAND_BALANCE_SHARE;

/// A step changes the ratio of two opposite entries by e² at most, so this many undo any that
/// matters.
const MOST_STEPS: usize = 60;
/// The iteration ends when the squared norm falls by less than this share.
const LEAST_GAIN: f64 = 1e-6;
/// How often a step that overshoots is halved.
const MOST_HALVINGS: usize = 8;
/// A similarity is not worth its risks unless its entries span this power of two.
const LEAST_SPAN: f64 = 10.0;

/// How many diagonals a narrow band has on each side of the main one.
#[derive(Clone, Copy)]
pub struct Band {
    pub lower: usize,
    pub upper: usize,
}

impl Band {
    /// That of the square matrix `a`, if it is narrow. A full matrix is told at the first entry.
    pub fn of<T: Scalar>(a: Matrix<T>) -> Option<Self> {
        let (n, mut band) = (a.rows(), Self { lower: 0, upper: 0 });
        for j in 0..n {
            let is_entry = |&i: &usize| a.get(i, j) != T::ZERO;
            band.lower = band.lower.max((j..n).rfind(is_entry).map_or(0, |i| i - j));
            band.upper = band.upper.max((0..j).find(is_entry).map_or(0, |i| j - i));
            if band.lower.max(band.upper) * BAND_BALANCE_SHARE > n {
                return None;
            }
        }
        Some(band)
    }

    /// Stores log₂ D in `exponents` and returns true, if `a` is to be scaled by it.
    pub fn balance<T: Scalar>(
        self,
        a: Matrix<T>,
        exponents: &mut [i32],
        ws: &Workspace,
    ) -> Result<bool> {
        let (ws, n, width) = (&ws.scope(), a.rows(), self.lower.max(self.upper));
        let graph = Graph { sums: ws.matrix(width, n)?, differences: ws.matrix(width, n)? };
        let (logs, step) = (ws.vector(n)?, ws.vector(n)?);
        let scaling = Scaling::to_unit(largest_in(a, Part::Full));
        let square = |i: usize, j: usize| scaling.apply(a.get(i, j)).modulus().to_f64().powi(2);
        let mut norm = graph.weigh(square, logs);
        for _ in 0..MOST_STEPS {
            graph.newton_step(step);
            let before = norm;
            for halvings in 0..=MOST_HALVINGS {
                let share =
                    if halvings == 0 { 1.0 } else { -f64::power_of_two(-(halvings as i32)) };
                axpy(logs, share, step.read());
                norm = graph.weigh(square, logs);
                if norm <= before {
                    break;
                }
            }
            if norm >= before * (1.0 - LEAST_GAIN) {
                break;
            }
        }
        let (least, most) = logs.iter().fold((0.0, 0.0), |(a, b), x| (x.min(a), x.max(b)));
        // The QR iteration keeps all digits of a Hessenberg matrix that is heavier above its
        // diagonal. Unless it is tridiagonal, evening that out makes some eigenvalues more
        // sensitive.
        let is_better_uneven = self.lower == 1 && self.upper > 1 && logs.get(n - 1) < logs.get(0);
        exponents.iter_mut().zip(logs.iter()).for_each(|(k, x)| *k = (x * LOG2_E).round() as i32);
        Ok(norm.finite() && (most - least) * LOG2_E >= LEAST_SPAN && !is_better_uneven)
    }
}

/// For the pair of entries (i, j) and (j, i) with j = i + 1 + k, the sum and the difference of their
/// squares at (k, i).
#[derive(Clone, Copy)]
struct Graph<'a> {
    sums: MatrixMut<'a, f64>,
    differences: MatrixMut<'a, f64>,
}

impl Graph<'_> {
    /// How many pairs row `i` has right of the diagonal.
    fn reach(self, i: usize) -> usize {
        self.sums.rows().min(self.sums.cols() - 1 - i)
    }

    /// Takes the squares of the entries after scaling by exp(`logs`), and returns their sum.
    fn weigh(self, square: impl Fn(usize, usize) -> f64, logs: VectorMut<f64>) -> f64 {
        let mut norm = 0.0;
        for i in 0..logs.len() {
            for (k, j) in (i + 1..=i + self.reach(i)).enumerate() {
                let twice = 2.0 * (logs.get(j) - logs.get(i));
                let scaled = |x: f64, power: f64| if x == 0.0 { x } else { x * power.exp() };
                let (above, below) = (scaled(square(i, j), twice), scaled(square(j, i), -twice));
                self.sums.set(k, i, above + below);
                self.differences.set(k, i, above - below);
                norm += above + below;
            }
        }
        norm
    }

    /// Solves for the step by eliminating one node after another, which destroys the weights.
    ///
    /// The gradient stays on the edges and the pivots are sums, so nothing cancels and a weak link
    /// between two heavy parts keeps its digits (as in Grassmann, Taksar and Heyman, 1985).
    fn newton_step(self, step: VectorMut<f64>) {
        let edges =
            |i: usize| [self.sums, self.differences].map(|x| x.column(i).part(..self.reach(i)));
        let pivot = |i: usize| edges(i)[0].iter().sum::<f64>() + f64::MIN_POSITIVE;
        for i in 0..step.len() {
            let ([sums, differences], pivot) = (edges(i), pivot(i));
            for k in (0..sums.len().saturating_sub(1)).filter(|&k| sums.get(k) > 0.0) {
                let [to_sums, to_differences] =
                    edges(i + 1 + k).map(|x| x.part(..sums.len() - 1 - k));
                let (share, later) = (sums.get(k) / pivot, sums.part(k + 1..).read());
                axpy(to_sums, share, later);
                axpy(to_differences, share, differences.part(k + 1..).read());
                axpy(to_differences, -differences.get(k) / pivot, later);
            }
        }
        for i in (0..step.len()).rev() {
            let [sums, differences] = edges(i);
            let pull = |k: usize| sums.get(k) * step.get(i + 1 + k) + 0.5 * differences.get(k);
            step.set(i, (0..sums.len()).map(pull).sum::<f64>() / pivot(i));
        }
    }
}
