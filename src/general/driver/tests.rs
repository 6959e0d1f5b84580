use super::solve;
use crate::blas::vector::largest_in;
use crate::general::decomposition::schur;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Scalar, Vector};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

/// Entry `i` of the vector of eigenvalue `j`.
fn component<T: Scalar>(
    w: Vector<Complex<T::Real>>,
    z: Matrix<T>,
    i: usize,
    j: usize,
) -> Complex<T::Real> {
    let (x, im) = (z.get(i, j), w.get(j).im);
    if T::IS_COMPLEX || im == T::Real::ZERO {
        Complex::new(x.re(), x.im())
    } else if im > T::Real::ZERO {
        Complex::new(x.re(), z.get(i, j + 1).re())
    } else {
        Complex::new(z.get(i, j - 1).re(), -x.re())
    }
}

#[track_caller]
fn assert_eigenpairs<T: Scalar>(a: Matrix<T>, w: Vector<Complex<T::Real>>, z: Matrix<T>) {
    let n = a.rows();
    let limit = T::Real::of_count(10 * n.max(10)) * T::Real::EPSILON * largest_in(a, Part::Full);
    for j in 0..n {
        let x: Vec<_> = (0..n).map(|i| component(w, z, i, j)).collect();
        let size = sum(n, |i| x[i].abs1());
        for i in 0..n {
            let beta = sum(n, |k| Complex::new(a.get(i, k).re(), a.get(i, k).im()) * x[k]);
            let residual = (beta - w.get(j) * x[i]).abs1();
            assert!(residual < limit * size, "vector {j} of {n}: {residual:?}");
        }
    }
}

/// Solves with and without memory, and checks the residuals.
fn check<T: Scalar>(a: MatrixMut<T>, ws: &Workspace) {
    let (ws, n) = (&ws.scope(), a.rows());
    let (w, z) = (ws.vector(n).unwrap(), ws.matrix(n, n).unwrap());
    let (factors, heads) = (ws.vector(n).unwrap(), ws.vector(n).unwrap());
    let copies = [copied(a.read(), ws), copied(a.read(), ws)];
    solve(copies[0], w, Some(z), factors, heads, ws).unwrap();
    assert_eigenpairs(a.read(), w.read(), z.read());
    without_memory(|ws| solve(copies[1], w, Some(z), factors, heads, ws)).unwrap();
    assert_eigenpairs(a.read(), w.read(), z.read());
}

fn eigenpairs_have_small_residuals<T: Scalar>(ws: &Workspace) {
    let mut random = Random(4);
    for n in [1, 2, 3, 5, 8, 12, 17, 32, 33, 104] {
        check(random.matrix::<T>(n, n, ws), ws);
    }
    for n in [4, 9, 40] {
        let a = ws.matrix::<T>(n, n).unwrap();
        let one_if = |holds: bool| if holds { T::ONE } else { T::ZERO };
        a.fill_with(|i, j| one_if(i == (j + 1) % n));
        check(a, ws);
        a.fill_with(|i, j| one_if(j == i || j == i + 1));
        check(a, ws);
        // A tiny corner, which balancing spreads over the whole superdiagonal.
        a.diagonal().fill_with(|i| T::from_real(T::Real::of_count(i + 1)));
        a.set(n - 1, 0, T::from_real(T::Real::EPSILON * T::Real::EPSILON));
        check(a, ws);
        for power in [-7, 7].map(|eighths| eighths * T::Real::MAX_EXPONENT / 8) {
            a.fill_with(|_, _| random.scalar::<T>().times(T::Real::power_of_two(power)));
            check(a, ws);
        }
    }
}

#[test]
fn eigenpairs_have_small_residuals_on_all_kernels() {
    on_all_kernels!(eigenpairs_have_small_residuals: f32, Complex<f64>);
}

fn schur_form_is_similar<T: Scalar>(ws: &Workspace) {
    for n in [2, 7, 104] {
        let h = Random(n as u64).matrix::<T>(n, n, ws);
        h.fill_with(|i, j| if i > j + 1 { T::ZERO } else { h.get(i, j) });
        let (t, q, w) = (copied(h.read(), ws), ws.matrix(n, n).unwrap(), ws.vector(n).unwrap());
        q.set_identity();
        schur(t, w, Some(q), ws).unwrap();
        let product = ws.matrix(n, n).unwrap();
        product.fill_with(|i, j| sum(n, |k| h.get(i, k) * q.get(k, j)));
        assert_entries(product.read(), 20 * n, |i, j| sum(n, |k| q.get(i, k) * t.get(k, j)));
        product.set_identity();
        assert_entries(product.read(), 10 * n, |i, j| {
            sum(n, |k| q.get(k, i).conjugate() * q.get(k, j))
        });
        for k in 1..n {
            let is_pair = !T::IS_COMPLEX && w.get(k).im < T::Real::ZERO;
            assert_eq!(t.get(k, k - 1) != T::ZERO, is_pair);
            assert!(!is_pair || t.get(k, k) == t.get(k - 1, k - 1));
        }
    }
}

#[test]
fn schur_form_is_similar_on_all_kernels() {
    on_all_kernels!(schur_form_is_similar: f32, Complex<f64>);
}
