//! The vector, reflection and rotation kernels against their definitions, on every instruction set.

use super::block_reflector::{Stored, apply_reflections};
use super::givens::Rotation;
use super::householder::{Reflection, reflect_columns, reflect_rows};
use crate::blas::gemv::{gemv, gemv_adjoint, ger};
use crate::blas::vector::{copy_part, dot, largest_in, norm, scale, swap};
use crate::matrix::{Complex, MatrixMut, Part, Real, Scalar};
use crate::runtime::Workspace;
use crate::simd::{Simd, with_simd};
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

const ORDERS: [usize; 7] = [1, 2, 7, 16, 33, 70, 171];

fn check_vector_operations<T: Scalar>(ws: &Workspace) {
    let random = &mut Random(1);
    for (n, by_rows) in ORDERS.into_iter().flat_map(|n| [(n, false), (n, true)]) {
        let stored = random.matrix::<T>(n, n + 3, ws);
        let a = if by_rows { stored.block(.., ..n).transposed() } else { stored.block(.., ..n) };
        let (x, y) = (stored.column(n), stored.column(n + 1));
        let (old, factor) = (copied(a.read(), ws), random.scalar::<T>());

        let products = stored.column(n + 2);
        gemv_adjoint(products, a.read(), x.read());
        assert_entries(products.as_column().read(), 4 * n, |j, _| {
            sum(n, |i| a.get(i, j).conjugate() * x.get(i))
        });
        assert_entries(products.as_column().read(), 4 * n, |j, _| {
            dot(a.column(j).read(), x.read())
        });

        products.fill_with(|i| y.get(i));
        gemv(products, factor, a.read(), x.read());
        assert_entries(products.as_column().read(), 8 * n, |i, _| {
            y.get(i) + factor * sum(n, |j| a.get(i, j) * x.get(j))
        });

        ger(a, factor, x.read(), y.read());
        assert_entries(a.read(), 8, |i, j| {
            old.get(i, j) + factor * x.get(i) * y.get(j).conjugate()
        });

        let (rotation, _) = Rotation::zeroing(factor.re(), T::Real::HALF);
        let pair = stored.block(.., n..n + 2);
        let before = copied(pair.read(), ws);
        rotation.apply(x, y);
        swap(x, y);
        assert_entries(pair.read(), 4, |i, j| {
            let (x, y) = rotation.of(before.get(i, 0), before.get(i, 1));
            [y, x][j]
        });

        for part in [Part::Full, Part::Lower, Part::Upper, Part::Hessenberg] {
            let copy = ws.matrix(n, n).unwrap();
            copy_part(copy, T::Real::TWO, a.read(), part);
            let inside = |i, j| part.rows(j, n).contains(&i);
            assert_entries(copy.read(), 0, |i, j| {
                if inside(i, j) { a.get(i, j).times(T::Real::TWO) } else { T::ZERO }
            });
            copy.set(n - 1, n - 1, T::from_real(T::Real::of(-9.0)));
            assert_eq!(largest_in(copy.read(), part), T::Real::of(9.0));
            copy.set(n - 1, 0, T::from_real(T::Real::INFINITY));
            assert_eq!(largest_in(copy.read(), part).finite(), !inside(n - 1, 0));
        }
    }
}

#[test]
fn vector_operations_agree_with_their_definitions() {
    on_all_kernels!(check_vector_operations: f32, f64, Complex<f64>);
}

fn check_clearing<T: Scalar>(ws: &Workspace) {
    let random = &mut Random(2);
    for exponent in [0, T::Real::MAX_EXPONENT - 8, 8 - T::Real::MAX_EXPONENT] {
        let x = random.matrix::<T>(21, 1, ws);
        let (v, row) = (copied(x.read(), ws).column(0), copied(x.read(), ws).transposed());
        let length = norm(v.read());
        scale(v, T::from_real(T::Real::power_of_two(exponent)));
        let Reflection { tau, beta } = Reflection::make(v, 4);
        let beta = beta.times(T::Real::power_of_two(-exponent));
        assert!(
            (beta + x.get(4, 0).phase().times(length)).modulus()
                < T::Real::of(32.0) * T::Real::EPSILON
        );
        reflect_columns(x, tau, v.read());
        assert_entries(x.read(), 32, |i, _| if i == 4 { beta } else { T::ZERO });
        row.fill_with(|i, j| row.get(i, j).conjugate());
        reflect_rows(row, tau, v.read(), ws.vector(1).unwrap());
        assert_entries(row.read(), 32, |_, j| x.get(j, 0).conjugate());
    }
}

#[test]
fn a_reflection_clears_its_vector_at_any_scale() {
    on_all_kernels!(check_clearing: f32, f64, Complex<f64>);
}

fn check_sequences<T: Scalar>(ws: &Workspace) {
    let random = &mut Random(3);
    for n in ORDERS {
        let (v, tau) = (random.matrix::<T>(n, n, ws), ws.vector::<T::Real>(n).unwrap());
        tau.fill_with(|k| Reflection::make(v.column(k).part(k..), 0).tau);
        let stored = |k| Stored { rows: k..n, tau: tau.get(k), entry: move |i| v.get(i, k) };
        let (q, plain) = (ws.matrix(n, n).unwrap(), ws.matrix(n, n).unwrap());
        [q, plain].into_iter().for_each(MatrixMut::set_identity);
        apply_reflections(q, n, stored, ws);
        without_memory(|ws| apply_reflections(plain, n, stored, ws));
        assert_entries(q.read(), 4 * n, |i, j| plain.get(i, j));

        let c = random.matrix::<T>(n, 40, ws);
        let old = copied(c.read(), ws);
        apply_reflections(c, n, stored, ws);
        assert_entries(c.read(), 8 * n, |i, j| sum(n, |k| plain.get(i, k) * old.get(k, j)));
    }
}

#[test]
fn blocked_reflections_agree_with_single_ones() {
    on_all_kernels!(check_sequences: f32, f64, Complex<f64>);
}

fn check_inverse_sqrt<R: Real>(_: &Workspace) {
    let mut random = Random(12);
    for exponent in (-R::MAX_EXPONENT + 1..R::MAX_EXPONENT - 2).step_by(3) {
        let x = (R::TWO + random.scalar::<R>()) * R::power_of_two(exponent);
        let found = with_simd!(|simd| simd.splat(x).inverse_sqrt().to_array()[0]);
        assert!((found * x.sqrt() - R::ONE).abs() <= R::TWO * R::EPSILON, "at {x:?}");
    }
}

#[test]
fn inverse_square_roots_are_accurate() {
    on_all_kernels!(check_inverse_sqrt: f32, f64);
}
