//! Hints to the compiler, for code whose speed is set by a chain of dependent operations.

use crate::matrix::Real;

/// `x`, from where the compiler cannot see. It then leaves neighbouring operations unpacked, which
/// matters on a chain of dependent ones: the shuffles would add half to its length.
#[inline(always)]
pub fn unpacked<R: Real>(x: R) -> R {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: there is no instruction, so the register keeps its value.
    unsafe {
        macro_rules! through_register {
            ($value:expr) => {{
                let mut value = $value;
                std::arch::asm!(
                    "/* {} */",
                    inout(xmm_reg) value,
                    options(pure, nomem, nostack, preserves_flags)
                );
                R::of(value.into())
            }};
        }
        if size_of::<R>() == size_of::<f32>() {
            through_register!(x.to_f64() as f32)
        } else {
            through_register!(x.to_f64())
        }
    }
    #[cfg(not(target_arch = "x86_64"))]
    x
}

/// Marks the branch that calls it as rare, which moves that and its spills out of the usual path.
#[cold]
#[inline(always)]
pub fn rarely() {}
