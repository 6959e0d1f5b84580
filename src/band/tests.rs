use super::driver::solve;
use super::inverse_iteration::eigenvectors;
use super::tridiagonalize::tridiagonalize;
use super::two_stage::{self, TwoStages};
use super::{Band, BandMut, qr};
use crate::matrix::{Matrix, MatrixMut, Real, Vector};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

/// Band storage for a random matrix with a norm near 1, with NaN in the corner.
fn random_cells<'a, R: Real>(n: usize, width: usize, ws: &'a Workspace) -> MatrixMut<'a, R> {
    let (entries, mut random) = (ws.matrix(n, width + 1).unwrap(), Random(n as u64));
    entries.fill_with(|i, k| match i + k >= width {
        true => random.scalar::<R>() / R::of_count(width + 1).sqrt(),
        false => R::NAN,
    });
    entries
}

/// Entry (i, j) of A·Z.
fn product<R: Real>(a: BandMut<R>, z: Matrix<R>, i: usize, j: usize) -> R {
    (a.reach(i)).fold(R::ZERO, |sum, k| sum + a.get(i, k) * z.get(k, j))
}

fn assert_orthonormal<R: Real>(z: Matrix<R>, units: usize, ws: &Workspace) {
    let gram = ws.matrix::<R>(z.cols(), z.cols()).unwrap();
    gram.fill_with(|i, j| sum(z.rows(), |k| z.get(k, i) * z.get(k, j)));
    assert_entries(gram.read(), units, |i, j| R::of_count((i == j).into()));
}

/// Q is orthogonal, and Q·T has the entries of A·Q. `e` has a zero at either end.
fn assert_similar<R: Real>(
    q: Matrix<R>,
    (d, e): (Vector<R>, Vector<R>),
    beta: impl Fn(usize, usize) -> R,
    ws: &Workspace,
) {
    let n = d.len();
    assert_orthonormal(q, 10 + n, ws);
    let qt = ws.matrix(n, n).unwrap();
    qt.fill_with(|i, j| {
        let (before, after) = (q.get(i, j.max(1) - 1), q.get(i, (j + 1).min(n - 1)));
        before * e.get(j) + q.get(i, j) * d.get(j) + after * e.get(j + 1)
    });
    assert_entries(qt.read(), 10 + n, beta);
}

fn reductions_are_similarities<R: Real>(ws: &Workspace) {
    let shapes = [(1, 0), (5, 1), (3, 2), (9, 8), (40, 3), (50, 9), (75, 17)];
    for (n, width) in shapes.into_iter().chain([(70, 32), (90, 40), (80, 64)]) {
        for starved in [false, true] {
            let ws = &ws.scope();
            let entries = random_cells::<R>(n, width, ws);
            let (a, copy) = (entries, copied(entries.read(), ws));
            let (a, copy) = (BandMut::symmetric(a), BandMut::symmetric(copy));
            let (d, e) = (ws.vector(n).unwrap(), ws.vector(n + 1).unwrap());
            let q = ws.matrix(n, n).unwrap();
            let run = |ws: &Workspace| tridiagonalize(copy, d, e.part(..n), Some(q), ws).unwrap();
            if starved {
                without_memory(run)
            } else {
                run(ws)
            }

            assert_eq!(q.get(0, 0), R::ONE);
            assert_similar(q.read(), (d.read(), e.read()), |i, j| product(a, q.read(), i, j), ws);
        }
    }
}

#[test]
fn the_reduction_is_a_similarity_with_and_without_memory() {
    on_all_kernels!(reductions_are_similarities: f32, f64);
}

fn deflation_and_inverse_iteration_give_eigenpairs<R: Real>(ws: &Workspace) {
    for (n, width, starved) in [(30, 2, false), (30, 3, true), (45, 25, false)] {
        let entries = random_cells::<R>(n, width, ws);
        let (a, copy) = (BandMut::symmetric(entries), copied(entries.read(), ws));
        let work = ws.vector(qr::work_needed(width)).unwrap();
        let (mut w, mut origin, mut reference) = ([R::ZERO; 6], R::ZERO, R::ZERO);
        for (k, value) in w.iter_mut().enumerate() {
            let rest = BandMut::symmetric(copy.block(..n - k, ..));
            qr::deflate_last(rest, &mut origin, &mut reference, work).unwrap();
            *value = origin;
        }
        w.sort_by(|x, y| x.partial_cmp(y).unwrap());

        let (band, z) = (Band::symmetric(entries.read()), ws.matrix(n, w.len()).unwrap());
        let work = ws.vector(n * (2 * width + 1)).unwrap();
        let run = |ws: &Workspace| eigenvectors(band, Vector::from_slice(&w), z, work, ws);
        let outcome = if starved { without_memory(run) } else { run(ws) };
        assert_eq!(outcome, Ok(()));
        assert_orthonormal(z.read(), 10 * n, ws);
        let stretched = copied(z.read(), ws);
        stretched.fill_with(|i, j| z.get(i, j) * w[j]);
        assert_entries(stretched.read(), n, |i, j| product(a, z.read(), i, j));
    }
}

#[test]
fn deflated_eigenvalues_get_their_vectors() {
    on_all_kernels!(deflation_and_inverse_iteration_give_eigenpairs: f32, f64);
}

/// min(i, j) + 1 is the inverse of a second difference, and shuffling it fills every panel.
fn two_stages_keep_the_spectrum<R: Real>(ws: &Workspace) {
    for n in [1, 2, 24, 25, 26, 48, 49, 50, 130, 500] {
        let ws = &ws.scope();
        let (a, shuffled) = (ws.matrix(n, n).unwrap(), |i: usize| i * 29 % n);
        let angle = |k: usize| std::f64::consts::PI * (k as f64 + 0.5) / (2 * n + 1) as f64;
        let value = |k: usize| 0.25 / angle(k).sin().powi(2);
        a.fill_with(|i, j| match i <= j {
            true => R::of((shuffled(i).min(shuffled(j)) + 1) as f64 / value(0)),
            false => R::NAN,
        });
        let band = ws.matrix(n, 2).unwrap();
        two_stage::reduce(a, band.column(1), band.column(0), ws).unwrap();
        let (w, scratch) = (ws.vector(n).unwrap(), ws.vector(n).unwrap());
        solve(BandMut::symmetric(band), w, None, scratch, ws).unwrap();
        let expected = |i: usize, _| R::of(value(n - 1 - i) / value(0));
        assert_entries(w.read().as_column(), 10 + n / 4, expected);
    }
}

#[test]
fn the_two_stage_reduction_keeps_the_spectrum() {
    on_all_kernels!(two_stages_keep_the_spectrum: f32, f64);
}

/// The orders leave first panels, last reflections and last strips of vectors of many widths.
fn two_stages_are_a_similarity<R: Real>(ws: &Workspace) {
    for n in [1, 2, 24, 25, 26, 48, 49, 50, 73, 97, 110, 155] {
        for starved in [false, true] {
            let ws = &ws.scope();
            let half = Random(n as u64).matrix::<R>(n, n, ws);
            let entry = |i: usize, j: usize| half.get(i.min(j), i.max(j)) / R::of_count(n).sqrt();
            let [a, q] = [(); 2].map(|()| ws.matrix(n, n).unwrap());
            a.fill_with(|i, j| if i <= j { entry(i, j) } else { R::NAN });
            let (d, e) = (ws.vector(n).unwrap(), ws.vector(n + 1).unwrap());
            let stages = TwoStages::reduce(a, d, e.part(..n), ws).unwrap();
            q.set_identity();
            let run = |ws: &Workspace| stages.apply(q, ws);
            if starved {
                without_memory(run)
            } else {
                run(ws)
            }
            let beta = |i, j| sum(n, |k| entry(i, k) * q.get(k, j));
            assert_similar(q.read(), (d.read(), e.read()), beta, ws);
        }
    }
}

#[test]
fn the_two_stage_reduction_is_a_similarity_with_and_without_memory() {
    on_all_kernels!(two_stages_are_a_similarity: f32, f64);
}
