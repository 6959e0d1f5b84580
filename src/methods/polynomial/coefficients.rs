//! The coefficients of a matrix polynomial, and what their sizes say of its eigenvalues.

use super::level::{Level, OCTAVE, level};
use crate::blas::scan::scan;
use crate::matrix::{Matrix, Part, Real, Result, Scaling};
use crate::runtime::Workspace;

/// A coefficient Aₖ, and the name of the argument that it came from.
pub type Coefficient<'a, R> = (Matrix<'a, R>, &'static str);

/// Of one coefficient.
#[derive(Clone, Copy)]
pub struct Size<R> {
    /// The Frobenius norm is this times 2^`exponent`.
    pub norm: R,
    pub exponent: i32,
    /// The levels of its largest entry, and of its smallest that is not zero.
    largest: Level,
    smallest: Level,
}

pub struct Polynomial<'a, R: Real> {
    pub coefficients: &'a [Coefficient<'a, R>],
    pub sizes: &'a [Size<R>],
    /// Below the first and above the second, one coefficient outweighs the others in each entry, so
    /// that scaling λ further would change nothing.
    pub range: [Level; 2],
    /// Where the first and the last coefficient weigh the same.
    pub centre: Level,
    pub is_symmetric_quadratic: bool,
}

impl<'a, R: Real> Polynomial<'a, R> {
    pub fn new(coefficients: &'a [Coefficient<'a, R>], ws: &'a Workspace) -> Result<Self> {
        let zero = Size { norm: R::ZERO, exponent: 0, largest: 0, smallest: 0 };
        let sizes = ws.slice(coefficients.len(), zero)?;
        for (size, &(a, name)) in sizes.iter_mut().zip(coefficients) {
            *size = Size::of(a, scan(a, Part::Full, name)?);
        }
        let present = || (0..).zip(sizes.iter()).filter(|(_, size)| size.norm > R::ZERO);
        let centre = match present().next().zip(present().last()) {
            Some(((j, low), (k, high))) if j < k => (low.largest - high.largest) / (k - j),
            _ => 0,
        };
        let mut range = [centre; 2];
        for (j, low) in present() {
            for (k, high) in present().filter(|&(k, _)| k > j) {
                range[0] = range[0].min((low.smallest - high.largest) / (k - j));
                range[1] = range[1].max((low.largest - high.smallest) / (k - j));
            }
        }
        let is_symmetric = |&(a, _): &Coefficient<R>| {
            (0..a.cols()).all(|j| (0..j).all(|i| a.get(i, j) == a.get(j, i)))
        };
        let is_symmetric_quadratic = sizes.len() == 3 && coefficients.iter().all(is_symmetric);
        Ok(Self { coefficients, sizes, range, centre, is_symmetric_quadratic })
    }

    pub fn order(&self) -> usize {
        self.coefficients[0].0.rows()
    }

    pub fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// The scale for eigenvalues of this level. A power of two rounds nothing, but is too coarse for
    /// a high degree.
    pub fn scale_for(&self, level: Level) -> Level {
        let step = (4 * OCTAVE / self.degree().next_power_of_two() as Level).clamp(1, OCTAVE);
        (level.clamp(self.range[0], self.range[1]) + step / 2).div_euclid(step) * step
    }
}

impl<R: Real> Size<R> {
    fn of(a: Matrix<R>, largest: R) -> Self {
        let unit = Scaling::to_unit(largest);
        let (mut squares, mut smallest) = (R::ZERO, largest);
        for x in (0..a.cols()).flat_map(|j| a.column(j).iter()).filter(|&x| x != R::ZERO) {
            squares += unit.apply(x) * unit.apply(x);
            smallest = smallest.min(x.abs());
        }
        Self {
            norm: squares.sqrt(),
            exponent: unit.inverse.exponent(),
            largest: level(largest),
            smallest: level(smallest),
        }
    }
}
