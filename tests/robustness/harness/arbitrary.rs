//! Makes a call out of any bytes, and panics if the library breaks a promise. The fuzzer and the
//! seeded test both come here.
//!
//! The bytes choose a case, an order, a layout and the entries, and may then spoil sizes and entries.
//! The arrays always exist in the shape that the call claims.

use super::arguments::{Arguments, Entry, is_leading, is_unset};
use super::block::Edge;
use super::cases::{CASES, Case, Inputs};
use super::judge::{first_not_finite, small_residual};
use super::placement::{Layout, Placed, is_address};
use crate::common::Random;
use crate::common::abi::{BAD_ARGUMENT, Int, Role, last_error};

const INTERNAL_ERROR: Int = -2000000099;

const SPECIAL_VALUES: [f64; 14] = [
    0.0,
    -0.0,
    1.0,
    -1.0,
    2.5,
    5e-324,
    f64::MIN_POSITIVE,
    1e-160,
    1e160,
    f64::MAX,
    f64::MIN,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

/// The given bytes, and after them pseudo-random ones.
struct Bytes<'a> {
    given: std::slice::Iter<'a, u8>,
    random: Random,
}

impl Bytes<'_> {
    fn byte(&mut self) -> u8 {
        let random = &mut self.random;
        self.given.next().copied().unwrap_or_else(|| (128.0 * (random.uniform() + 1.0)) as u8)
    }

    fn below(&mut self, bound: usize) -> usize {
        let high = if bound > 256 { usize::from(self.byte()) << 8 } else { 0 };
        (high + usize::from(self.byte())) % bound
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// An entry of modulus at most 1. Ties, zeros and wide ranges are what breaks eigensolvers.
    fn entry(&mut self, style: usize) -> f64 {
        let byte = self.byte();
        let (sign, size) = (if byte & 1 == 0 { 1.0 } else { -1.0 }, i32::from(byte >> 1));
        match style {
            0 => sign * f64::from(size) / 127.0,
            1 => sign * f64::from(size % 2),
            2 => sign * f64::from(size % 8 == 0),
            3 => f64::from(size % 32 != 0),
            4 => sign * 0.5_f64.powi(size),
            5 => sign * 0.5_f64.powi(8 * size),
            6 => *self.pick(&[0.0, 0.0, 1.0, 1.0 - f64::EPSILON, f64::EPSILON, 1e-8]) * sign,
            _ => sign * f64::from(size % 4 == 0) * 0.1_f64.powi(size / 4),
        }
    }
}

pub fn exercise(data: &[u8]) {
    let seed = data.iter().fold(1, |seed: u64, &byte| seed.wrapping_mul(257) ^ u64::from(byte));
    let mut bytes = Bytes { given: data.iter(), random: Random(seed) };
    let case = bytes.pick(&CASES);
    let bound = *bytes.pick(&[5, 5, 5, 9, 9, 9, 9, 13, 13, 13, 20, 20, 20, 36, 36, 90]);
    let order = 1 + bytes.below(bound);
    let layout = Layout {
        padding: bytes.below(4),
        edge: bytes.one_in(16).then(|| *bytes.pick(&[Edge::Start, Edge::End])),
        ..Layout::PLAIN
    };
    let (style, scale) =
        (bytes.below(8), *bytes.pick(&[1.0, 1.0, 1.0, 3.0, 1e-150, 1e150, 1e-295, 1e295]));
    let (resizes, spoils) = (bytes.one_in(4), bytes.one_in(4));
    let entry = *bytes.pick(Arguments::new(case.routine).entries());
    let size = resizes.then(|| other_size(case, order, &mut bytes)).flatten();

    let mut inputs = Inputs::new(order, || scale * bytes.entry(style));
    if let Some((name, size)) = size.filter(|&(_, size)| size >= 0) {
        inputs = inputs.with(name, size);
    }
    let mut before = inputs.before(case.label).clone();
    drop(inputs);
    for _ in 0..if spoils { 1 + bytes.below(3) } else { 0 } {
        spoil(&mut before, &mut bytes);
    }
    let mut placed = Placed::new(&before, layout);
    if let Some((name, size)) = size.filter(|&(_, size)| size < 0) {
        placed.misstate(name, size);
    }
    if entry == Entry::C && bytes.one_in(2) {
        placed.pass_no_scratch();
    }
    let after = placed.run(entry);
    // Any values are valid for a driver, unless its matrices must have a structure.
    let is_structured = ["rsg", "rsgab", "rsgba", "rt", "tql2", "imtql2"].contains(&case.routine);
    let takes_any = case.is_driver() && !is_structured;
    let is_valid = size.is_none() && (!spoils || takes_any);
    if let Err(fault) = judge(case, &before, &after, is_valid) {
        let label = case.label;
        panic!(
            "{label} at order {order}, style {style}, scale {scale:e}, {size:?}: {fault}{}",
            listing(&before)
        );
    }
}

/// Another value for one integer argument. If it is not negative, the arrays are made for it.
fn other_size(case: &Case, order: usize, bytes: &mut Bytes) -> Option<(&'static str, Int)> {
    let argument = bytes.pick(Arguments::new(case.routine).routine.arguments);
    let is_integer =
        argument.role == Role::Value && !argument.is_floating() && !is_address(argument);
    let size = match (argument.name, bytes.below(8)) {
        (_, 0) => Int::MIN,
        // These take their meaning from the arrays, and so can only be too small.
        (name, choice) if is_leading(name) || choice == 1 => -1,
        ("degree", _) => bytes.below(4) as Int,
        ("which", _) => bytes.below(8) as Int,
        _ => bytes.below(order + 3) as Int,
    };
    // To `reduc`, a negative order is a real one.
    let is_order = argument.name == "n" && case.routine.starts_with("reduc");
    (is_integer && !is_order).then_some((argument.name, size))
}

/// Changes one entry of an input that is not a size.
fn spoil(call: &mut Arguments, bytes: &mut Bytes) {
    let argument = bytes.pick(call.routine.arguments);
    let array = &mut call[argument.name];
    if array.values.is_empty()
        || (argument.shape.is_empty() && (!argument.is_floating() || argument.name == "e21"))
    {
        return;
    }
    let (k, rows) = (bytes.below(array.values.len()), array.rows);
    if !is_unset(array.values[k]) {
        array.values[k] = match (argument.is_floating(), bytes.one_in(4)) {
            (true, false) => *bytes.pick(&SPECIAL_VALUES),
            (false, true) => (*bytes.pick(&[Int::MIN, -1, Int::MAX])).into(),
            _ => bytes.below(rows + 2) as f64,
        };
    }
}

/// A call that is not valid in its sizes and structure must only do no harm.
fn judge(case: &Case, before: &Arguments, after: &Arguments, is_valid: bool) -> Result<(), String> {
    if after.status == INTERNAL_ERROR || last_error().ends_with("internal error") {
        return Err("the library panicked".into());
    }
    let mut arrays = before.each().filter(|(argument, _)| !argument.shape.is_empty());
    let is_changed = arrays.any(|(argument, array)| !array.has_bits_of(&after[argument.name]));
    if after.status == BAD_ARGUMENT && is_changed {
        return Err(format!("an array was changed, and then: {}", last_error()));
    }
    let matrices = || {
        before.each().filter(|(argument, _)| argument.is_floating() && !argument.shape.is_empty())
    };
    let sizes = || {
        matrices()
            .map(|(_, array)| array.known().map(f64::abs).max_by(f64::total_cmp).unwrap_or(0.0))
    };
    let are_within =
        |limit: f64| sizes().all(|size| size == 0.0 || (1.0 / limit..=limit).contains(&size));
    // A step need not scale, and the eigenvalues of a product have the square of its factors' size.
    let is_method = before.entries().len() == 1;
    let scales = (case.is_driver() || is_method) && !["rsgab", "rsgba"].contains(&case.routine);
    if !is_valid || !are_within(if scales { 1e300 } else { 1e100 }) {
        return Ok(());
    }
    // Zeros leave `rt` without vectors.
    if after.status != 0 && case.is_driver() && case.label != "rt" {
        return Err(last_error());
    }
    if after.status != 0 {
        return Ok(());
    }
    first_not_finite(after).map_or(Ok(()), |name| Err(format!("{name} is not finite")))?;
    // A rough tolerance gives rough vectors. Those of `rt` have been through a diagonal similarity,
    // which magnifies their errors by as much as its entries differ.
    if case.label.ends_with("rough") || case.label == "rt" {
        Ok(())
    } else {
        small_residual(before, after)
    }
}

/// The inputs of a small call, column after column.
fn listing(call: &Arguments) -> String {
    let is_short = |array: &super::arguments::Array| (1..=36).contains(&array.known().count());
    let short = call.each().filter(|(_, array)| is_short(array));
    short
        .map(|(argument, array)| {
            format!(" {}={:?}", argument.name, array.known().collect::<Vec<_>>())
        })
        .collect()
}
