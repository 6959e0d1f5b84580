//! The cyclic order: every pair once a sweep, until a sweep finds nothing to do.
//!
//! A large matrix is swept by blocks of columns: first the pairs within a block, then those between it
//! and each later block. Rotating columns leaves the rows that mirror them stale, and these are
//! brought up to date only where the rest of the sweep will read them.

use std::ops::Range;

use super::budget::Budget;
use super::kernels::{Problem, Schedule, block_width};
use crate::matrix::Scalar;
use crate::tuning::methods::JACOBI_BLOCKED_ORDER;

/// Returns whether every entry became negligible within the budget.
pub fn diagonalize<T: Scalar>(problem: Problem<T>, n: usize, budget: &mut Budget) -> bool {
    loop {
        let before = budget.used;
        // A sweep by blocks cannot stop half way.
        if n >= JACOBI_BLOCKED_ORDER && budget.left() >= n * n / 2 {
            sweep_by_blocks(problem, budget);
        } else if !sweep(problem, 0..n, budget) {
            return false;
        }
        if budget.used == before {
            return true;
        }
    }
}

/// Takes the pairs within `indices`, row by row. Returns whether the budget allowed that.
fn sweep<T: Scalar>(problem: Problem<T>, indices: Range<usize>, budget: &mut Budget) -> bool {
    for p in indices.clone() {
        for q in (p + 1..indices.end).filter(|&q| !problem.is_negligible(p, q)) {
            if budget.left() == 0 {
                return false;
            }
            problem.rotate(p, q, indices.clone());
            budget.used += 1;
        }
    }
    true
}

fn sweep_by_blocks<T: Scalar>(problem: Problem<T>, budget: &mut Budget) {
    let (n, width) = (problem.a.rows(), block_width::<T>());
    let schedule = &mut Schedule::new();
    for first in (0..n).step_by(width) {
        let later = first + width..n;
        sweep(problem, first..later.start, budget);
        for second in later.clone().step_by(width) {
            let count = problem.rotate_blocks(first, second, schedule);
            if count > 0 {
                problem.mirror(second, later.clone());
            }
            budget.used += count;
        }
        problem.mirror(first, later);
    }
    // The upper triangle is now the one that is up to date.
    for first in (0..n).step_by(width) {
        problem.mirror(first, 0..first);
    }
}
