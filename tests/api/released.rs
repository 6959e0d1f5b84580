//! Uses of the first release that a more general signature, or a new name or `impl`, would break.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use eispack::*;

/// A program's own names, which it also imports by a glob.
mod program {
    pub struct View;
    pub struct Workspace;
    pub struct Report;

    pub trait Extension {
        fn as_view(&self) -> View {
            View
        }
    }

    impl Extension for eispack::Matrix<f64> {}
    impl Extension for [[f64; 2]; 2] {}

    pub fn eigh(_: View, _: Workspace) -> Report {
        Report
    }
}

use program::*;

type M = Matrix<f64>;
type Pairs = Result<Eigen<f64>>;

fn matrix() -> M {
    Matrix::from_rows(&[[2.0, 0.0], [0.0, 1.0]]).unwrap()
}

/// This one has only to compile.
#[test]
#[allow(clippy::type_complexity)]
fn functions_keep_their_types() {
    type Z = Complex<f64>;
    type Iterated<T> = Result<(T, Progress)>;
    let _: fn(&M, Selection, Vectors) -> Pairs = hermitian::<f64>;
    let _: fn(&Matrix<Z>, Selection, Vectors) -> Result<Eigen<f64, Z>> = hermitian;
    let _: fn(&[f64], &[f64], Selection, Vectors) -> Pairs = tridiagonal::<f64>;
    let _: fn(&[Vec<f64>], Selection, Vectors) -> Pairs = band::<f64>;
    let _: fn(&[f64], &[f64], &[f64], Vectors) -> Pairs = sign_symmetric::<f64>;
    let _: fn(Definite, &M, &M, Vectors) -> Pairs = definite::<f64>;
    let _: fn(&M, Pivoting, Stop, Vectors) -> Iterated<Eigen<f64>> = jacobi::<f64>;
    let _: fn(&[f64], &[f64], &[f64]) -> Result<Vec<usize>> = sturm_count::<f64>;
    let _: fn(&[f64], &[f64], f64) -> Result<Rule<f64>> = quadrature::<f64>;
    let _: fn(&M, Selection, Vectors) -> Result<Eigen<Z>> = general::<f64>;
    let _: fn(&M, &M, Vectors) -> Result<Generalized<f64>> = pencil::<f64>;
    let _: fn(&[&M], Vectors) -> Result<(Generalized<f64>, Vec<f64>)> = polynomial::<f64>;
    let _: fn(&M) -> Result<Biorthogonal<f64>> = left_vectors::<f64>;
    let _: [fn(&M) -> Result<Similar<f64>>; 2] = [schur::<f64>, frobenius::<f64>];
    let _: fn(&M, Form) -> Result<Similar<f64>> = givens::<f64>;
    let _: fn(&M, Stop) -> Iterated<Vec<Z>> = lr::<f64>;
    let _: fn(&M) -> Result<[Discs<f64>; 2]> = gershgorin::<f64>;
    let _: fn(&M, Vectors) -> Result<Svd<f64>> = svd::<f64>;
    let _: fn(&M, &M, f64) -> Result<Fit<f64>> = least_squares::<f64>;
    let _: fn(&M, Expansion) -> Result<Vec<f64>> = characteristic::<f64>;
    let _: fn(&[f64]) -> Result<Vec<f64>> = power_sums::<f64>;
    let _: fn(&[f64], &[f64], &[f64]) -> Result<Vec<f64>> = characteristic_tridiagonal::<f64>;
    let _: fn(&[f64], &[f64], &[f64], f64) -> Result<(f64, i64)> = characteristic_value::<f64>;
    let _: fn(&'static M, Option<&[f64]>, Acceleration, Stop) -> Iterated<Pair<f64>> = power::<f64>;
    let _: fn(&'static M, Form, usize, Stop) -> Iterated<Eigen<f64>> = dominant::<f64>;
    let _: fn(&M, f64, Option<&[f64]>, Stop) -> Iterated<Pair<f64>> = inverse_iteration::<f64>;
    let _: fn(&M, &[f64], f64) -> Result<Deflated<f64>> = deflate::<f64>;
    let _: fn(&[f64], &M) -> Result<M> = lift::<f64>;
    let _: fn(
        usize,
        MatrixFunction<f64>,
        Option<MatrixFunction<f64>>,
        f64,
        Stop,
    ) -> Iterated<Pair<f64>> = nonlinear::<f64>;
}

#[test]
#[allow(clippy::needless_borrow, clippy::unnecessary_mut_passed)]
fn arguments_are_dereferenced() -> Result {
    struct Stiffness(M);

    impl Deref for Stiffness {
        type Target = M;

        fn deref(&self) -> &M {
            &self.0
        }
    }

    let (all, no, cell) = (Selection::All, Vectors::No, RefCell::new(matrix()));
    let found = [
        hermitian(&Box::new(matrix()), all, no)?,
        hermitian(&Rc::new(matrix()), all, no)?,
        hermitian(&&matrix(), all, no)?,
        hermitian(&mut matrix(), all, no)?,
        hermitian(&cell.borrow(), all, no)?,
        hermitian(&Stiffness(matrix()), all, no)?,
    ];
    assert!(found.iter().all(|pairs| pairs.values == [1.0, 2.0]));
    Ok(())
}

#[test]
fn types_are_inferred() -> Result {
    // The closure's error type follows only from there being one way into `Error`.
    let largest = |a| {
        let Svd { values, .. } = svd(a, Vectors::No)?;
        Ok(values[0])
    };
    let a = Matrix::from_rows(&[[3.0]])?;
    assert_eq!(largest(&a)?, 3.0);
    Ok(())
}

#[test]
fn matches_stay_exhaustive_and_literals_complete() {
    let Stop { tolerance, limit } = Stop { tolerance: 0.0, limit: 0 };
    let (Vectors::No | Vectors::Yes) = Vectors::Yes;
    let (Definite::Pencil | Definite::ProductAB | Definite::ProductBA) = Definite::Pencil;
    let a = matrix();
    let order = match Operator::from(&a) {
        Operator::Matrix(a) => a.rows(),
        Operator::Function(n, _) => n,
    };
    assert_eq!((tolerance, limit, order), (0.0, 0, 2));
    let error = Error::BadArgument { argument: "a", reason: "is odd" };
    let copy = error;
    assert_eq!((copy, error.to_string()), (error, "argument a is odd".into()));
}

/// This one too has only to compile.
#[test]
fn a_glob_import_brings_no_new_type_function_or_method() {
    let _: Report = eigh(matrix().as_view(), Workspace);
    let _: View = [[0.0; 2]; 2].as_view();
}
