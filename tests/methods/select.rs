//! Selected eigenpairs.

use crate::support::*;

#[derive(Clone, Copy, Debug)]
struct Choice {
    which: Int,
    first: Int,
    k: Int,
    ends: (f64, f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shape {
    Tridiagonal,
    Band,
    Hermitian,
    General,
}

const BAND: usize = 4;

/// The status, `m`, the eigenvalues and the vectors.
fn select(
    shape: Shape,
    a: &Dense,
    choice: Choice,
    room: usize,
    vectors: bool,
) -> (Int, usize, Vec<Complex>, Dense) {
    let (Choice { which, first, k, ends: (lo, up) }, mm, mut count) = (choice, room as Int, -1);
    let (n, m, complex) = (order(a), &raw mut count, is_complex(a) || shape == Shape::General);
    let (w, z) =
        (Array::blank(room, 1, shape == Shape::General), Array::blank(a.rows, room, complex));
    let (wr, zr, zi) = (w.re(), if vectors { z.re() } else { null_mut() }, z.im());
    let band =
        Array::real(&Dense::real(a.rows, BAND, |i, j| match (i + j + 1).checked_sub(BAND) {
            Some(column) => a[(i, column)].re,
            None => f64::NAN,
        }));
    let (whole, lower) = (Array::new(a, is_complex(a)), Array::new(&a.lower(), complex));
    let status = unsafe {
        let [d, e] = [1, 2].map(|back| band.re().add((BAND - back) * NM as usize));
        match shape {
            Shape::Tridiagonal => {
                eispack_select_tridiagonal(NM, n, d, e, which, first, k, lo, up, mm, m, wr, zr)
            }
            Shape::Band => eispack_select_band(
                NM,
                n,
                BAND as Int,
                band.re(),
                which,
                first,
                k,
                lo,
                up,
                mm,
                m,
                wr,
                zr,
            ),
            Shape::Hermitian => eispack_select_symmetric(
                NM,
                n,
                lower.re(),
                lower.im(),
                which,
                first,
                k,
                lo,
                up,
                mm,
                m,
                wr,
                zr,
                zi,
            ),
            Shape::General => {
                let (ar, ai) = (whole.re(), whole.im());
                eispack_select_general(
                    NM,
                    n,
                    ar,
                    ai,
                    which,
                    first,
                    k,
                    lo,
                    up,
                    mm,
                    m,
                    wr,
                    w.im(),
                    zr,
                    zi,
                )
            }
        }
    };
    let filled = room.min(count as usize);
    (status, count as usize, w.values()[..filled].to_vec(), z.dense().block(0..a.rows, 0..filled))
}

fn choice(which: Int, k: usize) -> Choice {
    Choice { which, first: Int::MIN, k: k as Int, ends: (f64::NAN, f64::NAN) }
}

fn interval(lower: f64, upper: f64) -> Choice {
    Choice { ends: (lower, upper), k: -1, ..choice(EISPACK_INTERVAL, 0) }
}

/// Checks the selection of `k` in every way against the whole spectrum.
fn check_selections(shape: Shape, a: &Dense, k: usize) {
    let (n, unit) = (a.rows, a.norm().max(f64::MIN_POSITIVE));
    let all = select(shape, a, choice(EISPACK_ALL, 0), n, false).2;
    assert_same_set(&all, &eigenvalues(a), 1e-11 * unit);
    let mut moduli: Vec<f64> = all.iter().map(|&x| modulus(x)).collect();
    moduli.sort_by(f64::total_cmp);
    let (skip, edge) = ((n - k) / 2, -0.123 * unit);
    let by_value = [
        (choice(EISPACK_SMALLEST, k), &all[..k]),
        (choice(EISPACK_LARGEST, k), &all[n - k..]),
        (Choice { first: skip as Int + 1, ..choice(EISPACK_INDICES, k) }, &all[skip..skip + k]),
        (interval(f64::NEG_INFINITY, edge), &all[..all.partition_point(|x| x.re < edge)]),
        (interval(unit, -unit), &all[..0]),
    ];
    let found = |choice: Choice, vectors: bool| {
        let (status, _, w, z) = select(shape, a, choice, n, vectors);
        assert!(status == 0 && w.is_sorted_by_key(|x| x.re), "{shape:?} {choice:?} at order {n}");
        if vectors && !w.is_empty() {
            assert_small(a.residual(&w, &z), n, "residual");
            let products =
                (&z.adjoint() * &z).map(|i, j, x| x * f64::from(i == j || shape != Shape::General));
            assert_small((&products - &Dense::identity(w.len())).norm(), n, "orthogonality");
        }
        w
    };
    for vectors in [false, true] {
        for (choice, expected) in by_value {
            assert_near(&found(choice, vectors), expected, 1e-11 * unit);
        }
        for (which, expected) in
            [(EISPACK_SMALLEST_MODULUS, &moduli[..k]), (EISPACK_LARGEST_MODULUS, &moduli[n - k..])]
        {
            let got: Vec<Complex> =
                found(choice(which, k), vectors).iter().map(|&x| modulus(x).into()).collect();
            assert_same_set(&got, expected, 1e-11 * unit);
        }
    }
}

fn banded(a: Dense, diagonals: usize) -> Dense {
    a.map(|i, j, x| x * f64::from(i.abs_diff(j) < diagonals))
}

#[test]
fn every_selection_of_every_form() {
    let mut random = Random(21);
    for (n, scale) in [(1, 1.0), (2, 1.0), (5, 1e290), (12, 1e-290), (40, 1.0)] {
        let cases = [
            (Shape::Tridiagonal, banded(random.symmetric(n), 2)),
            (Shape::Band, banded(random.symmetric(n), BAND)),
            (Shape::Hermitian, random.symmetric(n)),
            (Shape::Hermitian, random.hermitian(n)),
            (Shape::General, random.real(n, n)),
            (Shape::General, random.complex(n, n)),
        ];
        for (shape, a) in cases {
            for k in [0, n / 4, n / 4 + 1, n] {
                check_selections(shape, &a.scaled(scale), k);
            }
        }
    }
}

#[test]
fn selections_may_cut_through_ties() {
    let values: Vec<f64> = (0..20).map(|i| (i % 5) as f64 - 2.0).collect();
    let opposed = Dense::tridiagonal(&[0.0; 20], &[1.0; 20]);
    for k in [3, 5, 10] {
        for shape in [Shape::Tridiagonal, Shape::Band, Shape::Hermitian, Shape::General] {
            check_selections(shape, &Dense::diagonal(&values), k);
            check_selections(shape, &Dense::diagonal(&[0.0; 12]), k);
            check_selections(shape, &opposed, k);
        }
        check_selections(Shape::Hermitian, &symmetric_with(&values, &mut Random(22)), k);
        check_selections(Shape::General, &disguised(&Dense::diagonal(&values), &mut Random(23)), k);
    }
}

#[test]
fn an_interval_has_its_lower_end_only_and_needs_room() {
    let a = Dense::diagonal(&[3.0, 1.0, 2.0, 4.0]);
    for shape in [Shape::Tridiagonal, Shape::Band, Shape::Hermitian, Shape::General] {
        assert_near(&select(shape, &a, interval(2.0, 4.0), 2, true).2, &[2.0, 3.0], 0.0);
        let (status, m, w, _) = select(shape, &a, interval(1.0, 4.0), 2, true);
        assert!(status == NO_ROOM && m == 3 && w[0].re.is_nan());
        assert_eq!(select(shape, &a, choice(EISPACK_LARGEST, 5), 5, true).0, BAD_ARGUMENT);
    }
}
