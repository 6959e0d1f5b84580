//! Turns choices made at run time into constants of the compiled code.

/// `with_simd!(|simd| body)` evaluates `body` compiled for the instruction set in use.
///
/// `with_simd!(contiguous, |simd| body)` uses [`OneLane`], which takes any stride, unless the
/// condition holds.
macro_rules! with_simd {
    (|$simd:ident| $body:expr) => {{
        use $crate::simd::InstructionSet;
        match InstructionSet::selected() {
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512($simd) => $crate::simd::with_simd!(@on $simd, $body),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2($simd) => $crate::simd::with_simd!(@on $simd, $body),
            #[cfg(target_arch = "aarch64")]
            InstructionSet::Neon($simd) => $crate::simd::with_simd!(@on $simd, $body),
            InstructionSet::Portable($simd) => $crate::simd::with_simd!(@on $simd, $body),
        }
    }};
    (@on $simd:ident, $body:expr) => {
        $crate::simd::Simd::vectorize($simd, #[inline(always)] || $body)
    };
    ($contiguous:expr, |$simd:ident| $body:expr) => {
        if $contiguous {
            $crate::simd::with_simd!(|$simd| $body)
        } else {
            let $simd = $crate::simd::OneLane;
            $crate::simd::with_simd!(@on $simd, $body)
        }
    };
}

/// `with_height!(count, [1, 2], 4, |HEIGHT| body)` evaluates `body` with the constant `HEIGHT`
/// equal to `count` if that is listed, and to 4 otherwise, so that it can size an array of registers.
macro_rules! with_height {
    ($count:expr, [$($listed:literal),*], $otherwise:literal, |$height:ident| $body:expr) => {
        match $count {
            $($listed => {
                const $height: usize = $listed;
                $body
            })*
            _ => {
                const $height: usize = $otherwise;
                $body
            }
        }
    };
}

pub(crate) use {with_height, with_simd};
