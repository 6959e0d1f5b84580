//! Finds the eigenvectors whose residuals A·x − λ·x are large.
//!
//! Most matrices that need balancing are sparse, and their product with the vectors then takes O(n)
//! for each entry that is not zero.

use std::ops::Range;

use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{copy_matrix, copy_part, inline, largest_in};
use crate::general::hessenberg::sizes;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Result, Scalar, Scaling, Vector};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::general::{RESIDUAL_PANEL, SPARSE_SHARE};

/// The columns of each eigenvector that starts in `range`: two for a real matrix's conjugate pair.
pub fn columns_of_vectors<T: Scalar>(
    w: Vector<Complex<T::Real>>,
    range: Range<usize>,
) -> impl Iterator<Item = Range<usize>> {
    range.filter_map(move |k| match w.get(k).im {
        im if T::IS_COMPLEX || im == T::Real::ZERO => Some(k..k + 1),
        im => (im > T::Real::ZERO).then_some(k..k + 2),
    })
}

/// Sets `is_large` for each vector whose residual exceeds `limit` times its norm. `a` has been
/// multiplied by `scaling` and `w` has not. The vectors are brought near unit size.
pub fn mark_large_residuals<T: Scalar>(
    a: Matrix<T>,
    scaling: Scaling<T::Real>,
    w: Vector<Complex<T::Real>>,
    z: MatrixMut<T>,
    limit: T::Real,
    is_large: &mut [bool],
    ws: &Workspace,
) -> Result {
    let (ws, n) = (&ws.scope(), a.rows());
    let products = ws.matrix::<T>(n, n.min(RESIDUAL_PANEL + 1))?;
    let sparse = Sparse::of(a, products.cols(), ws);
    for columns in columns_of_vectors::<T>(w, 0..n) {
        let x = z.block(.., columns);
        let size = largest_in(x.read(), Part::Full);
        copy_part(x, Scaling::to_unit(size).factor, x.read(), Part::Full);
    }
    for first in (0..n).step_by(RESIDUAL_PANEL) {
        let panel = z.block(.., first..n.min(first + RESIDUAL_PANEL + 1)).read();
        let products = products.block(.., ..panel.cols());
        match &sparse {
            Some(sparse) => sparse.multiply(products, panel),
            None => gemm(products, Update::Set, a, panel, ws),
        }
        for columns in columns_of_vectors::<T>(w, first..n.min(first + RESIDUAL_PANEL)) {
            let (value, own) = (w.get(columns.start), columns.start - first..columns.end - first);
            let (x, product) = (panel.block(.., own.clone()), products.block(.., own).read());
            let value = scaling.apply(value);
            let [residual, size] = match columns.len() {
                1 => norms(product.column(0), T::from_parts(value.re, value.im), x.column(0)),
                _ => norms(pair(product), value, pair(x)),
            };
            // Written so that a vector of zeros or NaN is large too.
            let is_small = residual < limit * size;
            is_large[columns].fill(!is_small);
        }
    }
    Ok(())
}

/// The complex vector that two real columns hold.
fn pair<T: Scalar>(columns: Matrix<'_, T>) -> Vector<'_, Complex<T::Real>> {
    Vector::from_planes(columns.column(0).re(), columns.column(1).re())
}

/// The sums of |re| + |im| over `product` − `value`·x, and over x.
fn norms<T: Scalar>(product: Vector<T>, value: T, x: Vector<T>) -> [T::Real; 2] {
    with_simd!(product.is_contiguous() && x.is_contiguous(), |simd| {
        let [mut residual, mut size] = [simd.zero::<T::Real>(); 2];
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| {
                let x = span.load(x);
                let difference = x.neg_mul_add(simd.splat(value), span.load(product));
                residual = residual + sizes(difference);
                size = size + sizes(x);
            },
        );
        [residual.sum(), size.sum()]
    })
}

/// The entries of a matrix that are not zero, and memory for its products.
struct Sparse<'a, T: Scalar> {
    /// Row, column and value.
    entries: &'a [(usize, usize, T)],
    /// The transposes of a panel and of its product, in which a row is contiguous.
    transposes: [MatrixMut<'a, T>; 2],
}

impl<'a, T: Scalar> Sparse<'a, T> {
    /// For panels of up to `width` columns, if `a` is sparse enough and there is memory.
    fn of(a: Matrix<T>, width: usize, ws: &'a Workspace) -> Option<Self> {
        let (n, mut count) = (a.rows(), 0);
        if n <= SMALL_ORDER {
            return None;
        }
        for j in 0..n {
            count += a.column(j).iter().filter(|&x| x != T::ZERO).count();
            if count > n * n / SPARSE_SHARE {
                return None;
            }
        }
        let entries = ws.slice(count, (0, 0, T::ZERO)).ok()?;
        let mut slots = entries.iter_mut();
        for j in 0..n {
            for (i, x) in a.column(j).iter().enumerate().filter(|&(_, x)| x != T::ZERO) {
                *slots.next()? = (i, j, x);
            }
        }
        Some(Self { entries, transposes: [ws.matrix(width, n).ok()?, ws.matrix(width, n).ok()?] })
    }

    /// `product` ← A·`panel`.
    fn multiply(&self, product: MatrixMut<T>, panel: Matrix<T>) {
        let [from, to] = self.transposes.map(|m| m.block(..panel.cols(), ..));
        copy_matrix(from, panel.transposed());
        (0..to.cols()).for_each(|i| to.column(i).fill(T::ZERO));
        with_simd!(|simd| {
            for &(i, j, x) in self.entries {
                inline::axpy(simd, to.column(i), x, from.column(j).read());
            }
        });
        copy_matrix(product, to.transposed().read());
    }
}
