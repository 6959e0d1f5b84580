//! Each matrix of a batch gets its own results, or its own error.

use eispack::borrowed::{View, ViewMut};
use eispack::{Error, Matrix, Result, batch};

use crate::support::*;

/// Matrices by columns, one after another.
struct Stack<T>(Vec<T>, [usize; 3]);

impl<T: Field> Stack<T> {
    fn of(matrices: &[Matrix<T>], rows: usize, cols: usize) -> Self {
        let entries = matrices.iter().flat_map(|a| a.as_slice()).copied().collect();
        Self(entries, [matrices.len(), rows, cols])
    }

    fn output(count: usize, rows: usize, cols: usize) -> Self {
        Self::of(&vec![filled(rows, cols, f64::NAN); count], rows, cols)
    }

    fn view(&self) -> View<'_, T, 3> {
        View::column_major(&self.0, self.1).unwrap()
    }

    fn view_mut(&mut self) -> ViewMut<'_, T, 3> {
        ViewMut::column_major(&mut self.0, self.1).unwrap()
    }

    fn matrix(&self, k: usize) -> Matrix<T> {
        Matrix::from_fn(self.1[1], self.1[2], |i, j| self.view()[[k, i, j]]).unwrap()
    }
}

fn row<T: Field>(values: &Matrix<T>, k: usize) -> Vec<T> {
    (0..values.cols()).map(|j| values[(k, j)]).collect()
}

fn eigenproblems<T: Field>(count: usize, n: usize) -> Result {
    let a: Vec<_> = (0..count).map(|k| hermitian::<T>(n, 0.0, k)).collect();
    let triangles = Stack::of(&a.iter().map(lower).collect::<Vec<_>>(), n, n);
    let (mut w, mut z) = (filled(count, n, 0.0), Stack::output(count, n, n));
    batch::hermitian(&triangles.view(), &mut w, &mut z.view_mut())?.all()?;
    (0..count).for_each(|k| assert_eigenpairs(&a[k], &row(&w, k), &z.matrix(k)));
    w = filled(count, n, 0.0);
    batch::hermitian_values(&triangles.view(), &mut w)?.all()?;
    (0..count).for_each(|k| assert_eigenpairs(&a[k], &row(&w, k), &z.matrix(k)));

    let a = Stack::of(&(0..count).map(|k| dense::<T>(n, n, k)).collect::<Vec<_>>(), n, n);
    let (mut w, mut z) = (filled::<C>(count, n, 0.0), Stack::output(count, n, n));
    batch::general(&a.view(), &mut w, &mut z.view_mut())?.all()?;
    (0..count).for_each(|k| assert_eigenpairs(&a.matrix(k), &row(&w, k), &z.matrix(k)));
    let mut alone = filled::<C>(count, n, 0.0);
    batch::general_values(&a.view(), &mut alone)?.all()?;
    for k in 0..count {
        let is_found = |x: &C| row(&alone, k).iter().any(|y| (x - y).l1_norm() < 1e-11);
        assert!(row(&w, k).iter().all(is_found));
    }
    Ok(())
}

fn svd<T: Field>(count: usize, m: usize, n: usize) -> Result {
    let a = Stack::of(&(0..count).map(|k| dense::<T>(m, n, k)).collect::<Vec<_>>(), m, n);
    for (left, right) in [(m.min(n), m.min(n)), (m, n)] {
        let (mut u, mut v) = (Stack::output(count, m, left), Stack::output(count, n, right));
        let [mut s, mut alone] = [(); 2].map(|()| filled(count, m.min(n), 0.0));
        batch::svd(&a.view(), &mut s, &mut u.view_mut(), &mut v.view_mut())?.all()?;
        batch::svd_values(&a.view(), &mut alone)?.all()?;
        for k in 0..count {
            assert_svd(&a.matrix(k), &row(&s, k), &u.matrix(k), &v.matrix(k));
            assert_svd(&a.matrix(k), &row(&alone, k), &u.matrix(k), &v.matrix(k));
        }
    }
    Ok(())
}

#[test]
fn every_matrix_is_solved() -> Result {
    for count in [0, 1, 19] {
        for n in [0, 1, 3, 4, 17] {
            eigenproblems::<f64>(count, n).and(eigenproblems::<C>(count, n))?;
        }
        for (m, n) in [(0, 2), (2, 2), (3, 3), (4, 2), (2, 5), (12, 9)] {
            svd::<f64>(count, m, n).and(svd::<C>(count, m, n))?;
        }
    }
    Ok(())
}

/// Long enough for threads.
#[test]
fn failures_are_reported_by_index_and_spoil_nothing() -> Result {
    const COUNT: usize = 30_000;
    let mut a = vec![[[2.0, 1.0], [1.0, 2.0]]; COUNT];
    (a[0][1][0], a[COUNT - 1][0][0], a[777]) = (f64::NAN, f64::INFINITY, [[f64::MAX; 2]; 2]);
    let not_finite = Error::NotFinite { argument: "a" };
    let expected = [(0, not_finite), (777, Error::Overflow), (COUNT - 1, not_finite)];

    let (mut w, mut u, mut v) = (vec![[0.0; 2]; COUNT], a.clone(), a.clone());
    let (mut s, mut values) = (w.clone(), vec![[C::ZERO; 2]; COUNT]);
    let reports = [
        batch::hermitian(&a, &mut w, &mut u)?,
        batch::svd(&a, &mut s, &mut u, &mut v)?,
        batch::general_values(&a, &mut values)?,
    ];
    for report in &reports {
        assert_eq!((report.failures(), report.all()), (&expected[..], Err(not_finite)));
    }
    for k in 0..COUNT {
        let failure = expected.iter().find(|&&(index, _)| index == k).map(|&(_, error)| error);
        assert_eq!(reports[0].get(k).err(), failure);
        for [x, y] in [w[k], s[k], values[k].map(|x| x.re)] {
            let is_right = (x * y - 3.0).abs() < 1e-14 && (x + y - 4.0).abs() < 1e-14;
            assert!(if failure.is_some() { x.is_nan() && y.is_nan() } else { is_right });
        }
    }
    Ok(())
}
