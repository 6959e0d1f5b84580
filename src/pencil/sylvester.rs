//! The generalised Sylvester equation A₁₁·X − Y·A₂₂ = A₁₂, B₁₁·X − Y·B₂₂ = B₁₂ for blocks of order 1 or 2
//! (LAPACK's `tgsy2`).

use super::kernels::Entry;
use crate::matrix::Real;

/// The entries of X and Y, at most.
const UNKNOWNS: usize = 8;

/// Both blocks together, by rows.
pub type Square<R> = [[Entry<R>; 4]; 4];

/// X and then Y, each by columns, by elimination with partial pivoting.
#[inline(always)]
pub fn solve_sylvester<R: Real>(square: &Square<R>, upper: usize, lower: usize) -> [R; UNKNOWNS] {
    let (half, count) = (upper * lower, 2 * upper * lower);
    let (mut rows, mut sides) = ([[R::ZERO; UNKNOWNS]; UNKNOWNS], [R::ZERO; UNKNOWNS]);
    for (plane, part) in [Entry::a, Entry::b].into_iter().enumerate() {
        for j in 0..lower {
            for i in 0..upper {
                let equation = plane * half + i + j * upper;
                for k in 0..upper {
                    rows[equation][k + j * upper] = part(square[i][k]);
                }
                for k in 0..lower {
                    rows[equation][half + i + k * upper] = -part(square[upper + k][upper + j]);
                }
                sides[equation] = part(square[i][upper + j]);
            }
        }
    }

    let mut inverses = [R::ZERO; UNKNOWNS];
    for k in 0..count {
        let size = |i: usize| rows[i][k].abs();
        let best = (k + 1..count).fold(k, |best, i| if size(i) > size(best) { i } else { best });
        rows.swap(k, best);
        sides.swap(k, best);
        // Equal eigenvalues make the system singular. Any tiny pivot will do, as the result is tried.
        let (pivot_row, pivot) = (rows[k], rows[k][k]);
        inverses[k] = R::ONE / if pivot == R::ZERO { R::EPSILON * R::EPSILON } else { pivot };
        for i in k + 1..count {
            let multiplier = rows[i][k] * inverses[k];
            (0..count).for_each(|j| rows[i][j] -= multiplier * pivot_row[j]);
            sides[i] -= multiplier * sides[k];
        }
    }
    for k in (0..count).rev() {
        sides[k] *= inverses[k];
        (0..k).for_each(|i| sides[i] -= rows[i][k] * sides[k]);
    }
    sides
}
