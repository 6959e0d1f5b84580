//! Many small problems in one call.

use std::sync::Mutex;

use crate::ffi::prelude::*;
use crate::matrix::{IndicesMut, Result, Scalar};
use crate::runtime::threads::Ranges;
use crate::symmetric::driver::batch::Batch;

/// Problems in one task.
const TASK: usize = 256;

function!(
    /// Eigenvalues, and optionally eigenvectors, of many real symmetric matrices of one order.
    ///
    /// Up to order 16 each vector lane solves its own matrix, which is several times as fast as a
    /// loop over `rs` and as accurate. A matrix that fails spoils no other. The return value is 0
    /// if all succeed, and otherwise the status of the first that does not.
    pub fn rs_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `a` and `z`, at least `n`.
        nm: usize,
        /// The order.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in `a` and `z`, at least nm(n-1)+n.
        stride: Int,
        /// The matrices, of which only the lower triangles are read.
        a: In<[[Float; stride]; count]>,
        /// The eigenvalues of each, in ascending order.
        w: Out<[[Float; n]; count]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The orthonormal eigenvectors of each, if `matz` is not 0. May be `a`.
        z: Out<[[Float; stride]; count]>,
        /// For each matrix, 0 or a named status.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let entries = extent(nm, n)?;
        let z = matz.then(|| z.matrix(entries, count)).transpose()?;
        let (a, w) = (a.matrix(entries, count)?, w.matrix(n, count)?);
        solve(Batch { order: n, leading: nm, a, w, z }, status.indices(count)?, ws)
    }
);

function!(
    /// Eigenvalues, and optionally eigenvectors, of many complex Hermitian matrices of one order.
    ///
    /// It is to `ch` what `eispack_rs_batch` is to `rs`.
    pub fn ch_batch(
        ws: &Workspace,
        /// Leading dimension of each matrix in `ar`, `ai`, `zr` and `zi`, at least `n`.
        nm: usize,
        /// The order.
        n: usize,
        /// How many matrices.
        count: usize,
        /// Entries from one matrix to the next in those arrays, at least nm(n-1)+n.
        stride: Int,
        /// The real parts, of which only the lower triangles are read.
        ar: In<[[Float; stride]; count]>,
        /// The imaginary parts, of which only the strict lower triangles are read.
        ai: In<[[Float; stride]; count]>,
        /// The eigenvalues of each, in ascending order.
        w: Out<[[Float; n]; count]>,
        /// 0 for eigenvalues alone; anything else for eigenvectors too.
        matz: bool,
        /// The real parts of the orthonormal eigenvectors, if `matz` is not 0. May be `ar`.
        zr: Out<[[Float; stride]; count]>,
        /// Their imaginary parts. May be `ai`.
        zi: Out<[[Float; stride]; count]>,
        /// For each matrix, 0 or a named status.
        status: Out<[Int; count]>,
    ) -> Outcome {
        let entries = extent(nm, n)?;
        let z = matz.then(|| zr.complex_matrix(zi, entries, count)).transpose()?;
        let (a, w) = (ar.complex_matrix(ai, entries, count)?, w.matrix(n, count)?);
        solve(Batch { order: n, leading: nm, a, w, z }, status.indices(count)?, ws)
    }
);

/// The entries that one matrix spans.
fn extent(nm: usize, n: usize) -> Result<usize> {
    Error::require(nm >= n, "nm", "is too small")?;
    Ok(nm.saturating_mul(n.saturating_sub(1)).saturating_add(n))
}

fn solve<T: Scalar>(batch: Batch<T>, status: IndicesMut, ws: &Workspace) -> Outcome {
    let (n, count) = (batch.order, status.len());
    (0..count).for_each(|k| status.store(k, 0));
    if n == 0 {
        return Ok(());
    }
    let first_failure = Mutex::new(None);
    let Batch { order, leading, a, w, z } = batch;
    let problems = |task: usize| task * TASK..count.min((task + 1) * TASK);
    // A task finds matrices that their vectors replace in its part of `z`.
    let is_replaced = z.is_some_and(|z| z.aliases(a) && (!T::IS_COMPLEX || z.im().aliases(a.im())));
    let parts = (
        (!is_replaced).then(|| Ranges::new(a, problems)),
        Ranges::new(w, problems),
        z.map(|z| Ranges::new(z, problems)),
        Ranges::new(status, problems),
    );
    let work = (100 * n * n).saturating_mul(count);
    ws.split(count.div_ceil(TASK), parts, (), work, |task, (a, w, z, status), (), ws| {
        let a = a.or(z.map(|z| z.read())).expect("`a` or `z` holds the matrices");
        let mut report = |k: usize, error: Error| {
            status.store(k, Failure::from(error).named_status());
            if let Ok(mut first) = first_failure.lock()
                && first.is_none_or(|(earlier, _)| task * TASK + k < earlier)
            {
                *first = Some((task * TASK + k, error));
            }
        };
        Batch { order, leading, a, w, z }.solve(0..status.len(), &mut report, ws);
    });
    match first_failure.into_inner() {
        Ok(Some((_, error))) => Err(error.into()),
        _ => Ok(()),
    }
}
