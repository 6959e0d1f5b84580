//! Structures whose modes are repeated, crowded or rigid.

use crate::support::Choice::*;
use crate::support::*;

#[test]
fn a_square_has_double_modes() {
    let square = Problem::membrane(20, 20, false);
    // The twelfth is one of a pair.
    for choice in [Smallest(12), Smallest(13), Largest(7), Interval(0.5, 0.6)] {
        square.check(choice);
    }
}

#[test]
fn rigid_modes_are_exact_zeros() {
    let bodies = Problem::membrane(3, 40, true).repeated(6);
    for k in [1, 6, 15] {
        let w = bodies.check(Smallest(k));
        assert_eq!(w.iter().filter(|&&x| x == 0.0).count(), k.min(6));
    }
}

#[test]
fn no_copy_of_a_mode_is_missed() {
    for (copies, is_free) in [(BLOCK + 1, false), (2 * BLOCK + 1, true), (70, false), (70, true)] {
        let towers = Problem::membrane(2, 6, is_free).repeated(copies);
        for choice in [Smallest(3), Smallest(2 * copies + 1), Indices(copies - 2, 5), Largest(7)] {
            towers.check(choice);
        }
    }
}

#[test]
fn a_few_of_a_huge_cluster_need_little_memory() {
    let identity = Band::diagonal(20_000, 1, |_| 1.0);
    Problem::new(identity.clone(), identity, vec![1.0; 20_000]).check(Indices(777, 5));
}

#[test]
fn clusters_of_every_width_come_out_whole() {
    let mut random = Random(3);
    for width in [1e-15, 1e-13, 1e-10, 1e-6] {
        let pair = |i| [(i % 3) as f64 + width * random.uniform(), 1.0];
        let problem = Problem::disguised(&(0..150).map(pair).collect::<Vec<_>>(), 4, &mut random);
        for choice in [Smallest(6), Indices(45, 60), Interval(0.5, 1.5)] {
            problem.check(choice);
        }
    }
}

#[test]
fn the_lowest_modes_of_a_strip_crowd_far_from_zero() {
    Problem::membrane(3, 1500, false).check(Smallest(10));
}

#[test]
fn loose_masses_and_free_parts_share_the_eigenvalue_zero() {
    // Chains of 1, 2 and 3 unit masses on springs of 0.1.
    let springs = |i: usize| if [1, 3, 4].contains(&(i % 6)) { 0.1 } else { 0.0 };
    let entry = |i, j| if i == j { springs(i) + springs(i + 5) } else { -springs(j) };
    let (a, b) = (Band::new(72, 2, entry), Band::diagonal(72, 2, |_| 1.0));
    let problem = Problem::new(a, b, [0.0, 0.0, 0.2, 0.0, 0.1, 0.3].repeat(12));
    for choice in [Smallest(6), SmallestModulus(40), Indices(20, 3)] {
        problem.check(choice);
    }
}

#[test]
fn the_largest_moduli_may_end_among_many_zeros() {
    // 37 are zero.
    let mut random = Random(8);
    let pairs: Vec<_> = (0..130).map(|_| [(2.0 * random.uniform()).round(), 1.0]).collect();
    let problem = Problem::disguised(&pairs, 3, &mut random);
    for k in [97, 115, 130] {
        problem.check(LargestModulus(k));
    }
}

#[test]
fn threads_change_no_bit() {
    let deck = Problem::membrane(4, 150, true);
    let [one, three] = [1, 3].map(|threads| {
        eispack_set_threads(threads);
        select(&deck.a, Some(&deck.b), Smallest(4 * SLICE_MODES), 4 * SLICE_MODES, true)
    });
    assert!(one.status == 0 && one.w == three.w && one.z == three.z);
    one.check_vectors(&deck.a, &deck.b);
}
