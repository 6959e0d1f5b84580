//! Symmetric band matrices.

use crate::band::driver;
use crate::band::inverse_iteration::eigenvectors;
use crate::band::tridiagonalize::tridiagonalize;
use crate::band::{Band, BandMut, qr, solve_shifted};
use crate::blas::vector::copy;
use crate::ffi::prelude::*;
use crate::matrix::Result;

/// An integer argument that counts diagonals.
fn diagonal_count(count: Int, argument: &'static str) -> Result<usize> {
    Error::require(count >= 1, argument, "is less than 1")?;
    size(count, argument)
}

/// Finds all eigenvalues, and optionally the eigenvectors, of a symmetric band matrix.
///
/// Without vectors it takes O(n·mb) memory and O(n²·mb) time.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `mb`: The number of diagonals in the lower triangle, the main one included: 1 to n.
/// - `a(nm,mb)`: The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column.
///   It is destroyed.
/// - `w(n)`: The eigenvalues, ascending.
/// - `matz`: Zero for eigenvalues only.
/// - `z(nm,n)`: Orthonormal eigenvectors. Not touched if `matz` is zero.
/// - `fv1(n)`: Scratch.
/// - `fv2(n)`: Scratch.
/// - `ierr`: 0 on success; j if only the first j−1 eigenvalues converged; 1 with NaN in `w` if `a` is
///   not finite; 12n if `mb` is out of range; 10n for another impossible size.
pub fn rsb(
    ws: &Workspace,
    nm: usize,
    n: usize,
    mb: Int,
    a: InOut<Float>,
    w: Out<Float>,
    matz: bool,
    z: Out<Float>,
    fv1: Work<Float>,
    _fv2: Work<Float>,
) -> Outcome {
    Error::require(nm >= n, "nm", "is too small")?;
    let mb = usize::try_from(mb).unwrap_or(0);
    Error::require((1..=n).contains(&mb), "mb", "is not between 1 and n")
        .coded(|_| Some((n as i64).saturating_mul(12)))?;
    let (a, w) = (BandMut::symmetric(a.matrix(n, mb)?), w.vector(n)?);
    let z = matz.then(|| z.matrix(n, n)).transpose()?;
    Ok(driver::solve(a, w, z, fv1.vector_or_new(n, ws)?, ws)?)
}

/// Reduces a symmetric band matrix to tridiagonal form, QᵀAQ = T.
///
/// Every output is NaN if `a` is not finite.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `mb`: The number of diagonals in the lower triangle, the main one included.
/// - `a(nm,mb)`: The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column.
///   The last two columns get T, and the others are destroyed.
/// - `d(n)`: The diagonal of T.
/// - `e(n)`: Its subdiagonal in `e(2)` to `e(n)`, and zero in `e(1)`.
/// - `e2(n)`: The squares of those. It may be the same array as `e`, which then holds `e`.
/// - `matz`: Whether Q is wanted.
/// - `z(nm,n)`: Q, whose first column is that of the identity. Not touched unless `matz`.
pub fn bandr(
    ws: &Workspace,
    n: usize,
    mb: Int,
    a: InOut<Float>,
    d: Out<Float>,
    e: Out<Float>,
    e2: Out<Float>,
    matz: Logical,
    z: Out<Float>,
) -> Outcome {
    let a = BandMut::symmetric(a.matrix(n, diagonal_count(mb, "mb")?)?);
    let (d, e, e2) = (d.vector(n)?, e.vector(n)?, e2.vector(n)?);
    let z = matz.then(|| z.matrix(n, n)).transpose()?;
    tridiagonalize(a, d, e, z, ws).inspect_err(|_| {
        let outputs = [d, e, e2].map(|x| x.as_column()).into_iter().chain(z);
        outputs.for_each(|output| output.fill(Float::NAN));
    })?;
    copy(a.diagonal(0), d.read());
    if a.width() > 0 {
        copy(a.diagonal(1), e.part(1..).read());
    }
    if !e2.aliases(e) {
        e2.fill_with(|i| e.get(i) * e.get(i));
    }
    Ok(())
}

/// Finds eigenvectors of a symmetric band matrix for given eigenvalues, or solves shifted systems
/// with a band matrix.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `mbw`: The number of columns of `a`: mb, the diagonals in the lower triangle with the main one;
///   or 2mb−1 if `e21` is −1.
/// - `a(nm,mbw)`: The lower triangle, with A(i,j) in a(i,mb−i+j). If `e21` is −1, superdiagonal k
///   follows in the first n−k rows of column mb+k.
/// - `e21`: 0 for the eigenvectors of ascending `w`, 2 for those of descending `w`; 1 to solve with
///   a symmetric matrix, −1 with an unsymmetric one.
/// - `m`: The number of vectors or systems.
/// - `w(m)`: The eigenvalues, or the shifts.
/// - `z(nm,m)`: Gets orthonormal eigenvectors. In a solve, column r holds a right-hand side and gets
///   the solution for the matrix A − w(r)·I.
/// - `ierr`: 0 on success; −r for the last r whose vector did not converge, and is zero, or whose
///   system is singular to working precision; 1 with NaN in `z` if the input is not finite; 10n for
///   an impossible size or another value of `e21`.
/// - `nv`: The length of `rv`. Not checked.
/// - `rv(n*(2*mbw-1))`: Scratch, of which only n(2mb−1) entries need exist. After a solve, the product
///   of the first n is ±det(A − w(m)·I).
/// - `rv6(n)`: Scratch.
pub fn bandv(
    ws: &Workspace,
    n: usize,
    mbw: Int,
    a: In<Float>,
    e21: Float,
    m: usize,
    w: In<Float>,
    z: InOut<Float>,
    rv: Work<Float>,
    _rv6: Work<Float>,
) -> Outcome {
    let entries = a.matrix(n, diagonal_count(mbw, "mbw")?)?;
    let is_known = [0.0, 2.0, 1.0, -1.0].contains(&e21);
    Error::require(is_known, "e21", "is none of 0, 2, 1 and -1")?;
    let a = if e21 == -1.0 {
        Error::require(mbw % 2 == 1, "mbw", "is even")?;
        Band::unsymmetric(entries)
    } else {
        Band::symmetric(entries)
    };
    let (w, z) = (w.vector(m)?, z.matrix(n, m)?);
    if m == 0 {
        return Ok(());
    }
    let room = rv.vector_or_new(n.saturating_mul(2 * a.width() + 1), ws)?;
    let outcome = if e21.abs() == 1.0 {
        solve_shifted(a, w, z, room, ws)
    } else {
        eigenvectors(a, w, z, room, ws)
    };
    outcome.coded(|error| match error {
        Error::NoConvergence { index } | Error::Singular { index } => Some(-(index as i64)),
        _ => {
            z.fill(Float::NAN);
            None
        }
    })
}

/// Finds one eigenvalue of a symmetric band matrix, and deflates it.
///
/// The matrix is A + t·I, and the eigenvalue is normally the one nearest `t`. On return A + t·I is
/// similar to what it was, and the last row and column of A are zero. For the next eigenvalue, call
/// again with n−1, the same `mb`, and `a`, `t` and `r` as they were returned.
///
/// - `nm`: Leading dimension of `a`.
/// - `n`: The order.
/// - `mb`: The number of diagonals in the lower triangle, the main one included. It may exceed `n`.
/// - `a(nm,mb)`: The lower triangle, with A(i,j) in a(i,mb−i+j), so the diagonal is the last column.
/// - `t`: The shift, which becomes the eigenvalue.
/// - `r`: Zero in the first call. It is raised to the 1-norm of the last row of A without its
///   diagonal entry, and that row counts as zero once it is negligible beside `r`.
/// - `ierr`: 0 on success; n if the iteration did not converge, or, with NaN in `t`, if the input is
///   not finite; 10n for an impossible size.
/// - `nv`: The length of `rv`. Not checked.
/// - `rv(2*mb*mb+4*mb-3)`: Scratch.
pub fn bqr(
    ws: &Workspace,
    n: usize,
    mb: Int,
    a: InOut<Float>,
    t: InOut<Float>,
    r: InOut<Float>,
    rv: Work<Float>,
) -> Outcome {
    let a = BandMut::symmetric(a.matrix(n, diagonal_count(mb, "mb")?)?);
    let (mut origin, mut reference) = (t.get()?, r.get()?);
    let (t, r) = (t.variable()?, r.variable()?);
    let room = rv.vector_or_new(qr::room_needed(a.width()), ws)?;
    let outcome = match [origin, reference].map(Float::is_finite) {
        [false, _] => Err(Error::NotFinite { argument: "t" }),
        [_, false] => Err(Error::NotFinite { argument: "r" }),
        _ => qr::deflate_last(a, &mut origin, &mut reference, room),
    };
    let is_finite = !matches!(outcome, Err(Error::NotFinite { .. }));
    t.set(if is_finite { origin } else { Float::NAN });
    r.set(reference);
    outcome.coded(|_| Some(n as i64))
}
