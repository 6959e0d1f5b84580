//! The eigenvectors of a quasi-triangular pencil, multiplied by Z (LAPACK's `tgevc`): about
//! 2n³ operations.
//!
//! Vectors are found a panel at a time, from the last, so that each product can replace its own
//! columns of Z. Within a panel, matrix products carry the entries that are known to each block of
//! rows, and [`substitute`] solves the block.

use super::schur_form::{Root, SchurForm};
use super::substitution::substitute;
use crate::blas::gemm::{Update, gemm};
use crate::matrix::{Complex, Matrix, MatrixMut, Real, Result, Scalar, Scaling, Vector, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{MAX_LANES, Simd, Span, with_simd};
use crate::tuning::pencil::{SUBSTITUTION_ROWS, VECTOR_PANEL};

/// Z ← Z·X, for the right eigenvectors X. A real pair's columns hold the real and the imaginary part of
/// its first vector, and the largest entry of each vector has modulus 1.
pub fn right_vectors<T: Scalar>(form: &SchurForm<T>, z: MatrixMut<T>, ws: &Workspace) {
    if by_panels(form, z, ws).is_err() {
        in_place(form, z);
    }
}

/// The same for the left eigenvectors and the Q of a [`Pencil`](super::kernels::Pencil). Like that, they
/// are conjugated if the pencil is complex.
pub fn left_vectors<T: Scalar>(form: &SchurForm<T>, q: MatrixMut<T>, ws: &Workspace) {
    // A real pair's columns come out swapped, which makes i·conj(w) of its w: no conjugation is left.
    right_vectors(&form.flipped(), q.reversed_columns(), ws);
}

fn by_panels<T: Scalar>(form: &SchurForm<T>, z: MatrixMut<T>, ws: &Workspace) -> Result {
    let (n, ws) = (z.cols(), &ws.scope());
    let width = if n <= SMALL_ORDER { MAX_LANES } else { VECTOR_PANEL };
    let x = ws.matrix::<Complex<T::Real>>(width, n)?;
    let products = ws.matrix::<Complex<T::Real>>(z.rows(), width)?;
    let sum_rows = if n <= SUBSTITUTION_ROWS { 0 } else { 2 * (SUBSTITUTION_ROWS + 1) };
    let sums = ws.matrix::<Complex<T::Real>>(width, sum_rows)?;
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
        let (vectors, leading) = (x.block(..count, ..), z.block(.., ..end).read());
        if const { !T::IS_COMPLEX } && end - first == count {
            solve_panel(form, roots, x.re(), sums.re(), ws);
            multiply(products.re().transposed(), vectors.re(), leading, ws);
        } else {
            solve_panel(form, roots, x, sums, ws);
            multiply(products.transposed(), vectors, leading, ws);
        }
        for (k, root) in roots.iter().enumerate() {
            store_normalized(z.block(.., root.first..end), products.column(k).read());
            end = root.first;
        }
    }
    Ok(())
}

/// C ← X·Mᵀ, for an X that is complex if M is.
fn multiply<T: Scalar, X: Scalar<Real = T::Real>>(
    c: MatrixMut<X>,
    x: MatrixMut<X>,
    m: Matrix<T>,
    ws: &Workspace,
) {
    let m = m.transposed();
    gemm(c.re(), Update::Set, x.re(), m.re(), ws);
    if X::IS_COMPLEX {
        gemm(c.im(), Update::Set, x.im(), m.re(), ws);
    }
    if T::IS_COMPLEX {
        gemm(c.re(), Update::Subtract, x.im(), m.im(), ws);
        gemm(c.im(), Update::Add, x.re(), m.im(), ws);
    }
}

/// Completes the vectors in the rows of `x`, which hold the entries of their own blocks.
fn solve_panel<T: Scalar, X: Scalar<Real = T::Real>>(
    form: &SchurForm<T>,
    roots: &[Root<T::Real>],
    x: MatrixMut<X>,
    sums: MatrixMut<X>,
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
                    multiply(sums, known, m.block(first..end, end..x.cols()), ws);
                    sums
                });
            for (k, root) in roots.iter().enumerate() {
                let alpha = X::from_parts(root.alpha.re, root.alpha.im).times(form.factors[1]);
                let beta = root.beta * form.factors[0];
                let (x, with_a, with_b) = (x.row(k).part(first..end), with_a.row(k), with_b.row(k));
                x.fill_with(|i| x.get(i) + with_a.get(i).times(beta) - with_b.get(i) * alpha);
            }
        }
        substitute(form, roots, x, first..end);
        end = first;
    }
}

/// One vector at a time, each in the rows of B that end with its block. No later vector reads those.
#[cold]
fn in_place<T: Scalar>(form: &SchurForm<T>, z: MatrixMut<T>) {
    let mut end = z.cols();
    while end > 0 {
        let block = form.block_before(end);
        let (root, own) = form.root(block.clone());
        let (rows, columns) = (form.b.block(block.clone(), ..end), z.block(.., block.clone()));
        // The vectors of the other side still need the block of B.
        let (corner, mut kept) = (rows.block(.., block.clone()), [[T::ZERO; 2]; 2]);
        corner.fill_with(|i, j| std::mem::replace(&mut kept[i][j], corner.get(i, j)));
        rows.fill(T::ZERO);
        match planes(rows.transposed()) {
            (re, Some(im)) => {
                let x = VectorMut::from_planes(re, im);
                x.part(block.clone()).fill_with(|i| own[i]);
                substitute(form, &[root], x.as_column().transposed(), 0..end);
            }
            (x, None) if const { !T::IS_COMPLEX } => {
                x.set(block.start, own[0].re);
                substitute(form, &[root], x.as_column().transposed(), 0..end);
            }
            _ => unreachable!("a complex vector has two planes"),
        }
        for i in 0..z.rows() {
            let product = |plane: usize| {
                (0..end).fold(T::ZERO, |sum, k| sum + z.get(i, k) * rows.get(plane, k))
            };
            let parts = [product(0), product(block.len() - 1)];
            columns.row(i).fill_with(|plane| parts[plane]);
        }
        let (re, im) = planes(columns);
        store_normalized(columns, Vector::from_planes(re.read(), im.unwrap_or(re).read()));
        corner.fill_with(|i, j| kept[i][j]);
        end = block.start;
    }
}

/// The real and the imaginary part of the vector in one column, or in a real pair's two.
#[inline(always)]
fn planes<T: Scalar>(
    columns: MatrixMut<'_, T>,
) -> (VectorMut<'_, T::Real>, Option<VectorMut<'_, T::Real>>) {
    let im = match T::IS_COMPLEX {
        true => Some(columns.im().column(0)),
        false => (columns.cols() == 2).then(|| columns.re().column(1)),
    };
    (columns.re().column(0), im)
}

/// Stores `x` over its largest modulus. One real column takes the real part alone.
fn store_normalized<T: Scalar>(columns: MatrixMut<T>, x: Vector<Complex<T::Real>>) {
    match planes(columns) {
        (re, Some(im)) => divide_by_largest(VectorMut::from_planes(re, im), x),
        (re, None) => divide_by_largest(re, x.re()),
    }
}

fn divide_by_largest<T: Scalar>(to: VectorMut<T>, x: Vector<T>) {
    with_simd!(to.is_contiguous() && x.is_contiguous(), |simd| {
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
            |span| span.store(to, span.load(x).over(simd.splat(largest))),
        );
    })
}
