//! Random numbers that are hashes of a position, so that they take no memory.

/// The numbers of one problem: planes of n×n.
#[derive(Clone, Copy)]
pub struct Random {
    pub n: usize,
    pub seed: usize,
}

impl Random {
    /// In [−1, 1), by SplitMix64's finaliser.
    pub fn uniform(self, plane: usize, i: usize, j: usize) -> f64 {
        let position = ((2 * self.seed + plane) * self.n + j) * self.n + i + 1;
        let mut x = (position as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((x ^ (x >> 31)) >> 11) as f64 * f64::EPSILON - 1.0
    }

    /// In [0, 1).
    pub fn fraction(self, plane: usize, i: usize, j: usize) -> f64 {
        f64::midpoint(self.uniform(plane, i, j), 1.0)
    }

    /// A model's parameter: `usual` in the first problem, and within a quarter of that in the others.
    pub fn near(self, usual: f64) -> f64 {
        usual * (1.0 + 0.25 * (self.seed as f64).sin())
    }
}
