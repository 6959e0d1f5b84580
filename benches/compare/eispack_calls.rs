//! How this library does each job.

use crate::Result;
use crate::job::Case;
use crate::library::Library;
use crate::problem::Problem;
use crate::solver::{Inputs, Integers, Outputs, Reals, Solver, Stored, array, fortran};

pub fn solver(library: &Library, case: Case) -> Result<Solver> {
    let Case { job, n, nm, .. } = case;
    let mut inputs = Inputs::new(case, false);
    let (matz, m) = (job.wanted.has_vectors(), job.wanted.count(n));
    let [w, wi, fv1, fv2, fv3]: [Reals; 5] = [(); 5].map(|()| array(n));
    let [z, zi]: [Reals; 2] = [(); 2].map(|()| array(nm * n));
    let (ierr, iv1): (Integers, Integers) = (array(1), array(n));
    let mut outputs = Outputs::new(Stored::Real(w), Stored::Real(z));

    let calls = match job.name {
        "rs" | "rs_values" => {
            let a = inputs.matrix(nm, Problem::real);
            vec![fortran!(library, "rs"; nm, n, a, w, matz, z, fv1, fv2, ierr)]
        }
        "tred2_tql2" => {
            let a = inputs.matrix(nm, Problem::real);
            vec![
                fortran!(library, "tred2"; nm, n, a, w, fv1, z),
                fortran!(library, "tql2"; nm, n, w, fv1, z, ierr),
            ]
        }
        "rsm" => {
            let (a, fwork) = (inputs.matrix(nm, Problem::real), array::<f64>(8 * n));
            vec![fortran!(library, "rsm"; nm, n, a, w, m, z, fwork, iv1, ierr)]
        }
        "rst" | "rst_values" => {
            let (d, e) = (inputs.diagonal(0, 0), inputs.diagonal(1, 1));
            outputs.values = Stored::Real(d);
            vec![fortran!(library, "rst"; nm, n, d, e, matz, z, ierr)]
        }
        "tql2" => {
            let (d, e) = (inputs.diagonal(0, 0), inputs.diagonal(1, 1));
            let identity = inputs.matrix(nm, |_, i, j| f64::from(i == j));
            outputs = Outputs::new(Stored::Real(d), Stored::Real(identity));
            vec![fortran!(library, "tql2"; nm, n, d, e, identity, ierr)]
        }
        "tridib" => {
            let (d, e) = (inputs.diagonal(0, 0), inputs.diagonal(1, 1));
            let e2 = inputs.array([n, 1], |p, i, _| p.on_diagonal(1, i.wrapping_sub(1)).powi(2));
            let eps1 = inputs.array([1, 1], |_, _, _| 0.0);
            vec![
                fortran!(library, "tridib"; n, eps1, d, e, e2, 0.0, 0.0, 1, m, w, iv1, ierr, fv1, fv2),
            ]
        }
        "rsb_values" => {
            let reach = job.form.reach(n);
            let entry =
                |p: &Problem, i: usize, k| p.on_diagonal(reach - k, i.wrapping_sub(reach - k));
            let a = inputs.array([nm, reach + 1], entry);
            vec![fortran!(library, "rsb"; nm, n, reach + 1, a, w, matz, z, fv1, fv2, ierr)]
        }
        "ch" | "ch_values" => {
            let [ar, ai] = [Problem::real, Problem::imaginary].map(|part| inputs.matrix(nm, part));
            let fm1 = array::<f64>(2 * n);
            outputs.vectors = Stored::Planes(z, zi);
            vec![fortran!(library, "ch"; nm, n, ar, ai, w, matz, z, zi, fv1, fv2, fm1, ierr)]
        }
        "rsg" => {
            let [a, b] = [Problem::real, Problem::b].map(|part| inputs.matrix(nm, part));
            vec![fortran!(library, "rsg"; nm, n, a, b, w, matz, z, fv1, fv2, ierr)]
        }
        "rg" | "rg_values" => {
            let a = inputs.matrix(nm, Problem::real);
            outputs = Outputs::new(Stored::Planes(w, wi), Stored::Paired(z, wi));
            vec![fortran!(library, "rg"; nm, n, a, w, wi, matz, z, iv1, fv1, ierr)]
        }
        "cg" => {
            let [ar, ai] = [Problem::real, Problem::imaginary].map(|part| inputs.matrix(nm, part));
            outputs = Outputs::new(Stored::Planes(w, wi), Stored::Planes(z, zi));
            vec![fortran!(library, "cg"; nm, n, ar, ai, w, wi, matz, z, zi, fv1, fv2, fv3, ierr)]
        }
        "rgg" => {
            let [a, b] = [Problem::real, Problem::b].map(|part| inputs.matrix(nm, part));
            outputs = Outputs::new(Stored::Planes(w, wi), Stored::Paired(z, wi));
            outputs.beta = Some(Stored::Real(fv1));
            vec![fortran!(library, "rgg"; nm, n, a, b, w, wi, fv1, matz, z, ierr)]
        }
        "svd" | "svd_values" => {
            let (a, u) = (inputs.matrix(nm, Problem::real), zi);
            outputs.left = Some(Stored::Real(u));
            vec![fortran!(library, "svd"; nm, n, n, a, w, matz, u, matz, z, ierr, fv1)]
        }
        other => return Err(format!("no call does the job {other}").into()),
    };
    Ok(Solver { inputs, calls, status: ierr, outputs })
}
