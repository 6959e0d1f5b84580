//! Verifies and refines modes against the pencil itself.
//!
//! An eigenvalue is its vector's Rayleigh quotient, with products in twice the precision. Its error
//! is then the square of the factorisation's. If that is still too much, or a residual is, steps of
//! inverse iteration on those accurate residuals follow, each with a Rayleigh-Ritz projection.

use super::basis::Basis;
use super::kernels::block::{ZERO, dots, inner_products, weighted_dots};
use super::kernels::{Row, entrywise};
use super::operator::Operator;
use crate::definite::{Form, driver as definite};
use crate::matrix::{Error, Result};
use crate::runtime::Workspace;
use crate::tuning::modes::BLOCK;

/// The relative difference from Lanczos's value whose square is as good as a rounding error.
const AGREEMENT: f64 = 2e-7;

/// The multiple of the residual's goal that is accepted once refinement stops gaining.
const ACCEPTED_RESIDUAL: f64 = 64.0;

const ROUNDS: usize = 16;

/// What is known of one vector.
#[derive(Clone, Copy, Default)]
pub struct Mode {
    pub value: f64,
    /// The change in `value` if each diagonal entry of A changes by the size of its row.
    pub sensitivity: f64,
    /// The change that rounding the entries of A and B may cause.
    pub noise: f64,
    /// xᵀBx.
    pub mass: f64,
    /// Where the vector is in the basis.
    pub index: usize,
    /// The backward error, relative to the sizes of the rows, as a multiple of its goal.
    residual: f64,
}

impl Mode {
    pub fn is_zero_within_noise(&self) -> bool {
        self.value.abs() <= 4.0 * self.noise
    }

    /// What errors in `value` are measured against: itself, or for a zero the `reach` of its slice.
    fn size(&self, reach: f64) -> f64 {
        if self.is_zero_within_noise() { reach } else { self.value.abs() }
    }
}

/// Fills `modes` for the first vectors of `basis`, whose eigenvalues of the operator are `thetas`.
/// Says whether they are accurate, after at most one step unless `may_iterate`.
pub fn refine(
    operator: &Operator,
    basis: &mut Basis,
    thetas: &[f64],
    modes: &mut [Mode],
    may_iterate: bool,
    ws: &Workspace,
) -> Result<bool> {
    let reach = thetas.iter().fold(0.0, |most, theta| (1.0 / theta).abs().max(most));
    for (k, modes) in modes.chunks_mut(BLOCK).enumerate() {
        operator.recover(basis.block(k));
        measure(operator, basis, k, modes);
    }
    let is_settled = |(mode, &theta): (&Mode, &f64)| {
        let difference = (mode.value - operator.eigenvalue(theta)).abs();
        mode.residual <= 1.0 && difference <= AGREEMENT * mode.size(reach)
    };
    if modes.iter().zip(thetas).all(is_settled) {
        return Ok(true);
    }
    let (mut previous, mut is_last) = (f64::INFINITY, false);
    for round in 1..=if may_iterate { ROUNDS } else { 0 } {
        if !rayleigh_ritz(operator, basis, modes.len(), ws)? {
            break;
        }
        // The largest error, as a multiple of its goal.
        let mut worst = 0.0;
        for (k, modes) in modes.chunks_mut(BLOCK).enumerate() {
            measure(operator, basis, k, modes);
            if !is_last {
                worst = correct(operator, basis, k, modes, reach).max(worst);
            }
        }
        if worst <= 1.0 {
            return Ok(modes.iter().all(|mode| mode.residual <= ACCEPTED_RESIDUAL));
        }
        (previous, is_last) = (worst, worst > 0.7 * previous || round + 1 == ROUNDS);
    }
    Ok(false)
}

/// Block `k`, and two free ones.
fn blocks<'a>(basis: &'a mut Basis, k: usize) -> [&'a mut [Row]; 3] {
    let (n, last) = (basis.order, basis.blocks() - 1);
    let (x, free) = basis.rows.split_at_mut(last * n);
    [&mut x[k * n..][..n], free, basis.work]
}

/// Leaves the residuals of block `k` in the first free block.
fn measure(operator: &Operator, basis: &mut Basis, k: usize, modes: &mut [Mode]) {
    let (pencil, [x, r, bx]) = (operator.pencil, blocks(basis, k));
    pencil.accurate_products(r, bx, x);
    let mass = dots(x, bx);
    let values = entrywise(dots(x, r), mass, |xax, xbx| if xbx > 0.0 { xax / xbx } else { 0.0 });
    for (r, &bx) in r.iter_mut().zip(&*bx) {
        *r = entrywise(*r, entrywise(values, bx, |x, y| x * y), |x, y| x - y);
    }
    let (a, b) = (pencil.a.sizes, pencil.b.sizes);
    let [in_a, in_b] = [a, b].map(|sizes| weighted_dots(x, x, |i| [sizes[i]; BLOCK]));
    let least = pencil.ratios.least;
    let factors = values.map(|value| value.abs() + (value - operator.shift).abs() + least);
    let squares =
        weighted_dots(r, r, |i| entrywise([a[i]; BLOCK], factors, |a, f| 1.0 / (a + f * b[i])));
    let goal = f64::EPSILON * (16.0 + 4.0 * (pencil.width() as f64).sqrt());
    for (j, mode) in modes.iter_mut().enumerate() {
        let residual = (squares[j] / (in_a[j] + factors[j] * in_b[j])).sqrt() / goal;
        *mode = Mode {
            value: values[j],
            sensitivity: in_a[j] / mass[j],
            noise: f64::EPSILON * (in_a[j].max(least * in_b[j]) + values[j].abs() * in_b[j])
                / mass[j],
            mass: mass[j],
            index: k * BLOCK + j,
            residual: if mass[j] > 0.0 && !residual.is_nan() { residual } else { f64::INFINITY },
        };
    }
}

/// x ← x − (A − σB)⁻¹r in the block that was just measured, unless it meets its goals. Returns its
/// largest error as a multiple of the goal.
fn correct(operator: &Operator, basis: &mut Basis, k: usize, modes: &[Mode], reach: f64) -> f64 {
    let [x, r, step] = blocks(basis, k);
    step.copy_from_slice(r);
    operator.solve(step);
    let errors = modes.iter().zip(dots(r, step)).map(|(mode, energy)| {
        mode.residual.max(energy.abs() / (mode.mass * 16.0 * f64::EPSILON * mode.size(reach)))
    });
    let worst = errors.fold(0.0, f64::max);
    if worst > 1.0 {
        x.iter_mut().zip(&*step).for_each(|(x, &step)| *x = entrywise(*x, step, |x, y| x - y));
    }
    worst
}

/// Replaces the first `count` vectors with the pencil's Ritz vectors, unless they are dependent.
fn rayleigh_ritz(
    operator: &Operator,
    basis: &mut Basis,
    count: usize,
    ws: &Workspace,
) -> Result<bool> {
    let (n, used, ws) = (basis.order, count.div_ceil(BLOCK), &ws.scope());
    let [a, b] = [ws.matrix(count, count)?, ws.matrix(count, count)?];
    let products = ws.slice(used, ZERO)?;
    for k in 0..used {
        let (x, ax) = basis.rows.split_at_mut(basis.rows.len() - n);
        operator.pencil.accurate_products(ax, basis.work, &x[k * n..][..n]);
        for (projected, product) in [(a, &*ax), (b, &*basis.work)] {
            inner_products(&mut products[..=k], x, product);
            let end = count.min((k + 1) * BLOCK);
            let columns = projected.block(..end, k * BLOCK..end);
            columns.fill_with(|i, j| products[i / BLOCK][i % BLOCK][j]);
        }
    }
    let (values, scratch) = (ws.vector(count)?, [ws.vector(count)?, ws.vector(count)?]);
    match definite::solve(Form::Pencil, a, b, values, Some(a), scratch, ws) {
        Err(Error::NotDefinite | Error::NotFinite { .. }) => return Ok(false),
        outcome => outcome?,
    }
    let factor = |i: usize, j: usize| if i.max(j) < count { a.get(i, j) } else { 0.0 };
    basis.combine(0, [used; 2], &factor, ws).map(|()| true)
}
