//! Checks the shapes of a batch, solves it, and gathers its failures.

use super::super::borrowed::{View, ViewMut};
use super::super::call::for_caller;
use super::super::outputs::{conjugate, require_finite, wanted};
use super::super::scalar::Inner;
use super::super::{Complex, Error, Result, Scalar};
use super::Report;
use crate::compiled::compiled;
use crate::matrix::{self as inner, Scalar as _, StackMut};
use crate::runtime::Workspace;
use crate::solvers::{self, BatchResult, Eigenvectors};

compiled!(
    pub fn hermitian<T: Scalar>(
        a: &View<T, 3>,
        values: &mut ViewMut<T::Real>,
        vectors: Option<&mut ViewMut<T, 3>>,
    ) -> Result<Report> {
        on_enough_stack(move || {
            require_eigenproblems(a.shape(), values.shape(), vectors.as_ref().map(|z| z.shape()))?;
            let (w, z) = (values.stack_of_rows(), vectors.map(|z| z.stack()));
            run(a.shape(), w, &|report, ws| {
                solvers::hermitian_batch::<Inner<T>>(a.stack(), false, w, z, report, ws)
            })
        })
    }
);

compiled!(
    pub fn general<T: Scalar>(
        a: &View<T, 3>,
        values: &mut ViewMut<Complex<T::Real>>,
        vectors: Option<&mut ViewMut<Complex<T::Real>, 3>>,
    ) -> Result<Report> {
        on_enough_stack(move || {
            require_eigenproblems(a.shape(), values.shape(), vectors.as_ref().map(|z| z.shape()))?;
            let w = values.stack_of_rows();
            let z = vectors.map_or(Eigenvectors::None, |z| Eigenvectors::Complex(z.stack()));
            run(a.shape(), w, &|report, ws| {
                solvers::general_batch::<Inner<T>>(a.stack(), w, z, report, ws)
            })
        })
    }
);

compiled!(
    pub fn svd<T: Scalar>(
        a: &View<T, 3>,
        values: &mut ViewMut<T::Real>,
        u: Option<&mut ViewMut<T, 3>>,
        v: Option<&mut ViewMut<T, 3>>,
    ) -> Result<Report> {
        on_enough_stack(move || {
            let [count, m, n] = a.shape();
            Error::require(values.shape() == [count, m.min(n)], "values", "has the wrong shape")?;
            let u = wanted(u, m, m.min(n), "u")?.map(|u| u.stack::<Inner<T>>());
            let v = wanted(v, n, m.min(n), "v")?.map(|v| v.stack::<Inner<T>>());
            Error::require(u.is_none_or(|u| u.count() == count), "u", "has the wrong shape")?;
            Error::require(v.is_none_or(|v| v.count() == count), "v", "has the wrong shape")?;
            let (s, vh) = (values.stack_of_rows(), v.map(|v| v.transposed()));
            let report = run(a.shape(), s, &|report, ws| {
                solvers::svd_batch(a.stack(), s, u, vh, report, ws)
            })?;
            if let Some(v) = v.filter(|_| Inner::<T>::IS_COMPLEX) {
                (0..count).for_each(|k| conjugate(v.matrix(k)));
            }
            Ok(report)
        })
    }
);

/// Unoptimised, the frames of a batch outgrow the 2 MiB that Rust gives a thread or a test.
fn on_enough_stack(call: impl FnOnce() -> Result<Report> + Send) -> Result<Report> {
    if !cfg!(unoptimized) {
        return call();
    }
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(16 << 20).spawn_scoped(scope, call);
        let outcome = thread.or(Err(Error::OutOfMemory))?.join();
        outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn require_eigenproblems(a: [usize; 3], values: [usize; 2], vectors: Option<[usize; 3]>) -> Result {
    Error::require(a[1] == a[2], "a", "holds matrices that are not square")?;
    Error::require(values == a[..2], "values", "has the wrong shape")?;
    Error::require(vectors.is_none_or(|z| z == a), "vectors", "has the wrong shape")
}

fn run<V: inner::Scalar>(
    [count, m, n]: [usize; 3],
    values: StackMut<V>,
    solve: &dyn Fn(solvers::Report, &Workspace) -> BatchResult,
) -> Result<Report> {
    let mut failures = Failures { list: Vec::new(), is_complete: true };
    // The list has the first failure too.
    let _ = Workspace::run_for_order(count.max(m).max(n), |ws| {
        solve(&mut |k, error| failures.push(k, for_caller(error)), ws)
    });
    // The solvers leave an eigenvalue that overflows infinite, as EISPACK does.
    let known = failures.list.len();
    failures.list.sort_unstable_by_key(|&(k, _)| k);
    for k in (0..count).take_while(|_| values.rows() > 0) {
        if let Err(error) = require_finite(values.matrix(k).column(0)) {
            values.matrix(k).fill(V::NAN);
            if failures.list[..known].binary_search_by_key(&k, |&(k, _)| k).is_err() {
                failures.push(k, error);
            }
        }
    }
    failures.list.sort_unstable_by_key(|&(k, _)| k);
    let Failures { list, is_complete } = failures;
    if is_complete { Ok(Report { count, failures: list }) } else { Err(Error::OutOfMemory) }
}

struct Failures {
    list: Vec<(usize, Error)>,
    is_complete: bool,
}

impl Failures {
    fn push(&mut self, index: usize, error: Error) {
        match self.list.try_reserve(1) {
            Ok(()) => self.list.push((index, error)),
            Err(_) => self.is_complete = false,
        }
    }
}
