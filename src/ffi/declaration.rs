//! The notation in which each exported routine's arguments are written, once.
//!
//! ```text
//! routine!(
//!     /// What it does.
//!     pub fn name(
//!         ws: &Workspace,
//!         /// Leading dimension of `a`.
//!         nm: Int,
//!         /// The order.
//!         n: usize,
//!         /// The matrix: n columns of nm entries.
//!         a: InOut<[[Float; nm]; n]>,
//!         /// A vector, or NULL.
//!         #[optional]
//!         w: Out<[Float; 2 * n]>,
//!         /// An argument in Fortran, and the return value in C.
//!         ierr: Status,
//!     ) -> Outcome {
//!         Ok(driver(a.matrix(n, n)?, w.optional(|w| w.vector(2 * n))?, ws)?)
//!     }
//! );
//! ```
//!
//! [`parameter`](super::parameter) lists the types. Extents are made of the integer arguments with
//! `+ - * /`, `abs`, `min` and `max`. The compiler checks all this where it stands, since the macro
//! makes the checked call of it. `build/source.rs` reads the same text for the symbols, the
//! headers, the Fortran module and the reference.

/// One of EISPACK's routines: a Fortran symbol and a C function. It does nothing if `n` is 0.
macro_rules! routine {
    ($($declaration:tt)*) => { checked_call! { true, $($declaration)* } };
}

/// A C function alone.
macro_rules! function {
    ($($declaration:tt)*) => { checked_call! { false, $($declaration)* } };
}

/// A function of what the symbols pass, for either width of integer. It becomes part of each symbol,
/// except for `enter`, which keeps the solver in this crate.
macro_rules! checked_call {
    (
        $is_eispack:literal,
        $(#[doc = $description:literal])+
        pub fn $name:ident(
            $ws:ident: &Workspace,
            $($(#[doc = $meaning:literal])+ $(#[optional])? $arg:ident: $kind:ident $(<$of:tt>)?,)+
        ) -> Outcome $body:block
    ) => {
        $(#[doc = $description])+
        ///
        /// # Safety
        /// Each pointer that the call needs must be null or have its declared type and shape, with
        /// integers of this `width`, and no other thread may change what it points to.
        #[allow(unsafe_code)]
        #[inline(always)]
        pub unsafe fn $name(
            width: $crate::matrix::Width,
            $($arg: <$kind$(<element!($of)>)? as $crate::ffi::parameter::Parameter>::Passed,)+
        ) -> Outcome {
            #[deny(unsafe_code)]
            #[inline(always)]
            fn body($ws: &Workspace, $($arg: $kind$(<element!($of)>)?,)+) -> Outcome {
                // Some arguments are there for the shapes, or for EISPACK's sake.
                let _ = ($ws, $(&$arg,)+);
                $body
            }

            use $crate::ffi::boundary::{Call, run};
            use $crate::ffi::parameter::{Declared, Dimensions, Parameter, Significance};

            #[inline(never)]
            unsafe fn enter(
                call: &mut Call<($(<$kind$(<element!($of)>)? as Parameter>::Passed,)+)>,
                ws: &Workspace,
            ) {
                call.attempt(|width, ($($arg,)+)| {
                    $(let $arg: <$kind$(<element!($of)>)? as Parameter>::Operand = $arg.into();)+
                    body(ws, $({
                        let (name, (leading_name, shape)) = (stringify!($arg), shape!($($of)?));
                        // SAFETY: the promise to the outer function.
                        unsafe { Parameter::new($arg, Declared { name, leading_name, shape, width }) }?
                    },)+)
                })
            }

            let mut dimensions = Dimensions::new($is_eispack);
            $(dimensions.note(
                const { Significance::of(stringify!($arg)) },
                <$kind$(<element!($of)>)?>::magnitude($arg),
            );)+
            if dimensions.is_empty {
                return Ok(());
            }
            // SAFETY: the caller's promise.
            run(dimensions.largest, width, ($($arg,)+), |call, ws| unsafe { enter(call, ws) })
        }
    };
}

/// What is between the angle brackets, without its shape. The types are listed so that the compiler
/// points at any other where it is written.
#[rustfmt::skip]
macro_rules! element {
    ([[$element:tt; $rows:expr]; $cols:expr]) => { element!($element) };
    ([$element:tt; $len:expr]) => { element!($element) };
    (Float) => { Float };
    (ComplexFloat) => { ComplexFloat };
    (Int) => { Int };
    (Logical) => { Logical };
    (Product) => { Product };
    (MatrixFunction) => { MatrixFunction };
}

/// The first extent as it is written, and the values of both.
macro_rules! shape {
    ([[$element:ident; $rows:expr]; $cols:expr]) => {{
        #[allow(unused_imports)]
        use {num_traits::abs, std::cmp::max, std::cmp::min};
        let extents: [i128; 2] = [$rows, $cols];
        (stringify!($rows), extents)
    }};
    ([$element:ident; $len:expr]) => {
        shape!([[$element; $len]; 1])
    };
    ($($element:ident)?) => {
        ("1", [1, 1])
    };
}
