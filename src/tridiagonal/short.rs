//! Blocks so short that a loop over them costs more than its arithmetic.
//!
//! Each order is compiled on its own, with its loops written out and the block in registers. The
//! same source serves longer blocks, under the constant [`ANY_ORDER`].

use crate::matrix::{Real, VectorMut};
use crate::simd::unpacked;

/// Stands for an order that is known only at run time.
pub const ANY_ORDER: usize = 0;

/// `if_short!(order, LIMIT, |ORDER| body)` evaluates `body` with the constant `ORDER` equal to
/// `order` if that is from 2 to the constant `LIMIT`, at most 8. Otherwise it is false.
macro_rules! if_short {
    ($order:expr, $limit:expr, |$name:ident| $body:expr) => {
        if_short!(@among [2, 3, 4, 5, 6, 7, 8], $order, $limit, $name, $body)
    };
    (@among [$($short:literal),*], $order:expr, $limit:expr, $name:ident, $body:expr) => {
        match $order {
            $($short if const { $short <= $limit } => {
                const $name: usize = $short;
                $body
            })*
            _ => false,
        }
    };
}

pub(crate) use if_short;

/// A copy of a block's diagonal and off-diagonal.
pub struct Short<R, const ORDER: usize> {
    d: [R; ORDER],
    e: [R; ORDER],
}

impl<R: Real, const ORDER: usize> Short<R, ORDER> {
    #[inline(always)]
    pub fn load(d: VectorMut<R>, e: VectorMut<R>) -> Self {
        let mut block = Self { d: [R::ZERO; ORDER], e: [R::ZERO; ORDER] };
        let (diagonal, off_diagonal) = block.views();
        copy(diagonal, d);
        copy(off_diagonal, e);
        block
    }

    #[inline(always)]
    pub fn views(&mut self) -> (VectorMut<'_, R>, VectorMut<'_, R>) {
        (VectorMut::from_slice(&mut self.d), VectorMut::from_slice(&mut self.e[..ORDER - 1]))
    }

    #[inline(always)]
    pub fn store(&mut self, d: VectorMut<R>, e: VectorMut<R>) {
        let (diagonal, off_diagonal) = self.views();
        copy(d.part(..ORDER), diagonal);
        copy(e.part(..ORDER - 1), off_diagonal);
    }
}

/// Entry by entry, because a wide load would wait for the narrow stores before it.
#[inline(always)]
fn copy<R: Real>(to: VectorMut<R>, from: VectorMut<R>) {
    for i in 0..to.len() {
        to.set(i, unpacked(from.get(i)));
    }
}

/// Calls `step` with the planes from `last` − 1 down to 1, of a block whose last row is `last`.
#[inline(always)]
pub fn inner_planes<const ORDER: usize>(last: usize, mut step: impl FnMut(usize)) {
    macro_rules! written_out {
        ($($plane:literal),*) => {$(
            if const { $plane + 1 < ORDER } {
                step($plane);
            }
        )*};
    }
    if const { ORDER == ANY_ORDER } {
        let mut plane = last;
        while plane > 1 {
            plane -= 1;
            step(plane);
        }
    } else {
        written_out!(6, 5, 4, 3, 2, 1);
    }
}
