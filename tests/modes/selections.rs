//! Every selection of every kind of definite pencil.

use crate::support::Choice::*;
use crate::support::*;

fn check_every_selection(problem: &Problem, k: usize) {
    let (values, count) = (&problem.values, problem.values.len());
    let k = k.min(count);
    let choices = [Smallest(k), Largest(k), SmallestModulus(k), LargestModulus(k)];
    let intervals = [Interval(-0.37, 0.81), Interval(0.11, f64::INFINITY), Interval(1.0, -1.0)];
    for choice in choices.into_iter().chain(intervals).chain([Indices((count - k) / 2, k)]) {
        problem.check(choice);
    }
    let alone = select(&problem.a, Some(&problem.b), All, values.len(), false);
    assert_eq!(alone.w, problem.check(All));
}

#[test]
fn every_kind_of_definite_pencil() {
    // From a number in (−1, 1) and its index.
    let kinds: [fn(f64, usize) -> [f64; 2]; 7] = [
        |x, _| [x, 1.0],
        |x, _| [x, -1.0],
        |x, i| if i % 3 == 1 { [1.5 + x, 0.0] } else { [x, 1.0] },
        |x, i| if i % 3 == 1 { [x - 1.5, 0.0] } else { [x, 1.0] },
        |x, i| [1.5 + x, [1.0, -1.0, 0.0][i % 3]],
        // Only shifts between 3 and 4 are definite.
        |x, i| if i % 2 == 0 { [5.0 + x, 1.0] } else { [x - 2.0, -1.0] },
        |x, i| [[-1.0, 0.0, 0.5, 2.0][i % 4] + f64::from(i % 8 == 2) * 1e-9 * x, 1.0],
    ];
    let mut random = Random(1);
    let wide = PANEL_FROM_WIDTH + 1;
    for (n, mb) in [(1, 1), (2, 2), (3, 1), (BLOCK + 1, 3), (13, 13), (47, wide - 1), (70, wide)] {
        for kind in kinds {
            let pairs: Vec<_> = (0..n).map(|i| kind(random.uniform(), i)).collect();
            check_every_selection(&Problem::disguised(&pairs, mb, &mut random), 6);
        }
    }
}

#[test]
fn both_sides_of_each_number_of_modes() {
    let problem = Problem::membrane(5, CHUNK_ROWS / 5 + 2, false);
    for k in [0, 1, ORTHOGONALIZED_COLUMNS, SLICE_MODES, LOWEST_MODES] {
        for k in [k, k + 1] {
            problem.check(Smallest(k));
            problem.check(Indices(100, k));
        }
    }
}

#[test]
fn a_zero_diagonal_makes_every_pivot_wait() {
    // Only the outermost diagonal is set, so these are so many interleaved paths.
    let (paths, len) = (40, 6);
    let a = Band::new(paths * len, paths + 1, |i, j| f64::from(i - j == paths));
    let value = |k: usize| 2.0 * (std::f64::consts::PI * (k % len + 1) as f64 / 7.0).cos();
    let b = Band::diagonal(a.n, a.mb, |_| 1.0);
    let problem = Problem::new(a, b, (0..paths * len).map(value));
    problem.check(Interval(0.0, 1.0));
    problem.check(Indices(paths * 3 - 2, 5));
}

#[test]
fn an_interval_has_its_lower_end_only() {
    let pairs: Vec<_> = (0..200).map(|i| [(i % 4) as f64, 1.0]).collect();
    let diagonal = Problem::disguised(&pairs, 1, &mut Random(2));
    assert!(diagonal.check(Interval(1.0, 2.0)).iter().all(|x| (1.0..2.0).contains(x)));
    let free = Problem::membrane(4, 30, true);
    let free =
        Problem { a: free.a.map(|_, _, x| x / 0.7), b: free.b.map(|_, _, x| x / 0.7), ..free };
    assert_eq!(free.check(Interval(0.0, 0.01))[0], 0.0);
    assert!(free.check(Interval(-1.0, 0.0)).is_empty());
}

#[test]
fn entries_may_have_any_size() {
    let problem = Problem::membrane(3, 9, false);
    for (of_a, of_b) in [(1e290, 1e290), (1e-290, 1e-295), (1e150, 1e-140), (1e-200, 1e90)] {
        let (a, b) = (problem.a.map(|_, _, x| x * of_a), problem.b.map(|_, _, x| x * of_b));
        let scaled = Problem::new(a, b, problem.values.iter().map(|x| x * (of_a / of_b)));
        scaled.check(Smallest(3));
        scaled.check(Interval(0.3 * of_a / of_b, 0.9 * of_a / of_b));
    }
}

#[test]
fn a_band_matrix_gives_the_same_pairs_by_either_method() {
    for n in [LANCZOS_FROM_ORDER - 1, LANCZOS_FROM_ORDER] {
        // The square of the matrix (−1, 2, −1), less the identity.
        let entry =
            |i: usize, j| [5.0 - f64::from(i == 0 && j == 0 || j == n - 1), -4.0, 1.0][i - j];
        let (a, b) = (Band::new(n, 3, entry), Band::diagonal(n, 3, |_| 1.0));
        let angle = |k| std::f64::consts::FRAC_PI_2 * k as f64 / (n + 1) as f64;
        let values: Vec<f64> = (1..=n).map(|k| 16.0 * angle(k).sin().powi(4) - 1.0).collect();
        let few = (0..n).rfind(|&k| prefers_lanczos(LANCZOS_FROM_ORDER, k)).unwrap();
        for choice in [Smallest(few), Largest(few + 1), SmallestModulus(2), Interval(3.005, 3.045)]
        {
            let expected = choice.of(&values);
            let found = select(&a, None, choice, expected.len(), true);
            assert_eq!((found.status, found.m), (0, expected.len()));
            assert!(found.w.iter().zip(&expected).all(|(x, y)| (x - y).abs() < 1e-13));
            found.check_vectors(&a, &b);
            assert_eq!(select(&a, None, choice, 0, false).m, expected.len());
        }
    }
}
