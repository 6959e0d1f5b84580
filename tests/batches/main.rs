//! Batches of general and rectangular matrices, and the strided stacks beneath all batches.

#[path = "../common/mod.rs"]
mod common;
#[allow(dead_code)]
#[path = "../singular_values/matrices.rs"]
mod matrices;

mod general;
mod stacks;
mod svd;

use common::abi::Int;
use common::{Complex, Dense};

const NAN: Complex = Complex::new(f64::NAN, f64::NAN);
const OVERFLOW: Int = -2000000014;

/// Matrices of one shape, with NaN below each column and after each matrix.
struct Padded {
    rows: usize,
    cols: usize,
    entries: Vec<Complex>,
}

impl Padded {
    fn new(count: usize, rows: usize, cols: usize) -> Self {
        Self { rows, cols, entries: vec![NAN; count * ((rows + 1) * cols + 2)] }
    }

    fn of(matrices: &[Dense]) -> Self {
        let mut padded = Self::new(matrices.len(), matrices[0].rows, matrices[0].cols);
        for at in 0..padded.entries.len() {
            if let Some((k, i, j)) = padded.place(at) {
                padded.entries[at] = matrices[k][(i, j)];
            }
        }
        padded
    }

    /// The leading dimension and the stride.
    fn steps(&self) -> [Int; 2] {
        [self.rows + 1, (self.rows + 1) * self.cols + 2].map(|step| step as Int)
    }

    fn place(&self, at: usize) -> Option<(usize, usize, usize)> {
        let [leading, stride] = self.steps().map(|step| step as usize);
        let (k, i, j) = (at / stride, at % stride % leading, at % stride / leading);
        (i < self.rows && j < self.cols).then_some((k, i, j))
    }

    fn planes(&self) -> [Vec<f64>; 2] {
        [self.entries.iter().map(|x| x.re).collect(), self.entries.iter().map(|x| x.im).collect()]
    }

    /// Checks that the padding has stayed.
    fn matrices(&self) -> Vec<Dense> {
        let [leading, stride] = self.steps().map(|step| step as usize);
        let mut padding = (0..self.entries.len()).filter(|&at| self.place(at).is_none());
        assert!(padding.all(|at| self.entries[at].is_nan()));
        let matrix =
            |own: &[Complex]| Dense::new(self.rows, self.cols, |i, j| own[i + j * leading]);
        self.entries.chunks(stride).map(matrix).collect()
    }
}

/// Tells −0 from 0.
fn bits(a: &Dense) -> Vec<[u64; 2]> {
    a.cells.iter().map(|x| [x.re.to_bits(), x.im.to_bits()]).collect()
}

/// The same sizes, with a phase for each row and each column.
fn with_phases(a: &Dense) -> Dense {
    let phase = |k: usize| Complex::new((k as f64).cos(), (k as f64).sin());
    a.map(|i, j, x| x * phase(1 + i + 3 * j))
}
