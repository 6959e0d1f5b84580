//! The steps from a pencil of unit size to its quasi-triangular form, an irreducible block at a time.
//!
//! In LAPACK: `gges`.

use std::ops::Range;

use super::deflation::Negligible;
use super::kernels::Pencil;
use super::scales::{Form, Scales};
use super::{multishift, permutation, reduction, structure, values};
use crate::matrix::{Complex, Error, Result, Scalar, VectorMut};
use crate::runtime::Workspace;

/// Makes A Hessenberg and B triangular, and updates Q and Z.
pub fn hessenberg_triangular<T: Scalar>(pencil: &Pencil<T>, ws: &Workspace) -> Result {
    for_each_block(pencil, ws, |block, _| {
        reduction::reduce(pencil, block, ws);
        Ok(())
    })
}

/// Makes A quasi-triangular and B triangular, updates Q and Z, and stores the eigenvalues. If the
/// iteration fails, those that it did not find are NaN.
pub fn triangularize<T: Scalar>(
    pencil: &Pencil<T>,
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
    ws: &Workspace,
) -> Result {
    for_each_block(pencil, ws, |block, scales| {
        if block.len() > 1 {
            reduction::reduce(pencil, block.clone(), ws);
        }
        let negligible = Negligible::new(&pencil.block(block.clone()), T::Real::ZERO);
        let outcome = match block.len() {
            1 | 2 => Ok(()),
            _ => multishift::iterate(pencil, block.clone(), negligible, ws),
        };
        let mut found = block;
        if let Err(Error::NoConvergence { index }) = outcome {
            alpha.part(..index).fill(Complex::NAN);
            beta.part(..index).fill(T::Real::NAN);
            found.start = index;
        }
        values::eigenvalues(pencil, found.clone(), negligible.b, alpha, beta);
        if let Some(scales) = scales {
            scales.undo(alpha.part(found.clone()), beta.part(found), !T::IS_COMPLEX);
        }
        outcome
    })
}

/// Permutes the pencil, and runs `step` on its diagonal blocks from the last, until one fails.
///
/// Meanwhile a block that is not the whole pencil is brought to unit size by the scales that `step` gets.
/// The entries beside it need no scaling, as no transformation mixes them with its own.
fn for_each_block<T: Scalar>(
    pencil: &Pencil<T>,
    ws: &Workspace,
    step: impl Fn(Range<usize>, Option<Scales<T::Real>>) -> Result,
) -> Result {
    permutation::permute(pencil, ws);
    let mut end = pencil.order();
    while end > 0 {
        let block = permutation::block_before(pencil, end);
        let own = pencil.block(block.clone());
        let is_part = block.len() < pencil.order();
        let scales =
            is_part.then(|| Scales::of(own.a.read(), own.b.read(), Form::Full)).transpose()?;
        end = block.start;
        scales.inspect(|scales| scales.apply(&own, &own));
        if block.len() > 2 && structure::is_upside_down(&own) {
            permutation::reverse(pencil, block.clone());
        }
        let outcome = step(block, scales);
        scales.inspect(|scales| scales.inverse().apply(&own, &own));
        outcome?;
    }
    Ok(())
}
