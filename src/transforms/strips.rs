//! Applies a product of reflections to narrow strips of columns (LAPACK's `ormqr`).
//!
//! A strip is transposed, so that each of its rows is a few registers. The products of a small group
//! of reflectors with it then stay in registers too, from their sums to their use. That runs at the
//! rate of a matrix product, without the work that a large block wastes on its T and on the zeros of
//! its V.

use std::ops::Range;

use super::block_reflector::{Stored, apply_reflections, hull};
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::column_blocks;
use crate::simd::{InstructionSet, Lanes, Simd, Span, padded, with_height, with_simd};
use crate::tuning::blas::{MOST_STRIP_TASKS, STRIP_PANEL, STRIPS_FROM_COLUMNS};

const LARGEST_GROUP: usize = 8;

/// Reflectors in a group: enough for their products to hide the latency of a multiply-add, and few
/// enough to leave the compiler some registers.
const fn group_size<S: Simd>(_: S) -> usize {
    if S::REGISTERS < 32 { 5 } else { LARGEST_GROUP }
}

/// Columns in a strip.
fn strip_width<T: Scalar>() -> usize {
    InstructionSet::selected().lanes::<T>() * if T::IS_COMPLEX { 1 } else { 2 }
}

/// C ← H₀·H₁⋯·C, as [`apply_reflections`], to which it leaves a few columns or a lack of memory.
pub fn apply_by_strips<T: Scalar, F: Fn(usize) -> T>(
    c: MatrixMut<T>,
    count: usize,
    stored: impl Fn(usize) -> Stored<T::Real, F>,
    ws: &Workspace,
) {
    let load = |k: usize, first: usize, v: VectorMut<T>| {
        let Stored { rows, tau, entry } = stored(k);
        if tau != T::Real::ZERO {
            v.part(rows.start - first..rows.end - first).fill_with(|i| entry(rows.start + i));
        }
        tau
    };
    if c.cols() < STRIPS_FROM_COLUMNS
        || by_panels(c, count, &|k| stored(k).changed_rows(), &load, ws).is_err()
    {
        apply_reflections(c, count, stored, ws);
    }
}

/// For each reflection of a group its τ on the diagonal, and before that −τ times its vector's inner
/// products with the earlier ones.
type Weights<T> = [[T; LARGEST_GROUP]; LARGEST_GROUP];

/// Reflections that are applied together.
#[derive(Clone, Copy)]
struct Group<T> {
    /// Where those of the panel's rows that they change start and end.
    rows: (usize, usize),
    weights: Weights<T>,
}

/// `load(k, first row, v)` writes the entries of vector k that are not zero, and returns its τ.
type Load<'a, T> = &'a dyn Fn(usize, usize, VectorMut<T>) -> <T as Scalar>::Real;

/// Takes all its memory before it changes C.
fn by_panels<T: Scalar>(
    c: MatrixMut<T>,
    count: usize,
    rows: &dyn Fn(usize) -> Range<usize>,
    load: Load<T>,
    ws: &Workspace,
) -> Result {
    if (0..count).all(|k| rows(k).is_empty()) {
        return Ok(());
    }
    let (ws, size, width) = (&ws.scope(), with_simd!(|simd| group_size(simd)), strip_width::<T>());
    let panel = count.div_ceil(count.div_ceil(STRIP_PANEL)).next_multiple_of(size);
    let hull = |reflections: Range<usize>| reflections.map(rows).fold(0..0, hull);
    // The last reflection comes first.
    let runs = |all: Range<usize>, len: usize| {
        all.clone()
            .rev()
            .step_by(len)
            .map(move |last| (last + 1).saturating_sub(len).max(all.start)..last + 1)
    };
    let entries = |panel| runs(panel, size).map(|group| size * hull(group).len()).sum::<usize>();
    let vectors = ws.slice(runs(0..count, panel).map(entries).max().unwrap_or(0), T::ZERO)?;
    let weights = [[T::ZERO; LARGEST_GROUP]; LARGEST_GROUP];
    let groups = ws.slice(panel / size, Group { rows: (0, 0), weights })?;
    let work = |rows: usize| 2 * rows * panel * c.cols();
    let tasks = if ws.would_share(work(c.rows())) { MOST_STRIP_TASKS } else { 1 };
    let share = c.cols().div_ceil(tasks).next_multiple_of(width);
    let strips = ws.matrix::<T>(width * hull(0..count).len(), c.cols().div_ceil(share))?;

    for reflections in runs(0..count, panel) {
        let (reach, mut rest) = (hull(reflections.clone()), &mut *vectors);
        let groups = &mut groups[..reflections.len().div_ceil(size)];
        for (group, members) in groups.iter_mut().zip(runs(reflections, size)) {
            let rows = Some(hull(members.clone())).filter(|rows| !rows.is_empty());
            let rows = rows.unwrap_or(reach.start..reach.start);
            let own;
            (own, rest) = rest.split_at_mut(size * rows.len());
            own.fill(T::ZERO);
            let (by_rows, mut taus) = (
                VectorMut::from_slice(own).as_matrix(size, rows.len()),
                [T::Real::ZERO; LARGEST_GROUP],
            );
            for (g, k) in members.rev().enumerate() {
                taus[g] = load(k, rows.start, by_rows.row(g));
            }
            group.rows = (rows.start - reach.start, rows.end - reach.start);
            group.weights = with_simd!(|simd| weights_of(simd, own, taus));
        }
        let (c, panel) = (c.block(reach, ..), Panel { groups, vectors });
        let parts = (column_blocks(c, share), column_blocks(strips, 1));
        ws.split(strips.cols(), parts, (), work(c.rows()), |_, (c, strip), (), _| {
            for first in (0..c.cols()).step_by(width) {
                panel.apply(c.block(.., first..c.cols().min(first + width)), strip.column(0));
            }
        });
    }
    Ok(())
}

#[inline(always)]
fn weights_of<T: Scalar, S: Simd>(
    simd: S,
    vectors: &[T],
    taus: [T::Real; LARGEST_GROUP],
) -> Weights<T> {
    let (size, mut weights) = (group_size(simd), [[T::ZERO; LARGEST_GROUP]; LARGEST_GROUP]);
    for row in vectors.chunks_exact(size) {
        for g in 1..size {
            for earlier in 0..g {
                weights[g][earlier] += row[g].conjugate() * row[earlier];
            }
        }
    }
    for g in 0..size {
        weights[g] = weights[g].map(|product| product.times(-taus[g]));
        weights[g][g] = T::from_real(taus[g]);
    }
    weights
}

/// Groups in the order of their application, and their vectors: row after row, with all zeros.
#[derive(Clone, Copy)]
struct Panel<'a, T> {
    groups: &'a [Group<T>],
    vectors: &'a [T],
}

impl<T: Scalar> Panel<'_, T> {
    /// Reflects the columns of one strip, by way of `work` for their transpose.
    fn apply(self, c: MatrixMut<T>, work: VectorMut<T>) {
        // Reflections beyond the entries change nothing, which spares the identity a third of its work.
        let is_zero = |i: usize| c.row(i).iter().all(|x| x == T::ZERO);
        let Some(last) = (0..c.rows()).rfind(|&i| !is_zero(i)) else { return };
        let first = (0..last).find(|&i| !is_zero(i)).unwrap_or(last);
        let width = padded::<T>(c.cols());
        let strip = work.part(..width * c.rows()).as_matrix(width, c.rows());
        copy_matrix(strip.block(..c.cols(), ..), c.transposed().read());
        with_simd!(|simd| {
            let height = if T::IS_COMPLEX { 1 } else { width / simd.lanes::<T>() };
            let (mut filled, mut rest) = (first..last + 1, self.vectors);
            for Group { rows, weights } in self.groups {
                let vectors;
                (vectors, rest) = rest.split_at(group_size(simd) * (rows.1 - rows.0));
                if rows.0.max(filled.start) < rows.1.min(filled.end) {
                    filled = hull(filled, rows.0..rows.1);
                    let strip = strip.block(.., rows.0..rows.1);
                    with_height!(height, [1], 2, |HEIGHT| {
                        reflect::<T, _, HEIGHT>(simd, strip, vectors, weights)
                    });
                }
            }
        });
        copy_matrix(c, strip.block(..c.cols(), ..).transposed().read());
    }
}

/// Applies one group. Each column of `strip` is a row of C, in `HEIGHT` registers.
#[inline(always)]
fn reflect<T: Scalar, S: Simd, const HEIGHT: usize>(
    simd: S,
    strip: MatrixMut<T>,
    vectors: &[T],
    weights: &Weights<T>,
) {
    let (size, lanes) = (group_size(simd), simd.lanes::<T>());
    assert!(strip.has_contiguous_columns() && strip.rows() == HEIGHT * lanes);
    let rows = || (0..strip.cols()).map(|i| strip.column(i)).zip(vectors.chunks_exact(size));
    let mut products = [[simd.zero::<T>(); HEIGHT]; LARGEST_GROUP];
    for (row, v) in rows() {
        let entries = registers::<T, S, HEIGHT>(simd, row);
        for g in 0..size {
            for (product, &entry) in products[g].iter_mut().zip(&entries) {
                *product = simd.splat(v[g]).conj_mul_add(entry, *product);
            }
        }
    }
    for g in 0..size {
        let mut own = products[g];
        for (h, product) in own.iter_mut().enumerate() {
            *product = product.times(simd.splat(weights[g][g].re()));
            for earlier in 0..g {
                *product = products[earlier][h].mul_add(simd.splat(weights[g][earlier]), *product);
            }
        }
        products[g] = own;
    }
    for (row, v) in rows() {
        let mut entries = registers::<T, S, HEIGHT>(simd, row);
        for g in 0..size {
            for (entry, product) in entries.iter_mut().zip(&products[g]) {
                *entry = product.neg_mul_add(simd.splat(v[g]), *entry);
            }
        }
        for (h, &entry) in entries.iter().enumerate() {
            Span::full(simd, h * lanes).store(row, entry);
        }
    }
}

#[inline(always)]
fn registers<T: Scalar, S: Simd, const HEIGHT: usize>(
    simd: S,
    x: VectorMut<T>,
) -> [Lanes<T, S>; HEIGHT] {
    let mut registers = [simd.zero(); HEIGHT];
    for (h, register) in registers.iter_mut().enumerate() {
        *register = Span::full(simd, h * simd.lanes::<T>()).load(x);
    }
    registers
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::{Complex, Real};
    use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum};

    /// With long and short vectors, some identities, and a C that is full or triangular.
    fn agrees_with_blocks<T: Scalar>(ws: &Workspace) {
        let shapes = [(9, 1, 9), (40, 23, 7), (61, 61, 61), (STRIP_PANEL + 9, STRIP_PANEL + 1, 11)];
        for ((m, count, length), extra) in shapes.into_iter().zip([0, 1, 50, 5]) {
            let (ws, mut random) = (&ws.scope(), Random(m as u64));
            let vectors = random.matrix::<T>(length, count, ws);
            let stored = |k: usize| {
                let rows = k..m.min(k + length);
                let square = sum(rows.len(), |i| vectors.get(i, k).modulus_squared());
                let tau = if k % 7 == 3 { T::Real::ZERO } else { T::Real::TWO / square };
                Stored { rows, tau, entry: move |i| vectors.get(i - k, k) }
            };
            let c = random.matrix::<T>(m, STRIPS_FROM_COLUMNS + extra, ws);
            if extra > 1 {
                (0..c.cols()).for_each(|j| c.column(j).part(j..).fill(T::ZERO));
            }
            let expected = copied(c.read(), ws);
            apply_reflections(expected, count, stored, ws);
            apply_by_strips(c, count, stored, ws);
            assert_entries(c.read(), 100, |i, j| expected.get(i, j));
        }
    }

    #[test]
    fn strips_agree_with_blocks() {
        on_all_kernels!(agrees_with_blocks: f32, f64, Complex<f32>, Complex<f64>);
    }
}
