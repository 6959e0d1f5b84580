//! The matrices of `ndarray`, `nalgebra` and `faer`, as inputs and outputs, where they lie.

#![cfg(all(feature = "faer", feature = "nalgebra", feature = "ndarray"))]

use eispack::borrowed::{self, AsView, AsViewMut, Workspace};
use eispack::{Complex, Factors, Matrix, Result, batch};
use nalgebra::{DMatrix, Matrix3, Vector3};
use ndarray::{Array2, Array3, ArrayRef2, ShapeBuilder, s};

/// Not symmetric, so that a transposition shows.
fn entry(i: usize, j: usize) -> f64 {
    ((3 * i + 7 * j * j) % 11) as f64 - 4.5
}

fn zeros(rows: usize, cols: usize) -> Matrix<f64> {
    Matrix::from_fn(rows, cols, |_, _| 0.0).unwrap()
}

/// The view has the entries that the crate's own indexing finds, at the same addresses.
#[track_caller]
fn assert_views(
    a: &(impl AsView<f64> + ?Sized),
    shape: [usize; 2],
    at: impl Fn(usize, usize) -> *const f64,
) {
    let view = a.as_view();
    assert_eq!(view.shape(), shape);
    (0..shape[0]).for_each(|i| (0..shape[1]).for_each(|j| assert_eq!(at(i, j), &view[[i, j]])));
    assert_eq!(
        borrowed::svd(a, Factors::No),
        eispack::singular(&view.to_matrix().unwrap(), Factors::No)
    );
}

/// Writes the U of a 4 × 3 matrix, and returns what it should be.
fn write_u(u: &mut (impl AsViewMut<f64> + ?Sized)) -> Result<Matrix<f64>> {
    let a = Matrix::from_fn(4, 3, entry)?;
    Workspace::new().svd(&a, &mut [0.0; 3], u, &mut zeros(3, 3))?;
    Ok(eispack::singular(&a, Factors::Thin)?.u)
}

#[test]
fn ndarray_arrays() -> Result {
    let a = Array2::from_shape_fn((6, 5), |(i, j)| entry(i, j));
    assert_views(&a, [6, 5], |i, j| &a[[i, j]]);
    assert_views(&a.t(), [5, 6], |i, j| &a[[j, i]]);
    let part = a.slice(s![..;-2, 1..]);
    assert_views(&part, [3, 4], |i, j| &part[[i, j]]);
    let reference: &ArrayRef2<f64> = &a;
    assert_views(reference, [6, 5], |i, j| &a[[i, j]]);
    assert_views(&a.row(1).broadcast((2, 5)).unwrap(), [2, 5], |_, j| &a[[1, j]]);

    let mut u = Array2::zeros((4, 3).f());
    assert_eq!(Array2::from(write_u(&mut u)?), u);
    let mut larger = Array2::zeros((4, 6));
    write_u(&mut larger.slice_mut(s![.., ..;-2]))?;
    assert_eq!(larger.slice(s![.., ..;-2]), u);
    assert_eq!(larger.slice(s![.., ..;2]), Array2::zeros((4, 3)));

    // Writing a shared array must leave its other owners alone.
    let shared = Array2::zeros((20, 3)).into_shared();
    let mut mine = shared.clone().slice_move(s![..;5, ..]);
    write_u(&mut mine)?;
    assert_eq!((mine.to_owned(), shared.sum()), (u, 0.0));
    Ok(())
}

#[test]
fn ndarray_stacks() -> Result {
    let a = Array3::from_shape_fn((2, 2, 9), |(i, j, k)| [[1.0, k as f64], [-1.0, 1.0]][i][j]);
    let (mut w, mut z) = (Array2::<Complex<f64>>::zeros((9, 2)), Array3::zeros((9, 2, 2)));
    batch::general(&a.view().permuted_axes([2, 0, 1]), &mut w, &mut z)?.all()?;
    assert!((w[[4, 0]] - Complex::new(1.0, 2.0)).norm_sqr() < 1e-28);
    assert!((z[[4, 0, 0]] + Complex::new(0.0, 2.0) * z[[4, 1, 0]]).norm_sqr() < 1e-28);
    Ok(())
}

#[test]
fn nalgebra_matrices() -> Result {
    let (a, fixed) = (DMatrix::from_fn(6, 5, entry), Matrix3::from_fn(entry));
    assert_views(&a, [6, 5], |i, j| &a[(i, j)]);
    assert_views(&fixed, [3, 3], |i, j| &fixed[(i, j)]);
    let part = a.view_with_steps((1, 0), (3, 2), (1, 2));
    assert_views(&part, [3, 2], |i, j| &a[(1 + 2 * i, 3 * j)]);
    let points = vec![Vector3::new(1.0, 2.0, 3.0), Vector3::new(0.0, 1.0, 5.0)];
    assert_views(&points, [2, 3], |i, j| &points[i][j]);

    let (mut u, mut larger) = (nalgebra::Matrix4x3::zeros(), DMatrix::zeros(6, 6));
    assert_eq!(DMatrix::from(write_u(&mut u)?), u);
    write_u(&mut larger.view_mut((1, 2), (4, 3)))?;
    assert_eq!(larger.view((1, 2), (4, 3)), u);
    Ok(())
}

#[test]
fn nalgebra_stacks() -> Result {
    let a: Vec<_> = (0..9).map(|k| Matrix3::from_fn(|i, j| entry(i + k, j))).collect();
    let (mut s, mut u, mut v) = (vec![Vector3::zeros(); 9], a.clone(), a.clone());
    batch::svd(&a, &mut s, &mut u, &mut v)?.all()?;
    for k in 0..9 {
        let error = u[k] * Matrix3::from_diagonal(&s[k]) * v[k].transpose() - a[k];
        assert!(error.iter().all(|x| x.abs() < 1e-13));
    }
    Ok(())
}

#[test]
fn faer_matrices() -> Result {
    let a = faer::Mat::from_fn(6, 5, entry);
    assert_views(&a, [6, 5], |i, j| &a[(i, j)]);
    assert_views(&a.transpose(), [5, 6], |i, j| &a[(j, i)]);
    assert_views(&a.get(1.., ..2).reverse_rows(), [5, 2], |i, j| &a[(5 - i, j)]);
    assert_views(&a.as_ref().try_as_col_major().unwrap(), [6, 5], |i, j| &a[(i, j)]);

    let (mut u, mut ut) = (faer::Mat::zeros(4, 3), faer::Mat::zeros(3, 4));
    assert_eq!(faer::Mat::from(write_u(&mut u)?), u);
    write_u(&mut ut.transpose_mut())?;
    assert_eq!(ut.transpose(), u);

    let (i, mut values) = (faer::c64::new(0.0, 1.0), [0.0; 2]);
    let spin = faer::Mat::from_fn(2, 2, |row, col| i * (row as f64 - col as f64));
    Workspace::new().hermitian_values(&spin, &mut values)?;
    assert!((values[0] + 1.0).abs() < 1e-14);
    Ok(())
}
