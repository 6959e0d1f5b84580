//! Puts a row back between two decomposed halves (LAPACK's `lasd1` to `lasd3`).
//!
//! In the halves' singular vectors the block is a diagonal matrix D with one full row z, in whose
//! place D has a zero. Its squared singular values are the eigenvalues of D² + z·zᵀ, so the secular
//! equation of the symmetric problem gives them, and the right vectors. D times a right vector,
//! with −1 in the place of the row, is the left one.
//!
//! Deflation changes the block by ε times its largest entry. For a graded matrix it changes each
//! column by ε times its own entry of D instead, which keeps the vectors of the small values.

use super::block::Block;
use crate::matrix::{MatrixMut, Real, Result, Scaling};
use crate::runtime::Workspace;
use crate::transforms::givens::Rotation;
use crate::tridiagonal::deflation::{Pole, Support, deflate};
use crate::tridiagonal::recombine::Recombination;
use crate::tridiagonal::secular::Squared;

/// What the largest entry is scaled to. Poles may be ε² apart, and the secular solver takes the
/// inverse cube of such a gap, which at a size of 1 would overflow in single precision.
const SIZE: f64 = 256.0;
/// A change of this many rounding errors counts as none.
const TOLERANCE: f64 = 2.0;

/// From the decompositions of the columns before and after `cut` to that of the whole.
pub fn merge<R: Real>(block: Block<R>, cut: usize, graded: bool, ws: &Workspace) -> Result {
    let (n, row, ws) = (block.rows, cut - 1, &ws.scope());
    if !block.x.is_empty() {
        block.x.set(row, row, R::ONE);
    }
    let largest =
        block.values[..n].iter().fold(block.above[cut].abs(), |size, x| size.max(x.abs()));
    if largest < R::MIN_POSITIVE {
        block.values[row] = R::ZERO;
        return Ok(());
    }
    // Values that exceed the row by 1/ε deflate, so the row sets the scale of the rest.
    let row_size = block.values[row].abs().max(block.above[cut].abs());
    let size =
        if graded { row_size.max(largest * R::SQUARE_MIN).max(R::MIN_POSITIVE) } else { largest };
    let scaling = Scaling::to_unit(size);
    let scaled = |x: R| scaling.apply(x) * R::of(SIZE);
    let unscaled = |x: R| scaling.undo(x / R::of(SIZE));
    let floor = scaled(size) * if graded { R::EPSILON } else { R::ONE };
    let tolerance = R::of(TOLERANCE) * R::EPSILON * floor;

    let poles = entries(&block, cut, scaled, ws)?;
    let deflated = ws.slice(n, poles[0])?;
    let k = 1 + deflate_by_size(&mut poles[1..], deflated, &[block.x, block.y], floor);
    let (active, deflated) = (&mut poles[..k], &deflated[..n - k]);
    // The row's own pole cannot deflate, so it is moved just clear of doing so.
    active[0].weight = active[0].weight.abs().max(tolerance).copysign(active[0].weight);
    if let Some(next) = active.get_mut(1) {
        next.value = next.value.max(tolerance);
    }

    let (recombination, right) = Recombination::solve::<Squared>(active, deflated, ws)?;
    let roots = right.roots;
    for (pole, column) in recombination.deflated() {
        block.values[column] = unscaled(pole.value);
    }
    for (j, value) in block.values[..k].iter_mut().enumerate() {
        *value = unscaled((roots.origins[j] * roots.origins[j] + roots.offsets[j]).sqrt());
    }
    for (q, vectors) in [(block.x, right.left()), (block.y, right)] {
        if !q.is_empty() {
            recombination.apply(q, cut, vectors, ws)?;
        }
    }
    Ok(())
}

/// Deflates the ascending entries in runs of like size, each beside its own values or `floor`,
/// whichever is larger. Returns how many remain, at the start.
fn deflate_by_size<R: Real>(
    poles: &mut [Pole<R>],
    deflated: &mut [Pole<R>],
    vectors: &[MatrixMut<R>],
    floor: R,
) -> usize {
    let (mut kept, mut start) = (0, 0);
    while start < poles.len() {
        let size = poles[start].value.max(floor);
        let end = start + poles[start..].partition_point(|pole| pole.value <= size + size);
        let (run, tolerance) = (&mut poles[start..end], R::of(TOLERANCE) * R::EPSILON * size);
        let count = deflate(run, &mut deflated[start - kept..], vectors, R::ONE, tolerance);
        poles.copy_within(start..start + count, kept);
        (kept, start) = (kept + count, end);
    }
    kept
}

/// The entries of D and z, scaled: first those in the place of the row, then the rest ascending.
fn entries<'w, R: Real>(
    block: &Block<R>,
    cut: usize,
    scaled: impl Fn(R) -> R,
    ws: &'w Workspace,
) -> Result<&'w mut [Pole<R>]> {
    let (row, y) = (cut - 1, block.y);
    let (diagonal, above) = (scaled(block.values[row]), scaled(block.above[cut]));
    let mut own = Pole {
        value: R::ZERO,
        weight: diagonal * y.get(row, row),
        column: row,
        support: Support::Top,
    };
    // If both halves have a null vector, one combination of them is the block's.
    if block.rows < y.cols() {
        let (rotation, weight) = Rotation::zeroing(own.weight, above * y.get(cut, block.rows));
        rotation.apply(y.column(row), y.column(block.rows));
        (own.weight, own.support) = (weight, Support::Both);
    }

    let poles = ws.slice(block.rows, own)?;
    for (pole, column) in poles[1..].iter_mut().zip((0..row).chain(cut..)) {
        let (weight, support) = if column < cut {
            (diagonal * y.get(row, column), Support::Top)
        } else {
            (above * y.get(cut, column), Support::Bottom)
        };
        *pole = Pole { value: scaled(block.values[column]), weight, column, support };
    }
    poles[1..].sort_unstable_by_key(|pole| pole.value.to_f64().to_bits());
    Ok(poles)
}
