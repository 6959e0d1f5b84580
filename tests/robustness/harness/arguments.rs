//! The values of one call's arguments, before it or after it, apart from where they lie in memory.

use std::ops::{Index, IndexMut};

use crate::common::abi::{Argument, Int, METHODS, ROUTINES, Role, Routine};

/// What an entry without a value holds: a signalling NaN, which any arithmetic turns into a quiet one.
pub const UNSET: f64 = f64::from_bits(0x7ff4_0000_dead_beef);

pub fn is_unset(x: f64) -> bool {
    x.to_bits() == UNSET.to_bits()
}

/// The entry points of a routine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    Fortran,
    C,
}

/// One argument, without padding. Integers and addresses are held as reals, and each row of
/// an interleaved complex array as two.
#[derive(Clone, Default)]
pub struct Array {
    pub rows: usize,
    pub cols: usize,
    pub values: Vec<f64>,
    pub is_null: bool,
    /// Its contents are unspecified on return.
    pub is_destroyed: bool,
    /// The routine need not look at every entry that has a value.
    pub may_be_ignored: bool,
    /// The routine may store to it in general, but has no reason to in this call.
    pub is_literal: bool,
}

impl Array {
    pub fn new(rows: usize, cols: usize, mut entry: impl FnMut(usize, usize) -> f64) -> Self {
        let values = (0..rows * cols).map(|k| entry(k % rows, k / rows));
        Self { rows, cols, values: values.collect(), ..Self::default() }
    }

    pub fn scalar(value: f64) -> Self {
        Self::new(1, 1, |_, _| value)
    }

    /// Entries outside the array have no value.
    pub fn get(&self, i: usize, j: usize) -> f64 {
        if i < self.rows && j < self.cols && !self.is_null {
            self.values[i + j * self.rows]
        } else {
            UNSET
        }
    }

    /// The values that there are.
    pub fn known(&self) -> impl Iterator<Item = f64> {
        self.values.iter().copied().filter(|&x| !is_unset(x))
    }

    pub fn has_bits_of(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|array| array.values.iter().map(|x| x.to_bits()));
        ours.eq(theirs)
    }
}

#[derive(Clone)]
pub struct Arguments {
    pub routine: &'static Routine,
    /// In the routine's order.
    pub arrays: Vec<Array>,
    /// After a call, `ierr` or the return value.
    pub status: Int,
}

pub fn is_writable(argument: &Argument) -> bool {
    !matches!(argument.role, Role::Value | Role::In)
}

/// Whether an integer of this name is the distance between columns, which the layout chooses.
pub fn is_leading(name: &str) -> bool {
    name == "nm" || name.starts_with("stride") || name.starts_with("ld")
}

/// Whether the columns are a leading dimension apart.
pub fn is_strided(argument: &Argument) -> bool {
    argument.shape.first().is_some_and(|rows| is_leading(rows))
}

impl Arguments {
    /// With no value for anything.
    pub fn new(name: &str) -> Self {
        let mut all = ROUTINES.iter().chain(METHODS);
        let routine = all.find(|routine| routine.name == name).expect(name);
        Self { routine, arrays: vec![Array::scalar(UNSET); routine.arguments.len()], status: 0 }
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.routine.arguments.iter().position(|a| a.name == name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.position(name).is_some()
    }

    /// The first of these arguments that the routine has and that is not null.
    pub fn first_of<'a>(&self, names: &[&'a str]) -> Option<&'a str> {
        let is_there = |name: &&str| self.has(name) && !self[*name].is_null;
        names.iter().copied().find(is_there)
    }

    pub fn each(&self) -> impl Iterator<Item = (&'static Argument, &Array)> {
        self.routine.arguments.iter().zip(&self.arrays)
    }

    /// The arguments that hold the answer.
    pub fn results(&self) -> impl Iterator<Item = (&'static Argument, &Array)> {
        self.each().filter(|(argument, array)| {
            matches!(argument.role, Role::Out | Role::InOut)
                && !array.is_destroyed
                && !array.is_null
        })
    }

    pub fn int(&self, name: &str) -> Int {
        self[name].values[0] as Int
    }

    pub fn size(&self, name: &str) -> usize {
        self.int(name).unsigned_abs() as usize
    }

    pub fn set(&mut self, name: &str, value: impl Into<f64>) {
        self[name].values[0] = value.into();
    }

    /// The ways to call the routine, the one that old programs use first.
    pub fn entries(&self) -> &'static [Entry] {
        if ROUTINES.iter().any(|r| r.name == self.routine.name) {
            &[Entry::Fortran, Entry::C]
        } else {
            &[Entry::C]
        }
    }

    /// The entries that a caller must provide, given the integer arguments.
    pub fn shape(&self, argument: &Argument) -> [usize; 2] {
        let size = |name: &str| match name {
            _ if is_leading(name) => self.rows_in_use(argument.name) as i128,
            "mbw" if argument.name == "rv" && self.int("e21") == -1 => {
                (self.int(name) / 2 + 1).into()
            }
            _ => self.int(name).into(),
        };
        let [rows, cols] = (argument.extents)(&size).map(|extent| extent.max(0) as usize);
        [rows * argument.parts(), cols]
    }

    fn rows_in_use(&self, array: &str) -> usize {
        match (self.routine.name, array) {
            ("svd", "a" | "u") => self.size("m"),
            (_, "a") if self.has("stride_u") => self.size("m") * self.size("n"),
            (_, "u") if self.has("stride_u") => self.size("m") * self.size("ncu"),
            (_, "vt") if self.has("stride_vt") => self.size("nrvt") * self.size("n"),
            (_, "a" | "u") if self.has("ncu") => self.size("m"),
            (_, "vt") => self.size("nrvt"),
            ("minfit", _) => self.size("m").max(self.size("n")),
            ("deflate", "br" | "bi") | ("lift", "yr" | "yi") => self.size("n").saturating_sub(1),
            _ if self.has("stride") => self.size("n").pow(2),
            _ if self.has("n") => self.size("n"),
            _ => self.size("igh"),
        }
    }

    /// The least leading dimension.
    pub fn rows(&self) -> usize {
        let strided = self.each().filter(|(argument, _)| is_strided(argument));
        strided.map(|(argument, array)| array.rows / argument.parts()).max().unwrap_or(0)
    }
}

impl Index<&str> for Arguments {
    type Output = Array;
    fn index(&self, name: &str) -> &Array {
        &self.arrays[self.position(name).expect(name)]
    }
}

impl IndexMut<&str> for Arguments {
    fn index_mut(&mut self, name: &str) -> &mut Array {
        let position = self.position(name).expect(name);
        &mut self.arrays[position]
    }
}
