//! A plain complex matrix, with which the tests check results independently of the library.

use std::ops::{Add, Index, IndexMut, Mul, Range, Sub};

pub type Complex = num_complex::Complex<f64>;

#[derive(Clone, Debug, PartialEq)]
pub struct Dense {
    pub rows: usize,
    pub cols: usize,
    /// Column after column.
    pub cells: Vec<Complex>,
}

impl Dense {
    pub fn new(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> Complex) -> Self {
        let cells = (0..rows * cols).map(|k| entry(k % rows, k / rows)).collect();
        Self { rows, cols, cells }
    }

    pub fn real(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> f64) -> Self {
        Self::new(rows, cols, |i, j| entry(i, j).into())
    }

    pub fn from_rows<const N: usize>(rows: &[[f64; N]]) -> Self {
        Self::real(rows.len(), N, |i, j| rows[i][j])
    }

    pub fn identity(n: usize) -> Self {
        Self::diagonal(&vec![1.0; n])
    }

    pub fn diagonal<T: Copy + Into<Complex>>(d: &[T]) -> Self {
        Self::new(d.len(), d.len(), |i, j| if i == j { d[i].into() } else { Complex::ZERO })
    }

    /// With `e[i]` between rows i − 1 and i, as EISPACK has it.
    pub fn tridiagonal(d: &[f64], e: &[f64]) -> Self {
        Self::real(d.len(), d.len(), |i, j| match i.abs_diff(j) {
            0 => d[i],
            1 => e[i.max(j)],
            _ => 0.0,
        })
    }

    pub fn map(&self, mut entry: impl FnMut(usize, usize, Complex) -> Complex) -> Self {
        Self::new(self.rows, self.cols, |i, j| entry(i, j, self[(i, j)]))
    }

    pub fn re(&self) -> Self {
        self.map(|_, _, x| x.re.into())
    }

    pub fn im(&self) -> Self {
        self.map(|_, _, x| x.im.into())
    }

    pub fn scaled(&self, factor: f64) -> Self {
        self.map(|_, _, x| x * factor)
    }

    pub fn adjoint(&self) -> Self {
        Self::new(self.cols, self.rows, |i, j| self[(j, i)].conj())
    }

    pub fn block(&self, rows: Range<usize>, cols: Range<usize>) -> Self {
        Self::new(rows.len(), cols.len(), |i, j| self[(rows.start + i, cols.start + j)])
    }

    /// The lower triangle, with NaN above it.
    pub fn lower(&self) -> Self {
        self.map(|i, j, x| if i >= j { x } else { Complex::new(f64::NAN, f64::NAN) })
    }

    /// The upper triangle, with NaN below it.
    pub fn upper(&self) -> Self {
        self.adjoint().lower().adjoint()
    }

    /// The 1-norm, or NaN if an entry is.
    pub fn norm(&self) -> f64 {
        let sum = |column: &[Complex]| column.iter().map(|x| x.re.hypot(x.im)).sum::<f64>();
        let sums = self.cells.chunks(self.rows.max(1)).map(sum);
        sums.fold(0.0, |largest, sum| if sum > largest || sum.is_nan() { sum } else { largest })
    }

    /// ‖A*A − I‖.
    pub fn departure_from_orthonormal(&self) -> f64 {
        (&(&self.adjoint() * self) - &Self::identity(self.cols)).norm()
    }

    /// ‖A·Z − Z·diag(w)‖ relative to ‖A‖·‖Z‖.
    pub fn residual<T: Copy + Into<Complex>>(&self, w: &[T], z: &Dense) -> f64 {
        let size = self.norm().max(f64::MIN_POSITIVE);
        let stretched = z.map(|_, j, x| x * (w[j].into() / size));
        (&(&self.map(|_, _, x| x / size) * z) - &stretched).norm() / z.norm()
    }
}

/// Checks a relative error of a problem of order `n` against 10·max(n, 10)·ε.
#[track_caller]
pub fn assert_small(error: f64, n: usize, what: &str) {
    let units = error / (n.max(10) as f64 * f64::EPSILON);
    assert!(units <= 10.0, "{what} at order {n} is {units:.3e} times n·ε");
}

impl Index<(usize, usize)> for Dense {
    type Output = Complex;
    fn index(&self, (i, j): (usize, usize)) -> &Complex {
        assert!(i < self.rows);
        &self.cells[i + j * self.rows]
    }
}

impl IndexMut<(usize, usize)> for Dense {
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut Complex {
        assert!(i < self.rows);
        &mut self.cells[i + j * self.rows]
    }
}

impl Add for &Dense {
    type Output = Dense;
    fn add(self, other: Self) -> Dense {
        assert_eq!((self.rows, self.cols), (other.rows, other.cols));
        self.map(|i, j, x| x + other[(i, j)])
    }
}

impl Sub for &Dense {
    type Output = Dense;
    fn sub(self, other: Self) -> Dense {
        self.add(&other.scaled(-1.0))
    }
}

impl Mul for &Dense {
    type Output = Dense;
    fn mul(self, other: Self) -> Dense {
        assert_eq!(self.cols, other.rows);
        let mut product = Dense::real(self.rows, other.cols, |_, _| 0.0);
        for (j, sums) in product.cells.chunks_mut(self.rows.max(1)).enumerate() {
            for (k, column) in self.cells.chunks(self.rows).enumerate() {
                let weight = other[(k, j)];
                sums.iter_mut().zip(column).for_each(|(sum, x)| *sum += x * weight);
            }
        }
        product
    }
}
