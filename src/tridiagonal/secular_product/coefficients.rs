//! The coefficients of one step of the product, with a root or a sample in each vector lane.

use super::Term;
use super::interpolation::{Interval, MOST_SAMPLES};
use super::plan::{Step, Sums};
use crate::matrix::{MatrixMut, Real, VectorMut};
use crate::simd::{Lanes, Simd, Span, rarely, with_simd};
use crate::tridiagonal::kernels::combination::group_size;
use crate::tridiagonal::secular::{Poles, lanes_from};
use crate::tridiagonal::secular_vectors::SecularVectors;

/// Fills the `tables` of the two halves, whose rows are the inherited samples and then the runs.
pub fn fill<R: Real, P: Poles>(
    step: Step<R>,
    terms: [&[Term<R>]; 2],
    vectors: SecularVectors<R, P>,
    tables: [&mut [R]; 2],
) {
    let (group, inherited) = (group_size::<R>(), step.inherited.map(Interval::samples));
    let (origins, own);
    let (origins, offsets) = match step.sums {
        Sums::Samples(interval) => {
            (origins, own) = ([interval.origin; MOST_SAMPLES], interval.samples());
            (&origins[..], own.points())
        }
        Sums::Vectors { first, count } => {
            (&vectors.roots.origins[first..][..count], &vectors.roots.offsets[first..][..count])
        }
    };
    let (tables, depths) = (tables.map(VectorMut::from_slice), [step.depth(0), step.depth(1)]);
    let shared = step.samples_inherited();
    with_simd!(|simd| {
        for j in (0..step.count()).step_by(simd.lanes::<R>()) {
            let root = [lanes_from(simd, origins, j), lanes_from(simd, offsets, j)];
            let (span, one) = (Span::full(simd, 0), simd.splat(R::ONE));
            let within = j % group;
            let rows = |half: usize| {
                let table = tables[half].part((j - within) * depths[half]..);
                table.as_matrix(group, depths[half]).block(within..within + simd.lanes::<R>(), ..)
            };
            let rows = [rows(0), rows(1)];
            let mut square = simd.zero::<R>();
            for half in 0..2 {
                let mut done = shared;
                for run in step.runs(half) {
                    let to = rows[half].block(.., done..done + run.len());
                    done += run.len();
                    square = square + entries::<R, _, P>(&terms[half][run], root, Some(to));
                }
            }
            let mut factor = one;
            if let Sums::Vectors { first, count } = step.sums {
                for (half, terms) in terms.into_iter().enumerate() {
                    let [near, _] = step.runs(half);
                    for far in [&terms[..near.start], &terms[near.end..]] {
                        square = square + entries::<R, _, P>(far, root, None);
                    }
                }
                factor = one / square.sqrt();
                let (least, most) = (simd.splat(R::SQUARE_MIN), simd.splat(R::MAX));
                if !(least.less_or_equal(square) & square.less_or_equal(most)).all() {
                    rarely();
                    let of_lane =
                        |lane: usize| vectors.unit_factor(first + (j + lane).min(count - 1));
                    factor = Lanes::from_fn(simd, of_lane);
                }
                scale(rows[0].block(.., shared..), factor);
                scale(rows[1].block(.., shared..), factor);
            }
            if let Some(samples) = &inherited {
                let sum = samples.shares::<_, P>(
                    root,
                    #[inline(always)]
                    |i, share| span.store(rows[0].column(i), share),
                );
                for i in 0..shared {
                    let share = span.load(rows[0].column(i)) * (factor / sum);
                    span.store(rows[0].column(i), share);
                    span.store(rows[1].column(i), share);
                }
            }
        }
    });
}

/// Stores the terms' entries in the columns of `to`, and returns their part of the squared lengths.
#[inline(always)]
fn entries<R: Real, S: Simd, P: Poles>(
    terms: &[Term<R>],
    root: [Lanes<R, S>; 2],
    to: Option<MatrixMut<R>>,
) -> Lanes<R, S> {
    let simd = root[0].simd();
    let mut square = simd.zero::<R>();
    for (i, term) in terms.iter().enumerate() {
        let entry = term.entry.at::<S, P>(root);
        square = (entry * simd.splat(term.share)).mul_add(entry, square);
        if let Some(to) = to {
            Span::full(simd, 0).store(to.column(i), entry);
        }
    }
    square
}

#[inline(always)]
fn scale<R: Real, S: Simd>(rows: MatrixMut<R>, factor: Lanes<R, S>) {
    let span = Span::full(factor.simd(), 0);
    for i in 0..rows.cols() {
        span.store(rows.column(i), span.load(rows.column(i)) * factor);
    }
}
