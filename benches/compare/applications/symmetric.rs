//! Symmetric and Hermitian matrices, and definite pencils.

use std::f64::consts::{PI, TAU};

use super::{Formula, grid, side_of_square};
use crate::problem::Complex;
use crate::random::Random;

/// The covariance of n variables from n/4 samples, so that most eigenvalues are zero.
pub fn covariance(n: usize, random: Random) -> Formula {
    let variable = |i| (0..n.div_ceil(4)).map(|k| random.uniform(0, i, k)).collect();
    let samples: Vec<Vec<f64>> = (0..n).map(variable).collect();
    Formula::matrix(move |i, j| samples[i].iter().zip(&samples[j]).map(|(x, y)| x * y).sum::<f64>())
}

/// A Gaussian kernel at random points, whose eigenvalues fall quickly to the rounding errors.
pub fn kernel(_: usize, random: Random) -> Formula {
    let point = move |i| random.fraction(0, i, 0);
    Formula::matrix(move |i, j| (-50.0 * (point(i) - point(j)).powi(2)).exp())
}

/// The correlations of a first-order autoregression.
pub fn toeplitz(_: usize, random: Random) -> Formula {
    let correlation = 1.0 - random.near(0.1);
    Formula::matrix(move |i, j| correlation.powi(i.abs_diff(j) as i32))
}

/// The five-point Laplacian of a square, most of whose eigenvalues are double.
pub fn membrane(n: usize, _: Random) -> Formula {
    Formula::matrix(grid(n, 0.0))
}

/// Heisenberg's ring of spins, in which a bit of the index is a spin and each bond swaps two.
pub fn spin_ring(n: usize, _: Random) -> Formula {
    let sites = n.next_power_of_two().ilog2();
    Formula::matrix(move |i: usize, j: usize| {
        let bonds = (0..sites).map(|site| (1 << site) | (1 << ((site + 1) % sites)));
        let swapped = |bond: usize| if (j & bond).count_ones() == 1 { j ^ bond } else { j };
        bonds.filter(|&bond| swapped(bond) == i).count() as f64
    })
}

/// Electrons on a torus with a fifth of a flux quantum in each cell, whose levels form tight bands.
pub fn magnetic_lattice(n: usize, random: Random) -> Formula {
    let (side, flux) = (side_of_square(n), random.near(0.2));
    let hop = move |to: usize, from: usize| {
        let (x, y) = (from % side, from / side);
        let along = f64::from(to == (x + 1) % side + y * side);
        let across = f64::from(to == x + (y + 1) % side * side);
        along + across * phase(TAU * flux * x as f64)
    };
    Formula::matrix(move |i, j| hop(i, j) + hop(j, i).conj())
}

/// The covariance of a line of antennas that hear n/4 sources, over 40 dB, above white noise.
pub fn antenna(n: usize, random: Random) -> Formula {
    let heard = |lag: usize, source| {
        let power = 1e4_f64.powf(random.fraction(1, source, 0));
        power * phase(PI * lag as f64 * random.uniform(0, source, 0))
    };
    let at_lag = |lag| (0..n.div_ceil(4)).map(|source| heard(lag, source)).sum();
    let lags: Vec<Complex> = (0..n).map(at_lag).collect();
    Formula::matrix(move |i, j| lags[i - j] + f64::from(i == j))
}

/// The stiffness and mass of a cantilever, in which deflections and slopes differ in scale.
pub fn beam(n: usize, random: Random) -> Formula {
    let beam = Cantilever::new(n.div_ceil(2), random);
    Formula::pencil(move |i, j| beam.stiffness(i, j), move |i, j| beam.mass(i, j))
}

/// The extended Hückel model of a warm cubic crystal: dense overlaps of one orbital for each atom.
pub fn orbitals(n: usize, random: Random) -> Formula {
    let side = (1..n).find(|side| side * side * side >= n).unwrap_or(n);
    let position = |atom: usize| {
        let cell = [atom % side, atom / side % side, atom / (side * side)];
        [0, 1, 2].map(|axis| 2.5 * cell[axis] as f64 + 0.1 * random.uniform(0, atom, axis))
    };
    let atoms: Vec<_> = (0..n).map(position).collect();
    let overlap = move |i: usize, j: usize| {
        let r = atoms[i].iter().zip(atoms[j]).map(|(x, y)| (x - y).powi(2)).sum::<f64>().sqrt();
        (1.0 + r + r * r / 3.0) * (-r).exp()
    };
    let s = overlap.clone();
    Formula::pencil(move |i, j| -13.6 * if i == j { 1.0 } else { 1.75 * s(i, j) }, overlap)
}

pub(super) fn phase(angle: f64) -> Complex {
    Complex::new(angle.cos(), angle.sin())
}

/// Hermite's cubic elements, with a deflection and a slope at each free node.
#[derive(Clone, Copy)]
pub(super) struct Cantilever {
    elements: usize,
    /// The length of one.
    h: f64,
}

impl Cantilever {
    pub fn new(elements: usize, random: Random) -> Self {
        Self { elements, h: random.near(1.0) / elements as f64 }
    }

    pub fn stiffness(self, i: usize, j: usize) -> f64 {
        let element = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]];
        self.assembled(element, i, j) / self.h.powi(3)
    }

    pub fn mass(self, i: usize, j: usize) -> f64 {
        let element = [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]];
        self.assembled(element, i, j) * self.h / 420.0
    }

    fn assembled(self, element: [[i32; 4]; 4], i: usize, j: usize) -> f64 {
        // The two unknowns of the clamped node would come first.
        let share = |k: usize| {
            let local = |unknown: usize| (unknown + 2).checked_sub(2 * k);
            element.get(local(i)?)?.get(local(j)?)
        };
        let sum: i32 = (i / 2..self.elements.min(i / 2 + 2)).filter_map(share).sum();
        f64::from(sum) * self.h.powi((i % 2 + j % 2) as i32)
    }
}
