//! The solvers that the Rust API and the Python package call, on stacks with any strides.

use eispack::solvers::{
    Eigenvectors, Error, Failed, Scalar, Stack, StackMut, Workspace, general_batch,
    hermitian_batch, svd_batch,
};

use crate::NAN;
use crate::common::{Complex, Dense, Random, assert_small};
use crate::general::assert_unit_eigenvectors;

#[derive(Clone, Copy)]
enum Order {
    Rows,
    Columns,
    Backward,
    /// The index of the matrix runs fastest.
    Across,
}

const ORDERS: [Order; 4] = [Order::Rows, Order::Columns, Order::Backward, Order::Across];

trait Double: Scalar<Real = f64> + Into<Complex> {}

impl Double for f64 {}

impl Double for Complex {}

struct Array<T> {
    entries: Vec<T>,
    first: usize,
    shape: [usize; 3],
    strides: [isize; 3],
}

impl<T: Double> Array<T> {
    fn new(order: Order, shape: [usize; 3]) -> Self {
        let ([count, m, n], len) = (shape.map(|len| len as isize), shape.iter().product());
        let (first, strides) = match order {
            Order::Rows => (0, [m * n, n, 1]),
            Order::Columns => (0, [m * n, 1, m]),
            Order::Backward => (usize::saturating_sub(len, 1), [-m * n, -1, -m]),
            Order::Across => (0, [1, count, count * m]),
        };
        Self { entries: vec![T::NAN; len], first, shape, strides }
    }

    fn view(&mut self) -> StackMut<'_, T> {
        StackMut::from_slice(&mut self.entries, self.first, self.shape, self.strides).unwrap()
    }

    fn matrix(&mut self, k: usize) -> Dense {
        let a = self.view().matrix(k);
        Dense::new(a.rows(), a.cols(), |i, j| a.get(i, j).into())
    }

    fn of(order: Order, matrices: &[Dense]) -> Self {
        let mut array = Self::new(order, [matrices.len(), matrices[0].rows, matrices[0].cols]);
        for (k, a) in matrices.iter().enumerate() {
            array.view().matrix(k).fill_with(|i, j| T::from_parts(a[(i, j)].re, a[(i, j)].im));
        }
        array
    }
}

/// One matrix and many, on both sides of the lanes' limits.
fn cases() -> impl Iterator<Item = (Order, usize, usize)> {
    let sizes = [(1, 1), (1, 3), (1, 7), (1, 50), (21, 2), (21, 3), (21, 7), (3, 20)];
    ORDERS.into_iter().flat_map(move |order| sizes.map(|(count, n)| (order, count, n)))
}

/// Runs a generic check for real and for complex matrices.
macro_rules! for_both {
    ($check:ident) => {
        for (order, count, n) in cases() {
            let random = &mut Random(n as u64);
            let complex = Vec::from_iter((0..count).map(|_| random.complex(n, n + 1)));
            $check::<f64>(order, &Vec::from_iter(complex.iter().map(Dense::re)));
            $check::<Complex>(order, &complex);
        }
    };
}

fn squares(wide: &[Dense]) -> Vec<Dense> {
    wide.iter().map(|a| a.block(0..a.rows, 0..a.rows)).collect()
}

fn check_hermitian<T: Double>(order: Order, wide: &[Dense]) {
    let matrices = Vec::from_iter(squares(wide).iter().map(|a| a + &a.adjoint()));
    let (count, n) = (wide.len(), wide[0].rows);
    for upper in [false, true] {
        let triangles =
            Vec::from_iter(matrices.iter().map(if upper { Dense::upper } else { Dense::lower }));
        let mut a = Array::<T>::of(order, &triangles);
        let [mut w, mut alone] = [(); 2].map(|()| Array::new(order, [count, n, 1]));
        let (mut z, a) = (Array::new(order, a.shape), a.view().read());
        Workspace::run_for_order(count.max(n), |ws| {
            hermitian_batch(a, upper, w.view(), Some(z.view()), &mut |_, _| {}, ws).unwrap();
            hermitian_batch(a, upper, alone.view(), None, &mut |_, _| {}, ws).unwrap();
        });
        for (k, a) in matrices.iter().enumerate() {
            let (w, z) = (w.matrix(k), z.matrix(k));
            assert!(w.cells.is_sorted_by(|x, y| x.re <= y.re));
            assert_small(a.residual(&w.cells, &z), n, "the residual");
            assert_small(z.departure_from_orthonormal(), n, "orthogonality");
            assert_small((&w - &alone.matrix(k)).norm() / w.norm(), n, "the values alone");
        }
    }
}

#[test]
fn hermitian_stacks_have_any_strides_and_either_triangle() {
    for_both!(check_hermitian);
}

fn check_svd<T: Double>(order: Order, wide: &[Dense]) {
    for matrices in [wide.to_vec(), wide.iter().map(Dense::adjoint).collect(), squares(wide)] {
        let mut a = Array::<T>::of(order, &matrices);
        let ([count, m, n], k) = (a.shape, wide[0].rows);
        for (ncu, nrvt) in [(k, k), (m, n)] {
            let [mut u, mut vh] = [[count, m, ncu], [count, nrvt, n]].map(|x| Array::new(order, x));
            let mut s = Array::new(order, [count, k, 1]);
            Workspace::run(|ws| {
                let (u, vh) = (Some(u.view()), Some(vh.view()));
                svd_batch(a.view().read(), s.view(), u, vh, &mut |_, _| {}, ws).unwrap();
            });
            for (at, a) in matrices.iter().enumerate() {
                let (u, s, vh) =
                    (u.matrix(at), Dense::diagonal(&s.matrix(at).cells), vh.matrix(at));
                let product = &(&u.block(0..m, 0..k) * &s) * &vh.block(0..k, 0..n);
                assert_small((&product - a).norm() / a.norm(), k, "the residual");
                assert_small(u.departure_from_orthonormal(), k, "U");
                assert_small(vh.adjoint().departure_from_orthonormal(), k, "V");
            }
        }
    }
}

#[test]
fn rectangular_stacks_have_any_strides() {
    for_both!(check_svd);
}

fn check_general<T: Double>(order: Order, wide: &[Dense]) {
    let mut a = Array::<T>::of(order, &squares(wide));
    let (mut w, mut z) =
        (Array::new(order, [wide.len(), wide[0].rows, 1]), Array::new(order, a.shape));
    Workspace::run(|ws| {
        let z = Eigenvectors::Complex(z.view());
        general_batch(a.view().read(), w.view(), z, &mut |_, _| {}, ws).unwrap();
    });
    for (k, given) in squares(wide).iter().enumerate() {
        assert_eq!(a.matrix(k), *given);
        assert_unit_eigenvectors(given, &w.matrix(k), &z.matrix(k));
    }
}

#[test]
fn general_stacks_have_any_strides() {
    for_both!(check_general);
}

#[test]
fn each_failure_is_reported_and_the_first_is_returned() {
    let mut matrices = vec![Dense::identity(3); 20_000];
    let bad = [700, 701, 19_999];
    bad.into_iter().for_each(|k| matrices[k][(1, 0)] = NAN);
    let mut a = Array::<Complex>::of(Order::Rows, &matrices);
    let (mut w, mut reported) = (Array::new(Order::Rows, [matrices.len(), 3, 1]), Vec::new());
    let outcome = Workspace::run(|ws| {
        hermitian_batch(a.view().read(), false, w.view(), None, &mut |k, _| reported.push(k), ws)
    });
    assert!(matches!(outcome, Err(Failed { index: 700, error: Error::NotFinite { .. } })));
    reported.sort();
    assert_eq!(reported, bad);
    assert_eq!(w.entries.iter().filter(|&&w| w == 1.0).count(), 3 * (matrices.len() - bad.len()));
}

#[test]
fn one_matrix_may_stand_for_all() {
    let a = Stack::from_slice(&[3.0, 0.0, 0.0, -4.0], 0, [11, 2, 2], [0, 2, 1]).unwrap();
    let mut s = Array::new(Order::Rows, [11, 2, 1]);
    Workspace::run(|ws| svd_batch(a, s.view(), None, None, &mut |_, _| {}, ws)).unwrap();
    assert_eq!(s.entries, [4.0, 3.0].repeat(11));
}

#[test]
fn a_view_cannot_leave_its_slice() {
    let fits =
        |first, shape, strides| Stack::from_slice(&[0.0_f64; 12], first, shape, strides).is_some();
    assert!(fits(0, [2, 2, 3], [6, 3, 1]) && fits(6, [2, 2, 3], [-6, 3, 1]));
    assert!(!fits(1, [2, 2, 3], [6, 3, 1]) && !fits(5, [2, 2, 3], [-6, 3, 1]));
    assert!(!fits(0, [usize::MAX, 1, 1], [2, 0, 0]) && !fits(11, [3, 1, 1], [isize::MIN, 0, 0]));
    assert!(fits(99, [0, 5, 5], [25, 5, 1]));
}
