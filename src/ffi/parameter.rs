//! The types that a [declaration](super::declaration) may use, and how each is made from what the
//! caller passed.
//!
//! | parameter | the caller passes |
//! |---|---|
//! | `usize` | an integer, refused if negative |
//! | `Int`, `Float` | any integer or real |
//! | `bool`, `Logical` | an integer or a logical, true unless zero |
//! | `In`, `Out`, `InOut` | an array or a variable that is read, written, or both |
//! | `Work` | a scratch array, or null |
//! | `Callback`, `Context` | a function, and the pointer that is handed back to it |
//! | `Status` | `ierr`, which the symbol sets from the routine's result |
//!
//! Arrays and variables hold `Float`, `ComplexFloat`, `Int` or `Logical`.

use std::ffi::c_void;

use super::argument::{Array, size};
use super::callback::{Callback, Context};
use super::element::{Element, Float};
use crate::matrix::{Int, Result, Width};

/// Stands for `ierr`.
pub struct Status;

/// What a call knows about one of its arguments, besides the value.
pub struct Declared {
    pub name: &'static str,
    /// The expression for the number of rows.
    pub leading_name: &'static str,
    pub shape: [i128; 2],
    pub width: Width,
}

#[diagnostic::on_unimplemented(message = "`{Self}` cannot be an argument of an exported routine")]
pub trait Parameter: Sized {
    /// What a symbol passes on, whatever its own integers are.
    type Passed: Copy;
    /// What the name means in a shape. Integers are so wide that their products cannot overflow.
    type Operand: From<Self::Passed>;

    /// The absolute value of an integer.
    #[inline(always)]
    fn magnitude(_: Self::Passed) -> Option<usize> {
        None
    }

    /// # Safety
    /// A pointer must be null, or as it is declared if the routine uses it.
    unsafe fn new(value: Self::Operand, declared: Declared) -> Result<Self>;
}

macro_rules! integer_parameters {
    ($($integer:ty: $convert:expr;)*) => {$(
        impl Parameter for $integer {
            type Passed = Int;
            type Operand = i128;

            #[inline(always)]
            fn magnitude(value: Int) -> Option<usize> {
                Some(usize::try_from(value.unsigned_abs()).unwrap_or(usize::MAX))
            }

            #[inline(always)]
            unsafe fn new(value: i128, declared: Declared) -> Result<Self> {
                $convert(value as Int, declared.name)
            }
        }
    )*};
}

integer_parameters! {
    Int: |value, _| Ok(value);
    usize: size;
    bool: |value, _| Ok(value != 0);
}

macro_rules! other_parameters {
    ($([$($generics:tt)*] $kind:ty, $passed:ty: |$value:pat_param, $declared:pat_param| $new:expr;)*) => {$(
        impl<$($generics)*> Parameter for $kind {
            type Passed = $passed;
            type Operand = $passed;

            #[inline(always)]
            unsafe fn new($value: $passed, $declared: Declared) -> Result<Self> {
                Ok($new)
            }
        }
    )*};
}

other_parameters! {
    [] Float, Float: |value, _| value;
    [] Status, (): |(), _| Status;
    // SAFETY: the caller's promise.
    [] Context, *mut c_void: |address, _| unsafe { Context::from_raw(address) };
    // SAFETY: the caller's promise.
    [F] Callback<F>, *const c_void: |address, at| unsafe { Callback::from_raw(address, at.width) };
    [E: Element, const W: bool] Array<'_, E, W>, *const c_void: |start, at| {
        // SAFETY: the caller's promise.
        unsafe { Array::from_raw(start, at.name, at.leading_name, at.shape, at.width) }
    };
}

/// What an integer of this name says about the size of an EISPACK routine's problem.
#[derive(Clone, Copy)]
pub enum Significance {
    Order,
    Dimension,
    None,
}

impl Significance {
    pub const fn of(name: &str) -> Self {
        match name.as_bytes() {
            b"n" => Self::Order,
            b"m" | b"mm" | b"mb" | b"mbw" | b"ip" | b"igh" => Self::Dimension,
            _ => Self::None,
        }
    }
}

/// The size of a call. Only EISPACK's names tell: another function may work on matrices of a larger
/// order than `n`, or have something to report when `n` is 0.
pub struct Dimensions {
    is_eispack: bool,
    /// Whether there is nothing to do.
    pub is_empty: bool,
    /// A bound on the rows and columns of all matrices.
    pub largest: usize,
}

impl Dimensions {
    #[inline(always)]
    pub fn new(is_eispack: bool) -> Self {
        Self { is_eispack, is_empty: false, largest: if is_eispack { 0 } else { usize::MAX } }
    }

    #[inline(always)]
    pub fn note(&mut self, significance: Significance, magnitude: Option<usize>) {
        if let Some(magnitude) = magnitude
            && self.is_eispack
            && !matches!(significance, Significance::None)
        {
            self.is_empty |= matches!(significance, Significance::Order) && magnitude == 0;
            self.largest = self.largest.max(magnitude);
        }
    }
}
