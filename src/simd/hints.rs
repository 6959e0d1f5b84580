//! Hints to the compiler, for code whose speed is set by a chain of dependent operations.

use crate::matrix::register::Registers;

/// `x`, from where the compiler cannot see. It then leaves neighbouring operations unpacked, which
/// matters on a chain of dependent ones: the shuffles would add half to its length.
#[inline(always)]
pub fn unpacked<R: Registers>(x: R) -> R {
    x.through_register()
}

/// Marks the branch that calls it as rare, which moves that and its spills out of the usual path.
#[cold]
#[inline(always)]
pub fn rarely() {}
