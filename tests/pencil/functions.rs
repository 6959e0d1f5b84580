//! Left vectors, the generalised Schur form and its reordering, of real and complex pencils.

use std::ptr::null_mut;

use crate::common::abi::{self, BAD_ARGUMENT, Int, NOT_FINITE};
use crate::common::tuning::pencil::{INTERLEAVED_UP_TO, SUBSTITUTION_ROWS};
use crate::common::{Complex, Dense, Random, assert_small};

/// On both sides of a block of the back-substitution, and of the start of the blocked methods.
const ORDERS: [usize; 8] = [
    1,
    2,
    3,
    9,
    SUBSTITUTION_ROWS,
    SUBSTITUTION_ROWS + 1,
    INTERLEAVED_UP_TO,
    INTERLEAVED_UP_TO + 9,
];

/// A matrix as the caller stores it, real or interleaved, over a row of NaN that is not part of it.
#[derive(Clone)]
struct Stored {
    n: usize,
    parts: usize,
    numbers: Vec<f64>,
}

impl Stored {
    fn new(m: &Dense, is_complex: bool) -> Self {
        let (n, parts) = (m.rows, 1 + usize::from(is_complex));
        let padded = Dense::new(n + 1, n, |i, j| if i < n { m[(i, j)] } else { f64::NAN.into() });
        let numbers = padded.cells.iter().flat_map(|x| [x.re, x.im].into_iter().take(parts));
        Self { n, parts, numbers: numbers.collect() }
    }

    fn dense(&self) -> Dense {
        let Self { n, parts, numbers } = self;
        let at = |i: usize, j: usize| &numbers[(i + j * (n + 1)) * parts..][..*parts];
        assert!((0..*n).all(|j| at(*n, j)[0].is_nan()));
        Dense::new(*n, *n, |i, j| Complex::new(at(i, j)[0], *at(i, j).get(1).unwrap_or(&0.0)))
    }
}

#[derive(Clone, Copy)]
enum Job<'a> {
    Vectors,
    Schur,
    Reorder(&'a [Int]),
}

/// The arguments of all six functions. `q` and `z` are the left and the right matrix of vectors.
#[derive(Clone)]
struct Problem {
    is_complex: bool,
    s: Stored,
    t: Stored,
    q: Option<Stored>,
    z: Option<Stored>,
    alpha: Vec<Complex>,
    beta: Vec<f64>,
    count: Int,
}

impl Problem {
    fn new(a: &Dense, b: &Dense, is_complex: bool, wanted: [bool; 2]) -> Self {
        let (n, blank) = (a.rows, Stored::new(&a.scaled(f64::NAN), is_complex));
        let (s, t) = (Stored::new(a, is_complex), Stored::new(b, is_complex));
        let [q, z] = wanted.map(|is_wanted| is_wanted.then(|| blank.clone()));
        Self {
            is_complex,
            s,
            t,
            q,
            z,
            alpha: vec![Complex::ZERO; n],
            beta: vec![0.0; n],
            count: -1,
        }
    }

    fn try_run(&mut self, job: Job) -> Int {
        let (n, nm) = (self.s.n as Int, self.s.n as Int + 1);
        let (s, t) = (self.s.numbers.as_mut_ptr(), self.t.numbers.as_mut_ptr());
        let [q, z] = [&mut self.q, &mut self.z]
            .map(|m| m.as_mut().map_or(null_mut(), |m| m.numbers.as_mut_ptr()));
        let (alpha, beta, m) =
            (self.alpha.as_mut_ptr(), self.beta.as_mut_ptr(), &raw mut self.count);
        if self.is_complex {
            let [s, t, q, z] = [s, t, q, z].map(|m| m.cast::<Complex>());
            // SAFETY: the arrays have the declared sizes.
            return unsafe {
                match job {
                    Job::Vectors => {
                        abi::eispack_generalized_vectors_complex(nm, n, s, t, alpha, beta, q, z)
                    }
                    Job::Schur => {
                        abi::eispack_generalized_schur_complex(nm, n, s, t, s, t, alpha, beta, q, z)
                    }
                    Job::Reorder(select) => abi::eispack_reorder_generalized_schur_complex(
                        nm,
                        n,
                        select.as_ptr(),
                        s,
                        t,
                        alpha,
                        beta,
                        q,
                        z,
                        m,
                    ),
                }
            };
        }
        let mut parts = [self.beta.clone(), self.beta.clone()];
        let [re, im] = parts.each_mut().map(|part| part.as_mut_ptr());
        // SAFETY: the arrays have the declared sizes.
        let status = unsafe {
            match job {
                Job::Vectors => abi::eispack_generalized_vectors(nm, n, s, t, re, im, beta, q, z),
                Job::Schur => abi::eispack_generalized_schur(nm, n, s, t, s, t, re, im, beta, q, z),
                Job::Reorder(select) => abi::eispack_reorder_generalized_schur(
                    nm,
                    n,
                    select.as_ptr(),
                    s,
                    t,
                    re,
                    im,
                    beta,
                    q,
                    z,
                    m,
                ),
            }
        };
        self.alpha =
            parts[0].iter().zip(&parts[1]).map(|(&re, &im)| Complex::new(re, im)).collect();
        status
    }

    #[track_caller]
    fn run(mut self, job: Job) -> Self {
        assert_eq!(self.try_run(job), 0, "{}", abi::last_error());
        self
    }

    fn factors(&self) -> [Option<Dense>; 2] {
        [&self.q, &self.z].map(|m| m.as_ref().map(Stored::dense))
    }

    fn values(&self) -> Vec<Complex> {
        self.alpha.iter().zip(&self.beta).map(|(alpha, beta)| alpha / beta).collect()
    }

    #[track_caller]
    fn assert_vectors(&self, a: &Dense, b: &Dense) {
        let (n, [a_size, b_size]) = (a.rows, [a, b].map(size));
        let (a, b) = (a.scaled(1.0 / a_size), b.scaled(1.0 / b_size));
        for (stored, is_left) in self.factors().into_iter().flatten().zip([true, false]) {
            let x = stored.map(|i, j, entry| match self.alpha[j].im {
                im if self.is_complex || im == 0.0 => entry,
                0.0.. => entry + Complex::I * stored[(i, j + 1)],
                _ => stored[(i, j - 1)] - Complex::I * entry,
            });
            let [ax, bx] = [&a, &b].map(|m| if is_left { &m.adjoint() * &x } else { m * &x });
            for j in 0..n {
                let (alpha, beta) = (self.alpha[j] / a_size, self.beta[j] / b_size);
                let alpha = if is_left { alpha.conj() } else { alpha };
                let column = x.block(0..n, j..j + 1);
                assert!((column.adjoint().norm() - 1.0).abs() <= 4.0 * f64::EPSILON);
                let residual = column.map(|i, _, _| ax[(i, j)] * beta - bx[(i, j)] * alpha).norm();
                let weight = (alpha.l1_norm() + beta).max(f64::MIN_POSITIVE);
                assert_small(residual / weight / column.norm(), n, "the residual");
            }
        }
    }

    #[track_caller]
    fn assert_schur_form(&self, a: &Dense, b: &Dense) {
        let (n, s, t) = (a.rows, self.s.dense(), self.t.dense());
        let [q, z] = self.factors().map(Option::unwrap);
        for (form, m, factor) in [(&s, a, &q), (&t, b, &z)] {
            assert_small(factor.departure_from_orthonormal(), n, "the orthogonality");
            assert_small((&(&q * form) - &(m * &z)).norm() / size(m), n, "the residual");
        }
        let starts_pair = |j: usize| !self.is_complex && self.alpha[j].im > 0.0;
        for j in 0..n {
            assert!(t[(j, j)].re >= 0.0 && t[(j, j)].im == 0.0);
            assert!((j + 1..n).all(|i| t[(i, j)] == Complex::ZERO));
            assert!(
                (j + 1..n).all(|i| (s[(i, j)] != Complex::ZERO) == (i == j + 1 && starts_pair(j)))
            );
            if starts_pair(j) {
                assert_eq!(
                    (t[(j, j + 1)], self.alpha[j + 1]),
                    (Complex::ZERO, self.alpha[j].conj())
                );
                let [s, t] = [&s, &t].map(|m| m.block(j..j + 2, j..j + 2));
                let (alpha, beta) = (self.alpha[j] / s.norm(), self.beta[j] / t.norm());
                let m = s.map(|i, k, x| x / s.norm() * beta - t[(i, k)] / t.norm() * alpha);
                let determinant = m[(0, 0)] * m[(1, 1)] - m[(0, 1)] * m[(1, 0)];
                let weight = m.norm() * (alpha.l1_norm() + beta);
                assert_small(determinant.l1_norm() / weight, 2, "a pair's error");
            } else if j == 0 || !starts_pair(j - 1) {
                assert_eq!((self.alpha[j], self.beta[j]), (s[(j, j)], t[(j, j)].re));
            }
        }
    }
}

fn size(m: &Dense) -> f64 {
    if m.norm() == 0.0 { 1.0 } else { m.norm() }
}

fn random_pencil(n: usize, is_complex: bool) -> [Dense; 2] {
    let mut random = Random(n as u64);
    [(); 2].map(|()| if is_complex { random.complex(n, n) } else { random.real(n, n) })
}

/// Checks the vectors, the form, and the form with the eigenvalues of the left half-plane in front.
#[track_caller]
fn solve(a: &Dense, b: &Dense, is_complex: bool) -> [Problem; 2] {
    let problem = Problem::new(a, b, is_complex, [true; 2]);
    problem.clone().run(Job::Vectors).assert_vectors(a, b);
    let form = problem.run(Job::Schur);
    form.assert_schur_form(a, b);
    let select: Vec<_> = form.alpha.iter().map(|alpha| Int::from(alpha.re < 0.0)).collect();
    let reordered = form.clone().run(Job::Reorder(&select));
    reordered.assert_schur_form(a, b);
    assert_eq!(reordered.count, select.iter().sum::<Int>());
    [form, reordered]
}

#[test]
fn random_pencils_are_solved_and_the_selected_eigenvalues_come_first_in_their_order() {
    for (n, is_complex) in ORDERS.into_iter().flat_map(|n| [(n, false), (n, true)]) {
        let [a, b] = random_pencil(n, is_complex);
        let [form, reordered] = solve(&a, &b, is_complex);
        let mut expected = form.values();
        expected.sort_by_key(|x| x.re >= 0.0);
        for (found, expected) in reordered.values().into_iter().zip(expected) {
            assert!((found / expected - 1.0).l1_norm() < 1e-10, "{found} is not {expected}");
        }
    }
}

#[test]
fn no_bit_depends_on_which_vectors_are_asked_for() {
    for (n, is_complex) in
        [9, INTERLEAVED_UP_TO + 9].into_iter().flat_map(|n| [(n, false), (n, true)])
    {
        // The first two columns make a block of their own.
        let [a, b] = random_pencil(n, is_complex)
            .map(|m| m.map(|i, j, x| if j < 2 && i >= 2 { Complex::ZERO } else { x }));
        for job in [Job::Vectors, Job::Schur] {
            let both = Problem::new(&a, &b, is_complex, [true; 2]).run(job);
            for wanted in [[false, false], [true, false], [false, true]] {
                let some = Problem::new(&a, &b, is_complex, wanted).run(job);
                assert_eq!((&some.alpha, &some.beta), (&both.alpha, &both.beta));
                assert_eq!((some.s.dense(), some.t.dense()), (both.s.dense(), both.t.dense()));
                let mut factors = some.factors().into_iter().zip(both.factors());
                assert!(factors.all(|(some, both)| some.is_none() || some == both));
            }
        }
    }
}

#[test]
fn large_blocks_of_a_reducible_pencil_reach_the_entries_beside_them() {
    let (n, block) =
        (INTERLEAVED_UP_TO + 20, |i: usize| usize::from(i >= 5) + usize::from(i >= 90));
    for is_complex in [false, true] {
        let [a, b] = random_pencil(n, is_complex)
            .map(|m| m.map(|i, j, x| if block(i) < block(j) { Complex::ZERO } else { x }));
        solve(&a, &b, is_complex);
    }
}

#[test]
fn infinite_eigenvalues_stay_exactly_so_when_they_are_moved() {
    for (n, is_complex) in [(8, false), (8, true), (40, false)] {
        let [a, b] = random_pencil(n, is_complex);
        let b = b.map(|_, j, x| if j % 4 == 1 { Complex::ZERO } else { x });
        for problem in solve(&a, &b, is_complex) {
            assert_eq!(problem.beta.iter().filter(|&&beta| beta == 0.0).count(), n / 4);
        }
    }
}

#[test]
fn graded_pairs_are_swapped_or_else_left_as_they_are() {
    let mut random = Random(3);
    let mut refusals = |decades: f64| {
        let is_refused = |_: &usize| {
            let mut size = || 10_f64.powf(decades * random.uniform());
            let [mut a, mut b] =
                [(); 2].map(|()| Dense::real(4, 4, |i, j| f64::from(i <= j) * size()));
            for k in [0, 2] {
                let gap = (a[(k, k)] * b[(k + 1, k + 1)] - a[(k + 1, k + 1)] * b[(k, k)]).re;
                let product = gap * gap / (b[(k, k)] * b[(k + 1, k + 1)]).re;
                (a[(k + 1, k)], b[(k, k + 1)]) = (-product / a[(k, k + 1)], Complex::ZERO);
            }
            let mut problem = Problem::new(&a, &b, false, [false; 2]);
            [problem.q, problem.z] =
                [(); 2].map(|()| Some(Stored::new(&Dense::identity(4), false)));
            let status = problem.try_run(Job::Reorder(&[0, 0, 0, 1]));
            assert!(status == 0 || abi::last_error().contains("inaccurate"));
            problem.assert_schur_form(&a, &b);
            status != 0
        };
        (0..500).filter(is_refused).count()
    };
    assert_eq!(refusals(2.0), 0);
    assert!((1..50).contains(&refusals(10.0)));
}

#[test]
fn singular_defective_and_cyclic_pencils_are_solved() {
    let mut random = Random(5);
    for (n, is_complex) in (2..8).cycle().take(300).flat_map(|n| [(n, false), (n, true)]) {
        let mut digit = || (1.4 * random.uniform()).trunc();
        let mut sparse =
            || Dense::new(n, n, |_, _| Complex::new(digit(), f64::from(is_complex) * digit()));
        solve(&sparse(), &sparse(), is_complex);
    }
    for (n, is_complex) in [4, 30].into_iter().flat_map(|n| [(n, false), (n, true)]) {
        let (q, z) = (random.orthogonal(n), random.orthogonal(n));
        let (hidden, identity) = (|m: &Dense| &(&q * m) * &z, Dense::identity(n));
        let jordan = Dense::real(n, n, |i, j| f64::from(j == i + 1));
        solve(&hidden(&jordan), &hidden(&identity), is_complex);
        solve(&hidden(&identity), &hidden(&jordan), is_complex);
        solve(&Dense::real(n, n, |i, j| f64::from(i == (j + 1) % n)), &identity, is_complex);
    }
}

#[test]
fn entries_may_be_of_any_size() {
    for is_complex in [false, true] {
        let [a, b] = random_pencil(10, is_complex);
        for (x, y) in [(1e300, 1e300), (1e-300, 1e-300), (1e300, 1e-300), (1e-300, 1.0)] {
            solve(&a.scaled(x), &b.scaled(y), is_complex);
        }
        let largest = Dense::real(3, 3, |_, _| f64::MAX);
        let mut problem = Problem::new(&largest, &Dense::identity(3), is_complex, [false; 2]);
        assert_ne!(problem.try_run(Job::Schur), 0);
        assert!(abi::last_error().contains("overflow"));
    }
}

#[test]
fn bad_input_is_reported() {
    for is_complex in [false, true] {
        let [a, mut b] = random_pencil(4, is_complex);
        let mut unreduced = Problem::new(&a, &b, is_complex, [false; 2]);
        assert_eq!(unreduced.try_run(Job::Reorder(&[0, 0, 0, 1])), BAD_ARGUMENT);
        assert_eq!((unreduced.s.dense(), unreduced.t.dense()), (a.clone(), b.clone()));

        b[(1, 2)] = f64::INFINITY.into();
        for job in [Job::Vectors, Job::Schur, Job::Reorder(&[0, 0, 0, 1])] {
            let mut problem = Problem::new(&a, &b, is_complex, [false; 2]);
            assert_eq!(problem.try_run(job), NOT_FINITE);
            assert!(problem.alpha.iter().all(|x| x.is_nan()) && problem.beta[0].is_nan());
        }
    }
}
