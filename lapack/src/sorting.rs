//! The caller's choice of the eigenvalues that are to lead a Schur form.
//!
//! Its function is called outside the solvers, in the caller's own floating-point state.

use std::ffi::c_void;
use std::mem::transmute;

use eispack::solvers::Scalar;

use crate::argument::Argument;
use crate::exit::{Exit, Outcome};

type Address = *const c_void;

/// The arguments of a sort.
#[derive(Clone, Copy)]
pub struct Sorting<'a> {
    pub select: Argument,
    /// The arrays of which `select` takes one entry each. If they are real, the second is the
    /// imaginary part.
    pub values: &'a [Argument],
    pub sdim: Argument,
    pub bwork: Argument,
}

impl Sorting<'_> {
    fn call<T>(self, j: usize) -> bool {
        let at = |k: usize| self.values[k].address().cast::<T>().wrapping_add(j) as Address;
        let function = self.select.address();
        type One = unsafe extern "C-unwind" fn(Address) -> i32;
        type Two = unsafe extern "C-unwind" fn(Address, Address) -> i32;
        type Three = unsafe extern "C-unwind" fn(Address, Address, Address) -> i32;
        // SAFETY: the manual page gives `select` one argument for each of these arrays.
        0 != unsafe {
            match self.values.len() {
                1 => transmute::<*mut c_void, One>(function)(at(0)),
                2 => transmute::<*mut c_void, Two>(function)(at(0), at(1)),
                _ => transmute::<*mut c_void, Three>(function)(at(0), at(1), at(2)),
            }
        }
    }

    /// Notes in `bwork` which eigenvalues are selected. A conjugate pair is if either half is.
    fn mark<T: Scalar>(self, n: usize) {
        let mut j = 0;
        while j < n {
            let is_pair = !T::IS_COMPLEX && j + 1 < n && self.values[1].read_at::<T>(j) != T::ZERO;
            let block = j..j + 1 + usize::from(is_pair);
            let is_selected = block.clone().fold(false, |any, k| any | self.call::<T>(k));
            j = block.end;
            block.for_each(|k| self.bwork.write_at(k, i32::from(is_selected)));
        }
    }

    /// Has `reorder` move the selected eigenvalues to the front, and sets `sdim`.
    pub fn run<T: Scalar>(
        self,
        n: usize,
        reorder: impl FnOnce(&dyn Fn(usize) -> bool) -> Outcome,
    ) -> Outcome {
        let is_selected = |j: usize| self.bwork.read_at::<i32>(j) != 0;
        self.mark::<T>(n);
        let outcome = reorder(&is_selected);
        // Rounding errors may have moved an eigenvalue out of the selection, or into it.
        self.mark::<T>(n);
        let count = (0..n).filter(|&j| is_selected(j)).count();
        self.sdim.count_at(0, count);
        outcome.and(if (0..count).all(is_selected) { Ok(()) } else { Err(Exit::failure(n + 2)) })
    }
}
