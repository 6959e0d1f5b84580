//! The smallest orders, at which calls, loops and copies would cost more than the arithmetic.
//! Each order is compiled on its own, with the matrix in local variables.

use crate::matrix::{MatrixMut, Scalar, VectorMut};
use crate::runtime::Signs;
use crate::simd::{Lanes, OneLane, Simd, unpacked, with_height, with_simd};
use crate::symmetric::lanewise::Lanewise;
use crate::symmetric::storage::Triangle;
use crate::transforms::givens::Rotation;
use crate::tridiagonal::kernels::rotated::Rotated;
use crate::tridiagonal::ql::Iteration;
use crate::tridiagonal::ql_sweep::Convention;
use crate::tridiagonal::sort::{ranks, sorted};
use crate::tuning::symmetric::TINY_UP_TO;

/// The ascending eigenvalues, and the vectors if there is a `z`, with the signs of `rs` if
/// `as_tred2`. Changes nothing and returns false if the order or the entries are out of its range.
#[inline(always)]
pub fn solve<T: Scalar>(
    a: impl Triangle<T>,
    w: &VectorMut<T::Real>,
    z: Option<&MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    (2..=TINY_UP_TO).contains(&a.order())
        && with_height!(a.order(), [2, 3], 4, |N| {
            let mut entries = [[T::ZERO; N]; N];
            for (i, row) in entries.iter_mut().enumerate() {
                row[i] = T::from_parts(a.diagonal(i), T::Real::ZERO);
                for (j, entry) in row[..i].iter_mut().enumerate() {
                    *entry = a.get(i, j);
                }
            }
            solve_copy(&entries, w, z, as_tred2) || solve_graded(&entries, w, z, as_tred2)
        })
}

#[inline(always)]
fn solve_copy<T: Scalar, const N: usize>(
    entries: &[[T; N]; N],
    w: &VectorMut<T::Real>,
    z: Option<&MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    match z {
        Some(z) => with_simd!(|simd| solve_order(simd, entries, *w, Some(*z), as_tred2)),
        None => with_simd!(|simd| solve_order(simd, entries, *w, None, false)),
    }
}

/// The instruction set serves only for its fused multiply-add.
#[inline(always)]
fn solve_order<T: Scalar, S: Simd, const N: usize>(
    fused: S,
    entries: &[[T; N]; N],
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    let simd = OneLane;
    let (mut d, mut a) = ([simd.zero(); N], [[simd.zero(); N]; N]);
    for i in 0..N {
        // A wide load would wait for the narrow stores that made the copy.
        d[i] = simd.splat(unpacked(entries[i][i].re()));
        for j in 0..i {
            a[i][j] = simd
                .splat(T::from_parts(unpacked(entries[i][j].re()), unpacked(entries[i][j].im())));
        }
    }
    let (e, tau, phases) = (&mut [simd.zero(); N], &mut [simd.zero(); N], &mut [simd.zero(); N]);
    let mut reduction =
        Lanewise { simd, order: N, a: a.as_flattened_mut(), d: &mut d, e, tau, phases };
    let is_ordinary = reduction.is_moderate() & !reduction.is_graded();
    if !(reduction.reduce(as_tred2) & is_ordinary).all() {
        return false;
    }
    let mut values: [T::Real; N] = std::array::from_fn(|i| reduction.d[i].sum());
    let mut off_diagonal: [T::Real; N] = std::array::from_fn(|i| reduction.e[i].sum());
    let (d, e) =
        (VectorMut::from_slice(&mut values), VectorMut::from_slice(&mut off_diagonal[..N - 1]));

    let Some(z) = z else {
        let converged = Iteration::for_values(N).finish_tiny::<S, N>(fused, d, e, &mut ());
        if converged {
            let values = sorted(values);
            w.part(..N).fill_with(|j| values[j]);
        }
        return converged;
    };
    let mut formed = [[simd.zero::<T>(); N]; N];
    reduction.form(formed.as_flattened_mut());
    let mut q = Square::<T, S, N> { simd: fused, columns: [[[T::Real::ZERO; TINY_UP_TO]; 2]; N] };
    for ([re, im], column) in q.columns.iter_mut().zip(&formed) {
        for (i, entry) in column.iter().enumerate() {
            (re[i], im[i]) = (entry.sum().re(), entry.sum().im());
        }
    }
    if !Iteration::new(N, Convention::Explicit, Signs::selected())
        .finish_tiny::<S, N>(fused, d, e, &mut q)
    {
        return false;
    }
    let (w, z) = (w.part(..N), z.block(..N, ..N));
    for (j, rank) in ranks(values).into_iter().enumerate() {
        let [re, im] = q.columns[j];
        w.set(rank, values[j]);
        z.column(rank).fill_with(|i| T::from_parts(re[i], im[i]));
    }
    true
}

/// A graded matrix goes the way of a batch's, in one lane.
#[cold]
#[inline(never)]
fn solve_graded<T: Scalar, const N: usize>(
    entries: &[[T; N]; N],
    w: &VectorMut<T::Real>,
    z: Option<&MatrixMut<T>>,
    as_tred2: bool,
) -> bool {
    let simd = OneLane;
    let (mut a, mut vectors) =
        (entries.map(|row| row.map(|x| simd.splat(x))), [[simd.zero(); N]; N]);
    let d = &mut std::array::from_fn::<_, N, _>(|i| a[i][i].re());
    let (e, tau, phases) = (&mut [simd.zero(); N], &mut [simd.zero(); N], &mut [simd.zero(); N]);
    let mut lane = Lanewise { simd, order: N, a: a.as_flattened_mut(), d, e, tau, phases };
    let unscale = lane.scale().map_or(T::Real::ONE, Lanes::sum);
    let mut healthy = lane.is_moderate() & lane.is_graded();
    if !healthy.all() {
        return false;
    }
    let shrink = lane.keep_graded(healthy);
    if z.is_some() {
        healthy = lane.solve(vectors.as_flattened_mut(), as_tred2, healthy);
    }
    if !lane.solve_graded(vectors.as_flattened_mut(), z.is_some(), healthy).all() {
        return false;
    }
    w.part(..N).fill_with(|j| (d[j] * shrink).sum() * unscale);
    if let Some(z) = z {
        z.block(..N, ..N).fill_with(|i, j| vectors[j][i].sum());
    }
    true
}

/// The real and imaginary parts of each column, in arrays that the compiler makes into registers.
struct Square<T: Scalar, S, const N: usize> {
    simd: S,
    columns: [[[T::Real; TINY_UP_TO]; 2]; N],
}

impl<T: Scalar, S: Simd, const N: usize> Rotated<T::Real> for Square<T, S, N> {
    #[inline(always)]
    fn rotate(&mut self, column: usize, Rotation { c, s }: Rotation<T::Real>) {
        for plane in 0..if T::IS_COMPLEX { 2 } else { 1 } {
            for i in 0..N.next_power_of_two() {
                let (x, y) = (self.columns[column + 1][plane][i], self.columns[column][plane][i]);
                self.columns[column + 1][plane][i] = self.simd.mul_add(x, c, y * s);
                self.columns[column][plane][i] = self.simd.mul_add(-x, s, y * c);
            }
        }
    }
}
