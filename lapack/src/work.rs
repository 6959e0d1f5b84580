//! The caller's work arrays.
//!
//! The solvers take their memory from `work` if it is larger than what they have on the stack, and
//! the rest from the heap. A few vectors of it are held back: with those they can go on, unblocked,
//! if the heap refuses.

use std::cell::Cell;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use eispack::solvers::{Cursor, Real, Scalar, VectorMut, Workspace};

use crate::argument::Argument;
use crate::exit::{Exit, Outcome};

/// `work`, `rwork` or `iwork`.
#[derive(Clone, Copy)]
pub struct Array {
    entries: Option<Argument>,
    length: Option<Argument>,
    /// What the manual page asks for.
    least: usize,
    /// The answer to a query.
    best: usize,
}

/// An array that the driver does not have, or that the job does not reference.
pub const NONE: Array = Array { entries: None, length: None, least: 0, best: 0 };

/// An array whose length follows from the other arguments.
#[inline(always)]
pub fn fixed(entries: Argument, len: usize) -> Array {
    Array { entries: Some(entries), least: len, ..NONE }
}

/// An array whose length is an argument.
#[inline(always)]
pub fn sized(entries: Argument, length: Argument, least: usize) -> Array {
    // LAPACK itself cannot be called with orders whose square overflows its integers.
    let least = if least > i32::MAX as usize { 64 * least.isqrt() } else { least.max(1) };
    Array { entries: Some(entries), length: Some(length), least, best: least }
}

impl Array {
    /// The same, but a query is told at least this.
    #[inline(always)]
    pub fn preferring(self, len: usize) -> Self {
        Self { best: self.best.max(len.min(i32::MAX as usize / 2)), ..self }
    }

    /// After the check.
    #[inline(always)]
    fn len(self) -> usize {
        self.length.map_or(self.least, |length| length.read::<i32>() as usize)
    }

    /// Stores the best length in the first entry, rounded up if that is too narrow for it.
    #[inline(always)]
    fn advise<T: Scalar>(self) {
        if let Some(entries) = self.length.and(self.entries) {
            let nearest = T::Real::of(self.best as f64);
            let is_short = nearest.to_f64() < self.best as f64;
            let best = if is_short { nearest + nearest * T::Real::EPSILON } else { nearest };
            entries.write_at(0, T::from_real(best));
        }
    }
}

/// Work arrays that are long enough.
#[derive(Clone, Copy)]
pub struct Work<T> {
    scalars: Array,
    reals: Array,
    integers: Array,
    scalar: PhantomData<T>,
}

impl<T: Scalar> Work<T> {
    /// Answers a query, or checks the lengths.
    #[inline(always)]
    pub fn new(scalars: Array, reals: Array, integers: Array) -> Outcome<Self> {
        let work = Self { scalars, reals, integers, scalar: PhantomData };
        let arrays = [scalars, reals, integers];
        if arrays.iter().any(|array| array.length.is_some_and(|len| len.read::<i32>() == -1)) {
            work.advise();
            return Err(Exit::Info(0));
        }
        for array in arrays {
            array.length.map(|length| length.between(array.least, usize::MAX)).transpose()?;
        }
        Ok(work)
    }

    #[inline(always)]
    fn advise(self) {
        self.scalars.advise::<T>();
        self.reals.advise::<T::Real>();
        if let Some(entries) = self.integers.length.and(self.integers.entries) {
            entries.count_at(0, self.integers.best);
        }
    }

    pub fn integers(self) -> Option<Argument> {
        self.integers.entries
    }

    /// Runs a solver on matrices of up to this order, unless they are empty. It may ask the reserve
    /// for `vectors` real vectors of that length.
    pub fn run(
        self,
        order: usize,
        vectors: usize,
        solver: &mut dyn FnMut(&Workspace, &Reserve<T::Real>) -> Outcome,
    ) -> Outcome {
        let reals = |array: Array, parts: usize| {
            let entries = array.entries.map(|entries| entries.vector(parts * array.len()));
            entries.unwrap_or(VectorMut::<T::Real>::from_slice(&mut []))
        };
        let arrays = [reals(self.scalars, 1 + usize::from(T::IS_COMPLEX)), reals(self.reals, 1)];
        let held = |array: VectorMut<T::Real>| array.len().min(vectors * order);
        let reserve = Reserve(arrays.map(|array| Cell::new(array.part(..held(array)))));
        let longer = arrays[usize::from(arrays[1].len() > arrays[0].len())];
        let rest = longer.part(held(longer)..);
        let buffer: &mut [MaybeUninit<u8>] = match rest.len() * size_of::<T::Real>() {
            0 => &mut [],
            // SAFETY: the caller has lent these bytes, and the reserve has none of them.
            bytes => unsafe { std::slice::from_raw_parts_mut(rest.cursor(0).re().cast(), bytes) },
        };
        let mut outcome = Ok(());
        let mut call = |ws: &Workspace| outcome = solver(ws, &reserve);
        let run = AssertUnwindSafe(|| Workspace::run_with(order, buffer, &mut call));
        if order > 0 && catch_unwind(run).is_err() {
            outcome = Err(Exit::failure(order));
        }
        self.advise();
        outcome
    }
}

/// What is held back of the two work arrays.
pub struct Reserve<'a, R: Real>([Cell<VectorMut<'a, R>>; 2]);

impl<R: Real> Reserve<'_, R> {
    /// A contiguous vector, from `ws` if it can be had there. Its entries may be anything.
    #[inline]
    pub fn vector<'a, T: Scalar<Real = R>>(
        &'a self,
        len: usize,
        ws: &'a Workspace,
    ) -> VectorMut<'a, T> {
        ws.vector(len).unwrap_or_else(|_| {
            let re = self.take(len);
            let im = if T::IS_COMPLEX { self.take(len) } else { re };
            // SAFETY: each plane has `len` reals that nothing else is given.
            unsafe { VectorMut::from_raw(Cursor::new(re, im), len, 1) }
        })
    }

    #[cold]
    fn take(&self, len: usize) -> *mut R {
        let array = self.0.iter().find(|array| array.get().len() >= len);
        let array = array.expect("LAPACK's least workspace holds each driver's vectors");
        array.replace(array.get().part(len..)).cursor(0).re()
    }
}
