//! Sturm counts and quadrature.

use crate::support::*;

fn sturm_counts(d: &[f64], e: &[f64], x: &[f64]) -> Vec<Int> {
    let (n, m, mut counts) = (d.len() as Int, x.len() as Int, vec![-1; x.len()]);
    assert_eq!(
        unsafe {
            eispack_sturm_count(n, d.as_ptr(), e.as_ptr(), m, x.as_ptr(), counts.as_mut_ptr())
        },
        0
    );
    counts
}

fn quadrature(d: &[f64], e: &[f64], mass: f64) -> (Vec<f64>, Vec<f64>) {
    let [x, w] = [(); 2].map(|()| Array::blank(d.len(), 1, false));
    assert_eq!(
        unsafe { eispack_quadrature(d.len() as Int, d.as_ptr(), e.as_ptr(), mass, x.re(), w.re()) },
        0
    );
    (x.reals(), w.reals())
}

#[test]
fn worked_counts_and_weights() {
    let points = [0.0, 1.0, 2.0, 4.0, 5.0, 7.0, 9.0, 10.0, f64::NEG_INFINITY, f64::INFINITY];
    assert_eq!(sturm_counts(&T_DIAGONAL, &T_OFF_DIAGONAL, &points), [0, 1, 2, 2, 3, 3, 3, 4, 0, 4]);
    let (nodes, weights) = quadrature(&T_DIAGONAL, &T_OFF_DIAGONAL, 1.0);
    assert_near(&nodes, &T_VALUES, TEN_PLACES);
    assert_near(&weights, &[0.6031541043, 0.3574186924, 0.0388879085, 0.0005392947], TEN_PLACES);
}

#[test]
fn legendre_rules_are_exact_and_their_nodes_are_counted() {
    for n in ORDERS.into_iter().chain([100]) {
        let d = vec![0.0; n];
        let e: Vec<f64> = (0..n).map(|k| k as f64 / (4.0 * (k * k) as f64 - 1.0).sqrt()).collect();
        let (nodes, weights) = quadrature(&d, &e, 2.0);
        for degree in (0..2 * n as i32).step_by(2) {
            let integral: f64 = nodes.iter().zip(&weights).map(|(x, w)| w * x.powi(degree)).sum();
            assert_near(&[integral], &[2.0 / f64::from(degree + 1)], 1e-13);
        }
        let above: Vec<f64> = nodes.iter().map(|x| x + 1e-12).collect();
        assert_eq!(sturm_counts(&d, &e, &above), (1..=n as Int).collect::<Vec<_>>());
    }
}
