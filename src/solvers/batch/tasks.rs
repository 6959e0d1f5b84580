//! Shares a stack among the threads, and gathers its failures.

use std::sync::{Mutex, PoisonError};

use super::{BatchResult, Failed, Report};
use crate::matrix::{Error, Scalar, Stack, StackMut};
use crate::runtime::Workspace;
use crate::runtime::threads::{Ranges, thread_limit};
use crate::tuning::batch::{MOST_IN_TASK, TASK_WORK, THREADS_WITHIN_FROM};

/// The matrices, their values, and up to two sets of vectors.
pub type Stacks<'a, T, V, X> =
    (Stack<'a, T>, StackMut<'a, V>, Option<StackMut<'a, T>>, Option<StackMut<'a, X>>);

/// Runs `task` on parts of the stacks. It names each matrix that fails by its index in the part.
/// The first set of vectors may replace the matrices.
pub fn share<T: Scalar, V: Scalar, X: Scalar>(
    (a, values, vectors, others): Stacks<T, V, X>,
    report: Report,
    ws: &Workspace,
    task: impl Fn(Stacks<T, V, X>, &mut dyn FnMut(usize, Error), &Workspace) + Sync,
) -> BatchResult {
    let [count, m, n] = a.shape();
    let work = m.saturating_mul(n).saturating_mul(100 + 4 * m.min(n)).max(1);
    let len = (TASK_WORK / work).clamp(1, MOST_IN_TASK).next_power_of_two();
    let problems = |index: usize| index * len..count.min((index + 1) * len);
    let is_replaced = vectors.is_some_and(|z| z.coincides(a));
    let parts = (
        (!is_replaced).then(|| Ranges::new(a, problems)),
        Ranges::new(values, problems),
        vectors.map(|z| Ranges::new(z, problems)),
        others.map(|z| Ranges::new(z, problems)),
    );
    // A loop that stays on this thread leaves the others to the driver.
    let stays = m.min(n) >= THREADS_WITHIN_FROM && count < 2 * thread_limit();
    let work = if stays { 0 } else { work.saturating_mul(count) };

    let failures = Mutex::new((report, None::<Failed>));
    ws.split(
        count.div_ceil(len),
        parts,
        (),
        work,
        |index, (a, values, vectors, others), (), ws| {
            let a = a.or(vectors.map(|z| z.read())).expect("the vectors replace the matrices");
            let mut fail = |k: usize, error: Error| {
                let (report, first) = &mut *failures.lock().unwrap_or_else(PoisonError::into_inner);
                let index = index * len + k;
                report(index, error);
                if first.is_none_or(|first| index < first.index) {
                    *first = Some(Failed { index, error });
                }
            };
            task((a, values, vectors, others), &mut fail, ws);
        },
    );
    failures.into_inner().unwrap_or_else(PoisonError::into_inner).1.map_or(Ok(()), Err)
}
