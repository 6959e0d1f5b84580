//! Finds the libraries that take part, and sets up the processes that run them.
//!
//! The main process never loads a peer, so one that crashes only drops out.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::Result;
use crate::library::{AOCL, Library, MKL, OPENBLAS, entries};

/// Starts the command line of a process that prints a library's description.
pub const FLAG: &str = "--describe";

/// For each peer, the variables that choose its kernels, and the value of the first for AVX2.
const AVX2_SETTINGS: [(&[&str], &str); 3] = [
    (&["MKL_ENABLE_INSTRUCTIONS"], "AVX2"),
    (&["OPENBLAS_CORETYPE"], "Haswell"),
    (&["AOCL_ENABLE_INSTRUCTIONS", "BLIS_ARCH_TYPE"], "AVX2"),
];

/// A library that is known to load.
pub struct Contender {
    pub name: &'static str,
    pub path: PathBuf,
    pub description: String,
}

impl Contender {
    pub fn new(name: &'static str, path: &Path) -> Result<Self> {
        let mut contender = Self { name, path: path.to_owned(), description: String::new() };
        let output = contender.process(FLAG, 1)?.stderr(Stdio::null()).output()?;
        if !output.status.success() {
            return Err(format!("cannot load {} as {name}", path.display()).into());
        }
        contender.description = String::from_utf8(output.stdout)?.trim().to_owned();
        Ok(contender)
    }

    /// Those of MKL, OpenBLAS and AOCL that the Python environment or the system has.
    pub fn peers(environment: &Path) -> Vec<Self> {
        let lib = environment.join("lib");
        let in_wheel = |folder: &str, start| -> Vec<PathBuf> {
            let folders = entries(&lib, "python").map(|p| p.join("site-packages").join(folder));
            folders.flat_map(|folder| entries(&folder, start)).collect()
        };
        let places = [
            (MKL, entries(&lib, "libmkl_rt.so").collect(), "libmkl_rt.so"),
            (OPENBLAS, in_wheel("scipy_openblas32/lib", "libscipy_openblas"), "libopenblas.so.0"),
            (AOCL, in_wheel("aoclda.libs", "libflame"), "libflame.so"),
        ];
        let first_that_loads = |(name, paths, system): (_, Vec<PathBuf>, &str)| {
            let mut paths = paths.into_iter().chain([system.into()]);
            let found = paths.find_map(|path| Self::new(name, &path).ok());
            if found.is_none() {
                eprintln!("{name} was not found or does not load, and is left out");
            }
            found
        };
        places.into_iter().filter_map(first_that_loads).collect()
    }

    /// A new process of the benchmark, whose arguments are `flag` and this library's name and path.
    pub fn process(&self, flag: &str, threads: usize) -> Result<Command> {
        let mut command = Command::new(env::current_exe()?);
        command.args([flag, self.name]).arg(&self.path);
        for name in ["EISPACK", "MKL", "OPENBLAS", "BLIS", "OMP"] {
            command.env(format!("{name}_NUM_THREADS"), threads.to_string());
        }
        if cfg!(target_arch = "x86_64") && env::var("EISPACK_KERNELS").is_ok_and(|k| k == "avx2") {
            for (variables, value) in AVX2_SETTINGS {
                if variables.iter().all(|name| env::var_os(name).is_none()) {
                    command.env(variables[0], value);
                }
            }
        }
        Ok(command)
    }
}

/// The other end of [`Contender::new`].
pub fn describe(request: &[String]) -> Result<()> {
    let [name, path] = request else {
        return Err(format!("{FLAG} is for the benchmark's own use").into());
    };
    println!("{}", Library::open(name, Path::new(path))?.description()?);
    Ok(())
}
