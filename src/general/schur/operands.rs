//! Chooses, by order, the matrices that the QR iteration works on and the kind of its sweeps.

use std::ops::Range;

use super::{double_shift, multishift, single_shift};
use crate::blas::vector::{copy_matrix, copy_part};
use crate::general::kernels::schur::{Bordered, Job, Similarity};
use crate::matrix::{Complex, Part, Result, Scalar, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::tuning::general::{ALIGNED_COPY_FROM, ALIGNED_COPY_UP_TO, one_bulge_up_to};

/// The caller's H and Z, or copies of them.
#[derive(Clone, Copy)]
pub struct Operands<'a, T: Scalar> {
    pub on: Similarity<'a, T>,
    /// The same, if they are copies.
    pub bordered: Option<Bordered<'a, T>>,
}

impl<'a, T: Scalar> Operands<'a, T> {
    /// Copies, where they pay and there is memory. Their columns start on cache lines, and a store to
    /// one never overlaps the next, which would hold up its loads.
    #[inline(always)]
    pub fn new(given: Similarity<'a, T>, ws: &'a Workspace) -> Self {
        let (h, z, n) = (given.h.read(), given.z.read(), given.h.rows());
        let pays = (!T::IS_COMPLEX && n <= SMALL_ORDER)
            || h.has_colliding_columns()
            || (given.keeps_form() && (ALIGNED_COPY_FROM..=ALIGNED_COPY_UP_TO).contains(&n));
        if !(pays && (3..=one_bulge_up_to(T::IS_COMPLEX, given.keeps_form())).contains(&n)) {
            return Self { on: given, bordered: None };
        }
        let Ok(bordered) = Bordered::new(n, z.rows(), ws) else {
            return Self { on: given, bordered: None };
        };
        let on = bordered.similarity();
        copy_part(on.h, T::Real::ONE, h, Part::Hessenberg);
        if given.keeps_form() {
            copy_matrix(on.z.block(..z.rows(), ..), z);
        }
        Self { on, bordered: Some(bordered) }
    }

    /// Runs the iteration that suits the diagonal block `rows`, whose largest entry is about `size`.
    #[inline(always)]
    pub fn iterate(
        self,
        rows: Range<usize>,
        size: T::Real,
        w: VectorMut<Complex<T::Real>>,
        ws: &Workspace,
    ) -> Result {
        let on = self.on;
        match self.bordered {
            _ if rows.len() > one_bulge_up_to(T::IS_COMPLEX, on.job != Job::Eigenvalues) => {
                multishift::iterate(on, rows, size, w, ws)
            }
            _ if T::IS_COMPLEX => single_shift::iterate(on, rows, size, w),
            Some(copy) if !T::IS_COMPLEX && on.h.rows() <= SMALL_ORDER => {
                double_shift::iterate_bordered(copy.re(), rows, size, w)
            }
            _ => double_shift::iterate(on, rows, size, w),
        }
    }
}
