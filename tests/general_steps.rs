//! Balancing, the reductions to Hessenberg form and the ways back, through the exported symbols.

mod common;

use common::tuning::general::{CACHED_BYTES, SCALAR_ELIMINATION_UP_TO};
use common::{Call, Complex, Dense, Random, assert_small, call};

const BAD_ARGUMENT: i32 = -2000000001;
const NOT_FINITE: i32 = -2000000002;

/// Above this order a real matrix is reduced by panels.
const CACHED_ORDER: usize = (CACHED_BYTES / size_of::<f64>()).isqrt();

/// The real routines or the complex ones.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Real,
    Complex,
}

const KINDS: [Kind; 2] = [Kind::Real, Kind::Complex];

impl Kind {
    fn call(self, real: &str, complex: &str) -> Call {
        call(if self == Self::Real { real } else { complex })
    }

    /// On both sides of each change of method.
    fn orders(self) -> [usize; 10] {
        let cached = if self == Self::Real { 256 } else { 181 };
        [1, 2, 3, 4, 5, 6, 13, 33, cached, cached + 1]
    }

    fn random(self, rows: usize, cols: usize) -> Dense {
        let a = Random(rows as u64).complex(rows, cols);
        if self == Self::Real { a.re() } else { a }
    }

    fn give(self, call: Call, name: &str, a: &Dense) -> Call {
        match self {
            Self::Real => call.matrix(name, a),
            Self::Complex => call.complex(name, a),
        }
    }

    fn get(self, call: &Call, name: &str) -> Dense {
        match self {
            Self::Real => call.get_matrix(name),
            Self::Complex => call.get_complex(name),
        }
    }

    fn balance(self, a: &Dense) -> Call {
        let call = self.call("balanc", "cbal").int("n", a.rows);
        self.give(call, "a", a).run()
    }

    /// Reduces rows `low` to `igh`.
    fn reduce(self, names: [&str; 2], a: &Dense, low: usize, igh: usize) -> Call {
        let call = self.call(names[0], names[1]).int("n", a.rows);
        self.give(call.int("low", low).int("igh", igh), "a", a).run()
    }

    /// Takes `z` back through the step that `done` made.
    fn back(self, names: [&str; 2], done: &Call, z: &Dense) -> Dense {
        let call = self.call(names[0], names[1]).int("m", z.cols);
        self.get(&self.give(call, "z", z).after(done).run(), "z")
    }
}

const UNBALANCE: [&str; 2] = ["balbak", "cbabk2"];
const ELIMINATION: [[&str; 2]; 2] = [["elmhes", "comhes"], ["elmbak", "combak"]];
const REFLECTION: [[&str; 2]; 2] = [["orthes", "corth"], ["ortbak", "cortb"]];

fn hessenberg(a: &Dense) -> Dense {
    a.map(|i, j, x| if i > j + 1 { Complex::ZERO } else { x })
}

/// `a` made triangular outside rows `low` to `igh`, counted from 1.
fn confined(a: &Dense, low: usize, igh: usize) -> Dense {
    a.map(|i, j, x| {
        let is_kept = i <= j || (j + 1 >= low && i < igh);
        if is_kept { x } else { Complex::ZERO }
    })
}

/// ‖A·Z − Z·H‖ relative to ‖A‖·‖Z‖.
fn dissimilarity(a: &Dense, z: &Dense, h: &Dense) -> f64 {
    (&(a * z) - &(z * h)).norm() / (a.norm() * z.norm())
}

#[test]
fn balancing_is_an_exact_similarity_that_evens_out_the_norms() {
    for (kind, n) in KINDS.into_iter().flat_map(|k| {
        [SCALAR_ELIMINATION_UP_TO, SCALAR_ELIMINATION_UP_TO + 1, 9, 40].map(|n| (k, n))
    }) {
        let plain = confined(&kind.random(n, n), 2, n - 1);
        let (row, size) = (|i: usize| (7 * i + 3) % n, |i: usize| (i % 5) as i32 * 30);
        let a = plain.map(|i, j, _| plain[(row(i), row(j))] * 2f64.powi(size(i) - size(j)));
        let done = kind.balance(&a);
        assert_eq!((done.get_int("low"), done.get_int("igh")), (2, n as i32 - 1));
        let b = kind.get(&done, "a");
        assert_eq!(b, confined(&b, 2, n - 1));
        let z = kind.back(UNBALANCE, &done, &Dense::identity(n));
        assert_eq!(&a * &z, &z * &b);
        assert!(b.block(1..n - 1, 1..n - 1).norm() < 100.0 * plain.norm());
    }
}

#[test]
fn balancing_leaves_no_row_of_a_sparse_matrix_uneven() {
    for (kind, n) in KINDS.into_iter().flat_map(|k| [16, 17, 50].map(|n| (k, n))) {
        let is_entry = |i: usize, j: usize| (i + 1) % n == j || (i * i + j).is_multiple_of(7);
        let size = |i: usize, j: usize| 10f64.powi((i * j % 13) as i32);
        let a = kind.random(n, n).map(|i, j, x| x * f64::from(is_entry(i, j)) * size(i, j));
        let b = kind.get(&kind.balance(&a), "a");
        for i in 0..n {
            let others = || (0..n).filter(|&j| j != i);
            let row: f64 = others().map(|j| b[(i, j)].l1_norm()).sum();
            let column: f64 = others().map(|j| b[(j, i)].l1_norm()).sum();
            // Up to this ratio, a factor of 16 gains less than a twentieth.
            assert!(row.max(column) < 17.0 * row.min(column), "row {i} of {n}");
        }
    }
}

#[test]
fn a_triangular_matrix_is_all_isolated() {
    let a = Dense::from_rows(&[[1.0, 0.0, 0.0], [2.0, 3.0, 0.0], [4.0, 5.0, 6.0]]);
    let done = Kind::Real.balance(&a);
    assert_eq!((done.get_int("low"), done.get_int("igh")), (1, 1));
    assert_eq!(done.get_vector("scale"), [1.0, 2.0, 1.0]);
}

#[test]
fn balancing_never_leaves_the_range_of_the_numbers() {
    let (huge, tiny) = (1e300, 1e-300);
    let chain = Dense::real(6, 6, |i, j| match j as i32 - i as i32 {
        1 => huge,
        -1 => tiny,
        _ => 0.0,
    });
    let bordered = Dense::from_rows(&[[1.0, huge, huge], [0.0, 1.0, huge], [0.0, tiny, 1.0]]);
    for a in [chain, bordered] {
        let done = Kind::Real.balance(&a);
        assert!(done.get_matrix("a").norm().is_finite());
        assert!(done.get_vector("scale").iter().all(|x| x.is_normal()));
    }
}

#[test]
fn reductions_are_similarities() {
    for (kind, n) in KINDS.into_iter().flat_map(|k| k.orders().map(|n| (k, n))) {
        let (low, igh) = if n == 13 { (3, n) } else { (1, n) };
        let a = confined(&kind.random(n, n), low, igh);
        for [reduce, back] in [ELIMINATION, REFLECTION] {
            let done = kind.reduce(reduce, &a, low, igh);
            let z = kind.back(back, &done, &Dense::identity(n));
            let h = hessenberg(&kind.get(&done, "a"));
            assert_small(dissimilarity(&a, &z, &h), n, reduce[0]);
            if reduce == REFLECTION[0] {
                assert_small(z.departure_from_orthonormal(), n, "orthogonality");
            }
            if kind == Kind::Real {
                let name = if back[0] == "elmbak" { "eltran" } else { "ortran" };
                let formed = call(name).after(&done).run().get_matrix("z");
                assert_small((&formed - &z).norm() / z.norm(), n, name);
            }
        }
    }
}

/// Zero columns on the left do not change the steps, but the order that they add changes the method.
#[test]
fn the_stored_forms_do_not_depend_on_the_method() {
    for (kind, [reduce, _]) in KINDS.into_iter().flat_map(|k| [(k, ELIMINATION), (k, REFLECTION)]) {
        for (n, border) in [(6, 10), (70, CACHED_ORDER)] {
            let a = kind.random(n, n);
            let order = n + 2 * border;
            let inside = |i: usize| i.checked_sub(border).filter(|&i| i < n);
            let wide = Dense::new(order, order, |i, j| match (inside(i), inside(j)) {
                (Some(i), Some(j)) => a[(i, j)],
                _ => Complex::from(f64::from(i <= j)),
            });
            let alone = kind.get(&kind.reduce(reduce, &a, 1, n), "a");
            let done = kind.reduce(reduce, &wide, border + 1, border + n);
            let (stored, rows) = (kind.get(&done, "a"), border..border + n);
            let apart = (&stored.block(rows.clone(), rows) - &alone).norm();
            assert!(apart < 1e-9 * alone.norm(), "{reduce:?} at order {n}");
        }
    }
}

#[test]
fn the_bits_do_not_depend_on_where_the_columns_lie() {
    let n = CACHED_ORDER + 144;
    let a = Kind::Real.random(n, n);
    let [first, second] = [n, n + 3].map(|nm| {
        let call = call("orthes").int("nm", nm).int("n", n).matrix("a", &a);
        call.int("low", 1).int("igh", n).run().get_matrix("a")
    });
    assert!(first == second);
}

#[test]
fn elimination_takes_the_first_largest_pivot() {
    let a = Dense::from_rows(&[
        [1.0, 0.0, 0.0, 0.0],
        [1.0, 0.0, 0.0, 0.0],
        [-2.0, 0.0, 0.0, 0.0],
        [2.0, 0.0, 0.0, 0.0],
    ]);
    let done = Kind::Real.reduce(ELIMINATION[0], &a, 1, 4);
    assert_eq!(done.get_ints("int")[1..3], [3, 3]);
    assert_eq!(done.get_vector("a")[..4], [1.0, -2.0, -0.5, -1.0]);
}

#[test]
fn a_reflection_is_stored_as_its_first_entry_and_the_column() {
    let a = Dense::from_rows(&[[1.0, 0.0, 0.0], [3.0, 0.0, 0.0], [4.0, 0.0, 0.0]]);
    let done = Kind::Real.reduce(REFLECTION[0], &a, 1, 3);
    assert_eq!(done.get_vector("ort")[1], 8.0);
    assert_eq!(done.get_vector("a")[..3], [1.0, -5.0, 4.0]);
}

#[test]
fn reflections_survive_zero_tiny_and_huge_columns() {
    for (kind, n) in KINDS.into_iter().flat_map(|k| [(k, 9), (k, 40)]) {
        let random = kind.random(n, n);
        let subnormal = random.map(|i, j, x| if i > 0 && j == 0 { x * 1e-321 } else { x });
        let split = random.map(|i, j, x| if i > 3 && j <= 3 { x * 0.0 } else { x });
        let ones = Dense::real(n, n, |_, _| 1.0);
        let (tiny, huge) = (random.scaled(1e-295), random.scaled(1e295));
        for a in [subnormal, split, ones, tiny, huge] {
            let done = kind.reduce(REFLECTION[0], &a, 1, n);
            let q = kind.back(REFLECTION[1], &done, &Dense::identity(n));
            let h = hessenberg(&kind.get(&done, "a"));
            assert_small(q.departure_from_orthonormal(), n, "orthogonality");
            assert_small(dissimilarity(&a, &q, &h), n, "similarity");
        }
    }
}

#[test]
fn impossible_indices_change_nothing() {
    let a = Kind::Real.random(4, 4);
    let base = |name| {
        let call = call(name).int("n", 4).int("m", 4).int("low", 1).int("igh", 4);
        call.matrix("a", &a).matrix("z", &a)
    };
    let refused = [
        base("elmhes").int("low", 0),
        base("orthes").int("igh", 5),
        base("orthes").int("low", 3).int("igh", 2),
        base("eltran").ints("int", &[1, 1, 3, 4]),
        base("elmbak").ints("int", &[1, 2, 5, 4]),
        base("balbak").int("low", 2).vector("scale", &[5.0, 1.0, 1.0, 1.0]),
        base("balbak").int("igh", 3).vector("scale", &[1.0, 1.0, 1.0, 0.0]),
    ];
    for call in refused {
        let after = call.run_c();
        assert_eq!(after.get_int("ierr"), BAD_ARGUMENT);
        assert_eq!((after.get_matrix("a"), after.get_matrix("z")), (a.clone(), a.clone()));
    }
}

#[test]
fn a_matrix_that_is_not_finite_gives_nan() {
    let mut a = Kind::Real.random(5, 5);
    // Outside the active rows, where no step would meet it.
    a[(3, 1)] = f64::INFINITY.into();
    for name in ["balanc", "elmhes", "orthes"] {
        let call = call(name).int("n", 5).int("low", 1).int("igh", 3);
        let after = call.matrix("a", &a).run_c();
        assert_eq!(after.get_int("ierr"), NOT_FINITE);
        assert!(after.get_vector("a").iter().all(|x| x.is_nan()));
    }
}

#[test]
fn a_vector_that_is_not_finite_spoils_no_other() {
    let (kind, n) = (Kind::Real, 9);
    for [reduce, back] in [ELIMINATION, REFLECTION] {
        let done = kind.reduce(reduce, &kind.random(n, n), 1, n);
        let mut z = kind.random(n, 3);
        let expected = kind.back(back, &done, &z).block(0..n, 0..2);
        z[(4, 2)] = f64::NAN.into();
        let z = kind.back(back, &done, &z);
        assert_eq!(z.block(0..n, 0..2), expected);
        assert!(z.cells[2 * n..].iter().all(|x| x.re.is_nan()));
    }
}
