//! Solves and products with a unit lower triangular band matrix (BLAS's `tbsv` and `tbmv`), and the
//! update of the front that makes it.

use super::{Row, entrywise, mul_add, scaled};
use crate::simd::{Simd, with_simd};
use crate::tuning::modes::BLOCK;

/// The shape of one column of L.
#[derive(Clone, Copy, Default)]
pub struct Column {
    /// Its entries below the diagonal.
    pub len: u32,
    /// How far below lies the row that is interchanged with the diagonal's, before the column acts.
    pub interchange: u32,
}

/// A product of interchanges and columns, whose entries follow each other.
#[derive(Clone, Copy)]
pub struct Triangular<'a> {
    pub columns: &'a [Column],
    pub entries: &'a [f64],
}

impl Triangular<'_> {
    /// X ← L⁻¹X.
    pub fn solve(self, x: &mut [Row]) {
        with_simd!(|simd| {
            let mut rest = self.entries;
            for (j, column) in self.columns.iter().enumerate() {
                if column.interchange > 0 {
                    x.swap(j, j + column.interchange as usize);
                }
                let (entries, negated);
                (entries, rest) = rest.split_at(column.len as usize);
                negated = scaled(x[j], -1.0);
                scatter(simd, &mut x[j + 1..], entries, negated);
            }
        })
    }

    /// X ← L⁻ᵀX.
    pub fn solve_transposed(self, x: &mut [Row]) {
        with_simd!(|simd| {
            let mut rest = self.entries;
            for (j, column) in self.columns.iter().enumerate().rev() {
                let entries;
                (rest, entries) = rest.split_at(rest.len() - column.len as usize);
                x[j] = entrywise(x[j], gather(simd, &x[j + 1..], entries), |x, y| x - y);
                if column.interchange > 0 {
                    x.swap(j, j + column.interchange as usize);
                }
            }
        })
    }

    /// X ← L·X, if there are no interchanges.
    pub fn multiply(self, x: &mut [Row]) {
        with_simd!(|simd| {
            let mut rest = self.entries;
            for (j, column) in self.columns.iter().enumerate().rev() {
                let (entries, row);
                (rest, entries) = rest.split_at(rest.len() - column.len as usize);
                row = x[j];
                scatter(simd, &mut x[j + 1..], entries, row);
            }
        })
    }

    /// X ← LᵀX, if there are no interchanges.
    pub fn multiply_transposed(self, x: &mut [Row]) {
        with_simd!(|simd| {
            let mut rest = self.entries;
            for (j, column) in self.columns.iter().enumerate() {
                let entries;
                (entries, rest) = rest.split_at(column.len as usize);
                x[j] = entrywise(x[j], gather(simd, &x[j + 1..], entries), |x, y| x + y);
            }
        })
    }
}

/// xᵢ ← xᵢ + `entries[i]`·`row`.
#[inline(always)]
fn scatter<S: Simd>(simd: S, x: &mut [Row], entries: &[f64], row: Row) {
    for (x, &entry) in x.iter_mut().zip(entries) {
        *x = mul_add(simd, entry, row, *x);
    }
}

/// Σ `entries[i]`·xᵢ. The first row comes last, since a solve has only just stored it.
#[inline(always)]
fn gather<S: Simd>(simd: S, x: &[Row], entries: &[f64]) -> Row {
    let Some((&first, entries)) = entries.split_first() else { return [0.0; BLOCK] };
    let (near, far) = entries.as_rchunks::<4>();
    let (x_near, x_far) = x[1..=entries.len()].as_rchunks::<4>();
    let mut sums = [[0.0; BLOCK]; 4];
    for (entries, x) in far.iter().zip(x_far).rev() {
        for k in 0..4 {
            sums[k] = mul_add(simd, entries[k], x[k], sums[k]);
        }
    }
    let add = |x, y| entrywise(x, y, |x, y| x + y);
    let mut sum = add(add(sums[0], sums[1]), add(sums[2], sums[3]));
    for (&entry, &x) in near.iter().zip(x_near).rev() {
        sum = mul_add(simd, entry, x, sum);
    }
    mul_add(simd, first, x[0], sum)
}

/// y ← y − Σ `factors[k]`·`columns[k]`, in whole rows' worth of entries.
#[inline(always)]
pub fn subtract_columns<S: Simd, const RANK: usize>(
    simd: S,
    y: &mut [Row],
    factors: [f64; RANK],
    columns: [&[Row]; RANK],
) {
    for column in &columns {
        assert!(column.len() >= y.len());
    }
    for (i, y) in y.iter_mut().enumerate() {
        let mut sum = *y;
        for k in 0..RANK {
            sum = mul_add(simd, -factors[k], columns[k][i], sum);
        }
        *y = sum;
    }
}
