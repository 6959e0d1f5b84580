//! One measurement of one routine, which the benchmark asks of a new process of itself.

use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use crate::accuracy::{error, worst};
use crate::applications::Application;
use crate::job::{Case, Job};
use crate::library::{Library, OUR_LAPACK, OURS};
use crate::peers::Contender;
use crate::solver::Solver;
use crate::{Result, batch_calls, eispack_calls, lapack_calls, machine};

/// Starts the command line of such a process.
pub const FLAG: &str = "--trial";

/// A first call that takes longer gains too little from warm caches to be worth repeating.
const LONG_SECONDS: f64 = 0.5;
/// Passes through the problems are repeated for this long, and the fastest counts.
const REPEAT_SECONDS: f64 = 0.03;
/// An error above this many times n·ε is a wrong answer, whose time means nothing.
const WRONG: f64 = 1000.0;

#[derive(Clone, Copy)]
pub struct Measurement {
    /// For one problem, with the copying of its input.
    pub seconds: f64,
    /// The worst of the problems, in units of ε. NaN if they were not checked.
    pub error: f64,
    /// The most that the call held, its arguments included. NaN if that is not known.
    pub bytes: f64,
}

/// How much a measurement does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effort {
    Full,
    /// The same timing, of answers that have been checked before.
    Unchecked,
    /// One pass, unchecked. A spell of noise outlasts a full measurement, so many of these at
    /// different times find the quiet speed sooner.
    Glance,
}

/// `routine` is one of the job's rivals, or anything for this library.
pub fn measure(
    library: &Contender,
    routine: &str,
    case: Case,
    threads: usize,
    effort: Effort,
) -> Result<Measurement> {
    let output = (library.process(FLAG, threads)?)
        .args([routine, case.job.name, case.matrix_name()])
        .args([case.n.to_string(), case.nm.to_string(), format!("{effort:?}")])
        .stderr(Stdio::inherit())
        .output()?;
    let text = String::from_utf8(output.stdout)?;
    let figures: Vec<f64> = text.split_whitespace().flat_map(str::parse).collect();
    match figures[..] {
        [seconds, error, bytes] if output.status.success() => {
            Ok(Measurement { seconds, error, bytes })
        }
        _ => {
            Err(format!("{}'s {routine} failed on {case} ({})", library.name, output.status).into())
        }
    }
}

/// The other end of [`measure`].
pub fn serve(request: &[String]) -> Result<()> {
    let [name, path, routine, job, matrix, n, nm, effort] = request else {
        return Err(format!("{FLAG} is for the benchmark's own use").into());
    };
    let library = Library::open(name, Path::new(path))?;
    let job = Job::named(job)?;
    let application = Application::named(matrix, job)?;
    let case = Case { job, application, n: n.parse()?, nm: nm.parse()? };
    if ![OURS, OUR_LAPACK].contains(&name.as_str()) {
        // SAFETY: it only sets a timer, whose signal ends this process.
        unsafe { libc::alarm(patience_in_seconds(case.n)) };
    }

    let before = machine::resident_bytes();
    let solver = match name.as_str() {
        OURS if job.is_batch() => batch_calls::solver(&library, case)?,
        OURS => eispack_calls::solver(&library, case)?,
        _ => lapack_calls::solver(&library, case, routine)?,
    };
    let start = Instant::now();
    solver.solve(0);
    let first = start.elapsed().as_secs_f64();
    let bytes = match (before, machine::resident_bytes()) {
        (Some((held, _)), Some((_, most))) => most - held - solver.inputs.bytes() as f64,
        _ => f64::NAN,
    };

    let is = |level: Effort| *effort == format!("{level:?}");
    let error = if is(Effort::Full) { checked_error(&solver, case)? } else { f64::NAN };
    let budget = if is(Effort::Glance) { 0.0 } else { REPEAT_SECONDS };
    let seconds = if first > LONG_SECONDS { first } else { fastest_pass(&solver, budget) };
    let each = seconds / solver.inputs.problems.len() as f64;
    println!("{each:e} {error:e} {bytes:e}");
    Ok(())
}

/// A peer that takes longer is taken to hang.
fn patience_in_seconds(n: usize) -> u32 {
    (20.0 + 5e-8 * (n as f64).powi(3)) as u32
}

/// Goes on through the problems after the first call.
fn checked_error(solver: &Solver, case: Case) -> Result<f64> {
    let mut largest = 0.0;
    for (k, problems) in solver.inputs.problems.chunks(solver.inputs.per_call).enumerate() {
        if k > 0 {
            solver.solve(k);
        }
        if let Some(status) = solver.status.iter().find(|status| status.get() != 0) {
            return Err(format!("the status is {}", status.get()).into());
        }
        let errors = (problems.iter().enumerate())
            .map(|(index, problem)| error(problem, &solver.outputs.answer(case, index)));
        largest = worst(errors.chain([largest]));
    }
    match largest <= WRONG * case.n as f64 {
        true => Ok(largest),
        false => Err(format!("the error is {largest:.1e} times the machine epsilon").into()),
    }
}

/// The fastest of the passes that start within `budget` seconds.
fn fastest_pass(solver: &Solver, budget: f64) -> f64 {
    let (mut fastest, mut spent) = (f64::INFINITY, 0.0);
    while spent <= budget {
        let start = Instant::now();
        (0..solver.inputs.calls()).for_each(|k| solver.solve(k));
        let seconds = start.elapsed().as_secs_f64();
        (fastest, spent) = (fastest.min(seconds), spent + seconds);
    }
    fastest
}
