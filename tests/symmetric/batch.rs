//! Many small matrices in one call.

use crate::common::abi::{self, Int};
use crate::common::tuning::symmetric::{LANEWISE_UP_TO, TWO_REGISTERS_UP_TO};
use crate::common::{Complex, Dense, Random};
use crate::{assert_eigenpairs, assert_same_spectrum, matrices};

struct Solved {
    status: Int,
    statuses: Vec<Int>,
    w: Vec<Vec<f64>>,
    z: Vec<Dense>,
}

/// Solves in place, with NaN in every entry that is not input.
fn solve(matrices: &[Dense], complex: bool, matz: Int) -> Solved {
    let (n, count) = (matrices[0].rows, matrices.len());
    let (nm, stride) = (n + 1, (n + 1) * n + 2);
    let (mut re, mut im) = (vec![f64::NAN; stride * count], vec![f64::NAN; stride * count]);
    for (k, a) in matrices.iter().enumerate() {
        for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            re[k * stride + j * nm + i] = a[(i, j)].re;
            im[k * stride + j * nm + i] = if i > j { a[(i, j)].im } else { f64::NAN };
        }
    }
    let (mut w, mut statuses) = (vec![f64::NAN; n * count], vec![-1; count]);
    let [a, b, c, d] = [nm, n, count, stride].map(|size| size as Int);
    let (ar, ai, values, each) =
        (re.as_mut_ptr(), im.as_mut_ptr(), w.as_mut_ptr(), statuses.as_mut_ptr());
    // SAFETY: the arrays have the documented shapes.
    let status = unsafe {
        if complex {
            abi::eispack_ch_batch(a, b, c, d, ar, ai, values, matz, ar, ai, each)
        } else {
            abi::eispack_rs_batch(a, b, c, d, ar, values, matz, ar, each)
        }
    };
    let mut padding =
        (0..stride * count).filter(|at| at % stride % nm == n || at % stride >= nm * n);
    assert!(padding.all(|at| re[at].is_nan() && im[at].is_nan()));
    let entry = |at: usize| Complex::new(re[at], if complex { im[at] } else { 0.0 });
    let z = (0..count).map(|k| Dense::new(n, n, |i, j| entry(k * stride + j * nm + i))).collect();
    Solved { status, statuses, w: w.chunks(n).map(Vec::from).collect(), z }
}

#[test]
fn every_matrix_of_a_mixed_batch_is_solved() {
    let orders = (1..=4).chain(matrices::around([TWO_REGISTERS_UP_TO, LANEWISE_UP_TO]));
    for (n, complex) in orders.flat_map(|n| [(n, false), (n, true)]) {
        let tridiagonal = matrices::tridiagonals(n).into_iter().map(|t| (t.name, t.dense()));
        let (names, batch): (Vec<_>, Vec<_>) =
            matrices::dense(n, complex).into_iter().chain(tridiagonal).unzip();
        let (pairs, values) = (solve(&batch, complex, 1), solve(&batch, complex, 0));
        assert_eq!((pairs.status, values.status), (0, 0));
        assert_eq!(pairs.statuses, vec![0; batch.len()]);
        for (k, a) in batch.iter().enumerate() {
            assert_eigenpairs(a, &pairs.w[k], &pairs.z[k], names[k]);
            assert_same_spectrum(&values.w[k], &pairs.w[k], names[k]);
        }
    }
}

#[test]
fn a_bad_matrix_changes_no_bit_of_the_others() {
    let random = &mut Random(1);
    let mut batch: Vec<Dense> = (0..5000).map(|_| random.symmetric(3)).collect();
    let clean = solve(&batch, false, 1);
    let bad = [5, 4321];
    batch[bad[0]][(2, 0)] = f64::NAN.into();
    batch[bad[1]][(1, 1)] = f64::INFINITY.into();
    let spoiled = solve(&batch, false, 1);
    assert_eq!(spoiled.status, abi::NOT_FINITE);
    for (k, a) in batch.iter().enumerate() {
        if bad.contains(&k) {
            assert_eq!(spoiled.statuses[k], abi::NOT_FINITE);
            assert!(spoiled.w[k].iter().all(|w| w.is_nan()));
        } else {
            assert_eq!(
                (spoiled.statuses[k], &spoiled.w[k], &spoiled.z[k]),
                (0, &clean.w[k], &clean.z[k])
            );
            assert_eigenpairs(a, &clean.w[k], &clean.z[k], "random");
        }
    }
}
