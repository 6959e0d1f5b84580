//! What the unit tests share.

use crate::matrix::{Matrix, MatrixMut, Real, Scalar};
use crate::runtime::Workspace;

/// A seeded generator of numbers in (−1, 1).
pub struct Random(pub u64);

impl Random {
    pub fn scalar<T: Scalar>(&mut self) -> T {
        let mut part = || {
            self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            T::Real::of((self.0 >> 11) as f64 / (1_u64 << 52) as f64 - 1.0)
        };
        T::from_parts(part(), part())
    }

    pub fn matrix<'a, T: Scalar>(
        &mut self,
        rows: usize,
        cols: usize,
        ws: &'a Workspace,
    ) -> MatrixMut<'a, T> {
        let a = ws.matrix(rows, cols).unwrap();
        a.fill_with(|_, _| self.scalar());
        a
    }
}

/// A copy of `a`.
pub fn copied<'a, T: Scalar>(a: Matrix<T>, ws: &'a Workspace) -> MatrixMut<'a, T> {
    let copy = ws.matrix(a.rows(), a.cols()).unwrap();
    copy.fill_with(|i, j| a.get(i, j));
    copy
}

/// Σ term(k) for k below `count`.
pub fn sum<T: Scalar>(count: usize, term: impl Fn(usize) -> T) -> T {
    (0..count).map(term).fold(T::ZERO, |sum, term| sum + term)
}

/// Checks that every entry of `a` is within `units`·ε of what is expected.
#[track_caller]
pub fn assert_entries<T: Scalar>(a: Matrix<T>, units: usize, expected: impl Fn(usize, usize) -> T) {
    let tolerance = T::Real::EPSILON * T::Real::of_count(units);
    for j in 0..a.cols() {
        for i in 0..a.rows() {
            let (got, expected) = (a.get(i, j), expected(i, j));
            let shape = (a.rows(), a.cols());
            assert!(
                (got - expected).modulus() <= tolerance,
                "({i}, {j}) of {shape:?} is {got:?}, not {expected:?}"
            );
        }
    }
}

/// Runs `body` with a workspace that has no memory at all.
pub fn without_memory<O>(body: impl FnOnce(&Workspace) -> O) -> O {
    Workspace::run_in(&mut [], |ws| {
        while ws.slice(1, 0_u8).is_ok() {}
        body(ws)
    })
}

/// Runs a generic test for the listed scalar types on every instruction set of this processor.
/// It stays on this thread, as the choice of instruction set does.
macro_rules! on_all_kernels {
    ($test:ident: $($scalar:ty),+) => {
        $crate::simd::on_each_instruction_set(|| {
            $($crate::runtime::Workspace::run(|ws| $test::<$scalar>(&ws.serial()));)+
        })
    };
}

pub(crate) use on_all_kernels;
