//! A library's calls for one case, with their arrays, ready to be repeated.
//!
//! A process measures one case and ends, so arrays are never freed.

use std::cell::Cell;
use std::ffi::c_void;

use crate::accuracy::{Answer, Vector, Vectors};
use crate::job::Case;
use crate::problem::{Complex, Problem};

/// Small problems are timed on this many different entries, which a branch predictor cannot learn.
const ENTRIES: usize = 30_000;
const MOST_PROBLEMS: usize = 1024;

pub type Reals = &'static [Cell<f64>];
pub type Integers = &'static [Cell<i32>];
pub type Call = Box<dyn Fn()>;

/// The system maps its pages only when they are used.
pub fn array<T: Clone + Default>(len: usize) -> &'static [Cell<T>] {
    Cell::from_mut(vec![T::default(); len.max(1)].leak()).as_slice_of_cells()
}

/// What Fortran can be passed.
pub trait Argument {
    fn address(self) -> *mut c_void;
}

impl<T> Argument for &'static [Cell<T>] {
    fn address(self) -> *mut c_void {
        self.as_ptr().cast_mut().cast()
    }
}

macro_rules! scalar_argument {
    ($($scalar:ty as $stored:ty),*) => {$(
        impl Argument for $scalar {
            fn address(self) -> *mut c_void {
                Box::into_raw(Box::new(self as $stored)).cast()
            }
        }
    )*};
}
scalar_argument!(usize as i32, i32 as i32, bool as i32, char as u8, f64 as f64);

/// `fortran!(library, name; arguments)` is a [`Call`] of that routine. The arguments must be the
/// routine's own, and its arrays large enough.
macro_rules! fortran {
    (@pointer $argument:expr) => { *mut std::ffi::c_void };
    (@next $addresses:ident $argument:expr) => { $addresses.next().unwrap_or_default() };
    ($library:expr, $name:expr; $($argument:expr),*) => {{
        // Fortran passes the length of each character argument last; LAPACK has at most three.
        type Routine = unsafe extern "C" fn($(fortran!(@pointer $argument),)* usize, usize, usize);
        let symbol = $library.symbol(&format!("{}_", $name))?;
        let addresses = [$($crate::solver::Argument::address($argument)),*];
        let call: $crate::solver::Call = Box::new(move || {
            let mut addresses = addresses.into_iter();
            // SAFETY: the macro's user vouches for the arguments, and surplus ones are ignored.
            unsafe {
                let routine = std::mem::transmute::<*mut std::ffi::c_void, Routine>(symbol);
                routine($(fortran!(@next addresses $argument),)* 1, 1, 1)
            }
        });
        call
    }};
}
pub(crate) use fortran;

/// The problems of a case, and the arrays through which a routine gets them.
pub struct Inputs {
    pub problems: Vec<Problem>,
    /// How many of them one call solves.
    pub per_call: usize,
    /// Each array, and its contents for one call after another.
    arrays: Vec<(Reals, Vec<f64>)>,
}

impl Inputs {
    pub fn new(case: Case, is_batch: bool) -> Self {
        let count = (ENTRIES / (case.n * case.n)).clamp(1, MOST_PROBLEMS);
        Self {
            problems: (0..count).map(|seed| Problem::new(case, seed)).collect(),
            per_call: if is_batch { count } else { 1 },
            arrays: Vec::new(),
        }
    }

    /// A column-major array that is filled again before each call.
    pub fn array(
        &mut self,
        [rows, cols]: [usize; 2],
        entry: impl Fn(&Problem, usize, usize) -> f64,
    ) -> Reals {
        let mut contents = Vec::with_capacity(rows * cols * self.problems.len());
        for problem in &self.problems {
            contents.extend((0..rows * cols).map(|k| entry(problem, k % rows, k / rows)));
        }
        let cells = array(rows * cols * self.per_call);
        self.arrays.push((cells, contents));
        cells
    }

    /// One part of A or B, in an array with `nm` rows.
    pub fn matrix(&mut self, nm: usize, entry: fn(&Problem, usize, usize) -> f64) -> Reals {
        let n = self.problems[0].n;
        self.array([nm, n], |p, i, j| if i < n { entry(p, i, j) } else { 0.0 })
    }

    /// A or B as a complex array.
    pub fn interleaved(&mut self, entry: fn(&Problem, usize, usize) -> Complex) -> Reals {
        let n = self.problems[0].n;
        self.array([2 * n, n], |p, k, j| [entry(p, k / 2, j).re, entry(p, k / 2, j).im][k % 2])
    }

    /// A diagonal of A below the main one, after `skipped` unused cells.
    pub fn diagonal(&mut self, below: usize, skipped: usize) -> Reals {
        let n = self.problems[0].n;
        self.array([n, 1], |p, i, _| p.on_diagonal(below, i.wrapping_sub(skipped)))
    }

    /// How many calls go through all the problems.
    pub fn calls(&self) -> usize {
        self.problems.len() / self.per_call
    }

    /// The memory that holds the problems and the contents, which is the benchmark's and not the routine's.
    pub fn bytes(&self) -> usize {
        let bytes = |(_, contents): &(_, Vec<f64>)| size_of_val(contents.as_slice());
        self.arrays.iter().map(bytes).chain(self.problems.iter().map(Problem::bytes)).sum()
    }
}

pub struct Solver {
    pub inputs: Inputs,
    pub calls: Vec<Call>,
    /// Zero after success.
    pub status: Integers,
    pub outputs: Outputs,
}

impl Solver {
    /// Makes the `k`th of the calls that go through the problems.
    pub fn solve(&self, k: usize) {
        for (cells, contents) in &self.inputs.arrays {
            let contents = &contents[k * cells.len()..][..cells.len()];
            cells.iter().zip(contents).for_each(|(cell, &x)| cell.set(x));
        }
        self.calls.iter().for_each(|call| call());
    }
}

/// How a routine stores complex or real numbers.
#[derive(Clone, Copy)]
pub enum Stored {
    Real(Reals),
    Planes(Reals, Reals),
    Interleaved(Reals),
    /// Real rows, as LAPACK has the right singular vectors.
    Rows(Reals),
    /// Their complex counterpart, which is conjugated.
    InterleavedRows(Reals),
    /// Two real columns for the two vectors of a conjugate pair, and the eigenvalues' imaginary parts.
    Paired(Reals, Reals),
}

impl Stored {
    /// The first `n` entries of column `j`, where columns are `nm` apart.
    pub fn column(self, n: usize, nm: usize, j: usize) -> Vector {
        let entry = |i: usize| {
            // In a batch, `j` counts on through the matrices.
            let (k, mirrored) = (i + j * nm, j % n + (j - j % n + i) * nm);
            match self {
                Self::Real(x) => x[k].get().into(),
                Self::Planes(re, im) => Complex::new(re[k].get(), im[k].get()),
                Self::Interleaved(x) => Complex::new(x[2 * k].get(), x[2 * k + 1].get()),
                Self::Rows(x) => x[mirrored].get().into(),
                Self::InterleavedRows(x) => {
                    Complex::new(x[2 * mirrored].get(), -x[2 * mirrored + 1].get())
                }
                Self::Paired(x, wi) => match wi[j].get() {
                    0.0 => x[k].get().into(),
                    0.0.. => Complex::new(x[k].get(), x[k + nm].get()),
                    _ => Complex::new(x[k - nm].get(), -x[k].get()),
                },
            }
        };
        (0..n).map(entry).collect()
    }
}

/// Where a routine leaves its answer.
#[derive(Clone, Copy)]
pub struct Outputs {
    pub values: Stored,
    /// What a pencil's values are divided by.
    pub beta: Option<Stored>,
    pub vectors: Stored,
    pub left: Option<Stored>,
}

impl Outputs {
    pub fn new(values: Stored, vectors: Stored) -> Self {
        Self { values, beta: None, vectors, left: None }
    }

    /// For problem `k` of a batch, whose arrays follow each other without gaps.
    pub fn answer(self, Case { job, n, nm, .. }: Case, k: usize) -> Answer {
        let values = self.values.column(job.wanted.count(n), n, k);
        let betas = self.beta.map_or(vec![Complex::ONE; n], |beta| beta.column(n, n, k));
        let columns = |z: Stored| -> Vectors { Box::new(move |j| z.column(n, nm, k * n + j)) };
        Answer {
            values,
            betas,
            is_singular: job.wanted.is_singular(),
            vectors: job.wanted.has_vectors().then(|| columns(self.vectors)),
            left: self.left.filter(|_| job.wanted.has_vectors()).map(columns),
        }
    }
}
