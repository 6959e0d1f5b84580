//! Calls an EISPACK routine by name, and checks that it keeps to its arrays.
//!
//! ```ignore
//! let reduced = call("tred2").int("n", n).matrix("a", &a.lower()).run();
//! let solved = call("tql2").after(&reduced).run();
//! let (w, z) = (solved.get_vector("d"), solved.get_matrix("z"));
//! ```
//!
//! Entries that are given no value hold NaN, and `nm` leaves two rows of padding unless it is given.

use std::collections::HashMap;
use std::ffi::c_void;

use super::abi::{Argument, Int, Role, Routine, routine};
use super::dense::{Complex, Dense};

/// What NaN is for reals.
const UNSET: Int = -777_777;
/// Unset entries on both sides of every array.
const FENCE: usize = 8;

/// The arguments of a call, before it or after it. Integers are held as reals.
#[derive(Clone)]
pub struct Call {
    routine: &'static Routine,
    values: HashMap<String, Dense>,
}

pub fn call(name: &str) -> Call {
    Call { routine: routine(name), values: HashMap::new() }
}

impl Call {
    /// Takes the real parts.
    pub fn matrix(mut self, name: &str, a: &Dense) -> Self {
        self.values.insert(name.to_owned(), a.re());
        self
    }

    /// Sets the two planes `{name}r` and `{name}i`.
    pub fn complex(self, name: &str, a: &Dense) -> Self {
        self.matrix(&format!("{name}r"), a).matrix(&format!("{name}i"), &a.im())
    }

    pub fn vector(self, name: &str, x: &[f64]) -> Self {
        self.matrix(name, &Dense::real(x.len(), 1, |i, _| x[i]))
    }

    pub fn ints(self, name: &str, x: &[Int]) -> Self {
        self.matrix(name, &Dense::real(x.len(), 1, |i, _| x[i].into()))
    }

    pub fn real(self, name: &str, x: f64) -> Self {
        self.vector(name, &[x])
    }

    pub fn int(self, name: &str, value: impl TryInto<Int>) -> Self {
        self.ints(name, &[value.try_into().ok().expect("an integer that fits")])
    }

    /// Takes every argument that is not yet set from the one of that name after another call.
    pub fn after(mut self, earlier: &Call) -> Self {
        for (name, value) in &earlier.values {
            self.values.entry(name.clone()).or_insert_with(|| value.clone());
        }
        self
    }

    /// Without the padding rows.
    #[track_caller]
    pub fn get_matrix(&self, name: &str) -> Dense {
        self.values[name].clone()
    }

    #[track_caller]
    pub fn get_complex(&self, name: &str) -> Dense {
        let (re, im) = (self.get_matrix(&format!("{name}r")), self.get_matrix(&format!("{name}i")));
        Dense::new(re.rows, re.cols, |i, j| Complex::new(re[(i, j)].re, im[(i, j)].re))
    }

    #[track_caller]
    pub fn get_vector(&self, name: &str) -> Vec<f64> {
        self.values[name].cells.iter().map(|x| x.re).collect()
    }

    #[track_caller]
    pub fn get_ints(&self, name: &str) -> Vec<Int> {
        self.get_vector(name).into_iter().map(to_int).collect()
    }

    #[track_caller]
    pub fn get_real(&self, name: &str) -> f64 {
        self.get_vector(name)[0]
    }

    #[track_caller]
    pub fn get_int(&self, name: &str) -> Int {
        self.get_ints(name)[0]
    }

    /// Calls the Fortran symbol, which must succeed.
    #[track_caller]
    pub fn run(&self) -> Call {
        let after = self.try_run();
        if self.routine.arguments.iter().any(|a| a.role == Role::Status) {
            assert_eq!(after.get_int("ierr"), 0, "{} failed", self.routine.name);
        }
        after
    }

    /// Calls the Fortran symbol, whatever becomes of `ierr`.
    #[track_caller]
    pub fn try_run(&self) -> Call {
        // SAFETY: `invoke` passes arrays of the documented shapes.
        self.invoke(|pointers| unsafe { (self.routine.fortran)(pointers) })
    }

    /// Calls the C function with null for its scratch arrays. Its status becomes `ierr`.
    #[track_caller]
    pub fn run_c(&self) -> Call {
        let mut status = 0;
        let after = self.invoke(|pointers| {
            for (pointer, argument) in pointers.iter_mut().zip(self.routine.arguments) {
                if argument.role == Role::Work {
                    *pointer = std::ptr::null_mut();
                }
            }
            // SAFETY: `invoke` passes arrays of the documented shapes.
            status = unsafe { (self.routine.c)(pointers) };
        });
        after.int("ierr", status)
    }

    /// Lays out the arguments, hands their addresses to `body`, and checks and collects them.
    #[track_caller]
    pub fn invoke(&self, body: impl FnOnce(&mut [*mut c_void])) -> Call {
        let rows = self.rows_in_use();
        let mut after = self.clone();
        if !self.values.contains_key("nm") {
            after = after.int("nm", rows + 2);
        }
        let arguments = self.routine.arguments;
        let before: Vec<Array> = arguments.iter().map(|a| after.lay_out(a)).collect();
        let mut arrays = before.clone();
        body(&mut arrays.iter_mut().map(Array::address).collect::<Vec<_>>());

        for ((argument, before), array) in arguments.iter().zip(&before).zip(&arrays) {
            let [leading, cols] = after.extents(argument);
            let used =
                if argument.shape.first() == Some(&"nm") { rows.min(leading) } else { leading };
            let writable = |k: usize| {
                !matches!(argument.role, Role::Value | Role::In)
                    && (FENCE..FENCE + leading * cols).contains(&k)
                    && (k - FENCE) % leading < used
            };
            let stray = (0..leading * cols + 2 * FENCE)
                .find(|&k| !writable(k) && before.get(k).to_bits() != array.get(k).to_bits());
            assert_eq!(
                stray, None,
                "{} wrote to an entry of {} that is not its own",
                self.routine.name, argument.name
            );
            let value = Dense::real(used, cols, |i, j| array.get(FENCE + i + j * leading));
            after.values.insert(argument.name.to_owned(), value);
        }
        after.values.remove("nm");
        after
    }

    fn rows_in_use(&self) -> usize {
        let size = |name| self.values.get(name).map(|_| self.get_int(name).unsigned_abs() as usize);
        let has = |name| self.routine.arguments.iter().any(|a| a.name == name);
        match self.routine.name {
            "svd" | "minfit" => size("m").max(size("n")),
            _ if has("n") => size("n"),
            _ => ["z", "zr"].iter().find_map(|&z| Some(self.values.get(z)?.rows)),
        }
        .expect("the order is given")
    }

    fn extents(&self, argument: &Argument) -> [usize; 2] {
        let size = |name: &str| {
            assert!(self.values.contains_key(name), "{name} is not given");
            self.get_int(name).into()
        };
        (argument.extents)(&size).map(|extent| extent.max(0) as usize)
    }

    fn lay_out(&self, argument: &Argument) -> Array {
        let [rows, cols] = self.extents(argument);
        let mut array = vec![f64::NAN; rows * cols + 2 * FENCE];
        let given = self.values.get(argument.name);
        if let Some(given) = given.filter(|_| !matches!(argument.role, Role::Work | Role::Status)) {
            for j in 0..cols.min(given.cols) {
                for i in 0..rows.min(given.rows) {
                    array[FENCE + i + j * rows] = given[(i, j)].re;
                }
            }
        }
        if argument.is_real {
            Array::Reals(array)
        } else {
            Array::Ints(array.into_iter().map(to_int).collect())
        }
    }
}

fn to_int(x: f64) -> Int {
    if x.is_nan() { UNSET } else { x as Int }
}

#[derive(Clone)]
enum Array {
    Reals(Vec<f64>),
    Ints(Vec<Int>),
}

impl Array {
    fn address(&mut self) -> *mut c_void {
        match self {
            Self::Reals(array) => array[FENCE..].as_mut_ptr().cast(),
            Self::Ints(array) => array[FENCE..].as_mut_ptr().cast(),
        }
    }

    fn get(&self, k: usize) -> f64 {
        match self {
            Self::Reals(array) => array[k],
            Self::Ints(array) if array[k] == UNSET => f64::NAN,
            Self::Ints(array) => array[k].into(),
        }
    }
}
