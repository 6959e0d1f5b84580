use super::{solve, solve_two_sided};
use crate::blas::vector::largest_in;
use crate::compat::QR_ORDER_UP_TO;
use crate::general::decomposition::schur;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Scalar, Vector};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};
use crate::tuning::general::one_bulge_up_to;

/// An order at which vectors come by multishift sweeps.
const MULTISHIFT: usize = one_bulge_up_to(false, true) + 4;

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
    for n in [1, 2, 3, 5, 8, 12, 17, QR_ORDER_UP_TO, QR_ORDER_UP_TO + 1, MULTISHIFT] {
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

fn results_do_not_depend_on_the_sides<T: Scalar>(ws: &Workspace) {
    for (n, step) in [(2, 0), (7, 0), (7, 3), (MULTISHIFT, 0)] {
        let (ws, mut random) = (&ws.scope(), Random(5));
        let a = ws.matrix::<T>(n, n).unwrap();
        a.fill_with(|i, j| {
            random.scalar::<T>().times(T::Real::power_of_two(step * (i as i32 - j as i32)))
        });
        let [both, neither, left, right] =
            [(true, true), (false, false), (true, false), (false, true)].map(|(left, right)| {
                let (w, [u, x]) =
                    (ws.vector(n).unwrap(), [(); 2].map(|()| ws.matrix(n, n).unwrap()));
                solve_two_sided(copied(a.read(), ws), w, left.then_some(u), right.then_some(x), ws)
                    .unwrap();
                (w, u, x)
            });
        let (w, u, x) = both;
        assert!([neither, left, right].iter().all(|other| other.0.iter().eq(w.iter())));
        assert!((0..n).all(|j| left.1.column(j).iter().eq(u.column(j).iter())));
        assert!((0..n).all(|j| right.2.column(j).iter().eq(x.column(j).iter())));
        assert_eigenpairs(a.read(), w.read(), x.read());
        // The conjugate of a left vector is a right vector of the transpose.
        let is_imaginary = |j: usize| !T::IS_COMPLEX && w.get(j).im < T::Real::ZERO;
        u.fill_with(|i, j| if is_imaginary(j) { -u.get(i, j) } else { u.get(i, j).conjugate() });
        assert_eigenpairs(a.transposed().read(), w.read(), u.read());
    }
}

#[test]
fn results_do_not_depend_on_the_sides_on_all_kernels() {
    on_all_kernels!(results_do_not_depend_on_the_sides: f32, Complex<f64>);
}

/// Balancing once raised the row beside the active block until its reduction overflowed.
#[test]
fn single_precision_spans_its_whole_range() {
    #[rustfmt::skip]
    let columns: [[(f32, f32); 4]; 4] = [
        [(0.0, -1.0e-12), (0.0, -1.81), (2.3e-11, 7.04e16), (2.3e-25, 0.0)],
        [(-1.2e-21, -2.2e-12), (0.0, 4.7e-10), (-4.5e-15, 0.0), (0.0, 0.0)],
        [(0.0, 0.0), (0.0, 0.0), (0.1137, 0.0), (0.0, 0.0)],
        [(-1.383e28, -6.3e13), (0.0, 2.57e16), (2.8e-33, 0.0), (1.0e-30, 0.0)],
    ];
    Workspace::run(|ws| {
        let a = ws.matrix(4, 4).unwrap();
        a.fill_with(|i, j| Complex::new(columns[j][i].0, columns[j][i].1));
        check(a, ws);
    });
}

fn schur_form_is_similar<T: Scalar>(ws: &Workspace) {
    for n in [2, 7, MULTISHIFT] {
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
