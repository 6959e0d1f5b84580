//! Band matrices of structures, the call, and the checks of its results.

use std::f64::consts::PI;
use std::ptr::null_mut;

pub use crate::common::Random;
pub use crate::common::abi::types::*;
pub use crate::common::abi::*;
pub use crate::common::tuning::modes::*;

/// A symmetric matrix in band storage, whose unused corner holds NaN.
#[derive(Clone)]
pub struct Band {
    pub n: usize,
    pub mb: usize,
    pub entries: Vec<f64>,
}

impl Band {
    /// From the entries (i, j) with j ≤ i.
    pub fn new(n: usize, mb: usize, mut entry: impl FnMut(usize, usize) -> f64) -> Self {
        let places = (0..mb).flat_map(|k| (0..n).map(move |i| (i, (i + k + 1).checked_sub(mb))));
        Self { n, mb, entries: places.map(|(i, j)| j.map_or(f64::NAN, |j| entry(i, j))).collect() }
    }

    pub fn diagonal(n: usize, mb: usize, entry: impl Fn(usize) -> f64) -> Self {
        Self::new(n, mb, |i, j| if i == j { entry(i) } else { 0.0 })
    }

    pub fn get(&self, i: usize, j: usize) -> f64 {
        let column = self.mb.checked_sub(i.abs_diff(j) + 1);
        column.map_or(0.0, |k| self.entries[i.max(j) + k * self.n])
    }

    pub fn map(&self, entry: impl Fn(usize, usize, f64) -> f64) -> Self {
        Self::new(self.n, self.mb, |i, j| entry(i, j, self.get(i, j)))
    }

    /// Uncoupled copies along the diagonal.
    pub fn repeated(&self, copies: usize) -> Self {
        let n = self.n;
        Self::new(n * copies, self.mb, |i, j| f64::from(i / n == j / n) * self.get(i % n, j % n))
    }

    fn times(&self, x: &[f64]) -> Vec<f64> {
        let reach = |i: usize| (i + 1).saturating_sub(self.mb)..self.n.min(i + self.mb);
        (0..self.n).map(|i| reach(i).map(|j| self.get(i, j) * x[j]).sum()).collect()
    }

    fn largest(&self) -> f64 {
        self.entries.iter().fold(0.0, |most, x| x.abs().max(most))
    }
}

/// A pencil and its finite eigenvalues, ascending.
pub struct Problem {
    pub a: Band,
    pub b: Band,
    pub values: Vec<f64>,
}

impl Problem {
    pub fn new(a: Band, b: Band, values: impl IntoIterator<Item = f64>) -> Self {
        let mut values: Vec<f64> = values.into_iter().collect();
        values.sort_by(f64::total_cmp);
        Self { a, b, values }
    }

    /// G·diag(α)·Gᵀ and G·diag(β)·Gᵀ for a random, well-conditioned band G.
    pub fn disguised(pairs: &[[f64; 2]], mb: usize, random: &mut Random) -> Self {
        let n = pairs.len();
        let g = Band::new(n, mb, |i, j| if i == j { 1.0 } else { random.uniform() / mb as f64 });
        let [a, b] = [0, 1].map(|side| {
            let term = |i, j, k: usize| g.get(i, k) * pairs[k][side] * g.get(j, k);
            Band::new(n, mb, |i, j| ((i + 1).saturating_sub(mb)..=j).map(|k| term(i, j, k)).sum())
        });
        Self::new(a, b, pairs.iter().filter(|pair| pair[1] != 0.0).map(|pair| pair[0] / pair[1]))
    }

    /// A membrane of bilinear elements with consistent mass, and its edges all free or all held.
    pub fn membrane(across: usize, along: usize, is_free: bool) -> Self {
        let line = |n: usize, [middle, beside]: [f64; 2], i: usize, j: usize| match i.abs_diff(j) {
            0 if is_free && (i == 0 || i == n - 1) => middle / 2.0,
            0 => middle,
            distance => f64::from(distance == 1) * beside,
        };
        let product = |x, y, i: usize, j: usize| {
            line(along, x, i / across, j / across) * line(across, y, i % across, j % across)
        };
        let (k, m, n, mb) = ([2.0, -1.0], [4.0, 1.0], across * along, across + 2);
        let values = |n: usize| {
            let (first, elements) = if is_free { (0, n - 1) } else { (1, n + 1) };
            let square = move |k: usize| (k as f64 * PI / (2 * elements) as f64).sin().powi(2);
            (first..first + n).map(move |k| 2.0 * square(k) / (3.0 - 2.0 * square(k)))
        };
        Self::new(
            Band::new(n, mb, |i, j| product(k, m, i, j) + product(m, k, i, j)),
            Band::new(n, mb, |i, j| product(m, m, i, j)),
            values(along).flat_map(|x| values(across).map(move |y| x + y)),
        )
    }

    pub fn repeated(&self, copies: usize) -> Self {
        Self::new(self.a.repeated(copies), self.b.repeated(copies), self.values.repeat(copies))
    }

    /// Makes the selection, and checks its values, residuals and B-orthogonality.
    #[track_caller]
    pub fn check(&self, choice: Choice) -> Vec<f64> {
        let (expected, n) = (choice.of(&self.values), self.a.n);
        let found = select(&self.a, Some(&self.b), choice, expected.len(), true);
        assert_eq!((found.status, found.m), (0, expected.len()), "{choice:?} at order {n}");
        let unit = self.values.iter().fold(0.0, |most, x| x.abs().max(most));
        for (k, (value, expected)) in found.w.iter().zip(expected).enumerate() {
            let error = (value - expected).abs();
            assert!(error <= 1e-13 * unit, "value {k} of {choice:?} at order {n}: {error:e}");
        }
        found.check_vectors(&self.a, &self.b);
        found.w
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Choice {
    All,
    /// How many are skipped, and how many taken.
    Indices(usize, usize),
    Interval(f64, f64),
    Smallest(usize),
    Largest(usize),
    SmallestModulus(usize),
    LargestModulus(usize),
}

impl Choice {
    pub fn of(self, all: &[f64]) -> Vec<f64> {
        let mut by_modulus = all.to_vec();
        by_modulus.sort_by(|x, y| x.abs().total_cmp(&y.abs()));
        let mut chosen = match self {
            Self::All => all,
            Self::Indices(skip, k) => &all[skip..skip + k],
            Self::Interval(lower, upper) => {
                return all.iter().copied().filter(|x| (lower..upper).contains(x)).collect();
            }
            Self::Smallest(k) => &all[..k],
            Self::Largest(k) => &all[all.len() - k..],
            Self::SmallestModulus(k) => &by_modulus[..k],
            Self::LargestModulus(k) => &by_modulus[all.len() - k..],
        }
        .to_vec();
        chosen.sort_by(f64::total_cmp);
        chosen
    }
}

pub struct Found {
    pub status: Int,
    pub m: usize,
    pub w: Vec<f64>,
    pub z: Vec<f64>,
}

/// Calls `eispack_select_band_pencil`, or without `b` its sibling, and sees that no input changes.
pub fn select(a: &Band, b: Option<&Band>, choice: Choice, mm: usize, vectors: bool) -> Found {
    let (which, first, k, lo, up) = match choice {
        Choice::All => (EISPACK_ALL, 0, 0, 0.0, 0.0),
        Choice::Indices(skip, k) => (EISPACK_INDICES, skip as Int + 1, k, 0.0, 0.0),
        Choice::Interval(lower, upper) => (EISPACK_INTERVAL, 0, 0, lower, upper),
        Choice::Smallest(k) => (EISPACK_SMALLEST, 0, k, 0.0, 0.0),
        Choice::Largest(k) => (EISPACK_LARGEST, 0, k, 0.0, 0.0),
        Choice::SmallestModulus(k) => (EISPACK_SMALLEST_MODULUS, 0, k, 0.0, 0.0),
        Choice::LargestModulus(k) => (EISPACK_LARGEST_MODULUS, 0, k, 0.0, 0.0),
    };
    let bits = || -> Vec<u64> {
        b.into_iter().chain([a]).flat_map(|x| &x.entries).map(|x| x.to_bits()).collect()
    };
    let (mut w, mut z, mut m, before) = (vec![f64::NAN; mm], vec![f64::NAN; a.n * mm], 0, bits());
    let [n, mb, k, mm] = [a.n, a.mb, k, mm].map(|x| x as Int);
    let (pa, pw) = (a.entries.as_ptr(), w.as_mut_ptr());
    let pz = if vectors { z.as_mut_ptr() } else { null_mut() };
    // SAFETY: the arrays have the sizes that are passed.
    let status = unsafe {
        match b.map(|b| b.entries.as_ptr()) {
            Some(pb) => eispack_select_band_pencil(
                n, n, mb, pa, pb, which, first, k, lo, up, mm, &mut m, pw, pz,
            ),
            None => eispack_select_band(n, n, mb, pa, which, first, k, lo, up, mm, &mut m, pw, pz),
        }
    };
    assert!(bits() == before);
    Found { status, m: m as usize, w, z }
}

impl Found {
    #[track_caller]
    pub fn check_vectors(&self, a: &Band, b: &Band) {
        let dot = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
        let largest = |x: &[f64]| x.iter().fold(0.0, |most: f64, x| x.abs().max(most));
        let vectors: Vec<&[f64]> = self.z.chunks(a.n).take(self.m).collect();
        for (j, (&x, value)) in vectors.iter().zip(&self.w).enumerate() {
            let (ax, bx) = (a.times(x), b.times(x));
            let residual: Vec<f64> = ax.iter().zip(&bx).map(|(ax, bx)| ax - value * bx).collect();
            let size = (a.largest() + value.abs() * b.largest()) * largest(x);
            assert!(largest(&residual) <= 2e-13 * size, "residual {j} at order {}", a.n);
            for (i, y) in vectors[..=j].iter().enumerate() {
                let error = dot(y, &bx).abs() - f64::from(i == j);
                assert!(error.abs() <= 1e-13, "product {i}, {j} at order {}: {error:e}", a.n);
            }
        }
    }
}
