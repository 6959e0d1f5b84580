//! Gershgorin, Givens, LR, the Schur form and left vectors.

use crate::support::*;

struct Discs {
    centres: Vec<Complex>,
    radii: Vec<f64>,
    group: Vec<Int>,
    groups: Int,
    bound: f64,
}

fn discs(by: Int, a: &Dense) -> Discs {
    let (n, complex, mut groups, mut bound) = (a.rows, is_complex(a), 0, 0.0);
    let (a, c) = (Array::new(a, complex), Array::blank(n, 1, complex));
    let (mut radii, mut group) = (vec![0.0; n], vec![0; n]);
    let status = unsafe {
        let (n, radii, group) = (n as Int, radii.as_mut_ptr(), group.as_mut_ptr());
        eispack_gershgorin(
            by,
            NM,
            n,
            a.re(),
            a.im(),
            c.re(),
            c.im(),
            radii,
            group,
            &mut groups,
            &mut bound,
        )
    };
    assert_eq!(status, 0);
    Discs { centres: c.values(), radii, group, groups, bound }
}

#[test]
fn gershgorin_gives_the_worked_discs() {
    let (rows, columns) = (discs(EISPACK_BY_ROWS, &g()), discs(EISPACK_BY_COLUMNS, &g()));
    assert_near(&rows.centres, &[1.0, 2.0, 3.0], 0.0);
    assert_near(&rows.radii, &[0.2, 0.4, 0.2], 1e-15);
    assert_near(&columns.radii, &[0.2, 0.1, 0.5], 1e-15);
    assert_eq!((rows.groups, columns.groups, rows.group), (3, 3, vec![1, 2, 3]));
    assert_near(&[rows.bound, columns.bound], &[3.2, 3.5], 1e-15);
}

#[test]
fn each_group_holds_as_many_eigenvalues_as_discs() {
    let mut random = Random(15);
    for n in ORDERS {
        for (by, noise) in
            [(EISPACK_BY_ROWS, random.real(n, n)), (EISPACK_BY_COLUMNS, random.complex(n, n))]
        {
            let a = noise.map(|i, j, x| {
                if i == j {
                    Complex::new(x.re * (2 * n) as f64, x.im)
                } else {
                    x * (3.0 / n as f64)
                }
            });
            let (found, values) = (discs(by, &a), eigenvalues(&a));
            assert!(values.iter().all(|&x| modulus(x) <= found.bound));
            assert!(n < 30 || (1 < found.groups && found.groups < n as Int));
            for group in 1..=found.groups {
                let members = || (0..n).filter(|&i| found.group[i] == group);
                let holds = |&&x: &&Complex| {
                    members().any(|i| modulus(x - found.centres[i]) <= found.radii[i])
                };
                assert_eq!(values.iter().filter(holds).count(), members().count());
            }
        }
    }
}

#[track_caller]
fn assert_unitary_similarity(a: &Dense, b: &Dense, q: &Dense) {
    assert_small((&(a * q) - &(q * b)).norm() / a.norm(), a.rows, "similarity");
    assert_small(q.departure_from_orthonormal(), a.rows, "orthogonality");
}

fn givens(form: Int, a: &Dense) -> Dense {
    let (n, complex) = (a.rows, is_complex(a));
    let input = Array::new(&if form == EISPACK_SYMMETRIC { a.lower() } else { a.clone() }, complex);
    let [h, q] = [(); 2].map(|()| Array::blank(n, n, complex));
    let (ar, ai) = (input.re(), input.im());
    assert_eq!(
        unsafe { eispack_givens(form, NM, n as Int, ar, ai, h.re(), h.im(), q.re(), q.im()) },
        0
    );
    assert_unitary_similarity(a, &h.dense(), &q.dense());
    assert_eq!(q.dense()[(0, 0)], Complex::ONE);
    h.dense()
}

#[test]
fn givens_gives_the_worked_tridiagonal_matrix() {
    let (d, e) = ([1.0, 20.666667, 7.175439, 0.157895], [0.0, 1.732051, 10.274023, 0.364642]);
    for form in [EISPACK_SYMMETRIC, EISPACK_GENERAL] {
        assert_near(&givens(form, &pascal()).cells, &Dense::tridiagonal(&d, &e).cells, 1e-6);
    }
}

#[test]
fn givens_reduces_every_form() {
    let mut random = Random(16);
    for n in ORDERS {
        let sparse = random.complex(n, n).map(|i, j, x| x * f64::from((i + 2 * j) % 3 == 0));
        for a in [random.real(n, n), random.complex(n, n).scaled(1e300), sparse] {
            let h = givens(EISPACK_GENERAL, &a);
            assert!((0..n).all(|j| (j + 2..n).all(|i| h[(i, j)] == Complex::ZERO)));
            assert!((1..n).all(|i| h[(i, i - 1)].re >= 0.0 && h[(i, i - 1)].im == 0.0));
            let t = givens(EISPACK_SYMMETRIC, &(&a + &a.adjoint()));
            assert!(!is_complex(&t) && t == t.adjoint());
            assert!((0..n).all(|j| (j + 2..n).all(|i| t[(i, j)] == Complex::ZERO)));
        }
    }
}

fn lr(a: &Dense, tolerance: f64, limit: Int) -> (Report, Vec<Complex>) {
    let (w, mut report) = (Array::blank(a.rows, 1, true), Report::default());
    let (n, a, count, left) =
        (order(a), Array::real(a), &mut report.iterations, &mut report.residual);
    report.status =
        unsafe { eispack_lr(NM, n, a.re(), tolerance, limit, w.re(), w.im(), count, left) };
    (report, w.values())
}

#[test]
fn lr_finds_the_eigenvalues() {
    assert_same_set(&lr(&p(), 0.0, 0).1, &P_VALUES, 1e-9);
    assert_same_set(&lr(&k(), 0.0, 0).1, &K_VALUES, TEN_PLACES);
    assert_same_set(&lr(&g(), 0.0, 0).1, &G_VALUES, TEN_PLACES);
    let mut random = Random(17);
    for n in ORDERS {
        let cycle = Dense::real(n, n, |i, j| f64::from((j + 1) % n == i));
        for a in [random.real(n, n), random.symmetric(n).scaled(1e-300), cycle] {
            let (report, w) = lr(&a, 0.0, 0);
            assert_eq!(report.status, 0);
            assert_same_set(&w, &eigenvalues(&a), 1e-9 * a.norm());
            assert!((0..n).all(|j| w[j].im <= 0.0 || w[j + 1] == w[j].conj()));
        }
    }
    let a = random.real(20, 20);
    let (loose, full, cut) = (lr(&a, 1e-4, 0).0, lr(&a, 0.0, 0).0, lr(&a, 0.0, 2));
    assert!(
        loose.status == 0 && loose.iterations < full.iterations && loose.residual > full.residual
    );
    assert!(cut.0.status == ITERATION_LIMIT && cut.0.iterations == 2 && cut.1[0].re.is_nan());
}

/// The eigenvalues and the number of 2 × 2 blocks.
fn schur(a: &Dense) -> (Vec<Complex>, usize) {
    let (n, complex) = (a.rows, is_complex(a));
    let (input, w) = (Array::new(a, complex), Array::blank(n, 1, true));
    let [t, q] = [(); 2].map(|()| Array::blank(n, n, complex));
    let status = unsafe {
        eispack_schur(
            NM,
            n as Int,
            input.re(),
            input.im(),
            w.re(),
            w.im(),
            t.re(),
            t.im(),
            q.re(),
            q.im(),
        )
    };
    let (t, w) = (t.dense(), w.values());
    assert_eq!(status, 0);
    assert_unitary_similarity(a, &t, &q.dense());
    let starts_block = |j: usize| !complex && w[j].im > 0.0;
    for j in 0..n {
        assert!(
            (j + 1..n).all(|i| (t[(i, j)] != Complex::ZERO) == (i == j + 1 && starts_block(j)))
        );
        assert_near(&[t[(j, j)].re], &[w[j].re], 1e-14 * a.norm());
    }
    let blocks = (0..n).filter(|&j| starts_block(j)).count();
    (w, blocks)
}

#[test]
fn schur_form_is_triangular_but_for_pairs() {
    let (w, blocks) = schur(&k());
    assert_same_set(&w, &K_VALUES, TEN_PLACES);
    assert_eq!(blocks, 1);
    let mut random = Random(18);
    for n in ORDERS {
        let reducible =
            random.real(n, n).map(|i, j, x| x * f64::from(i == j || (i != 1 && j != 4)));
        for a in [random.real(n, n), random.complex(n, n).scaled(1e-300), reducible] {
            schur(&a);
        }
    }
}

/// The status, the eigenvalues and their condition numbers, after checking the vectors.
fn left_vectors(a: &Dense) -> (Int, Vec<Complex>, Vec<f64>) {
    let (n, input) = (a.rows, Array::new(a, is_complex(a)));
    let [w, x, y] = [1, n, n].map(|cols| Array::blank(n, cols, true));
    let mut condition = vec![0.0; n];
    let status = unsafe {
        let (ar, ai, c) = (input.re(), input.im(), condition.as_mut_ptr());
        eispack_left_vectors(
            NM,
            n as Int,
            ar,
            ai,
            w.re(),
            w.im(),
            x.re(),
            x.im(),
            y.re(),
            y.im(),
            c,
        )
    };
    let (w, x, y) = (w.values(), x.dense(), y.dense());
    assert_small(a.residual(&w, &x), n, "right residual");
    if status == 0 {
        let worst = condition.iter().copied().fold(1.0, f64::max);
        let conjugates: Vec<Complex> = w.iter().map(Complex::conj).collect();
        assert_small(a.adjoint().residual(&conjugates, &y.adjoint()) / worst, n, "left residual");
        assert_small((&(&y * &x) - &Dense::identity(n)).norm() / worst, n, "Y X - I");
    }
    (status, w, condition)
}

#[test]
fn left_vectors_are_biorthogonal() {
    assert_same_set(&left_vectors(&p()).1, &P_VALUES, 1e-9);
    assert_same_set(&left_vectors(&k()).1, &K_VALUES, TEN_PLACES);
    let mut random = Random(19);
    let mut cases = vec![p(), k(), Dense::from_rows(&[[1.0, 1e10], [1e-10, 2.0]])];
    for n in ORDERS {
        let repeated: Vec<f64> = (0..n).map(|i| (i % 3) as f64).collect();
        let repeated = disguised(&Dense::diagonal(&repeated), &mut random);
        let rotated = repeated.map(|_, _, x| x * Complex::new(0.6, 0.8));
        cases.extend([random.real(n, n), random.complex(n, n).scaled(1e300), repeated, rotated]);
        cases.extend([Dense::identity(n), Dense::real(n, n, |_, _| 1.0)]);
        cases.push(Dense::real(n, n, |i, j| ((i + 1) * (j % 4 + 1)) as f64));
    }
    for (number, a) in cases.iter().enumerate() {
        let (status, _, condition) = left_vectors(a);
        assert_eq!(status, 0, "case {number}");
        assert!(number == 2 || condition.iter().all(|&c| c < 1e5), "case {number}: {condition:?}");
    }
}

#[test]
fn condition_numbers_measure_sensitivity() {
    assert_near(&left_vectors(&s()).2, &[1.0; 3], 1e-14);
    // A normal matrix with repeats of a real eigenvalue and of a complex pair.
    let rotation = |i: usize, j: usize| f64::from(i < 6 && i / 2 == j / 2) * (i as f64 - j as f64);
    let q = Random(26).orthogonal(10);
    let normal = &(&q * &Dense::real(10, 10, rotation)) * &q.adjoint();
    assert_near(&left_vectors(&normal).2, &[1.0; 10], 1e-12);
    let skew = Dense::from_rows(&[[1.0, 4.0], [0.0, 4.0]]);
    assert_near(&left_vectors(&skew).2, &[5.0 / 3.0; 2], 1e-14);
}

#[test]
fn jordan_blocks_are_defective() {
    let mut random = Random(20);
    for n in [2, 3, 4, 10, 40] {
        let mut one_block = Dense::diagonal(&(0..n).map(|i| i.max(1) as f64).collect::<Vec<_>>());
        one_block[(0, 1)] = Complex::ONE;
        for b in [jordan(n, 2.0), jordan(n, 0.0), one_block] {
            for a in [disguised(&b, &mut random), b] {
                assert_eq!(left_vectors(&a).0, DEFECTIVE, "order {n}");
            }
        }
    }
}
