//! The QR iteration and the drivers for general matrices, through the exported symbols.

#[path = "../common/mod.rs"]
mod common;
mod contract;
mod faults;
mod schur;
mod structure;

use common::compat::QR_ORDER_UP_TO;
use common::tuning::general::*;
use common::{Call, Complex, Dense, Random, assert_small, call};

/// Eigenvalues and, in a column each, eigenvectors.
struct Spectrum {
    values: Vec<Complex>,
    vectors: Dense,
}

fn eigenvalues(after: &Call) -> Vec<Complex> {
    after.get_complex("w").cells
}

/// Unpacks the conjugate pairs, and checks how they are stored.
fn real_spectrum(after: &Call) -> Spectrum {
    let (values, z) = (eigenvalues(after), after.get_matrix("z"));
    for (j, value) in values.iter().enumerate().filter(|(_, x)| x.im != 0.0) {
        let partner = if value.im > 0.0 { j + 1 } else { j - 1 };
        assert_eq!(values[partner], value.conj());
    }
    let vectors = z.map(|i, j, x| match values[j].im {
        0.0 => x,
        0.0.. => Complex::new(x.re, z[(i, j + 1)].re),
        _ => Complex::new(z[(i, j - 1)].re, -x.re),
    });
    Spectrum { values, vectors }
}

fn complex_spectrum(after: &Call) -> Spectrum {
    Spectrum { values: eigenvalues(after), vectors: after.get_complex("z") }
}

fn rg(a: &Dense, matz: i32) -> Call {
    let call = call("rg").int("n", a.rows).int("matz", matz);
    call.matrix("a", a)
}

fn cg(a: &Dense, matz: i32) -> Call {
    let call = call("cg").int("n", a.rows).int("matz", matz);
    call.complex("a", a)
}

/// A call of one of the four iterations on all of `h`, with no reduction before it.
fn iteration(name: &str, h: &Dense) -> Call {
    let (n, zeros) = (h.rows, Dense::real(h.rows, 1, |_, _| 0.0));
    let call = call(name).int("n", n).int("low", 1).int("igh", n);
    let call = call.matrix("z", &Dense::identity(n)).complex("ort", &zeros);
    call.matrix("h", h).complex("h", h)
}

fn hessenberg(a: &Dense, below: f64) -> Dense {
    a.map(|i, j, x| if i > j + 1 { below.into() } else { x })
}

impl Spectrum {
    /// Checks the residual of each vector by itself, and the trace.
    #[track_caller]
    fn check(self, a: &Dense) -> Self {
        let (n, size) = (a.rows, a.norm().max(f64::MIN_POSITIVE));
        let sizes: Vec<f64> = (0..n).map(|j| self.vectors.block(0..n, j..j + 1).norm()).collect();
        let unit = self.vectors.map(|_, j, x| x / sizes[j]);
        assert_small(a.residual(&self.values, &unit), n, "the residual");
        let excess: Complex = (0..n).map(|k| (self.values[k] - a[(k, k)]) / size).sum();
        assert_small(excess.l1_norm(), n, "the error of the trace");
        self
    }
}

/// The spectra that the drivers find: `cg`'s, and `rg`'s if the matrix is real. Each is checked.
#[track_caller]
fn solved(a: &Dense) -> Vec<Spectrum> {
    let mut spectra = vec![complex_spectrum(&cg(a, 1).run()).check(a)];
    if *a == a.re() {
        spectra.push(real_spectrum(&rg(a, 1).run()).check(a));
    }
    spectra
}

/// Checks that each expected value has a found one of its own within `tolerance(value)`.
#[track_caller]
fn assert_matching(found: &[Complex], expected: &[Complex], tolerance: impl Fn(Complex) -> f64) {
    assert_eq!(found.len(), expected.len());
    let mut unmatched = found.to_vec();
    for &value in expected {
        unmatched.sort_by(|a, b| (b - value).l1_norm().total_cmp(&(a - value).l1_norm()));
        let nearest = unmatched.pop().unwrap();
        assert!((nearest - value).l1_norm() <= tolerance(value), "{nearest:e} is not {value:e}");
    }
}

/// Orders on both sides of each change of method.
fn orders() -> impl Iterator<Item = usize> {
    let limits = [
        ALIGNED_COPY_FROM - 1,
        SCALAR_ELIMINATION_UP_TO,
        QR_ORDER_UP_TO,
        ALIGNED_COPY_UP_TO,
        one_bulge_up_to(true, true),
        one_bulge_up_to(true, false),
        one_bulge_up_to(false, true),
        one_bulge_up_to(false, false),
    ];
    // The last has a wider window, and a complex matrix of that order is reduced by panels.
    let wider = (1..).find(|&n| window_and_shifts(n) != window_and_shifts(1)).unwrap();
    let large = wider.max((CACHED_BYTES / size_of::<Complex>()).isqrt()) + 10;
    limits.into_iter().flat_map(|n| [n, n + 1]).chain([1, 2, 7, 8, 13, large])
}

#[test]
fn drivers_solve_random_matrices() {
    let mut random = Random(1);
    for n in orders() {
        let (real, complex) = (random.real(n, n), random.complex(n, n));
        let found = real_spectrum(&rg(&real, 1).run()).check(&real);
        assert_matching(&eigenvalues(&rg(&real, 0).run()), &found.values, |_| 1e-10);
        let found = complex_spectrum(&cg(&complex, 1).run()).check(&complex);
        assert_matching(&eigenvalues(&cg(&complex, 0).run()), &found.values, |_| 1e-10);
    }
}

#[test]
fn a_leading_dimension_that_is_a_power_of_two_changes_nothing() {
    for n in [20, 70, 150] {
        let a = Random(17).complex(n, n);
        for call in [rg(&a, 0), rg(&a, 1), cg(&a, 1)] {
            let (plain, spread) = (call.run(), call.int("nm", 256).run());
            assert_matching(&eigenvalues(&spread), &eigenvalues(&plain), |_| 1e-10);
        }
        real_spectrum(&rg(&a, 1).int("nm", 256).run()).check(&a.re());
    }
}

#[test]
fn drivers_solve_reducible_and_badly_scaled_matrices() {
    let mut random = Random(2);
    for n in [5, 20, 45, 130] {
        let (a, powers) = (random.real(n, n), random.vector(n));
        let is_cut = |i: usize, j: usize| i != j && (j == n / 2 || i == 1);
        let a = a.map(|i, j, x| if is_cut(i, j) { Complex::ZERO } else { x });
        let expected = solved(&a).remove(0).values;
        let factor = |k: usize| 2_f64.powi((60.0 * powers[k]) as i32);
        for found in solved(&a.map(|i, j, x| x * factor(i) / factor(j))) {
            assert_matching(&found.values, &expected, |_| 1e-9);
        }
    }
}

#[test]
fn iterations_solve_hessenberg_matrices_that_split() {
    let mut random = Random(3);
    for (n, period) in [(9, 4), (30, 31), (120, 7), (220, 100)] {
        let is_cut = |i: usize, j: usize| i == j + 1 && i.is_multiple_of(period);
        let h = hessenberg(&random.complex(n, n), 0.0);
        let h = h.map(|i, j, x| if is_cut(i, j) { Complex::ZERO } else { x });
        real_spectrum(&iteration("hqr2", &h).run()).check(&h.re());
        complex_spectrum(&iteration("comqr2", &h).run()).check(&h);
        for (name, h) in [("hqr", h.re()), ("comqr", h)] {
            let values = eigenvalues(&iteration(name, &h).run());
            let square = &h * &h;
            let excess: Complex = (0..n).map(|k| values[k] * values[k] - square[(k, k)]).sum();
            assert_small(excess.l1_norm() / h.norm().powi(2), n, "the trace of H²");
        }
    }
}

#[test]
fn the_separate_steps_find_the_vectors_of_the_full_matrix() {
    let mut random = Random(4);
    for n in [8, 100] {
        let a = random.complex(n, n);
        let whole = |name: &str| call(name).int("n", n).int("low", 1).int("igh", n);
        let reduced = whole("orthes").matrix("a", &a).run();
        let formed = whole("ortran").after(&reduced).run();
        let iterated = whole("hqr2").matrix("h", &reduced.get_matrix("a"));
        real_spectrum(&iterated.after(&formed).run()).check(&a.re());

        let reduced = whole("corth").complex("a", &a).run();
        let iterated = whole("comqr2").complex("h", &reduced.get_complex("a"));
        complex_spectrum(&iterated.after(&reduced).run()).check(&a);
    }
}
