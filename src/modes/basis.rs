//! Blocks of orthonormal vectors: first those that have converged, then a Lanczos basis.
//!
//! A new block is orthogonalised by block Gram-Schmidt and normalised by Cholesky QR, at least twice.

use std::array::from_fn;

use super::kernels::block::{self, Square, ZERO, inner_product};
use super::kernels::{Row, zero_rows};
use crate::blas::random::scattered;
use crate::matrix::{Error, Result};
use crate::runtime::Workspace;
use crate::tuning::modes::{BLOCK, CHUNK_ROWS};

/// Below this part of its diagonal entry, a pivot of a Gram matrix is mostly rounding error.
const LEAST_PIVOT: f64 = 1e-14;

/// Each round gains seven digits of independence, and random vectors need one or two.
const ROUNDS: usize = 12;

pub struct Basis<'a> {
    pub order: usize,
    pub rows: &'a mut [Row],
    /// One more block.
    pub work: &'a mut [Row],
    products: &'a mut [Square],
    seed: usize,
}

impl<'a> Basis<'a> {
    /// Slices that differ in `seed` start from different vectors.
    pub fn new(order: usize, blocks: usize, seed: usize, ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            order,
            rows: zero_rows(order.saturating_mul(blocks), ws)?,
            work: zero_rows(order, ws)?,
            products: ws.slice(blocks, ZERO)?,
            seed: seed.wrapping_mul(0x3779_b97f) >> 1,
        })
    }

    pub fn blocks(&self) -> usize {
        self.products.len()
    }

    pub fn block(&mut self, k: usize) -> &mut [Row] {
        &mut self.rows[k * self.order..][..self.order]
    }

    /// Makes block `k` from `width` random vectors, and zeros.
    pub fn start(&mut self, k: usize, width: usize) -> Result {
        self.block(k).fill([0.0; BLOCK]);
        self.orthonormalize(k, width).map(drop)
    }

    /// Orthonormalises block `k`, which is large only along the blocks from `coupled` on, and keeps
    /// `width` vectors. Returns its components along block `k` − 1 and along what it becomes.
    pub fn extend(&mut self, k: usize, coupled: usize, width: usize) -> Result<[Square; 2]> {
        self.project(k, coupled);
        let along_last = self.products[k - 1];
        if width == BLOCK {
            return Ok([along_last, self.orthonormalize(k, width)?]);
        }
        // So few vectors span all that is left.
        self.work.copy_from_slice(&self.rows[k * self.order..][..self.order]);
        self.start(k, width)?;
        Ok([along_last, inner_product(&self.rows[k * self.order..], self.work)])
    }

    fn project(&mut self, k: usize, from: usize) {
        let (v, w) = self.rows.split_at_mut(k * self.order);
        let (v, w) = (&v[from * self.order..], &mut w[..self.order]);
        block::inner_products(&mut self.products[from..k], v, w);
        block::subtract_products(w, v, &self.products[from..k]);
    }

    /// Returns R of the block's Q·R.
    fn orthonormalize(&mut self, k: usize, width: usize) -> Result<Square> {
        let mut r = self.normalize(k, width, f64::MIN_POSITIVE / f64::EPSILON);
        for _ in 0..ROUNDS {
            self.project(k, 0);
            let step = self.normalize(k, width, LEAST_PIVOT * LEAST_PIVOT);
            r = from_fn(|i| from_fn(|j| (0..BLOCK).map(|p| step[i][p] * r[p][j]).sum()));
            if (0..width).all(|i| step[i][i] > 0.5) {
                return Ok(r);
            }
        }
        Err(Error::Overflow)
    }

    /// One step of Cholesky QR. A vector whose squared length is `negligible` gives way to a random one.
    fn normalize(&mut self, k: usize, width: usize, negligible: f64) -> Square {
        let w = &mut self.rows[k * self.order..][..self.order];
        let mut gram = inner_product(w, w);
        let is_lost: [bool; BLOCK] = from_fn(|j| j < width && gram[j][j] <= negligible);
        if is_lost.contains(&true) {
            for row in w.iter_mut() {
                for j in (0..BLOCK).filter(|&j| is_lost[j]) {
                    self.seed += 1;
                    row[j] = scattered(self.seed);
                }
            }
            gram = inner_product(w, w);
        }
        let mut r = ZERO;
        for j in 0..BLOCK {
            for i in 0..=j {
                let rest = gram[i][j] - (0..i).map(|p| r[p][i] * r[p][j]).sum::<f64>();
                r[i][j] = match (i < j, j < width) {
                    (true, _) => rest / r[i][i],
                    (false, true) => rest.max(LEAST_PIVOT * gram[j][j]).sqrt(),
                    (false, false) => 1.0,
                };
            }
        }
        block::solve_upper(w, &r);
        r.map(|row| from_fn(|j| if is_lost[j] { 0.0 } else { row[j] }))
    }

    /// Replaces `outputs` blocks from `first` with combinations of `inputs` blocks from there. Vector
    /// j takes `factor(i, j)` times vector i.
    pub fn combine(
        &mut self,
        first: usize,
        [inputs, outputs]: [usize; 2],
        factor: &dyn Fn(usize, usize) -> f64,
        ws: &Workspace,
    ) -> Result {
        let ws = &ws.scope();
        let factors = ws.slice(inputs * outputs, ZERO)?;
        for (k, square) in factors.iter_mut().enumerate() {
            let (i, j) = (k % inputs * BLOCK, k / inputs * BLOCK);
            *square = from_fn(|p| from_fn(|q| factor(i + p, j + q)));
        }
        let work = zero_rows(outputs * CHUNK_ROWS.min(self.order), ws)?;
        block::combine(&mut self.rows[first * self.order..], self.order, inputs, factors, work);
        Ok(())
    }
}
