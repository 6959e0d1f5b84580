//! How this library solves many matrices in one call. These functions have no Fortran symbols.

use crate::Result;
use crate::job::Case;
use crate::library::Library;
use crate::problem::Problem;
use crate::solver::{Argument, Call, Inputs, Integers, Outputs, Reals, Solver, Stored, array};

/// `c_function!(library, name; arguments)` is a [`Call`] of that function. The arguments must be its
/// own, as `i32` or addresses, and its arrays large enough.
macro_rules! c_function {
    (@inferred $argument:ident) => { _ };
    ($library:expr, $name:expr; $($argument:ident),*) => {{
        let symbol = $library.symbol($name)?;
        // SAFETY: the macro's user vouches for the arguments.
        let call: Call = Box::new(move || unsafe {
            let function: unsafe extern "C" fn($(c_function!(@inferred $argument)),*) -> i32 =
                std::mem::transmute(symbol);
            function($($argument),*);
        });
        call
    }};
}

pub fn solver(library: &Library, case: Case) -> Result<Solver> {
    let Case { job, n, nm, .. } = case;
    let mut inputs = Inputs::new(case, true);
    let count = inputs.per_call;
    let values: [Reals; 2] = [(); 2].map(|()| array(n * count));
    let vectors: [Reals; 2] = [(); 2].map(|()| array(nm * n * count));
    let statuses: Integers = array(count);
    let mut outputs = Outputs::new(Stored::Real(values[0]), Stored::Real(vectors[0]));

    let mut part = |entry| inputs.matrix(nm, entry).address();
    let (a, status) = (part(Problem::real), statuses.address());
    let ([w, wi], [z, zi]) = (values.map(Argument::address), vectors.map(Argument::address));
    let [nm, n, count, stride, matz] = [nm, n, count, nm * n, 1].map(|size| size as i32);
    let call = match job.name {
        "rs_batch" => {
            c_function!(library, "eispack_rs_batch"; nm, n, count, stride, a, w, matz, z, status)
        }
        "ch_batch" => {
            let ai = part(Problem::imaginary);
            outputs.vectors = Stored::Planes(vectors[0], vectors[1]);
            c_function!(library, "eispack_ch_batch"; nm, n, count, stride, a, ai, w, matz, z, zi, status)
        }
        "rg_batch" => {
            outputs.values = Stored::Planes(values[0], values[1]);
            outputs.vectors = Stored::Paired(vectors[0], values[1]);
            c_function!(library, "eispack_rg_batch"; nm, n, count, stride, a, w, wi, matz, z, status)
        }
        "cg_batch" => {
            let ai = part(Problem::imaginary);
            outputs.values = Stored::Planes(values[0], values[1]);
            outputs.vectors = Stored::Planes(vectors[0], vectors[1]);
            c_function!(library, "eispack_cg_batch";
                nm, n, count, stride, a, ai, w, wi, matz, z, zi, status)
        }
        "svd_batch" => {
            let (u, vt) = (z, zi);
            outputs.left = Some(Stored::Real(vectors[0]));
            outputs.vectors = Stored::Rows(vectors[1]);
            c_function!(library, "eispack_sorted_svd_batch";
                nm, n, n, count, stride, a, w, n, stride, u, n, nm, stride, vt, status)
        }
        other => return Err(format!("no call does the job {other}").into()),
    };
    Ok(Solver { inputs, calls: vec![call], status: statuses, outputs })
}
