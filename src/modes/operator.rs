//! Shift and invert: a symmetric operator with the eigenvalues 1/(λ − σ).
//!
//! It acts on y = Gᵀx, where G is the Cholesky factor of a definite member of the pencil. Lanczos's
//! method then needs no B-inner product, which would be blind to errors in a singular B's null space.

use super::base::Side;
use super::factor::{Cholesky, Indefinite};
use super::kernels::{Row, entrywise};
use super::pencil::Pencil;
use crate::matrix::{Error, Result};
use crate::runtime::Workspace;

pub struct Operator<'a> {
    pub pencil: Pencil<'a>,
    pub shift: f64,
    g: Cholesky<'a>,
    kind: Kind<'a>,
}

enum Kind<'a> {
    /// G⁻¹·B·G⁻ᵀ, where G·Gᵀ = A − σB.
    Definite,
    /// Gᵀ(A − σB)⁻¹G, where G·Gᵀ = B.
    OverMass(Indefinite<'a>),
    /// The same where G·Gᵀ = A − σ₀B, less the identity and over this distance σ − σ₀.
    OverBase(Indefinite<'a>, f64),
}

impl<'a> Operator<'a> {
    /// For a shift below all eigenvalues of one side, if it is one.
    pub fn definite(pencil: Pencil<'a>, shift: f64, ws: &'a Workspace) -> Result<Option<Self>> {
        let g = Cholesky::new(pencil.shifted(shift), ws)?.ok();
        Ok(g.map(|g| Self { pencil, shift, g, kind: Kind::Definite }))
    }

    /// For any shift above the base.
    pub fn interior(side: &Side<'a>, shift: f64, ws: &'a Workspace) -> Result<Self> {
        let pencil = side.pencil;
        let factor = Indefinite::new(pencil.shifted(shift), ws)?;
        if side.finite.positive == pencil.order()
            && let Ok(g) = Cholesky::new(pencil.mass(), ws)?
        {
            return Ok(Self { pencil, shift, g, kind: Kind::OverMass(factor) });
        }
        let g = Cholesky::new(pencil.shifted(side.base), ws)?.or(Err(Error::NotDefinite))?;
        Ok(Self { pencil, shift, g, kind: Kind::OverBase(factor, shift - side.base) })
    }

    pub fn is_definite(&self) -> bool {
        matches!(self.kind, Kind::Definite)
    }

    /// The pencil's eigenvalue for one of the operator's.
    pub fn eigenvalue(&self, theta: f64) -> f64 {
        self.shift + 1.0 / theta
    }

    /// W ← the operator times Y.
    pub fn apply(&self, w: &mut [Row], y: &[Row], work: &mut [Row]) {
        if self.is_definite() {
            work.copy_from_slice(y);
            self.recover(work);
            self.pencil.multiply_by_b(w, work);
            return self.g.solve(w);
        }
        w.copy_from_slice(y);
        self.recover(w);
        self.g.multiply_transposed(w);
        if let Kind::OverBase(_, distance) = self.kind {
            let inverse = 1.0 / distance;
            w.iter_mut().zip(y).for_each(|(w, &y)| *w = entrywise(*w, y, |w, y| (w - y) * inverse));
        }
    }

    /// Turns the operator's eigenvectors into the pencil's. At an interior shift this is a step of
    /// inverse iteration, since G may be nearly singular.
    pub fn recover(&self, y: &mut [Row]) {
        match self.kind {
            Kind::Definite => self.g.solve_transposed(y),
            Kind::OverMass(factor) | Kind::OverBase(factor, _) => {
                self.g.multiply(y);
                factor.solve(y);
            }
        }
    }

    /// X ← (A − σB)⁻¹X.
    pub fn solve(&self, x: &mut [Row]) {
        match self.kind {
            Kind::Definite => {
                self.g.solve(x);
                self.g.solve_transposed(x);
            }
            Kind::OverMass(factor) | Kind::OverBase(factor, _) => factor.solve(x),
        }
    }
}
