//! Turns the lines of `cases.txt` into arguments.

use std::collections::HashMap;
use std::ffi::c_void;
use std::slice;
use std::sync::LazyLock;

use super::arguments::{Arguments, Array, UNSET, is_leading};
use crate::common::Random;
use crate::common::abi::{Argument, Int, METHODS, Role};

pub struct Case {
    /// `routine` or `routine/variant`.
    pub label: &'static str,
    pub routine: &'static str,
    /// Whether it is a C function alone, whose inputs need not all be listed.
    is_method: bool,
    /// Each `name=source`.
    words: Vec<&'static str>,
}

pub static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let mut cases: Vec<Case> = Vec::new();
    let lines = include_str!("cases.txt").lines();
    let mut lines: Vec<_> =
        lines.filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
    let conventions = lines.remove(0).split_whitespace().skip(1);
    let has_line = |name| lines.iter().any(|line| line.split(' ').next() == Some(name));
    let unlisted = METHODS.iter().map(|method| method.name).filter(|&name| !has_line(name));
    for line in unlisted.chain(lines.iter().copied()) {
        let mut words: Vec<_> = line.split_whitespace().collect();
        let label = words.remove(0);
        let routine = label.split('/').next().unwrap();
        let is_method = METHODS.iter().any(|method| method.name == routine);
        if let Some(base) = cases.iter().find(|case| case.label == routine) {
            words.extend(&base.words);
        } else if is_method {
            words.extend(conventions.clone());
        }
        cases.push(Case { label, routine, is_method, words });
    }
    cases
});

/// The routines that solve a whole problem, and that scale it if need be.
pub const DRIVERS: [&str; 19] = [
    "rst", "tql1", "tql2", "imtql1", "imtql2", "rs", "rsm", "rsp", "ch", "rsb", "rt", "rsg",
    "rsgab", "rsgba", "rg", "cg", "rgg", "svd", "minfit",
];

impl Case {
    pub fn is_driver(&self) -> bool {
        DRIVERS.contains(&self.routine)
    }

    pub fn suits(&self, order: usize) -> bool {
        self.word("max").is_none_or(|(_, max)| order <= max.parse().unwrap())
    }

    /// Whether the argument is destroyed, and its source, listed or not.
    fn source(&self, argument: &Argument) -> (bool, &'static str) {
        let is_output = matches!(argument.role, Role::Out | Role::Work | Role::Status);
        let listed = self.word(argument.name);
        // A conventional name may be that of an output too.
        let listed = listed.filter(|word| !(self.is_method && is_output) || word.1 == "null");
        let unlisted = match (argument.name, argument.role) {
            ("n", _) => "n",
            (name, _) if is_leading(name) => "unset",
            _ if !self.is_method || is_output => "unset",
            (_, Role::Value) => "0?",
            _ if argument.is_floating() => "random?",
            _ => "zeros",
        };
        listed.unwrap_or((false, unlisted))
    }

    fn word(&self, name: &str) -> Option<(bool, &'static str)> {
        self.words.iter().find_map(|word| {
            let (left, source) = word.split_once('=').unwrap();
            (left.trim_start_matches('~') == name).then(|| (left.starts_with('~'), source))
        })
    }
}

/// The inputs of all cases at one order.
pub struct Inputs<'a> {
    order: usize,
    /// The entries of the generated matrices.
    entries: Box<dyn FnMut() -> f64 + 'a>,
    /// Integer arguments that differ from the table.
    sizes: Vec<(&'static str, Int)>,
    before: HashMap<&'static str, Arguments>,
    after: HashMap<&'static str, Arguments>,
}

impl<'a> Inputs<'a> {
    pub fn new(order: usize, entries: impl FnMut() -> f64 + 'a) -> Self {
        Self {
            order,
            entries: Box::new(entries),
            sizes: Vec::new(),
            before: HashMap::new(),
            after: HashMap::new(),
        }
    }

    /// With entries up to `scale`.
    pub fn seeded(order: usize, scale: f64) -> Self {
        let mut random = Random(order as u64 + 7);
        Self::new(order, move || scale * random.uniform())
    }

    pub fn with(mut self, name: &'static str, size: Int) -> Self {
        self.sizes.push((name, size));
        self
    }

    pub fn before(&mut self, label: &'static str) -> &Arguments {
        if !self.before.contains_key(label) {
            let case = CASES.iter().find(|case| case.label == label).expect(label);
            let arguments = self.build(case);
            self.before.insert(label, arguments);
        }
        &self.before[label]
    }

    pub fn after(&mut self, label: &'static str) -> &Arguments {
        if !self.after.contains_key(label) {
            let arguments = self.before(label).run();
            self.after.insert(label, arguments);
        }
        &self.after[label]
    }

    fn build(&mut self, case: &Case) -> Arguments {
        let mut call = Arguments::new(case.routine);
        let all = call.routine.arguments.iter();
        let (scalars, arrays): (Vec<_>, Vec<_>) = all.partition(|a| a.shape.is_empty());
        for argument in scalars.into_iter().chain(arrays) {
            let (is_destroyed, source) = case.source(argument);
            let text = source.trim_end_matches('?');
            let (text, part) = (text.rsplit_once('/').filter(|(_, part)| !part.contains('.')))
                .unwrap_or((text, "full"));
            let mut array = self.generate(text, argument, &call);
            let is_input = input_part(part, &call, array.cols);
            for (k, value) in array.values.iter_mut().enumerate() {
                if !is_input(k % array.rows / argument.parts(), k / array.rows) {
                    *value = UNSET;
                }
            }
            array.is_null = text == "null";
            array.is_destroyed = is_destroyed;
            array.may_be_ignored = source.ends_with('?');
            call[argument.name] = array;
        }
        call
    }

    fn generate(&mut self, source: &'static str, argument: &Argument, call: &Arguments) -> Array {
        let given = self.sizes.iter().find(|size| size.0 == argument.name);
        if let Some(&(_, size)) = given.filter(|_| argument.role == Role::Value) {
            return Array::scalar(size.into());
        }
        if let Some(number) = self.number(source, argument) {
            return Array::scalar(number);
        }
        let [rows, cols] = call.shape(argument);
        if source == "null" {
            return Array::new(rows, 0, |_, _| UNSET);
        }
        if let Some((label, name)) = source.rsplit_once('.') {
            let earlier = match label.strip_prefix("input.") {
                Some(label) => self.before(label),
                None => self.after(label),
            };
            return Array::new(rows, cols, |i, j| earlier[name].get(i, j));
        }
        let (next, parts) = (&mut self.entries, argument.parts());
        let mut array = Array::new(rows, cols, |i, j| match source {
            "unset" => UNSET,
            "zeros" => 0.0,
            "ones" => 1.0,
            "alternating" => (i % 2) as f64,
            "identity" => f64::from(i == j * parts),
            "squares" => call["e"].get(i, 0).powi(2),
            "random" | "definite" => next(),
            "band_definite" if j + 1 == cols => 2.0 * cols as f64,
            "band_definite" => 1.0 / (i + j + 1) as f64,
            "positive" => next().abs(),
            // Balancing scales this one, and isolates the first and last eigenvalue of the next.
            "graded" => next() * 64_f64.powi(i as i32 % 4 - j as i32 % 4),
            "bordered" if i > j && (j == 0 || i == rows - 1) => 0.0,
            "bordered" => next(),
            "separated" if i == j => separated(i, rows),
            "separated" => next() * 1e-3 / rows as f64,
            _ => panic!("{source} is no source"),
        });
        if source == "definite" {
            let largest = array.known().fold(0.0, |largest, x| x.abs().max(largest));
            let dominant = if largest > 0.0 { 2.0 * rows as f64 * largest } else { 1.0 };
            (0..cols.min(rows / parts)).for_each(|j| array.values[j * (parts + rows)] = dominant);
        }
        array
    }

    fn number(&self, source: &str, argument: &Argument) -> Option<f64> {
        let n = self.order;
        let band = (2 + n / 4).min(17).min(n);
        let size = match (source, argument.name) {
            ("n", _) => n,
            ("-n", _) => return Some(-(n as f64)),
            ("two", _) => n.min(2),
            ("half", _) => n.div_ceil(2),
            ("tall", _) => 3 * n + 1,
            ("packed", _) => n * (n + 1) / 2,
            ("band", _) => band,
            ("both_bands", _) => (2 * band).saturating_sub(1),
            ("function", "product") => product as *const () as usize,
            ("function", _) => evaluate as *const () as usize,
            _ => return source.parse().ok(),
        };
        Some(size as f64)
    }
}

/// Tells whether an entry, counted from 0, is in the part of that name.
fn input_part(
    part: &'static str,
    call: &Arguments,
    cols: usize,
) -> impl Fn(usize, usize) -> bool + use<> {
    let size = |name| call.position(name).map_or(0, |_| call.size(name));
    let [n, m, low, igh] = ["n", "m", "low", "igh"].map(size);
    let mb = cols.div_ceil(2);
    move |i, j| {
        let is_reduced = j + 1 >= low && j + 2 < igh && i < igh;
        match part {
            "full" => true,
            "tail" => i > 0,
            "first_m" => i < m,
            "active" => i + 1 >= low,
            "lower" => i >= j,
            "strict" => i > j,
            "upper" => i <= j,
            "hessenberg" => i <= j + 1,
            "multipliers" => is_reduced && i > j + 1,
            "reflections" => is_reduced && i > j,
            "eliminated" => is_reduced || i <= j + 1,
            "band" => i + j + 1 >= cols,
            "both_bands" => i + j + 1 >= mb && i + j + 1 < n + mb,
            "sides" => j != 1 && i + j >= 1 && i + j <= n,
            "each_lower" => i % n >= i / n,
            "each_strict" => i % n > i / n,
            _ => panic!("{part} is no part"),
        }
    }
}

/// Distinct numbers, of which the first two are far ahead.
fn separated(i: usize, n: usize) -> f64 {
    [1.0, 0.5].get(i).copied().unwrap_or(0.2 * (n - i) as f64 / n as f64)
}

pub unsafe extern "C" fn product(n: Int, x: *const f64, y: *mut f64, _: *mut c_void) -> Int {
    let n = n as usize;
    // SAFETY: the library passes two vectors of this length.
    let (x, y) = unsafe { (slice::from_raw_parts(x, n), slice::from_raw_parts_mut(y, n)) };
    (0..n).for_each(|i| y[i] = separated(i, n) * x[i]);
    0
}

/// F(λ) = diag(1, 2, …, n) − λ²·I, with ones in the rest of the first row.
unsafe extern "C" fn evaluate(
    nm: Int,
    n: Int,
    derivative: Int,
    lr: f64,
    li: f64,
    fr: *mut f64,
    fi: *mut f64,
    _: *mut c_void,
) -> Int {
    for j in 0..n as usize {
        let (above, re, im) = match derivative {
            0 => (1.0, (j + 1) as f64 - lr * lr + li * li, -2.0 * lr * li),
            _ => (0.0, -2.0 * lr, -2.0 * li),
        };
        let column = j * nm as usize;
        // SAFETY: the library passes matrices of this shape.
        unsafe {
            fr.add(column).write(above);
            fr.add(column + j).write(re);
            if !fi.is_null() {
                fi.add(column + j).write(im);
            }
        }
    }
    0
}
