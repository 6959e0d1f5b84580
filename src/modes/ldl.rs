//! L·D·Lᵀ of a symmetric band matrix, and its inertia (LAPACK's `pbtrf`, and a band form of `sytrf`).
//!
//! Bunch and Kaufman's interchanges would widen the band without limit. Here, as in Duff and Reid's
//! frontal method, a column that offers no safe pivot waits in the front until a later one does, alone
//! or with it. A pivot is safe if its update of the equilibrated matrix is bounded, which makes the
//! factorisation backward stable. Few columns wait, so it costs about n·mb² operations.

use super::front::Front;
use super::kernels::triangular::{Column, Triangular};
use super::kernels::zeros;
use super::pencil::Combination;
use crate::matrix::{Error, Real, Result};
use crate::runtime::Workspace;
use crate::simd::with_simd;
use crate::tuning::modes::{BLOCK, PANEL, PANEL_FROM_WIDTH};

/// How much larger than 1, or than its column, a pivot's update may be.
const GROWTH: f64 = 8.0;

/// The numbers of negative and of positive eigenvalues.
#[derive(Clone, Copy, Default)]
pub struct Inertia {
    pub negative: usize,
    pub positive: usize,
}

impl Inertia {
    pub fn negated(self) -> Self {
        Self { negative: self.positive, positive: self.negative }
    }
}

/// Needs only the front's memory.
pub fn inertia(matrix: Combination, ws: &Workspace) -> Result<Inertia> {
    with_enough_delays(matrix, |delays| pivoted(matrix, delays, None, ws))
}

/// Repeats `attempt` with space for more and more columns to wait.
pub fn with_enough_delays<O>(
    matrix: Combination,
    mut attempt: impl FnMut(usize) -> Result<Option<O>>,
) -> Result<O> {
    let mut delays = 8 + matrix.width() / 4;
    loop {
        match attempt(delays)? {
            Some(outcome) => return Ok(outcome),
            // Once all columns are complete, only a NaN can leave no pivot.
            None if delays >= matrix.order() => return Err(Error::Overflow),
            None => delays *= 4,
        }
    }
}

/// Factorises without pivoting, while the pivots exceed their rounding errors. Says if all do.
pub fn definite(matrix: Combination, record: Option<&mut Record>, ws: &Workspace) -> Result<bool> {
    Ok(pivoted(matrix, 0, record, ws)?.is_some())
}

/// Gives up if more than `delays` columns must wait. With none allowed, pivots must be positive.
pub fn pivoted(
    matrix: Combination,
    delays: usize,
    mut record: Option<&mut Record>,
    ws: &Workspace,
) -> Result<Option<Inertia>> {
    let (n, ws) = (matrix.order(), &ws.scope());
    let mut front = Front::new(matrix, delays, ws)?;
    let panel = if matrix.width() < PANEL_FROM_WIDTH { 1 } else { PANEL };
    let mut inertia = Inertia::default();
    Ok(with_simd!(|simd| {
        while front.first < n {
            let j = front.first;
            if front.complete == j {
                front.extend();
            }
            front.update(simd, j..j + 1);
            let column = front.column(j);
            let is_safe = match delays {
                0 => column[0] > 4.0 * f64::EPSILON * matrix.size(j),
                _ => is_safe_alone(column[0], largest(&column[1..])),
            };
            if is_safe {
                eliminate_one(&mut front, 0, &mut inertia, &mut record);
            } else {
                front.flush(simd, j + 1);
                if delays == 0 {
                    return None;
                }
                interchange_and_eliminate(
                    &mut front,
                    n.min(j + 1 + delays),
                    &mut inertia,
                    &mut record,
                )?;
            }
            if front.pending >= panel {
                front.flush(simd, front.first);
            }
        }
        Some(inertia)
    }))
}

#[inline(always)]
fn largest(entries: &[f64]) -> f64 {
    let (rows, rest) = entries.as_chunks::<BLOCK>();
    let mut most = [0.0; BLOCK];
    for row in rows {
        (0..BLOCK).for_each(|k| most[k] = Real::max(most[k], row[k].abs()));
    }
    most.iter().chain(rest).fold(0.0, |most, entry| Real::max(most, entry.abs()))
}

#[inline(always)]
fn is_safe_alone(pivot: f64, largest: f64) -> bool {
    largest * Real::min(largest, 1.0) <= GROWTH * pivot.abs()
}

#[inline(always)]
fn eliminate_one(
    front: &mut Front,
    interchange: usize,
    inertia: &mut Inertia,
    record: &mut Option<&mut Record>,
) {
    let pivot = front.column(front.first)[0];
    inertia.negative += usize::from(pivot < 0.0);
    inertia.positive += usize::from(pivot > 0.0);
    // A zero pivot has a zero column, and a solve may as well take it for a rounding error.
    let inverse = 1.0 / if pivot.abs() < f64::MIN_POSITIVE { f64::EPSILON } else { pivot };
    let l = front.eliminate(inverse);
    if let Some(record) = record {
        record.push(l, interchange, [inverse, 0.0]);
    }
}

/// Completes columns, up to `limit`, until they offer a safe pivot.
#[inline(never)]
fn interchange_and_eliminate(
    front: &mut Front,
    limit: usize,
    inertia: &mut Inertia,
    record: &mut Option<&mut Record>,
) -> Option<()> {
    let j = front.first;
    let mut untried = j;
    let (p, partner) = loop {
        if let Some(pivot) = (untried..front.complete).find_map(|p| safe_pivot(front, p)) {
            break pivot;
        }
        if front.complete >= limit {
            return None;
        }
        // A new column is tried with its best partner, so the others need no second look.
        untried = if front.complete + 1 == limit { j } else { front.complete };
        front.extend();
    };
    let Some(partner) = partner else {
        front.interchange(j, p);
        eliminate_one(front, p - j, inertia, record);
        return Some(());
    };
    let (p, q) = (p.min(partner), p.max(partner));
    front.interchange(j, p);
    front.interchange(j + 1, q);
    // The determinant is negative.
    (inertia.negative, inertia.positive) = (inertia.negative + 1, inertia.positive + 1);
    let [d, e, f] = inverse_of_pair(front, j, j + 1);
    let [upper, lower] = front.eliminate_pair([d, e, f]);
    if let Some(record) = record {
        // The solves make the second interchange after the first column has acted.
        upper.swap(0, q - j - 1);
        record.push(upper, p - j, [d, e]);
        record.push(lower, q - j - 1, [f, 0.0]);
        upper.swap(0, q - j - 1);
    }
    Some(())
}

/// Column `p` alone, or with the complete column in which it has its largest entry.
fn safe_pivot(front: &Front, p: usize) -> Option<(usize, Option<usize>)> {
    let largest_in = |j: usize, except: usize| {
        let rows = (front.first..front.end).filter(|&i| i != j && i != except);
        rows.fold(0.0, |most, i| Real::max(most, front.get(i, j).abs()))
    };
    if is_safe_alone(front.get(p, p), largest_in(p, p)) {
        return Some((p, None));
    }
    let others = (front.first..front.complete).filter(|&i| i != p);
    let q = others.max_by(|&i, &k| front.get(i, p).abs().total_cmp(&front.get(k, p).abs()))?;
    let (x, y, off_diagonal) = (largest_in(p, q), largest_in(q, p), front.get(q, p));
    let [d, e, f] = inverse_of_pair(front, p, q).map(f64::abs);
    let is_safe = (front.get(p, p) / off_diagonal * (front.get(q, q) / off_diagonal)).abs() <= 0.5
        && d * x * x + 2.0 * e * x * y + f * y * y <= GROWTH * x.max(y).max(1.0);
    is_safe.then_some((p, Some(q)))
}

/// The lower triangle of the inverse of a 2×2 pivot.
fn inverse_of_pair(front: &Front, p: usize, q: usize) -> [f64; 3] {
    let off_diagonal = front.get(q, p);
    let (a, c) = (front.get(p, p) / off_diagonal, front.get(q, q) / off_diagonal);
    let factor = 1.0 / (off_diagonal * (a * c - 1.0));
    [c * factor, -factor, a * factor]
}

/// The factors, as they are made.
pub struct Record<'a> {
    columns: &'a mut [Column],
    entries: &'a mut [f64],
    /// The diagonal and the subdiagonal of D⁻¹.
    inverses: [&'a mut [f64]; 2],
    order: usize,
    used: usize,
}

impl<'a> Record<'a> {
    pub fn new(matrix: Combination, delays: usize, ws: &'a Workspace) -> Result<Self> {
        let n = matrix.order();
        Ok(Self {
            columns: ws.slice(n, Column::default())?,
            entries: zeros(n.saturating_mul(n.min(matrix.width() + delays)), ws)?,
            inverses: [zeros(n, ws)?, zeros(if delays > 0 { n } else { 0 }, ws)?],
            order: 0,
            used: 0,
        })
    }

    #[inline(always)]
    fn push(&mut self, l: &[f64], interchange: usize, inverse: [f64; 2]) {
        self.columns[self.order] = Column { len: l.len() as u32, interchange: interchange as u32 };
        self.entries[self.used..][..l.len()].copy_from_slice(l);
        self.inverses[0][self.order] = inverse[0];
        if inverse[1] != 0.0 {
            self.inverses[1][self.order] = inverse[1];
        }
        (self.order, self.used) = (self.order + 1, self.used + l.len());
    }

    pub fn into_parts(self) -> (Triangular<'a>, &'a mut [f64], &'a [f64]) {
        let (columns, entries) = (&self.columns[..self.order], &self.entries[..self.used]);
        let [inverses, off_diagonal] = self.inverses;
        (Triangular { columns, entries }, inverses, off_diagonal)
    }
}
