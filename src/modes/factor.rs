//! The factors of a band matrix, and the solves with them (LAPACK's `pbtrs` and `sytrs`).

use super::front::equilibration;
use super::kernels::block::scale_rows;
use super::kernels::triangular::Triangular;
use super::kernels::{Row, entrywise, scaled, zeros};
use super::ldl::{self, Record};
use super::pencil::Combination;
use crate::matrix::Result;
use crate::runtime::Workspace;

/// G = L·√D, of a positive definite G·Gᵀ.
#[derive(Clone, Copy)]
pub struct Cholesky<'a> {
    l: Triangular<'a>,
    /// 1/√D.
    inverse_roots: &'a [f64],
}

impl<'a> Cholesky<'a> {
    /// The factor, or else the columns of L before the first pivot that is not safely positive.
    pub fn new(
        matrix: Combination,
        ws: &'a Workspace,
    ) -> Result<std::result::Result<Self, Triangular<'a>>> {
        let mut record = Record::new(matrix, 0, ws)?;
        let is_definite = ldl::definite(matrix, Some(&mut record), ws)?;
        let (l, inverses, _) = record.into_parts();
        inverses.iter_mut().for_each(|inverse| *inverse = inverse.sqrt());
        Ok(if is_definite { Ok(Self { l, inverse_roots: inverses }) } else { Err(l) })
    }

    /// X ← G⁻¹X.
    pub fn solve(self, x: &mut [Row]) {
        self.l.solve(x);
        scale_rows(x, self.inverse_roots);
    }

    /// X ← G⁻ᵀX.
    pub fn solve_transposed(self, x: &mut [Row]) {
        scale_rows(x, self.inverse_roots);
        self.l.solve_transposed(x);
    }

    /// X ← G·X.
    pub fn multiply(self, x: &mut [Row]) {
        self.multiply_by_roots(x);
        self.l.multiply(x);
    }

    /// X ← GᵀX.
    pub fn multiply_transposed(self, x: &mut [Row]) {
        self.l.multiply_transposed(x);
        self.multiply_by_roots(x);
    }

    fn multiply_by_roots(self, x: &mut [Row]) {
        for (x, inverse) in x.iter_mut().zip(self.inverse_roots) {
            *x = scaled(*x, 1.0 / inverse);
        }
    }
}

/// L and D of S·F·S = L·D·Lᵀ, where S equilibrates any symmetric F.
#[derive(Clone, Copy)]
pub struct Indefinite<'a> {
    scales: &'a [f64],
    l: Triangular<'a>,
    /// The diagonal and the subdiagonal of D⁻¹.
    inverses: &'a [f64],
    off_diagonal: &'a [f64],
}

impl<'a> Indefinite<'a> {
    pub fn new(matrix: Combination, ws: &'a Workspace) -> Result<Self> {
        let scales = zeros(matrix.order(), ws)?;
        scales.iter_mut().enumerate().for_each(|(i, s)| *s = equilibration(matrix.size(i)));
        let (l, inverses, off_diagonal) = ldl::with_enough_delays(matrix, |delays| {
            let mut record = Record::new(matrix, delays, ws)?;
            let inertia = ldl::pivoted(matrix, delays, Some(&mut record), ws)?;
            Ok(inertia.map(|_| record.into_parts()))
        })?;
        Ok(Self { scales, l, inverses, off_diagonal })
    }

    /// X ← F⁻¹X.
    pub fn solve(self, x: &mut [Row]) {
        scale_rows(x, self.scales);
        self.l.solve(x);
        let mut j = 0;
        while j < x.len() {
            let (d, e) = (self.inverses[j], self.off_diagonal[j]);
            if e == 0.0 {
                x[j] = scaled(x[j], d);
            } else {
                let (upper, lower, f) = (x[j], x[j + 1], self.inverses[j + 1]);
                x[j] = entrywise(upper, lower, |x, y| d * x + e * y);
                x[j + 1] = entrywise(upper, lower, |x, y| e * x + f * y);
                j += 1;
            }
            j += 1;
        }
        self.l.solve_transposed(x);
        scale_rows(x, self.scales);
    }
}
