//! The passes that reduce a padded copy of a matrix that fits the cache.
//!
//! Zeros pad its columns to whole registers and its rows to whole groups of columns, so no loop has
//! a remainder and no store is masked. A pass loads and stores each register once for a whole step.
//!
//! In LAPACK: `gehd2`.

use super::registers::columns_together;
use crate::blas::padded::Padded;
use crate::blas::vector::inline::copy_part;
use crate::matrix::{Matrix, MatrixMut, Part, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, Mask, Simd, Span};

/// The most columns that a pass takes together.
const GROUP: usize = 4;

/// The copy, for one instruction set.
#[derive(Clone, Copy)]
pub struct Passes<'a, T: Scalar, S: Simd> {
    simd: S,
    /// With the padding.
    pub entries: MatrixMut<'a, T>,
    /// Without the padding.
    cols: usize,
}

/// A reflection that a pass is to apply: A ← A − τ·v·`left` − `right`·v*.
#[derive(Clone, Copy)]
pub struct Pending<'a, T: Scalar> {
    pub tau: T::Real,
    pub v: VectorMut<'a, T>,
    /// The row v*·A. The pass replaces it with that of the next reflection.
    pub left: VectorMut<'a, T>,
    pub right: Vector<'a, T>,
}

impl<'a, T: Scalar, S: Simd> Passes<'a, T, S> {
    /// A matrix of zeros.
    #[inline(always)]
    pub fn new(simd: S, rows: usize, cols: usize, ws: &'a Workspace) -> Result<Self> {
        let entries = Padded::new(rows, cols + GROUP - 1, ws)?.entries();
        Ok(Self { simd, entries, cols })
    }

    /// Vectors of zeros that are long enough for a row and for a column.
    #[inline(always)]
    pub fn vectors(self, count: usize, ws: &'a Workspace) -> Result<MatrixMut<'a, T>> {
        ws.matrix(self.entries.rows().max(self.entries.cols()), count)
    }

    /// Copies in the columns of `a` from `first` on.
    #[inline(always)]
    pub fn load(self, a: Matrix<T>, first: usize) {
        for j in first..a.cols() {
            Span::for_each(
                self.simd,
                0..a.rows(),
                #[inline(always)]
                |span| {
                    let whole = Span::full(self.simd, span.start());
                    whole.store(self.entries.column(j), span.load(a.column(j)));
                },
            );
        }
    }

    /// Copies out to the columns of `a` from `first` on.
    #[inline(always)]
    pub fn store(self, a: MatrixMut<T>, first: usize) {
        let from = self.entries.block(..a.rows(), first..a.cols()).read();
        copy_part(self.simd, a.block(.., first..), T::Real::ONE, from, Part::Full);
    }

    /// The first rows of the registers of a column, from the one that holds `row`.
    #[inline(always)]
    pub fn registers(self, row: usize) -> impl Iterator<Item = usize> {
        let lanes = self.simd.lanes::<T>();
        (row / lanes..self.entries.rows() / lanes).map(move |k| k * lanes)
    }

    /// The lane of `row`, if it is in the register that starts at row `start`.
    #[inline(always)]
    pub fn lane_of(self, start: usize, row: usize) -> Mask<T::Real, S> {
        let bits = 1_u32.unbounded_shl(row.wrapping_sub(start) as u32);
        Mask::from_bits(self.simd, bits)
    }

    /// The lanes from that of `row` on.
    #[inline(always)]
    pub fn lanes_from(self, start: usize, row: usize) -> Mask<T::Real, S> {
        let bits = u32::MAX.unbounded_shl(row.saturating_sub(start) as u32);
        Mask::from_bits(self.simd, bits)
    }

    #[inline(always)]
    fn check(self, vectors: &[Vector<T>]) {
        let len = self.entries.rows().max(self.entries.cols());
        assert!(
            self.entries.has_contiguous_columns() && self.entries.cols() + 1 >= self.cols + GROUP
        );
        assert!(vectors.iter().all(|x| x.is_contiguous() && x.len() >= len));
    }

    /// Subtracts `multipliers` times row `k` from the columns after `k`, and adds each new column,
    /// times the multiplier of its index, to column `k`. The multipliers are zero down to row `k`.
    #[inline(always)]
    pub fn eliminate(self, k: usize, multipliers: Vector<T>) {
        let (simd, a) = (self.simd, self.entries);
        let (width, lanes) = (columns_together::<T, S>(4), simd.lanes::<T>());
        self.check(&[multipliers]);
        assert!(k < a.rows() && k < self.cols && width <= GROUP);
        let (m, top) = (multipliers.cursor(0), (k + 1) / lanes);
        let mut first = k + 1;
        while first < self.cols {
            let entry = |i: usize, c: usize| a.cursor(0, first + c).add(i);
            // SAFETY: registers and groups end inside the padding, and the vector is as long.
            unsafe {
                let (mut row, mut weights) = ([simd.zero(); GROUP], [simd.zero(); GROUP]);
                for c in 0..width {
                    row[c] = simd.splat(entry(k, c).read());
                    weights[c] = simd.splat(m.add(first + c).read());
                }
                for register in 0..a.rows() / lanes {
                    let i = register * lanes;
                    let (factor, to) = (Lanes::load(simd, m.add(i)), a.cursor(0, k).add(i));
                    let mut sum = Lanes::load(simd, to);
                    for c in 0..width {
                        let mut x = Lanes::load(simd, entry(i, c));
                        if register >= top {
                            x = factor.neg_mul_add(row[c], x);
                            x.store(entry(i, c));
                        }
                        sum = x.mul_add(weights[c], sum);
                    }
                    sum.store(to);
                }
            }
            first += width;
        }
    }

    /// Applies `pending` to the columns from `first` on, and multiplies them by `next`, the vector
    /// of the next reflection: from the left into `pending.left`, and from the right added to
    /// `product`. Both reflections are zero above row `top`.
    ///
    /// Unless `BOTH_SIDES`, `pending.right` and `product` play no part.
    #[inline(always)]
    pub fn reflect<const BOTH_SIDES: bool>(
        self,
        (top, mut first): (usize, usize),
        pending: Pending<T>,
        next: Vector<T>,
        product: VectorMut<T>,
    ) {
        let (simd, a) = (self.simd, self.entries);
        let Pending { tau, v, left, right } = pending;
        let (width, lanes) = (columns_together::<T, S>(4), simd.lanes::<T>());
        self.check(&[v.read(), left.read(), right, next, product.read()]);
        assert!(top <= a.rows() && width <= GROUP);
        let (v, left, right) = (v.cursor(0), left.cursor(0), right.cursor(0));
        let (next, product, tau) = (next.cursor(0), product.cursor(0), simd.splat(tau));
        while first < self.cols {
            let entry = |i: usize, c: usize| a.cursor(0, first + c).add(i);
            // SAFETY: registers and groups end inside the padding, and the vectors are as long.
            unsafe {
                let [mut along_v, mut along_right, mut weights, mut dots] =
                    [[simd.zero::<T>(); GROUP]; 4];
                for c in 0..width {
                    along_v[c] = simd.splat(left.add(first + c).read()).times(tau);
                    along_right[c] = simd.splat(v.add(first + c).read()).conjugate();
                    weights[c] = simd.splat(next.add(first + c).read());
                }
                for register in 0..if BOTH_SIDES { top / lanes } else { 0 } {
                    let i = register * lanes;
                    let right = Lanes::load(simd, right.add(i));
                    let mut sum = Lanes::load(simd, product.add(i));
                    for c in 0..width {
                        let x = right.neg_mul_add(along_right[c], Lanes::load(simd, entry(i, c)));
                        x.store(entry(i, c));
                        sum = x.mul_add(weights[c], sum);
                    }
                    sum.store(product.add(i));
                }
                for i in self.registers(top) {
                    let (v, next) = (Lanes::load(simd, v.add(i)), Lanes::load(simd, next.add(i)));
                    let right = Lanes::load(simd, right.add(i));
                    let mut sum = Lanes::load(simd, product.add(i));
                    for c in 0..width {
                        let mut x = v.neg_mul_add(along_v[c], Lanes::load(simd, entry(i, c)));
                        if BOTH_SIDES {
                            x = right.neg_mul_add(along_right[c], x);
                            sum = x.mul_add(weights[c], sum);
                        }
                        x.store(entry(i, c));
                        dots[c] = next.conj_mul_add(x, dots[c]);
                    }
                    if BOTH_SIDES {
                        sum.store(product.add(i));
                    }
                }
                for (c, dot) in dots[..width].iter().enumerate() {
                    left.add(first + c).write(dot.sum());
                }
            }
            first += width;
        }
    }
}
