//! The smallest orders, at which calls, loops and copies would cost more than the arithmetic.
//! Each order is compiled on its own, with the matrix in local variables.

use crate::matrix::simd::{Lanes, OneLane, Simd, with_height, with_simd};
use crate::matrix::{MatrixMut, Scalar, VectorMut};
use crate::symmetric::lanewise::Lanewise;
use crate::symmetric::storage::Triangle;
use crate::tridiagonal::ql::{self, Convention};
use crate::tridiagonal::ql_values;
use crate::tridiagonal::sort::{selection_sort, sort_values};

const LARGEST: usize = 4;

type Cell<T> = Lanes<T, OneLane>;

/// The ascending eigenvalues, and the vectors if there is a `z`, with the signs of `rs` if
/// `as_tred2`. Changes nothing and returns false if the order or the entries are out of its range.
#[inline(always)]
pub fn solve<T: Scalar>(
    a: impl Triangle<T>,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    (2..=LARGEST).contains(&a.order())
        && with_height!(a.order(), [2, 3], 4, |N| {
            let (mut d, mut cells) = ([OneLane.zero(); N], [[OneLane.zero(); N]; N]);
            for i in 0..N {
                d[i] = OneLane.splat(a.diagonal(i));
                (0..i).for_each(|j| cells[i][j] = OneLane.splat(a.get(i, j)));
            }
            solve_copy(&cells, &d, w, z, as_tred2)
        })
}

#[inline(never)]
fn solve_copy<T: Scalar, const N: usize>(
    a: &[[Cell<T>; N]; N],
    d: &[Cell<T::Real>; N],
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    with_simd!(|simd| solve_order(simd, *a, *d, w, z, as_tred2))
}

/// The instruction set serves only for its fused multiply-add.
#[inline(always)]
fn solve_order<T: Scalar, S: Simd, const N: usize>(
    fused: S,
    mut a: [[Cell<T>; N]; N],
    mut d: [Cell<T::Real>; N],
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    let simd = OneLane;
    let (e, tau, phases) = (&mut [simd.zero(); N], &mut [simd.zero(); N], &mut [simd.zero(); N]);
    let mut reduction =
        Lanewise { simd, order: N, a: a.as_flattened_mut(), d: &mut d, e, tau, phases };
    if !reduction.reduce(as_tred2).all() {
        return false;
    }
    let mut values: [T::Real; N] = std::array::from_fn(|i| reduction.d[i].sum());
    let mut couplings: [T::Real; N] = std::array::from_fn(|i| reduction.e[i].sum());
    let (d, e) =
        (VectorMut::from_slice(&mut values), VectorMut::from_slice(&mut couplings[..N - 1]));

    let Some(z) = z else {
        let converged = ql_values::eigenvalues_inline(fused, d, e).is_ok();
        if converged {
            sort_values(d);
            w.part(..N).fill_with(|j| d.get(j));
        }
        return converged;
    };
    let mut q = [[simd.zero::<T>(); N]; N];
    reduction.form(q.as_flattened_mut());
    let mut q = q.map(|column| column.map(Lanes::sum));
    let outcome = ql::iterate(
        fused,
        d,
        e,
        Convention::Explicit,
        #[inline(always)]
        |i, rotation| {
            let (mut x, mut y) = (q[i + 1], q[i]);
            (0..N).for_each(|k| (x[k], y[k]) = rotation.of(x[k], y[k]));
            (q[i + 1], q[i]) = (x, y);
        },
    );
    if outcome.is_ok() {
        let mut order: [usize; N] = std::array::from_fn(|j| j);
        selection_sort(d, |i, j| order.swap(i, j));
        w.part(..N).fill_with(|j| d.get(j));
        z.block(..N, ..N).fill_with(|i, j| q[order[j]][i]);
    }
    outcome.is_ok()
}
