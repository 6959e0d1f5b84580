//! Where a view lies in memory, to tell whether two views can share an entry.

use super::{MatrixView, Real};

/// Runs of `run` bytes that start `period` bytes apart, from `start` to `end`. They cover one plane
/// of a view: exactly if its rows or its columns are contiguous, and generously otherwise.
#[derive(Clone, Copy, Debug, Default)]
pub struct Footprint {
    start: usize,
    end: usize,
    run: usize,
    /// Zero if there is one run.
    period: usize,
    /// Two pairs of indices may name one entry.
    pub repeats: bool,
}

impl Footprint {
    pub fn of<R: Real, const W: bool>(a: MatrixView<R, W>) -> Self {
        let axes = [(a.rows(), a.row_stride()), (a.cols(), a.col_stride())];
        Self::new(a.cursor(0, 0).re().addr(), size_of::<R>(), axes)
    }

    /// For entries of `size` bytes from address `first`, with a length and a stride on each axis.
    pub fn new(first: usize, size: usize, axes: [(usize, isize); 2]) -> Self {
        if axes.iter().any(|&(len, _)| len == 0) {
            return Self::default();
        }
        let reach = |(len, stride): (usize, isize)| (len - 1) * stride.unsigned_abs() * size;
        let backward: usize = axes.into_iter().filter(|axis| axis.1 < 0).map(reach).sum();
        let [mut inner, mut outer] = axes;
        let order = |(len, stride): (usize, isize)| (len > 1).then_some(stride.unsigned_abs());
        if order(inner) > order(outer) {
            (inner, outer) = (outer, inner);
        }
        let (start, run) = (first - backward, reach(inner) + size);
        let (end, period) = (start + reach(outer) + run, order(outer).map(|stride| stride * size));
        match period {
            Some(period) if period >= run && order(inner) != Some(0) => {
                Self { start, end, run, period, repeats: false }
            }
            _ => Self { start, end, run: end - start, period: 0, repeats: period.is_some() },
        }
    }

    /// False only if no byte is in both. For two blocks of one matrix it is exact.
    pub fn may_overlap(self, other: Self) -> bool {
        let (low, high) = if self.start <= other.start { (self, other) } else { (other, self) };
        if high.start >= low.end || high.start == high.end {
            return false;
        }
        // Look at both modulo the longer period, in which the other counts as one run.
        let period = low.period.max(high.period);
        let run = |a: Self| if a.period == period { a.run } else { a.end - a.start };
        let offset = (high.start - low.start).checked_rem(period);
        offset.is_none_or(|offset| offset < run(low) || offset + run(high) > period)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Layout = (usize, [(usize, isize); 2]);

    fn addresses((first, [(rows, down), (cols, across)]): Layout) -> Vec<isize> {
        let at = |i: usize, j: usize| first as isize + i as isize * down + j as isize * across;
        (0..rows * cols).map(|k| at(k % rows, k / rows)).collect()
    }

    fn footprint((first, axes): Layout) -> Footprint {
        Footprint::new(8 * first, 8, axes)
    }

    #[test]
    fn misses_no_overlap() {
        let axes = [(0, 1), (1, 0), (2, 0), (2, 1), (3, -1), (2, 2), (3, 3), (2, -5), (3, 5)];
        let shapes = axes.iter().flat_map(|&down| axes.map(|across| [down, across]));
        let layouts: Vec<Layout> = shapes.flat_map(|s| [20, 21, 23, 28].map(|k| (k, s))).collect();
        for &a in layouts.iter().step_by(if cfg!(miri) { 37 } else { 1 }) {
            let own = addresses(a);
            assert!(footprint(a).repeats || (0..own.len()).all(|k| !own[..k].contains(&own[k])));
            for &b in &layouts {
                let shares = addresses(b).iter().any(|at| own.contains(at));
                assert!(!shares || footprint(a).may_overlap(footprint(b)), "{a:?} {b:?}");
            }
        }
    }

    #[test]
    fn tells_the_blocks_of_a_matrix_apart() {
        let ranges = [(0, 1), (0, 2), (1, 3), (2, 2), (3, 1), (0, 4)];
        let block =
            |(i, rows): (usize, _), (j, cols): (usize, _)| (8 + i + 4 * j, [(rows, 1), (cols, 4)]);
        let blocks: Vec<Layout> =
            ranges.iter().flat_map(|&r| ranges.map(|c| block(r, c))).collect();
        for &a in &blocks {
            assert!(!footprint(a).repeats);
            for &(first, [down, across]) in &blocks {
                let transposed = (first, [across, down]);
                let shares = addresses(transposed).iter().any(|at| addresses(a).contains(at));
                assert_eq!(footprint(a).may_overlap(footprint(transposed)), shares);
            }
        }
    }
}
