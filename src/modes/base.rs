//! What must be known before any mode is sought: how many eigenvalues are finite, and a shift that
//! makes the pencil positive definite.
//!
//! That shift, the base, divides the spectrum. Vectors with xᵀBx > 0 have their eigenvalues above it,
//! and those with xᵀBx < 0 below it, so B's inertia says how many lie on each side.

use super::factor::Cholesky;
use super::kernels::block::dots;
use super::kernels::zero_rows;
use super::ldl::{self, Inertia, inertia};
use super::pencil::Pencil;
use crate::matrix::{Error, Result};
use crate::runtime::Workspace;

/// The first shift tried, over the typical ratio. It lies just clear of a rigid body's zeros.
const FIRST_SHIFT: f64 = -64.0 * f64::EPSILON;

/// Beyond this multiple of the greatest ratio, rounding errors in σB begin to hide A.
const LAST_SHIFT: f64 = 1e12;

/// Eigenvalues within rounding errors of zero are taken for zeros only if no other is within this
/// factor of those errors. Otherwise they are more likely the low end of an ill-conditioned spectrum.
pub const ISOLATION: f64 = 1e3;

/// The eigenvalues above a shift at which A − σB is positive definite. Their ranks count from there.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub pencil: Pencil<'a>,
    pub base: f64,
    /// B's inertia: `positive` eigenvalues are on this side, and `negative` on the other.
    pub finite: Inertia,
}

impl<'a> Side<'a> {
    /// `epsilon` is the precision of the entries.
    pub fn new(pencil: Pencil<'a>, epsilon: f64, ws: &Workspace) -> Result<Self> {
        let noise = (8.0 * f64::EPSILON + epsilon) * ((pencil.width() + 1) as f64).sqrt();
        let finite = inertia_of_b(pencil, noise, ws)?;
        let has_infinite = finite.negative + finite.positive < pencil.order();
        if has_infinite && is_singular(pencil, epsilon, ws)? {
            return Err(Error::SingularPencil);
        }
        for (pencil, finite) in [(pencil, finite), (pencil.negated(), finite.negated())] {
            if let Some(base) = definite_shift(pencil, finite, ws)? {
                return Ok(Self { pencil, base, finite });
            }
        }
        Err(Error::NotDefinite)
    }

    /// The other side, with its eigenvalues negated.
    pub fn mirrored(self) -> Self {
        Self { pencil: self.pencil.mirrored(), base: -self.base, finite: self.finite.negated() }
    }

    /// The number of eigenvalues between the base and `shift`. A positive `nudge` leaves out those
    /// that such a relative change of the entries could move past the shift.
    pub fn count(&self, shift: f64, nudge: f64, ws: &Workspace) -> Result<usize> {
        if shift <= self.base {
            return Ok(0);
        }
        Ok(inertia(self.pencil.shifted(shift).nudged(nudge), ws)?.negative)
    }
}

/// Leaves out the eigenvalues of B that are only `noise`.
fn inertia_of_b(pencil: Pencil, noise: f64, ws: &Workspace) -> Result<Inertia> {
    let n = pencil.order();
    let nudged = |nudge: f64| inertia(pencil.mass().nudged(nudge), ws);
    let positive = nudged(-noise)?.positive;
    let negative = if positive == n { 0 } else { nudged(noise)?.negative };
    if positive + negative < n && pencil.b.width() > 0 {
        // A stiffness matrix in B's place can be definite, and yet that near to singular.
        let exact = nudged(0.0)?;
        let sign = if exact.negative == n { 1.0 } else { -1.0 };
        if exact.positive.max(exact.negative) == n {
            let clear = nudged(sign * ISOLATION * noise)?;
            if (if sign > 0.0 { clear.negative } else { clear.positive }) < positive + negative {
                return Ok(exact);
            }
        }
    }
    Ok(Inertia { negative, positive })
}

/// Whether A − σB is singular at several unrelated shifts, to within the entries' `epsilon`.
fn is_singular(pencil: Pencil, epsilon: f64, ws: &Workspace) -> Result<bool> {
    let nullity = |factor: f64, noise: f64| {
        let matrix = pencil.shifted(factor * pencil.ratios.typical);
        Ok(match pencil.order() - inertia(matrix.nudged(-noise), ws)?.positive {
            0 => 0,
            rest => rest.saturating_sub(inertia(matrix.nudged(noise), ws)?.negative),
        })
    };
    let (factors, least) = ([-0.731, 37.9, -1013.7], 8.0 * f64::EPSILON);
    for factor in factors {
        if nullity(factor, epsilon.max(least))? == 0 {
            return Ok(false);
        }
    }
    // A slender member without mass is that near to singular in single precision.
    let nullity = |noise| nullity(factors[0], noise);
    Ok(epsilon < least || nullity(least)? > 0 || nullity(epsilon)? == nullity(ISOLATION * epsilon)?)
}

/// By bisection: a failed factorisation gives an x with xᵀ(A − σB)x ≤ 0, and the sign of xᵀBx says
/// on which side any definite shift must lie (after Crawford and Moon).
fn definite_shift(pencil: Pencil, b: Inertia, ws: &Workspace) -> Result<Option<f64>> {
    let n = pencil.order();
    let is_definite = b.positive.max(b.negative) == n;
    let limit = if is_definite { f64::MAX } else { LAST_SHIFT * pencil.ratios.greatest };
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let mut shift = FIRST_SHIFT * pencil.ratios.typical * if b.positive == 0 { -1.0 } else { 1.0 };
    while shift.abs() < limit && high - low > pencil.resolution(shift) {
        let (matrix, ws) = (pencil.shifted(shift), &ws.scope());
        let must_fall = if b.negative == 0 || b.positive == 0 {
            if ldl::definite(matrix, None, ws)? {
                return Ok(Some(shift));
            }
            b.positive > 0
        } else {
            let Err(l) = Cholesky::new(matrix, ws)? else { return Ok(Some(shift)) };
            let (x, bx) = (zero_rows(n, ws)?, zero_rows(n, ws)?);
            x[l.columns.len()][0] = 1.0;
            l.solve_transposed(x);
            pencil.multiply_by_b(bx, x);
            dots(x, bx)[0] > 0.0
        };
        *(if must_fall { &mut high } else { &mut low }) = shift;
        shift = pencil.between(low, high);
    }
    Ok(None)
}
