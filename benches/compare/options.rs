//! The command line.

use std::env::{self, consts};
use std::path::PathBuf;

use crate::Result;
use crate::applications::{APPLICATIONS, Application, RANDOM};
use crate::job::{Case, DRIVERS, JOBS, Job, USUALLY_UP_TO};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Comparison,
    Drivers,
    Sweep,
    Limits,
    Help,
}

/// A word of the form `JOB[/MATRIX][:ORDER,...]`.
pub struct Request {
    pub job: &'static Job,
    /// With `None` for random ones.
    matrices: Vec<Option<&'static Application>>,
    /// Empty for the usual ones.
    orders: Vec<usize>,
}

pub struct Options {
    pub mode: Mode,
    pub jobs: Vec<Request>,
    pub up_to: Option<usize>,
    pub threads: Vec<usize>,
    pub rounds: usize,
    pub seconds: Option<usize>,
    pub library: PathBuf,
    pub peers: Option<PathBuf>,
    pub output: PathBuf,
    pub publish: bool,
}

pub fn usage() -> String {
    let list = |jobs: &[Job]| -> String {
        jobs.iter().map(|j| format!("\n  {:12}{}", j.name, j.title)).collect()
    };
    let matrices: String = (APPLICATIONS.iter())
        .map(|matrix| format!("\n  {:18}{}", matrix.name, matrix.jobs.join(", ")))
        .collect();
    "Usage: make bench BENCH='[OPTION...] [JOB[/MATRIX][:ORDER,...]...]'

Compares the jobs, by default all, with the fastest routine of MKL, OpenBLAS and AOCL. `rs` is all
the usual rows of that job, `rs:100` a random matrix, and `rs/kernel:100` one from an application.
EISPACK_KERNELS=avx2 holds the peers to AVX2 too, unless their own variables are set.

  --lapack FILE    instead, give this libeispack_lapack and the peers the same calls, as
                   `make bench-lapack` does
  --sweep          instead, time this library at every order up to 300
  --limits         instead, measure the machine's multiply-add rate and memory bandwidth, and the
                   steps of rs, ch, rg and svd against them
  --up-to N        leave out larger orders (2000; 4000 adds some); with --sweep, go that far
  --threads N,...  thread counts (1); those after the first are for orders from 500, and if no job
                   is named, for random matrices alone
  --rounds N       how often to measure, keeping the best time (2)
  --seconds N      end a comparison after this long, but not before its first round is complete
  --library FILE   another build of this library
  --peers DIR      a Python environment with the packages mkl, scipy-openblas32 and aoclda; what is
                   not there is sought on the loader's path. `--peers none` runs this library alone
  --output DIR     where the table and the chart go (target/bench)
  --publish        also put them in docs/performance.md, in the section for the kernels in use, and
                   renew its summary and the README's; with --lapack, put them in docs/lapack.md

Jobs:"
        .to_owned()
        + &list(JOBS)
        + "\n\nJobs with --lapack:"
        + &list(DRIVERS)
        + "\n\nMatrices other than `random`, and their usual jobs:"
        + &matrices
}

impl Request {
    fn usual(job: &'static Job) -> Self {
        let applications = APPLICATIONS.iter().filter(|matrix| matrix.jobs.contains(&job.name));
        Self { job, matrices: applications.map(Some).chain([None]).collect(), orders: Vec::new() }
    }

    fn parse(word: &str) -> Result<Self> {
        let (names, orders) = match word.split_once(':') {
            Some((names, orders)) => (names, counts(orders)?),
            None if word.contains('/') => (word, Vec::new()),
            None => return Ok(Self::usual(Job::named(word)?)),
        };
        let (job, matrix) = names.split_once('/').unwrap_or((names, RANDOM));
        let job = Job::named(job)?;
        Ok(Self { job, matrices: vec![Application::named(matrix, job)?], orders })
    }
}

impl Options {
    pub fn parse(words: &[String]) -> Result<Self> {
        // Cargo puts the library beside the benchmark.
        let library = format!("{}eispack{}", consts::DLL_PREFIX, consts::DLL_SUFFIX);
        let mut options = Self {
            mode: Mode::Comparison,
            jobs: Vec::new(),
            up_to: None,
            threads: vec![1],
            rounds: 2,
            seconds: None,
            library: env::current_exe()?.with_file_name(library),
            peers: Some("target/peers".into()),
            output: "target/bench".into(),
            publish: false,
        };
        let mut words = words.iter();
        while let Some(word) = words.next() {
            let mut value = || words.next().ok_or(format!("{word} needs a value"));
            match word.as_str() {
                "--help" => options.mode = Mode::Help,
                "--lapack" => {
                    (options.mode, options.library) =
                        (Mode::Drivers, std::path::absolute(value()?)?)
                }
                "--sweep" => options.mode = Mode::Sweep,
                "--limits" => options.mode = Mode::Limits,
                "--up-to" => options.up_to = Some(count(value()?)?),
                "--threads" => options.threads = counts(value()?)?,
                "--rounds" => options.rounds = count(value()?)?,
                "--seconds" => options.seconds = Some(count(value()?)?),
                "--library" => options.library = std::path::absolute(value()?)?,
                "--peers" => {
                    options.peers = Some(value()?).filter(|&d| d != "none").map(Into::into)
                }
                "--output" => options.output = value()?.into(),
                "--publish" => options.publish = true,
                _ => options.jobs.push(Request::parse(word)?),
            }
        }
        Ok(options)
    }

    /// Those of the jobs that were asked for, by default of `all`. Random matrices come last.
    pub fn cases(&self, all: &'static [Job]) -> Vec<Case> {
        let all: Vec<_> = all.iter().map(Request::usual).collect();
        let mut cases = Vec::new();
        for &Request { job, ref matrices, ref orders } in
            if self.jobs.is_empty() { &all } else { &self.jobs }
        {
            for &application in matrices {
                let (orders, most) = match application {
                    _ if !orders.is_empty() => (&orders[..], usize::MAX),
                    Some(application) => (&application.orders[..], USUALLY_UP_TO),
                    None => (job.orders, USUALLY_UP_TO),
                };
                let orders = orders.iter().filter(|&&n| n <= self.up_to.unwrap_or(most));
                cases.extend(orders.map(|&n| Case { job, application, n, nm: n }));
            }
        }
        cases.sort_by_key(|case| case.is_random());
        cases
    }
}

fn count(text: &str) -> Result<usize> {
    let count = text.parse().ok().filter(|&count| count > 0);
    Ok(count.ok_or(format!("`{text}` is not a positive integer"))?)
}

fn counts(text: &str) -> Result<Vec<usize>> {
    text.split(',').map(count).collect()
}
