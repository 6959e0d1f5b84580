//! The LR iteration and inverse iteration, through the exported symbols.

mod common;

use common::{Call, Complex, Dense, Random, assert_small, call};

/// The Hessenberg part of `a`, with `filler` below it.
fn hessenberg(a: &Dense, filler: f64) -> Dense {
    a.map(|i, j, x| if i > j + 1 { Complex::new(filler, filler) } else { x })
}

fn whole(name: &str, n: usize) -> Call {
    call(name).int("n", n).int("low", 1).int("igh", n)
}

fn select(name: &str, flags: &[i32], columns: usize) -> Call {
    let call = call(name).int("n", flags.len());
    call.ints("select", flags).int("mm", columns)
}

/// The vectors of `invit` with each pair's two columns joined, and their eigenvalues.
fn joined(done: &Call) -> (Vec<Complex>, Dense) {
    let (all, z) = (done.get_complex("w").cells, done.get_matrix("z"));
    let flagged = all.iter().zip(done.get_ints("select"));
    let w: Vec<_> = flagged.filter(|x| x.1 != 0).map(|x| *x.0).collect();
    let x = Dense::new(z.rows, w.len(), |i, k| {
        let j = k + w[..k].iter().filter(|x| x.im != 0.0).count();
        let im = if w[k].im == 0.0 { 0.0 } else { z[(i, j + 1)].re };
        Complex::new(z[(i, j)].re, im)
    });
    (w, x)
}

/// A real Hessenberg matrix with the eigenvalues 2, ±i and −1, in the order of its blocks.
fn blocks() -> Call {
    let a = Dense::from_rows(&[
        [2.0, 1.0, 3.0, 1.0],
        [0.0, 1.0, -2.0, 5.0],
        [0.0, 1.0, -1.0, 2.0],
        [0.0, 0.0, 0.0, -1.0],
    ]);
    let call = call("invit").int("n", 4).matrix("a", &a);
    (call.vector("wr", &[2.0, 0.0, 0.0, -1.0])).vector("wi", &[0.0, 1.0, -1.0, 0.0])
}

#[test]
fn comlr2_gives_the_eigenpairs_of_the_matrix_before_comhes() {
    let cyclic = Dense::real(6, 6, |i, j| f64::from(i == (j + 1) % 6));
    let random = |n: usize| Random(n as u64).complex(n, n);
    let extreme = [random(5).scaled(1e-295), random(5).scaled(1e295)];
    let degenerate = [cyclic, Dense::real(3, 3, |_, _| 1.0), Dense::identity(4)];
    for a in [1, 2, 3, 8].map(random).iter().chain(&extreme).chain(&degenerate) {
        let n = a.rows;
        let reduced = whole("comhes", n).complex("a", a).run();
        let stored = reduced.get_complex("a");
        let done = call("comlr2").complex("h", &stored).after(&reduced).run();
        let (w, z) = (done.get_complex("w").cells, done.get_complex("z"));
        assert_small(a.residual(&w, &z), n, "residual");
        let h = done.get_complex("h");
        assert_eq!(&h - &hessenberg(&h, 0.0), &stored - &hessenberg(&stored, 0.0));
        assert!(w.iter().all(|x| x.l1_norm() <= h[(0, 0)].re));
    }
}

#[test]
fn comlr_and_cinvit_give_eigenpairs() {
    for (n, scale) in [(1, 1.0), (2, 1.0), (11, 1e-295), (11, 1e295), (60, 1.0)] {
        let reduced = whole("corth", n).complex("a", &Random(7).complex(n, n).scaled(scale));
        let a = reduced.run().get_complex("a");
        let fenced = hessenberg(&a, f64::NAN);
        let values = whole("comlr", n).complex("h", &fenced).run();
        let call = select("cinvit", &vec![1; n], n).complex("a", &fenced);
        let done = call.after(&values).run();
        let (w, z) = (done.get_complex("w").cells, done.get_complex("z"));
        // LR's eigenvalues are not backward stable, so this is the bound that `cinvit` promises.
        let residual = hessenberg(&a, 0.0).residual(&w, &z);
        assert_small(residual / (n as f64).sqrt(), n, "residual");
        for column in z.cells.chunks(n) {
            assert!(column.contains(&Complex::ONE));
            assert!(column.iter().all(|x| x.re.hypot(x.im) < 1.0 + 1e-14));
        }
    }
}

#[test]
fn comlr_breaks_the_cycle_of_a_permutation() {
    for n in [4, 7, 16] {
        let h = Dense::real(n, n, |i, j| f64::from(i == (j + 1) % n));
        let w = whole("comlr", n).complex("h", &h).run().get_complex("w").cells;
        assert_small(w.iter().sum::<Complex>().l1_norm(), n, "trace");
        for root in w {
            let error = (root.powu(n as u32) - 1.0).l1_norm() / n as f64;
            assert!(error < 1e-12, "{root} is no root of unity of order {n}");
        }
    }
}

#[test]
fn comlr_reports_nan() {
    let h = Dense::from_rows(&[[1.0, 2.0, 0.0], [3.0, f64::NAN, 1.0], [0.0, 1.0, 1.0]]);
    let done = whole("comlr", 3).complex("h", &h).try_run();
    assert_eq!(done.get_int("ierr"), 3);
    assert!(done.get_vector("wr").iter().all(|x| x.is_nan()));
}

#[test]
fn invit_gives_a_pair_two_columns() {
    for (flags, left, columns) in [([1; 4], [1, 1, 0, 1], 4), ([0, 0, 1, 1], [0, 0, 1, 1], 3)] {
        let done = blocks().ints("select", &flags).int("mm", 4).run();
        assert_eq!(done.get_ints("select"), left);
        assert_eq!(done.get_int("m"), columns);
        let (w, x) = joined(&done);
        assert_small(done.get_matrix("a").residual(&w, &x), 4, "residual");
    }
}

#[test]
fn invit_reports_a_failed_vector_and_too_few_columns() {
    let all = || blocks().ints("select", &[1; 4]);
    let wrong = || all().vector("wr", &[2.5, 0.0, 0.0, -1.0]);
    for (call, ierr, m) in
        [(all().int("mm", 2), -9, 1), (wrong().int("mm", 4), -1, 4), (wrong().int("mm", 3), -5, 3)]
    {
        let done = call.try_run();
        assert_eq!((done.get_int("ierr"), done.get_int("m")), (ierr, m));
        assert_eq!(done.get_vector("z")[..4] == [0.0; 4], ierr != -9);
    }
}

#[test]
fn a_repeated_eigenvalue_gets_independent_vectors() {
    let a = Dense::tridiagonal(&[1.0; 3], &[0.0, 1e-20, 1e-20]);
    let call = select("invit", &[1; 3], 3).matrix("a", &a);
    let done = call.vector("wr", &[1.0; 3]).vector("wi", &[0.0; 3]).run();
    let z = done.get_matrix("z");
    assert_small(a.residual(&[1.0; 3], &z), 3, "residual");
    let minor = |i: usize, j: usize| z[(i, 1)] * z[(j, 2)] - z[(j, 1)] * z[(i, 2)];
    let determinant = z[(0, 0)] * minor(1, 2) - z[(1, 0)] * minor(0, 2) + z[(2, 0)] * minor(0, 1);
    assert!(determinant.re.abs() > 1e-3);
}

#[test]
fn a_long_jordan_block_does_not_overflow() {
    let n = 80;
    let a = Dense::real(n, n, |i, j| f64::from(j == i || j == i + 1));
    let call = select("invit", &vec![1; n], n).matrix("a", &a);
    let done = call.vector("wr", &vec![1.0; n]).vector("wi", &vec![0.0; n]).run();
    let (w, x) = joined(&done);
    assert_small(a.residual(&w, &x), n, "residual");
}
