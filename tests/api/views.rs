//! No safe view leaves its slice, and no mutable one has an entry twice.

use std::collections::HashSet;

use eispack::borrowed::{self, AsView, AsViewMut, View, ViewMut, Workspace};
use eispack::{Matrix, Result, Selection, Vectors};

#[test]
fn strided_views_are_accepted_exactly_if_they_fit_and_never_alias() {
    let mut entries: Vec<f64> = (0..12).map(f64::from).collect();
    let triples = |values: &'static [isize]| {
        let pairs = move |&x| values.iter().map(move |&y| (x, y));
        values.iter().flat_map(pairs).flat_map(move |(x, y)| values.iter().map(move |&z| [x, y, z]))
    };
    let mut accepted = 0;
    for shape in triples(&[0, 1, 2, 3]).map(|shape| shape.map(|len| len as usize)) {
        for strides in triples(&[-4, -1, 0, 1, 2, 3, 6]) {
            let indices: Vec<_> = (triples(&[0, 1, 2]))
                .filter(|index| (0..3).all(|axis| (index[axis] as usize) < shape[axis]))
                .collect();
            let offset = |index: &[isize; 3]| (0..3).map(|k| index[k] * strides[k]).sum::<isize>();
            let lowest = indices.iter().map(offset).min().unwrap_or(0);
            let places: HashSet<_> = indices.iter().map(|index| offset(index) - lowest).collect();
            let fits = places.iter().all(|&place| place < 12);

            let view = View::strided(&entries, shape, strides);
            assert_eq!(view.is_ok(), fits, "{shape:?} {strides:?}");
            for (view, index) in view.iter().flat_map(|view| indices.iter().map(move |k| (view, k)))
            {
                assert_eq!(view[index.map(|k| k as usize)], (offset(index) - lowest) as f64);
            }
            if ViewMut::strided(&mut entries, shape, strides).is_ok() {
                assert!(fits && places.len() == indices.len(), "{shape:?} {strides:?}");
                accepted += usize::from(indices.len() == 12);
            }
        }
    }
    assert!(accepted > 0);
}

#[test]
fn sizes_that_overflow_are_refused() {
    let (entries, half) = ([0.0; 4], usize::MAX / 2 + 1);
    assert!(View::row_major(&entries, [half + 2, 2]).is_err());
    assert!(View::column_major(&entries[..0], [half, 2]).is_err());
    assert!(View::strided(&entries, [3, 1], [isize::MIN, 1]).is_err());
    assert!(View::strided(&entries, [2, 2], [isize::MIN, isize::MIN]).is_err());
    let huge = View::strided(&entries, [half, half], [0, 0]).unwrap();
    let refused = borrowed::hermitian(&huge, Selection::All, Vectors::Yes);
    assert_eq!(refused.err(), Some(eispack::Error::OutOfMemory));
}

#[test]
fn an_input_may_repeat_its_entries() -> Result {
    // A Toeplitz matrix, from the entries of its diagonals.
    let toeplitz = View::strided(&[0.0, -1.0, 2.0, -1.0, 0.0], [3, 3], [-1, 1])?;
    let mut values = [0.0_f64; 3];
    Workspace::new().hermitian_values(&toeplitz, &mut values)?;
    assert!((values[2] - 2.0 - 2.0_f64.sqrt()).abs() < 1e-14);
    let ones = View::strided(&[1.0_f64], [50, 50], [0, 0])?;
    let largest = borrowed::hermitian(&ones, Selection::All, Vectors::Yes)?.values[49];
    assert!((largest - 50.0).abs() < 1e-12);
    Ok(())
}

#[test]
fn the_stride_of_an_axis_with_one_entry_is_ignored() -> Result {
    let (mut s, mut u, mut v) = ([0.0_f64], [0.0; 2], [0.0]);
    let a = View::strided(&[3.0, 4.0], [2, 1], [1, isize::MAX])?;
    let left = &mut ViewMut::strided(&mut u, [2, 1], [1, 0])?;
    let right = &mut ViewMut::strided(&mut v, [1, 1], [isize::MIN, isize::MIN])?;
    Workspace::new().svd(&a, &mut s, left, right)?;
    assert!((u[1] * s[0] * v[0] - 4.0).abs() < 1e-14);
    Ok(())
}

#[test]
fn containers_are_viewed_where_they_lie() -> Result {
    fn corner(a: &(impl AsView<f64> + ?Sized)) -> *const f64 {
        &a.as_view()[[1, 2]]
    }
    let mut rows = Box::new([[0.0; 3]; 2]);
    let at: *const f64 = &rows[1][2];
    assert_eq!([corner(&rows), corner(&*rows), corner(&rows[..]), corner(&&*rows)], [at; 4]);
    assert_eq!(corner(&rows.as_view_mut()), at);
    let (list, matrix) = (rows.to_vec(), Matrix::from_rows(&*rows)?);
    assert_eq!(corner(&list), &raw const list[1][2]);
    assert_eq!(corner(&matrix), &raw const matrix[(1, 2)]);
    Ok(())
}

#[test]
#[should_panic(expected = "index outside the view")]
fn an_index_is_checked_on_each_axis() {
    let _ = [[0.0; 2]; 2].as_view()[[0, 2]];
}

#[test]
fn views_and_workspaces_cross_threads() {
    fn crosses<T: Send + Sync>() {}
    crosses::<(View<f64>, ViewMut<f64, 3>, Workspace, eispack::batch::Report)>();
}
