//! The nonlinear problem F(λ)·x = 0, by successive linear problems.
//!
//! Each step finds the θ of smallest modulus with F(λ)·x = θ·F′(λ)·x, by inverse iteration on one LU
//! factorisation, and moves to λ − θ. That is Newton's method, or the secant method if F′ is a divided
//! difference. A long step is halved until F is about as linear as it assumes. ⅔n³ operations a step
//! (Ruhe, "Algorithms for the nonlinear eigenvalue problem", 1973). F is equilibrated at each point,
//! so that the units of its rows and columns do not matter.

use super::equilibration::{Equilibration, exponent, rescale_vector, times_power_of_two};
use super::iteration::{distance, divide_by_largest, fill_at_random, first_largest};
use super::lu::{Lu, least_pivot};
use super::{Progress, Stop};
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::{copy, copy_part, dot, largest, largest_in, norm};
use crate::matrix::{
    Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, Vector, VectorMut,
};
use crate::runtime::Workspace;

const DEFAULT_LIMIT: usize = 100;

/// The most steps of inverse iteration on one linear problem.
const INNER_LIMIT: usize = 50;

/// They end when the vector changes by less than this.
const SETTLED: f64 = 1e-3;

/// F is taken to be linear over this share of the scale of λ.
const SHORT: f64 = 1e-3;

/// Rounding may leave a residual of this many times n·ε times the largest term of F.
const NOISE: f64 = 4.0;

/// Where the slope of F comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slope {
    Derivative,
    Secant,
}

/// Stores F(λ), or F′(λ) if the flag is set, in a matrix of zeros with contiguous columns.
pub type Function<'a, T> = &'a mut dyn FnMut(T, bool, MatrixMut<T>) -> Result;

/// Iterates from `value`, and leaves the last estimates there and in `x`, whose largest entry is 1.
/// The residual is the largest entry of F(λ)·x.
pub fn solve<T: Scalar>(
    function: Function<T>,
    slope: Slope,
    stop: Stop,
    value: &mut T,
    x: VectorMut<T>,
    progress: &mut Progress,
    ws: &Workspace,
) -> Result {
    let (tolerance, limit) = stop.resolve::<T::Real>(DEFAULT_LIMIT)?;
    Error::require(!x.is_empty(), "n", "is zero")?;
    if !value.finite() {
        return Err(Error::NotFinite { argument: "start" });
    }
    let (n, ws) = (x.len(), &ws.scope());
    let (vector, work) = (ws.vector(n)?, ws.vector(n)?);
    let mut model = Model::new(function, slope, *value, n, ws)?;
    fill_at_random(vector, 0);
    let mut previous = T::Real::INFINITY;
    for iterations in 1..=limit {
        let theta = model.smallest_correction(vector, work, ws)?;
        model.advance(-theta)?;
        model.equilibrate(vector, ws)?;
        let size_of_product = |a: MatrixMut<T>| {
            product(work, T::Real::ONE, a.read(), vector);
            largest(work.read())
        };
        let (residual, modulus) = (size_of_product(model.f), model.at.modulus());
        *value = model.at;
        progress.iterations = iterations;
        progress.residual = model.unscale(x, vector.read(), work.read()).to_f64();
        // Near λ = 0 the errors in F need not shrink with λ, and show by the lack of progress.
        let has_stalled = residual > previous * T::Real::HALF;
        let noise = model.noise(if has_stalled { model.scale() } else { modulus });
        if residual <= noise.max(tolerance * modulus * size_of_product(model.slope)) {
            return Ok(());
        }
        previous = residual;
    }
    Err(Error::NoConvergence { index: 1 })
}

/// F and its slope at a point.
struct Model<'a, 'f, T: Scalar> {
    function: Function<'f, T>,
    method: Slope,
    /// The modulus of the starting value, unless F hardly changes on that scale.
    first_scale: T::Real,
    at: T,
    f: MatrixMut<'a, T>,
    slope: MatrixMut<'a, T>,
    trial: MatrixMut<'a, T>,
    /// What all three have been multiplied by.
    units: Equilibration<'a>,
}

impl<'a, 'f, T: Scalar> Model<'a, 'f, T> {
    fn new(
        function: Function<'f, T>,
        method: Slope,
        at: T,
        n: usize,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let mut model = Self {
            function,
            method,
            first_scale: match at.modulus() {
                size if size < T::Real::SQUARE_MIN => T::Real::ONE,
                size => size,
            },
            at,
            f: ws.matrix(n, n)?,
            slope: ws.matrix(n, n)?,
            trial: ws.matrix(n, n)?,
            units: Equilibration { rows: ws.slice(n, 0)?, columns: ws.slice(n, 0)? },
        };
        model.evaluate(at, false, model.f)?;
        model.renew_slope(None)?;
        let unused = ws.vector(n)?;
        model.equilibrate(unused, ws)?;
        // A start that merely lies near zero says nothing of the scale on which F varies.
        while model.first_scale < T::Real::ONE && model.is_flat() {
            model.first_scale = T::Real::ONE.min(model.first_scale / T::Real::of(SHORT));
            model.renew_slope(None)?;
        }
        Ok(model)
    }

    /// Brings the terms of each row and column of F near 1, and `x` into the new units.
    fn equilibrate(&mut self, x: VectorMut<T>, ws: &Workspace) -> Result {
        let (ws, scale) = (&ws.scope(), exponent(self.scale()));
        let term = |i, j| exponent(self.f.get(i, j)).max(exponent(self.slope.get(i, j)) + scale);
        let change = Equilibration::of(x.len(), term, ws)?;
        change.apply(self.f);
        change.apply(self.slope);
        for i in 0..x.len() {
            self.units.rows[i] += change.rows[i];
            self.units.columns[i] += change.columns[i];
        }
        if change.columns.iter().any(|&k| k != 0) && largest(x.read()) > T::Real::ZERO {
            rescale_vector(x, x.read(), |j| -change.columns[j]);
            divide_by_largest(x, x.read());
        }
        Ok(())
    }

    /// y ← x in the caller's units, with a largest entry of 1. Returns the largest entry of F·y,
    /// given the `product` F·x.
    fn unscale(&self, y: VectorMut<T>, x: Vector<T>, product: Vector<T>) -> T::Real {
        let top = rescale_vector(y, x, |j| self.units.columns[j]);
        let size = y.get(first_largest(y.read())).modulus();
        divide_by_largest(y, y.read());
        let entries = product.iter().zip(&*self.units.rows);
        entries
            .fold(T::Real::ZERO, |most, (r, k)| most.max(times_power_of_two(r.modulus(), -k - top)))
            / size
    }

    fn scale(&self) -> T::Real {
        self.first_scale.max(self.at.modulus())
    }

    fn short_step(&self) -> T::Real {
        T::Real::of(SHORT) * self.scale()
    }

    /// The residual that rounding may leave if λ has errors of ε·`scale`.
    fn noise(&self, scale: T::Real) -> T::Real {
        let [f, slope] = [self.f, self.slope].map(|a| largest_in(a.read(), Part::Full));
        let unit = T::Real::of(NOISE) * T::Real::of_count(self.f.rows()) * T::Real::EPSILON;
        unit * f + unit * scale * slope
    }

    fn evaluate(&mut self, at: T, derivative: bool, into: MatrixMut<T>) -> Result {
        into.fill(T::ZERO);
        (self.function)(at, derivative, into)?;
        self.units.apply(into);
        scan(into.read(), Part::Full, "function").map(drop)
    }

    /// `behind` is the distance to the point whose F is in `trial`, if there is one.
    fn renew_slope(&mut self, behind: Option<T>) -> Result {
        if self.method == Slope::Derivative {
            return self.evaluate(self.at, true, self.slope);
        }
        let offset = match behind {
            // The difference would be mostly rounding errors, and the old slope is good.
            Some(step) if step.modulus() < T::Real::EPSILON.sqrt() * self.scale() => return Ok(()),
            Some(step) if step.modulus() <= self.short_step() => step,
            _ => {
                let step = T::from_real(self.short_step());
                self.evaluate(self.at + step, false, self.trial)?;
                step
            }
        };
        (self.slope).fill_with(|i, j| (self.trial.get(i, j) - self.f.get(i, j)).quotient(offset));
        scan(self.slope.read(), Part::Full, "function").map(drop)
    }

    /// Whether the change in F over a short step has lost half its digits to rounding.
    fn is_flat(&self) -> bool {
        let [f, slope] = [self.f, self.slope].map(|a| largest_in(a.read(), Part::Full));
        slope * self.short_step() <= T::Real::EPSILON.sqrt() * f
    }

    /// The smallest θ with F·x = θ·slope·x, roughly, and its vector in `x`.
    fn smallest_correction(&self, x: VectorMut<T>, y: VectorMut<T>, ws: &Workspace) -> Result<T> {
        let ws = &ws.scope();
        let [f, slope] = [self.f, self.slope].map(|a| largest_in(a.read(), Part::Full));
        if f == T::Real::ZERO {
            divide_by_largest(x, x.read());
            return Ok(T::ZERO);
        }
        let [f, slope] = [f, slope].map(Scaling::to_unit);
        copy_part(self.trial, f.factor, self.f.read(), Part::Full);
        let lu = Lu::new(self.trial, least_pivot(), ws)?;
        let next = ws.vector(x.len())?;
        let mut theta = T::ZERO;
        for _ in 0..INNER_LIMIT {
            product(y, slope.factor, self.slope.read(), x);
            if largest(y.read()) == T::Real::ZERO {
                // A stationary point: any step leads away from it.
                divide_by_largest(x, x.read());
                return Ok(T::from_real(-self.short_step()));
            }
            lu.solve(y);
            let pivot = divide_by_largest(next, y.read());
            // Taking the modulus from the norms keeps θ from vanishing between two equal roots.
            let ratio = norm(x.read()) / norm(next.read());
            let multiple = dot(next.read(), x.read()).phase().times(ratio);
            theta = multiple.quotient(y.get(pivot));
            let change = distance(x.read(), multiple, next.read());
            copy(x, next.read());
            if change <= T::Real::of(SETTLED) {
                break;
            }
        }
        Ok(theta.times((f.inverse * slope.factor).min(T::Real::MAX)))
    }

    /// Moves by `step`, or by a part of it.
    fn advance(&mut self, mut step: T) -> Result {
        if !step.finite() {
            return Err(Error::Overflow);
        }
        loop {
            let is_short = step.modulus() <= self.short_step();
            match self.evaluate(self.at + step, false, self.trial) {
                Ok(()) if is_short || self.predicts(step) => break,
                Ok(()) => {}
                Err(Error::NotFinite { .. }) if !is_short => {}
                Err(error) => return Err(error),
            }
            step = step.times(T::Real::HALF);
        }
        self.at += step;
        (self.f, self.trial) = (self.trial, self.f);
        self.renew_slope(Some(-step))
    }

    /// Whether the F in `trial` is off the tangent by less than the change along it.
    fn predicts(&self, step: T) -> bool {
        let change = step.modulus() * largest_in(self.slope.read(), Part::Full);
        (0..self.f.cols()).all(|j| {
            (0..self.f.rows()).all(|i| {
                let tangent = self.f.get(i, j) + step * self.slope.get(i, j);
                (self.trial.get(i, j) - tangent).modulus() <= change
            })
        })
    }
}

/// y ← factor·A·x.
fn product<T: Scalar>(y: VectorMut<T>, factor: T::Real, a: Matrix<T>, x: VectorMut<T>) {
    y.fill(T::ZERO);
    gemv(y, T::from_real(factor), a, x.read());
}
