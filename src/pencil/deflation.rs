//! Splits a Hessenberg-triangular pencil at negligible entries: on the subdiagonal of A, and on the
//! diagonal of B, where each stands for an infinite eigenvalue (Golub and Van Loan, section 7.7.5).
//!
//! In LAPACK: part of `hgeqz`.

use std::ops::Range;

use super::kernels::Pencil;
use crate::matrix::{MatrixMut, Real, Scalar};
use crate::transforms::givens::Givens;

/// An entry of A is negligible beside this many times ε of its neighbours on the diagonal. For a pencil
/// that is not graded, that is about where it is negligible beside the norm.
const NEIGHBOURS_ALLOWANCE: f64 = 32.0;

/// Which entries count as zero.
#[derive(Clone, Copy, Debug)]
pub struct Negligible<R> {
    /// No larger entry of A does.
    pub a: R,
    /// The largest entry of B that does.
    pub b: R,
    /// Entries of A up to this do, however small their neighbours are.
    floor: R,
}

impl<R: Real> Negligible<R> {
    /// max(`tolerance`, ε) times the largest row sum of each matrix, or times 1 if that is zero. A
    /// tolerance above ε asks for no comparison with an entry's neighbours.
    pub fn new<T: Scalar<Real = R>>(pencil: &Pencil<T>, tolerance: R) -> Self {
        let mut norms = [R::ZERO; 2];
        for i in 0..pencil.order() {
            let mut sums = [R::ZERO; 2];
            for j in i.saturating_sub(1)..pencil.order() {
                sums = [sums[0] + pencil.a.get(i, j).abs1(), sums[1] + pencil.b.get(i, j).abs1()];
            }
            norms = [norms[0].max(sums[0]), norms[1].max(sums[1])];
        }
        let of = |norm: R| R::EPSILON.max(tolerance) * if norm == R::ZERO { R::ONE } else { norm };
        // Products of smaller entries would underflow in the shifts.
        let strict = Self { a: of(norms[0]), b: of(norms[1]), floor: R::SQUARE_MIN.sqrt() };
        if tolerance > R::EPSILON { strict.by_norm() } else { strict }
    }

    /// The same without regard to neighbours, which gives up small eigenvalues' digits for convergence.
    #[inline(always)]
    pub fn by_norm(self) -> Self {
        Self { floor: self.a, ..self }
    }

    /// Whether an entry of A is negligible beside the norm, and beside the size of its neighbours. By the
    /// norm alone, the small end of a graded pencil would be.
    #[inline(always)]
    pub fn holds<T: Scalar<Real = R>>(self, x: T, neighbours: impl FnOnce() -> R) -> bool {
        let size = x.abs1();
        size <= self.a
            && size <= self.floor.max(R::of(NEIGHBOURS_ALLOWANCE) * R::EPSILON * neighbours())
    }

    /// 1/x for a diagonal entry of B, which is first raised to the threshold.
    #[inline(always)]
    pub fn inverse_pivot<T: Scalar<Real = R>>(self, x: T) -> T {
        let x = if x.abs1() < self.b { T::from_real(self.b) } else { x };
        if T::IS_COMPLEX {
            x.conjugate().times(R::ONE / x.modulus_squared())
        } else {
            T::ONE.quotient(x)
        }
    }
}

/// The last unreduced block within `range`, once its infinite eigenvalues have been split off.
#[inline]
pub fn last_block<T: Scalar>(
    pencil: &Pencil<T>,
    range: Range<usize>,
    negligible: Negligible<T::Real>,
) -> Range<usize> {
    let (subdiagonal, diagonal) = (pencil.a.block(1.., ..).diagonal(), pencil.b.diagonal());
    loop {
        let (mut top, mut infinite) = (range.end - 1, None);
        loop {
            if diagonal.get(top).abs1() <= negligible.b {
                diagonal.set(top, T::ZERO);
                infinite = Some(top);
            }
            if top == range.start {
                break;
            }
            let neighbours = || neighbours(pencil.a, top - 1);
            if negligible.holds(subdiagonal.get(top - 1), neighbours) {
                subdiagonal.set(top - 1, T::ZERO);
                break;
            }
            top -= 1;
        }
        match infinite {
            Some(k) if top + 1 < range.end => split_infinite(pencil, top..range.end, k),
            _ => return top..range.end,
        }
    }
}

/// The size against which the subdiagonal entry of the 2 × 2 block at `k` is judged: that of the diagonal,
/// or less if dropping it would change the block's determinant, and so its smaller eigenvalue, by more
/// (after Ahues and Tisseur, 1997).
#[inline(always)]
fn neighbours<T: Scalar>(a: MatrixMut<T>, k: usize) -> T::Real {
    let [first, across, second] =
        [(k, k), (k, k + 1), (k + 1, k + 1)].map(|(i, j)| a.get(i, j).abs1());
    // For 0/0 the minimum is the sum.
    (first + second).min(T::Real::of(NEIGHBOURS_ALLOWANCE) * first * (second / across))
}

/// Moves the zero at B(`k`, `k`) to the top of an unreduced block, and splits it off there.
pub fn split_infinite<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>, k: usize) {
    for j in (block.start..k).rev() {
        let (rotation, _) = Givens::zeroing_first(pencil.b.get(j, j), pencil.b.get(j, j + 1));
        pencil.transform_columns(j, rotation, block.end.min(j + 3));
        pencil.b.set(j, j, T::ZERO);
        if j + 2 < block.end {
            zero_by_rows(pencil, pencil.a, j + 1, j);
        }
    }
    zero_by_rows(pencil, pencil.a, block.start, block.start);
}

/// Rotates rows `i` and `i` + 1, which are zero left of column `j`, so as to zero entry (`i` + 1, `j`)
/// of `matrix`, which is A or B.
pub fn zero_by_rows<T: Scalar>(pencil: &Pencil<T>, matrix: MatrixMut<T>, i: usize, j: usize) {
    let (rotation, _) = Givens::zeroing(matrix.get(i, j), matrix.get(i + 1, j));
    pencil.transform_rows(i, rotation, j);
    matrix.set(i + 1, j, T::ZERO);
}
