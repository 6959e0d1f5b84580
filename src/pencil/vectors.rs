//! The eigenvectors of a quasi-triangular pencil, multiplied by Z (LAPACK's `tgevc`): about
//! 2n³ operations.
//!
//! Vectors are found a panel at a time, from the last, so that each product can replace its own
//! columns of Z. Within a panel, matrix products carry the entries that are known to each block of
//! rows, and [`substitute`] solves the block.

use super::schur_form::{Root, SchurForm};
use super::substitution::substitute;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::dot;
use crate::matrix::{Complex, MatrixMut, Real, Result, Scalar, Scaling, Vector};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{MAX_LANES, Simd, Span, with_simd};
use crate::tuning::pencil::{SUBSTITUTION_ROWS, VECTOR_PANEL};

/// Z ← Z·X, for the eigenvectors X. A pair's columns hold the real and the imaginary part of its
/// first vector, and the largest entry of each vector has modulus 1.
pub fn eigenvectors<R: Real>(form: &SchurForm<R>, z: MatrixMut<R>, ws: &Workspace) {
    if by_panels(form, z, ws).is_err() {
        in_place(form, z);
    }
}

fn by_panels<R: Real>(form: &SchurForm<R>, z: MatrixMut<R>, ws: &Workspace) -> Result {
    let (n, ws) = (z.cols(), &ws.scope());
    let width = if n <= SMALL_ORDER { MAX_LANES } else { VECTOR_PANEL };
    let x = ws.matrix::<Complex<R>>(width, n)?;
    let products = ws.matrix::<Complex<R>>(z.rows(), width)?;
    let sums = ws.matrix::<Complex<R>>(
        width,
        if n <= SUBSTITUTION_ROWS { 0 } else { 2 * (SUBSTITUTION_ROWS + 1) },
    )?;
    let mut end = n;
    while end > 0 {
        let (x, mut roots) = (x.block(.., ..end), [Root::ZERO; VECTOR_PANEL]);
        if end < n {
            x.fill(Scalar::ZERO);
        }
        let (mut count, mut first) = (0, end);
        while count < width && first > 0 {
            let (block, own);
            block = form.block_before(first);
            (roots[count], own) = form.root(block.clone());
            x.row(count).part(block.clone()).fill_with(|i| own[i]);
            (count, first) = (count + 1, block.start);
        }
        let (roots, products) = (&roots[..count], products.block(.., ..count));
        if end - first == count {
            solve_panel(form, roots, x.re(), sums.re(), ws);
        } else {
            solve_panel(form, roots, x, sums, ws);
            multiply_planes(products.im(), z, x.im(), ws);
        }
        multiply_planes(products.re(), z, x.re(), ws);
        for (k, root) in roots.iter().enumerate() {
            let (columns, product) = (z.block(.., root.first..end), products.column(k).read());
            if columns.cols() == 1 {
                store_normalised(columns, product.re());
            } else {
                store_normalised(columns, product);
            }
            end = root.first;
        }
    }
    Ok(())
}

/// `products` ← Z·xᵀ, for as many vectors as it has columns.
fn multiply_planes<R: Real>(
    products: MatrixMut<R>,
    z: MatrixMut<R>,
    x: MatrixMut<R>,
    ws: &Workspace,
) {
    let vectors = x.block(..products.cols(), ..).transposed();
    gemm(products, Update::Set, z.block(.., ..x.cols()), vectors, ws);
}

/// Completes the vectors in the rows of `x`, which hold the entries of their own blocks.
fn solve_panel<T: Scalar>(
    form: &SchurForm<T::Real>,
    roots: &[Root<T::Real>],
    x: MatrixMut<T>,
    sums: MatrixMut<T>,
    ws: &Workspace,
) {
    // The products take A and B as they are, which could overflow if they are far from unit size.
    let is_moderate = form.factors.iter().all(|&f| Scaling::if_needed(f).is_none());
    let mut end = x.cols();
    while end > 0 {
        let mut first = end;
        while first > 0 && (end - first < SUBSTITUTION_ROWS || !is_moderate) {
            first = form.block_before(first).start;
        }
        if end < x.cols() {
            let known = x.block(..roots.len(), end..);
            let [with_a, with_b] =
                [(form.a, 0), (form.b.read(), SUBSTITUTION_ROWS + 1)].map(|(m, offset)| {
                    let sums = sums.block(..roots.len(), offset..offset + end - first);
                    let rows = m.block(first..end, end..x.cols()).transposed();
                    gemm(sums.re(), Update::Set, known.re(), rows, ws);
                    if T::IS_COMPLEX {
                        gemm(sums.im(), Update::Set, known.im(), rows, ws);
                    }
                    sums
                });
            for (k, root) in roots.iter().enumerate() {
                let alpha = T::from_parts(root.alpha.re, root.alpha.im).times(form.factors[1]);
                let beta = root.beta * form.factors[0];
                let (x, with_a, with_b) = (x.row(k).part(first..end), with_a.row(k), with_b.row(k));
                x.fill_with(|i| x.get(i) + with_a.get(i).times(beta) - with_b.get(i) * alpha);
            }
        }
        substitute(form, roots, x, first..end);
        end = first;
    }
}

/// One vector at a time, each in the rows of B that end with its block, which are no longer needed.
#[cold]
fn in_place<R: Real>(form: &SchurForm<R>, z: MatrixMut<R>) {
    let mut end = z.cols();
    while end > 0 {
        let block = form.block_before(end);
        let (root, own) = form.root(block.clone());
        let (planes, columns) = (form.b.block(block.clone(), ..end), z.block(.., block.clone()));
        planes.fill(R::ZERO);
        planes.block(.., block.clone()).fill_with(|plane, i| [own[i].re, own[i].im][plane]);
        if block.len() == 1 {
            substitute(form, &[root], planes, 0..end);
        } else {
            let x = MatrixMut::from_planes(planes.block(..1, ..), planes.block(1.., ..));
            substitute(form, &[root], x, 0..end);
        }
        for i in 0..z.rows() {
            let mut parts = [R::ZERO; 2];
            for (plane, part) in parts[..block.len()].iter_mut().enumerate() {
                *part = dot(z.row(i).part(..end).read(), planes.row(plane).read());
            }
            columns.row(i).fill_with(|plane| parts[plane]);
        }
        let part = |plane: usize| columns.column(plane).read();
        if block.len() == 1 {
            store_normalised(columns, part(0));
        } else {
            store_normalised(columns, Vector::from_planes(part(0), part(1)));
        }
        end = block.start;
    }
}

/// Divides `x` by its largest modulus, and stores each of its planes in a column.
fn store_normalised<T: Scalar>(columns: MatrixMut<T::Real>, x: Vector<T>) {
    with_simd!(columns.has_contiguous_columns() && x.is_contiguous(), |simd| {
        let mut squares = simd.zero();
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| squares = squares.max(span.load(x).add_modulus_squared(simd.zero())),
        );
        let largest = match squares.largest() {
            square if square.is_safe_square() => square.sqrt(),
            _ => x.iter().map(T::modulus).fold(T::Real::MIN_POSITIVE, Real::max),
        };
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| {
                let entries = span.load(x);
                span.store(columns.column(0), entries.re() / simd.splat(largest));
                if T::IS_COMPLEX {
                    span.store(columns.column(1), entries.im() / simd.splat(largest));
                }
            },
        );
    })
}
