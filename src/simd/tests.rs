//! Each operation of each instruction set, beside the scalar one that it stands for.

use super::*;
use crate::matrix::{Cursor, Real};

/// Registers that between them put each awkward value, and each pair of them, in each lane.
fn operands<R: Real, S: Simd>(simd: S) -> impl Iterator<Item = [Lanes<R, S>; 2]> {
    let (third, tiny) = (R::ONE / R::of(3.0), R::MIN_POSITIVE * R::EPSILON);
    let values =
        [R::ZERO, -R::ZERO, third, R::of(-3.0), R::of(7.0), tiny, R::MAX, -R::INFINITY, R::NAN];
    let from = move |start| Lanes::from_fn(simd, |k| values[(start + k) % values.len()]);
    (0..values.len().pow(2)).map(move |k| [from(k), from(k / values.len())])
}

#[track_caller]
fn assert_lanes<R: Real, S: Simd>(found: Lanes<R, S>, expected: impl Fn(usize) -> R) {
    for k in 0..Lanes::<R, S>::COUNT {
        let (x, y) = (found.lane(k).to_f64(), expected(k).to_f64());
        assert!(x.to_bits() == y.to_bits() || x.is_nan() && y.is_nan(), "lane {k}: {x} for {y}");
    }
}

fn check_arithmetic<R: Real, S: Simd>(simd: S) {
    for [a, b] in operands::<R, S>(simd) {
        let (x, y) = (a.to_array(), b.to_array());
        assert_lanes(a + b, |k| x[k] + y[k]);
        assert_lanes(a - b, |k| x[k] - y[k]);
        assert_lanes(a * b, |k| x[k] * y[k]);
        assert_lanes(a / b, |k| x[k] / y[k]);
        assert_lanes(-a, |k| -x[k]);
        assert_lanes(a.sqrt(), |k| x[k].sqrt());
        assert_lanes(a.abs(), |k| x[k].abs());
        assert_lanes(a.max(b), |k| x[k].max(y[k]));
        assert_lanes(a.min(b), |k| x[k].min(y[k]));
        assert_lanes(a.flip_sign(b), |k| x[k] * R::ONE.copysign(y[k]));
        // With a third times −3, this tells one rounding from two.
        let one = simd.splat(R::ONE);
        assert_lanes(a.mul_add(b, one), |k| simd.mul_add(x[k], y[k], R::ONE));
        assert_lanes(a.neg_mul_add(b, -one), |k| simd.mul_add(-x[k], y[k], -R::ONE));
    }
}

fn check_comparisons<R: Real, S: Simd>(simd: S) {
    let bits = |holds: &dyn Fn(usize) -> bool| {
        (0..simd.lanes::<R>()).map(|k| u32::from(holds(k)) << k).sum()
    };
    let all: u32 = bits(&|_| true);
    for [a, b] in operands::<R, S>(simd) {
        let (x, y) = (a.to_array(), b.to_array());
        let (less, other) = (a.less(b), Mask::from_bits(simd, 0x3535));
        assert_eq!(less.bits(), bits(&|k| x[k] < y[k]));
        assert_eq!(a.less_or_equal(b).bits(), bits(&|k| x[k] <= y[k]));
        assert_eq!(a.equal(b).bits(), bits(&|k| x[k] == y[k]));
        assert_eq!((!less).bits(), !less.bits() & all);
        assert_eq!((less & other).bits(), less.bits() & 0x3535);
        assert_eq!((less | other).bits(), less.bits() | 0x3535 & all);
        assert_lanes(less.select(a, b), |k| if x[k] < y[k] { x[k] } else { y[k] });
    }
}

fn check_masked_memory<R: Real, S: Simd>(simd: S) {
    let numbers = Lanes::from_fn(simd, |k| R::of_count(k + 1));
    for bits in (0..16).chain([0x80, 0x8001, 0x5a5a, !0]) {
        let mask = Mask::from_bits(simd, bits);
        assert_eq!(mask.bits(), bits & ((1 << simd.lanes::<R>()) - 1));
        let chosen =
            |k: usize, rest| if mask.bits() >> k & 1 == 1 { numbers.lane(k) } else { rest };
        let mut memory = [-R::ONE; MAX_LANES];
        let at = Cursor::real(memory.as_mut_ptr());
        // SAFETY: the array is as long as any register.
        let loaded = unsafe {
            numbers.store_masked(at, mask);
            Lanes::<R, S>::load_masked(at, mask)
        };
        assert_lanes(loaded, |k| chosen(k, R::ZERO));
        assert_eq!(memory, std::array::from_fn(|k| chosen(k, -R::ONE)));
    }
}

fn check_horizontal<R: Real, S: Simd>(simd: S) {
    let lanes = simd.lanes::<R>();
    let entry = |i: usize, j: usize| R::of_count((i + j) % lanes + MAX_LANES * j);
    let total = |j| (0..lanes).fold(R::ZERO, |sum, i| sum + entry(i, j));
    let mut square = std::array::from_fn(|j| Lanes::from_fn(simd, |i| entry(i, j)));
    for (j, column) in square.iter().enumerate() {
        assert_eq!(column.sum(), total(j));
        assert_eq!(column.largest(), R::of_count(lanes - 1 + MAX_LANES * j));
    }
    assert_lanes(Lanes::sum_each(square), total);
    Lanes::transpose(&mut square);
    (0..lanes).for_each(|i| assert_lanes(square[i], |j| entry(i, j)));
}

fn check<R: Real, S: Simd>(simd: S) {
    check_arithmetic::<R, S>(simd);
    check_comparisons::<R, S>(simd);
    check_masked_memory::<R, S>(simd);
    check_horizontal::<R, S>(simd);
}

#[test]
fn lanes_agree_with_scalars() {
    check::<f64, _>(OneLane);
    on_each_instruction_set(|| {
        with_simd!(|simd| {
            check::<f32, _>(simd);
            check::<f64, _>(simd);
            check::<f64, _>(Unrolled(simd));
        })
    });
}

#[cfg(target_arch = "aarch64")]
#[test]
fn neon_and_its_portable_twin_are_both_tested() {
    let mut names = Vec::new();
    on_each_instruction_set(|| names.push(InstructionSet::selected().name()));
    assert_eq!(names, [c"portable", c"neon"]);
}
