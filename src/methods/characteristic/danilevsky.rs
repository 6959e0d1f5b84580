//! Danilevsky's method.
//!
//! From the last row up, elimination on the columns turns row k into the unit row k − 1, and the
//! inverse operation changes row k − 1 alone. What is left is a Frobenius (companion) matrix, whose
//! first row holds the negated coefficients. A row without a pivot ends one such block and starts the
//! next. 2n³ operations (Faddeev and Faddeeva, "Computational Methods of Linear Algebra", chapter 4).

use crate::blas::gemv::{gemv_adjoint, ger};
use crate::blas::vector::{copy, largest_in, swap};
use crate::matrix::{MatrixMut, Part, Real, Result, Vector, VectorMut};
use crate::methods::lu::pivot_index;
use crate::runtime::Workspace;

/// A pivot of up to this many times n·ε times its expected size counts as zero.
const NEGLIGIBLE: f64 = 8.0;

/// Overwrites `f` with its block upper triangular Frobenius form, and `t` with the transformation.
pub fn reduce<R: Real>(
    f: MatrixMut<R>,
    t: Option<MatrixMut<R>>,
    c: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (f.rows(), &ws.scope());
    let (old_row, new_row) = (ws.vector(n)?, ws.vector(n)?);
    let noise = R::of(NEGLIGIBLE) * R::of_count(n) * R::EPSILON * largest_in(f.read(), Part::Full);
    t.inspect(|t| t.set_identity());
    c.fill(R::ZERO);
    c.set(0, R::ONE);
    // The last row is the caller's own, so whatever is not zero in it is no rounding error.
    let (mut end, mut negligible) = (n, R::ZERO);
    for k in (0..n).rev() {
        let candidates = f.row(k).part(..k);
        let column = pivot_index(candidates.iter());
        if k == 0 || candidates.get(column).abs() <= negligible {
            candidates.fill(R::ZERO);
            multiply_by_block(c.part(..=n - k), f.row(k).part(k..end).read());
            (end, negligible) = (k, noise);
            continue;
        }
        swap(f.row(column), f.row(k - 1));
        let old_row = old_row.part(..end);
        copy(old_row, f.row(k).part(..end).read());
        old_row.swap(column, k - 1);
        negligible = noise * old_row.get(k - 1).abs();
        for a in t.into_iter().chain([f.block(..k, ..)]) {
            swap(a.column(column), a.column(k - 1));
            eliminate(a.block(.., ..end), k - 1, old_row.read());
        }
        f.row(k).part(..end).fill(R::ZERO);
        f.set(k, k - 1, R::ONE);
        gemv_adjoint(new_row, f.block(..end, ..).read(), old_row.read());
        copy(f.row(k - 1), new_row.read());
    }
    Ok(())
}

/// The column operations that would turn `row` into the unit row `pivot`.
fn eliminate<R: Real>(a: MatrixMut<R>, pivot: usize, row: Vector<R>) {
    let column = a.column(pivot);
    column.fill_with(|i| column.get(i) / row.get(pivot));
    for others in [0..pivot, pivot + 1..a.cols()] {
        let weights = row.part(others.clone());
        ger(a.block(.., others), -R::ONE, column.read(), weights);
    }
}

/// Multiplies `c`, which ends in zeros, by the polynomial of the block with this first row.
fn multiply_by_block<R: Real>(c: VectorMut<R>, row: Vector<R>) {
    for k in (1..c.len()).rev() {
        let terms = row.iter().zip(c.part(..k).iter().rev());
        c.set(k, terms.fold(c.get(k), |sum, (x, y)| sum - x * y));
    }
}
