//! Small matrices side by side, one in each vector lane: between a stack and the lanes, and
//! interchanges that differ from lane to lane.

use crate::matrix::{Real, Scalar, Stack, StackMut};
use crate::simd::{Lanes, Mask, Simd};

/// Entry (`i`, `j`) of each matrix. Lanes beyond the last matrix repeat it.
#[inline(always)]
pub fn gather<T: Scalar, S: Simd>(simd: S, a: Stack<T>, i: usize, j: usize) -> Lanes<T, S> {
    let (entries, mut x) = (a.across(i, j), simd.zero());
    for lane in 0..simd.lanes::<T>() {
        x.set_lane(lane, entries.get(lane.min(a.count() - 1)));
    }
    x
}

/// The reverse, for lanes that repeat the last matrix as they did.
#[inline(always)]
pub fn scatter<T: Scalar, S: Simd>(a: StackMut<T>, i: usize, j: usize, x: Lanes<T, S>) {
    let entries = a.across(i, j);
    for lane in 0..Lanes::<T, S>::COUNT {
        entries.set(lane.min(a.count() - 1), x.lane(lane));
    }
}

/// |re| + |im|.
#[inline(always)]
pub fn abs1<T: Scalar, S: Simd>(x: Lanes<T, S>) -> Lanes<T::Real, S> {
    if T::IS_COMPLEX { x.re().abs() + x.im().abs() } else { x.re().abs() }
}

/// The power of two that gives each finite `size` this `exponent`, if it can, and its inverse.
#[inline(always)]
pub fn scaling<R: Real, S: Simd>(size: Lanes<R, S>, exponent: i32) -> [Lanes<R, S>; 2] {
    let [mut factor, mut inverse] = [size; 2];
    for lane in 0..Lanes::<R, S>::COUNT {
        let power = exponent - size.lane(lane).exponent();
        factor.set_lane(lane, R::power_of_two(power));
        inverse.set_lane(lane, R::power_of_two(-power));
    }
    [factor, inverse]
}

/// Exchanges entries `i` and `j` in the lanes that are `chosen`.
#[inline(always)]
pub fn swap<T: Scalar, S: Simd>(
    chosen: Mask<T::Real, S>,
    x: &mut [Lanes<T, S>],
    i: usize,
    j: usize,
) {
    (x[i], x[j]) = (chosen.select(x[j], x[i]), chosen.select(x[i], x[j]));
}

/// Columns `i` < `j` of a matrix that is stored by columns of this `height`.
#[inline(always)]
pub fn two_columns<X>(a: &mut [X], height: usize, i: usize, j: usize) -> [&mut [X]; 2] {
    let (left, right) = a.split_at_mut(j * height);
    [&mut left[i * height..][..height], &mut right[..height]]
}

/// Exchanges two columns in the lanes that are `chosen`.
#[inline(always)]
pub fn swap_columns<T: Scalar, S: Simd>(chosen: Mask<T::Real, S>, [x, y]: [&mut [Lanes<T, S>]; 2]) {
    for (x, y) in x.iter_mut().zip(y) {
        (*x, *y) = (chosen.select(*y, *x), chosen.select(*x, *y));
    }
}

/// Sorts the `keys` of each lane. `follow` is told where key j changes places with the next.
#[inline(always)]
pub fn sort<R: Real, S: Simd>(
    keys: &mut [Lanes<R, S>],
    descending: bool,
    mut follow: impl FnMut(Mask<R, S>, usize),
) {
    for end in 1..keys.len() {
        for j in (0..end).rev() {
            let swaps =
                if descending { keys[j].less(keys[j + 1]) } else { keys[j + 1].less(keys[j]) };
            swap(swaps, keys, j, j + 1);
            follow(swaps, j);
        }
    }
}
