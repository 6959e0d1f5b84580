//! The named statuses.

use crate::support::Choice::*;
use crate::support::*;

const NOT_DEFINITE: Int = -2000000005;
const NO_ROOM: Int = -2000000008;
const OVERFLOW: Int = -2000000014;
const SINGULAR_PENCIL: Int = -2000000016;
const TOO_FEW_FINITE: Int = -2000000017;

#[track_caller]
fn assert_fails(problem: &Problem, choice: Choice, status: Int, m: usize, words: &str) {
    let found = select(&problem.a, Some(&problem.b), choice, 12, true);
    assert_eq!((found.status, found.m), (status, m));
    assert!(last_error().contains(words), "{}", last_error());
    assert!(found.w.iter().chain(&found.z).all(|x| x.is_nan()));
}

/// A pencil of order 30 with these pairs among ordinary ones.
fn with_pairs(odd: &[[f64; 2]], mb: usize) -> Problem {
    let mut pairs: Vec<_> = (1..=30).map(|i| [f64::from(i), 1.0]).collect();
    pairs[3..3 + odd.len()].copy_from_slice(odd);
    Problem::disguised(&pairs, mb, &mut Random(5))
}

#[test]
fn too_many_are_asked_for() {
    for mb in [1, 5] {
        let problem = with_pairs(&[[1.0, 0.0]; 20], mb);
        for choice in [Smallest(11), Largest(12), Indices(9, 2), LargestModulus(11)] {
            assert_fails(&problem, choice, TOO_FEW_FINITE, 10, "only 10 finite");
        }
        assert_fails(&problem, Smallest(31), BAD_ARGUMENT, 0, "k");
        assert_fails(&with_pairs(&[], mb), Interval(0.5, 20.5), NO_ROOM, 20, "20");
        assert_fails(&with_pairs(&[[1.0, 0.0]], mb), All, NO_ROOM, 29, "29");
    }
    let massless = Problem::disguised(&[[1.0, 0.0]; 4], 2, &mut Random(6));
    assert!(massless.check(All).is_empty());
}

#[test]
fn no_combination_is_definite() {
    for mb in [1, 5] {
        // A constraint's multiplier, and eigenvalues of both kinds that interlace.
        for odd in [&[[1.0, 0.0], [-1.0, 0.0]][..], &[[-10.5, -1.0]]] {
            assert_fails(&with_pairs(odd, mb), Smallest(2), NOT_DEFINITE, 0, "definite");
        }
    }
    let a = Band::diagonal(2, 2, |i| [1.0, -1.0][i]);
    let complex = Problem::new(a, Band::new(2, 2, |i, j| f64::from(i != j)), []);
    assert_fails(&complex, All, NOT_DEFINITE, 0, "definite");
}

#[test]
fn the_matrices_share_a_null_vector() {
    let free = Problem::membrane(5, 40, true).a;
    let massless_body = Problem::new(free.clone(), free.map(|_, _, x| 0.3 * x), []);
    for problem in [with_pairs(&[[0.0, 0.0]], 1), with_pairs(&[[0.0, 0.0]], 5), massless_body] {
        assert_fails(&problem, Smallest(2), SINGULAR_PENCIL, 0, "null vector");
    }
}

#[test]
fn entries_and_sizes_are_checked() {
    let Problem { a, b, .. } = with_pairs(&[], 3);
    let spoilt = |x: &Band, bad: f64| x.map(|i, j, x| if (i, j) == (29, 27) { bad } else { x });
    let problem = |a: &Band, b: &Band| Problem::new(a.clone(), b.clone(), []);
    assert_fails(&problem(&spoilt(&a, f64::NAN), &b), Smallest(2), NOT_FINITE, 0, "argument a");
    assert_fails(
        &problem(&a, &spoilt(&b, f64::INFINITY)),
        Smallest(2),
        NOT_FINITE,
        0,
        "argument b",
    );
    assert_fails(&problem(&a, &b), Interval(f64::NAN, 1.0), BAD_ARGUMENT, 0, "lower");
    assert_fails(&problem(&Band { mb: 0, ..a.clone() }, &b), Smallest(2), BAD_ARGUMENT, 0, "mb");
    let extreme = problem(&a.map(|_, _, x| x * 1e200), &b.map(|_, _, x| x * 1e-200));
    assert_fails(&extreme, Smallest(2), OVERFLOW, 0, "overflow");
    let empty = Band::diagonal(0, 1, |_| 1.0);
    assert_eq!(select(&empty, Some(&empty), All, 0, true).status, 0);
}
