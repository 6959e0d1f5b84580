//! Seeded test matrices.

use super::{Complex, Dense};

pub struct Random(pub u64);

impl Random {
    /// Uniform in (−1, 1).
    pub fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 11) as f64 / (1_u64 << 52) as f64 - 1.0
    }

    pub fn vector(&mut self, len: usize) -> Vec<f64> {
        (0..len).map(|_| self.uniform()).collect()
    }

    pub fn real(&mut self, rows: usize, cols: usize) -> Dense {
        Dense::real(rows, cols, |_, _| self.uniform())
    }

    pub fn complex(&mut self, rows: usize, cols: usize) -> Dense {
        Dense::new(rows, cols, |_, _| Complex::new(self.uniform(), self.uniform()))
    }

    pub fn symmetric(&mut self, n: usize) -> Dense {
        self.hermitian(n).re()
    }

    pub fn hermitian(&mut self, n: usize) -> Dense {
        let a = self.complex(n, n);
        &a + &a.adjoint()
    }

    /// A product of three reflections: real, dense, and cheap to make.
    pub fn orthogonal(&mut self, n: usize) -> Dense {
        (0..3).fold(Dense::identity(n), |q, _| {
            let v = self.real(n, 1);
            let tau = 2.0 / (&v.adjoint() * &v)[(0, 0)].re;
            &q - &(&v.scaled(tau) * &(&v.adjoint() * &q))
        })
    }
}
