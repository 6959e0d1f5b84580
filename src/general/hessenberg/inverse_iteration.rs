//! Eigenvectors of a Hessenberg matrix for given eigenvalues, by inverse iteration (LAPACK's
//! `hsein`).
//!
//! One solve with H − λ·I nearly always gives a vector with a small residual, and more solves would
//! make it worse if H is far from normal. So a poor vector is improved by a solve with the adjoint
//! and another with the matrix, which leads to the least residual there is (Ipsen, 1997). A vector
//! costs O(n²).

use super::shifted_solve::Shifted;
use super::sizes::sum_of_sizes;
use crate::matrix::{
    Complex, Indices, Matrix, MatrixMut, Part, Real, Scalar, Scaling, Vector, VectorMut,
};

/// How often a vector is improved before it is judged.
const IMPROVEMENTS: usize = 2;
/// A vector of order n has failed if its residual stays above this many times n·√n·ε·‖H‖.
const FAILURE: f64 = 10.0;

/// Eigenvalues in the order in which the QR iteration gave them.
#[derive(Clone, Copy)]
pub struct Eigenvalues<'a, R: Real> {
    /// Those of close eigenvalues are nudged apart.
    pub re: VectorMut<'a, R>,
    pub im: Vector<'a, R>,
}

/// What became of a selection.
#[derive(Clone, Copy, Debug, Default)]
pub struct Found {
    /// How many columns were filled.
    pub columns: usize,
    /// How many the whole selection takes.
    pub needed: usize,
    /// The last eigenvalue whose vector failed, and is zero.
    pub failed: Option<usize>,
}

/// A finite Hessenberg matrix, and two scratch vectors of its order.
#[derive(Clone, Copy)]
pub struct InverseIteration<'a, T: Scalar> {
    pub h: Matrix<'a, T>,
    pub scratch: VectorMut<'a, Complex<T::Real>>,
    pub flags: VectorMut<'a, T::Real>,
}

impl<R: Real, T: Scalar<Real = R>> InverseIteration<'_, T> {
    /// Fills `z`, as far as its columns go, with a vector for each eigenvalue whose flag in
    /// `select` is not zero. Its largest component is 1. A complex vector of a real matrix takes
    /// two columns.
    pub fn run(self, w: Eigenvalues<R>, select: Indices, z: MatrixMut<T>) -> Found {
        let (mut found, mut order, mut norm) = (Found::default(), 0, R::MIN_POSITIVE);
        for k in (0..self.h.rows()).filter(|&k| select.stored(k) != 0) {
            let is_pair = !T::IS_COMPLEX && w.im.get(k) != R::ZERO;
            let first = found.needed;
            found.needed += 1 + usize::from(is_pair);
            if found.needed > z.cols() {
                continue;
            }
            found.columns = found.needed;

            // The vector ends with the diagonal block that its eigenvalue came from.
            while order <= k || (order < self.h.rows() && self.h.get(order, order - 1) != T::ZERO) {
                (order, norm) = (order + 1, norm.max(self.column_size(order)));
            }
            let gap = Scaling::to_unit(norm).undo(R::TWO * R::EPSILON);
            let value = w.set_apart(k, select, is_pair, gap);
            let x = z.block(.., first..found.needed);
            let residual = self.vector(value, x.block(..order, ..), norm, k);
            let limit =
                good_residual::<R>(order) * R::of_count(order.max(10)).sqrt() * R::of(FAILURE);
            if residual <= limit {
                x.block(order.., ..).fill(T::ZERO);
            } else {
                x.fill(T::ZERO);
                found.failed = Some(k);
            }
        }
        found
    }

    /// ‖H‖₁.
    pub fn norm(self) -> R {
        (0..self.h.cols()).map(|j| self.column_size(j)).fold(R::MIN_POSITIVE, R::max)
    }

    fn column_size(self, j: usize) -> R {
        sum_of_sizes(self.h.column(j).part(Part::Hessenberg.rows(j, self.h.rows())))
    }

    /// Fills `x` with the vector for `value` of the leading block that has its rows and this `norm`, in two
    /// columns if only the value is complex. Returns its residual relative to `norm`·‖x‖₁. Another `seed`
    /// gives another start.
    pub fn vector(self, value: Complex<R>, x: MatrixMut<T>, norm: R, seed: usize) -> R {
        let (order, factor) = (x.rows(), Scaling::to_unit(norm).factor);
        let shifted = Shifted {
            h: self.h.block(..order, ..order),
            factor,
            shift: value.times(factor),
            scratch: self.scratch,
            flags: self.flags,
        };
        let (first, last) = (x.column(0), x.column(x.cols() - 1));
        let residual = if T::IS_COMPLEX {
            iterate(shifted, VectorMut::from_planes(first.re(), first.im()), seed)
        } else if x.cols() == 2 {
            iterate(shifted, VectorMut::from_planes(first.re(), last.re()), seed)
        } else {
            iterate(shifted.real(), first.re(), seed)
        };
        residual / (norm * factor).max(R::ONE)
    }
}

impl<R: Real> Eigenvalues<'_, R> {
    /// Moves eigenvalue `k` right, with its conjugate if it `is_pair`, until no selected one before
    /// it is within `gap`. Equal eigenvalues would give parallel vectors.
    fn set_apart(self, k: usize, select: Indices, is_pair: bool, gap: R) -> Complex<R> {
        let (given, im) = (self.re.get(k), self.im.get(k));
        let mut re = given;
        // Each round passes an eigenvalue for good.
        for _ in 0..k {
            let before = re;
            for i in (0..k).filter(|&i| select.stored(i) != 0) {
                if (self.re.get(i) - re).abs() < gap && (self.im.get(i) - im).abs() < gap {
                    re = self.re.get(i) + gap;
                }
            }
            if re == before {
                break;
            }
        }
        if re != given {
            self.re.set(k, re);
            let partner = if im > R::ZERO { k + 1 } else { k - 1 };
            if is_pair && partner < self.re.len() && self.im.get(partner) == -im {
                self.re.set(partner, re);
            }
        }
        Complex::new(re, im)
    }
}

/// The relative residual that needs no improving.
fn good_residual<R: Real>(order: usize) -> R {
    R::of_count(order.max(10)) * R::EPSILON
}

/// Finds a vector that `shifted` nearly annihilates, and returns its residual relative to ‖x‖.
fn iterate<H: Scalar<Real = T::Real>, T: Scalar>(
    shifted: Shifted<H, T>,
    x: VectorMut<T>,
    seed: usize,
) -> T::Real {
    // The right-hand side is the residual of the solution.
    let solve = || {
        let before = sum_of_sizes(x.read());
        let residual = shifted.solve(x) * before / sum_of_sizes(x.read());
        normalize(x);
        residual
    };
    fill_irregularly(x, seed);
    let mut residual = solve();
    for _ in 0..IMPROVEMENTS {
        if residual > good_residual(x.len()) {
            shifted.solve_adjoint(x);
            normalize(x);
            residual = solve();
        }
    }
    residual
}

/// A start that has no symmetry to share with the matrix, and differs with the `seed`.
fn fill_irregularly<T: Scalar>(x: VectorMut<T>, seed: usize) {
    /// 2⁶⁴ over the golden ratio.
    const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut state = seed as u64;
    x.fill_with(|_| {
        state = (state ^ (state >> 29)).wrapping_add(1).wrapping_mul(MIXER);
        T::from_real(T::Real::of(state as i64 as f64 / i64::MAX as f64))
    });
}

/// Divides `x` by its component of the largest modulus.
fn normalize<T: Scalar>(x: VectorMut<T>) {
    let scaling = Scaling::to_unit(sum_of_sizes(x.read()));
    let size = |i: usize| scaling.apply(x.get(i)).modulus_squared();
    let top = (0..x.len()).fold(0, |top, i| if size(i) > size(top) { i } else { top });
    let inverse = T::ONE.quotient(x.get(top));
    x.fill_with(|i| x.get(i) * inverse);
    x.set(top, T::ONE);
}
