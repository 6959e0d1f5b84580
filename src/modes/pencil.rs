//! The pencil, and the combinations of its two matrices that are factorised.

use super::diagonals::Diagonals;
use super::kernels::{Row, band_product};

/// A fraction near one half that no simple matrix knows.
pub const OFF_CENTRE: f64 = 0.490_873_852;

/// A and B, each perhaps negated.
#[derive(Clone, Copy)]
pub struct Pencil<'a> {
    pub a: Diagonals<'a>,
    pub b: Diagonals<'a>,
    pub signs: [f64; 2],
    pub ratios: Ratios,
}

/// The sizes of A's rows over those of B's. Times ε, they are the rounding errors of eigenvalues.
#[derive(Clone, Copy)]
pub struct Ratios {
    pub least: f64,
    /// The harmonic mean, which stiff supports and massless unknowns do not sway.
    pub typical: f64,
    pub greatest: f64,
}

impl<'a> Pencil<'a> {
    pub fn new(a: Diagonals<'a>, b: Diagonals<'a>) -> Self {
        let (mut least, mut greatest, mut sum, mut count) = (f64::MAX, 0.0_f64, 0.0, 0.0);
        let inverses = a.sizes.iter().zip(b.sizes).map(|(a, b)| b / a);
        for inverse in inverses.filter(|inverse| inverse.is_normal()) {
            (least, greatest) = (least.min(inverse), greatest.max(inverse));
            (sum, count) = (sum + inverse, count + 1.0);
        }
        let ratios = match count > 0.0 {
            true => Ratios { least: 1.0 / greatest, typical: count / sum, greatest: 1.0 / least },
            false => Ratios { least: 1.0, typical: 1.0, greatest: 1.0 },
        };
        Self { a, b, signs: [1.0; 2], ratios }
    }

    pub fn order(self) -> usize {
        self.a.order()
    }

    pub fn width(self) -> usize {
        self.a.width().max(self.b.width())
    }

    /// The pencil (−A, −B), which has the same eigenvalues.
    pub fn negated(self) -> Self {
        Self { signs: self.signs.map(|sign| -sign), ..self }
    }

    /// The pencil (A, −B), whose eigenvalues are the negatives.
    pub fn mirrored(self) -> Self {
        Self { signs: [self.signs[0], -self.signs[1]], ..self }
    }

    /// A − `shift`·B.
    pub fn shifted(self, shift: f64) -> Combination<'a> {
        let terms = [(self.signs[0], self.a), (-shift * self.signs[1], self.b)];
        Combination { terms, nudge: 0.0 }
    }

    /// B alone.
    pub fn mass(self) -> Combination<'a> {
        Combination { terms: [(0.0, self.a), (self.signs[1], self.b)], nudge: 0.0 }
    }

    /// Y ← B·X.
    pub fn multiply_by_b(self, y: &mut [Row], x: &[Row]) {
        band_product::multiply(y, self.signs[1], self.b.list, x);
    }

    /// A·X and B·X, each rounded once.
    pub fn accurate_products(self, ax: &mut [Row], bx: &mut [Row], x: &[Row]) {
        band_product::multiply_accurately(ax, self.signs[0], self.a.list, x);
        band_product::multiply_accurately(bx, self.signs[1], self.b.list, x);
    }

    /// Shifts closer than this to `shift` make nearly the same matrix.
    pub fn resolution(self, shift: f64) -> f64 {
        4.0 * f64::EPSILON * shift.abs().max(self.ratios.least)
    }

    /// A shift for bisection: halfway in exponent if the ends differ much in size. It is off centre,
    /// since round numbers are often eigenvalues. One end may be infinite.
    pub fn between(self, low: f64, high: f64) -> f64 {
        let (near, far) = if low.abs() <= high.abs() { (low, high) } else { (high, low) };
        let least = near.abs().max(16.0 * self.resolution(0.0));
        if far.is_infinite() {
            near + (15.3 * least).copysign(far)
        } else if far.abs() > 4.0 * least {
            (0.97 * least.sqrt() * far.abs().sqrt()).copysign(far)
        } else {
            low + OFF_CENTRE * (high - low)
        }
    }
}

/// αA + βB, with `nudge` times the size of each row added to its diagonal entry.
///
/// Nudging by more than the rounding errors, both ways, brackets the inertia of the exact matrix.
#[derive(Clone, Copy)]
pub struct Combination<'a> {
    terms: [(f64, Diagonals<'a>); 2],
    pub nudge: f64,
}

impl<'a> Combination<'a> {
    pub fn nudged(self, nudge: f64) -> Self {
        Self { nudge, ..self }
    }

    pub fn terms(self) -> impl Iterator<Item = (f64, Diagonals<'a>)> {
        self.terms.into_iter().filter(|&(factor, _)| factor != 0.0)
    }

    pub fn order(self) -> usize {
        self.terms[0].1.order()
    }

    pub fn width(self) -> usize {
        self.terms().map(|(_, matrix)| matrix.width()).max().unwrap_or(0)
    }

    /// The size of row `i`, without cancellation between the terms.
    #[inline]
    pub fn size(&self, i: usize) -> f64 {
        let [(alpha, a), (beta, b)] = &self.terms;
        alpha.abs() * a.sizes[i] + beta.abs() * b.sizes[i]
    }
}
