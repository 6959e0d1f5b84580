//! Matrices, layouts and residuals for both scalar types.

use eispack::borrowed::{AsView, View, ViewMut};
use eispack::{Complex, Matrix, Scalar};

pub type C = Complex<f64>;

pub trait Field: Scalar<Real = f64> + Into<C> {
    /// A real one drops `im`.
    fn of(re: f64, im: f64) -> Self;
}

impl Field for f64 {
    fn of(re: f64, _: f64) -> Self {
        re
    }
}

impl Field for C {
    fn of(re: f64, im: f64) -> Self {
        Self::new(re, im)
    }
}

/// Numbers in [−1, 1) that depend on `seed` alone.
pub fn numbers(seed: usize) -> impl FnMut() -> f64 {
    let mut state = 2 * seed as u64 + 1;
    move || {
        state = (state ^ state >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(1);
        state as i64 as f64 / 2.0_f64.powi(63)
    }
}

pub fn filled<T: Field>(rows: usize, cols: usize, x: f64) -> Matrix<T> {
    Matrix::from_fn(rows, cols, |_, _| T::of(x, x)).unwrap()
}

pub fn dense<T: Field>(rows: usize, cols: usize, seed: usize) -> Matrix<T> {
    let mut next = numbers(seed);
    Matrix::from_fn(rows, cols, |_, _| T::of(next(), next())).unwrap()
}

/// Positive definite if `shift` is 2n or more.
pub fn hermitian<T: Field>(n: usize, shift: f64, seed: usize) -> Matrix<T> {
    let x = dense::<C>(n, n, seed);
    let entry = |i, j| (x[(i, j)] + x[(j, i)].conj()) / 2.0 + if i == j { shift } else { 0.0 };
    Matrix::from_fn(n, n, |i, j| T::of(entry(i, j).re, entry(i, j).im)).unwrap()
}

/// With NaN above the diagonal.
pub fn lower<T: Field>(a: &Matrix<T>) -> Matrix<T> {
    let entry = |i, j| if i >= j { a[(i, j)] } else { T::of(f64::NAN, f64::NAN) };
    Matrix::from_fn(a.rows(), a.cols(), entry).unwrap()
}

pub fn identity<T: Field>(n: usize) -> Matrix<T> {
    Matrix::from_fn(n, n, |i, j| T::of(f64::from(i == j), 0.0)).unwrap()
}

/// By columns, by rows, with gaps both ways, and with either axis reversed.
pub fn layouts(rows: usize, cols: usize) -> [[isize; 2]; 5] {
    let (m, n) = (rows as isize, cols as isize);
    [[1, m], [n, 1], [2, 2 * m + 3], [1, -m - 1], [-n, 1]]
}

/// A matrix with given strides, in memory whose other entries are marked.
pub struct Strided<T> {
    entries: Vec<T>,
    shape: [usize; 2],
    strides: [isize; 2],
}

const MARK: f64 = 77.0;

impl<T: Field> Strided<T> {
    pub fn new(a: &Matrix<T>, strides: [isize; 2]) -> Self {
        let shape = [a.rows(), a.cols()];
        let len = shape[0] * strides[0].unsigned_abs() + shape[1] * strides[1].unsigned_abs();
        let mut new = Self { entries: vec![T::of(MARK, MARK); len], shape, strides };
        let mut view = new.view_mut();
        (0..shape[0]).for_each(|i| (0..shape[1]).for_each(|j| view[[i, j]] = a[(i, j)]));
        new
    }

    /// For results: NaN, in layout `k`.
    pub fn output(rows: usize, cols: usize, k: usize) -> Self {
        Self::new(&filled(rows, cols, f64::NAN), layouts(rows, cols)[k])
    }

    pub fn view(&self) -> View<'_, T> {
        View::strided(&self.entries, self.shape, self.strides).unwrap()
    }

    pub fn view_mut(&mut self) -> ViewMut<'_, T> {
        ViewMut::strided(&mut self.entries, self.shape, self.strides).unwrap()
    }

    /// Also checks that the gaps are untouched.
    #[track_caller]
    pub fn result(&self) -> Matrix<T> {
        let changed = self.entries.iter().filter(|&&x| x != T::of(MARK, MARK)).count();
        assert_eq!(changed, self.shape[0] * self.shape[1], "a gap was written");
        self.view().to_matrix().unwrap()
    }
}

pub fn product<T: Field, U: Field>(a: &impl AsView<T>, b: &impl AsView<U>) -> Matrix<C> {
    let (a, b) = (a.as_view(), b.as_view());
    let entry = |i, j| (0..a.shape()[1]).map(|k| a[[i, k]].into() * b[[k, j]].into()).sum();
    Matrix::from_fn(a.shape()[0], b.shape()[1], entry).unwrap()
}

pub fn adjoint<T: Field>(a: &Matrix<T>) -> Matrix<C> {
    Matrix::from_fn(a.cols(), a.rows(), |i, j| a[(j, i)].into().conj()).unwrap()
}

/// The first columns of `x`, each times its value.
pub fn scaled<T: Field, V: Field>(x: &Matrix<T>, values: &[V]) -> Matrix<C> {
    Matrix::from_fn(x.rows(), values.len(), |i, j| x[(i, j)].into() * values[j].into()).unwrap()
}

/// To 40·n·ε of the larger entries, in the columns that `b` has.
#[track_caller]
pub fn assert_close(a: &Matrix<C>, b: &Matrix<C>) {
    let size = b.as_slice().iter().map(|x| x.l1_norm()).fold(1.0, f64::max);
    let allowed = 40.0 * a.rows().max(a.cols()) as f64 * f64::EPSILON * size;
    assert!(a.rows() == b.rows() && a.cols() >= b.cols());
    for (x, y) in a.as_slice().iter().zip(b.as_slice()) {
        assert!((x - y).l1_norm() <= allowed, "{x} is not {y} in {} × {}", a.rows(), a.cols());
    }
}

#[track_caller]
pub fn assert_orthonormal<T: Field>(q: &Matrix<T>) {
    assert_close(&product(&adjoint(q), q), &identity(q.cols()));
}

#[track_caller]
pub fn assert_eigenpairs<T: Field, V: Field, X: Field>(a: &Matrix<T>, w: &[V], z: &Matrix<X>) {
    assert_close(&product(a, z), &scaled(z, w));
    for j in 0..z.cols() {
        let length: f64 = z.column(j).iter().map(|&x| x.into().norm_sqr()).sum();
        assert!((length - 1.0).abs() < 1e-13, "a vector has the squared length {length}");
    }
}

#[track_caller]
pub fn assert_svd<T: Field>(a: &Matrix<T>, s: &[f64], u: &Matrix<T>, v: &Matrix<T>) {
    assert!(s.is_sorted_by(|x, y| x >= y));
    assert_close(&product(a, v), &scaled(u, s));
    assert_close(&product(&adjoint(a), u), &scaled(v, s));
    assert_orthonormal(u);
    assert_orthonormal(v);
}
