//! Blocks of order two: their eigenvalues, their Schur form, and their use as a pair of shifts
//! (LAPACK's `lanv2`).

use std::hint::select_unpredictable;
use std::ops::Range;

use crate::blas::vector::copy_part;
use crate::general::kernels::schur::Similarity;
use crate::matrix::{Complex, Matrix, Part, Real, Scalar, Scaling, VectorMut, complex_sqrt};
use crate::simd::{OneLane, rarely, with_simd};
use crate::transforms::small::Transform;
use crate::transforms::small_reflector::Reflector;

/// The matrix with rows (a, b) and (c, d).
#[derive(Clone, Copy)]
pub struct Block<T> {
    pub a: T,
    pub b: T,
    pub c: T,
    pub d: T,
}

/// Where a block's eigenvalues lie.
enum Roots<T: Scalar> {
    /// At d + `far`, which is a − `near`, and at d + `near`. The sums with `near` cancel less.
    Apart { far: T, near: T },
    /// A real block's: this far above and below the mean of a and d.
    Conjugate(T::Real),
}

impl<T: Scalar> Block<T> {
    /// The block of `h` whose first entry is (`k`, `k`).
    #[inline(always)]
    pub fn at(h: Matrix<T>, k: usize) -> Self {
        let h = h.block(k..k + 2, k..k + 2);
        Self { a: h.get(0, 0), b: h.get(0, 1), c: h.get(1, 0), d: h.get(1, 1) }
    }

    /// A block with these eigenvalues. If `T` is real and the first is not, the second is taken to be
    /// its conjugate.
    #[inline(always)]
    pub fn with_eigenvalues([first, second]: [Complex<T::Real>; 2]) -> Self {
        let height = if T::IS_COMPLEX { T::ZERO } else { T::from_real(first.im) };
        Self {
            a: T::from_parts(first.re, first.im),
            b: height,
            c: -height,
            d: T::from_parts(second.re, second.im),
        }
    }

    /// The one farther from d comes first, or of a conjugate pair the upper one.
    #[inline(always)]
    pub fn eigenvalues(self) -> [Complex<T::Real>; 2] {
        self.eigenvalues_at(self.roots())
    }

    #[inline(always)]
    fn eigenvalues_at(self, roots: Roots<T>) -> [Complex<T::Real>; 2] {
        match roots {
            Roots::Apart { near, .. } => [widened(self.a - near), widened(self.d + near)],
            Roots::Conjugate(height) => {
                let mean = (self.a + self.d).re() * T::Real::HALF;
                [Complex::new(mean, height), Complex::new(mean, -height)]
            }
        }
    }

    #[inline(always)]
    fn roots(self) -> Roots<T> {
        let (half_gap, product) = ((self.a - self.d).times(T::Real::HALF), self.b * self.c);
        if (half_gap.modulus_squared() + product.abs1()).is_safe_square() {
            Roots::of(half_gap, product)
        } else {
            self.scaled_roots(half_gap)
        }
    }

    #[cold]
    fn scaled_roots(self, half_gap: T) -> Roots<T> {
        let mean = self.b.modulus().sqrt() * self.c.modulus().sqrt();
        let scaling = Scaling::to_unit(mean.max(half_gap.abs1()));
        let mean = scaling.apply(mean);
        let product = (self.b.phase() * self.c.phase()).times(mean * mean);
        match Roots::of(scaling.apply(half_gap), product) {
            Roots::Apart { far, near } => {
                Roots::Apart { far: scaling.undo(far), near: scaling.undo(near) }
            }
            Roots::Conjugate(height) => Roots::Conjugate(scaling.undo(height)),
        }
    }

    /// P·B·P for a reflection P of order two.
    fn reflected(self, reflector: Reflector<T>) -> Self {
        let [a, b, _] = reflector.times(OneLane, [self.a, self.b, T::ZERO]);
        let [c, d, _] = reflector.times(OneLane, [self.c, self.d, T::ZERO]);
        let [a, c, _] = reflector.of_column(OneLane, [a, c, T::ZERO]);
        let [b, d, _] = reflector.of_column(OneLane, [b, d, T::ZERO]);
        Self { a, b, c, d }
    }

    /// Changes the basis of the block at row `k`, which is `self`, to one that starts with `axis`.
    /// `exact` replaces the entries of the new block that are known better than they are computed.
    fn change_basis(
        self,
        on: Similarity<T>,
        k: usize,
        axis: [T; 2],
        exact: impl FnOnce(Self) -> Self,
    ) {
        let reflector = Reflector::make(OneLane, [axis[0], axis[1], T::ZERO]).reflector;
        let Self { a, b, c, d } = exact(self.reflected(reflector));
        let entries = on.h.block(k..k + 2, k..k + 2);
        entries.fill_with(|i, j| [[a, b], [c, d]][i][j]);
        reflect_around(on, reflector, k..k + 2, k..k + 2);
    }
}

impl<T: Scalar> Roots<T> {
    /// The roots of x² − 2·`half_gap`·x − `product`.
    #[inline(always)]
    fn of(half_gap: T, product: T) -> Self {
        let discriminant = half_gap * half_gap + product;
        let root = if T::IS_COMPLEX {
            let root = square_root(discriminant);
            let cancels = (root * half_gap.conjugate()).re() < T::Real::ZERO;
            root.times(select_unpredictable(cancels, -T::Real::ONE, T::Real::ONE))
        } else if discriminant.re() < T::Real::ZERO {
            return Self::Conjugate((-discriminant.re()).sqrt());
        } else {
            T::from_real(discriminant.re().sqrt().copysign(half_gap.re()))
        };
        let far = half_gap + root;
        let near = if far == T::ZERO { far } else { -product.quotient(far) };
        Self::Apart { far, near }
    }
}

/// [`complex_sqrt`], with less waiting if x is of moderate size.
#[inline(always)]
fn square_root<T: Scalar>(x: T) -> T {
    if !x.modulus_squared().is_safe_square() {
        rarely();
        let root = complex_sqrt(widened(x));
        return T::from_parts(root.re, root.im);
    }
    let square = (x.modulus_squared().sqrt() + x.re().abs()) * T::Real::HALF;
    let larger = square.sqrt();
    let smaller = larger * (x.im().abs() * T::Real::HALF / square);
    let (re, im) =
        select_unpredictable(x.re() >= T::Real::ZERO, (larger, smaller), (smaller, larger));
    T::from_parts(re, select_unpredictable(x.im() < T::Real::ZERO, -im, im))
}

/// Any scalar as a complex number.
#[inline(always)]
pub fn widened<T: Scalar>(x: T) -> Complex<T::Real> {
    Complex::new(x.re(), x.im())
}

/// The rows of the diagonal block of a Schur form that ends before row `end`.
#[inline(always)]
pub fn block_before<T: Scalar>(t: Matrix<T>, end: usize) -> Range<usize> {
    let is_pair = !T::IS_COMPLEX && end > 1 && t.get(end - 1, end - 2) != T::ZERO;
    end - 1 - usize::from(is_pair)..end
}

/// Stores the eigenvalues of the isolated block at row `k`, and makes it triangular unless they are
/// a conjugate pair or no Schur form is wanted.
#[inline]
pub fn split<T: Scalar>(on: Similarity<T>, k: usize, w: VectorMut<Complex<T::Real>>) {
    let block = Block::at(on.h.read(), k);
    let roots = block.roots();
    if let (Roots::Apart { far, near }, true) = (&roots, on.keeps_form()) {
        let (a, c, d) = (block.a - *near, T::ZERO, block.d + *near);
        block.change_basis(on, k, [*far, block.c], |new| Block { a, c, d, ..new });
    }
    let [first, second] = block.eigenvalues_at(roots);
    w.set(k, first);
    w.set(k + 1, second);
}

/// Gives the real block of a conjugate pair at row `k` equal diagonal entries. It is split if
/// rounding then makes its eigenvalues real.
fn standardize<T: Scalar>(on: Similarity<T>, k: usize, w: VectorMut<Complex<T::Real>>) {
    let block = Block::at(on.h.read(), k);
    let (gap, sum) = ((block.a - block.d).re(), (block.b + block.c).re());
    if gap != T::Real::ZERO {
        // The axis halves the angle of (sum, −gap).
        let axis = [sum + sum.hypot(gap).copysign(sum), -gap].map(T::from_real);
        let a = (block.a + block.d).times(T::Real::HALF);
        block.change_basis(on, k, axis, |new| Block { a, d: a, ..new });
    }
    split(on, k, w);
}

/// Brings every block of a Schur form to standard form, and stores the eigenvalues.
pub fn standardize_all<T: Scalar>(on: Similarity<T>, w: VectorMut<Complex<T::Real>>) {
    let mut end = on.h.rows();
    while end > 0 {
        let block = block_before(on.h.read(), end);
        end = block.start;
        match block.len() {
            1 => w.set(end, widened(on.h.get(end, end))),
            _ => standardize(on, end, w),
        }
    }
}

/// Takes a `scaling` back from a standard Schur form and its eigenvalues.
pub fn unscale_form<T: Scalar>(
    on: Similarity<T>,
    scaling: Scaling<T::Real>,
    w: VectorMut<Complex<T::Real>>,
) {
    if scaling.is_none() {
        return;
    }
    copy_part(on.h, scaling.inverse, on.h.read(), Part::Hessenberg);
    w.fill_with(|k| scaling.undo(w.get(k)));
    if scaling.inverse < T::Real::ONE {
        // Underflow may have made a pair real.
        standardize_all(on, w);
    }
}

/// [`Similarity::reflect_around`], for code that has not chosen an instruction set.
pub fn reflect_around<T: Scalar>(
    on: Similarity<T>,
    reflector: Reflector<T>,
    plane: Range<usize>,
    block: Range<usize>,
) {
    with_simd!(|simd| on.reflect_around(simd, reflector, plane, block))
}
