//! faer and nalgebra, by the methods of their matrices.

pub mod contender;

use faer::{Mat, Side};
use nalgebra::{DMatrix, Matrix3};

use crate::contender::{Contender, Inputs, Problem, checksum, each};

pub fn faer(inputs: &Inputs) -> Contender<'_> {
    fn matrices<T: Copy>(entries: &[Vec<T>], n: usize) -> Vec<Mat<T>> {
        entries.iter().map(|a| Mat::from_fn(n, n, |i, j| a[i + j * n])).collect()
    }
    let (real, complex) = (matrices(&inputs.real, inputs.n), matrices(&inputs.complex, inputs.n));
    macro_rules! by {
        ($matrices:expr, $method:ident($($side:expr)?)) => {
            each($matrices, |a| a.$method($($side)?).unwrap(), |x| checksum(x.S().column_vector().iter()))
        };
    }
    match inputs.problem {
        Problem::Symmetric => by!(real, self_adjoint_eigen(Side::Lower)),
        Problem::Hermitian => by!(complex, self_adjoint_eigen(Side::Lower)),
        Problem::General => by!(real, eigen()),
        Problem::Svd => by!(real, thin_svd()),
    }
}

/// With its fixed-size type at order 3. It has no eigenvectors of general matrices.
pub fn nalgebra(inputs: &Inputs) -> Option<Contender<'_>> {
    macro_rules! with {
        (|$a:ident| $matrix:expr) => {{
            let real: Vec<_> = inputs.real.iter().map(|$a| $matrix).collect();
            let complex: Vec<_> = inputs.complex.iter().map(|$a| $matrix).collect();
            Some(match inputs.problem {
                Problem::Symmetric => {
                    each(real, |a| a.clone_owned().symmetric_eigen(), |x| checksum(&x.eigenvalues))
                }
                Problem::Hermitian => each(
                    complex,
                    |a| a.clone_owned().symmetric_eigen(),
                    |x| checksum(&x.eigenvalues),
                ),
                Problem::General => return None,
                Problem::Svd => each(
                    real,
                    |a| a.clone_owned().svd(true, true),
                    |x| checksum(&x.singular_values),
                ),
            })
        }};
    }
    match inputs.n {
        3 => with!(|a| Matrix3::from_column_slice(a)),
        n => with!(|a| DMatrix::from_column_slice(n, n, a)),
    }
}
