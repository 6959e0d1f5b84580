//! Left vectors, Schur forms and their reordering, through the C functions.

use std::ptr::{null, null_mut};

use crate::common::abi::*;
use crate::common::compat::QR_ORDER_UP_TO;
use crate::common::tuning::general::one_bulge_up_to;
use crate::common::{Complex, Dense, Random, assert_small};

const INACCURATE: Int = -2000000015;
const ORDERS: [usize; 6] =
    [1, 2, 5, QR_ORDER_UP_TO, QR_ORDER_UP_TO + 1, one_bulge_up_to(false, true) + 1];

/// The eigenvalues, and the left and right vectors that are `wanted`.
fn eigensystem(a: &Dense, wanted: [bool; 2]) -> (Vec<Complex>, [Dense; 2]) {
    let (n, mut w, mut sides) =
        (a.rows as Int, vec![Complex::ZERO; a.rows], [a.clone(), a.clone()]);
    let [left, right] =
        [0, 1].map(|k| if wanted[k] { sides[k].cells.as_mut_ptr() } else { null_mut() });
    // SAFETY: each array is null or has the order n.
    let status =
        unsafe { eispack_general_complex(n, n, a.cells.as_ptr(), w.as_mut_ptr(), left, right) };
    assert_eq!(status, 0);
    (w, sides)
}

#[test]
fn both_sides_are_right_and_do_not_depend_on_each_other() {
    let mut random = Random(31);
    for n in ORDERS {
        let (a, powers) = (random.complex(n, n), random.vector(n));
        let in_units = a.map(|i, j, x| x * (30.0 * (powers[i] - powers[j])).exp2());
        let windy = Dense::real(n, n, |i, j| match i {
            0 => f64::from(j == 0),
            _ => 1.8 * f64::from(i == j + 1) + 0.2 * f64::from(j == i + 1),
        });
        for a in [in_units, windy, a] {
            let (w, [left, right]) = eigensystem(&a, [true, true]);
            assert_small(a.residual(&w, &right), n, "the right residual");
            let conjugates: Vec<Complex> = w.iter().map(Complex::conj).collect();
            assert_small(a.adjoint().residual(&conjugates, &left), n, "the left residual");
            assert!(eigensystem(&a, [false, false]).0 == w);
            assert!(eigensystem(&a, [true, false]) == (w.clone(), [left, a.clone()]));
            assert!(eigensystem(&a, [false, true]) == (w, [a.clone(), right]));
        }
    }
}

#[derive(Clone, PartialEq)]
struct Schur {
    w: Vec<Complex>,
    t: Dense,
    q: Dense,
    is_real: bool,
}

impl Schur {
    /// Without vectors, Q stays the identity.
    fn of(a: &Dense, with_vectors: bool) -> Self {
        let (n, is_real) = (a.rows as Int, *a == a.re());
        let mut form = Self {
            w: vec![Complex::ZERO; a.rows],
            t: a.clone(),
            q: Dense::identity(a.rows),
            is_real,
        };
        let status = form.call(
            // SAFETY: each array is null or has the order n.
            |[wr, wi, t, q]| unsafe {
                let q = if with_vectors { q } else { null_mut() };
                eispack_schur(n, n, t, null(), wr, wi, t, null_mut(), q, null_mut())
            },
            // SAFETY: likewise.
            |[w, t, q]| unsafe {
                eispack_schur_complex(n, n, t, w, t, if with_vectors { q } else { null_mut() })
            },
        );
        assert_eq!(status, 0);
        form
    }

    /// Returns the status and the number of selected eigenvalues.
    fn reorder(&mut self, select: &[Int]) -> (Int, usize) {
        let (n, select, mut count) = (select.len() as Int, select.as_ptr(), 0);
        let m = &raw mut count;
        let status = self.call(
            // SAFETY: each array has the order n.
            |[wr, wi, t, q]| unsafe { eispack_reorder_schur(n, n, select, t, q, wr, wi, m) },
            // SAFETY: likewise.
            |[w, t, q]| unsafe { eispack_reorder_schur_complex(n, n, select, t, q, w, m) },
        );
        (status, count as usize)
    }

    /// Hands the eigenvalues, T and Q to the function for their type.
    fn call(
        &mut self,
        real: impl FnOnce([*mut f64; 4]) -> Int,
        complex: impl FnOnce([*mut Complex; 3]) -> Int,
    ) -> Int {
        if !self.is_real {
            return complex(
                [&mut self.w, &mut self.t.cells, &mut self.q.cells].map(|x| x.as_mut_ptr()),
            );
        }
        let parts = |x: &[Complex]| x.iter().map(|x| x.re).collect::<Vec<f64>>();
        let mut arrays = [&self.w, &self.w, &self.t.cells, &self.q.cells].map(|x| parts(x));
        let status = real(arrays.each_mut().map(|x| x.as_mut_ptr()));
        let [wr, wi, t, q] = arrays;
        self.w = wr.into_iter().zip(wi).map(|(re, im)| Complex::new(re, im)).collect();
        [self.t.cells, self.q.cells] = [t, q].map(|x| x.into_iter().map(Complex::from).collect());
        status
    }

    /// Checks that this is a decomposition of `a` in standard form.
    #[track_caller]
    fn check(&self, a: &Dense) {
        let (Self { w, t, q, .. }, n, unit) = (self, a.rows, 1.0 / a.norm());
        assert_small(q.departure_from_orthonormal(), n, "the loss of orthogonality");
        assert_small((&(&a.scaled(unit) * q) - &(q * &t.scaled(unit))).norm(), n, "the residual");
        for j in 0..n {
            let is_pair = self.is_real && w[j].im > 0.0;
            assert!((j + 1 + usize::from(is_pair)..n).all(|i| t[(i, j)] == Complex::ZERO));
            assert_eq!(t[(j, j)], if self.is_real { w[j].re.into() } else { w[j] });
            if is_pair {
                assert_eq!(w[j + 1], w[j].conj());
                let product = (t[(j, j + 1)].re / w[j].im) * (t[(j + 1, j)].re / w[j].im);
                assert_small((product + 1.0).abs(), 2, "the error of an imaginary part");
            }
        }
    }
}

#[test]
fn the_stable_eigenvalues_move_to_the_top_in_their_order() {
    let mut random = Random(32);
    let scaled = [(6, 1e-300), (6, 1e305)];
    for (n, size) in ORDERS.map(|n| (n, 1.0)).into_iter().chain(scaled) {
        for a in [random.real(n, n), random.complex(n, n)].map(|a| a.scaled(size)) {
            let (mut form, bare) = (Schur::of(&a, true), Schur::of(&a, false));
            form.check(&a);
            assert!(bare.t == form.t && bare.w == form.w);

            // One half selects a pair.
            let is_flagged = |x: &Complex| x.re < 0.0 && !(form.is_real && x.im > 0.0);
            let select: Vec<Int> = form.w.iter().map(|x| is_flagged(x).into()).collect();
            let (stable, others): (Vec<Complex>, Vec<_>) = form.w.iter().partition(|x| x.re < 0.0);
            assert_eq!(form.reorder(&select), (0, stable.len()));
            form.check(&a);
            let mut moved = stable.iter().chain(&others).zip(&form.w);
            assert!(moved.all(|(old, new)| (old - new).l1_norm() <= 1e-11 * size));
        }
    }
}

#[test]
fn a_refused_swap_is_reported_and_leaves_a_decomposition() {
    // Two pairs that are all but defective, and all but equal.
    let (mut random, mut refusals) = (Random(33), 0);
    for _ in 0..200 {
        let [x, y, p, q, r, s] = [(); 6].map(|()| random.uniform());
        let (first, second, d) = (-1e-16 * (1.5 + x), -1e-16 * (1.5 + y), 1.0 + 1e-9 * x);
        let t = Dense::from_rows(&[
            [1.0, 1.0, p, q],
            [first, 1.0, 1e-8 * r, s],
            [0.0, 0.0, d, 1.0],
            [0.0, 0.0, second, d],
        ]);
        let mut form =
            Schur { w: vec![Complex::ZERO; 4], t: t.clone(), q: Dense::identity(4), is_real: true };
        let (status, count) = form.reorder(&[0, 0, 1, 1]);
        assert!(count == 2 && (status == 0 || (status == INACCURATE && form.t == t)));
        form.check(&t);
        refusals += usize::from(status == INACCURATE);
    }
    assert!(refusals > 0);
}

#[test]
fn what_is_no_schur_form_is_refused_and_left_alone() {
    let upper = Dense::real(3, 3, |i, j| f64::from(i <= j));
    let hessenberg = Dense::real(3, 3, |i, j| f64::from(i <= j + 1));
    let infinite = upper.map(|i, j, x| if (i, j) == (0, 2) { f64::INFINITY.into() } else { x });
    for (t, is_real, expected) in [
        (hessenberg, true, BAD_ARGUMENT),
        (infinite.clone(), true, NOT_FINITE),
        (infinite, false, NOT_FINITE),
    ] {
        let mut form = Schur { w: vec![Complex::ZERO; 3], t: t.clone(), q: upper.clone(), is_real };
        assert_eq!(form.reorder(&[0, 0, 1]).0, expected);
        assert!(form.t == t && form.q == upper);
    }
}
