//! The part of a sparse matrix that each step of the reduction reaches.
//!
//! A left reflector mixes the rows that have entries in the columns mixed so far, and a right one the
//! columns that have entries in those rows. Numbering both in the order in which they are reached
//! (Cuthill and McKee, 1969) makes the matrix a staircase, and each step works on a leading block. For
//! a narrow band, a chain or a block diagonal matrix, that block stays small for long.

use super::reflectors::Reflectors;
use crate::matrix::{Matrix, Result, Scalar};
use crate::runtime::Workspace;
use crate::svd::grading::Interchanges;
use crate::tuning::blas::reflectors_per_block;
use crate::tuning::svd::STAIRCASE_UP_TO_PERCENT;

/// Orders the matrix in `q.vectors` if that pays, and says where each reflector will end. Column
/// `first` comes first in any case. A dense matrix takes O(m + n) time.
pub fn arrange<T: Scalar>(
    q: &mut Reflectors<T>,
    p: &mut Reflectors<T>,
    first: usize,
    ws: &Workspace,
) -> Result {
    let a = q.vectors;
    let (m, n) = (a.rows(), a.cols());
    let (mut rows, mut columns) =
        (Search::new(m, q.ordering, ws)?, Search::new(n, p.ordering, ws)?);
    let (mut work, mut dense_work) = (0, 0);
    columns.reach(first);
    for k in 0..n {
        rows.advance(a.read(), &mut columns, k + 1);
        columns.advance(a.read().transposed(), &mut rows, n.min(k + 2));
        q.ends.set(k, rows.reached);
        p.ends.set(k, columns.reached);
        work += ((rows.reached - k) * (columns.reached - k)) as u64;
        dense_work += ((m - k) * (n - k)) as u64;
    }

    let pays = work <= dense_work / 100 * STAIRCASE_UP_TO_PERCENT;
    for (ends, len) in [(q.ends, m), (p.ends, n)].into_iter().filter(|_| !pays) {
        (0..n).for_each(|k| ends.set(k, len));
    }
    if !pays {
        (q.ordering, p.ordering) =
            (Interchanges::none(), p.ordering.leading(usize::from(first > 0)));
    } else if !q.pivots.is_empty() {
        [q.run, p.run] = [reflectors_per_block(n, n); 2];
    }
    q.ordering.apply(a);
    p.ordering.apply_to_columns(a);
    Ok(())
}

/// The rows, or the columns, in a breadth-first search.
struct Search<'a> {
    /// First those whose entries have been followed, then the others that have been reached.
    order: &'a mut [usize],
    followed: usize,
    reached: usize,
    interchanges: Interchanges<'a>,
}

impl<'a> Search<'a> {
    fn new(len: usize, interchanges: Interchanges<'a>, ws: &'a Workspace) -> Result<Self> {
        let order = ws.slice(len, 0)?;
        order.iter_mut().enumerate().for_each(|(k, index)| *index = k);
        Ok(Self { order, followed: 0, reached: 0, interchanges })
    }

    fn reach(&mut self, place: usize) {
        self.order.swap(self.reached, place);
        self.interchanges.set(self.reached, place);
        self.reached += 1;
    }

    /// Reaches the rows of `a` that have entries in the `columns` reached, and at `least` so many.
    fn advance<T: Scalar>(&mut self, a: Matrix<T>, columns: &mut Search, least: usize) {
        for &j in &columns.order[columns.followed..columns.reached] {
            let column = a.column(j);
            for place in self.reached..self.order.len() {
                if column.get(self.order[place]) != T::ZERO {
                    self.reach(place);
                }
            }
        }
        columns.followed = columns.reached;
        self.reached = self.reached.max(least);
    }
}
