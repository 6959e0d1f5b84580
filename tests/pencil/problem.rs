//! Calls the C functions for pencils, and checks what they return.

use std::ptr::null_mut;

use crate::common::abi::{self, Int};
use crate::common::{Complex, Dense, assert_small};

/// A matrix as the caller stores it, real or interleaved, over a row of NaN that is not part of it.
#[derive(Clone)]
pub struct Stored {
    n: usize,
    parts: usize,
    numbers: Vec<f64>,
}

impl Stored {
    pub fn new(m: &Dense, is_complex: bool) -> Self {
        let (n, parts) = (m.rows, 1 + usize::from(is_complex));
        let padded = Dense::new(n + 1, n, |i, j| if i < n { m[(i, j)] } else { f64::NAN.into() });
        let numbers = padded.cells.iter().flat_map(|x| [x.re, x.im].into_iter().take(parts));
        Self { n, parts, numbers: numbers.collect() }
    }

    pub fn dense(&self) -> Dense {
        let Self { n, parts, numbers } = self;
        let at = |i: usize, j: usize| &numbers[(i + j * (n + 1)) * parts..][..*parts];
        assert!((0..*n).all(|j| at(*n, j)[0].is_nan()));
        Dense::new(*n, *n, |i, j| Complex::new(at(i, j)[0], *at(i, j).get(1).unwrap_or(&0.0)))
    }
}

#[derive(Clone, Copy)]
pub enum Job<'a> {
    Vectors,
    Schur,
    Reorder(&'a [Int]),
}

/// The arguments of all six functions. `q` and `z` are the left and the right matrix of vectors.
#[derive(Clone)]
pub struct Problem {
    is_complex: bool,
    pub s: Stored,
    pub t: Stored,
    pub q: Option<Stored>,
    pub z: Option<Stored>,
    pub alpha: Vec<Complex>,
    pub beta: Vec<f64>,
    pub count: Int,
}

impl Problem {
    pub fn new(a: &Dense, b: &Dense, is_complex: bool, wanted: [bool; 2]) -> Self {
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

    pub fn try_run(&mut self, job: Job) -> Int {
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
    pub fn run(mut self, job: Job) -> Self {
        assert_eq!(self.try_run(job), 0, "{}", abi::last_error());
        self
    }

    pub fn factors(&self) -> [Option<Dense>; 2] {
        [&self.q, &self.z].map(|m| m.as_ref().map(Stored::dense))
    }

    pub fn values(&self) -> Vec<Complex> {
        self.alpha.iter().zip(&self.beta).map(|(alpha, beta)| alpha / beta).collect()
    }

    #[track_caller]
    pub fn assert_vectors(&self, a: &Dense, b: &Dense) {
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
    pub fn assert_schur_form(&self, a: &Dense, b: &Dense) {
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
