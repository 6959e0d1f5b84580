//! Each parallel loop of the library, for `make test-sanitizers` to watch.

mod common;

use common::abi::{eispack_rs, eispack_rs_batch};
use common::tuning;
use eispack::{Complex, Definite, Factors, Matrix, Result, Selection, Vectors};

const ALL: Selection = Selection::All;
const YES: Vectors = Vectors::Yes;

/// Entries without a pattern, so that nothing deflates early.
fn entry(i: usize, j: usize) -> f64 {
    ((i * i + 3 * j * j + 7 * i * j) as f64).sin()
}

fn matrix(n: usize, diagonal: f64) -> Result<Matrix<f64>> {
    Matrix::from_fn(n, n, |i, j| entry(i, j) + if i == j { diagonal } else { 0.0 })
}

#[track_caller]
fn assert_trace(values: impl IntoIterator<Item = f64>, diagonal: impl Iterator<Item = f64>) {
    let difference = values.into_iter().sum::<f64>() - diagonal.sum::<f64>();
    assert!(difference.abs() < 1e-8, "the trace is off by {difference}");
}

fn diagonal(n: usize) -> impl Iterator<Item = f64> {
    (0..n).map(|i| entry(i, i))
}

#[test]
fn symmetric_matrices() -> Result {
    assert_trace(eispack::hermitian(&matrix(540, 0.0)?, ALL, YES)?.values, diagonal(540));
    let n = tuning::symmetric::two_stages_from(40);
    assert_eq!(
        eispack::hermitian(&matrix(n, 0.0)?, Selection::Smallest(40), YES)?.values.len(),
        40
    );
    let (a, b) = (matrix(300, 0.0)?, matrix(300, 300.0)?);
    assert!(eispack::definite(Definite::Pencil, &a, &b, YES)?.values.is_sorted());
    Ok(())
}

#[test]
fn bands() -> Result {
    let band = |n: usize| -> Vec<Vec<f64>> {
        (0..9).map(|k| (k..n).map(|i| entry(i, i - k)).collect()).collect()
    };
    assert_trace(eispack::band(&band(400), ALL, YES)?.values, diagonal(400));
    assert_trace(eispack::band(&band(2000), ALL, Vectors::No)?.values, diagonal(2000));
    let modes = eispack::band_pencil(&band(3000), &[[1.0; 3000]], Selection::Smallest(200), YES)?;
    assert!(modes.values.len() == 200 && modes.values.is_sorted());
    Ok(())
}

#[test]
fn general_matrices_and_pencils() -> Result {
    let values = eispack::general(&matrix(420, 0.0)?, ALL, YES)?.values;
    assert_trace(values.iter().map(|value| value.re), diagonal(420));
    let a = Matrix::from_fn(290, 290, |i, j| Complex::new(entry(i, j), entry(j, i)))?;
    assert_trace(eispack::general(&a, ALL, YES)?.values.iter().map(|x| x.re), diagonal(290));
    assert_eq!(eispack::pencil(&matrix(260, 0.0)?, &matrix(260, 9.0)?, YES)?.beta.len(), 260);
    Ok(())
}

#[test]
fn singular_values() -> Result {
    let a = matrix(450, 0.0)?;
    let values = eispack::singular(&a, Factors::Thin)?.values;
    assert_trace(values.iter().map(|x| x * x), a.as_slice().iter().map(|x| x * x));
    Ok(())
}

#[test]
fn batches() {
    const COUNT: usize = 3000;
    let mut a: Vec<f64> = (0..36 * COUNT).map(|k| entry(k % 36, k / 36)).collect();
    let (mut w, mut status, a) = (vec![0.0; 6 * COUNT], vec![1; COUNT], a.as_mut_ptr());
    let (values, statuses) = (w.as_mut_ptr(), status.as_mut_ptr());
    // SAFETY: the arrays have their documented shapes, and `z` may be `a`.
    assert_eq!(unsafe { eispack_rs_batch(6, 6, COUNT as i32, 36, a, values, 1, a, statuses) }, 0);
    assert!(status.iter().all(|&status| status == 0));
}

#[test]
#[ignore = "it shows that the sanitizer sees into the library"]
fn planted_race() {
    let (mut w, null) = ([0.0; 2], std::ptr::null_mut::<f64>);
    let address = w.as_mut_ptr().expose_provenance();
    let solve = || {
        let (mut a, w) = ([2.0, 1.0, 1.0, 2.0], std::ptr::with_exposed_provenance_mut(address));
        // SAFETY: none. Two threads store their eigenvalues in one array.
        unsafe { eispack_rs(2, 2, a.as_mut_ptr(), w, 0, null(), null(), null()) }
    };
    std::thread::scope(|scope| [scope.spawn(solve), scope.spawn(solve)].map(drop));
}
