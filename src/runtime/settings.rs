//! Choices that hold for the whole process, made by a call or by the environment.

use std::sync::atomic::{AtomicU8, Ordering};

use crate::environment;

/// Whose signs the eigenvectors from the QL iteration have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signs {
    /// Those of EISPACK 3: the radius of a rotation is positive.
    Eispack = 1,
    /// Those of SLATEC and EISPACK 2: the radius has the sign of the larger entry.
    Slatec = 2,
}

/// Zero until the first use.
static SIGNS: AtomicU8 = AtomicU8::new(0);

impl Signs {
    /// What [`select`](Self::select) chose last, or else `EISPACK_SIGNS`.
    #[inline]
    pub fn selected() -> Self {
        match SIGNS.load(Ordering::Relaxed) {
            1 => Self::Eispack,
            2 => Self::Slatec,
            _ => Self::from_environment(),
        }
    }

    pub fn select(self) {
        SIGNS.store(self as u8, Ordering::Relaxed);
    }

    #[cold]
    fn from_environment() -> Self {
        let is_slatec = |name: &str| name.eq_ignore_ascii_case("slatec").then_some(Self::Slatec);
        let signs = environment::read(c"EISPACK_SIGNS", is_slatec).unwrap_or(Self::Eispack);
        // A choice that another thread has made meanwhile stands.
        let _ = SIGNS.compare_exchange(0, signs as u8, Ordering::Relaxed, Ordering::Relaxed);
        Self::selected()
    }
}
