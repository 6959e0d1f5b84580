//! The signs that `tql2` gives its vectors, from the iteration for the eigenvalues alone.
//!
//! Take the off-diagonal entries as positive, and as infinitesimal where the matrix splits. Then no
//! vector's last component is zero. A sweep with the shift σ multiplies that of the eigenvalue λ by a
//! number with the sign of λ − σ, and the block's first basis vector by the sign of det(T − σI). At
//! the end, the vector in row l has a last component whose sign changes with each larger eigenvalue
//! below that row. So all signs follow from counting eigenvalues, and no rotation need be formed.
//! Each count leaves out the eigenvalue to which the shifts converge, and is safe unless two tie.

use super::ql_sweep::Corner;
use super::ql_values::{has_safe_squares, sweep};
use super::tails::End;
use crate::blas::vector::scale;
use crate::matrix::{MatrixMut, Real, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::tridiagonal::TAIL_GROUP;

/// There is room for this many sweeps for each eigenvalue, which is twice the usual number.
const SWEEPS: usize = 4;
/// Entries up to this many rounding errors of a reduction are noise.
const NOISE: f64 = 64.0;
/// A unit vector has a component this large at every order for which signs are kept.
const LARGE: f64 = 1.0 / 64.0;

/// A sweep over the rows from `top` to `bottom`.
#[derive(Clone, Copy)]
struct Sweep<R> {
    shift: R,
    top: usize,
    bottom: usize,
}

/// The signs, ±1, of the last components of the vectors in ascending order. The matrix's largest
/// entry is near 1, and it has rounding errors on the scale `floor`. There are none without memory,
/// or if its entries are out of range.
pub fn last_signs<'w, R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    floor: R,
    ws: &'w Workspace,
) -> Option<&'w [R]> {
    let n = d.len();
    let signs = ws.slice(n, R::ONE).ok().filter(|_| has_safe_squares(e))?;
    let ws = &ws.scope();
    let (values, squares) = (ws.slice(n, R::ZERO).ok()?, ws.vector(n - 1).ok()?);
    let (flips, smaller) = (ws.slice(n, 0).ok()?, ws.slice(n, 0).ok()?);
    let sweeps = ws.slice(SWEEPS * n, Sweep { shift: R::ZERO, top: 0, bottom: 0 }).ok()?;
    VectorMut::from_slice(values).fill_with(|i| d.get(i));
    squares.fill_with(|i| e.get(i) * e.get(i));
    let noise = R::of(NOISE) * R::EPSILON * floor;
    let count =
        with_simd!(|simd| iterate(simd, VectorMut::from_slice(values), squares, noise, sweeps))?;
    with_simd!(|_simd| {
        for &Sweep { shift, top, bottom } in &sweeps[..count] {
            flips[top] +=
                count_below(shift, &values[top + 1..=bottom], &mut flips[top + 1..=bottom]);
        }
        // Turning an off-diagonal entry positive negates the basis vectors above it.
        let mut negated = e.iter().filter(|&entry| has_sign_bit(entry)).count();
        for l in 0..n {
            let later = count_below(values[l], &values[l + 1..], &mut smaller[l + 1..]);
            let (rank, larger) = (later + l - smaller[l], n - 1 - l - later);
            signs[rank] = if (flips[l] + larger + negated) % 2 == 0 { R::ONE } else { -R::ONE };
            negated -= usize::from(l + 1 < n && has_sign_bit(e.get(l)));
        }
    });
    Some(signs)
}

#[inline(always)]
fn has_sign_bit<R: Real>(x: R) -> bool {
    R::ONE.copysign(x) < R::ZERO
}

/// How many `values` are below `bound`. It adds one to the count of each such value.
#[inline(always)]
fn count_below<R: Real>(bound: R, values: &[R], counts: &mut [usize]) -> usize {
    let mut total = 0;
    for (&value, count) in values.iter().zip(counts) {
        *count += usize::from(value < bound);
        total += usize::from(value < bound);
    }
    total
}

/// Makes the sweeps of the [explicit convention](super::ql_sweep::Convention), and returns how many
/// it has noted. It passes over a block of `noise`, whose eigenvalues are all tied.
#[inline(always)]
fn iterate<R: Real, S: Simd>(
    simd: S,
    d: VectorMut<R>,
    squares: VectorMut<R>,
    noise: R,
    sweeps: &mut [Sweep<R>],
) -> Option<usize> {
    let last = squares.len();
    assert!(d.len() == last + 1 && d.is_contiguous() && squares.is_contiguous());
    let (mut top, mut count, mut shift, mut norm) = (0, 0, R::ZERO, R::SQUARE_MIN);
    while top < last {
        let mut corner = Corner::at(d, squares, top);
        norm = norm.max((corner.first - shift).abs() + corner.off_diagonal.sqrt());
        // Half a unit in the last place is the most that leaves the norm unchanged.
        let negligible = R::power_of_two(norm.exponent()) * R::EPSILON * R::HALF;
        let negligible = negligible * negligible;
        let bottom = top + count_above(simd, squares.part(top..), negligible);
        if bottom < last {
            squares.set(bottom, R::ZERO);
        }
        let is_noise = (top..=bottom).all(|i| d.get(i).abs() <= noise)
            && (top..bottom).all(|i| squares.get(i) <= noise * noise);
        if is_noise {
            norm = (top..bottom).fold(norm, |norm, i| norm.max(d.get(i).abs()));
            top = bottom + 1;
            continue;
        }
        while corner.off_diagonal > negligible {
            (corner, shift) = sweep(simd, corner, d.part(top..=bottom), squares.part(top..bottom));
            *sweeps.get_mut(count)? = Sweep { shift, top, bottom };
            count += 1;
        }
        top += 1;
    }
    Some(count)
}

/// How many leading entries of `x` exceed `bound`.
#[inline(always)]
fn count_above<R: Real, S: Simd>(simd: S, x: VectorMut<R>, bound: R) -> usize {
    let (mut count, lanes) = (0, simd.lanes::<R>());
    while count + lanes <= x.len() && simd.splat(bound).less(Span::full(simd, count).load(x)).all()
    {
        count += lanes;
    }
    (count..x.len()).find(|&i| x.get(i) <= bound).unwrap_or(x.len())
}

/// Gives the vectors `z` of the eigenvalues `w` the `signs` of their last components. Those may be
/// lost in rounding errors, so each sign is carried up to a large component by the pivots of T − λI.
pub fn impose<R: Real>(
    signs: &[R],
    d: Vector<R>,
    e: Vector<R>,
    pairs: impl Iterator<Item = (usize, R)>,
    z: MatrixMut<R>,
) {
    let (last, mut pairs) = (e.len(), pairs.peekable());
    while pairs.peek().is_some() {
        let (mut group, mut count) = ([(0, 0); TAIL_GROUP], 0);
        let [mut values, mut lens, mut carried] = [[R::ZERO; TAIL_GROUP]; 3];
        for (j, value) in pairs.by_ref().take(TAIL_GROUP) {
            let len = End::Bottom.count_small(z.column(j).read(), R::of(LARGE));
            group[count] = (j, len);
            (values[count], lens[count], carried[count]) = (value, R::of_count(len), signs[j]);
            count += 1;
        }
        let longest = group.iter().fold(0, |longest, &(_, len)| longest.max(len));
        let lanes = [&mut values, &mut lens, &mut carried].map(|x| VectorMut::from_slice(x));
        with_simd!(|simd| carry_up(simd, d.reversed(), e.reversed().part(..longest), lanes));
        for (&(j, len), &sign) in group[..count].iter().zip(&carried) {
            if z.get(last - len, j) * sign < R::ZERO {
                scale(z.column(j), -R::ONE);
            }
        }
    }
}

/// For each of the `values`, takes the sign of a vector's first component to the one after `lens`.
#[inline(always)]
fn carry_up<R: Real, S: Simd>(
    simd: S,
    d: Vector<R>,
    e: Vector<R>,
    [values, lens, signs]: [VectorMut<R>; 3],
) {
    let (mut above, mut ratios) = (simd.zero::<R>(), [simd.zero::<R>(); TAIL_GROUP]);
    for i in 0..e.len() {
        let (diagonal, below) = (simd.splat(d.get(i)), simd.splat(e.get(i)));
        for (k, ratio) in ratios[..TAIL_GROUP / simd.lanes::<R>()].iter_mut().enumerate() {
            let span = Span::full(simd, k * simd.lanes::<R>());
            *ratio = below / above.neg_mul_add(*ratio, span.load(values) - diagonal);
            let is_in_tail = simd.splat(R::of_count(i)).less(span.load(lens));
            span.store(signs, span.load(signs).flip_sign(is_in_tail.select(*ratio, simd.zero())));
        }
        above = below;
    }
}
