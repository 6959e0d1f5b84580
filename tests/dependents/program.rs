//! A user's program, which calls each form in each of the four scalar types.

use eispack::borrowed::Workspace;
use eispack::{Complex, Matrix, Result, Scalar, Selection, Vectors, array, batch};

/// `a` has the eigenvalues 1 and 3.
fn solve<T: Scalar<Real: Into<f64> + Default>>(a: [[T; 2]; 2]) -> Result {
    let (mut in_place, mut in_batch) = ([T::Real::default(); 2], [[T::Real::default(); 2]; 9]);
    Workspace::new().hermitian(&a, &mut in_place, &mut a.clone())?;
    batch::hermitian(&[a; 9], &mut in_batch, &mut [a; 9])?.all()?;
    let returned =
        eispack::hermitian(&Matrix::from_rows(&a)?, Selection::All, Vectors::Yes)?.values;
    let largest = [
        in_place[1],
        in_batch[8][1],
        returned[1],
        array::hermitian(&a)?.0[1],
        array::general(&a)?.0[1].re,
        array::svd(&a)?.0[0],
    ];
    assert!(largest.iter().all(|&value| (value.into() - 3.0).abs() < 1e-5), "{largest:?}");
    Ok(())
}

/// A stack that is long enough for threads, with a matrix that leaves the vector lanes.
fn solve_many() -> Result {
    let mut a = vec![[[Complex::new(1.0_f64, 0.0); 5]; 5]; 2000];
    a[7][0][0].re = f64::NAN;
    let mut values = vec![[0.0; 5]; a.len()];
    let report = batch::hermitian(&a, &mut values, &mut a.clone())?;
    assert!(report.failures().len() == 1 && (values[1999][4] - 5.0).abs() < 1e-13);
    Ok(())
}

/// A test has such a thread, whose stack is smaller than the main one's.
fn main() -> Result {
    std::thread::spawn(run).join().expect("no assertion fails")
}

fn run() -> Result {
    let (two, i) = (Complex::new(2.0_f32, 0.0), Complex::i());
    solve([[two, -i], [i, two]])?;
    let (two, i) = (Complex::new(2.0_f64, 0.0), Complex::i());
    solve([[two, -i], [i, two]])?;
    solve([[2.0_f32, 1.0], [1.0, 2.0]])?;
    solve([[2.0_f64, 1.0], [1.0, 2.0]])?;
    solve_many()?;
    println!("It runs.");
    Ok(())
}
