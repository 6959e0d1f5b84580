//! Random matrices. Each entry is a hash of its position, so a problem takes no memory.

use std::ops::Range;

pub type Complex = num_complex::Complex<f64>;

/// How many diagonals a band matrix has on each side of the main one.
const HALF_BAND: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Symmetric,
    Hermitian,
    Tridiagonal,
    Band,
    /// Symmetric A, and positive definite B.
    Definite,
    General,
    Complex,
    Pencil,
    ComplexPencil,
}

#[derive(Clone, Copy)]
pub struct Problem {
    pub form: Form,
    pub n: usize,
    pub seed: usize,
}

impl Form {
    /// How far from the diagonal an entry can be.
    pub fn reach(self, n: usize) -> usize {
        match self {
            Self::Tridiagonal => 1,
            Self::Band => HALF_BAND,
            _ => n,
        }
        .min(n - 1)
    }
}

impl Problem {
    /// The rows in which column `j` has entries.
    pub fn rows(&self, j: usize) -> Range<usize> {
        let reach = self.form.reach(self.n);
        j.saturating_sub(reach)..self.n.min(j + reach + 1)
    }

    /// For `i` in `rows(j)`.
    pub fn a(&self, i: usize, j: usize) -> Complex {
        let mirrored = |plane| self.uniform(plane, i.max(j), i.min(j));
        match self.form {
            Form::Symmetric | Form::Band | Form::Definite => mirrored(0).into(),
            Form::Hermitian => Complex::new(mirrored(0), f64::from(i.cmp(&j) as i8) * mirrored(1)),
            // Close to a Laplacian, whose vectors are spread out. Those of a random tridiagonal
            // matrix are so localised that divide and conquer would have little to do.
            Form::Tridiagonal => {
                (f64::from(i != j) + 0.2 * mirrored(0) / (self.n as f64).sqrt()).into()
            }
            Form::General | Form::Pencil => self.uniform(0, i, j).into(),
            Form::Complex | Form::ComplexPencil => {
                Complex::new(self.uniform(0, i, j), self.uniform(1, i, j))
            }
        }
    }

    pub fn real(&self, i: usize, j: usize) -> f64 {
        self.a(i, j).re
    }

    pub fn imaginary(&self, i: usize, j: usize) -> f64 {
        self.a(i, j).im
    }

    /// The entry of column `j` that is so far below the diagonal, or 0 outside the matrix.
    pub fn on_diagonal(&self, below: usize, j: usize) -> f64 {
        match j.saturating_add(below) {
            i if i < self.n => self.real(i, j),
            _ => 0.0,
        }
    }

    /// The identity, unless the problem is a real pencil.
    pub fn b(&self, i: usize, j: usize) -> f64 {
        match self.form {
            Form::Definite if i == j => 2.0 * self.n as f64,
            Form::Definite => self.uniform(1, i.max(j), i.min(j)),
            Form::Pencil => self.uniform(1, i, j),
            _ => f64::from(i == j),
        }
    }

    pub fn complex_b(&self, i: usize, j: usize) -> Complex {
        match self.form {
            Form::ComplexPencil => Complex::new(self.uniform(2, i, j), self.uniform(3, i, j)),
            _ => self.b(i, j).into(),
        }
    }

    /// In [−1, 1), by SplitMix64's finaliser.
    fn uniform(&self, plane: usize, i: usize, j: usize) -> f64 {
        let position = ((2 * self.seed + plane) * self.n + j) * self.n + i + 1;
        let mut x = (position as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((x ^ (x >> 31)) >> 11) as f64 * f64::EPSILON - 1.0
    }
}
