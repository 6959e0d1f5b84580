//! Finds and loads the libraries.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::fs;
use std::mem::transmute;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use crate::Result;

pub const OURS: &str = "eispack";
pub const OUR_LAPACK: &str = "eispack_lapack";

/// SciPy's build of OpenBLAS puts this before each name.
const SCIPY_PREFIX: &str = "scipy_";

pub struct Library {
    pub name: String,
    pub path: PathBuf,
    /// Never closed.
    handle: *mut c_void,
}

impl Library {
    pub fn open(name: &str, path: &Path) -> Result<Self> {
        let c_path = CString::new(path.as_os_str().as_bytes())?;
        // SAFETY: the path is a C string, and names a library that the user chose to run.
        let handle = unsafe { libc::dlopen(c_path.as_ptr(), libc::RTLD_NOW) };
        if handle.is_null() {
            return Err(format!("cannot load {}", path.display()).into());
        }
        let (name, path) = (name.to_owned(), path.to_owned());
        Ok(Self { name, path, handle })
    }

    /// Those of MKL and OpenBLAS that the Python environment or the system has.
    pub fn peers(environment: &Path) -> Vec<Self> {
        let lib = environment.join("lib");
        let wheel = "site-packages/scipy_openblas32/lib/libscipy_openblas.so";
        let openblas = entries(&lib, "python").map(|python| python.join(wheel));
        let peers = [
            Self::first_of("MKL", entries(&lib, "libmkl_rt.so"), "libmkl_rt.so"),
            Self::first_of("OpenBLAS", openblas, "libopenblas.so.0"),
        ];
        peers.into_iter().flatten().collect()
    }

    fn first_of(name: &str, paths: impl Iterator<Item = PathBuf>, system: &str) -> Option<Self> {
        let mut paths = paths.chain([system.into()]);
        let found = paths.find_map(|path| Self::open(name, &path).ok());
        if found.is_none() {
            eprintln!("{name} was not found, and is left out");
        }
        found
    }

    pub fn symbol(&self, name: &str) -> Result<*mut c_void> {
        for prefix in ["", SCIPY_PREFIX] {
            let symbol = CString::new(format!("{prefix}{name}"))?;
            // SAFETY: the library is open, and the symbol is a C string.
            let address = unsafe { libc::dlsym(self.handle, symbol.as_ptr()) };
            if !address.is_null() {
                return Ok(address);
            }
        }
        Err(format!("{} has no {name}", self.name).into())
    }

    /// Its version and its kernels, as far as it tells.
    pub fn description(&self) -> Result<String> {
        type Text = unsafe extern "C" fn() -> *const c_char;
        type Fill = unsafe extern "C" fn(*mut c_char, c_int);
        let text = |name| -> Result<String> {
            // SAFETY: both functions that are named below return a C string.
            let text =
                unsafe { CStr::from_ptr(transmute::<*mut c_void, Text>(self.symbol(name)?)()) };
            Ok(text.to_str()?.split_whitespace().collect::<Vec<_>>().join(" "))
        };
        match self.name.as_str() {
            OURS => {
                let (version, kernels) = (env!("CARGO_PKG_VERSION"), text("eispack_kernels")?);
                Ok(format!("eispack {version} with its {kernels} kernels"))
            }
            OUR_LAPACK => Ok(format!("{OUR_LAPACK} {}", env!("CARGO_PKG_VERSION"))),
            "OpenBLAS" => text("openblas_get_config"),
            _ => {
                let (mut buffer, fill) = ([0_u8; 256], self.symbol("MKL_Get_Version_String")?);
                // SAFETY: that is the function's type, and the buffer has room.
                unsafe { transmute::<*mut c_void, Fill>(fill)(buffer.as_mut_ptr().cast(), 255) };
                let long = CStr::from_bytes_until_nul(&buffer)?.to_str()?;
                let mut words = long.split_whitespace().skip_while(|&w| w != "Version");
                Ok(format!("MKL {}", words.nth(1).unwrap_or(long)))
            }
        }
    }
}

/// The paths in a directory whose names start in this way.
fn entries(directory: &Path, start: &'static str) -> impl Iterator<Item = PathBuf> {
    let entries = fs::read_dir(directory).into_iter().flatten().flatten();
    entries
        .filter(move |entry| entry.file_name().as_bytes().starts_with(start.as_bytes()))
        .map(|entry| entry.path())
}
