use super::jacobi::{self, Pivoting};
use super::lu::Lu;
use super::{Progress, Stop};
use crate::matrix::{Complex, Error, Real, Scalar};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};
use crate::tuning::methods::{JACOBI_BLOCKED_ORDER, LU_PANEL};

fn identity<T: Scalar>(i: usize, j: usize) -> T {
    if i == j { T::ONE } else { T::ZERO }
}

fn jacobi_diagonalises<T: Scalar>(ws: &Workspace) {
    for n in [3, JACOBI_BLOCKED_ORDER - 1, JACOBI_BLOCKED_ORDER, 16, 17, 49] {
        let ws = &ws.scope();
        let (a, noise) = (ws.matrix::<T>(n, n).unwrap(), Random(1).matrix::<T>(n, n, ws));
        a.fill_with(|i, j| noise.get(i, j) + noise.get(j, i).conjugate());
        let (w, z) = (ws.vector(n).unwrap(), ws.matrix(n, n).unwrap());
        let solve = |ws: &Workspace| {
            let (stop, progress) = (Stop::default(), &mut Progress::default());
            jacobi::solve(a.read(), Pivoting::Cyclic, stop, w, Some(z), progress, ws)
        };
        assert_eq!(without_memory(solve), Err(Error::OutOfMemory));
        solve(ws).unwrap();
        assert_entries(a.read(), 8 * n, |i, j| {
            sum(n, |k| z.get(i, k).times(w.get(k)) * z.get(j, k).conjugate())
        });
        noise.fill_with(|i, j| sum(n, |k| z.get(k, i).conjugate() * z.get(k, j)));
        assert_entries(noise.read(), 2 * n, identity);
    }
}

#[test]
fn jacobi_on_all_kernels() {
    on_all_kernels!(jacobi_diagonalises: f32, f64, Complex<f32>, Complex<f64>);
}

fn lu_inverts<T: Scalar>(ws: &Workspace) {
    for n in [1, LU_PANEL, LU_PANEL + 1, 2 * LU_PANEL + 6] {
        let ws = &ws.scope();
        // Well conditioned, but with its large entries where only exchanges find them.
        let a = Random(2).matrix::<T>(n, n, ws);
        (0..n).for_each(|i| a.set(i, (i + 5) % n, T::from_real(T::Real::of_count(n))));
        let lu = Lu::new(copied(a.read(), ws), T::Real::EPSILON, ws).unwrap();
        let (inverse, product) = (ws.matrix(n, n).unwrap(), copied(a.read(), ws));
        (0..n).for_each(|j| lu.solve(product.column(j)));
        assert_entries(product.read(), 4 * n, identity);
        lu.invert(inverse, ws);
        product.fill_with(|i, j| sum(n, |k| a.get(i, k) * inverse.get(k, j)));
        assert_entries(product.read(), 4 * n, identity);
    }
}

#[test]
fn lu_on_all_kernels() {
    on_all_kernels!(lu_inverts: f32, f64, Complex<f64>);
}
