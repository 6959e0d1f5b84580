//! The four scalar types: `f32`, `f64` and their complex numbers.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use num_complex::Complex;
use num_traits::NumAssign;

use super::register::Registers;

/// A real or complex floating-point number.
///
/// Division is left out on purpose: the operator overflows for complex numbers where
/// [`quotient`](Scalar::quotient) does not.
pub trait Scalar:
    Copy
    + Debug
    + PartialEq
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
{
    /// The type of the real and the imaginary part.
    type Real: Real;
    /// `X` for a complex scalar and nothing for a real one.
    type IfComplex<X: Copy>: Copy;

    const IS_COMPLEX: bool;
    const ZERO: Self;
    const ONE: Self;
    const NAN: Self;

    /// Keeps `x` if the scalar is complex.
    fn keep<X: Copy>(x: X) -> Self::IfComplex<X>;
    /// What [`keep`](Scalar::keep) kept, or `otherwise` if the scalar is real.
    fn kept<X: Copy>(x: Self::IfComplex<X>, otherwise: X) -> X;

    /// A real scalar drops `im`.
    fn from_parts(re: Self::Real, im: Self::Real) -> Self;
    fn re(self) -> Self::Real;
    fn im(self) -> Self::Real;
    /// |x|, without overflow or underflow on the way.
    fn modulus(self) -> Self::Real;
    /// |x|².
    fn modulus_squared(self) -> Self::Real;
    /// |re| + |im|.
    fn abs1(self) -> Self::Real;
    /// `self / divisor`, without overflow or underflow on the way.
    fn quotient(self, divisor: Self) -> Self;

    #[inline(always)]
    fn from_real(re: Self::Real) -> Self {
        // Packing a number with a known zero takes an instruction that Valgrind cannot decode.
        Self::from_parts(re, Self::Real::ZERO.through_register())
    }

    #[inline(always)]
    fn conjugate(self) -> Self {
        Self::from_parts(self.re(), -self.im())
    }

    /// The product with a real number.
    #[inline(always)]
    fn times(self, factor: Self::Real) -> Self {
        Self::from_parts(self.re() * factor, self.im() * factor)
    }

    /// The quotient by a real number.
    #[inline(always)]
    fn over(self, divisor: Self::Real) -> Self {
        Self::from_parts(self.re() / divisor, self.im() / divisor)
    }

    /// x/|x|: the sign bit of a real number, and 1 for the complex zero.
    #[inline(always)]
    fn phase(self) -> Self {
        if !Self::IS_COMPLEX {
            return Self::from_real(Self::Real::ONE.copysign(self.re()));
        }
        // The modulus of a subnormal number has too few digits to divide by.
        let x = if self.abs1() < Self::Real::SQUARE_MIN {
            self.over(Self::Real::SQUARE_MIN)
        } else {
            self
        };
        if x == Self::ZERO { Self::from_real(Self::Real::ONE) } else { x.over(x.modulus()) }
    }

    #[inline(always)]
    fn finite(self) -> bool {
        self.re().abs() <= Self::Real::MAX && self.im().abs() <= Self::Real::MAX
    }
}

/// `f32` or `f64`.
pub trait Real: Scalar<Real = Self> + NumAssign + PartialOrd + Registers {
    /// The distance from 1 to the next number: 2⁻⁵² for `f64`.
    const EPSILON: Self;
    /// The smallest normal number.
    const MIN_POSITIVE: Self;
    const MAX: Self;
    const INFINITY: Self;
    const HALF: Self;
    const TWO: Self;
    /// Sums of squares above this power of two have lost nothing to underflow.
    const SQUARE_MIN: Self;
    /// The largest k for which both 2ᵏ and 2⁻ᵏ are normal.
    const MAX_EXPONENT: i32;

    /// The nearest number to a constant.
    fn of(x: f64) -> Self;
    fn to_f64(self) -> f64;
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    fn copysign(self, sign: Self) -> Self;
    /// One rounding. Slow without hardware for it, so use `Simd::mul_add`, which knows.
    fn fused_mul_add(self, factor: Self, addend: Self) -> Self;
    /// ⌊log₂|x|⌋ for a normal number, and −`MAX_EXPONENT` − 1 below them.
    fn exponent(self) -> i32;
    /// 2ᵏ, with k clamped to ±`MAX_EXPONENT`.
    fn power_of_two(k: i32) -> Self;

    #[inline(always)]
    fn of_count(count: usize) -> Self {
        Self::of(count as f64)
    }

    /// The larger of two numbers; `self` if either is NaN.
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    /// The smaller of two numbers; `self` if either is NaN.
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    /// A total order, for sorting.
    #[inline]
    fn compare(self, other: Self) -> Ordering {
        self.to_f64().total_cmp(&other.to_f64())
    }

    /// Whether this sum of squares neither overflowed nor lost digits to underflow.
    #[inline(always)]
    fn is_safe_square(self) -> bool {
        self >= Self::SQUARE_MIN && self <= Self::MAX
    }

    /// √(x² + y²), without overflow or underflow on the way.
    #[inline(always)]
    fn hypot(self, other: Self) -> Self {
        let square = self * self + other * other;
        if square.is_safe_square() { square.sqrt() } else { scaled_hypot(self, other) }
    }

    /// Whether adding |`self`| to the non-negative `size` leaves it unchanged.
    #[inline(always)]
    fn is_negligible_beside(self, size: Self) -> bool {
        size + self.abs() <= size
    }
}

#[cold]
fn scaled_hypot<R: Real>(x: R, y: R) -> R {
    let k = x.abs().max(y.abs()).exponent();
    let (x, y) = (x * R::power_of_two(-k), y * R::power_of_two(-k));
    (x * x + y * y).sqrt() * R::power_of_two(k)
}

macro_rules! real {
    ($real:ident, $bits:ident) => {
        impl Scalar for $real {
            type Real = Self;
            type IfComplex<X: Copy> = ();

            const IS_COMPLEX: bool = false;
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;
            const NAN: Self = $real::NAN;

            #[inline(always)]
            fn keep<X: Copy>(_: X) {}
            #[inline(always)]
            fn kept<X: Copy>(_: (), otherwise: X) -> X {
                otherwise
            }
            #[inline(always)]
            fn from_parts(re: Self, _: Self) -> Self {
                re
            }
            #[inline(always)]
            fn re(self) -> Self {
                self
            }
            #[inline(always)]
            fn im(self) -> Self {
                0.0
            }
            #[inline(always)]
            fn modulus(self) -> Self {
                self.abs()
            }
            #[inline(always)]
            fn modulus_squared(self) -> Self {
                self * self
            }
            #[inline(always)]
            fn abs1(self) -> Self {
                self.abs()
            }
            #[inline(always)]
            fn quotient(self, divisor: Self) -> Self {
                self / divisor
            }
        }

        impl Real for $real {
            const EPSILON: Self = $real::EPSILON;
            const MIN_POSITIVE: Self = $real::MIN_POSITIVE;
            const MAX: Self = $real::MAX;
            const INFINITY: Self = $real::INFINITY;
            const HALF: Self = 0.5;
            const TWO: Self = 2.0;
            const SQUARE_MIN: Self = $real::MIN_POSITIVE / $real::EPSILON;
            const MAX_EXPONENT: i32 = $real::MAX_EXP - 2;

            #[inline(always)]
            fn of(x: f64) -> Self {
                x as Self
            }
            #[inline(always)]
            fn to_f64(self) -> f64 {
                self.into()
            }
            #[inline(always)]
            fn abs(self) -> Self {
                self.abs()
            }
            #[inline(always)]
            fn sqrt(self) -> Self {
                self.sqrt()
            }
            #[inline(always)]
            fn copysign(self, sign: Self) -> Self {
                self.copysign(sign)
            }
            #[inline(always)]
            fn fused_mul_add(self, factor: Self, addend: Self) -> Self {
                self.mul_add(factor, addend)
            }
            #[inline(always)]
            fn exponent(self) -> i32 {
                (self.abs().to_bits() >> ($real::MANTISSA_DIGITS - 1)) as i32 - ($real::MAX_EXP - 1)
            }
            #[inline(always)]
            fn power_of_two(k: i32) -> Self {
                let biased = k.clamp(-Self::MAX_EXPONENT, Self::MAX_EXPONENT) + $real::MAX_EXP - 1;
                Self::from_bits((biased as $bits) << ($real::MANTISSA_DIGITS - 1))
            }
        }
    };
}

real!(f32, u32);
real!(f64, u64);

impl<R: Real> Scalar for Complex<R> {
    type Real = R;
    type IfComplex<X: Copy> = X;

    const IS_COMPLEX: bool = true;
    const ZERO: Self = Self::new(R::ZERO, R::ZERO);
    const ONE: Self = Self::new(R::ONE, R::ZERO);
    const NAN: Self = Self::new(R::NAN, R::NAN);

    #[inline(always)]
    fn keep<X: Copy>(x: X) -> X {
        x
    }
    #[inline(always)]
    fn kept<X: Copy>(x: X, _: X) -> X {
        x
    }
    #[inline(always)]
    fn from_parts(re: R, im: R) -> Self {
        Self::new(re, im)
    }
    #[inline(always)]
    fn re(self) -> R {
        self.re
    }
    #[inline(always)]
    fn im(self) -> R {
        self.im
    }
    #[inline(always)]
    fn modulus(self) -> R {
        self.re.hypot(self.im)
    }
    #[inline(always)]
    fn modulus_squared(self) -> R {
        self.re * self.re + self.im * self.im
    }
    #[inline(always)]
    fn abs1(self) -> R {
        self.re.abs() + self.im.abs()
    }
    #[inline(always)]
    fn quotient(self, divisor: Self) -> Self {
        let square = divisor.modulus_squared();
        if square.is_safe_square() && self.modulus_squared().is_safe_square() {
            (self * divisor.conjugate()).over(square)
        } else {
            scaled_quotient(self, divisor)
        }
    }
}

/// Brings both operands near 1 by powers of two, and puts the powers back last.
#[cold]
fn scaled_quotient<R: Real>(a: Complex<R>, b: Complex<R>) -> Complex<R> {
    let exponent = |x: Complex<R>| {
        let k = x.re.abs().max(x.im.abs()).exponent();
        k.clamp(-R::MAX_EXPONENT, R::MAX_EXPONENT)
    };
    let (j, k) = (exponent(a), exponent(b));
    let (a, b) = (a.times(R::power_of_two(-j)), b.times(R::power_of_two(-k)));
    let half = (j - k) / 2;
    (a * b.conjugate())
        .over(b.modulus_squared())
        .times(R::power_of_two(half))
        .times(R::power_of_two(j - k - half))
}

/// The square root with a non-negative real part. On the negative axis it is the upper one.
pub fn complex_sqrt<R: Real>(x: Complex<R>) -> Complex<R> {
    if x.abs1() == R::ZERO {
        return x;
    }
    // An even power of two comes out of the root exactly.
    let half = (x.re.abs().max(x.im.abs()).exponent() / 2).max(-R::MAX_EXPONENT / 2);
    let scaled = x.times(R::power_of_two(-2 * half));
    let larger = ((scaled.modulus() + scaled.re.abs()) * R::HALF).sqrt() * R::power_of_two(half);
    let smaller = x.im.abs() / (larger + larger);
    let (re, im) = if x.re >= R::ZERO { (larger, smaller) } else { (smaller, larger) };
    Complex::new(re, if x.im < R::ZERO { -im } else { im })
}
