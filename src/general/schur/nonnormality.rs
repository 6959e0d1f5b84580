//! Tells the matrices whose eigenvalues only the double-shift iteration gets right.
//!
//! A bulge commits its errors on or near the Hessenberg pattern. If the right vectors of a matrix
//! decay downward and its left ones upward, as with convection or a queue, those errors hardly move
//! the eigenvalues, however ill conditioned they are. Early deflation commits errors all over its
//! window's lower triangle. And a QR step on such a matrix is nearly an LR step without pivoting on
//! its balanced form, so many shifts from all over the spectrum let that form grow. One bulge at a
//! time does neither.

use std::ops::Range;

use super::substitution::Substitution;
use super::vectors::pieces;
use crate::blas::gemv::gemv;
use crate::blas::vector::{largest, largest_in};
use crate::general::kernels::schur::Similarity;
use crate::matrix::{Matrix, MatrixMut, Part, Real, Scalar};
use crate::simd::with_simd;

/// A superdiagonal entry counts as evidence by how far it exceeds this many times its subdiagonal
/// one. A milder slope does little harm before a window shows it.
const MILD_SLOPE: f64 = 1.25;
/// No row counts for more than this, since a single small subdiagonal entry makes no slope.
const STEEP_SLOPE: f64 = 4.0;
/// What the evidence of neighbouring rows must multiply to.
const LONG_SLOPE: f64 = 1e7;
/// The two sides of a tridiagonal matrix are even if their products up to each row are within this
/// factor. Balancing by powers of two leaves a factor of 4.
const EVEN_SIDES: f64 = 16.0;
/// An eigenvalue of a window is ill conditioned from here on.
const ILL_CONDITIONED: f64 = 100.0;
/// The fewest rows in the first window. Grcar's matrix shows what it is in about 30.
const FIRST_WINDOW: usize = 64;
/// So many eigenvalues of a window are looked at.
const SAMPLES: usize = 8;
/// So many of them must be ill conditioned. One or two may be by chance, if they lie close.
const WITNESSES: usize = 4;

/// Whether the superdiagonal of `h` outweighs its subdiagonal over a long stretch. This tells the
/// usual such matrix at O(n), before anything has been done to it.
pub fn has_long_slope<T: Scalar>(h: Matrix<T>) -> bool {
    let mut evidence = T::Real::ONE;
    (1..h.rows()).any(|k| {
        let slope = h.get(k - 1, k).abs1() / h.get(k, k - 1).abs1();
        let factor =
            if slope.finite() { slope.min(T::Real::of(STEEP_SLOPE)) } else { T::Real::ZERO };
        evidence = T::Real::ONE.max(evidence * factor / T::Real::of(MILD_SLOPE));
        evidence > T::Real::of(LONG_SLOPE)
    })
}

/// Whether `h` is tridiagonal, and a diagonal similarity near the identity gives its two sides equal
/// moduli. Its left vectors are then as large as its right ones in every row, so an error on the
/// diagonal moves an eigenvalue as far as one anywhere else.
pub fn is_even_tridiagonal<T: Scalar>(h: Matrix<T>) -> bool {
    let (mut ratio, most) = (T::Real::ONE, T::Real::of(EVEN_SIDES));
    (1..h.rows()).all(|k| {
        ratio *= h.get(k - 1, k).modulus() / h.get(k, k - 1).modulus();
        ratio < most
            && ratio * most > T::Real::ONE
            && h.column(k).part(..k - 1).iter().all(|x| x == T::ZERO)
    })
}

/// The rows that a window of this usual `width` needs for [`has_decaying_vectors`]. Condition numbers
/// grow exponentially with them. The first window matters most, as no sweep has yet done harm.
pub fn watchful(width: usize, is_first: bool) -> usize {
    (width + width / 3).max(if is_first { FIRST_WINDOW } else { 0 })
}

/// Whether a deflation window has ill-conditioned eigenvalues whose vectors decay downward.
/// `window` is its Schur decomposition, `size` about the largest entry of the whole matrix, and
/// `scratch` has three columns.
pub fn has_decaying_vectors<T: Scalar>(
    window: Similarity<T>,
    size: T::Real,
    scratch: MatrixMut<T>,
) -> bool {
    let (t, z) = (window.h.read(), window.z.read());
    let substitution = Substitution::new(t, size, size);
    let is_witness = |own: &Range<usize>| {
        let (x, product) = (scratch.block(..own.end, ..own.len()), scratch.column(2));
        with_simd!(|simd| substitution.solve(simd, own.clone(), 0..own.end, x));
        // The growth of a vector of T beyond its own rows bounds the condition number from below.
        let seed = largest_in(x.block(own.clone(), ..).read(), Part::Full);
        if largest_in(x.read(), Part::Full) <= T::Real::of(ILL_CONDITIONED) * seed {
            return false;
        }
        product.fill(T::ZERO);
        gemv(product, T::ONE, z.block(.., ..own.end), x.column(0).read());
        let (product, half) = (product.read(), t.rows() / 2);
        largest(product.part(..half)) > largest(product.part(half..))
    };
    pieces(t, 0..t.rows(), 1).take(SAMPLES).filter(is_witness).count() >= WITNESSES
}
