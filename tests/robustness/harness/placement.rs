//! Puts arguments in memory as callers do, makes the call, and checks that it kept to its entries.

use std::ffi::c_void;
use std::ptr::null_mut;

use super::arguments::{
    Arguments, Array, Entry, UNSET, is_leading, is_strided, is_unset, is_writable,
};
use super::block::{Block, Edge, page_size};
use crate::common::abi::{Argument, Int, Role};

#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// Rows beyond those in use.
    pub padding: usize,
    /// If set, each argument has its own pages, which are read-only unless it may be written.
    pub edge: Option<Edge>,
    /// A matrix spans 2³² entries, and each of its columns touches the edge.
    pub is_sparse: bool,
    /// What the real entries without a value hold.
    pub filler: f64,
    /// Pairs of arguments that are the same array.
    pub shared: &'static [(&'static str, &'static str)],
    /// Each column of imaginary parts follows that of the real parts.
    pub interleaves: bool,
}

impl Layout {
    pub const PLAIN: Self = Self {
        padding: 0,
        edge: None,
        is_sparse: false,
        filler: UNSET,
        shared: &[],
        interleaves: false,
    };

    fn leading_dimension(&self, call: &Arguments) -> usize {
        if self.is_sparse {
            let cols = call.each().map(|(_, array)| array.cols).max().unwrap_or(1);
            ((1 << 32) / cols.max(3)).next_multiple_of(page_size())
        } else {
            (call.rows() + self.padding) << usize::from(self.interleaves)
        }
    }

    /// The earlier argument whose array this one lies in, and how many entries further on it starts.
    fn host(&self, call: &Arguments, argument: &Argument) -> Option<(usize, usize)> {
        if let Some((host, _)) = self.shared.iter().find(|pair| pair.1 == argument.name) {
            return Some((call.position(host)?, 0));
        }
        let stem =
            argument.name.strip_suffix('i').filter(|_| self.interleaves && is_strided(argument))?;
        Some((call.position(&format!("{stem}r"))?, call.rows()))
    }
}

#[derive(Clone, Copy)]
enum Kind {
    Real,
    Integer,
    Address,
}

impl Kind {
    const UNSET_INTEGER: f64 = -777_777.0;

    fn of(argument: &Argument) -> Self {
        match argument.name {
            "product" | "evaluate" | "context" => Self::Address,
            _ if argument.is_floating() => Self::Real,
            _ => Self::Integer,
        }
    }

    fn size(self) -> usize {
        match self {
            Self::Real => size_of::<f64>(),
            Self::Integer => size_of::<Int>(),
            Self::Address => size_of::<usize>(),
        }
    }

    fn filler(self, layout: &Layout) -> f64 {
        match self {
            Self::Real => layout.filler,
            Self::Integer => Self::UNSET_INTEGER,
            Self::Address => 1.0,
        }
    }
}

/// Whether the argument is a callback or its context.
pub fn is_address(argument: &Argument) -> bool {
    matches!(Kind::of(argument), Kind::Address)
}

/// Where an argument's entries are. All are in the open part of its block.
#[derive(Clone, Copy)]
struct Place {
    block: usize,
    start: *mut u8,
    leading: usize,
    kind: Kind,
    filler: f64,
}

impl Place {
    fn address(&self, i: usize, j: usize) -> *mut u8 {
        self.start.wrapping_add((i + j * self.leading) * self.kind.size())
    }

    fn write(&self, at: *mut u8, value: f64) {
        let value = if is_unset(value) { self.filler } else { value };
        // SAFETY: this file passes only open and aligned entries of the block.
        unsafe {
            match self.kind {
                Kind::Real => at.cast::<f64>().write(value),
                Kind::Integer => at.cast::<Int>().write(value as Int),
                Kind::Address => at.cast::<usize>().write(value as usize),
            }
        }
    }

    fn read(&self, at: *mut u8) -> f64 {
        // SAFETY: as in `write`.
        let value = unsafe {
            match self.kind {
                Kind::Real => at.cast::<f64>().read(),
                Kind::Integer => at.cast::<Int>().read().into(),
                Kind::Address => at.cast::<usize>().read() as f64,
            }
        };
        if value.to_bits() == self.filler.to_bits() { UNSET } else { value }
    }
}

pub struct Placed {
    arguments: Arguments,
    blocks: Vec<Block>,
    places: Vec<Place>,
    pub pointers: Vec<*mut c_void>,
}

impl Placed {
    pub fn new(call: &Arguments, layout: Layout) -> Self {
        let step = layout.leading_dimension(call);
        let leading = |k: usize| match &call.routine.arguments[k] {
            argument if is_strided(argument) => step * argument.parts(),
            _ => call.arrays[k].rows,
        };
        let homes: Vec<_> = (call.routine.arguments.iter().enumerate())
            .map(|(k, argument)| layout.host(call, argument).unwrap_or((k, 0)))
            .collect();
        let (mut blocks, mut places) = (Vec::<Block>::new(), Vec::<Place>::new());
        for (k, (argument, array)) in call.each().enumerate() {
            let (kind, (host, offset)) = (Kind::of(argument), homes[k]);
            if host != k {
                let start = places[host].address(offset, 0);
                places.push(Place { start, ..places[host] });
                continue;
            }
            let tenants = homes
                .iter()
                .zip(&call.arrays)
                .filter(|(home, array)| home.0 == k && !array.values.is_empty());
            let ends =
                tenants.map(|(home, array)| home.1 + (array.cols - 1) * leading(k) + array.rows);
            let bytes = ends.max().unwrap_or(0) * kind.size();
            let block = match layout.edge {
                None => Block::on_heap(bytes),
                Some(edge) if layout.is_sparse && is_strided(argument) => Block::in_pages(
                    edge,
                    array.rows * kind.size(),
                    array.cols,
                    leading(k) * kind.size(),
                ),
                Some(edge) => Block::in_pages(edge, bytes, 1, 0),
            };
            let place = Place {
                block: blocks.len(),
                start: block.at(block.first),
                leading: leading(k),
                kind,
                filler: kind.filler(&layout),
            };
            open_entries(&block, kind).for_each(|at| place.write(at, UNSET));
            places.push(place);
            blocks.push(block);
        }
        // An array that is not needed is null, unless it is another argument.
        let is_alias = |k: usize| homes[k].0 != k && homes[k].1 == 0;
        let is_null = |k: usize| call.arrays[k].is_null && !is_alias(k);
        let pointer = |k: usize| {
            if is_null(k) { null_mut() } else { places[k].start.cast() }
        };
        let pointers = (0..places.len()).map(pointer).collect();
        let mut placed = Self { arguments: call.clone(), blocks, places, pointers };
        placed.fill(step);
        placed
    }

    fn fill(&mut self, step: usize) {
        let call = &mut self.arguments;
        if call.has("stride") {
            call.set("stride", step as f64);
            call.set("nm", call.int(if call.has("m") { "m" } else { "n" }));
            if call.has("ldvt") {
                call.set("ldvt", call.int("nrvt"));
            }
        }
        let leading = step.max(call.first_of(&["n"]).map_or(0, |n| call.size(n)));
        for argument in call.routine.arguments.iter().filter(|argument| is_leading(argument.name)) {
            if is_unset(call[argument.name].values[0]) {
                call.set(argument.name, leading as f64);
            }
        }
        for (place, array) in self.places.iter().zip(&call.arrays) {
            for (k, &value) in array.values.iter().enumerate().filter(|at| !is_unset(*at.1)) {
                place.write(place.address(k % array.rows, k / array.rows), value);
            }
        }
    }

    /// Passes another value for a scalar than the arrays were made for.
    pub fn misstate(&mut self, name: &str, value: Int) {
        let place = self.places[self.arguments.position(name).unwrap()];
        place.write(place.start, value.into());
        self.arguments.set(name, value);
    }

    pub fn pass_null(&mut self, name: &str) {
        self.pointers[self.arguments.position(name).unwrap()] = null_mut();
    }

    pub fn pass_no_scratch(&mut self) {
        let arguments = self.arguments.routine.arguments.iter();
        for scratch in arguments.filter(|argument| argument.role == Role::Work) {
            self.pass_null(scratch.name);
        }
    }

    pub fn run(self, entry: Entry) -> Arguments {
        self.run_within(entry, |call| call())
    }

    /// Lets `surround` make the bare call, which uses no heap and no arithmetic of its own.
    pub fn run_within(self, entry: Entry, surround: impl FnOnce(&mut dyn FnMut())) -> Arguments {
        let read_only: Vec<_> =
            (0..self.blocks.len()).filter(|&block| self.is_read_only(block)).collect();
        let allow_writing =
            |allowed| read_only.iter().for_each(|&k| self.blocks[k].allow_writing(allowed));
        let (routine, mut status) = (self.arguments.routine, 0);
        allow_writing(false);
        // SAFETY: the arrays have their documented shapes.
        surround(&mut || unsafe {
            match entry {
                Entry::Fortran => (routine.fortran)(&self.pointers),
                Entry::C => status = (routine.c)(&self.pointers),
            }
        });
        allow_writing(true);
        let mut after = self.collect(&read_only);
        after.status = match entry {
            Entry::Fortran if after.has("ierr") && is_unset(after["ierr"].values[0]) => {
                Kind::UNSET_INTEGER as Int
            }
            Entry::Fortran if after.has("ierr") => after.int("ierr"),
            _ => status,
        };
        after
    }

    fn is_read_only(&self, block: usize) -> bool {
        let mut inside =
            self.arguments.each().zip(&self.places).filter(|(_, place)| place.block == block);
        inside.all(|((argument, array), _)| !is_writable(argument) || array.is_literal)
    }

    fn collect(&self, read_only: &[usize]) -> Arguments {
        let (mut after, name) = (self.arguments.clone(), self.arguments.routine.name);
        for (k, (argument, before)) in self.arguments.each().enumerate() {
            let (place, array) = (self.places[k], &mut after.arrays[k]);
            for (k, value) in array.values.iter_mut().enumerate() {
                *value = place.read(place.address(k % before.rows, k / before.rows));
            }
            let is_intact = !read_only.contains(&place.block) || array.has_bits_of(before);
            assert!(is_intact, "{name} changed its input {}", argument.name);
        }
        for (place, array) in self.places.iter().zip(&after.arrays) {
            (0..array.values.len())
                .for_each(|k| place.write(place.address(k % array.rows, k / array.rows), UNSET));
        }
        for ((argument, _), place) in after.each().zip(&self.places) {
            let block = &self.blocks[place.block];
            let is_clean = open_entries(block, place.kind).all(|at| is_unset(place.read(at)));
            assert!(is_clean, "{name} wrote outside the entries of {}", argument.name);
        }
        for argument in after.routine.arguments.iter().filter(|argument| is_leading(argument.name))
        {
            after.set(argument.name, UNSET);
        }
        after
    }
}

fn open_entries(block: &Block, kind: Kind) -> impl Iterator<Item = *mut u8> {
    let offsets = block.open.iter().flat_map(move |range| range.clone().step_by(kind.size()));
    offsets.map(|offset| block.at(offset))
}

impl Arguments {
    /// Calls the C function.
    pub fn run(&self) -> Self {
        Placed::new(self, Layout::PLAIN).run(Entry::C)
    }

    /// Calls the next step of a sequence, with the arguments that have the same names, and zero for
    /// any other scalar.
    pub fn then(&self, name: &str) -> Self {
        let mut next = Self::new(name);
        for (k, argument) in next.routine.arguments.iter().enumerate() {
            next.arrays[k] = match (self.position(argument.name), next.shape(argument)) {
                (Some(_), _) => self[argument.name].clone(),
                (None, _) if argument.role == Role::Value => Array::scalar(0.0),
                (None, [rows, cols]) => Array::new(rows, cols, |_, _| UNSET),
            };
        }
        next.run()
    }
}
