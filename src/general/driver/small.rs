//! The usual small real matrix, which needs neither balancing nor scaling nor refinement, solved in
//! one padded copy from its scan to its eigenvectors.

use super::problem::ONE_SCALE;
use crate::general::hessenberg::{EVEN_RATIO, is_harmless, reduce_small};
use crate::general::kernels::schur::Bordered;
use crate::general::schur::solve_bordered;
use crate::matrix::{Complex, Matrix, MatrixMut, Real, Result, Scaling, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::strip::{Strip, fits_strip, with_strip_height};
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, Span, with_simd};

/// Returns `None`, having changed nothing, if the matrix is not of that kind or memory is refused.
#[inline(always)]
pub fn solve<R: Real>(
    a: Matrix<R>,
    w: VectorMut<Complex<R>>,
    z: Option<MatrixMut<R>>,
    ws: &Workspace,
) -> Option<Result> {
    let (n, ws) = (a.rows(), &ws.scope());
    if !(2..=SMALL_ORDER).contains(&n) || !fits_strip::<R>(n) || !a.has_contiguous_columns() {
        return None;
    }
    let on = Bordered::new(n, z.map_or(0, |_| n), ws).ok()?;
    let (size, norm) = with_simd!(|simd| load_and_reduce(simd, a, on))?;
    Some(solve_bordered(on, size, norm, w, z))
}

/// Returns the largest entry of the Hessenberg form and the norm of `a`, if all is as usual.
#[inline(always)]
fn load_and_reduce<R: Real, S: Simd>(simd: S, a: Matrix<R>, on: Bordered<R>) -> Option<(R, R)> {
    let (n, z) = (a.rows(), on.similarity().z);
    let (h, scratch) = (on.padded_h().block(.., ..n), on.padded_h().column(n));
    assert!(a.has_contiguous_columns() && h.has_contiguous_columns());
    with_strip_height!(
        n.div_ceil(simd.lanes::<R>()),
        SMALL_ORDER / Lanes::<R, S>::COUNT,
        |HEIGHT| {
            let norm = load::<R, S, HEIGHT>(simd, a, h)?;
            let growth = reduce_small::<R, S, HEIGHT>(simd, h, z, scratch);
            Strip([simd.zero(); HEIGHT]).store(scratch);
            let mut sizes = simd.zero::<R>();
            for j in 0..n {
                for x in Strip::<R, S, HEIGHT>::load(simd, h.column(j)).0 {
                    sizes = sizes.max(x.abs());
                }
            }
            let size = sizes.largest();
            (is_harmless(n, || growth) && Scaling::if_needed(size).is_none())
                .then_some((size, norm))
        }
    )
}

/// Copies `a` to `h`. Returns its norm if it is of moderate size and of one scale, and balancing
/// would leave it alone.
#[inline(always)]
fn load<R: Real, S: Simd, const HEIGHT: usize>(
    simd: S,
    a: Matrix<R>,
    h: MatrixMut<R>,
) -> Option<R> {
    let (n, lanes, zero) = (a.rows(), simd.lanes::<R>(), simd.zero::<R>());
    let [mut row_norms, mut column_norms, mut diagonal] = [[zero; HEIGHT]; 3];
    for (group, norms) in column_norms.iter_mut().enumerate() {
        let mut terms = [zero; MAX_LANES];
        for (lane, sum) in terms[..lanes].iter_mut().enumerate() {
            let j = group * lanes + lane;
            if j >= n {
                break;
            }
            for (r, row_norm) in row_norms.iter_mut().enumerate() {
                let whole = Span::full(simd, r * lanes);
                let span = if r + 1 < HEIGHT { whole } else { Span::partial(simd, r * lanes..n) };
                let x = span.load(a.column(j));
                whole.store(h.column(j), x);
                let is_diagonal = Mask::from_bits(simd, u32::from(r == group) << lane);
                let size = is_diagonal.select(zero, x.abs());
                (*row_norm, *sum) = (*row_norm + size, *sum + size);
                if r == group {
                    diagonal[r] = is_diagonal.select(x.abs(), diagonal[r]);
                }
            }
        }
        *norms = Lanes::sum_each(terms);
    }
    let (ratio, mut total, mut largest) = (simd.splat(R::of(EVEN_RATIO)), zero, zero);
    for r in 0..HEIGHT {
        (total, largest) =
            (total + row_norms[r] + diagonal[r], largest.max(column_norms[r] + diagonal[r]));
    }
    let (norm, mut usual_rows) = (largest.largest(), 0);
    let least = simd.splat(norm * R::of(1.0 / ONE_SCALE));
    for (r, (row, column)) in row_norms.into_iter().zip(column_norms).enumerate() {
        let is_even = row.less(column * ratio) & column.less(row * ratio);
        usual_rows |= (is_even & least.less(column + diagonal[r])).bits() << (r * lanes);
    }
    let mean = total.sum() / R::of_count(n * n);
    (usual_rows.trailing_ones() as usize == n && Scaling::if_needed(mean).is_none()).then_some(norm)
}
