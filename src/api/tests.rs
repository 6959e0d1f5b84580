//! The safe interface in single precision, and its refusals. Its examples cover double precision.
//!
//! Outside the crate, these tests would compile all the single-precision code a second time.

use crate::*;

const S_VALUES: [f32; 3] = [1.974509, 9.348385, 12.677106];

fn s() -> Matrix<f32> {
    Matrix::from_rows(&[[4.0, 1.0, 4.0], [1.0, 10.0, 1.0], [4.0, 1.0, 10.0]]).unwrap()
}

fn diagonal(n: usize, x: f32) -> Matrix<f32> {
    Matrix::from_fn(n, n, |i, j| if i == j { x } else { 0.0 }).unwrap()
}

#[track_caller]
fn assert_near(got: &[f32], expected: &[f32]) {
    let is_near = |(x, y): (&f32, &f32)| (x - y).abs() <= 1e-5 * y.abs().max(1.0);
    let agree = got.len() == expected.len() && got.iter().zip(expected).all(is_near);
    assert!(agree, "{got:?} is not {expected:?}");
}

fn sorted(values: impl IntoIterator<Item = f32>) -> Vec<f32> {
    let mut values: Vec<f32> = values.into_iter().collect();
    values.sort_by(f32::total_cmp);
    values
}

fn real_parts(values: &[Complex<f32>]) -> Vec<f32> {
    sorted(values.iter().map(|x| x.re))
}

fn ratios(found: &Generalized<f32>) -> Vec<f32> {
    sorted(found.alpha.iter().zip(&found.beta).map(|(a, b)| a.re / b))
}

#[test]
fn every_solver_agrees_on_a_symmetric_matrix() -> Result {
    let (a, all, yes, stop) = (s(), Selection::All, Vectors::Yes, Stop::default());
    let diagonals: [&[f32]; 3] = [&[4.0, 10.0, 10.0], &[1.0, 1.0], &[4.0]];
    let lower = Matrix::from_fn(3, 3, |i, j| if i >= j { a[(i, j)] } else { f32::NAN })?;
    let with_vectors = [
        hermitian(&lower, all, yes)?,
        band(&diagonals, all, yes)?,
        jacobi(&lower, Pivoting::Classical, stop, yes)?.0,
        definite(Definite::ProductBA, &lower, &diagonal(3, 1.0), yes)?,
        dominant(&lower, Form::Hermitian, 3, stop)?.0,
    ];
    for pairs in with_vectors {
        assert_near(&sorted(pairs.values.clone()), &S_VALUES);
        for (j, value) in pairs.values.iter().enumerate() {
            let x = pairs.vectors.column(j);
            let image = [0, 1, 2].map(|i| (0..3).map(|k| a[(i, k)] * x[k] / value).sum());
            assert_near(&image, x);
        }
    }
    let t = givens(&a, Form::Hermitian)?.form;
    let (d, e) = ([0, 1, 2].map(|i| t[(i, i)]), [t[(1, 0)], t[(2, 1)]]);
    let triangular = schur(&a)?.form;
    let values = [
        tridiagonal(&d, &e, all, Vectors::No)?.values,
        sign_symmetric(&d, &e, &e, Vectors::No)?.values,
        quadrature(&d, &e, 1.0)?.nodes,
        real_parts(&general(&a, all, yes)?.values),
        real_parts(&left_vectors(&a)?.values),
        real_parts(&lr(&a, stop)?.0),
        ratios(&pencil(&a, &diagonal(3, 1.0), yes)?),
        ratios(&polynomial(&[&a, &diagonal(3, -1.0)], yes)?.0),
        sorted(svd(&a, Vectors::No)?.values),
        sorted((0..3).map(|i| triangular[(i, i)])),
    ];
    values.iter().for_each(|found| assert_near(found, &S_VALUES));
    assert_eq!(sturm_count(&d, &e, &[10.0])?, [2]);
    for method in
        [Expansion::LaBudde, Expansion::Krylov, Expansion::Leverrier, Expansion::Danilevsky]
    {
        assert_near(&characteristic(&a, method)?, &[1.0, -24.0, 162.0, -234.0]);
    }
    Ok(())
}

#[test]
fn iterations_converge_in_single_precision() -> Result {
    let (a, stop) = (s(), Stop::default());
    let mut f = |at: f32, f: &mut Matrix<f32>| {
        *f = s();
        (0..3).for_each(|i| f[(i, i)] -= at * at);
        Ok(())
    };
    let mut slope = |at: f32, f: &mut Matrix<f32>| {
        (0..3).for_each(|i| f[(i, i)] = -2.0 * at);
        Ok(())
    };
    let largest = power(&a, Some(&[1.0; 3]), Acceleration::Aitken, stop)?.0;
    let found = [
        nonlinear(3, &mut f, None, 1.0, stop)?.0.value.powi(2),
        nonlinear(3, &mut f, Some(&mut slope), 0.0, stop)?.0.value.powi(2),
        inverse_iteration(&a, 9.0, None, stop)?.0.value,
        largest.value,
    ];
    assert_near(&found, &[0, 0, 1, 2].map(|k| S_VALUES[k]));
    let rest = deflate(&a, &largest.vector, 0.0)?.matrix;
    assert_near(&hermitian(&rest, Selection::All, Vectors::No)?.values, &S_VALUES[..2]);
    Ok(())
}

/// I + u·uᵀ/n, with u all ones, at an order that is reduced in two stages.
#[test]
fn every_kind_of_selection_gets_its_vector_from_a_large_matrix() -> Result {
    let n = 900;
    let a = Matrix::from_fn(n, n, |i, j| f32::from(i == j) + 1.0 / n as f32)?;
    let above = Selection::Interval { lower: 1.5, upper: 3.0 };
    for selection in [Selection::Largest(1), Selection::LargestModulus(1), above] {
        let pairs = hermitian(&a, selection, Vectors::Yes)?;
        assert_near(&pairs.values, &[2.0]);
        assert_eq!(hermitian(&a, selection, Vectors::No)?.values, pairs.values);
        let x = pairs.vectors.column(0);
        let error =
            x.iter().map(|entry| (entry - x[0].signum() / 30.0).powi(2)).sum::<f32>().sqrt();
        assert!(error <= 10.0 * n as f32 * f32::EPSILON, "{selection:?} is off by {error}");
    }
    Ok(())
}

#[test]
fn least_squares_takes_the_shortest_solution() -> Result {
    let wide = Matrix::from_rows(&[[1.0, 1.0, 0.0], [2.0, 2.0, 0.0]])?;
    let fit = least_squares(&wide, &Matrix::from_rows(&[[2.0], [4.0]])?, 0.0)?;
    assert_eq!(fit.rank, 1);
    assert_near(fit.solution.as_slice(), &[1.0, 1.0, 0.0]);
    Ok(())
}

#[test]
fn empty_problems_have_empty_answers() -> Result {
    let (a, all, yes) = (diagonal(0, 1.0), Selection::All, Vectors::Yes);
    let lengths = [
        hermitian(&a, all, yes)?.values.len(),
        band(&[[0.0; 0]], all, yes)?.values.len(),
        sign_symmetric::<f32>(&[], &[], &[], yes)?.values.len(),
        definite(Definite::Pencil, &a, &a, yes)?.values.len(),
        general(&a, all, yes)?.values.len(),
        pencil(&a, &a, yes)?.beta.len(),
        svd(&Matrix::from_fn(0, 4, |_, _| 1.0)?, yes)?.values.len(),
        least_squares(&a, &a, 0.0)?.rank,
    ];
    assert_eq!(lengths, [0; 8]);
    Ok(())
}

#[test]
fn mistakes_are_errors() -> Result {
    let (all, no, stop) = (Selection::All, Vectors::No, Stop::default());
    let oblong = Matrix::from_fn(2, 3, |_, _| 1.0_f32)?;
    let refusals = [
        (Matrix::from_vec(2, 2, vec![1.0]).err(), "entries"),
        (general(&oblong, all, no).err(), "a"),
        (pencil(&s(), &diagonal(2, 1.0), no).err(), "b"),
        (tridiagonal(&[1.0, 2.0], &[], all, no).err(), "e"),
        (band(&[[1.0; 2]; 2], all, no).err(), "diagonals"),
        (hermitian(&s(), Selection::Largest(4), no).err(), "selection"),
        (inverse_iteration(&s(), 0.0, Some(&[1.0]), stop).err(), "start"),
        (polynomial(&[&s()], no).err(), "coefficients"),
        (least_squares(&s(), &oblong, 0.0).err(), "b"),
    ];
    for (error, name) in refusals {
        let is_named =
            matches!(error, Some(Error::BadArgument { argument, .. }) if argument == name);
        assert!(is_named, "{error:?} does not name {name}");
    }
    let too_large = Matrix::from_fn(usize::MAX, 2, |_, _| 0.0);
    assert_eq!(too_large.err(), Some(Error::OutOfMemory));
    let indefinite = definite(Definite::Pencil, &s(), &diagonal(3, -1.0), no);
    assert_eq!(indefinite.err(), Some(Error::NotDefinite));
    let not_finite = hermitian(&diagonal(2, f32::NAN), all, no);
    assert_eq!(not_finite.err(), Some(Error::NotFinite { argument: "a" }));
    Ok(())
}
