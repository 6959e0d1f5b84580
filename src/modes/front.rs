//! The front of a band factorisation: the columns that earlier pivots have changed.
//!
//! It slides down the band in O(mb²) memory. A column is complete once all rows that it reaches are
//! in the front, and only complete ones may be interchanged. The updates of up to [`PANEL`] pivots
//! are kept back, and made in one pass.
//!
//! In LAPACK: `sytrf`, for a band.

use std::ops::Range;

use super::kernels::triangular::subtract_columns;
use super::kernels::{Row, scaled, zeros};
use super::pencil::Combination;
use crate::matrix::{Real, Result};
use crate::runtime::Workspace;
use crate::simd::Simd;
use crate::tuning::modes::{BLOCK, COLUMNS_LOADED, PANEL};

/// Zeros after the rows of a column, which a panel's later pivots and whole registers may reach.
const PADDING: usize = PANEL + 2 * BLOCK - 1;

pub struct Front<'a> {
    matrix: Combination<'a>,
    width: usize,
    /// A ring of columns, each from its diagonal entry down.
    ring: &'a mut [f64],
    stride: usize,
    slots: usize,
    /// The column in the ring's first slot, which is at most one turn behind `first`.
    origin: usize,
    loaded: usize,
    /// Powers of two for the rows that are being loaded, or nothing if they are not scaled.
    scales: &'a mut [f64],
    /// The next column to be eliminated.
    pub first: usize,
    /// The ends of the complete columns, and of the rows that they reach.
    pub complete: usize,
    pub end: usize,
    /// The pending pivots' columns of L·D and of L, from the row of the earliest.
    panel: [&'a mut [f64]; 2],
    pub pending: usize,
}

/// The power of two that brings a row and a column of this size near 1.
#[inline]
pub fn equilibration(size: f64) -> f64 {
    if size > 0.0 { f64::power_of_two(-(size.exponent() >> 1)) } else { 1.0 }
}

impl<'a> Front<'a> {
    /// With space for `delays` columns to wait for a pivot. The matrix is equilibrated if any may.
    pub fn new(matrix: Combination<'a>, delays: usize, ws: &'a Workspace) -> Result<Self> {
        let (n, width) = (matrix.order(), matrix.width());
        let rows = n.min(width + 1 + delays);
        let (stride, slots) = ((rows + PADDING).next_multiple_of(BLOCK), rows + COLUMNS_LOADED);
        Ok(Self {
            matrix,
            width,
            ring: zeros(stride * slots.min(n), ws)?,
            stride,
            slots,
            origin: 0,
            loaded: 0,
            scales: zeros(if delays > 0 { width + COLUMNS_LOADED } else { 0 }, ws)?,
            first: 0,
            complete: 0,
            end: 0,
            panel: [zeros(PANEL * (stride + PANEL), ws)?, zeros(PANEL * (stride + PANEL), ws)?],
            pending: 0,
        })
    }

    /// Completes one more column.
    #[inline(always)]
    pub fn extend(&mut self) {
        self.complete += 1;
        self.end = self.matrix.order().min(self.complete + self.width);
        while self.loaded < self.end {
            self.load();
        }
    }

    #[inline(never)]
    fn load(&mut self) {
        let (matrix, n, first) = (self.matrix, self.matrix.order(), self.loaded);
        self.loaded = n.min(first + COLUMNS_LOADED);
        let (mut starts, mut buffer) = ([0; COLUMNS_LOADED], [0.0; COLUMNS_LOADED]);
        for (j, start) in (first..self.loaded).zip(&mut starts) {
            *start = self.start(j);
            self.ring[*start..][..self.stride].fill(0.0);
        }
        let starts = &starts[..self.loaded - first];
        for (factor, term) in matrix.terms() {
            for diagonal in term.list.iter().filter(|diagonal| first < diagonal.len()) {
                let ring = &mut self.ring[n - diagonal.len()..];
                for (&start, entry) in starts.iter().zip(diagonal.run(first, &mut buffer)) {
                    ring[start] += factor * entry;
                }
            }
        }
        for (i, scale) in (first..n).zip(&mut *self.scales) {
            *scale = equilibration(matrix.size(i));
        }
        for (k, &start) in starts.iter().enumerate() {
            self.ring[start] += matrix.nudge * matrix.size(first + k);
            if let Some(scales) = self.scales.get(k..=k + self.width) {
                for (entry, scale) in self.ring[start..].iter_mut().zip(scales) {
                    *entry = *entry * scale * scales[0];
                }
            }
        }
    }

    #[inline(always)]
    fn start(&self, j: usize) -> usize {
        let slot = j - self.origin;
        self.stride * if slot < self.slots { slot } else { slot - self.slots }
    }

    /// Column `j`, from its diagonal entry down.
    #[inline(always)]
    pub fn column(&self, j: usize) -> &[f64] {
        &self.ring[self.start(j)..][..self.end - j]
    }

    fn place(&self, i: usize, j: usize) -> usize {
        self.start(i.min(j)) + i.abs_diff(j)
    }

    pub fn get(&self, i: usize, j: usize) -> f64 {
        self.ring[self.place(i, j)]
    }

    /// Interchanges two complete rows and columns, while no update is pending.
    pub fn interchange(&mut self, p: usize, q: usize) {
        for i in (self.first..self.end).filter(|&i| p != q && i != p && i != q) {
            self.ring.swap(self.place(i, p), self.place(i, q));
        }
        self.ring.swap(self.place(p, p), self.place(q, q));
    }

    /// Eliminates the first column, whose pivot has this inverse, and returns its column of L.
    #[inline(always)]
    pub fn eliminate(&mut self, inverse: f64) -> &[f64] {
        let (start, len) = (self.start(self.first) + 1, self.end - self.first - 1);
        let padded = (len + PADDING - 1) / BLOCK * BLOCK;
        let place = self.pending * (self.stride + PANEL) + self.pending + 1;
        let [products, l] = &mut self.panel;
        let (products, l) = (&mut products[place..][..padded], &mut l[place..][..padded]);
        let rows = products.as_chunks_mut::<BLOCK>().0.iter_mut().zip(l.as_chunks_mut().0);
        for ((product, l), &entries) in rows.zip(self.ring[start..].as_chunks().0) {
            (*product, *l) = (entries, scaled(entries, inverse));
        }
        (self.first, self.pending) = (self.first + 1, self.pending + 1);
        if self.first - self.origin == self.slots {
            self.origin = self.first;
        }
        &l[..len]
    }

    /// The same for the first two, while no update is pending, given the lower triangle of the inverse.
    pub fn eliminate_pair(&mut self, [d, e, f]: [f64; 3]) -> [&mut [f64]; 2] {
        self.eliminate(0.0);
        let len = self.eliminate(0.0).len();
        let [products, l] = &mut self.panel;
        let (x, y) = products.split_at(self.stride + PANEL);
        let (upper, lower) = l.split_at_mut(self.stride + PANEL);
        for i in 2..len + 2 {
            (upper[i], lower[i]) = (d * x[i] + e * y[i], e * x[i] + f * y[i]);
        }
        [&mut upper[1..len + 2], &mut lower[2..len + 2]]
    }

    /// Makes the pending updates in some columns.
    #[inline(always)]
    pub fn update<S: Simd>(&mut self, simd: S, columns: Range<usize>) {
        match self.pending {
            0 => {}
            1 => self.update_by::<S, 1>(simd, columns),
            2 => self.update_by::<S, 2>(simd, columns),
            3 => self.update_by::<S, 3>(simd, columns),
            _ => self.update_by::<S, PANEL>(simd, columns),
        }
    }

    /// Makes the pending updates from column `from` on, and forgets them.
    #[inline(always)]
    pub fn flush<S: Simd>(&mut self, simd: S, from: usize) {
        self.update(simd, from..self.end);
        self.pending = 0;
    }

    #[inline(always)]
    fn update_by<S: Simd, const RANK: usize>(&mut self, simd: S, columns: Range<usize>) {
        for j in columns {
            let (start, len) = (self.start(j), (self.end - j).next_multiple_of(BLOCK));
            let (mut factors, mut l) = ([0.0; RANK], [&[] as &[Row]; RANK]);
            for k in 0..RANK {
                let place = k * (self.stride + PANEL) + j + RANK - self.first;
                factors[k] = self.panel[0][place];
                l[k] = self.panel[1][place..][..len].as_chunks().0;
            }
            let column = self.ring[start..][..len].as_chunks_mut().0;
            subtract_columns::<S, RANK>(simd, column, factors, l);
        }
    }
}
