//! The eigenvectors of a Schur form (LAPACK's `trevc3`).
//!
//! They make an upper triangular X, in which a conjugate pair has the real and the imaginary part of
//! its first vector. A panel of them is found together, a tile of rows at a time, so that all but
//! O(n²) of the n³/3 operations are matrix products (after Gates, Haidar and Dongarra, 2014).

use std::ops::Range;

use super::block::block_before;
use super::substitution::Substitution;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{copy_matrix, copy_part, largest_in};
use crate::matrix::{Matrix, MatrixMut, Part, Scalar, Scaling};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::general::{VECTOR_PANEL, VECTOR_TILE};

/// The entries that a Schur form takes.
fn schur_part<T: Scalar>() -> Part {
    if T::IS_COMPLEX { Part::Upper } else { Part::Hessenberg }
}

/// Z ← Z·X for the eigenvectors X of the finite Schur form `t`, which is destroyed.
pub fn multiply_by_eigenvectors<T: Scalar>(t: MatrixMut<T>, z: MatrixMut<T>, ws: &Workspace) {
    multiply_given_size(t, largest_in(t.read(), schur_part::<T>()), T::Real::ZERO, z, ws);
}

/// The same if the largest entry of `t` is known to be about `size`, and all have the rounding
/// errors of numbers as large as `noise_scale`.
pub fn multiply_given_size<T: Scalar>(
    t: MatrixMut<T>,
    size: T::Real,
    noise_scale: T::Real,
    z: MatrixMut<T>,
    ws: &Workspace,
) {
    let (n, scaling) = (t.rows(), Scaling::if_needed(size));
    if !scaling.is_none() {
        copy_part(t, scaling.factor, t.read(), schur_part::<T>());
    }
    let substitution = Substitution::new(t.read(), scaling.apply(size), scaling.apply(noise_scale));
    let (ws, width) = (&ws.scope(), n.min(VECTOR_PANEL + 1));
    if n > SMALL_ORDER
        && let (Ok(panel), Ok(product)) = (ws.matrix(n, width), ws.matrix(z.rows(), width))
    {
        // From the right, since a column of Z·X needs those of Z up to its own.
        for columns in pieces(t.read(), 0..n, VECTOR_PANEL) {
            let x = panel.block(..columns.end, ..columns.len());
            solve_panel(substitution, t.read(), columns.clone(), x, ws);
            let product = product.block(.., ..columns.len());
            gemm(product, Update::Set, z.block(.., ..columns.end), x, ws);
            copy_matrix(z.block(.., columns), product.read());
        }
    } else {
        with_simd!(|simd| multiply_in_place::<T, _, false>(simd, substitution, t, z, z));
    }
}

/// `product` ← Z·X for a small `t` that needs no scaling, and a Z whose columns are whole registers.
#[inline(always)]
pub fn multiply_small<T: Scalar>(
    t: MatrixMut<T>,
    size: T::Real,
    noise_scale: T::Real,
    z: MatrixMut<T>,
    product: MatrixMut<T>,
) {
    with_simd!(|simd| {
        assert!([t, z, product].iter().all(|a| a.has_contiguous_columns()));
        multiply_in_place::<T, _, true>(
            simd,
            Substitution::new(t.read(), size, noise_scale),
            t,
            z,
            product,
        )
    })
}

/// Cuts `rows` from the end into pieces of `len` rows, or of one more where that keeps a block whole.
#[inline(always)]
pub fn pieces<T: Scalar>(
    t: Matrix<T>,
    mut rows: Range<usize>,
    len: usize,
) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let end = Some(rows.end).filter(|&end| end > rows.start)?;
        rows.end = block_before(t, end.saturating_sub(len).max(rows.start) + 1).start;
        Some(rows.end..end)
    })
}

/// Stores those `columns` of X, which do not part a pair, in `x`.
fn solve_panel<T: Scalar>(
    substitution: Substitution<T>,
    t: Matrix<T>,
    columns: Range<usize>,
    x: MatrixMut<T>,
    ws: &Workspace,
) {
    x.fill(T::ZERO);
    for tile in pieces(t, 0..columns.end, VECTOR_TILE) {
        let begun = columns.start.max(tile.start)..columns.end;
        let x = x.block(.., begun.start - columns.start..);
        with_simd!(|simd| {
            for own in pieces(t, begun.clone(), 1) {
                let x = x.block(.., own.start - begun.start..own.end - begun.start);
                substitution.solve(simd, own, tile.clone(), x);
            }
        });
        let (above, solved) = (x.block(..tile.start, ..), x.block(tile.clone(), ..));
        gemm(above, Update::Subtract, t.block(..tile.start, tile), solved, ws);
    }
}

/// One vector after another takes the place of its columns of T, and Z·X goes to `product`,
/// which may be Z.
#[inline(always)]
fn multiply_in_place<T: Scalar, S: Simd, const IS_PADDED: bool>(
    simd: S,
    substitution: Substitution<T>,
    t: MatrixMut<T>,
    z: MatrixMut<T>,
    product: MatrixMut<T>,
) {
    for own in pieces(t.read(), 0..t.rows(), 1) {
        substitution.solve(simd, own.clone(), 0..own.end, t.block(.., own));
    }
    Span::for_each(
        simd,
        0..product.rows(),
        #[inline(always)]
        |rows| {
            let span = if IS_PADDED { Span::full(simd, rows.start()) } else { rows };
            for j in (0..t.rows()).rev() {
                let x = t.column(j);
                let mut sum = span.load(z.column(j)) * simd.splat(x.get(j));
                for k in 0..j {
                    sum = span.load(z.column(k)).mul_add(simd.splat(x.get(k)), sum);
                }
                rows.store(product.column(j), sum);
            }
        },
    );
}
