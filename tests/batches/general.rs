//! `eispack_rg_batch` and `eispack_cg_batch`.

use crate::common::abi::{self, Int, NOT_FINITE};
use crate::common::{Complex, Dense, Random, assert_small, call};
use crate::{OVERFLOW, Padded, bits, with_phases};

struct Solved {
    status: Int,
    /// A column.
    w: Dense,
    z: Dense,
}

fn solve(matrices: &[Dense], complex: bool, matz: Int) -> Vec<Solved> {
    let (count, n, a) = (matrices.len(), matrices[0].rows, Padded::of(matrices));
    let (mut z, [nm, stride]) = (Padded::new(count, n, n), a.steps());
    let mut planes = [a.planes(), z.planes(), [(); 2].map(|()| vec![f64::NAN; n * count])];
    let [[ar, ai], [zr, zi], [wr, wi]] =
        planes.each_mut().map(|x| x.each_mut().map(|x| x.as_mut_ptr()));
    let mut statuses = vec![-1; count];
    // SAFETY: the arrays have the documented shapes.
    let status = unsafe {
        let (n, count, each) = (n as Int, count as Int, statuses.as_mut_ptr());
        if complex {
            abi::eispack_cg_batch(nm, n, count, stride, ar, ai, wr, wi, matz, zr, zi, each)
        } else {
            abi::eispack_rg_batch(nm, n, count, stride, ar, wr, wi, matz, zr, each)
        }
    };
    assert_eq!(status, statuses.iter().copied().find(|&status| status != 0).unwrap_or(0));
    let [_, [zr, zi], [wr, wi]] = planes;
    let entry = |(re, im)| Complex::new(re, if complex { im } else { 0.0 });
    z.entries = zr.into_iter().zip(zi).map(entry).collect();
    let solved = |(k, z): (usize, Dense)| {
        let w = Dense::new(n, 1, |i, _| Complex::new(wr[k * n + i], wi[k * n + i]));
        let z = z.map(|i, j, x| match w[(j, 0)].im {
            im if complex || im == 0.0 || im.is_nan() => x,
            0.0.. => Complex::new(x.re, z[(i, j + 1)].re),
            _ => Complex::new(z[(i, j - 1)].re, -x.re),
        });
        Solved { status: statuses[k], w, z }
    };
    z.matrices().into_iter().enumerate().map(solved).collect()
}

/// Checks the residuals, the lengths, and that a largest component of each vector is real.
#[track_caller]
pub fn assert_unit_eigenvectors(a: &Dense, w: &Dense, z: &Dense) {
    assert_small(a.residual(&w.cells, z), a.rows, "the residual");
    for x in z.cells.chunks(a.rows) {
        let length: f64 = x.iter().map(Complex::norm_sqr).sum();
        assert_small((length - 1.0).abs(), a.rows, "the length");
        let real = x.iter().filter(|x| x.im == 0.0).fold(0.0, |most, x| x.re.abs().max(most));
        assert!(x.iter().all(|x| x.re.hypot(x.im) <= real * (1.0 + 2.0 * f64::EPSILON)));
    }
}

fn mixed(n: usize) -> Vec<Dense> {
    let random = &mut Random(n as u64);
    let (a, unit) = (random.real(n, n), |k: usize| 1e6_f64.powi(k as i32 % 4));
    vec![
        a.scaled(0.0),
        a.scaled(1e300),
        a.scaled(1e-300),
        a.map(|i, j, x| x * unit(i) / unit(j)),
        a.map(|i, j, x| x * f64::from(i <= j)),
        &random.real(n, 1) * &random.real(1, n),
        random.orthogonal(n),
        Dense::real(n, n, |i, j| f64::from(i == (j + 1) % n)),
        Dense::real(n, n, |i, j| f64::from(i == j || i + 1 == j)),
        a,
    ]
}

#[test]
fn every_matrix_gets_the_eigenvalues_of_the_single_call_and_unit_vectors() {
    for (n, complex) in [1, 2, 3, 4, 9, 40].into_iter().flat_map(|n| [(n, false), (n, true)]) {
        let batch = if complex { mixed(n).iter().map(with_phases).collect() } else { mixed(n) };
        for matz in [0, 1] {
            for (a, Solved { status, w, z }) in batch.iter().zip(solve(&batch, complex, matz)) {
                let single =
                    if complex { call("cg").complex("a", a) } else { call("rg").matrix("a", a) };
                let expected = single.int("n", n).int("matz", matz).run().get_complex("w");
                assert!(status == 0 && (&w - &expected).norm() <= 1e-12 * a.norm());
                match matz {
                    0 => assert!(z.cells.iter().all(|x| x.is_nan())),
                    _ => assert_unit_eigenvectors(a, &w, &z),
                }
            }
        }
    }
}

#[test]
fn a_bad_matrix_changes_no_bit_of_the_others() {
    let random = &mut Random(1);
    let mut batch: Vec<Dense> = (0..5000).map(|_| random.real(3, 3)).collect();
    let clean = solve(&batch, false, 1);
    batch[5][(0, 2)] = f64::NAN.into();
    batch[4321] = Dense::real(3, 3, |_, _| f64::MAX / 2.0);
    for (k, Solved { status, w, z }) in solve(&batch, false, 1).into_iter().enumerate() {
        match k {
            5 => assert!(status == NOT_FINITE && w.cells.iter().all(|w| w.is_nan())),
            4321 => assert_eq!(status, OVERFLOW),
            _ => {
                assert_eq!((status, bits(&w), bits(&z)), (0, bits(&clean[k].w), bits(&clean[k].z)))
            }
        }
    }
}
