//! Loads a library, and asks it what it is.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::fs;
use std::mem::transmute;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use crate::Result;

pub const OURS: &str = "eispack";
pub const OUR_LAPACK: &str = "eispack_lapack";
pub const MKL: &str = "MKL";
pub const OPENBLAS: &str = "OpenBLAS";
pub const AOCL: &str = "AOCL";

/// AOCL's wheel does not tell the loader where these are, so they are loaded first, in this order.
const AOCL_NEEDS: [&str; 3] = ["libomp", "libaoclutils", "libblis"];
/// SciPy's build of OpenBLAS puts this before each name.
const SCIPY_PREFIX: &str = "scipy_";

pub struct Library {
    pub name: String,
    /// Never closed.
    handle: *mut c_void,
}

impl Library {
    pub fn open(name: &str, path: &Path) -> Result<Self> {
        if name == AOCL {
            let folder = path.parent().unwrap_or(path);
            for needed in AOCL_NEEDS.into_iter().flat_map(|start| entries(folder, start)) {
                load(&needed)?;
            }
        }
        Ok(Self { name: name.to_owned(), handle: load(path)? })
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

    /// What a function returns, on one line. It must take nothing and return a C string.
    fn text(&self, function: &str) -> Result<String> {
        type Text = unsafe extern "C" fn() -> *const c_char;
        // SAFETY: all the functions that this file passes have that type.
        unsafe { one_line(transmute::<*mut c_void, Text>(self.symbol(function)?)()) }
    }

    /// Which of this library's kernels are in use.
    pub fn kernels(&self) -> Result<String> {
        self.text("eispack_kernels")
    }

    /// Its version and its kernels, as far as it tells.
    pub fn description(&self) -> Result<String> {
        type Fill = unsafe extern "C" fn(*mut c_char, c_int);
        type Number = unsafe extern "C" fn() -> c_int;
        type Name = unsafe extern "C" fn(c_int) -> *const c_char;
        let version = env!("CARGO_PKG_VERSION");
        match self.name.as_str() {
            OURS => Ok(format!("eispack {version} with its {} kernels", self.kernels()?)),
            OUR_LAPACK => Ok(format!("{OUR_LAPACK} {version}")),
            OPENBLAS => self.text("openblas_get_config"),
            AOCL => {
                let (number, name) =
                    (self.symbol("bli_arch_query_id")?, self.symbol("bli_arch_string")?);
                // SAFETY: those are the functions' types, and the second returns a C string.
                let kernels = unsafe {
                    let number = transmute::<*mut c_void, Number>(number)();
                    one_line(transmute::<*mut c_void, Name>(name)(number))?
                };
                let long = self.text("FLA_Get_AOCL_Version")?;
                let version = long.split(" Build").next().unwrap_or_default();
                Ok(format!("{version} with its {kernels} kernels"))
            }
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

fn load(path: &Path) -> Result<*mut c_void> {
    let c_path = CString::new(path.as_os_str().as_bytes())?;
    // SAFETY: the path is a C string, and names a library that the user chose to run.
    let handle = unsafe { libc::dlopen(c_path.as_ptr(), libc::RTLD_NOW) };
    if handle.is_null() {
        return Err(format!("cannot load {}", path.display()).into());
    }
    Ok(handle)
}

/// # Safety
///
/// `text` must be a C string.
unsafe fn one_line(text: *const c_char) -> Result<String> {
    // SAFETY: the caller vouches for it.
    let text = unsafe { CStr::from_ptr(text) };
    Ok(text.to_str()?.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// The paths in a directory whose names start in this way.
pub fn entries(directory: &Path, start: &'static str) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(directory).into_iter().flatten().flatten();
    entries
        .filter(move |entry| entry.file_name().as_bytes().starts_with(start.as_bytes()))
        .map(|entry| entry.path())
}
