//! Gershgorin's discs.
//!
//! Every eigenvalue lies in a disc whose centre is a diagonal entry and whose radius is the sum of
//! the other moduli in its row, and a connected group of k discs holds exactly k of them. The same
//! is true by columns. O(n²) operations (Golub and Van Loan, chapter 7).

use crate::blas::scan::scan;
use crate::blas::vector::copy;
use crate::matrix::{Error, IndicesMut, Matrix, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;

/// What the discs say together.
pub struct Summary<R> {
    /// How many connected groups there are.
    pub groups: usize,
    /// No eigenvalue has a larger modulus.
    pub bound: R,
}

/// The discs of the rows of `a`, and the group of each. Groups are numbered by their first discs.
pub fn row_discs<T: Scalar>(
    a: Matrix<T>,
    centres: VectorMut<T>,
    radii: VectorMut<T::Real>,
    group: IndicesMut,
    ws: &Workspace,
) -> Result<Summary<T::Real>> {
    let ws = &ws.scope();
    let discs = ws.slice(a.rows(), 0)?;
    scan(a, Part::Full, "a")?;
    copy(centres, a.diagonal());
    radii.fill_with(|i| {
        let others = a.row(i).iter().enumerate().filter(|&(j, _)| j != i);
        others.fold(T::Real::ZERO, |sum, (_, x)| sum + x.modulus())
    });
    let groups = connect(a.diagonal(), radii.read(), group, discs);
    let reaches = (0..a.rows()).map(|i| centres.get(i).modulus() + radii.get(i));
    let bound = reaches.fold(T::Real::ZERO, Real::max);
    match bound.finite() {
        true => Ok(Summary { groups, bound }),
        false => Err(Error::Overflow),
    }
}

/// A breadth-first search. `discs` lists those that were visited, then those that were reached,
/// then the rest.
fn connect<T: Scalar>(
    centres: Vector<T>,
    radii: Vector<T::Real>,
    group: IndicesMut,
    discs: &mut [usize],
) -> usize {
    (0..discs.len()).for_each(|i| discs[i] = i);
    let touch = |i, j| (centres.get(i) - centres.get(j)).modulus() <= radii.get(i) + radii.get(j);
    let (mut groups, mut reached) = (0, 0);
    for visited in 0..discs.len() {
        if visited == reached {
            discs[visited..].select_nth_unstable(0);
            groups += 1;
            reached += 1;
        }
        group.set(discs[visited], groups - 1);
        let rest = reached..discs.len();
        for k in rest {
            if touch(discs[visited], discs[k]) {
                discs.swap(k, reached);
                reached += 1;
            }
        }
    }
    groups
}
