//! Arrays for the C functions, and the matrices with known answers.

use std::cell::RefCell;
pub use std::ptr::{null, null_mut};

pub use crate::common::abi::types::*;
pub use crate::common::abi::*;
use crate::common::tuning::methods::{JACOBI_BLOCKED_ORDER, LU_PANEL};
pub use crate::common::{Complex, Dense, Random, assert_small};

pub const ITERATION_LIMIT: Int = -2000000004;
pub const SINGULAR: Int = -2000000007;
pub const NO_ROOM: Int = -2000000008;
pub const NO_DOMINANT_EIGENVALUE: Int = -2000000010;
pub const DEFECTIVE: Int = -2000000011;
pub const DEROGATORY: Int = -2000000012;
pub const CALLBACK_FAILED: Int = -2000000013;
pub const OVERFLOW: Int = -2000000014;
pub const INACCURATE: Int = -2000000015;

/// On both sides of the sizes at which a method changes its ways.
pub const ORDERS: [usize; 9] =
    [1, 2, 3, 7, JACOBI_BLOCKED_ORDER - 1, JACOBI_BLOCKED_ORDER, LU_PANEL, LU_PANEL + 1, 50];

/// The leading dimension of every array.
pub const NM: Int = 103;

/// The two planes of a matrix or vector, with NaN in the rows that are not its own.
pub struct Array {
    rows: usize,
    cols: usize,
    planes: [RefCell<Vec<f64>>; 2],
    is_complex: bool,
}

impl Array {
    pub fn blank(rows: usize, cols: usize, is_complex: bool) -> Self {
        assert!(rows <= NM as usize);
        let planes = [(); 2].map(|()| RefCell::new(vec![f64::NAN; NM as usize * cols.max(1)]));
        Self { rows, cols, planes, is_complex }
    }

    pub fn new(a: &Dense, is_complex: bool) -> Self {
        let array = Self::blank(a.rows, a.cols, is_complex);
        for (k, x) in a.cells.iter().enumerate() {
            let at = k % a.rows + k / a.rows * NM as usize;
            array.planes[0].borrow_mut()[at] = x.re;
            array.planes[1].borrow_mut()[at] = x.im;
        }
        array
    }

    pub fn real(a: &Dense) -> Self {
        Self::new(a, false)
    }

    pub fn re(&self) -> *mut f64 {
        self.planes[0].borrow_mut().as_mut_ptr()
    }

    /// Null if the array is real.
    pub fn im(&self) -> *mut f64 {
        if self.is_complex { self.planes[1].borrow_mut().as_mut_ptr() } else { null_mut() }
    }

    /// The entries, after checking that nothing was written around them.
    pub fn dense(&self) -> Dense {
        let [re, im] = [0, 1].map(|k| self.planes[k].borrow());
        let is_outside = |k: &usize| k % NM as usize >= self.rows;
        assert!((0..re.len()).filter(is_outside).all(|k| re[k].is_nan() && im[k].is_nan()));
        Dense::new(self.rows, self.cols, |i, j| {
            let k = i + j * NM as usize;
            Complex::new(re[k], if self.is_complex { im[k] } else { 0.0 })
        })
    }

    pub fn values(&self) -> Vec<Complex> {
        self.dense().cells
    }

    pub fn reals(&self) -> Vec<f64> {
        self.values().iter().map(|x| x.re).collect()
    }
}

pub fn order(a: &Dense) -> Int {
    a.rows as Int
}

pub fn is_complex(a: &Dense) -> bool {
    a.cells.iter().any(|x| x.im != 0.0 && !x.re.is_nan())
}

pub fn column<T: Copy + Into<Complex>>(x: &[T]) -> Dense {
    Dense::new(x.len(), 1, |i, _| x[i].into())
}

/// What an iterative method says of itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Report {
    pub status: Int,
    pub iterations: Int,
    pub residual: f64,
}

#[track_caller]
pub fn assert_near<A, B>(got: &[A], expected: &[B], tolerance: f64)
where
    A: Copy + Into<Complex> + std::fmt::Debug,
    B: Copy + Into<Complex> + std::fmt::Debug,
{
    let is_near = |(&x, &y): (&A, &B)| modulus(x.into() - y.into()) <= tolerance;
    let agree = got.len() == expected.len() && got.iter().zip(expected).all(is_near);
    assert!(agree, "{got:?} is not {expected:?}");
}

/// The same for two sets in any order.
#[track_caller]
pub fn assert_same_set<B: Copy + Into<Complex>>(got: &[Complex], expected: &[B], tolerance: f64) {
    let mut rest = got.to_vec();
    for value in expected.iter().map(|&x| x.into()) {
        let found = rest.iter().position(|&x| modulus(x - value) <= tolerance);
        rest.swap_remove(found.unwrap_or_else(|| panic!("{value} is not among {got:?}")));
    }
    assert!(rest.is_empty());
}

pub fn modulus(x: Complex) -> f64 {
    x.re.hypot(x.im)
}

/// All eigenvalues, from `cg`.
pub fn eigenvalues(a: &Dense) -> Vec<Complex> {
    let call = crate::common::call("cg").int("n", a.rows).int("matz", 0);
    call.complex("a", a).run().get_complex("w").cells
}

/// A real matrix that is similar to `b`, by a transformation that is well conditioned but not
/// orthogonal.
pub fn disguised(b: &Dense, random: &mut Random) -> Dense {
    let (n, q) = (b.rows, random.orthogonal(b.rows));
    let stretch: Vec<f64> = (0..n).map(|_| 1.5 + random.uniform()).collect();
    let similar = (&(&q * b) * &q.adjoint()).map(|i, j, x| x * (stretch[i] / stretch[j]));
    let q = random.orthogonal(n);
    &(&q * &similar) * &q.adjoint()
}

pub fn symmetric_with(values: &[f64], random: &mut Random) -> Dense {
    let q = random.orthogonal(values.len());
    let a = &(&q * &Dense::diagonal(values)) * &q.adjoint();
    (&a + &a.adjoint()).scaled(0.5)
}

pub fn jordan(n: usize, value: f64) -> Dense {
    Dense::real(n, n, |i, j| if i == j { value } else { f64::from(j == i + 1) })
}

pub fn g() -> Dense {
    Dense::from_rows(&[[1.0, 0.1, -0.1], [0.0, 2.0, 0.4], [-0.2, 0.0, 3.0]])
}

pub fn k() -> Dense {
    Dense::from_rows(&[
        [3.0, 2.0, -2.0, -1.0],
        [-1.0, 3.0, -1.0, 0.0],
        [1.0, -2.0, 4.0, 1.0],
        [3.0, 0.0, 1.0, 3.0],
    ])
}

pub fn p() -> Dense {
    Dense::from_rows(&[[-261.0, 209.0, -49.0], [-530.0, 422.0, -98.0], [-800.0, 631.0, -144.0]])
}

pub fn s() -> Dense {
    Dense::from_rows(&[[4.0, 1.0, 4.0], [1.0, 10.0, 1.0], [4.0, 1.0, 10.0]])
}

pub fn pascal() -> Dense {
    Dense::from_rows(&[
        [1.0, 1.0, 1.0, 1.0],
        [1.0, 2.0, 3.0, 4.0],
        [1.0, 3.0, 6.0, 10.0],
        [1.0, 4.0, 10.0, 20.0],
    ])
}

pub const T_DIAGONAL: [f64; 4] = [1.0, 3.0, 5.0, 7.0];
pub const T_OFF_DIAGONAL: [f64; 4] = [f64::NAN, 1.0, 2.0, 3.0];

pub const G_VALUES: [f64; 3] = [0.9861505448, 2.0078436103, 3.0060058449];
pub const K_VALUES: [Complex; 4] = [
    Complex::new(1.7970187417, 0.0),
    Complex::new(3.0, 0.0),
    Complex::new(4.1014906292, 2.3317082922),
    Complex::new(4.1014906292, -2.3317082922),
];
pub const P_VALUES: [f64; 3] = [3.0, 4.0, 10.0];
pub const S_VALUES: [f64; 3] = [1.9745091369, 9.3483852260, 12.6771056371];
pub const PASCAL_VALUES: [f64; 4] = [0.0380160152, 0.4538345500, 2.2034461676, 26.3047032671];
pub const T_VALUES: [f64; 4] = [0.3225476896, 1.7457611012, 4.5366202969, 9.3950709123];

/// The tolerance for values that are given to ten places.
pub const TEN_PLACES: f64 = 1e-10;
