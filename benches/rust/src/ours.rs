//! The forms of the Rust API.

use eispack::borrowed::{self, Workspace};
use eispack::{Factors, Matrix, Scalar, Selection, Vectors, array};

use peers::contender::{C, Contender, Inputs, Problem, checksum, each};

fn matrices<T: Scalar>(entries: &[Vec<T>], n: usize) -> Vec<Matrix<T>> {
    entries.iter().map(|a| Matrix::from_vec(n, n, a.clone()).unwrap()).collect()
}

fn arrays<T: Copy, const N: usize>(entries: &[Vec<T>]) -> Vec<[[T; N]; N]> {
    let rows = |a: &Vec<T>| std::array::from_fn(|i| std::array::from_fn(|j| a[i + j * N]));
    entries.iter().map(rows).collect()
}

pub fn workspace(inputs: &Inputs) -> Contender<'_> {
    let (n, mut workspace) = (inputs.n, Workspace::new());
    let (real, complex) = (matrices(&inputs.real, n), matrices(&inputs.complex, n));
    let (mut w, mut wc) = (vec![0.0; n], vec![C::ZERO; n]);
    let (mut z, mut v, mut zc) = (real[0].clone(), real[0].clone(), complex[0].clone());
    Box::new(move || {
        for (a, ac) in real.iter().zip(&complex) {
            match inputs.problem {
                Problem::Symmetric => workspace.hermitian(a, &mut w, &mut z).unwrap(),
                Problem::Hermitian => workspace.hermitian(ac, &mut w, &mut zc).unwrap(),
                Problem::General => workspace.general(a, &mut wc, &mut zc).unwrap(),
                Problem::Svd => workspace.svd(a, &mut w, &mut z, &mut v).unwrap(),
            }
        }
        checksum(&w) + checksum(&wc)
    })
}

pub fn array(inputs: &Inputs) -> Option<Contender<'_>> {
    match inputs.n {
        3 => Some(array_of_order::<3>(inputs)),
        20 => Some(array_of_order::<20>(inputs)),
        _ => None,
    }
}

fn array_of_order<const N: usize>(inputs: &Inputs) -> Contender<'_> {
    let (real, complex) = (arrays::<_, N>(&inputs.real), arrays::<_, N>(&inputs.complex));
    match inputs.problem {
        Problem::Symmetric => each(real, |a| array::hermitian(a).unwrap(), |x| checksum(&x.0)),
        Problem::Hermitian => each(complex, |a| array::hermitian(a).unwrap(), |x| checksum(&x.0)),
        Problem::General => each(real, |a| array::general(a).unwrap(), |x| checksum(&x.0)),
        Problem::Svd => each(real, |a| array::svd(a).unwrap(), |x| checksum(&x.0)),
    }
}

/// The functions at the top of the crate are the same code.
pub fn returning(inputs: &Inputs) -> Contender<'_> {
    const ALL: Selection = Selection::All;
    const YES: Vectors = Vectors::Yes;
    let (real, complex) = (matrices(&inputs.real, inputs.n), matrices(&inputs.complex, inputs.n));
    match inputs.problem {
        Problem::Symmetric => {
            each(real, |a| borrowed::hermitian(a, ALL, YES).unwrap(), |x| checksum(&x.values))
        }
        Problem::Hermitian => {
            each(complex, |a| borrowed::hermitian(a, ALL, YES).unwrap(), |x| checksum(&x.values))
        }
        Problem::General => {
            each(real, |a| borrowed::general(a, ALL, YES).unwrap(), |x| checksum(&x.values))
        }
        Problem::Svd => {
            each(real, |a| borrowed::svd(a, Factors::Thin).unwrap(), |x| checksum(&x.values))
        }
    }
}

pub fn batch(inputs: &Inputs) -> Contender<'_> {
    let a = arrays::<_, 3>(&inputs.real);
    let (mut w, mut z) = (vec![[0.0; 3]; a.len()], a.clone());
    Box::new(move || {
        eispack::batch::hermitian(&a, &mut w, &mut z).and_then(|report| report.all()).unwrap();
        checksum(&w[a.len() - 1])
    })
}
