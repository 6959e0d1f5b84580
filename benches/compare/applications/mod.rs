//! Matrices as applications make them: graded, banded, of low rank, non-normal or full of ties.
//!
//! A model that has no matrix of the order asked for gives the leading part of its next larger one.

mod general;
mod symmetric;
mod tridiagonal;

use crate::Result;
use crate::job::Job;
use crate::problem::{Complex, Form};
use crate::random::Random;

/// What stands for an application's name where there is none.
pub const RANDOM: &str = "random";

pub struct Application {
    pub name: &'static str,
    pub form: Form,
    /// The jobs and orders of a default run. Any other job of its form can be asked for.
    pub jobs: &'static [&'static str],
    pub orders: [usize; 3],
    pub formula: fn(usize, Random) -> Formula,
}

pub type Entries = Box<dyn Fn(usize, usize) -> Complex>;

/// A, and B if it is a pencil. A symmetric or Hermitian one is asked only for its lower triangle.
pub struct Formula {
    pub a: Entries,
    pub b: Option<Entries>,
}

impl Formula {
    fn matrix<T: Into<Complex>>(a: impl Fn(usize, usize) -> T + 'static) -> Self {
        Self { a: Box::new(move |i, j| a(i, j).into()), b: None }
    }

    fn pencil(
        a: impl Fn(usize, usize) -> f64 + 'static,
        b: impl Fn(usize, usize) -> f64 + 'static,
    ) -> Self {
        Self { b: Some(Self::matrix(b).a), ..Self::matrix(a) }
    }
}

const fn application(
    name: &'static str,
    form: Form,
    jobs: &'static [&'static str],
    orders: [usize; 3],
    formula: fn(usize, Random) -> Formula,
) -> Application {
    Application { name, form, jobs, orders, formula }
}

const QL: &[&str] = &["rst", "tql2"];

#[rustfmt::skip]
pub static APPLICATIONS: &[Application] = &[
    application("covariance", Form::Symmetric, &["rs"], [20, 200, 800], symmetric::covariance),
    application("kernel", Form::Symmetric, &["rs"], [20, 200, 800], symmetric::kernel),
    application("toeplitz", Form::Symmetric, &["rs"], [20, 200, 800], symmetric::toeplitz),
    application("membrane", Form::Symmetric, &["rs"], [25, 196, 784], symmetric::membrane),
    application("spin-ring", Form::Symmetric, &["rs"], [16, 256, 1024], symmetric::spin_ring),
    application("magnetic-lattice", Form::Hermitian, &["ch"], [25, 100, 625], symmetric::magnetic_lattice),
    application("antenna", Form::Hermitian, &["ch"], [16, 128, 512], symmetric::antenna),
    application("beam", Form::Definite, &["rsg"], [20, 200, 800], symmetric::beam),
    application("orbitals", Form::Definite, &["rsg"], [27, 125, 512], symmetric::orbitals),
    application("wilkinson", Form::Tridiagonal, QL, [21, 210, 1050], tridiagonal::glued_wilkinson),
    application("hermite", Form::Tridiagonal, QL, [20, 200, 1000], tridiagonal::hermite),
    application("laguerre", Form::Tridiagonal, QL, [20, 200, 1000], tridiagonal::laguerre),
    application("graded", Form::Tridiagonal, QL, [20, 200, 1000], tridiagonal::graded),
    application("lanczos", Form::Tridiagonal, QL, [30, 200, 1000], tridiagonal::lanczos),
    application("markov", Form::General, &["rg", "svd"], [12, 100, 500], general::markov),
    application("companion", Form::General, &["rg", "svd"], [12, 100, 500], general::companion),
    application("chebyshev", Form::General, &["rg", "svd"], [12, 100, 500], general::chebyshev),
    application("damped-chain", Form::General, &["rg"], [12, 100, 500], general::damped_chain),
    application("convection", Form::General, &["rg"], [16, 100, 529], general::convection),
    application("cosine", Form::General, &["svd"], [12, 100, 500], general::cosine),
    application("gravity", Form::General, &["svd"], [12, 100, 500], general::gravity),
    application("fourier", Form::Complex, &["cg"], [16, 100, 500], general::fourier),
    application("absorbing-well", Form::Complex, &["cg"], [16, 100, 500], general::absorbing_well),
    application("damped-beam", Form::Pencil, &["rgg"], [12, 100, 500], general::damped_beam),
    application("constrained", Form::Pencil, &["rgg"], [18, 106, 515], general::constrained),
];

impl Application {
    /// `None` for random matrices.
    pub fn named(name: &str, job: &Job) -> Result<Option<&'static Self>> {
        let suited = || APPLICATIONS.iter().filter(|application| application.form == job.form);
        let found = suited().find(|application| application.name == name);
        if found.is_none() && name != RANDOM {
            let names: Vec<_> = suited().map(|a| a.name).chain([RANDOM]).collect();
            let (job, names) = (job.name, names.join(", "));
            return Err(format!("`{name}` is no matrix for {job}, which takes {names}").into());
        }
        Ok(found)
    }
}

/// An entry of the second difference along a line, less `drift` times twice the first.
fn line(drift: f64, i: usize, j: usize) -> f64 {
    match i.abs_diff(j) {
        0 => 2.0,
        1 if i < j => -1.0 - drift,
        1 => -1.0 + drift,
        _ => 0.0,
    }
}

/// The same along both directions of the smallest square grid with `nodes` nodes.
fn grid(nodes: usize, drift: f64) -> impl Fn(usize, usize) -> f64 {
    let side = side_of_square(nodes);
    move |i, j| {
        let ([xi, yi], [xj, yj]) = ([i % side, i / side], [j % side, j / side]);
        line(drift, xi, xj) * f64::from(yi == yj) + line(drift, yi, yj) * f64::from(xi == xj)
    }
}

fn side_of_square(nodes: usize) -> usize {
    nodes.saturating_sub(1).isqrt() + 1
}
