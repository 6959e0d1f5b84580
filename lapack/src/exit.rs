//! How a driver returns: `info`, and the report of an illegal argument.

use std::ffi::c_char;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

use eispack::solvers::is_verbose;

pub type Outcome<T = ()> = Result<T, Exit>;

/// Why a driver returns early.
#[derive(Clone, Copy)]
pub enum Exit {
    /// The argument at this position, counting from 1.
    Illegal(i32),
    /// With this `info`, which is 0 after a workspace query.
    Info(i32),
}

impl Exit {
    /// A failure that the manual page gives this number.
    pub fn failure(number: usize) -> Self {
        Self::Info(number.clamp(1, i32::MAX as usize) as i32)
    }
}

pub struct Driver {
    symbol: &'static str,
    was_called: AtomicBool,
}

impl Driver {
    pub const fn new(symbol: &'static str) -> Self {
        Self { symbol, was_called: AtomicBool::new(false) }
    }

    /// # Safety
    /// `info` must be valid for writing.
    #[inline(always)]
    pub unsafe fn run(&self, info: *mut i32, body: impl FnOnce() -> Outcome) {
        if !self.was_called.load(Ordering::Relaxed) {
            self.announce();
        }
        let exit = body().err().unwrap_or(Exit::Info(0));
        let (Exit::Illegal(number) | Exit::Info(number)) = exit;
        let is_illegal = matches!(exit, Exit::Illegal(_));
        // SAFETY: the caller's promise.
        unsafe { info.write(if is_illegal { -number } else { number }) };
        if is_illegal {
            self.report(number);
        }
    }

    fn name(&self) -> &'static str {
        self.symbol.trim_end_matches('_')
    }

    #[cold]
    fn announce(&self) {
        if !self.was_called.swap(true, Ordering::Relaxed) && is_verbose() {
            print_line(format_args!("eispack_lapack: serving {}", self.name()));
        }
    }

    /// The host's handler may stop the program, jump or throw. Nothing is left to clean up by now.
    #[cold]
    fn report(&self, position: i32) {
        // Blanks to six letters, and then zeros for handlers in C that ignore the length.
        let mut name = *b"      \0\0";
        name[..self.name().len()].copy_from_slice(self.name().as_bytes());
        name.make_ascii_uppercase();
        match host_xerbla() {
            // SAFETY: these are the arguments of `xerbla`.
            Some(xerbla) => unsafe { xerbla(name.as_ptr().cast(), &position, 6) },
            None => print_line(format_args!(
                " ** On entry to {} parameter number {position:2} had an illegal value",
                str::from_utf8(&name[..self.name().len()]).unwrap_or_default()
            )),
        }
    }
}

/// In one write, so that the lines of two threads do not mix.
fn print_line(text: std::fmt::Arguments) {
    const BYTES: usize = 96;
    let mut line = [0; BYTES];
    let mut rest = &mut line[..];
    let _ = writeln!(rest, "{text}");
    let len = BYTES - rest.len();
    let _ = std::io::stderr().write_all(&line[..len]);
}

type Xerbla = unsafe extern "C-unwind" fn(*const c_char, *const i32, usize);

// A weak reference, which stable Rust cannot declare, finds the handler in a static link too.
// The two precisions are compiled apart, and the group lets the linker keep one copy.
#[cfg(all(unix, not(target_vendor = "apple")))]
std::arch::global_asm!(
    ".weak xerbla_",
    ".pushsection .data.rel.ro.eispack_host_xerbla,\"awG\",%progbits,eispack_host_xerbla,comdat",
    ".weak eispack_host_xerbla",
    ".hidden eispack_host_xerbla",
    ".balign 8",
    "eispack_host_xerbla: .dc.a xerbla_",
    ".popsection",
);

#[cfg(all(unix, not(target_vendor = "apple")))]
fn host_xerbla() -> Option<Xerbla> {
    unsafe extern "C" {
        static eispack_host_xerbla: Option<Xerbla>;
    }
    // SAFETY: the loader has filled it in, with null if nobody defines the name.
    unsafe { eispack_host_xerbla }
}

#[cfg(target_vendor = "apple")]
fn host_xerbla() -> Option<Xerbla> {
    // SAFETY: the name ends in a zero, and stands for a function of this type or for null.
    unsafe { std::mem::transmute(libc::dlsym(libc::RTLD_DEFAULT, c"xerbla_".as_ptr())) }
}

#[cfg(not(unix))]
fn host_xerbla() -> Option<Xerbla> {
    None
}
