//! The limit on rotations.

/// The rotations that were made, and how many may be.
pub struct Budget {
    pub used: usize,
    pub limit: usize,
}

impl Budget {
    pub fn left(&self) -> usize {
        self.limit - self.used
    }
}
