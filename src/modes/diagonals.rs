//! A symmetric band matrix as the list of its diagonals that are not zero.
//!
//! A finite-element matrix has few of them, however wide its band.

use super::kernels::{Diagonal, as_diagonals, zeros};
use crate::band::Band;
use crate::blas::scan::scan_vector;
use crate::matrix::{Real, Result, Scaling, Vector};
use crate::runtime::Workspace;
use crate::tuning::modes::CHUNK_ROWS;

#[derive(Clone, Copy)]
pub struct Diagonals<'a> {
    /// From the main one, which is always there, outwards. Each is shorter than the last.
    pub list: &'a [Diagonal<'a>],
    /// Sizes g of the rows, with |aᵢⱼ| about √(gᵢgⱼ) at most: the diagonal, if A is semidefinite.
    /// They follow the units of the unknowns, and rounding errors are measured against them.
    pub sizes: &'a [f64],
    /// The power of four that the caller's matrix has undergone.
    pub scaling: Scaling<f64>,
}

impl Diagonals<'_> {
    /// Calls `body` with A and B, which must be finite. No `b` stands for the identity.
    pub fn with_pair<'w, R: Real, O>(
        a: Band<R>,
        b: Option<Band<R>>,
        ws: &'w Workspace,
        body: impl FnOnce(Diagonals, Diagonals, &'w Workspace) -> Result<O> + Sync,
    ) -> Result<O> {
        let scope = &ws.scope();
        let ones = scope.slice(if b.is_none() { a.order() } else { 0 }, R::ONE)?;
        let b = b.unwrap_or_else(|| Band::symmetric(Vector::from_slice(ones).as_column()));
        let ((in_a, of_a), (in_b, of_b)) = (survey(a, "a", scope)?, survey(b, "b", scope)?);
        let diagonal = |k: usize| match k.checked_sub(in_a.len()) {
            None => (a.diagonal(in_a[k]), of_a.factor),
            Some(k) => (b.diagonal(in_b[k]), of_b.factor),
        };
        as_diagonals(in_a.len() + in_b.len(), diagonal, ws, move |lists, ws| {
            let ((a, b), scope) = (lists.split_at(in_a.len()), &ws.scope());
            let a = Diagonals { list: a, sizes: row_sizes(a, scope)?, scaling: of_a };
            let b = Diagonals { list: b, sizes: row_sizes(b, scope)?, scaling: of_b };
            body(a, b, ws)
        })?
    }

    pub fn order(self) -> usize {
        self.sizes.len()
    }

    /// The number of diagonals below the main one, up to the last that is not zero.
    pub fn width(self) -> usize {
        self.list.last().map_or(0, |last| self.order() - last.len())
    }
}

/// Which diagonals are to be kept, and how they are to be scaled.
fn survey<'a, R: Real>(
    a: Band<R>,
    name: &'static str,
    ws: &'a Workspace,
) -> Result<(&'a [usize], Scaling<f64>)> {
    let (offsets, mut count, mut largest) = (ws.slice(a.width() + 1, 0)?, 0, 0.0);
    for k in 0..=a.width() {
        let size = scan_vector(a.diagonal(k), name)?.to_f64();
        largest = size.max(largest);
        if k == 0 || size > 0.0 {
            offsets[count] = k;
            count += 1;
        }
    }
    // The vectors are scaled by the square root, which must be exact.
    let root = Scaling::to_unit(largest.sqrt());
    let (factor, inverse) = (root.factor * root.factor, root.inverse * root.inverse);
    let scaling = match Scaling::if_needed(largest) {
        needed if needed.is_none() => needed,
        _ if factor.is_finite() => Scaling { factor, inverse },
        _ => Scaling::to_unit(f64::MIN_POSITIVE),
    };
    Ok((&offsets[..count], scaling))
}

fn row_sizes<'a>(list: &[Diagonal], ws: &'a Workspace) -> Result<&'a [f64]> {
    let n = list[0].len();
    let sizes = zeros(n, ws)?;
    let [entries, across] = &mut [[0.0; CHUNK_ROWS]; 2];
    for diagonal in list {
        let offset = n - diagonal.len();
        for first in (0..diagonal.len()).step_by(CHUNK_ROWS) {
            let entries = diagonal.run(first, entries);
            // An entry that exceeds the diagonal across from it counts in full.
            for (rows, others) in [(first, first + offset), (first + offset, first)] {
                let pairs = entries.iter().zip(list[0].run(others, across));
                for (size, (entry, across)) in sizes[rows..].iter_mut().zip(pairs) {
                    let entry = entry.abs();
                    *size = Real::max(*size, entry * (entry / Real::max(across.abs(), entry)));
                }
            }
        }
    }
    Ok(sizes)
}
