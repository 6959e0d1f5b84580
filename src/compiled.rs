//! Generic functions whose code is compiled here, once for each scalar type.
//!
//! Rust compiles a generic function in the crate that calls it, with that crate's profile. A solver
//! would then be a hundred times slower in a debug build, and each front would compile it again.

/// Whether this build has instances for reals of so many bytes. The caller compiles any others.
pub const fn has_precision(bytes: usize) -> bool {
    (cfg!(precision = "single") && bytes == 4) || (cfg!(precision = "double") && bytes == 8)
}

/// Declares a function of one `Scalar` or `Real` type that only looks up its compiled instance.
///
/// The types of its arguments cannot name a lifetime or be `impl Trait`.
macro_rules! compiled {
    (
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident<$T:ident: $bound:ident>($($argument:ident: $type:ty),* $(,)?)
            -> $output:ty $body:block
    ) => {
        $(#[$attribute])*
        #[allow(clippy::too_many_arguments)]
        $visibility fn $name<$T: $bound>($($argument: $type),*) -> $output {
            #[allow(type_alias_bounds)]
            type Instance<$T: $bound> = fn($($type),*) -> $output;
            fn generic<$T: $bound>($($argument: $type),*) -> $output $body

            // A constant condition keeps the caller from compiling the branch that it never takes.
            if const { !$crate::compiled::has_precision(size_of::<$T::Real>()) } {
                return generic::<$T>($($argument),*);
            }
            let instance = match (size_of::<$T::Real>(), size_of::<$T>()) {
                #[cfg(precision = "single")]
                (4, 4) => compiled!(@instance f32),
                #[cfg(precision = "single")]
                (4, 8) => compiled!(@complex $bound, f32),
                #[cfg(precision = "double")]
                (8, 8) => compiled!(@instance f64),
                #[cfg(precision = "double")]
                (8, 16) => compiled!(@complex $bound, f64),
                _ => &(),
            };
            match instance.downcast_ref::<Instance<$T>>() {
                Some(instance) => instance($($argument),*),
                None => unreachable!("there are four scalar types"),
            }
        }
    };
    // A static is not generic, so what it points to is compiled with this crate.
    (@instance $scalar:ty) => {{
        static INSTANCE: &(dyn std::any::Any + Sync) = &(generic::<$scalar> as Instance<$scalar>);
        INSTANCE as &dyn std::any::Any
    }};
    (@complex Scalar, $real:ty) => {
        compiled!(@instance $crate::matrix::Complex<$real>)
    };
    (@complex Real, $real:ty) => {
        &()
    };
}

pub(crate) use compiled;
