//! The matrices of one problem: random, or from an application.

use std::ops::Range;

use crate::applications::Entries;
use crate::job::Case;
use crate::random::Random;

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

pub struct Problem {
    pub form: Form,
    pub n: usize,
    random: Random,
    /// The columns of an application's A and B. Random matrices take no memory.
    stored: [Vec<Vec<Complex>>; 2],
}

impl Form {
    /// Whether A, and B if there is one, equal their conjugate transposes.
    pub fn is_hermitian(self) -> bool {
        !matches!(self, Self::General | Self::Complex | Self::Pencil | Self::ComplexPencil)
    }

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
    pub fn new(Case { job, application, n, .. }: Case, seed: usize) -> Self {
        let random = Random { n, seed };
        let mut problem = Self { form: job.form, n, random, stored: Default::default() };
        if let Some(formula) = application.map(|application| (application.formula)(n, random)) {
            let b = formula.b.map(|b| problem.columns(&b));
            problem.stored = [problem.columns(&formula.a), b.unwrap_or_default()];
        }
        problem
    }

    fn columns(&self, entries: &Entries) -> Vec<Vec<Complex>> {
        let mut columns: Vec<Vec<Complex>> = Vec::new();
        for j in 0..self.n {
            let entry = |i: usize| match i < j && self.form.is_hermitian() {
                true => columns[i][j - self.rows(i).start].conj(),
                false => entries(i, j),
            };
            columns.push(self.rows(j).map(entry).collect());
        }
        columns
    }

    fn stored(&self, matrix: usize, i: usize, j: usize) -> Option<Complex> {
        Some(self.stored[matrix].get(j)?[i - self.rows(j).start])
    }

    /// The memory that it holds.
    pub fn bytes(&self) -> usize {
        self.stored.iter().flatten().map(|column| size_of_val(column.as_slice())).sum()
    }

    /// The rows in which column `j` has entries.
    pub fn rows(&self, j: usize) -> Range<usize> {
        let reach = self.form.reach(self.n);
        j.saturating_sub(reach)..self.n.min(j + reach + 1)
    }

    /// For `i` in `rows(j)`.
    pub fn a(&self, i: usize, j: usize) -> Complex {
        if let Some(entry) = self.stored(0, i, j) {
            return entry;
        }
        let mirrored = |plane| self.random.uniform(plane, i.max(j), i.min(j));
        match self.form {
            Form::Symmetric | Form::Band | Form::Definite => mirrored(0).into(),
            Form::Hermitian => Complex::new(mirrored(0), f64::from(i.cmp(&j) as i8) * mirrored(1)),
            // Close to a Laplacian, whose vectors are spread out. Those of a random tridiagonal
            // matrix are so localised that divide and conquer would have little to do.
            Form::Tridiagonal => {
                (f64::from(i != j) + 0.2 * mirrored(0) / (self.n as f64).sqrt()).into()
            }
            Form::General | Form::Pencil => self.random.uniform(0, i, j).into(),
            Form::Complex | Form::ComplexPencil => {
                Complex::new(self.random.uniform(0, i, j), self.random.uniform(1, i, j))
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
        if let Some(entry) = self.stored(1, i, j) {
            return entry.re;
        }
        match self.form {
            Form::Definite if i == j => 2.0 * self.n as f64,
            Form::Definite => self.random.uniform(1, i.max(j), i.min(j)),
            Form::Pencil => self.random.uniform(1, i, j),
            _ => f64::from(i == j),
        }
    }

    pub fn complex_b(&self, i: usize, j: usize) -> Complex {
        match self.form {
            Form::ComplexPencil => {
                Complex::new(self.random.uniform(2, i, j), self.random.uniform(3, i, j))
            }
            _ => self.b(i, j).into(),
        }
    }
}
