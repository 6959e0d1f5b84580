//! Left vectors, the generalised Schur form and its reordering, of real and complex pencils.

use crate::common::abi::{self, BAD_ARGUMENT, Int, NOT_FINITE};
use crate::common::tuning::pencil::{INTERLEAVED_UP_TO, SUBSTITUTION_ROWS};
use crate::common::{Complex, Dense, Random};
use crate::problem::{Job, Problem, Stored};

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
    let mut reordered = form.clone();
    let status = reordered.try_run(Job::Reorder(&select));
    reordered.assert_schur_form(a, b);
    let is_void = |j: usize| reordered.alpha[j] == Complex::ZERO && reordered.beta[j] == 0.0;
    if status == 0 {
        assert_eq!(reordered.count, select.iter().sum::<Int>());
    } else {
        assert!(abi::last_error().contains("inaccurate") && (0..a.rows).any(is_void));
    }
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
fn an_eigenvalue_passes_zero_over_zero_or_is_reported() {
    for (is_complex, void) in [(false, 0), (false, 1), (true, 0), (true, 1)] {
        let pencil = |joining: f64| {
            let diagonal = |i: usize, j: usize, x: f64| if i == j && i != void { x } else { 0.0 };
            let a = Dense::real(2, 2, |i, j| if i < j { joining } else { diagonal(i, j, 6.0) });
            let b = Dense::real(2, 2, |i, j| diagonal(i, j, 2.0));
            let mut problem = Problem::new(&a, &b, is_complex, [false; 2]);
            [problem.q, problem.z] =
                [(); 2].map(|()| Some(Stored::new(&Dense::identity(2), is_complex)));
            let status = problem.try_run(Job::Reorder(&[0, 1]));
            problem.assert_schur_form(&a, &b);
            (status, problem.values())
        };
        let (status, values) = pencil(0.0);
        assert!(status == 0 && values[void] == 3.0.into() && values[1 - void].is_nan());
        let (status, values) = pencil(1.0);
        assert!(status != 0 && abi::last_error().contains("inaccurate"));
        assert!(values[1 - void] == 3.0.into() && values[void].is_nan());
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
